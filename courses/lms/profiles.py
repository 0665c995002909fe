"""Carry a person's name, address and student ID over from the platform, whenever it shares or changes them.

A value is replaced only if it is missing or came from the platform, so what someone typed in Epura stays.
"""

from courses.lms.messages import Person
from courses.models import Membership, Participant, User
from courses.models.lms import LMS_ACCOUNT


def display_name(person: Person) -> str:
    """Return the person's name, or the best stand-in where the platform shares none."""
    name = person.name or person.email.partition("@")[0] or person.number or person.sub
    return name[:200]


def update(participant: Participant, earlier: Person) -> None:
    """Bring the account and the membership up to date. `earlier` is what the platform had said before."""
    user = participant.identity.user
    if user is None:
        return
    latest = Person(earlier.sub, participant.role, participant.name, participant.email, participant.number)
    # The address of any other account is what its owner signs in with.
    if user.username.startswith(LMS_ACCOUNT):
        _update_account(user, earlier, latest)
    if latest.number:
        _update_number(participant.link.course_id, user, earlier.number, latest.number)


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
