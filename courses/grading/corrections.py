"""Mark one student's work on a problem by the revision of a regrade."""

from collections.abc import Mapping
from copy import copy

from django.db import transaction

import grader
from courses.grading.marking import keeping_credit, marks_for
from courses.grading.scores import PartScore, share_earned
from courses.grading.tallies import retally, scores_of
from courses.models import Correction, Regrade, Submission, Variant
from courses.models.variants import stored_answers
from courses.submissions.locking import locked
from courses.submissions.rounds import all_overrides, all_submissions, rounds_of
from grader.variants.revising import revised, visible_changes

# Shares of a problem's points that differ by less are the same.
ROUND_OFF = 1e-9


@transaction.atomic
def correct(regrade: Regrade, variant: Variant) -> None:
    """Store a correction for each of the student's rounds. In a preview, nothing else changes."""
    rounds = rounds_of(locked(variant))
    is_applied = regrade.state == Regrade.State.APPLYING
    done = set(regrade.corrections.filter(variant__in=rounds, is_applied=is_applied).values_list("variant", flat=True))
    corrections = {given.pk: _correction(regrade, given) for given in rounds if given.pk not in done}
    solved = {variant_id: correction for variant_id, correction in corrections.items() if not correction.error}
    corrected = {given.pk: given.under(solved[given.pk]) if given.pk in solved else given for given in rounds}
    new_rounds = list(corrected.values())

    submissions = all_submissions(rounds)
    marked_anew = []
    keeping = []
    for submission in submissions:
        anew, kept = copy(submission), copy(submission)
        # One that is still waiting is left to its own task.
        if submission.variant_id in solved and submission.state == Submission.State.MARKED:
            anew.marks = marks_for(submission, corrected[submission.variant_id], also=submission.marks)
            kept.marks = keeping_credit(anew.marks, submission.marks, regrade.pk)
        marked_anew.append(anew)
        keeping.append(kept)

    before = share_earned(rounds[-1], scores_of(rounds, submissions))
    after = share_earned(new_rounds[-1], scores_of(new_rounds, marked_anew))
    kept_scores = scores_of(new_rounds, keeping)
    floors = _floors(new_rounds[-1], kept_scores, share=before)
    lifted = {part: PartScore(credit) for part, credit in floors.items()}
    after_if_kept = share_earned(new_rounds[-1], kept_scores | lifted)

    for correction in corrections.values():
        correction.is_applied = is_applied
        correction.before = before * regrade.earlier_revision.points
        correction.after = (after_if_kept if regrade.keeps_points else after) * regrade.revision.points
        correction.after_if_kept = after_if_kept * regrade.revision.points
        if regrade.keeps_points:
            correction.floors = floors
            correction.last_override_id = max((override.pk for override in all_overrides(rounds)), default=0)
        correction.save()
    if is_applied:
        _apply(regrade, solved, keeping if regrade.keeps_points else marked_anew)
        retally(locked(variant))


def _correction(regrade: Regrade, variant: Variant) -> Correction:
    """Return an unsaved correction, with the new answers or the reason why there are none."""
    correction = Correction(regrade=regrade, variant=variant)
    try:
        again = revised(grader.Variant(variant.revision.parsed, variant.parameters), regrade.revision.parsed)
        again.verify()
    except grader.ProblemError as error:
        correction.error = str(error)
        return correction
    correction.parameters = dict(again.parameters)
    correction.answers = stored_answers(again)
    correction.changes, correction.changed_parts = visible_changes(variant.restored, again)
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
    for part, question in variant.restored.problem.questions.items():
        credit = scores[part].credit if part in scores else 0
        if question.points:
            floors[part] = credit + fraction * (1 - credit)
    return floors


def _apply(regrade: Regrade, corrections: Mapping[int, Correction], submissions: list[Submission]) -> None:
    for submission in submissions:
        if (correction := corrections.get(submission.variant_id)) is None:
            continue
        if submission.state == Submission.State.MARKED:
            submission.grades.create(parts=submission.marks, regrade=regrade)
        if regrade.returns_attempts and correction.changed_parts:
            returned = dict.fromkeys(correction.changed_parts, regrade.pk) | submission.returned
            Submission.objects.filter(pk=submission.pk).update(returned=returned)
    for variant_id, correction in corrections.items():
        Variant.objects.filter(pk=variant_id).update(correction=correction)
