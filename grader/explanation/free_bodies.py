"""The parts that a cut sets free, the forces that act on them, and the sums of those forces."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, assert_never

import numpy as np

from grader.explanation.arithmetic import Term, product
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.arithmetic.round_off import net
from solver.axes import Point, turned
from solver.loads import Load
from solver.model import DIRECTIONS, Direction

_GAUSS_POINTS = 40

# Nodes and members, as ("node", name) and ("member", name), since the two may share a name.
FreeBody = set[tuple[str, str]]


class Force(NamedTuple):
    """A force and a couple that stand for a load or a reaction, and the node or the member that they act on."""

    owner: tuple[str, str]
    point: Point
    x: float
    y: float
    couple: float

    @property
    def is_zero(self) -> bool:
        return not (self.x or self.y or self.couple)

    def component(self, along: Direction) -> float:
        return (self.x, self.y, self.couple)[DIRECTIONS.index(along)]


def load_resultants(structure: Structure, loads: Iterable[Load]) -> Iterator[Force]:
    """Yield the resultant of each load that is a force or a couple."""
    for load in loads:
        match load:
            case NodeLoad():
                yield Force(("node", load.node), structure.nodes[load.node], load.Fx, load.Fy, load.M)
            case PointLoad():
                point = structure.axis(load.member).point(load.at)
                yield Force(("member", load.member), point, load.Fx, load.Fy, load.M)
            case SpreadLoad():
                yield _resultant(structure, load)
            case Temperature() | Misfit() | Settlement():
                pass
            case _:
                assert_never(load)


def _resultant(structure: Structure, load: SpreadLoad) -> Force:
    """Return a spread load as a horizontal and a vertical force, each on its own line of action.

    A component that adds up to nothing leaves a couple.
    """
    pieces = list(_point_forces(structure, load))
    x = net(*(piece.x for piece in pieces))
    y = net(*(piece.y for piece in pieces))
    moment_of_x = net(*(piece.point[1] * piece.x for piece in pieces))
    moment_of_y = net(*(piece.point[0] * piece.y for piece in pieces))
    point_x: float = 0
    point_y: float = 0
    couple: float = 0
    if y:
        point_x = moment_of_y / y
    else:
        couple = moment_of_y
    if x:
        point_y = moment_of_x / x
    else:
        couple -= moment_of_x
    return Force(("member", load.member), (point_x, point_y), x, y, couple)


def _point_forces(structure: Structure, load: SpreadLoad) -> Iterator[Force]:
    """Yield a spread load as forces at Gauss points, stretch by stretch between the extremes of the axis."""
    axis = structure.axis(load.member)
    end = axis.length if load.end is None else load.end
    extremes = [at for at in axis.extremes() if load.start < at < end]
    for first, last in pairwise([load.start, *extremes, end]):
        if last <= first:
            continue
        places, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
        for place, weight in zip(places.tolist(), weights.tolist(), strict=True):
            at = (first + last + place * (last - first)) / 2
            share = (at - load.start) / (end - load.start)
            cos, sin = axis.direction(at)
            ds = weight * (last - first) / 2
            qx, qy, qn, qt = (ds * (q0 + share * (q1 - q0)) for q0, q1 in (load.qx, load.qy, load.qn, load.qt))
            if load.projected:
                qx *= abs(sin)
                qy *= abs(cos)
            local_x, local_y = turned(qt, qn, cos, sin)
            yield Force(("member", load.member), axis.point(at), qx + local_x, qy + local_y, 0)


def balance(forces: Iterable[Force], along: Direction, pole: Point) -> list[Term]:
    """Return the non-zero terms of the sum of the forces along x or y, or of their moments about `pole`."""
    terms = []
    for force in forces:
        if along != "rz":
            terms.append(Term("", force.component(along)))
            continue
        run = net(force.point[0], -pole[0])
        rise = net(pole[1], -force.point[1])
        terms.append(Term(product(force.y, run), force.y * run))
        terms.append(Term(product(force.x, rise), force.x * rise))
        terms.append(Term("", force.couple))
    return [term for term in terms if term.value]


def side_of(structure: Structure, member: str, node: str) -> FreeBody:
    """Return a member, and all that can be reached from one of its nodes without passing along it."""
    reached = {("member", member)}
    waiting = [node]
    while waiting:
        here = waiting.pop()
        reached.add(("node", here))
        for name, other in structure.members.items():
            if here in (other.start, other.end) and ("member", name) not in reached:
                reached.add(("member", name))
                waiting.append(other.end if here == other.start else other.start)
    return reached


def free_bodies_at_hinges(structure: Structure) -> Iterator[tuple[str, FreeBody]]:
    """Yield the node of each hinged member end whose cut parts the structure in two, and the member's side of it."""
    for name, member in structure.members.items():
        ends = member.start, member.end
        for node, far_node, released in zip(ends, reversed(ends), structure.releases(name), strict=True):
            if "moment" not in released:
                continue
            side = side_of(structure, name, far_node)
            if ("node", node) not in side:
                yield node, side
