"""The small sketch of the positive direction beside an answer."""

import cmath
import math

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.shapes import GREY, LOAD, Box, arc
from grader.drawing.description.directions import direction
from grader.i18n import gettext as _
from grader.questions.kind import Sense


def sense_words(sense: Sense) -> str:
    """They must do without the sketch."""
    if sense.kind in ("x", "y") and sense.angle:
        way = cmath.rect(1, sense.angle) * (1 if sense.kind == "x" else 1j)
        words = _("positive along the support's own {axis} axis, {direction}")
        return words.format(axis=sense.kind, direction=direction(way))
    return sense.words


def draw_sense(sense: Sense) -> str:
    canvas, along = Canvas(None), cmath.rect(1, sense.angle)

    def arrow(*points: complex) -> None:
        canvas.arrow(*(along * point for point in points), colour=LOAD, width=1.5, head=6.5)

    if sense.kind in ("moment", "shear", "axial"):
        canvas.line(-7 * along, 7 * along, width=3)
        canvas.line(along * (-7 - 5j), along * (7 - 5j), width=1, colour=GREY, dashes="3 2.5")
    elif sense.kind == "torque":
        canvas.line(-5, 5, width=5)
    for side in (-1, 1):
        if sense.kind == "moment":
            arrow(*arc(side * 5, 13, -math.pi / 2 + side * 0.65, side * 1.9))
        elif sense.kind == "shear":
            arrow(side * (13 + 12j), side * (13 - 12j))
        elif sense.kind == "axial":
            arrow(side * 9, side * 22)
        elif sense.kind == "torque":
            canvas.double_arrow(side * 7, side * 22, colour=LOAD, width=1.5, head=6)
        elif sense.kind == "apart":
            canvas.circle(side * 6 * along, 2)
            arrow(side * 9, side * 22)
    if sense.kind == "rz":
        arrow(*arc(0, 12, -1.2, 4.8))
    elif sense.kind == "twist":
        canvas.double_arrow(-16, 16, colour=LOAD, width=1.5, head=7)
    elif sense.kind in ("x", "y"):
        way = 1 if sense.kind == "x" else 1j
        arrow(-14 * way, 14 * way)
    return canvas.svg(Box(-23, -23, 23, 23))
