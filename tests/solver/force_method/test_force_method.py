"""Terms, choices and refusals of the force method."""

import math
from dataclasses import replace

import pytest

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Misfit,
    NodeLoad,
    PointLoad,
    RigidConflictError,
    Settlement,
    SpreadLoad,
    Support,
    Temperature,
)
from solver.force_method import Cut, ForceMethod, FreedSupport, PrimarySystemError, choose_redundants, mohr_integral
from tests.solver.shapes import EA, EI, GA, L, near, portal, structure

SPAN = {"A": (0, 0), "B": (L, 0)}
PROPPED = structure(SPAN, "AB", {"A": FIXED, "B": ROLLER}, SpreadLoad("AB", qy=(-5, -5)))


def test_mohrs_integral_has_a_term_for_each_member_and_each_cause():
    loads = NodeLoad("K", Fy=-10), Temperature("BK", top=0, bottom=20), Misfit("AB", 0.003), Settlement("A", dy=-0.02)
    nodes = {"A": (0, 0), "B": (0, 4), "K": (3, 4)}
    clamp = Support(PIN.hold, springs={"rz": 7000})
    frame = structure(nodes, "AB BK", {"A": clamp}, *loads, EA=EA, GA=GA, alpha=1e-5, depth=0.4)
    terms = {(owner, kind): value for owner, kind, value in mohr_integral(frame, [NodeLoad("K", Fy=-1)])}
    assert terms == near(
        {
            ("AB", "bending"): 10 * 3**2 * 4 / EI,
            ("AB", "axial"): 10 * 4 / EA,
            ("AB", "misfit"): -0.003,
            ("BK", "bending"): 10 * 3**3 / (3 * EI),
            ("BK", "shear"): 1.2 * 10 * 3 / GA,
            ("BK", "temperature"): -1e-5 * 20 / 0.4 * 3**2 / 2,
            ("A", "spring"): 10 * 3**2 / 7000,
            ("A", "settlement"): 0.02,
        }
    )


def test_the_two_sides_of_a_shear_release_give_the_deflection_of_the_book():
    nodes = {"C": (0, 0), "B": (2, 0), "E": (6, 0)}
    beam = structure(nodes, "CB BE", {"C": FIXED, "E": ROLLER}, PointLoad("BE", 2, Fy=-27))
    before, after = ForceMethod(beam, [Cut("CB", 2, "shear")]).side_terms(0)
    deflection = 23 * 27 * 2**3 / (162 * EI)
    assert [sum(term.value for term in side) for side in (before, after)] == near([deflection, -deflection])
    assert [term.owner for term in before] == ["CB"]


@pytest.mark.parametrize(
    ("built", "expected"),
    [
        (PROPPED, [FreedSupport("B", "y")]),
        (structure(SPAN, "AB", {"A": FIXED, "B": FIXED}), [Cut("AB", 0, "moment"), Cut("AB", L, "moment")]),
        (
            structure(
                {name: (L * x, 0) for x, name in enumerate("ABCD")},
                "AB BC CD",
                dict.fromkeys("BCD", ROLLER) | {"A": PIN},
            ),
            [Cut("AB", L, "moment"), Cut("BC", L, "moment")],
        ),
        (portal((PIN, PIN)), [FreedSupport("D", "x")]),
        (portal((PIN, FIXED)), [FreedSupport("A", "x"), FreedSupport("A", "y")]),
        (portal((FIXED, FIXED)), [Cut("BC", 4, force) for force in ("moment", "axial", "shear")]),
        (
            structure(portal((PIN, PIN)).nodes, "AB BC CD AD AC BD", {"A": PIN, "D": ROLLER}, bar=True, EA=EA),
            [Cut("BD", math.sqrt(20), "axial")],
        ),
        (
            structure(
                portal((PIN, PIN)).nodes, {"AB": {}, "BC": {}, "CD": {}, "AD": {"bar": True}}, {"A": PIN, "D": ROLLER}
            ),
            [Cut("AD", 4, "axial")],
        ),
        (portal((PIN, ROLLER)), []),
    ],
    ids=["prop", "clamps", "three moments", "thrust", "weaker support", "symmetry", "diagonal", "tie", "determinate"],
)
def test_the_automatic_choice_is_the_textbook_one(built, expected):
    assert list(choose_redundants(built)) == expected


@pytest.mark.parametrize(
    ("redundants", "fault", "words"),
    [
        ([], "too_few", "Free 1 more"),
        ([FreedSupport("B", "y"), FreedSupport("A", "rz")], "too_many", "needs 1"),
        ([FreedSupport("A", "x")], "mechanism", "can move horizontally"),
        ([Cut("AB", 2, "axial")], "mechanism", "can move horizontally"),
        ([Cut("AB", L, "moment")], "mechanism", "zero already"),
        ([FreedSupport("B", "x")], "no_such_force", "does not hold x"),
    ],
)
def test_a_wrong_set_of_redundants_is_told_why(redundants, fault, words):
    with pytest.raises(PrimarySystemError, match=words) as refusal:
        ForceMethod(PROPPED, redundants)
    assert refusal.value.fault == fault


def test_a_redundant_that_strains_only_rigid_parts_may_be_left_out_or_kept():
    beam = structure(SPAN, "AB", {"A": FIXED, "B": FIXED}, PointLoad("AB", 2, Fx=9, Fy=-27))
    freed = [FreedSupport("B", "y"), FreedSupport("B", "rz")]
    assert ForceMethod(beam, freed).values == near((7, -12))
    assert ForceMethod(beam, [*freed, FreedSupport("B", "x")]).values == near((7, -12, -3))
    with pytest.raises(RigidConflictError):
        ForceMethod(replace(beam, loads=(Misfit("AB", 0.001),)), freed)
