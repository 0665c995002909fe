"""The few responses that a platform may frame or that post to it. None of them acts on a session."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt

from courses.lms.errors import Cause, LmsError

View = Callable[..., HttpResponse]
_log = logging.getLogger(__name__)
_STATUS_BY_CAUSE = {
    Cause.MALFORMED: 400,
    Cause.WRONG_AUDIENCE: 401,
    Cause.DEAD_LINK: 404,
    Cause.UNREACHABLE: 502,
    Cause.REFUSED: 502,
}


def relax_policy(response: HttpResponse, *directives: str) -> HttpResponse:
    """Open these directives of the Content-Security-Policy to any site, and return the response.

    An LMS's pages need not be on its issuer's host, and a form's target may redirect, so no host can be named.
    """
    vars(response)["relaxed_directives"] = directives
    vars(response)["xframe_options_exempt"] = "frame-ancestors" in directives
    return response


def render_framable(request: HttpRequest, template: str, context: dict[str, Any], status: int = 200) -> HttpResponse:
    """Render a page that any site may show in a frame."""
    return relax_policy(render(request, template, context, status=status), "frame-ancestors")


def render_refusal(request: HttpRequest, error: LmsError, *, in_frame: bool) -> HttpResponse:
    """Log why a request was refused, and render the page that says so."""
    _log.warning("An LTI request was refused: %s %s", error.cause.value, error.detail)
    status = _STATUS_BY_CAUSE.get(error.cause, 403)
    if in_frame:
        return render_framable(request, "lms/refused.html", {"error": error, "layout": "lms/framed.html"}, status)
    return render(request, "lms/refused.html", {"error": error, "layout": "base.html"}, status=status)


def from_a_platform(view: View) -> View:
    """Let a view take requests from another site, with neither a session nor a CSRF token.

    An `LmsError` becomes a page that can be shown in a frame.
    """

    @csrf_exempt
    @never_cache
    @login_not_required
    @wraps(view)
    def wrapper(request: HttpRequest, **kwargs: str) -> HttpResponse:
        try:
            return view(request, **kwargs)
        except LmsError as error:
            return render_refusal(request, error, in_frame=True)

    return wrapper


def keeps_its_opener(view: View) -> View:
    """Let a view's popup report to the page that opened it. One response without this parts the two for good."""

    @wraps(view)
    def wrapper(request: HttpRequest, **kwargs: str) -> HttpResponse:
        response = view(request, **kwargs)
        response["Cross-Origin-Opener-Policy"] = "unsafe-none"
        return response

    return wrapper
