"""The symmetric and the antisymmetric part of a load."""

import cmath
import math

from grader.drawing.canvas.canvas import Canvas, add_caption, stacked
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
from solver.symmetry import split_load


def split_figures(structure: Structure) -> Canvas:
    mirror, symmetric, antisymmetric = split_load(structure)
    panels = []
    for loads, words in (symmetric, _("Symmetric part")), (antisymmetric, _("Antisymmetric part")):
        canvas, layout = Canvas(None), Layout(structure)
        skeleton = Skeleton(canvas, layout)
        centre, way = layout.point(*mirror.point), cmath.rect(1, mirror.angle)
        reach = [dot(each - centre, way) for member in structure.members for each in layout.line(member)]
        canvas.line(
            centre + way * (min(reach) - 30),
            centre + way * (max(reach) + 30),
            width=0.8,
            colour=GREY,
            dashes="12 3 2 3",
        )
        shown = list(loads_in_numbers(loads, on_shaft=structure.kind == "shaft"))
        Actions(canvas, layout, skeleton.ground).draw(shown)
        skeleton.name_nodes()
        panels.append(
            add_caption(canvas, [Run(words)], list(actions_in_words(Places(layout), shown)) or [_("Nothing acts.")])
        )
    figure = stacked(_("The load split about the axis of symmetry"), panels)
    axis = _("It passes through the point {point}, at {angle}° to the x axis.").format(
        point=point_in_words(*map(metres, mirror.point)), angle=print_number(math.degrees(mirror.angle))
    )
    figure.description.insert(0, Topic(_("Axis of symmetry"), [axis]))
    return figure
