"""What people add to a marked variant: overrides of marks, queries and replies."""

from django.db import models

from courses.models.append_only import AppendOnly
from courses.models.people import User
from courses.models.submissions import Submission
from courses.models.variants import Variant


class Override(AppendOnly):
    """A credit that the staff gave for one part, in place of all that the part had earned until then.

    Attributes:
        part: The ID of the part.
        credit: The share of the part's points, from 0 to 1. None withdraws the part's last override.
        submission: The submission whose time the late rules go by. Without one, the work counts as on time.
        reason: The explanation that the student sees.
        author: The member of the staff who gave it.
    """

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="overrides")
    part = models.CharField(max_length=100)
    credit = models.FloatField(null=True, blank=True)
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, blank=True, related_name="+")
    reason = models.CharField(max_length=500)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Override {self.pk}"


class Message(AppendOnly):
    """A student's query about a mark, or the staff's reply.

    Attributes:
        variant: The variant that it is about.
        is_reply: True if the staff wrote it, and False if the student did.
    """

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="messages")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    is_reply = models.BooleanField()
    text = models.TextField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Message {self.pk}"
