"""Who may open what. Signing in is required everywhere by middleware; these checks add the course's own rules."""

from collections.abc import Callable
from datetime import datetime
from functools import wraps
from typing import Concatenate, ParamSpec, TypeAlias

from django.contrib.auth import login
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.views.decorators.cache import never_cache

from courses.deadlines import StudentSchedule, schedule_of
from courses.infra.fast_sql import select_all, select_last
from courses.infra.request_data import is_whole_number
from courses.models import Assignment, Course, Item, Membership, Problem, Revision, Role, User, Variant
from courses.sessions import BACKEND

P = ParamSpec("P")
CourseView: TypeAlias = Callable[Concatenate[HttpRequest, Membership, P], HttpResponse]


def sign_in(request: HttpRequest, user: User) -> None:
    """Sign in someone who has proved who they are without the sign-in form, as by setting their password."""
    login(request, user, BACKEND)


def signed_in(request: HttpRequest) -> User:
    """Return the user who is signed in, or raise PermissionDenied."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def for_members(view: CourseView[P]) -> Callable[..., HttpResponse]:
    """Give the view the person's membership in place of `course_id`; templates get it as `request.member`.

    To an outsider the course does not exist.
    """

    @never_cache
    @wraps(view)
    def checked(request: HttpRequest, /, course_id: int, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        member = select_last(Membership, course_id=course_id, user_id=signed_in(request).pk)
        if member is None or not member.is_active:
            raise Http404
        member.user = signed_in(request)
        [member.course] = select_all(Course, id=course_id)
        vars(request)["member"] = member
        with timezone.override(member.course.zone):
            return view(request, member, *args, **kwargs)

    return checked


def _for_roles(*roles: Role) -> Callable[[CourseView[P]], Callable[..., HttpResponse]]:
    """Return a decorator like `for_members` that refuses a member with any other role."""

    def decorator(view: CourseView[P]) -> Callable[..., HttpResponse]:
        @wraps(view)
        def checked(request: HttpRequest, member: Membership, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
            if member.role not in roles:
                raise PermissionDenied
            return view(request, member, *args, **kwargs)

        return for_members(checked)

    return decorator


def for_instructors(view: CourseView[P]) -> Callable[..., HttpResponse]:
    """Decorate a view as `for_members` does, for the course's instructors only."""
    return _for_roles(Role.INSTRUCTOR)(view)


def for_staff(view: CourseView[P]) -> Callable[..., HttpResponse]:
    """Decorate a view as `for_members` does, for the course's instructors and assistants only."""
    return _for_roles(Role.INSTRUCTOR, Role.ASSISTANT)(view)


def for_students(view: CourseView[P]) -> Callable[..., HttpResponse]:
    """Decorate a view as `for_members` does, for the course's students only."""
    return _for_roles(Role.STUDENT)(view)


def visible_assignments(member: Membership) -> QuerySet[Assignment]:
    """Return the course's problem sets. Only the staff see drafts."""
    assignments = member.course.assignments.prefetch_related("items__revision")
    if member.is_staff:
        return assignments
    return assignments.filter(published_at__isnull=False)


def visible_assignment(member: Membership, assignment_id: int) -> Assignment:
    """Return one of the course's problem sets, or raise Http404. Only the staff see drafts."""
    assignment = select_last(Assignment, id=assignment_id, course_id=member.course_id)
    if assignment is None or not (assignment.published_at or member.is_staff):
        raise Http404
    assignment.course = member.course
    return assignment


def published_assignment(member: Membership, assignment_id: int) -> Assignment:
    """Return one of the course's published problem sets, or raise Http404."""
    return get_object_or_404(visible_assignments(member), pk=assignment_id, published_at__isnull=False)


def visible_item(member: Membership, assignment_id: int, position: int) -> Item:
    """Return a problem of a set, or raise Http404. For a student, it must be one of those that they drew.

    Whether its time has come is for `own_item` to say.
    """
    assignment = visible_assignment(member, assignment_id)
    items = assignment.pool if member.is_staff else assignment.items_of(member.user_id)
    for item in items:
        if item.position == position:
            return item
    raise Http404


def own_item(member: Membership, assignment_id: int, position: int, now: datetime) -> tuple[Item, StudentSchedule]:
    """Return a student's problem and their schedule, or raise Http404 if they may not see it now."""
    item = visible_item(member, assignment_id, position)
    schedule = schedule_of(item.assignment, member.user_id)
    if not schedule.shows_problems(now):
        raise Http404
    return item, schedule


def variant_of(item: Item, student_id: int, number: str | None = None) -> Variant | None:
    """Return a student's variant in the round with this number, or the latest if the text is no number.

    It is None if there is no such variant.
    """
    if number and is_whole_number(number):
        variant = select_last(Variant, item_id=item.pk, student_id=student_id, round=int(number))
    else:
        variant = select_last(Variant, item_id=item.pk, student_id=student_id)
    if variant:
        variant.item = item
    return variant


def student_in(member: Membership, student_id: int) -> Membership:
    """Return a student of the course, or raise Http404. Removed ones are found too, since their work is kept."""
    return get_object_or_404(member.course.memberships.select_related("user"), user=student_id, role=Role.STUDENT)


def editable_problems(member: Membership) -> QuerySet[Problem]:
    """Return the problems of every course that the person teaches."""
    taught = Course.objects.filter(
        memberships__user=member.user, memberships__role=Role.INSTRUCTOR, memberships__is_active=True
    )
    return Problem.objects.filter(course__in=taught)


def visible_revision(member: Membership, revision_id: int) -> Revision:
    """Return a revision that this member of the staff may see, or raise Http404.

    What the course has set stays visible, even if its author no longer shares it.
    """
    revisions = Revision.objects.select_related("problem").filter(
        Q(problem__course=None)
        | Q(problem__course=member.course)
        | Q(problem__in=editable_problems(member))
        | Q(problem__is_shared=True, problem__is_removed=False)
        | Q(pk__in=Item.objects.filter(assignment__course=member.course).values("revision"))
    )
    return get_object_or_404(revisions, pk=revision_id)
