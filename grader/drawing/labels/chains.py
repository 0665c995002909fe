"""Draw a chain of dimensions, and beyond it the given lengths that it has cut up."""

import math
from collections.abc import Iterable
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.shapes import GREY, Box, dot, extent
from grader.drawing.labels.lengths import Lengths, ProbedValue, between

_ROW = 31
_LINE_OF_TEXT = 20


class Station(NamedTuple):
    """A point on the page, and its coordinate along the chain."""

    point: complex
    coordinates: ProbedValue


class Span(NamedTuple):
    first: Station
    last: Station

    @property
    def distance(self) -> ProbedValue:
        return between(self.first.coordinates, self.last.coordinates)

    def overlaps(self, other: "Span") -> bool:
        return (
            self.first.coordinates[0] < other.last.coordinates[0]
            and other.first.coordinates[0] < self.last.coordinates[0]
        )


class Chain:
    """It lies on the `side` of its stations, with its words on `text_side`. Stations within `same` count as one."""

    def __init__(
        self, lengths: Lengths, stations: Iterable[Station], side: complex, text_side: complex, same: float
    ) -> None:
        self._lengths, self._side, self._text_side = lengths, side, text_side
        self._stations: list[Station] = []
        for station in sorted(stations, key=lambda station: station.coordinates[0]):
            if not self._stations or station.coordinates[0] - self._stations[-1].coordinates[0] > same:
                self._stations.append(station)
            elif dot(station.point - self._stations[-1].point, side) > 1e-6:
                self._stations[-1] = station
        self._rows = [[Span(*pair) for pair in pairwise(self._stations)]]

    @property
    def spans(self) -> list[Span]:
        return [span for row in self._rows for span in row]

    @property
    def givens(self) -> set[str]:
        return {name for span in self.spans if (name := self._lengths.given(span.distance))}

    def add_givens(self, shown: set[str]) -> None:
        """Add rows for the given lengths between its stations, but for those already `shown`."""
        spans = (Span(*pair) for pair in combinations(self._stations, 2))
        added: dict[str, list[Span]] = {}
        for span in spans:
            name = self._lengths.given(span.distance)
            if name and name not in shown and not any(map(span.overlaps, added.get(name, ()))):
                added.setdefault(name, []).append(span)
        for span in sorted((span for own in added.values() for span in own), key=lambda span: span.distance[0]):
            row = next((row for row in self._rows if not any(map(span.overlaps, row))), None)
            if row is None:
                self._rows.append([span])
            else:
                row.append(span)

    def draw(self, canvas: Canvas, level: float) -> None:
        reach = math.inf
        for row in filter(None, self._rows):
            for station in {each.point: each for span in row for each in span}.values():
                self._mark(canvas, station.point, self._foot(station, level), reach)
            room = max([self._measure(canvas, span, level) for span in row])
            level += room
            # Long extension lines would hem in the values that are written below a tight row.
            reach = _LINE_OF_TEXT if self._text_side == 1j and room > _ROW else math.inf

    def _foot(self, station: Station, level: float) -> complex:
        return station.point + self._side * (level - dot(station.point, self._side))

    def _mark(self, canvas: Canvas, point: complex, foot: complex, reach: float) -> None:
        # The extension line runs towards its point until it would touch something.
        side, free = self._side, 0
        while free + 8 < min(abs(foot - point), reach) and canvas.is_free(Box.around(foot - side * (free + 4))):
            free += 4
        canvas.line(foot + 5 * side, foot - side * max(free, 4), width=0.6, colour=GREY)
        canvas.line(foot - side * (3.5 + 3.5j), foot + side * (3.5 + 3.5j), width=1.4)

    def _measure(self, canvas: Canvas, span: Span, level: float) -> float:
        """Returns the room that it needs before the next row."""
        start, end = (self._foot(station, level) for station in span)
        canvas.line(start, end, width=0.7)
        runs, (name, value) = self._lengths.runs(span.distance), self._lengths.words(span.distance)
        anchors = [Anchor((start + end) / 2, way * self._text_side) for way in (1, -1)]
        is_level = self._text_side == 1j
        is_tight = is_level and extent(runs).real > abs(end - start) - 6
        if is_tight and name and value:
            canvas.label(name, anchors, swing=0)
            canvas.label(value, anchors[::-1], swing=0)
        else:
            canvas.label(runs, anchors, swing=0)
        return _ROW + _LINE_OF_TEXT * is_tight if is_level else extent(runs).real + 14
