"""A determinate structure taken apart into rigid bodies, and the forces that hold them together.

A *site* is a node, or a piece of a member between two releases. A set of sites is an integer with one bit for each.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from grader.working.algebra.formulas import ZERO, Expr
from grader.working.model.axes import Line
from grader.working.model.geometry import ALONG_X, ALONG_Y, Vector
from grader.working.model.structure import Model
from solver import PointLoad
from solver.force_method import Cut, FreedSupport, Redundant
from solver.model import DIRECTIONS, HINGED, RELEASES, Direction, Release

# The order of things at one place on a member. Loads have 0, and a section lies outside all of them.
_AT_A_CUT = 1
PAST_A_CUT = 1.5
_AT_AN_END = 2
AT_A_SECTION = 3

InnerComponent: TypeAlias = Release | Literal["x", "y"]


class Freed(NamedTuple):
    """A redundant, with the place of its cut as a formula."""

    redundant: Redundant
    at: Expr = ZERO


class Position(NamedTuple):
    """A place on a member, and the rank that orders what is at that place."""

    at: Expr
    rank: float


class ReactionOf(NamedTuple):
    node: str
    along: Direction


class ForceInBar(NamedTuple):
    member: str


class ForceAtRelease(NamedTuple):
    """A force that passes a hinge or a cut. A global component is that on the piece before it."""

    member: str
    at: Expr
    component: InnerComponent


Subject: TypeAlias = ReactionOf | ForceInBar | ForceAtRelease


@dataclass(eq=False)
class Constraint:
    """A reaction, a bar's force or a force at a release.

    Attributes:
        direction: That of a positive one on the site `plus`, or None for a couple. On `minus` it is the opposite.
        points: The named points on its line.
        redundant: The index of the redundant that it is, or None if equilibrium gives it.
    """

    subject: Subject
    direction: Vector | None
    points: tuple[Vector, ...]
    plus: int
    minus: int = 0
    redundant: int | None = None

    def sign_on(self, sites: int) -> int:
        """Return 1 or -1 if it acts on a free body from outside, and otherwise 0."""
        if self.plus & sites:
            return 0 if self.minus & sites else 1
        return -1 if self.minus & sites else 0


@dataclass
class Joint:
    """A place in a member at which some forces are released: each is zero, or the redundant with that index."""

    position: Position
    released: dict[Release, int | None]
    constraints: dict[InnerComponent, Constraint] = field(default_factory=dict)


class Assembly:
    """The bodies of a structure with its redundants freed.

    Args:
        model: The structure.
        freed: The redundants. They must leave it determinate.
        loaded: The members that carry a load. Any other with a hinge at each end is a bar, with one unknown force.

    Attributes:
        constraints: All reactions and inner forces.
        bars: The force in each bar.
        joints: The releases of each other member, in their order along it.
        pieces: The site of each piece of those members: one more than it has joints.
    """

    def __init__(self, model: Model, freed: Sequence[Freed], loaded: Collection[str]) -> None:
        self.model = model
        self.freed = freed
        structure = model.structure
        self.node_sites = {node: 1 << index for index, node in enumerate(structure.nodes)}
        self.everything = (1 << len(structure.nodes)) - 1
        self.constraints = list(self._reactions())
        self.bars: dict[str, Constraint] = {}
        self.joints: dict[str, list[Joint]] = {}
        self.pieces: dict[str, list[int]] = {}
        self._neighbours: dict[int, int] = dict.fromkeys(self.node_sites.values(), 0)
        self._reached: dict[tuple[int, int, bool], int] = {}
        self._acting: dict[int, list[tuple[Constraint, int]]] = {}
        loose_pins = structure.pin_joints()
        for name in structure.members:
            cuts = [(index, cut, at) for index, (cut, at) in enumerate(freed) if _is_cut_in(cut, name)]
            is_bar = structure.releases(name) == (HINGED, HINGED) and isinstance(model.axes[name], Line)
            if is_bar and name not in loaded and len(cuts) <= 1:
                self._add_bar(name, cuts[0][0] if cuts else None)
            else:
                self.joints[name] = self._joints_of(name, cuts)
                self._fix_pins(name, loose_pins)
                self._add_pieces(name)

    def piece_at(self, member: str, position: Position) -> int:
        """Return the index of the piece that has a position."""
        passed = [joint for joint in self.joints[member] if self.is_before(member, joint.position, position)]
        return len(passed)

    def is_before(self, member: str, first: Position, second: Position) -> bool:
        if self.model.axes[member].is_at(first.at, second.at):
            return first.rank < second.rank
        return first.at.value < second.at.value

    def acting_on(self, sites: int) -> list[tuple[Constraint, int]]:
        """Return the constraints that act on a free body from outside, each with its sign."""
        if sites not in self._acting:
            signed = ((constraint, constraint.sign_on(sites)) for constraint in self.constraints)
            self._acting[sites] = [(constraint, sign) for constraint, sign in signed if sign]
        return self._acting[sites]

    def reach(self, start: int, blocked: int = 0, *, through_joints: bool = False) -> int:
        """Return the sites that are joined to one without passing `blocked`: rigidly, or through joints and bars."""
        key = (start, blocked, through_joints)
        if key not in self._reached:
            neighbours = self._all_neighbours if through_joints else self._neighbours
            reached = 0
            waiting = start
            while waiting:
                site = waiting & -waiting
                reached |= site
                waiting = (waiting | neighbours[site]) & ~reached & ~blocked
            self._reached[key] = reached
        return self._reached[key]

    @cached_property
    def bodies(self) -> list[int]:
        """The rigid bodies. A joint of a truss is one too."""
        bodies = []
        left = self.everything
        while left:
            bodies.append(self.reach(left & -left))
            left &= ~bodies[-1]
        return bodies

    @cached_property
    def _all_neighbours(self) -> dict[int, int]:
        neighbours = dict(self._neighbours)
        for constraint in self.constraints:
            if constraint.minus:
                neighbours[constraint.plus] |= constraint.minus
                neighbours[constraint.minus] |= constraint.plus
        return neighbours

    def _reactions(self) -> Iterator[Constraint]:
        model = self.model
        numbers = {freed.redundant: index for index, freed in enumerate(self.freed)}
        for node, support in model.structure.supports.items():
            for along in DIRECTIONS[:1] if model.is_shaft else DIRECTIONS:
                if support.restrains(along):
                    yield Constraint(
                        ReactionOf(node, along),
                        model.support_direction(node, along),
                        (model.nodes[node],),
                        self.node_sites[node],
                        redundant=numbers.get(FreedSupport(node, along)),
                    )

    def _add_bar(self, name: str, redundant: int | None) -> None:
        member = self.model.structure.members[name]
        axis = self.model.axes[name]
        sites = (self.node_sites[member.start], self.node_sites[member.end])
        self.bars[name] = Constraint(ForceInBar(name), axis.direction(ZERO), (axis.start, axis.end), *sites, redundant)
        self.constraints.append(self.bars[name])

    def _joints_of(self, name: str, cuts: list[tuple[int, Redundant, Expr]]) -> list[Joint]:
        structure = self.model.structure
        axis = self.model.axes[name]
        ends = (Position(ZERO, -_AT_AN_END), Position(axis.length, _AT_AN_END))
        joints = [
            Joint(position, dict.fromkeys(released))
            for position, released in zip(ends, structure.releases(name), strict=True)
            if released
        ]
        load_places = [load.at for load in structure.loads if isinstance(load, PointLoad) and load.member == name]
        for index, cut, place in cuts:
            assert isinstance(cut, Cut)
            at = axis.snap(place)
            is_before = cut.side == "before" if cut.side else at is axis.length
            position = Position(at, -_AT_A_CUT if is_before else _AT_A_CUT)
            # Releases at one place are one joint, unless a load stands between them.
            has_load = any(axis.is_at(at, ZERO + distance) for distance in load_places)
            for joint in joints:
                if axis.is_at(joint.position.at, at) and (not has_load or joint.position.rank * position.rank > 0):
                    joint.released[cut.force] = index
                    break
            else:
                joints.append(Joint(position, {cut.force: index}))
        return sorted(joints, key=lambda joint: (joint.position.at.value, joint.position.rank))

    def _fix_pins(self, name: str, loose_pins: set[str]) -> None:
        """Make each hinge's pin a part of the first member that meets it, so that it needs no equations of its own."""
        member = self.model.structure.members[name]
        for joint in list(self.joints[name]):
            node = member.start if joint.position.rank < 0 else member.end
            if abs(joint.position.rank) == _AT_AN_END and joint.released == {"moment": None} and node in loose_pins:
                loose_pins.remove(node)
                self.joints[name].remove(joint)

    def _add_pieces(self, name: str) -> None:
        member = self.model.structure.members[name]
        first = self.everything + 1
        pieces = [first << index for index in range(len(self.joints[name]) + 1)]
        self.pieces[name] = pieces
        for piece in pieces:
            self.everything |= piece
            self._neighbours[piece] = 0
        for piece, node in (pieces[0], member.start), (pieces[-1], member.end):
            self._neighbours[piece] |= self.node_sites[node]
            self._neighbours[self.node_sites[node]] |= piece
        for joint, before in zip(self.joints[name], pieces, strict=False):
            at = joint.position.at
            point = self.model.axes[name].point(at)
            for component, direction, redundant in self._components(name, joint):
                subject = ForceAtRelease(name, at, component)
                joint.constraints[component] = Constraint(subject, direction, (point,), before, before << 1, redundant)
            self.constraints += joint.constraints.values()

    def _components(self, name: str, joint: Joint) -> Iterator[tuple[InnerComponent, Vector | None, int | None]]:
        """Yield each force that passes a joint, with its direction on the piece before and its redundant's index."""
        tangent = self.model.axes[name].direction(joint.position.at)
        if joint.released.keys() == HINGED and tangent.x.value and tangent.y.value:
            yield "x", ALONG_X, None
            yield "y", ALONG_Y, None
            forces = RELEASES[2:]
        else:
            forces = RELEASES[:1] if self.model.is_shaft else RELEASES
        directions = {"axial": tangent, "shear": tangent.normal.times(-1), "moment": None}
        for force in forces:
            if force not in joint.released or joint.released[force] is not None:
                yield force, directions[force], joint.released.get(force)


def _is_cut_in(redundant: Redundant, member: str) -> bool:
    return isinstance(redundant, Cut) and redundant.member == member
