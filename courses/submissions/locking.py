"""Lock a student's work on a problem, so that whatever changes it takes turns."""

from django.db.models import QuerySet

from courses.infra.fast_sql import select_all
from courses.models import Assignment, Item, Tally, Variant


def lock_variant(variant: Variant, item: Item | None = None) -> Variant:
    """Lock a variant until the transaction ends, and return it as it is stored now.

    Whatever changes a variant's work or its score takes its turn here. All rounds share the lock of the first.
    Its set's rules are read after the lock, unless the caller, who adds up no score, gives the `item` that it has.
    """
    if variant.round > 1:
        select_all(Variant, lock=True, item_id=variant.item_id, student_id=variant.student_id, round=1)
    [stored] = select_all(Variant, lock=True, id=variant.pk)
    stored.item = item or item_by_id(stored.item_id)
    return stored


def item_by_id(item_id: int) -> Item:
    """Read an item, with its problem set."""
    [item] = select_all(Item, id=item_id)
    [item.assignment] = select_all(Assignment, id=item.assignment_id)
    return item


def mark_stale(variants: QuerySet[Variant]) -> None:
    """Flag the tallies of these variants to be computed again.

    The variants are locked first. So a worker that has read the old schedule finishes, and its tally is flagged too.
    """
    locking_query = variants.select_for_update(no_key=True, of=("self",)).order_by("pk").values_list("pk")
    list(locking_query)  # Running it takes the locks.
    Tally.objects.filter(variant__in=variants).update(is_stale=True)
