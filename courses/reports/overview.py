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
# Full marks, allowing for round-off.
_FULL_PERCENT = 99.999


class OverviewRow(NamedTuple):
    """One set as a student sees it in the list. `score` is None while the student may not see it."""

    assignment: Assignment
    schedule: StudentSchedule
    score: Score | None
    next_time: datetime | None


class Overview:
    """The sets that one student can see, with their deadlines and scores."""

    def __init__(self, student: Membership, now: datetime) -> None:
        assignments = list(visible_assignments(student).prefetch_related("items__revision__problem"))
        course_schedule = course_schedule_of(assignments, student.user_id)
        self._student_id = student.user_id
        self._now = now
        self._scores = Scores(student.user.variants.filter(item__assignment__in=assignments))
        self.rows = [self._row(course_schedule.for_student(assignment, student.user_id)) for assignment in assignments]

    def _row(self, schedule: StudentSchedule) -> OverviewRow:
        now = self._now
        score = None
        if schedule.shows_marks(now) and (schedule.shows_problems(now) or schedule.is_over(now)):
            score = self._scores.in_set(self._student_id, schedule.assignment)
        next_time = schedule.due
        if schedule.sitting or schedule.is_late(now):
            next_time = schedule.closes
        return OverviewRow(schedule.assignment, schedule, score, next_time)

    def due_next(self) -> list[OverviewRow]:
        """Return the first few graded sets that have not closed and still have points to earn."""
        unfinished = []
        for row in self.rows:
            if row.assignment.is_practice or row.schedule.has_closed(self._now):
                continue
            if row.score is None or row.score.percent < _FULL_PERCENT:
                unfinished.append(row)
        unfinished.sort(key=lambda row: row.next_time or self._now)
        return unfinished[:_SHOWN_AS_NEXT]

    def by_topic(self) -> list[tuple[str, Score]]:
        """Return the student's score in each topic.

        A problem counts under its first topic, which in the bank is its folder, or else under its set.
        """
        scores_by_topic: dict[str, list[Score]] = defaultdict(list)
        for row in self.rows:
            if row.score is None:
                continue
            for item in row.assignment.items_of(self._student_id):
                topic = next(iter(Entry(item.revision).topics), row.assignment.title)
                title = topic_titles().get(topic, topic)
                scores_by_topic[title].append(self._scores.of(self._student_id, [item]))
        return [(title, total(scores)) for title, scores in scores_by_topic.items()]
