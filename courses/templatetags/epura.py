from datetime import datetime
from functools import lru_cache

from django import template
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from courses.deadlines import Terms
from courses.grading.scores import Score
from courses.models import Assignment
from grader.fairness import wording
from grader.i18n import LANGUAGES, current_language
from grader.quantities.printing import print_number

register = template.Library()
register.filter("headline", wording.headline)
register.filter("in_words", wording.in_words)


@register.filter
def points(value: float) -> str:
    return _printed(round(value, 2), current_language())


@lru_cache(maxsize=4096)
def _printed(value: float, _language: str) -> str:
    return print_number(value, figures=8)


@register.filter
def out_of(score: Score) -> str:
    return _("{earned} of {possible}").format(earned=points(score.earned), possible=points(score.possible))


@register.filter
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


@register.filter
def milliseconds(moment: datetime | None) -> str:
    """As a script counts time."""
    return str(round(1000 * moment.timestamp())) if moment else "0"


@register.simple_tag
def languages() -> list[tuple[str, str]]:
    """Django's own tag would translate their names."""
    return list(LANGUAGES.items())


@register.simple_tag
def state_of(assignment: Assignment, now: datetime, terms: Terms | str = "") -> str:
    """For the class, or with `terms` for one student."""
    own = terms if isinstance(terms, Terms) else Terms(assignment, assignment.deadline, assignment.deadline)
    if not own.has_opened(now):
        return "waiting" if assignment.published_at else "draft"
    return "closed" if own.has_closed(now) else "late" if own.is_late(now) else "open"
