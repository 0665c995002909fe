import math

import pytest

from solver import (
    FIXED,
    PIN,
    ROLLER,
    MechanismError,
    NodeLoad,
    RigidConflictError,
    Support,
    indeterminacy,
    solve,
)
from tests.solver.shapes import EA, EI, near, portal, structure

LINE = {"A": (0, 0), "B": (3, 0), "C": (7, 0)}
PANELS = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (0, 3), "E": (4, 3), "F": (8, 3)}
BY_COUNT = "enough supports and members by count"
SIDEWAYS = Support(frozenset({"x"}))


def roller_towards(x, y):
    return Support(frozenset({"x"}), angle=math.atan2(y, x))


def arch(rise, scale=1, **properties):
    nodes = {"A": (0, 0), "B": (4 * scale, rise * scale), "C": (8 * scale, 0)}
    return structure(nodes, "AB BC", {"A": PIN, "C": PIN}, NodeLoad("B", Fy=-10), **properties)


MECHANISMS = {
    "no supports": (structure(LINE, "AB BC", {}), "3 independent motions", "Add a support"),
    "one pin": (structure(LINE, "AB BC", {"A": PIN}), "B, C can move vertically", "Turning about A: AB, BC."),
    "parallel reactions": (
        structure(LINE, "AB BC", dict.fromkeys("ABC", ROLLER)),
        "A, B, C can move horizontally",
        "Moving without turning: AB, BC.",
        BY_COUNT,
    ),
    "a roller that points at the pin": (
        structure(LINE, "AB BC", {"A": PIN, "C": SIDEWAYS}),
        "Turning about A",
        BY_COUNT,
    ),
    "concurrent reactions": (
        structure(LINE, "AB BC", {"A": roller_towards(3, 3), "B": ROLLER, "C": roller_towards(-4, 3)}),
        "A can move at 135°",
        "B can move horizontally",
        "Turning: AB, BC.",
        BY_COUNT,
    ),
    "hinges in line": (
        arch(0, hinges="B"),
        "is a mechanism",
        "B can move vertically",
        "Turning about A: AB.",
        "Turning about C: BC.",
        BY_COUNT,
    ),
    "bars in line": (arch(0, bar=True, EA=EA), "B can move vertically", "Turning about C: BC.", BY_COUNT),
    "hinges a millimetre out of line": (arch(0.001, hinges="B"), "so close to a mechanism", "B can move vertically"),
    "bars a millimetre out of line": (arch(0.001, bar=True, EA=EA), "so close to a mechanism"),
    "the same in millimetres": (arch(0.001, scale=1000, hinges="B"), "so close to a mechanism"),
    "hinges in line but for rounded coordinates": (
        structure({"A": (0, 0), "B": (1, 0.333), "C": (3, 1)}, "AB BC", {"A": PIN, "C": PIN}, hinges="B"),
        "so close to a mechanism",
        "B can move at 108°",
    ),
    "a roller at a rounded right angle": (
        structure(LINE, "AB BC", {"A": PIN, "C": Support(ROLLER.hold, angle=1.571)}),
        "so close to a mechanism",
    ),
    "four hinges": (
        portal((PIN, PIN), hinges="BC"),
        "B, C can move horizontally",
        "Moving without turning: BC.",
        "take out a hinge",
    ),
    "one panel over-braced and one open": (
        structure(PANELS, "AB BC DE EF AD BE CF AE BD", {"A": PIN, "C": ROLLER}, bar=True, EA=EA),
        "B can move vertically",
        "D, F can move horizontally",
        "Turning about A: AB, DE, AD, BE, AE, BD.",
        BY_COUNT,
    ),
    "a member that slides between two releases": (
        structure(
            LINE,
            {"AB": dict.fromkeys(("start_release", "end_release"), frozenset({"axial"})), "BC": {}},
            {"A": FIXED, "C": FIXED},
        ),
        "Moving without turning: AB.",
    ),
    "a loose part beside a stable one": (
        structure(PANELS, "AB BC DE EF", {"A": FIXED, "C": FIXED, "D": PIN}),
        "E, F can move vertically",
        "Turning about D: DE, EF.",
    ),
    "a couple on a hinge": (portal((PIN, PIN), NodeLoad("B", M=5), hinges="B"), "B is a hinge", "end of one member"),
}


@pytest.mark.parametrize("name", MECHANISMS)
@pytest.mark.parametrize("ask", [solve, indeterminacy])
def test_a_mechanism_is_refused_with_its_motion(name, ask):
    mechanism, *phrases = MECHANISMS[name]
    with pytest.raises(MechanismError) as refusal:
        ask(mechanism)
    assert [phrase for phrase in phrases if phrase not in str(refusal.value)] == []


@pytest.mark.parametrize("rise", [1, 0.1, 0.01])
@pytest.mark.parametrize("properties", [{"hinges": "B"}, {"bar": True}, {}])
def test_a_shallow_arch_is_stable(rise, properties):
    assert solve(arch(rise, **properties)).reaction("A").x == near(10 * 8 / (4 * rise))


def test_a_kink_from_rounded_coordinates_does_not_prop_up_a_beam_that_cannot_stretch():
    with pytest.raises(RigidConflictError, match=r"almost, but not exactly, in line.*AB, BC"):
        solve(arch(0.001))


def test_a_kink_of_round_off_is_no_kink():
    assert solve(arch(1e-13)).translation("B")[1] == near(-10 * 8**3 / (48 * EI))


def test_couples_that_cancel_on_a_hinge_turn_nothing():
    couples = [NodeLoad("B", M=size) for size in (0.1, 0.2, -0.3)]
    assert solve(portal((PIN, PIN), *couples, hinges="B")).largest == (0, 0, 0, 0)


@pytest.mark.parametrize(
    ("stable", "degree"),
    [
        (portal((PIN, ROLLER)), 0),
        (portal((PIN, PIN), hinges="B"), 0),
        (portal((PIN, PIN)), 1),
        (portal((FIXED, FIXED)), 3),
        (portal((FIXED, FIXED), hinges="AD"), 1),
        (portal((FIXED, FIXED), hinges="BC"), 1),
        (portal((FIXED, Support(springs={"x": 1, "rz": 1}))), 2),
        (structure(PANELS, "AB BC DE EF AD BE CF", {"A": PIN, "C": ROLLER}), 6),
        (structure(PANELS, "AB BC DE EF AD BE CF", {"A": PIN, "C": ROLLER}, hinges="E"), 4),
        (structure(PANELS, "AB BC DE EF AD BE CF AE BD BF", {"A": PIN, "C": PIN}, bar=True), 2),
        (structure(PANELS, {"AD": {}, "DE": {}, "EB": {}, "AB": {"bar": True}, "BC": {}, "CF": {}}, {"A": FIXED}), 1),
    ],
)
def test_the_degree_of_a_stable_structure_is_three_for_each_contour_less_its_releases(stable, degree):
    assert indeterminacy(stable) == degree
