"""Ask before a change takes time from students who are sitting an exam."""

from collections.abc import Collection, Iterator
from datetime import datetime
from functools import wraps
from typing import ParamSpec

from django.contrib import messages
from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from courses.access import CourseView
from courses.deadlines import course_schedule_of
from courses.models import Assignment, Course, Extension, Membership, Sitting

P = ParamSpec("P")
# The field that the confirmation page adds when it sends the post again.
_CONFIRMATION_FIELD = "shorten_exams"


def asks_before_shortening_exams(view: CourseView[P]) -> CourseView[P]:
    """Decorate a view to undo a post that makes a running exam end sooner, and show a page that can send it again."""

    @wraps(view)
    def wrapper(request: HttpRequest, member: Membership, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        now = timezone.now()
        needs_checking = request.method == "POST" and _CONFIRMATION_FIELD not in request.POST
        ends_before = _ends_of_running_exams(member.course, now) if needs_checking else {}
        if not ends_before:
            return view(request, member, *args, **kwargs)
        with transaction.atomic():
            response = view(request, member, *args, **kwargs)
            ends_after = _ends_of_running_exams(member.course, now)
            ended_count = _count_ended(ends_before.keys() - ends_after.keys())
            earlier_ends = [
                end
                for sitting_id, end in ends_after.items()
                if sitting_id in ends_before and end < ends_before[sitting_id]
            ]
            if not ended_count and not earlier_ends:
                return response
            transaction.set_rollback(True)
        # The view's messages tell of what was undone.
        _discard_messages(request)
        context = {
            "course": member.course,
            "messages": [],
            "ended": ended_count,
            "shortened": len(earlier_ends),
            "soonest": min(earlier_ends, default=None),
            "fields": list(_posted_fields(request)),
            "confirmed": _CONFIRMATION_FIELD,
        }
        return render(request, "assignments/shorten.html", context)

    return wrapper


def _ends_of_running_exams(course: Course, now: datetime) -> dict[int, datetime]:
    """Return the end of each sitting that is under way, by its ID."""
    exams = list(course.assignments.filter(kind=Assignment.Kind.EXAM, published_at__isnull=False))
    course_schedule = course_schedule_of(exams)
    exams_by_id = {exam.pk: exam for exam in exams}
    ends = {}
    for sitting in Sitting.objects.filter(assignment__in=exams, handed_in_at=None):
        schedule = course_schedule.for_student(exams_by_id[sitting.assignment_id], sitting.student_id)
        if schedule.closes and schedule.is_open(now):
            ends[sitting.pk] = schedule.closes
    return ends


def _count_ended(sitting_ids: Collection[int]) -> int:
    """Count the sittings that the change has ended, leaving out those that their students handed in meanwhile."""
    # Withdrawing an extension restores the hand-in that it had undone. That is the change's doing, so it counts.
    restored_hand_in = Extension.objects.filter(student=OuterRef("student"), handed_in_at=OuterRef("handed_in_at"))
    return Sitting.objects.filter(Q(handed_in_at=None) | Exists(restored_hand_in), pk__in=sitting_ids).count()


def _discard_messages(request: HttpRequest) -> None:
    """Read the request's messages, because Django keeps only unread ones for the next page."""
    list(messages.get_messages(request))


def _posted_fields(request: HttpRequest) -> Iterator[tuple[str, object]]:
    """Yield each posted name and value, except the CSRF token."""
    for name, values in request.POST.lists():
        if name == "csrfmiddlewaretoken":
            continue
        for value in values:
            yield name, value
