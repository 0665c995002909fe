"""Keep a course's memberships in step with what the platform says.

Only a change on the platform is carried over, so what an instructor has changed by hand stays until then.

Launches and the roster may disagree for good: Moodle launches a non-editing teacher as an Instructor, and lists them as
a Learner. So the roster counts only when it differs from what it last said.

A launch alone never makes a student of the staff: after Moodle's "Switch role to Student" it is just like a student's.
"""

from django.utils import timezone

from courses.lms import deliveries, profiles
from courses.lms.messages import Person
from courses.models import Course, CourseLink, Identity, Membership, Participant, Role

_STAFF = Role.INSTRUCTOR, Role.ASSISTANT


def lock_course(link: CourseLink) -> None:
    """Lock the course until the transaction ends, as whatever else changes a course's people does."""
    Course.objects.select_for_update(no_key=True).get(pk=link.course_id)


def record(
    link: CourseLink, identity: Identity, person: Person, existing: Participant | None, *, from_roster: bool = False
) -> bool:
    """Store what a launch or the roster says of a person, and return whether a membership has changed.

    `existing` is their participant in this course, if they have one. The caller has locked the course.
    """
    is_new = existing is None
    participant = existing or Participant(link=link, identity=identity)
    participant.link = link
    participant.identity = identity
    earlier = profiles.as_person(participant)

    values = {}
    for name in "name", "email", "number", "surname":
        # What the platform does not share this time is kept.
        if value := getattr(person, name):
            values[name] = value
    if from_roster:
        values["role"] = _role_after_roster(participant, person.role)
        values["roster_role"] = person.role
    else:
        values["role"] = person.role
    has_rejoined = not is_new and values["role"] == Role.STUDENT and earlier.role != Role.STUDENT
    if has_rejoined:
        values["rejoined_at"] = timezone.now()
    if any(getattr(participant, name) != value for name, value in values.items()):
        vars(participant).update(values)
        participant.save()

    profiles.update(participant, earlier, is_new=is_new)
    if has_rejoined:
        deliveries.resend_after_rejoining(link, identity)
    is_confirmed_student = participant.role == participant.roster_role == Role.STUDENT
    if participant.role != earlier.role or (is_confirmed_student and participant.given_role != Role.STUDENT):
        had_left = not is_new and not earlier.role
        return update_membership(participant, reactivate=had_left)
    return False


def is_staff_as_student(link: CourseLink, identity: Identity, person: Person) -> bool:
    """Return whether a launch calls one of the staff a student, with no roster to confirm it."""
    if person.role != Role.STUDENT:
        return False
    participant = link.participants.filter(identity=identity).first()
    if participant and Role.STUDENT in (participant.roster_role, participant.given_role):
        return False
    if identity.user_id is None:
        return participant is not None and participant.role in _STAFF
    return link.course.memberships.filter(user=identity.user_id, role__in=_STAFF, is_active=True).exists()


def _role_after_roster(participant: Participant, listed_role: str) -> str:
    """Return the participant's role, now that the roster lists them with this one."""
    if participant.roster_role:
        has_roster_changed = listed_role != participant.roster_role
        return listed_role if has_roster_changed else participant.role
    has_launched_as_staff = participant.role in _STAFF
    return participant.role if has_launched_as_staff else listed_role


def update_membership(participant: Participant, *, reactivate: bool = False) -> bool:
    """Give the person's membership the participant's role, and return whether it was written.

    A course always keeps its last instructor. A removed member stays removed, unless `reactivate` is set.
    """
    course_id = participant.link.course_id
    user_id = participant.identity.user_id
    if user_id is None:
        return False
    members = Membership.objects.filter(course=course_id)
    member = members.filter(user=user_id).first()
    if member is None:
        if not participant.role:
            return False
        member = Membership(course_id=course_id, user_id=user_id)
    elif member.role != participant.given_role:
        # The role was changed by hand since it was last given from here.
        participant.is_assistant_by_hand = member.role == Role.ASSISTANT

    other_instructors = members.filter(role=Role.INSTRUCTOR, is_active=True).exclude(user=user_id)
    if member.is_instructor and member.is_active and not other_instructors.exists():
        return False
    is_student_by_launch_alone = participant.role == Role.STUDENT and participant.roster_role != Role.STUDENT
    if member.pk and member.is_staff and member.is_active and is_student_by_launch_alone:
        return False

    if participant.is_assistant_by_hand and participant.role == Role.INSTRUCTOR:
        member.role = Role.ASSISTANT
    elif participant.role:
        member.role = participant.role
    participant.given_role = member.role
    member.is_active = bool(participant.role) and (member.is_active or reactivate)
    member.number = member.number or participant.number
    member.surname = member.surname or participant.surname
    member.save()
    participant.save(update_fields=["given_role", "is_assistant_by_hand"])
    return True
