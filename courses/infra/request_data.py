"""Tests on a request's headers and fields that views and access checks share."""

from django.http import HttpRequest

# Any number of this many digits fits in the database's integer columns.
_MOST_DIGITS = 9


def is_whole_number(text: str) -> bool:
    """Return whether a field holds only digits, and few enough of them to be an ID or a count.

    >>> is_whole_number("42"), is_whole_number("-1"), is_whole_number("1234567890")
    (True, False, False)
    """
    return text.isdecimal() and len(text) <= _MOST_DIGITS


def is_fetch(request: HttpRequest) -> bool:
    """Return whether a page's script sent the request, to update the page in place."""
    return request.headers.get("X-Requested-With") == "fetch"
