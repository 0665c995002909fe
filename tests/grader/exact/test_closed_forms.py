import json
import threading

import pytest

from grader import closed_forms, load_problem, make_variant, parse_problem
from grader.bank import bank_files
from grader.exact.derivation import derive
from tests.grader.files import problem_variant


@pytest.fixture(params=["forked", "started anew"])
def either_child(request, monkeypatch):
    monkeypatch.setattr(threading, "active_count", lambda: 1 if request.param == "forked" else 2)


@pytest.mark.parametrize(
    ("name", "part", "printed"),
    [
        ("propped-cantilever", "MA", "-P*a*b*(l + b)/(2*l^2)"),
        ("gable-beam", "v", "-5*q*l^3*s/(384*EI)"),
        ("three-bar-truss", "N2", "P*EA2/(2*EA1*cos(beta)^3 + EA2)"),
        ("pinched-ring", "MB", "P*r/pi"),
        ("elastic-clamps", "centre.F", "l/EI + 1/kA + 1/kB"),
        ("continuous-beam", "peak.value", "-q*l^2/10"),
        ("contour-in-space", "gap.dz", "theta*(a + b)"),
    ],
)
def test_a_formula_reads_as_in_a_textbook(name, part, printed):
    assert dict(derive(problem_variant(name)))[part].formula == printed


def test_the_largest_moment_and_its_place_have_formulas():
    peak = {"x": {"ask": "max_moment", "member": "AB"}}
    ramp = problem_variant(
        "fixed-beam-triangular-load",
        peak,
        supports={"A": "pin", "B": "roller"},
        loads=[{"member": "AB", "qy": [0, "-q"]}],
    )
    assert [form.formula for _part, form in derive(ramp)] == ["sqrt(3)*q*l^2/27", "l/sqrt(3)"]


# The others have parabolic members, varying stiffness or second order among them.
WITH_FORMULAS = [name for name in bank_files() if name.startswith(("mohr-integral/", "settlement/", "combined/"))]


@pytest.mark.parametrize("name", bank_files())
def test_every_answer_in_the_bank_that_asks_for_a_formula_has_one(name):
    variant = make_variant(load_problem(bank_files()[name]))
    asked = {part for part, question in variant.problem.questions.items() if question.is_expression}
    assert not asked or asked <= {part for part, form in derive(variant) if form.formula}


@pytest.mark.parametrize("name", WITH_FORMULAS)
def test_every_answer_of_an_ordinary_problem_has_a_formula(name):
    assert all(form.formula for _part, form in derive(make_variant(load_problem(bank_files()[name]))))


@pytest.mark.parametrize(
    ("name", "reason"),
    [("haunched-beam", "its EI varies"), ("parabolic-arch", "parabolic"), ("beam-column", "second-order")],
)
def test_where_there_is_no_closed_form_the_reason_is_given(name, reason):
    questions = {
        "R": {"ask": "reaction", "node": "A", "along": "y"},
        "twice": {"ask": "formula", "value": "2*R"},
        "load": {"ask": "formula", "value": "q*l"},
    }
    forms = dict(derive(problem_variant(name, questions)))
    assert [form.formula for form in forms.values()] == [None, None, "q*l"]
    assert reason in forms["R"].reason
    assert "follows from “R”" in forms["twice"].reason


def test_formulas_come_back_from_the_child(either_child):
    assert closed_forms(problem_variant("closed-frame")) == {"n": ("3", ""), "V": ("-2*P/9", "")}


def test_past_the_time_limit_the_rest_say_so(either_child):
    """Every member of a frame of 20 cells has a stiffness of its own, which no machine could get through."""
    cells = [(i, j) for i in range(6) for j in range(5)]
    pairs = [((i, j), (i + di, j + dj)) for i, j in cells for di, dj in ((1, 0), (0, 1)) if (i + di, j + dj) in cells]
    structure = {
        "nodes": {f"n{i}{j}": [i, j] for i, j in cells},
        "members": {
            f"m{k}": {"from": "n{}{}".format(*a), "to": "n{}{}".format(*b), "EI": f"EI{k}"}
            for k, (a, b) in enumerate(pairs)
        },
        "supports": {"n00": "fixed", "n50": "fixed"},
        "loads": [{"node": "n04", "Fx": 1}],
    }
    questions = {"easy": {"ask": "formula", "value": "2*EI1"}, "hard": {"ask": "reaction", "node": "n00", "along": "x"}}
    parameters = {f"EI{k}": 1000 + k for k in range(len(pairs))}
    file = {"format": 1, "title": "T", "parameters": parameters, "structure": structure, "questions": questions}
    forms = closed_forms(make_variant(parse_problem(json.dumps(file))), seconds=3)
    assert forms == {"easy": ("2*EI1", ""), "hard": (None, "No formula was found within the time limit of 3 s.")}
