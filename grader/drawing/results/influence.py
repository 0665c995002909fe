"""An influence line, below its structure."""

import math
from itertools import pairwise
from typing import assert_never

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, LOAD, dot
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.loads import at_node
from grader.drawing.description.ordinates import MemberStretch, Ordinate, StretchDescriber
from grader.drawing.description.places import Places
from grader.drawing.results.diagrams import TALLEST_ORDINATE, hatch_between
from grader.drawing.results.ordinate_labels import OrdinateLabel, label_ordinates
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.questions.case import Case
from grader.questions.influence import Influence
from solver import NodeLoad, PointLoad

# The pixels between two places of the unit force.
_STEP = 8
# A smaller share of the largest ordinate is taken for zero.
_NEGLIGIBLE = 1e-5


def influence_figure(ask: Influence, case: Case) -> Canvas:
    """Draw and describe the structure with its unit force, and the influence line below it."""
    structure = case.structure
    canvas = Canvas(_("Influence line"))
    layout = Layout(structure)
    places = Places(layout)
    force = ask.unit_force(structure, case.values)
    skeleton = Skeleton(canvas, layout)
    match force:
        case PointLoad():
            point = layout.at(force.member, force.at)
            place = places.on(force.member, force.at)
            first_member = force.member
        case NodeLoad():
            point = layout.node(force.node)
            place = at_node(force.node)
            first_member = _flattest_member_at(layout, force.node)
        case _:
            assert_never(force)
    Actions(canvas, layout, skeleton.ground).draw_force(point, taken=[1, -1], way=-1j, runs=[Run("1")])
    sentences = [_("The unit force is drawn {place}.").format(place=place)]

    sections = [(section.member, section.distance(structure, case.values)) for section in ask.of.sections]
    for member, at in sections:
        canvas.line(*(layout.at(member, at) + side * layout.top(member, at) for side in (8, -10)), width=1.6)
        sentences.append(_("A section is marked {place}.").format(place=places.on(member, at)))
    skeleton.name_nodes()
    canvas.place_labels()

    stretches = []
    for member in _deck(layout, first_member):
        stretches += _stretches(ask, case, layout, member, [at for name, at in sections if name == member])
    values = [ordinate.value for stretch in stretches for ordinate in stretch.ordinates]
    largest = max(map(abs, values)) or 1
    highest = max(0, *values)
    level = canvas.bounds().bottom - 34 - TALLEST_ORDINATE * highest / largest
    _draw_line(canvas, layout, stretches, level, largest)

    describer = StretchDescriber(places, lambda _member, value: _print_value(value), _NEGLIGIBLE * largest)
    for member, ordinates in sorted(stretches, key=lambda stretch: _middle_x(layout, stretch)):
        sentences.append(describer.describe_with_drawn_peak(member, ordinates))
    caption = _("Influence line")
    if ask.unit.powers:
        caption = _("Influence line, {unit}").format(unit=ask.unit.printed)
    return add_caption(canvas, [Run(caption)], sentences)


def _flattest_member_at(layout: Layout, node: str) -> str:
    return max(layout.leaving[node], key=lambda name: abs(layout.along(name, layout.length(name) / 2).real))


def _deck(layout: Layout, first: str) -> list[str]:
    """Return the members that the force travels along: the given one, then those to its right and to its left."""
    deck = [first]
    for way in 1, -1:
        name = _next_member(layout, first, way, deck)
        while name is not None:
            deck.append(name)
            name = _next_member(layout, name, way, deck)
    return deck


def _next_member(layout: Layout, name: str, way: int, deck: list[str]) -> str | None:
    """Return the member that carries the deck on to the right (1) or to the left (-1), if any does.

    Where there is a choice it goes straight on. After a bar it turns no sharp corner.
    """
    structure = layout.structure
    member = structure.members[name]
    node = max((member.start, member.end), key=lambda end: way * structure.nodes[end][0])
    heading = layout.leaving[node][name]
    straightness = {}
    for other, leaving in layout.leaving[node].items():
        ends = structure.members[other]
        run = (layout.node(ends.start) + layout.node(ends.end) - 2 * layout.node(node)).real
        if other not in deck and way * run > 1:
            straightness[other] = abs(dot(heading, leaving))
    if not straightness:
        return None
    straightest = max(straightness, key=lambda other: straightness[other])
    if member.bar and straightness[straightest] < 0.9:
        return None
    return straightest


def _stretches(ask: Influence, case: Case, layout: Layout, member: str, sections: list[float]) -> list[MemberStretch]:
    """Compute the line along a member, in stretches between the asked sections."""
    length = layout.length(member)
    # The force stays a hair inside each stretch, because the line may jump at its ends.
    hair = 1e-8 * length
    stretches = []
    for start, end in pairwise(sorted({0, length, *sections})):
        if end - start <= 1e-5 * length:
            continue
        ordinates = []
        for at in layout.steps(start, end, _STEP):
            force = PointLoad(member, min(max(at, start + hair), end - hair), Fy=-1)
            ordinates.append(Ordinate(at, ask.ordinate(case, force)))
        stretches.append(MemberStretch(member, ordinates))
    return stretches


def _middle_x(layout: Layout, stretch: MemberStretch) -> float:
    middle = (stretch.ordinates[0].at + stretch.ordinates[-1].at) / 2
    return layout.at(stretch.member, middle).real


def _print_value(value: float) -> str:
    """Print an ordinate with its sign.

    The peak is the largest of the points drawn, so three figures are all that it earns.
    """
    sign = "+" if value > 0 else ""
    return sign + print_number(value, 3)


def _draw_line(canvas: Canvas, layout: Layout, stretches: list[MemberStretch], level: float, largest: float) -> None:
    """Draw the line on a horizontal base at `level`, and write the peak and the end values of each stretch."""

    def tip(ordinate: Ordinate) -> complex:
        return complex(ordinate.at, level + TALLEST_ORDINATE * ordinate.value / largest)

    labels = []
    for stretch in stretches:
        # From here on, an ordinate's place is its x on the page.
        ordinates = [Ordinate(layout.at(stretch.member, at).real, value) for at, value in stretch.ordinates]
        feet = [complex(ordinate.at, level) for ordinate in ordinates]
        hatch_between(canvas, feet, [tip(ordinate) for ordinate in ordinates])
        canvas.line(feet[0], feet[-1], width=1.4)

        first = ordinates[0]
        last = ordinates[-1]
        peak = max(ordinates, key=lambda ordinate: abs(ordinate.value))
        forwards = math.copysign(1, last.at - first.at)
        # A peak at an end has the same key as that end, so it is written once.
        inwards_at = {peak: 0.0, first: forwards, last: -forwards}
        for ordinate, inwards in inwards_at.items():
            value = ordinate.value
            if abs(value) > _NEGLIGIBLE * largest:
                point = tip(ordinate)
                colour = LOAD if value > 0 else HEAT
                anchor = Anchor(point, 1j * value)
                labels.append(OrdinateLabel(_print_value(value), colour, anchor, (point, point), inwards))
    label_ordinates(canvas, labels)
