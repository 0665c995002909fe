"""The question `ask: foci`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.errors import ProblemError
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
)
from solver import Structure
from solver.contours import Foci, foci


@dataclass(frozen=True)
class FocalPoints(MultipartKind, names=("foci",)):
    optional = ("span",)
    has_causes = False
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    line: int
    span: frozenset[str]

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(
            definitions.entry.line, frozenset(map(definitions.node, fields["span"].pair() if "span" in fields else ()))
        )

    def units(self) -> Mapping[str, Unit]:
        return dict.fromkeys(("left", "right"), base_unit(LENGTH))

    def _find_span(self, structure: Structure) -> Foci:
        spans = foci(structure)
        asked = [span for span in spans if not self.span or self.span == {span.start, span.end}]
        if len(asked) != 1:
            listed = ", ".join(f"[{span.start}, {span.end}]" for span in spans)
            raise ProblemError(_("Give “span” as one of these: {spans}.").format(spans=listed), self.line)
        return asked[0]

    def reference(self, case: Case) -> Value:
        span = self._find_span(case.structure)
        nodes = case.structure.nodes
        return case.with_zero_band(getattr(span, self.part), lambda: math.dist(nodes[span.start], nodes[span.end]))

    def wording(self, structure: Structure, values: Values) -> str:
        span = self._find_span(structure)
        return _("In the span from {start} to {end}, find the distance from {node} to the focal point near it.").format(
            start=span.start, end=span.end, node=span.start if self.part == "left" else span.end
        )
