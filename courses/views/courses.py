"""Views that list, show, create, edit and copy courses."""

from datetime import timedelta

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from courses.access import for_instructors, for_members, signed_in, visible_assignments
from courses.assignments.copying import copy_course
from courses.forms.courses import CopyForm, CourseForm
from courses.grading.queries import queries_waiting
from courses.models import Membership, User
from courses.people import enrolment
from courses.reports.overview import Overview


@never_cache
@login_not_required
def home(request: HttpRequest) -> HttpResponse:
    """List the person's courses. Send a visitor to sign in, or on a new site to make the first account."""
    if not request.user.is_authenticated:
        return redirect("login" if User.objects.exists() else "setup")
    memberships = signed_in(request).memberships.filter(is_active=True).select_related("course")
    return render(request, "courses/home.html", {"memberships": memberships.order_by("-course__created_at")})


def new_course(request: HttpRequest) -> HttpResponse:
    if not signed_in(request).can_create_courses:
        raise PermissionDenied
    form = CourseForm(request.POST or None)
    if form.is_valid():
        enrolment.create_course(form.instance, signed_in(request))
        return redirect(form.instance)
    return render(request, "courses/new.html", {"form": form})


@for_members
def course(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show a course's front page: to a student their progress, and to the staff its sets."""
    course = member.course
    now = timezone.now()
    if not member.is_staff:
        student_context = {"course": course, "overview": Overview(member, now), "now": now}
        return render(request, "courses/for_student.html", student_context)
    context = {
        "course": course,
        "assignments": visible_assignments(member),
        "class_size": course.students().count(),
        "queries": queries_waiting(course).count(),
        "join_link": request.build_absolute_uri(reverse("join", args=[course.join_code])),
        "now": now,
    }
    return render(request, "courses/for_instructor.html", context)


@for_instructors
def settings(request: HttpRequest, member: Membership) -> HttpResponse:
    """Edit the course's title and time zone."""
    form = CourseForm(request.POST or None, instance=member.course)
    if form.is_valid():
        member.course.save(update_fields=["title", "time_zone"])
        return redirect(member.course)
    return render(request, "courses/settings.html", {"course": member.course, "form": form})


@for_instructors
def copy(request: HttpRequest, member: Membership) -> HttpResponse:
    """Copy the course and its sets, with all dates moved by the same number of days."""
    course = member.course
    earliest = course.assignments.exclude(deadline=None).first()
    old_first_day = timezone.localdate(earliest.deadline) if earliest else timezone.localdate()
    # 52 weeks keep the days of the week.
    initial = {"title": course.title, "first_day": old_first_day + timedelta(weeks=52)}
    form = CopyForm(request.POST or None, initial=initial)
    if form.is_valid():
        days = (form.cleaned_data["first_day"] - old_first_day).days
        course_copy = copy_course(course, form.cleaned_data["title"], days, member.user)
        messages.success(request, _("This is the copy. Its problem sets are drafts, and nobody has joined yet."))
        return redirect(course_copy)
    return render(request, "courses/copy.html", {"course": course, "form": form, "earliest": earliest})
