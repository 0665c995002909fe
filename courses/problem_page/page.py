"""A variant as a page shows it.

A `ProblemPage` has no reference answers. Those are in `courses.problem_page.key`, and a view must ask for them.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from django.utils.safestring import SafeString, mark_safe

from courses.problem_page.key import key_values
from courses.problem_page.parts import Part, Pieces, get_or_make
from courses.problem_page.trial_run import TrialRun
from courses.submissions.attempts import PartHistory
from courses.submissions.history import History
from grader import Variant, text
from grader.drawing import draw_described, has_figure
from grader.exact.whole_problem import formula_parts
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.problem.variant import Reference


@dataclass(frozen=True)
class ProblemPage:
    """The statement, figure, givens and parts of a variant, for a template.

    The grader escapes what it puts into HTML and SVG. Templates call these methods only where they need them.

    Attributes:
        variant: The problem with its numbers.
        history: The answers to show. Without it the page has no parts.
        pieces: What has been made of the page already. The methods add to it.
    """

    variant: Variant
    history: History | TrialRun | None = None
    pieces: Pieces = field(default_factory=dict)

    def title(self) -> str:
        return text.title(self.variant)

    def statement(self) -> SafeString:
        return mark_safe(get_or_make(self.pieces, "statement", lambda: text.statement_html(self.variant)))

    def figure(self) -> tuple[SafeString, ...]:
        """Return the SVG and its description, or nothing if the problem has no figure."""
        if not has_figure(self.variant.problem):
            return ()
        return _mark_all_safe(get_or_make(self.pieces, "described figure", lambda: draw_described(self.variant)))

    def givens(self) -> list[tuple[SafeString, ...]]:
        """Return the symbol and the value of each given."""
        rows = get_or_make(self.pieces, "givens", lambda: text.givens(self.variant))
        return [_mark_all_safe(row) for row in rows]

    def members(self) -> list[tuple[SafeString, ...]]:
        """Return the names of each set of members that are alike, with their properties."""
        rows = get_or_make(self.pieces, "members", lambda: text.member_properties(self.variant))
        return [_mark_all_safe(row) for row in rows]

    def asks_for_numbers(self) -> bool:
        """Return whether any question is not a choice."""
        return not all(question.ask.answer_form == "choice" for question in self.variant.problem.questions.values())

    def asks_for_formulas(self) -> bool:
        return bool(formula_parts(self.variant.problem))

    def is_pending(self) -> bool:
        """Return whether an attempt waits to be marked."""
        if self.history is None:
            return False
        for part_history in self.history.parts.values():
            if any(attempt.status == "pending" for attempt in part_history.attempts):
                return True
        return False

    def has_open_parts(self) -> bool:
        return self.history is not None and any(part.is_open for part in self.history.parts.values())

    def parts(self) -> list[Part]:
        """Return the parts that the page lists, each with the answer that its field shows."""
        history = self.history
        if history is None:
            return []
        reader = history.current_answers()
        last_typed = history.last_typed
        failed_texts = {attempt.text for attempt in history.failed}
        parts = []
        for name, question in reader.questions.items():
            if name in history.unlisted:
                continue
            part_history = history.parts.get(name)
            # Only the choice of a primary system has no history.
            is_open = part_history.is_open if part_history else name not in history.settled
            part = Part(
                question,
                reader,
                part_history,
                is_open=is_open,
                was_sent=reader.texts.get(name, "") == last_typed.get(name, ""),
                has_failed=_has_failed(reader.texts.get(name), part_history, failed_texts),
                is_withheld=name in history.withheld,
                pieces=self.pieces,
            )
            parts.append(part)
        return parts


@dataclass(frozen=True)
class PrintedPage(ProblemPage):
    """A problem on paper, whose parts have no fields.

    Where students choose their own primary system, its key is for that of the author.
    """

    references: Mapping[str, Reference] = field(default_factory=dict)

    def parts(self) -> list[Part]:
        """Return all parts, with no answers."""
        reader = AnswerReader(self.variant, {})
        return [
            Part(question, reader, None, is_open=False, was_sent=False, pieces=self.pieces)
            for question in reader.questions.values()
        ]

    def key(self) -> list[tuple[SafeString, SafeString]]:
        """Return each question with its reference answer."""
        return key_values(Marker(AnswerReader(self.variant, {}), self.references))


def _mark_all_safe(texts: Iterable[str]) -> tuple[SafeString, ...]:
    return tuple(mark_safe(html) for html in texts)


def _has_failed(typed: str | None, part_history: PartHistory | None, failed_texts: set[str]) -> bool:
    """Return whether this text could not be marked, and has not counted in another submission."""
    if part_history is None or typed not in failed_texts:
        return False
    return all(attempt.text != typed for attempt in part_history.attempts)
