"""Collect strokes, then put each label where it touches no stroke and no other label."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise, product, takewhile
from typing import TypeAlias

from grader.drawing.canvas.formula_text import Run, runs_text
from grader.drawing.canvas.outline import Topic, as_text
from grader.drawing.canvas.shapes import INK, Box, Stroke, Text, arc, document, dot, extent, unit
from grader.drawing.canvas.spots import LEADER_GAP, Anchor, LabelRequest, Spot, candidate_spots

# What is drawn is indexed by a grid of square cells of this size, so that a label is tested only against what is near.
_CELL = 32
_CLEARANCE = 2.5
# How far to look for a leader that crosses no label.
_LONGEST_CLEAR_LEADER = 200
# How far to look for a leader that is easy to follow.
_LONGEST_PLAIN_LEADER = 70

_Segment: TypeAlias = tuple[complex, complex]


class Canvas:
    """A picture in the making: its strokes, its labels and its description in words.

    A picture without a `title` is hidden from screen readers.
    """

    def __init__(self, title: str | None) -> None:
        self.title = title
        self.description: list[Topic] = []
        self.strokes: list[Stroke] = []
        self.texts: list[Text] = []
        self._requests: list[LabelRequest] = []
        self._leaders: list[_Segment] = []
        self._segments_in_cell: dict[tuple[int, int], list[_Segment]] = defaultdict(list)
        self._boxes_in_cell: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def describe(self, heading: str, items: Iterable[str]) -> None:
        """Add a topic to the description, unless it has no items."""
        listed = list(items)
        if listed:
            self.description.append(Topic(heading, listed))

    def line(
        self, *points: complex, width: float = 1.2, colour: str = INK, fill: str = "none", dashes: str = ""
    ) -> None:
        """Draw straight segments through the points."""
        self.strokes.append(Stroke(list(points), width, colour, fill, dashes))
        for segment in pairwise(points):
            for cell in _cells(Box.around(*segment)):
                self._segments_in_cell[cell].append(segment)

    def circle(self, centre: complex, radius: float, width: float = 1.3, colour: str = INK, fill: str = "#fff") -> None:
        """Draw a circle, which by default is filled with white and so hides what lies under it."""
        self.line(*arc(centre, radius, 0, math.tau), width=width, colour=colour, fill=fill)

    def arrow(self, *points: complex, colour: str, width: float = 1.8, head: float = 10, dashes: str = "") -> None:
        """Draw an arrow along the points, with its tip exactly at the last."""
        tip = points[-1]
        shaft = [point for point in points if abs(point - tip) > head] or [points[0]]
        back = unit(shaft[-1] - tip) * head
        self.line(*shaft, tip + back, width=width, colour=colour, dashes=dashes)
        self.line(tip, tip + back * (1 + 0.32j), tip + back * (1 - 0.32j), tip, width=0.6, colour=colour, fill=colour)

    def double_arrow(self, tail: complex, tip: complex, *, colour: str, width: float = 1.8, head: float = 9) -> None:
        """Draw an arrow with two heads at its tip: the vector of a torque or a twist."""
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
        """Ask for a label, which `place_labels` will place.

        Args:
            runs: The text.
            anchors: The points that it may stand by, best first.
            colour: The colour of the text and of its leader.
            swing: How many eighths of a turn it may swing each way about an anchor.
            leader: Whether it gets a leader even where there is room by the anchor.
            keeps_side: Whether `swing` holds even far from the anchor.
            is_clear: Says whether a reader could tell, without a leader, what a label in that box belongs to.
        """
        self._requests.append(LabelRequest(runs, anchors, colour, swing, leader, keeps_side, is_clear))

    def place_labels(self) -> None:
        """Place the labels asked for so far. Those asked for first get the best places.

        Call it once the strokes are drawn.
        """
        # No label may cover the point that a later one has to point at.
        for request in self._requests:
            point = request.anchors[0].point
            cell = next(_cells(Box.around(point)))
            self._segments_in_cell[cell].append((point, point))
        # A label that needs a leader anyway must not take the place by another's ordinate.
        postponed = []
        for request in self._requests:
            anchor, box, gap = self._best_spot(request)
            if request.is_clear and gap > LEADER_GAP:
                postponed.append(request)
            else:
                self._place(request, anchor, box, gap)
        for request in postponed:
            spot = self._spot_with_plain_leader(request)
            if spot is None:
                spot = self._best_spot(request)
            self._place(request, *spot)
        self._requests.clear()

    def write(self, text: Text) -> None:
        """Add a text that already has its place."""
        self.texts.append(text)
        for cell in _cells(text.box):
            self._boxes_in_cell[cell].append(text.box)

    def is_free(self, box: Box) -> bool:
        """Return whether the box is clear of every stroke and text."""
        box = box.grown(_CLEARANCE)
        for cell in _cells(box):
            for other in self._boxes_in_cell.get(cell, ()):
                if box.overlaps(other):
                    return False
            for start, end in self._segments_in_cell.get(cell, ()):
                if box.is_crossed_by(start, end):
                    return False
        return True

    def bounds(self) -> Box:
        """Return the box around the strokes and the labels placed so far."""
        points = [point for stroke in self.strokes for point in stroke.points]
        for text in self.texts:
            points += text.box.corners
        return Box.around(*points)

    def svg(self, view: Box | None = None, description: str | None = None) -> str:
        """Place the remaining labels and return the picture as SVG.

        `description` replaces the picture's own, on a page that has that beside it.
        """
        self.place_labels()
        if description is None:
            description = as_text(self.description)
        if view is None:
            view = self.bounds().grown(8)
        return document([*self.strokes, *self.texts], view, self.title, description)

    def _place(self, request: LabelRequest, anchor: complex, box: Box, gap: float) -> None:
        self.write(Text(request.runs, box, request.colour))
        if gap > LEADER_GAP:
            end = box.grown(1).nearest_to(anchor)
            self._leaders.append((anchor, end))
            self.line(anchor, end, width=0.7, colour=request.colour)
            self.circle(anchor, 1.3, 0.6, request.colour, request.colour)

    def _best_spot(self, request: LabelRequest) -> Spot:
        """Return the first free place that needs no leader, or whose leader crosses no label."""
        free_spots = ((anchor, box, gap) for anchor, box, gap in candidate_spots(request) if self.is_free(box))
        nearest = next(free_spots)
        for anchor, box, gap in _within(_LONGEST_CLEAR_LEADER, chain([nearest], free_spots)):
            if gap <= LEADER_GAP or self._has_clear_leader(anchor, box):
                return anchor, box, gap
        # Labels hem the anchor in on every side, so its leader has to cross one.
        return nearest

    def _spot_with_plain_leader(self, request: LabelRequest) -> Spot | None:
        for anchor, box, gap in _within(_LONGEST_PLAIN_LEADER, candidate_spots(request)):
            if self.is_free(box) and self._has_clear_leader(anchor, box) and self._has_plain_leader(anchor, box):
                return anchor, box, gap
        return None

    def _has_clear_leader(self, anchor: complex, box: Box) -> bool:
        """Return whether the leader crosses no label."""
        end = box.grown(1).nearest_to(anchor)
        for cell in _cells(Box.around(anchor, end).grown(2)):
            for other in self._boxes_in_cell.get(cell, ()):
                if other.grown(1.5).is_crossed_by(anchor, end):
                    return False
        return True

    def _has_plain_leader(self, anchor: complex, box: Box) -> bool:
        """Return whether the leader crosses no other, passes over no other labelled point, and runs along no line."""
        end = box.grown(1).nearest_to(anchor)
        if any(_segments_cross((anchor, end), leader) for leader in self._leaders):
            return False
        for request in self._requests:
            point = request.anchors[0].point
            if abs(point - anchor) > 4 and Box.around(point).grown(2).is_crossed_by(anchor, end):
                return False
        # A line that passes through two points of the leader runs along it.
        probes = [Box.around(anchor + share * (end - anchor)).grown(2.5) for share in (0.3, 0.6)]
        for cell in _cells(probes[0]):
            for segment in self._segments_in_cell.get(cell, ()):
                if all(probe.is_crossed_by(*segment) for probe in probes):
                    return False
        return True


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    """Return the cells of the grid that the box touches."""
    left, bottom, right, top = (int(edge // _CELL) for edge in box)
    return product(range(left, right + 1), range(bottom, top + 1))


def _within(gap: float, spots: Iterable[Spot]) -> Iterator[Spot]:
    """Return the spots that come before the first whose gap is `gap` or more."""
    return takewhile(lambda spot: spot[2] < gap, spots)


def _segments_cross(first: _Segment, second: _Segment) -> bool:
    """Return whether the ends of each segment lie on opposite sides of the other."""
    for (start, end), (one, other) in (first, second), (second, first):
        normal = (end - start) * 1j
        if dot(one - start, normal) * dot(other - start, normal) >= 0:
            return False
    return True


def add_caption(canvas: Canvas, runs: list[Run], items: Iterable[str] = ()) -> Canvas:
    """Write a caption above the picture, and return the same canvas.

    The caption also opens the description, where it heads the `items`.
    """
    canvas.description.insert(0, Topic(runs_text(runs), list(items)))
    canvas.place_labels()
    bounds = canvas.bounds()
    half_size = extent(runs) / 2
    centre = complex(bounds.centre.real, bounds.top + 18)
    canvas.write(Text(runs, Box.around(centre - half_size, centre + half_size)))
    return canvas


def stack_panels(title: str, panels: Sequence[Canvas]) -> Canvas:
    """Return one picture with the panels one below the other, each where it was from left to right."""
    canvas = Canvas(title)
    level = 0.0
    for panel in panels:
        panel.place_labels()
        canvas.description += panel.description
        bounds = panel.bounds()
        shift = (level - bounds.top) * 1j
        for stroke in panel.strokes:
            canvas.strokes.append(replace(stroke, points=[point + shift for point in stroke.points]))
        for text in panel.texts:
            corners = [corner + shift for corner in text.box.corners]
            canvas.texts.append(replace(text, box=Box.around(*corners)))
        level -= bounds.top - bounds.bottom + 26
    return canvas
