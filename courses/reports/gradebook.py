"""A course's grades as a table, from a number of queries that does not grow with the class."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from courses.deadlines import course_schedule_of
from courses.grading.scores import Score, Scores, total
from courses.models import Assignment, Course, Membership, Variant


class Cell(NamedTuple):
    """It `counts` once there is a mark, or the set has closed for this student."""

    assignment: Assignment
    score: Score
    counts: bool


class GradebookRow(NamedTuple):
    student: Membership
    cells: list[Cell]

    @property
    def total(self) -> Score:
        return total(each.score for each in self.cells if each.counts)


class Gradebook:
    """Practice is not in it."""

    def __init__(self, course: Course, now: datetime) -> None:
        graded = course.assignments.filter(published_at__isnull=False).exclude(kind=Assignment.Kind.PRACTICE)
        self.assignments, self._now = list(graded.prefetch_related("items__revision")), now
        self._course_schedule = course_schedule_of(self.assignments)

    def rows(self, students: Iterable[Membership]) -> Iterator[GradebookRow]:
        students = list(students)
        own = Variant.objects.filter(
            item__assignment__in=self.assignments, student__in=[each.user_id for each in students]
        )
        scores = Scores(own)
        for student in students:
            yield GradebookRow(student, [self._cell(each, student.user_id, scores) for each in self.assignments])

    def _cell(self, assignment: Assignment, student_id: int, scores: Scores) -> Cell:
        items = assignment.items_of(student_id)
        counts = scores.has_marks(student_id, items) or self._course_schedule.for_student(
            assignment, student_id
        ).has_closed(self._now)
        return Cell(assignment, scores.in_set(student_id, assignment), counts)
