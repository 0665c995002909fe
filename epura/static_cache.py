"""Repeat the responses for static files from memory, since a class that opens an exam asks for thousands at once."""

from collections.abc import Iterable
from typing import Any, NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

_CONDITIONAL_HEADERS = "HTTP_RANGE", "HTTP_IF_NONE_MATCH", "HTTP_IF_MODIFIED_SINCE"


class _Response(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes

    def is_repeatable(self) -> bool:
        """Return whether this is a success that is the same for every client."""
        names = {name.lower() for name, _value in self.headers}
        return self.status.startswith("200") and not names & {"vary", "set-cookie"}


class StaticCache:
    """WSGI middleware that asks the site once for each file under `prefix`, and keeps its answer, headers and all."""

    def __init__(self, application: WSGIApplication, prefix: str) -> None:
        self._application = application
        self._prefix = prefix
        # By path, and by whether the request came over TLS.
        self._responses: dict[tuple[str, bool], _Response] = {}

    def has(self, path: str) -> bool:
        """Return whether this is a static file that has been served before."""
        return (path, False) in self._responses or (path, True) in self._responses

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        is_static = environ["REQUEST_METHOD"] == "GET" and path.startswith(self._prefix)
        if not is_static or any(name in environ for name in _CONDITIONAL_HEADERS):
            return self._application(environ, start_response)

        # A site with TLS redirects a request that came without it.
        has_tls = environ.get("HTTP_X_FORWARDED_PROTO", environ["wsgi.url_scheme"]) == "https"
        key = path, has_tls
        response = self._responses.get(key)
        if response is None:
            response = self._ask_site(environ)
            if response.is_repeatable():
                self._responses[key] = response
        start_response(response.status, list(response.headers))
        return [response.body]

    def _ask_site(self, environ: WSGIEnvironment) -> _Response:
        response_starts = []

        def start_response(status: str, headers: list[tuple[str, str]], exc_info: Any = None, /) -> Any:
            response_starts.append((status, headers))

        # Without the server's wrapper for files, Django reads the file itself.
        chunks: Any = self._application({**environ, "wsgi.file_wrapper": None}, start_response)
        try:
            body = b"".join(chunks)
        finally:
            chunks.close()
        status, headers = response_starts[-1]
        return _Response(status, headers, body)
