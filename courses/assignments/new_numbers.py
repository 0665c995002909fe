"""Note that a student has seen a key, and give them new numbers when they can earn points again.

New numbers are made when they are first needed. So every way of reopening a problem leads to them, and an extension
that is withdrawn in time changes nothing.
"""

from datetime import datetime

from courses.assignments.variants import generate
from courses.deadlines import StudentSchedule
from courses.infra.fast_sql import select_last
from courses.models import Variant
from courses.submissions.answer_keys import needs_new_numbers
from courses.submissions.history import History


def note_key_seen(variant: Variant, now: datetime) -> None:
    """Record, before it is sent, that the student is shown the answers or the solution."""
    if variant.key_seen_at is None and not variant.item.assignment.is_practice:
        Variant.objects.filter(pk=variant.pk, key_seen_at=None).update(key_seen_at=now)
        variant.key_seen_at = now


def renew_if_key_seen(latest: Variant, schedule: StudentSchedule, now: datetime) -> Variant | None:
    """Give the student new numbers if they need them, and return the variant to work on.

    That is the latest, or a new round if its key was seen. It is None if the new round cannot be made.
    """
    if not needs_new_numbers(latest, schedule, now):
        return latest
    item = latest.item
    next_round = latest.round + 1
    generate(item, latest.student_id, next_round, after=History(latest))
    variant = select_last(Variant, item_id=item.pk, student_id=latest.student_id, round=next_round)
    if variant:
        variant.item = item
    return variant
