"""Tell an instructor who gets new numbers after a change."""

from collections.abc import Collection

from django.contrib import messages
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import Assignment, Course
from courses.submissions.answer_keys import awaiting_new_numbers, fixed_answers_in


def tell_of_new_numbers(
    request: HttpRequest, assignment: Assignment, student_ids: Collection[int] | None = None
) -> None:
    """Say how many of these students, or of all, get new numbers, and warn of the answers that stay the same."""
    variants = awaiting_new_numbers(assignment, timezone.now(), student_ids)
    if not variants:
        return
    message = _("Students who have seen their answers, and so get new numbers: {count}.")
    count = len({variant.student_id for variant in variants})
    messages.info(request, f"{assignment}. {message.format(count=count)}")
    item_ids = {variant.item_id for variant in variants}
    for item, parts, _where in fixed_answers_in(assignment):
        if item.pk in item_ids:
            message = _("In “{problem}”, new numbers leave the answers to these parts as they were: {parts}.")
            messages.warning(request, message.format(problem=item, parts=parts))


def tell_of_regrouping(request: HttpRequest, course: Course, student_ids: Collection[int]) -> None:
    """Say who gets new numbers, where the extension of a student's new group reopens a set."""
    for assignment in course.assignments.filter(extensions__group__gt="").distinct():
        tell_of_new_numbers(request, assignment, student_ids)
