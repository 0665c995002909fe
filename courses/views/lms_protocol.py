"""The LTI endpoints: the views that a platform calls, or sends a browser to."""

import re
from typing import Any
from urllib.parse import urlsplit

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.lms import deep_links, handshake, keys, registration
from courses.lms.addresses import require_safe, site_has_tls, tool_urls, with_query
from courses.lms.errors import Cause, LmsError
from courses.models.lms import new_secret
from courses.views.lms_framing import from_a_platform, keeps_its_opener, relax_policy, render_framable

# What `deep_links.frame_name` returns: a SHA-256 hash.
_FRAME_NAME = re.compile("[0-9a-f]{64}")


@never_cache
@login_not_required
def key_set(request: HttpRequest) -> HttpResponse:
    """Publish the site's public keys."""
    return JsonResponse(keys.key_set())


@from_a_platform
def login(request: HttpRequest) -> HttpResponse:
    """Begin a launch: set its cookie, and send the browser to the platform for an ID token.

    In a frame it only offers a window of its own, where our cookies are first-party ones.
    """
    parameters = (request.POST or request.GET).dict()
    platform = handshake.platform_for(parameters)
    frame = parameters.get("frame")
    if frame is None and _may_be_framed(request):
        return _offer_new_window(request, parameters)
    if frame is None or not _FRAME_NAME.fullmatch(frame):
        frame = ""
    nonce, url = handshake.begin(platform, parameters, tool_urls(request)["launch"], frame)
    response = HttpResponseRedirect(url)
    response.set_cookie(
        handshake.cookie_name(nonce),
        handshake.cookie_value(nonce),
        max_age=handshake.LIFETIME,
        secure=site_has_tls(),
        httponly=True,
        samesite="Lax",
    )
    return response


def _offer_new_window(request: HttpRequest, parameters: dict[str, Any]) -> HttpResponse:
    """Render the page whose button repeats the login in a new window."""
    secret = new_secret()
    login_fields = {name: parameters[name] for name in handshake.LOGIN_FIELDS if name in parameters}
    same_window_url = ""
    if "Sec-Fetch-Dest" not in request.headers:
        # The page's script goes on to this address if it finds that it is not in a frame after all.
        same_window_url = with_query(request.path, **login_fields, frame="")
    context = {
        "secret": secret,
        "same_window": same_window_url,
        "new_window": with_query(request.path, **login_fields, frame=deep_links.frame_name(secret)),
    }
    return relax_policy(render(request, "lms/new_window.html", context), "frame-ancestors", "form-action")


def _may_be_framed(request: HttpRequest) -> bool:
    """Return whether the page may be shown in a frame.

    A browser that does not say where it will show the page is asked by the page's script.
    """
    return request.headers.get("Sec-Fetch-Dest") != "document" and "text/html" in request.headers.get("Accept", "")


@from_a_platform
def launch(request: HttpRequest) -> HttpResponse:
    """Take the ID token that the platform posts, and send the browser on with a ticket for it."""
    if "id_token" not in request.POST:
        # Canvas's word for a login that is begun a second time.
        if request.POST.get("error") == "launch_no_longer_valid":
            raise LmsError(Cause.SPENT)
        if "error" in request.POST:
            raise LmsError(Cause.REFUSED, f"{request.POST['error']} {request.POST.get('error_description', '')}")
        raise LmsError(Cause.NO_CONTEXT)
    ticket = handshake.accept(request.POST.get("state", ""), request.POST["id_token"])
    return HttpResponseRedirect(reverse("lti_enter", args=[ticket]), status=303)


@require_POST
@from_a_platform
def reply(request: HttpRequest) -> HttpResponse:
    """Give a deep link's reply to the frame that is waiting for it."""
    return JsonResponse(deep_links.collect_reply(request.POST.get("secret", "")))


@keeps_its_opener
@from_a_platform
def register(request: HttpRequest, code: str) -> HttpResponse:
    """Ask the LMS's administrator to confirm, and then register the LMS. The code takes the place of a CSRF token."""
    link = registration.unexpired_links().filter(code=code).first()
    if link is None:
        raise LmsError(Cause.DEAD_LINK)
    configuration_url = request.GET.get("openid_configuration")
    if not configuration_url:
        return render_framable(request, "lms/register.html", {"host": ""})
    if request.method != "POST":
        host = urlsplit(require_safe(configuration_url)).netloc
        return render_framable(request, "lms/register.html", {"host": host})
    token = request.GET.get("registration_token", "")
    platform = registration.register(link, configuration_url, token, tool_urls(request))
    return render_framable(request, "lms/register.html", {"platform": platform})
