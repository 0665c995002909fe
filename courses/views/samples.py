"""Views in which the staff look at a problem and try it, on sample variants."""

from functools import lru_cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

import grader
from courses.access import editable_problems, for_staff, visible_revision
from courses.infra.request_data import is_fetch, is_whole_number
from courses.models import Membership, Revision
from courses.problem_page.answer_fields import posted_answers
from courses.problem_page.key import answer_key
from courses.problem_page.page import ProblemPage
from courses.problem_page.trial_run import TrialRun
from courses.problems import checks
from courses.problems.catalogue import Entry
from courses.views.problems import render_preview
from grader.drawing import has_figure
from grader.i18n import current_language
from grader.variants.fairness import sample_variant


def sample_number(request: HttpRequest) -> int:
    """Return the number of the sample that the URL asks for, or 0."""
    text = request.GET.get("sample", "")
    return int(text) if is_whole_number(text) else 0


def sample_of(revision: Revision, number: int) -> grader.Variant:
    """Return the sample variant with this number, or the first sample if that one cannot be solved.

    The first always can be, because saving the revision made sure of it.
    """
    try:
        return sample_variant(revision.parsed, number)
    except grader.ProblemError:
        return sample_variant(revision.parsed)


@for_staff
def preview(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Show a sample variant with its key, and for the member's own problem also its report and revisions."""
    revision = visible_revision(member, revision_id)
    number = sample_number(request)
    sample = sample_of(revision, number)
    is_own = editable_problems(member).filter(pk=revision.problem_id).exists()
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
        if is_fetch(request):
            context["report"] = checks.report_for(revision, member.course)
        else:
            context["report"] = checks.stored_report(revision, member.course)
        context["revisions"] = revision.problem.revisions.select_related("author").defer("source").order_by("-number")
    return render(request, "problems/preview.html", context)


@for_staff
def figure(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Send the figure of the first sample as SVG."""
    problem = visible_revision(member, revision_id).parsed
    if not has_figure(problem):
        raise Http404
    return HttpResponse(_draw_sample(problem, current_language()), content_type="image/svg+xml; charset=utf-8")


@lru_cache(maxsize=512)
def _draw_sample(problem: grader.Problem, _language: str) -> str:
    """Draw the first sample in the current language. `_language` is only there to be part of the cache's key."""
    return grader.draw(sample_variant(problem))


@for_staff
def try_problem(request: HttpRequest, member: Membership, revision_id: int, number: int) -> HttpResponse:
    """Show a sample as a student would see it, and mark the posted answers. Nothing is stored."""
    sample = sample_of(visible_revision(member, revision_id), number)
    parts = sample.problem.questions
    typed = dict.fromkeys(parts, "") | posted_answers(request.POST, parts)
    trial_run = TrialRun(sample, typed)
    context = {
        "course": member.course,
        "problem_page": ProblemPage(sample, trial_run),
        "breakdown": {"score": trial_run.score()},
        "is_open": True,
        "revision_id": revision_id,
        "number": number,
        "reading_url": reverse("rehearsal_reading", args=[member.course_id, revision_id, number]),
    }
    if is_fetch(request):
        return render(request, "problems/_update.html", context)
    return render(request, "problems/trial_run.html", context)


@for_staff
def reading(request: HttpRequest, member: Membership, revision_id: int, number: int) -> HttpResponse:
    """Show how an answer that is being typed for a sample would be read."""
    return render_preview(request, sample_of(visible_revision(member, revision_id), number))
