"""A student's own view of a course: what is due, their points, and their progress by topic."""

from collections import defaultdict
from datetime import datetime
from typing import NamedTuple

from courses.access import visible_assignments
from courses.deadlines import StudentSchedule, course_schedule_of
from courses.grading.scores import Score, Scores, total
from courses.models import Assignment, Membership
from courses.problems.catalogue import Entry
from grader.bank.topics import topic_titles

_SHOWN_AS_NEXT = 3


class Standing(NamedTuple):
    """`score` is None while the student may not see it."""

    assignment: Assignment
    schedule: StudentSchedule
    score: Score | None
    next_time: datetime | None


class Overview:
    def __init__(self, student: Membership, now: datetime) -> None:
        assignments = list(visible_assignments(student).prefetch_related("items__revision__problem"))
        course_schedule, self._student, self._now = (
            course_schedule_of(assignments, student.user_id),
            student.user_id,
            now,
        )
        self._scores = Scores(student.user.variants.filter(item__assignment__in=assignments))
        self.rows = [self._standing(course_schedule.for_student(each, student.user_id)) for each in assignments]

    def _standing(self, schedule: StudentSchedule) -> Standing:
        is_shown = schedule.shows_marks(self._now) and (
            schedule.shows_problems(self._now) or schedule.is_over(self._now)
        )
        score = self._scores.in_set(self._student, schedule.assignment) if is_shown else None
        return Standing(
            schedule.assignment,
            schedule,
            score,
            schedule.closes if schedule.sitting or schedule.is_late(self._now) else schedule.due,
        )

    def due_next(self) -> list[Standing]:
        """Graded sets that have not closed, and still have points to earn."""
        waiting = (
            row for row in self.rows if not row.assignment.is_practice and not row.schedule.has_closed(self._now)
        )
        unfinished = (row for row in waiting if not row.score or row.score.percent < 99.999)
        return sorted(unfinished, key=lambda row: row.next_time or self._now)[:_SHOWN_AS_NEXT]

    def by_topic(self) -> list[tuple[str, Score]]:
        """A problem counts under its first topic, which in the bank is its folder, or else under its set."""
        found: dict[str, list[Score]] = defaultdict(list)
        for row in self.rows:
            for item in row.assignment.items_of(self._student) if row.score else ():
                topic = next(iter(Entry(item.revision).topics), row.assignment.title)
                found[topic_titles().get(topic, topic)].append(self._scores.of(self._student, [item]))
        return [(topic, total(own)) for topic, own in found.items()]
