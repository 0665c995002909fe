"""The reference answers and diagrams, as a page shows them.

A view that sends them to a student asks `courses.submissions.answer_keys` whether it may, and calls `note_key_seen`.
"""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from courses.problem_page.parts import introduction_html
from grader import Variant, text
from grader.drawing import draw, solution_diagrams
from grader.explanation.formulas import formula_answers
from grader.marking import Script
from grader.problem.variant import Reference
from grader.questions.diagram import Diagram
from grader.questions.force_method import CanonicalEquations, PrimarySystem
from grader.questions.question import Question


class AnswerKey(NamedTuple):
    """The key to a variant: each question with its answer, and the diagrams of the solved structure."""

    values: list[tuple[SafeString, SafeString]]
    diagrams: list[SafeString]


def answer_key(
    variant: Variant, references: Mapping[str, Reference], texts: Mapping[str, str] | None = None
) -> AnswerKey:
    """Return the key to a variant. It is for the student's own primary system, if `texts` has a valid one."""
    values = key_values(Script(variant, texts or {}, references))
    diagrams = [mark_safe(diagram) for diagram in solution_diagrams(variant)]
    return AnswerKey(values, diagrams)


def key_values(script: Script) -> list[tuple[SafeString, SafeString]]:
    """Return the HTML of each question, with that of its reference answer."""
    variant = script.variant
    formulas = formula_answers(script)
    values = []
    for part, question in script.questions.items():
        if isinstance(question.ask, PrimarySystem):
            answer = escape(_redundants_in_use(script, question))
        elif isinstance(question.ask, Diagram):
            answer = mark_safe(f"<figure>{draw(variant, question.ask.force, part)}</figure>")
        else:
            number = text.answer_html(question, variant, script.reference(part).value)
            answer = mark_safe(formulas.get(part, "") + number)
        words = mark_safe(introduction_html(question, variant) + text.question_html(question, variant))
        values.append((words, answer))
    return values


def _redundants_in_use(script: Script, system_question: Question) -> str:
    """Return the list of the redundants that the numeric parts of this question's group are answered for."""
    group = [question for question in script.questions.values() if question.group == system_question.group]
    equations = next(question.ask for question in group if question.ask.is_numeric)
    assert isinstance(equations, CanonicalEquations)
    return equations.redundants.listed(script.variant.structure, script.variant.values)
