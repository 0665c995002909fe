"""Every kind of force. The closed forms are those of the standard beam tables, or plain statics."""

import math

import pytest

from solver import FIXED, PIN, ROLLER, NodeLoad, PointLoad, SpreadLoad, solve
from tests.solver.shapes import EA, EI, L, cantilever, clamped, near, propped, simple_beam, structure

P = 30
C = 14
q = 5


@pytest.mark.parametrize("a", [0, 1e-3, 2, 3, 5.5, L])
def test_a_force_on_a_simple_beam(a):
    b = L - a
    beam = simple_beam(PointLoad("AB", a, Fy=-P))
    assert (beam.reaction("A").y, beam.reaction("B").y) == near((P * b / L, P * a / L))
    assert beam.forces("AB", a).moment == near(P * a * b / L)
    assert beam.displacement("AB", a).y == near(-P * a**2 * b**2 / (3 * EI * L))
    assert beam.rotation("A") == near(-P * a * b * (L + b) / (6 * EI * L))


@pytest.mark.parametrize("a", [0, 1, 3, 4.5, L])
def test_a_force_on_a_clamped_beam(a):
    b = L - a
    beam = clamped(PointLoad("AB", a, Fy=-P))
    assert beam.reaction("A") == near((0, P * b**2 * (L + 2 * a) / L**3, P * a * b**2 / L**2))
    assert beam.displacement("AB", a).y == near(-P * a**3 * b**3 / (3 * EI * L**3))


@pytest.mark.parametrize("a", [0, 1, 2, 3, L])
def test_a_couple_on_a_clamped_beam(a):
    b = L - a
    beam = clamped(PointLoad("AB", a, M=C))
    assert beam.reaction("A") == near((0, 6 * C * a * b / L**3, C * b * (2 * a - b) / L**2))
    assert beam.reaction("B").rz == near(C * a * (2 * b - a) / L**2)


def test_each_side_of_a_point_load_has_its_own_forces():
    beam = cantilever(PointLoad("AB", 2, Fx=7, Fy=-P, M=C))
    assert beam.forces("AB", 2, "before") == near((7, P, C))
    assert beam.forces("AB", 2, "after") == (0, 0, 0)


def test_a_section_at_a_loaded_end_is_inside_the_member():
    beam = simple_beam(PointLoad("AB", 0, Fy=-P, M=C), PointLoad("AB", L, Fy=-P, M=C))
    assert beam.forces("AB", 0) == near((0, 2 * C / L, -C))
    assert beam.forces("AB", L) == near((0, 2 * C / L, C))


def test_places_that_differ_by_round_off_are_one_place():
    beam = cantilever(PointLoad("AB", 0.1 + 0.2, Fy=-P))
    assert beam.forces("AB", 0.3, "after").shear == 0
    assert beam.forces("AB", L * (1 + 1e-15)) == (0, 0, 0)


def hinged_beam(*loads):
    nodes = {"A": (0, 0), "B": (2, 0), "C": (6, 0)}
    return solve(structure(nodes, "AB BC", {"A": FIXED, "C": ROLLER}, *loads, hinges="B"))


@pytest.mark.parametrize("load", [NodeLoad("B", Fy=-P), PointLoad("AB", 2, Fy=-P), PointLoad("BC", 0, Fy=-P)])
def test_a_force_on_a_hinge_acts_alike_from_either_side(load):
    beam = hinged_beam(load)
    assert beam.reaction("A") == near((0, P, 2 * P))
    assert beam.reaction("C") == (0, 0, 0)
    assert beam.relative_rotation("B", "AB", "BC") == near(P * 2**3 / (3 * EI) / 4 + P * 2**2 / (2 * EI))


def test_a_couple_beside_a_hinge_acts_on_its_own_member():
    assert hinged_beam(PointLoad("AB", 2, M=C)).reaction("A") == near((0, 0, -C))
    assert hinged_beam(PointLoad("BC", 0, M=C)).reaction("A") == near((0, C / 4, C / 2))


def test_a_uniform_load():
    load = SpreadLoad("AB", qy=(-q, -q))
    assert simple_beam(load).displacement("AB", L / 2) == near((0, -5 * q * L**4 / (384 * EI), 0))
    assert cantilever(load).displacement("AB", L) == near((0, -q * L**4 / (8 * EI), -q * L**3 / (6 * EI)))
    assert propped(load).reaction("A") == near((0, 5 * q * L / 8, q * L**2 / 8))
    assert clamped(load).forces("AB", L / 2) == near((0, 0, q * L**2 / 24))


