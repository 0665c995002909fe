"""Where a student stands on each part of a variant."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from functools import cached_property

from courses.infra.fast_sql import select_last
from courses.models import Assignment, Autosave, Submission, Variant
from courses.submissions.attempts import Attempt, PartHistory, attempts_in
from courses.submissions.rounds import all_submissions, rounds_of
from grader.marking import Script
from grader.questions.choice import Choice
from grader.questions.force_method import PrimarySystem
from grader.questions.indeterminacy import Indeterminacy
from grader.questions.question import Question

NO_REDUNDANTS = "[]"


def _allowed(question: Question, assignment: Assignment) -> int:
    """Guessing must not pay, so a choice has one attempt for every three options."""
    if isinstance(question.ask, Choice) and not assignment.is_practice:
        return min(assignment.attempts, max(len(question.ask.options) // 3, 1))
    return assignment.attempts


class History:
    """`parts` leaves out the choice of a primary system, which uses no attempt.

    `settled` has each primary system that can no longer be changed, because an answer for it has earned credit.
    `submissions` are the variant's own, and `all_submissions` those of all its `rounds`.
    With `until`, it is the history as it stood at that moment.
    """

    def __init__(self, variant: Variant, *, shows_marks: bool = True, until: datetime | None = None) -> None:
        self.variant, self.shows_marks = variant, shows_marks
        self.rounds = rounds_of(variant)
        self.all_submissions = [
            submission
            for submission in all_submissions(self.rounds)
            if until is None or submission.received_at <= until
        ]
        self.submissions = [submission for submission in self.all_submissions if submission.variant_id == variant.pk]
        questions, assignment = variant.restored.problem.questions, variant.item.assignment
        self.systems = {each.group: part for part, each in questions.items() if isinstance(each.ask, PrimarySystem)}
        made: dict[str, list[Attempt]] = {part: [] for part in questions if part not in self.systems.values()}
        self.settled: dict[str, str] = {}
        self.failed: list[Attempt] = []
        for submission in self.submissions:
            for part, attempt in attempts_in(submission, shows_marks=shows_marks).items():
                if part not in submission.counted:
                    self.failed.append(attempt)
                # A regrade may have taken a part away.
                elif part in made:
                    made[part].append(attempt)
            for part, mark in submission.marks.items() if shows_marks else ():
                if part in made and part not in submission.attempted:
                    text = submission.working[part]
                    made[part] = [each.marked(mark) if each.text == text else each for each in made[part]]
                system = self.systems.get(questions[part].group) if part in made else None
                if mark["credit"] and system and system in submission.working and not assignment.hides_marks:
                    self.settled.setdefault(system, submission.working[system])
        self.parts = {
            part: PartHistory(
                tuple(attempts),
                _allowed(questions[part], assignment),
                assignment.hides_marks,
                self._in_other_rounds(part),
                has_attempt_penalty=assignment.attempt_penalty > 0,
            )
            for part, attempts in made.items()
        }
        # Checking a primary system would tell the degree of indeterminacy, so it waits until that cannot be answered.
        degrees = [part for part in made if self.systems and isinstance(questions[part].ask, Indeterminacy)]
        if assignment.hides_marks:
            for part in degrees:
                self.parts[part] = replace(self.parts[part], allowed=1, hides_marks=False)
        waits = any(self.parts[part].is_open for part in degrees)
        self.withheld = [part for part, each in questions.items() if waits and each.group in self.systems]
        # The number of coefficients would tell the degree too.
        self.unlisted = [part for part in self.withheld if part in self.parts]

    def _in_other_rounds(self, part: str) -> tuple[Attempt, ...]:
        return tuple(
            attempts_in(submission, shows_marks=self.shows_marks)[part]
            for submission in self.all_submissions
            if submission.variant_id != self.variant.pk and part in submission.counted
        )

    @property
    def open_parts(self) -> list[str]:
        """Return the parts in which the student can earn more, while their time lasts."""
        return [part for part, history in self.parts.items() if history.can_earn]

    @property
    def is_done(self) -> bool:
        """A submission that is not marked yet may still fail, and give its attempts back."""
        is_pending = any(submission.state == Submission.State.PENDING for submission in self.all_submissions)
        return not is_pending and not self.open_parts

    @cached_property
    def autosave(self) -> Autosave | None:
        return select_last(Autosave, variant_id=self.variant.pk)

    @property
    def last_typed(self) -> dict[str, str]:
        return dict(self.submissions[-1].typed) if self.submissions else {}

    def script(self, typed: Mapping[str, str], typed_in: str | None = None) -> Script:
        """What was typed, under the primary systems that stand."""
        systems = {part: typed.get(part, "").strip() or NO_REDUNDANTS for part in self.systems.values()}
        accepted = {attempt.text for each in self.parts.values() for attempt in each.attempts}
        accepted.update(self.autosave.readable.values() if self.autosave else ())
        return Script(self.variant.restored, {**typed, **systems, **self.settled}, typed_in=typed_in, accepted=accepted)

    def standing(self) -> Script:
        """What the form shows: a part that is closed keeps the answer that closed it."""
        closed = {
            part: (history.solved or history.attempts[-1]).text
            for part, history in self.parts.items()
            if history.attempts and not history.is_open
        }
        last = self.submissions[-1] if self.submissions else None
        is_newer = self.autosave and (last is None or self.autosave.saved_at >= last.received_at)
        # What was handed in at the end of an exam may differ from the draft: it has the last readable texts.
        is_newer = is_newer and not (last and last.is_automatic and self.autosave and not self.autosave.awaits_the_end)
        latest, questions = self.autosave if is_newer else last, self.variant.restored.problem.questions
        typed = (latest.typed if latest else {}) | closed
        known = {part: text for part, text in typed.items() if part in questions}
        return self.script(known, latest.language if latest else None)
