"""Create a sample course to look around in."""

from datetime import timedelta
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone
from django.utils.crypto import get_random_string
from django.utils.translation import gettext as _

from courses.assignments.publishing import save_assignment
from courses.demo.past_work import add_past_work
from courses.infra.queue import enqueue
from courses.models import Assignment, Course, Role, User
from courses.people.enrolment import create_course
from courses.problems.bank import current_bank

_STUDENTS = 12
# The other students have work, but no password.
_STUDENTS_WITH_PASSWORDS = 3
_GROUPS = ("A", "B")
_PASSWORD_LENGTH = 14
# It has no characters that look alike, such as l and 1.
_PASSWORD_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"


class Login(NamedTuple):
    """What a visitor needs to sign in to one sample account."""

    role: Role
    email: str
    password: str


@transaction.atomic
def set_up_demo() -> list[Login]:
    """Create the sample course and its accounts, and return the logins.

    Run again, it keeps the course and its work, and gives the sample accounts new passwords.
    """
    instructor, login = _set_up_account("instructor@example.org", _("Demo Instructor"), Role.INSTRUCTOR)
    logins = [login]
    taught_courses = Course.objects.filter(memberships__user=instructor, memberships__role=Role.INSTRUCTOR)
    course = taught_courses.order_by("pk").first()
    is_new = course is None
    if course is None:
        course = Course(title=_("Structural mechanics (demo)"))
        create_course(course, instructor)
    for number in range(1, _STUDENTS + 1):
        email = f"student{number}@example.org"
        name = _("Demo Student {number:02}").format(number=number)
        if number <= _STUDENTS_WITH_PASSWORDS:
            student, login = _set_up_account(email, name, Role.STUDENT)
            logins.append(login)
        else:
            student = _get_or_create_user(email, name)
        defaults = {"role": Role.STUDENT, "number": str(1000 + number), "group": _GROUPS[number % len(_GROUPS)]}
        course.memberships.get_or_create(user=student, defaults=defaults)
    if is_new:
        _add_assignments(course)
    return logins


def _get_or_create_user(email: str, name: str) -> User:
    return User.objects.filter(username=email).first() or User.objects.create_user(email, name, None)


def _set_up_account(email: str, name: str, role: Role) -> tuple[User, Login]:
    """Find or create an account, and give it a new password."""
    password = get_random_string(_PASSWORD_LENGTH, _PASSWORD_ALPHABET)
    user = _get_or_create_user(email, name)
    user.can_create_courses = role == Role.INSTRUCTOR
    user.set_password(password)
    user.save()
    return user, Login(role, email, password)


def _add_assignments(course: Course) -> None:
    """Publish two open homework sets, an exam, a practice set, and two closed sets with students' work."""
    bank = {revision.problem.bank_name: revision for revision in current_bank()}
    tonight = timezone.now().replace(hour=23, minute=59, second=0, microsecond=0)

    def add_set(title: str, bank_names: list[str], due_in_days: int | None, **fields: object) -> Assignment:
        deadline = None if due_in_days is None else tonight + timedelta(days=due_in_days)
        assignment = Assignment(course=course, title=title, deadline=deadline, **fields)
        save_assignment(assignment, [bank[name] for name in bank_names])
        # This does not call `publish`, which refuses a deadline that has passed.
        assignment.published_at = timezone.now()
        assignment.save()
        enqueue("generate_assignment", assignment.pk)
        return assignment

    add_set(
        _("Temperature and settlement"),
        [
            "combined/heated-frame-on-sinking-support",
            "settlement/two-span-beam-on-a-sinking-pier",
            "temperature/canopy-frame-in-the-sun",
        ],
        due_in_days=14,
    )
    add_set(
        _("The force method"),
        ["force-method/corner-frame", "force-method/frame-by-your-own-primary-system"],
        due_in_days=21,
    )
    add_set(
        _("Trial exam"),
        [
            "mohr-integral/three-hinged-gable-frame",
            "trusses-and-arches/warren-truss",
            "mohr-integral/shear-strain-in-a-glulam-beam",
        ],
        due_in_days=28,
        kind=Assignment.Kind.EXAM,
        minutes=45,
        draw=2,
        feedback=Assignment.Feedback.AFTER_DEADLINE,
    )
    add_set(
        _("Reactions and diagrams"),
        ["statics/theory", "statics/beam-with-a-couple"],
        due_in_days=None,
        kind=Assignment.Kind.PRACTICE,
        release=Assignment.Release.WHEN_DONE,
    )
    deflections = add_set(
        _("Deflections of beams"),
        ["mohr-integral/hinged-beam", "mohr-integral/timber-beam-with-an-overhang"],
        due_in_days=-14,
        late_until=tonight - timedelta(days=12),
        late_penalty=20,
        attempt_penalty=10,
    )
    add_past_work(deflections)
    heat = add_set(
        _("Heat and moving supports"),
        ["combined/jetty-girder-in-the-sun", "temperature/tee-beam-under-hot-asphalt"],
        due_in_days=-7,
    )
    add_past_work(heat)
