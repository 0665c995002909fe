"""The keys of questions, on a propped cantilever whose values come from the beam tables."""

import pytest

from grader import ProblemError
from tests.grader.files import beam_asking

MOMENT = {"ask": "moment", "member": "AB"}
SHEAR = {"ask": "shear", "member": "AB", "at": "a"}


@pytest.mark.parametrize(
    ("question", "value", "unit"),
    [
        (MOMENT, -40, "kN*m"),
        (MOMENT | {"cause": "load"}, -30, "kN*m"),
        (MOMENT | {"cause": "settlement", "unit": "N*mm"}, -1e7, "N*mm"),
        (MOMENT | {"at": "end"}, 0, "kN*m"),
        (MOMENT | {"at": "a", "cause": "load"}, 16, "kN*m"),
        (MOMENT | {"times": "1/(P*l)"}, -40 / 162, ""),
        (SHEAR | {"side": "before", "cause": "load"}, 23, "kN"),
        (SHEAR | {"side": "after", "cause": "load"}, -4, "kN"),
        ({"ask": "reaction", "node": "A", "along": "rz"}, 40, "kN*m"),
        ({"ask": "displacement", "node": "B", "along": "y", "unit": "cm"}, -1, "cm"),
        ({"ask": "displacement", "node": "B", "along": "rz", "cause": "settlement"}, -0.0025, "rad"),
        ({"ask": "displacement", "node": "B", "along": "rz", "cause": "load", "times": "EI"}, 18, "kN*m^2"),
    ],
)
def test_an_answer_comes_in_the_unit_of_its_question(question, value, unit):
    variant = beam_asking(x=question)
    assert variant.answers["x"].value == pytest.approx(value, rel=1e-12, abs=0)
    assert str(variant.problem.questions["x"].unit) == unit


def test_a_formula_takes_earlier_answers_as_quantities_whatever_their_units():
    variant = beam_asking(M=MOMENT | {"unit": "N*mm"}, x={"ask": "formula", "value": "M/P", "unit": "cm"})
    assert variant.answers["x"].value == pytest.approx(-4000 / 27)


def test_a_section_at_a_jump_must_name_its_side():
    with pytest.raises(ProblemError, match="side: before"):
        _ = beam_asking(x=SHEAR).answers


@pytest.mark.parametrize("name", ["P", "deg", "pi"])
def test_a_formula_refuses_a_name_with_two_meanings(name):
    with pytest.raises(ProblemError, match="Rename"):
        beam_asking(**{name: {"ask": "indeterminacy"}, "x": {"ask": "formula", "value": f"30*{name}"}})
