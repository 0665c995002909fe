import math
import random
from dataclasses import replace

import numpy as np
import pytest

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Member,
    Misfit,
    NodeLoad,
    PointLoad,
    Settlement,
    SolverError,
    SpreadLoad,
    Structure,
    Support,
    Temperature,
    solve,
)
from solver.displacement_method import (
    DisplacementMethod,
    Restraint,
    RestraintError,
    choose_restraints,
    end_moment,
    require_complete,
)
from solver.exact import exactly, formula, symbols
from solver.force_method import RoutesDisagreeError
from tests.solver.random_structures import stable_frame
from tests.solver.shapes import EA, EI, near, portal, structure

SLIDING = Support(frozenset({"x", "rz"}))
LINE = {"A": (0, 0), "B": (6, 0), "C": (10, 0)}


def restraints(text):
    """From "B rz, B x"."""
    return tuple(Restraint(*words.split()) for words in text.split(",") if words)


def two_spans(end, *loads, middle=ROLLER, **properties):
    supports = {"A": FIXED, "B": middle} | ({"C": end} if end else {})
    return structure(LINE, "AB BC", supports, *loads, **properties)


def with_rigid_girder(frame):
    return replace(frame, members=frame.members | {"BC": Member("B", "C")})


def sloping_frame(*loads, **properties):
    nodes = {"A": (0, 0), "B": (3, 4), "C": (9, 4), "D": (9, 0)}
    return structure(nodes, "AB BC CD", {"A": FIXED, "D": FIXED}, *loads, hinges="C", **properties)


def shaft():
    members = {name: Member(*name, EA=600) for name in ("AB", "BC")}
    supports = {"A": FIXED, "C": FIXED}
    return Structure(nodes=LINE, members=members, supports=supports, loads=(NodeLoad("B", Fx=5),), kind="shaft")


@pytest.mark.parametrize(
    ("frame", "expected"),
    [
        (two_spans(FIXED), "B rz"),
        (two_spans(ROLLER), "B rz"),
        (two_spans(SLIDING), "B rz"),
        (two_spans(None), ""),
        (two_spans(Support(frozenset("y"), springs={"rz": 900})), "B rz, C rz"),
        (two_spans(FIXED, middle=Support(springs={"y": 900})), "B rz, B y"),
        (two_spans(ROLLER, EA=EA), "B rz, B x"),
        (portal((FIXED, PIN)), "B rz, C rz, B x"),
        (portal((FIXED, ROLLER)), "B rz, B x"),
        (portal((FIXED, FIXED), hinges="BC"), "B x"),
        (portal((FIXED, FIXED), EA=EA), "B rz, C rz, B x, C x, B y, C y"),
        (with_rigid_girder(portal((FIXED, FIXED))), "B x"),
        (sloping_frame(), "B rz, B x"),
        (shaft(), "B x"),
    ],
)
def test_the_unknowns_are_the_textbooks(frame, expected):
    assert choose_restraints(frame) == restraints(expected)


@pytest.mark.parametrize(("end", "factor"), [(FIXED, 4), (ROLLER, 3), (SLIDING, 1), (None, 0)])
def test_the_far_end_sets_a_members_stiffness(end, factor):
    method = DisplacementMethod(two_spans(end), restraints("B rz"))
    total = 4 / 6 + factor / 4
    assert method.stiffness[0][0] == near(EI * total)
    assert method.distribution_factor("BC", "B") == near(factor / 4 / total)


def test_a_sloping_leg_turns_the_girder():
    """With B moved by 1 to the right, the chords turn by -1/4, 1/8 and -1/4, and B sinks by 3/4."""
    method = DisplacementMethod(sloping_frame(NodeLoad("B", Fy=-20)))
    r11 = EI * (4 / 5 + 3 / 6)
    r12 = EI * (6 / 5 / 4 - 3 / 6 / 8)
    r22 = EI * (12 / 5 / 16 + 3 / 6 / 64 + 3 / 4 / 16)
    assert np.array(method.stiffness) == near(np.array([[r11, r12], [r12, r22]]))
    assert method.load_reactions == near((0, -15))


@pytest.mark.parametrize(
    "load", [Misfit("BC", 0.002), Temperature("BC", top=25, bottom=25), Settlement("D", dx=-0.002)]
)
def test_an_inextensible_girder_that_grows_bends_the_far_column(load):
    method = DisplacementMethod(portal((FIXED, FIXED), load, alpha=1e-5))
    assert method.load_reactions == near((0, 6 * EI * 0.002 / 16, 12 * EI * 0.002 / 64))


