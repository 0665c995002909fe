"""Read the rounds of a variant, with their submissions and overrides.

A student who has seen a key, and can then earn points again, gets new numbers. Each set of numbers is a round.
"""

from collections.abc import Iterable
from operator import attrgetter

from courses.infra.fast_sql import select_all, select_by_parent
from courses.models import Grade, Override, Submission, Variant


def rounds_of(variant: Variant) -> list[Variant]:
    """Return the variants that share their attempts and their score with this one, itself included, oldest first."""
    is_only_round = variant.round == 1 and variant.key_seen_at is None
    if is_only_round or variant.item.assignment.is_practice:
        return [variant]
    rounds = [variant]
    for other in select_all(Variant, item_id=variant.item_id, student_id=variant.student_id):
        if other.pk != variant.pk:
            other.item = variant.item
            rounds.append(other)
    return sorted(rounds, key=attrgetter("round"))


def in_order_of_receipt(submissions: Iterable[Submission]) -> list[Submission]:
    """Sort submissions by when they were received. Two that overlap can be stored in the other order."""
    return sorted(submissions, key=attrgetter("received_at", "pk"))


def submissions_of(variant: Variant) -> list[Submission]:
    """Return the variant's submissions in the order of receipt, each with its `marks`."""
    submissions = select_all(Submission, variant_id=variant.pk)
    if any(submission.state == Submission.State.MARKED for submission in submissions):
        grades = select_by_parent(Grade, "submission", {"variant_id": variant.pk})
        newest_marks = {grade.submission_id: grade.parts for grade in grades}
        for submission in submissions:
            submission.marks = newest_marks.get(submission.pk, {})
    return in_order_of_receipt(submissions)


def all_submissions(rounds: list[Variant]) -> list[Submission]:
    """Return the submissions of these rounds in the order of receipt, each with its `marks`."""
    submissions = []
    for variant in rounds:
        submissions += submissions_of(variant)
    return in_order_of_receipt(submissions)


def all_overrides(rounds: list[Variant]) -> list[Override]:
    """Return the overrides of these rounds, withdrawn ones too."""
    overrides = []
    for variant in rounds:
        overrides += select_all(Override, variant_id=variant.pk)
    return overrides
