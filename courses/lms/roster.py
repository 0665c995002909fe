"""Read and apply the platform's list of who is in a course, by LTI's Names and Role Provisioning Services."""

from datetime import datetime, timedelta

from django.utils import timezone

from courses.lms import accounts, leases, participants, services
from courses.lms.addresses import with_query
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import (
    LONGEST_STUDENT_ID,
    Person,
    read_identifier,
    read_list,
    read_object,
    read_person,
    read_text,
)
from courses.lms.vocabulary import READ_ROSTER
from courses.models import CourseLink, Identity, Role
from courses.people.enrolment import students_changed

_PAGE_SIZE = 200
_WAIT_AFTER_SUCCESS = timedelta(hours=6)
_WAIT_AFTER_FAILURE = timedelta(minutes=30)
_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


def is_due(link: CourseLink) -> bool:
    """Return whether the roster should be read now."""
    return bool(link.roster_url) and (link.roster_is_asked_for or link.roster_due_at <= timezone.now())


def sync(link: CourseLink) -> None:
    """Read the roster and apply it.

    Nothing changes unless every page was read. A failure is only recorded, so that it holds up no scores.
    """
    link_query = CourseLink.objects.filter(pk=link.pk)
    started = timezone.now()
    link_query.update(roster_is_asked_for=False, roster_due_at=started + _WAIT_AFTER_FAILURE)
    try:
        people = _read(link)
        with leases.holding(link):
            trouble = _apply(link, people, started)
            due_at = started + _WAIT_AFTER_SUCCESS
            link_query.update(roster_read_at=started, roster_due_at=due_at, roster_trouble=trouble)
    except LmsError as error:
        link_query.update(roster_trouble=error.as_trouble())
    link.refresh_from_db(fields=["roster_is_asked_for", "roster_due_at"])


def _read(link: CourseLink) -> dict[str, Person]:
    """Return those on the roster who are active and have a role in Epura, by the platform's ID for them."""
    people = {}
    url = with_query(link.roster_url, limit=_PAGE_SIZE)
    for page in services.fetch_pages(link, READ_ROSTER, url, _MEDIA_TYPE):
        fields = page.fields()
        context_id = read_object(fields, "context").get("id", link.context_id)
        if str(context_id) != link.context_id:
            raise LmsError(Cause.MALFORMED, "context")
        members = fields.get("members")
        if not isinstance(members, list) or not all(isinstance(member, dict) for member in members):
            raise LmsError(Cause.MALFORMED, "members")
        for member in members:
            number = read_text(member, "lis_person_sourcedid", LONGEST_STUDENT_ID)
            person = read_person(member, read_identifier(member, "user_id"), read_list(member, "roles"), number)
            status = member.get("status") or "Active"
            if person.role and status == "Active":
                people[person.sub] = person
    return people


def _apply(link: CourseLink, people: dict[str, Person], started: datetime) -> dict[str, str]:
    """Apply the roster, and return the trouble if part of it waits for the instructor.

    An LMS may empty a course when its semester ends, and Moodle's "Reset course" fills the same one with the next
    class. So if most students would leave, nobody leaves and no student joins until the instructor asks for a sync.
    """
    participants.lock_course(link)
    stored = {
        participant.identity.sub: participant for participant in link.participants.select_related("identity__user")
    }
    # A launch that came while the pages were being read is newer than they are.
    just_launched = {
        sub for sub, participant in stored.items() if participant.launched_at and participant.launched_at > started
    }
    students = {sub for sub, participant in stored.items() if participant.role == Role.STUDENT}
    # An administrator of the LMS launches as an instructor without ever being listed.
    expected = students | {sub for sub, participant in stored.items() if participant.roster_role}

    leaving_students = students - people.keys() - just_launched
    most_would_leave = 2 * len(leaving_students) > len(students)
    if most_would_leave and not link.roster_is_asked_for:
        new_students = {sub for sub, person in people.items() if person.role == Role.STUDENT and sub not in expected}
        people = {sub: person for sub, person in people.items() if sub not in new_students}
        cause = Cause.NEW_CLASS if new_students else Cause.MANY_LEAVE
        trouble = LmsError(cause).as_trouble()
    else:
        leavers = {sub: Person(sub, role="") for sub in sorted(expected - people.keys())}
        people = people | leavers
        trouble = {}

    unlinked_numbers = set(accounts.unlinked_members(link).exclude(number="").values_list("number", flat=True))
    has_changed = False
    for sub, person in people.items():
        if sub in just_launched:
            continue
        participant = stored.get(sub)
        identity = participant.identity if participant else _get_or_create_identity(link, person, unlinked_numbers)
        if participants.record(link, identity, person, participant, from_roster=True):
            has_changed = True
    if has_changed:
        students_changed(link.course)
    return trouble


def _get_or_create_identity(link: CourseLink, person: Person, unlinked_numbers: set[str]) -> Identity:
    """Return the identity of a newcomer to the course. A new identity gets a new account.

    But someone who may have an account already, by their student ID or address, gets none. They are asked at their
    first launch.
    """
    identities = Identity.objects.select_for_update(no_key=True)
    identity, is_new = identities.get_or_create(platform=link.platform, sub=person.sub)
    if is_new and person.number not in unlinked_numbers and not accounts.account_with_same_email(person):
        identity.user = accounts.create_account(person)
        identity.save()
    return identity
