"""Reading is apart from judging, and `Script` still does both as it was released."""

import inspect

import pytest

from grader import Variant
from grader.marking import Script
from grader.marking.reader import AnswerReader
from grader.problem.variant import Reference
from tests.grader.files import beam_asking

# P = 27 kN and l = 6 m, so x = 162 kN·m and y = 324 kN·m.
QUESTIONS = {"x": {"ask": "formula", "value": "P*l"}, "y": {"ask": "formula", "value": "2*x"}}


def test_reading_needs_no_reference_answer(monkeypatch):
    monkeypatch.setattr(Variant, "answers", property(lambda _variant: pytest.fail("The reader asked for the key.")))
    reader = AnswerReader(beam_asking(**QUESTIONS), {"x": "150"})
    assert reader.read("x").value == 150
    assert reader.read("y") is None
    assert not reader.awaits_system("x")
    assert not reader.has_wrong_dimension("x")


def test_script_takes_the_arguments_that_it_was_released_with():
    parameters = inspect.signature(Script).parameters
    assert list(parameters) == ["variant", "texts", "references", "carried_credit", "typed_in", "accepted"]
    assert [parameter.default for parameter in parameters.values()][2:] == [None, 1.0, None, ()]


def test_script_reads_and_marks():
    variant = beam_asking(**QUESTIONS)
    texts = {"x": "150", "y": "300"}
    script = Script(variant, texts, None, 0.5)
    assert script.variant is variant
    assert script.texts is texts
    assert script.questions == variant.problem.questions
    assert script.read("x").value == 150
    assert not script.awaits_system("x")
    assert not script.has_wrong_dimension("x")
    assert script.reference("y").value == pytest.approx(324)
    assert script.mark("x").status == "wrong"
    assert script.is_carried("y")
    assert script.mark("y").credit == 0.5


def test_script_marks_by_the_stored_references():
    script = Script(beam_asking(**QUESTIONS), {"x": "150"}, {"x": Reference(150), "y": Reference(300)})
    assert script.mark("x").status == "correct"


@pytest.mark.parametrize("options", [{"typed_in": "uk"}, {"accepted": ["1,250"]}])
def test_script_reads_a_decimal_comma_in_its_language_or_once_accepted(options):
    variant = beam_asking(**QUESTIONS)
    assert Script(variant, {"x": "1,250"}).mark("x").status == "unreadable"
    assert Script(variant, {"x": "1,250"}, **options).read("x").value == 1.25
