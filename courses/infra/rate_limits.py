"""How often one person may do a thing. Each web process counts by itself, so no outage elsewhere can stop a student."""

import time
from hashlib import sha256

from django.core.cache import cache
from django.http import HttpRequest

# How many requests of each kind one person may make in a minute.
RATES = {
    "submission": 60,
    "autosave": 600,
    "preview": 300,
    "variant": 20,
    "message": 10,
    "trial": 300,
    "password": 10,
    "reset": 2,
}
# A count must outlast the minute that it is for.
_COUNT_KEPT_SECONDS = 120


class RateLimitError(Exception):
    """The error for a request that is over its limit. `RateLimitMiddleware` answers it."""


def check_rate_limit(request: HttpRequest, kind: str, who: str = "") -> None:
    """Count a request of this kind, and raise `RateLimitError` if it is one too many in this minute.

    It is counted for `who`, such as an email address, if that is given, and else for the person who is signed in.
    """
    person = sha256(who.encode(errors="replace")).hexdigest() if who else request.user.pk
    minute = int(time.time()) // 60
    key = f"{kind}:{person}:{minute}"
    cache.add(key, 0, timeout=_COUNT_KEPT_SECONDS)
    if cache.incr(key) > RATES[kind]:
        raise RateLimitError
