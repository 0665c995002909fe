"""Check the URLs that a platform gives, and build the site's own."""

from urllib.parse import urlencode, urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from courses.lms.errors import Cause, LmsError
from courses.models.lms import LONGEST_URL

_DEFAULT_PORTS = {"http": 80, "https": 443}


def is_safe(url: str) -> bool:
    """Return whether this is a full URL that may be used. Plain HTTP is allowed only where the site has no TLS."""
    if len(url) > LONGEST_URL or not url.isprintable() or " " in url or "\\" in url:
        return False
    try:
        parts = urlsplit(url)
        has_host = bool(parts.hostname) and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        return False
    if not has_host:
        return False
    return parts.scheme == "https" or (parts.scheme == "http" and not site_has_tls())


def site_has_tls() -> bool:
    return bool(urlsplit(settings.SITE_URL).scheme == "https")


def require_safe(url: object) -> str:
    """Return the URL if it may be used, and raise `LmsError` if not."""
    if not isinstance(url, str) or not is_safe(url):
        raise LmsError(Cause.UNSAFE_URL, str(url))
    return url


def origin(url: str) -> tuple[str, str | None, int]:
    """Return the URL's scheme, host and port. Raise `LmsError` if it may not be used."""
    parts = urlsplit(require_safe(url))
    return parts.scheme, parts.hostname, parts.port or _DEFAULT_PORTS[parts.scheme]


def with_query(url: str, **parameters: str | int) -> str:
    """Return the URL with these parameters added after any that it has."""
    parts = urlsplit(url)
    queries = [query for query in (parts.query, urlencode(parameters)) if query]
    return parts._replace(query="&".join(queries)).geturl()


def absolute_url(request: HttpRequest, path: str) -> str:
    """Return the full URL of a path on this site, under its public address if one is set."""
    if settings.SITE_URL:
        return f"{settings.SITE_URL}{path}"
    return request.build_absolute_uri(path)


def tool_urls(request: HttpRequest) -> dict[str, str]:
    """Return the URLs that a platform must be told, under the keys `login`, `launch` and `keys`."""
    return {name: absolute_url(request, reverse(f"lti_{name}")) for name in ("login", "launch", "keys")}
