"""Views that begin a regrade, show its preview, and apply it."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from courses.access import for_instructors, published_assignment, visible_item
from courses.forms.reviews import RegradeForm
from courses.grading import regrading
from courses.models import Membership, Regrade
from courses.problems.catalogue import revisions_for_regrade
from courses.reports.regrade_report import RegradeReport


@for_instructors
def new_regrade(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Ask which revision to mark a problem by, and begin the preview of that regrade."""
    assignment = published_assignment(member, assignment_id)
    item = visible_item(member, assignment_id, position)
    form = RegradeForm(request.POST or None, revisions=revisions_for_regrade(item.revision, member))
    if form.is_valid():
        try:
            regrade = regrading.begin(item, form.chosen_revision(), form.cleaned_data["reason"], member.user)
            return redirect("regrade", member.course_id, regrade.pk)
        except ValidationError as error:
            form.add_error(None, error)
    earlier = item.regrades.exclude(state=Regrade.State.DROPPED).select_related("author", "applied_by", "revision")
    context = {"course": member.course, "assignment": assignment, "item": item, "form": form, "earlier": earlier}
    return render(request, "grades/new_regrade.html", context)


@for_instructors
def regrade(request: HttpRequest, member: Membership, regrade_id: int) -> HttpResponse:
    """Show what a regrade changes, or apply or drop it."""
    regrade = get_object_or_404(Regrade, item__assignment__course=member.course, pk=regrade_id)
    if request.method == "POST":
        if "apply" in request.POST:
            _apply(request, member, regrade)
        else:
            regrading.drop(regrade)
        return redirect(request.path)
    context = {
        "course": member.course,
        "assignment": regrade.item.assignment,
        "item": regrade.item,
        "regrade": regrade,
        "is_busy": regrade.state in regrading.UNDER_WAY,
        "report": RegradeReport(regrade, timezone.now()),
    }
    return render(request, "grades/regrade.html", context)


def _apply(request: HttpRequest, member: Membership, regrade: Regrade) -> None:
    keep_points = "keep_points" in request.POST
    return_attempts = "keep_attempts" not in request.POST
    try:
        regrading.apply(regrade, member.user, keep_points=keep_points, return_attempts=return_attempts)
    except ValidationError as error:
        messages.error(request, error.message)
