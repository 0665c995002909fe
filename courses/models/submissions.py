from collections.abc import Mapping
from typing import Any

from django.db import models

from courses.models.append_only import AppendOnly
from courses.models.variants import Correction, Regrade, Variant


class Submission(models.Model):
    """One press of the button.

    `typed` has the text of every part as it arrived. `attempted` has the parts that used an attempt, each with what
    its text was read as. `working` has the text that stands for each part when a slip is carried: only what has
    counted.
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
    # It came after the student's deadline, or after the end of their exam, as those stood then.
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
    marks: Mapping[str, Mapping[str, Any]] = {}

    class Meta:
        ordering = ["pk"]
        indexes = [
            models.Index(fields=["received_at"], condition=models.Q(state="pending"), name="pending_submissions")
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def counted(self) -> dict[str, str]:
        """Return the attempted parts that count. What could not be marked must cost the student nothing."""
        if self.state == self.State.FAILED:
            return {}
        return {part: key for part, key in self.attempted.items() if part not in self.replaced}


class Grade(AppendOnly):
    """The marks of a submission; the newest grade stands.

    `parts` has the status, diagnosis, findings, stretches and credit (0 to 1) of each attempted part, and of
    each earlier answer that this submission has shown to be carried. After regrades in which nobody goes down, a
    part also has `kept`: for the ID of each, the credit that the answer had before it.
    """

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="grades")
    parts = models.JSONField()
    regrade = models.ForeignKey(Regrade, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Grade {self.pk}"


class Autosave(models.Model):
    """What is in a student's fields. In an exam, `readable` has the last text of each part that could be read."""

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

    `credits` has each part that was answered, and `mistakes` each diagnosis that was given.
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
