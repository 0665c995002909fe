"""What ties the site to learning management systems by LTI 1.3."""

import secrets

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models.assignments import Assignment
from courses.models.people import Course, Role, User

LONGEST_ID, LONGEST_URL = 255, 1000
# An account with such a name has no password, and no address leads to it: only a launch does.
LMS_ACCOUNT = "lms:"


def new_secret() -> str:
    return secrets.token_urlsafe(24)


class Platform(models.Model):
    """One registration with an LMS. `deployments` has one ID on each line; with none, any is accepted.

    Open edX has a registration for each component. All but one are then `part_of` that one, which holds the people and
    the linked courses.
    """

    name = models.CharField(_("name"), max_length=200)
    issuer = models.CharField(_("platform ID (issuer)"), max_length=LONGEST_ID)
    client_id = models.CharField(_("client ID"), max_length=LONGEST_ID)
    deployments = models.TextField(_("deployment IDs"), blank=True, max_length=10_000)
    authorization_url = models.CharField(_("authentication request URL"), max_length=LONGEST_URL)
    token_url = models.CharField(_("access token URL"), max_length=LONGEST_URL)
    keys_url = models.CharField(_("public keyset URL"), max_length=LONGEST_URL)
    audience = models.CharField(_("audience for access tokens"), max_length=LONGEST_URL, blank=True)
    is_active = models.BooleanField(_("switched on"), default=True)
    part_of = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="parts", verbose_name=_("same LMS as")
    )

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_registration_for_a_client")]

    def __str__(self) -> str:
        return self.name

    @property
    def main(self) -> "Platform":
        """The registration that holds this LMS's people and linked courses."""
        return self.part_of or self

    def accepts(self, deployment_id: str) -> bool:
        listed = [line.strip() for line in self.deployments.splitlines() if line.strip()]
        return not listed or deployment_id in listed


class RegistrationLink(models.Model):
    """Lets one platform register itself. It is deleted when it is used, and a restore must not bring it back."""

    is_a_cache = True

    code = models.CharField(max_length=32, unique=True, default=new_secret)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Registration link {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("lti_register", args=[self.code])


class SigningKey(models.Model):
    """The newest signs. One that has been replaced is published `until` some later day."""

    kid = models.CharField(max_length=32, unique=True, default=new_secret)
    private_pem = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)
    until = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.kid


class Launch(models.Model):
    """One browser's way in, from the platform's checked token until the person is in their course.

    Storing it spends the `nonce`.
    `frame` stands for the platform's frame that opened the window, and `reply` is a deep link that waits for it.
    """

    is_a_cache = True

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    nonce = models.CharField(max_length=32, unique=True, default=new_secret)
    ticket = models.CharField(max_length=32, unique=True, default=new_secret)
    message = models.JSONField(default=dict)
    user = models.ForeignKey(User, models.CASCADE, null=True, blank=True, related_name="+")
    frame = models.CharField(max_length=64, blank=True, db_index=True)
    reply = models.TextField(blank=True)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Launch {self.pk}"


class Identity(models.Model):
    """A person as a platform knows them. They have no `user` until it is settled whether they have an account."""

    platform = models.ForeignKey(Platform, models.PROTECT, related_name="identities")
    sub = models.CharField(max_length=LONGEST_ID)
    user = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="identities")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["platform", "sub"], name="one_identity_for_a_subject"),
            models.UniqueConstraint(fields=["platform", "user"], name="one_identity_for_an_account"),
        ]

    def __str__(self) -> str:
        return f"Identity {self.pk}"


class CourseLink(models.Model):
    """A course and its context on a platform. Only the worker that holds the `lease` talks to the platform for it.

    A `trouble` is a stored `courses.lms.errors.LmsError`. `namesakes` has the key of the set that was found by its
    title for each resource ID of another course. `client` is the registration whose launch gave the addresses of the
    services, if that was not `platform`.
    """

    course = models.OneToOneField(Course, models.PROTECT, related_name="lms_link")
    platform = models.ForeignKey(Platform, models.PROTECT, related_name="links")
    deployment_id = models.CharField(max_length=LONGEST_ID)
    context_id = models.CharField(max_length=LONGEST_ID)
    title = models.CharField(max_length=200, blank=True)
    client = models.ForeignKey(Platform, models.PROTECT, null=True, blank=True, related_name="+")
    is_concluded = models.BooleanField(default=False)

    roster_url = models.CharField(max_length=LONGEST_URL, blank=True)
    roster_due_at = models.DateTimeField(default=timezone.now)
    roster_is_asked_for = models.BooleanField(default=False)
    roster_read_at = models.DateTimeField(null=True, blank=True)
    roster_trouble = models.JSONField(default=dict)

    columns_url = models.CharField(max_length=LONGEST_URL, blank=True)
    columns_due_at = models.DateTimeField(default=timezone.now)
    picked_at = models.DateTimeField(null=True, blank=True)
    namesakes = models.JSONField(default=dict)
    scopes = models.JSONField(default=list)
    fingerprint = models.CharField(max_length=64, blank=True)
    compared_at = models.DateTimeField(null=True, blank=True)
    outages = models.PositiveIntegerField(default=0)
    rests_until = models.DateTimeField(default=timezone.now)
    trouble = models.JSONField(default=dict)

    lease = models.CharField(max_length=32, blank=True)
    leased_until = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["platform", "deployment_id", "context_id"], name="one_course_for_a_context")
        ]

    def __str__(self) -> str:
        return f"Link of {self.course}"

    @property
    def is_resting(self) -> bool:
        return self.rests_until > timezone.now()


