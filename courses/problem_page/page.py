"""A variant as a page shows it. Reference answers are only in `answer_key`, which a view must ask for."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias, TypeVar

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from courses.problem_page.previews import Preview, preview
from courses.problem_page.trial_run import TrialRun
from courses.problem_page.verdicts import Verdict, verdict
from courses.submissions.attempts import PartHistory
from courses.submissions.history import History
from grader import Variant, text
from grader.drawing import draw, draw_described, draw_sense, draw_setting, has_figure, sense_words, solution_diagrams
from grader.drawing.pads import diagram_pad, primary_pad
from grader.exact.whole_problem import formula_parts
from grader.explanation.formulas import formula_answers
from grader.marking import Script
from grader.problem.variant import Reference
from grader.quantities.printing import print_number, print_quantity
from grader.questions.choice import Choice
from grader.questions.diagram import Diagram
from grader.questions.force_method import CanonicalEquations, PrimarySystem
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


@dataclass(frozen=True)
class ProblemPage:
    """The grader escapes what it puts into HTML and SVG. Templates call these methods only where they need them."""

    variant: Variant
    history: History | TrialRun | None = None
    pieces: Pieces = field(default_factory=dict)

    def title(self) -> str:
        return text.title(self.variant)

    def statement(self) -> SafeString:
        return mark_safe(_once(self.pieces, "statement", lambda: text.statement_html(self.variant)))

    def figure(self) -> tuple[SafeString, ...]:
        """The SVG and its description, or nothing."""
        if not has_figure(self.variant.problem):
            return ()
        return tuple(map(mark_safe, _once(self.pieces, "described figure", lambda: draw_described(self.variant))))

    def givens(self) -> list[tuple[SafeString, ...]]:
        return [tuple(map(mark_safe, row)) for row in _once(self.pieces, "givens", lambda: text.givens(self.variant))]

    def members(self) -> list[tuple[SafeString, ...]]:
        return [
            tuple(map(mark_safe, row))
            for row in _once(self.pieces, "members", lambda: text.member_properties(self.variant))
        ]

    def asks_for_numbers(self) -> bool:
        return not all(isinstance(each.ask, Choice) for each in self.variant.problem.questions.values())

    def asks_for_formulas(self) -> bool:
        return bool(formula_parts(self.variant.problem))

    def is_pending(self) -> bool:
        parts = self.history.parts.values() if self.history else ()
        return any(attempt.status == "pending" for part in parts for attempt in part.attempts)

    def has_open_parts(self) -> bool:
        return self.history is not None and any(part.is_open for part in self.history.parts.values())

    def parts(self) -> list[Part]:
        if self.history is None:
            return []
        script, parts, settled = self.history.standing(), self.history.parts, self.history.settled
        failed, withheld = {each.text for each in self.history.failed}, self.history.withheld
        return [
            Part(
                question,
                script,
                parts.get(name),
                is_open=parts[name].is_open if name in parts else name not in settled,
                was_sent=script.texts.get(name, "") == self.history.last_typed.get(name, ""),
                has_failed=script.texts.get(name) in failed
                and name in parts
                and script.texts[name] not in [each.text for each in parts[name].attempts],
                is_withheld=name in withheld,
                pieces=self.pieces,
            )
            for name, question in script.questions.items()
            if name not in self.history.unlisted
        ]


@dataclass(frozen=True)
class PrintedPage(ProblemPage):
    """Its parts have no fields. One that is marked on an own primary system has that of the author in the key."""

    references: Mapping[str, Reference] = field(default_factory=dict)

    def parts(self) -> list[Part]:
        script = Script(self.variant, {})
        return [
            Part(each, script, None, is_open=False, was_sent=False, pieces=self.pieces)
            for each in script.questions.values()
        ]

    def key(self) -> list[tuple[SafeString, SafeString]]:
        return key_values(Script(self.variant, {}, self.references))


def _introduction(question: Question, variant: Variant) -> SafeString:
    figure = draw_setting(variant, question) if question.opens else ""
    return mark_safe(text.introduction_html(question, variant) + (f"<figure>{figure}</figure>" if figure else ""))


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
