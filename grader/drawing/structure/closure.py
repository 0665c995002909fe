"""Draw a contour in the plane or in space, with its given kinks and shifts and its unknowns."""

import cmath
import math
from collections.abc import Callable, Collection, Mapping
from itertools import combinations, pairwise, product
from typing import NamedTuple

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.shapes import AXES, GREY, HEAT, LOAD, MOVED, Box, arc, dot, unit
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.closure import contour_in_words
from grader.drawing.labels.lengths import Lengths, between, magnitude
from grader.drawing.labels.shown_gaps import shown_gaps
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.questions.closure import Closure
from solver.model import Triple

_WIDTH = 340
_HEIGHT = 220
# z points at the reader, and is drawn down to the left at half its length.
_TOWARDS_READER = cmath.rect(0.5, math.radians(215))
_UNIT_VECTORS = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}
_FAINT = "#aab1bb"


class _Side(NamedTuple):
    """A side of the contour. `axes` has the index of each axis along which its ends differ."""

    start: str
    end: str
    axes: list[int]


def closure_figure(ask: Closure, values: Values, lengths: Lengths | None = None) -> Canvas:
    """Draw a question's contour. With `lengths`, each side that runs along an axis carries its length."""
    canvas = Canvas(_("The contour, with its kinks and shifts"))
    corners = ask.points(values)
    box = Box.around(*map(_project, corners.values()))
    metres_per_pixel = max((box.right - box.left) / _WIDTH, (box.top - box.bottom) / _HEIGHT) or 1
    scale = 1 / metres_per_pixel

    def on_page(corner: Triple) -> complex:
        return (_project(corner) - box.centre) * scale

    points = {name: on_page(corner) for name, corner in corners.items()}
    sides = _sides(corners)
    if not ask.is_plane:
        _draw_bounding_box(canvas, corners.values(), on_page)
    _draw_sides(canvas, points, sides, is_plane=ask.is_plane)
    _draw_gaps(canvas, points, ask, values, lengths)
    _draw_unknowns(canvas, points, ask, values)
    for name, point in points.items():
        canvas.label([Run(name, "italic")], [Anchor(point, point + 1j)])
    if lengths:
        _label_sides(canvas, points, sides, ask, lengths)
    canvas.place_labels()
    if ask.is_plane:
        origin = canvas.bounds().corners[0] - 50
        for letter, way in AXES.items():
            _draw_axis(canvas, letter, origin, origin + 30 * way)
        canvas.place_labels()
    for topic in contour_in_words(ask, values, lengths):
        canvas.describe(topic.heading, topic.items)
    return canvas


def _project(vector: Triple) -> complex:
    """Return a vector in space as it is seen on the page."""
    x, y, z = vector
    return complex(x, y) + z * _TOWARDS_READER


def _sides(corners: Mapping[str, Triple]) -> list[_Side]:
    """Return the sides in order, from the first corner round to it again."""
    names = list(corners)
    sides = []
    for start, end in pairwise([*names, names[0]]):
        axes = [axis for axis in range(3) if not math.isclose(corners[start][axis], corners[end][axis])]
        sides.append(_Side(start, end, axes))
    return sides


def _draw_sides(canvas: Canvas, points: dict[str, complex], sides: list[_Side], *, is_plane: bool) -> None:
    cut = sides[0].start
    skew_sides = [side for side in sides if len(side.axes) > 1]
    for side in sides:
        ends = (points[side.start], points[side.end])
        if is_plane:
            canvas.line(*ends, width=2.5)
        elif skew_sides == [side] and cut in (side.start, side.end):
            # A lone skew side at the cut only closes the contour. Drawn in full, it would flatten the picture.
            canvas.line(*ends, width=1.2, dashes="7 5")
        else:
            canvas.line(*ends, width=3.5)


def _label_sides(
    canvas: Canvas, points: dict[str, complex], sides: list[_Side], ask: Closure, lengths: Lengths
) -> None:
    for side in sides:
        if len(side.axes) != 1:
            continue
        [axis] = side.axes
        first = lengths.of(ask.corners[side.start][axis])
        last = lengths.of(ask.corners[side.end][axis])
        runs = lengths.runs(magnitude(between(first, last)))
        canvas.label(runs, _anchors_beside(points[side.start], points[side.end]), swing=0)


