"""Tell an instructor who gets new numbers after a change."""

from collections.abc import Collection

from django.contrib import messages
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.keys import awaiting_new_numbers, fixed_in
from courses.models import Assignment


def tell_of_new_numbers(
    request: HttpRequest, assignment: Assignment, student_ids: Collection[int] | None = None
) -> None:
    """Say how many of these students, or of all, get new numbers, and warn of the answers that stay the same."""
    variants = awaiting_new_numbers(assignment, timezone.now(), student_ids)
    if not variants:
        return
    message = _("Students who have seen their answers, and so get new numbers: {count}.")
    messages.info(request, message.format(count=len({variant.student_id for variant in variants})))
    item_ids = {variant.item_id for variant in variants}
    for item, parts, _where in fixed_in(assignment):
        if item.pk in item_ids:
            message = _("In “{problem}”, new numbers leave the answers to these parts as they were: {parts}.")
            messages.warning(request, message.format(problem=item, parts=parts))
