"""Template filters for the pages about an LMS."""

from django import template

from courses.lms import deliveries, registration
from courses.lms.errors import LmsError
from courses.models import Course, CourseLink

register = template.Library()
register.filter("runs_the_site", registration.runs_the_site)


@register.filter
def as_error(trouble: dict[str, str]) -> LmsError:
    """Return a stored error, which prints in the reader's language."""
    return LmsError.from_trouble(trouble)


@register.filter
def failed_scores(course: Course) -> int:
    """Count the scores that the course's LMS has not taken yet, though they were sent."""
    link = CourseLink.objects.filter(course=course).first()
    if link is None:
        return 0
    return deliveries.of_students(link).filter(is_sent=False, tries__gt=0).count()
