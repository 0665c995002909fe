"""A contour in the plane or in space, with its given kinks and shifts and its unknowns."""

import cmath
import math
from collections.abc import Callable, Collection
from itertools import combinations, pairwise, product

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.shapes import GREY, HEAT, LOAD, MOVED, Box, arc, dot, unit
from grader.drawing.description.closure import contour
from grader.drawing.labels.lengths import Lengths
from grader.drawing.labels.shown_gaps import shown_gaps
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.questions.closure import Closure
from solver.model import Triple

# z points at the reader, and is drawn down to the left at half its length.
_TOWARDS_US = cmath.rect(0.5, math.radians(215))
_FAINT = "#aab1bb"


def _flat(vector: Triple) -> complex:
    return complex(vector[0], vector[1]) + vector[2] * _TOWARDS_US


def closure_figure(ask: Closure, values: Values, lengths: Lengths | None = None) -> Canvas:
    """With `lengths`, each side that runs along an axis carries its length."""
    canvas, corners = Canvas(_("The contour, with its kinks and shifts")), ask.points(values)
    box = Box.around(*map(_flat, corners.values()))
    scale = 1 / (max((box.right - box.left) / 340, (box.top - box.bottom) / 220) or 1)

    def on_page(corner: Triple) -> complex:
        return (_flat(corner) - box.centre) * scale

    points = {name: on_page(corner) for name, corner in corners.items()}
    if not ask.is_plane:
        _crate(canvas, corners.values(), on_page)
    sides = {
        (start, end): [axis for axis in range(3) if not math.isclose(corners[start][axis], corners[end][axis])]
        for start, end in pairwise([*corners, next(iter(corners))])
    }
    _sides(canvas, points, sides, is_plane=ask.is_plane)
    _actions(canvas, points, ask, values, lengths)
    for name, point in points.items():
        canvas.label([Run(name, "italic")], [Anchor(point, point + 1j)])
    for (start, end), axes in sides.items():
        if lengths and len(axes) == 1:
            first, last = (lengths.of(ask.corners[name][axes[0]]) for name in (start, end))
            distance = [abs(b - a) for a, b in zip(first, last, strict=True)]
            canvas.label(lengths.runs(distance), _beside(points[start], points[end]), swing=0)
    canvas.place_labels()
    if ask.is_plane:
        origin = canvas.bounds().corners[0] - 50
        for letter, way in zip("xy", (1, 1j), strict=True):
            _axis(canvas, letter, origin, origin + 30 * way)
        canvas.place_labels()
    for topic in contour(ask, values, lengths):
        canvas.describe(*topic)
    return canvas


def _sides(
    canvas: Canvas, points: dict[str, complex], sides: dict[tuple[str, str], list[int]], *, is_plane: bool
) -> None:
    """`sides` has the axes along which each side runs."""
    skew = [side for side, axes in sides.items() if len(axes) > 1]
    for side in sides:
        # A lone skew side at the cut only closes the contour. Drawn in full, it would flatten the picture.
        if not is_plane and skew == [side] and next(iter(points)) in side:
            canvas.line(*(points[name] for name in side), width=1.2, dashes="7 5")
        else:
            canvas.line(*(points[name] for name in side), width=2.5 if is_plane else 3.5)


def _crate(canvas: Canvas, corners: Collection[Triple], on_page: Callable[[Triple], complex]) -> None:
    """The box around a contour in space, which shows its depth. Three of the edges run on as the axes."""
    xs, ys, zs = (sorted({min(along), max(along)}) for along in zip(*corners, strict=True))
    for first, last in combinations(product(xs, ys, zs), 2):
        if sum(a != b for a, b in zip(first, last, strict=True)) == 1:
            canvas.line(on_page(first), on_page(last), width=0.6, colour=_FAINT)
    ends = (xs[-1], ys[0], zs[0]), (xs[0], ys[-1], zs[0]), (xs[0], ys[0], zs[-1])
    for letter, end, way in zip("xyz", ends, (1, 1j, unit(_TOWARDS_US)), strict=True):
        _axis(canvas, letter, on_page((xs[0], ys[0], zs[0])), on_page(end) + (70 if letter == "x" else 36) * way)


def _axis(canvas: Canvas, letter: str, origin: complex, tip: complex) -> None:
    canvas.arrow(origin, tip, colour=GREY, width=0.8, head=7)
    canvas.label([Run(letter, "italic")], [Anchor(tip, tip - origin)], GREY)


def _beside(start: complex, end: complex) -> list[Anchor]:
    """The side away from the middle of the picture comes first."""
    across = unit(end - start) * 1j
    across *= 1 if dot(across, start + end) > 0 else -1
    return [
        Anchor(start + share * (end - start) + 2 * way, way) for share in (0.5, 0.65, 0.35) for way in (across, -across)
    ]


def _actions(canvas: Canvas, points: dict[str, complex], ask: Closure, values: Values, lengths: Lengths | None) -> None:
    for gap in shown_gaps(ask, values, lengths):
        way, colour = (
            gap.sign * _flat((gap.axis == "x", gap.axis == "y", gap.axis == "z")),
            LOAD if gap.is_turn else MOVED,
        )
        _vector(canvas, points[gap.point], way, gap.caption, colour, is_turn=gap.is_turn, is_plane=ask.is_plane)
    for (name, unknown), load in zip(ask.unknowns.items(), ask.freedoms(values), strict=True):
        way = _flat(load.rotation if unknown.is_hinge else load.shift) or _TOWARDS_US
        _vector(
            canvas,
            points[unknown.point],
            way,
            [Run(name, "italic")],
            HEAT,
            is_turn=unknown.is_hinge,
            is_plane=ask.is_plane,
        )
        canvas.circle(points[unknown.point], 4)


def _vector(
    canvas: Canvas, point: complex, way: complex, runs: list[Run], colour: str, *, is_turn: bool, is_plane: bool
) -> None:
    if is_turn and is_plane:
        sign = math.copysign(1, dot(way, _TOWARDS_US))
        path = arc(point, 18, cmath.phase(point + 1j) - 1.6 * sign, 3.2 * sign)
        canvas.arrow(*path, colour=colour, width=1.6, head=8)
        canvas.label(runs, [Anchor(path[len(path) // 2], point + 1j)], colour, swing=2)
        return
    tail = point + 9 * unit(way) * (1j if dot(1j * way, point) > 0 else -1j)
    (canvas.double_arrow if is_turn else canvas.arrow)(tail, tail + 44 * unit(way), colour=colour, width=1.6)
    canvas.label(runs, [Anchor(tail + 44 * unit(way), way)], colour, swing=3)
