"""The background work of one linked course: its roster, and then its scores."""

import logging
from collections.abc import Mapping
from datetime import timedelta

from django.db import InterfaceError, OperationalError
from django.utils import timezone

from courses.infra.queue import enqueue
from courses.lms import columns, deliveries, handshake, leases, leftovers, roster, sending
from courses.lms.errors import Cause, LmsError
from courses.lms.vocabulary import WRITE_SCORES
from courses.models import Assignment, Column, CourseLink, Launch, RegistrationLink, SigningKey

_log = logging.getLogger(__name__)
_LONGEST_REST = timedelta(minutes=10)


def takes_scores(link: CourseLink) -> bool:
    """Return whether the platform lets Epura write scores in this course."""
    return WRITE_SCORES in link.scopes


def sync(link_id: int) -> bool:
    """Do one turn of a course's work under its lease, and return whether more is due at once.

    An outage is waited out, since an LMS may be away for days.
    """
    link = leases.acquire(link_id)
    if link is None:
        return False
    try:
        if link.platform.is_active:
            return _sync(link)
    except leases.LeaseLostError:
        pass
    except LmsError as error:
        if error.cause == Cause.CONCLUDED:
            CourseLink.objects.filter(pk=link.pk).update(is_concluded=True)
        else:
            _back_off(link, error)
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        _log.exception("syncing with the LMS failed", extra={"target": link_id})
        unexpected = LmsError(Cause.UNEXPECTED, type(error).__name__)
        deliveries.of_students(link).filter(is_sent=False).update(trouble=unexpected.as_trouble())
        if roster.is_due(link):
            CourseLink.objects.filter(pk=link.pk).update(roster_trouble=unexpected.as_trouble())
        _back_off(link, unexpected)
    finally:
        leases.release(link)
    return False


def _sync(link: CourseLink) -> bool:
    may_call_platform = not (link.is_resting or link.is_concluded)
    if may_call_platform:
        is_roster_due = roster.is_due(link)
        if is_roster_due:
            roster.sync(link)
        are_columns_due = is_roster_due or link.columns_due_at <= timezone.now()
        if are_columns_due and (link.picked_at or link.columns.exists()):
            columns.recheck(link)
    if not takes_scores(link):
        return False
    deliveries.compare_with_gradebook(link)
    if not may_call_platform:
        return False
    return sending.send_some(link)


def _back_off(link: CourseLink, error: LmsError) -> None:
    """Let the course rest after an outage, the longer the more there have been.

    A platform that does not answer is left alone by all its courses, or each would wait for its own time-out.
    """
    outages = link.outages + 1
    until = timezone.now() + sending.wait_after(outages, _LONGEST_REST)
    trouble = error.as_trouble()
    CourseLink.objects.filter(pk=link.pk).update(outages=outages, rests_until=until, trouble=trouble)
    if error.cause == Cause.UNREACHABLE:
        link.platform.links.filter(rests_until__lt=until).update(rests_until=until, trouble=trouble)


def _sync_now(link: CourseLink, **changes: object) -> None:
    """Queue a full sync, even of a course that rests or has concluded. `changes` are to the link's fields."""
    now = timezone.now()
    CourseLink.objects.filter(pk=link.pk).update(rests_until=now, is_concluded=False, compared_at=None, **changes)
    enqueue("sync_with_lms", link.pk)


def ask_for_roster(link: CourseLink) -> None:
    """Have the roster read now at the instructor's request, and applied even if most students have left."""
    _sync_now(link, roster_is_asked_for=True)


def send_again(link: CourseLink, *, everything: bool) -> None:
    """Have the unsent scores sent now, or with `everything` also those that the platform has taken."""
    scores = deliveries.of_students(link)
    if everything:
        deliveries.mark_unsent(scores.exclude(is_sent=True, earned=None))
    else:
        deliveries.mark_unsent(scores.filter(is_sent=False))
    leftovers.try_again(link)
    _sync_now(link)


def match_columns(link: CourseLink, chosen: Mapping[Column, Assignment | None]) -> None:
    """Take the instructor's word for which set each unmatched column belongs to."""
    for column, assignment in chosen.items():
        columns.assign(link, assignment, column.url, column.client)
    _sync_now(link)


def links_to_sync() -> list[int]:
    """Return the keys of the course links whose platform is switched on."""
    return list(CourseLink.objects.filter(platform__is_active=True).values_list("pk", flat=True))


def drop_what_has_expired() -> None:
    """Delete the launches, registration links and replaced keys that have expired.

    A launch stays until its state has expired too, since it is what keeps its nonce from being used again.
    """
    now = timezone.now()
    for expired in (
        Launch.objects.filter(expires_at__lt=now - handshake.LIFETIME),
        RegistrationLink.objects.filter(expires_at__lt=now),
        SigningKey.objects.filter(until__lt=now),
    ):
        # On SQLite even a DELETE of nothing waits for every other writer.
        if expired.exists():
            expired.delete()
