"""The question `ask: relative_rotation`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import RADIAN, Unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, Sense, global_sense
from grader.questions.response import Response
from solver import PointLoad, Structure
from solver.loads import Load


@dataclass(frozen=True)
class RelativeRotation(Response, names=("relative_rotation",)):
    required = ("node", "members")
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    node: str
    first: str
    second: str

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        first, second = map(definitions.member, fields["members"].pair())
        if first == second:
            raise fields["members"].error(_("Name two different members."))
        return cls(definitions.node(fields["node"]), first, second)

    @property
    def unit(self) -> Unit:
        return self.in_state(RADIAN)

    def unit_loads(self, case: Case) -> list[Load]:
        """Return the unit loads of Mohr's integral: opposite couples on the two members' ends at the node."""
        structure = case.structure
        couples: list[Load] = []
        for member, sign in (self.first, -1), (self.second, 1):
            at = 0 if structure.members[member].start == self.node else structure.axis(member).length
            couples.append(PointLoad(member, at, M=sign))
        return couples

    def reference(self, case: Case) -> Value:
        return case.of_kind(case.solution.relative_rotation(self.node, self.first, self.second), "rotation")

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find the rotation of member {second} relative to member {first} at {node}.").format(
            first=self.first, second=self.second, node=self.node
        )

    def sense(self, structure: Structure, values: Values) -> Sense:
        return global_sense("rz", structure)
