"""Post the scores that are unsent, by LTI's Assignment and Grade Services (AGS).

Each try has a later timestamp than the last, written under the lease together with reading the score. So a request that
arrives late, from a time-out or a stalled worker, has the earlier timestamp, and the platform must ignore it.
It is the time of the try and not, as AGS asks, of the change; docs/lms.md says why.

A refusal may be one student's, one column's or the whole platform's, and all look alike. So every new score has its
try, and only the repeats are rationed.
"""

import time
from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any
from urllib.parse import urlsplit

from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from courses.lms import columns, deliveries, leases, leftovers, services
from courses.lms.errors import Cause, LmsError
from courses.lms.vocabulary import CANVAS, WRITE_SCORES
from courses.models import Assignment, Column, CourseLink, Delivery, Participant
from courses.models.lms import Leftover

# After so long or so many scores, marking gets its turn, where one worker does both.
SECONDS_AT_A_TIME = 1.0
SCORES_AT_A_TIME = 100
# Moodle compares timestamps in whole seconds.
_STAMP_STEP = timedelta(seconds=1)
_BASE_WAIT = timedelta(seconds=15)
_MOST_DOUBLINGS = 10
_LONGEST_WAIT = timedelta(hours=1)
# About three days of refusals.
MOST_TRIES = 80
# A set's failed scores are not repeated while so many have failed within this time.
_MANY_FAILURES = 3
_FAILURE_WINDOW = timedelta(minutes=1)


def wait_after(failures: int, longest: timedelta) -> timedelta:
    """Return the wait before the next try: 30 s after one failure, and doubling with each further one to `longest`."""
    doublings = min(failures, _MOST_DOUBLINGS)
    return min(_BASE_WAIT * (1 << doublings), longest)


def send_some(link: CourseLink) -> bool:
    """Send the scores that are due, for one turn, and return whether more are due."""
    deadline = time.monotonic() + SECONDS_AT_A_TIME
    remaining = SCORES_AT_A_TIME
    while work := _next_work(link):
        if isinstance(work, Leftover):
            _clear_leftover(link, work)
        elif link.columns.filter(assignment=work.assignment_id).exists():
            _send(link, work.pk)
        elif work.earned is None:
            # With no column there is nothing to clear.
            Delivery.objects.filter(pk=work.pk, version=work.version).update(is_sent=True, tries=0, trouble={})
        else:
            _find_or_add_column(link, work.assignment)
        remaining -= 1
        if remaining == 0 or time.monotonic() > deadline:
            return _next_work(link) is not None
    return False


def _next_work(link: CourseLink) -> Delivery | Leftover | None:
    """Return what to send next. Leftovers come last, since the new set's scores replace most of them."""
    return _next_delivery(link) or _next_leftover(link)


def _next_delivery(link: CourseLink) -> Delivery | None:
    """Return the next delivery. Those that have failed, or whose set is failing, come last and hold up no others."""
    due = _due_deliveries(link).order_by("tries", "pk")
    in_failing_set = Q(assignment__in=_failing_sets(link))
    untroubled = due.filter(~in_failing_set, tries=0).first()
    if untroubled:
        return untroubled
    return due.filter(~in_failing_set | Q(tries=0)).first()


def _next_leftover(link: CourseLink) -> Leftover | None:
    due = leftovers.of_students(link).filter(is_stopped=False, due_at__lte=timezone.now())
    return due.select_related("column", "participant__identity").order_by("tries", "pk").first()


def _due_deliveries(link: CourseLink) -> QuerySet[Delivery]:
    return deliveries.of_students(link).filter(is_sent=False, is_stopped=False, due_at__lte=timezone.now())


def _failing_sets(link: CourseLink) -> list[int]:
    """Return the keys of the sets of which many scores have just failed."""
    failed = deliveries.of_students(link).filter(is_sent=False, tries__gt=0, stamp__gt=timezone.now() - _FAILURE_WINDOW)
    counts = failed.values("assignment").annotate(count=Count("pk"))
    return list(counts.filter(count__gte=_MANY_FAILURES).values_list("assignment", flat=True))


def _clear_leftover(link: CourseLink, leftover: Leftover) -> None:
    leftover_query = Leftover.objects.filter(pk=leftover.pk)
    stamp = max(timezone.now(), leftover.stamp + _STAMP_STEP)
    with leases.holding(link):
        leftover_query.update(stamp=stamp)
    try:
        _post_score(link, leftover.column, _clearing_message(leftover.participant, stamp), is_new=False)
    except LmsError as error:
        _handle_failure(leftover_query, leftover.tries, error)
    else:
        leftover_query.delete()


def _find_or_add_column(link: CourseLink, assignment: Assignment) -> None:
    """Get the set a column. If that fails, it counts as a failed try of all the set's scores that are due."""
    try:
        columns.find_or_add(link, assignment)
    except LmsError as error:
        waiting = _due_deliveries(link).filter(assignment=assignment)
        most_tries = max(waiting.values_list("tries", flat=True), default=0)
        _handle_failure(waiting, most_tries, error)


