"""The page on which an instructor gives and withdraws extensions."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.access import for_instructors, published_assignment
from courses.deadlines import course_schedule_of, schedule_of
from courses.forms.reviews import ExtensionForm
from courses.grading.extensions import add_extension, students_of
from courses.infra.request_data import is_whole_number
from courses.models import Extension, Membership, Variant
from courses.submissions.answer_keys import fixed_answers_in
from courses.views.confirming import asks_before_shortening_exams
from courses.views.notices import tell_of_new_numbers


@for_instructors
@asks_before_shortening_exams
def extensions(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """List a set's extensions, and give or withdraw one."""
    assignment = published_assignment(member, assignment_id)
    id_to_withdraw = request.POST.get("withdraw", "")
    if is_whole_number(id_to_withdraw):
        old = get_object_or_404(assignment.extensions, pk=id_to_withdraw)
        # An extension that gives nothing withdraws the one before it.
        add_extension(Extension(assignment=assignment, student=old.student, group=old.group, author=member.user))
        return redirect(request.path)
    initial = {"who": f"student:{request.GET.get('student')}"}
    form = ExtensionForm(request.POST or None, assignment=assignment, author=member.user, initial=initial)
    if form.is_valid():
        add_extension(form.instance)
        messages.success(request, _("The extension is given."))
        _warn_if_still_over(request, form.instance)
        tell_of_new_numbers(request, assignment, students_of(form.instance))
        return redirect(request.path)
    are_answers_out = Variant.objects.filter(item__assignment=assignment, key_seen_at__isnull=False).exists()
    context = {
        "course": member.course,
        "assignment": assignment,
        "form": form,
        "are_answers_out": are_answers_out,
        "fixed": fixed_answers_in(assignment) if are_answers_out else [],
        "extensions_in_force": course_schedule_of([assignment]).extensions(assignment),
        "extensions": assignment.extensions.select_related("student", "author").reverse(),
    }
    return render(request, "assignments/extensions.html", context)


def _warn_if_still_over(request: HttpRequest, extension: Extension) -> None:
    """Warn if the extension is too short to reopen an exam that the student has started."""
    # A group's extension has no student. No user has the ID 0, so that schedule has no sitting.
    schedule = schedule_of(extension.assignment, extension.student_id or 0)
    now = timezone.now()
    if schedule.sitting and schedule.has_closed(now):
        message = _(
            "Their exam is still over: its time runs from its start, {minutes} minutes ago. Give more extra time."
        )
        minutes = (now - schedule.sitting.started_at) // timedelta(minutes=1)
        messages.warning(request, message.format(minutes=minutes))
