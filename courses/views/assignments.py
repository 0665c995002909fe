from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses.access import for_instructors, for_members, visible_assignment
from courses.assignments import publishing, variants
from courses.deadlines import course_schedule_of
from courses.forms.assignments import AssignmentForm
from courses.grading.scores import Score, Scores
from courses.models import Assignment, Membership, Variant
from courses.problems import checks
from courses.submissions.answer_keys import repeated_for_students, reused_in
from courses.views import exams
from courses.views.confirming import asks_before_shortening_exams
from courses.views.notices import tell_of_new_numbers


@for_members
def assignment(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = visible_assignment(member, assignment_id)
    if not member.is_staff:
        return exams.set_page(request, member, assignment)
    items, scores = assignment.pool, Scores(Variant.objects.filter(item__assignment=assignment))
    context: dict[str, object] = {
        "course": member.course,
        "assignment": assignment,
        "items": items,
        "now": timezone.now(),
    }
    context["rows"] = [_row(student, assignment, scores) for student in member.course.students()]
    if not assignment.published_at:
        reports = [checks.stored_report(item.revision, member.course) for item in items]
        # The page's script asks until all are there, and each of its requests makes one.
        if None in reports and request.headers.get("X-Requested-With") == "fetch":
            missing = reports.index(None)
            reports[missing] = checks.report_for(items[missing].revision, member.course)
        context["reports"] = list(zip(items, reports, strict=True))
        context["is_checking"] = None in reports
        context["has_concerns"] = any(report and report.concerns for report in reports)
        context["reused"] = reused_in(assignment)
    else:
        context["repeated"] = repeated_for_students(assignment)
        context["last_due"] = course_schedule_of([assignment]).last_due(assignment)
    context["progress"] = progress = variants.progress(assignment)
    context["is_generating"] = progress.ready < progress.wanted and bool(variants.students_waiting(assignment))
    return render(request, "assignments/for_instructor.html", context)


def _row(student: Membership, assignment: Assignment, scores: Scores) -> tuple[Membership, list[object], Score]:
    """A problem that the student did not draw has no cell."""
    own, user = assignment.items_of(student.user_id), student.user_id
    cells: list[object] = [
        (item, scores.of(user, [item]) if item in own else None, scores.has_marks(user, [item]))
        for item in assignment.pool
    ]
    return student, cells, scores.in_set(user, assignment)


@for_instructors
@asks_before_shortening_exams
def edit(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    assignment = (
        Assignment(course=member.course) if assignment_id is None else visible_assignment(member, assignment_id)
    )
    form = AssignmentForm(request.POST or None, instance=assignment, member=member, topic=request.GET.get("topic", ""))
    if form.is_valid():
        try:
            publishing.save_assignment(assignment, form.chosen_revisions())
            tell_of_new_numbers(request, assignment)
            return redirect(assignment)
        except ValidationError as error:
            form.add_error(None, error)
    return render(request, "assignments/edit.html", {"course": member.course, "form": form})


@require_POST
@for_instructors
def publish(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = visible_assignment(member, assignment_id)
    try:
        publishing.publish_if_fair(assignment, despite_concerns="anyway" in request.POST)
        messages.success(request, _("Published. Students can see this problem set now."))
    except ValidationError as error:
        messages.error(request, error.message)
    return redirect(assignment)


@require_POST
@for_instructors
def delete(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    try:
        publishing.delete_draft(visible_assignment(member, assignment_id))
        messages.success(request, _("The draft is deleted."))
    except ValidationError as error:
        messages.error(request, error.message)
    return redirect(member.course)
