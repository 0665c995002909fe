"""Whose account a launch opens. The platform and its `sub` decide that; an address only prompts a question."""

from collections.abc import Iterable

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from courses.lms import participants, profiles
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Person
from courses.models import CourseLink, Identity, Membership, Participant, Platform, Role, User
from courses.models.lms import LMS_ACCOUNT, new_secret
from courses.names.sorting import sorted_by_surname
from courses.people.enrolment import is_unclaimed, may_reset_password, students_changed


def username_for(email: str) -> str:
    return User.normalize_username(email).lower()


def namesake(person: Person) -> User | None:
    return User.objects.filter(username=username_for(person.email)).first() if person.email else None


def outsiders(link: CourseLink) -> QuerySet[Membership]:
    """The course's people whom the platform does not know."""
    members = Membership.objects.filter(course=link.course_id, is_active=True).select_related("user")
    return members.exclude(user__identities__platform=link.platform_id)


def is_settled(identity: Identity) -> bool:
    """An account that a roster sync made is only a stand-in until its first launch."""
    user = identity.user
    return user is not None and not (user.username.startswith(LMS_ACCOUNT) and user.last_login is None)


def may_have_an_account(identity: Identity, person: Person, link: CourseLink | None, visitor: User | None) -> bool:
    """`visitor` is whoever the browser is signed in as."""
    if link is None or namesake(person) or outsiders(link).filter(role=person.role).exists():
        return True
    return bool(visitor and visitor.has_usable_password() and not _is_known(visitor, identity.platform))


def _is_known(user: User, platform: Platform) -> bool:
    return user.identities.filter(platform=platform).exists()


def new_account(person: Person) -> User:
    """It does not hold its address, whose true owner could otherwise move into an account that another can open."""
    name = profiles.display_name(person)
    username = f"{LMS_ACCOUNT}{new_secret().lower()}"
    return User.objects.create(username=username, email=person.email, name=name, password=make_password(None))


@transaction.atomic
def own_account(identity: Identity, person: Person) -> User:
    identity = _locked(identity)
    if identity.user is None:
        _give(identity, user := new_account(person))
        return user
    return identity.user


def attach(identity: Identity, user: User) -> None:
    """To an account whose password the person has just given."""
    try:
        with transaction.atomic():
            identity = _locked(identity)
            if identity.user == user:
                return
            if is_settled(identity):
                raise LmsError(Cause.SPENT)
            Membership.objects.filter(user=identity.user_id or 0).update(is_active=False)
            _give(identity, user)
    except IntegrityError:
        raise LmsError(Cause.ACCOUNT_TAKEN) from None


def _locked(identity: Identity) -> Identity:
    """Courses first, in the order that a roster sync takes."""
    for link in CourseLink.objects.filter(participants__identity=identity).order_by("course"):
        participants.lock(link)
    return Identity.objects.select_for_update(no_key=True).get(pk=identity.pk)


def _give(identity: Identity, user: User) -> None:
    identity.user = user
    identity.save()
    for participant in identity.participants.select_related("link__course"):
        if participants.place(participant):
            students_changed(participant.link.course)


def waiting(link: CourseLink) -> list[tuple[Participant, Membership | None]]:
    """Those with no account yet, each with the never used account from an imported roster that looks like theirs."""
    listed = [each for each in outsiders(link).filter(role=Role.STUDENT) if is_unclaimed(each.user)]
    by_address = {each.user.username: each for each in listed}
    by_number = {each.number: each for each in listed if each.number}
    people = link.participants.filter(identity__user=None).exclude(role="").select_related("identity")
    return [
        (each, by_address.get(username_for(each.email)) or by_number.get(each.number))
        if each.role == Role.STUDENT
        else (each, None)
        for each in sorted_by_surname(people.order_by("pk"), lambda person: (person.name, person.surname))
    ]


@transaction.atomic
def vouch(link: CourseLink, pairs: Iterable[str], instructor: User) -> int:
    """The instructor's word, for accounts that they could hand out a link to anyway. A pair is `participant:member`."""
    participants.lock(link)
    chosen, taken = set(pairs), set[int]()
    for participant, member in waiting(link):
        if not member or f"{participant.pk}:{member.pk}" not in chosen or member.pk in taken:
            continue
        identity = Identity.objects.select_for_update(no_key=True).get(pk=participant.identity_id)
        if identity.user_id is None and may_reset_password(instructor, member.user):
            # Its personal link and its address must no longer lead in.
            closed = {"username": f"{LMS_ACCOUNT}{new_secret().lower()}", "password": make_password(None)}
            if User.objects.filter(pk=member.user_id, password=member.user.password).update(**closed):
                _keep_imported_name(member, participant)
                _give(identity, member.user)
                taken.add(member.pk)
    return len(taken)


def _keep_imported_name(member: Membership, participant: Participant) -> None:
    """The account's name may follow the LMS from now on, and this course keeps the one that its instructor gave."""
    if participant.name and member.name != participant.name:
        member.roster_name = member.name
        member.save(update_fields=["roster_name"])
