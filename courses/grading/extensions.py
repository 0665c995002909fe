"""Store extensions, and bring scores up to date when a deadline changes."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.deadlines import course_schedule_of
from courses.infra.queue import enqueue
from courses.models import Assignment, Extension, Sitting, Variant
from courses.submissions.locking import mark_stale
from courses.submissions.submit import count_excused


@transaction.atomic
def add_extension(extension: Extension) -> None:
    """Store an extension, or its withdrawal.

    A student's own extension reopens an exam that they handed in, for as long as it is in force.
    """
    note_if_over(Assignment.objects.select_for_update(no_key=True).get(pk=extension.assignment_id))
    sitting = extension.assignment.sittings.select_for_update().filter(student=extension.student_id or 0).first()
    if sitting:
        _reopen_or_close(sitting, extension)
    extension.save()
    schedule_changed(Variant.objects.filter(item__assignment=extension.assignment, student__in=students_of(extension)))


def _reopen_or_close(sitting: Sitting, extension: Extension) -> None:
    """Move the time of handing in from the sitting to the extension, or for a withdrawal put it back."""
    previous = extension.assignment.extensions.filter(student=extension.student_id).last()
    handed_in_at = sitting.handed_in_at
    if handed_in_at is None and previous:
        handed_in_at = previous.handed_in_at
    if extension.deadline or extension.extra_minutes:
        extension.handed_in_at = handed_in_at
        sitting.handed_in_at = None
    else:
        sitting.handed_in_at = handed_in_at
    sitting.save(update_fields=["handed_in_at"])


def note_if_over(stored: Assignment) -> None:
    """Record that an exam is over, before a change that may reopen it. The caller holds its lock."""
    if not stored.is_exam or not stored.published_at:
        return
    now = timezone.now()
    last_due = course_schedule_of([stored]).last_due(stored)
    if last_due and now > last_due:
        stored.was_over_at = now
        stored.save(update_fields=["was_over_at"])


def students_of(extension: Extension) -> list[int]:
    """Return the IDs of the students whom an extension is for."""
    if extension.student_id:
        return [extension.student_id]
    return list(extension.assignment.course.students().filter(group=extension.group).values_list("user", flat=True))


def schedule_changed(variants: QuerySet[Variant]) -> None:
    """Bring these variants' scores into line with a new schedule. Call it inside the transaction that changed it."""
    mark_stale(variants)
    count_excused(variants)
    enqueue("refresh_tallies")
