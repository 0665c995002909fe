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
    now, schedule, student = timezone.now(), schedule_of(assignment, member.user_id), member.user_id
    if assignment.is_exam and schedule.has_closed(now):
        exams.collect(assignment, student)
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
        context |= _progress(assignment, student, shows_marks=schedule.shows_marks(now))
    elif schedule.is_over(now) and schedule.shows_marks(now):
        # An exam that was sat on paper has marks, but was never started here.
        scores = Scores(member.user.variants.filter(item__assignment=assignment))
        if scores.has_marks(student, assignment.items_of(student)):
            context["entered"] = scores.in_set(student, assignment)
    return render(request, "assignments/for_student.html", context)


def _progress(assignment: Assignment, student: int, *, shows_marks: bool) -> dict[str, object]:
    variants = Variant.objects.filter(item__assignment=assignment, student=student)
    sent = set(Submission.objects.filter(variant__in=variants).values_list("variant__item", "state"))
    scores, items, answered = Scores(variants), assignment.items_of(student), {item for item, _state in sent}
    return {
        "is_pending": shows_marks and any(state == Submission.State.PENDING for _item, state in sent),
        "rows": [(item, scores.of(student, [item]), item.pk in answered) for item in items],
        "total": scores.of(student, items),
        "scaled": scores.in_set(student, assignment),
    }


@require_POST
@for_students
def start(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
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
    assignment = visible_assignment(member, assignment_id)
    exams.hand_in(schedule_of(assignment, member.user_id), member.user_id, timezone.now())
    return redirect(assignment)
