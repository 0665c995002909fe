"""One part of a problem, as its page shows it."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias, TypeVar

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from courses.problem_page.previews import Preview, preview
from courses.problem_page.verdicts import Verdict, verdict
from courses.submissions.attempts import PartHistory
from grader import Variant, text
from grader.drawing import draw_sense, draw_setting, sense_words
from grader.drawing.pads import diagram_pad, primary_pad
from grader.marking import Script
from grader.quantities.printing import print_number, print_quantity
from grader.questions.diagram import Diagram
from grader.questions.force_method import PrimarySystem
from grader.questions.question import Question

Piece = TypeVar("Piece")


# What has been made of a variant's page already, by name. All of it can be stored as JSON.
Pieces: TypeAlias = dict[str, Any]


def _once(pieces: Pieces, name: str, make: Callable[[], Piece]) -> Piece:
    if name not in pieces:
        pieces[name] = make()
    piece: Piece = pieces[name]
    return piece


class Option(NamedTuple):
    value: str
    html: SafeString


@dataclass(frozen=True)
class Part:
    """Templates call these methods only where they need them."""

    question: Question
    script: Script
    history: PartHistory | None
    is_open: bool
    was_sent: bool
    has_failed: bool = False
    is_withheld: bool = False
    pieces: Pieces = field(default_factory=dict)

    def _piece(self, name: str, make: Callable[[], Piece]) -> Piece:
        """A part that follows the student's own primary system changes, so it is not kept."""
        is_lasting = self.question is self.script.variant.problem.questions[self.question.id]
        return _once(self.pieces if is_lasting else {}, f"{self.question.id} {name}", make)

    def widget(self) -> str:
        """The template of its field."""
        ask = self.question.ask
        name = "primary" if isinstance(ask, PrimarySystem) else "diagram" if isinstance(ask, Diagram) else "text"
        return f"problems/fields/{'choice' if self.options() else name}.html"

    def introduction(self) -> SafeString:
        return mark_safe(self._piece("introduction", lambda: _introduction(self.question, self.script.variant)))

    def html(self) -> SafeString:
        return mark_safe(self._piece("words", lambda: text.question_html(self.question, self.script.variant)))

    def typed(self) -> str:
        return self.script.texts.get(self.question.id, "")

    def unit(self) -> str:
        question = self.question
        return "" if question.is_expression or self.script.awaits_system(question.id) else question.unit.printed

    def options(self) -> list[Option]:
        each = self._piece("options", lambda: text.options_html(self.question, self.script.variant))
        return [Option(f"#{number}", mark_safe(html)) for number, html in enumerate(each, 1)]

    def sense(self) -> tuple[SafeString, str]:
        sketch, words = self._piece("sense", self._sense)
        return mark_safe(sketch), words

    def _sense(self) -> tuple[str, str]:
        variant = self.script.variant
        sense = self.question.ask.sense(variant.structure, variant.values)
        return (draw_sense(sense), sense_words(sense)) if sense else ("", "")

    def pad(self) -> dict[str, object]:
        pad = self._piece("pad", self._pad)
        return pad | {"svg": mark_safe(pad["svg"]), "json": json.dumps(pad["data"])}

    def _pad(self) -> dict[str, Any]:
        ask, variant = self.question.ask, self.script.variant
        if isinstance(ask, Diagram):
            pad = diagram_pad(ask, self.question.case(variant.solve_cache, {}), self.question.unit.factor)
        else:
            pad = primary_pad(variant.structure)
        return {"svg": pad.svg, "data": pad.data, "on_shaft": variant.structure.kind == "shaft"}

    def preview(self) -> Preview:
        return preview(self.script, self.question.id)

    def verdict(self) -> Verdict | None:
        if self.has_failed:
            return Verdict("failed")
        return verdict(self.script, self.question.id, self.history, was_sent=self.was_sent) if self.history else None

    def tolerance(self) -> str:
        tolerance = self.question.tolerance
        amount = (
            print_quantity(tolerance.absolute, self.question.unit)
            if tolerance.absolute
            else f"{print_number(100 * tolerance.relative, 6)}%"
        )
        if isinstance(self.question.ask, Diagram) and tolerance.relative:
            return _("within {amount} of the largest ordinate").format(amount=amount)
        return _("within {amount}").format(amount=amount) if tolerance.absolute or tolerance.relative else ""


def _introduction(question: Question, variant: Variant) -> SafeString:
    figure = draw_setting(variant, question) if question.opens else ""
    return mark_safe(text.introduction_html(question, variant) + (f"<figure>{figure}</figure>" if figure else ""))
