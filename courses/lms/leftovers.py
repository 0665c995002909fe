"""Scores that stay in a column when its activity is pointed at another set, until they are cleared or replaced."""

from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Column, CourseLink, Delivery, Role
from courses.models.lms import Leftover


def of_students(link: CourseLink) -> QuerySet[Leftover]:
    return Leftover.objects.filter(participant__link=link, participant__role=Role.STUDENT)


def note(column: Column) -> None:
    """Record every score that the column may hold of the set that it is about to leave."""
    tried = Delivery.objects.filter(participant__link=column.link_id, assignment=column.assignment_id or 0)
    stamps = dict(tried.exclude(stamp=None).exclude(is_sent=True, earned=None).values_list("participant", "stamp"))
    # They are made anew, so that a worker who is replacing an earlier one just now does not take it for done.
    earlier = column.leftovers.filter(participant__in=stamps)
    for leftover in earlier:
        stamps[leftover.participant_id] = max(leftover.stamp, stamps[leftover.participant_id] or leftover.stamp)
    earlier.delete()
    Leftover.objects.bulk_create(
        Leftover(column=column, participant_id=participant_id, stamp=stamp)
        for participant_id, stamp in stamps.items()
        if stamp
    )


def try_again(link: CourseLink) -> None:
    of_students(link).update(is_stopped=False, tries=0, trouble={}, due_at=timezone.now())
