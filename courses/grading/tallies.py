"""Keep each variant's tally in step with its grades, its overrides and its student's terms."""

from django.db import transaction

from courses.deadlines import schedule_of
from courses.grading.scores import PartScore, part_scores, points_earned
from courses.infra.fast_sql import insert, update
from courses.models import Submission, Tally, Variant
from courses.submissions.locking import locked
from courses.submissions.rounds import all_overrides, all_submissions, rounds_of


def scores_of(rounds: list[Variant], submissions: list[Submission]) -> dict[str, PartScore]:
    first = rounds[0]
    schedule = schedule_of(first.item.assignment, first.student_id)
    return part_scores(schedule, submissions, all_overrides(rounds), first.correction)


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


@transaction.atomic
def refresh(variant_id: int) -> None:
    retally(locked(Variant.objects.get(pk=variant_id)))
