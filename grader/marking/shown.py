"""Show how an answer was read, in the current language."""

from grader.i18n import decimal
from grader.i18n import gettext as _
from grader.marking.diagram_reader import Drawn
from grader.marking.reader import AnswerReader
from grader.quantities.printing import AS_TYPED, print_number, print_quantity

_OF_A_CALCULATION = 6


def shown(reader: AnswerReader, part: str) -> str:
    """Return how a part's text was read, or "" for a blank. Raise UnreadableError if it cannot be read."""
    question = reader.questions[part]
    variant = reader.variant
    reading = reader.read(part)
    if reading is None:
        return ""
    if reading.system:
        return reading.system.listed(variant.structure, variant.values)
    if reading.drawing:
        return "; ".join(map(_describe_stretch, reading.drawing))
    if reading.value is None or question.ask.answer_form == "choice":
        return decimal(reading.text)
    return print_quantity(reading.value, question.unit, _OF_A_CALCULATION if reading.calculation else AS_TYPED)


def _describe_stretch(drawn: Drawn) -> str:
    shape = {
        "straight": _("straight"),
        "curved_top": _("curved away from the dashed side"),
        "curved_bottom": _("curved towards the dashed side"),
    }[drawn.shape]
    if drawn.middle is not None:
        shape = _("{shape}, {value} at the middle").format(shape=shape, value=print_number(drawn.middle, 6))
    return f"{print_number(drawn.start, 6)} … {print_number(drawn.end, 6)} ({shape})"
