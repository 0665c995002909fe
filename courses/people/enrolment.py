"""Create courses, and change who is in them."""

from collections.abc import Iterable
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from courses.grading.extensions import schedule_changed
from courses.infra.queue import enqueue
from courses.models import Course, Invitation, Membership, Role, User, Variant
from courses.models.lms import LMS_ACCOUNT

INVITATION_DAYS = 14
_WELCOME_CODE_LENGTH = 24


@transaction.atomic
def create_course(course: Course, instructor: User) -> None:
    """Save a new course with its first instructor."""
    course.save()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)


@transaction.atomic
def join(course: Course, user: User) -> Membership:
    """Enrol a student, who gets variants of all that is published. Someone already in the course keeps their role."""
    membership, created = course.memberships.get_or_create(user=user, defaults={"role": Role.STUDENT})
    if created:
        for assignment in course.assignments.filter(published_at__isnull=False):
            enqueue("generate_variants", assignment.pk, user.pk)
    return membership


def students_changed(course: Course, regrouped: Iterable[int] = ()) -> None:
    """Bring variants and scores up to date after students were added or changed.

    Newcomers need variants. `regrouped` has the user IDs of those whose group may have changed, because another group
    may have other deadlines.
    """
    for assignment in course.assignments.filter(published_at__isnull=False):
        enqueue("generate_assignment", assignment.pk)
    schedule_changed(Variant.objects.filter(item__assignment__course=course, student__in=list(regrouped)))


@transaction.atomic
def save_member(member: Membership) -> None:
    """Save a changed membership. Raise `ValidationError` if that would leave the course without an instructor."""
    course = Course.objects.select_for_update(no_key=True).get(pk=member.course_id)
    member.save()
    if not course.memberships.filter(role=Role.INSTRUCTOR, is_active=True).exists():
        raise ValidationError(_("A course needs an instructor. Invite another one first."))
    students_changed(course, [member.user_id])


@transaction.atomic
def set_group(course: Course, student_ids: list[int], group: str) -> int:
    """Move the students with these user IDs to a group, and return how many of them are in the course."""
    count = course.students().filter(user__in=student_ids).update(group=group)
    students_changed(course, student_ids)
    return count


def invite(course: Course, role: Role) -> Invitation:
    """Create an invitation to the staff, which expires after `INVITATION_DAYS`."""
    return course.invitations.create(role=role, expires_at=timezone.now() + timedelta(days=INVITATION_DAYS))


@transaction.atomic
def accept(invitation: Invitation, user: User) -> None:
    """Use up an invitation, and give the user its role. Raise `ValidationError` if someone has just used it.

    An instructor stays one. A new instructor may also create courses of their own.
    """
    deleted_count, _by_model = Invitation.objects.filter(pk=invitation.pk).delete()
    if not deleted_count:
        raise ValidationError(_("This invitation has just been used."))
    member, _created = invitation.course.memberships.get_or_create(user=user, defaults={"role": invitation.role})
    if not (member.is_active and member.is_instructor):
        member.role = invitation.role
    member.is_active = True
    member.save()
    if member.is_instructor:
        User.objects.filter(pk=user.pk).update(can_create_courses=True)


def is_unclaimed(user: User) -> bool:
    """Return whether the account was made from an imported roster, and has never been used."""
    is_unused = not user.has_usable_password() and user.last_login is None
    return is_unused and not user.can_create_courses and not user.username.startswith(LMS_ACCOUNT)


def welcome_code(member: Membership) -> str:
    """Return the secret in a student's personal link. It stops working when the account gets a password."""
    signature = salted_hmac("welcome", f"{member.pk}:{member.user.password}", algorithm="sha256")
    return signature.hexdigest()[:_WELCOME_CODE_LENGTH]


def may_reset_password(instructor: User, student: User) -> bool:
    """Return whether the instructor may have a link that resets the student's password.

    A reset link opens the whole account, so it must open nothing that the instructor cannot see already. Someone who
    comes in from an LMS would never notice the new password, and the LMS goes on adding their courses.
    """
    taught_courses = instructor.memberships.filter(role=Role.INSTRUCTOR, is_active=True).values("course")
    other_memberships = student.memberships.exclude(course__in=taught_courses, role=Role.STUDENT)
    return not student.can_create_courses and not other_memberships.exists() and not student.identities.exists()
