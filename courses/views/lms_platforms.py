"""The pages on which whoever runs the site manages its platforms and signing keys."""

import re

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from courses.access import signed_in
from courses.forms.lms import PlatformForm
from courses.lms import keys, registration
from courses.lms.addresses import absolute_url, tool_urls
from courses.models import Platform


def _require_site_owner(request: HttpRequest) -> None:
    if not registration.runs_the_site(signed_in(request)):
        raise PermissionDenied


@never_cache
def platforms(request: HttpRequest) -> HttpResponse:
    """List the platforms, registration links and keys, and act on the buttons for the links and the keys."""
    _require_site_owner(request)
    if request.method == "POST":
        if "invite" in request.POST:
            registration.new_link()
        if "rotate" in request.POST:
            keys.rotate()
            messages.success(request, _("The new key signs from now on."))
        # PostgreSQL refuses a query that has a NUL in it.
        revoked_code = request.POST.get("revoke", "").replace("\0", "")
        registration.unexpired_links().filter(code=revoked_code).delete()
        withdrawn_kid = request.POST.get("withdraw", "").replace("\0", "")
        keys.withdraw(withdrawn_kid)
        return redirect(request.path)
    context = {
        "platforms": Platform.objects.annotate(courses=Count("links")).select_related("part_of").order_by("pk"),
        "links": [(link, absolute_url(request, link.get_absolute_url())) for link in registration.unexpired_links()],
        "urls": tool_urls(request),
        "keys": keys.published_keys(),
    }
    return render(request, "lms/platforms.html", context)


def _initial_for_part(main_id: str) -> dict[str, object]:
    """Return the values with which a further registration of one LMS begins."""
    if not re.fullmatch("[0-9]{1,9}", main_id):
        return {}
    main = get_object_or_404(Platform, pk=main_id).main
    shared = {name: getattr(main, name) for name in ("issuer", "deployments", "authorization_url")}
    return shared | {"part_of": main.pk}


@never_cache
def platform(request: HttpRequest, platform_id: int | None = None) -> HttpResponse:
    """Register a platform by form, or edit a registration."""
    _require_site_owner(request)
    if platform_id is None:
        stored = None
        initial = _initial_for_part(request.GET.get("part_of", ""))
    else:
        stored = get_object_or_404(Platform, pk=platform_id)
        initial = {}
    form = PlatformForm(request.POST or None, instance=stored, initial=initial)
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("lms_platforms")
    return render(request, "lms/platform.html", {"form": form, "is_new": stored is None, "urls": tool_urls(request)})
