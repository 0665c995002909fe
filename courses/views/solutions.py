"""Worked solutions: a student's own once it is released, and any of them for the staff."""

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
def own(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    now = timezone.now()
    variant, schedule = own_variant(request, member, assignment_id, position, now)
    if schedule.assignment.is_exam and schedule.has_closed(now):
        exams.collect(schedule.assignment, member.user_id)
    if key_state(History(variant), schedule, member, now) != "shown":
        raise PermissionDenied
    note_key_seen(variant, now)
    return _of_a_student(request, variant, variant.item.get_absolute_url())


@for_staff
def of_a_student(
    request: HttpRequest, member: Membership, assignment_id: int, position: int, student_id: int
) -> HttpResponse:
    variant = variant_of(visible_item(member, assignment_id, position), student_id, request.GET.get("round"))
    if variant is None:
        raise Http404
    return _of_a_student(
        request, variant, reverse("work", args=[member.course_id, assignment_id, position, student_id])
    )


@for_staff
def sample(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    number = sample_number(request)
    variant = sample_of(visible_revision(member, revision_id), number)
    back = f"{reverse('preview', args=[member.course_id, revision_id])}?sample={number}"
    return render(request, "problems/solution.html", _page(variant, {}, back) | {"course": member.course})


def _of_a_student(request: HttpRequest, variant: Variant, back: str) -> HttpResponse:
    assignment = variant.item.assignment
    page = _page(variant.restored, dict(History(variant).standing().texts), back)
    return render(request, "problems/solution.html", page | {"course": assignment.course, "assignment": assignment})


def _page(variant: grader.Variant, texts: dict[str, str], back: str) -> dict[str, object]:
    return {"title": text.title(variant), "worked": mark_safe(grader.explain(variant, texts)), "back": back}


@login_not_required
def style(request: HttpRequest) -> HttpResponse:
    """The grader's own style sheet, which `epura explain` also puts into its files."""
    return HttpResponse(STYLE, content_type="text/css; charset=utf-8", headers={"Cache-Control": "max-age=3600"})