class Participant(models.Model):
    """What the platform last said of a person in one context. Someone who has left it has no `role`.

    `roster_role` is the roster's last word, which may differ from a launch's. `given_role` is the last that their
    membership got from here, so any other was set by hand. `rejoined_at` is when they last became a student after
    having left, or having been on the staff.
    """

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="participants")
    identity = models.ForeignKey(Identity, models.PROTECT, related_name="participants")
    role = models.CharField(max_length=16, choices=Role, blank=True)
    roster_role = models.CharField(max_length=16, choices=Role, blank=True)
    given_role = models.CharField(max_length=16, choices=Role, blank=True)
    is_assistant_by_hand = models.BooleanField(default=False)
    name = models.CharField(max_length=200, blank=True)
    email = models.EmailField(blank=True)
    number = models.CharField(max_length=100, blank=True)
    surname = models.CharField(max_length=200, blank=True)
    launched_at = models.DateTimeField(null=True, blank=True)
    rejoined_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["link", "identity"], name="one_place_in_a_context")]

    def __str__(self) -> str:
        return self.name or self.email or self.identity.sub


class Column(models.Model):
    """A line item: where the platform's gradebook keeps a problem set. A set that is linked twice may have two.

    One with no `assignment` gets no scores. If it `is_unmatched`, it may yet prove to be some set's. `missing_set` is
    the resource ID that its activity opens, while the course has no such set. `client` is the registration that may
    write to it, if that is not the link's platform.

    `label`, `resource_id` and `is_standalone` (no activity owns it) are what the platform said when it last listed it.
    """

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, blank=True, related_name="+")
    url = models.CharField(max_length=LONGEST_URL)
    client = models.ForeignKey(Platform, models.PROTECT, null=True, blank=True, related_name="+")
    is_unmatched = models.BooleanField(default=False)
    missing_set = models.CharField(max_length=200, blank=True)

    was_listed = models.BooleanField(default=False)
    label = models.CharField(max_length=200, blank=True)
    resource_id = models.CharField(max_length=200, blank=True)
    is_standalone = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["link", "url"], name="one_set_in_a_column")]

    def __str__(self) -> str:
        return self.url


class Delivery(models.Model):
    """The score that the platform should have for one student and set. With nothing `earned`, it should have none.

    `version` rises whenever there is something new to send. `stamp` is the timestamp of the last try, and only rises.
    `submitted_at` is the time of the student's last answer, and `announced_at` the last that the platform took.
    One that `is_stopped` was refused for good, and is not tried again until something changes.
    """

    participant = models.ForeignKey(Participant, models.CASCADE, related_name="deliveries")
    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="+")
    earned = models.FloatField(null=True, blank=True)
    possible = models.FloatField()
    is_final = models.BooleanField(default=False)
    submitted_at = models.DateTimeField(null=True, blank=True)
    announced_at = models.DateTimeField(null=True, blank=True)
    version = models.PositiveIntegerField(default=1)
    is_sent = models.BooleanField(default=False)
    is_stopped = models.BooleanField(default=False)
    stamp = models.DateTimeField(null=True, blank=True)
    tries = models.PositiveIntegerField(default=0)
    due_at = models.DateTimeField(default=timezone.now)
    trouble = models.JSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["participant", "assignment"], name="one_score_for_a_set")]
        indexes = [models.Index(fields=["participant"], condition=models.Q(is_sent=False), name="unsent_scores")]

    def __str__(self) -> str:
        return f"Delivery {self.pk}"


class Leftover(models.Model):
    """A score to clear from a column that has passed to another set. `stamp` is the last timestamp sent there."""

    column = models.ForeignKey(Column, models.CASCADE, related_name="leftovers")
    participant = models.ForeignKey(Participant, models.CASCADE, related_name="leftovers")
    stamp = models.DateTimeField()
    is_stopped = models.BooleanField(default=False)
    tries = models.PositiveIntegerField(default=0)
    due_at = models.DateTimeField(default=timezone.now)
    trouble = models.JSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "participant"], name="one_leftover_in_a_cell")]

    def __str__(self) -> str:
        return f"Leftover {self.pk}"
