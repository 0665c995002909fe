"""Why an exchange with a platform failed. A worker stores the cause, and each reader gets it in their own language."""

from collections.abc import Mapping
from http import HTTPStatus

from django.db import models
from django.utils.translation import gettext_lazy as _

_LONGEST_DETAIL = 300


class Cause(models.TextChoices):
    """A reason for a failure. The value is what is stored, and the label is what people read."""

    UNSAFE_URL = "unsafe_url", _("The LMS gave an address that cannot be used. It must be a full https address.")
    UNREACHABLE = "unreachable", _("The LMS could not be reached, or did not answer in time.")
    REFUSED = "refused", _("The LMS answered with an error.")
    NO_TOKEN = "no_token", _("The LMS did not grant access. Check the tool's services and keys there.")
    TOO_LARGE = "too_large", _("The answer of the LMS is too large.")
    MALFORMED = "malformed", _("The message from the LMS is incomplete or cannot be read.")
    UNEXPECTED = "unexpected", _("Something went wrong in Epura. The server's log has the details.")

    UNKNOWN_PLATFORM = "unknown_platform", _("This LMS is not registered with Epura, or has been switched off.")
    UNKNOWN_DEPLOYMENT = "unknown_deployment", _("This deployment ID is not among those registered for the LMS.")
    FORGED = "forged", _("The launch does not carry the signature of the registered LMS.")
    OTHER_ISSUER = "other_issuer", _("The launch names another platform ID than the one registered for the LMS.")
    EXPIRED = "expired", _("The launch has expired, or the clocks of the LMS and Epura differ.")
    SPENT = "spent", _("This launch has been used already, or is too old.")
    WRONG_AUDIENCE = "wrong_audience", _("The launch was meant for another tool.")
    OTHER_BROWSER = "other_browser", _("The launch began in another browser, or this one refuses Epura's cookies.")
    ANONYMOUS = "anonymous", _("The LMS did not say who you are.")
    NO_CONTEXT = "no_context", _("Epura must be opened from inside a course of the LMS.")
    NO_ROLE = "no_role", _("You are not a student, an assistant or an instructor of this course in the LMS.")
    REMOVED = "removed", _("You were removed from this course. Ask its instructor to bring you back.")
    ACCOUNT_CLOSED = "account_closed", _("Your account in Epura has been closed.")
    ACCOUNT_TAKEN = "account_taken", _("This account is already linked to another person in the LMS.")
    ALREADY_LINKED = "already_linked", _("One of the two courses has just been linked to another.")
    NOT_INSTRUCTOR = "not_instructor", _("Only an instructor of the course can choose a problem set.")
    NO_LINKS_HERE = "no_links_here", _("This place in the LMS does not take links to a tool.")

    DEAD_LINK = "dead_link", _("This registration link has been used or has expired. Ask for a new one.")
    WRONG_ISSUER = "wrong_issuer", _("The configuration of the LMS is not on the site that it names as its issuer.")
    REGISTERED = "registered", _("An LMS with this platform ID and client ID is already registered.")
    OTHER_ADDRESSES = (
        "other_addresses",
        _("This LMS is already registered with other addresses. Ask whoever runs Epura to edit its registration."),
    )

    NO_COLUMN = "no_column", _("The LMS has no column for this set. Add a link to the set there, and open it once.")
    COLUMN_LOST = (
        "column_lost",
        _("The set's column in the LMS was deleted or given to another set. Link the set again, or Epura adds one."),
    )
    UNMATCHED_COLUMNS = (
        "unmatched_columns",
        _("The LMS may have a column for this set already. Say which set each unmatched column belongs to."),
    )
    CONCLUDED = "concluded", _("The course has ended in the LMS, which takes no more scores for it.")
    NOT_GRADABLE = "not_gradable", _("The LMS keeps no grades for this person in this course.")
    NEW_CLASS = (
        "new_class",
        _(
            "Most students have left the LMS's course and others have come, so the roster was not applied. For a new "
            "semester, copy this course, unlink it, and link the copy. Otherwise sync the roster yourself."
        ),
    )
    MANY_LEAVE = (
        "many_leave",
        _("More than half of the students are no longer in the LMS. Sync the roster yourself to remove them."),
    )


class LmsError(Exception):
    """A failed exchange with a platform.

    Attributes:
        cause: Why it failed.
        detail: For an administrator: a claim's name, an address or the platform's own words.
        status: The HTTP status of the platform's refusal, or 0.
    """

    def __init__(self, cause: Cause, detail: str = "", status: int = 0) -> None:
        super().__init__(cause.value, detail)
        self.cause = cause
        self.status = status
        self.detail = "".join(char if char.isprintable() else " " for char in detail[:_LONGEST_DETAIL])

    @property
    def is_outage(self) -> bool:
        """Whether the next request would probably fare no better.

        A 500 is no outage: it is Moodle's answer for a locked grade.
        """
        return (
            self.cause in (Cause.UNREACHABLE, Cause.NO_TOKEN)
            or self.status in (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)
            or self.status >= HTTPStatus.BAD_GATEWAY
        )

    @property
    def is_not_found(self) -> bool:
        return self.status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE)

    def as_trouble(self) -> dict[str, str]:
        """Return the error as a model's `trouble` field holds it."""
        return {"cause": self.cause.value, "detail": self.detail}

    @classmethod
    def from_trouble(cls, trouble: Mapping[str, str]) -> "LmsError":
        """Return the error that a model's `trouble` field holds."""
        return cls(Cause(trouble["cause"]), trouble["detail"])
