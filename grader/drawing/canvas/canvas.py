"""Collect strokes, then put each label where it touches no stroke and no other label."""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, count, pairwise, product, takewhile
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run, runs_text
from grader.drawing.canvas.outline import Topic, as_text
from grader.drawing.canvas.shapes import INK, Box, Stroke, Text, arc, document, dot, extent, unit

_CELL = 32
_CLEARANCE = 2.5
# A label that ends up farther than this from its anchor gets a leader.
_NEAR = 20
_FAR = 200
# How far to look for a leader that is easy to follow.
_SHORT = 70


class Anchor(NamedTuple):
    """A point to label, and the direction from it in which the label should lie."""

    point: complex
    towards: complex


class _Wanted(NamedTuple):
    runs: list[Run]
    anchors: Sequence[Anchor]
    colour: str
    swing: int
    leader: bool
    keeps_side: bool
    is_clear: Callable[[Box], bool] | None


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (int(edge // _CELL) for edge in box)
    return product(range(left, right + 1), range(bottom, top + 1))


class Canvas:
    def __init__(self, title: str | None) -> None:
        self.title = title
        self.description: list[Topic] = []
        self.strokes: list[Stroke] = []
        self.texts: list[Text] = []
        self._wanted: list[_Wanted] = []
        self._leaders: list[tuple[complex, complex]] = []
        self._segments: dict[tuple[int, int], list[tuple[complex, complex]]] = defaultdict(list)
        self._boxes: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def describe(self, heading: str, items: Iterable[str]) -> None:
        if listed := list(items):
            self.description.append(Topic(heading, listed))

    def line(
        self, *points: complex, width: float = 1.2, colour: str = INK, fill: str = "none", dashes: str = ""
    ) -> None:
        self.strokes.append(Stroke(list(points), width, colour, fill, dashes))
        for segment in pairwise(points):
            for cell in _cells(Box.around(*segment)):
                self._segments[cell].append(segment)

    def circle(self, centre: complex, radius: float, width: float = 1.3, colour: str = INK, fill: str = "#fff") -> None:
        self.line(*arc(centre, radius, 0, math.tau), width=width, colour=colour, fill=fill)

    def arrow(self, *points: complex, colour: str, width: float = 1.8, head: float = 10, dashes: str = "") -> None:
        """Along the points, with its tip exactly at the last."""
        tip = points[-1]
        shaft = [point for point in points if abs(point - tip) > head] or [points[0]]
        back = unit(shaft[-1] - tip) * head
        self.line(*shaft, tip + back, width=width, colour=colour, dashes=dashes)
        self.line(tip, tip + back * (1 + 0.32j), tip + back * (1 - 0.32j), tip, width=0.6, colour=colour, fill=colour)

    def double_arrow(self, tail: complex, tip: complex, *, colour: str, width: float = 1.8, head: float = 9) -> None:
        """The vector of a torque or a twist."""
        self.arrow(tail, tip, colour=colour, width=width, head=head)
        self.arrow(tail, tip + 0.8 * head * unit(tail - tip), colour=colour, width=width, head=head)

    def label(
        self,
        runs: list[Run],
        anchors: Sequence[Anchor],
        colour: str = INK,
        swing: int = 4,
        *,
        leader: bool = False,
        keeps_side: bool = False,
        is_clear: Callable[[Box], bool] | None = None,
    ) -> None:
        """Ask for a label at one of the anchors, best first. It may swing by `swing` eighths of a turn each way.

        `is_clear` says whether a reader could tell, without a leader, what a label in that box belongs to.
        """
        self._wanted.append(_Wanted(runs, anchors, colour, swing, leader, keeps_side, is_clear))

    def place_labels(self) -> None:
        """Call it once the strokes are drawn. Labels that were asked for first get the best places."""
        # No label may cover the point that a later one has to point at.
        for point in (wanted.anchors[0].point for wanted in self._wanted):
            self._segments[next(_cells(Box.around(point)))].append((point, point))
        # A label that needs a leader anyway must not take the place by another's ordinate.
        postponed = []
        for wanted in self._wanted:
            anchor, box, gap = self._best_spot(wanted)
            if wanted.is_clear and gap > _NEAR:
                postponed.append(wanted)
            else:
                self._place(wanted, anchor, box, gap)
        for wanted in postponed:
            self._place(wanted, *(self._spot_with_plain_leader(wanted) or self._best_spot(wanted)))
        self._wanted.clear()

    def _place(self, wanted: _Wanted, anchor: complex, box: Box, gap: float) -> None:
        self.write(Text(wanted.runs, box, wanted.colour))
        if gap > _NEAR:
            end = box.grown(1).nearest_to(anchor)
            self._leaders.append((anchor, end))
            self.line(anchor, end, width=0.7, colour=wanted.colour)
            self.circle(anchor, 1.3, 0.6, wanted.colour, wanted.colour)

    def write(self, text: Text) -> None:
        self.texts.append(text)
        for cell in _cells(text.box):
            self._boxes[cell].append(text.box)

    def is_free(self, box: Box) -> bool:
        box = box.grown(_CLEARANCE)
        return not any(
            any(box.overlaps(other) for other in self._boxes.get(cell, ()))
            or any(box.is_crossed_by(*segment) for segment in self._segments.get(cell, ()))
            for cell in _cells(box)
        )

    def bounds(self) -> Box:
        points = [point for stroke in self.strokes for point in stroke.points]
        return Box.around(*points, *(corner for text in self.texts for corner in text.box.corners))

    def svg(self, view: Box | None = None, description: str | None = None) -> str:
        """`description` stands in for the picture's own, on a page that has that beside it."""
        self.place_labels()
        words = as_text(self.description) if description is None else description
        return document([*self.strokes, *self.texts], view or self.bounds().grown(8), self.title, words)

    def _spots(self, wanted: _Wanted) -> Iterator[tuple[complex, Box, float]]:
        half = extent(wanted.runs) / 2
        for ring in count(int(wanted.leader)):
            gaps = (4, 7, 10, 14, 19) if ring == 0 else (16 + 8 * ring * 1.04**ring,)
            # A leader says what the label belongs to, so in a crowd it may go any way.
            eighths = (
                range(-wanted.swing, wanted.swing + 1)
                if ring < 3 or wanted.keeps_side
                else [step / 3 for step in range(-12, 12)]
            )
            turns = sorted(eighths, key=lambda turn: abs(turn))
            for turn, gap, (point, towards) in product(turns, gaps, wanted.anchors):
                # Far out, slant the leader so that it is not taken for a load or a member.
                direction = unit(towards) * cmath.rect(1, turn * math.pi / 4 + (0.3 if ring else 0))
                offset = complex(_side(direction.real) * half.real, _side(direction.imag) * half.imag)
                centre = point + gap * direction + offset
                box = Box.around(centre - half, centre + half)
                if gap > _NEAR or wanted.is_clear is None or wanted.is_clear(box):
                    yield point, box, gap

    def _best_spot(self, wanted: _Wanted) -> tuple[complex, Box, float]:
        free = (spot for spot in self._spots(wanted) if self.is_free(spot[1]))
        nearest = next(free)
        for anchor, box, gap in takewhile(lambda spot: spot[2] < _FAR, chain([nearest], free)):
            if gap <= _NEAR or self._has_clear_leader(anchor, box):
                return anchor, box, gap
        # Labels hem the anchor in on every side, so its leader has to cross one.
        return nearest

    def _spot_with_plain_leader(self, wanted: _Wanted) -> tuple[complex, Box, float] | None:
        for anchor, box, gap in takewhile(lambda spot: spot[2] < _SHORT, self._spots(wanted)):
            if self.is_free(box) and self._has_clear_leader(anchor, box) and self._has_plain_leader(anchor, box):
                return anchor, box, gap
        return None

    def _has_plain_leader(self, anchor: complex, box: Box) -> bool:
        """Whether the leader crosses no other, passes over no other labelled point, and runs along no line."""
        end = box.grown(1).nearest_to(anchor)
        if any(_cross((anchor, end), leader) for leader in self._leaders):
            return False
        for point in (wanted.anchors[0].point for wanted in self._wanted):
            if abs(point - anchor) > 4 and Box.around(point).grown(2).is_crossed_by(anchor, end):
                return False
        probes = [Box.around(anchor + share * (end - anchor)).grown(2.5) for share in (0.3, 0.6)]
        segments = (segment for cell in _cells(probes[0]) for segment in self._segments.get(cell, ()))
        return not any(all(probe.is_crossed_by(*segment) for probe in probes) for segment in segments)

    def _has_clear_leader(self, anchor: complex, box: Box) -> bool:
        end = box.grown(1).nearest_to(anchor)
        near = (other for cell in _cells(Box.around(anchor, end).grown(2)) for other in self._boxes.get(cell, ()))
        return not any(other.grown(1.5).is_crossed_by(anchor, end) for other in near)


def _cross(first: tuple[complex, complex], second: tuple[complex, complex]) -> bool:
    """Whether the ends of each segment lie on opposite sides of the other."""
    for (start, end), (one, other) in (first, second), (second, first):
        normal = (end - start) * 1j
        if dot(one - start, normal) * dot(other - start, normal) >= 0:
            return False
    return True


def _side(component: float) -> float:
    return max(-1, min(1, 3 * component))


def add_caption(canvas: Canvas, runs: list[Run], items: Iterable[str] = ()) -> Canvas:
    """The caption also opens the description, where it heads the `items`."""
    canvas.description.insert(0, Topic(runs_text(runs), list(items)))
    canvas.place_labels()
    bounds, half = canvas.bounds(), extent(runs) / 2
    centre = complex(bounds.centre.real, bounds.top + 18)
    canvas.write(Text(runs, Box.around(centre - half, centre + half)))
    return canvas


def stacked(title: str, panels: Sequence[Canvas]) -> Canvas:
    """One below the other, each where it was from left to right."""
    canvas, level = Canvas(title), 0.0
    for panel in panels:
        panel.place_labels()
        canvas.description += panel.description
        bounds = panel.bounds()
        shift = (level - bounds.top) * 1j
        canvas.strokes += (replace(each, points=[point + shift for point in each.points]) for each in panel.strokes)
        canvas.texts += (replace(each, box=Box.around(*(c + shift for c in each.box.corners))) for each in panel.texts)
        level -= bounds.top - bounds.bottom + 26
    return canvas
