"""A student's attempts at one part, and whether they have any left."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from courses.models import Submission
from grader.marking import Script
from grader.marking.marks import Finding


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
