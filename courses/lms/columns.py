"""Keep track of which column (a line item, to LTI) in the platform's gradebook belongs to which problem set.

A launch says so, and so does the resource ID in the platform's list of line items. The two may differ for good, since
not every platform changes the ID when an activity is pointed at another set. So the list counts only when it changes.
"""

import logging
from collections import defaultdict
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db import transaction
from django.utils import timezone

from courses.lms import leftovers, services
from courses.lms.addresses import require_safe
from courses.lms.deliveries import mark_unsent
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Fields, Message, read_text
from courses.lms.resource_ids import RESOURCE_ID, find_set, resource_id
from courses.lms.vocabulary import READ_COLUMNS, WRITE_COLUMNS
from courses.models import Assignment, Column, CourseLink, Delivery, Platform

_ITEM_MEDIA_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
_LIST_MEDIA_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
# The time that the instructor has to add a deleted activity again, before Epura adds a column of its own.
GRACE = timedelta(minutes=10)
# The list is read again soon after a link was picked, and then ever more seldom.
_SOONEST_CHECK = timedelta(minutes=1)
_LATEST_CHECK = timedelta(hours=6)
_log = logging.getLogger(__name__)


def line_item_for(assignment: Assignment) -> dict[str, Any]:
    """Return the line item that asks a platform for a column for this set."""
    points = assignment.points or 1
    maximum = int(points) if points == int(points) else points
    return {"label": assignment.title, "scoreMaximum": maximum, "resourceId": resource_id(assignment)}


def _path_and_query(url: str) -> tuple[str, str]:
    parts = urlsplit(url)
    return parts.path.rstrip("/"), parts.query


def _aliases(link: CourseLink, url: str) -> list[Column]:
    """Return the stored columns that are the line item at this URL. A platform may give one under two hosts."""
    return [column for column in link.columns.all() if _path_and_query(column.url) == _path_and_query(url)]


def assign(
    link: CourseLink, assignment: Assignment | None, url: str, client: Platform | None = None, missing_set: str = ""
) -> bool:
    """Give the column to this set, or to none, and return whether that changed anything.

    The new set's scores are sent again. Those of the set that had the column are cleared from it.
    """
    unchanged = link.columns.filter(url=url, assignment=assignment, client=client, missing_set=missing_set)
    if unchanged.filter(is_unmatched=False).exists():
        return False
    with transaction.atomic():
        # A worker picks a score's columns and its timestamp under the same lock.
        CourseLink.objects.select_for_update(no_key=True).get(pk=link.pk)
        link.columns.update_or_create(url=url, defaults={"client": client})
        for column in _aliases(link, url):
            former_set_id = column.assignment_id
            if column.assignment != assignment:
                leftovers.record(column)
            column.assignment = assignment
            column.is_unmatched = False
            column.missing_set = missing_set
            column.save(update_fields=["assignment", "is_unmatched", "missing_set"])
            _resend_if_lost(link, former_set_id)
        deliveries = Delivery.objects.filter(participant__link=link)
        mark_unsent(deliveries.filter(assignment=assignment), announced_at=None)
        mark_unsent(deliveries.filter(trouble__cause=Cause.UNMATCHED_COLUMNS.value))
    return True


def note_launch(link: CourseLink, message: Message, client: Platform | None) -> bool:
    """Give the launched activity's column to the set that it opens, and return whether that changed anything."""
    if not message.column_url or message.return_url:
        return False
    # An activity that names nothing is no reason to take a column from its set.
    if not message.resource and any(column.assignment_id for column in _aliases(link, message.column_url)):
        return False
    return _assign_by_resource(link, message.resource, message.column_url, client)


def _assign_by_resource(link: CourseLink, resource: str, url: str, client: Platform | None) -> bool:
    """Give the column to the set that the resource ID names. If the course has no such set, the column waits for it."""
    assignment = find_set(link, resource)
    if assignment is None and RESOURCE_ID.fullmatch(resource):
        return assign(link, None, url, client, missing_set=resource)
    return assign(link, assignment, url, client)


def _resend_if_lost(link: CourseLink, assignment_id: int | None) -> None:
    """Mark a set's scores as unsent if it has no column left, since they went with the last."""
    if assignment_id and not link.columns.filter(assignment=assignment_id).exists():
        lost = Delivery.objects.filter(participant__link=link, assignment=assignment_id).exclude(earned=None)
        mark_unsent(lost, due_at=timezone.now() + GRACE, trouble=LmsError(Cause.COLUMN_LOST).as_trouble())


def _reading_scope(link: CourseLink) -> str | None:
    """Return a scope under which the course's columns can be read, if the platform has granted one."""
    for scope in WRITE_COLUMNS, READ_COLUMNS:
        if scope in link.scopes:
            return scope
    return None


def _read_list(link: CourseLink) -> set[str] | None:
    """Read the platform's list, to note the columns that nobody has opened since they were made or changed.

    Return the URLs of all its columns, or None if the platform does not offer the list.
    """
    if not link.columns_url:
        return None
    scope = _reading_scope(link)
    if scope is None:
        return None
    items = []
    for page in services.fetch_pages(link, scope, link.columns_url, _LIST_MEDIA_TYPE):
        content = page.json()
        if not isinstance(content, list):
            raise LmsError(Cause.MALFORMED, link.columns_url)
        items += [item for item in content if isinstance(item, dict) and item.get("id")]
    for item in items:
        _note_line_item(link, item)
    return {item["id"] for item in items}


