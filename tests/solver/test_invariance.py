"""What must hold for any structure, tried on random frames under every kind of load."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature, indeterminacy, solve
from solver.loads import scaled
from solver.model import map_numbers
from tests.solver.random_structures import frames, seeded

SHARES = (0, 0.23, 0.71, 1)


def rotated(x, y, angle):
    point = complex(x, y) * complex(math.cos(angle), math.sin(angle))
    return point.real, point.imag


def section(solution, member, share):
    at = share * solution.structure.axis(member).length
    return (*solution.forces(member, at), *solution.displacement(member, at))


def assert_alike(original, counterpart):
    """Check that `counterpart` gives the same N, V, M and three displacements at shares of each member's length."""
    places = [(member, share) for member in original.structure.members for share in SHARES]
    expected = np.array([section(original, *place) for place in places])
    actual = np.array([counterpart(*place) for place in places])
    for kind in slice(0, 3), slice(3, 6):
        np.testing.assert_allclose(actual[:, kind], expected[:, kind], 0, 1e-8 * np.abs(expected[:, kind]).max())
    assert (actual[:, :3] == 0).tolist() == (expected[:, :3] == 0).tolist()


def stiffness_between(member, first, last):
    return (lambda xi: member.EI(first + xi * (last - first))) if callable(member.EI) else member.EI


def point_forces(structure, load):
    """(point, Fx, Fy, M) that are statically equal to a load. Gauss points, between the kinks of a load per plan."""
    if isinstance(load, NodeLoad):
        yield structure.nodes[load.node], load.Fx, load.Fy, load.M
    elif isinstance(load, PointLoad):
        yield structure.axis(load.member).point(load.at), load.Fx, load.Fy, load.M
    elif isinstance(load, SpreadLoad):
        axis = structure.axis(load.member)
        end = axis.length if load.end is None else load.end
        for first, last in pairwise([load.start, *(at for at in axis.extremes() if load.start < at < end), end]):
            for point, weight in zip(*np.polynomial.legendre.leggauss(60), strict=True):
                at = (first + last + point * (last - first)) / 2
                t = (at - load.start) / (end - load.start)
                cos, sin = axis.direction(at)
                qx, qy, qn, qt = (
                    weight * (last - first) / 2 * (a + t * (b - a)) for a, b in (load.qx, load.qy, load.qn, load.qt)
                )
                qx, qy = (qx * abs(sin), qy * abs(cos)) if load.projected else (qx, qy)
                yield axis.point(at), qx + qt * cos - qn * sin, qy + qt * sin + qn * cos, 0


@seeded
@given(frames)
def test_the_reactions_balance_the_loads(structure):
    solution = solve(structure)
    forces = [force for load in structure.loads for force in point_forces(structure, load)]
    forces += [(structure.nodes[node], *solution.reaction(node)) for node in structure.supports]
    terms = np.array([(fx, fy, couple + x * fy - y * fx) for (x, y), fx, fy, couple in forces])
    assert terms.sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-10 * np.abs(terms).max())


@seeded
@given(frames)
def test_the_shares_of_the_causes_add_up(structure):
    elastic = {name: replace(member, EI=member.EI or 9e3, EA=7e5) for name, member in structure.members.items()}
    structure = replace(structure, members=elastic)
    shares = [solve(structure, cause=cause) for cause in ("load", "temperature", "settlement", "misfit")]
    assert_alike(solve(structure), lambda *place: np.sum([section(share, *place) for share in shares], axis=0))


@seeded
@given(frames, st.floats(-math.pi, math.pi).map(lambda angle: round(angle, 3)), st.integers(-200, 200))
def test_moving_and_turning_changes_nothing(structure, angle, shift):
    # A parabola and a load per plan are tied to the vertical.
    if any(member.parabola for member in structure.members.values()):
        angle = 0
    loads = (
        replace(load, projected=False) if isinstance(load, SpreadLoad) and angle else load for load in structure.loads
    )
    structure = replace(structure, loads=tuple(loads))

    def carried(x, y):
        return rotated(x + shift, y - shift / 3, angle)

    def carried_arc(member):
        return member.arc and replace(member.arc, centre=carried(*member.arc.centre))

    def turned(load):
        if isinstance(load, SpreadLoad):
            qx, qy = zip(*(rotated(x, y, angle) for x, y in zip(load.qx, load.qy, strict=True)), strict=True)
            return replace(load, qx=qx, qy=qy)
        if isinstance(load, Temperature | Misfit):
            return load
        x, y = ("dx", "dy") if isinstance(load, Settlement) else ("Fx", "Fy")
        return replace(load, **dict(zip((x, y), rotated(getattr(load, x), getattr(load, y), angle), strict=True)))

    moved = replace(
        structure,
        nodes={name: carried(*point) for name, point in structure.nodes.items()},
        members={name: replace(member, arc=carried_arc(member)) for name, member in structure.members.items()},
        supports={node: replace(held, angle=held.angle + angle) for node, held in structure.supports.items()},
        loads=tuple(map(turned, structure.loads)),
    )
    solution = solve(moved)

    def turned_back(member, share):
        *forces, x, y, rz = section(solution, member, share)
        return *forces, *rotated(x, y, -angle), rz

    assert_alike(solve(structure), turned_back)
    assert indeterminacy(moved) == indeterminacy(structure)


