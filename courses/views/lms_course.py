"""The page on which staff see how a course's scores and roster are being synced with its LMS."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.access import for_staff
from courses.forms.lms import MatchColumnsForm
from courses.lms import accounts, columns, deliveries, leftovers, syncing
from courses.models import CourseLink, Membership, Role

_MOST_UNSENT_SHOWN = 200


@for_staff
def course_link(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show the state of the course's link to its staff, and let an instructor act on it."""
    link = CourseLink.objects.filter(course=member.course).select_related("platform").first()
    if request.method == "POST":
        if not member.is_instructor:
            raise PermissionDenied
        if link:
            _perform_action(request, member, link)
        return redirect(request.path)
    if link is None:
        return render(request, "lms/course_unlinked.html", {"course": member.course})

    scores = deliveries.of_students(link)
    without_account = accounts.participants_without_account(link)
    unsent = scores.filter(is_sent=False).select_related("assignment", "participant__identity__user")
    linked_students = link.participants.filter(role=Role.STUDENT).exclude(identity__user=None)
    context = {
        "course": member.course,
        "link": link,
        "takes_scores": syncing.takes_scores(link),
        "sent": scores.filter(is_sent=True).exclude(earned=None).count(),
        "unsent": unsent.count(),
        "unsent_deliveries": unsent.order_by("-tries", "pk")[:_MOST_UNSENT_SHOWN],
        "earliest_try": max(timezone.now(), link.rests_until),
        "counted_twice": columns.counted_twice(link),
        "match_form": MatchColumnsForm(link=link),
        "leftovers": leftovers.of_students(link).count(),
        "leftover_trouble": leftovers.of_students(link).filter(tries__gt=0).values_list("trouble", flat=True).first(),
        "without_account": without_account,
        "has_matches": any(match for _participant, match in without_account),
        "unlinked_students": member.course.students().exclude(user__in=linked_students.values("identity__user")),
    }
    return render(request, "lms/course.html", context)


def _perform_action(request: HttpRequest, member: Membership, link: CourseLink) -> None:
    """Do what the pressed button asks for."""
    action = request.POST.get("action")
    if action in ("unsent", "everything"):
        syncing.send_again(link, everything=action == "everything")
        messages.success(request, _("The scores are being sent. Reload this page to see how it goes."))
    elif action == "roster":
        syncing.ask_for_roster(link)
        messages.success(request, _("The roster is being read. Reload this page to see how it goes."))
    elif action == "match":
        form = MatchColumnsForm(request.POST, link=link)
        if form.is_valid():
            syncing.match_columns(link, form.chosen())
            messages.success(request, _("Saved."))
        else:
            messages.error(request, _("A set that you chose is no longer in this course. Choose again."))
    elif action == "vouch":
        count = accounts.vouch(link, request.POST.getlist("pairs"), member.user)
        messages.success(request, _("Accounts linked: {count}.").format(count=count))
    elif action == "unlink":
        link.delete()
        messages.success(request, _("The course is no longer linked to the LMS."))
