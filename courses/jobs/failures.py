"""Stop background work that keeps failing, so that it holds up nothing else and the staff can see it."""

import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet
from django.urls import reverse

from courses.infra.fast_sql import select_all
from courses.infra.queue import enqueue
from courses.models import Assignment, Failure, Regrade, Submission, Variant
from courses.models.failures import MOST_FAILURES
from courses.submissions.locking import lock_variant, mark_stale
from courses.submissions.retry import retry_submission

Work = Failure.Work
# The characters that are stored of an error's message.
_LONGEST_ERROR = 1000
_log = logging.getLogger(__name__)


def stopped_jobs(work: Work) -> QuerySet[Failure]:
    """Return the failures of this kind of work that have come too often for it to be tried again."""
    return Failure.objects.filter(work=work, count__gte=MOST_FAILURES)


def run_job(work: Work, target: int, job: Callable[[int], object]) -> bool:
    """Call `job` with the target's ID, unless it is stopped, and return whether it ran and gave something true.

    An error is recorded as a failure, and a success clears the earlier ones. An error of the database connection is
    raised instead: a database that is away is no fault of the work.
    """
    earlier = _earlier_failure(work, target)
    if earlier and earlier.is_stopped:
        return False
    try:
        result = job(target)
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        _log.exception("%s failed", work, extra={"target": target})
        record(work, target, f"{type(error).__name__}: {error}")
        return False
    if earlier:
        Failure.objects.filter(pk=earlier.pk, count=earlier.count).delete()
    return bool(result)


def _earlier_failure(work: Work, target: int) -> Failure | None:
    for failure in select_all(Failure, target=target):
        if failure.work == work:
            return failure
    return None


@transaction.atomic
def record(work: Work, target: int, error: str, times: int = 1) -> None:
    """Count a failure of some work, `times` times. A submission whose marking is stopped gives its attempts back."""
    course_id, path = _course_and_page(work, target)
    failure, _created = Failure.objects.select_for_update().get_or_create(
        work=work, target=target, defaults={"course_id": course_id, "path": path}
    )
    failure.count += times
    # PostgreSQL cannot store a NUL.
    failure.error = error[:_LONGEST_ERROR].replace("\0", "")
    failure.save()
    if work == Work.MARKING and failure.is_stopped:
        _fail_submission(target)


def _fail_submission(submission_id: int) -> None:
    """Give a submission's attempts back. That raises the score of a newer answer that was marked as a later attempt."""
    variant = lock_variant(Variant.objects.get(submissions=submission_id))
    Submission.objects.filter(pk=submission_id, state=Submission.State.PENDING).update(state=Submission.State.FAILED)
    mark_stale(Variant.objects.filter(item=variant.item_id, student=variant.student_id))
    enqueue("refresh_tallies")


@transaction.atomic
def retry(failure: Failure) -> None:
    """Forget a failure, so that the next sweep tries its work again."""
    if failure.work == Work.MARKING:
        retry_submission(failure.target)
    failure.delete()
    enqueue("sweep")


def _course_and_page(work: Work, target: int) -> tuple[int, str]:
    """Return the course's ID, and the path of the page where its staff see what the work was for."""
    if work == Work.VARIANTS:
        assignment = Assignment.objects.get(pk=target)
        return assignment.course_id, assignment.get_absolute_url()
    if work == Work.REGRADE:
        course_id = Regrade.objects.get(pk=target).item.assignment.course_id
        return course_id, reverse("regrade", args=[course_id, target])
    if work == Work.MARKING:
        return _course_and_work_page(Variant.objects.get(submissions=target))
    return _course_and_work_page(Variant.objects.get(pk=target))


def _course_and_work_page(variant: Variant) -> tuple[int, str]:
    return variant.item.assignment.course_id, f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
