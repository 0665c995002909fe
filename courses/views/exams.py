"""A student's page of a problem set, and the beginning and end of an exam."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from courses.access import for_students, visible_assignment
from courses.assignments import exams
from courses.deadlines import schedule_of
from courses.grading.scores import Scores
from courses.models import Assignment, Membership, Submission, Variant


def set_page(request: HttpRequest, member: Membership, assignment: Assignment) -> HttpResponse:
    """Show a student their problems and points in a set. If their exam has ended, hand in what they typed first."""
    now = timezone.now()
    student_id = member.user_id
    schedule = schedule_of(assignment, student_id)
    if assignment.is_exam and schedule.has_closed(now):
        exams.collect(assignment, student_id)
    context: dict[str, object] = {
        "course": member.course,
        "assignment": assignment,
        "schedule": schedule,
        "now": now,
        "can_start": schedule.can_start(now),
        "is_open": schedule.is_open(now),
        "shows_marks": schedule.shows_marks(now),
    }
    if schedule.shows_problems(now):
        context |= _progress_context(assignment, student_id, shows_marks=schedule.shows_marks(now))
    elif schedule.is_over(now) and schedule.shows_marks(now):
        # An exam that was sat on paper has marks, but was never started here.
        scores = Scores(member.user.variants.filter(item__assignment=assignment))
        if scores.has_marks(student_id, assignment.items_of(student_id)):
            context["paper_score"] = scores.in_set(student_id, assignment)
    return render(request, "assignments/for_student.html", context)


def _progress_context(assignment: Assignment, student_id: int, *, shows_marks: bool) -> dict[str, object]:
    """Return the student's score in each problem, whether they have answered it, and their totals."""
    variants = Variant.objects.filter(item__assignment=assignment, student=student_id)
    submissions = set(Submission.objects.filter(variant__in=variants).values_list("variant__item", "state"))
    answered_item_ids = {item_id for item_id, _state in submissions}
    has_pending = any(state == Submission.State.PENDING for _item_id, state in submissions)
    scores = Scores(variants)
    items = assignment.items_of(student_id)
    return {
        "is_pending": shows_marks and has_pending,
        "rows": [(item, scores.of(student_id, [item]), item.pk in answered_item_ids) for item in items],
        "total": scores.of(student_id, items),
        "scaled": scores.in_set(student_id, assignment),
    }


@require_POST
@for_students
def start(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """Start the student's exam, and go to their first problem."""
    assignment = visible_assignment(member, assignment_id)
    try:
        exams.start(schedule_of(assignment, member.user_id), member.user_id, timezone.now())
    except ValidationError as error:
        messages.error(request, error.message)
        return redirect(assignment)
    return redirect(assignment.items_of(member.user_id)[0])


@require_POST
@for_students
def hand_in(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """End the student's exam before their time is up."""
    assignment = visible_assignment(member, assignment_id)
    exams.hand_in(schedule_of(assignment, member.user_id), member.user_id, timezone.now())
    return redirect(assignment)
