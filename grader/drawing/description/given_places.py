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
    """Words for places in the file's own symbols. It remembers which given lengths it has mentioned so far."""

    def __init__(self, layout: Layout, measures: Measures) -> None:
        super().__init__(layout)
        self.measures = measures
        self.lengths = measures.lengths
        self._mentioned: set[str] = set()

    def mention_length(self, distance: ProbedValue, letter: str = "") -> str:
        """Return the words for a distance, and remember the given that it is named after."""
        if multiple := self.lengths.multiple(distance):
            self._mentioned.add(multiple.given.name)
        return runs_text(self.lengths.runs(distance, letter))

    def is_new(self, distance: ProbedValue) -> bool:
        """Return whether the distance is named after a given that has not been mentioned."""
        multiple = self.lengths.multiple(distance)
        return multiple is not None and multiple.given.name not in self._mentioned

    def _as_written(self, measure: ProbedValue, formula: Formula | None) -> str:
        if formula is None or self.lengths.multiple(measure):
            return self.mention_length(measure)
        return runs_text(self.lengths.coordinate_runs(formula))

    def _between_ends(self, member: str, at: float, written: Place | None) -> str:
        assert written
        ends = self.layout.structure.members[member]
        if written.is_x and written.formula:
            x = self._as_written(self.lengths.of(written.formula), written.formula)
            return _("at x = {x}").format(x=x)
        distance = self.measures.probe(written.distance)
        if angle := self.measures.round_angle(member, distance):
            return self._from_node(member, print_amount(angle, read_unit("deg")), ends.start)
        from_start = self._from_node(member, self._as_written(distance, written.formula), ends.start)
        rest = between(distance, self.measures.length(member))
        rest_tells_more = self.lengths.given_name(rest) or (is_hidden(distance) and not is_hidden(rest))
        if not rest_tells_more or self.layout.is_curved(member):
            return from_start
        from_end = self._from_node(member, self.mention_length(rest), ends.end)
        return _("{first} and {second}").format(first=from_start, second=from_end)
