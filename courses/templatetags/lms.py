from django import template

from courses.lms import deliveries, registration
from courses.lms.errors import LmsError
from courses.models import Course, CourseLink, Membership
from courses.reports import exports

register = template.Library()
register.filter("runs_the_site", registration.runs_the_site)


@register.filter
def as_error(trouble: dict[str, str]) -> LmsError:
    return LmsError.restored(trouble)


@register.filter
def left_out_for_moodle(course: Course, group: str | None) -> list[Membership]:
    students = course.students()
    if group:
        students = students.filter(group=group.replace("\0", ""))
    # Most classes have every address, and need not be read again.
    if not students.filter(user__email="").exists():
        return []
    return exports.left_out_for_moodle(list(students))


@register.filter
def failed_scores(course: Course) -> int:
    link = CourseLink.objects.filter(course=course).first()
    return deliveries.of_students(link).filter(is_sent=False, tries__gt=0).count() if link else 0
