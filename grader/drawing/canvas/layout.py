"""Where a structure lies on the page."""

import cmath
import math
from collections.abc import Iterable
from itertools import combinations, pairwise
from statistics import median

from grader.drawing.canvas.shapes import Box, dot
from grader.drawing.canvas.spots import Anchor
from solver import Structure
from solver.axes import Straight

# The room that a structure is fitted into. All these sizes are in pixels.
_WIDTH = 360
_HEIGHT = 230
# A low structure gets more width for each node past the third, up to what a phone can still shrink legibly.
_LOW_HEIGHT = 110
_WIDTH_PER_NODE = 80
_WIDEST = 560
# The figure outgrows that room to keep its median member this long, up to the largest size.
_MEDIAN_MEMBER = 85
_LARGEST = 4000
# Where along a member to try a label, best first.
_LABEL_SHARES = (0.5, 0.35, 0.65, 0.25, 0.75, 0.43, 0.57)
_CROSSED_LABEL_SHARES = (0.25, 0.75, 0.18, 0.82)

# The cosine of the angle within which a member or a support is in the way of what is drawn from a node.
IN_THE_WAY = 0.93


class Layout:
    """The map from a structure, in metres, to the page, in pixels. The centre of the structure is at 0.

    Attributes:
        structure: The structure.
        scale: The pixels in a metre.
        bars: The names of the members that are drawn as bars.
        leaving: For each node, its members, with the direction in which each leaves it.
        taken: For each node, the directions from it that something has been drawn in. Whatever draws adds to it.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._axes = {name: structure.axis(name) for name in structure.members}
        points = list(structure.nodes.values())
        for axis in self._axes.values():
            points += [axis.point(at) for at in axis.extremes()]
        box = Box.around(*(complex(*point) for point in points))
        self.scale = self._choose_scale(box)
        self._origin = box.centre
        self.bars = {name for name, member in structure.members.items() if member.bar}
        self.leaving: dict[str, dict[str, complex]] = {node: {} for node in structure.nodes}
        for name, member in structure.members.items():
            self.leaving[member.start][name] = self.along(name, 0)
            self.leaving[member.end][name] = -self.along(name, self.length(name))
        self.taken = {node: list(ways.values()) for node, ways in self.leaving.items()}

    def _choose_scale(self, box: Box) -> float:
        width = box.right - box.left
        height = box.top - box.bottom
        size = max(width, height)
        median_length = median(axis.length for axis in self._axes.values())
        columns = len({round(x / size, 6) for x, _y in self.structure.nodes.values()})
        low_width = min(_WIDTH + _WIDTH_PER_NODE * max(columns - 3, 0), _WIDEST)
        # The metres in a pixel, if the structure fills the usual room or the low and wide one.
        in_usual_room = max(width / _WIDTH, height / _HEIGHT)
        in_low_room = max(width / low_width, height / _LOW_HEIGHT)
        fitted = 1 / min(in_usual_room, in_low_room)
        return min(max(fitted, _MEDIAN_MEMBER / median_length), _LARGEST / size)

    def of(self, other: Structure) -> "Layout":
        """Return the layout of the same structure cut into other members, at the same scale."""
        layout = Layout(other)
        layout.scale = self.scale
        layout._origin = self._origin
        layout.bars |= {name for name in other.members if name.rstrip("′") in self.bars}
        return layout

    def point(self, x: float, y: float) -> complex:
        """Return the point on the page that has these coordinates in the structure."""
        return (complex(x, y) - self._origin) * self.scale

    def coordinates(self, point: complex) -> tuple[float, float]:
        """Return the inverse of `point`, without its round-off."""
        in_metres = point / self.scale + self._origin
        digits = 9 + round(math.log10(self.scale))
        return round(in_metres.real, digits), round(in_metres.imag, digits)

    def node(self, name: str) -> complex:
        """Return a node's point on the page."""
        return self.point(*self.structure.nodes[name])

    def at(self, member: str, distance: float) -> complex:
        """Return the point on the page that is `distance` metres along the member."""
        return self.point(*self._axes[member].point(distance))

    def length(self, member: str) -> float:
        """Return a member's length in metres."""
        return self._axes[member].length

    def along(self, member: str, distance: float) -> complex:
        """Return the unit tangent at a place on a member, pointing towards its end."""
        return complex(*self._axes[member].direction(distance))

    def top(self, member: str, distance: float) -> complex:
        """Return the unit normal at a place on a member, pointing out of its top face."""
        return self.along(member, distance) * 1j

    def is_curved(self, member: str) -> bool:
        return not isinstance(self._axes[member], Straight)

    def steps(self, start: float, end: float, pixels: float) -> list[float]:
        """Return at least three distances from `start` to `end`, evenly spaced about `pixels` apart on the page."""
        count = max(round((end - start) * self.scale / pixels), 2)
        return [start + (end - start) * step / count for step in range(count)] + [end]

    def line(self, member: str, inset: float = 0, above: float = 0) -> list[complex]:
        """Return points along the member, `inset` pixels short of each end and `above` pixels towards its top."""
        length = self.length(member)
        start = min(inset / self.scale, length / 4)
        end = length - start
        places = self.steps(start, end, 7) if self.is_curved(member) else [start, end]
        return [self.at(member, at) + above * self.top(member, at) for at in places]

    def node_at(self, member: str, distance: float) -> str | None:
        """Return the node at a place on a member, or None if the place is between its ends."""
        ends = self.structure.members[member]
        share = distance / self.length(member)
        if share < 1e-6:
            return ends.start
        if share > 1 - 1e-6:
            return ends.end
        return None

    def in_line(self, node: str) -> list[tuple[str, str]]:
        """Return the pairs of members that pass through the node without a corner."""
        ways = self.leaving[node]
        return [(first, second) for first, second in combinations(ways, 2) if dot(ways[first], ways[second]) < -0.999]

    def is_near_member(self, point: complex, within: float, among: Iterable[str] = ()) -> bool:
        """Return whether a member passes within so many pixels of the point. `among` limits which members count."""
        box = Box.around(point).grown(within)
        for member in among or self._axes:
            for start, end in pairwise(self.line(member)):
                if box.is_crossed_by(start, end):
                    return True
        return False

    def is_crossed(self, member: str) -> bool:
        """Return whether another member passes over this one, as in a braced panel, where a label could mean either."""
        if self.is_curved(member):
            return False
        start = self.at(member, 0)
        along = self.along(member, 0)
        length = self.length(member) * self.scale
        for name, other in self.structure.members.items():
            if self.is_curved(name):
                continue
            # The other member's ends, in axes where this member lies along the real axis.
            first = (self.node(other.start) - start) / along
            last = (self.node(other.end) - start) / along
            if first.imag * last.imag < -1:
                crossing = first.real + (last.real - first.real) * first.imag / (first.imag - last.imag)
                if 1 < crossing < length - 1:
                    return True
        return False

    def beside(self, member: str, *sides: int, clear: float = 0) -> list[Anchor]:
        """Return anchors along a member, on its top (1) or its bottom (-1), and `clear` pixels off it."""
        shares = _CROSSED_LABEL_SHARES if self.is_crossed(member) else _LABEL_SHARES
        anchors = []
        for share in shares:
            at = share * self.length(member)
            for side in sides:
                way = side * self.top(member, at)
                anchors.append(Anchor(self.at(member, at) + (2 + clear) * way, way))
        return anchors


def crowding(direction: complex, taken: Iterable[complex]) -> float:
    """Return the cosine of the angle to the nearest direction that is taken."""
    return max((dot(direction, other) for other in taken), default=-1)


def roomiest_direction(taken: list[complex], outwards: complex = 1j) -> complex:
    """Return the least crowded of eight compass directions. Of equals, it is the one nearest to `outwards`."""
    compass = (cmath.rect(1, eighth * math.pi / 4) for eighth in range(8))
    return min(compass, key=lambda direction: (round(crowding(direction, taken), 2), -dot(direction, outwards)))
