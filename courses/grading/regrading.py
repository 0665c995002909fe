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
# The states in which a worker has something to do.
UNDER_WAY = (State.PREVIEWING, State.APPLYING)
_CAN_BE_DROPPED = (State.PREVIEWING, State.READY)
_VARIANTS_AT_A_TIME = 10


@transaction.atomic
def begin(item: Item, revision: Revision, reason: str, author: User) -> Regrade:
    """Start the preview of a regrade, and drop the item's earlier previews.

    Raises:
        ValidationError: Another regrade is being applied, or the stored answers do not fit this revision.
    """
    item = Item.objects.select_for_update(no_key=True).get(pk=item.pk)
    if item.regrades.filter(state=State.APPLYING).exists():
        raise ValidationError(_("Another regrade of this problem is being applied. Wait until it is done."))
    errors = [ValidationError(obstacle) for obstacle in obstacles(item.revision.parsed, revision.parsed)]
    if errors:
        raise ValidationError(errors)
    item.regrades.filter(state__in=_CAN_BE_DROPPED).update(state=State.DROPPED)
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
    updated = Regrade.objects.filter(pk=regrade.pk, state=State.READY).update(
        state=State.APPLYING,
        applied_by=by,
        applied_at=timezone.now(),
        keeps_points=keep_points,
        returns_attempts=return_attempts,
    )
    if not updated:
        raise ValidationError(_("This regrade is not waiting to be applied."))
    Item.objects.filter(pk=regrade.item_id).update(revision=regrade.revision, error="")
    enqueue("continue_regrade", regrade.pk)


def drop(regrade: Regrade) -> None:
    """Give up a regrade, unless it is being applied or has been."""
    Regrade.objects.filter(pk=regrade.pk, state__in=_CAN_BE_DROPPED).update(state=State.DROPPED)


def left_to_do(regrade: Regrade) -> QuerySet[Variant]:
    """Return the variants that have no correction yet at the regrade's present stage, the preview or the applying."""
    done = regrade.corrections.filter(is_applied=regrade.applied_at is not None)
    return Variant.objects.filter(item=regrade.item_id).exclude(pk__in=done.values("variant"))


def advance(regrade_id: int) -> bool:
    """Correct a few variants, and return whether more are left. After the last, move the regrade to its next state."""
    regrade = Regrade.objects.select_related("revision").get(pk=regrade_id)
    if regrade.state not in UNDER_WAY:
        return False
    batch = list(left_to_do(regrade)[:_VARIANTS_AT_A_TIME])
    for variant in batch:
        correct(regrade, variant)
    if len(batch) == _VARIANTS_AT_A_TIME:
        return True
    next_state = State.READY if regrade.state == State.PREVIEWING else State.APPLIED
    Regrade.objects.filter(pk=regrade.pk, state=regrade.state).update(state=next_state)
    return False
