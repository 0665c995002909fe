"""Carry a person's name, surname, address and student ID over from the platform, whenever it shares or changes them.

A value is replaced only if it is missing or came from the platform, so what someone typed in Epura stays.
"""

from courses.lms.messages import LONGEST_TEXT, Person
from courses.models import Membership, Participant, User
from courses.models.lms import LMS_ACCOUNT


def display_name(person: Person) -> str:
    """Return the person's name, or the best placeholder where the platform shares none."""
    name = person.name or _local_part(person.email) or person.number or person.sub
    return name[:LONGEST_TEXT]


def _local_part(email: str) -> str:
    return email.partition("@")[0]


def as_person(participant: Participant) -> Person:
    """Return what the platform last said of the person in this course."""
    return Person(
        participant.identity.sub,
        participant.role,
        participant.name,
        participant.email,
        participant.number,
        participant.surname,
    )


def update(participant: Participant, earlier: Person, *, is_new: bool) -> None:
    """Bring the account and the membership up to date. `earlier` is what the platform had said in this course."""
    user = participant.identity.user
    if user is None:
        return
    latest = as_person(participant)
    # The address of any other account is what its owner signs in with.
    if user.username.startswith(LMS_ACCOUNT):
        outdated = _details_from_another_course(user, latest) if is_new else earlier
        _update_account(user, outdated, latest)
    if latest.number:
        _update_number(participant.link.course_id, user, earlier.number, latest.number)
    if latest.surname != earlier.surname:
        member = Membership.objects.filter(course=participant.link.course_id, user=user)
        member.filter(surname__in=["", earlier.surname]).update(surname=latest.surname)


def _details_from_another_course(user: User, latest: Person) -> Person:
    """Return the details to replace in an account that comes to a further course. They came from an earlier one."""
    return Person(
        sub=latest.sub,
        role="",
        name=user.name if latest.name else "",
        email=user.email if latest.email else "",
    )


def _update_account(user: User, earlier: Person, latest: Person) -> None:
    """Replace the account's name and address, where they are what the platform said earlier or a placeholder."""
    name = user.name
    placeholders = {earlier.sub[:LONGEST_TEXT], earlier.number, _local_part(earlier.email), _local_part(user.email)}
    if name == earlier.name or (latest.name and name in placeholders):
        name = latest.name
    elif name == display_name(earlier):
        name = display_name(latest)
    email = user.email
    if email in ("", earlier.email):
        email = latest.email
    if name != user.name or email != user.email:
        user.name = name
        user.email = email
        user.save(update_fields=["name", "email"])


def _update_number(course_id: int, user: User, earlier: str, latest: str) -> None:
    """Replace the member's student ID, unless it was typed in Epura or an active member has the new one."""
    members = Membership.objects.filter(course=course_id)
    member = members.filter(user=user, number__in=["", earlier]).exclude(number=latest).first()
    if member and not members.filter(number=latest, is_active=True).exists():
        member.number = latest
        member.save(update_fields=["number"])
