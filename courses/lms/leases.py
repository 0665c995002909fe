"""Let one worker at a time serve each linked course, with no transaction left open while the platform answers."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from courses.models import CourseLink
from courses.models.lms import new_secret

# Longer than Celery lets a task run.
DURATION = timedelta(minutes=3)


class LeaseLostError(Exception):
    """The lease ran out, and another worker has taken it."""


def acquire(link_id: int) -> CourseLink | None:
    """Take the link's lease and return the link, or return None if another worker has it."""
    now = timezone.now()
    lease = new_secret()
    free_link = CourseLink.objects.filter(pk=link_id, leased_until__lte=now)
    if not free_link.update(lease=lease, leased_until=now + DURATION):
        return None
    return CourseLink.objects.select_related("platform", "course").filter(pk=link_id, lease=lease).first()


@contextmanager
def holding(link: CourseLink) -> Iterator[None]:
    """Open a transaction and renew the lease, or raise `LeaseLostError`.

    A worker cannot enter it once another has taken over, so what it read before is never written.
    """
    with transaction.atomic():
        leased_link = CourseLink.objects.filter(pk=link.pk, lease=link.lease)
        if not leased_link.update(leased_until=timezone.now() + DURATION):
            raise LeaseLostError
        yield


def release(link: CourseLink) -> None:
    """Give the lease back, unless another worker has taken it meanwhile."""
    CourseLink.objects.filter(pk=link.pk, lease=link.lease).update(lease="", leased_until=timezone.now())
