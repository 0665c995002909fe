"""Arcs, parabolas and varying EI, against closed forms and against polygons of straight members."""

import math
from dataclasses import replace

import numpy as np
import pytest

from solver import (
    FIXED,
    PIN,
    Arc,
    Misfit,
    ModelError,
    NodeLoad,
    Parabola,
    PointLoad,
    Settlement,
    SpreadLoad,
    Structure,
    Temperature,
    solve,
)
from tests.solver.shapes import EA, EI, GA, L, arch, cantilever, clamped, near, span, structure

R = 4
PI = math.pi


@pytest.mark.parametrize(
    ("load", "thrust"),
    [
        (PointLoad("AB", PI * R / 2, Fy=-10), 10 / PI),
        (PointLoad("AB", PI * R / 6, Fy=-10), 10 / PI * math.sin(PI / 6) ** 2),
        (SpreadLoad("AB", qy=(-3, -3), projected=True), 4 * 3 * R / (3 * PI)),
        (SpreadLoad("AB", qy=(-3, -3)), 3 * R / 2),
        (SpreadLoad("AB", qn=(-3, -3)), 0),
        (Temperature("AB", top=30, bottom=30), 4 * EI * 1e-5 * 30 / (PI * R**2)),
        (Misfit("AB", 0.01), 4 * EI * 0.01 / (PI * R) / (PI * R**2)),
        (Settlement("B", dx=0.01), -2 * EI * 0.01 / (PI * R**3)),
    ],
)
def test_the_thrust_of_a_two_hinged_semicircle(load, thrust):
    assert arch(PIN, PIN, load, alpha=1e-5).reaction("A").x == near(thrust)


def test_an_arch_that_follows_its_line_of_thrust_has_exactly_no_moment():
    pressed = arch(FIXED, FIXED, SpreadLoad("AB", qn=(-3, -3)))
    assert pressed.largest == near((3 * R, 0, 0, 0))
    parabolic = span(FIXED, FIXED, SpreadLoad("AB", qy=(-5, -5), projected=True), parabola=Parabola(rise=2))
    assert parabolic.reaction("A") == near((5 * L**2 / (8 * 2), 5 * L / 2, 0))
    assert parabolic.largest[1:] == (0, 0, 0)


def test_parabolic_arches_with_secant_stiffness():
    shape = Parabola(vertex=(L / 2, 1.5), secant=True)
    [quarter] = structure({"A": (0, 0), "B": (L, 0)}, "AB", {}, parabola=shape).axis("AB").places_at(L / 4)
    load = PointLoad("AB", quarter, Fy=-10)
    k = 0.25
    assert span(PIN, PIN, load, parabola=shape).reaction("A").x == near(5 * 10 * L / (8 * 1.5) * (k - 2 * k**3 + k**4))
    assert span(FIXED, FIXED, load, parabola=shape).reaction("A").x == near(
        15 * 10 * L / (4 * 1.5) * (k * (1 - k)) ** 2
    )


@pytest.mark.parametrize(("nodes", "turn"), [("AB", "cw"), ("BA", "ccw")])
def test_a_thick_arc_is_the_same_whichever_way_it_runs(nodes, turn):
    members = {nodes: {"arc": Arc((0, 0), turn, thick=True), "EA": EA, "GA": GA}}
    bent = solve(structure({"A": (-1, 0), "B": (0, 1)}, members, {"A": FIXED}, NodeLoad("B", Fy=-30)))
    assert bent.translation("B")[1] == near(-PI * 30 / 4 * (1 / EI - 1 / EA + 1.2 / GA))
    assert bent.energy() == near(-30 * bent.translation("B")[1] / 2)


def as_polygon(curved, sides):
    """Straight members with their nodes on the curve; loads go on in proportion to the length of arc."""
    member = curved.members["AB"]
    axis = curved.axis("AB")
    names = ["A", *map(str, range(1, sides)), "B"]
    step = axis.length / sides
    nodes = {name: axis.point(step * index) for index, name in enumerate(names)}
    members = {}
    loads = []
    for index in range(sides):
        stiffness = member.EI((index + 0.5) / sides) if callable(member.EI) else member.EI
        members[str(index)] = replace(
            member, start=names[index], end=names[index + 1], EI=stiffness, arc=None, parabola=None
        )
        for load in curved.loads:
            if isinstance(load, SpreadLoad):
                ramps = {
                    key: tuple(np.interp([index, index + 1], [0, sides], getattr(load, key)))
                    for key in ("qx", "qy", "qn", "qt")
                }
                loads.append(SpreadLoad(str(index), projected=load.projected, **ramps))
            else:
                loads.append(replace(load, member=str(index)))
    return solve(Structure(nodes=nodes, members=members, supports=curved.supports, loads=tuple(loads)))


