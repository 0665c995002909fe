"""Sizes that strain floating point. The closed forms are those of the standard tables, or plain statics."""

import math
from itertools import pairwise

import pytest

from solver import FIXED, PIN, ROLLER, Member, Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, solve
from tests.solver.shapes import EA, EI, L, cantilever, clamped, near, portal, structure


def chain(points, supports, *loads, hinges=(), **properties):
    """Nodes are numbered from 0, and each member is named after its start."""
    nodes = {str(index): point for index, point in enumerate(points)}
    members = {start: Member(start, end, EI=EI, **properties) for start, end in pairwise(nodes)}
    return solve(Structure(nodes=nodes, members=members, supports=supports, hinges=frozenset(hinges), loads=loads))


@pytest.mark.parametrize("stiffness", [1e15, 1e20, 1e30])
def test_a_huge_axial_stiffness_gives_the_rigid_answer_and_keeps_its_tiny_strain(stiffness):
    frame = solve(portal((PIN, PIN), SpreadLoad("BC", qy=(-10, -10)), Settlement("D", dy=-0.02), EA=stiffness))
    assert frame.reaction("A") == near((10 * 8**3 * 4 / 12 / (2 * 4**3 / 3 + 4**2 * 8), 40, 0))
    assert frame.translation("B")[1] == near(-40 * 4 / stiffness)


@pytest.mark.parametrize("stiffness", [1e5, 1e15, 1e25])
def test_a_stiff_braced_panel_keeps_a_small_load_while_it_settles(stiffness):
    loads = NodeLoad("B", Fx=0.001), Settlement("D", dy=-0.037)
    nodes = portal((PIN, ROLLER), width=4, height=3).nodes
    panel = solve(structure(nodes, "AB BC CD AD AC BD", {"A": PIN, "D": ROLLER}, *loads, bar=True, EA=stiffness))
    # Force method with AC cut: d11·EA = 17.28 and D1·EA = -10.8 P.
    assert panel.forces("AC", 0).axial == near(0.001 * 10.8 / 17.28)


def test_a_huge_self_stress_does_not_leak_into_the_supports():
    loads = NodeLoad("B", Fx=2), Misfit("AC", -0.003)
    nodes = portal((PIN, ROLLER), width=4, height=3).nodes
    panel = solve(structure(nodes, "AB BC CD AD AC BD", {"A": PIN, "D": ROLLER}, *loads, bar=True, EA=1e18))
    assert panel.reaction("A") == near((-2, -1.5, 0))


def test_a_small_load_survives_beside_a_large_one():
    beam = cantilever(NodeLoad("B", Fx=1e6, Fy=-1e-3), EA=EA)
    assert beam.reaction("A") == near((-1e6, 1e-3, 1e-3 * L))


@pytest.mark.parametrize(
    "loads",
    [
        [NodeLoad("B", Fy=size) for size in (0.1, 0.2, -0.3)],
        [PointLoad("AB", 1.7, Fy=size, M=size) for size in (0.1, 0.2, -0.3)],
        [SpreadLoad("AB", qy=(size, 3 * size), end=2.3) for size in (0.1, 0.2, -0.3)],
        [Settlement("A", dy=size) for size in (0.1, 0.2, -0.3)],
        [SpreadLoad("AB", qx=(0.3, 0.3), qy=(-0.4, -0.4), qn=(0.5, 0.5))],
    ],
)
def test_loads_that_cancel_leave_nothing(loads):
    assert cantilever(*loads, to=(4, 3), EA=EA).largest == (0, 0, 0, 0)


def test_a_force_along_a_sloping_member_does_not_bend_it():
    cos = math.cos(0.7)
    sin = math.sin(0.7)
    beam = clamped(PointLoad("AB", 2, Fx=9 * cos, Fy=9 * sin), to=(L * cos, L * sin))
    assert beam.largest[1:] == (0, 0, 0)


