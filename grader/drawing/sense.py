"""The small sketch of the positive direction beside an answer."""

import cmath
import math
from typing import assert_never

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.shapes import AXES, GREY, LOAD, Box, arc
from grader.drawing.description.directions import direction
from grader.i18n import gettext as _
from grader.questions.kind import Sense


def sense_words(sense: Sense) -> str:
    """Return the positive direction of an answer, in words that make sense without the sketch.

    Args:
        sense: The positive direction, as a question gives it.

    Returns:
        The sense's own words, unless it lies along an axis of a skew support.

    >>> sense_words(Sense("y", "positive upwards", angle=math.radians(30)))
    "positive along the support's own y axis, up and to the left"
    """
    if sense.kind in ("x", "y") and sense.angle:
        way = cmath.rect(1, sense.angle) * AXES[sense.kind]
        words = _("positive along the support's own {axis} axis, {direction}")
        return words.format(axis=sense.kind, direction=direction(way))
    return sense.words


def draw_sense(sense: Sense) -> str:
    """Draw the positive direction of an answer.

    Args:
        sense: The positive direction, as a question gives it.

    Returns:
        An SVG 46 pixels square. It is hidden from screen readers, so show `sense_words` beside it.
    """
    canvas = Canvas(None)
    along = cmath.rect(1, sense.angle)

    def draw_arrow(*points: complex) -> None:
        canvas.arrow(*(along * point for point in points), colour=LOAD, width=1.5, head=6.5)

    def draw_piece_of_member() -> None:
        canvas.line(-7 * along, 7 * along, width=3)
        canvas.line(along * (-7 - 5j), along * (7 - 5j), width=1, colour=GREY, dashes="3 2.5")

    match sense.kind:
        case "moment":
            draw_piece_of_member()
            for side in (-1, 1):
                draw_arrow(*arc(side * 5, 13, -math.pi / 2 + side * 0.65, side * 1.9))
        case "shear":
            draw_piece_of_member()
            for side in (-1, 1):
                draw_arrow(side * (13 + 12j), side * (13 - 12j))
        case "axial":
            draw_piece_of_member()
            for side in (-1, 1):
                draw_arrow(side * 9, side * 22)
        case "torque":
            canvas.line(-5, 5, width=5)
            for side in (-1, 1):
                canvas.double_arrow(side * 7, side * 22, colour=LOAD, width=1.5, head=6)
        case "apart":
            for side in (-1, 1):
                canvas.circle(side * 6 * along, 2)
                draw_arrow(side * 9, side * 22)
        case "rz":
            draw_arrow(*arc(0, 12, -1.2, 4.8))
        case "clockwise":
            draw_arrow(*arc(0, 12, math.pi + 1.2, -4.8))
        case "twist":
            canvas.double_arrow(-16, 16, colour=LOAD, width=1.5, head=7)
        case "x" | "y":
            way = AXES[sense.kind]
            draw_arrow(-14 * way, 14 * way)
        case unknown:
            assert_never(unknown)
    return canvas.svg(Box(-23, -23, 23, 23))
