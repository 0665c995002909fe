"""Every kind of question declares what it can do, so that none loses its carried slips or its solution unnoticed."""

from typing import get_args

import pytest

from grader import ProblemError, explain, grade, load_problem, make_variant
from grader.bank import bank_files
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.questions import abilities, kind
from grader.questions.displacement_method import ChosenRestraints
from grader.questions.force_method import PrimarySystem
from grader.questions.kind import KINDS, QuestionKind
from tests.grader.files import CASES, PROBLEMS

# A primary system is only ever a part of another question, so it has no name of its own in KINDS.
ALL_KINDS = list(dict.fromkeys([*KINDS.values(), PrimarySystem, ChosenRestraints]))
SINGLE_VALUED = {
    "answer_form": abilities.AnswerForm,
    "figure": abilities.Figure,
}
COMPLETE = {"answer_form": "number", "figure": "none"}


def lacking(question_kind):
    """Return the abilities that a kind leaves out, or gives a value that nothing handles."""
    names = []
    for name, values in SINGLE_VALUED.items():
        if getattr(question_kind, name, None) not in get_args(values):
            names.append(name)
    return names


@pytest.fixture
def register(monkeypatch):
    """A function that registers a throwaway kind with some declarations, apart from the real kinds."""
    monkeypatch.setattr(kind, "KINDS", {})

    def register(declarations):
        type("Throwaway", (QuestionKind,), declarations, names=("throwaway",))
        return kind.KINDS["throwaway"]

    return register


@pytest.mark.parametrize("question_kind", ALL_KINDS)
def test_a_kind_declares_every_ability(question_kind):
    assert lacking(question_kind) == []


@pytest.fixture(scope="module")
def examples():
    """A variant with a question of each kind, from the bank or the tests' own files."""
    variants = {}
    for path in [*bank_files().values(), *sorted(CASES.glob("*.yaml")), *sorted(PROBLEMS.glob("*.yaml"))]:
        try:
            variant = make_variant(load_problem(path))
        except ProblemError:
            continue
        for question in variant.problem.questions.values():
            variants.setdefault(type(question.ask), variant)
    return variants


def test_a_problem_of_every_kind_is_marked_and_explained(examples):
    """A kind may declare an ability whose fields it lacks. That shows only when the ability is used."""
    assert [question_kind for question_kind in ALL_KINDS if question_kind not in examples] == []
    for variant in set(examples.values()):
        questions = variant.problem.questions
        numbers = {
            part: reference.value
            for part, reference in variant.answers.items()
            if questions[part].ask.answer_form == "number" and not questions[part].is_expression
        }
        right = grade(variant, {part: f"{value:.6e}" for part, value in numbers.items()})
        assert {right.parts[part].status for part in numbers} <= {"correct"}
        # Wrong values make the marker follow each way of carrying a slip.
        wrong = grade(variant, {part: f"{3 * value + 1:.6e}" for part, value in numbers.items()})
        assert "correct" not in {wrong.parts[part].status for part in numbers}
        assert explain(variant)


def test_every_kind_has_a_working(examples):
    for question_kind, variant in examples.items():
        working = Marker(AnswerReader(variant, {})).working
        parts = [part for part, question in variant.problem.questions.items() if type(question.ask) is question_kind]
        assert set(parts).isdisjoint(working.without_working), question_kind


def test_the_check_covers_every_declaration_that_has_no_default():
    required = {name for name in QuestionKind.__annotations__ if not hasattr(QuestionKind, name)}
    assert required == COMPLETE.keys()


def test_a_kind_that_says_none_is_complete(register):
    assert lacking(register(COMPLETE)) == []


@pytest.mark.parametrize("ability", COMPLETE)
def test_a_kind_that_leaves_out_an_ability_is_caught(register, ability):
    declarations = {name: value for name, value in COMPLETE.items() if name != ability}
    assert lacking(register(declarations)) == [ability]


@pytest.mark.parametrize(("ability", "value"), [("figure", "guessing"), ("answer_form", "guessing")])
def test_a_value_that_nothing_handles_is_caught(register, ability, value):
    assert lacking(register(COMPLETE | {ability: value})) == [ability]
