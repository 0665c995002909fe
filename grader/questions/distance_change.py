"""The question `ask: distance_change`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, Sense
from grader.questions.response import Response
from solver import NodeLoad, Structure
from solver.axes import Straight
from solver.loads import Load


@dataclass(frozen=True)
class DistanceChange(Response, names=("distance_change",)):
    required = ("between",)
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    first: str
    second: str

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(*map(definitions.node, fields["between"].pair()))

    @property
    def unit(self) -> Unit:
        return self.in_state(base_unit(LENGTH))

    def unit_loads(self, case: Case) -> list[Load]:
        """Return the unit loads of Mohr's integral: two forces that pull the nodes apart."""
        nodes = case.structure.nodes
        cos, sin = Straight.between(nodes[self.first], nodes[self.second]).direction(0)
        return [NodeLoad(self.first, Fx=-cos, Fy=-sin), NodeLoad(self.second, Fx=cos, Fy=sin)]

    def reference(self, case: Case) -> Value:
        return case.of_kind(case.solution.distance_change(self.first, self.second), "translation")

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find the change in the distance between {first} and {second}.").format(
            first=self.first, second=self.second
        )

    def sense(self, structure: Structure, values: Values) -> Sense:
        (x1, y1) = structure.nodes[self.first]
        (x2, y2) = structure.nodes[self.second]
        return Sense("apart", _("positive when they move apart"), math.atan2(y2 - y1, x2 - x1))
