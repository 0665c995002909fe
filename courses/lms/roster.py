"""Names and Role Provisioning Services: the platform's list of who is in a course."""

from datetime import datetime, timedelta

from django.utils import timezone

from courses.lms import accounts, leases, participants, services
from courses.lms.addresses import with_query
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Person, identifier, listed, read_person, section, text
from courses.lms.vocabulary import READ_ROSTER
from courses.models import CourseLink, Identity, Role
from courses.people.enrolment import students_changed

PAGE_SIZE = 200
EVERY, AFTER_A_FAILURE = timedelta(hours=6), timedelta(minutes=30)
_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


def is_due(link: CourseLink) -> bool:
    return bool(link.roster_url) and (link.roster_is_asked_for or link.roster_due_at <= timezone.now())


def sync(link: CourseLink) -> None:
    """Nothing changes unless every page was read. A failure is only recorded, so that it holds up no scores."""
    own, started = CourseLink.objects.filter(pk=link.pk), timezone.now()
    own.update(roster_is_asked_for=False, roster_due_at=started + AFTER_A_FAILURE)
    try:
        people = _read(link)
        with leases.holding(link):
            trouble = _apply(link, people, started)
            own.update(roster_read_at=started, roster_due_at=started + EVERY, roster_trouble=trouble)
    except LmsError as error:
        own.update(roster_trouble=error.stored())
    link.refresh_from_db(fields=["roster_is_asked_for", "roster_due_at"])


def _read(link: CourseLink) -> dict[str, Person]:
    """Those who are active and have a role here."""
    people = {}
    for page in services.pages(link, READ_ROSTER, with_query(link.roster_url, limit=PAGE_SIZE), _MEDIA_TYPE):
        fields = page.fields()
        if str(section(fields, "context").get("id", link.context_id)) != link.context_id:
            raise LmsError(Cause.MALFORMED, "context")
        members = fields.get("members")
        if not isinstance(members, list) or not all(isinstance(each, dict) for each in members):
            raise LmsError(Cause.MALFORMED, "members")
        for member in members:
            number = text(member, "lis_person_sourcedid", 100)
            person = read_person(member, identifier(member, "user_id"), listed(member, "roles"), number)
            if person.role and (member.get("status") or "Active") == "Active":
                people[person.sub] = person
    return people


def _apply(link: CourseLink, people: dict[str, Person], started: datetime) -> dict[str, str]:
    """Apply the roster, and return the trouble if part of it waits for the instructor.

    An LMS may empty a course when its term ends, and Moodle's "Reset course" fills the same one with the next class.
    """
    participants.lock(link)
    known = {each.identity.sub: each for each in link.participants.select_related("identity__user")}
    # A launch that came while the pages were being read is the newer word.
    fresh = {sub for sub, each in known.items() if each.launched_at and each.launched_at > started}
    students = {sub for sub, each in known.items() if each.role == Role.STUDENT}
    # An administrator of the LMS launches as an instructor without ever being listed.
    expected = students | {sub for sub, each in known.items() if each.roster_role}
    trouble = {}
    if link.roster_is_asked_for or 2 * len(students - people.keys() - fresh) <= len(students):
        people = people | {sub: Person(sub, "") for sub in sorted(expected - people.keys())}
    else:
        new_students = {sub for sub, person in people.items() if person.role == Role.STUDENT and sub not in expected}
        people = {sub: person for sub, person in people.items() if sub not in new_students}
        trouble = LmsError(Cause.NEW_CLASS if new_students else Cause.MANY_LEAVE).stored()
    numbers = set(accounts.outsiders(link).exclude(number="").values_list("number", flat=True))
    has_changed = False
    for sub, person in people.items():
        if sub not in fresh:
            identity = known[sub].identity if sub in known else _newcomer(link, person, numbers)
            has_changed |= participants.record(link, identity, person, known.get(sub), from_roster=True)
    if has_changed:
        students_changed(link.course)
    return trouble


def _newcomer(link: CourseLink, person: Person, numbers: set[str]) -> Identity:
    """Someone who may have an account already waits for their first launch, at which they are asked."""
    identities = Identity.objects.select_for_update(no_key=True)
    identity, is_new = identities.get_or_create(platform=link.platform, sub=person.sub)
    if is_new and person.number not in numbers and not accounts.namesake(person):
        identity.user = accounts.new_account(person)
        identity.save()
    return identity
