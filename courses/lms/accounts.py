"""Decide whose account a launch opens.

The platform and its `sub`, its ID for the person, decide that. An e-mail address only prompts a question.
"""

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


def _new_lms_username() -> str:
    return f"{LMS_ACCOUNT}{new_secret().lower()}"


def account_with_same_email(person: Person) -> User | None:
    """Return the account that signs in with the person's e-mail address, if there is one."""
    if not person.email:
        return None
    return User.objects.filter(username=User.username_for(person.email)).first()


def unlinked_members(link: CourseLink) -> QuerySet[Membership]:
    """Return the course's active members whom the platform does not know."""
    members = Membership.objects.filter(course=link.course_id, is_active=True).select_related("user")
    return members.exclude(user__identities__platform=link.platform_id)


def has_confirmed_account(identity: Identity) -> bool:
    """Return whether it is settled which account is this person's.

    An account that a roster sync made is only a placeholder until its first launch.
    """
    user = identity.user
    if user is None:
        return False
    is_placeholder = user.username.startswith(LMS_ACCOUNT) and user.last_login is None
    return not is_placeholder


def may_have_an_account(identity: Identity, person: Person, link: CourseLink | None, visitor: User | None) -> bool:
    """Return whether there is a reason to ask a newcomer if they have an account already.

    `visitor` is whoever the browser is signed in as.
    """
    if link is None or account_with_same_email(person):
        return True
    if unlinked_members(link).filter(role=person.role).exists():
        return True
    return visitor is not None and visitor.has_usable_password() and not _is_known(visitor, identity.platform)


def _is_known(user: User, platform: Platform) -> bool:
    return user.identities.filter(platform=platform).exists()


def create_account(person: Person) -> User:
    """Create an account that only a launch opens.

    Its username is not its e-mail address, whose true owner could otherwise move into an account that another can open.
    """
    name = profiles.display_name(person)
    username = _new_lms_username()
    return User.objects.create(username=username, email=person.email, name=name, password=make_password(None))


@transaction.atomic
def get_or_create_account(identity: Identity, person: Person) -> User:
    identity = _lock_identity(identity)
    if identity.user is not None:
        return identity.user
    user = create_account(person)
    _assign_account(identity, user)
    return user


def attach(identity: Identity, user: User) -> None:
    """Attach the identity to an account whose password the person has just given.

    If it had a placeholder account, that leaves its courses.
    """
    try:
        with transaction.atomic():
            identity = _lock_identity(identity)
            if identity.user == user:
                return
            if has_confirmed_account(identity):
                raise LmsError(Cause.SPENT)
            Membership.objects.filter(user=identity.user_id or 0).update(is_active=False)
            _assign_account(identity, user)
    except IntegrityError:
        raise LmsError(Cause.ACCOUNT_TAKEN) from None


def _lock_identity(identity: Identity) -> Identity:
    """Lock the identity and return it as it is now. Its courses are locked first, in the order of a roster sync."""
    for link in CourseLink.objects.filter(participants__identity=identity).order_by("course"):
        participants.lock_course(link)
    return Identity.objects.select_for_update(no_key=True).get(pk=identity.pk)


def _assign_account(identity: Identity, user: User) -> None:
    """Give the identity this account, and enrol the account wherever the platform lists the person."""
    identity.user = user
    identity.save()
    for participant in identity.participants.select_related("link__course"):
        if participants.update_membership(participant):
            students_changed(participant.link.course)


def participants_without_account(link: CourseLink) -> list[tuple[Participant, Membership | None]]:
    """Return those who have no account yet, each with the member who seems to be the same person, or None.

    Such a member is a student from an imported roster, with the same address or student ID, who has never signed in.
    """
    unclaimed = [member for member in unlinked_members(link).filter(role=Role.STUDENT) if is_unclaimed(member.user)]
    by_username = {member.user.username: member for member in unclaimed}
    by_number = {member.number: member for member in unclaimed if member.number}
    people = link.participants.filter(identity__user=None).exclude(role="").select_related("identity")
    pairs = []
    for participant in sorted_by_surname(people.order_by("pk"), lambda person: (person.name, person.surname)):
        match = None
        if participant.role == Role.STUDENT:
            match = by_username.get(User.username_for(participant.email)) or by_number.get(participant.number)
        pairs.append((participant, match))
    return pairs


@transaction.atomic
def vouch(link: CourseLink, pairs: Iterable[str], instructor: User) -> int:
    """Link the participants and members whom the instructor says are the same people, and return how many were linked.

    A pair is written `participant:member`, by primary keys. The instructor's word is taken only for accounts to which
    they could hand out a personal link anyway.
    """
    participants.lock_course(link)
    chosen_pairs = set(pairs)
    linked_member_ids: set[int] = set()
    for participant, member in participants_without_account(link):
        if not member or f"{participant.pk}:{member.pk}" not in chosen_pairs or member.pk in linked_member_ids:
            continue
        identity = Identity.objects.select_for_update(no_key=True).get(pk=participant.identity_id)
        if identity.user_id is not None or not may_reset_password(instructor, member.user):
            continue
        # Its personal link and its address must no longer lead in.
        unchanged_user = User.objects.filter(pk=member.user_id, password=member.user.password)
        if unchanged_user.update(username=_new_lms_username(), password=make_password(None)):
            _keep_imported_name(member, participant)
            _assign_account(identity, member.user)
            linked_member_ids.add(member.pk)
    return len(linked_member_ids)


def _keep_imported_name(member: Membership, participant: Participant) -> None:
    """Keep in this course the name that its instructor gave, since the account's may follow the LMS from now on."""
    if participant.name and member.name != participant.name:
        member.roster_name = member.name
        member.save(update_fields=["roster_name"])
