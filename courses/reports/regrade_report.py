"""Summarise what a regrade does or would do, for its page."""

from collections import Counter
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
    """One student's correction, and which way it moves their points."""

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
        counts = Counter(line.way for line in self._lines)
        self.up = counts["up"]
        self.down = counts["down"]
        self.same = counts["same"]
        self.failed = counts["failed"]

    def _way(self, correction: Correction) -> Way:
        """Return which way the student's share of the points moves, since the problem's worth may change too."""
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
        """Return the name and ID of each student who has an override."""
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
        changed = {kind for correction in self._corrections for kind in correction.changes}
        return [title for kind, title in titles.items() if kind in changed]

    def returns_attempts(self) -> bool:
        if self._regrade.applied_at and not self._regrade.returns_attempts:
            return False
        return not self._assignment.hides_marks and any(correction.changed_parts for correction in self._corrections)

    def closed(self) -> int:
        """Count the students who have answered, and whose time is over."""
        course_schedule = course_schedule_of([self._assignment])
        answered = self._regrade.item.variants.filter(submissions__isnull=False).values_list("student", flat=True)
        schedules = [course_schedule.for_student(self._assignment, student_id) for student_id in set(answered)]
        return len([schedule for schedule in schedules if schedule.has_closed(self._now)])

    def renewed(self) -> int:
        """Count the students who have seen a key."""
        variants = [correction.variant for correction in self._corrections]
        return len({variant.student_id for variant in variants if variant.key_seen_at})

    def fixed_parts(self) -> str:
        """Return the numbers of the parts whose answers are the same in every variant."""
        problem = self._regrade.revision.parsed
        return part_numbers(problem, fixed_answers(problem))
