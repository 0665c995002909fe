"""Views of worked solutions: a student's own once it is released, and any of them for the staff."""

from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.safestring import mark_safe

import grader
from courses.access import for_staff, for_students, variant_of, visible_item, visible_revision
from courses.assignments import exams
from courses.assignments.new_numbers import note_key_seen
from courses.models import Membership, Variant
from courses.submissions.answer_keys import key_state
from courses.submissions.history import History
from courses.views.problems import own_variant
from courses.views.samples import sample_number, sample_of
from grader import text
from grader.explanation import STYLE


@for_students
def solution(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Show a student the solution of their variant if its key is released, and record that they have seen it."""
    now = timezone.now()
    variant, schedule = own_variant(request, member, assignment_id, position, now)
    if schedule.assignment.is_exam and schedule.has_closed(now):
        exams.collect(schedule.assignment, member.user_id)
    if key_state(History(variant), schedule, member, now) != "shown":
        raise PermissionDenied
    note_key_seen(variant, now)
    return _render_student_solution(request, variant, variant.item.get_absolute_url())


@for_staff
def student_solution(
    request: HttpRequest, member: Membership, assignment_id: int, position: int, student_id: int
) -> HttpResponse:
    """Show the staff the solution of a student's variant."""
    item = visible_item(member, assignment_id, position)
    variant = variant_of(item, student_id, request.GET.get("round"))
    if variant is None:
        raise Http404
    back_url = reverse("work", args=[member.course_id, assignment_id, position, student_id])
    return _render_student_solution(request, variant, back_url)


@for_staff
def sample_solution(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Show the staff the solution of a sample variant."""
    number = sample_number(request)
    variant = sample_of(visible_revision(member, revision_id), number)
    preview_url = reverse("preview", args=[member.course_id, revision_id])
    context = _solution_context(variant, {}, f"{preview_url}?sample={number}")
    context["course"] = member.course
    return render(request, "problems/solution.html", context)


def _render_student_solution(request: HttpRequest, variant: Variant, back_url: str) -> HttpResponse:
    assignment = variant.item.assignment
    context = _solution_context(variant.grader_variant, dict(History(variant).current_answers().texts), back_url)
    context["course"] = assignment.course
    context["assignment"] = assignment
    return render(request, "problems/solution.html", context)


def _solution_context(variant: grader.Variant, typed: dict[str, str], back_url: str) -> dict[str, object]:
    """Return the context of a solution's page. `typed` has the student's answer to each part."""
    return {"title": text.title(variant), "worked": mark_safe(grader.explain(variant, typed)), "back": back_url}


@login_not_required
def style(request: HttpRequest) -> HttpResponse:
    """Send the grader's own style sheet, which `epura explain` also puts into its files."""
    return HttpResponse(STYLE, content_type="text/css; charset=utf-8", headers={"Cache-Control": "max-age=3600"})
