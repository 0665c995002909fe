"""Assignment and Grade Services: post the scores that are unsent.

Each try has a later timestamp than the last, written under the lease together with reading the score. So a request that
arrives late, from a time-out or a stalled worker, has the earlier timestamp, and the platform must ignore it.
It is the time of the try and not, as AGS asks, of the change; docs/lms.md says why.

A refusal may be one student's, one column's or the whole platform's, and all look alike. So every new score has its
try, and only the repeats are rationed.
"""

import time
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from courses.lms import columns, deliveries, leases, leftovers, services
from courses.lms.errors import Cause, LmsError
from courses.lms.vocabulary import CANVAS, WRITE_SCORES
from courses.models import Assignment, Column, CourseLink, Delivery, Participant
from courses.models.lms import Leftover

# Then marking gets its turn, where one worker does both.
SECONDS_AT_A_TIME, AT_A_TIME = 1.0, 100
# Moodle compares timestamps in whole seconds.
_STEP = timedelta(seconds=1)
_LONGEST_WAIT = timedelta(hours=1)
# About three days of refusals.
MOST_TRIES = 80
# A set's failed scores are not repeated while so many have failed within this time.
_MANY_FAILURES, _LATELY = 3, timedelta(minutes=1)


def wait_after(failures: int, longest: timedelta) -> timedelta:
    return min(timedelta(seconds=15 << min(failures, 10)), longest)


def _due(link: CourseLink) -> QuerySet[Delivery]:
    return deliveries.of_students(link).filter(is_sent=False, is_stopped=False, due_at__lte=timezone.now())


def _failing_sets(link: CourseLink) -> list[int]:
    failed = deliveries.of_students(link).filter(is_sent=False, tries__gt=0, stamp__gt=timezone.now() - _LATELY)
    counts = failed.values("assignment").annotate(count=Count("pk"))
    return list(counts.filter(count__gte=_MANY_FAILURES).values_list("assignment", flat=True))


def _next(link: CourseLink) -> Delivery | None:
    """Those that have failed, or whose set is failing, come last, so that they hold up no others."""
    due, is_failing = _due(link).order_by("tries", "pk"), Q(assignment__in=_failing_sets(link))
    return due.filter(~is_failing, tries=0).first() or due.filter(~is_failing | Q(tries=0)).first()


def send_some(link: CourseLink) -> bool:
    """Returns whether more are due."""
    deadline, left = time.monotonic() + SECONDS_AT_A_TIME, AT_A_TIME
    # Leftovers come last, since the new set's scores replace most of them.
    while work := _next(link) or _next_leftover(link):
        if isinstance(work, Leftover):
            _clear(link, work)
        elif link.columns.filter(assignment=work.assignment_id).exists():
            _send(link, work.pk)
        elif work.earned is None:
            # With no column there is nothing to clear.
            Delivery.objects.filter(pk=work.pk, version=work.version).update(is_sent=True, tries=0, trouble={})
        else:
            _provide_column(link, work.assignment)
        left -= 1
        if not left or time.monotonic() > deadline:
            return bool(_next(link) or _next_leftover(link))
    return False


def _next_leftover(link: CourseLink) -> Leftover | None:
    due = leftovers.of_students(link).filter(is_stopped=False, due_at__lte=timezone.now())
    return due.select_related("column", "participant__identity").order_by("tries", "pk").first()


def _clear(link: CourseLink, leftover: Leftover) -> None:
    same = Leftover.objects.filter(pk=leftover.pk)
    stamp = max(timezone.now(), leftover.stamp + _STEP)
    with leases.holding(link):
        same.update(stamp=stamp)
    try:
        _post_score(link, leftover.column, _no_score(leftover.participant, stamp), is_new=False)
    except LmsError as error:
        _failed(same, leftover.tries, error)
    else:
        same.delete()


def _provide_column(link: CourseLink, assignment: Assignment) -> None:
    try:
        columns.provide(link, assignment)
    except LmsError as error:
        waiting = _due(link).filter(assignment=assignment)
        _failed(waiting, max(waiting.values_list("tries", flat=True), default=0), error)


