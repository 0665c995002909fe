"""Write a diagram's values, each by the ordinate that it names."""

from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.grouping import connected_groups
from grader.drawing.canvas.shapes import Box, dot, unit
from grader.drawing.canvas.spots import Anchor

# Two ordinates at one section may end almost at one point, so each is taken to stand this far into its own stretch.
_INSET = 5
# A label without a leader is at least this much nearer to its own ordinate than to any other.
_MARGIN = 3
# Another ordinate this near may be taken for the label's own.
_CROWDED = 50
# An ordinate farther away than this is never taken for it.
_BEYOND_DOUBT = 150
# Two equal values whose ordinates end this near each other are written once.
_SAME_PLACE = 9


class OrdinateLabel(NamedTuple):
    """A value to write at `anchor`, which is the tip of its ordinate.

    `ends` are those of the outline on which the value holds, and coincide unless it is constant.
    `inwards` points along the member into the ordinate's stretch. It is 0 for an ordinate inside a stretch.
    """

    text: str
    colour: str
    anchor: Anchor
    ends: tuple[complex, complex]
    inwards: complex = 0

    @property
    def length(self) -> float:
        return abs(self.ends[1] - self.ends[0])

    @property
    def points(self) -> list[complex]:
        """The places by which a reader would look for this value."""
        points = [self.anchor.point + _INSET * self.inwards]
        if self.length > 2 * _INSET:
            first, last = self.ends
            inset = _INSET * unit(last - first)
            points += [first + inset, last - inset]
        return points

    def repeats(self, other: "OrdinateLabel") -> bool:
        """Return whether the two have the same text and meet, so that one label serves both."""
        if self.text != other.text:
            return False
        if abs(self.anchor.point - other.anchor.point) < _SAME_PLACE:
            return True
        return any(abs(end - other_end) < 0.01 for end, other_end in product(self.ends, other.ends))


def label_ordinates(canvas: Canvas, labels: Sequence[OrdinateLabel]) -> None:
    """Ask the canvas for the labels. A value that two neighbouring stretches share is written once."""
    groups = connected_groups(labels, OrdinateLabel.repeats)
    points_by_group = [_points(group) for group in groups]
    for index, group in enumerate(groups):
        group.sort(key=lambda label: -label.length)
        # The points of other values that a reader might take this label for.
        rivals = []
        for other_index, points in enumerate(points_by_group):
            if other_index != index:
                rivals += [point for point in points if _is_within(point, group, _BEYOND_DOUBT)]
        is_crowded = len(group) == 1 and any(_is_within(point, group, _CROWDED) for point in rivals)
        inwards = group[0].inwards if is_crowded else 0
        anchors = [Anchor(label.anchor.point, unit(label.anchor.towards) + inwards) for label in group]
        is_clear = partial(_is_unmistakable, points_by_group[index], rivals, Anchor(group[0].anchor.point, inwards))
        canvas.label([Run(group[0].text)], anchors, group[0].colour, swing=2, is_clear=is_clear)


def _points(labels: list[OrdinateLabel]) -> list[complex]:
    return [point for label in labels for point in label.points]


def _is_within(point: complex, labels: list[OrdinateLabel], distance: float) -> bool:
    return any(abs(point - label.anchor.point) < distance for label in labels)


def _is_unmistakable(points: list[complex], rivals: list[complex], side: Anchor, box: Box) -> bool:
    """Return whether the box is on its own side of the section, and nearer to its own points than to any rival."""
    if dot(box.centre - side.point, side.towards) < -1e-6:
        return False
    distance = min(map(box.distance_to, points))
    return all(box.distance_to(rival) >= distance + _MARGIN for rival in rivals)
