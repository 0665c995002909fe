"""The load of a symmetric structure, split into a symmetric and an antisymmetric part."""

import math
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import NamedTuple, assert_never

from solver.arithmetic.round_off import net
from solver.arithmetic.scalars import Symbolic
from solver.axes import Point, turned
from solver.errors import SolverError, sentence
from solver.loads import (
    SIZES,
    Load,
    MemberLoad,
    Misfit,
    NodeLoad,
    PointLoad,
    Ramp,
    Settlement,
    SpreadLoad,
    Temperature,
    add_loads,
    scaled,
    sizes,
)
from solver.model import Member, Structure, map_numbers
from solver.symmetry.mirror import Mirror, find_mirror
from solver.validation import validate


class SplitLoad(NamedTuple):
    """Two sets of loads that add up to the structure's. Each suits the `loads` argument of `solve`.

    Attributes:
        mirror: The axis of symmetry.
        symmetric: The loads that equal their mirror image.
        antisymmetric: The loads that are opposite to their mirror image.
    """

    mirror: Mirror
    symmetric: tuple[Load, ...]
    antisymmetric: tuple[Load, ...]


def split_load(structure: Structure) -> SplitLoad:
    """Split the loads: each part has half of each load, plus or minus half of its mirror image.

    Args:
        structure: A structure for which `find_mirror` finds an axis.

    Raises:
        SolverError: The structure is invalid or has no axis, or a load cannot be mirrored.

    Example:
        >>> from solver import PIN, ROLLER
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ...     loads=(PointLoad("AB", 1.0, Fy=-10),),
        ... )
        >>> [(load.at, load.Fy) for load in split_load(beam).antisymmetric]
        [(1.0, -5.0), (3.0, 5.0)]
    """
    validate(structure.in_floats())
    mirror = find_mirror(structure)
    if mirror is None:
        raise SolverError(
            sentence("The structure has no axis of symmetry: compare its nodes, stiffnesses and supports.")
        )
    halves = [scaled(load, 0.5) for load in structure.loads]
    images: list[Load] = []
    for half in halves:
        images += _LoadMirror(structure, mirror).reflect(half)
    symmetric = _merge(structure, [*halves, *images])
    antisymmetric = _merge(structure, [*halves, *(scaled(image, -1) for image in images)])
    return SplitLoad(mirror, symmetric, antisymmetric)


def _merge(structure: Structure, loads: list[Load]) -> tuple[Load, ...]:
    """Add up the loads that differ only in size, and leave out those that cancel."""
    totals: dict[str, Load] = {}
    for load in loads:
        if isinstance(load, SpreadLoad):
            is_whole = load.end is None or not net(load.end, -structure.axis(load.member).length)
            load = replace(load, start=load.start or 0, end=None if is_whole else load.end)
        key = _kind_and_place(load)
        totals[key] = add_loads(totals[key], load) if key in totals else load
    return tuple(load for load in totals.values() if any(any(size) for size in sizes(load).values()))


def _kind_and_place(load: Load) -> str:
    """Return a key that is equal for loads that differ only in size. An exact place counts by its formula."""
    rounded = map_numbers(load, lambda value: value if isinstance(value, Symbolic) else round(value + 0.0, 10))
    place = [getattr(rounded, field.name) for field in fields(load) if field.name not in SIZES[type(load)]]
    return repr((type(load), place))


class _LoadMirror:
    """The reflection of loads in the axis of a structure."""

    def __init__(self, structure: Structure, mirror: Mirror) -> None:
        self._structure = structure
        self._mirror = mirror
        # The cosine and sine of twice the angle of the axis, from the nodes themselves, so exact values stay exact.
        node = next((node for node, twin in mirror.nodes.items() if node != twin), None)
        self._twice: Point = round(math.cos(2 * mirror.angle), 12), round(math.sin(2 * mirror.angle), 12)
        if node is not None:
            x1, y1 = structure.nodes[node]
            x2, y2 = structure.nodes[mirror.nodes[node]]
            x = net(x2, -x1)
            y = net(y2, -y1)
            self._twice = net(y * y, -x * x) / (x * x + y * y), -2 * x * y / (x * x + y * y)

    def _vector(self, x: float, y: float) -> Point:
        return turned(x, -y, *self._twice)

    def reflect(self, load: Load) -> Iterator[Load]:
        """Yield the image of a load. A settlement has none if its node's image has no support."""
        match load:
            case NodeLoad():
                x, y = self._vector(load.Fx, load.Fy)
                yield NodeLoad(self._mirror.nodes[load.node], Fx=x, Fy=y, M=-load.M)
            case Settlement():
                x, y = self._vector(load.dx, load.dy)
                node = self._mirror.nodes[load.node]
                if node in self._structure.supports:
                    yield Settlement(node, dx=x, dy=y, rz=-load.rz)
            case PointLoad() | SpreadLoad() | Misfit() | Temperature():
                yield self._on_member(load)
            case _:
                assert_never(load)

    def _on_member(self, load: MemberLoad) -> MemberLoad:
        member, is_reversed = self._mirror.members[load.member]
        length = self._structure.axis(member).length
        match load:
            case PointLoad():
                x, y = self._vector(load.Fx, load.Fy)
                at = net(length, -load.at) if is_reversed else load.at
                return PointLoad(member, at, Fx=x, Fy=y, M=-load.M)
            case SpreadLoad():
                return self._spread(load, member, length, is_reversed=is_reversed)
            case Misfit():
                return Misfit(member, load.excess)
            case Temperature():
                return self._temperature(load, member, is_reversed=is_reversed)
            case _:
                assert_never(load)

    def _spread(self, load: SpreadLoad, member: str, length: float, *, is_reversed: bool) -> SpreadLoad:
        is_axis_sloping = abs(self._twice[1]) > 1e-8
        if load.projected and is_axis_sloping:
            raise SolverError(sentence("A load per plan can be mirrored only about a vertical or a horizontal axis."))
        first, last = (self._vector(x, y) for x, y in zip(load.qx, load.qy, strict=True))
        # A mirror swaps top and bottom, and so does reversing the member.
        image = replace(load, member=member, qx=(first[0], last[0]), qy=(first[1], last[1]), qn=_opposite(load.qn))
        if not is_reversed:
            return image
        start = 0 if load.end is None else net(length, -load.end)
        ramps = {"qx": image.qx[::-1], "qy": image.qy[::-1], "qn": load.qn[::-1], "qt": _opposite(load.qt[::-1])}
        return SpreadLoad(member, start=start, end=net(length, -load.start), projected=load.projected, **ramps)

    def _temperature(self, load: Temperature, member: str, *, is_reversed: bool) -> Temperature:
        alpha, depth, height = _thermal_section(self._structure.members[load.member])
        twin_section = _thermal_section(self._structure.members[member])
        if not is_reversed:
            height = depth - height
        if not all(map(math.isclose, (alpha, depth, height), twin_section)):
            raise SolverError(
                sentence(
                    "Members {first} and {second} differ in alpha, depth or centroid.", first=load.member, second=member
                )
            )
        if is_reversed:
            return Temperature(member, top=load.top, bottom=load.bottom)
        return Temperature(member, top=load.bottom, bottom=load.top)


def _thermal_section(member: Member) -> tuple[float, float, float]:
    """Return alpha, the depth and the height of the centroid."""
    depth = member.depth or 0
    height = depth / 2 if member.centroid is None else member.centroid
    return member.alpha or 0, depth, height


def _opposite(ramp: Ramp) -> Ramp:
    return -ramp[0], -ramp[1]
