"""The steps between a checked launch and its page: the account, the course, and the choice for a deep link."""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from courses.access import sign_in, signed_in
from courses.forms.accounts import SignInForm
from courses.forms.courses import CourseForm
from courses.forms.lms import OwnCourseForm, PickForm
from courses.lms import accounts, columns, deep_links, entering, handshake, participants, resource_ids
from courses.lms.addresses import tool_urls
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import WHOLE_COURSE, Message
from courses.models import CourseLink, Identity, Launch, Membership, Role, User
from courses.people.enrolment import is_unclaimed
from courses.views.lms_framing import refusal, relaxed


class Arrival(NamedTuple):
    launch: Launch
    message: Message
    link: CourseLink | None


def _with_a_launch(view: Callable[[HttpRequest, Arrival], HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @login_not_required
    @wraps(view)
    def checked(request: HttpRequest, ticket: str) -> HttpResponse:
        try:
            launch = handshake.resume(ticket, request.COOKIES)
            # It signs in once, so that the Back button does not undo signing out.
            if launch.user_id not in (None, request.user.pk):
                raise LmsError(Cause.SPENT)
            message = Message.restored(launch.message)
            return view(request, Arrival(launch, message, entering.link_for(launch.platform, message)))
        except LmsError as error:
            return refusal(request, error, in_frame=False)

    return checked


@_with_a_launch
def enter(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    launch, message, link = arrival
    if message.is_test_user:
        if link:
            entering.remove_test_user(link, message)
        return _no_entry(request, "test_user")
    if not message.context_id:
        return _outside_a_course(request, arrival)
    if not message.person.role:
        return _no_entry(request, "no_role")
    if link is None and message.person.role != Role.INSTRUCTOR:
        return render(request, "lms/not_linked.html", {"title": message.title})
    identity, _created = launch.platform.main.identities.get_or_create(sub=message.person.sub)
    if link and participants.is_staff_as_student(link, identity, message.person):
        entering.read_roster_soon(link)
        return _no_entry(request, "staff_as_student")
    if launch.user_id is None:
        return _account(request, arrival, identity)
    if link is None:
        return _course(request, arrival)
    client = launch.platform if launch.platform.part_of_id else None
    member = entering.enter(link, identity, message, client)
    if message.return_url:
        return _pick(request, arrival, link, member)
    assignment = resource_ids.set_named(link, message.resource)
    is_there = assignment is not None and (assignment.published_at is not None or member.is_staff)
    if message.resource not in ("", WHOLE_COURSE) and not is_there:
        messages.warning(request, _("The problem set of this link has not been published, or is not in this course."))
    return _finish(launch, redirect(assignment if assignment and is_there else link.course))


def _finish(launch: Launch, response: HttpResponse) -> HttpResponse:
    handshake.finish(launch)
    response.delete_cookie(handshake.cookie_name(launch.nonce), samesite="Lax")
    return response


def _no_entry(request: HttpRequest, reason: str) -> HttpResponse:
    """Explain a valid launch that leads into no course. It signs nobody in."""
    return render(request, "lms/no_entry.html", {"reason": reason})


def _outside_a_course(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    """Take someone who has come in from this LMS before to their list of courses."""
    launch, message, _link = arrival
    identity = launch.platform.main.identities.filter(sub=message.person.sub).first()
    if identity is None or not accounts.is_settled(identity) or message.return_url:
        return _no_entry(request, "no_context")
    _sign_in(request, launch, accounts.own_account(identity, message.person))
    return _finish(launch, redirect("home"))


def _sign_in(request: HttpRequest, launch: Launch, user: User) -> None:
    if not user.is_active:
        raise LmsError(Cause.ACCOUNT_CLOSED)
    if not Launch.objects.filter(pk=launch.pk, user=None).update(user=user):
        raise LmsError(Cause.SPENT)
    sign_in(request, user)


def _account(request: HttpRequest, arrival: Arrival, identity: Identity) -> HttpResponse:
    person, visitor = arrival.message.person, request.user if isinstance(request.user, User) else None
    if not accounts.is_settled(identity) and "separate" not in request.POST:
        namesake = accounts.namesake(person)
        form = SignInForm(request, request.POST or None, initial={"username": person.email if namesake else ""})
        if form.is_valid():
            accounts.attach(identity, form.get_user())
        elif form.is_bound or accounts.may_have_an_account(identity, person, arrival.link, visitor):
            if arrival.link:
                entering.take_part(arrival.link, identity, arrival.message)
            context = {"form": form, "person": person, "namesake": namesake, "platform": identity.platform}
            return render(request, "lms/account.html", context | {"is_listed": namesake and is_unclaimed(namesake)})
    _sign_in(request, arrival.launch, accounts.own_account(identity, person))
    return redirect(request.path)


def _course(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    user, courses = signed_in(request), entering.linkable_courses(signed_in(request))
    own = OwnCourseForm(request.POST if "link" in request.POST else None, courses=courses)
    new = CourseForm(request.POST if "create" in request.POST else None, initial={"title": arrival.message.title})
    if own.is_valid() or new.is_valid():
        course = own.cleaned_data["course"] if own.is_valid() else new.instance
        entering.link_course(arrival.launch.platform, arrival.message, course, user)
        return redirect(request.path)
    return render(request, "lms/choose_course.html", {"own": own if courses else None, "new": new})


def _pick(request: HttpRequest, arrival: Arrival, link: CourseLink, member: Membership) -> HttpResponse:
    launch, message, _link = arrival
    if not member.is_instructor or message.person.role != Role.INSTRUCTOR:
        raise LmsError(Cause.NOT_INSTRUCTOR)
    form = PickForm(request.POST or None, course=link.course, takes_many=message.takes_many)
    if "cancel" not in request.POST:
        columns.recheck(link)
        if not form.is_valid():
            return render(request, "lms/pick.html", _offer(link, message, form))
    chosen = [] if "cancel" in request.POST else form.cleaned_data["chosen"]
    launch_url = tool_urls(request)["launch"]
    token = deep_links.answer(launch, link, chosen, launch_url, is_second_link="second_link" in request.POST)
    handshake.finish(launch)
    context = {"url": message.return_url, "token": token, "has_frame": bool(launch.frame)}
    return relaxed(render(request, "lms/picked.html", context), "form-action")


def _offer(link: CourseLink, message: Message, form: PickForm) -> dict[str, object]:
    with_columns = link.columns.exclude(assignment=None)
    choices = []
    for key, assignment in form.offered.items():
        other_maximum = None
        if assignment and assignment.points and not assignment.is_practice:
            maximum = deep_links.column_maximum(assignment, message.product)
            if maximum != assignment.points:
                other_maximum = maximum
        choices.append((key, assignment, other_maximum))
    return {
        "course": link.course,
        "form": form,
        "choices": choices,
        "many": message.takes_many,
        "with_columns": set(with_columns.values_list("assignment", flat=True)),
        "has_graded_links": with_columns.filter(is_standalone=False).exists(),
    }
