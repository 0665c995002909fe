"""Shear strain, rigid members, releases, springs and skew supports. The closed forms come from the force method."""

import math

import pytest

from solver import FIXED, PIN, ROLLER, NodeLoad, PointLoad, Settlement, SolverError, SpreadLoad, Support, solve
from tests.solver.shapes import EA, EI, GA, L, cantilever, clamped, near, portal, propped, simple_beam, span, structure

P = 30
C = 14
q = 5
UNIFORM = SpreadLoad("AB", qy=(-q, -q))
SHEAR = 1.2 / GA


def test_shear_strain_adds_to_the_deflection_but_turns_no_section():
    tip = cantilever(NodeLoad("B", Fy=-P), GA=GA, eta=2).displacement("AB", L)
    assert tip == near((0, -P * L**3 / (3 * EI) - 2 * P * L / GA, -P * L**2 / (2 * EI)))
    middle = simple_beam(UNIFORM, GA=GA).displacement("AB", L / 2)
    assert middle.y == near(-5 * q * L**4 / (384 * EI) - SHEAR * q * L**2 / 8)


def test_a_couple_alone_causes_no_shear_strain():
    assert cantilever(PointLoad("AB", 2, M=C), GA=GA).displacement("AB", 5).y == near(C * 2 * (5 - 1) / EI)


@pytest.mark.parametrize("a", [0, 2, L])
def test_the_reactions_of_a_couple_shear_a_simple_beam(a):
    bending = C * (3 * (L - a) ** 2 - L**2) / (6 * EI * L)
    assert simple_beam(PointLoad("AB", a, M=C), GA=GA).rotation("A") == near(bending + SHEAR * C / L)


@pytest.mark.parametrize(
    ("load", "free_tip"),
    [
        (UNIFORM, -q * L**4 / (8 * EI) - SHEAR * q * L**2 / 2),
        (PointLoad("AB", 2, Fy=-P), -P * 4 * (3 * L - 2) / (6 * EI) - SHEAR * P * 2),
        (PointLoad("AB", 2, M=C), C * 2 * (L - 1) / EI),
        (SpreadLoad("AB", qy=(-q, -q), end=2), -q * 8 * (4 * L - 2) / (24 * EI) - SHEAR * q * 2),
        (Settlement("A", dy=-0.01), -0.01),
    ],
)
def test_shear_strain_changes_the_force_in_a_prop(load, free_tip):
    assert propped(load, GA=GA).reaction("B").y == near(-free_tip / (L**3 / (3 * EI) + SHEAR * L))


def test_a_beam_that_only_shears():
    beam = clamped(PointLoad("AB", 2, Fy=-P), EI=None, GA=GA)
    assert beam.displacement("AB", 2) == near((0, -SHEAR * P * 2 * 4 / L, 0))


def test_a_rigid_girder_halves_the_sway_moment_between_the_ends_of_its_columns():
    nodes = portal((FIXED, FIXED)).nodes
    members = {"AB": {}, "BC": {"EI": None}, "CD": {}}
    frame = solve(structure(nodes, members, {"A": FIXED, "D": FIXED}, NodeLoad("B", Fx=P)))
    assert frame.displacement("BC", 3) == near((P * 4**3 / (24 * EI), 0, 0))
    assert frame.reaction("A").rz == near(P)


def test_a_rigid_beam_shares_its_load_between_bars_by_their_distance_from_the_pivot():
    nodes = {"A": (0, 0), "B": (2, 0), "C": (4, 0), "D": (2, 3), "E": (4, 3)}
    bar = {"bar": True, "EA": EA}
    members = {"AB": {}, "BC": {}, "BD": bar, "CE": bar}
    hung = solve(structure(nodes, members, dict.fromkeys("ADE", PIN), NodeLoad("C", Fy=-P), EI=None))
    assert (hung.forces("BD", 0).axial, hung.forces("CE", 0).axial) == near((0.4 * P, 0.8 * P))


