"""Accounts, courses, and who is in which course."""

import secrets
from typing import ClassVar
from zoneinfo import ZoneInfo

from django.contrib.auth.models import AbstractBaseUser, BaseUserManager
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from courses.models.ordering import PlaceBySurname
from courses.names.sorting import sorted_labels


class UserManager(BaseUserManager["User"]):
    """The manager of accounts. It ignores the case of an e-mail address."""

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.username_for(username or ""))

    def create_user(self, email: str, name: str, password: str | None, *, can_create_courses: bool = False) -> "User":
        """Create an account. If `password` is None, no password signs in to it until one is set."""
        user = User(email=email, name=name, can_create_courses=can_create_courses)
        user.username = User.username_for(email)
        user.set_password(password)
        user.save()
        return user


class User(AbstractBaseUser):
    """A person's account. What they may do in a course is in their `Membership`.

    Attributes:
        username: What they sign in with: the e-mail address in lower case. It is apart from `email` so that an
            account can have no address.
        language: The code of the language that they picked, if any.
        browser_language: The code of their browser's language when they last signed in.
        is_active: Whether they may sign in.
        can_create_courses: Whether they may create courses of their own.
    """

    username = models.CharField(_("e-mail address"), max_length=254, unique=True)
    email = models.EmailField(_("e-mail address"), blank=True)
    name = models.CharField(_("full name"), max_length=200)
    language = models.CharField(max_length=12, blank=True)
    browser_language = models.CharField(max_length=12, blank=True)
    is_active = models.BooleanField(default=True)
    can_create_courses = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def username_for(cls, email: str) -> str:
        """Return the username of the account that signs in with this e-mail address."""
        return cls.normalize_username(email).lower()


def new_join_code() -> str:
    return secrets.token_urlsafe(12)


class Course(models.Model):
    """A course, with its own members, problem sets and grades.

    Attributes:
        time_zone: The IANA name of the zone in which deadlines are set and shown.
        join_code: The secret in the link by which students join.
        is_joinable: Whether that link works.
    """

    title = models.CharField(_("title"), max_length=200)
    time_zone = models.CharField(_("time zone"), max_length=64, default="UTC")
    join_code = models.CharField(max_length=32, unique=True, default=new_join_code)
    is_joinable = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def members(self) -> models.QuerySet["Membership"]:
        """Return staff and students, including removed ones, by surname."""
        return _by_surname(self.memberships.all())

    def students(self) -> models.QuerySet["Membership"]:
        """Return the students who are in the course, by surname."""
        return _by_surname(self.memberships.filter(role=Role.STUDENT, is_active=True))

    def groups(self) -> list[str]:
        """Return the names of the students' groups, sorted."""
        grouped_students = self.students().exclude(group="").order_by()
        return sorted_labels(grouped_students.values_list("group", flat=True).distinct())


def _by_surname(members: models.QuerySet["Membership"]) -> models.QuerySet["Membership"]:
    return members.select_related("user").order_by(PlaceBySurname(members), "pk")


class Role(models.TextChoices):
    """What a member may do in a course.

    Attributes:
        INSTRUCTOR: Runs the course: its sets, problems, people and settings.
        ASSISTANT: Sees all work and grades, overrides marks and replies to queries.
        STUDENT: Answers the problems, and sees only their own work.
    """

    INSTRUCTOR = "instructor", _("Instructor")
    ASSISTANT = "assistant", _("Assistant")
    STUDENT = "student", _("Student")


class Membership(models.Model):
    """One person's place in one course.

    Attributes:
        roster_name: Their name in this course. If it is empty, the account's name is used.
        surname: The part of the name by which lists are sorted; it has no other use. If it is empty, or no longer a
            part of the name, the surname is guessed.
        number: Their student ID at the university.
        group: The name of their group, if any.
        is_active: False for someone who was removed from the course. The row stays, and so does all their work.

    Example:
        >>> member = Membership(user=User(name="Ann Lee"), role=Role.ASSISTANT)
        >>> member.name, member.is_staff, member.is_instructor
        ('Ann Lee', True, False)
    """

    course = models.ForeignKey(Course, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(_("role"), max_length=16, choices=Role)
    roster_name = models.CharField(_("name in this course"), max_length=200, blank=True)
    surname = models.CharField(_("surname"), max_length=200, blank=True)
    number = models.CharField(_("student ID"), max_length=100, blank=True)
    group = models.CharField(_("group"), max_length=100, blank=True)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_role_in_a_course")]

    def __str__(self) -> str:
        return self.name

    @property
    def name(self) -> str:
        """The name to show in this course."""
        return self.roster_name or self.user.name

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR

    @property
    def is_staff(self) -> bool:
        """Whether they are an instructor or an assistant."""
        return self.role != Role.STUDENT


class Invitation(models.Model):
    """A link that makes one person a member of a course's staff. It is deleted when it is used.

    Attributes:
        role: The role that the person gets.
        code: The secret in the link.
        expires_at: When the link stops working.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="invitations")
    role = models.CharField(max_length=16, choices=Role)
    code = models.CharField(max_length=32, unique=True, default=new_join_code)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Invitation to {self.course}"

    def get_absolute_url(self) -> str:
        return reverse("invitation", args=[self.code])
