"""The first release did not record who had seen a key, so everyone who could have is taken to have seen it."""

from collections import Counter
from datetime import datetime, timedelta
from typing import Any

from django.db import migrations
from django.db.models import Exists, OuterRef
from django.utils import timezone


def note_keys(apps: Any, schema_editor: Any) -> None:
    now = timezone.now()
    graded = apps.get_model("courses", "Assignment").objects.exclude(kind="practice").exclude(published_at=None)
    for assignment in graded.exclude(release="withheld"):
        variants = apps.get_model("courses", "Variant").objects.filter(item__assignment=assignment)
        extensions = list(assignment.extensions.order_by("pk"))
        groups = dict(assignment.course.memberships.values_list("user", "group"))
        sittings = {sitting.student_id: sitting for sitting in assignment.sittings.all()}
        for student in set(variants.values_list("student", flat=True)):
            given = [one for one in extensions if (one.student_id or one.group) in (student, groups.get(student))]
            closes = _closes(assignment, given)
            of_student = variants.filter(student=student)
            is_released = assignment.release == "now"
            has_begun = student in sittings if assignment.kind == "exam" else (assignment.opens_at or now) <= now
            if closes and closes < now and (has_begun or is_released):
                of_student.update(key_seen_at=closes)
            elif has_begun and (is_released or _was_reopened(assignment, given)):
                of_student.update(key_seen_at=now)
            elif has_begun and assignment.release == "when_done" and assignment.feedback == "at_once":
                finished = [variant.pk for variant in of_student if _is_finished(variant, assignment.attempts)]
                of_student.filter(pk__in=finished).update(key_seen_at=now)


def _was_reopened(assignment: Any, history: list[Any]) -> bool:
    """Return whether one of a student's extensions was given after the set had closed for them."""
    for count, extension in enumerate(history):
        closes = _closes(assignment, history[:count])
        if closes and closes < extension.created_at:
            return True
    return False


def _closes(assignment: Any, history: list[Any]) -> datetime | None:
    """Return the end of a student's late period, or their last chance to sit an exam, after these extensions."""
    if assignment.deadline is None:
        return None
    extensions = {given.student_id or given.group: given for given in history}.values()
    due: datetime = max([assignment.deadline, *(given.deadline for given in extensions if given.deadline)])
    extra = timedelta(minutes=max((given.extra_minutes or 0 for given in extensions), default=0))
    late_period: timedelta = (assignment.late_until or assignment.deadline) - assignment.deadline
    return due + extra + late_period


def _is_finished(variant: Any, attempts: int) -> bool:
    """Return whether every part is correct or out of attempts. A choice, which has fewer, is sent as "#2"."""
    parts: set[str] = set()
    closed: set[str] = set()
    used: Counter[str] = Counter()
    for submission in variant.submissions.filter(state="marked").order_by("pk"):
        parts = {part for part in submission.typed if not part.endswith(".redundants")}
        used.update(submission.attempted.keys())
        marks = submission.grades.order_by("pk").last().parts
        closed.update(part for part, mark in marks.items() if mark["status"] == "correct")
        closed.update(part for part, key in submission.attempted.items() if key.startswith("#"))
    return bool(parts) and all(part in closed or used[part] >= attempts for part in parts)


def add_up_again(apps: Any, schema_editor: Any) -> None:
    """Have the sweep add up again wherever the rules for a score have been corrected."""
    submissions = apps.get_model("courses", "Submission").objects
    overtaking = submissions.filter(
        variant=OuterRef("variant"), pk__lt=OuterRef("pk"), received_at__gt=OuterRef("received_at")
    )
    affected = [
        submissions.filter(Exists(overtaking)),
        submissions.filter(state="failed"),
        submissions.filter(state="marked", was_late=True).exclude(variant__item__assignment__feedback="at_once"),
        apps.get_model("courses", "Correction").objects.filter(is_applied=True).exclude(error=""),
    ]
    for rows in affected:
        apps.get_model("courses", "Tally").objects.filter(variant__in=rows.values("variant")).update(is_stale=True)


class Migration(migrations.Migration):
    dependencies = [("courses", "0002_keys_and_regrades")]

    operations = [
        migrations.RunPython(note_keys, migrations.RunPython.noop),
        migrations.RunPython(add_up_again, migrations.RunPython.noop),
    ]