@seeded
@given(frames)
def test_reversing_the_members_changes_only_the_sign_of_the_moment(structure):
    def mirrored(load):
        if isinstance(load, NodeLoad | Settlement | Misfit):
            return load
        length = structure.axis(load.member).length
        if isinstance(load, PointLoad):
            return replace(load, at=length - load.at)
        if isinstance(load, Temperature):
            return replace(load, top=load.bottom, bottom=load.top)
        qn, qt = ((-last, -first) for first, last in (load.qn, load.qt))
        start = 0 if load.end is None else length - load.end
        return replace(load, qx=load.qx[::-1], qy=load.qy[::-1], qn=qn, qt=qt, start=start, end=length - load.start)

    members = {
        name: replace(
            old,
            start=old.end,
            end=old.start,
            start_release=old.end_release,
            end_release=old.start_release,
            EI=stiffness_between(old, 1, 0),
            arc=old.arc and replace(old.arc, turn={"cw": "ccw", "ccw": "cw"}[old.arc.turn]),
        )
        for name, old in structure.members.items()
    }
    solution = solve(replace(structure, members=members, loads=tuple(map(mirrored, structure.loads))))
    signs = np.array([1, 1, -1, 1, 1, 1])
    assert_alike(solve(structure), lambda member, share: signs * section(solution, member, 1 - share))


@seeded
@given(frames, st.sampled_from([0.5, 0.37, 0.01]))
def test_splitting_a_member_changes_nothing(structure, share):
    name, member = next(iter(structure.members.items()))
    axis = structure.axis(name)
    cut = share * axis.length

    def pieces(load):
        if getattr(load, "member", None) != name:
            yield load
        elif isinstance(load, PointLoad):
            yield load if load.at <= cut else replace(load, member="rest", at=load.at - cut)
        elif isinstance(load, Temperature):
            yield from (load, replace(load, member="rest"))
        elif isinstance(load, Misfit):
            yield from (Misfit(name, load.excess * share), Misfit("rest", load.excess * (1 - share)))
        else:
            first = load.start
            last = axis.length if load.end is None else load.end
            for piece, start, end, origin in (name, first, min(last, cut), 0), ("rest", max(first, cut), last, cut):
                if start < end:
                    keys = ("qx", "qy", "qn", "qt")
                    ramps = {key: tuple(np.interp([start, end], [first, last], getattr(load, key))) for key in keys}
                    yield SpreadLoad(piece, start=start - origin, end=end - origin, projected=load.projected, **ramps)

    at_start, at_end = structure.releases(name)
    run = (axis.point(cut)[0] - axis.x) / (structure.nodes[member.end][0] - axis.x) if member.parabola else 0
    first, rest = (
        replace(
            member,
            EI=stiffness_between(member, *ends),
            parabola=member.parabola and replace(member.parabola, rise=member.parabola.rise * part**2),
        )
        for ends, part in (((0, share), run), ((share, 1), 1 - run))
    )
    halves = {
        name: replace(first, end="Z", bar=False, start_release=at_start, end_release=frozenset()),
        "rest": replace(rest, start="Z", bar=False, start_release=frozenset(), end_release=at_end),
    }
    split = replace(
        structure,
        nodes={**structure.nodes, "Z": axis.point(cut)},
        members={**structure.members, **halves},
        loads=tuple(piece for load in structure.loads for piece in pieces(load)),
    )
    solution = solve(split)

    def on_its_piece(owner, at):
        if owner != name:
            return section(solution, owner, at)
        return section(solution, *((name, at / share) if at < share else ("rest", (at - share) / (1 - share))))

    assert_alike(solve(structure), on_its_piece)
    assert indeterminacy(split) == indeterminacy(structure)


@seeded
@given(frames)
def test_millimetres_give_what_metres_give(structure):
    def times(model, factor):
        return map_numbers(model, lambda value: value * factor)

    def in_millimetres(load):
        if isinstance(load, SpreadLoad):
            return replace(scaled(load, 1e-3), start=1e3 * load.start, end=times(load.end, 1e3))
        if isinstance(load, NodeLoad | PointLoad):
            return replace(load, M=1e3 * load.M, **({"at": 1e3 * load.at} if isinstance(load, PointLoad) else {}))
        if isinstance(load, Settlement):
            return replace(load, dx=1e3 * load.dx, dy=1e3 * load.dy)
        return times(load, 1e3) if isinstance(load, Misfit) else load

    members = {
        name: replace(
            old,
            EI=(lambda xi, old=old: 1e6 * old.EI(xi)) if callable(old.EI) else times(old.EI, 1e6),
            depth=1e3 * old.depth,
            arc=times(old.arc, 1e3),
            parabola=times(old.parabola, 1e3),
        )
        for name, old in structure.members.items()
    }
    supports = {
        node: replace(old, springs={along: k * (1e3 if along == "rz" else 1e-3) for along, k in old.springs.items()})
        for node, old in structure.supports.items()
    }
    loads = tuple(map(in_millimetres, structure.loads))
    solution = solve(
        replace(structure, nodes=times(structure.nodes, 1e3), members=members, supports=supports, loads=loads)
    )
    assert_alike(solve(structure), lambda *place: np.array(section(solution, *place)) / (1, 1, 1e3, 1e3, 1e3, 1))
