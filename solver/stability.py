"""Decide whether a structure can move without strain, from the rank of its constraints.

Members that are rigidly joined move as one body, so the matrix has three columns for each body and one row for each
force that a bar, a release or a support carries. Stiffness plays no part.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from solver.arithmetic.round_off import Array
from solver.axes import Point, Straight
from solver.errors import MechanismError, sentence
from solver.loads import Load, NodeLoad
from solver.model import DIRECTIONS, HINGED, RELEASES, Structure, Triple
from solver.motion import Motion, describe_motion

# A singular value below this is zero.
SINGULAR = 1e-9
# Forces grow as one over the least singular value. A small one may only mean a slender structure, so it is refused
# when moving the nodes by SLIP of a member's length could make it zero: a mechanism that rounded coordinates disguise.
SUSPECT = 1e-2
SLIP = 5e-4
# A million times the load is no answer, whatever the reason.
_HOPELESS = 1e-6

_Rows = list[list[float]]
# The index of the rotation among the three movements at a point.
_ROTATION = 2


class _Body(NamedTuple):
    """A rigid body, whose three unknowns start at `column`.

    They are the movement of `centre` and the rotation times `radius`, all of them lengths.
    """

    column: int
    centre: Point
    radius: float

    def movement(self, point: Point, cos: float, sin: float) -> tuple[Triple, Triple, Triple]:
        """Return rows for the movement at a point: along the direction, across it, and the rotation."""
        x = (point[0] - self.centre[0]) / self.radius
        y = (point[1] - self.centre[1]) / self.radius
        return (cos, sin, x * sin - y * cos), (-sin, cos, x * cos + y * sin), (0, 0, 1 / self.radius)

    def at(self, point: Point, motion: Array) -> Triple:
        """Return the global movement of a point, for these values of all the unknowns."""
        x, y, rz = np.array(self.movement(point, 1, 0)) @ motion[self.column : self.column + 3]
        return float(x), float(y), float(rz)


def stable_degree(structure: Structure, loads: Iterable[Load] = ()) -> int:
    """Return the degree of indeterminacy, or raise a `MechanismError`.

    The degree is the number of unknown forces less the rank of the equilibrium equations.
    """
    if structure.kind == "shaft":
        return _shaft_degree(structure)
    if (degree := _clamped_body_degree(structure)) is not None:
        return degree
    kinematics = _Kinematics(structure)
    if not kinematics.is_stable():
        raise kinematics.mechanism_error()
    if kinematics.pins:
        _refuse_couples_on_pins(kinematics.pins, loads)
    return kinematics.surplus


def _refuse_couples_on_pins(pins: set[str], loads: Iterable[Load]) -> None:
    couples: dict[str, list[float]] = {}
    for load in loads:
        if isinstance(load, NodeLoad) and load.node in pins:
            couples.setdefault(load.node, []).append(float(load.M))
    for node, sizes in couples.items():
        if abs(sum(sizes)) > SINGULAR * sum(map(abs, sizes)):
            raise MechanismError(
                sentence(
                    "Node {node} is a hinge, so the couple on it turns it freely: the structure is a mechanism. "
                    "Put the couple on the end of one member.",
                    node=node,
                )
            )


def _group_nodes(nodes: Iterable[str], pairs: Iterable[tuple[str, str]]) -> tuple[dict[str, list[str]], int]:
    """Return for each node the list of those that the pairs join it to, and how many pairs close a contour."""
    group = {node: [node] for node in nodes}
    closed = 0
    for start, end in pairs:
        small = group[start]
        large = group[end]
        if small is large:
            closed += 1
            continue
        if len(small) > len(large):
            small, large = large, small
        large += small
        for node in small:
            group[node] = large
    return group, closed


def _clamped_body_degree(structure: Structure) -> int | None:
    """Return the degree of a single rigid body with a clamp, or None for any other structure.

    This commonest case needs no matrix: the clamp alone gives the body's three columns full rank.
    """
    members = structure.members.values()
    if structure.hinges or any(member.bar or member.start_release or member.end_release for member in members):
        return None
    restraints = [len(support.hold) + len(support.springs) for support in structure.supports.values()]
    _group, closed = _group_nodes(structure.nodes, [(member.start, member.end) for member in members])
    is_one_body = len(members) - closed == len(structure.nodes) - 1
    has_clamp = 3 in restraints
    if is_one_body and has_clamp:
        return sum(restraints) - 3 + 3 * closed
    return None


def _shaft_degree(shaft: Structure) -> int:
    group, closed = _group_nodes(shaft.nodes, ((member.start, member.end) for member in shaft.members.values()))
    held = [node for node, support in shaft.supports.items() if support.restrains("x")]
    for nodes in group.values():
        if not set(held).intersection(nodes):
            raise MechanismError(
                sentence("The shaft is a mechanism: {nodes} can spin about x. Fix one of them.", nodes=", ".join(nodes))
            )
    return closed + len(held) - len({nodes[0] for nodes in group.values()})


class _Kinematics:
    """The structure as rigid bodies and the constraints between them.

    `surplus` is the number of constraints beyond those needed, which in a stable structure is its degree.
    """

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._released = {}
        for name, member in structure.members.items():
            is_at_hinge = member.start in structure.hinges or member.end in structure.hinges
            if is_at_hinge or member.bar or member.start_release or member.end_release:
                self._released[name] = structure.releases(name)
        self.pins = structure.pin_joints() if self._released else set()
        self._bars = {name for name, released in self._released.items() if released == (HINGED, HINGED)}
        self._find_bodies()
        self._links = list(self._constraints())
        self._matrix = np.array([rows[index] for rows, index in self._links], dtype=float).reshape(-1, self._width)
        self.surplus = len(self._matrix) - self._width + 3 * self._closed_contours

    def is_stable(self) -> bool:
        if len(self._matrix) < self._width:
            return False
        least = np.linalg.svd(self._matrix, compute_uv=False)[-1]
        if not _HOPELESS < least < SUSPECT:
            return bool(least >= SUSPECT)
        forces, values, motions = np.linalg.svd(self._matrix, full_matrices=False)
        small = values < SUSPECT
        # A link that is shifted or turned does work on the rotation and the sliding that it leaves free.
        play = np.array([np.abs(rows @ motions[small].T).sum(axis=0) for rows, _index in self._links])
        play[[index == _ROTATION for _rows, index in self._links]] = 0
        return bool(np.all(values[small] > SLIP * (np.abs(forces[:, small]) * play).sum(axis=0)))

    def _find_bodies(self) -> None:
        structure = self._structure
        rigid_joins = (
            (member.start, member.end) for name, member in structure.members.items() if name not in self._released
        )
        group, self._closed_contours = _group_nodes(structure.nodes, rigid_joins)
        heads = {nodes[0]: nodes for nodes in group.values()}
        # A body's key is ("node", its first node) or ("member", the member's name).
        points = {("node", head): [structure.nodes[node] for node in nodes] for head, nodes in heads.items()}
        # A member goes with the node that it is rigidly joined to, or is a body by itself.
        member_keys: dict[str, tuple[str, str]] = {}
        for name, (at_start, at_end) in self._released.items():
            if name in self._bars:
                continue
            member = structure.members[name]
            if at_start and at_end:
                key = "member", name
            else:
                joined = member.end if at_start else member.start
                key = "node", group[joined][0]
            member_keys[name] = key
            points.setdefault(key, []).extend((structure.nodes[member.start], structure.nodes[member.end]))

        bodies = {}
        size = structure.size() if self._released else 0
        for index, (key, body_points) in enumerate(points.items()):
            xs, ys = zip(*body_points, strict=True)
            centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
            radius = math.dist(centre, (min(xs), min(ys))) or size
            bodies[key] = _Body(3 * index, centre, radius)
        self._width = 3 * len(bodies)
        self._of_node = {node: bodies["node", nodes[0]] for node, nodes in group.items()}
        self._of_member = {name: bodies[key] for name, key in member_keys.items()}

    def _rows(self, node: str, direction: Point, body: _Body) -> _Rows:
        """Return the body's `movement` at a node, as rows of the whole matrix."""
        before = [0.0] * body.column
        after = [0.0] * (self._width - body.column - 3)
        return [[*before, *row, *after] for row in body.movement(self._structure.nodes[node], *direction)]

    def _constraints(self) -> Iterator[tuple[_Rows | Array, int]]:
        """Yield the three relative movements at each link, and the index of the one that it prevents."""
        structure = self._structure
        for name, releases in self._released.items():
            member = structure.members[name]
            if name in self._bars:
                chord = Straight.between(structure.nodes[member.start], structure.nodes[member.end]).direction(0)
                start = self._rows(member.start, chord, self._of_node[member.start])[:2]
                end = self._rows(member.end, chord, self._of_node[member.end])[:2]
                yield np.subtract(end, start), 0
                continue
            axis = structure.axis(name)
            for node, at, released in zip((member.start, member.end), (0, axis.length), releases, strict=True):
                if released:
                    member_body = self._of_member[name]
                    node_body = self._of_node[node]
                    direction = axis.direction(at)
                    link = np.subtract(self._rows(node, direction, member_body), self._rows(node, direction, node_body))
                    link[_ROTATION] *= min(member_body.radius, node_body.radius)
                    yield from ((link, index) for index, force in enumerate(RELEASES) if force not in released)
        for node, support in structure.supports.items():
            rows = self._ground_rows(node, support.angle)
            yield from [(rows, index) for index, along in enumerate(DIRECTIONS) if support.restrains(along)]
        # A pin joint has no rotation of its own; one row for each takes that column out of the rank.
        for node in sorted(self.pins):
            yield self._ground_rows(node, 0), _ROTATION

    def _ground_rows(self, node: str, angle: float) -> _Rows:
        """Return rows for the movement of a node against the ground, in axes turned by an angle."""
        body = self._of_node[node]
        rows = self._rows(node, (math.cos(angle), math.sin(angle)), body)
        rows[_ROTATION][body.column + _ROTATION] = 1
        return rows

    def mechanism_error(self) -> MechanismError:
        """Return the error that describes one motion of the structure, and says what to change."""
        square = np.vstack([self._matrix, np.zeros((max(self._width - len(self._matrix), 0), self._width))])
        _, values, vectors = np.linalg.svd(square, full_matrices=False)
        if values[-1] < SINGULAR:
            motions = vectors[values < SINGULAR]
            words = [sentence("The structure is a mechanism: it can move without straining any member.")]
        else:
            motions = vectors[-1:]
            words = [sentence("The structure is so close to a mechanism that its forces would be meaningless.")]
        if len(motions) > 1:
            words.append(sentence("It has {count} independent motions; this is one of them.", count=str(len(motions))))
        # The motion nearest to one plain unknown does not depend on which basis the SVD happened to return.
        unknowns = motions.T @ motions[:, np.argmax(np.round((motions**2).sum(axis=0), 6))]
        motion = self._motion(unknowns / np.abs(unknowns).max())
        words += describe_motion(self._structure, motion)
        if self.surplus >= 0:
            words.append(
                sentence("There are enough supports and members by count, so change where they are or how they point.")
            )
        else:
            words.append(sentence("Add a support or a member, or take out a hinge."))
        return MechanismError(*words, motion=motion.members)

    def _motion(self, unknowns: Array) -> Motion:
        points = self._structure.nodes
        nodes = {node: self._of_node[node].at(point, unknowns) for node, point in points.items()}
        members = {}
        for name, member in self._structure.members.items():
            if name in self._bars:
                x, y, _ = nodes[member.start]
                x_end, y_end, _ = nodes[member.end]
                chord = Straight.between(points[member.start], points[member.end])
                members[name] = x, y, ((y_end - y) * chord.cos - (x_end - x) * chord.sin) / chord.length
            else:
                body = self._of_member.get(name) or self._of_node[member.start]
                members[name] = body.at(points[member.start], unknowns)
        return Motion(nodes, members)
