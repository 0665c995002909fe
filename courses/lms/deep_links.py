"""Answer a request for deep links.

Moodle and Canvas expect the answer in the frame in which they asked, but the choice is made in a window of its own. The
frame keeps a secret, gives the window its hash, and asks the server for the answer.
"""

import hashlib
import json
import math
from collections.abc import Iterable
from typing import Any

from django.utils import timezone

from courses.lms import columns, keys, resource_ids
from courses.lms.messages import SET_PARAMETER, WHOLE_COURSE, Message
from courses.lms.vocabulary import CORE, DEEP_LINKING, VERSION
from courses.models import Assignment, CourseLink, Launch
from courses.models.lms import new_secret

# Unless its administrator has raised the setting `gradepointmax`.
_MOODLE_MOST_POINTS = 100


def frame_name(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def answer(
    launch: Launch,
    link: CourseLink,
    chosen: Iterable[Assignment | None],
    launch_url: str,
    *,
    is_second_link: bool = False,
) -> str:
    """Return the signed reply. None stands for the whole course. A second link to a set asks for no second column."""
    message, platform = Message.restored(launch.message), launch.platform
    items = []
    for assignment in chosen:
        item = _item(link, assignment, launch_url)
        if assignment and _needs_a_column(link, assignment, is_second_link):
            maximum = column_maximum(assignment, message.product)
            item["lineItem"] = columns.description(assignment) | {"scoreMaximum": maximum}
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
    reply = keys.sign(claims | ({DEEP_LINKING + "data": json.loads(message.echo)} if message.echo else {}))
    Launch.objects.filter(pk=launch.pk).update(reply=reply)
    columns.watch(link)
    return reply


def _item(link: CourseLink, assignment: Assignment | None, launch_url: str) -> dict[str, Any]:
    item: dict[str, Any] = {"type": "ltiResourceLink", "title": (assignment or link.course).title, "url": launch_url}
    item["window"] = {"targetName": "_blank"}
    # Even for the whole course: Moodle keeps an activity's earlier parameters if none come.
    item["custom"] = {SET_PARAMETER: resource_ids.resource_id(assignment) if assignment else WHOLE_COURSE}
    return item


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
    maximum: float = columns.description(assignment)["scoreMaximum"]
    if product == "canvas":
        return maximum
    whole = max(math.floor(maximum + 0.5), 1)
    return min(whole, _MOODLE_MOST_POINTS) if product == "moodle" else whole


def collect(secret: str) -> dict[str, str | bool]:
    """What the frame should post and where, once; or else whether it should ask again."""
    launches = Launch.objects.filter(frame=frame_name(secret))
    launch = launches.exclude(reply="").first()
    if launch and launches.filter(pk=launch.pk).exclude(reply="").update(reply=""):
        return {"url": launch.message["return_url"], "token": launch.reply}
    return {"wait": not launches.exists() or launches.filter(expires_at__gt=timezone.now()).exists()}
