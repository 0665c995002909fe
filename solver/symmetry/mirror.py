"""Find the mirror axis of a structure."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import NamedTuple

from solver.axes import Point
from solver.model import DIRECTIONS, Member, Structure, Support

# Lengths are the same within this share of the structure's size, and angles within this share of a right angle.
_SAME = 1e-8
# Two members are compared at this many steps along them.
_STEPS = 7


@dataclass(frozen=True)
class Mirror:
    """An axis of symmetry, and what it takes each node and member to.

    Attributes:
        point: A global (x, y) on the axis.
        angle: The angle of the axis to x, in radians counter-clockwise, from 0 to π.
        nodes: The image of each node.
        members: The image of each member, and whether that image runs the other way.
    """

    point: Point
    angle: float
    nodes: Mapping[str, str]
    members: Mapping[str, tuple[str, bool]]


def find_mirror(structure: Structure) -> Mirror | None:
    """Return a vertical axis of symmetry if there is one, then a horizontal one, then any, or else None.

    One support alone may hold the structure across the axis, as with a pin and a roller.

    Args:
        structure: Its shape, stiffnesses, releases and supports count. Loads play no part.

    Example:
        >>> from solver import PIN, ROLLER
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)}, members={"AB": Member("A", "B")}, supports={"A": PIN, "B": ROLLER}
        ... )
        >>> mirror = find_mirror(beam)
        >>> mirror.point, math.degrees(mirror.angle), mirror.nodes
        ((2.0, 0.0), 90.0, {'A': 'B', 'B': 'A'})
    """
    structure = structure.in_floats()
    points = [complex(*point) for point in structure.nodes.values()]
    centre = sum(points) / len(points)
    offsets = [point - centre for point in points]
    # Any axis passes through the centre, and takes the farthest node to one that is just as far.
    farthest = max(offsets, key=abs)
    as_far = [offset for offset in offsets if math.isclose(abs(offset), abs(farthest), rel_tol=_SAME)]
    bisectors = ((cmath.phase(farthest) + cmath.phase(offset)) / 2 for offset in as_far)
    for angle in math.pi / 2, 0, *bisectors:
        if mirror := _Reflection(structure, centre, angle).mirror():
            return mirror
    return None


class _Restraints(NamedTuple):
    """The lines that a support holds or springs, each with its stiffness, and its stiffness against turning.

    Held is a stiffness of infinity. A line is given by its angle to the direction across the axis, in right angles:
    above -1, and up to 1.
    """

    lines: list[tuple[float, float]]
    turning: float

    def reflected(self) -> "_Restraints":
        lines = [(angle if angle > 1 - _SAME else -angle, stiffness) for angle, stiffness in self.lines]
        return _Restraints(lines, self.turning)

    def is_close_to(self, other: "_Restraints") -> bool:
        first = [self.turning, *chain(*sorted(self.lines))]
        second = [other.turning, *chain(*sorted(other.lines))]
        return len(first) == len(second) and all(map(partial(math.isclose, abs_tol=_SAME), first, second))


_NO_SUPPORT = _Restraints([], 0)


class _Reflection:
    """A line that may be an axis of symmetry. Points are complex numbers, x + iy."""

    def __init__(self, structure: Structure, centre: complex, angle: float) -> None:
        self._structure = structure
        self._centre = centre
        self._angle = angle
        self._twice_the_angle = cmath.rect(1, 2 * angle)
        self._tolerance = _SAME * structure.size()

    def _is_image(self, first: Point, second: Point) -> bool:
        image = self._centre + self._twice_the_angle * (complex(*first) - self._centre).conjugate()
        return abs(image - complex(*second)) <= self._tolerance

    def mirror(self) -> Mirror | None:
        """Return the mirror if the structure is symmetric about the line."""
        structure = self._structure
        nodes = {}
        for name, point in structure.nodes.items():
            twins = [other for other, place in structure.nodes.items() if self._is_image(point, place)]
            if len(twins) != 1:
                return None
            nodes[name] = twins[0]
        members: dict[str, tuple[str, bool]] = {}
        for name in structure.members:
            images = self._images_of(name, nodes)
            if not images:
                return None
            members[name] = next((image for image in images if image not in members.values()), images[0])
        # A straight beam is its own image about its own line, which is no use.
        if all(image == (name, False) for name, image in members.items()):
            return None
        if not self._has_mirrored_supports(nodes):
            return None
        return Mirror((self._centre.real, self._centre.imag), self._angle % math.pi, nodes, members)

    def _images_of(self, name: str, nodes: Mapping[str, str]) -> list[tuple[str, bool]]:
        """Return the members that could be the image of one, itself first, each with whether it is reversed."""
        members = self._structure.members
        image_ends = nodes[members[name].start], nodes[members[name].end]
        images = []
        for other in name, *(other for other in members if other != name):
            twin = members[other]
            if (twin.start, twin.end) == image_ends and self._matches(name, other, is_reversed=False):
                images.append((other, False))
            if (twin.end, twin.start) == image_ends and self._matches(name, other, is_reversed=True):
                images.append((other, True))
        return images

    def _matches(self, name: str, other: str, *, is_reversed: bool) -> bool:
        """Return whether one member is the image of another in releases, shape and stiffness."""
        structure = self._structure
        member = structure.members[name]
        twin = structure.members[other]
        axis = structure.axis(name)
        twin_axis = structure.axis(other)
        twin_releases = structure.releases(other)
        shares = [step / _STEPS for step in range(_STEPS + 1)]
        twin_shares = shares
        if is_reversed:
            twin_releases = twin_releases[::-1]
            twin_shares = [1 - share for share in shares]
        if structure.releases(name) != twin_releases:
            return False
        pairs = list(zip(shares, twin_shares, strict=True))
        for share, twin_share in pairs:
            if not self._is_image(axis.point(share * axis.length), twin_axis.point(twin_share * twin_axis.length)):
                return False
        return all(all(map(math.isclose, _section(member, a), _section(twin, b))) for a, b in pairs)

    def _has_mirrored_supports(self, nodes: Mapping[str, str]) -> bool:
        restraints = {node: _restraints(support, self._angle) for node, support in self._structure.supports.items()}
        holding_across = [
            node for node, (lines, _turning) in restraints.items() if any(angle < 1 - _SAME for angle, _k in lines)
        ]
        # If one support alone holds the structure across the axis, its line straight across needs no image.
        if len(holding_across) == 1:
            [node] = holding_across
            lines, turning = restraints[node]
            restraints[node] = _Restraints([(angle, k) for angle, k in lines if abs(angle) > _SAME], turning)
        return all(
            restraints.get(node, _NO_SUPPORT).is_close_to(restraints.get(twin, _NO_SUPPORT).reflected())
            for node, twin in nodes.items()
        )


def _section(member: Member, share: float) -> list[float]:
    """Return what must agree between a member and its image at a share of the length."""
    stiffness = member.EI(share) if callable(member.EI) else member.EI
    is_thick = bool(member.arc and member.arc.thick)
    is_secant = bool(member.parabola and member.parabola.secant)
    return [stiffness or 0, member.EA or 0, (member.GA or 0) / member.eta, is_thick, is_secant]


def _restraints(support: Support, axis_angle: float) -> _Restraints:
    x, y, rz = (math.inf if along in support.hold else support.springs.get(along, 0) for along in DIRECTIONS)
    # A support that is as stiff along x as along y is the same at any angle.
    x_angle = 0 if x == y else (support.angle - axis_angle) / (math.pi / 2) - 1
    lines = []
    for angle, stiffness in (x_angle, x), (x_angle + 1, y):
        if stiffness:
            in_range = 1 - (1 - angle + _SAME / 2) % 2 + _SAME / 2
            lines.append((in_range, stiffness))
    return _Restraints(lines, rz)
