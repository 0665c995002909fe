"""Views for who is in a course, and for the links by which they get in."""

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
from courses.infra.request_data import is_whole_number
from courses.models import Membership, Role
from courses.models.people import new_join_code
from courses.people import enrolment
from courses.reports.exports import FORMATS, as_csv
from courses.views.confirming import asks_before_shortening_exams
from courses.views.downloads import attachment
from courses.views.notices import tell_of_regrouping


@for_staff
def people(request: HttpRequest, member: Membership) -> HttpResponse:
    """List the course's students, staff, removed members and open invitations."""
    course = member.course
    students = list(course.students())
    members = list(course.members())
    unclaimed = [student for student in students if enrolment.is_unclaimed(student.user)]
    invitations = course.invitations.filter(expires_at__gt=timezone.now())
    context = {
        "course": course,
        "students": students,
        "staff": [person for person in members if person.is_active and person.is_staff],
        "removed": [person for person in members if not person.is_active],
        "unclaimed": len(unclaimed),
        "invitations": [
            (invitation, request.build_absolute_uri(invitation.get_absolute_url())) for invitation in invitations
        ],
        "join_link": request.build_absolute_uri(reverse("join", args=[course.join_code])),
    }
    return render(request, "people/list.html", context)


@for_instructors
@asks_before_shortening_exams
def person(request: HttpRequest, member: Membership, user_id: int) -> HttpResponse:
    """Edit one person's name, ID, group and role in the course, or remove them."""
    person = get_object_or_404(member.course.memberships, user=user_id)
    form = MemberForm(request.POST or None, instance=person)
    if form.is_valid():
        try:
            enrolment.save_member(person)
            messages.success(request, _("Saved."))
            tell_of_regrouping(request, member.course, [person.user_id])
            if person == member:
                # They may have just given up the right to see the list.
                return redirect("home")
            return redirect("people", member.course_id)
        except ValidationError as error:
            form.add_error(None, error)
    return render(request, "people/person.html", {"course": member.course, "person": person, "form": form})


@require_POST
@for_instructors
@asks_before_shortening_exams
def group(request: HttpRequest, member: Membership) -> HttpResponse:
    """Move the ticked students to a group."""
    form = GroupForm(request.POST)
    student_ids = [int(text) for text in request.POST.getlist("students") if is_whole_number(text)]
    if not form.is_valid() or not student_ids:
        messages.error(request, _("Tick at least one student, and give a group of up to 100 characters."))
    else:
        count = enrolment.set_group(member.course, student_ids, form.cleaned_data["group"])
        messages.success(request, _("Students moved: {count}.").format(count=count))
        tell_of_regrouping(request, member.course, student_ids)
    return redirect("people", member.course_id)


@require_POST
@for_instructors
def join_link(request: HttpRequest, member: Membership) -> HttpResponse:
    """Replace the class's link with a new one, or turn it off."""
    course = member.course
    course.join_code = new_join_code()
    course.is_joinable = "renew" in request.POST
    course.save(update_fields=["join_code", "is_joinable"])
    messages.success(request, _("The old link no longer works."))
    return redirect("people", course.pk)


@require_POST
@for_instructors
def invitations(request: HttpRequest, member: Membership) -> HttpResponse:
    """Create an invitation to the staff, or revoke one."""
    role = request.POST.get("role")
    if role in (Role.INSTRUCTOR, Role.ASSISTANT):
        enrolment.invite(member.course, Role(role))
    # PostgreSQL refuses a string with a NUL in it.
    code_to_revoke = request.POST.get("revoke", "").replace("\0", "")
    member.course.invitations.filter(code=code_to_revoke).delete()
    return redirect("people", member.course_id)


@for_instructors
def personal_links(request: HttpRequest, member: Membership) -> HttpResponse:
    """List the personal link of each student who has not claimed their account, as a page or as CSV."""
    links = []
    for student in member.course.students():
        if enrolment.is_unclaimed(student.user):
            path = reverse("welcome", args=[student.pk, enrolment.welcome_code(student)])
            links.append((student, request.build_absolute_uri(path)))
    if "csv" in request.GET:
        header = [_("Name"), _("E-mail address"), _("ID"), _("Group"), _("Link")]
        rows = [[student.name, student.user.email, student.number, student.group, link] for student, link in links]
        _writer, content_type = FORMATS["csv"]
        return attachment(as_csv([header, *rows]), "links.csv", content_type)
    return render(request, "people/links.html", {"course": member.course, "links": links})