def _note_line_item(link: CourseLink, item: Fields) -> None:
    """Store what the platform says of a line item, and give it to a set if its resource ID is new or has changed."""
    url = require_safe(item["id"])
    resource = read_text(item, "resourceId")
    names_a_set = bool(RESOURCE_ID.fullmatch(resource))
    has_activity = bool(item.get("resourceLinkId"))
    aliases = _aliases(link, url)
    if not aliases:
        may_belong_to_a_set = names_a_set or (has_activity and not resource)
        if not may_belong_to_a_set:
            return
        column, _created = link.columns.get_or_create(url=url, defaults={"client": link.client, "is_unmatched": True})
        aliases = [column]

    column = aliases[0]
    has_changed = column.was_listed and column.resource_id != resource
    is_undecided = column.is_unmatched or not (column.was_listed or column.assignment_id)
    if has_changed and names_a_set:
        _assign_by_resource(link, resource, column.url, column.client)
    elif is_undecided:
        assignment = find_set(link, resource)
        if assignment:
            assign(link, assignment, column.url, column.client)

    listed_values = {
        "was_listed": True,
        "label": read_text(item, "label"),
        "resource_id": resource,
        "is_standalone": not has_activity,
    }
    for alias in aliases:
        if any(getattr(alias, name) != value for name, value in listed_values.items()):
            link.columns.filter(pk=alias.pk).update(**listed_values)


def recheck_soon(link: CourseLink) -> None:
    """Have the list read soon. A link that was just picked changes a column only once it is saved in the LMS."""
    now = timezone.now()
    CourseLink.objects.filter(pk=link.pk).update(picked_at=now, columns_due_at=now + _SOONEST_CHECK)


def recheck(link: CourseLink) -> None:
    """Note the columns that were added, changed or deleted. If the LMS does not answer, the stored ones are kept."""
    now = timezone.now()
    since_picking = now - link.picked_at if link.picked_at else _LATEST_CHECK
    wait = min(max(since_picking, _SOONEST_CHECK), _LATEST_CHECK)
    CourseLink.objects.filter(pk=link.pk, picked_at=link.picked_at).update(columns_due_at=now + wait)
    stored_columns = list(link.columns.all())
    try:
        listed_urls = _read_list(link)
    except LmsError as error:
        _log.warning("The columns of an LMS could not be read: %s %s", error.cause.value, error.detail)
        return
    if listed_urls is None:
        return
    for column in stored_columns:
        if column.url not in listed_urls and is_gone(link, column):
            _forget(link, column)


@transaction.atomic
def _forget(link: CourseLink, column: Column) -> None:
    link.columns.filter(pk=column.pk).delete()
    _resend_if_lost(link, column.assignment_id)


def counted_twice(link: CourseLink) -> list[Assignment]:
    """Return the graded sets that have more than one column.

    Columns are told apart by path, since a platform may give one line item under two hosts or queries.
    """
    paths_by_set = defaultdict(set)
    for column in link.columns.select_related("assignment"):
        if column.assignment:
            paths_by_set[column.assignment].add(urlsplit(column.url).path.rstrip("/"))
    return [assignment for assignment, paths in paths_by_set.items() if len(paths) > 1 and not assignment.is_practice]


def find_or_add(link: CourseLink, assignment: Assignment) -> None:
    """Find the set's column, or else add one. None is added while an unmatched one may be a copy of it (AGS 3.2.15)."""
    listed_urls = _read_list(link)
    for column in link.columns.exclude(missing_set=""):
        _assign_by_resource(link, column.missing_set, column.url, column.client)
    if link.columns.filter(assignment=assignment).exists():
        return

    unmatched = link.columns.filter(is_unmatched=True, url__in=listed_urls or ())
    namesakes = list(unmatched.filter(label=assignment.title))
    if len(namesakes) == 1 and link.course.assignments.filter(title=assignment.title).count() == 1:
        assign(link, assignment, namesakes[0].url, namesakes[0].client)
        return
    if unmatched.exists():
        raise LmsError(Cause.UNMATCHED_COLUMNS)

    if not link.columns_url or WRITE_COLUMNS not in link.scopes:
        raise LmsError(Cause.NO_COLUMN)
    headers = {"Content-Type": _ITEM_MEDIA_TYPE, "Accept": _ITEM_MEDIA_TYPE}
    new_item = services.call(link, WRITE_COLUMNS, link.columns_url, headers, line_item_for(assignment)).fields()
    assign(link, assignment, require_safe(new_item.get("id")), link.client)
    _note_line_item(link, new_item)


def is_gone(link: CourseLink, column: Column) -> bool:
    """Ask the platform whether the column was deleted.

    A score is also answered with 404 when it is the student that the platform does not find. And Canvas may answer
    everything with it once a course has ended, the list of columns too.
    """
    scope = _reading_scope(link)
    if scope is None or not _is_missing(link, scope, column.url, _ITEM_MEDIA_TYPE, column):
        return False
    if not link.columns_url:
        return True
    return not _is_missing(link, scope, link.columns_url, _LIST_MEDIA_TYPE)


def _is_missing(link: CourseLink, scope: str, url: str, media_type: str, column: Column | None = None) -> bool:
    try:
        services.call(link, scope, url, {"Accept": media_type}, column=column)
    except LmsError as error:
        return error.is_not_found
    return False