@pytest.mark.parametrize(("metre", "kilonewton"), [(1, 1), (1e3, 1e3), (1e6, 1e-3), (1e-3, 1e6)])
def test_the_units_do_not_matter(metre, kilonewton):
    load = SpreadLoad("BC", qy=(-12 * kilonewton / metre,) * 2)
    frame = solve(portal((FIXED, FIXED), load, width=4 * metre, height=4 * metre, EI=EI * kilonewton * metre**2))
    assert frame.reaction("A").rz == near(-12 * 4**2 / 36 * kilonewton * metre)
    assert frame.translation("B") == (0, 0)


@pytest.mark.parametrize("short", [1e-2, 1e-4, 1e-6])
@pytest.mark.parametrize("stiffness", [EI, None])
def test_a_very_short_member_changes_nothing(short, stiffness):
    nodes = {"A": (0, 0), "B": (2, 0), "C": (2 + short, 0), "D": (L, 0)}
    beam = solve(structure(nodes, "AB BC CD", {"A": FIXED, "D": ROLLER}, NodeLoad("B", Fy=-30), EI=stiffness))
    assert beam.reaction("D").y == near(30 * 2**2 * (3 * L - 2) / (2 * L**3))
    assert beam.forces("BC", 0).shear == near(-30 * 2**2 * (3 * L - 2) / (2 * L**3))


def test_a_cantilever_of_many_members():
    beam = chain([(0.03 * index, 0.04 * index) for index in range(121)], {"0": FIXED}, NodeLoad("120", Fx=4, Fy=-3))
    assert beam.translation("120") == near((4 * L**3 / (3 * EI), -3 * L**3 / (3 * EI)))
    assert beam.forces("57", 0).axial == 0


def test_the_middle_of_a_long_continuous_beam_is_as_if_clamped():
    supports = {str(index): ROLLER for index in range(101)} | {"0": PIN}
    loads = [SpreadLoad(str(index), qy=(-5, -5)) for index in range(100)]
    beam = chain([(L * index, 0) for index in range(101)], supports, *loads)
    assert beam.forces("50", 0) == near((0, 5 * L / 2, -5 * L**2 / 12))
    assert beam.forces("1", 0).moment == near(-5 * L**2 / 12 * (3 - math.sqrt(3)))
    assert beam.rotation("50") == 0


def test_a_long_chain_of_hinged_beams_passes_a_load_from_lever_to_lever():
    supports = {str(index): ROLLER for index in range(1, 80, 2)} | {"0": PIN}
    beam = chain([(index, 0) for index in range(81)], supports, NodeLoad("80", Fy=-7), hinges=map(str, range(2, 80, 2)))
    assert beam.reaction("0").y == near(7)


def test_a_flat_polygon_of_many_sides_is_an_arch_and_no_rounding_slip():
    points = [(index / 5, 4 * 0.5 * index * (100 - index) / 100**2) for index in range(101)]
    arch = chain(points, {"0": PIN, "100": PIN}, *(NodeLoad(str(index), Fy=-1) for index in range(1, 100)))
    assert arch.reaction("0").x == near(5 * 20**2 / (8 * 0.5))
    assert arch.forces("30", 0).moment == 0


@pytest.mark.parametrize("stiffness", [EA, None])
def test_a_long_slender_truss_is_no_mechanism(stiffness):
    panels = 80
    height = 0.25
    nodes = {str(index): (index, height * (index % 2)) for index in range(2 * panels + 1)}
    pairs = [(str(index), str(index + step)) for step in (1, 2) for index in range(len(nodes) - step)]
    members = {f"{start}-{end}": Member(start, end, bar=True, EA=stiffness) for start, end in pairs}
    supports = {"0": PIN, "160": ROLLER}
    truss = solve(Structure(nodes=nodes, members=members, supports=supports, loads=(NodeLoad("80", Fy=-1),)))
    assert truss.forces("79-81", 0) == near((-2 * panels / 4 / height, 0, 0))
