"""Queue a submission that could not be marked, without letting it displace what the student has answered since."""

from courses.models import Submission, Variant
from courses.submissions.history import History
from courses.submissions.locking import locked


def retry_submission(submission_id: int) -> None:
    """Make a failed submission wait for marking again. Call it inside a transaction.

    The student was told that it used no attempt, so it counts only in the parts that they have not answered again.
    """
    history = History(locked(Variant.objects.get(submissions=submission_id)))
    ids = [submission.pk for submission in history.all_submissions]
    failed, *newer = history.all_submissions[ids.index(submission_id) :]
    if failed.state != Submission.State.FAILED:
        return
    replaced = [part for part in failed.attempted if _is_replaced(part, failed, newer, history)]
    changes: dict[str, object] = {"replaced": replaced}
    if len(replaced) < len(failed.attempted):
        changes |= {"state": Submission.State.PENDING, "tries": 0}
    Submission.objects.filter(pk=submission_id).update(**changes)


def _is_replaced(part: str, failed: Submission, newer: list[Submission], history: History) -> bool:
    standing = history.parts.get(part)
    if standing is None or not standing.is_open:
        return True
    system = history.systems.get(history.variant.restored.problem.questions[part].group)
    for submission in newer:
        if part in submission.attempted:
            return True
        if submission.variant_id != failed.variant_id or not submission.working:
            continue
        # Going back to an earlier answer uses no attempt, but where the last answer counts, that one stands.
        if standing.hides_marks and submission.working.get(part, failed.working[part]) != failed.working[part]:
            return True
        if system and submission.working.get(system) != failed.working.get(system):
            return True
    return False
