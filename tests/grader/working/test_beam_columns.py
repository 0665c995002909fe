import json
import math
from dataclasses import replace
from random import Random

import pytest

from grader import ProblemError, load_problem, make_variant, parse_problem
from grader.bank import bank_files
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.working.algebra.evaluation import WorkedThrough
from solver import PointLoad, SolverError, SpreadLoad, indeterminacy
from tests.grader.working.printed import derived_parts, numeric_parts
from tests.grader.working.random_problems import as_file
from tests.solver import random_structures

BANK = [name for name in bank_files() if name.startswith("beam-columns/") and "theory" not in name]
# Of a member with l = 4 and EI = 1000.
EULER = math.pi**2 * 1000 / 4**2


def bank_variant(name):
    return make_variant(load_problem(bank_files()[f"beam-columns/{name}"]), 3)


def strut(supports, loads, questions, member=None, analysis="second_order"):
    structure = {
        "analysis": analysis,
        "nodes": {"A": [0, 0], "B": [4, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 1000, **(member or {})}},
        "supports": supports,
        "loads": loads,
    }
    text = json.dumps({"format": 1, "title": "Strut", "structure": structure, "questions": questions})
    return make_variant(parse_problem(text))


def working_of(variant):
    return Marker(AnswerReader(variant, {})).working


def derived_values(variant):
    answers = working_of(variant).answers
    return {part: answers[part].step.value * answers[part].scale for part in derived_parts(variant)}


def random_second_order(seed):
    """A frame in which no load runs along a member, so that each stretch has one axial force."""
    random = Random(seed)
    while True:
        structure = random_structures.frame(random, most=4)
        try:
            if indeterminacy(structure) > 2:
                continue
        except SolverError:
            continue
        members = {name: replace(member, GA=None) for name, member in structure.members.items()}
        structure = random_structures.with_simple_loads(random, replace(structure, members=members))
        name = random.choice(list(members))
        length = structure.axis(name).length
        loads = [load for load in structure.loads if not isinstance(load, SpreadLoad)][:3]
        loads += [SpreadLoad(name, qn=(2, random.choice([2, 5]))), PointLoad(name, at=length / 4, Fx=7, Fy=-9)]
        structure = replace(structure, loads=tuple(loads), analysis="second_order")
        node = random.choice(list(structure.supports))
        questions = {
            "R": {"ask": "reaction", "node": node, "along": random.choice(sorted(structure.supports[node].hold))},
            "M": {"ask": "moment", "member": name, "at": random.choice(["start", "end", length / 2])},
            "V": {"ask": "shear", "member": name, "at": random.choice(["start", "end", length / 2])},
            "N": {"ask": "axial", "member": name},
            "u": {"ask": "displacement", "node": random.choice(list(structure.nodes)), "along": "x"},
            "w": {"ask": "displacement", "member": name, "at": 0.6 * length, "along": random.choice(["y", "rz"])},
            "peak": {"ask": "max_moment", "member": name},
            "k": {"ask": "critical_factor"},
        }
        try:
            variant = make_variant(parse_problem(as_file(structure, dict(random.sample(list(questions.items()), 8)))))
            variant.verify()
        except (ProblemError, SolverError):
            continue
        return variant


@pytest.mark.parametrize("name", BANK)
def test_the_bank_is_derived(name):
    variant = make_variant(load_problem(bank_files()[name]), 3)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize("seed", range(6))
def test_random_frames_are_derived(seed):
    variant = random_second_order(seed)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize("analysis", ["first_order", "second_order"])
@pytest.mark.parametrize(
    ("supports", "share"),
    [
        ({"A": "pin", "B": "roller"}, 1),
        ({"A": "fixed"}, 1 / 4),
        ({"A": "fixed", "B": "roller"}, (4.493409458 / math.pi) ** 2),
        ({"A": "fixed", "B": {"hold": ["y", "rz"]}}, 4),
        ({"A": "fixed", "B": {"hold": ["rz"]}}, 1),
    ],
)
def test_eulers_cases(supports, share, analysis):
    variant = strut(supports, [{"node": "B", "Fx": -100}], {"k": {"ask": "critical_factor"}}, analysis=analysis)
    assert derived_values(variant) == {"k": pytest.approx(share * EULER / 100)}


