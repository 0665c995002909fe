"""Lengths, coordinates and places as a problem's figure gives them: by symbol and value, unless hidden."""

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.description.places import Places
from grader.drawing.labels.captions import print_amount
from grader.drawing.labels.lengths import ProbedValue, between, is_hidden
from grader.drawing.labels.measures import Measures
from grader.file_format.formulas import Formula
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import read_unit


class GivenPlaces(Places):
    """`said` has the givens that lengths have been named after so far."""

    def __init__(self, layout: Layout, measures: Measures) -> None:
        super().__init__(layout)
        self.measures, self.lengths, self.said = measures, measures.lengths, set[str]()

    def length(self, distance: ProbedValue, letter: str = "") -> str:
        if found := self.lengths.multiple(distance):
            self.said.add(found[1].name)
        return runs_text(self.lengths.runs(distance, letter))

    def is_new(self, distance: ProbedValue) -> bool:
        found = self.lengths.multiple(distance)
        return found is not None and found[1].name not in self.said

    def _as_written(self, measure: ProbedValue, formula: Formula | None) -> str:
        if formula is None or self.lengths.multiple(measure):
            return self.length(measure)
        return runs_text(self.lengths.coordinate(formula))

    def _inside(self, member: str, at: float, written: Place | None) -> str:
        assert written
        ends = self.layout.structure.members[member]
        if written.is_x and written.formula:
            return _("at x = {x}").format(x=self._as_written(self.lengths.of(written.formula), written.formula))
        distance = self.measures.probed(written.distance)
        if angle := self.measures.round_angle(member, distance):
            return self._from(member, print_amount(angle, read_unit("deg")), ends.start)
        first = self._from(member, self._as_written(distance, written.formula), ends.start)
        rest = between(distance, self.measures.length(member))
        is_telling = self.lengths.given(rest) or (is_hidden(distance) and not is_hidden(rest))
        if not is_telling or self.layout.is_curved(member):
            return first
        return _("{first} and {second}").format(first=first, second=self._from(member, self.length(rest), ends.end))
