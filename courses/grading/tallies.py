"""Keep each variant's tally in step with its grades, its overrides and its student's terms."""

from django.db import transaction
from django.db.models import QuerySet

from courses.deadlines import terms_of
from courses.grading.scores import PartScore, part_scores, points_earned
from courses.infra.fast_sql import insert, rows, update
from courses.models import Assignment, Item, Submission, Tally, Variant
from courses.submissions.history import all_overrides, all_submissions, rounds_of


def locked(variant: Variant, item: Item | None = None) -> Variant:
    """Lock a variant until the transaction ends, and return it as it is stored now.

    Whatever changes a variant's work or its score takes its turn here. All rounds share the lock of the first.
    Its set's rules are read after the lock, unless the caller, who adds up no score, gives the `item` that it has.
    """
    if variant.round > 1:
        rows(Variant, lock=True, item_id=variant.item_id, student_id=variant.student_id, round=1)
    [stored] = rows(Variant, lock=True, id=variant.pk)
    stored.item = item or item_by_id(stored.item_id)
    return stored


def item_by_id(item_id: int) -> Item:
    [item] = rows(Item, id=item_id)
    [item.assignment] = rows(Assignment, id=item.assignment_id)
    return item


def scores_of(rounds: list[Variant], submissions: list[Submission]) -> dict[str, PartScore]:
    first = rounds[0]
    terms = terms_of(first.item.assignment, first.student_id)
    return part_scores(terms, submissions, all_overrides(rounds), first.correction)


def retally(variant: Variant) -> float:
    """Store and return the points of a variant that is `locked`. The first round holds the tally of all rounds."""
    rounds = rounds_of(variant)
    first = rounds[0]
    submissions = all_submissions(rounds)
    scores = scores_of(rounds, submissions)
    earned = points_earned(rounds[-1], scores).earned
    mistakes = {mark["diagnosis"] for submission in submissions for mark in submission.marks.values()} - {None}
    values = {
        "earned": earned,
        "credits": {part: each.given for part, each in scores.items()},
        "mistakes": sorted(mistakes),
        "is_stale": False,
    }
    if not scores:
        Tally.objects.filter(variant=first).delete()
    elif not update(Tally, values, variant_id=first.pk):
        insert(Tally(variant=first, **values))
    return earned


def mark_stale(variants: QuerySet[Variant]) -> None:
    """The locks make a marker that has read the old terms finish first, so that its tally is marked too."""
    list(variants.select_for_update(no_key=True, of=("self",)).order_by("pk").values_list("pk"))
    Tally.objects.filter(variant__in=variants).update(is_stale=True)


@transaction.atomic
def refresh(variant_id: int) -> None:
    retally(locked(Variant.objects.get(pk=variant_id)))
