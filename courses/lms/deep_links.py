"""Answer a request for deep links, by which an instructor picks what an activity in the LMS opens.

Moodle and Canvas expect the reply in the frame in which they asked, but the choice is made in a window of its own. The
frame keeps a secret, gives the window its hash, and asks the server for the reply.
"""

import hashlib
import json
import math
from collections.abc import Iterable
from typing import Any

from django.utils import timezone

from courses.lms import columns, keys
from courses.lms.messages import SET_PARAMETER, WHOLE_COURSE, Message
from courses.lms.resource_ids import resource_id
from courses.lms.vocabulary import CORE, DEEP_LINKING, VERSION
from courses.models import Assignment, CourseLink, Launch
from courses.models.lms import new_secret

# Unless its administrator has raised the setting `gradepointmax`.
_MOODLE_MOST_POINTS = 100


def frame_name(secret: str) -> str:
    """Return the hash by which the window and the server know the frame that keeps this secret."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def make_reply(
    launch: Launch,
    link: CourseLink,
    chosen: Iterable[Assignment | None],
    launch_url: str,
    *,
    is_second_link: bool = False,
) -> str:
    """Sign the reply, store it for the frame to collect, and return it.

    Among the `chosen`, None means the whole course. A second link to a set asks for no second column.
    """
    message = Message.from_stored(launch.message)
    platform = launch.platform
    items = []
    for assignment in chosen:
        item = _content_item(link, assignment, launch_url)
        if assignment and _needs_a_column(link, assignment, is_second_link):
            maximum = column_maximum(assignment, message.product)
            item["lineItem"] = columns.line_item_for(assignment) | {"scoreMaximum": maximum}
        items.append(item)
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": new_secret(),
        CORE + "message_type": "LtiDeepLinkingResponse",
        CORE + "version": VERSION,
        CORE + "deployment_id": message.deployment_id,
        DEEP_LINKING + "content_items": items,
    }
    if message.echo:
        claims[DEEP_LINKING + "data"] = json.loads(message.echo)
    reply = keys.sign(claims)
    Launch.objects.filter(pk=launch.pk).update(reply=reply)
    columns.recheck_soon(link)
    return reply


def _content_item(link: CourseLink, assignment: Assignment | None, launch_url: str) -> dict[str, Any]:
    if assignment:
        title = assignment.title
        resource = resource_id(assignment)
    else:
        title = link.course.title
        resource = WHOLE_COURSE
    return {
        "type": "ltiResourceLink",
        "title": title,
        "url": launch_url,
        "window": {"targetName": "_blank"},
        # Even for the whole course: Moodle keeps an activity's earlier parameters if none come.
        "custom": {SET_PARAMETER: resource},
    }


def _needs_a_column(link: CourseLink, assignment: Assignment, is_second_link: bool) -> bool:
    """Return whether to send a line item.

    A request does not say which activity it is for. Without a line item Moodle deletes the column that the activity
    has, and with one a new activity gets a second column, which counts the set twice.
    """
    if assignment.is_practice:
        return False
    existing = link.columns.filter(assignment=assignment)
    if not existing.exists():
        return True
    return not is_second_link and existing.filter(is_standalone=False).exists()


def column_maximum(assignment: Assignment, product: str) -> float:
    """Return the maximum for an activity's column. Only Canvas is known to take one that is not whole."""
    maximum: float = columns.line_item_for(assignment)["scoreMaximum"]
    if product == "canvas":
        return maximum
    whole_maximum = max(math.floor(maximum + 0.5), 1)
    if product == "moodle":
        return min(whole_maximum, _MOODLE_MOST_POINTS)
    return whole_maximum


def collect_reply(secret: str) -> dict[str, str | bool]:
    """Return, only once, what the frame should post and where. With no reply, return whether it should ask again."""
    launches = Launch.objects.filter(frame=frame_name(secret))
    launch = launches.exclude(reply="").first()
    if launch:
        was_first_to_take_it = launches.filter(pk=launch.pk).exclude(reply="").update(reply="") > 0
        if was_first_to_take_it:
            return {"url": launch.message["return_url"], "token": launch.reply}
    return {"wait": not launches.exists() or launches.filter(expires_at__gt=timezone.now()).exists()}
