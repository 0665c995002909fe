"""A plane structure, in any consistent units.

Turn the page so that a member runs left to right, from `start` to `end`: that fixes its top and bottom.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field, fields, is_dataclass, replace
from typing import Any, Literal, TypeAlias, TypeVar

from solver.arithmetic import scalars
from solver.arithmetic.scalars import Symbolic
from solver.axes import Axis, Circular, Parabolic, Point, Straight
from solver.loads import Load

Direction: TypeAlias = Literal["x", "y", "rz"]
Release: TypeAlias = Literal["axial", "shear", "moment"]
Side: TypeAlias = Literal["before", "after"]
Analysis: TypeAlias = Literal["first_order", "second_order"]
StructureKind: TypeAlias = Literal["plane", "shaft"]
Triple: TypeAlias = tuple[float, float, float]

DIRECTIONS: tuple[Direction, ...] = ("x", "y", "rz")
RELEASES: tuple[Release, ...] = ("axial", "shear", "moment")

HINGED: frozenset[Release] = frozenset({"moment"})


@dataclass(frozen=True, slots=True)
class Arc:
    """The shape of a member that is a circular arc.

    Attributes:
        centre: The global (x, y) of the circle's centre.
        turn: "cw" if the arc runs clockwise from the member's start to its end, or else "ccw".
        thick: Whether M and N are coupled, as in a thick curved bar. The member's EI then stands for E·A·e·r, where e
            is the offset of the neutral axis.
    """

    centre: Point
    turn: Literal["cw", "ccw"]
    _: KW_ONLY
    thick: bool = False


@dataclass(frozen=True, slots=True)
class Parabola:
    """The shape of a member that is a parabola with a vertical axis. Give either `rise` or `vertex`.

    Attributes:
        rise: The height above the middle of the chord; negative if the member hangs below it.
        vertex: The global (x, y) of the vertex.
        secant: Whether the member's EI is the value at the vertex, and grows as 1/cos of the slope.
    """

    _: KW_ONLY
    rise: float | None = None
    vertex: Point | None = None
    secant: bool = False

    def rise_between(self, start: Point, end: Point) -> float:
        """Return the rise above the middle of the chord between two points, however the parabola was given."""
        if self.vertex is None:
            return self.rise or 0
        x, y = self.vertex
        far = max(start, end, key=lambda point: abs(point[0] - x))
        return (y - far[1]) * ((end[0] - start[0]) / (2 * (far[0] - x))) ** 2


@dataclass(frozen=True, slots=True)
class Member:
    """A straight or curved member between two nodes. A stiffness of None is exactly rigid.

    Attributes:
        start: The name of the first node. Seen with it on the left, the member has a top and a bottom.
        end: The name of the second node.
        EI: The bending stiffness (force × length²), or a function that gives it at a share of the length, from 0 to 1.
        EA: The axial stiffness (force). In a shaft it is GJ.
        GA: The shear stiffness (force).
        eta: The shear factor η of the section: the shear strain is ηV/GA. It is 1.2 for a rectangle.
        bar: Whether both ends are hinged.
        start_release: The forces that the start does not transmit: any of "axial", "shear" and "moment".
        end_release: The same for the end.
        alpha: The coefficient of thermal expansion, per degree.
        depth: The distance between the top and bottom faces.
        centroid: The height of the axis above the bottom fibre, half of `depth` if None.
        arc: The shape, if it is circular.
        parabola: The shape, if it is parabolic.
    """

    start: str
    end: str
    _: KW_ONLY
    EI: float | Callable[[float], float] | None = None
    EA: float | None = None
    GA: float | None = None
    eta: float = 1.2
    bar: bool = False
    start_release: frozenset[Release] = frozenset()
    end_release: frozenset[Release] = frozenset()
    alpha: float | None = None
    depth: float | None = None
    centroid: float | None = None
    arc: Arc | None = None
    parabola: Parabola | None = None


@dataclass(frozen=True, slots=True)
class Support:
    """The restraints at a node. `FIXED`, `PIN` and `ROLLER` are the usual ones.

    Attributes:
        hold: The directions that are held rigidly, in the support's own axes: any of "x", "y" and "rz".
        springs: The stiffness along each sprung direction: force per length, or for "rz" moment per radian.
        angle: How far the support's axes are turned from the global ones, in radians counter-clockwise.
    """

    hold: frozenset[Direction] = frozenset()
    _: KW_ONLY
    springs: Mapping[Direction, float] = field(default_factory=dict)
    angle: float = 0

    def restrains(self, direction: Direction) -> bool:
        """Return whether a direction is held or sprung."""
        return direction in self.hold or direction in self.springs


FIXED = Support(frozenset({"x", "y", "rz"}))
"""A clamp, which holds both translations and the rotation."""
PIN = Support(frozenset({"x", "y"}))
"""A pin, which holds both translations."""
ROLLER = Support(frozenset({"y"}))
"""A roller on level ground, which holds only the vertical translation."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Structure:
    """A plane structure with its loads, in any consistent units.

    Attributes:
        nodes: The (x, y) of each node, by name. x points right and y up.
        members: The members, by name.
        supports: The supports, by the name of their node.
        hinges: The nodes at which every member is hinged.
        loads: Forces, changes of temperature, misfits and movements of supports.
        analysis: "first_order", or "second_order" to let the axial forces bend the members.
        kind: "plane" or "shaft". A shaft lies along x and is solved as a bar: EA is its GJ, a force along x is a
            torque and a movement along x is a twist.

    Example:
        >>> rafter = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 3)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ... )
        >>> rafter.axis("AB").length
        5.0
    """

    nodes: Mapping[str, Point]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]
    hinges: frozenset[str] = frozenset()
    loads: tuple[Load, ...] = ()
    analysis: Analysis = "first_order"
    kind: StructureKind = "plane"

    @property
    def is_exact(self) -> bool:
        """Whether the numbers are exact values, as `solver.exact.exactly` makes them. The first coordinate tells."""
        return isinstance(next(iter(self.nodes.values()), (0,))[0], Symbolic)

    def in_floats(self) -> "Structure":
        """Return the structure with plain floats for its exact values.

        Refusals and choices are made on the values, even where the answers are formulas.
        """
        return map_numbers(self, float) if self.is_exact else self

    def axis(self, member: str) -> Axis:
        """Return the centre line of a member."""
        properties = self.members[member]
        start = self.nodes[properties.start]
        end = self.nodes[properties.end]
        if properties.arc:
            return Circular.between(start, end, properties.arc.centre, clockwise=properties.arc.turn == "cw")
        if properties.parabola:
            return Parabolic.between(start, end, properties.parabola.rise_between(start, end))
        return Straight.between(start, end)

    def node_axes(self, node: str) -> Point:
        """Return the cosine and sine of the angle of the node's support, or (1, 0) if it has none."""
        support = self.supports.get(node)
        if support and support.angle:
            return scalars.cos(support.angle), scalars.sin(support.angle)
        return 1, 0

    def releases(self, member: str) -> tuple[frozenset[Release], frozenset[Release]]:
        """Return what is released at a member's start and at its end, counting `hinges` and `bar`."""
        properties = self.members[member]
        at_start = properties.start_release
        if properties.bar or properties.start in self.hinges:
            at_start = at_start | HINGED
        at_end = properties.end_release
        if properties.bar or properties.end in self.hinges:
            at_end = at_end | HINGED
        return at_start, at_end

    def pin_joints(self) -> set[str]:
        """Return the nodes that have no rotation of their own, because nothing there carries a moment."""
        clamped = {node for node, support in self.supports.items() if support.restrains("rz")}
        beams = [member for member in self.members.values() if not member.bar]
        rigid_ends = {member.start for member in beams if "moment" not in member.start_release}
        rigid_ends |= {member.end for member in beams if "moment" not in member.end_release}
        return self.nodes.keys() - clamped - (rigid_ends - self.hinges)

    def size(self) -> float:
        """Return the diagonal of the box around the nodes."""
        xs, ys = zip(*self.nodes.values(), strict=True)
        return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def first_coordinate(structure: Structure) -> float:
    """Return the x of the first node. In an exact structure it gives access to the symbols, as any value would."""
    return next(iter(structure.nodes.values()))[0]


Model = TypeVar("Model")


def map_numbers(model: Model, function: Callable[[float], float]) -> Model:
    """Return a copy of any part of a model, with the function applied to each of its numbers."""

    def visit(value: Any) -> Any:
        if isinstance(value, int | float) and not isinstance(value, bool):
            return function(value)
        if isinstance(value, tuple | list):
            return tuple(map(visit, value))
        if isinstance(value, Mapping):
            return {key: visit(item) for key, item in value.items()}
        if is_dataclass(value) and not isinstance(value, type) and not callable(value):
            return replace(value, **{part.name: visit(getattr(value, part.name)) for part in fields(value)})
        return value

    result: Model = visit(model)
    return result
