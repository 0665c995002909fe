"""Carry a person's name, surname, address and student ID over from the platform, whenever it shares or changes them.

A value is replaced only if it is missing or came from the platform, so what someone typed in Epura stays.
"""

from courses.lms.messages import Person
from courses.models import Membership, Participant, User
from courses.models.lms import LMS_ACCOUNT


def display_name(person: Person) -> str:
    """Return the person's name, or the best stand-in where the platform shares none."""
    name = person.name or person.email.partition("@")[0] or person.number or person.sub
    return name[:200]


def last_said(participant: Participant) -> Person:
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
    latest = last_said(participant)
    # The address of any other account is what its owner signs in with.
    if user.username.startswith(LMS_ACCOUNT):
        _update_account(user, _on_arrival(user, latest) if is_new else earlier, latest)
    if latest.number:
        _update_number(participant.link.course_id, user, earlier.number, latest.number)
    if latest.surname != earlier.surname:
        member = Membership.objects.filter(course=participant.link.course_id, user=user)
        member.filter(surname__in=["", earlier.surname]).update(surname=latest.surname)


def _on_arrival(user: User, latest: Person) -> Person:
    """Return the details to replace in an account that comes to a further course. They came from an earlier one."""
    return Person(latest.sub, "", user.name if latest.name else "", user.email if latest.email else "")


def _update_account(user: User, earlier: Person, latest: Person) -> None:
    name = user.name
    stand_ins = {earlier.sub[:200], earlier.number, earlier.email.partition("@")[0], user.email.partition("@")[0]}
    if name == earlier.name or (latest.name and name in stand_ins):
        name = latest.name
    elif name == display_name(earlier):
        name = display_name(latest)
    email = user.email
    if email in ("", earlier.email):
        email = latest.email
    if (name, email) != (user.name, user.email):
        user.name = name
        user.email = email
        user.save(update_fields=["name", "email"])


def _update_number(course_id: int, user: User, earlier: str, latest: str) -> None:
    members = Membership.objects.filter(course=course_id)
    member = members.filter(user=user, number__in=["", earlier]).exclude(number=latest).first()
    if member and not members.filter(number=latest, is_active=True).exists():
        member.number = latest
        member.save(update_fields=["number"])
