"""The elastic centre with its principal axes, the core, the fictitious loads and the focal points."""

import cmath
import math

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.canvas.shapes import HEAT, LOAD, MOVED, unit
from grader.drawing.description.directions import direction
from grader.drawing.description.places import metres, pair, point_in_words
from grader.drawing.results.diagrams import print_ordinate
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from solver import Structure
from solver.contours import Contour, FictitiousLoad, core, elastic_centre, foci

_MOST_LISTED = 16


def _with_centre(structure: Structure, title: str) -> tuple[Canvas, Layout, Skeleton, complex]:
    canvas, layout, centre = Canvas(title), Layout(structure), elastic_centre(structure)
    skeleton, point = Skeleton(canvas, layout), layout.point(centre.x, centre.y)
    canvas.circle(point, 3, 0.6, HEAT, HEAT)
    return canvas, layout, skeleton, point


def _centre_in_words(structure: Structure) -> str:
    centre = elastic_centre(structure)
    return _("The elastic centre has {point}.").format(point=point_in_words(metres(centre.x), metres(centre.y)))


def centre_figure(structure: Structure) -> Canvas:
    canvas, _layout, skeleton, point = _with_centre(structure, _("The elastic centre and the principal axes"))
    centre = elastic_centre(structure)
    angle = centre.principal_axes().angle
    ways = cmath.rect(1, angle), cmath.rect(1, angle) * 1j
    for letter, way in zip("uv", ways, strict=True):
        canvas.arrow(point - 40 * way, point + 64 * way, colour=HEAT, width=1, head=8)
        canvas.label([Run(letter, "italic")], [Anchor(point + 64 * way, way)], HEAT, swing=2)
    anchors = [Anchor(point, ways[0] * turn) for turn in (1 - 1j, 1 + 1j, -1 - 1j, -1 + 1j)]
    canvas.label([Run(pair(centre.x, centre.y))], anchors, HEAT, swing=0)
    skeleton.name_nodes()
    degrees = print_number(math.degrees(angle))
    words = _("Elastic centre, in {unit}; principal axes turned by {angle}°").format(unit=unit_name("m"), angle=degrees)
    axes = _("The principal axes u and v pass through it. They are x and y turned counter-clockwise by {angle}°.")
    return add_caption(canvas, [Run(words)], [_centre_in_words(structure), axes.format(angle=degrees)])


def core_figure(structure: Structure) -> Canvas:
    corners = core(structure)
    canvas, layout, skeleton, centre = _with_centre(structure, _("The core of the frame"))
    points = [layout.point(*corner) for corner in corners]
    canvas.line(*points, points[0], width=1.6, colour=LOAD)
    for corner, point in zip(corners, points, strict=True) if len(corners) <= 8 else ():
        canvas.label([Run(pair(*corner))], [Anchor(point, point - centre)], LOAD, swing=2)
    skeleton.name_nodes()
    words = (
        _("The core about the elastic centre, {unit}") if len(corners) <= 8 else _("The core about the elastic centre")
    )
    if len(corners) <= _MOST_LISTED:
        outline, listed = _("The corners of the core, in order and in {unit}, are: {points}."), corners
    else:
        outline = _("The outline of the core is curved. It passes through these points, in {unit}: {points}.")
        listed = corners[:: math.ceil(len(corners) / _MOST_LISTED)]
    outline = outline.format(unit=unit_name("m"), points=", ".join(pair(*corner) for corner in listed))
    return add_caption(canvas, [Run(words.format(unit=unit_name("m")))], [_centre_in_words(structure), outline])


def fictitious_figure(contour: Contour) -> Canvas:
    """Each load as one weight, at the place where it has the same moments; or as a pure shift."""
    canvas, layout, skeleton, _centre = _with_centre(contour.structure, _("The fictitious loads"))
    said = []
    for name, load in contour.fictitious_loads.items():
        if own := _weight(canvas, layout, load, layout.at(name, layout.length(name) / 2)):
            said.append(_("Member {member}: {loads}").format(member=name, loads=join_sentences(*own)))
    for node, load in contour.support_loads.items():
        if own := _weight(canvas, layout, load, layout.node(node)):
            said.append(_("Support {node}: {loads}").format(node=node, loads=join_sentences(*own)))
    skeleton.name_nodes()
    words = _("Fictitious weights, {angle}, and shifts, {length}").format(
        angle=unit_name("mrad"), length=unit_name("mm")
    )
    return add_caption(canvas, [Run(words)], said)


def _weight(canvas: Canvas, layout: Layout, load: FictitiousLoad, home: complex) -> list[str]:
    """Returns the words for what it draws."""
    said = []
    theta, shift, start = load.rotation[2], complex(*load.shift[:2]), layout.point(*load.point[:2])
    point = start + 1j * shift / theta * layout.scale if theta else home
    if abs(point - home) > 0.4 * layout.structure.size() * layout.scale:
        point = home
    shift = shift + 1j * theta * (point - start) / layout.scale
    if theta:
        canvas.circle(point, 6, colour=LOAD)
        canvas.circle(point, 1.6, 0.6, LOAD, LOAD)
        canvas.label(
            [Run(print_ordinate(1000 * theta, signed=True))], [Anchor(point + 6 * unit(point + 1j), point + 1j)], LOAD
        )
        place = point_in_words(*map(metres, layout.coordinates(point)))
        said.append(
            _("A weight of {size} lies at {point}.").format(size=print_ordinate(1000 * theta, signed=True), point=place)
        )
    if point == home and abs(shift) > 1e-9 * abs(theta) * layout.structure.size():
        tail = point + 14j * unit(shift)
        canvas.double_arrow(tail - 18 * unit(shift), tail + 18 * unit(shift), colour=MOVED, width=1.4)
        canvas.label([Run(print_number(1000 * abs(shift)))], [Anchor(tail, 1j * shift)], MOVED, swing=2)
        words = _("A shift of {size} points {direction}.")
        said.append(words.format(size=print_number(1000 * abs(shift)), direction=direction(shift)))
    return said


def foci_figure(structure: Structure) -> Canvas:
    spans, canvas, layout = foci(structure), Canvas(_("Focal points")), Layout(structure)
    skeleton = Skeleton(canvas, layout)
    for span in spans:
        start, end = layout.node(span.start), layout.node(span.end)
        along = unit(end - start)
        for letter, distance, point in (
            ("L", span.left, start + along * span.left * layout.scale),
            ("R", span.right, end - along * span.right * layout.scale),
        ):
            canvas.line(point - 7j * along, point + 7j * along, width=2, colour=HEAT)
            runs = [Run(letter, "italic"), Run(f" {print_number(distance)}")]
            canvas.label(
                runs,
                [
                    Anchor(point + 7j * side * along, 1j * side * along)
                    for side in ((1, -1) if letter == "L" else (-1, 1))
                ],
                HEAT,
                swing=1,
            )
    skeleton.name_nodes()
    words = _("In the span from {start} to {end}, L lies {left} from {start} and R lies {right} from {end}.")
    said = (
        words.format(start=each.start, end=each.end, left=metres(each.left), right=metres(each.right)) for each in spans
    )
    return add_caption(
        canvas, [Run(_("Focal points, in {unit} from their own ends").format(unit=unit_name("m")))], said
    )
