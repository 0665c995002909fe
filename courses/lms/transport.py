"""Make every request to a platform: bounded in time and size, and never redirected."""

import json
import time
from concurrent.futures import Future
from http.client import responses
from threading import Thread
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import requests

from courses.lms.addresses import require_safe
from courses.lms.errors import Cause, LmsError

TIMEOUT_SECONDS = 10.0
MOST_BYTES = 8_000_000
_CHUNK_BYTES = 16_384
# How much of a refusal's body is quoted in its error.
_QUOTED_BYTES = 200
# Refusals that trying again will not change, by their status and words. The last is Moodle's, the others Canvas's.
_LASTING_REFUSALS = (
    (422, "This course has concluded", Cause.CONCLUDED),
    (422, "User not found in course or is not a student", Cause.NOT_GRADABLE),
    (400, "Incorrect score received", Cause.NOT_GRADABLE),
)


class Response(NamedTuple):
    """A platform's successful response. `next_url` is the link to the next page of a list, if there is one."""

    body: bytes
    next_url: str | None

    def json(self) -> Any:
        """Return the body as JSON, or raise `LmsError`."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise LmsError(Cause.MALFORMED, "JSON") from None

    def fields(self) -> dict[str, Any]:
        """Return the body as a JSON object, or raise `LmsError`."""
        content = self.json()
        if not isinstance(content, dict):
            raise LmsError(Cause.MALFORMED, "JSON")
        return content


def fetch(url: str, headers: dict[str, str] | None = None, body: str | None = None) -> Response:
    """Make a GET request, or with a `body` a POST. Raise `LmsError` unless it succeeds.

    A socket's time-out starts anew with each byte and leaves out DNS, so the whole is timed from another thread.
    """
    host = urlsplit(require_safe(url)).netloc
    outcome: Future[Response] = Future()

    def run() -> None:
        try:
            outcome.set_result(_request(url, headers or {}, body))
        except Exception as error:
            outcome.set_exception(error)

    Thread(target=run, name="lms", daemon=True).start()
    try:
        return outcome.result(TIMEOUT_SECONDS)
    except (OSError, ValueError) as error:
        raise LmsError(Cause.UNREACHABLE, f"{host}: {type(error).__name__}") from None


def _request(url: str, headers: dict[str, str], body: str | None) -> Response:
    deadline = time.monotonic() + TIMEOUT_SECONDS
    method = "GET" if body is None else "POST"
    headers = {"Accept": "application/json", "User-Agent": "Epura"} | headers
    received = bytearray()
    with (
        _SessionWithoutRedirects() as session,
        session.request(method, url, headers=headers, data=body, timeout=TIMEOUT_SECONDS, stream=True) as response,
    ):
        for chunk in response.iter_content(_CHUNK_BYTES):
            received += chunk
            if len(received) > MOST_BYTES:
                raise LmsError(Cause.TOO_LARGE)
            if time.monotonic() > deadline:
                raise TimeoutError
    if not 200 <= response.status_code < 300:
        raise _refusal(response, bytes(received))
    return Response(bytes(received), next_url=response.links.get("next", {}).get("url"))


def _refusal(response: requests.Response, body: bytes) -> LmsError:
    """Return the error for a response that is not a success."""
    status = response.status_code
    explanation = _explanation(response, body)
    detail = f"HTTP {status}: {explanation}"
    for known_status, words, cause in _LASTING_REFUSALS:
        if status == known_status and words in explanation:
            return LmsError(cause, detail, status)
    return LmsError(Cause.REFUSED, detail, status)


def _explanation(response: requests.Response, body: bytes) -> str:
    """Return the platform's own words. Moodle has them in the status line, and most others in the body."""
    # The status line is read as Latin-1, whatever was sent.
    reason = (response.reason or "").encode("latin-1", errors="replace").decode(errors="replace")
    usual_reason = responses.get(response.status_code, "")
    content = body[:_QUOTED_BYTES].decode(errors="replace").strip()
    if content in ("", "[]", "{}", "null"):
        return reason or usual_reason
    if reason in (usual_reason, "Unknown") or reason in content:
        return content
    return f"{reason} {content}"


class _SessionWithoutRedirects(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """Find no redirect. With `allow_redirects=False` alone, requests still reads the whole body of one."""
