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
    return WRITE_SCORES in link.scopes


def sync(link_id: int) -> bool:
    """Returns whether more is due at once. An outage is waited out, since an LMS may be away for days."""
    if (link := leases.take(link_id)) is None:
        return False
    try:
        return link.platform.is_active and _sync(link)
    except leases.LeaseLostError:
        pass
    except LmsError as error:
        if error.cause == Cause.CONCLUDED:
            CourseLink.objects.filter(pk=link.pk).update(is_concluded=True)
        else:
            _rest(link, error)
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        _log.exception("syncing with the LMS failed", extra={"target": link_id})
        unexpected = LmsError(Cause.UNEXPECTED, type(error).__name__)
        deliveries.of_students(link).filter(is_sent=False).update(trouble=unexpected.stored())
        if roster.is_due(link):
            CourseLink.objects.filter(pk=link.pk).update(roster_trouble=unexpected.stored())
        _rest(link, unexpected)
    finally:
        leases.give_back(link)
    return False


def _sync(link: CourseLink) -> bool:
    is_resting = link.is_resting or link.is_concluded
    if not is_resting:
        is_roster_due = roster.is_due(link)
        if is_roster_due:
            roster.sync(link)
        if (is_roster_due or link.columns_due_at <= timezone.now()) and (link.picked_at or link.columns.exists()):
            columns.recheck(link)
    if not takes_scores(link):
        return False
    deliveries.compare(link)
    return not is_resting and sending.send_some(link)


def _rest(link: CourseLink, error: LmsError) -> None:
    """A platform that does not answer is left alone by all its courses, or each would wait for its own time-out."""
    until = timezone.now() + sending.wait_after(link.outages + 1, _LONGEST_REST)
    CourseLink.objects.filter(pk=link.pk).update(outages=link.outages + 1, rests_until=until, trouble=error.stored())
    if error.cause == Cause.UNREACHABLE:
        link.platform.links.filter(rests_until__lt=until).update(rests_until=until, trouble=error.stored())


def _hurry(link: CourseLink, **changes: object) -> None:
    now = timezone.now()
    CourseLink.objects.filter(pk=link.pk).update(rests_until=now, is_concluded=False, compared_at=None, **changes)
    enqueue("sync_with_lms", link.pk)


def ask_for_roster(link: CourseLink) -> None:
    _hurry(link, roster_is_asked_for=True)


def send_again(link: CourseLink, *, everything: bool) -> None:
    scores = deliveries.of_students(link)
    deliveries.send_anew(scores.exclude(is_sent=True, earned=None) if everything else scores.filter(is_sent=False))
    leftovers.try_again(link)
    _hurry(link)


def match_columns(link: CourseLink, chosen: Mapping[Column, Assignment | None]) -> None:
    """Take the instructor's word for which set each unmatched column belongs to."""
    for column, assignment in chosen.items():
        columns.remember(link, assignment, column.url, column.client)
    _hurry(link)


def links_to_sync() -> list[int]:
    return list(CourseLink.objects.filter(platform__is_active=True).values_list("pk", flat=True))


def drop_what_has_expired() -> None:
    """A launch stays until its state has expired too, since it is what keeps its nonce spent."""
    now = timezone.now()
    for expired in (
        Launch.objects.filter(expires_at__lt=now - handshake.LIFETIME),
        RegistrationLink.objects.filter(expires_at__lt=now),
        SigningKey.objects.filter(until__lt=now),
    ):
        # On SQLite even a DELETE of nothing waits for every other writer.
        if expired.exists():
            expired.delete()
