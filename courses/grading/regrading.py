"""Mark stored work again by another revision: first as a preview, and then for good. Nothing is overwritten."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.grading.corrections import correct
from courses.infra.queue import enqueue
from courses.models import Item, Problem, Regrade, Revision, User, Variant
from grader.variants.revising import obstacles

State = Regrade.State
UNDER_WAY = State.PREVIEWING, State.APPLYING
_AT_A_TIME = 10


@transaction.atomic
def begin(item: Item, revision: Revision, reason: str, author: User) -> Regrade:
    item = Item.objects.select_for_update(no_key=True).get(pk=item.pk)
    if item.regrades.filter(state=State.APPLYING).exists():
        raise ValidationError(_("Another regrade of this problem is being applied. Wait until it is done."))
    if found := list(obstacles(item.revision.parsed, revision.parsed)):
        raise ValidationError(list(map(ValidationError, found)))
    item.regrades.filter(state__in=(State.PREVIEWING, State.READY)).update(state=State.DROPPED)
    regrade = item.regrades.create(earlier_revision=item.revision, revision=revision, reason=reason, author=author)
    enqueue("continue_regrade", regrade.pk)
    return regrade


@transaction.atomic
def apply(regrade: Regrade, by: User, *, keep_points: bool = False, return_attempts: bool = True) -> None:
    """Start applying a regrade that has been previewed.

    With `keep_points`, nobody goes down. With `return_attempts`, the attempts at each part that students now see
    differently are given back.
    """
    # With this lock, a variant that is being made is either there before the regrade, or has the new revision.
    Problem.objects.select_for_update(no_key=True).get(pk=regrade.earlier_revision.problem_id)
    ready = Regrade.objects.filter(pk=regrade.pk, state=State.READY)
    choices = {"keeps_points": keep_points, "returns_attempts": return_attempts}
    if not ready.update(state=State.APPLYING, applied_by=by, applied_at=timezone.now(), **choices):
        raise ValidationError(_("This regrade is not waiting to be applied."))
    Item.objects.filter(pk=regrade.item_id).update(revision=regrade.revision, error="")
    enqueue("continue_regrade", regrade.pk)


def drop(regrade: Regrade) -> None:
    Regrade.objects.filter(pk=regrade.pk, state__in=(State.PREVIEWING, State.READY)).update(state=State.DROPPED)


def left_to_do(regrade: Regrade) -> QuerySet[Variant]:
    done = regrade.corrections.filter(is_applied=regrade.applied_at is not None)
    return Variant.objects.filter(item=regrade.item_id).exclude(pk__in=done.values("variant"))


def advance(regrade_id: int) -> bool:
    """Do a few variants. Returns whether more are left."""
    regrade = Regrade.objects.select_related("revision").get(pk=regrade_id)
    if regrade.state not in UNDER_WAY:
        return False
    batch = list(left_to_do(regrade)[:_AT_A_TIME])
    for variant in batch:
        correct(regrade, variant)
    if len(batch) == _AT_A_TIME:
        return True
    following = State.READY if regrade.state == State.PREVIEWING else State.APPLIED
    Regrade.objects.filter(pk=regrade.pk, state=regrade.state).update(state=following)
    return False
