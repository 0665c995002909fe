"""Keep a course's memberships in step with what the platform says.

Only a change on the platform is carried over, so what an instructor has changed by hand stands until then.

Launches and the roster may disagree for good: Moodle launches a non-editing teacher as an Instructor, and lists them as
a Learner. So the roster counts only when it differs from its own last word.

A launch alone never makes a student of the staff: after Moodle's "Switch role to Student" it is just like a student's.
"""

from django.utils import timezone

from courses.lms import deliveries, profiles
from courses.lms.messages import Person
from courses.models import Course, CourseLink, Identity, Membership, Participant, Role

_STAFF = Role.INSTRUCTOR, Role.ASSISTANT


def lock(link: CourseLink) -> None:
    """As whatever else changes a course's people does, inside a transaction."""
    Course.objects.select_for_update(no_key=True).get(pk=link.course_id)


def record(
    link: CourseLink, identity: Identity, person: Person, known: Participant | None, *, from_roster: bool = False
) -> bool:
    """In a course that is locked. Returns whether a membership has changed."""
    participant = known or Participant(link=link, identity=identity)
    participant.link = link
    participant.identity = identity
    earlier = profiles.last_said(participant)
    said = {name: value for name in ("name", "email", "number", "surname") if (value := getattr(person, name))}
    said["role"] = person.role
    if from_roster:
        said |= {"role": _role_by_roster(participant, person.role), "roster_role": person.role}
    has_rejoined = known is not None and said["role"] == Role.STUDENT and earlier.role != Role.STUDENT
    if has_rejoined:
        said["rejoined_at"] = timezone.now()
    if any(getattr(participant, name) != value for name, value in said.items()):
        vars(participant).update(said)
        participant.save()
    profiles.update(participant, earlier, is_new=known is None)
    if has_rejoined:
        deliveries.restore(link, identity)
    is_confirmed_student = participant.role == participant.roster_role == Role.STUDENT
    if participant.role != earlier.role or (is_confirmed_student and participant.given_role != Role.STUDENT):
        return place(participant, brings_back=known is not None and not earlier.role)
    return False


def is_staff_as_student(link: CourseLink, identity: Identity, person: Person) -> bool:
    """Return whether a launch calls one of the staff a student, with no roster to bear it out."""
    if person.role != Role.STUDENT:
        return False
    participant = link.participants.filter(identity=identity).first()
    if participant and Role.STUDENT in (participant.roster_role, participant.given_role):
        return False
    if identity.user_id is None:
        return participant is not None and participant.role in _STAFF
    return link.course.memberships.filter(user=identity.user_id, role__in=_STAFF, is_active=True).exists()


def _role_by_roster(participant: Participant, listed: str) -> str:
    if participant.roster_role:
        return participant.role if listed == participant.roster_role else listed
    has_launched_as_staff = participant.role in _STAFF
    return participant.role if has_launched_as_staff else listed


def place(participant: Participant, *, brings_back: bool = False) -> bool:
    """Give the person their role. A course always keeps its last instructor."""
    course_id, user_id = participant.link.course_id, participant.identity.user_id
    if user_id is None:
        return False
    members = Membership.objects.filter(course=course_id)
    member = members.filter(user=user_id).first()
    if member is None:
        if not participant.role:
            return False
        member = Membership(course_id=course_id, user_id=user_id)
    elif member.role != participant.given_role:
        participant.is_assistant_by_hand = member.role == Role.ASSISTANT
    others = members.filter(role=Role.INSTRUCTOR, is_active=True).exclude(user=user_id)
    if member.is_instructor and member.is_active and not others.exists():
        return False
    is_student_by_launch_alone = participant.role == Role.STUDENT and participant.roster_role != Role.STUDENT
    if member.pk and member.is_staff and member.is_active and is_student_by_launch_alone:
        return False
    is_held_down = participant.is_assistant_by_hand and participant.role == Role.INSTRUCTOR
    member.role = participant.given_role = Role.ASSISTANT if is_held_down else participant.role or member.role
    member.is_active = bool(participant.role) and (member.is_active or brings_back)
    member.number = member.number or participant.number
    member.surname = member.surname or participant.surname
    member.save()
    participant.save(update_fields=["given_role", "is_assistant_by_hand"])
    return True
