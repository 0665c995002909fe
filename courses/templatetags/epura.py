"""The tags and filters that every template has without loading them."""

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
    """Return the code of each language, with its name in that language. Django's own tag would translate the names."""
    return list(LANGUAGES.items())


@register.simple_tag
def state_of(assignment: Assignment, now: datetime, schedule: StudentSchedule | str = "") -> str:
    """Return "draft", "waiting", "open", "late" or "closed": for the class, or with `schedule` for one student.

    A template passes "" for a variable that it does not have.
    """
    if not isinstance(schedule, StudentSchedule):
        schedule = StudentSchedule(assignment, assignment.deadline, assignment.deadline)
    if not schedule.has_opened(now):
        return "waiting" if assignment.published_at else "draft"
    if schedule.has_closed(now):
        return "closed"
    if schedule.is_late(now):
        return "late"
    return "open"
