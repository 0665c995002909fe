"""Render a student's problem page: whole, as an update for its JavaScript, or while its variant is being made."""

from collections.abc import Mapping
from datetime import datetime

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from courses.assignments.new_numbers import note_key_seen
from courses.deadlines import StudentSchedule
from courses.infra.fast_sql import select_all
from courses.models import Correction, Item, Membership, Message, Variant
from courses.problem_page.cache import load_pieces, store_pieces
from courses.problem_page.key import answer_key
from courses.problem_page.page import ProblemPage
from courses.problem_page.score_breakdown import ScoreBreakdown
from courses.problem_page.verdicts import submission_rows
from courses.submissions.answer_keys import key_state, needs_new_numbers
from courses.submissions.history import History
from courses.submissions.submit import takes_answers


def render_no_variant(
    request: HttpRequest, member: Membership, item: Item, schedule: StudentSchedule, now: datetime
) -> HttpResponse:
    """Render the page that says that the variant is being made, or could not be. Posted answers are refused."""
    context = {**_item_context(member, item, schedule, now), "is_open": schedule.is_open(now)}
    status = 409 if request.method == "POST" else 200
    return render(request, "problems/waiting.html", context, status=status)


def render_page(
    request: HttpRequest, member: Membership, variant: Variant, schedule: StudentSchedule, now: datetime
) -> HttpResponse:
    """Render the whole page. If the student may see the key, it is on the page, and is noted as seen."""
    history = History(variant, shows_marks=schedule.shows_marks(now))
    loaded_pieces = load_pieces(variant)
    problem_page = ProblemPage(variant.grader_variant, history, dict(loaded_pieces))
    history_context = _history_context(request, history, schedule, now)
    state = key_state(history, schedule, member, now)
    key = None
    if state == "shown":
        note_key_seen(variant, now)
        key = answer_key(variant.grader_variant, variant.references, history.current_answers().texts)
    context = {
        **_item_context(member, variant.item, schedule, now),
        **history_context,
        "problem_page": problem_page,
        "key_state": state,
        "key": key,
        "solution_url": _solution_url(variant) if state == "shown" else "",
        # This must come after `note_key_seen`, which closes the variant.
        "is_open": takes_answers(variant, schedule, now),
        "correction": last_visible_correction(variant),
        "thread": _thread(history),
    }
    response = render(request, "problems/for_student.html", context)
    store_pieces(variant, problem_page, loaded_pieces)
    return response


def render_update(
    request: HttpRequest,
    member: Membership,
    variant: Variant,
    schedule: StudentSchedule,
    now: datetime,
    notice: str = "",
) -> HttpResponse:
    """Render the verdicts, which the page's JavaScript copies into the page. They never include the key."""
    history = History(variant, shows_marks=schedule.shows_marks(now))
    history_context = _history_context(request, history, schedule, now)
    state = key_state(history, schedule, member, now)
    context = {
        **_item_context(member, variant.item, schedule, now),
        **history_context,
        "problem_page": ProblemPage(variant.grader_variant, history),
        "solution_url": _solution_url(variant) if state == "shown" else "",
        "is_open": takes_answers(variant, schedule, now),
        "notice": notice,
    }
    return render(request, "problems/_update.html", context)


def _item_context(member: Membership, item: Item, schedule: StudentSchedule, now: datetime) -> Mapping[str, object]:
    """Return what the templates need to know of the problem's place in its set."""
    later_items = (other for other in item.assignment.items_of(member.user_id) if other.position > item.position)
    return {
        "course": member.course,
        "assignment": item.assignment,
        "item": item,
        "following": next(later_items, None),
        "schedule": schedule,
        "now": now,
        "reading_url": reverse("reading", args=[member.course_id, item.assignment_id, item.position]),
    }


def _history_context(
    request: HttpRequest, history: History, schedule: StudentSchedule, now: datetime
) -> Mapping[str, object]:
    """Return what the templates need to know of the student's work so far."""
    # The page's JavaScript sends this header while the table of submissions is folded away.
    is_brief = "X-Brief" in request.headers
    submissions = [] if is_brief else submission_rows(history)
    breakdown = None
    if history.shows_marks:
        breakdown = ScoreBreakdown(history, schedule, left_out=history.unlisted)
    return {
        "variant": history.variant,
        "rounds": history.rounds,
        "is_brief": is_brief,
        "submissions": submissions,
        "breakdown": breakdown,
        "is_superseded": _is_superseded(history, schedule, now),
    }


def _is_superseded(history: History, schedule: StudentSchedule, now: datetime) -> bool:
    """Return whether the student has new numbers in place of these, or gets them on opening the problem."""
    if history.variant != history.rounds[-1]:
        return True
    return needs_new_numbers(history.variant, schedule, now)


def _solution_url(variant: Variant) -> str:
    return f"{variant.item.get_absolute_url()}solution/?round={variant.round}"


def _thread(history: History) -> list[Message]:
    """Return the student's queries and the staff's replies, from all rounds."""
    thread = []
    for variant in history.rounds:
        thread += select_all(Message, variant_id=variant.pk)
    return thread


def last_visible_correction(variant: Variant) -> Correction | None:
    """Return the last regrade's correction that changed what the student sees."""
    if variant.correction_id is None:
        return None
    return variant.corrections.filter(is_applied=True).exclude(changes=[]).select_related("regrade").last()
