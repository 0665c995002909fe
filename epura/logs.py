"""Logs as one JSON object on each line."""

import json
import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponse

# What a record may have besides its message, from the `extra` of a logging call.
_EXTRA_FIELDS = "method", "route", "status", "ms", "user", "target"
_request_log = logging.getLogger("epura.requests")

Handler = Callable[[HttpRequest], HttpResponse]


class JsonFormatter(logging.Formatter):
    """A formatter that writes each record as one line of JSON."""

    def format(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        line = {"time": moment, "level": record.levelname, "logger": record.name, "message": record.getMessage()}
        line |= {name: getattr(record, name) for name in _EXTRA_FIELDS if hasattr(record, name)}
        if record.exc_info:
            line["error"] = self.formatException(record.exc_info)
        return json.dumps(line, default=str)


class NoPaths(logging.Filter):
    """A filter that puts a request's route in place of its path.

    Django's own messages name the path, and some paths are links that let a person in.
    """

    def filter(self, record: logging.LogRecord) -> bool:
        request = getattr(record, "request", None)
        if isinstance(request, HttpRequest) and request.path != "/":
            route = f"/{request.resolver_match.route}" if request.resolver_match else "…"
            record.msg = record.getMessage().replace(request.path, route)
            record.args = None
        return True


def request_log(get_response: Handler) -> Handler:
    """Return middleware that logs each request's route, status, time and user."""

    def middleware(request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = get_response(request)
        if _request_log.isEnabledFor(logging.INFO):
            # Not `request.user`, which would load the user of a request that had no need of them.
            user = getattr(request, "_cached_user", None)
            facts = {
                "method": request.method,
                "route": request.resolver_match.route if request.resolver_match else None,
                "status": response.status_code,
                "ms": round(1000 * (time.perf_counter() - started)),
                "user": getattr(user, "pk", None),
            }
            _request_log.info("request", extra=facts)
        return response

    return middleware
