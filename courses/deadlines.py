"""When one student may work on a problem set, and when they may see marks and solutions.

All times here come from the database, in UTC, so their differences are real durations whatever the clocks do.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from courses.infra.fast_sql import select_all
from courses.models import Assignment, Extension, Membership, Sitting, Submission


@dataclass(frozen=True)
class StudentSchedule:
    """`due` is the student's own deadline, with any extra time. `last_due` is the latest that anyone has."""

    assignment: Assignment
    due: datetime | None
    last_due: datetime | None
    extra: timedelta = timedelta()
    sitting: Sitting | None = None

    @property
    def is_extended(self) -> bool:
        return self.due != self.assignment.deadline

    @property
    def minutes(self) -> int:
        return (self.assignment.minutes or 0) + self.extra // timedelta(minutes=1)

    @property
    def closes(self) -> datetime | None:
        """An extension moves the late period along with the deadline."""
        assignment, sitting = self.assignment, self.sitting
        if sitting and self.due:
            time_up = sitting.started_at + timedelta(minutes=self.minutes)
            return min(self.due, time_up, sitting.handed_in_at or time_up)
        if self.due and assignment.deadline and assignment.late_until:
            return self.due + (assignment.late_until - assignment.deadline)
        return self.due

    def has_opened(self, now: datetime) -> bool:
        opens = self.assignment.opens_at
        return self.assignment.published_at is not None and (opens is None or opens <= now)

    def has_closed(self, now: datetime) -> bool:
        return self.closes is not None and now > self.closes

    def can_start(self, now: datetime) -> bool:
        return self.assignment.is_exam and not self.sitting and self.has_opened(now) and not self.has_closed(now)

    def is_open(self, now: datetime) -> bool:
        has_begun = self.sitting is not None if self.assignment.is_exam else self.has_opened(now)
        return has_begun and not self.has_closed(now)

    def is_late(self, moment: datetime) -> bool:
        return self.due is not None and moment > self.due

    def is_late_work(self, submission: Submission) -> bool:
        """A later change can excuse lateness, but cannot make late what was in time."""
        return submission.was_late and self.is_late(submission.received_at)

    def late_factor(self, submission: Submission) -> float:
        assignment = self.assignment
        return 1 - assignment.late_penalty / 100 if assignment.late_until and self.is_late_work(submission) else 1

    def is_over(self, now: datetime) -> bool:
        """Return whether the set has closed for this student and, if it is an exam, for the class too.

        An exam that is reopened stays over for those who had finished, so nothing that they were shown is taken back.
        """
        if not self.has_closed(now):
            return False
        if not self.assignment.is_exam:
            return True
        return self._was_over_before() or (self.last_due is not None and now > self.last_due)

    def _was_over_before(self) -> bool:
        """Return whether the student had sat or missed the exam by the time that it was last reopened."""
        was_over_at = self.assignment.was_over_at
        if was_over_at is None:
            return False
        return self.sitting.started_at < was_over_at if self.sitting else self.has_closed(was_over_at)

    def shows_problems(self, now: datetime) -> bool:
        """Someone who missed an exam may yet sit it, so they see it only if the instructor releases it by hand."""
        if self.assignment.is_exam:
            is_released = self.assignment.release == Assignment.Release.NOW
            return self.sitting is not None or (is_released and self.has_closed(now))
        return self.has_opened(now)

    def shows_solutions(self, now: datetime, *, is_done: bool = False) -> bool:
        """Return whether the set's rules release the key.

        `courses.submissions.answer_keys` adds what depends on the variant.
        `is_done` says that no part of the problem can be answered any more.
        """
        release = self.assignment.release
        if release == Assignment.Release.NOW:
            return self.assignment.is_practice or is_done or self.has_closed(now)
        if release == Assignment.Release.WHEN_DONE:
            return is_done or self.is_over(now)
        if release == Assignment.Release.AFTER_DEADLINE:
            return self.is_over(now)
        return False

    def shows_marks(self, now: datetime) -> bool:
        """Return whether the student sees marks. Hidden marks stay hidden while answers can be changed for free."""
        feedback = self.assignment.feedback
        if feedback == Assignment.Feedback.AT_ONCE:
            return True
        if feedback == Assignment.Feedback.NOW:
            return self.has_closed(now)
        if feedback == Assignment.Feedback.AFTER_DEADLINE:
            return self.is_over(now) or self.shows_solutions(now)
        if feedback == Assignment.Feedback.WITH_SOLUTIONS:
            return self.shows_solutions(now)
        return False


