"""Begin and end a student's exam."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from courses.assignments.new_numbers import renew_if_key_seen
from courses.assignments.variants import generate
from courses.deadlines import StudentSchedule, course_schedule_of
from courses.infra.fast_sql import select_by_parent
from courses.models import Assignment, Autosave, Sitting, Variant
from courses.submissions.submit import submit_what_was_typed


def start(schedule: StudentSchedule, student_id: int, now: datetime) -> None:
    """Start a student's exam. Starting again changes nothing."""
    if schedule.sitting:
        return
    if not schedule.can_start(now):
        raise ValidationError(_("This exam cannot be started now."))
    # If the workers are behind, the student's time must not run while they wait.
    _make_missing_variants(schedule, student_id, now)
    sitting = Sitting(assignment=schedule.assignment, student_id=student_id, started_at=now)
    Sitting.objects.bulk_create([sitting], ignore_conflicts=True)


def _make_missing_variants(schedule: StudentSchedule, student_id: int, now: datetime) -> None:
    """Make each variant that the student lacks, and new numbers for each whose key they have seen."""
    variants = select_by_parent(Variant, "item", {"assignment_id": schedule.assignment.pk}, student_id=student_id)
    latest = {variant.item_id: variant for variant in variants}
    for item in schedule.assignment.items_of(student_id):
        if variant := latest.get(item.pk):
            variant.item = item
            renew_if_key_seen(variant, schedule, now)
        elif not item.error:
            generate(item, student_id)


def hand_in(schedule: StudentSchedule, student_id: int, now: datetime) -> None:
    """End a student's exam early, and submit what they have typed."""
    if schedule.sitting and schedule.is_open(now):
        Sitting.objects.filter(pk=schedule.sitting.pk, handed_in_at=None).update(handed_in_at=now)
    collect(schedule.assignment, student_id)


def collect(assignment: Assignment, student_id: int) -> None:
    """Submit the drafts of a student whose exam has ended, without waiting for the sweep."""
    variants = _with_unsent_drafts().filter(item__assignment=assignment, student=student_id)
    for variant_id in variants.values_list("pk", flat=True):
        submit_what_was_typed(variant_id)


def _with_unsent_drafts() -> QuerySet[Variant]:
    return Variant.objects.filter(pk__in=Autosave.objects.filter(awaits_the_end=True).values("variant"))


def left_unsent(now: datetime) -> list[int]:
    """Return the IDs of the variants in ended exams in which something was typed that may not have been submitted."""
    rows = list(_with_unsent_drafts().values_list("pk", "item__assignment", "student"))
    exam_ids = {exam_id for _variant_id, exam_id, _student_id in rows}
    variant_ids = []
    for exam in Assignment.objects.filter(pk__in=exam_ids):
        course_schedule = course_schedule_of([exam])
        for variant_id, exam_id, student_id in rows:
            if exam_id == exam.pk and course_schedule.for_student(exam, student_id).has_closed(now):
                variant_ids.append(variant_id)
    return variant_ids
