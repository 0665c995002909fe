"""Render a student's problem page."""

from datetime import datetime
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from courses.assignments.new_numbers import note_key_seen
from courses.deadlines import StudentSchedule
from courses.infra.fast_sql import select_all
from courses.models import Correction, Item, Membership, Message, Variant
from courses.problem_page.cache import keep_pieces, kept_pieces
from courses.problem_page.key import answer_key
from courses.problem_page.page import ProblemPage
from courses.problem_page.score_breakdown import ScoreBreakdown
from courses.problem_page.verdicts import submission_rows
from courses.submissions.answer_keys import key_state, needs_new_numbers
from courses.submissions.history import History


def _is_in_place(request: HttpRequest) -> bool:
    """Return whether the page's script asks, for the verdicts alone, so that typing and focus stay where they are."""
    return request.headers.get("X-Requested-With") == "fetch"


def _page(request: HttpRequest, member: Membership, history: History, context: dict[str, Any]) -> HttpResponse:
    variant, schedule, now = history.variant, context["schedule"], context["now"]
    is_brief = "X-Brief" in request.headers
    kept = {} if _is_in_place(request) else kept_pieces(variant)
    problem_page = ProblemPage(variant.restored, history, dict(kept))
    context |= {"problem_page": problem_page, "variant": variant, "is_brief": is_brief, "rounds": history.rounds}
    context["submissions"] = [] if is_brief else submission_rows(history)
    context["breakdown"] = ScoreBreakdown(history, schedule, left_out=history.unlisted) if history.shows_marks else None
    context["is_superseded"] = _is_superseded(history, schedule, now)
    context["key_state"] = key_state(history, schedule, member, now)
    if context["key_state"] == "shown":
        context["solution_url"] = f"{variant.item.get_absolute_url()}solution/?round={variant.round}"
        if not _is_in_place(request):
            note_key_seen(variant, now)
            context["key"] = answer_key(variant.restored, variant.references, history.standing().texts)
    context["is_open"] = schedule.is_open(now) and not variant.is_spoiled(now)
    if _is_in_place(request):
        return render(request, "problems/_update.html", context)
    context["correction"] = _last_visible_correction(variant)
    context["thread"] = [message for given in history.rounds for message in select_all(Message, variant_id=given.pk)]
    response = render(request, "problems/for_student.html", context)
    keep_pieces(variant, problem_page, kept)
    return response


def _last_visible_correction(variant: Variant) -> Correction | None:
    """Return the last regrade's correction that changed what the student sees."""
    if variant.correction_id is None:
        return None
    return variant.corrections.filter(is_applied=True).exclude(changes=[]).select_related("regrade").last()


def _is_superseded(history: History, schedule: StudentSchedule, now: datetime) -> bool:
    """Return whether the student has new numbers in place of these, or gets them on opening the problem."""
    if history.variant != history.rounds[-1]:
        return True
    return needs_new_numbers(history.variant, schedule, now)


def _place(item: Item, schedule: StudentSchedule, member: Membership, now: datetime) -> dict[str, Any]:
    later = (each for each in item.assignment.items_of(member.user_id) if each.position > item.position)
    return {
        "course": member.course,
        "assignment": item.assignment,
        "item": item,
        "following": next(later, None),
        "schedule": schedule,
        "now": now,
        "is_open": schedule.is_open(now),
        "reading_url": reverse("reading", args=[member.course_id, item.assignment_id, item.position]),
    }
