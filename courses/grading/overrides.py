"""Store the points that staff give by hand."""

from django.db import transaction

from courses.grading.tallies import retally
from courses.models import Override
from courses.submissions.locking import locked


@transaction.atomic
def add_override(override: Override) -> None:
    variant = locked(override.variant)
    override.save()
    retally(variant)
