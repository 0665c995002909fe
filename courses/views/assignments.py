"""Views that show, edit, publish and delete a problem set."""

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
from courses.infra.request_data import is_fetch
from courses.models import Assignment, Course, Item, Membership, Variant
from courses.problems import checks
from courses.submissions.answer_keys import repeated_for_students, reused_answers_in
from courses.views import exams
from courses.views.confirming import asks_before_shortening_exams
from courses.views.notices import tell_of_new_numbers

# A problem, the student's score in it, and whether they have any marks in it.
_GradeCell = tuple[Item, Score | None, bool]


@for_members
def assignment(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """Show a set: to a student their problems, and to the staff its checks or the class's grades."""
    assignment = visible_assignment(member, assignment_id)
    if not member.is_staff:
        return exams.set_page(request, member, assignment)
    items = assignment.pool
    scores = Scores(Variant.objects.filter(item__assignment=assignment))
    context: dict[str, object] = {
        "course": member.course,
        "assignment": assignment,
        "items": items,
        "now": timezone.now(),
        "rows": [_grade_row(student, assignment, scores) for student in member.course.students()],
    }
    if assignment.published_at:
        context["repeated"] = repeated_for_students(assignment)
        context["last_due"] = course_schedule_of([assignment]).last_due(assignment)
    else:
        context |= _draft_context(request, assignment, member.course)
    progress = variants.progress(assignment)
    context["progress"] = progress
    context["is_generating"] = progress.ready < progress.wanted and bool(variants.students_waiting(assignment))
    return render(request, "assignments/for_instructor.html", context)


def _draft_context(request: HttpRequest, assignment: Assignment, course: Course) -> dict[str, object]:
    """Return what the instructor should know before publishing: the report on each problem, and reused answers."""
    items = assignment.pool
    reports = [checks.stored_report(item.revision, course) for item in items]
    # The page's script asks until all the reports are there, and each of its requests makes one.
    if None in reports and is_fetch(request):
        first_missing = reports.index(None)
        reports[first_missing] = checks.report_for(items[first_missing].revision, course)
    return {
        "reports": list(zip(items, reports, strict=True)),
        "is_checking": None in reports,
        "has_concerns": any(report.concerns for report in reports if report),
        "reused": reused_answers_in(assignment),
    }


def _grade_row(
    student: Membership, assignment: Assignment, scores: Scores
) -> tuple[Membership, list[_GradeCell], Score]:
    """Return the student, a cell for each problem, and their total. A problem that they did not draw has no score."""
    user_id = student.user_id
    drawn_items = assignment.items_of(user_id)
    cells = []
    for item in assignment.pool:
        score = scores.of(user_id, [item]) if item in drawn_items else None
        cells.append((item, score, scores.has_marks(user_id, [item])))
    return student, cells, scores.in_set(user_id, assignment)


@for_instructors
@asks_before_shortening_exams
def edit(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    """Edit a set, or create one if there is no `assignment_id`."""
    if assignment_id is None:
        assignment = Assignment(course=member.course)
    else:
        assignment = visible_assignment(member, assignment_id)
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
    """Publish a draft. If its checks raised concerns, the instructor has to post "anyway"."""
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
    """Delete a set, which must still be a draft."""
    try:
        publishing.delete_draft(visible_assignment(member, assignment_id))
        messages.success(request, _("The draft is deleted."))
    except ValidationError as error:
        messages.error(request, error.message)
    return redirect(member.course)
