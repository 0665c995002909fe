"""Where a structure lies on the page."""

import cmath
import math
from collections.abc import Iterable
from itertools import combinations, pairwise
from statistics import median

from grader.drawing.canvas.canvas import Anchor
from grader.drawing.canvas.shapes import Box, dot
from solver import Structure
from solver.axes import Straight

_WIDTH, _HEIGHT = 360, 230
# A low structure gets more width for each node past the third, up to what a phone can still shrink legibly.
_LOW, _PER_NODE, _WIDEST = 110, 80, 560
_USUAL_MEMBER = 85
_LARGEST = 4000
# Where along a member to try a label, best first.
_SHARES = (0.5, 0.35, 0.65, 0.25, 0.75, 0.43, 0.57)


class Layout:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._axes = {name: structure.axis(name) for name in structure.members}
        bulges = [axis.point(at) for axis in self._axes.values() for at in axis.extremes()]
        box = Box.around(*(complex(*point) for point in (*structure.nodes.values(), *bulges)))
        width, height = box.right - box.left, box.top - box.bottom
        usual = median(axis.length for axis in self._axes.values())
        columns = len({round(x / max(width, height), 6) for x, _y in structure.nodes.values()})
        room = min(_WIDTH + _PER_NODE * max(columns - 3, 0), _WIDEST)
        fitted = 1 / min(max(width / _WIDTH, height / _HEIGHT), max(width / room, height / _LOW))
        self.scale = min(max(fitted, _USUAL_MEMBER / usual), _LARGEST / max(width, height))
        self._origin = box.centre
        self.bars = {name for name, member in structure.members.items() if member.bar}
        # The members at each node, with the direction in which each leaves it.
        self.leaving: dict[str, dict[str, complex]] = {node: {} for node in structure.nodes}
        for name, member in structure.members.items():
            self.leaving[member.start][name] = self.along(name, 0)
            self.leaving[member.end][name] = -self.along(name, self.length(name))
        # The directions from each node that something has been drawn in.
        self.taken = {node: list(ways.values()) for node, ways in self.leaving.items()}

    def of(self, other: Structure) -> "Layout":
        """The same structure cut into other members, at the same scale."""
        layout = Layout(other)
        layout.scale, layout._origin = self.scale, self._origin
        layout.bars |= {name for name in other.members if name.rstrip("′") in self.bars}
        return layout

    def point(self, x: float, y: float) -> complex:
        """The centre of the structure is at 0."""
        return (complex(x, y) - self._origin) * self.scale

    def coordinates(self, point: complex) -> tuple[float, float]:
        """The inverse of `point`, without its round-off."""
        found, digits = point / self.scale + self._origin, 9 + round(math.log10(self.scale))
        return round(found.real, digits), round(found.imag, digits)

    def node(self, name: str) -> complex:
        return self.point(*self.structure.nodes[name])

    def at(self, member: str, distance: float) -> complex:
        return self.point(*self._axes[member].point(distance))

    def length(self, member: str) -> float:
        return self._axes[member].length

    def along(self, member: str, distance: float) -> complex:
        return complex(*self._axes[member].direction(distance))

    def top(self, member: str, distance: float) -> complex:
        return self.along(member, distance) * 1j

    def is_curved(self, member: str) -> bool:
        return not isinstance(self._axes[member], Straight)

    def steps(self, start: float, end: float, pixels: float) -> list[float]:
        count = max(round((end - start) * self.scale / pixels), 2)
        return [start + (end - start) * step / count for step in range(count)] + [end]

    def line(self, member: str, inset: float = 0, above: float = 0) -> list[complex]:
        """Along the member, starting and ending `inset` pixels short, and `above` pixels towards its top."""
        length = self.length(member)
        start = min(inset / self.scale, length / 4)
        places = self.steps(start, length - start, 7) if self.is_curved(member) else [start, length - start]
        return [self.at(member, at) + above * self.top(member, at) for at in places]

    def node_at(self, member: str, distance: float) -> str | None:
        ends, share = self.structure.members[member], distance / self.length(member)
        return ends.start if share < 1e-6 else ends.end if share > 1 - 1e-6 else None

    def in_line(self, node: str) -> list[tuple[str, str]]:
        """The pairs of members that pass through the node without a corner."""
        ways = self.leaving[node]
        return [(first, second) for first, second in combinations(ways, 2) if dot(ways[first], ways[second]) < -0.999]

    def is_near_member(self, point: complex, within: float, among: Iterable[str] = ()) -> bool:
        box, members = Box.around(point).grown(within), among or self._axes
        return any(box.is_crossed_by(*segment) for member in members for segment in pairwise(self.line(member)))

    def is_crossed(self, member: str) -> bool:
        """Whether another member passes over this one, as in a braced panel, where a label could mean either."""
        start, length, along = self.at(member, 0), self.length(member) * self.scale, self.along(member, 0)
        straight = [each for name, each in self.structure.members.items() if not self.is_curved(name)]
        for other in () if self.is_curved(member) else straight:
            first, last = ((self.node(node) - start) / along for node in (other.start, other.end))
            if first.imag * last.imag < -1:
                crossing = first.real + (last.real - first.real) * first.imag / (first.imag - last.imag)
                if 1 < crossing < length - 1:
                    return True
        return False

    def beside(self, member: str, *sides: int, clear: float = 0) -> list[Anchor]:
        """Anchors along a member, on its top (1) or its bottom (-1), and `clear` pixels off it."""
        shares = (0.25, 0.75, 0.18, 0.82) if self.is_crossed(member) else _SHARES
        places = [share * self.length(member) for share in shares]
        ways = [(at, side * self.top(member, at)) for at in places for side in sides]
        return [Anchor(self.at(member, at) + (2 + clear) * way, way) for at, way in ways]


def crowding(direction: complex, taken: Iterable[complex]) -> float:
    """The cosine of the angle to the nearest direction that is taken."""
    return max((dot(direction, other) for other in taken), default=-1)


def roomiest_direction(taken: list[complex], outwards: complex = 1j) -> complex:
    compass = (cmath.rect(1, eighth * math.pi / 4) for eighth in range(8))
    return min(compass, key=lambda direction: (round(crowding(direction, taken), 2), -dot(direction, outwards)))
