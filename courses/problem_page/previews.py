"""How a number, a formula or a primary system is read, before it is submitted. No reference answer goes into it."""

import json
from typing import NamedTuple

from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from grader.drawing import draw_own_system
from grader.errors import UnreadableError
from grader.marking.own_system import OwnChoice
from grader.marking.reader import AnswerReader
from grader.marking.shown import shown
from grader.quantities.typesetting import as_tex


class Preview(NamedTuple):
    """What the page shows under a field while the student types.

    Attributes:
        status: "unreadable", or for a primary system "wrong" or "correct". Otherwise it is empty.
        message: The reason for the status.
        tex: The formula or the calculation as it was read.
        figure: The SVG of the primary system.
        units: JSON that has each part's unit under this primary system.
        value: The number as it was read, in the unit of its field.
    """

    status: str = ""
    message: str = ""
    tex: str = ""
    figure: str = ""
    units: str = "{}"
    value: str = ""


def preview(reader: AnswerReader, part: str) -> Preview:
    """Return how a part's text is read."""
    question = reader.questions[part]
    is_number = question.ask.answer_form == "number" and not question.is_expression
    # Until the student has a primary system, the part's unit is that of the model solution, which is not to be shown.
    if is_number and reader.awaits_system(part):
        return Preview()
    try:
        reading = reader.read(part)
    except UnreadableError as error:
        return Preview("unreadable", str(error))
    if reading is None:
        return Preview()
    if reading.tree:
        if reader.has_wrong_dimension(part):
            return Preview("unreadable", _("Check the dimensions: they do not fit this answer."), as_tex(reading.tree))
        return Preview(tex=as_tex(reading.tree))
    if is_number:
        return Preview(tex=as_tex(reading.calculation) if reading.calculation else "", value=shown(reader, part))
    if reading.system and reading.system.built:
        return _system_preview(reader, part, reading.system)
    return Preview()


def _system_preview(reader: AnswerReader, part: str, system: OwnChoice) -> Preview:
    group = reader.questions[part].group
    units = {}
    for question in reader.questions.values():
        if question.group == group:
            units[question.id] = "" if system.fault else question.unit.printed
    figure = mark_safe(draw_own_system(reader.variant.structure, system))
    status = "wrong" if system.fault else "correct"
    return Preview(status, system.message, figure=figure, units=json.dumps(units))
