"""The resource IDs by which a platform's activities and line items name a problem set."""

import re

from courses.models import Assignment, CourseLink

RESOURCE_ID = re.compile("epura-set-([0-9]{1,15})")


def resource_id(assignment: Assignment) -> str:
    return f"epura-set-{assignment.pk}"


def set_named(link: CourseLink, resource: str) -> Assignment | None:
    """A course copied in the LMS still names last term's sets, so another course's stands for its copy here."""
    if not (found := RESOURCE_ID.fullmatch(resource)):
        return None
    number = int(found[1])
    named = Assignment.objects.filter(pk=number).first()
    if named and named.course_id == link.course_id:
        return named
    own = list(Assignment.objects.filter(course=link.course_id))
    family = {number, *(named.copied_from if named else ())}
    for each in own:
        if family & {each.pk, *each.copied_from} or link.namesakes.get(resource) == each.pk:
            return each
    namesakes = [each for each in own if named and each.title == named.title and not each.copied_from]
    if len(namesakes) != 1:
        return None
    link.refresh_from_db(fields=["namesakes"])
    link.namesakes[resource] = namesakes[0].pk
    link.save(update_fields=["namesakes"])
    return namesakes[0]
