"""The editor's page, and the one request by which it stores, previews, checks and saves a draft."""

import json
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses.access import editable_problems, for_instructors
from courses.infra.rate_limits import check_rate_limit
from courses.infra.request_data import is_whole_number
from courses.models import Course, Draft, Membership, Revision
from courses.problem_page.key import answer_key
from courses.problem_page.page import ProblemPage
from courses.problems import authoring, checks
from courses.problems.editor import EditorState, read_rows, state_from_forms, state_from_text
from grader import Problem, ProblemError, Variant, draw, parse_problem
from grader.authoring.columns import tables


@for_instructors
def editor(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    """Show the editor, or answer its script's post with JSON."""
    if request.method == "POST":
        check_rate_limit(request, "trial")
        return JsonResponse(_handle_post(request, member, draft_id))
    draft = get_object_or_404(member.course.drafts, author=member.user, pk=draft_id)
    start = {
        "tables": {name: asdict(table) for name, table in tables().items()},
        "source": draft.source,
        "rows": json.loads(draft.rows) if draft.rows else None,
        "version": draft.version,
        "base": draft.base_id or "",
    }
    return render(request, "bank/editor.html", {"course": member.course, "draft": draft, "start": start})


@require_POST
@for_instructors
def discard(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    """Delete one of the author's drafts."""
    get_object_or_404(member.course.drafts, author=member.user, pk=draft_id).delete()
    messages.success(request, _("The draft is discarded."))
    return redirect("bank", member.course_id)


def _handle_post(request: HttpRequest, member: Membership, draft_id: int) -> dict[str, Any]:
    """Store the posted text or forms, check or save them if asked to, and return what the editor should show."""
    source = authoring.storable_text(request.POST.get("source", ""))
    rows_json = request.POST.get("rows", "")
    seed = _posted_number(request, "seed")
    if rows_json:
        # This raises for malformed forms, which must not be stored.
        read_rows(rows_json)

    # The work is stored first as it came, so that nothing which fails below can lose it.
    version = _posted_number(request, "version")
    writer = request.POST.get("writer", "")
    update = authoring.DraftUpdate(source, rows_json, version, writer, _posted_base(request, member))
    draft = authoring.update_draft(member, draft_id, update)

    if rows_json:
        state = state_from_forms(rows_json, source, seed)
        if state.has_text:
            update = authoring.DraftUpdate(state.source, rows="", version=draft.version, writer=writer)
            draft = authoring.update_draft(member, draft.pk, update)
    else:
        state = state_from_text(source, seed)

    reply = {"url": draft.get_absolute_url(), "version": draft.version, "sample": _render_sample(state.variant)}
    action = request.POST.get("action")
    if action == "check" and state.problem:
        reply["report"] = _render_report(state.source, state.problem, member.course, in_forms=bool(rows_json))
    if action == "save" and state.has_text:
        try:
            reply["saved"] = _save(request, draft)
        except ProblemError as error:
            state.error = state.error or str(error)
            state.is_skipped = False
    return reply | _state_as_json(state)


def _posted_number(request: HttpRequest, name: str) -> int:
    text = request.POST.get(name, "")
    if not is_whole_number(text):
        raise BadRequest(f"{name} must be a whole number.")
    return int(text)


def _posted_base(request: HttpRequest, member: Membership) -> Revision | None:
    """Return the revision that the tab began from, if it names one that the member may edit."""
    if not request.POST.get("base"):
        return None
    editable_revisions = Revision.objects.filter(problem__in=editable_problems(member))
    return editable_revisions.filter(pk=_posted_number(request, "base")).first()


def _state_as_json(state: EditorState) -> dict[str, Any]:
    return {
        "source": state.source,
        "rows": state.rows,
        "no_forms": state.no_forms,
        "has_text": state.has_text,
        "error": state.error,
        "line": state.line,
        "cell": state.cell,
        "is_skipped": state.is_skipped,
    }


def _render_report(source: str, problem: Problem, course: Course, *, in_forms: bool) -> str:
    """Check the problem's variants, and return the report as HTML."""
    report = checks.check(parse_problem(source))
    report = checks.add_class_concerns(report, problem, course)
    if in_forms:
        # The forms have no lines to point at.
        concerns = tuple(replace(concern, line=None) for concern in report.concerns)
        report = replace(report, concerns=concerns)
    return render_to_string("bank/_report.html", {"report": report})


def _save(request: HttpRequest, draft: Draft) -> str:
    """Save the draft as a revision, and return the URL of its preview."""
    revision = authoring.save(draft)
    messages.success(request, _("Saved as revision {number}.").format(number=revision.number))
    if draft.base and revision.number > draft.base.number + 1:
        message = _(
            "You began from revision {number}. The changes of later ones are not in it, but they are kept below."
        )
        messages.warning(request, message.format(number=draft.base.number))
    return reverse("preview", args=[draft.course_id, revision.pk])


def _render_sample(variant: Variant | None) -> str:
    """Return as much of the sample variant as can be shown, as HTML.

    That is all of it, or the figure of a structure that cannot be solved, or nothing.
    """
    if variant is None:
        return ""
    with suppress(ProblemError):
        context = {"problem_page": ProblemPage(variant), "key": answer_key(variant, variant.answers)}
        return render_to_string("bank/_sample.html", context)
    motion = ""
    with suppress(ProblemError):
        motion = draw(variant, "mechanism")
    with suppress(ProblemError):
        return render_to_string("bank/_sample.html", {"problem_page": ProblemPage(variant), "motion": motion})
    return ""
