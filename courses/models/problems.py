"""Problems, their revisions and drafts, and what has been computed for a revision."""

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
    """Return the SHA-256 digest of a problem's text, in hexadecimal."""
    return sha256(source.encode(errors="replace")).hexdigest()


@lru_cache(maxsize=512)
def _parse(source: str) -> grader.Problem:
    problem = grader.parse_problem(source)
    source_digests[problem] = digest_of(source)
    return problem


class Problem(models.Model):
    """One problem, apart from its text, which is in its revisions. It comes from the bank or belongs to a course.

    Attributes:
        bank_name: The name of its file in the bank, such as "statics/theory". It is empty for a course's problem.
        course: The course in which it was written, or None for a problem of the bank.
        is_shared: Whether the staff of other courses can see it and set it.
        is_removed: Whether it is left out of the lists. The sets that have it keep it.
    """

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
    """One saved version of a problem's file. It never changes.

    Attributes:
        number: Its place among the problem's revisions, from 1.
        source: The text of the file.
        points: The total points of its questions, stored so that a gradebook parses nothing.
        author: Who saved it, or None for a problem of the bank.
    """

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    points = models.FloatField()
    author = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "number"], name="revisions_are_numbered")]

    def __str__(self) -> str:
        """Return the title, with the name of a parameter wherever a variant would show its value."""
        return PLACEHOLDER.sub(r"\1", str(self.parsed.title))

    @property
    def parsed(self) -> grader.Problem:
        """The problem that the text describes. Each process caches it, so callers share one object."""
        return _parse(self.source)


@lru_cache(maxsize=1024)
def revision_by_id(revision_id: int) -> Revision:
    """Return the revision with this ID, from the process's cache if it is there.

    A revision never changes, so each process reads it once. Its `problem` may be out of date; do not use that.
    """
    return Revision.objects.get(pk=revision_id)


class Check(models.Model):
    """The stored report on a revision's variants, in one language.

    Attributes:
        language: The code of the language that the report's messages are in.
        report: A `grader.Report` as a dictionary. It leaves out the concerns that depend on the size of a class.
    """

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="checks")
    language = models.CharField(max_length=16)
    report = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["revision", "language"], name="one_check_in_each_language")]

    def __str__(self) -> str:
        return f"Check of {self.revision}"


class Derivation(models.Model):
    """The formulas for the answers of one revision, as far as a task has derived them.

    Attributes:
        digest: The digest of the revision's text. A request finds the formulas by it.
        formulas: What has been derived so far, by part.
        is_finished: Whether there is nothing more to derive.
        tries: How many tries the release named in `release` has begun.
        release: The stamp of the release of Epura that began the latest try.
        due_at: When it is tried again, unless it is finished.
    """

    # Backups leave this table out.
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
    """A problem that an author has in the editor, valid or not.

    Attributes:
        base: The revision that the author began from, whose problem gets the new revision. None for a new problem.
        title: The title to show in the list of drafts.
        source: The text of the problem file.
        rows: The editor's forms as JSON while they cannot be made into text, and otherwise empty.
        version: How many times it has been written.
        writer: The name of the browser tab that wrote it last.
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
