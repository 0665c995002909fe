"""Draw a chain of dimensions, and beyond it the given lengths that it has cut up."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.shapes import GREY, Box, dot, extent
from grader.drawing.canvas.spots import Anchor
from grader.drawing.labels.lengths import Lengths, ProbedValue, between

_ROW_HEIGHT = 31
_LINE_OF_TEXT = 20


class Station(NamedTuple):
    """A point on the page, and its coordinate along the chain."""

    point: complex
    coordinate: ProbedValue


class Span(NamedTuple):
    """One dimension, from one station to a later one."""

    first: Station
    last: Station

    @property
    def distance(self) -> ProbedValue:
        return between(self.first.coordinate, self.last.coordinate)

    def overlaps(self, other: "Span") -> bool:
        return (
            self.first.coordinate.actual < other.last.coordinate.actual
            and other.first.coordinate.actual < self.last.coordinate.actual
        )


class DimensionChain:
    """Rows of dimensions along one direction. The first row joins each station to the next.

    It lies on the `side` of its stations, with its words on `text_side`. Stations within `tolerance` count as one.
    """

    def __init__(
        self, lengths: Lengths, stations: Iterable[Station], side: complex, text_side: complex, tolerance: float
    ) -> None:
        self._lengths = lengths
        self._side = side
        self._text_side = text_side
        self._is_horizontal = text_side == 1j
        self._stations: list[Station] = []
        for station in sorted(stations, key=lambda station: station.coordinate.actual):
            if not self._stations or station.coordinate.actual - self._stations[-1].coordinate.actual > tolerance:
                self._stations.append(station)
            elif dot(station.point - self._stations[-1].point, side) > 1e-6:
                # Of two stations that count as one, keep the one nearer to the chain.
                self._stations[-1] = station
        self._rows = [[Span(first, last) for first, last in pairwise(self._stations)]]

    @property
    def spans(self) -> list[Span]:
        return [span for row in self._rows for span in row]

    @property
    def givens(self) -> set[str]:
        """The names of the given lengths that the chain shows."""
        names = (self._lengths.given_name(span.distance) for span in self.spans)
        return {name for name in names if name}

    def add_givens(self, shown: set[str]) -> None:
        """Add rows for the given lengths between its stations, except those already `shown`."""
        spans_by_given: dict[str, list[Span]] = defaultdict(list)
        for first, last in combinations(self._stations, 2):
            span = Span(first, last)
            name = self._lengths.given_name(span.distance)
            if name and name not in shown and not any(map(span.overlaps, spans_by_given[name])):
                spans_by_given[name].append(span)
        new_spans = [span for spans in spans_by_given.values() for span in spans]
        for span in sorted(new_spans, key=lambda span: span.distance.actual):
            self._add_to_first_free_row(span)

    def _add_to_first_free_row(self, span: Span) -> None:
        for row in self._rows:
            if not any(map(span.overlaps, row)):
                row.append(span)
                return
        self._rows.append([span])

    def draw(self, canvas: Canvas, level: float) -> None:
        """Draw the rows, the first of them `level` pixels from the origin towards the chain's side."""
        reach = math.inf
        for row in self._rows:
            if not row:
                continue
            stations = {station.point: station for span in row for station in span}
            for station in stations.values():
                self._draw_station(canvas, station.point, self._foot(station, level), reach)
            room = 0.0
            for span in row:
                room = max(room, self._draw_span(canvas, span, level))
            level += room
            # Long extension lines would hem in the values that are written below a tight row.
            was_tight = self._is_horizontal and room > _ROW_HEIGHT
            reach = _LINE_OF_TEXT if was_tight else math.inf

    def _foot(self, station: Station, level: float) -> complex:
        """Return where a station's extension line meets the row at this level."""
        return station.point + self._side * (level - dot(station.point, self._side))

    def _draw_station(self, canvas: Canvas, point: complex, foot: complex, reach: float) -> None:
        """Draw a tick, and an extension line that runs towards its point until it would touch something."""
        side = self._side
        longest = min(abs(foot - point), reach)
        length = 0
        while length + 8 < longest and canvas.is_free(Box.around(foot - side * (length + 4))):
            length += 4
        canvas.line(foot + 5 * side, foot - side * max(length, 4), width=0.6, colour=GREY)
        canvas.line(foot - side * (3.5 + 3.5j), foot + side * (3.5 + 3.5j), width=1.4)

    def _draw_span(self, canvas: Canvas, span: Span, level: float) -> float:
        """Draw and label one dimension line, and return the room that it needs before the next row."""
        start = self._foot(span.first, level)
        end = self._foot(span.last, level)
        canvas.line(start, end, width=0.7)
        runs = self._lengths.runs(span.distance)
        symbol, value = self._lengths.symbol_and_value(span.distance)
        anchors = [Anchor((start + end) / 2, way * self._text_side) for way in (1, -1)]
        text_width = extent(runs).real
        is_tight = self._is_horizontal and text_width > abs(end - start) - 6
        if is_tight and symbol and value:
            canvas.label(symbol, anchors, swing=0)
            canvas.label(value, anchors[::-1], swing=0)
        else:
            canvas.label(runs, anchors, swing=0)
        if not self._is_horizontal:
            return text_width + 14
        if is_tight:
            return _ROW_HEIGHT + _LINE_OF_TEXT
        return _ROW_HEIGHT
