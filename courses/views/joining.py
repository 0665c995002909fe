"""Views for the three links into a course: the class's, an invitation to the staff, and a student's personal one."""

from collections.abc import Callable

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from courses.access import sign_in, signed_in
from courses.forms.accounts import NewAccountForm, WelcomeForm
from courses.models import Course, Invitation, Membership, Role, User
from courses.people import enrolment


@never_cache
@login_not_required
def join(request: HttpRequest, code: str) -> HttpResponse:
    """Enrol whoever follows the class's link as a student, unless they were removed from the course."""
    course = Course.objects.filter(join_code=code, is_joinable=True).first()
    if course is None:
        return render(request, "courses/join.html", status=404)
    # A visitor has no ID, and no user has the ID 0.
    member = course.memberships.filter(user=request.user.pk or 0).first()
    if member is None:
        return _offer_to_join(request, course, Role.STUDENT, lambda user: enrolment.join(course, user))
    if not member.is_active:
        return render(request, "courses/join.html", {"is_removed": True}, status=403)
    return redirect(course)


@never_cache
@login_not_required
def invitation(request: HttpRequest, code: str) -> HttpResponse:
    """Add whoever follows an invitation to the course's staff."""
    invitation = Invitation.objects.filter(code=code, expires_at__gt=timezone.now()).first()
    if invitation is None:
        return render(request, "courses/join.html", status=404)
    role = Role(invitation.role)
    return _offer_to_join(request, invitation.course, role, lambda user: enrolment.accept(invitation, user))


def _offer_to_join(request: HttpRequest, course: Course, role: Role, enrol: Callable[[User], object]) -> HttpResponse:
    """Ask the person to confirm, or a visitor to make an account, and call `enrol` when they have."""
    form = None
    if not request.user.is_authenticated:
        form = NewAccountForm(request.POST if request.method == "POST" else None)
        if user := form.create_user():
            sign_in(request, user)
    if request.method != "POST" or not request.user.is_authenticated:
        return render(request, "courses/join.html", {"joining": course, "role": role, "form": form})
    try:
        enrol(signed_in(request))
    except ValidationError as error:
        messages.error(request, error.message)
        return redirect("home")
    messages.success(request, _("You have joined {course}.").format(course=course))
    return redirect(course)


@never_cache
@login_not_required
def welcome(request: HttpRequest, member_id: int, code: str) -> HttpResponse:
    """Let a student from a roster claim their account by their personal link, and sign them in."""
    member = Membership.objects.filter(pk=member_id, is_active=True).select_related("user", "course").first()
    if member is None or not _is_valid_welcome(member, code):
        return render(request, "accounts/welcome.html", status=404)
    form = WelcomeForm(request.POST if request.method == "POST" else None, user=member.user)
    if user := form.claim():
        sign_in(request, user)
        return redirect(member.course)
    return render(request, "accounts/welcome.html", {"person": member, "form": form})


def _is_valid_welcome(member: Membership, code: str) -> bool:
    return enrolment.is_unclaimed(member.user) and constant_time_compare(code, enrolment.welcome_code(member))
