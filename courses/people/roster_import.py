"""Plans what a roster would change in a course, and makes that change, all of it or none."""

import hashlib
import secrets
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from courses.models import Course, Membership, Role, User
from courses.names.surnames import is_part_of, surname_of
from courses.people.enrolment import is_unclaimed, students_changed
from courses.rosters import Student

_BATCH_SIZE = 500


class ImportStep(NamedTuple):
    """What importing one row would do.

    Attributes:
        student: The row's values.
        outcome: What happens to the person.
        notes: Sentences that say what changes, or why nothing does.
        member: The membership that the row matched.
        user: For someone who is added, the account that they have already. For a member, their account if its
            address is to change.
        surname: The surname that the file states, or "".
    """

    student: Student
    outcome: Literal["added", "changed", "same", "skipped"]
    notes: list[str]
    member: Membership | None = None
    user: User | None = None
    surname: str = ""


def _id_key(number: str) -> str:
    # An ID from Brightspace may be stored with its #.
    return number.casefold().lstrip("#0") or number


def plan_import(
    course: Course, students: Iterable[Student], surnames: Mapping[Student, str] | None = None
) -> list[ImportStep]:
    """Return one step for each student. A row is matched by its address, or else by its ID.

    An empty cell changes nothing. `surnames` has those that the file states.
    """
    students = list(students)
    members = list(course.memberships.select_related("user"))
    usernames = [User.username_for(student.email) for student in students if student.email]
    users = User.objects.in_bulk(usernames, field_name="username")
    members_by_user = {member.user_id: member for member in members}
    members_by_id = {_id_key(member.number): member for member in members if member.number}
    steps = []
    rows_by_member: dict[int, int] = {}
    for student in students:
        surname = surnames.get(student, "") if surnames else ""
        user = users.get(User.username_for(student.email))
        id_holder = members_by_id.get(_id_key(student.id))
        member = members_by_user.get(user.pk) if user else id_holder
        student = _keep_stored_values(student, member or user, id_holder)
        if not is_part_of(surname, student.name):
            surname = ""

        if id_holder and id_holder != member:
            note = _("This ID belongs to {name}.").format(name=id_holder.name)
            steps.append(ImportStep(student, "skipped", [note]))
        elif member and member.is_staff:
            steps.append(ImportStep(student, "skipped", [_("This person is on the course's staff.")]))
        elif member and member.pk in rows_by_member:
            note = _("The same person as in row {row}.").format(row=rows_by_member[member.pk])
            steps.append(ImportStep(student, "skipped", [note]))
        elif member:
            rows_by_member[member.pk] = student.row
            has_new_address = bool(student.email) and not user
            steps.append(_step_for_member(student, surname, member, has_new_address=has_new_address))
        else:
            notes = [_("Has an account already.")] if user else []
            steps.append(ImportStep(student, "added", notes, user=user, surname=surname))
    return steps


def _keep_stored_values(student: Student, person: Membership | User | None, id_holder: Membership | None) -> Student:
    """Return the student with the stored name and ID where the file's are poorer copies.

    The reader makes a missing name from the address, and a spreadsheet drops leading zeros.
    """
    if person and student.name.lower() == student.email.partition("@")[0]:
        student = student._replace(name=person.name)
    if id_holder and len(student.id) < len(id_holder.number.removeprefix("#")):
        student = student._replace(id=id_holder.number)
    return student


def _may_change_address(member: Membership) -> bool:
    return is_unclaimed(member.user) and member.user.memberships.count() == 1


def _step_for_member(student: Student, surname: str, member: Membership, *, has_new_address: bool) -> ImportStep:
    fields = [
        (_("Name"), member.name, student.name),
        (_("ID"), member.number, student.id),
        (_("Group"), member.group, student.group),
    ]
    if student.name == member.name:
        fields.append((_("Surname"), surname_of(member.name, member.surname), surname))
    changes_address = has_new_address and _may_change_address(member)
    if changes_address:
        fields.append((_("E-mail address"), member.user.email, student.email))
    notes = [f"{label}: {old or '—'} → {new}" for label, old, new in fields if new and new != old]
    if not member.is_active:
        notes.append(_("Back in the course."))
    outcome: Literal["changed", "same"] = "changed" if notes else "same"
    if has_new_address and not changes_address:
        notes.append(_("Keeps signing in as {address}.").format(address=member.user.email))
    user = member.user if changes_address else None
    return ImportStep(student, outcome, notes, member, user, surname)


def fingerprint(steps: Iterable[ImportStep]) -> str:
    """Return a hash of all that the preview shows of these steps."""
    shown_values = [(step.student, step.outcome, step.notes) for step in steps]
    return hashlib.sha256(repr(shown_values).encode()).hexdigest()


def import_students(
    course: Course, students: list[Student], previewed_fingerprint: str, surnames: Mapping[Student, str] | None = None
) -> list[ImportStep]:
    """Import the students and return the steps taken. Raise ValidationError if these are not the previewed ones."""
    course_changed = ValidationError(
        _("The course has changed since the preview, so nothing was imported. Look at it again.")
    )
    try:
        with transaction.atomic():
            Course.objects.select_for_update(no_key=True).get(pk=course.pk)
            steps = plan_import(course, students, surnames)
            if fingerprint(steps) != previewed_fingerprint:
                raise course_changed
            _add_members(course, [step for step in steps if step.outcome == "added"])
            changed_members = [_update_member(step) for step in steps if step.outcome == "changed"]
            students_changed(course, [member.user_id for member in changed_members])
    except IntegrityError:
        raise course_changed from None
    return steps


def _new_user(student: Student) -> User:
    """Return an unsaved account. Someone without an address gives one when they first use their link."""
    return User(
        username=User.username_for(student.email) or f"roster:{secrets.token_hex(12)}",
        email=student.email,
        name=student.name,
        password=make_password(None),
    )


def _add_members(course: Course, steps: list[ImportStep]) -> None:
    users = [step.user or _new_user(step.student) for step in steps]
    User.objects.bulk_create([user for user in users if user.pk is None], batch_size=_BATCH_SIZE)
    members = (
        Membership(
            course=course,
            user=user,
            role=Role.STUDENT,
            roster_name=step.student.name,
            surname=step.surname,
            number=step.student.id,
            group=step.student.group,
        )
        for user, step in zip(users, steps, strict=True)
    )
    Membership.objects.bulk_create(members, batch_size=_BATCH_SIZE)


def _update_member(step: ImportStep) -> Membership:
    member = step.member
    assert member is not None
    student = step.student
    member.is_active = True
    member.roster_name = student.name or member.roster_name
    member.number = student.id or member.number
    member.group = student.group or member.group
    member.surname = step.surname or member.surname
    member.save()
    if step.user:
        step.user.email = student.email
        step.user.username = User.username_for(student.email)
        step.user.save(update_fields=["email", "username"])
    return member
