"""What a regrade does or would do, as its page shows it."""

from datetime import datetime
from typing import Literal, NamedTuple, TypeAlias

from django.utils.translation import gettext as _

from courses.deadlines import course_schedule_of
from courses.grading.corrections import ROUND_OFF
from courses.grading.regrading import left_to_do
from courses.models import Correction, Regrade
from courses.submissions.answer_keys import part_numbers
from grader.variants.fairness.repeats import fixed_answers

Way: TypeAlias = Literal["up", "down", "same", "failed"]
_WAYS: list[Way] = ["up", "down", "same", "failed"]


class Line(NamedTuple):
    way: Way
    name: str
    correction: Correction


class RegradeReport:
    """The corrections of a regrade, with one line for each student, or in practice for each round."""

    def __init__(self, regrade: Regrade, now: datetime) -> None:
        self._regrade = regrade
        self._now = now
        self._assignment = regrade.item.assignment
        stored = regrade.corrections.filter(is_applied=regrade.applied_at is not None)
        self._corrections = list(stored.defer("answers", "parameters").select_related("variant"))
        self._names = {member.user_id: member.name for member in self._assignment.course.members()}
        self._places = {student: place for place, student in enumerate(self._names)}
        self._lines = [
            Line(self._way(correction), self._names[correction.variant.student_id], correction)
            for correction in self._corrections
            if correction.variant.round == 1 or self._assignment.is_practice
        ]
        self.done = len(self._corrections)
        self.left = left_to_do(regrade).count()
        self.up, self.down, self.same, self.failed = (sum(line.way == way for line in self._lines) for way in _WAYS)

    def _way(self, correction: Correction) -> Way:
        """Compare shares, since a correction may change what the problem is worth."""
        if correction.error:
            return "failed"
        before = correction.before / self._regrade.earlier_revision.points
        after = correction.after / self._regrade.revision.points
        if abs(after - before) <= ROUND_OFF:
            return "same"
        return "up" if after > before else "down"

    def lines(self) -> list[Line]:
        """Return the lines of those whose points change, whether or not credit is kept."""
        listed = [line for line in self._lines if line.way != "same" or self._gains_if_kept(line.correction)]
        return sorted(
            listed, key=lambda line: (_WAYS.index(line.way), self._places[line.correction.variant.student_id])
        )

    def _gains_if_kept(self, correction: Correction) -> bool:
        return not correction.is_applied and (correction.after_if_kept or 0) > correction.after + ROUND_OFF

    def overridden(self) -> list[tuple[str, int]]:
        students = set(self._regrade.item.variants.filter(overrides__isnull=False).values_list("student", flat=True))
        return [(name, student) for student, name in self._names.items() if student in students]

    def changes(self) -> list[str]:
        """Name what any student sees differently."""
        titles = {
            "statement": _("the statement"),
            "figure": _("the figure"),
            "givens": _("the given values"),
            "questions": _("the questions"),
        }
        found = {kind for correction in self._corrections for kind in correction.changes}
        return [title for kind, title in titles.items() if kind in found]

    def returns_attempts(self) -> bool:
        if self._regrade.applied_at and not self._regrade.returns_attempts:
            return False
        return not self._assignment.hides_marks and any(correction.changed_parts for correction in self._corrections)

    def closed(self) -> int:
        """Count the students who have answered, and whose time is over."""
        course_schedule = course_schedule_of([self._assignment])
        answered = self._regrade.item.variants.filter(submissions__isnull=False).values_list("student", flat=True)
        return sum(
            course_schedule.for_student(self._assignment, student).has_closed(self._now) for student in set(answered)
        )

    def renewed(self) -> int:
        """Count the students who have seen a key."""
        return len(
            {correction.variant.student_id for correction in self._corrections if correction.variant.key_seen_at}
        )

    def fixed_parts(self) -> str:
        problem = self._regrade.revision.parsed
        return part_numbers(problem, fixed_answers(problem))
