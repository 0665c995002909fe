"""Print points and times as the pages show them."""

from datetime import datetime
from functools import lru_cache

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from grader.i18n import current_language
from grader.quantities.printing import print_number


def points(value: float) -> str:
    """Return a number of points to at most two decimals, in the current language."""
    return _print_in_language(round(value, 2), current_language())


@lru_cache(maxsize=4096)
def _print_in_language(value: float, _language: str) -> str:
    """Print a number. The language is an argument only so that the cache tells the languages apart."""
    return print_number(value, figures=8)


def instant(moment: datetime | None) -> str:
    """Return a time in the course's time zone, with the zone's name.

    An hour that comes twice when summer time ends gets its offset too.
    """
    if moment is None:
        return ""
    local = timezone.localtime(moment)
    zone = timezone.get_current_timezone_name().replace("_", " ")
    comes_twice = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
    if comes_twice:
        offset = local.isoformat()[-len("+02:00") :]
        zone += f", UTC{offset}"
    # Translators: a date format in Django's notation, such as "Fri 5 Mar 2027, 23:59".
    shown = date_format(local, _("D j M Y, H:i"))
    return f"{shown} ({zone})"


def milliseconds(moment: datetime | None) -> str:
    """Return a time as JavaScript counts it, in milliseconds since 1970, or "0" for None."""
    if moment is None:
        return "0"
    return str(round(1000 * moment.timestamp()))
