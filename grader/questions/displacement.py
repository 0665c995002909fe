"""The questions `ask: displacement` and `twist`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, RADIAN, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, Sense, global_sense
from grader.questions.place_words import place_in_words
from grader.questions.response import Response
from solver import Freedom, SolverError, Structure
from solver.axes import SAME_PLACE
from solver.errors import sentence
from solver.force_method import Cut, Redundant
from solver.loads import Load
from solver.model import Direction


@dataclass(frozen=True)
class Displacement(Response, names=("displacement", "twist")):
    optional: ClassVar[tuple[str, ...]] = ("node", "member", "at", "along")

    answer_form = "number"
    figure = "none"

    where: str | Place
    along: Direction
    on_shaft: bool = False

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        if "ask" in fields and fields["ask"].text() == "twist" and not definitions.is_shaft:
            raise fields["ask"].error(_("Only a shaft has a twist. Ask for a “displacement” with “along: rz”."))
        if fields.keys() & {"node", "member", "at"} not in ({"node"}, {"member"}, {"member", "at"}):
            raise definitions.entry.error(_("Say where the displacement is: either “node”, or “member” and “at”."))
        where = definitions.node(fields["node"]) if "node" in fields else definitions.place(fields)
        return cls(where, definitions.direction(fields, definitions.entry), definitions.is_shaft)

    @property
    def is_angle(self) -> bool:
        return self.along == "rz" or self.on_shaft

    @property
    def unit(self) -> Unit:
        return self.in_state(RADIAN if self.is_angle else base_unit(LENGTH))

    @property
    def sections(self) -> tuple[Place, ...]:
        return (self.where,) if isinstance(self.where, Place) else ()

    def freedom(self, structure: Structure, values: Values) -> Freedom:
        if isinstance(self.where, Place):
            return Freedom(self.where.member, self.along, self.where.distance(structure, values))
        return Freedom(self.where, self.along)

    def unit_loads(self, case: Case) -> list[Load]:
        """Return the unit load of Mohr's integral: a force or a couple at the place."""
        return [self.freedom(case.structure, case.values).unit_load(case.structure)]

    def reference(self, case: Case) -> Value:
        if self.state and self._is_at_a_cut(self.state.redundants.build(case.structure, case.values), case):
            raise SolverError(
                sentence(
                    "The primary system is cut here, and the two faces move differently. Ask at the end of a member, "
                    "or at another place."
                )
            )
        value = self.freedom(case.structure, case.values).displacement(case.solution)
        return case.of_kind(value, "rotation" if self.along == "rz" else "translation")

    def _is_at_a_cut(self, redundants: Sequence[Redundant], case: Case) -> bool:
        """Return whether this movement may jump here: at a cut inside a member, or at a hinge that is put at a node."""
        structure = case.structure
        for cut in redundants:
            if not isinstance(cut, Cut) or (cut.force == "moment") != (self.along == "rz"):
                continue
            member = structure.members[cut.member]
            length = float(structure.axis(cut.member).length)
            share = float(cut.at) / length
            is_inside = SAME_PLACE < share < 1 - SAME_PLACE
            if isinstance(self.where, Place):
                asked_share = float(self.where.distance(structure, case.values)) / length
                if is_inside and self.where.member == cut.member and abs(asked_share - share) <= SAME_PLACE:
                    return True
            elif not is_inside and self.along == "rz" and self.where == (member.start if share < 0.5 else member.end):
                return True
        return False

    def verify(self, case: Case) -> None:
        case.require_small(self.reference(case).value, "rotation" if self.is_angle else "translation", times=1)

    def in_words(self, structure: Structure, values: Values) -> str:
        if isinstance(self.where, Place):
            place = place_in_words("of", self.where, structure, values)
        else:
            place = _("of node {node}").format(node=self.where)
        words = {
            "x": _("the angle of twist {of_place}") if self.on_shaft else _("the horizontal displacement {of_place}"),
            "y": _("the vertical displacement {of_place}"),
            "rz": _("the rotation {of_place}"),
        }
        return words[self.along].format(of_place=place)

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find {displacement}.").format(displacement=self.in_words(structure, values))

    def sense(self, structure: Structure, values: Values) -> Sense:
        return global_sense(self.along, structure)
