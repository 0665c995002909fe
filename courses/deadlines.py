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
    """The times of one problem set for one student, with their extensions.

    Attributes:
        assignment: The problem set.
        due: The student's own deadline, with any extra time.
        last_due: The latest deadline that anyone has.
        extra: The student's extra time.
        sitting: The student's exam, once they have started it.
    """

    assignment: Assignment
    due: datetime | None
    last_due: datetime | None
    extra: timedelta = timedelta()
    sitting: Sitting | None = None

    @property
    def is_extended(self) -> bool:
        """Whether the student's deadline is not that of the set."""
        return self.due != self.assignment.deadline

    @property
    def minutes(self) -> int:
        """The time allowed for an exam, with any extra time."""
        return (self.assignment.minutes or 0) + self.extra // timedelta(minutes=1)

    @property
    def closes(self) -> datetime | None:
        """The time after which no answer counts, or None if there is none.

        An extension moves the late period along with the deadline.
        """
        assignment = self.assignment
        sitting = self.sitting
        if sitting and self.due:
            time_up = sitting.started_at + timedelta(minutes=self.minutes)
            return min(self.due, time_up, sitting.handed_in_at or time_up)
        if self.due and assignment.deadline and assignment.late_until:
            return self.due + (assignment.late_until - assignment.deadline)
        return self.due

    def has_opened(self, now: datetime) -> bool:
        """Return whether the set is published and its opening time has come."""
        opens = self.assignment.opens_at
        return self.assignment.published_at is not None and (opens is None or opens <= now)

    def has_closed(self, now: datetime) -> bool:
        return self.closes is not None and now > self.closes

    def can_start(self, now: datetime) -> bool:
        """Return whether this is an exam that the student has not started, and may."""
        return self.assignment.is_exam and not self.sitting and self.has_opened(now) and not self.has_closed(now)

    def is_open(self, now: datetime) -> bool:
        """Return whether the student may answer now. An exam is open only once they have started it."""
        if self.has_closed(now):
            return False
        if self.assignment.is_exam:
            return self.sitting is not None
        return self.has_opened(now)

    def is_late(self, moment: datetime) -> bool:
        """Return whether this moment is after the student's deadline."""
        return self.due is not None and moment > self.due

    def is_late_work(self, submission: Submission) -> bool:
        """Return whether a submission was late when it came, and still is.

        A later change can excuse lateness, but cannot make late what was in time.
        """
        return submission.was_late and self.is_late(submission.received_at)

    def late_factor(self, submission: Submission) -> float:
        """Return the share of its credit that a submission keeps after the penalty for late work."""
        if self.assignment.late_until and self.is_late_work(submission):
            return 1 - self.assignment.late_penalty / 100
        return 1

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
        if self.sitting:
            return self.sitting.started_at < was_over_at
        return self.has_closed(was_over_at)

    def shows_problems(self, now: datetime) -> bool:
        """Return whether the student sees the problems.

        Someone who missed an exam may yet sit it, so they see it only if the instructor releases it by hand.
        """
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
    """The extensions and sittings in some problem sets of one course, which give the schedule of any student.

    Args:
        extensions: Oldest first, withdrawn ones too.
        sittings: The exams that have been started.
        groups: The group of each student who is in one, by the student's ID.
    """

    def __init__(self, extensions: Iterable[Extension], sittings: Iterable[Sitting], groups: Mapping[int, str]) -> None:
        # For each set, the newest extension of each student (by ID) and of each group (by name).
        self._extensions: dict[int, dict[int | str, Extension]] = defaultdict(dict)
        for extension in extensions:
            self._extensions[extension.assignment_id][extension.student_id or extension.group] = extension
        self._sittings = {(sitting.assignment_id, sitting.student_id): sitting for sitting in sittings}
        self._groups = groups
        self._last_due: dict[int, datetime | None] = {}

    def extensions(self, assignment: Assignment) -> list[Extension]:
        """Return the extensions in force, leaving out withdrawn ones."""
        newest = self._extensions[assignment.pk].values()
        return [extension for extension in newest if extension.deadline or extension.extra_minutes]

    def last_due(self, assignment: Assignment) -> datetime | None:
        """Return the latest deadline that anyone has."""
        if assignment.pk not in self._last_due:
            latest = _latest_due(assignment.deadline, self.extensions(assignment)) if assignment.deadline else None
            self._last_due[assignment.pk] = latest
        return self._last_due[assignment.pk]

    def for_student(self, assignment: Assignment, student_id: int) -> StudentSchedule:
        """Return a student's schedule, with their own extension and their group's."""
        newest = self._extensions[assignment.pk]
        group = self._groups.get(student_id, "")
        extensions = [newest[holder] for holder in (student_id, group) if holder in newest]
        due = _extended_deadline(assignment.deadline, extensions) if assignment.deadline else None
        sitting = self._sittings.get((assignment.pk, student_id))
        return StudentSchedule(assignment, due, self.last_due(assignment), _extra_time(extensions), sitting)


def _latest_due(deadline: datetime, extensions: Collection[Extension]) -> datetime:
    """Return the latest extended deadline. A student's extra time may come on top of their group's deadline."""
    group_extensions = [extension for extension in extensions if extension.group]
    latest = deadline
    for extension in extensions:
        latest = max(latest, _extended_deadline(deadline, [extension]))
        if extension.student_id:
            for group_extension in group_extensions:
                latest = max(latest, _extended_deadline(deadline, [extension, group_extension]))
    return latest


def _extra_time(extensions: list[Extension]) -> timedelta:
    return timedelta(minutes=max((extension.extra_minutes or 0 for extension in extensions), default=0))


def _extended_deadline(deadline: datetime, extensions: list[Extension]) -> datetime:
    """Return the deadline with the extra time. Of several extensions, the most generous in each respect counts."""
    deadlines = [extension.deadline for extension in extensions if extension.deadline]
    return max([deadline, *deadlines]) + _extra_time(extensions)


def course_schedule_of(assignments: list[Assignment], student_id: int | None = None) -> CourseSchedule:
    """Read the schedule of these sets, in three queries at most. With `student_id`, it holds for that student alone."""
    extensions = list(Extension.objects.filter(assignment__in=assignments))
    course_ids = {assignment.course_id for assignment in assignments}
    members = Membership.objects.filter(course__in=course_ids).exclude(group="")
    exams = [assignment for assignment in assignments if assignment.is_exam]
    sittings = Sitting.objects.filter(assignment__in=exams)
    if student_id:
        members = members.filter(user=student_id)
        sittings = sittings.filter(student=student_id)
    groups = dict(members.values_list("user", "group")) if extensions else {}
    return CourseSchedule(extensions, sittings, groups)


def schedule_of(assignment: Assignment, student_id: int) -> StudentSchedule:
    """Read one student's schedule in one set, with the fast SQL that a request for a problem needs."""
    extensions = select_all(Extension, assignment_id=assignment.pk)
    sittings = []
    if assignment.is_exam:
        sittings = select_all(Sitting, assignment_id=assignment.pk, student_id=student_id)
    groups = {}
    if any(extension.group for extension in extensions):
        members = select_all(Membership, course_id=assignment.course_id, user_id=student_id)
        groups = {member.user_id: member.group for member in members}
    return CourseSchedule(extensions, sittings, groups).for_student(assignment, student_id)
