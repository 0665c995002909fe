"""Every kind of question declares what it can do, so that none loses its carried slips or its solution unnoticed."""

from typing import get_args

import pytest

from grader.questions import abilities, kind
from grader.questions.force_method import PrimarySystem
from grader.questions.kind import KINDS, QuestionKind

# A primary system is only ever a part of another question, so it has no name of its own in KINDS.
ALL_KINDS = list(dict.fromkeys([*KINDS.values(), PrimarySystem]))
SINGLE_VALUED = {
    "answer_form": abilities.AnswerForm,
    "solved_by": abilities.SolvedBy,
    "last_steps": abilities.LastSteps,
    "figure": abilities.Figure,
}
COMPLETE = {"answer_form": "number", "carried_from": (), "solved_by": "none", "last_steps": "none", "figure": "none"}


def lacking(question_kind):
    """Return the abilities that a kind leaves out, or gives a value that nothing handles."""
    names = []
    for name, values in SINGLE_VALUED.items():
        if getattr(question_kind, name, None) not in get_args(values):
            names.append(name)
    sources = getattr(question_kind, "carried_from", None)
    if not isinstance(sources, tuple) or not set(sources) <= set(get_args(abilities.CarriedFrom)):
        names.append("carried_from")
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


def test_the_check_covers_every_declaration_that_has_no_default():
    required = {name for name in QuestionKind.__annotations__ if not hasattr(QuestionKind, name)}
    assert required == COMPLETE.keys()


def test_a_kind_that_says_none_is_complete(register):
    assert lacking(register(COMPLETE)) == []


@pytest.mark.parametrize("ability", COMPLETE)
def test_a_kind_that_leaves_out_an_ability_is_caught(register, ability):
    declarations = {name: value for name, value in COMPLETE.items() if name != ability}
    assert lacking(register(declarations)) == [ability]


@pytest.mark.parametrize(("ability", "value"), [("last_steps", "guessing"), ("carried_from", ("guessing",))])
def test_a_value_that_nothing_handles_is_caught(register, ability, value):
    assert lacking(register(COMPLETE | {ability: value})) == [ability]
