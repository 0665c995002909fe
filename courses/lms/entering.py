"""Take a checked launch to its course: link the course, enrol the person, and note what the platform offers."""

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
    """Return the link of the LMS's course from which the launch comes, or None if that is not linked yet."""
    links = platform.main.links.filter(deployment_id=message.deployment_id, context_id=message.context_id)
    return links.select_related("course").first()


def linkable_courses(user: User) -> QuerySet[Course]:
    """Return the courses that the user teaches and that have no link yet, the newest first."""
    return Course.objects.filter(
        memberships__user=user, memberships__role=Role.INSTRUCTOR, memberships__is_active=True, lms_link=None
    ).order_by("-created_at")


def link_course(platform: Platform, message: Message, course: Course, instructor: User) -> None:
    """Link the course to the LMS's course from which the launch comes. A course that has not been saved is created."""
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
def record_participant(link: CourseLink, identity: Identity, message: Message) -> None:
    """Store what a launch says of the person, and bring their membership up to date.

    Someone who has no account yet is only listed, for the instructor to see.
    """
    participants.lock_course(link)
    participant_query = link.participants.filter(identity=identity)
    participant = participant_query.first()
    was_a_student = participant is not None and participant.role == Role.STUDENT
    has_changed = participants.record(link, identity, message.person, participant)
    if has_changed:
        for assignment in link.course.assignments.filter(published_at__isnull=False):
            enqueue("generate_variants", assignment.pk, identity.user_id or 0)
    participant_query.update(launched_at=timezone.now())
    # Until the roster is read again, the role that it last gave would confirm a launch with a switched role.
    if was_a_student and message.person.role in (Role.INSTRUCTOR, Role.ASSISTANT):
        read_roster_soon(link)


def remove_test_user(link: CourseLink, message: Message) -> None:
    """Take the LMS's pretend student out of the course, if it is there."""
    identity = link.platform.identities.filter(sub=message.person.sub, participants__link=link).first()
    if identity:
        record_participant(link, identity, message)


def read_roster_soon(link: CourseLink) -> None:
    CourseLink.objects.filter(pk=link.pk).update(roster_due_at=timezone.now())
    enqueue("sync_with_lms", link.pk)


def enter(link: CourseLink, identity: Identity, message: Message, client: Platform | None = None) -> Membership:
    """Record a launch and return the person's membership. `client` is the registration, if not the link's platform."""
    record_participant(link, identity, message)
    has_new_services = _store_services(link, message, client)
    has_new_column = columns.note_launch(link, message, client)
    # Someone who launches is in the LMS's course, so it may now take the scores that it refused.
    has_scores_to_retry = deliveries.retry_stopped(link, identity)
    if has_new_services or has_new_column or has_scores_to_retry:
        enqueue("sync_with_lms", link.pk)
    member = link.course.memberships.filter(user=identity.user_id or 0, is_active=True).first()
    if member is None:
        raise LmsError(Cause.REMOVED)
    return member


def _store_services(link: CourseLink, message: Message, client: Platform | None) -> bool:
    """Store what the launch says of the course and its services, and return whether any of it is new.

    What a launch leaves out is kept.
    """
    values: dict[str, object] = {"title": message.title or link.title, "is_concluded": False}
    if WRITE_SCORES in message.scopes:
        values["scopes"] = message.scopes
    else:
        # A launch from an ungraded place says nothing about the graded ones.
        values["scopes"] = link.scopes + [scope for scope in message.scopes if scope not in link.scopes]
    if client == link.client:
        values["roster_url"] = message.roster_url or link.roster_url
        values["columns_url"] = message.columns_url or link.columns_url
    elif message.roster_url or (message.columns_url and not link.roster_url):
        # Each registration has addresses of its own. Those of the latest launch are the surest to exist.
        values["client"] = client
        values["roster_url"] = message.roster_url
        values["columns_url"] = message.columns_url
    changes = {name: value for name, value in values.items() if value != getattr(link, name)}
    for name, value in changes.items():
        setattr(link, name, value)
    link.save(update_fields=list(changes))
    return bool(changes)
