"""Mark a stored submission, exactly once however often it is asked for."""

from collections.abc import Collection
from typing import Any

from django.db import transaction

from courses.grading.scores import Marks
from courses.grading.tallies import retally
from courses.infra.fast_sql import insert, select_all, select_last, update
from courses.jobs.failures import record
from courses.models import Failure, Grade, Submission, Variant
from courses.models.failures import MOST_FAILURES
from courses.submissions.locking import item_by_id, locked
from grader.marking import Script
from grader.questions.force_method import PrimarySystem

_MOST_TRIES = 6
_MARKED = {"state": Submission.State.MARKED}
_KEPT = "status", "diagnosis", "findings", "stretches", "credit"


def marks_for(submission: Submission, variant: Variant, also: Collection[str] = ()) -> Marks:
    """Return the marks of the attempted parts, of earlier answers that are now carried, and of the parts in `also`."""
    assignment = variant.item.assignment
    questions = variant.restored.problem.questions
    working = {part: text for part, text in submission.working.items() if part in questions}
    script = Script(
        variant.restored, working, variant.references, assignment.carried_credit / 100, accepted=working.values()
    )
    marks = {}
    for part in working:
        if isinstance(questions[part].ask, PrimarySystem) or part in submission.replaced:
            continue
        # An earlier answer may follow from the values that have come in since, and that costs it no attempt.
        if part in submission.attempted or part in also or assignment.hides_marks or script.is_carried(part):
            marks[part] = {key: getattr(script.mark(part), key) for key in _KEPT}
    return marks


def keeping_credit(marks: Marks, earlier: Marks, regrade_id: int) -> Marks:
    """Return `marks`, each with the credit that it had in `earlier` noted as kept through this regrade."""
    noted = dict(marks)
    for part in marks.keys() & earlier.keys():
        kept = {**earlier[part].get("kept", {}), str(regrade_id): earlier[part]["credit"]}
        noted[part] = {**marks[part], "kept": kept}
    return noted


def _first_marks(submission: Submission, variant: Variant) -> Marks:
    """Return the marks of a waiting submission. A regrade in which nobody goes down may have overtaken it."""
    correction = variant.correction
    if correction is None or submission.correction_id == correction.pk or not correction.regrade.keeps_points:
        return marks_for(submission, variant)
    earlier = marks_for(submission, variant.under(submission.correction))
    return keeping_credit(marks_for(submission, variant, also=earlier), earlier, correction.regrade_id)


def mark_submission(submission_id: int) -> None:
    pending: dict[str, Any] = {"id": submission_id, "state": Submission.State.PENDING.value}
    if (submission := select_last(Submission, **pending)) is None:
        return
    # What kills its worker raises no error, so it is known only by its tries.
    update(Submission, {"tries": submission.tries + 1}, **pending)
    if submission.tries >= _MOST_TRIES:
        record(Failure.Work.MARKING, submission_id, "The worker stopped each time.", times=MOST_FAILURES)
        return
    while submission:
        [given] = select_all(Variant, id=submission.variant_id)
        given.item = item_by_id(given.item_id)
        marks = _first_marks(submission, given)
        with transaction.atomic():
            variant = locked(given)
            # After a regrade in the meantime it is marked again. Of two workers, only one finds it still pending.
            if variant.correction_id == given.correction_id and update(Submission, _MARKED, **pending):
                insert(Grade(submission=submission, parts=marks))
                retally(variant)
                return
        submission = select_last(Submission, **pending)
