"""Copy a course to another term."""

from datetime import UTC, datetime, timedelta

from django.db import transaction

from courses.assignments.publishing import save_assignment
from courses.models import Course, User
from courses.models.assignments import new_salt
from courses.people.enrolment import create_course
from courses.problems.catalogue import newest_revisions


def shifted(moment: datetime | None, days: int, course: Course) -> datetime | None:
    """The same time on the wall clock, whichever side of summer time it falls on."""
    return moment and (moment.astimezone(course.zone) + timedelta(days=days)).astimezone(UTC)


@transaction.atomic
def copy_course(course: Course, title: str, days: int, instructor: User) -> Course:
    """Its problem sets become drafts. People and their work stay behind."""
    copied = Course(title=title, time_zone=course.time_zone)
    create_course(copied, instructor)
    for assignment in course.assignments.prefetch_related("items__revision__problem"):
        revisions = newest_revisions([item.revision for item in assignment.pool], course)
        fields = {each.attname: getattr(assignment, each.attname) for each in assignment._meta.concrete_fields}
        fields |= {name: shifted(fields[name], days, course) for name in ("opens_at", "deadline", "late_until")}
        fields |= {"id": None, "course_id": copied.pk, "published_at": None, "was_over_at": None, "salt": new_salt()}
        fields["copied_from"] = [*assignment.copied_from, assignment.pk]
        # Whatever was shown to the last class must not be shown to the next from its first day.
        if assignment.release == assignment.Release.NOW and not assignment.is_practice:
            fields["release"] = assignment.Release.WITHHELD
        if assignment.feedback == assignment.Feedback.NOW:
            fields["feedback"] = assignment.Feedback.AFTER_DEADLINE
        save_assignment(type(assignment)(**fields), revisions)
    return copied
