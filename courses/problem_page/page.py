"""A variant as a page shows it. Reference answers are only in `answer_key`, which a view must ask for."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.safestring import SafeString, mark_safe

from courses.problem_page.key import answer_key as answer_key
from courses.problem_page.key import key_values
from courses.problem_page.parts import Part, Pieces, _once
from courses.problem_page.trial_run import TrialRun
from courses.submissions.history import History
from grader import Variant, text
from grader.drawing import draw_described, has_figure
from grader.exact.whole_problem import formula_parts
from grader.marking import Script
from grader.problem.variant import Reference
from grader.questions.choice import Choice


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
