"""Calls to a platform's services, with the access tokens that they need."""

import hashlib
import json
import time
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode, urljoin

from django.core.cache import cache

from courses.lms import keys
from courses.lms.addresses import origin
from courses.lms.errors import Cause, LmsError
from courses.lms.transport import Answer, fetch
from courses.lms.vocabulary import CORE
from courses.models import Column, CourseLink, Platform
from courses.models.lms import new_secret

MOST_PAGES, _SECONDS_FOR_ALL_PAGES = 1000, 80


def call(
    link: CourseLink, scope: str, url: str, headers: dict[str, str], body: Any = None, column: Column | None = None
) -> Answer:
    """Call a service of the course, or of one `column`. A kept token that is no longer taken is replaced once."""
    sent = None if body is None else json.dumps(body)
    client = _client(link, column)
    if not client.is_active:
        raise LmsError(Cause.UNKNOWN_PLATFORM, client.name)
    if token := cache.get(_token_name(link, client, scope)):
        try:
            return fetch(url, headers | {"Authorization": f"Bearer {token}"}, sent)
        except LmsError as error:
            if error.status != 401:
                raise
    return fetch(url, headers | {"Authorization": f"Bearer {renew_token(link, scope, column)}"}, sent)


def _client(link: CourseLink, column: Column | None = None) -> Platform:
    """Return the registration to which the platform gives tokens for the column, or else for the course."""
    return (column or link).client or link.platform


def _token_name(link: CourseLink, client: Platform, scope: str) -> str:
    owner = client.token_url, client.client_id, link.deployment_id, scope
    return f"lms-token:{hashlib.sha256(repr(owner).encode()).hexdigest()}"


def renew_token(link: CourseLink, scope: str, column: Column | None = None) -> str:
    client = _client(link, column)
    name = _token_name(link, client, scope)
    cache.delete(name)
    try:
        token, seconds = _new_token(link, client, scope)
    except LmsError as error:
        # One component that was deleted is no reason for the whole course to rest.
        if error.cause == Cause.NO_TOKEN and client != _client(link):
            raise LmsError(Cause.REFUSED, f"{client.name}: {error.detail}", 401) from None
        raise
    cache.set(name, token, seconds)
    return token


def _new_token(link: CourseLink, platform: Platform, scope: str) -> tuple[str, int]:
    """With the seconds for which it can be kept."""
    assertion = {
        "iss": platform.client_id,
        "sub": platform.client_id,
        "aud": platform.audience or platform.token_url,
        "jti": new_secret(),
        CORE + "deployment_id": link.deployment_id,
    }
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.sign(assertion),
        "scope": scope,
    }
    try:
        answer = fetch(platform.token_url, {"Content-Type": "application/x-www-form-urlencoded"}, urlencode(form))
        granted = answer.fields()
    except LmsError as error:
        raise error if error.is_outage else LmsError(Cause.NO_TOKEN, error.detail) from None
    token, seconds = granted.get("access_token"), granted.get("expires_in")
    if not (isinstance(token, str) and token and token.isascii() and token.isprintable()):
        raise LmsError(Cause.NO_TOKEN, "access_token")
    return token, max(min(seconds if isinstance(seconds, int) else 300, 3600) - 60, 0)


def pages(link: CourseLink, scope: str, url: str, media_type: str) -> Iterator[Answer]:
    """The token goes with each request, so every page must be on the same site as the first."""
    seen, deadline = {url}, time.monotonic() + _SECONDS_FOR_ALL_PAGES
    while True:
        yield (page := call(link, scope, url, {"Accept": media_type}))
        if not page.next_url:
            return
        following = urljoin(url, page.next_url) if page.next_url.startswith(("/", "?")) else page.next_url
        if origin(following) != origin(url) or following in seen:
            raise LmsError(Cause.MALFORMED, f"next: {following}")
        if len(seen) >= MOST_PAGES or time.monotonic() > deadline:
            raise LmsError(Cause.TOO_LARGE)
        seen.add(url := following)
