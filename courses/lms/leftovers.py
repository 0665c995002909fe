"""Scores that stay in a column when its activity is pointed at another set, until they are cleared or replaced."""

from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Column, CourseLink, Delivery, Role
from courses.models.lms import Leftover


def of_students(link: CourseLink) -> QuerySet[Leftover]:
    """Return the leftovers of those who are still students in the LMS's course."""
    return Leftover.objects.filter(participant__link=link, participant__role=Role.STUDENT)


def record(column: Column) -> None:
    """Record every score that the column may hold of the set that it is about to leave."""
    deliveries = Delivery.objects.filter(participant__link=column.link_id, assignment=column.assignment_id or 0)
    maybe_in_column = deliveries.exclude(stamp=None).exclude(is_sent=True, earned=None)
    stamps = dict(maybe_in_column.values_list("participant", "stamp"))
    # They are made anew, so that a worker who is replacing an earlier one just now does not take it for done.
    earlier_leftovers = column.leftovers.filter(participant__in=stamps)
    for leftover in earlier_leftovers:
        delivery_stamp = stamps[leftover.participant_id] or leftover.stamp
        stamps[leftover.participant_id] = max(leftover.stamp, delivery_stamp)
    earlier_leftovers.delete()
    Leftover.objects.bulk_create(
        Leftover(column=column, participant_id=participant_id, stamp=stamp)
        for participant_id, stamp in stamps.items()
        if stamp
    )


def try_again(link: CourseLink) -> None:
    """Make the students' leftovers due now, even those that were stopped."""
    of_students(link).update(is_stopped=False, tries=0, trouble={}, due_at=timezone.now())
