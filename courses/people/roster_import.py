"""What a roster would change in a course, and making that change, all of it or none."""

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


class ImportStep(NamedTuple):
    """`notes` say what changes, or why nothing does."""

    student: Student
    outcome: Literal["added", "changed", "same", "skipped"]
    notes: list[str]
    member: Membership | None = None
    user: User | None = None
    surname: str = ""


def _username(email: str) -> str:
    return User.normalize_username(email).lower()


def _key(number: str) -> str:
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
    usernames = [_username(student.email) for student in students if student.email]
    users = User.objects.in_bulk(usernames, field_name="username")
    by_user = {member.user_id: member for member in members}
    by_number = {_key(member.number): member for member in members if member.number}
    steps = []
    matched_rows: dict[int, int] = {}
    for student in students:
        surname = surnames.get(student, "") if surnames else ""
        user = users.get(_username(student.email))
        holder = by_number.get(_key(student.id))
        member = by_user.get(user.pk) if user else holder
        # The reader makes a missing name from the address, and a spreadsheet drops leading zeros.
        if (known := member or user) and student.name.lower() == student.email.partition("@")[0]:
            student = student._replace(name=known.name)
        if holder and len(student.id) < len(holder.number.removeprefix("#")):
            student = student._replace(id=holder.number)
        if not is_part_of(surname, student.name):
            surname = ""
        if holder and holder != member:
            steps.append(ImportStep(student, "skipped", [_("This ID belongs to {name}.").format(name=holder.name)]))
        elif member and member.is_staff:
            steps.append(ImportStep(student, "skipped", [_("This person is on the course's staff.")]))
        elif member and member.pk in matched_rows:
            note = _("The same person as in row {row}.").format(row=matched_rows[member.pk])
            steps.append(ImportStep(student, "skipped", [note]))
        elif member:
            matched_rows[member.pk] = student.row
            steps.append(_of_a_member(student, surname, member, has_new_address=bool(student.email) and not user))
        else:
            notes = [_("Has an account already.")] if user else []
            steps.append(ImportStep(student, "added", notes, user=user, surname=surname))
    return steps


def _may_readdress(member: Membership) -> bool:
    return is_unclaimed(member.user) and member.user.memberships.count() == 1


def _of_a_member(student: Student, surname: str, member: Membership, *, has_new_address: bool) -> ImportStep:
    fields = [
        (_("Name"), member.name, student.name),
        (_("ID"), member.number, student.id),
        (_("Group"), member.group, student.group),
    ]
    if student.name == member.name:
        fields.append((_("Surname"), surname_of(member.name, member.surname), surname))
    readdresses = has_new_address and _may_readdress(member)
    fields += [(_("E-mail address"), member.user.email, student.email)] if readdresses else []
    notes = [f"{label}: {old or '—'} → {new}" for label, old, new in fields if new and new != old]
    notes += [] if member.is_active else [_("Back in the course.")]
    outcome: Literal["changed", "same"] = "changed" if notes else "same"
    if has_new_address and not readdresses:
        notes.append(_("Keeps signing in as {address}.").format(address=member.user.email))
    return ImportStep(student, outcome, notes, member, member.user if readdresses else None, surname)


def fingerprint(steps: Iterable[ImportStep]) -> str:
    return hashlib.sha256(repr([(each.student, each.outcome, each.notes) for each in steps]).encode()).hexdigest()


def import_students(
    course: Course, students: list[Student], previewed: str, surnames: Mapping[Student, str] | None = None
) -> list[ImportStep]:
    changed = ValidationError(_("The course has changed since the preview, so nothing was imported. Look at it again."))
    try:
        with transaction.atomic():
            Course.objects.select_for_update(no_key=True).get(pk=course.pk)
            if fingerprint(steps := plan_import(course, students, surnames)) != previewed:
                raise changed
            _add(course, [each for each in steps if each.outcome == "added"])
            members = [_change(each) for each in steps if each.outcome == "changed"]
            students_changed(course, [each.user_id for each in members])
    except IntegrityError:
        raise changed from None
    return steps


def _add(course: Course, steps: list[ImportStep]) -> None:
    """Someone without an address gives one when they first use their link."""
    users = [
        each.user
        or User(
            username=_username(each.student.email) or f"roster:{secrets.token_hex(12)}",
            email=each.student.email,
            name=each.student.name,
            password=make_password(None),
        )
        for each in steps
    ]
    User.objects.bulk_create([each for each in users if each.pk is None], batch_size=500)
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
    Membership.objects.bulk_create(members, batch_size=500)


def _change(step: ImportStep) -> Membership:
    member, student = step.member, step.student
    assert member is not None
    member.roster_name, member.is_active = student.name or member.roster_name, True
    member.number, member.group = student.id or member.number, student.group or member.group
    member.surname = step.surname or member.surname
    member.save()
    if step.user:
        step.user.email, step.user.username = student.email, _username(student.email)
        step.user.save(update_fields=["email", "username"])
    return member
