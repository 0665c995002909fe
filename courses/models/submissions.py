"""A student's submissions, their marks, and the draft and the score that are stored beside them."""

from collections.abc import Mapping, Sequence
from typing import NotRequired, TypeAlias, TypedDict

from django.db import models

from courses.models.append_only import AppendOnly
from courses.models.variants import Correction, Regrade, Variant
from grader.marking.marks import Status


class StoredMark(TypedDict):
    """The mark of one part, as a `Grade` stores it in JSON.

    Attributes:
        status: Whether the answer is correct, carried, wrong, unreadable or blank.
        diagnosis: The code of the mistake that explains it, or None.
        findings: The code and the place of each mistake that would explain it.
        stretches: For a diagram, whether each stretch is right.
        credit: The share of the part's points that it earned, from 0 to 1.
        is_tentative: Only where the mistake rests on one number, and is put as a question.
        note: Only where no mistake fits and something else can be said: its code, and what it concerns.
        kept: Only after regrades in which nobody goes down: for the ID of each, the credit that the answer had
            before it.
    """

    status: Status
    diagnosis: str | None
    findings: Sequence[Sequence[str]]
    stretches: Sequence[bool]
    credit: float
    is_tentative: NotRequired[bool]
    note: NotRequired[Sequence[str]]
    kept: NotRequired[dict[str, float]]


# The marks of a submission, by part.
Marks: TypeAlias = Mapping[str, StoredMark]


class Submission(models.Model):
    """The answers that a student sent with one press of the button.

    Attributes:
        variant: The variant that they answer.
        received_at: When they arrived. This decides lateness, not the time of marking.
        language: The language that they were typed in.
        typed: The text of every part as it arrived.
        attempted: The parts that used an attempt, each with what its text was read as.
        working: The text that is used for each part when a slip is carried. It has only what has counted.
        state: Whether it waits to be marked, is marked, used no attempt, or could not be marked.
    """

    class State(models.TextChoices):
        PENDING = "pending"
        MARKED = "marked"
        NOT_COUNTED = "not_counted"
        FAILED = "failed"

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="submissions")
    received_at = models.DateTimeField()
    language = models.CharField(max_length=16)
    typed = models.JSONField()
    attempted = models.JSONField()
    working = models.JSONField(default=dict)
    state = models.CharField(max_length=16, choices=State)
    # How often a worker has begun to mark it.
    tries = models.PositiveIntegerField(default=0)
    # It came after the student's deadline, or after the end of their exam, as those were then.
    was_late = models.BooleanField(default=False)
    # A copy of one that came after the close. It counts for as long as an extension covers it.
    is_excused = models.BooleanField(default=False, db_default=False)
    # Made from what was typed, when an exam ended.
    is_automatic = models.BooleanField(default=False)
    # The browser tab that sent it, and its number among that tab's submissions, as in "k3f9:2".
    sequence = models.CharField(max_length=40, blank=True, default="", db_default="")
    # The variant's correction when it arrived.
    correction = models.ForeignKey(Correction, models.PROTECT, null=True, blank=True, related_name="+", db_index=False)
    # The parts that the student answered again while this one had failed. They do not count when it is tried again.
    replaced = models.JSONField(default=list, db_default=[], blank=True)
    # For each part whose attempt was given back, the ID of the regrade that did so.
    returned = models.JSONField(default=dict, db_default={}, blank=True)

    # The parts of its newest grade, once `courses.submissions.rounds.submissions_of` has read it.
    marks: Marks = {}

    class Meta:
        ordering = ["pk"]
        indexes = [
            models.Index(fields=["received_at"], condition=models.Q(state="pending"), name="pending_submissions")
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def counted(self) -> dict[str, str]:
        """The attempted parts that count. What could not be marked must cost the student nothing."""
        if self.state == self.State.FAILED:
            return {}
        return {part: key for part, key in self.attempted.items() if part not in self.replaced}


class Grade(AppendOnly):
    """The marks of a submission. Its newest grade is the one in force.

    Attributes:
        submission: The submission that was marked.
        parts: The `StoredMark` of each attempted part, and of each earlier answer that this submission has shown to
            be carried.
        regrade: The regrade that made this grade, or None for the first.
    """

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="grades")
    parts: "models.JSONField[Marks, Marks]" = models.JSONField()
    regrade = models.ForeignKey(Regrade, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Grade {self.pk}"


class Autosave(models.Model):
    """A student's draft: what is in their fields, whether or not it was submitted.

    Attributes:
        variant: The variant that it is for.
        typed: The text of each part.
        readable: In an exam, the last text of each part that could be read.
        language: The language that it was last saved in.
        saved_at: When it was last saved.
        awaits_the_end: Whether `readable` is still to be submitted when the student's exam ends.
    """

    variant = models.OneToOneField(Variant, models.PROTECT, related_name="autosave")
    typed = models.JSONField()
    readable = models.JSONField(default=dict)
    language = models.CharField(max_length=16)
    saved_at = models.DateTimeField()
    awaits_the_end = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["saved_at"], condition=models.Q(awaits_the_end=True), name="awaiting_autosaves")
        ]

    def __str__(self) -> str:
        return f"Autosave {self.pk}"


class Tally(models.Model):
    """The stored score of a variant, so that a gradebook only adds up. It can always be computed again.

    Attributes:
        variant: The variant. In a graded set it is the first round, and the tally covers all rounds.
        earned: The points.
        credits: The credit of each part that was answered, before penalties.
        mistakes: Each diagnosis that was given.
        is_stale: Whether it waits to be computed again.
    """

    variant = models.OneToOneField(Variant, models.PROTECT, related_name="tally")
    earned = models.FloatField()
    credits = models.JSONField()
    mistakes = models.JSONField()
    is_stale = models.BooleanField(default=False)

    class Meta:
        indexes = [models.Index(fields=["variant"], condition=models.Q(is_stale=True), name="stale_tallies")]

    def __str__(self) -> str:
        return f"Tally {self.pk}"
