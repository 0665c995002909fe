"""Where a student stands on each part of a variant."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from courses.infra.fast_sql import select_all, select_last, select_where
from courses.models import Assignment, Autosave, Grade, Override, Submission, Variant
from grader.marking import Script
from grader.marking.marks import Finding
from grader.questions.choice import Choice
from grader.questions.force_method import PrimarySystem
from grader.questions.indeterminacy import Indeterminacy
from grader.questions.question import Question

NO_REDUNDANTS = "[]"
_OF_A_VARIANT = "submission_id IN (SELECT id FROM courses_submission WHERE variant_id = %s) ORDER BY id"


class Attempt(NamedTuple):
    """`key` is the same for the same answer. `status` is "pending" until it is marked, and "saved" if hidden.

    `kept` is the credit that it had before a regrade in which nobody went down. A regrade may also have returned it.
    """

    text: str
    key: str
    status: str = "pending"
    credit: float = 0
    findings: tuple[Finding, ...] = ()
    stretches: tuple[bool, ...] = ()
    kept: float = 0
    is_returned: bool = False

    def marked(self, mark: Mapping[str, Any]) -> "Attempt":
        return self._replace(
            status=mark["status"],
            credit=mark["credit"],
            findings=tuple(Finding(*finding) for finding in mark["findings"]),
            stretches=tuple(mark["stretches"]),
            kept=max(mark.get("kept", {}).values(), default=0),
        )


@dataclass(frozen=True)
class PartHistory:
    """In a set that `hides_marks`, a part never closes, and only its last answer stands.

    `in_other_rounds` has the attempts that the student made at the same part with other numbers.
    """

    attempts: tuple[Attempt, ...]
    allowed: int
    hides_marks: bool = False
    in_other_rounds: tuple[Attempt, ...] = ()
    has_attempt_penalty: bool = False

    @property
    def left(self) -> int:
        used = [attempt for attempt in self.attempts + self.in_other_rounds if not attempt.is_returned]
        return max(self.allowed - len(used), 0)

    @property
    def solved(self) -> Attempt | None:
        return next((each for each in self.attempts if each.status == "correct" and not self.hides_marks), None)

    @property
    def is_solved_in_another_round(self) -> bool:
        return not self.hides_marks and any(attempt.status == "correct" for attempt in self.in_other_rounds)

    @property
    def is_open(self) -> bool:
        return self.hides_marks or (self.left > 0 and not self.solved and not self.is_solved_in_another_round)

    @property
    def can_earn(self) -> bool:
        """Return whether another answer could gain anything. After a regrade, an open part may keep full credit."""
        attempts = self.in_other_rounds + self.attempts
        at_full_worth = attempts[:1] if self.has_attempt_penalty else attempts
        keeps_all = any(attempt.kept == 1 for attempt in at_full_worth)
        return self.hides_marks or (self.is_open and not keeps_all)

    def tried(self, key: str) -> Attempt | None:
        return next((attempt for attempt in self.attempts[-self.hides_marks :] if attempt.key == key), None)


def rounds_of(variant: Variant) -> list[Variant]:
    """Return the variants that share their attempts and their score with this one, itself included, oldest first."""
    is_the_only_one = variant.round == 1 and variant.key_seen_at is None
    if is_the_only_one or variant.item.assignment.is_practice:
        return [variant]
    rounds = [variant]
    for other in select_all(Variant, item_id=variant.item_id, student_id=variant.student_id):
        if other.pk != variant.pk:
            other.item = variant.item
            rounds.append(other)
    return sorted(rounds, key=attrgetter("round"))


def in_order_of_receipt(submissions: Iterable[Submission]) -> list[Submission]:
    """Sort submissions. Two that overlap can be stored in the other order."""
    return sorted(submissions, key=attrgetter("received_at", "pk"))


def submissions_of(variant: Variant) -> list[Submission]:
    """Return the variant's submissions in the order of receipt, each with its `marks`."""
    submissions = select_all(Submission, variant_id=variant.pk)
    if any(each.state == Submission.State.MARKED for each in submissions):
        newest = {grade.submission_id: grade.parts for grade in select_where(Grade, _OF_A_VARIANT, variant.pk)}
        for each in submissions:
            each.marks = newest.get(each.pk, {})
    return in_order_of_receipt(submissions)


def all_submissions(rounds: list[Variant]) -> list[Submission]:
    """Return the submissions of these rounds in the order of receipt, each with its `marks`."""
    return in_order_of_receipt(submission for variant in rounds for submission in submissions_of(variant))


def all_overrides(rounds: list[Variant]) -> list[Override]:
    """Return the overrides of these rounds, withdrawn ones too."""
    return [override for variant in rounds for override in select_all(Override, variant_id=variant.pk)]


def attempts_in(submission: Submission, *, shows_marks: bool) -> dict[str, Attempt]:
    """Return what became of each part that a submission attempted."""
    attempts = {}
    for part, key in submission.attempted.items():
        attempt = Attempt(submission.typed[part], key, is_returned=part in submission.returned)
        if part in submission.replaced:
            attempt = attempt._replace(status="replaced")
        elif submission.state == Submission.State.FAILED:
            attempt = attempt._replace(status="failed")
        elif not shows_marks:
            attempt = attempt._replace(status="saved")
        elif part in submission.marks:
            attempt = attempt.marked(submission.marks[part])
        attempts[part] = attempt
    return attempts


def key_of(script: Script, part: str) -> str | None:
    """None for a blank. One number is a new answer under another primary system."""
    reading, system = script.read(part), f"{script.questions[part].group}.redundants"
    own = (
        script.read(system)
        if reading and system in script.questions and not script.questions[system].ask.is_numeric
        else None
    )
    return reading and reading.text + (f" | {own.text}" if own else "")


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
