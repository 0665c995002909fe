"""The record of background jobs that have failed. `courses.jobs.failures` uses it."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.models.people import Course

# A job that has failed this many times is stopped until the staff retry it.
MOST_FAILURES = 3


class Failure(models.Model):
    """One background job that has raised an error. The row is deleted when the job succeeds or the staff retry it.

    Attributes:
        work: The kind of job.
        target: The ID of what the job was for: a submission, a variant, a set or a regrade, depending on `work`.
        course: The course whose status page lists it.
        path: The URL of the page where the staff see what the job was for.
        count: How many times it has failed.
        error: The text of the latest error.

    Example:
        >>> Failure(count=2).is_stopped, Failure(count=3).is_stopped
        (False, True)
    """

    class Work(models.TextChoices):
        MARKING = "marking", _("Marking a submission")
        EXAM = "exam", _("Handing in an exam")
        VARIANTS = "variants", _("Making variants")
        REGRADE = "regrade", _("Regrading")
        TALLY = "tally", _("Adding up points")

    work = models.CharField(max_length=16, choices=Work)
    target = models.BigIntegerField()
    course = models.ForeignKey(Course, models.CASCADE, related_name="failures")
    path = models.CharField(max_length=200)
    count = models.PositiveIntegerField(default=0)
    error = models.TextField()
    changed_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["target", "work"], name="one_failure_for_each_piece_of_work")]

    def __str__(self) -> str:
        return f"{self.work} {self.target}"

    @property
    def is_stopped(self) -> bool:
        """Whether the job has failed so often that it is no longer tried."""
        return self.count >= MOST_FAILURES