def _anchors_beside(start: complex, end: complex) -> list[Anchor]:
    """Return anchors along a side. Those that face away from the middle of the picture come first."""
    across = unit(end - start) * 1j
    across *= 1 if dot(across, start + end) > 0 else -1
    anchors = []
    for share in (0.5, 0.65, 0.35):
        point = start + share * (end - start)
        anchors += [Anchor(point + 2 * way, way) for way in (across, -across)]
    return anchors


def _draw_bounding_box(canvas: Canvas, corners: Collection[Triple], on_page: Callable[[Triple], complex]) -> None:
    """Draw the box around a contour in space, which shows its depth. Three of the edges run on as the axes."""
    xs, ys, zs = (sorted({min(coordinates), max(coordinates)}) for coordinates in zip(*corners, strict=True))
    for first, last in combinations(product(xs, ys, zs), 2):
        differing_axes = [axis for axis in range(3) if first[axis] != last[axis]]
        if len(differing_axes) == 1:
            canvas.line(on_page(first), on_page(last), width=0.6, colour=_FAINT)
    origin = on_page((xs[0], ys[0], zs[0]))
    _draw_axis(canvas, "x", origin, on_page((xs[-1], ys[0], zs[0])) + 70)
    _draw_axis(canvas, "y", origin, on_page((xs[0], ys[-1], zs[0])) + 36j)
    _draw_axis(canvas, "z", origin, on_page((xs[0], ys[0], zs[-1])) + 36 * unit(_TOWARDS_READER))


def _draw_axis(canvas: Canvas, letter: str, origin: complex, tip: complex) -> None:
    canvas.arrow(origin, tip, colour=GREY, width=0.8, head=7)
    canvas.label([Run(letter, "italic")], [Anchor(tip, tip - origin)], GREY)


def _draw_gaps(
    canvas: Canvas, points: dict[str, complex], ask: Closure, values: Values, lengths: Lengths | None
) -> None:
    for gap in shown_gaps(ask, values, lengths):
        way = gap.sign * _project(_UNIT_VECTORS[gap.axis])
        colour = LOAD if gap.is_turn else MOVED
        _draw_vector(canvas, points[gap.point], way, gap.caption, colour, is_turn=gap.is_turn, is_plane=ask.is_plane)


def _draw_unknowns(canvas: Canvas, points: dict[str, complex], ask: Closure, values: Values) -> None:
    for (name, unknown), load in zip(ask.unknowns.items(), ask.freedoms(values), strict=True):
        point = points[unknown.point]
        vector = load.rotation if unknown.is_hinge else load.shift
        way = _project(vector) or _TOWARDS_READER
        _draw_vector(canvas, point, way, [Run(name, "italic")], HEAT, is_turn=unknown.is_hinge, is_plane=ask.is_plane)
        canvas.circle(point, 4)


def _draw_vector(
    canvas: Canvas, point: complex, way: complex, runs: list[Run], colour: str, *, is_turn: bool, is_plane: bool
) -> None:
    """Draw a shift as an arrow, and a turn as a curved arrow in the plane or as a double arrow in space."""
    if is_turn and is_plane:
        sign = math.copysign(1, dot(way, _TOWARDS_READER))
        path = arc(point, 18, cmath.phase(point + 1j) - 1.6 * sign, 3.2 * sign)
        canvas.arrow(*path, colour=colour, width=1.6, head=8)
        canvas.label(runs, [Anchor(path[len(path) // 2], point + 1j)], colour, swing=2)
        return
    outwards = 1j if dot(1j * way, point) > 0 else -1j
    tail = point + 9 * unit(way) * outwards
    tip = tail + 44 * unit(way)
    if is_turn:
        canvas.double_arrow(tail, tip, colour=colour, width=1.6)
    else:
        canvas.arrow(tail, tip, colour=colour, width=1.6)
    canvas.label(runs, [Anchor(tip, way)], colour, swing=3)
