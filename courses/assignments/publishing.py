"""Save, publish and delete problem sets."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.grading.extensions import note_if_over, schedule_changed
from courses.infra.queue import enqueue
from courses.models import Assignment, Item, Revision, Variant
from courses.problems import checks

_FIELDS_THAT_CHANGE_SCORES = ("deadline", "minutes", "late_until", "late_penalty", "attempt_penalty")


@transaction.atomic
def save_assignment(assignment: Assignment, revisions: Sequence[Revision] | None) -> None:
    """Store a new or edited problem set, and bring its scores up to date.

    Unless it is None, `revisions` replaces the problems, which can be done only until the set is published.
    """
    stored = None
    if assignment.pk:
        stored = Assignment.objects.select_for_update(no_key=True).get(pk=assignment.pk)
        note_if_over(stored)
        assignment.published_at = stored.published_at
        assignment.was_over_at = stored.was_over_at
    if revisions is not None and assignment.published_at:
        raise ValidationError(_("This problem set has been published meanwhile, so its problems cannot change."))
    assignment.save()
    if stored and any(getattr(stored, name) != getattr(assignment, name) for name in _FIELDS_THAT_CHANGE_SCORES):
        schedule_changed(Variant.objects.filter(item__assignment=assignment))
    if revisions is not None:
        _replace_items(assignment, revisions)


def _replace_items(assignment: Assignment, revisions: Sequence[Revision]) -> None:
    assignment.items.all().delete()
    Item.objects.bulk_create(
        Item(assignment=assignment, position=position, revision=revision)
        for position, revision in enumerate(revisions, 1)
    )
    # Forget the cached property, which has the old items.
    vars(assignment).pop("pool", None)


@transaction.atomic
def publish(assignment: Assignment) -> None:
    """Publish a set, and queue the making of its variants. Publishing again changes nothing."""
    assignment.refresh_from_db(from_queryset=Assignment.objects.select_for_update())
    if assignment.published_at:
        return
    now = timezone.now()
    if assignment.deadline and assignment.deadline <= now:
        raise ValidationError(_("The deadline has passed. Set a later one, then publish."))
    assignment.published_at = now
    assignment.save(update_fields=["published_at"])
    enqueue("generate_assignment", assignment.pk)


def publish_if_fair(assignment: Assignment, *, despite_concerns: bool) -> None:
    """Publish a set, unless the check of its problems blocks one, or has concerns that were not accepted."""
    reports = [checks.report_for(item.revision, assignment.course) for item in assignment.items.all()]
    if any(report.blocks for report in reports):
        raise ValidationError(_("Not published: a problem has no variant that can be given to a student. See below."))
    if any(report.concerns for report in reports) and not despite_concerns:
        raise ValidationError(_("Not published yet: the check has found something. Read it below."))
    publish(assignment)


def delete_draft(assignment: Assignment) -> None:
    """Delete a set. One that is published is refused."""
    deleted, _rows = Assignment.objects.filter(pk=assignment.pk, published_at=None).delete()
    if not deleted:
        raise ValidationError(_("A published problem set cannot be deleted, because it holds students' work."))
