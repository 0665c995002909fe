"""Who is in a course, and the links by which they get in."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses.access import for_instructors, for_staff
from courses.forms.people import GroupForm, MemberForm
from courses.models import Membership, Role
from courses.models.people import new_join_code
from courses.people import enrolment
from courses.reports.exports import FORMATS, as_csv
from courses.views.confirming import asks_before_shortening_exams
from courses.views.downloads import attachment
from courses.views.notices import tell_of_regrouping


@for_staff
def people(request: HttpRequest, member: Membership) -> HttpResponse:
    course, students = member.course, list(member.course.students())
    members = list(course.members())
    invitations = course.invitations.filter(expires_at__gt=timezone.now())
    context = {
        "course": course,
        "students": students,
        "staff": [person for person in members if person.is_active and person.is_staff],
        "removed": [person for person in members if not person.is_active],
        "unclaimed": sum(enrolment.is_unclaimed(each.user) for each in students),
        "invitations": [(each, request.build_absolute_uri(each.get_absolute_url())) for each in invitations],
        "join_link": request.build_absolute_uri(reverse("join", args=[course.join_code])),
    }
    return render(request, "people/list.html", context)


@for_instructors
@asks_before_shortening_exams
def person(request: HttpRequest, member: Membership, user_id: int) -> HttpResponse:
    other = get_object_or_404(member.course.memberships, user=user_id)
    form = MemberForm(request.POST or None, instance=other)
    if form.is_valid():
        try:
            enrolment.save_member(other)
            messages.success(request, _("Saved."))
            tell_of_regrouping(request, member.course, [other.user_id])
            return redirect("people", member.course_id) if other != member else redirect("home")
        except ValidationError as error:
            form.add_error(None, error)
    return render(request, "people/person.html", {"course": member.course, "person": other, "form": form})


@require_POST
@for_instructors
@asks_before_shortening_exams
def group(request: HttpRequest, member: Membership) -> HttpResponse:
    form, chosen = GroupForm(request.POST), request.POST.getlist("students")
    ids = [int(each) for each in chosen if each.isdecimal() and len(each) < 10]
    if not form.is_valid() or not ids:
        messages.error(request, _("Tick at least one student, and give a group of up to 100 characters."))
    else:
        count = enrolment.set_group(member.course, ids, form.cleaned_data["group"])
        messages.success(request, _("Students moved: {count}.").format(count=count))
        tell_of_regrouping(request, member.course, ids)
    return redirect("people", member.course_id)


@require_POST
@for_instructors
def join_link(request: HttpRequest, member: Membership) -> HttpResponse:
    course = member.course
    course.join_code, course.is_joinable = new_join_code(), "renew" in request.POST
    course.save(update_fields=["join_code", "is_joinable"])
    messages.success(request, _("The old link no longer works."))
    return redirect("people", course.pk)


@require_POST
@for_instructors
def invitations(request: HttpRequest, member: Membership) -> HttpResponse:
    if (role := request.POST.get("role")) in (Role.INSTRUCTOR, Role.ASSISTANT):
        enrolment.invite(member.course, Role(role))
    member.course.invitations.filter(code=request.POST.get("revoke", "").replace("\0", "")).delete()
    return redirect("people", member.course_id)


@for_instructors
def personal_links(request: HttpRequest, member: Membership) -> HttpResponse:
    links = [
        (each, request.build_absolute_uri(reverse("welcome", args=[each.pk, enrolment.welcome_code(each)])))
        for each in member.course.students()
        if enrolment.is_unclaimed(each.user)
    ]
    if "csv" in request.GET:
        lines = [[each.name, each.user.email, each.number, each.group, link] for each, link in links]
        head = [_("Name"), _("E-mail address"), _("ID"), _("Group"), _("Link")]
        return attachment(as_csv([head, *lines]), "links.csv", FORMATS["csv"][1])
    return render(request, "people/links.html", {"course": member.course, "links": links})
