"""Which line item in the platform's gradebook belongs to which problem set.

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
from courses.lms.addresses import safe
from courses.lms.deliveries import send_anew
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Fields, Message, text
from courses.lms.resource_ids import RESOURCE_ID, resource_id, set_named
from courses.lms.vocabulary import READ_COLUMNS, WRITE_COLUMNS
from courses.models import Assignment, Column, CourseLink, Delivery, Platform

_ONE, _MANY = "application/vnd.ims.lis.v2.lineitem+json", "application/vnd.ims.lis.v2.lineitemcontainer+json"
# For the instructor to add a deleted activity again, before Epura adds a column of its own.
GRACE = timedelta(minutes=10)
# The list is read again soon after a link was picked, and then ever more seldom.
_SOONEST_CHECK = timedelta(minutes=1)
_LATEST_CHECK = timedelta(hours=6)
_log = logging.getLogger(__name__)


def description(assignment: Assignment) -> dict[str, Any]:
    points = assignment.points or 1
    maximum = int(points) if points == int(points) else points
    return {"label": assignment.title, "scoreMaximum": maximum, "resourceId": resource_id(assignment)}


def _line_item(url: str) -> tuple[str, str]:
    """Return what tells line items apart. A platform may give one under two hosts."""
    parts = urlsplit(url)
    return parts.path.rstrip("/"), parts.query


def _aliases(link: CourseLink, url: str) -> list[Column]:
    return [column for column in link.columns.all() if _line_item(column.url) == _line_item(url)]


def remember(
    link: CourseLink, assignment: Assignment | None, url: str, client: Platform | None = None, missing_set: str = ""
) -> bool:
    """Give the column to this set, or to none, and return whether that is news.

    The new set's scores are sent again. Those of the set that had the column are cleared from it.
    """
    same = link.columns.filter(url=url, assignment=assignment, client=client, missing_set=missing_set)
    if same.filter(is_unmatched=False).exists():
        return False
    with transaction.atomic():
        # A worker picks a score's columns and its timestamp under the same lock.
        CourseLink.objects.select_for_update(no_key=True).get(pk=link.pk)
        link.columns.update_or_create(url=url, defaults={"client": client})
        for column in _aliases(link, url):
            former_id = column.assignment_id
            if column.assignment != assignment:
                leftovers.note(column)
            column.assignment = assignment
            column.is_unmatched = False
            column.missing_set = missing_set
            column.save(update_fields=["assignment", "is_unmatched", "missing_set"])
            _resend_if_lost(link, former_id)
        deliveries = Delivery.objects.filter(participant__link=link)
        send_anew(deliveries.filter(assignment=assignment), announced_at=None)
        send_anew(deliveries.filter(trouble__cause=Cause.UNMATCHED_COLUMNS.value))
    return True


def note_launch(link: CourseLink, message: Message, client: Platform | None) -> bool:
    """Give the launched activity's column to the set that the activity opens, and return whether that is news."""
    if not message.column_url or message.return_url:
        return False
    # An activity that names nothing is no reason to take a column from its set.
    if not message.resource and any(column.assignment_id for column in _aliases(link, message.column_url)):
        return False
    return _point(link, message.resource, message.column_url, client)


def _point(link: CourseLink, resource: str, url: str, client: Platform | None) -> bool:
    """Give the column to the set that the resource ID names. If the course has no such set, the column waits for it."""
    assignment = set_named(link, resource)
    is_missing = assignment is None and RESOURCE_ID.fullmatch(resource)
    return remember(link, assignment, url, client, missing_set=resource if is_missing else "")


def _resend_if_lost(link: CourseLink, assignment_id: int | None) -> None:
    """The scores went with a set's last column, so they are unsent again."""
    if assignment_id and not link.columns.filter(assignment=assignment_id).exists():
        lost = Delivery.objects.filter(participant__link=link, assignment=assignment_id).exclude(earned=None)
        send_anew(lost, due_at=timezone.now() + GRACE, trouble=LmsError(Cause.COLUMN_LOST).stored())


def _reading_scope(link: CourseLink) -> str | None:
    return next((each for each in (WRITE_COLUMNS, READ_COLUMNS) if each in link.scopes), None)


def _discover(link: CourseLink) -> set[str] | None:
    """Note the columns that nobody has opened since they were made or changed. Return all addresses, if readable."""
    if not (link.columns_url and (scope := _reading_scope(link))):
        return None
    items = []
    for page in services.pages(link, scope, link.columns_url, _MANY):
        if not isinstance(content := page.json(), list):
            raise LmsError(Cause.MALFORMED, link.columns_url)
        items += [item for item in content if isinstance(item, dict) and item.get("id")]
    for item in items:
        _note_listed(link, item)
    return {item["id"] for item in items}