def test_open_axial_forces_are_the_limit_of_equal_large_stiffness():
    beam = clamped(PointLoad("AB", 2, Fx=P))
    assert (beam.forces("AB", 0).axial, beam.forces("AB", L).axial) == near((2 * P / 3, -P / 3))
    nodes = {"A": (0, 0), "B": (-3, 4), "C": (0, 4), "D": (3, 4)}
    truss = solve(structure(nodes, "AB AC AD", dict.fromkeys("BCD", PIN), NodeLoad("A", Fy=-P), bar=True))
    assert truss.forces("AC", 0).axial == near(P / (1 + 2 * 0.8**3))
    assert truss.translation("A") == (0, 0)


def test_open_moments_are_the_limit_of_equal_large_stiffness():
    assert propped(UNIFORM, EI=None).reaction("B").y == near(3 * q * L / 8)


def test_a_rigid_member_takes_all_the_force_from_an_elastic_one():
    nodes = {"A": (0, 0), "B": (2, 0), "C": (6, 0)}
    bar = solve(structure(nodes, {"AB": {"EA": 1e15}, "BC": {}}, {"A": FIXED, "C": FIXED}, NodeLoad("B", Fx=P)))
    assert (bar.forces("AB", 0).axial, bar.forces("BC", 0).axial) == near((0, -P))


def test_a_moment_release_makes_a_clamp_a_pin():
    beam = clamped(UNIFORM, end_release=frozenset({"moment"}))
    assert beam.reaction("B") == near((0, 3 * q * L / 8, 0))
    assert beam.displacement("AB", L).rz == near(q * L**3 / (48 * EI))


def test_a_shear_release_makes_half_of_a_clamped_beam():
    beam = clamped(UNIFORM, end_release=frozenset({"shear"}))
    assert beam.forces("AB", L) == near((0, 0, q * L**2 / 6))
    assert beam.displacement("AB", L) == near((0, -q * L**4 / (24 * EI), 0))
    assert beam.translation("B") == (0, 0)


def test_an_axial_release_sends_the_load_to_the_other_end():
    beam = clamped(PointLoad("AB", 2, Fx=P), EA=EA, start_release=frozenset({"axial"}))
    assert (beam.reaction("A").x, beam.reaction("B").x) == near((0, -P))
    assert beam.displacement("AB", 0).x == near(P * 4 / EA)


def test_a_spring_prop_takes_its_share():
    spring = Support(springs={"y": 500})
    flexibility = L**3 / (3 * EI) + 1 / 500
    beam = span(FIXED, spring, UNIFORM)
    assert beam.reaction("B").y == near(q * L**4 / (8 * EI) / flexibility)
    assert span(FIXED, spring, Settlement("B", dy=-0.01)).reaction("B").y == near(-0.01 / flexibility)


def test_an_elastic_clamp_takes_less_than_a_rigid_one():
    beam = span(Support(PIN.hold, springs={"rz": 6000}), ROLLER, UNIFORM)
    moment = q * L**2 / 8 / (1 + 3 * EI / (6000 * L))
    assert (beam.reaction("A").rz, beam.rotation("A")) == near((moment, -moment / 6000))


@pytest.mark.parametrize("degrees", [30, -45, 180 + 30])
def test_a_skew_roller_pushes_along_its_own_axis(degrees):
    slope = math.tan(math.radians(degrees))
    beam = span(PIN, Support(ROLLER.hold, angle=math.radians(degrees)), UNIFORM, EA=EA)
    assert beam.reaction("B") == near((-slope * q * L / 2, q * L / 2, 0))
    slide = -slope * q * L**2 / (2 * EA)
    assert beam.translation("B") == near((slide, slide * slope))


def test_a_skew_roller_passes_on_only_the_movement_across_its_track():
    beam = span(PIN, Support(ROLLER.hold, angle=math.atan2(3, 4)), Settlement("B", dx=0.004))
    assert beam.translation("B") == near((0, -0.003))


def test_a_roller_turned_by_a_right_angle_holds_x_alone():
    column = span(PIN, Support(ROLLER.hold, angle=math.pi / 2), NodeLoad("B", Fx=P), to=(0, 4), EA=EA)
    assert column.reaction("B") == near((-P, 0, 0))
    assert column.largest[1:] == (0, 0, 0)


def test_the_rotation_of_a_hinge_must_name_a_member():
    with pytest.raises(SolverError, match=r"B is a hinge.*AB, BC"):
        solve(portal((PIN, PIN), hinges="B")).rotation("B")
