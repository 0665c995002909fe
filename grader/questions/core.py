"""The question `ask: core`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    Sense,
    global_sense,
    origin_in_words,
)
from solver import Structure
from solver.contours import core_point


@dataclass(frozen=True)
class CorePoint(MultipartKind, names=("core",)):
    """The point of a frame's core that belongs to the line through two nodes."""

    required = ("line",)
    has_causes = False
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    first: str
    second: str

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        first, second = map(definitions.node, fields["line"].pair())
        if first == second:
            raise fields["line"].error(_("Name two different nodes."))
        return cls(first, second)

    def units(self) -> Mapping[str, Unit]:
        return dict.fromkeys("xy", base_unit(LENGTH))

    def reference(self, case: Case) -> Value:
        nodes = case.structure.nodes
        point = core_point(case.structure, nodes[self.first], nodes[self.second])
        return case.with_zero_band(point["xy".index(self.part)], case.structure.size)

    def introduction(self, structure: Structure, values: Values) -> str:
        point = _(
            "A fictitious weight at one point of the frame's core adds no moment along the line {first}–{second}."
        )
        return f"{point.format(first=self.first, second=self.second)} {origin_in_words(structure)}"

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find {coordinate} of that point.").format(coordinate=self.part)

    def sense(self, structure: Structure, values: Values) -> Sense:
        return global_sense("x" if self.part == "x" else "y", structure)
