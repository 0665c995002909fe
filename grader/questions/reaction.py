"""The question `ask: reaction`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.loads import known_support
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, Sense, global_sense
from grader.questions.response import Response
from solver import Structure
from solver.model import Direction


@dataclass(frozen=True)
class Reaction(Response, names=("reaction",)):
    required = ("node",)
    optional = ("along",)

    answer_form = "number"
    figure = "none"

    node: str
    along: Direction
    on_shaft: bool = False

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        node = known_support(fields["node"], definitions.structure.supports)
        return cls(node, definitions.direction(fields, definitions.entry), definitions.is_shaft)

    @property
    def unit(self) -> Unit:
        return self.in_state(base_unit(MOMENT if self.along == "rz" or self.on_shaft else FORCE))

    def reference(self, case: Case) -> Value:
        value = getattr(case.solution.reaction(self.node), self.along)
        return case.of_kind(value, "moment" if self.along == "rz" else "force")

    def wording(self, structure: Structure, values: Values) -> str:
        if self.on_shaft:
            return _("Find the reaction torque at {node}.").format(node=self.node)
        return {
            "x": _("Find the horizontal reaction at {node}."),
            "y": _("Find the vertical reaction at {node}."),
            "rz": _("Find the reaction moment at {node}."),
        }[self.along].format(node=self.node)

    def sense(self, structure: Structure, values: Values) -> Sense:
        return global_sense(self.along, structure)
