"""The record of long background work that is under way. `courses.jobs.chains` uses it."""

from django.db import models


class Chain(models.Model):
    """One piece of long work whose task queues itself again after each step.

    Attributes:
        task: The name of the Celery task.
        target: The ID of what the work is for, or 0 if it is for the whole site.
        token: A random string, new at each step. Only the message that carries it may continue the work.
        active_at: When a step last began or ended.
    """

    # Backups leave this table out.
    is_a_cache = True

    task = models.CharField(max_length=100)
    target = models.BigIntegerField()
    token = models.CharField(max_length=32)
    active_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["task", "target"], name="one_chain_for_each_piece_of_work")]

    def __str__(self) -> str:
        return f"{self.task} {self.target}"
