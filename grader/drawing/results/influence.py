"""An influence line, below its structure."""

import math
from itertools import pairwise, starmap

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, LOAD, dot
from grader.drawing.description.loads import at_node
from grader.drawing.description.ordinates import Ordinate, StretchDescriber
from grader.drawing.description.places import Places
from grader.drawing.results.diagrams import hatch_between
from grader.drawing.results.ordinate_labels import OrdinateLabel, label_ordinates
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.questions.case import Case
from grader.questions.influence import Influence
from solver import NodeLoad, PointLoad

_TALLEST = 46
_STEP = 8


def _deck(layout: Layout, first: str) -> list[str]:
    """The members that the force travels along: from the given one, always straight on where there is a choice."""
    structure, deck = layout.structure, [first]
    for way in 1, -1:
        name = first
        while True:
            member = structure.members[name]
            node = max((member.start, member.end), key=lambda node: way * structure.nodes[node][0])
            heading = layout.along(name, 0) if node == member.start else layout.along(name, layout.length(name))
            onward = {
                other: abs(dot(heading, layout.along(other, 0 if each.start == node else layout.length(other))))
                for other, each in structure.members.items()
                if other not in deck
                and node in (each.start, each.end)
                and way * (layout.node(each.start) + layout.node(each.end) - 2 * layout.node(node)).real > 1
            }
            if not onward or (member.bar and max(onward.values()) < 0.9):
                break
            deck.append(name := max(onward, key=onward.__getitem__))
    return deck


def _start(layout: Layout, force: NodeLoad | PointLoad) -> str:
    if isinstance(force, PointLoad):
        return force.member
    meeting = [name for name, each in layout.structure.members.items() if force.node in (each.start, each.end)]
    return max(meeting, key=lambda name: abs(layout.along(name, layout.length(name) / 2).real))


def influence_figure(ask: Influence, case: Case) -> Canvas:
    structure, canvas = case.structure, Canvas(_("Influence line"))
    layout, force = Layout(structure), ask.unit_force(structure, case.values)
    skeleton = Skeleton(canvas, layout)
    point = layout.at(force.member, force.at) if isinstance(force, PointLoad) else layout.node(force.node)
    Actions(canvas, layout, skeleton.ground).force(point, [1, -1], -1j, [Run("1")])
    sections = [(place.member, place.distance(structure, case.values)) for place in ask.of.sections]
    for member, at in sections:
        canvas.line(*(layout.at(member, at) + side * layout.top(member, at) for side in (8, -10)), width=1.6)
    skeleton.name_nodes()
    canvas.place_labels()
    ordinates, said = [], [_("The unit force is drawn {place}.").format(place=_place(layout, force))]
    said += (_("A section is marked {place}.").format(place=Places(layout).on(*each)) for each in sections)
    for member in _deck(layout, _start(layout, force)):
        length = layout.length(member)
        # A hair inside each stretch, because the line may jump at its ends.
        hair = 1e-8 * length
        for start, end in pairwise(sorted({0, length, *(at for name, at in sections if name == member)})):
            if end - start > 1e-5 * length:
                forces = {
                    at: PointLoad(member, min(max(at, start + hair), end - hair), Fy=-1)
                    for at in layout.steps(start, end, _STEP)
                }
                ordinates.append((member, [Ordinate(at, ask.ordinate(case, each)) for at, each in forces.items()]))
    stretches = [[(layout.at(member, at).real, value) for at, value in own] for member, own in ordinates]
    largest = max(abs(value) for stretch in stretches for _x, value in stretch) or 1
    highest = max(0, *(value for stretch in stretches for _x, value in stretch))
    level = canvas.bounds().bottom - 34 - _TALLEST * highest / largest
    _draw_line(canvas, stretches, level, largest)
    outline = StretchDescriber(Places(layout), lambda _member, value: _number(value), 1e-5 * largest)
    ordinates.sort(key=lambda pair: layout.at(pair[0], (pair[1][0].at + pair[1][-1].at) / 2).real)
    said += starmap(outline.with_drawn_peak, ordinates)
    words = _("Influence line, {unit}").format(unit=ask.unit.printed) if ask.unit.powers else _("Influence line")
    return add_caption(canvas, [Run(words)], said)


def _place(layout: Layout, force: NodeLoad | PointLoad) -> str:
    return Places(layout).on(force.member, force.at) if isinstance(force, PointLoad) else at_node(force.node)


def _number(value: float) -> str:
    """The peak is the largest of the points drawn, so three figures are all that it earns."""
    return ("+" if value > 0 else "") + print_number(value, 3)


def _draw_line(canvas: Canvas, stretches: list[list[tuple[float, float]]], level: float, largest: float) -> None:
    labels = []
    for stretch in stretches:
        feet = [complex(x, level) for x, _value in stretch]
        hatch_between(canvas, feet, [complex(x, level + _TALLEST * value / largest) for x, value in stretch])
        canvas.line(feet[0], feet[-1], width=1.4)
        inwards = math.copysign(1, stretch[-1][0] - stretch[0][0])
        marked = {max(stretch, key=lambda pair: abs(pair[1])): 0.0, stretch[0]: inwards, stretch[-1]: -inwards}
        for (x, value), way in marked.items():
            if abs(value) > 1e-5 * largest:
                tip = complex(x, level + _TALLEST * value / largest)
                colour = LOAD if value > 0 else HEAT
                labels.append(OrdinateLabel(_number(value), colour, Anchor(tip, 1j * value), (tip, tip), way))
    label_ordinates(canvas, labels)
