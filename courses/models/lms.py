"""What ties the site to learning management systems by LTI 1.3.

LTI calls an LMS a platform, a course there a context, and a column of its gradebook a line item. A field named
`trouble` holds a `courses.lms.errors.LmsError` as JSON, or is empty.
"""

import secrets

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models.assignments import Assignment
from courses.models.people import Course, Role, User

LONGEST_ID = 255
LONGEST_URL = 1000
# An account whose username begins so has no password, and no address leads to it: only a launch does.
LMS_ACCOUNT = "lms:"


def new_secret() -> str:
    """Return 32 random characters that are safe in a URL."""
    return secrets.token_urlsafe(24)


class Platform(models.Model):
    """One registration of the site with an LMS.

    Attributes:
        issuer: The ID under which the LMS signs its launches, usually its address.
        client_id: The ID that the LMS has given to Epura.
        deployments: The deployment IDs that may launch, one on each line. With none, any is accepted.
        authorization_url: Where a browser is sent to get the ID token for a launch.
        token_url: Where Epura gets access tokens for the LMS's services.
        keys_url: Where the LMS publishes the keys with which it signs.
        audience: The `aud` of a request for an access token. If it is empty, `token_url` is used.
        is_active: While this is off, nobody comes in from the LMS and nothing is sent to it.
        part_of: Open edX has a registration for each component. All but one are then part of that one, which holds
            the people and the linked courses.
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
        """Return whether launches from this deployment are let in."""
        deployment_ids = [line.strip() for line in self.deployments.splitlines() if line.strip()]
        return not deployment_ids or deployment_id in deployment_ids


class RegistrationLink(models.Model):
    """A link that lets one platform register itself.

    It is deleted when it is used. A restore must not bring it back, so `is_a_cache` keeps it out of backups.

    Attributes:
        code: The secret in the link's address.
    """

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
    """An RSA key with which the site signs its messages to platforms. The newest signs.

    Attributes:
        kid: The key's ID, in the published key set and in the header of each token.
        private_pem: The private key, not encrypted.
        until: When a key that has been replaced stops being published. The key that signs has None.
    """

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

    Attributes:
        nonce: The token's nonce. It is unique, so a token whose launch is stored cannot be used again.
        ticket: The secret in the address of the pages that follow. It works only with the browser's cookie.
        message: What the token said, as the fields of `courses.lms.messages.Message`.
        user: Whom the launch has signed in. It does so only once.
        frame: The hash that names the platform's frame, if one opened the window.
        reply: A signed deep link that waits for that frame to collect it.
        expires_at: When the ticket stops working. Finishing the launch sets it to that moment.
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
    """A person as a platform knows them, in all of its courses.

    Attributes:
        platform: The LMS's main registration.
        sub: The platform's ID for the person, OpenID Connect's "subject".
        user: Their account. It is None until it is settled whether they have one already.
    """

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
    """The link between a course and its context on a platform, with the state of their syncing.

    Attributes:
        platform: The LMS's main registration.
        deployment_id: The platform's ID for the installation of the tool through which the course was linked.
        context_id: The platform's ID for its course.
        title: The course's title on the platform.
        client: The registration whose launch gave the addresses of the services, if that was not `platform`.
        is_concluded: Whether the platform has said that the course has ended. Nothing is sent then.
        roster_url: The address of the platform's roster. It is empty if that is not shared.
        roster_due_at: When the roster is next read.
        roster_is_asked_for: Whether an instructor has asked for it. It is then applied even if most students leave.
        roster_read_at: When the last successful reading began.
        roster_trouble: Why the last reading failed, or was applied only in part.
        columns_url: The address of the platform's list of line items. It is empty if that is not shared.
        columns_due_at: When that list is next read.
        picked_at: When an instructor last picked a deep link. The list is read often just after that.
        namesakes: For each resource ID of another course, the key of the set here that was found by its title.
        scopes: The grade services that the platform offers.
        fingerprint: A hash of what the scores depended on at `compared_at`.
        compared_at: When the deliveries were last compared with the gradebook.
        outages: How many syncs have failed as a whole since a score was last accepted.
        rests_until: Until when the platform is left alone after an outage.
        trouble: The last outage.
        lease: The secret of the one worker that may talk to the platform for this course.
        leased_until: When another worker may take the lease.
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
        """Whether the platform is being left alone after an outage."""
        return self.rests_until > timezone.now()


class Participant(models.Model):
    """What the platform last said of one person in one linked course.

    Attributes:
        role: Their role by the launches and the roster together. Someone who has left the course has none.
        roster_role: The role that the roster last gave, which may differ from a launch's.
        given_role: The last role that their membership got from here, so any other was set by hand.
        is_assistant_by_hand: Whether they were made an assistant by hand. The platform cannot make them an instructor.
        number: Their student ID.
        launched_at: When they last came in from the platform.
        rejoined_at: When they last became a student after having left, or having been on the staff.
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

    Attributes:
        assignment: The set whose scores go here. A column with none gets no scores.
        url: The line item's address.
        client: The registration that may write to it, if that is not the link's platform.
        is_unmatched: Whether it has no set, but may yet prove to be some set's.
        missing_set: The resource ID that its activity opens, while the course has no such set.
        was_listed: Whether the platform has listed it. The fields below are what it said when it last did.
        label: Its title.
        resource_id: The ID by which it names a set, if any.
        is_standalone: Whether no activity owns it.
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
    """The score that the platform should have for one student and set, and how sending it has gone.

    Attributes:
        earned: The student's points. With None, the platform should have no score.
        possible: The set's points.
        is_final: Whether the set has closed for the student.
        submitted_at: The time of the student's last answer.
        announced_at: The last `submitted_at` that the platform took.
        version: A number that rises whenever there is something new to send.
        is_sent: Whether the platform has taken this version.
        is_stopped: Whether it was refused for good. It is not tried again until something changes.
        stamp: The timestamp of the last try. It only rises.
        tries: How many tries of this version have failed.
        due_at: The earliest time of the next try.
        trouble: Why it is not sent yet.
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
    """One student's score, to be cleared from a column that has passed to another set.

    Attributes:
        stamp: The last timestamp that was sent to the column for this student. The next must be later.
        is_stopped: Whether clearing it was refused for good.
        tries: How many tries have failed.
        due_at: The earliest time of the next try.
        trouble: Why the last try failed.
    """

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
