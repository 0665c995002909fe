"""The student's own primary system, and slips carried through."""

import json

import numpy as np
import pytest
from hypothesis import given, settings

from grader import grade, make_variant, parse_problem
from solver.force_method import ForceMethod
from tests.grader.files import problem_variant
from tests.grader.random_problems import as_written, indeterminate_variant
from tests.solver.random_structures import random_redundants, randoms, seeded

PROP = [{"support": "B", "along": "y"}]


def statuses(variant, answers, **options):
    marks = grade(variant, answers, **options).parts
    return {part: f"{marks[part].status}:{marks[part].diagnosis}".removesuffix(":None") for part in answers}


def working(variant, redundants, corrupt=lambda part, value: value):
    """What a student would type who rounds to four figures, and works on from those figures."""
    method, count = ForceMethod(variant.structure, redundants), len(redundants)
    d, gaps = np.array(method.flexibility), np.array(method.load_displacements)
    typed = {}
    for i in range(count):
        for j in range(i, count):
            d[i, j] = d[j, i] = typed[f"fm.d{i + 1}{j + 1}"] = float(f"{corrupt(f'fm.d{i + 1}{j + 1}', d[i, j]):.4g}")
        gaps[i] = typed[f"fm.D{i + 1}"] = float(f"{corrupt(f'fm.D{i + 1}', gaps[i]):.4g}")
    values = [float(f"{value:.4g}") for value in np.linalg.solve(d, -gaps)]
    typed |= {f"fm.X{i}": value for i, value in enumerate(values, 1)}
    trial, member = method.trial(values), variant.problem.questions["M"].ask.place.member
    typed |= {"M": trial.forces(member, 0.37).moment, "v": trial.displacement(member, 1.41).y}
    return {part: f"{value:.4g}" for part, value in typed.items()} | {"fm.redundants": as_written(redundants)}


@seeded
@given(randoms)
def test_the_right_working_to_four_figures_gets_full_marks(random):
    variant = indeterminate_variant(random)
    assert grade(variant, working(variant, random_redundants(random, variant.structure))).score == pytest.approx(1)


@settings(seeded, max_examples=80)
@given(randoms)
def test_one_corrupted_coefficient_loses_exactly_that_part(random):
    variant = indeterminate_variant(random)
    redundants = random_redundants(random, variant.structure)
    coefficients = [
        part for part, text in working(variant, redundants).items() if part[:4] in ("fm.d", "fm.D") and float(text)
    ]
    chosen, factor = random.choice(coefficients), random.choice([0.7, 1.3, 2])
    marks = grade(
        variant, working(variant, redundants, lambda part, value: value * factor if part == chosen else value)
    ).parts
    assert [part for part, mark in marks.items() if mark.credit != 1] == [chosen]


@pytest.mark.parametrize(
    ("redundants", "verdict"),
    [
        ([], "wrong:too_few"),
        ([*PROP, {"support": "A", "along": "rz"}], "wrong:too_many"),
        ([{"member": "AB", "at": "l/2", "force": "axial"}], "wrong:mechanism"),
        ([{"member": "AB", "at": "B", "force": "moment"}], "wrong:mechanism"),
        ([{"member": "AB", "at": 7, "force": "moment"}], "unreadable"),
        ([{"support": "B", "along": "x"}], "unreadable"),
        ([{"support": "Z", "along": "y"}], "unreadable"),
        ("B", "unreadable"),
        ({"a": [[]]}, "unreadable"),
    ],
)
def test_a_faulty_primary_system_is_named_and_its_parts_cost_nothing(redundants, verdict):
    found = statuses(
        problem_variant("marking-problem"), {"fm.redundants": redundants, "fm.d11": "0.006", "MA": "-33.33"}
    )
    assert found == {"fm.redundants": verdict, "fm.d11": "unreadable", "MA": "correct"}


def test_units_follow_the_students_own_redundants():
    hinge = [{"member": "AB", "at": "A", "force": "moment"}]
    answers = {"fm.redundants": hinge, "fm.D1": "5.556 mrad", "fm.X1": "-33330 N*m", "fm.d11": "0.0001667 m/kN"}
    assert list(statuses(problem_variant("marking-problem"), answers).values()) == ["correct"] * 3 + ["unreadable"]


@pytest.mark.parametrize(
    ("d11", "X1", "verdict"),
    [
        ("0.009", "2.963", "carried"),
        ("0.009", "4.444", "correct"),
        ("0.009", "3.2", "wrong"),
        ("-0.009", "-2.963", "wrong"),
        ("9", "0.002963", "wrong"),
    ],
    ids=["follows", "true first", "does not follow", "negative d11", "a thousand times"],
)
def test_only_a_plausible_slip_is_carried(d11, X1, verdict):
    answers = {"fm.redundants": PROP, "fm.d11": d11, "fm.D1": "-0.02667", "fm.X1": X1}
    assert statuses(problem_variant("marking-problem"), answers)["fm.X1"] == verdict


