from collections.abc import Mapping
from copy import copy
from datetime import datetime
from functools import cached_property
from typing import Any

from django.db import models

import grader
from courses.models.append_only import AppendOnly
from courses.models.assignments import Item
from courses.models.people import User
from courses.models.problems import Revision, revision_by_id
from grader.problem.variant import Reference


def stored_answers(variant: grader.Variant) -> dict[str, dict[str, Any]]:
    return {part: reference._asdict() for part, reference in variant.answers.items()}


class Variant(models.Model):
    """What one student was given: the revision, the parameters and the reference answers, each in its own unit.

    Those never change. After a regrade, `correction` has the ones that the work is marked by.

    In practice, each `round` stands alone. In a graded set, a later round gives new numbers to a student who has seen
    the key, and all rounds share their attempts and their score.
    """

    item = models.ForeignKey(Item, models.PROTECT, related_name="variants")
    student = models.ForeignKey(User, models.PROTECT, related_name="variants")
    round = models.PositiveIntegerField(default=1)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    parameters = models.JSONField()
    answers = models.JSONField()
    correction = models.ForeignKey("Correction", models.PROTECT, null=True, blank=True, related_name="+")
    # When the student was first shown its answers, outside practice. Nothing that arrives from then on counts.
    key_seen_at = models.DateTimeField(null=True, blank=True)
    # The parts that were still open when it was made, and whose answers the student had seen in an earlier round.
    repeated_parts = models.JSONField(default=list, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["item", "student", "round"], name="one_variant_in_each_round")]

    def __str__(self) -> str:
        return f"{self.revision} for {self.student}"

    def get_absolute_url(self) -> str:
        return f"{self.item.get_absolute_url()}?round={self.round}"

    def is_spoiled(self, moment: datetime) -> bool:
        """Return whether the student had seen its key by then."""
        return self.key_seen_at is not None and self.key_seen_at <= moment

    def under(self, correction: "Correction | None") -> "Variant":
        """Return an unsaved copy with another correction, or with none."""
        corrected = copy(self)
        corrected.correction = correction
        for cached in "restored", "references":
            vars(corrected).pop(cached, None)
        return corrected

    @cached_property
    def restored(self) -> grader.Variant:
        if self.correction:
            return grader.Variant(self.correction.regrade.revision.parsed, self.correction.parameters)
        return grader.Variant(revision_by_id(self.revision_id).parsed, self.parameters)

    @cached_property
    def references(self) -> Mapping[str, Reference]:
        return {
            part: Reference(stored["value"], stored["zero_band"], tuple(map(tuple, stored["ties"])))
            for part, stored in (self.correction or self).answers.items()
        }


class Regrade(models.Model):
    """Marking one problem of a set again, by `revision`. Nothing changes until it is applied."""

    class State(models.TextChoices):
        PREVIEWING = "previewing"
        READY = "ready"
        APPLYING = "applying"
        APPLIED = "applied"
        DROPPED = "dropped"

    item = models.ForeignKey(Item, models.PROTECT, related_name="regrades")
    earlier_revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    reason = models.CharField(max_length=200)
    state = models.CharField(max_length=16, choices=State, default=State.PREVIEWING)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    applied_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    applied_at = models.DateTimeField(null=True, blank=True)
    # Both are chosen when it is applied.
    keeps_points = models.BooleanField(default=False)
    returns_attempts = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Regrade {self.pk}"


class Correction(AppendOnly):
    """One variant under a regrade, with its points before and after: once as previewed, and once as applied.

    One with an `error` has no answers, and leaves its variant as it was.
    """

    regrade = models.ForeignKey(Regrade, models.PROTECT, related_name="corrections")
    variant = models.ForeignKey(Variant, models.PROTECT, related_name="corrections")
    is_applied = models.BooleanField(default=False)
    parameters = models.JSONField(default=dict)
    answers = models.JSONField(default=dict)
    error = models.TextField(blank=True)
    before = models.FloatField()
    after = models.FloatField()
    # The points afterwards if nobody goes down.
    after_if_kept = models.FloatField(null=True, blank=True)
    # What the student sees differently, as values of `revising.Change`, and the parts that this bears on.
    changes = models.JSONField(default=list, blank=True)
    changed_parts = models.JSONField(default=list, blank=True)
    # The least credit of each part. It keeps the student's share of the points when the parts or their points change.
    # An override that is made or withdrawn after `last_override_id` takes its place.
    floors = models.JSONField(default=dict, blank=True)
    last_override_id = models.BigIntegerField(default=0)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["regrade", "variant", "is_applied"], name="corrected_once")]

    def __str__(self) -> str:
        return f"Correction {self.pk}"


class Rendering(models.Model):
    """The pieces of a variant's page that are slow to make, kept so that the start of an exam draws nothing."""

    is_a_cache = True

    variant = models.OneToOneField(Variant, models.CASCADE, primary_key=True, related_name="rendering")
    # What they were made for: the release, the language and the correction.
    key = models.CharField(max_length=60)
    pieces = models.JSONField()

    def __str__(self) -> str:
        return f"Rendering {self.pk}"
