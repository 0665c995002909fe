"""The variant of a problem that each student gets, and the regrades that correct it."""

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
    """Return a variant's reference answers in the form that `Variant.answers` and `Correction.answers` store."""
    return {part: reference._asdict() for part, reference in variant.answers.items()}


class Variant(models.Model):
    """One problem of a set, with the numbers that one student was given.

    The revision, the parameters and the answers never change. After a regrade, the work is marked by those of
    `correction`. `grader_variant` and `references` take that into account.

    Attributes:
        round: Its number among the student's variants of this problem, from 1. In practice, each round is separate.
            In a graded set, a later round gives new numbers to a student who has seen the key, and all rounds share
            their attempts and their score.
        revision: The revision that it was made from.
        parameters: The value of each parameter, in the parameter's own unit.
        answers: The reference answers by part, each in its own unit, as `stored_answers` returns them.
        correction: The latest correction that a regrade has applied to it, if any.
        key_seen_at: When the student was first shown its answers, outside practice. Nothing that arrives from then on
            counts.
        repeated_parts: The parts that were still open when it was made, and whose answers the student had seen in an
            earlier round.
    """

    item = models.ForeignKey(Item, models.PROTECT, related_name="variants")
    student = models.ForeignKey(User, models.PROTECT, related_name="variants")
    round = models.PositiveIntegerField(default=1)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    parameters = models.JSONField()
    answers = models.JSONField()
    correction = models.ForeignKey("Correction", models.PROTECT, null=True, blank=True, related_name="+")
    key_seen_at = models.DateTimeField(null=True, blank=True)
    repeated_parts = models.JSONField(default=list, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["item", "student", "round"], name="one_variant_in_each_round")]

    def __str__(self) -> str:
        return f"{self.revision} for {self.student}"

    def get_absolute_url(self) -> str:
        return f"{self.item.get_absolute_url()}?round={self.round}"

    def key_was_seen_by(self, moment: datetime) -> bool:
        """Return whether the student had seen its key by `moment`."""
        return self.key_seen_at is not None and self.key_seen_at <= moment

    def under(self, correction: "Correction | None") -> "Variant":
        """Return an unsaved copy with another correction, or with none."""
        corrected = copy(self)
        corrected.correction = correction
        for cached_name in ("grader_variant", "references"):
            vars(corrected).pop(cached_name, None)
        return corrected

    @cached_property
    def grader_variant(self) -> grader.Variant:
        """The grader's variant for this row, with the correction's revision and parameters if there is one."""
        if self.correction:
            return grader.Variant(self.correction.regrade.revision.parsed, self.correction.parameters)
        return grader.Variant(revision_by_id(self.revision_id).parsed, self.parameters)

    @cached_property
    def references(self) -> Mapping[str, Reference]:
        """The reference answers that the work is marked by: the correction's if there is one."""
        answers = self.correction.answers if self.correction else self.answers
        return {
            part: Reference(answer["value"], answer["zero_band"], tuple(map(tuple, answer["ties"])))
            for part, answer in answers.items()
        }


class Regrade(models.Model):
    """An instructor's request to mark one problem of a set again. Nothing changes until it is applied.

    Attributes:
        earlier_revision: The revision that the problem had when the regrade was begun.
        revision: The revision to mark by.
        reason: The explanation that students see.
        state: How far it has got. It goes from previewing through ready and applying to applied, unless it is dropped
            before it is applied.
        author: The instructor who began it.
        applied_by: The instructor who applied it, if anyone has.
        keeps_points: Whether no student's points may go down. It is chosen when the regrade is applied.
        returns_attempts: Whether students get back their attempts at the parts that they now see differently. It too
            is chosen when the regrade is applied.
    """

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
    keeps_points = models.BooleanField(default=False)
    returns_attempts = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Regrade {self.pk}"


class Correction(AppendOnly):
    """What one regrade does to one variant. It is stored once as previewed, and once as applied.

    Attributes:
        is_applied: False for the preview's row, and True for the applied one.
        parameters: The variant's parameters under the new revision.
        answers: Its reference answers under the new revision, as `stored_answers` returns them.
        error: Why the variant cannot be corrected, if it cannot. Such a row has no answers, and leaves its variant as
            it was.
        before: The student's points before the regrade.
        after: Their points after it.
        after_if_kept: Their points after it if nobody's points may go down.
        changes: What the student sees differently, as values of `grader.variants.revising.Change`.
        changed_parts: The parts that those changes bear on.
        floors: The least credit of each part. It keeps the student's share of the points when the parts or their
            points change.
        last_override_id: The ID of the newest override when the floors were set. An override that is made or withdrawn
            after it takes the place of the part's floor.
    """

    regrade = models.ForeignKey(Regrade, models.PROTECT, related_name="corrections")
    variant = models.ForeignKey(Variant, models.PROTECT, related_name="corrections")
    is_applied = models.BooleanField(default=False)
    parameters = models.JSONField(default=dict)
    answers = models.JSONField(default=dict)
    error = models.TextField(blank=True)
    before = models.FloatField()
    after = models.FloatField()
    after_if_kept = models.FloatField(null=True, blank=True)
    changes = models.JSONField(default=list, blank=True)
    changed_parts = models.JSONField(default=list, blank=True)
    floors = models.JSONField(default=dict, blank=True)
    last_override_id = models.BigIntegerField(default=0)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["regrade", "variant", "is_applied"], name="corrected_once")]

    def __str__(self) -> str:
        return f"Correction {self.pk}"


class Rendering(models.Model):
    """The pieces of one variant's page that are slow to make, cached so that the start of an exam draws nothing.

    Attributes:
        key: What the pieces were made for: the release, the language and the correction.
        pieces: The cached pieces, by name.
    """

    # Backups leave this table out.
    is_a_cache = True

    variant = models.OneToOneField(Variant, models.CASCADE, primary_key=True, related_name="rendering")
    key = models.CharField(max_length=60)
    pieces = models.JSONField()

    def __str__(self) -> str:
        return f"Rendering {self.pk}"