def test_a_restraint_beside_a_spring_also_strains_it():
    beam = two_spans(FIXED, Settlement("B", dy=-0.01), middle=Support(springs={"y": 900}))
    method = DisplacementMethod(beam)
    assert method.stiffness[1][1] == near(900 + 12 * EI / 6**3 + 12 * EI / 4**3)
    assert method.load_reactions == near((0, 9))


def test_a_restraint_at_a_skew_roller_is_along_the_global_axis():
    roller = Support(frozenset("y"), angle=math.atan2(3, 4))
    bar = structure({"A": (0, 0), "B": (6, 0)}, "AB", {"A": FIXED, "B": roller}, EA=EA)
    assert DisplacementMethod(bar, restraints("B x")).stiffness[0][0] == near(EA / 6 + 3 * EI / 6**3 * 0.75**2)


def test_a_shaft_twists():
    method = DisplacementMethod(shaft())
    assert (method.stiffness[0][0], method.load_reactions[0], method.values[0]) == near((250, -5, 0.02))


def test_an_end_moment_is_what_the_node_exerts():
    method = DisplacementMethod(two_spans(FIXED, PointLoad("AB", 6, M=7), PointLoad("BC", 0, M=2)))
    assert end_moment(method.load_state, "AB", "B") == near(-7)
    assert end_moment(method.load_state, "BC", "B") == near(-2)


def test_exact_values_pass_through():
    q, span, stiffness = symbols(q=10, l=4, EI=9000)
    nodes = {"A": (0, 0), "B": (span, 0), "C": (2 * span, 0)}
    supports = {"A": FIXED, "B": ROLLER, "C": ROLLER}
    beam = structure(nodes, "AB BC", supports, SpreadLoad("AB", qy=(-q, -q)), EI=stiffness)
    method = DisplacementMethod(exactly(beam))
    found = [formula(value) for value in (method.stiffness[0][0], method.load_reactions[0], method.values[0])]
    assert found == ["7*EI/l", "-q*l^2/12", "q*l^3/(84*EI)"]


@pytest.mark.parametrize(
    ("chosen", "fault", "words"),
    [
        ("B x", "too_few", "joint B can still turn"),
        ("B rz", "too_few", "can still sway"),
        ("B rz, B x, C x", "dependent", "Restraint 3, at C, holds nothing new: those before it"),
        ("C y, B rz", "dependent", "Restraint 1, at C, holds nothing new: the supports"),
        ("B rz, B rz", "dependent", "Restraint 2"),
        ("C rz, B x", "no_rotation", "C is a hinge"),
    ],
)
def test_unfit_restraints_are_refused(chosen, fault, words):
    with pytest.raises(RestraintError, match=words) as raised:
        require_complete(sloping_frame(), restraints(chosen))
    assert raised.value.fault == fault


def test_the_free_sway_keeps_the_given_restraints_still():
    with pytest.raises(RestraintError) as raised:
        require_complete(sloping_frame(), restraints("B rz"))
    motion = raised.value.motion
    assert (*motion.translation("B"), motion.rotation("B")) == near((1, -0.75, 0))


def test_any_link_that_stops_the_sway_will_do():
    frame = sloping_frame(NodeLoad("B", Fx=9))
    require_complete(frame, restraints("B y, B rz"))
    sinking = DisplacementMethod(frame, restraints("B y, B rz")).values[0]
    assert sinking == near(-0.75 * DisplacementMethod(frame).values[1])


def test_second_order_is_refused():
    with pytest.raises(SolverError, match="first-order"):
        DisplacementMethod(replace(sloping_frame(), analysis="second_order"))


def test_the_check_notices_another_solution():
    frame = sloping_frame(NodeLoad("B", Fx=9))
    with pytest.raises(RoutesDisagreeError):
        DisplacementMethod(frame).cross_check(solve(frame, loads=[NodeLoad("B", Fx=9.001)]))


@pytest.mark.parametrize("seed", range(40))
def test_random_frames_agree_with_the_direct_route(seed):
    frame = stable_frame(random.Random(seed), shapes=seed % 4 == 0)
    solution = solve(frame)
    method = DisplacementMethod(frame)
    assert method.cross_check(solution) < 1e-8
    largest = max(solution.largest.moment, method.load_state.largest.moment)
    for name, member in frame.members.items():
        for node in member.start, member.end:
            assert method.end_moment(name, node) == pytest.approx(end_moment(solution, name, node), abs=1e-8 * largest)
