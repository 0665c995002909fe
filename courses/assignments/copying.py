"""Copy a course to another semester."""

from datetime import UTC, datetime, timedelta

from django.db import transaction

from courses.assignments.publishing import save_assignment
from courses.models import Assignment, Course, User
from courses.models.assignments import new_salt
from courses.people.enrolment import create_course
from courses.problems.catalogue import newest_revisions


@transaction.atomic
def copy_course(course: Course, title: str, days: int, instructor: User) -> Course:
    """Make a new course with copies of this one's problem sets, as drafts whose times are `days` later.

    People and their work stay behind.
    """
    new_course = Course(title=title, time_zone=course.time_zone)
    create_course(new_course, instructor)
    for assignment in course.assignments.prefetch_related("items__revision__problem"):
        revisions = newest_revisions([item.revision for item in assignment.pool], course)
        draft = _draft_copy(assignment, new_course)
        draft.opens_at = _days_later(assignment.opens_at, days, course)
        draft.deadline = _days_later(assignment.deadline, days, course)
        draft.late_until = _days_later(assignment.late_until, days, course)
        save_assignment(draft, revisions)
    return new_course


def _draft_copy(assignment: Assignment, new_course: Course) -> Assignment:
    """Return an unsaved, unpublished copy of a problem set."""
    values = {field.attname: getattr(assignment, field.attname) for field in Assignment._meta.concrete_fields}
    values.update(id=None, course_id=new_course.pk, published_at=None, was_over_at=None, salt=new_salt())
    draft = Assignment(**values)
    draft.copied_from = [*assignment.copied_from, assignment.pk]
    # Whatever was shown to the last class must not be shown to the next from its first day.
    if assignment.release == Assignment.Release.NOW and not assignment.is_practice:
        draft.release = Assignment.Release.WITHHELD
    if assignment.feedback == Assignment.Feedback.NOW:
        draft.feedback = Assignment.Feedback.AFTER_DEADLINE
    return draft


def _days_later(moment: datetime | None, days: int, course: Course) -> datetime | None:
    """Return the same time on the course's wall clock, whichever side of summer time it falls on."""
    if moment is None:
        return None
    local = moment.astimezone(course.zone) + timedelta(days=days)
    return local.astimezone(UTC)
