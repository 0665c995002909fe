"""Derive the formulas for each revision's keys and solutions, and store them. Only a task may call this."""

import logging
from datetime import timedelta

from django.conf import settings
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.models import Derivation, Revision
from courses.models.problems import digest_of
from grader.exact import TIME_LIMIT
from grader.exact.whole_problem import derive_formulas, formula_parts

# The wait after each try that did not finish. They grow, so that the tries outlast a busy day.
WAITS = (timedelta(minutes=1), timedelta(minutes=10), timedelta(hours=1), timedelta(hours=6), timedelta(days=1))
MOST_TRIES = len(WAITS) + 1
_SECONDS_FOR_A_RETRY = 60
# Each variant has to be solved, while the variants of a new set may be waiting for the same worker.
_MOST_VARIANTS = 60
_AT_A_TIME = 50
_log = logging.getLogger(__name__)


def revisions_due() -> QuerySet[Revision]:
    """Return the revisions that should be tried now, newest first. A new release tries again what the last gave up."""
    has_tries_left = Q(derivation__tries__lt=MOST_TRIES) | ~Q(derivation__release=settings.RELEASE_STAMP)
    unfinished = Q(derivation__is_finished=False, derivation__due_at__lte=timezone.now()) & has_tries_left
    return Revision.objects.filter(Q(derivation=None) | unfinished).order_by("-pk")


def derive_some() -> bool:
    """Go through the revisions that are due until one has needed deriving. Return whether more are due."""
    for revision in revisions_due()[:_AT_A_TIME]:
        derivation = _begin_try(revision)
        if derivation and _derive(revision, derivation):
            break
    return revisions_due().exists()


def _begin_try(revision: Revision) -> Derivation | None:
    """Record that a try begins, and return the derivation, or None if another worker has begun it.

    The try is counted beforehand, because it may kill its worker.
    """
    now = timezone.now()
    derivation, _created = Derivation.objects.get_or_create(
        revision=revision, defaults={"digest": digest_of(revision.source), "due_at": now}
    )
    if derivation.release != settings.RELEASE_STAMP:
        derivation.tries = 0
    wait = WAITS[min(derivation.tries, len(WAITS) - 1)]
    derivation.tries += 1
    still_due = Derivation.objects.filter(pk=derivation.pk, is_finished=False, due_at__lte=now)
    rows_updated = still_due.update(tries=derivation.tries, due_at=now + wait, release=settings.RELEASE_STAMP)
    if not rows_updated:
        return None
    return derivation


def _derive(revision: Revision, derivation: Derivation) -> bool:
    """Make one try and store what it finds. Return False if the revision asks for no formula, which takes no time."""
    unfinished = Derivation.objects.filter(pk=derivation.pk, is_finished=False)
    seconds = TIME_LIMIT if derivation.tries == 1 else _SECONDS_FOR_A_RETRY
    variant_count = min(_MOST_VARIANTS, settings.CHECK_TRIES)
    try:
        problem = revision.parsed
        result = derive_formulas(problem, derivation.formulas, variants=variant_count, seconds=seconds)
    except Exception:
        # One revision's fault must not hold up the others.
        _log.exception("Deriving formulas failed", extra={"target": revision.pk})
        return True
    unfinished.update(formulas=result.formulas, is_finished=result.is_finished)
    if not result.is_finished:
        message = "The formulas of revision %s were not all derived in try %s of %s"
        _log.warning(message, revision.pk, derivation.tries, MOST_TRIES)
    return bool(formula_parts(problem))
