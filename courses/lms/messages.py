"""Read what a platform says into values that are safe to store."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from courses.lms.addresses import safe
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

Fields = Mapping[str, Any]
# The custom parameter in which a deep link names its problem set, or else the whole course.
SET_PARAMETER = "epura_set"
WHOLE_COURSE = "course"


class Person(NamedTuple):
    sub: str
    role: str
    name: str = ""
    email: str = ""
    number: str = ""
    surname: str = ""


class Message(NamedTuple):
    """A launch. One that asks for a deep link has a `return_url`, and `echo` has the JSON that must go back with it.

    One from outside any course has no `context_id`. `product` is the kind of LMS, such as "moodle", if it says so.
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
    def restored(cls, stored: Fields) -> "Message":
        fields: dict[str, Any] = {**stored, "person": Person(*stored["person"])}
        return cls(**fields)


def section(fields: Fields, name: str) -> Fields:
    return found if isinstance(found := fields.get(name), dict) else {}


def listed(fields: Fields, name: str) -> list[Any]:
    return found if isinstance(found := fields.get(name), list) else []


def text(fields: Fields, name: str, longest: int = 200) -> str:
    found = fields.get(name)
    words = found.split() if isinstance(found, str) else []
    return "".join(filter(str.isprintable, " ".join(words)))[:longest]


def identifier(fields: Fields, name: str) -> str:
    """Never shortened or tidied, since two people could then become one."""
    found = fields.get(name)
    found = str(found) if type(found) is int else found
    if not isinstance(found, str) or not 0 < len(found) <= LONGEST_ID or not found.isprintable():
        raise LmsError(Cause.MALFORMED, name)
    return found


def read_person(fields: Fields, sub: str, roles: list[Any], number: str) -> Person:
    name = text(fields, "name") or f"{text(fields, 'given_name', 99)} {text(fields, 'family_name', 99)}".strip()
    email = text(fields, "email", 254)
    try:
        validate_email(email)
    except ValidationError:
        email = ""
    return Person(sub, role_among(roles), name, email, number, text(fields, "family_name"))


def read_message(claims: Fields) -> Message:
    kind, context = claims.get(CORE + "message_type"), section(claims, CORE + "context")
    if claims.get(CORE + "version") != VERSION:
        raise LmsError(Cause.MALFORMED, CORE + "version")
    if kind not in (RESOURCE_LINK, DEEP_LINK):
        raise LmsError(Cause.MALFORMED, CORE + "message_type")
    if not claims.get("sub"):
        raise LmsError(Cause.ANONYMOUS)
    roles = claims.get(CORE + "roles")
    if not isinstance(roles, list):
        raise LmsError(Cause.MALFORMED, CORE + "roles")
    number = text(section(claims, CORE + "lis"), "person_sourcedid", 100)
    message = Message(
        person=read_person(claims, identifier(claims, "sub"), roles, number),
        deployment_id=identifier(claims, CORE + "deployment_id"),
        context_id=identifier(context, "id") if context else "",
        title=text(context, "title") or text(context, "label"),
        resource=text(section(claims, CORE + "custom"), SET_PARAMETER),
        roster_url=_url(section(claims, ROSTER_CLAIM), "context_memberships_url"),
        columns_url=_url(section(claims, GRADES_CLAIM), "lineitems"),
        column_url=_url(section(claims, GRADES_CLAIM), "lineitem"),
        scopes=[each for each in GRADE_SCOPES if each in listed(section(claims, GRADES_CLAIM), "scope")],
        product=text(section(claims, CORE + "tool_platform"), "product_family_code").lower(),
        is_test_user=is_test_user(roles),
    )
    if kind == DEEP_LINK:
        return _with_deep_linking(message, section(claims, DEEP_LINKING + "deep_linking_settings"))
    if not section(claims, CORE + "resource_link").get("id"):
        raise LmsError(Cause.MALFORMED, CORE + "resource_link")
    # It is never followed: the page comes from the context and the custom parameter.
    if not claims.get(CORE + "target_link_uri"):
        raise LmsError(Cause.MALFORMED, CORE + "target_link_uri")
    return message


def _url(fields: Fields, name: str) -> str:
    return safe(fields[name]) if fields.get(name) else ""


def _with_deep_linking(message: Message, settings: Fields) -> Message:
    if "ltiResourceLink" not in listed(settings, "accept_types"):
        raise LmsError(Cause.NO_LINKS_HERE)
    accepts_many = settings.get("accept_multiple") in (True, "true")
    return message._replace(
        return_url=safe(settings.get("deep_link_return_url")),
        # Several sets in a place that has one column, as an Open edX component does, would take it from each other.
        takes_many=accepts_many and not message.column_url,
        echo=json.dumps(settings["data"]) if "data" in settings else "",
    )
