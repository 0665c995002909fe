"""How a formula or a primary system is read, before it is submitted. No reference answer goes into it."""

import json
from typing import NamedTuple

from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from grader.drawing import draw_own_system
from grader.errors import UnreadableError
from grader.marking import Script
from grader.quantities.typesetting import as_tex


class Preview(NamedTuple):
    """`status` is "unreadable", "wrong" or "correct". `units` is JSON: each part's unit under this primary system."""

    status: str = ""
    message: str = ""
    tex: str = ""
    figure: str = ""
    units: str = "{}"


def preview(script: Script, part: str) -> Preview:
    try:
        reading = script.read(part)
    except UnreadableError as error:
        return Preview("unreadable", str(error))
    if reading and reading.tree:
        if script.has_wrong_dimension(part):
            return Preview("unreadable", _("Check the dimensions: they do not fit this answer."), as_tex(reading.tree))
        return Preview(tex=as_tex(reading.tree))
    if not reading or not (system := reading.system) or not system.built:
        return Preview()
    group = (each for each in script.questions.values() if each.group == script.questions[part].group)
    units = {each.id: "" if system.fault else each.unit.printed for each in group}
    figure = mark_safe(draw_own_system(script.variant.structure, system))
    return Preview("wrong" if system.fault else "correct", system.message, figure=figure, units=json.dumps(units))
