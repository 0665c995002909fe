"""Views that begin, import, share and remove an instructor's own problems."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses.access import editable_problems, for_instructors, visible_revision
from courses.models import Membership, Revision
from courses.problems import authoring
from grader import draw, make_variant, parse_problem
from grader.authoring.archives import LARGEST_ARCHIVE
from grader.authoring.starters import starter, starter_titles


@for_instructors
def new(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show the starter problems, or open a new draft from the one that was chosen."""
    chosen_name = request.POST.get("starter", "")
    if chosen_name in starter_titles():
        return redirect(authoring.new_draft(member, starter(chosen_name)))
    starters = []
    for name, title in starter_titles().items():
        problem = parse_problem(starter(name))
        figure = draw(make_variant(problem)) if problem.has_structure else ""
        starters.append((name, title, figure))
    return render(request, "bank/new.html", {"course": member.course, "starters": starters})


@for_instructors
def import_files(request: HttpRequest, member: Membership) -> HttpResponse:
    """Import the uploaded problem files, and show what became of each."""
    # One byte past the limit is enough to tell that a file is too large.
    files = ((file.name or "", file.read(LARGEST_ARCHIVE + 1)) for file in request.FILES.getlist("files"))
    results = list(authoring.import_files(member, files))
    if request.method == "POST" and not results:
        messages.error(request, _("Choose at least one file."))
    return render(request, "bank/import.html", {"course": member.course, "results": results})


@require_POST
@for_instructors
def copy(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Open the editor on a copy of any problem that the instructor can see."""
    return redirect(authoring.draft_of_copy(member, visible_revision(member, revision_id)))


@require_POST
@for_instructors
def edit(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Open the editor on one of the instructor's own problems."""
    return redirect(authoring.draft_of_edit(member, _editable_revision(member, revision_id)))


@require_POST
@for_instructors
def share(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Share a problem with other courses, or stop sharing it."""
    problem = _editable_revision(member, revision_id).problem
    problem.is_shared = request.POST.get("shared") == "yes"
    problem.save(update_fields=["is_shared"])
    return redirect("preview", member.course_id, revision_id)


@require_POST
@for_instructors
def remove(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Remove a problem from the catalogue, or put it back."""
    problem = _editable_revision(member, revision_id).problem
    problem.is_removed = request.POST.get("removed") == "yes"
    problem.save(update_fields=["is_removed"])
    return redirect("preview", member.course_id, revision_id)


def _editable_revision(member: Membership, revision_id: int) -> Revision:
    return get_object_or_404(Revision, problem__in=editable_problems(member), pk=revision_id)
