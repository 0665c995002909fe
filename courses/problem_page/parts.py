"""One part of a problem, as its page shows it."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias, TypeVar, assert_never

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from courses.problem_page.previews import Preview, preview
from courses.problem_page.verdicts import Verdict, verdict
from courses.submissions.attempts import PartHistory
from grader import Variant, text
from grader.drawing import draw_sense, draw_setting, sense_words
from grader.drawing.pads import diagram_pad, primary_pad, restraints_pad
from grader.marking.reader import AnswerReader
from grader.quantities.printing import print_number, print_quantity
from grader.questions.diagram import Diagram
from grader.questions.displacement_method import ChosenRestraints
from grader.questions.question import Question

Piece = TypeVar("Piece")
# What has been made of a variant's page already, by name. All of it can be stored as JSON.
Pieces: TypeAlias = dict[str, Any]


def get_or_make(pieces: Pieces, name: str, make: Callable[[], Piece]) -> Piece:
    """Return the piece with this name. If it is missing, make it and add it to `pieces`."""
    if name not in pieces:
        pieces[name] = make()
    piece: Piece = pieces[name]
    return piece


class Option(NamedTuple):
    """One option of a choice: the value that the form sends for it, and its label."""

    value: str
    html: SafeString


@dataclass(frozen=True)
class Part:
    """One question on a problem's page, with the student's answer.

    Templates call its methods only where they need them.

    Attributes:
        question: The question, as it is under the student's own primary system.
        reader: The student's answers to all parts.
        history: The attempts at it. None for a primary system, and on paper.
        is_open: Whether its answer can be changed, as long as the set is open.
        was_sent: Whether the text in its field is that of the last submission.
        has_failed: Whether that text was submitted, and could not be marked.
        is_withheld: Whether it waits until the degree of indeterminacy can no longer be answered.
        pieces: The pieces of the whole page.
    """

    question: Question
    reader: AnswerReader
    history: PartHistory | None
    is_open: bool
    was_sent: bool
    has_failed: bool = False
    is_withheld: bool = False
    pieces: Pieces = field(default_factory=dict)

    def _piece(self, name: str, make: Callable[[], Piece]) -> Piece:
        """Return one of this part's pieces, from `pieces` where it can be kept there."""
        authors_question = self.reader.variant.problem.questions[self.question.id]
        if self.question is not authors_question:
            # A part that follows the student's own primary system changes, so it is not kept.
            return make()
        return get_or_make(self.pieces, f"{self.question.id} {name}", make)

    def widget(self) -> str:
        """Return the name of the template for its field."""
        match self.question.ask.answer_form:
            case "number":
                return "problems/fields/text.html"
            case "choice":
                return "problems/fields/choice.html"
            case "primary_system":
                return "problems/fields/primary.html"
            case "diagram":
                return "problems/fields/diagram.html"
            case unknown:
                assert_never(unknown)

    def introduction(self) -> SafeString:
        """Return the words and the figure that come before the question, if it has any."""
        return mark_safe(self._piece("introduction", lambda: introduction_html(self.question, self.reader.variant)))

    def html(self) -> SafeString:
        """Return the words of the question."""
        return mark_safe(self._piece("words", lambda: text.question_html(self.question, self.reader.variant)))

    def typed(self) -> str:
        """Return the text in its field."""
        return self.reader.texts.get(self.question.id, "")

    def unit(self) -> str:
        """Return the unit beside its field. A formula has none, nor has a part that waits for a primary system."""
        if self.question.is_expression or self.reader.awaits_system(self.question.id):
            return ""
        return self.question.unit.printed

    def options(self) -> list[Option]:
        """Return the options of a choice. Any other question has none."""
        labels = self._piece("options", lambda: text.options_html(self.question, self.reader.variant))
        return [Option(f"#{number}", mark_safe(label)) for number, label in enumerate(labels, 1)]

    def sense(self) -> tuple[SafeString, str]:
        """Return a sketch of the answer's positive sense, and the same in words. Both are empty if it has none."""
        sketch, words = self._piece("sense", self._make_sense)
        return mark_safe(sketch), words

    def _make_sense(self) -> tuple[str, str]:
        variant = self.reader.variant
        sense = self.question.ask.sense(variant.structure, variant.values)
        if not sense:
            return "", ""
        return draw_sense(sense), sense_words(sense)

    def pad(self) -> dict[str, object]:
        """Return the drawing on which a diagram or a primary system is entered, with the data for its JavaScript."""
        pad = self._piece("pad", self._make_pad)
        return pad | {"svg": mark_safe(pad["svg"]), "json": json.dumps(pad["data"])}

    def _make_pad(self) -> dict[str, Any]:
        ask = self.question.ask
        variant = self.reader.variant
        match ask.answer_form:
            case "diagram":
                assert isinstance(ask, Diagram)
                pad = diagram_pad(ask, self.question.case(variant.solve_cache, {}), self.question.unit.factor)
            case "primary_system" if isinstance(ask, ChosenRestraints):
                pad = restraints_pad(variant.structure)
            case "primary_system":
                pad = primary_pad(variant.structure)
            case "number" | "choice":
                raise TypeError("Only a diagram or a primary system is entered on a pad.")
            case unknown:
                assert_never(unknown)
        return {"svg": pad.svg, "data": pad.data, "on_shaft": variant.structure.kind == "shaft"}

    def preview(self) -> Preview:
        """Return how the text in its field is read."""
        return preview(self.reader, self.question.id)

    def verdict(self) -> Verdict | None:
        """Return what the page says about the text in its field, or None."""
        if self.has_failed:
            return Verdict("failed")
        if self.history is None:
            return None
        return verdict(self.reader, self.question.id, self.history, was_sent=self.was_sent)

    def tolerance(self) -> str:
        """Return in words how close an answer must be, or nothing if it must be exact."""
        tolerance = self.question.tolerance
        if tolerance.absolute:
            amount = print_quantity(tolerance.absolute, self.question.unit)
        elif tolerance.relative:
            amount = f"{print_number(100 * tolerance.relative, 6)}%"
        else:
            return ""
        if self.question.ask.answer_form == "diagram" and tolerance.relative:
            return _("within {amount} of the largest ordinate").format(amount=amount)
        return _("within {amount}").format(amount=amount)


def introduction_html(question: Question, variant: Variant) -> SafeString:
    """Return the words and the figure that come before a question, if it has any."""
    figure = draw_setting(variant, question) if question.opens else ""
    html = text.introduction_html(question, variant)
    if figure:
        html += f"<figure>{figure}</figure>"
    return mark_safe(html)
