"""A question as it is asked, and the answers to its parts."""

from collections.abc import Sequence
from html import escape

from grader import text
from grader.explanation.arithmetic import formula_html, number_piece
from grader.explanation.formulas import formula_answers
from grader.explanation.page import Page
from grader.explanation.rounding import numbers_for
from grader.explanation.symbols import Symbols
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.quantities.expressions import parse
from grader.questions.question import Question


class Answers:
    """The writer of what opens and what closes each question's section."""

    def __init__(self, page: Page, marker: Marker, symbols: Symbols) -> None:
        self._page = page
        self._marker = marker
        self._variant = marker.reader.variant
        self._symbols = symbols
        self._formulas = formula_answers(marker)

    def write_question(self, parts: Sequence[Question]) -> None:
        """Start the section of a question. It is numbered as on the student's page, where each part has a number."""
        part_ids = list(self._marker.reader.questions)
        first = part_ids.index(parts[0].id) + 1
        last = part_ids.index(parts[-1].id) + 1
        title = _("Question {first}") if first == last else _("Questions {first}–{last}")
        self._page.section(title.format(first=first, last=last))
        if "." in parts[0].id:
            self._page.html(text.introduction_html(parts[0], self._variant))
        else:
            self._page.html(text.question_html(parts[0], self._variant))

    def write_answers(self, parts: Sequence[Question]) -> None:
        """Give the answer to each part, and say so if one has no working."""
        self._page.stage("")
        if any(part.id in self._marker.working.without_working for part in parts):
            self._page.say(_("No hand method is given for this question."))
        for part in parts:
            if part.ask.is_numeric:
                self._write_answer(part)

    def _write_answer(self, part: Question) -> None:
        value = self._marker.reference(part.id).value
        if "." in part.id:
            label = text.question_html(part, self._variant).removeprefix("<p>").removesuffix("</p>")
        else:
            label = escape(_("Answer:"))
        answer = self._formulas.get(part.id, "") + text.answer_html(part, self._variant, value)
        lead = self._scaling(part) or self._symbol(part)
        self._page.html(f'<div class="reply">{label} {lead}<strong class="answer">{answer}</strong></div>')

    def _symbol(self, part: Question) -> str:
        """Return the symbol under which the working has an answer, or nothing."""
        answer = self._marker.working.answers.get(part.id)
        if not answer or not answer.is_derived or part.times:
            return ""
        return self._symbols.of_step(answer.step) + " = "

    def _scaling(self, part: Question) -> str:
        """Return the product that turns the result of the working into the answer, or nothing if no factor is asked.

        The working is in kN and m, and without the factor that the question asks for.
        """
        times = part.times.value(self._variant.values) if part.times else 0
        if not times or part.is_expression:
            return ""
        answer = self._marker.reference(part.id).value
        factors = {"plain": answer * part.unit.factor / times, "times": times, "divisor": 1 / times}
        formula = "plain/divisor" if part.ask.divides_by_times else "times*plain"
        if part.unit.factor != 1:
            factors["unit"] = 1 / part.unit.factor
            formula += "*unit"
        tree = parse(formula)
        numbers, _gives_result = numbers_for(tree, factors, answer)
        return formula_html(tree, lambda name: number_piece(numbers[name])) + " = "
