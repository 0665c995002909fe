"""Read what a platform says into values that are safe to store."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from courses.lms.addresses import require_safe
from courses.lms.errors import Cause, LmsError
from courses.lms.vocabulary import (
    CORE,
    DEEP_LINK,
    DEEP_LINKING,
    GRADE_SCOPES,
    GRADES_CLAIM,
    RESOURCE_LINK,
    ROSTER_CLAIM,
    VERSION,
    is_test_user,
    role_among,
)
from courses.models.lms import LONGEST_ID

# A JSON object from a platform. Any field may be missing, or be of any type.
Fields = Mapping[str, Any]
# The custom parameter in which a deep link names its problem set, or else the whole course.
SET_PARAMETER = "epura_set"
WHOLE_COURSE = "course"

# The lengths of the database columns that hold them.
LONGEST_TEXT = 200
LONGEST_STUDENT_ID = 100
_LONGEST_EMAIL = 254
# A given name and a family name must fit into one text, with a space between them.
_LONGEST_NAME_PART = 99


class Person(NamedTuple):
    """Someone as a launch or a roster describes them. What the platform does not share is empty.

    `sub` is the platform's ID for them, `role` their role in Epura, and `number` their student ID.
    """

    sub: str
    role: str
    name: str = ""
    email: str = ""
    number: str = ""
    surname: str = ""


class Message(NamedTuple):
    """What a launch says. It is stored in `Launch.message` under these names.

    Attributes:
        person: Who has launched.
        deployment_id: The platform's ID for this installation of the tool.
        context_id: The platform's ID for its course. A launch from outside any course has none.
        title: The title of that course.
        resource: What the activity opens: a set's resource ID, `WHOLE_COURSE`, or nothing.
        roster_url: The address of the course's roster, if it is shared.
        columns_url: The address of the course's list of line items, if it is shared.
        column_url: The address of the activity's line item, if it has one.
        scopes: The grade services that the platform offers.
        return_url: Where the reply goes. Only a launch that asks for a deep link has one.
        takes_many: Whether that reply may hold several links.
        echo: The JSON that must go back with that reply.
        product: The kind of LMS, such as "moodle", if it says so.
        is_test_user: Whether the person is the LMS's pretend student.
    """

    person: Person
    deployment_id: str
    context_id: str
    title: str
    resource: str
    roster_url: str
    columns_url: str
    column_url: str
    scopes: list[str]
    return_url: str = ""
    takes_many: bool = False
    echo: str = ""
    product: str = ""
    is_test_user: bool = False

    @classmethod
    def from_stored(cls, stored: Fields) -> "Message":
        """Return the message that `Launch.message` holds. JSON has made its person a list."""
        fields: dict[str, Any] = {**stored, "person": Person(*stored["person"])}
        return cls(**fields)


def read_object(fields: Fields, name: str) -> Fields:
    """Return the field if it is a JSON object, and otherwise an empty one."""
    value = fields.get(name)
    return value if isinstance(value, dict) else {}


def read_list(fields: Fields, name: str) -> list[Any]:
    """Return the field if it is a list, and otherwise an empty one."""
    value = fields.get(name)
    return value if isinstance(value, list) else []


def read_text(fields: Fields, name: str, longest: int = LONGEST_TEXT) -> str:
    """Return the field as one printable line, cut to `longest` characters. It is empty if the field is not a string."""
    value = fields.get(name)
    if not isinstance(value, str):
        return ""
    line = " ".join(value.split())
    return "".join(filter(str.isprintable, line))[:longest]


def read_identifier(fields: Fields, name: str) -> str:
    """Return the field as an ID, or raise `LmsError`.

    It is never shortened or tidied, since two people could then become one.
    """
    value = fields.get(name)
    if type(value) is int:
        value = str(value)
    if not isinstance(value, str) or not 0 < len(value) <= LONGEST_ID or not value.isprintable():
        raise LmsError(Cause.MALFORMED, name)
    return value


def read_person(fields: Fields, sub: str, roles: list[Any], number: str) -> Person:
    """Return the person of a launch or of a roster's entry. An invalid e-mail address is left out."""
    name = read_text(fields, "name")
    if not name:
        given_name = read_text(fields, "given_name", _LONGEST_NAME_PART)
        family_name = read_text(fields, "family_name", _LONGEST_NAME_PART)
        name = f"{given_name} {family_name}".strip()
    email = read_text(fields, "email", _LONGEST_EMAIL)
    try:
        validate_email(email)
    except ValidationError:
        email = ""
    return Person(sub, role_among(roles), name, email, number, surname=read_text(fields, "family_name"))


def read_message(claims: Fields) -> Message:
    """Return the launch that a verified token's claims describe. Raise `LmsError` if one that is needed is unusable."""
    if claims.get(CORE + "version") != VERSION:
        raise LmsError(Cause.MALFORMED, CORE + "version")
    message_type = claims.get(CORE + "message_type")
    if message_type not in (RESOURCE_LINK, DEEP_LINK):
        raise LmsError(Cause.MALFORMED, CORE + "message_type")
    if not claims.get("sub"):
        raise LmsError(Cause.ANONYMOUS)
    roles = claims.get(CORE + "roles")
    if not isinstance(roles, list):
        raise LmsError(Cause.MALFORMED, CORE + "roles")

    context = read_object(claims, CORE + "context")
    grade_service = read_object(claims, GRADES_CLAIM)
    number = read_text(read_object(claims, CORE + "lis"), "person_sourcedid", LONGEST_STUDENT_ID)
    message = Message(
        person=read_person(claims, read_identifier(claims, "sub"), roles, number),
        deployment_id=read_identifier(claims, CORE + "deployment_id"),
        context_id=read_identifier(context, "id") if context else "",
        title=read_text(context, "title") or read_text(context, "label"),
        resource=read_text(read_object(claims, CORE + "custom"), SET_PARAMETER),
        roster_url=_read_optional_url(read_object(claims, ROSTER_CLAIM), "context_memberships_url"),
        columns_url=_read_optional_url(grade_service, "lineitems"),
        column_url=_read_optional_url(grade_service, "lineitem"),
        scopes=[scope for scope in GRADE_SCOPES if scope in read_list(grade_service, "scope")],
        product=read_text(read_object(claims, CORE + "tool_platform"), "product_family_code").lower(),
        is_test_user=is_test_user(roles),
    )
    if message_type == DEEP_LINK:
        return _with_deep_linking(message, read_object(claims, DEEP_LINKING + "deep_linking_settings"))
    if not read_object(claims, CORE + "resource_link").get("id"):
        raise LmsError(Cause.MALFORMED, CORE + "resource_link")
    # It is never followed: the page comes from the context and the custom parameter.
    if not claims.get(CORE + "target_link_uri"):
        raise LmsError(Cause.MALFORMED, CORE + "target_link_uri")
    return message


def _read_optional_url(fields: Fields, name: str) -> str:
    if not fields.get(name):
        return ""
    return require_safe(fields[name])


def _with_deep_linking(message: Message, settings: Fields) -> Message:
    if "ltiResourceLink" not in read_list(settings, "accept_types"):
        raise LmsError(Cause.NO_LINKS_HERE)
    accepts_many = settings.get("accept_multiple") in (True, "true")
    return message._replace(
        return_url=require_safe(settings.get("deep_link_return_url")),
        # Several sets in a place that has one column, as an Open edX component does, would take it from each other.
        takes_many=accepts_many and not message.column_url,
        echo=json.dumps(settings["data"]) if "data" in settings else "",
    )