@pytest.mark.parametrize(
    "shape",
    [
        {"arc": Arc((2, -1), "cw")},
        {"arc": Arc((2, -1), "ccw")},
        {"parabola": Parabola(rise=3)},
        {"EI": lambda xi: EI * math.exp(2 * xi)},
    ],
)
@pytest.mark.parametrize(
    "load",
    [
        SpreadLoad("AB", qx=(2, -5), qy=(-7, 1)),
        SpreadLoad("AB", qx=(2, 5), qy=(-7, -1), projected=True),
        SpreadLoad("AB", qn=(3, -6), qt=(1, 4)),
        Temperature("AB", top=-10, bottom=25),
    ],
)
def test_a_curved_member_is_the_limit_of_polygons(shape, load):
    properties = {"EA": EA, "GA": GA, "alpha": 1e-5, "depth": 0.4} | shape
    curved = structure({"A": (0, 0), "B": (4, 0)}, "AB", {"A": FIXED, "B": PIN}, load, **properties)
    solution = solve(curved)
    length = curved.axis("AB").length
    coarse, fine = (
        np.array([*polygon.reaction("A"), *(1e3 * np.array(polygon.translation(str(sides // 4))))])
        for sides in (48, 96)
        for polygon in [as_polygon(curved, sides)]
    )
    # Richardson's extrapolation. The kink of a load per plan falls inside a side, so it converges less well.
    expected = (4 * fine - coarse) / 3
    actual = [*solution.reaction("A"), *(1e3 * np.array(solution.displacement("AB", length / 4)[:2]))]
    assert actual == pytest.approx(
        expected, abs=(1e-3 if getattr(load, "projected", False) else 1e-5) * np.abs(expected).max()
    )


def test_a_tapered_cantilever():
    tapered = cantilever(NodeLoad("B", Fy=-10), EI=lambda xi: EI * (2 - xi) ** 3)
    assert tapered.translation("B")[1] == near(-10 * L**3 / EI * (math.log(2) - 5 / 8))


def test_a_step_or_a_kink_in_stiffness_is_found_wherever_it_is():
    stepped = cantilever(NodeLoad("B", M=10), EI=lambda xi: EI if xi < 0.3137 else 3 * EI)
    assert stepped.rotation("B") == near(10 * L / EI * (0.3137 + 0.6863 / 3))
    haunched = cantilever(NodeLoad("B", M=10), EI=lambda xi: EI * max(1, 2 - xi / 0.21))
    assert haunched.rotation("B") == near(10 * L / EI * (0.21 * math.log(2) + 0.79))


def test_the_largest_moment_in_an_arch_and_its_ties():
    three_hinged = structure(
        {"A": (-R, 0), "C": (0, R), "B": (R, 0)},
        "AC CB",
        {"A": PIN, "B": PIN},
        NodeLoad("C", Fy=-10),
        hinges="C",
        arc=Arc((0, 0), "cw"),
    )
    tied = solve(three_hinged).largest_moments()
    assert [extreme.member for extreme in tied] == ["AC", "CB"]
    assert (tied[0].moment, tied[0].start) == near((-5 * R * (math.sqrt(2) - 1), PI * R / 4))


def test_rounded_coordinates_still_make_an_arc():
    nodes = {"A": (2, 0), "B": (1.414, 1.414)}
    bent = solve(structure(nodes, "AB", {"A": FIXED}, NodeLoad("B", Fy=-1), arc=Arc((0, 0), "ccw")))
    assert bent.reaction("A") == near((0, 1, 1.414 - 2))


@pytest.mark.parametrize(
    ("properties", "words"),
    [
        ({"arc": Arc((2, 1), "cw")}, "from its centre"),
        ({"arc": Arc((3, 1), "left")}, "none of these: cw, ccw"),
        ({"arc": Arc((3, 0), "cw", thick=True), "EA": 100}, "below EA·r²"),
        ({"parabola": Parabola(rise=0)}, "all but straight"),
        ({"parabola": Parabola(vertex=(2, 3))}, "passes through both ends"),
        ({"EI": lambda xi: EI * (1 - xi)}, "must be above zero"),
    ],
)
def test_an_impossible_shape_is_refused(properties, words):
    with pytest.raises(ModelError, match=words):
        clamped(**properties)
