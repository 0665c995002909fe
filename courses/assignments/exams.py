"""Begin and end a student's exam."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from courses.assignments.new_numbers import renewed
from courses.assignments.variants import generate
from courses.deadlines import StudentSchedule, course_schedule_of
from courses.infra.fast_sql import select_where
from courses.models import Assignment, Autosave, Sitting, Variant
from courses.submissions.submit import submit_what_was_typed

_OF_A_SET = "student_id = %s AND item_id IN (SELECT id FROM courses_item WHERE assignment_id = %s) ORDER BY id"


def start(schedule: StudentSchedule, student_id: int, now: datetime) -> None:
    """Starting again changes nothing."""
    if schedule.sitting:
        return
    if not schedule.can_start(now):
        raise ValidationError(_("This exam cannot be started now."))
    # If the workers are behind, the student's time must not run while they wait.
    latest = {
        variant.item_id: variant for variant in select_where(Variant, _OF_A_SET, student_id, schedule.assignment.pk)
    }
    for item in schedule.assignment.items_of(student_id):
        if variant := latest.get(item.pk):
            variant.item = item
            renewed(variant, schedule, now)
        elif not item.error:
            generate(item, student_id)
    sitting = Sitting(assignment=schedule.assignment, student_id=student_id, started_at=now)
    Sitting.objects.bulk_create([sitting], ignore_conflicts=True)


def hand_in(schedule: StudentSchedule, student_id: int, now: datetime) -> None:
    if schedule.sitting and schedule.is_open(now):
        Sitting.objects.filter(pk=schedule.sitting.pk, handed_in_at=None).update(handed_in_at=now)
    collect(schedule.assignment, student_id)


def collect(assignment: Assignment, student_id: int) -> None:
    """For a student whose exam has ended, without waiting for the sweep."""
    for variant_id in _unsent().filter(item__assignment=assignment, student=student_id).values_list("pk", flat=True):
        submit_what_was_typed(variant_id)


def _unsent() -> QuerySet[Variant]:
    return Variant.objects.filter(pk__in=Autosave.objects.filter(awaits_the_end=True).values("variant"))


def left_unsent(now: datetime) -> list[int]:
    """The variants of ended exams in which something was typed that may not have been submitted."""
    rows, found = list(_unsent().values_list("pk", "item__assignment", "student")), list[int]()
    for assignment in Assignment.objects.filter(pk__in={row[1] for row in rows}):
        course_schedule, own = course_schedule_of([assignment]), (row for row in rows if row[1] == assignment.pk)
        found += (
            variant
            for variant, _set, student in own
            if course_schedule.for_student(assignment, student).has_closed(now)
        )
    return found
