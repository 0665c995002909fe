"""The reference answers and diagrams, as a page shows them."""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from courses.problem_page.parts import _introduction
from grader import Variant, text
from grader.drawing import draw, solution_diagrams
from grader.explanation.formulas import formula_answers
from grader.marking import Script
from grader.problem.variant import Reference
from grader.questions.diagram import Diagram
from grader.questions.force_method import CanonicalEquations, PrimarySystem


class AnswerKey(NamedTuple):
    values: list[tuple[SafeString, SafeString]]
    diagrams: list[SafeString]


def answer_key(
    variant: Variant, references: Mapping[str, Reference], texts: Mapping[str, str] | None = None
) -> AnswerKey:
    """For the student's own primary system, if `texts` has a sound one."""
    values = key_values(Script(variant, texts or {}, references))
    return AnswerKey(values, list(map(mark_safe, solution_diagrams(variant))))


def key_values(script: Script) -> list[tuple[SafeString, SafeString]]:
    variant, formulas, values = script.variant, formula_answers(script), []
    for part, question in script.questions.items():
        if isinstance(question.ask, PrimarySystem):
            used = next(
                each.ask for each in script.questions.values() if each.group == question.group and each.ask.is_numeric
            )
            assert isinstance(used, CanonicalEquations)
            value = escape(used.redundants.listed(variant.structure, variant.values))
        elif isinstance(question.ask, Diagram):
            value = mark_safe(f"<figure>{draw(variant, question.ask.force, part)}</figure>")
        else:
            value = mark_safe(
                formulas.get(part, "") + text.answer_html(question, variant, script.reference(part).value)
            )
        values.append((mark_safe(_introduction(question, variant) + text.question_html(question, variant)), value))
    return values
