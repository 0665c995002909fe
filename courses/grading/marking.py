"""Mark a stored submission, exactly once however often it is asked for."""

from collections.abc import Collection
from typing import Any

from django.db import transaction

from courses.grading.tallies import retally
from courses.infra.fast_sql import insert, select_all, select_last, update
from courses.jobs.failures import record
from courses.models import Failure, Grade, Submission, Variant
from courses.models.failures import MOST_FAILURES
from courses.models.submissions import Marks, StoredMark
from courses.submissions.locking import item_by_id, lock_variant
from grader.marking.marker import Marker
from grader.marking.marks import Mark
from grader.marking.reader import AnswerReader

# A submission fails once workers have begun to mark it this often.
_MOST_TRIES = 6


def mark_submission(submission_id: int) -> None:
    """Mark a submission if it is still waiting, store its grade, and bring its variant's tally up to date."""
    if_pending: dict[str, Any] = {"id": submission_id, "state": Submission.State.PENDING.value}
    submission = select_last(Submission, **if_pending)
    if submission is None:
        return
    # What kills its worker raises no error, so it is known only by its tries.
    update(Submission, {"tries": submission.tries + 1}, **if_pending)
    if submission.tries >= _MOST_TRIES:
        record(Failure.Work.MARKING, submission_id, "The worker stopped each time.", times=MOST_FAILURES)
        return
    while submission:
        # Marking is slow, so it is done before the lock is taken.
        [variant] = select_all(Variant, id=submission.variant_id)
        variant.item = item_by_id(variant.item_id)
        marks = _first_marks(submission, variant)
        with transaction.atomic():
            locked_variant = lock_variant(variant)
            # After a regrade in the meantime it is marked again. Of two workers, only one finds it still pending.
            is_regraded = locked_variant.correction_id != variant.correction_id
            if not is_regraded and update(Submission, {"state": Submission.State.MARKED}, **if_pending):
                insert(Grade(submission=submission, parts=marks))
                retally(locked_variant)
                return
        submission = select_last(Submission, **if_pending)


def _first_marks(submission: Submission, variant: Variant) -> Marks:
    """Return the marks of a waiting submission. A regrade in which nobody goes down may have overtaken it."""
    correction = variant.correction
    if correction is None or submission.correction_id == correction.pk or not correction.regrade.keeps_points:
        return marks_for(submission, variant)
    earlier_marks = marks_for(submission, variant.under(submission.correction))
    marks = marks_for(submission, variant, also=earlier_marks)
    return with_kept_credit(marks, earlier_marks, correction.regrade_id)


def marks_for(submission: Submission, variant: Variant, also: Collection[str] = ()) -> Marks:
    """Return the marks of the attempted parts, of earlier answers that are now carried, and of the parts in `also`."""
    assignment = variant.item.assignment
    questions = variant.grader_variant.problem.questions
    working = {part: text for part, text in submission.working.items() if part in questions}
    reader = AnswerReader(variant.grader_variant, working, accepted=working.values())
    marker = Marker(reader, variant.references, assignment.carried_credit / 100)
    marks = {}
    for part in working:
        if questions[part].ask.answer_form == "primary_system" or part in submission.replaced:
            continue
        # An earlier answer may follow from the values that have come in since, and that costs it no attempt.
        if part in submission.attempted or part in also or assignment.hides_marks or marker.is_carried(part):
            marks[part] = _stored_mark(marker.mark(part))
    return marks


def _stored_mark(mark: Mark) -> StoredMark:
    stored: StoredMark = {
        "status": mark.status,
        "diagnosis": mark.diagnosis,
        "findings": mark.findings,
        "stretches": mark.stretches,
        "credit": mark.credit,
    }
    if mark.is_tentative:
        stored["is_tentative"] = True
    if mark.note:
        stored["note"] = mark.note
    return stored


def with_kept_credit(marks: Marks, earlier_marks: Marks, regrade_id: int) -> Marks:
    """Return a copy of `marks` in which each notes the credit that it had before this regrade, and so keeps."""
    new_marks = dict(marks)
    for part in marks.keys() & earlier_marks.keys():
        earlier_mark = earlier_marks[part]
        kept_credits = {**earlier_mark.get("kept", {}), str(regrade_id): earlier_mark["credit"]}
        new_marks[part] = {**marks[part], "kept": kept_credits}
    return new_marks
