"""The editor's page, and the one request by which it keeps, tries, checks and saves a draft."""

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
from courses.models import Draft, Membership, Revision
from courses.problem_page.page import ProblemPage, answer_key
from courses.problems import authoring, checks
from courses.problems import editor as editing
from grader import ProblemError, draw, parse_problem
from grader.authoring.columns import tables


@for_instructors
def editor(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    if request.method == "POST":
        check_rate_limit(request, "trial")
        return JsonResponse(_answer(request, member, draft_id))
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
    get_object_or_404(member.course.drafts, author=member.user, pk=draft_id).delete()
    messages.success(request, _("The draft is discarded."))
    return redirect("bank", member.course_id)


def _number(request: HttpRequest, name: str) -> int:
    text = request.POST.get(name, "")
    if not text.isdecimal() or len(text) > 9:
        raise BadRequest(f"{name} must be a whole number.")
    return int(text)


def _answer(request: HttpRequest, member: Membership, draft_id: int) -> dict[str, Any]:
    source, rows, seed = (
        authoring.storable(request.POST.get("source", "")),
        request.POST.get("rows", ""),
        _number(request, "seed"),
    )
    if rows:
        editing.read_rows(rows)
    # Kept first as it came, so that nothing which fails below can lose it.
    write = authoring.Write(source, rows, _number(request, "version"), request.POST.get("writer", ""))
    if request.POST.get("base"):
        bases = Revision.objects.filter(problem__in=editable_problems(member))
        write = write._replace(base=bases.filter(pk=_number(request, "base")).first())
    draft = authoring.keep(member, draft_id, write)
    work = editing.from_forms(rows, source, seed) if rows else editing.from_text(source, seed)
    if rows and work.has_text:
        draft = authoring.keep(member, draft.pk, authoring.Write(work.source, "", draft.version, write.writer))
    answer = {"url": draft.get_absolute_url(), "version": draft.version, "sample": _sample(work)}
    if request.POST.get("action") == "check" and work.problem:
        report = checks.for_class(checks.check(parse_problem(work.source)), work.problem, member.course)
        # The forms have no lines to point at.
        concerns = tuple(replace(each, line=None) if rows else each for each in report.concerns)
        answer["report"] = render_to_string("bank/_report.html", {"report": replace(report, concerns=concerns)})
    if request.POST.get("action") == "save" and work.has_text:
        try:
            answer["saved"] = _save(request, draft)
        except ProblemError as error:
            work.error, work.is_skipped = work.error or str(error), False
    shown = ("source", "rows", "no_forms", "has_text", "error", "line", "cell", "is_skipped")
    return answer | {name: getattr(work, name) for name in shown}


def _save(request: HttpRequest, draft: Draft) -> str:
    revision = authoring.save(draft)
    messages.success(request, _("Saved as revision {number}.").format(number=revision.number))
    if draft.base and revision.number > draft.base.number + 1:
        message = _(
            "You began from revision {number}. The changes of later ones are not in it, but they are kept below."
        )
        messages.warning(request, message.format(number=draft.base.number))
    return reverse("preview", args=[draft.course_id, revision.pk])


def _sample(work: editing.Work) -> str:
    """As much as can be shown: all of it, or the figure of a structure that cannot be solved, or nothing."""
    if (variant := work.variant) is None:
        return ""
    with suppress(ProblemError):
        return render_to_string(
            "bank/_sample.html", {"problem_page": ProblemPage(variant), "key": answer_key(variant, variant.answers)}
        )
    motion = ""
    with suppress(ProblemError):
        motion = draw(variant, "mechanism")
    with suppress(ProblemError):
        return render_to_string("bank/_sample.html", {"problem_page": ProblemPage(variant), "motion": motion})
    return ""