class CourseSchedule:
    """The terms of any student in some problem sets of one course."""

    def __init__(self, extensions: Iterable[Extension], sittings: Iterable[Sitting], groups: Mapping[int, str]) -> None:
        self._extensions: dict[int, dict[int | str, Extension]] = defaultdict(dict)
        for extension in extensions:
            self._extensions[extension.assignment_id][extension.student_id or extension.group] = extension
        self._sittings = {(each.assignment_id, each.student_id): each for each in sittings}
        self._groups, self._last_due = groups, dict[int, datetime | None]()

    def extensions(self, assignment: Assignment) -> list[Extension]:
        """Those that stand."""
        return [each for each in self._extensions[assignment.pk].values() if each.deadline or each.extra_minutes]

    def last_due(self, assignment: Assignment) -> datetime | None:
        """Return the latest deadline that anyone has."""
        if assignment.pk not in self._last_due:
            deadline = assignment.deadline
            self._last_due[assignment.pk] = deadline and _latest_due(deadline, self.extensions(assignment))
        return self._last_due[assignment.pk]

    def for_student(self, assignment: Assignment, student_id: int) -> StudentSchedule:
        given = self._extensions[assignment.pk]
        own = [each for each in (given.get(student_id), given.get(self._groups.get(student_id, ""))) if each]
        due = _extended(assignment.deadline, own) if assignment.deadline else None
        extra = _extra_time(own)
        return StudentSchedule(
            assignment, due, self.last_due(assignment), extra, self._sittings.get((assignment.pk, student_id))
        )


def _latest_due(deadline: datetime, extensions: Collection[Extension]) -> datetime:
    """Return the latest extended deadline. A student's extra time may come on top of their group's deadline."""
    of_groups = [extension for extension in extensions if extension.group]
    latest = deadline
    for extension in extensions:
        latest = max(latest, _extended(deadline, [extension]))
        if extension.student_id:
            for of_group in of_groups:
                latest = max(latest, _extended(deadline, [extension, of_group]))
    return latest


def _extra_time(extensions: list[Extension]) -> timedelta:
    return timedelta(minutes=max((extension.extra_minutes or 0 for extension in extensions), default=0))


def _extended(deadline: datetime, extensions: list[Extension]) -> datetime:
    """Return the deadline with the extra time. Of several extensions, the most generous in each respect counts."""
    deadlines = [extension.deadline for extension in extensions if extension.deadline]
    return max([deadline, *deadlines]) + _extra_time(extensions)


def course_schedule_of(assignments: list[Assignment], student_id: int | None = None) -> CourseSchedule:
    """From three queries at most. With `student_id`, it is good for that student alone."""
    extensions = list(Extension.objects.filter(assignment__in=assignments))
    members = Membership.objects.filter(course__in={each.course_id for each in assignments}).exclude(group="")
    sittings = Sitting.objects.filter(assignment__in=[each for each in assignments if each.is_exam])
    if student_id:
        members, sittings = members.filter(user=student_id), sittings.filter(student=student_id)
    return CourseSchedule(extensions, sittings, dict(members.values_list("user", "group")) if extensions else {})


def schedule_of(assignment: Assignment, student_id: int) -> StudentSchedule:
    extensions = select_all(Extension, assignment_id=assignment.pk)
    sittings = select_all(Sitting, assignment_id=assignment.pk, student_id=student_id) if assignment.is_exam else []
    has_groups = any(each.group for each in extensions)
    members = select_all(Membership, course_id=assignment.course_id, user_id=student_id) if has_groups else []
    return CourseSchedule(extensions, sittings, {each.user_id: each.group for each in members}).for_student(
        assignment, student_id
    )
