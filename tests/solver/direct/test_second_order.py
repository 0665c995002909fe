"""Beam-columns and buckling. The closed forms are those of Timoshenko and Gere, Theory of Elastic Stability."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import jv

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Arc,
    BuckledError,
    Freedom,
    NodeLoad,
    PointLoad,
    SolverError,
    SpreadLoad,
    Support,
    Temperature,
    arc_diagram,
    buckling,
    flexibility_matrix,
    solve,
)
from solver.force_method import Cut, ForceMethod, FreedSupport, cross_check, cross_check_buckling
from tests.solver.shapes import EA, EI, GA, L, near, portal, structure

EULER = math.pi**2 * EI / L**2
SLIDING = Support(frozenset({"y", "rz"}))


def column(start, end, force, *loads, **properties):
    """AB along x, under `force` in compression."""
    supports = {node: support for node, support in {"A": start, "B": end}.items() if support}
    built = structure({"A": (0, 0), "B": (L, 0)}, "AB", supports, NodeLoad("B", Fx=-force), *loads, **properties)
    return replace(built, analysis="second_order")


@pytest.mark.parametrize("force", [1e-3 * EULER, 0.5 * EULER, 0.999 * EULER, -EULER, -1e3 * EULER, -1e4 * EULER])
def test_a_pinned_span_under_a_spread_and_a_point_load(force):
    k = complex(force / EI) ** 0.5
    bent = solve(column(PIN, ROLLER, force, SpreadLoad("AB", qy=(-5, -5)), PointLoad("AB", L / 2, Fy=-8)))
    moment = (5 / k**2 * (1 / np.cos(k * L / 2) - 1) + 8 / (2 * k) * np.tan(k * L / 2)).real
    assert bent.forces("AB", L / 2).moment == near(moment)
    assert bent.displacement("AB", L / 2).y == near(-(moment - 5 * L**2 / 8 - 8 * L / 4) / force)
    shear = (5 / k * np.tan(k * L / 2) + 4 / np.cos(k * L / 2)).real
    assert (bent.forces("AB", 0).shear, bent.forces("AB", L).shear) == near((shear, -shear))


def test_a_temperature_gradient_is_magnified_too():
    u = math.pi / 2 * 0.6**0.5
    bent = solve(column(PIN, ROLLER, 0.6 * EULER, Temperature("AB", top=0, bottom=20), alpha=1e-5, depth=0.4))
    assert bent.forces("AB", L / 2).moment == near(EI * 1e-5 * 20 / 0.4 * (1 / math.cos(u) - 1))


def test_the_largest_moment_under_one_end_couple_lies_inside_the_span():
    angle = math.pi * 0.7**0.5
    [peak] = solve(column(PIN, ROLLER, 0.7 * EULER, NodeLoad("B", M=10))).largest_moments("AB")
    assert (peak.moment, peak.start) == near((10 / math.sin(angle), math.pi / 2 * L / angle))


@pytest.mark.parametrize(
    ("start", "end", "properties", "critical"),
    [
        (PIN, ROLLER, {}, EULER),
        (FIXED, None, {}, EULER / 4),
        (FIXED, SLIDING, {}, 4 * EULER),
        (FIXED, ROLLER, {}, brentq(lambda u: math.tan(u) - u, 4.4, 4.6, xtol=1e-15) ** 2 * EI / L**2),
        (PIN, ROLLER, {"bar": True, "EA": EA}, EULER),
        (PIN, ROLLER, {"GA": GA}, EULER / (1 + 1.2 * EULER / GA)),
        (PIN, Support(springs={"y": 50}), {"EI": None}, 50 * L),
        (Support(PIN.hold, springs={"rz": 900}), None, {"EI": None}, 900 / L),
        (PIN, ROLLER, {"EI": lambda xi: EI * (1 + xi) ** 4}, 4 * EULER),
    ],
)
def test_critical_forces(start, end, properties, critical):
    strut = column(start, end, 10, **properties)
    assert buckling(strut).factor == near(critical / 10)
    assert cross_check_buckling(strut) < 1e-6


def test_a_column_under_its_own_weight():
    root = brentq(lambda z: jv(-1 / 3, z), 1, 2.5, xtol=1e-15)
    assert buckling(column(FIXED, None, 0, SpreadLoad("AB", qx=(-1, -1)))).factor == near((1.5 * root) ** 2 * EI / L**3)


def test_a_portal_sways():
    frame = portal((PIN, PIN), NodeLoad("B", Fy=-1), NodeLoad("C", Fy=-1), width=8, height=4)
    root = brentq(lambda u: u * math.tan(u) - 6 * 4 / 8, 0.5, 1.5, xtol=1e-15)
    factor, shape = buckling(frame)
    assert factor == near(root**2 * EI / 4**2)
    assert shape.translation("B")[0] == near(shape.translation("C")[0]) != 0


def test_a_leaning_bar_loads_the_column_that_holds_it():
    members = {"AB": {}, "BC": {"bar": True, "EI": None}, "CD": {"bar": True, "EI": None}}
    frame = structure(
        portal((FIXED, PIN)).nodes, members, {"A": FIXED, "D": PIN}, NodeLoad("B", Fx=2), NodeLoad("C", Fy=-900)
    )
    assert solve(replace(frame, analysis="second_order")).translation("B")[0] == near(2 / (3 * EI / 4**3 - 900 / 4))


def test_a_ring_under_a_pressure_that_keeps_its_direction():
    nodes = {"A": (-2, 0), "B": (0, 2), "C": (2, 0), "D": (0, -2)}
    names = "AB BC CD DA"
    guides = {node: Support(frozenset({"rz", "y" if node in "AC" else "x"})) for node in nodes}
    ring = structure(
        nodes, names, guides, *(SpreadLoad(name, qn=(-1, -1)) for name in names.split()), arc=Arc((0, 0), "cw")
    )
    assert buckling(ring).factor == near(4 * EI / 2**3)


def test_past_the_critical_force_there_is_no_answer():
    for force in EULER, 1.01 * EULER, 4.5 * EULER, 1e4 * EULER:
        with pytest.raises(BuckledError, match=f"{EULER / force:.4g} times"):
            solve(column(PIN, ROLLER, force, SpreadLoad("AB", qy=(-1, -1))))


@pytest.mark.parametrize("strut", [column(PIN, ROLLER, -10), column(PIN, ROLLER, 0), column(PIN, ROLLER, 10, EI=None)])
def test_what_cannot_buckle_has_no_critical_factor(strut):
    with pytest.raises(SolverError, match="No factor"):
        buckling(strut)


def test_unit_loads_and_the_force_method_feel_the_axial_force():
    u = math.pi * 0.8**0.5
    strut = column(FIXED, ROLLER, 0.8 * EULER, SpreadLoad("AB", qy=(-5, -5)))
    near_end = L / (3 * EI) * 3 / u * (1 / u - 1 / math.tan(u))
    end_slope = 5 * L**3 / (24 * EI) * 3 * (math.tan(u / 2) - u / 2) / (u / 2) ** 3
    method = ForceMethod(strut, [Cut("AB", 0, "moment")])
    assert (*method.flexibility[0], *method.load_displacements) == near((near_end, end_slope))
    assert (method.values[0], solve(strut).forces("AB", 0).moment) == near((-end_slope / near_end,) * 2)
    assert flexibility_matrix(column(PIN, ROLLER, 0.8 * EULER), [Freedom("A", "rz")])[0][0] == near(near_end)
    # This primary system has buckled, but the real one has not.
    assert ForceMethod(strut, [FreedSupport("B", "y")]).values[0] == near(solve(strut).reaction("B").y)
    assert cross_check(solve(strut)) < 1e-6


def test_the_arc_diagram_has_its_centre_at_q_over_alpha_squared():
    strut = column(PIN, ROLLER, 0.5 * EULER, SpreadLoad("AB", qy=(-5, -5)), PointLoad("AB", 2, M=7))
    first, second = arc_diagram(strut)
    assert (first.alpha, first.centre, second.centre) == near((math.pi / L * 0.5**0.5, *[-5 * EI / (0.5 * EULER)] * 2))
    assert np.subtract(second.points[0], first.points[-1]) == pytest.approx([0, -7], abs=1e-9)
    assert arc_diagram(column(PIN, ROLLER, -EULER, SpreadLoad("AB", qy=(-5, -5))))[0].centre is None