def test_a_triangular_load():
    load = SpreadLoad("AB", qy=(0, -q))
    assert clamped(load).reaction("A") == near((0, 3 * q * L / 20, q * L**2 / 30))
    assert cantilever(load).translation("B") == near((0, -11 * q * L**4 / (120 * EI)))
    assert simple_beam(load).moment_peaks("AB") == near([L / math.sqrt(3)])
    assert simple_beam(load).largest.moment == near(q * L**2 / (9 * math.sqrt(3)))


def test_a_load_on_half_of_a_clamped_beam():
    beam = clamped(SpreadLoad("AB", qy=(-q, -q), end=L / 2))
    assert (beam.reaction("A").rz, beam.reaction("B").rz) == near((11 * q * L**2 / 192, -5 * q * L**2 / 192))


@pytest.mark.parametrize("width", [3, 1e-2, 2**-20])
def test_a_partial_trapezoid_however_short(width):
    beam = cantilever(SpreadLoad("AB", qy=(-2, -7), start=1, end=1 + width))
    # Three Gauss points integrate the load times the cubic influence line a²(3L - a)/6EI exactly.
    points = [(0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18)]
    forces = [(1 + t * width, (2 + 5 * t) * share * width) for t, share in points]
    assert beam.reaction("A") == near((0, 4.5 * width, sum(a * force for a, force in forces)))
    assert beam.translation("B")[1] == near(-sum(force * a**2 * (3 * L - a) for a, force in forces) / (6 * EI))
    assert beam.forces("AB", 5) == (0, 0, 0)


@pytest.mark.parametrize(
    ("load", "resultant"),
    [
        ({"qx": (q, q)}, (5 * q, 0)),
        ({"qy": (q, q)}, (0, 5 * q)),
        ({"qn": (q, q)}, (-3 * q, 4 * q)),
        ({"qt": (q, q)}, (4 * q, 3 * q)),
        ({"qx": (q, q), "projected": True}, (3 * q, 0)),
        ({"qy": (q, q), "projected": True}, (0, 4 * q)),
    ],
)
def test_each_direction_of_a_load_on_a_sloping_member(load, resultant):
    x, y = resultant
    assert cantilever(SpreadLoad("AB", **load), to=(4, 3)).reaction("A") == near((-x, -y, 1.5 * x - 2 * y))


def test_a_projected_load_keeps_its_sign_on_a_member_that_runs_down_and_left():
    beam = cantilever(SpreadLoad("AB", qx=(2, 2), qy=(-q, -q), projected=True), to=(-4, -3))
    assert beam.reaction("A")[:2] == near((-6, 4 * q))


def test_a_load_along_a_member_stretches_it():
    assert cantilever(SpreadLoad("AB", qt=(0, q)), EA=EA).translation("B") == near((q * L**2 / (3 * EA), 0))
    assert clamped(SpreadLoad("AB", qt=(0, q)), EA=EA).forces("AB", 0) == near((q * L / 6, 0, 0))


def test_a_load_on_a_bar_bends_it_as_a_simple_beam():
    bar = clamped(SpreadLoad("AB", qy=(-q, -q)), bar=True)
    assert bar.forces("AB", L / 2).moment == near(q * L**2 / 8)
    assert bar.reaction("A") == near((0, q * L / 2, 0))


def test_a_load_on_a_support_goes_straight_into_it():
    beam = simple_beam(NodeLoad("A", Fx=3, Fy=-P))
    assert beam.reaction("A") == near((-3, P, 0))
    assert beam.largest == near((P, 0, 0, 0))


def test_three_equal_spans_follow_the_three_moment_equation():
    nodes = {name: (L * index, 0) for index, name in enumerate("ABCD")}
    loads = [SpreadLoad(name, qy=(-q, -q)) for name in ("AB", "BC", "CD")]
    beam = solve(structure(nodes, "AB BC CD", dict.fromkeys("BCD", ROLLER) | {"A": PIN}, *loads))
    assert [beam.reaction(node).y for node in nodes] == near([share * q * L for share in (0.4, 1.1, 1.1, 0.4)])
