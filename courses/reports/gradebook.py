"""A course's grades as a table, from a number of queries that does not grow with the class."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from courses.deadlines import course_schedule_of
from courses.grading.scores import Score, Scores, total
from courses.models import Assignment, Course, Membership, Variant


class Cell(NamedTuple):
    """One student's score in one set.

    It `counts` towards the total once there is a mark, or the set has closed for this student.
    """

    assignment: Assignment
    score: Score
    counts: bool


class GradebookRow(NamedTuple):
    """One student's scores, with a cell for each set."""

    student: Membership
    cells: list[Cell]

    @property
    def total(self) -> Score:
        return total(cell.score for cell in self.cells if cell.counts)


class Gradebook:
    """The scores in a course's published homework and exams. Practice is left out."""

    def __init__(self, course: Course, now: datetime) -> None:
        graded = course.assignments.filter(published_at__isnull=False).exclude(kind=Assignment.Kind.PRACTICE)
        self.assignments = list(graded.prefetch_related("items__revision"))
        self._now = now
        self._course_schedule = course_schedule_of(self.assignments)

    def rows(self, students: Iterable[Membership]) -> Iterator[GradebookRow]:
        """Yield a row for each of these students, in their order."""
        students = list(students)
        student_ids = [student.user_id for student in students]
        scores = Scores(Variant.objects.filter(item__assignment__in=self.assignments, student__in=student_ids))
        for student in students:
            cells = [self._cell(assignment, student.user_id, scores) for assignment in self.assignments]
            yield GradebookRow(student, cells)

    def _cell(self, assignment: Assignment, student_id: int, scores: Scores) -> Cell:
        score = scores.in_set(student_id, assignment)
        if scores.has_marks(student_id, assignment.items_of(student_id)):
            return Cell(assignment, score, counts=True)
        schedule = self._course_schedule.for_student(assignment, student_id)
        return Cell(assignment, score, counts=schedule.has_closed(self._now))
