"""The question `ask: mohr_term`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self, get_args

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import Unit
from grader.questions.case import Case, Value
from grader.questions.displacement import Displacement
from grader.questions.kind import (
    Definitions,
    QuestionKind,
    Sense,
)
from grader.questions.redundants import Redundants, read_redundants
from solver import Structure
from solver.arithmetic.round_off import net
from solver.force_method import mohr_integral
from solver.force_method.states import TermKind

_TERMS: tuple[TermKind, ...] = get_args(TermKind)


@dataclass(frozen=True)
class MohrTerm(QuestionKind, names=("mohr_term",)):
    """The terms of one kind, of one member or support, or of both, in Mohr's integral for a displacement."""

    optional = (*Displacement.optional, "term", "in", "redundants")

    answer_form = "number"
    figure = "primary_system"

    displacement: Displacement
    kind: TermKind | None
    owner: str | None
    redundants: Redundants

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        if not fields.keys() & {"term", "in"}:
            raise definitions.entry.error(_("Say which term: give “term”, “in” or both."))
        structure = definitions.structure
        kind = fields["term"].word(_TERMS) if "term" in fields else None
        owners = structure.supports if kind in ("spring", "settlement") else structure.members
        owner = fields["in"].word(owners) if "in" in fields else None
        return cls(
            Displacement.read(fields, definitions), kind, owner, read_redundants(fields.get("redundants"), definitions)
        )

    @property
    def unit(self) -> Unit:
        return self.displacement.unit

    @property
    def listed_redundants(self) -> Redundants:
        return self.redundants

    @property
    def sections(self) -> tuple[Place, ...]:
        return self.displacement.sections + self.redundants.sections

    def reference(self, case: Case) -> Value:
        structure = case.structure
        load = self.displacement.freedom(structure, case.values).unit_load(structure)
        redundants = self.redundants.build(structure, case.values)
        terms = case.once((load, redundants), lambda: mohr_integral(structure, [load], redundants, loads=case.loads))
        # A member and a node may share a name.
        kinds = (self.kind,) if self.kind else _TERMS[:-2]
        total = net(*(term.value for term in terms if term.kind in kinds and self.owner in (None, term.owner)))
        return case.with_zero_band(total, lambda: max((abs(term.value) for term in terms), default=0))

    def wording(self, structure: Structure, values: Values) -> str:
        terms = {
            None: _("the sum of all terms"),
            "bending": _("the bending term"),
            "axial": _("the torsion term") if self.displacement.on_shaft else _("the axial-force term"),
            "shear": _("the shear term"),
            "temperature": _("the temperature term"),
            "misfit": _("the misfit term"),
            "spring": _("the spring term"),
            "settlement": _("the support-movement term"),
        }
        term = terms[self.kind]
        if self.owner:
            is_support = self.kind in ("spring", "settlement")
            words = _("{term} for support {owner}") if is_support else _("{term} for member {owner}")
            term = words.format(term=term, owner=self.owner)
        task = _("In Mohr's integral for {displacement}, find {term}.").format(
            displacement=self.displacement.in_words(structure, values), term=term
        )
        if not self.redundants.specs:
            return task
        return " ".join(
            [self.redundants.in_words(structure, values), _("Put the unit load on that primary system."), task]
        )

    def sense(self, structure: Structure, values: Values) -> Sense:
        return self.displacement.sense(structure, values)