def _send(link: CourseLink, delivery_id: int) -> None:
    with leases.holding(link):
        delivery = Delivery.objects.select_related("participant__identity").get(pk=delivery_id)
        targets = list(link.columns.filter(assignment=delivery.assignment_id))
        replaced = list(delivery.participant.leftovers.filter(column__in=targets))
        earlier = [delivery.stamp, *(leftover.stamp for leftover in replaced)]
        first = max([timezone.now(), *(stamp + _STEP for stamp in earlier if stamp)])
        # One for each column, since a platform may have given one line item two addresses.
        stamp = first + max(len(targets) - 1, 0) * _STEP
        Delivery.objects.filter(pk=delivery_id).update(stamp=stamp)
    same = Delivery.objects.filter(pk=delivery_id, version=delivery.version, stamp=stamp)
    errors, taken = [], False
    for number, column in enumerate(targets):
        try:
            _post(link, column, delivery, first + number * _STEP)
            taken = True
            for leftover in replaced:
                if leftover.column_id == column.pk:
                    leftover.delete()
        except LmsError as error:
            if error.status in (404, 410) and columns.is_gone(link, column):
                column.delete()
            errors += [error] if column.pk else []
    if errors:
        was_failing = delivery.assignment_id in _failing_sets(link)
        _failed(same, delivery.tries, next((each for each in errors if each.is_outage), errors[0]))
        if errors[0].status >= 500 and not was_failing and delivery.assignment_id in _failing_sets(link):
            # A platform that is broken as a whole fails at this too, and is then left to rest.
            services.renew_token(link, WRITE_SCORES)
    elif taken:
        same.update(is_sent=True, tries=0, trouble={}, announced_at=delivery.submitted_at or delivery.announced_at)
        if link.outages:
            link.outages = 0
            CourseLink.objects.filter(pk=link.pk).update(outages=0)
    else:
        # Its column was deleted in the LMS, and the next round finds or adds another.
        _postpone(same, delivery.tries, {})


def _failed(failed: QuerySet[Delivery] | QuerySet[Leftover], tries: int, error: LmsError) -> None:
    """Postpone or stop what has failed, and raise an error that concerns the whole course."""
    _postpone(failed, tries, error.stored())
    if error.is_outage or error.cause == Cause.CONCLUDED:
        raise error
    if error.cause == Cause.NOT_GRADABLE or (error.cause == Cause.REFUSED and tries + 1 >= MOST_TRIES):
        failed.update(is_stopped=True)


def _postpone(failed: QuerySet[Delivery] | QuerySet[Leftover], tries: int, trouble: dict[str, str]) -> None:
    failed.update(tries=F("tries") + 1, trouble=trouble, due_at=timezone.now() + wait_after(tries + 1, _LONGEST_WAIT))


def _no_score(participant: Participant, stamp: datetime) -> dict[str, Any]:
    """Return the message that clears the platform's score, which is one without `scoreGiven`."""
    return {
        "userId": participant.identity.sub,
        "timestamp": stamp.isoformat(timespec="milliseconds"),
        "activityProgress": "Initialized",
        "gradingProgress": "NotReady",
    }


def _score(delivery: Delivery, stamp: datetime) -> dict[str, Any]:
    """Return the message for a delivery. Moodle shows no score that is not `FullyGraded`."""
    score = _no_score(delivery.participant, stamp)
    if delivery.earned is None:
        return score
    submitted = delivery.submitted_at and delivery.submitted_at.isoformat(timespec="milliseconds")
    return {
        **score,
        **({"submission": {"submittedAt": submitted}} if submitted else {}),
        "scoreGiven": delivery.earned,
        "scoreMaximum": delivery.possible,
        "activityProgress": "Completed" if delivery.is_final else "Submitted",
        "gradingProgress": "FullyGraded",
    }


def _post(link: CourseLink, column: Column, delivery: Delivery, stamp: datetime) -> None:
    score = _score(delivery, stamp)
    is_new = delivery.submitted_at not in (None, delivery.announced_at)
    try:
        _post_score(link, column, score, is_new=is_new)
    except LmsError as error:
        if not (is_new and error.status == 422 and error.cause == Cause.REFUSED):
            raise
        # Canvas's own limit on attempts must not keep the score out.
        _post_score(link, column, score, is_new=False)


def _post_score(link: CourseLink, column: Column, score: dict[str, Any], *, is_new: bool) -> None:
    """Unless it is told otherwise, Canvas takes a score for work handed in just now, which uses up an attempt."""
    parts = urlsplit(column.url)
    url = parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl()
    headers = {"Content-Type": "application/vnd.ims.lis.v1.score+json"}
    body = score | {CANVAS + "submission": {"new_submission": is_new}}
    services.call(link, WRITE_SCORES, url, headers, body, column)
