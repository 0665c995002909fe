"""A problem as an instructor looks at it and tries it, on sample variants."""

from functools import lru_cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

import grader
from courses.access import editable_problems, for_staff, visible_revision
from courses.models import Membership, Revision
from courses.problem_page.answer_fields import posted_answers
from courses.problem_page.page import ProblemPage, answer_key
from courses.problem_page.trial_run import TrialRun
from courses.problems import checks
from courses.problems.catalogue import Entry
from courses.views.problems import as_read
from grader.drawing import has_figure
from grader.i18n import current_language
from grader.variants.fairness import sample_variant


def sample_number(request: HttpRequest) -> int:
    number = request.GET.get("sample", "")
    return int(number) if number.isdecimal() and len(number) < 10 else 0


def sample_of(revision: Revision, number: int) -> grader.Variant:
    """Saving made sure of the first."""
    try:
        return sample_variant(revision.parsed, number)
    except grader.ProblemError:
        return sample_variant(revision.parsed)


@for_staff
def preview(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    revision, number = visible_revision(member, revision_id), sample_number(request)
    sample, is_own = sample_of(revision, number), editable_problems(member).filter(pk=revision.problem_id).exists()
    context = {
        "course": member.course,
        "entry": Entry(revision, is_own),
        "problem_page": ProblemPage(sample),
        "key": answer_key(sample, sample.answers),
        "number": number,
        "solution_url": f"{reverse('sample_solution', args=[member.course_id, revision_id])}?sample={number}",
    }
    if is_own:
        # The page comes at once, and then its script asks for the report, which is made if no worker has made it.
        in_place = request.headers.get("X-Requested-With") == "fetch"
        context["report"] = (checks.report_for if in_place else checks.stored_report)(revision, member.course)
        context["revisions"] = revision.problem.revisions.select_related("author").defer("source").order_by("-number")
    return render(request, "problems/preview.html", context)


@for_staff
def figure(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    problem = visible_revision(member, revision_id).parsed
    if not has_figure(problem):
        raise Http404
    return HttpResponse(_figure(problem, current_language()), content_type="image/svg+xml; charset=utf-8")


@lru_cache(maxsize=512)
def _figure(problem: grader.Problem, _language: str) -> str:
    return grader.draw(sample_variant(problem))


@for_staff
def rehearse(request: HttpRequest, member: Membership, revision_id: int, number: int) -> HttpResponse:
    sample = sample_of(visible_revision(member, revision_id), number)
    parts = sample.problem.questions
    trial_run = TrialRun(sample, dict.fromkeys(parts, "") | posted_answers(request.POST, parts))
    context = {
        "course": member.course,
        "problem_page": ProblemPage(sample, trial_run),
        "breakdown": {"score": trial_run.score()},
        "is_open": True,
        "revision_id": revision_id,
        "number": number,
        "reading_url": reverse("rehearsal_reading", args=[member.course_id, revision_id, number]),
    }
    in_place = request.headers.get("X-Requested-With") == "fetch"
    return render(request, "problems/_update.html" if in_place else "problems/rehearsal.html", context)


@for_staff
def reading(request: HttpRequest, member: Membership, revision_id: int, number: int) -> HttpResponse:
    return as_read(request, sample_of(visible_revision(member, revision_id), number))
