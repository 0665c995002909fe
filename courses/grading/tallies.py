"""Keep each variant's tally in step with its grades, its overrides and its student's schedule."""

from django.db import transaction

from courses.deadlines import schedule_of
from courses.grading.scores import PartScore, part_scores, points_earned
from courses.infra.fast_sql import insert, update
from courses.models import Submission, Tally, Variant
from courses.submissions.locking import lock_variant
from courses.submissions.rounds import all_overrides, all_submissions, rounds_of


def scores_of(rounds: list[Variant], submissions: list[Submission]) -> dict[str, PartScore]:
    """Return the score of each part for these submissions, under the student's schedule and overrides."""
    first = rounds[0]
    schedule = schedule_of(first.item.assignment, first.student_id)
    return part_scores(schedule, submissions, all_overrides(rounds), first.correction)


def retally(variant: Variant) -> float:
    """Store and return the points of a variant. The caller holds its lock, from `lock_variant`.

    The first round holds the tally of all rounds.
    """
    rounds = rounds_of(variant)
    first = rounds[0]
    submissions = all_submissions(rounds)
    scores = scores_of(rounds, submissions)
    earned = points_earned(rounds[-1], scores).earned
    values = {
        "earned": earned,
        "credits": {part: score.raw_credit for part, score in scores.items()},
        "mistakes": _diagnoses(submissions),
        "is_stale": False,
    }
    if not scores:
        Tally.objects.filter(variant=first).delete()
    elif not update(Tally, values, variant_id=first.pk):
        insert(Tally(variant=first, **values))
    return earned


def _diagnoses(submissions: list[Submission]) -> list[str]:
    """Return the code of each mistake that was diagnosed in these submissions, once, in alphabetical order."""
    codes = set()
    for submission in submissions:
        for mark in submission.marks.values():
            if mark["diagnosis"] is not None:
                codes.add(mark["diagnosis"])
    return sorted(codes)


@transaction.atomic
def refresh(variant_id: int) -> None:
    """Lock a variant, and compute its tally again."""
    retally(lock_variant(Variant.objects.get(pk=variant_id)))