def _send(link: CourseLink, delivery_id: int) -> None:
    """Post a delivery to each of its set's columns, and record how that went."""
    with leases.holding(link):
        delivery = Delivery.objects.select_related("participant__identity").get(pk=delivery_id)
        set_columns = list(link.columns.filter(assignment=delivery.assignment_id))
        replaced_leftovers = list(delivery.participant.leftovers.filter(column__in=set_columns))
        earlier_stamps = [delivery.stamp, *(leftover.stamp for leftover in replaced_leftovers)]
        first_stamp = max([timezone.now(), *(stamp + _STAMP_STEP for stamp in earlier_stamps if stamp)])
        # One for each column, since a platform may have given one line item two addresses.
        last_stamp = first_stamp + max(len(set_columns) - 1, 0) * _STAMP_STEP
        Delivery.objects.filter(pk=delivery_id).update(stamp=last_stamp)
    # This matches nothing once the score has changed, or another worker has tried it.
    unchanged_delivery = Delivery.objects.filter(pk=delivery_id, version=delivery.version, stamp=last_stamp)

    errors = []
    was_accepted = False
    for index, column in enumerate(set_columns):
        try:
            _post_delivery(link, column, delivery, first_stamp + index * _STAMP_STEP)
        except LmsError as error:
            if error.is_not_found and columns.is_gone(link, column):
                column.delete()
            else:
                errors.append(error)
            continue
        was_accepted = True
        for leftover in replaced_leftovers:
            if leftover.column_id == column.pk:
                leftover.delete()

    if errors:
        _handle_refusals(link, delivery, unchanged_delivery, errors)
    elif was_accepted:
        announced_at = delivery.submitted_at or delivery.announced_at
        unchanged_delivery.update(is_sent=True, tries=0, trouble={}, announced_at=announced_at)
        if link.outages:
            link.outages = 0
            CourseLink.objects.filter(pk=link.pk).update(outages=0)
    else:
        # Its column was deleted in the LMS, and the next round finds or adds another.
        _postpone(unchanged_delivery, delivery.tries, trouble={})


def _handle_refusals(
    link: CourseLink, delivery: Delivery, unchanged_delivery: QuerySet[Delivery], errors: list[LmsError]
) -> None:
    """Record that a delivery has failed. If its set thereby begins to fail with server errors, test the platform."""
    was_failing = delivery.assignment_id in _failing_sets(link)
    outages = [error for error in errors if error.is_outage]
    worst_error = outages[0] if outages else errors[0]
    _handle_failure(unchanged_delivery, delivery.tries, worst_error)
    is_server_error = errors[0].status >= HTTPStatus.INTERNAL_SERVER_ERROR
    if is_server_error and not was_failing and delivery.assignment_id in _failing_sets(link):
        # A platform that is broken as a whole fails at this too, and is then left to rest.
        services.renew_token(link, WRITE_SCORES)


def _handle_failure(failed: QuerySet[Delivery] | QuerySet[Leftover], tries: int, error: LmsError) -> None:
    """Postpone or stop what has failed, and raise an error that concerns the whole course."""
    _postpone(failed, tries, error.as_trouble())
    if error.is_outage or error.cause == Cause.CONCLUDED:
        raise error
    if error.cause == Cause.NOT_GRADABLE or (error.cause == Cause.REFUSED and tries + 1 >= MOST_TRIES):
        failed.update(is_stopped=True)


def _postpone(failed: QuerySet[Delivery] | QuerySet[Leftover], tries: int, trouble: dict[str, str]) -> None:
    due_at = timezone.now() + wait_after(tries + 1, _LONGEST_WAIT)
    failed.update(tries=F("tries") + 1, trouble=trouble, due_at=due_at)


def _clearing_message(participant: Participant, stamp: datetime) -> dict[str, Any]:
    """Return the message that clears the platform's score, which is one without `scoreGiven`."""
    return {
        "userId": participant.identity.sub,
        "timestamp": stamp.isoformat(timespec="milliseconds"),
        "activityProgress": "Initialized",
        "gradingProgress": "NotReady",
    }


def _score_message(delivery: Delivery, stamp: datetime) -> dict[str, Any]:
    """Return the message for a delivery. Moodle shows no score that is not `FullyGraded`."""
    message = _clearing_message(delivery.participant, stamp)
    if delivery.earned is None:
        return message
    if delivery.submitted_at:
        message["submission"] = {"submittedAt": delivery.submitted_at.isoformat(timespec="milliseconds")}
    message["scoreGiven"] = delivery.earned
    message["scoreMaximum"] = delivery.possible
    message["activityProgress"] = "Completed" if delivery.is_final else "Submitted"
    message["gradingProgress"] = "FullyGraded"
    return message


def _post_delivery(link: CourseLink, column: Column, delivery: Delivery, stamp: datetime) -> None:
    message = _score_message(delivery, stamp)
    is_new = delivery.submitted_at not in (None, delivery.announced_at)
    try:
        _post_score(link, column, message, is_new=is_new)
    except LmsError as error:
        may_be_over_limit = is_new and error.status == HTTPStatus.UNPROCESSABLE_ENTITY and error.cause == Cause.REFUSED
        if not may_be_over_limit:
            raise
        # Canvas's own limit on attempts must not keep the score out.
        _post_score(link, column, message, is_new=False)


def _post_score(link: CourseLink, column: Column, message: dict[str, Any], *, is_new: bool) -> None:
    """Post a message to the column's scores. `is_new` says whether it is for work that the platform has not heard of.

    Unless it is told otherwise, Canvas takes a score for work handed in just now, which uses up an attempt.
    """
    parts = urlsplit(column.url)
    url = parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl()
    headers = {"Content-Type": "application/vnd.ims.lis.v1.score+json"}
    body = message | {CANVAS + "submission": {"new_submission": is_new}}
    services.call(link, WRITE_SCORES, url, headers, body, column)
