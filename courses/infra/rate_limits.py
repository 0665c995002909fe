"""How often one person may do a thing. Each web process counts by itself, so no outage elsewhere can stop a student."""

import time
from hashlib import sha256

from django.core.cache import cache
from django.http import HttpRequest


class RateLimitError(Exception):
    pass


# In a minute.
RATES = {"submission": 60, "autosave": 600, "preview": 300, "variant": 20, "message": 10, "trial": 300}
RATES |= {"password": 10, "reset": 2}


def check_rate_limit(request: HttpRequest, kind: str, who: str = "") -> None:
    """`who` stands in for the person who is signed in."""
    spender = sha256(who.encode(errors="replace")).hexdigest() if who else request.user.pk
    key = f"{kind}:{spender}:{int(time.time()) // 60}"
    cache.add(key, 0, timeout=120)
    if cache.incr(key) > RATES[kind]:
        raise RateLimitError
