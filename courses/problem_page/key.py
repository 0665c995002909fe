"""The reference answers and diagrams, as a page shows them.

A view that sends them to a student asks `courses.submissions.answer_keys` whether it may, and calls `note_key_seen`.
"""

from collections.abc import Mapping
from typing import NamedTuple, assert_never

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from courses.problem_page.parts import introduction_html
from grader import Variant, text
from grader.drawing import draw, solution_diagrams
from grader.explanation.formulas import formula_answers
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.problem.variant import Reference
from grader.questions.diagram import Diagram
from grader.questions.question import Question


class AnswerKey(NamedTuple):
    """The key to a variant: each question with its answer, and the diagrams of the solved structure."""

    values: list[tuple[SafeString, SafeString]]
    diagrams: list[SafeString]


def answer_key(
    variant: Variant, references: Mapping[str, Reference], texts: Mapping[str, str] | None = None
) -> AnswerKey:
    """Return the key to a variant. It is for the student's own primary system, if `texts` has a valid one."""
    values = key_values(Marker(AnswerReader(variant, texts or {}), references))
    diagrams = [mark_safe(diagram) for diagram in solution_diagrams(variant)]
    return AnswerKey(values, diagrams)


def key_values(marker: Marker) -> list[tuple[SafeString, SafeString]]:
    """Return the HTML of each question, with that of its reference answer."""
    reader = marker.reader
    variant = reader.variant
    formulas = formula_answers(marker)
    values = []
    for part, question in reader.questions.items():
        match question.ask.answer_form:
            case "primary_system":
                answer = escape(_choice_in_use(reader, question))
            case "diagram":
                assert isinstance(question.ask, Diagram)
                answer = mark_safe(f"<figure>{draw(variant, question.ask.force, part)}</figure>")
            case "number" | "choice":
                number = text.answer_html(question, variant, marker.reference(part).value)
                answer = mark_safe(formulas.get(part, "") + number)
            case unknown:
                assert_never(unknown)
        words = mark_safe(introduction_html(question, variant) + text.question_html(question, variant))
        values.append((words, answer))
    return values


def _choice_in_use(reader: AnswerReader, system_question: Question) -> str:
    """Return the redundants or the unknowns that the numeric parts of this question's group are answered for."""
    group = [question for question in reader.questions.values() if question.group == system_question.group]
    ask = next(question.ask for question in group if question.ask.is_numeric)
    choice = ask.listed_redundants or ask.listed_unknowns
    assert choice is not None
    return choice.listed(reader.variant.structure, reader.variant.values)
