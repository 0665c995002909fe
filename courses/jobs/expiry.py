"""Delete the rows that have expired. `courses.lms.syncing` deletes those of the LMS."""

from datetime import timedelta

from django.contrib.sessions.models import Session
from django.utils import timezone

from courses.models import Chain, Invitation

# A chain's row is left behind if its last step dies, or if another task finishes its work.
_ABANDONED_AFTER = timedelta(days=1)


def delete_expired() -> None:
    """Delete expired sessions and invitations, and abandoned chains."""
    now = timezone.now()
    for expired in (
        Session.objects.filter(expire_date__lt=now),
        Invitation.objects.filter(expires_at__lt=now),
        Chain.objects.filter(active_at__lt=now - _ABANDONED_AFTER),
    ):
        # On SQLite even a DELETE of nothing waits for every other writer.
        if expired.exists():
            expired.delete()
