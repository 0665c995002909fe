"""Store the points that staff give by hand."""

from django.db import transaction

from courses.grading.tallies import retally
from courses.models import Override
from courses.submissions.locking import lock_variant


@transaction.atomic
def add_override(override: Override) -> None:
    """Store an override, or its withdrawal, and bring its variant's tally up to date."""
    variant = lock_variant(override.variant)
    override.save()
    retally(variant)
