"""The elastic centre with its principal axes, the core, the fictitious loads and the focal points."""

import cmath
import math

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.canvas.shapes import HEAT, LOAD, MOVED, unit
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.directions import direction
from grader.drawing.description.places import metres, pair, point_in_words
from grader.drawing.results.diagrams import print_ordinate
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from solver import Structure
from solver.contours import Contour, FictitiousLoad, core, elastic_centre, foci

# The most corners of a core that are labelled in the figure, and that are listed in its description.
_MOST_LABELLED = 8
_MOST_LISTED = 16


def _draw_with_centre(canvas: Canvas, layout: Layout) -> tuple[Skeleton, complex]:
    """Draw the structure and its elastic centre, and return the skeleton and the centre's point on the page."""
    centre = elastic_centre(layout.structure)
    skeleton = Skeleton(canvas, layout)
    point = layout.point(centre.x, centre.y)
    canvas.circle(point, 3, 0.6, HEAT, HEAT)
    return skeleton, point


def _centre_in_words(structure: Structure) -> str:
    centre = elastic_centre(structure)
    return _("The elastic centre has {point}.").format(point=point_in_words(metres(centre.x), metres(centre.y)))


def centre_figure(structure: Structure) -> Canvas:
    """Draw the elastic centre and the principal axes u and v through it."""
    canvas = Canvas(_("The elastic centre and the principal axes"))
    skeleton, point = _draw_with_centre(canvas, Layout(structure))
    centre = elastic_centre(structure)
    angle = centre.principal_axes().angle
    u_axis = cmath.rect(1, angle)
    for letter, way in ("u", u_axis), ("v", u_axis * 1j):
        tip = point + 64 * way
        canvas.arrow(point - 40 * way, tip, colour=HEAT, width=1, head=8)
        canvas.label([Run(letter, "italic")], [Anchor(tip, way)], HEAT, swing=2)
    anchors = [Anchor(point, u_axis * diagonal) for diagonal in (1 - 1j, 1 + 1j, -1 - 1j, -1 + 1j)]
    canvas.label([Run(pair(centre.x, centre.y))], anchors, HEAT, swing=0)
    skeleton.name_nodes()

    degrees = print_number(math.degrees(angle))
    words = _("Elastic centre, in {unit}; principal axes turned by {angle}°")
    caption = words.format(unit=unit_name("m"), angle=degrees)
    axes = _("The principal axes u and v pass through it. They are x and y turned counter-clockwise by {angle}°.")
    return add_caption(canvas, [Run(caption)], [_centre_in_words(structure), axes.format(angle=degrees)])


def core_figure(structure: Structure) -> Canvas:
    """Draw the core of a frame about its elastic centre."""
    corners = core(structure)
    canvas = Canvas(_("The core of the frame"))
    layout = Layout(structure)
    skeleton, centre = _draw_with_centre(canvas, layout)
    points = [layout.point(*corner) for corner in corners]
    canvas.line(*points, points[0], width=1.6, colour=LOAD)
    if len(corners) <= _MOST_LABELLED:
        for corner, point in zip(corners, points, strict=True):
            canvas.label([Run(pair(*corner))], [Anchor(point, point - centre)], LOAD, swing=2)
        caption = _("The core about the elastic centre, {unit}").format(unit=unit_name("m"))
    else:
        caption = _("The core about the elastic centre")
    skeleton.name_nodes()

    if len(corners) <= _MOST_LISTED:
        words = _("The corners of the core, in order and in {unit}, are: {points}.")
        listed = corners
    else:
        words = _("The outline of the core is curved. It passes through these points, in {unit}: {points}.")
        step = math.ceil(len(corners) / _MOST_LISTED)
        listed = corners[::step]
    outline = words.format(unit=unit_name("m"), points=", ".join(pair(*corner) for corner in listed))
    return add_caption(canvas, [Run(caption)], [_centre_in_words(structure), outline])


