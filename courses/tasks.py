"""Celery tasks. The database is the truth and the queue is only a hint: `sweep` finds whatever the queue lost.

Long work is done a little at a time, and queues itself again, so that marking gets in between even on a single worker.
Only `courses.jobs.chains` passes a `token`; leave it out to start the work.
"""

from datetime import timedelta
from functools import partial

from celery import shared_task
from django.utils import timezone

from courses.assignments import exams, variants
from courses.grading import marking, regrading, tallies
from courses.infra.queue import Backlog
from courses.jobs import expiry
from courses.jobs.chains import run_step, start_unless_running
from courses.jobs.failures import Work, run_job, stopped_jobs
from courses.lms import syncing
from courses.models import Regrade, Submission, Tally
from courses.problems import derivations
from courses.submissions import submit

_TALLIES_AT_A_TIME = 50


@shared_task
def mark_submission(submission_id: int) -> None:
    """Mark a submission that is waiting."""
    run_job(Work.MARKING, submission_id, marking.mark_submission)


@shared_task
def submit_what_was_typed(variant_id: int) -> None:
    """Submit the draft of a student whose exam has ended."""
    run_job(Work.EXAM, variant_id, submit.submit_what_was_typed)


@shared_task
def generate_variants(assignment_id: int, student_id: int) -> None:
    """Make the variants that one student lacks in a set."""
    run_job(Work.VARIANTS, assignment_id, partial(variants.generate_variants, student_id=student_id))


@shared_task
def generate_assignment(assignment_id: int, token: str = "") -> None:
    """Make the variants of a set, for a few students at a time."""
    step = partial(run_job, Work.VARIANTS, assignment_id, variants.generate_some)
    run_step(generate_assignment, assignment_id, token, step)


@shared_task
def refresh_tallies(token: str = "") -> None:
    """Compute the stale tallies again, a few at a time."""
    run_step(refresh_tallies, None, token, _refresh_some_tallies)


def _refresh_some_tallies() -> bool:
    """Compute a batch of stale tallies again, and return whether more may be left."""
    stale = Tally.objects.filter(is_stale=True).exclude(variant__in=stopped_jobs(Work.TALLY).values("target"))
    batch = list(stale.values_list("variant", flat=True)[:_TALLIES_AT_A_TIME])
    for variant_id in batch:
        run_job(Work.TALLY, variant_id, tallies.refresh)
    return len(batch) == _TALLIES_AT_A_TIME


@shared_task
def continue_regrade(regrade_id: int, token: str = "") -> None:
    """Preview or apply a regrade, a few variants at a time."""
    step = partial(run_job, Work.REGRADE, regrade_id, regrading.advance)
    run_step(continue_regrade, regrade_id, token, step)


@shared_task
def sync_with_lms(link_id: int, token: str = "") -> None:
    """Do what is due between a course and its LMS, a step at a time."""
    run_step(sync_with_lms, link_id, token, partial(syncing.sync, link_id))


@shared_task
def derive_formulas(token: str = "") -> None:
    """Derive the formulas of the revisions that lack them, a step at a time."""
    run_step(derive_formulas, None, token, derivations.derive_some)


@shared_task
def sweep(older_than: float = 0) -> None:
    """Queue what is undone and not queued. A worker probably has the submissions of the last `older_than` seconds."""
    now = timezone.now()
    backlog = Backlog()
    pending = Submission.objects.filter(
        state=Submission.State.PENDING, received_at__lte=now - timedelta(seconds=older_than)
    )
    for submission_id in pending.values_list("pk", flat=True):
        backlog.add(mark_submission, submission_id)
    for variant_id in exams.left_unsent(now):
        backlog.add(submit_what_was_typed, variant_id)
    backlog.add(sweep_long_work, older_than)


@shared_task
def sweep_long_work(older_than: float = 0) -> None:
    """Start the chains that are missing. One that was active in the last `older_than` seconds is probably running."""
    since = timezone.now() - timedelta(seconds=older_than)
    start = partial(start_unless_running, backlog=Backlog(), since=since)
    for assignment_id in variants.assignments_waiting():
        start(generate_assignment, assignment_id)
    for regrade in Regrade.objects.filter(state__in=regrading.UNDER_WAY):
        start(continue_regrade, regrade.pk)
    if Tally.objects.filter(is_stale=True).exists():
        start(refresh_tallies, None)
    for link_id in syncing.links_to_sync():
        start(sync_with_lms, link_id)
    if derivations.revisions_due().exists():
        start(derive_formulas, None)
    syncing.drop_what_has_expired()
    expiry.delete_expired()
