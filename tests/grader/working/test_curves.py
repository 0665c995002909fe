import json
import math

import pytest

from grader import load_problem, make_variant, parse_problem
from grader.bank import bank_files
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.working.algebra.evaluation import WorkedThrough
from grader.working.mohr.flexibility import weight_moment
from tests.grader.working.printed import derived_parts, numeric_parts, printed_steps
from tests.grader.working.random_problems import random_variant

SEMICIRCLE = {"arc": {"centre": [2, 0], "turn": "cw"}}


def bank_variant(name):
    [path] = (path for key, path in bank_files().items() if key.endswith(name))
    return make_variant(load_problem(path), 3)


def one_member(member, questions=None, loads=(), supports=None):
    """A member from (0, 0) to (4, 0), with EI = 1000 unless it has its own."""
    structure = {
        "nodes": {"A": [0, 0], "B": [4, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 1000, **member}},
        "supports": supports or {"A": "pin", "B": "roller"},
        "loads": list(loads),
    }
    questions = questions or {"n": {"ask": "indeterminacy"}}
    text = json.dumps({"format": 1, "title": "One member", "structure": structure, "questions": questions})
    return make_variant(parse_problem(text))


def working_of(variant):
    return Marker(AnswerReader(variant, {})).working


@pytest.mark.parametrize(
    "name", ["buried-pipe", "chain-link", "curved-davit", "tied-parabolic-arch", "two-hinged-arch-in-a-frost"]
)
def test_the_arches_and_rings_of_the_bank_are_derived_in_closed_form(name):
    variant = bank_variant(name)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))
    assert all("formula" in step or "equation" in step for step in printed_steps(variant)["steps"] if "value" in step)


def test_the_haunched_bridge_is_derived():
    assert {"fm.d11", "fm.D1", "fm.X1", "phiA"} <= set(derived_parts(bank_variant("haunched-two-span-bridge")))


@pytest.mark.parametrize("seed", range(12))
def test_random_curved_structures_are_derived(seed):
    variant = random_variant(seed, shapes=True)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize(
    ("member", "powers", "expected"),
    [
        ({}, (2, 0), 4**3 / 3),
        (SEMICIRCLE, (0, 0), 2 * math.pi),
        (SEMICIRCLE, (0, 1), 2 * 2**2),
        (SEMICIRCLE, (0, 2), math.pi * 2**3 / 2),
        ({"parabola": {"rise": 1, "secant": True}}, (0, 2), 8 * 4 / 15),
        ({"parabola": {"rise": 1}}, (0, 0), 2 * (math.sqrt(2) + math.asinh(1))),
        ({"EI": "1000*(1 + xi)^3"}, (0, 0), 4 * 3 / 8),
        ({"EI": "1000*(1 + xi)"}, (1, 0), 16 * (1 - math.log(2))),
        ({"EI": "1000*exp(xi)"}, (0, 0), 4 * (1 - 1 / math.e)),
        ({"EI": "1000*max(1, 3*xi)"}, (0, 0), 4 * (1 + math.log(3)) / 3),
        ({"EI": "rigid"}, (0, 0), 0),
    ],
)
def test_the_moments_of_the_elastic_weight(member, powers, expected):
    model = working_of(one_member(member)).model
    assert weight_moment(model, "AB", *powers).value == pytest.approx(expected / 1000)


def test_the_thrust_of_a_semicircle_under_its_own_weight():
    questions = {"H": {"ask": "reaction", "node": "A", "along": "x"}}
    variant = one_member(SEMICIRCLE, questions, [{"member": "AB", "qy": -3}], {"A": "pin", "B": "pin"})
    assert derived_parts(variant) == ["H"]
    assert working_of(variant).answers["H"].step.value == pytest.approx(3 * 2 / 2)


def test_the_peak_of_a_curved_beam_is_where_the_shear_force_is_zero():
    questions = {"peak": {"ask": "max_moment", "member": "AB"}}
    variant = one_member(SEMICIRCLE, questions, [{"member": "AB", "qy": -3, "projected": True}])
    assert set(derived_parts(variant)) == {"peak.at", "peak.value"}
    answers = working_of(variant).answers
    assert answers["peak.value"].step.value == pytest.approx(3 * 4**2 / 8)
    assert answers["peak.at"].step.value == pytest.approx(math.pi)


def test_a_numerical_integral_says_what_it_is():
    questions = {"phi": {"ask": "displacement", "node": "A", "along": "rz"}}
    variant = one_member({"EI": "1000*exp(xi)"}, questions, [{"node": "B", "M": 5}])
    steps = printed_steps(variant)["steps"]
    assert {
        step["title"] for step in steps if "formula" not in step and "equation" not in step and "value" in step
    } == {
        "The integral of ξ/EI over ξ from 0 to 1, in member AB",
        "The integral of ξ²/EI over ξ from 0 to 1, in member AB",
    }


def test_the_coupling_of_a_thick_arc_has_lines_of_its_own():
    member = {"EA": 5000, "arc": SEMICIRCLE["arc"] | {"thick": True}}
    questions = {"u": {"ask": "displacement", "node": "B", "along": "x"}}
    steps = printed_steps(one_member(member, questions, [{"node": "B", "Fx": 10}]))["steps"]
    values = {step["title"]: step.get("value") for step in steps}
    # N = P·sin φ and M = P·r·sin φ, which stretches the inner fibre.
    axial = 10 * math.pi * 2 / 2 / 5000
    assert values["The axial term of member AB"] == pytest.approx(axial)
    assert values["The coupling term N̄·M of the thick arc AB"] == pytest.approx(-axial)
    assert values["The coupling term M̄·N of the thick arc AB"] == pytest.approx(-axial)


def test_a_slip_in_the_thrust_carries_into_the_deflection():
    variant = bank_variant("two-hinged-arch-in-a-frost")
    answers = working_of(variant).answers
    thrust = answers["fm.X1"].step
    deflection = answers["v"].step
    values = variant.values
    change = WorkedThrough({thrust: thrust.value + 1}).value(deflection) - deflection.value
    # A unit thrust lifts the crown of a simply supported parabola by 5·f·l²/(48·EI).
    stiffness = values["E"] * values["b"] * values["d"] ** 3 / 12
    assert change == pytest.approx(5 * values["f"] * values["l"] ** 2 / (48 * stiffness))
