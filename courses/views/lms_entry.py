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
from courses.forms.lms import ExistingCourseForm, PickForm
from courses.lms import accounts, columns, deep_links, entering, handshake, participants, resource_ids
from courses.lms.addresses import tool_urls
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import WHOLE_COURSE, Message
from courses.models import CourseLink, Identity, Launch, Membership, Role, User
from courses.people.enrolment import is_unclaimed
from courses.views.lms_framing import relax_policy, render_refusal


class Arrival(NamedTuple):
    """A checked launch, what it says, and the link of its course if that has one."""

    launch: Launch
    message: Message
    link: CourseLink | None


def _with_a_launch(view: Callable[[HttpRequest, Arrival], HttpResponse]) -> Callable[..., HttpResponse]:
    """Give the view an `Arrival` in place of the launch's ticket, and show any `LmsError` as a page."""

    @never_cache
    @login_not_required
    @wraps(view)
    def wrapper(request: HttpRequest, ticket: str) -> HttpResponse:
        try:
            launch = handshake.resume(ticket, request.COOKIES)
            # It signs in once, so that the Back button does not undo signing out.
            if launch.user_id not in (None, request.user.pk):
                raise LmsError(Cause.SPENT)
            message = Message.from_stored(launch.message)
            link = entering.link_for(launch.platform, message)
            return view(request, Arrival(launch, message, link))
        except LmsError as error:
            return render_refusal(request, error, in_frame=False)

    return wrapper


@_with_a_launch
def enter(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    """Take the next step of a launch.

    The steps that settle the account and the course redirect back here, until nothing is left to ask.
    """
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
        return _choose_account(request, arrival, identity)
    if link is None:
        return _choose_course(request, arrival)

    client = launch.platform if launch.platform.part_of_id else None
    member = entering.enter(link, identity, message, client)
    if message.return_url:
        return _pick_links(request, arrival, link, member)
    return _open_resource(request, arrival, link, member)


def _open_resource(request: HttpRequest, arrival: Arrival, link: CourseLink, member: Membership) -> HttpResponse:
    """Go to the set that the activity names, if the member may see it, and otherwise to the course."""
    launch, message, _link = arrival
    assignment = resource_ids.find_set(link, message.resource)
    if assignment is not None and (assignment.published_at is not None or member.is_staff):
        return _finish(launch, redirect(assignment))
    if message.resource not in ("", WHOLE_COURSE):
        messages.warning(request, _("The problem set of this link has not been published, or is not in this course."))
    return _finish(launch, redirect(link.course))


def _finish(launch: Launch, response: HttpResponse) -> HttpResponse:
    """End the launch, and delete its cookie with this response."""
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
    if identity is None or not accounts.has_confirmed_account(identity) or message.return_url:
        return _no_entry(request, "no_context")
    _sign_in(request, launch, accounts.get_or_create_account(identity, message.person))
    return _finish(launch, redirect("home"))


def _sign_in(request: HttpRequest, launch: Launch, user: User) -> None:
    """Sign the user in. Raise `LmsError` if the account is closed, or the launch has signed someone in before."""
    if not user.is_active:
        raise LmsError(Cause.ACCOUNT_CLOSED)
    if not Launch.objects.filter(pk=launch.pk, user=None).update(user=user):
        raise LmsError(Cause.SPENT)
    sign_in(request, user)


def _choose_account(request: HttpRequest, arrival: Arrival, identity: Identity) -> HttpResponse:
    """Sign the person in. Someone who may have an account already is first asked whether to link it."""
    launch, message, link = arrival
    person = message.person
    visitor = request.user if isinstance(request.user, User) else None
    if not accounts.has_confirmed_account(identity) and "separate" not in request.POST:
        account = accounts.account_with_same_email(person)
        username = person.email if account else ""
        form = SignInForm(request, request.POST or None, initial={"username": username})
        if form.is_valid():
            accounts.attach(identity, form.get_user())
        elif form.is_bound or accounts.may_have_an_account(identity, person, link, visitor):
            if link:
                entering.record_participant(link, identity, message)
            context = {
                "form": form,
                "person": person,
                "platform": identity.platform,
                "account_with_same_email": account,
                "is_unclaimed": account is not None and is_unclaimed(account),
            }
            return render(request, "lms/account.html", context)
    _sign_in(request, launch, accounts.get_or_create_account(identity, person))
    return redirect(request.path)


def _choose_course(request: HttpRequest, arrival: Arrival) -> HttpResponse:
    """Let an instructor link the LMS's course to one that they teach, or to a new one."""
    user = signed_in(request)
    courses = entering.linkable_courses(user)
    existing_form = ExistingCourseForm(request.POST if "link" in request.POST else None, courses=courses)
    new_form = CourseForm(request.POST if "create" in request.POST else None, initial={"title": arrival.message.title})
    if existing_form.is_valid():
        course = existing_form.cleaned_data["course"]
    elif new_form.is_valid():
        course = new_form.instance
    else:
        context = {"existing_form": existing_form if courses else None, "new_form": new_form}
        return render(request, "lms/choose_course.html", context)
    entering.link_course(arrival.launch.platform, arrival.message, course, user)
    return redirect(request.path)


def _pick_links(request: HttpRequest, arrival: Arrival, link: CourseLink, member: Membership) -> HttpResponse:
    """Let an instructor pick what an activity opens, and hand the choice back to the LMS."""
    launch, message, _link = arrival
    if not member.is_instructor or message.person.role != Role.INSTRUCTOR:
        raise LmsError(Cause.NOT_INSTRUCTOR)
    form = PickForm(request.POST or None, course=link.course, takes_many=message.takes_many)
    if "cancel" in request.POST:
        chosen = []
    else:
        columns.recheck(link)
        if not form.is_valid():
            return render(request, "lms/pick.html", _pick_context(link, message, form))
        chosen = form.cleaned_data["chosen"]
    launch_url = tool_urls(request)["launch"]
    token = deep_links.make_reply(launch, link, chosen, launch_url, is_second_link="second_link" in request.POST)
    handshake.finish(launch)
    context = {"url": message.return_url, "token": token, "has_frame": bool(launch.frame)}
    return relax_policy(render(request, "lms/picked.html", context), "form-action")


def _pick_context(link: CourseLink, message: Message, form: PickForm) -> dict[str, object]:
    assigned_columns = link.columns.exclude(assignment=None)
    choices = []
    for key, assignment in form.offered.items():
        # The column's maximum, if the LMS cannot take the set's own.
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
        "takes_many": message.takes_many,
        "with_columns": set(assigned_columns.values_list("assignment", flat=True)),
        "has_graded_links": assigned_columns.filter(is_standalone=False).exists(),
    }
