"""A student's attempts at one part, and whether they have any left."""

from dataclasses import dataclass
from typing import NamedTuple

from courses.models import Submission
from courses.models.submissions import StoredMark
from grader.marking.marks import Finding
from grader.marking.reader import AnswerReader


class Attempt(NamedTuple):
    """One answer to one part, and its mark.

    Attributes:
        text: The answer as it was typed.
        canonical: What `canonical_answer` made of it. This is the same for the same answer, however it is spelt.
        status: The status of its mark. Without one, it is "pending" until it is marked, "saved" if marks are hidden,
            "failed" if it could not be marked, or "replaced" if the student answered again after that.
        credit: The share of the part's points that it earned, from 0 to 1.
        findings: The mistakes that would explain it.
        stretches: For a diagram, whether each stretch is right.
        kept_credit: The credit that it had before a regrade in which nobody went down.
        is_returned: Whether a regrade has given the attempt back.
        is_tentative: Whether its mistake rests on this one number.
        note: What else can be said of it where no mistake fits.
    """

    text: str
    canonical: str
    status: str = "pending"
    credit: float = 0
    findings: tuple[Finding, ...] = ()
    stretches: tuple[bool, ...] = ()
    kept_credit: float = 0
    is_returned: bool = False
    is_tentative: bool = False
    note: Finding | None = None

    def with_mark(self, mark: StoredMark) -> "Attempt":
        """Return a copy that has this mark."""
        return self._replace(
            status=mark["status"],
            credit=mark["credit"],
            findings=tuple(Finding(*finding) for finding in mark["findings"]),
            stretches=tuple(mark["stretches"]),
            kept_credit=max(mark.get("kept", {}).values(), default=0),
            is_tentative=mark.get("is_tentative", False),
            note=Finding(*mark["note"]) if "note" in mark else None,
        )


@dataclass(frozen=True)
class PartHistory:
    """A student's attempts at one part of a variant, with the rules that limit them.

    Attributes:
        attempts: The attempts with these numbers, oldest first.
        allowed: How many attempts the student has, over all rounds.
        hides_marks: Whether marks are hidden. Then the part never closes, and only its last answer counts.
        in_other_rounds: The attempts that the student made at the same part with other numbers.
        has_attempt_penalty: Whether each attempt is worth less than the one before.
    """

    attempts: tuple[Attempt, ...]
    allowed: int
    hides_marks: bool = False
    in_other_rounds: tuple[Attempt, ...] = ()
    has_attempt_penalty: bool = False

    @property
    def attempts_left(self) -> int:
        """The number of attempts that are unused, or that a regrade has given back."""
        used = [attempt for attempt in self.attempts + self.in_other_rounds if not attempt.is_returned]
        return max(self.allowed - len(used), 0)

    @property
    def correct_attempt(self) -> Attempt | None:
        """The first correct attempt with these numbers. There is none in a part that hides its marks."""
        if self.hides_marks:
            return None
        for attempt in self.attempts:
            if attempt.status == "correct":
                return attempt
        return None

    @property
    def is_solved_in_another_round(self) -> bool:
        """Whether the student answered correctly with other numbers. Never so in a part that hides its marks."""
        return not self.hides_marks and any(attempt.status == "correct" for attempt in self.in_other_rounds)

    @property
    def is_open(self) -> bool:
        """Whether the part takes another answer."""
        if self.hides_marks:
            return True
        return self.attempts_left > 0 and not self.correct_attempt and not self.is_solved_in_another_round

    @property
    def can_earn(self) -> bool:
        """Whether another answer could gain anything. After a regrade, an open part may keep full credit."""
        if self.hides_marks:
            return True
        unpenalised = self.in_other_rounds + self.attempts
        if self.has_attempt_penalty:
            unpenalised = unpenalised[:1]
        keeps_full_credit = any(attempt.kept_credit == 1 for attempt in unpenalised)
        return self.is_open and not keeps_full_credit

    def find_attempt(self, canonical: str) -> Attempt | None:
        """Return the attempt that gave this answer, or None.

        Where marks are hidden only the last attempt counts, so an earlier answer is a new one.
        """
        attempts = self.attempts[-1:] if self.hides_marks else self.attempts
        for attempt in attempts:
            if attempt.canonical == canonical:
                return attempt
        return None


def attempts_in(submission: Submission, *, shows_marks: bool) -> dict[str, Attempt]:
    """Return what became of each part that a submission attempted."""
    attempts = {}
    for part, canonical in submission.attempted.items():
        attempt = Attempt(submission.typed[part], canonical, is_returned=part in submission.returned)
        if part in submission.replaced:
            attempt = attempt._replace(status="replaced")
        elif submission.state == Submission.State.FAILED:
            attempt = attempt._replace(status="failed")
        elif not shows_marks:
            attempt = attempt._replace(status="saved")
        elif part in submission.marks:
            attempt = attempt.with_mark(submission.marks[part])
        attempts[part] = attempt
    return attempts


def canonical_answer(reader: AnswerReader, part: str) -> str | None:
    """Return a text that is the same for every spelling of this part's answer, or None for a blank.

    It includes the student's primary system, because the same number under another system is a new answer.

    Raises:
        UnreadableError: The answer cannot be read.
    """
    reading = reader.read(part)
    if reading is None:
        return None
    for name in "redundants", "unknowns":
        system_part = f"{reader.questions[part].group}.{name}"
        if system_part not in reader.questions or reader.questions[system_part].ask.is_numeric:
            continue
        system_reading = reader.read(system_part)
        if system_reading is not None:
            return f"{reading.text} | {system_reading.text}"
    return reading.text