def _note_listed(link: CourseLink, item: Fields) -> None:
    url = safe(item["id"])
    resource = text(item, "resourceId")
    is_standalone = not item.get("resourceLinkId")
    aliases = _aliases(link, url)
    if not aliases:
        may_be_a_sets = bool(RESOURCE_ID.fullmatch(resource)) or not (resource or is_standalone)
        if not may_be_a_sets:
            return
        aliases = [link.columns.get_or_create(url=url, defaults={"client": link.client, "is_unmatched": True})[0]]
    column = aliases[0]
    has_changed = column.was_listed and column.resource_id != resource
    is_open = column.is_unmatched or not (column.was_listed or column.assignment_id)
    if has_changed and RESOURCE_ID.fullmatch(resource):
        _point(link, resource, column.url, column.client)
    elif is_open and (assignment := set_named(link, resource)):
        remember(link, assignment, column.url, column.client)
    said = {"was_listed": True, "label": text(item, "label"), "resource_id": resource, "is_standalone": is_standalone}
    for alias in aliases:
        if any(getattr(alias, name) != value for name, value in said.items()):
            link.columns.filter(pk=alias.pk).update(**said)


def watch(link: CourseLink) -> None:
    """Have the list read soon. A link that was just picked changes a column only once it is saved in the LMS."""
    now = timezone.now()
    CourseLink.objects.filter(pk=link.pk).update(picked_at=now, columns_due_at=now + _SOONEST_CHECK)


def recheck(link: CourseLink) -> None:
    """Note the columns that were added, changed or deleted. If the LMS does not answer, what is known stands."""
    now = timezone.now()
    since_picking = now - link.picked_at if link.picked_at else _LATEST_CHECK
    wait = min(max(since_picking, _SOONEST_CHECK), _LATEST_CHECK)
    CourseLink.objects.filter(pk=link.pk, picked_at=link.picked_at).update(columns_due_at=now + wait)
    known = list(link.columns.all())
    try:
        listed = _discover(link)
    except LmsError as error:
        _log.warning("The columns of an LMS could not be read: %s %s", error.cause.value, error.detail)
        return
    for column in known:
        if listed is not None and column.url not in listed and is_gone(link, column):
            _forget(link, column)


@transaction.atomic
def _forget(link: CourseLink, column: Column) -> None:
    link.columns.filter(pk=column.pk).delete()
    _resend_if_lost(link, column.assignment_id)


def counted_twice(link: CourseLink) -> list[Assignment]:
    """By path, since a platform may give one line item under two hosts or queries."""
    paths = defaultdict(set)
    for column in link.columns.select_related("assignment"):
        if column.assignment:
            paths[column.assignment].add(urlsplit(column.url).path.rstrip("/"))
    return [assignment for assignment, each in paths.items() if len(each) > 1 and not assignment.is_practice]


def provide(link: CourseLink, assignment: Assignment) -> None:
    """Find the set's column, or else add one. None is added while an unmatched one may be a copy of it (AGS 3.2.15)."""
    listed = _discover(link)
    for column in link.columns.exclude(missing_set=""):
        _point(link, column.missing_set, column.url, column.client)
    if link.columns.filter(assignment=assignment).exists():
        return
    unmatched = link.columns.filter(is_unmatched=True, url__in=listed or ())
    namesakes = list(unmatched.filter(label=assignment.title))
    if len(namesakes) == 1 and link.course.assignments.filter(title=assignment.title).count() == 1:
        remember(link, assignment, namesakes[0].url, namesakes[0].client)
        return
    if unmatched.exists():
        raise LmsError(Cause.UNMATCHED_COLUMNS)
    if not link.columns_url or WRITE_COLUMNS not in link.scopes:
        raise LmsError(Cause.NO_COLUMN)
    headers = {"Content-Type": _ONE, "Accept": _ONE}
    made = services.call(link, WRITE_COLUMNS, link.columns_url, headers, description(assignment)).fields()
    remember(link, assignment, safe(made.get("id")), link.client)
    _note_listed(link, made)


def is_gone(link: CourseLink, column: Column) -> bool:
    """Return whether the column was deleted.

    A score is also answered with 404 when it is the student that the platform does not find. And Canvas may answer
    everything with it once a course has ended, the list of columns too.
    """
    scope = _reading_scope(link)
    if scope is None or not _is_missing(link, scope, column.url, _ONE, column):
        return False
    return not (link.columns_url and _is_missing(link, scope, link.columns_url, _MANY))


def _is_missing(link: CourseLink, scope: str, url: str, media_type: str, column: Column | None = None) -> bool:
    try:
        services.call(link, scope, url, {"Accept": media_type}, column=column)
    except LmsError as error:
        return error.status in (404, 410)
    return False
