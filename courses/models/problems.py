from functools import lru_cache
from hashlib import sha256
from weakref import WeakKeyDictionary

from django.db import models
from django.urls import reverse

import grader
from courses.models.append_only import AppendOnly
from courses.models.people import Course, User
from grader.file_format.prose import PLACEHOLDER

# For each problem that a revision has parsed: the digest of its text, by which its formulas are found.
source_digests: WeakKeyDictionary[grader.Problem, str] = WeakKeyDictionary()


def digest_of(source: str) -> str:
    return sha256(source.encode(errors="replace")).hexdigest()


@lru_cache(maxsize=512)
def _parsed(source: str) -> grader.Problem:
    problem = grader.parse_problem(source)
    source_digests[problem] = digest_of(source)
    return problem


class Problem(models.Model):
    """What stays the same across the revisions of a problem. It comes from the bank, or it belongs to a course."""

    bank_name = models.CharField(max_length=200, blank=True)
    course = models.ForeignKey(Course, models.PROTECT, null=True, blank=True, related_name="problems")
    is_shared = models.BooleanField(default=False)
    is_removed = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["bank_name"], condition=~models.Q(bank_name=""), name="bank_names_differ")
        ]

    def __str__(self) -> str:
        return self.bank_name or f"Problem {self.pk}"


class Revision(AppendOnly):
    """The text of a problem file. `points` is its total, kept here so that a gradebook parses nothing."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    points = models.FloatField()
    author = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "number"], name="revisions_are_numbered")]

    def __str__(self) -> str:
        return PLACEHOLDER.sub(r"\1", str(self.parsed.title))

    @property
    def parsed(self) -> grader.Problem:
        return _parsed(self.source)


@lru_cache(maxsize=1024)
def revision_by_id(revision_id: int) -> Revision:
    """A revision never changes, so each process reads it once. Its `problem` may be out of date; do not use that."""
    return Revision.objects.get(pk=revision_id)


class Check(models.Model):
    """The report on a revision's variants, with its messages in one language."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="checks")
    language = models.CharField(max_length=16)
    report = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["revision", "language"], name="one_check_in_each_language")]

    def __str__(self) -> str:
        return f"Check of {self.revision}"


class Derivation(models.Model):
    """The formulas of a revision's parts, as far as a task has found them. `digest` is that of the revision's text.

    Until it is finished, it is tried again at `due_at`. `tries` counts those that `release` has begun.
    """

    is_a_cache = True

    revision = models.OneToOneField(Revision, models.CASCADE, primary_key=True, related_name="derivation")
    digest = models.CharField(max_length=64, db_index=True)
    formulas = models.JSONField(default=dict)
    is_finished = models.BooleanField(default=False)
    tries = models.PositiveIntegerField(default=0)
    release = models.CharField(max_length=60, blank=True)
    due_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Formulas of revision {self.pk}"


class Draft(models.Model):
    """What an author has in the editor, valid or not. `base` is the revision that it will follow.

    `rows` holds the forms as JSON while they cannot be made into text. `version` counts the writes, and `writer`
    names the browser tab that made the last.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="drafts")
    author = models.ForeignKey(User, models.CASCADE, related_name="drafts")
    base = models.ForeignKey(Revision, models.PROTECT, null=True, blank=True, related_name="+")
    title = models.CharField(max_length=200, blank=True)
    source = models.TextField()
    rows = models.TextField(blank=True)
    version = models.PositiveIntegerField(default=0)
    writer = models.CharField(max_length=40, blank=True)
    changed_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-changed_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("editor", args=[self.course_id, self.pk])
