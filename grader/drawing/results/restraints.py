"""The displacement method: the added restraints, and the numbered directions of a matrix."""

import cmath
from collections.abc import Sequence

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout, crowding
from grader.drawing.canvas.shapes import AXES, HEAT, dot
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.restraints import supports_in_words
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.questions.kind import subscript
from grader.questions.unknowns import Unknowns
from solver import Freedom, Structure

_LINK_LENGTH = 44
# Where a member is in the way, the link stands this far beside it on a bracket.
_BRACKET = 20
_PLATE = 8


def restraints_figure(structure: Structure, unknowns: Unknowns) -> Canvas:
    """Draw and describe the structure with its added restraints. It solves nothing, so a question can show it."""
    canvas = Canvas(_("The structure with its added restraints"))
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    actions = Actions(canvas, layout, skeleton.ground)
    # Rotations go last, so that their arrows can turn towards the side that the links leave free.
    for index in sorted(range(len(unknowns.restraints)), key=unknowns.is_rotation):
        restraint = unknowns.restraints[index]
        name = [Run("Z", "italic"), Run(str(index + 1), "sub")]
        point = layout.node(restraint.node)
        taken = layout.taken[restraint.node]
        if not unknowns.is_rotation(index):
            _draw_link(canvas, point, taken, AXES[restraint.along], name)
            continue
        _draw_clamp(canvas, point)
        if unknowns.on_shaft:
            actions.draw_torque(point, taken, 1, name, HEAT)
        else:
            actions.draw_couple(point, taken, unknowns.turn, name, HEAT)
    skeleton.name_nodes()
    canvas.describe(_("Supports"), supports_in_words(structure))
    sentences = []
    for index, movement in enumerate(unknowns.names(structure)):
        if unknowns.is_rotation(index):
            words = _("An added clamp holds {name}, {movement}, {sense}.")
        else:
            words = _("An added link holds {name}, {movement}, {sense}.")
        sense = unknowns.sense(index, structure).words
        sentences.append(words.format(name="Z" + subscript(index + 1), movement=movement, sense=sense))
    return add_caption(canvas, [Run(_("Added restraints"))], sentences)


def _draw_clamp(canvas: Canvas, point: complex) -> None:
    """Draw the hatched plate that stops a joint from turning, and lets it move."""
    corners = (point + _PLATE * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j))
    canvas.line(*corners, width=1.4, colour=HEAT, fill="#fff")
    for shift in -_PLATE, 0, _PLATE:
        reach = (_PLATE - abs(shift) / 2) * (1 + 1j)
        middle = point + shift / 2 * (1 - 1j)
        canvas.line(middle - reach, middle + reach, width=0.9, colour=HEAT)


def _draw_link(canvas: Canvas, point: complex, taken: list[complex], positive: complex, name: list[Run]) -> None:
    """Draw a link from a node to the ground, and beyond it an arrow in the positive direction."""
    way = min(positive, -positive, key=lambda side: (round(max(crowding(side, taken), 0.6), 2), -dot(side, point)))
    start = point
    if crowding(way, taken) > 0.9:
        aside = min(way * 1j, way * -1j, key=lambda side: crowding(side, taken))
        start += aside * _BRACKET
        canvas.line(point, start, width=1.4, colour=HEAT)
        taken.append(aside)
    taken += [way, way * cmath.rect(1, 0.4), way * cmath.rect(1, -0.4)]
    foot = start + way * _LINK_LENGTH
    canvas.line(start, foot, width=1.4, colour=HEAT)
    ground = foot + 3 * way
    canvas.line(ground - 10j * way, ground + 10j * way, width=1.4, colour=HEAT)
    for place in range(-5, 11, 5):
        canvas.line(ground + way * place * 1j, ground + way * (6 + (place - 5) * 1j), width=0.8, colour=HEAT)
    for hinge in start + 11 * way, foot:
        canvas.circle(hinge, 3, colour=HEAT)
    middle = ground + 26 * way
    canvas.arrow(middle - 14 * positive, middle + 14 * positive, colour=HEAT, width=1.6, head=8)
    canvas.label(name, [Anchor(middle + 4 * side, side) for side in (positive * 1j, positive * -1j)], HEAT, swing=2)


def directions_figure(structure: Structure, freedoms: Sequence[Freedom], sentences: Sequence[str]) -> Canvas:
    """Draw an arrow with its number for each direction of a matrix. `sentences` describe them."""
    canvas = Canvas(_("The numbered directions"))
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    actions = Actions(canvas, layout, skeleton.ground)
    taken_at: dict[tuple[str, float], list[complex]] = {}
    for number, freedom in sorted(enumerate(freedoms, 1), key=lambda numbered: numbered[1].along == "rz"):
        node = freedom.name if freedom.at is None else layout.node_at(freedom.name, freedom.at)
        if node:
            point = layout.node(node)
            taken = layout.taken[node]
        else:
            assert freedom.at is not None
            point = layout.at(freedom.name, freedom.at)
            along = layout.along(freedom.name, freedom.at)
            taken = taken_at.setdefault((freedom.name, freedom.at), [along, -along])
        name = [Run(str(number))]
        if structure.kind == "shaft":
            actions.draw_torque(point, taken, 1, name, HEAT)
        elif freedom.along == "rz":
            actions.draw_couple(point, taken, 1, name, HEAT)
        else:
            actions.draw_force(point, taken, AXES[freedom.along], name, HEAT)
    skeleton.name_nodes()
    return add_caption(canvas, [Run(_("The numbered directions"))], sentences)
