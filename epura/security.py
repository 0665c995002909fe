"""The Content-Security-Policy, and what the limit on signing in goes by."""

import re
from collections.abc import Callable, Mapping
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from courses.models import User

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_LONGEST_USERNAME = 254

Handler = Callable[[HttpRequest], HttpResponse]


def content_security_policy(get_response: Handler) -> Handler:
    """Return middleware that gives each response a Content-Security-Policy, unless it has one."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # Django's debug pages have inline styles.
        if not (settings.DEBUG and response.status_code >= 400):
            response.headers.setdefault("Content-Security-Policy", _policy_for(response))
        return response

    return middleware


def _policy_for(response: HttpResponse) -> str:
    """Return the policy, with any directives that `courses.views.lms_framing` has opened to other sites."""
    policy = POLICY
    for name in getattr(response, "relaxed_directives", ()):
        policy = re.sub(f"{name} [^;]+", f"{name} *", policy)
    return policy


def client_address(request: HttpRequest) -> str | None:
    """Return the client's IP address, or None if it is not valid.

    Behind the proxy, that is the last address in the header, which is the one that the proxy itself saw.
    """
    forwarded = ""
    if settings.SITE_URL:
        forwarded = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip()
    try:
        return str(ip_address(forwarded or request.META.get("REMOTE_ADDR", "")))
    except ValueError:
        return None


def account_name(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """Return the name under which failed sign-ins are counted. All spellings of one account share its count."""
    typed = (credentials or request.POST).get("username") or ""
    return User.username_for(typed).strip().replace("\0", "")[:_LONGEST_USERNAME]
