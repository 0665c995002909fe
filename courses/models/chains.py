from django.db import models


class Chain(models.Model):
    """Long work whose task queues itself again after each step. Only the message that carries `token` may continue it.

    `target` is the ID of what the work is for, or 0 if it is for the whole site.
    """

    is_a_cache = True

    task = models.CharField(max_length=100)
    target = models.BigIntegerField()
    token = models.CharField(max_length=32)
    active_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["task", "target"], name="one_chain_for_each_piece_of_work")]

    def __str__(self) -> str:
        return f"{self.task} {self.target}"