@pytest.mark.parametrize(("force", "secant"), [(-250, 1 / math.cos(1)), (250, 1 / math.cosh(1))])
@pytest.mark.parametrize("order", [("M", "v"), ("v", "M")])
def test_a_simple_beam_under_an_even_load_and_an_axial_force(force, secant, order):
    middle = {"member": "AB", "at": 2}
    questions = {"M": {"ask": "moment", **middle}, "v": {"ask": "displacement", **middle, "along": "y"}}
    loads = [{"node": "B", "Fx": force}, {"member": "AB", "qy": -3}]
    variant = strut({"A": "pin", "B": "roller"}, loads, {part: questions[part] for part in order})
    moment = 3 * 1000 / force * (1 - secant)
    assert derived_values(variant) == pytest.approx({"M": moment, "v": (moment - 3 * 4**2 / 8) / force})

    # Whichever is first on the page, the other follows from it.
    answers = working_of(variant).answers
    first, second = (answers[part].step for part in order)
    change = WorkedThrough({first: first.value + 1}).value(second) - second.value
    assert change == pytest.approx(1 / force if order[0] == "M" else force)


@pytest.mark.parametrize("force", [-0.0002, -0.002, 0.05, -0.05])
def test_a_slight_axial_force_loses_no_digits(force):
    loads = [{"node": "B", "Fx": force}, {"member": "AB", "qy": -3}]
    questions = {"v": {"ask": "displacement", "member": "AB", "at": 2, "along": "y"}}
    first_order = -5 * 3 * 4**4 / (384 * 1000)
    variant = strut({"A": "pin", "B": "roller"}, loads, questions)
    assert derived_values(variant) == {"v": pytest.approx(first_order / (1 + force / EULER))}


def test_heat_bends_a_strut_as_two_end_moments_do():
    loads = [{"node": "B", "Fx": -250}, {"member": "AB", "t_top": -10, "t_bottom": 10}]
    questions = {"v": {"ask": "displacement", "member": "AB", "at": 2, "along": "y"}}
    variant = strut({"A": "pin", "B": "roller"}, loads, questions, {"alpha": 1e-5, "depth": 0.2})
    assert derived_values(variant) == {"v": pytest.approx(-1e-3 * 1000 / 250 * (1 / math.cos(1) - 1))}


def test_a_slip_in_the_sway_carries_into_the_forces_at_the_base():
    variant = bank_variant("column-that-braces-a-leaning-post")
    answers = working_of(variant).answers
    given = variant.values
    sway = answers["u"].step
    worked = WorkedThrough({sway: 0.1})
    assert worked.value(answers["HA"].step) == pytest.approx(-given["H"] - given["S2"] * 0.1 / given["h"])
    assert worked.value(answers["MA"].step) == pytest.approx(
        -given["H"] * given["h"] - (given["S1"] + given["S2"]) * 0.1
    )


def test_a_slip_in_the_base_moment_carries_into_the_sway():
    questions = {"MA": {"ask": "moment", "member": "AB"}, "v": {"ask": "displacement", "node": "B", "along": "y"}}
    answers = working_of(strut({"A": "fixed"}, [{"node": "B", "Fx": -50, "Fy": -2}], questions)).answers
    worked = WorkedThrough({answers["MA"].step: -13})
    assert worked.value(answers["v"].step) == pytest.approx(-(13 - 2 * 4) / 50)


def test_the_critical_factor_is_found_again_after_a_slip_in_the_axial_force():
    questions = {"N": {"ask": "axial", "member": "AB"}, "k": {"ask": "critical_factor"}}
    variant = strut({"A": "fixed"}, [{"node": "B", "Fx": -100}], questions, analysis="first_order")
    answers = working_of(variant).answers
    assert WorkedThrough({answers["N"].step: -120}).value(answers["k"].step) == pytest.approx(EULER / 4 / 120)


def test_an_axial_force_that_varies_along_a_member_has_no_working():
    variant = strut({"A": "fixed"}, [{"member": "AB", "qx": -10}], {"k": {"ask": "critical_factor"}})
    assert working_of(variant).without_working == ["k"]
