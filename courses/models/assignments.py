"""Problem sets, the problems in them, extensions, and students' sittings of exams."""

import hashlib
import secrets
from functools import cached_property

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from courses.infra.fast_sql import select_all
from courses.models.append_only import AppendOnly
from courses.models.people import Course, User
from courses.models.problems import Revision, revision_by_id

_PERCENT = [MaxValueValidator(100)]
# A week, in minutes.
LONGEST_EXAM = 10_080


def new_salt() -> str:
    return secrets.token_hex(16)


class Assignment(models.Model):
    """A problem set: homework, a timed exam or practice.

    The times here are those of the whole class. `courses.deadlines` turns them into those of one student.

    Attributes:
        opens_at: When students can first see the problems. None opens the set as soon as it is published.
        deadline: When the work is due. Only practice may have none.
        late_until: The end of the late period, or None if nothing is taken after the deadline.
        late_penalty: The percentage of credit that late work loses.
        minutes: An exam's time limit, counted from when the student starts.
        attempts: How many attempts a student has at each part.
        attempt_penalty: The percentage of credit lost for each earlier attempt at a part.
        carried_credit: The percentage of credit for a wrong answer that follows from the student's earlier slip.
        feedback: When students see their marks.
        release: When students see the answers and the worked solutions.
        draw: How many of the problems each student gets, drawn at random. None gives everyone all of them.
        salt: A random string that decides which problems each student draws.
        copied_from: The IDs of the set that this is a copy of, and of that one's originals. Those sets may have been
            deleted.
        published_at: When it was published. None means a draft, which students cannot see.
        was_over_at: The last time that an exam's deadline or extensions were changed while nobody could sit it.
    """

    class Kind(models.TextChoices):
        HOMEWORK = "homework", _("Homework")
        EXAM = "exam", _("Timed exam")
        PRACTICE = "practice", _("Practice")

    class Feedback(models.TextChoices):
        """When students see their marks."""

        AT_ONCE = "at_once", _("At once")
        AFTER_DEADLINE = "after_deadline", _("After the deadline")
        WITH_SOLUTIONS = "with_solutions", _("With the solutions")
        NOW = "now", _("Now, to each student whose time is over")
        WITHHELD = "withheld", _("Not until I change this")

    class Release(models.TextChoices):
        """When students see the answers and the worked solutions."""

        AFTER_DEADLINE = "after_deadline", _("After the deadline")
        WHEN_DONE = "when_done", _("When the student has finished the problem")
        NOW = "now", _("Now, to each student who can earn no more points")
        WITHHELD = "withheld", _("Not until I change this")

    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(_("title"), max_length=200)
    kind = models.CharField(_("kind"), max_length=16, choices=Kind, default=Kind.HOMEWORK)
    opens_at = models.DateTimeField(_("opening time"), null=True, blank=True)
    deadline = models.DateTimeField(_("deadline"), null=True, blank=True)
    late_until = models.DateTimeField(_("late work is taken until"), null=True, blank=True)
    late_penalty = models.PositiveSmallIntegerField(_("penalty for late work, %"), default=0, validators=_PERCENT)
    minutes = models.PositiveSmallIntegerField(
        _("time allowed, minutes"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(LONGEST_EXAM)],
    )
    attempts = models.PositiveSmallIntegerField(
        _("attempts for each part"), default=3, validators=[MinValueValidator(1), MaxValueValidator(100)]
    )
    attempt_penalty = models.PositiveSmallIntegerField(
        _("credit lost for each attempt, %"), default=0, validators=_PERCENT
    )
    carried_credit = models.PositiveSmallIntegerField(
        _("credit for a carried answer, %"), default=100, validators=_PERCENT
    )
    feedback = models.CharField(_("show marks"), max_length=16, choices=Feedback, default=Feedback.AT_ONCE)
    release = models.CharField(
        _("show answers and worked solutions"), max_length=16, choices=Release, default=Release.AFTER_DEADLINE
    )
    draw = models.PositiveSmallIntegerField(
        _("problems for each student"), null=True, blank=True, validators=[MinValueValidator(1)]
    )
    salt = models.CharField(max_length=32, default=new_salt)
    copied_from = models.JSONField(default=list, blank=True)
    published_at = models.DateTimeField(null=True, blank=True)
    was_over_at = models.DateTimeField(null=True, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = [models.F("deadline").asc(nulls_last=True), "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.course_id, self.pk])

    @property
    def is_exam(self) -> bool:
        return self.kind == self.Kind.EXAM

    @property
    def is_practice(self) -> bool:
        return self.kind == self.Kind.PRACTICE

    @property
    def hides_marks(self) -> bool:
        """Whether marks are held back when a student submits.

        Without feedback there is nothing to try again from, so attempts are free and the last answer counts.
        """
        return self.feedback != self.Feedback.AT_ONCE

    @cached_property
    def pool(self) -> list["Item"]:
        """All the problems of the set, in order. A student may draw only some of them."""
        if "items" in getattr(self, "_prefetched_objects_cache", ()):
            return list(self.items.all())
        items = sorted(select_all(Item, assignment_id=self.pk), key=lambda item: item.position)
        for item in items:
            item.assignment = self
            item.revision = revision_by_id(item.revision_id)
        return items

    @property
    def has_choices(self) -> bool:
        """Whether any of its problems has a multiple-choice question."""
        for item in self.pool:
            questions = item.revision.parsed.questions.values()
            if any(question.ask.answer_form == "choice" for question in questions):
                return True
        return False

    @property
    def count_each(self) -> int:
        """The number of problems that each student gets."""
        return min(self.draw or len(self.pool), len(self.pool))

    def items_of(self, student_id: int) -> list["Item"]:
        """Return the problems that the student with this user ID has drawn, in the set's order.

        The draw follows from the salt, so it is the same wherever it is asked for.
        """
        if self.count_each == len(self.pool):
            return self.pool
        digests = {
            item: hashlib.sha256(f"{self.salt}:{student_id}:{item.position}".encode()).digest() for item in self.pool
        }
        drawn = sorted(self.pool, key=digests.__getitem__)[: self.count_each]
        return [item for item in self.pool if item in drawn]

    @cached_property
    def points(self) -> float:
        """The points that the set is worth. If problems are drawn, it is what a draw is worth on average."""
        if not self.pool:
            return 0.0
        pool_points = sum(item.revision.points for item in self.pool)
        return round(pool_points * self.count_each / len(self.pool), 2)


class Item(models.Model):
    """One problem in a set.

    Attributes:
        position: Its number in the set, from 1. The URL of its page has this number.
        revision: The revision that new variants are made from. Once the set is published, only a regrade changes it.
        error: Why its variants cannot be made. It is empty if they can.
    """

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    position = models.PositiveSmallIntegerField()
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    error = models.TextField(blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["assignment", "position"], name="items_are_numbered")]

    def __str__(self) -> str:
        return str(self.revision)

    def get_absolute_url(self) -> str:
        return reverse("problem", args=[self.assignment.course_id, self.assignment_id, self.position])


class Extension(AppendOnly):
    """A later deadline or extra exam time, given to one student or one group.

    The newest row for a student or a group is the one in force. A row with neither a deadline nor extra minutes
    withdraws the one before it.

    Attributes:
        student: The student whom it is for, or None if it is for a group.
        group: The name of the group that it is for, as in `Membership.group`.
        deadline: The deadline that replaces the set's, if any.
        extra_minutes: The time added to an exam's limit, if any.
        reason: A note that only the staff see.
        handed_in_at: When the student had handed in the exam that this extension reopened. Withdrawing the extension
            restores that time.
        author: The instructor who gave it.
    """

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="extensions")
    student = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    group = models.CharField(max_length=100, blank=True)
    deadline = models.DateTimeField(_("new deadline"), null=True, blank=True)
    extra_minutes = models.PositiveSmallIntegerField(
        _("extra time, minutes"), null=True, blank=True, validators=[MaxValueValidator(LONGEST_EXAM)]
    )
    reason = models.CharField(_("reason"), max_length=200, blank=True)
    handed_in_at = models.DateTimeField(null=True, blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Extension {self.pk}"


class Sitting(models.Model):
    """One student's sitting of a timed exam.

    Attributes:
        started_at: When the student started. Their time runs from then.
        handed_in_at: When they handed in. It is set only if they finish early.
    """

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="sittings")
    student = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField()
    handed_in_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="one_sitting_for_each_student")]

    def __str__(self) -> str:
        return f"{self.student} at {self.assignment}"