def fictitious_figure(contour: Contour) -> Canvas:
    """Draw each fictitious load as one weight, at the place where it has the same moments; or as a pure shift."""
    canvas = Canvas(_("The fictitious loads"))
    layout = Layout(contour.structure)
    skeleton, _centre = _draw_with_centre(canvas, layout)
    items = []
    for name, load in contour.fictitious_loads.items():
        middle = layout.at(name, layout.length(name) / 2)
        if words := _draw_fictitious_load(canvas, layout, load, middle):
            items.append(_("Member {member}: {loads}").format(member=name, loads=words))
    for node, load in contour.support_loads.items():
        if words := _draw_fictitious_load(canvas, layout, load, layout.node(node)):
            items.append(_("Support {node}: {loads}").format(node=node, loads=words))
    skeleton.name_nodes()
    words = _("Fictitious weights, {angle}, and shifts, {length}")
    caption = words.format(angle=unit_name("mrad"), length=unit_name("mm"))
    return add_caption(canvas, [Run(caption)], items)


def _draw_fictitious_load(canvas: Canvas, layout: Layout, load: FictitiousLoad, home: complex) -> str:
    """Draw one load, and return the words for what is drawn.

    If no weight near `home` has the same moments, the load is drawn at `home` as a weight and a shift.
    """
    weight = load.rotation[2]
    shift = complex(*load.shift[:2])
    origin = layout.point(*load.point[:2])
    size = layout.structure.size()
    point = home
    if weight:
        point = origin + 1j * shift / weight * layout.scale
        if abs(point - home) > 0.4 * size * layout.scale:
            point = home
    remaining_shift = shift + 1j * weight * (point - origin) / layout.scale
    sentences = []
    if weight:
        sentences.append(_draw_weight(canvas, layout, point, weight))
    if point == home and abs(remaining_shift) > 1e-9 * abs(weight) * size:
        sentences.append(_draw_shift(canvas, point, remaining_shift))
    return join_sentences(*sentences)


def _draw_weight(canvas: Canvas, layout: Layout, point: complex, weight: float) -> str:
    """Draw a weight as a vector seen end on, and return the words for it."""
    milliradians = print_ordinate(1000 * weight, signed=True)
    outwards = point + 1j
    canvas.circle(point, 6, colour=LOAD)
    canvas.circle(point, 1.6, 0.6, LOAD, LOAD)
    canvas.label([Run(milliradians)], [Anchor(point + 6 * unit(outwards), outwards)], LOAD)
    x, y = layout.coordinates(point)
    place = point_in_words(metres(x), metres(y))
    return _("A weight of {size} lies at {point}.").format(size=milliradians, point=place)


def _draw_shift(canvas: Canvas, point: complex, shift: complex) -> str:
    """Draw a shift beside the point, and return the words for it."""
    millimetres = print_number(1000 * abs(shift))
    middle = point + 14j * unit(shift)
    half = 18 * unit(shift)
    canvas.double_arrow(middle - half, middle + half, colour=MOVED, width=1.4)
    canvas.label([Run(millimetres)], [Anchor(middle, 1j * shift)], MOVED, swing=2)
    return _("A shift of {size} points {direction}.").format(size=millimetres, direction=direction(shift))


def foci_figure(structure: Structure) -> Canvas:
    """Draw the left and the right focal point of each span of a continuous beam."""
    spans = foci(structure)
    canvas = Canvas(_("Focal points"))
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    sentences = []
    for span in spans:
        start = layout.node(span.start)
        end = layout.node(span.end)
        along = unit(end - start)
        _draw_focus(canvas, start + along * span.left * layout.scale, along, "L", span.left, sides=(1, -1))
        _draw_focus(canvas, end - along * span.right * layout.scale, along, "R", span.right, sides=(-1, 1))
        words = _("In the span from {start} to {end}, L lies {left} from {start} and R lies {right} from {end}.")
        sentences.append(words.format(start=span.start, end=span.end, left=metres(span.left), right=metres(span.right)))
    skeleton.name_nodes()
    caption = _("Focal points, in {unit} from their own ends").format(unit=unit_name("m"))
    return add_caption(canvas, [Run(caption)], sentences)


def _draw_focus(
    canvas: Canvas, point: complex, along: complex, letter: str, distance: float, *, sides: tuple[int, int]
) -> None:
    """Tick a focal point, and label it on the first of the `sides` that has room."""
    canvas.line(point - 7j * along, point + 7j * along, width=2, colour=HEAT)
    runs = [Run(letter, "italic"), Run(f" {print_number(distance)}")]
    anchors = [Anchor(point + 7j * side * along, 1j * side * along) for side in sides]
    canvas.label(runs, anchors, HEAT, swing=1)
