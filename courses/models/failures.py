from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.models.people import Course

MOST_FAILURES = 3


class Failure(models.Model):
    """Background work that has raised an error. `target` is the ID of what it was for."""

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
        return self.count >= MOST_FAILURES
