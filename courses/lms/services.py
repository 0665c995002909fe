"""Call a platform's services, with the access tokens that they need."""

import hashlib
import json
import time
from collections.abc import Iterator
from http import HTTPStatus
from typing import Any
from urllib.parse import urlencode, urljoin

from django.core.cache import cache

from courses.lms import keys
from courses.lms.addresses import origin
from courses.lms.errors import Cause, LmsError
from courses.lms.transport import Response, fetch
from courses.lms.vocabulary import CORE
from courses.models import Column, CourseLink, Platform
from courses.models.lms import new_secret

_MOST_PAGES = 1000
_SECONDS_FOR_ALL_PAGES = 80
# How long a token is taken to last if the platform does not say, and at most.
_DEFAULT_TOKEN_SECONDS = 300
_MOST_TOKEN_SECONDS = 3600
# A token leaves the cache so long before it expires.
_TOKEN_MARGIN_SECONDS = 60


def call(
    link: CourseLink, scope: str, url: str, headers: dict[str, str], body: Any = None, column: Column | None = None
) -> Response:
    """Call a service of the course, or of one `column`. A cached token that is no longer taken is replaced once."""
    json_body = None if body is None else json.dumps(body)
    client = _client(link, column)
    if not client.is_active:
        raise LmsError(Cause.UNKNOWN_PLATFORM, client.name)
    token = cache.get(_token_cache_key(link, client, scope))
    if token:
        try:
            return fetch(url, headers | {"Authorization": f"Bearer {token}"}, json_body)
        except LmsError as error:
            if error.status != HTTPStatus.UNAUTHORIZED:
                raise
    token = renew_token(link, scope, column)
    return fetch(url, headers | {"Authorization": f"Bearer {token}"}, json_body)


def _client(link: CourseLink, column: Column | None = None) -> Platform:
    """Return the registration to which the platform gives tokens for the column, or else for the course."""
    client = column.client if column else link.client
    return client or link.platform


def _token_cache_key(link: CourseLink, client: Platform, scope: str) -> str:
    owner = client.token_url, client.client_id, link.deployment_id, scope
    return f"lms-token:{hashlib.sha256(repr(owner).encode()).hexdigest()}"


def renew_token(link: CourseLink, scope: str, column: Column | None = None) -> str:
    """Get a new access token for the course or for one `column`, cache it in place of the old one, and return it."""
    client = _client(link, column)
    cache_key = _token_cache_key(link, client, scope)
    cache.delete(cache_key)
    try:
        token, seconds = _request_token(link, client, scope)
    except LmsError as error:
        # One component that was deleted is no reason for the whole course to rest.
        if error.cause == Cause.NO_TOKEN and client != _client(link):
            raise LmsError(Cause.REFUSED, f"{client.name}: {error.detail}", HTTPStatus.UNAUTHORIZED) from None
        raise
    cache.set(cache_key, token, seconds)
    return token


def _request_token(link: CourseLink, platform: Platform, scope: str) -> tuple[str, int]:
    """Return a new access token, and the seconds for which it can be cached."""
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
        response = fetch(platform.token_url, {"Content-Type": "application/x-www-form-urlencoded"}, urlencode(form))
        granted = response.fields()
    except LmsError as error:
        if error.is_outage:
            raise error from None
        raise LmsError(Cause.NO_TOKEN, error.detail) from None

    token = granted.get("access_token")
    if not (isinstance(token, str) and token and token.isascii() and token.isprintable()):
        raise LmsError(Cause.NO_TOKEN, "access_token")
    lifetime = granted.get("expires_in")
    if not isinstance(lifetime, int):
        lifetime = _DEFAULT_TOKEN_SECONDS
    lifetime = min(lifetime, _MOST_TOKEN_SECONDS)
    return token, max(lifetime - _TOKEN_MARGIN_SECONDS, 0)


def fetch_pages(link: CourseLink, scope: str, url: str, media_type: str) -> Iterator[Response]:
    """Yield each page of a list. The token goes with each request, so all must be on the same site as the first."""
    seen_urls = {url}
    deadline = time.monotonic() + _SECONDS_FOR_ALL_PAGES
    while True:
        page = call(link, scope, url, {"Accept": media_type})
        yield page
        next_url = page.next_url
        if not next_url:
            return
        if next_url.startswith(("/", "?")):
            next_url = urljoin(url, next_url)
        if origin(next_url) != origin(url) or next_url in seen_urls:
            raise LmsError(Cause.MALFORMED, f"next: {next_url}")
        if len(seen_urls) >= _MOST_PAGES or time.monotonic() > deadline:
            raise LmsError(Cause.TOO_LARGE)
        seen_urls.add(next_url)
        url = next_url
