"""The resource IDs by which a platform's activities and line items name a problem set."""

import re

from courses.models import Assignment, CourseLink

RESOURCE_ID = re.compile("epura-set-([0-9]{1,15})")


def resource_id(assignment: Assignment) -> str:
    return f"epura-set-{assignment.pk}"


def find_set(link: CourseLink, resource: str) -> Assignment | None:
    """Return the linked course's set that this resource ID names, or None.

    A course copied in the LMS still names last semester's sets, so the ID of another course's set means its copy here.
    If it has no copy, it means the only set of the same title. That match is stored, so that it outlasts the titles.
    """
    match = RESOURCE_ID.fullmatch(resource)
    if not match:
        return None
    named_id = int(match[1])
    named_set = Assignment.objects.filter(pk=named_id).first()
    if named_set and named_set.course_id == link.course_id:
        return named_set

    course_sets = list(Assignment.objects.filter(course=link.course_id))
    lineage = {named_id}
    if named_set:
        lineage.update(named_set.copied_from)
    for assignment in course_sets:
        shares_an_origin = not lineage.isdisjoint([assignment.pk, *assignment.copied_from])
        if shares_an_origin or link.namesakes.get(resource) == assignment.pk:
            return assignment

    if named_set is None:
        return None
    namesakes = [
        assignment for assignment in course_sets if assignment.title == named_set.title and not assignment.copied_from
    ]
    if len(namesakes) != 1:
        return None
    link.refresh_from_db(fields=["namesakes"])
    link.namesakes[resource] = namesakes[0].pk
    link.save(update_fields=["namesakes"])
    return namesakes[0]
