"""The symmetric and the antisymmetric part of a load."""

import cmath
import math
from collections.abc import Iterable

from grader.drawing.canvas.canvas import Canvas, add_caption, stack_panels
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import Topic
from grader.drawing.canvas.shapes import GREY, dot
from grader.drawing.description.loads import actions_in_words
from grader.drawing.description.places import Places, metres, point_in_words
from grader.drawing.labels.shown_loads import loads_in_numbers
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from solver import Structure
from solver.loads import Load
from solver.symmetry import Mirror, split_load


def split_figures(structure: Structure) -> Canvas:
    """Draw and describe the two parts of the load, one below the other."""
    mirror, symmetric, antisymmetric = split_load(structure)
    panels = [
        _draw_part(structure, mirror, symmetric, _("Symmetric part")),
        _draw_part(structure, mirror, antisymmetric, _("Antisymmetric part")),
    ]
    figure = stack_panels(_("The load split about the axis of symmetry"), panels)
    point = point_in_words(*map(metres, mirror.point))
    degrees = print_number(math.degrees(mirror.angle))
    axis = _("It passes through the point {point}, at {angle}° to the x axis.").format(point=point, angle=degrees)
    figure.description.insert(0, Topic(_("Axis of symmetry"), [axis]))
    return figure


def _draw_part(structure: Structure, mirror: Mirror, loads: Iterable[Load], caption: str) -> Canvas:
    canvas = Canvas(None)
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    _draw_axis(canvas, layout, mirror)
    shown = list(loads_in_numbers(loads, on_shaft=structure.kind == "shaft"))
    Actions(canvas, layout, skeleton.ground).draw(shown)
    skeleton.name_nodes()
    sentences = list(actions_in_words(Places(layout), shown)) or [_("Nothing acts.")]
    return add_caption(canvas, [Run(caption)], sentences)


def _draw_axis(canvas: Canvas, layout: Layout, mirror: Mirror) -> None:
    """Draw the axis of symmetry as a chain line, a little beyond the structure at each end."""
    centre = layout.point(*mirror.point)
    way = cmath.rect(1, mirror.angle)
    positions = []
    for member in layout.structure.members:
        positions += [dot(point - centre, way) for point in layout.line(member)]
    start = centre + way * (min(positions) - 30)
    end = centre + way * (max(positions) + 30)
    canvas.line(start, end, width=0.8, colour=GREY, dashes="12 3 2 3")
