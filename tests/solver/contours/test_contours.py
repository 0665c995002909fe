"""Umansky's methods, against closed forms and against `solve`."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from scipy.spatial.transform import Rotation

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Arc,
    MechanismError,
    Member,
    NodeLoad,
    RigidConflictError,
    SolverError,
    SpreadLoad,
    Structure,
    Support,
    Temperature,
    solve,
)
from solver.contours import Contour, FictitiousLoad, close_contour, core, core_point, elastic_centre, foci, resultant
from solver.force_method import Cut
from tests.solver.random_structures import (
    random_redundants,
    randoms,
    seeded,
    with_member_loads,
    with_shapes,
    with_simple_loads,
)
from tests.solver.shapes import EA, EI, GA, L, near, portal, structure


def a_contour(random):
    """A chain or a ring, with members that run either way, and at times a hinge, a slide or an elastic clamp."""
    nodes = dict(zip("ABCDE", [(0, 0), (-1, 3), (3, 5), (7, 4), (6, 1)], strict=True))
    is_ring = random.random() < 0.4
    members = {}
    pairs = ["AB", "BC", "CD", "DE"]
    if is_ring:
        pairs.append("EA")
    for pair in pairs:
        release = frozenset(random.choice([()] * 12 + [("moment",), ("shear",), ("axial",)]))
        members[pair] = Member(
            *random.sample(pair, 2), EI=random.choice([EI, 3 * EI]), start_release=release, alpha=1e-5, depth=0.4
        )
    ends = [FIXED, FIXED, PIN, Support(PIN.hold, springs={"rz": 4000}), Support(frozenset({"y", "rz"}), angle=0.4)]
    supports = {"A": PIN, "D": ROLLER} if is_ring else {"A": random.choice(ends), "E": random.choice(ends)}
    bare = with_shapes(random, Structure(nodes=nodes, members=members, supports=supports))
    return with_member_loads(random, with_simple_loads(random, bare))


@seeded
@given(randoms)
def test_the_eccentric_compression_formula_gives_the_true_moments(random):
    frame = a_contour(random)
    try:
        solution = solve(frame)
    except SolverError:
        assume(False)
    contour = Contour(frame, random_redundants(random, frame))
    places = [(name, share * frame.axis(name).length) for name in frame.members for share in (0, 0.4, 1)]
    expected = [solution.forces(*place).moment for place in places]
    assert [contour.moment(*place).total for place in places] == pytest.approx(
        expected, abs=1e-8 * solution.largest.moment
    )


def test_the_fictitious_load_of_a_portal_on_three_hinges():
    frame = portal((FIXED, FIXED), SpreadLoad("BC", qy=(-10, -10)))
    contour = Contour(frame, [Cut("BC", 0, "moment"), Cut("BC", 8, "moment"), Cut("AB", 0, "moment")])
    theta = 10 * 8**3 / (12 * EI)
    # The elastic centre is 1 m below the girder.
    assert (contour.resultant().rotation[2], *contour.resultant().shift[:2]) == near((theta, theta * 1, 0))


def test_the_fictitious_reactions_of_a_three_hinged_frame_are_its_kinks():
    loads = SpreadLoad("BC", qy=(-10, -4)), Temperature("AB", top=5, bottom=30)
    frame = portal((PIN, PIN), *loads, hinges="C", EA=EA, GA=GA, alpha=1e-5, depth=0.3)
    contour = Contour(frame)
    solution = solve(frame)
    kinks = close_contour([*contour.fictitious_loads.values(), *contour.support_loads.values()], contour.freedoms)
    assert kinks == near((solution.rotation("A"), solution.relative_rotation("C", "BC", "CD"), -solution.rotation("D")))


def test_the_six_conditions_in_space_match_small_finite_rotations():
    source = np.random.default_rng(5)
    points, turns, shifts = source.uniform(-3, 3, (3, 5, 3))
    pole = np.array([1.0, -2.0, 0.5])
    small = 1e-7
    moved = pole
    turned = Rotation.identity()
    for point, turn, shift in zip(points[::-1], turns[::-1], shifts[::-1], strict=True):
        rotation = Rotation.from_rotvec(small * turn)
        moved = point + rotation.apply(moved - point) + small * shift
        turned = rotation * turned
    loads = [
        FictitiousLoad(tuple(p), rotation=tuple(r), shift=tuple(s))
        for p, r, s in zip(points, turns, shifts, strict=True)
    ]
    gap = resultant(loads, tuple(pole))
    assert gap.shift == pytest.approx((moved - pole) / small, abs=1e-4)
    assert gap.rotation == pytest.approx(turned.as_rotvec() / small, abs=1e-4)
    hinges = [FictitiousLoad(tuple(p), rotation=tuple(r)) for p, r in source.uniform(-3, 3, (6, 2, 3))]
    closing = [
        replace(hinge, rotation=tuple(np.multiply(hinge.rotation, size)))
        for hinge, size in zip(hinges, close_contour(loads, hinges), strict=True)
    ]
    assert resultant(loads + closing) == FictitiousLoad((0, 0, 0))
    with pytest.raises(RigidConflictError):
        close_contour(loads, hinges[:5])
    with pytest.raises(MechanismError):
        close_contour(loads, [*hinges, hinges[0]])


def test_the_elastic_centre_and_the_principal_axes_of_an_angle():
    angle = structure(
        {"A": (0, L), "B": (0, 0), "C": (L, 0), "K": (L + 2, 0)}, "AB BC CK", {"A": FIXED, "C": FIXED}, EI=1
    )
    centre = elastic_centre(angle)
    assert centre == near((L / 4, L / 4, 2 * L, 5 * L**3 / 24, 5 * L**3 / 24, -(L**3) / 8))
    assert centre.principal_axes() == near((math.pi / 4, L**3 / 3, L**3 / 12))


def test_the_core_of_a_ring_is_half_as_wide_and_that_of_a_square_is_a_rhombus():
    ring = structure({"A": (-2, 0), "B": (2, 0)}, "AB BA", {"A": PIN, "B": ROLLER}, arc=Arc((0, 0), "cw"))
    assert np.hypot(*np.transpose(core(ring))) == pytest.approx(1, rel=1e-3)
    assert core_point(ring, (2, 0), (2, 1)) == near((-1, 0))
    square = structure(portal((PIN, PIN), width=6, height=6).nodes, "AB BC CD DA", {"A": PIN, "D": ROLLER})
    assert sorted(np.round(core(square), 9).tolist()) == [[1, 3], [3, 1], [3, 5], [5, 3]]


def test_a_focal_point_is_where_the_moment_from_beyond_is_zero():
    nodes = {"O": (-2, 0), "A": (0, 0), "B": (4, 0), "K": (7, 0), "C": (9, 0), "D": (15, 0)}
    members = {"OA": {}, "AB": {"GA": GA}, "KB": {"EI": lambda xi: EI * (1 + xi) ** 3}, "KC": {}, "CD": {"EI": 2 * EI}}
    supports = {
        "A": Support(PIN.hold, springs={"rz": 9000}),
        "B": ROLLER,
        "C": ROLLER,
        "D": Support(ROLLER.hold, springs={"rz": 5000}),
    }
    beam = structure(nodes, members, supports)
    first, second, third = foci(beam)
    from_right = solve(beam, loads=[NodeLoad("D", M=1)])
    from_left = solve(beam, loads=[NodeLoad("O", Fy=1)])
    assert from_right.forces("AB", first.left).moment == from_right.forces("KB", 3 - second.left).moment == 0
    assert from_right.forces("CD", third.left).moment == from_left.forces("CD", 6 - third.right).moment == 0
    assert from_left.forces("AB", 4 - first.right).moment == from_left.forces("KC", 2 - second.right).moment == 0


@pytest.mark.parametrize(
    ("work", "words"),
    [
        (lambda: foci(portal((FIXED, FIXED))), "straight beam"),
        (lambda: core(portal((PIN, PIN))), "no hinge"),
        (lambda: core_point(portal((FIXED, FIXED)), (4, 0), (4, 1)), "at infinity"),
        (lambda: Contour(portal((FIXED, FIXED), EA=EA)).moment("AB", 0), "bending alone"),
        (
            lambda: Contour(replace(portal((FIXED, FIXED)), supports={"A": FIXED, "B": PIN, "D": FIXED})),
            "single contour",
        ),
        (lambda: elastic_centre(portal((FIXED, FIXED), EI=None)), "Nothing bends"),
    ],
)
def test_a_method_is_refused_where_it_does_not_hold(work, words):
    with pytest.raises(SolverError, match=words):
        work()
