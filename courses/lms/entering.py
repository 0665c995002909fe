"""From a checked launch to a course."""

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.infra.queue import enqueue
from courses.lms import columns, deliveries, participants
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Message
from courses.lms.vocabulary import WRITE_SCORES
from courses.models import Course, CourseLink, Identity, Membership, Platform, Role, User
from courses.people.enrolment import create_course


def link_for(platform: Platform, message: Message) -> CourseLink | None:
    links = platform.main.links.filter(deployment_id=message.deployment_id, context_id=message.context_id)
    return links.select_related("course").first()


def linkable_courses(user: User) -> QuerySet[Course]:
    return Course.objects.filter(
        memberships__user=user, memberships__role=Role.INSTRUCTOR, memberships__is_active=True, lms_link=None
    ).order_by("-created_at")


def link_course(platform: Platform, message: Message, course: Course, instructor: User) -> None:
    """A course that has not been saved is created."""
    try:
        with transaction.atomic():
            if course.pk is None:
                course.is_joinable = False
                create_course(course, instructor)
            links = platform.main.links
            links.create(course=course, deployment_id=message.deployment_id, context_id=message.context_id)
    except IntegrityError:
        raise LmsError(Cause.ALREADY_LINKED) from None


@transaction.atomic
def take_part(link: CourseLink, identity: Identity, message: Message) -> None:
    """Someone who has no account yet is only listed, for the instructor to see."""
    participants.lock(link)
    known = link.participants.filter(identity=identity)
    participant = known.first()
    was_a_student = participant is not None and participant.role == Role.STUDENT
    if participants.record(link, identity, message.person, participant):
        for assignment in link.course.assignments.filter(published_at__isnull=False):
            enqueue("generate_variants", assignment.pk, identity.user_id or 0)
    known.update(launched_at=timezone.now())
    # Until the roster is read again, its last word would bear out a launch with a switched role.
    if was_a_student and message.person.role in (Role.INSTRUCTOR, Role.ASSISTANT):
        read_roster_soon(link)


def remove_test_user(link: CourseLink, message: Message) -> None:
    """Take the LMS's pretend student out of the course, if it is there."""
    identity = link.platform.identities.filter(sub=message.person.sub, participants__link=link).first()
    if identity:
        take_part(link, identity, message)


def read_roster_soon(link: CourseLink) -> None:
    CourseLink.objects.filter(pk=link.pk).update(roster_due_at=timezone.now())
    enqueue("sync_with_lms", link.pk)


def enter(link: CourseLink, identity: Identity, message: Message, client: Platform | None = None) -> Membership:
    """Record a launch and return the person's membership. `client` is the registration, if not the link's platform."""
    take_part(link, identity, message)
    has_new_services = _learn_services(link, message, client)
    has_new_column = columns.note_launch(link, message, client)
    # Someone who launches is in the LMS's course, so it may now take the scores that it refused.
    has_resumed = deliveries.resume(link, identity)
    if has_new_services or has_new_column or has_resumed:
        enqueue("sync_with_lms", link.pk)
    member = link.course.memberships.filter(user=identity.user_id or 0, is_active=True).first()
    if member is None:
        raise LmsError(Cause.REMOVED)
    return member


def _learn_services(link: CourseLink, message: Message, client: Platform | None) -> bool:
    """Store what is new, and return whether anything was. What a launch leaves out is kept."""
    said: dict[str, object] = {"title": message.title or link.title, "is_concluded": False}
    if WRITE_SCORES in message.scopes:
        said["scopes"] = message.scopes
    else:
        # A launch from an ungraded place says nothing about the graded ones.
        said["scopes"] = link.scopes + [scope for scope in message.scopes if scope not in link.scopes]
    if client == link.client:
        said["roster_url"] = message.roster_url or link.roster_url
        said["columns_url"] = message.columns_url or link.columns_url
    elif message.roster_url or (message.columns_url and not link.roster_url):
        # Each registration has addresses of its own. Those of the latest launch are the surest to exist.
        said |= {"client": client, "roster_url": message.roster_url, "columns_url": message.columns_url}
    news = {name: value for name, value in said.items() if value != getattr(link, name)}
    for name, value in news.items():
        setattr(link, name, value)
    link.save(update_fields=list(news))
    return bool(news)