def test_a_displacement_follows_from_the_students_redundant():
    questions = {
        "fm": {"ask": "force_method", "redundants": PROP},
        "v": {"ask": "displacement", "member": "AB", "at": "a", "along": "y"},
    }
    # A cantilever under P at a and X at l.
    sag = (-30 * 2**3 / 3 + 3 * 2**2 * (3 * 6 - 2) / 6) / 12000
    beam = problem_variant("marking-problem", questions)
    assert statuses(beam, {"fm.d11": "0.006", "fm.X1": "3", "v": sag})["v"] == "carried"
    assert grade(beam, {"fm.X1": "3", "v": sag}).parts["v"].note == ("from_blank_steps", "fm.X1")
    assert statuses(beam, {"fm.X1": "3", "v": sag})["v"] == "wrong"


def test_a_total_follows_from_its_shares_and_the_instructor_may_lower_the_credit():
    variant, answers = problem_variant("full-mohr-formula"), {"vP": "-9", "vt": "13.17", "vc": "3", "v": "7.17"}
    assert statuses(variant, answers) == {"vP": "wrong", "vt": "correct", "vc": "correct", "v": "carried"}
    assert grade(variant, answers, carried_credit=0.5).score == pytest.approx(2.5 / 5)
    assert statuses(variant, {"vP": "0", "v": "16.17"})["v"] == "wrong"


def test_a_formula_part_follows_from_the_earlier_answer():
    assert statuses(problem_variant("stepped-column"), {"N": "17", "sigma": "17"}) == {"N": "wrong", "sigma": "carried"}
    assert statuses(problem_variant("stepped-column"), {"sigma": "17"}) == {"sigma": "wrong"}


def propped(**questions):
    file = {
        "format": 1,
        "title": "T",
        "parameters": {"l": "6 m", "q": "10 kN/m", "EI": "10000 kN*m^2", "Mq": {"formula": "q*l^2/8", "hidden": True}},
        "structure": {
            "nodes": {"A": [0, 0], "B": ["l", 0]},
            "members": {"AB": {"from": "A", "to": "B", "EI": "EI"}},
            "supports": {"A": "fixed", "B": "roller"},
            "loads": [{"member": "AB", "qy": "-q"}],
        },
        "questions": {"fm": {"ask": "force_method", "redundants": PROP, "student_chooses": True}} | questions,
    }
    return make_variant(parse_problem(json.dumps(file)))


IN_SYMBOLS = {
    "fm": {"ask": "force_method", "redundants": PROP, "student_chooses": True, "answer": "expression"},
    "MA": {"ask": "moment", "member": "AB", "answer": "expression"},
}


def test_a_slip_in_a_formula_is_carried_into_later_formulas():
    answers = {"fm.d11": "l³/3EI", "fm.D1": "-ql⁴/12EI", "fm.X1": "ql/4", "MA": "-ql²/4"}
    assert list(statuses(propped(**IN_SYMBOLS), answers).values()) == ["correct", "wrong", "carried", "carried"]


def test_formulas_hold_under_a_hinge_that_was_placed_by_a_number():
    hinge = [{"member": "AB", "at": 3, "force": "moment"}]
    answers = {"fm.redundants": hinge, "fm.d11": "4l/3EI", "fm.X1": "ql²/16"}
    assert set(statuses(propped(**IN_SYMBOLS), answers).values()) == {"correct"}


def test_a_hidden_parameter_is_no_symbol_for_the_student():
    mark = grade(propped(**IN_SYMBOLS), {"MA": "-Mq"}).parts["MA"]
    assert (mark.status, mark.message.endswith("l, q, EI.")) == ("unreadable", True)


def test_a_formula_of_the_wrong_dimension_is_not_taken_for_a_slip_of_scale():
    assert statuses(propped(**IN_SYMBOLS), {"MA": "-q²l²/8"}) == {"MA": "wrong"}


@pytest.mark.parametrize(("typed", "status"), [("-0.006", "wrong"), ("0", "wrong"), ("0.003", "carried")])
def test_the_unit_load_may_stand_on_another_primary_system(typed, status):
    # With X = 20, M = 20x - 5x² from B. A unit couple on the simple beam gives (20·6 - 5·18)/EI.
    beam = propped(turn={"ask": "displacement", "node": "B", "along": "rz"})
    assert statuses(beam, {"fm.d11": "0.0072", "fm.X1": "20", "turn": typed})["turn"].partition(":")[0] == status
