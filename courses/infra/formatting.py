"""Print points and times as the pages show them."""

from datetime import datetime
from functools import lru_cache

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from grader.i18n import current_language
from grader.quantities.printing import print_number


def points(value: float) -> str:
    return _printed(round(value, 2), current_language())


@lru_cache(maxsize=4096)
def _printed(value: float, _language: str) -> str:
    return print_number(value, figures=8)


def instant(moment: datetime | None) -> str:
    """In the course's time zone, which is named. An hour that comes twice when summer time ends gets its offset too."""
    if moment is None:
        return ""
    local = timezone.localtime(moment)
    is_repeated = local.utcoffset() != local.replace(fold=1 - local.fold).utcoffset()
    zone = timezone.get_current_timezone_name().replace("_", " ") + f", UTC{local.isoformat()[-6:]}" * is_repeated
    # Translators: a date format in Django's notation, such as "Fri 5 Mar 2027, 23:59".
    shown = date_format(local, _("D j M Y, H:i"))
    return f"{shown} ({zone})"


def milliseconds(moment: datetime | None) -> str:
    """As a script counts time."""
    return str(round(1000 * moment.timestamp())) if moment else "0"
