"""What a student has submitted for a variant, and which of its parts they can still answer."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from functools import cached_property

from courses.infra.fast_sql import select_last
from courses.models import Assignment, Autosave, Submission, Variant
from courses.submissions.attempts import Attempt, PartHistory, attempts_in
from courses.submissions.rounds import all_submissions, rounds_of
from grader.marking.reader import AnswerReader
from grader.questions.force_method import PrimarySystem
from grader.questions.question import Question

# The text of a primary system in which the student has chosen nothing yet.
NO_REDUNDANTS = "[]"
# Guessing must not pay, so a choice has one attempt for this many options.
_OPTIONS_FOR_EACH_ATTEMPT = 3


class History:
    """A student's submissions for one variant, sorted into attempts at its parts.

    Args:
        variant: The student's variant.
        shows_marks: False leaves the marks out, for a student who may not see them yet.
        until: Leaves out the submissions that were received after this moment.

    Attributes:
        rounds: The variants that share their attempts with this one, itself included, oldest first.
        all_submissions: The submissions of all rounds, in the order of receipt.
        submissions: Those of this variant alone.
        systems: For each group of questions in which the student chooses a primary system, the part that does so.
        parts: The history of each part, except the choice of a primary system, which uses no attempt.
        failed: The attempts that do not count, because their submission could not be marked.
        settled: The text of each primary system that can no longer be changed, because an answer for it has earned
            credit.
        withheld: The parts that wait until the degree of indeterminacy can no longer be answered, because checking
            a primary system would tell the degree.
        unlisted: The withheld parts that a page must not even list, because their number would tell the degree too.
    """

    def __init__(self, variant: Variant, *, shows_marks: bool = True, until: datetime | None = None) -> None:
        self.variant = variant
        self.shows_marks = shows_marks
        self.rounds = rounds_of(variant)
        submissions = all_submissions(self.rounds)
        if until is not None:
            submissions = [submission for submission in submissions if submission.received_at <= until]
        self.all_submissions = submissions
        self.submissions = [submission for submission in submissions if submission.variant_id == variant.pk]

        self._questions = variant.grader_variant.problem.questions
        self._assignment = variant.item.assignment
        self.systems = {
            question.group: part
            for part, question in self._questions.items()
            if question.ask.answer_form == "primary_system"
        }
        attempts_by_part, self.failed = self._collect_attempts()
        self.parts = {part: self._part_history(part, attempts) for part, attempts in attempts_by_part.items()}
        self.settled = self._settled_systems()
        self.withheld = self._withheld_parts()
        self.unlisted = [part for part in self.withheld if part in self.parts]

    def _collect_attempts(self) -> tuple[dict[str, list[Attempt]], list[Attempt]]:
        """Return the attempts that count, by part, and those that failed."""
        by_part: dict[str, list[Attempt]] = {part: [] for part in self._questions if part not in self.systems.values()}
        failed = []
        for submission in self.submissions:
            counted = submission.counted
            for part, attempt in attempts_in(submission, shows_marks=self.shows_marks).items():
                if part not in counted:
                    failed.append(attempt)
                elif part in by_part:  # A regrade may have taken the part away.
                    by_part[part].append(attempt)
            if self.shows_marks:
                _mark_earlier_attempts(by_part, submission)
        return by_part, failed

    def _part_history(self, part: str, attempts: list[Attempt]) -> PartHistory:
        assignment = self._assignment
        history = PartHistory(
            attempts=tuple(attempts),
            allowed=_attempts_allowed(self._questions[part], assignment),
            hides_marks=assignment.hides_marks,
            in_other_rounds=self._attempts_in_other_rounds(part),
            has_attempt_penalty=assignment.attempt_penalty > 0,
        )
        if assignment.hides_marks and self._holds_back_systems(part):
            # The part must close, or the primary systems would never open. So its first answer is final.
            return replace(history, allowed=1, hides_marks=False)
        return history

    def _attempts_in_other_rounds(self, part: str) -> tuple[Attempt, ...]:
        return tuple(
            attempts_in(submission, shows_marks=self.shows_marks)[part]
            for submission in self.all_submissions
            if submission.variant_id != self.variant.pk and part in submission.counted
        )

    def _settled_systems(self) -> dict[str, str]:
        """Return the text that each primary system had when an answer for it first earned credit."""
        settled: dict[str, str] = {}
        if not self.shows_marks or self._assignment.hides_marks:
            return settled
        for submission in self.submissions:
            for part, mark in submission.marks.items():
                if part not in self.parts or not mark["credit"]:
                    continue
                system_part = self.systems.get(self._questions[part].group)
                if system_part and system_part in submission.working:
                    settled.setdefault(system_part, submission.working[system_part])
        return settled

    def _holds_back_systems(self, part: str) -> bool:
        """Return whether the part asks for the degree of indeterminacy, in a problem with a primary system."""
        return bool(self._groups_that_tell_the_degree) and self._questions[part].ask.is_told_by_primary_system

    def _withheld_parts(self) -> list[str]:
        is_degree_open = any(history.is_open for part, history in self.parts.items() if self._holds_back_systems(part))
        if not is_degree_open:
            return []
        groups = self._groups_that_tell_the_degree
        return [part for part, question in self._questions.items() if question.group in groups]

    @property
    def _groups_that_tell_the_degree(self) -> list[str]:
        """The groups in which a student chooses a primary system, and with them those that show a state of one.

        Added restraints say nothing about the degree.
        """
        chosen = [group for group, part in self.systems.items() if isinstance(self._questions[part].ask, PrimarySystem)]
        if not chosen:
            return []
        return chosen + [question.group for question in self._questions.values() if question.load_filter.state]

    @property
    def open_parts(self) -> list[str]:
        """The parts in which the student can earn more, while their time lasts."""
        return [part for part, history in self.parts.items() if history.can_earn]

    @property
    def is_done(self) -> bool:
        """Whether the student can earn no more in any part.

        They are not done while a submission waits to be marked: it may still fail, and give its attempts back.
        """
        is_pending = any(submission.state == Submission.State.PENDING for submission in self.all_submissions)
        return not is_pending and not self.open_parts

    @cached_property
    def autosave(self) -> Autosave | None:
        """The student's draft, if they have one."""
        return select_last(Autosave, variant_id=self.variant.pk)

    @property
    def last_typed(self) -> dict[str, str]:
        """The text of each part in the last submission."""
        return dict(self.submissions[-1].typed) if self.submissions else {}

    def reader_for(self, typed: Mapping[str, str], typed_in: str | None = None) -> AnswerReader:
        """Return these texts ready to be read, with each settled primary system in place of the one typed.

        `typed_in` is the language that they were typed in, if that is not the current one.
        """
        systems = {part: typed.get(part, "").strip() or NO_REDUNDANTS for part in self.systems.values()}
        accepted: set[str] = set()
        for history in self.parts.values():
            accepted.update(attempt.text for attempt in history.attempts)
        if self.autosave:
            accepted.update(self.autosave.readable.values())
        return AnswerReader(
            self.variant.grader_variant, {**typed, **systems, **self.settled}, typed_in=typed_in, accepted=accepted
        )

    def current_answers(self) -> AnswerReader:
        """Return the answers that the form shows: the latest, but a closed part keeps the one that closed it."""
        latest = self._latest_draft_or_submission()
        typed = dict(latest.typed) if latest else {}
        for part, history in self.parts.items():
            if history.attempts and not history.is_open:
                closing_attempt = history.correct_attempt or history.attempts[-1]
                typed[part] = closing_attempt.text
        # A regrade may have taken a part away.
        typed = {part: text for part, text in typed.items() if part in self._questions}
        return self.reader_for(typed, latest.language if latest else None)

    def _latest_draft_or_submission(self) -> Autosave | Submission | None:
        draft = self.autosave
        if not self.submissions:
            return draft
        last = self.submissions[-1]
        if draft is None or draft.saved_at < last.received_at:
            return last
        # What was handed in at the end of an exam may differ from the draft: it has the last readable texts.
        if last.is_automatic and not draft.awaits_the_end:
            return last
        return draft


def _mark_earlier_attempts(attempts_by_part: dict[str, list[Attempt]], submission: Submission) -> None:
    """Give earlier attempts the new marks that they got with this submission, as when they turn out to be carried."""
    for part, mark in submission.marks.items():
        if part not in attempts_by_part or part in submission.attempted:
            continue
        marked_text = submission.working[part]
        attempts = attempts_by_part[part]
        for index, attempt in enumerate(attempts):
            if attempt.text == marked_text:
                attempts[index] = attempt.with_mark(mark)


def _attempts_allowed(question: Question, assignment: Assignment) -> int:
    """Return how many attempts a part has. Outside practice, a choice may have fewer than the set gives."""
    if question.ask.answer_form == "choice" and not assignment.is_practice:
        limit = max(len(question.ask.option_texts) // _OPTIONS_FOR_EACH_ATTEMPT, 1)
        return min(assignment.attempts, limit)
    return assignment.attempts
