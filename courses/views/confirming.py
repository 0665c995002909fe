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
_CONFIRMED = "shorten_exams"


def asks_before_shortening_exams(view: CourseView[P]) -> CourseView[P]:
    """Undo a post that makes a running exam end sooner, and show a page that can send it again."""

    @wraps(view)
    def asking(request: HttpRequest, member: Membership, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        now = timezone.now()
        needs_checking = request.method == "POST" and _CONFIRMED not in request.POST
        before = _running_exams(member.course, now) if needs_checking else {}
        if not before:
            return view(request, member, *args, **kwargs)
        with transaction.atomic():
            response = view(request, member, *args, **kwargs)
            after = _running_exams(member.course, now)
            ended = _count_ended(before.keys() - after.keys())
            shortened = [end for sitting, end in after.items() if end < before.get(sitting, end)]
            if not ended and not shortened:
                return response
            transaction.set_rollback(True)
        # The view's messages tell of what was undone. Once they are read, they are not kept for the next page.
        list(messages.get_messages(request))
        context = {
            "course": member.course,
            "messages": [],
            "ended": ended,
            "shortened": len(shortened),
            "soonest": min(shortened, default=None),
            "fields": list(_posted(request)),
            "confirmed": _CONFIRMED,
        }
        return render(request, "assignments/shorten.html", context)

    return asking


def _running_exams(course: Course, now: datetime) -> dict[int, datetime]:
    """Return the end of each sitting that is under way, by its ID."""
    exams = list(course.assignments.filter(kind=Assignment.Kind.EXAM, published_at__isnull=False))
    course_schedule = course_schedule_of(exams)
    by_id = {exam.pk: exam for exam in exams}
    ends = {}
    for sitting in Sitting.objects.filter(assignment__in=exams, handed_in_at=None):
        schedule = course_schedule.for_student(by_id[sitting.assignment_id], sitting.student_id)
        if schedule.closes and schedule.is_open(now):
            ends[sitting.pk] = schedule.closes
    return ends


def _count_ended(sitting_ids: Collection[int]) -> int:
    """Count the sittings that the change has ended, leaving out those that their students handed in meanwhile."""
    restored = Extension.objects.filter(student=OuterRef("student"), handed_in_at=OuterRef("handed_in_at"))
    return Sitting.objects.filter(Q(handed_in_at=None) | Exists(restored), pk__in=sitting_ids).count()


def _posted(request: HttpRequest) -> Iterator[tuple[str, object]]:
    for name, values in request.POST.lists():
        if name != "csrfmiddlewaretoken":
            yield from ((name, value) for value in values)
