"""Read the rounds of a variant, with their submissions and overrides."""

from collections.abc import Iterable
from operator import attrgetter

from courses.infra.fast_sql import select_all, select_where
from courses.models import Grade, Override, Submission, Variant

_OF_A_VARIANT = "submission_id IN (SELECT id FROM courses_submission WHERE variant_id = %s) ORDER BY id"


def rounds_of(variant: Variant) -> list[Variant]:
    """Return the variants that share their attempts and their score with this one, itself included, oldest first."""
    is_the_only_one = variant.round == 1 and variant.key_seen_at is None
    if is_the_only_one or variant.item.assignment.is_practice:
        return [variant]
    rounds = [variant]
    for other in select_all(Variant, item_id=variant.item_id, student_id=variant.student_id):
        if other.pk != variant.pk:
            other.item = variant.item
            rounds.append(other)
    return sorted(rounds, key=attrgetter("round"))


def in_order_of_receipt(submissions: Iterable[Submission]) -> list[Submission]:
    """Sort submissions. Two that overlap can be stored in the other order."""
    return sorted(submissions, key=attrgetter("received_at", "pk"))


def submissions_of(variant: Variant) -> list[Submission]:
    """Return the variant's submissions in the order of receipt, each with its `marks`."""
    submissions = select_all(Submission, variant_id=variant.pk)
    if any(each.state == Submission.State.MARKED for each in submissions):
        newest = {grade.submission_id: grade.parts for grade in select_where(Grade, _OF_A_VARIANT, variant.pk)}
        for each in submissions:
            each.marks = newest.get(each.pk, {})
    return in_order_of_receipt(submissions)


def all_submissions(rounds: list[Variant]) -> list[Submission]:
    """Return the submissions of these rounds in the order of receipt, each with its `marks`."""
    return in_order_of_receipt(submission for variant in rounds for submission in submissions_of(variant))


def all_overrides(rounds: list[Variant]) -> list[Override]:
    """Return the overrides of these rounds, withdrawn ones too."""
    return [override for variant in rounds for override in select_all(Override, variant_id=variant.pk)]
