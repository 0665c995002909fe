"""The site's platforms and keys."""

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
from courses.lms.addresses import absolute, tool_urls
from courses.models import Platform


def _check(request: HttpRequest) -> None:
    if not registration.runs_the_site(signed_in(request)):
        raise PermissionDenied


@never_cache
def platforms(request: HttpRequest) -> HttpResponse:
    _check(request)
    if request.method == "POST":
        if "invite" in request.POST:
            registration.new_link()
        if "rotate" in request.POST:
            keys.rotate()
            messages.success(request, _("The new key signs from now on."))
        registration.living_links().filter(code=request.POST.get("revoke", "").replace("\0", "")).delete()
        keys.withdraw(request.POST.get("withdraw", "").replace("\0", ""))
        return redirect(request.path)
    context = {
        "platforms": Platform.objects.annotate(courses=Count("links")).select_related("part_of").order_by("pk"),
        "links": [(each, absolute(request, each.get_absolute_url())) for each in registration.living_links()],
        "urls": tool_urls(request),
        "keys": keys.published(),
    }
    return render(request, "lms/platforms.html", context)


def _like_its_lms(main_id: str) -> dict[str, object]:
    """Return the values with which a further registration of one LMS begins."""
    if not re.fullmatch("[0-9]{1,9}", main_id):
        return {}
    main = get_object_or_404(Platform, pk=main_id).main
    shared = {name: getattr(main, name) for name in ("issuer", "deployments", "authorization_url")}
    return shared | {"part_of": main.pk}


@never_cache
def platform(request: HttpRequest, platform_id: int | None = None) -> HttpResponse:
    _check(request)
    stored = None if platform_id is None else get_object_or_404(Platform, pk=platform_id)
    initial = {} if stored else _like_its_lms(request.GET.get("part_of", ""))
    form = PlatformForm(request.POST or None, instance=stored, initial=initial)
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("lms_platforms")
    return render(request, "lms/platform.html", {"form": form, "is_new": stored is None, "urls": tool_urls(request)})
