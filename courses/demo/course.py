"""A sample course to look around in."""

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

# Students past the first three have work, but no password.
_SIGNING_IN, _STUDENTS = 3, 12


class Login(NamedTuple):
    role: Role
    email: str
    password: str


@transaction.atomic
def set_up_demo() -> list[Login]:
    """Run again, it keeps the course and its work, and gives the sample accounts new passwords."""
    instructor, login = _account("instructor@example.org", _("Demo Instructor"), Role.INSTRUCTOR)
    logins = [login]
    course = (
        Course.objects.filter(memberships__user=instructor, memberships__role=Role.INSTRUCTOR).order_by("pk").first()
    )
    is_new = course is None
    if course is None:
        course = Course(title=_("Structural mechanics (demo)"))
        create_course(course, instructor)
    for number in range(1, _STUDENTS + 1):
        email, name = f"student{number}@example.org", _("Demo Student {number:02}").format(number=number)
        if number <= _SIGNING_IN:
            student, login = _account(email, name, Role.STUDENT)
            logins.append(login)
        else:
            student = User.objects.filter(username=email).first() or User.objects.create_user(email, name, None)
        listed = {"role": Role.STUDENT, "number": f"{1000 + number}", "group": "AB"[number % 2]}
        course.memberships.get_or_create(user=student, defaults=listed)
    if is_new:
        _add_assignments(course)
    return logins


def _account(email: str, name: str, role: Role) -> tuple[User, Login]:
    password = get_random_string(14, "abcdefghjkmnpqrstuvwxyz23456789")
    user = User.objects.filter(username=email).first() or User.objects.create_user(email, name, None)
    user.can_create_courses = role == Role.INSTRUCTOR
    user.set_password(password)
    user.save()
    return user, Login(role, email, password)


def _add_assignments(course: Course) -> None:
    bank = {revision.problem.bank_name: revision for revision in current_bank()}
    tonight = timezone.now().replace(hour=23, minute=59, second=0, microsecond=0)

    def add(title: str, days: int | None, *names: str, **rules: object) -> Assignment:
        deadline = None if days is None else tonight + timedelta(days=days)
        assignment = Assignment(course=course, title=title, deadline=deadline, **rules)
        save_assignment(assignment, [bank[name] for name in names])
        # Not by `publish`, which refuses a deadline that has passed.
        assignment.published_at = timezone.now()
        assignment.save()
        enqueue("generate_assignment", assignment.pk)
        return assignment

    add(
        _("Temperature and settlement"),
        14,
        "combined/heated-frame-on-sinking-support",
        "settlement/two-span-beam-on-a-sinking-pier",
        "temperature/canopy-frame-in-the-sun",
    )
    add(_("The force method"), 21, "force-method/corner-frame", "force-method/frame-by-your-own-primary-system")
    add(
        _("Trial exam"),
        28,
        "mohr-integral/three-hinged-gable-frame",
        "trusses-and-arches/warren-truss",
        "mohr-integral/shear-strain-in-a-glulam-beam",
        kind=Assignment.Kind.EXAM,
        minutes=45,
        draw=2,
        feedback=Assignment.Feedback.AFTER_DEADLINE,
    )
    practice = {"kind": Assignment.Kind.PRACTICE, "release": Assignment.Release.WHEN_DONE}
    add(_("Reactions and diagrams"), None, "statics/theory", "statics/beam-with-a-couple", **practice)
    late = {"late_until": tonight - timedelta(days=12), "late_penalty": 20, "attempt_penalty": 10}
    add_past_work(
        add(
            _("Deflections of beams"),
            -14,
            "mohr-integral/hinged-beam",
            "mohr-integral/timber-beam-with-an-overhang",
            **late,
        )
    )
    add_past_work(
        add(
            _("Heat and moving supports"),
            -7,
            "combined/jetty-girder-in-the-sun",
            "temperature/tee-beam-under-hot-asphalt",
        )
    )
