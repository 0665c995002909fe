"""Mark one student's work on a problem by the revision of a regrade."""

from collections.abc import Mapping
from copy import copy

from django.db import transaction

import grader
from courses.grading.marking import marks_for, with_kept_credit
from courses.grading.scores import PartScore, share_earned
from courses.grading.tallies import retally, scores_of
from courses.models import Correction, Regrade, Submission, Variant
from courses.models.variants import stored_answers
from courses.submissions.locking import lock_variant
from courses.submissions.rounds import all_overrides, all_submissions, rounds_of
from grader.variants.revising import revised, visible_changes

# Shares of a problem's points that differ by less are the same.
ROUND_OFF = 1e-9


@transaction.atomic
def correct(regrade: Regrade, variant: Variant) -> None:
    """Store a correction for each of the student's rounds. In a preview, nothing else changes."""
    rounds = rounds_of(lock_variant(variant))
    is_applied = regrade.state == Regrade.State.APPLYING
    corrections = _new_corrections(regrade, rounds, is_applied=is_applied)
    solved = {variant_id: correction for variant_id, correction in corrections.items() if not correction.error}
    # The rounds as they are after the regrade, by ID. One that cannot be solved stays as it is.
    corrected = {old.pk: old.under(solved[old.pk]) if old.pk in solved else old for old in rounds}
    new_rounds = list(corrected.values())

    # Two copies of each submission: with its new marks, and with the old credit kept beside those.
    submissions = all_submissions(rounds)
    marked_anew = []
    with_credit_kept = []
    for submission in submissions:
        anew = copy(submission)
        keeping = copy(submission)
        # One that is still waiting is left to its own task.
        if submission.variant_id in solved and submission.state == Submission.State.MARKED:
            anew.marks = marks_for(submission, corrected[submission.variant_id], also=submission.marks)
            keeping.marks = with_kept_credit(anew.marks, submission.marks, regrade.pk)
        marked_anew.append(anew)
        with_credit_kept.append(keeping)

    share_before = share_earned(rounds[-1], scores_of(rounds, submissions))
    share_anew = share_earned(new_rounds[-1], scores_of(new_rounds, marked_anew))
    kept_scores = scores_of(new_rounds, with_credit_kept)
    floors = _floors(new_rounds[-1], kept_scores, share=share_before)
    floor_scores = {part: PartScore(credit) for part, credit in floors.items()}
    share_if_kept = share_earned(new_rounds[-1], kept_scores | floor_scores)
    share_after = share_if_kept if regrade.keeps_points else share_anew

    for correction in corrections.values():
        correction.is_applied = is_applied
        correction.before = share_before * regrade.earlier_revision.points
        correction.after = share_after * regrade.revision.points
        correction.after_if_kept = share_if_kept * regrade.revision.points
        if regrade.keeps_points:
            correction.floors = floors
            correction.last_override_id = max((override.pk for override in all_overrides(rounds)), default=0)
        correction.save()
    if is_applied:
        _apply(regrade, solved, with_credit_kept if regrade.keeps_points else marked_anew)
        retally(lock_variant(variant))


def _new_corrections(regrade: Regrade, rounds: list[Variant], *, is_applied: bool) -> dict[int, Correction]:
    """Return an unsaved correction for each round that has none at this stage of the regrade, by the round's ID."""
    stored = regrade.corrections.filter(variant__in=rounds, is_applied=is_applied)
    done_ids = set(stored.values_list("variant", flat=True))
    return {variant.pk: _new_correction(regrade, variant) for variant in rounds if variant.pk not in done_ids}


def _new_correction(regrade: Regrade, variant: Variant) -> Correction:
    """Return an unsaved correction, with the new answers or the reason why there are none."""
    correction = Correction(regrade=regrade, variant=variant)
    try:
        original = grader.Variant(variant.revision.parsed, variant.parameters)
        revised_variant = revised(original, regrade.revision.parsed)
        revised_variant.verify()
    except grader.ProblemError as error:
        correction.error = str(error)
        return correction
    correction.parameters = dict(revised_variant.parameters)
    correction.answers = stored_answers(revised_variant)
    correction.changes, correction.changed_parts = visible_changes(variant.grader_variant, revised_variant)
    return correction


def _floors(variant: Variant, scores: Mapping[str, PartScore], share: float) -> dict[str, float]:
    """Return the credits that bring the points up to this share of the total, or nothing if they reach it already.

    Each part gets the same fraction of what it lacks.
    """
    reached = share_earned(variant, scores)
    if reached >= share - ROUND_OFF:
        return {}
    fraction = (share - reached) / (1 - reached)
    floors = {}
    for part, question in variant.grader_variant.problem.questions.items():
        credit = scores[part].credit if part in scores else 0
        if question.points:
            floors[part] = credit + fraction * (1 - credit)
    return floors


def _apply(regrade: Regrade, corrections: Mapping[int, Correction], submissions: list[Submission]) -> None:
    """Store the submissions' new marks, give attempts back, and put each correction in force for its variant."""
    for submission in submissions:
        correction = corrections.get(submission.variant_id)
        if correction is None:
            continue
        if submission.state == Submission.State.MARKED:
            submission.grades.create(parts=submission.marks, regrade=regrade)
        if regrade.returns_attempts and correction.changed_parts:
            returned = dict.fromkeys(correction.changed_parts, regrade.pk) | submission.returned
            Submission.objects.filter(pk=submission.pk).update(returned=returned)
    for variant_id, correction in corrections.items():
        Variant.objects.filter(pk=variant_id).update(correction=correction)
