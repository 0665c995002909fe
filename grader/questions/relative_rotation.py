"""`ask: relative_rotation`"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import RADIAN, Unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, QuestionKind, Sense, global_sense
from solver import Structure


@dataclass(frozen=True)
class RelativeRotation(QuestionKind, names=("relative_rotation",)):
    required = ("node", "members")
    suits = ("plane",)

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
        return RADIAN

    def reference(self, case: Case) -> Value:
        return case.of_kind(case.solution.relative_rotation(self.node, self.first, self.second), "rotation")

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find the rotation of member {second} relative to member {first} at {node}.").format(
            first=self.first, second=self.second, node=self.node
        )

    def sense(self, structure: Structure, values: Values) -> Sense:
        return global_sense("rz", structure)
