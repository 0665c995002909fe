"""Queue a submission that could not be marked, without letting it displace what the student has answered since."""

from courses.models import Submission, Variant
from courses.submissions.history import History
from courses.submissions.locking import lock_variant


def retry_submission(submission_id: int) -> None:
    """Make a failed submission wait for marking again. Call it inside a transaction.

    The student was told that it used no attempt, so it counts only in the parts that they have not answered again.
    """
    history = History(lock_variant(Variant.objects.get(submissions=submission_id)))
    ids = [submission.pk for submission in history.all_submissions]
    index = ids.index(submission_id)
    failed = history.all_submissions[index]
    newer = history.all_submissions[index + 1 :]
    if failed.state != Submission.State.FAILED:
        return
    replaced = [part for part in failed.attempted if _is_replaced(part, failed, newer, history)]
    changes: dict[str, object] = {"replaced": replaced}
    if len(replaced) < len(failed.attempted):
        changes |= {"state": Submission.State.PENDING, "tries": 0}
    Submission.objects.filter(pk=submission_id).update(**changes)


def _is_replaced(part: str, failed: Submission, newer: list[Submission], history: History) -> bool:
    """Return whether the part has closed since the failure, or got another answer or another primary system."""
    part_history = history.parts.get(part)
    if part_history is None or not part_history.is_open:
        return True
    system_part = history.systems.get(history.variant.grader_variant.problem.questions[part].group)
    for submission in newer:
        if part in submission.attempted:
            return True
        if submission.variant_id != failed.variant_id or not submission.working:
            continue
        # Going back to an earlier answer uses no attempt, but where the last answer counts, it is the last.
        if part_history.hides_marks and submission.working.get(part, failed.working[part]) != failed.working[part]:
            return True
        if system_part and submission.working.get(system_part) != failed.working.get(system_part):
            return True
    return False
