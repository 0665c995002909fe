from datetime import datetime

from django import template

from courses.deadlines import StudentSchedule
from courses.grading.scores import out_of
from courses.infra.formatting import instant, milliseconds, points
from courses.models import Assignment
from grader.i18n import LANGUAGES
from grader.variants.fairness import wording

register = template.Library()
register.filter(points)
register.filter(out_of)
register.filter(instant)
register.filter(milliseconds)
register.filter("headline", wording.headline)
register.filter("in_words", wording.in_words)


@register.simple_tag
def languages() -> list[tuple[str, str]]:
    """Django's own tag would translate their names."""
    return list(LANGUAGES.items())


@register.simple_tag
def state_of(assignment: Assignment, now: datetime, schedule: StudentSchedule | str = "") -> str:
    """For the class, or with `schedule` for one student."""
    own = (
        schedule
        if isinstance(schedule, StudentSchedule)
        else StudentSchedule(assignment, assignment.deadline, assignment.deadline)
    )
    if not own.has_opened(now):
        return "waiting" if assignment.published_at else "draft"
    return "closed" if own.has_closed(now) else "late" if own.is_late(now) else "open"
