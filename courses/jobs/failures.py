"""Set aside background work that keeps failing, so that it holds up nothing else and the staff can see it."""

import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet
from django.urls import reverse

from courses.infra.fast_sql import select_all
from courses.infra.queue import enqueue
from courses.models import Assignment, Failure, Regrade, Submission, Variant
from courses.models.failures import MOST_FAILURES
from courses.submissions.locking import locked, mark_stale
from courses.submissions.retry import retry_submission

Work = Failure.Work
_log = logging.getLogger(__name__)


def stopped_jobs(work: Work) -> QuerySet[Failure]:
    return Failure.objects.filter(work=work, count__gte=MOST_FAILURES)


def run_job(work: Work, target: int, do: Callable[[int], object]) -> bool:
    """Returns whether `do` ran and gave something true. A database that is away is no fault of the work."""
    earlier = next((each for each in select_all(Failure, target=target) if each.work == work), None)
    if earlier and earlier.is_stopped:
        return False
    try:
        result = do(target)
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        _log.exception("%s failed", work, extra={"target": target})
        record(work, target, f"{type(error).__name__}: {error}")
        return False
    if earlier:
        Failure.objects.filter(pk=earlier.pk, count=earlier.count).delete()
    return bool(result)


@transaction.atomic
def record(work: Work, target: int, error: str, times: int = 1) -> None:
    course_id, path = _place(work, target)
    failure, _created = Failure.objects.select_for_update().get_or_create(
        work=work, target=target, defaults={"course_id": course_id, "path": path}
    )
    failure.count, failure.error = failure.count + times, error[:1000].replace("\0", "")
    failure.save()
    if work == Work.MARKING and failure.is_stopped:
        _fail(target)


def _fail(submission_id: int) -> None:
    """Give a submission's attempts back. That raises a newer answer that was marked as a later attempt."""
    variant = locked(Variant.objects.get(submissions=submission_id))
    Submission.objects.filter(pk=submission_id, state=Submission.State.PENDING).update(state=Submission.State.FAILED)
    mark_stale(Variant.objects.filter(item=variant.item_id, student=variant.student_id))
    enqueue("refresh_tallies")


@transaction.atomic
def retry(failure: Failure) -> None:
    if failure.work == Work.MARKING:
        retry_submission(failure.target)
    failure.delete()
    enqueue("sweep")


def _place(work: Work, target: int) -> tuple[int, str]:
    """The course, and the page where its staff see what the work was for."""
    if work == Work.VARIANTS:
        assignment = Assignment.objects.get(pk=target)
        return assignment.course_id, assignment.get_absolute_url()
    if work == Work.REGRADE:
        course = Regrade.objects.get(pk=target).item.assignment.course_id
        return course, reverse("regrade", args=[course, target])
    variant = Variant.objects.get(submissions=target) if work == Work.MARKING else Variant.objects.get(pk=target)
    return variant.item.assignment.course_id, f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
