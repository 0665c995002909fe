"""The deflected and the buckled shape, the twist of a shaft, and the motion of a mechanism."""

from collections.abc import Iterable, Mapping
from itertools import pairwise, starmap

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, HEAT, LOAD, unit
from grader.drawing.description.motion import Curves, motion_in_words
from grader.drawing.description.ordinates import Ordinate, StretchDescriber
from grader.drawing.description.places import Places
from grader.drawing.results.diagrams import hatch, print_ordinate
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number, print_quantity
from grader.quantities.units import read_unit
from solver import Buckling, Solution, Structure
from solver.model import Triple

_LARGEST_MOVEMENT = 28
_STEP = 6


def _curves(solution: Solution, layout: Layout) -> Curves:
    return {
        member: [
            (layout.at(member, at), complex(*solution.displacement(member, at)[:2]))
            for start, end in pairwise(solution.key_sections(member))
            for at in layout.steps(start, end, _STEP)
        ]
        for member in solution.structure.members
    }


def _millimetres(movement: float) -> str:
    return print_quantity(1000 * movement, read_unit("mm"), figures=3)


def _in_shares(layout: Layout, curves: Curves, largest: float) -> list[str]:
    """For a shape that has no size of its own."""
    if not largest:
        return []
    shares = motion_in_words(layout, curves, lambda movement: print_number(movement / largest, 2))
    return [_("The largest movement is taken as 1."), *shares]


def _draw(canvas: Canvas, curves: Curves, colour: str = LOAD) -> tuple[complex, complex]:
    """Returns the point that moves most, and its true movement."""
    point, largest = max((pair for curve in curves.values() for pair in curve), key=lambda pair: abs(pair[1]))
    for curve in curves.values() if largest else ():
        canvas.line(*(start + _LARGEST_MOVEMENT / abs(largest) * way for start, way in curve), width=2.2, colour=colour)
    return point, largest


def deflected_shape(solution: Solution) -> Canvas:
    if solution.structure.kind == "shaft":
        return _twist(solution)
    canvas, layout = Canvas(_("Deflected shape")), Layout(solution.structure)
    skeleton = Skeleton(canvas, layout, GREY)
    curves, said = _curves(solution, layout), list[str]()
    point, largest = _draw(canvas, curves)
    if largest:
        tip = point + _LARGEST_MOVEMENT * unit(largest)
        canvas.line(point, tip, width=0.9, colour=LOAD, dashes="3 3")
        # The largest of the points drawn, which is close to the true peak but not on it.
        size = _millimetres(abs(largest))
        canvas.label([Run(size)], [Anchor(tip, largest)], LOAD, swing=2)
        member = next(name for name, curve in curves.items() if (point, largest) in curve)
        said.append(_("The largest movement is about {size}, on member {member}.").format(size=size, member=member))
        said += motion_in_words(layout, curves, _millimetres)
    skeleton.name_nodes()
    return add_caption(canvas, [Run(_("Deflected shape, not to scale") if largest else _("Nothing moves"))], said)


def _twist(solution: Solution) -> Canvas:
    canvas, layout = Canvas(_("Angle of twist")), Layout(solution.structure)
    stretches = [
        (member, [Ordinate(at, 1000 * solution.displacement(member, at).x) for at in layout.steps(start, end, _STEP)])
        for member in solution.structure.members
        for start, end in pairwise(solution.key_sections(member))
    ]
    largest = max(abs(each.value) for _member, stretch in stretches for each in stretch)
    tips: dict[int, float] = {}
    for member, stretch in stretches if largest else ():
        hatch(canvas, layout, member, stretch, 46 / largest * layout.along(member, 0).real)
        tips |= {round(layout.at(member, at).real): value for at, value in (stretch[0], stretch[-1]) if value}
    for x, value in tips.items():
        canvas.label(
            [Run(print_ordinate(value, signed=True))], [Anchor(x + 46j * value / largest, 1j * value)], LOAD, swing=2
        )
    Skeleton(canvas, layout).name_nodes()
    if not largest:
        return add_caption(canvas, [Run(_("Nothing moves"))])
    outline = StretchDescriber(
        Places(layout), lambda _member, value: print_ordinate(value, signed=True), 1e-9 * largest
    )
    words = _("Angle of twist, {unit}").format(unit=unit_name("mrad"))
    return add_caption(canvas, [Run(words)], starmap(outline.with_drawn_peak, stretches))


def buckled_shape(state: Buckling) -> Canvas:
    canvas, layout = Canvas(_("Buckled shape")), Layout(state.shape.structure)
    skeleton = Skeleton(canvas, layout, GREY)
    curves = _curves(state.shape, layout)
    largest = abs(_draw(canvas, curves)[1])
    skeleton.name_nodes()
    words = _("Buckled shape, at {factor} times the axial forces").format(factor=print_number(state.factor))
    return add_caption(canvas, [Run(words)], _in_shares(layout, curves, largest))


def mechanism(structure: Structure, motion: Mapping[str, Triple], named: Iterable[str]) -> Canvas:
    """`motion` is that of `MechanismError`; only the `named` nodes get their names."""
    canvas, layout = Canvas(_("The motion of a mechanism")), Layout(structure)
    skeleton = Skeleton(canvas, layout, GREY)
    curves = {
        member: [
            (point, complex(x, y) + 1j * rz * (point - layout.at(member, 0)) / layout.scale)
            for point in layout.line(member)
        ]
        for member, (x, y, rz) in motion.items()
    }
    largest = abs(_draw(canvas, curves, HEAT)[1]) if curves else 0
    if largest:
        moved = {
            (round(point.real), round(point.imag), round(abs(way) / largest, 2)): (point, way)
            for curve in curves.values()
            for point, way in (curve[0], curve[-1])
        }
        for point, way in moved.values():
            if abs(way) > 0.35 * largest:
                canvas.arrow(
                    point, point + _LARGEST_MOVEMENT / largest * way, colour=HEAT, width=1, head=7, dashes="3 3"
                )
    skeleton.name_nodes(shown := set(named))
    said = _in_shares(layout, curves, largest)
    if said and structure.nodes.keys() - shown:
        said.insert(0, _("A name with ′ stands for a cut in a member, and for the part of the member beyond it."))
    words = _("A mechanism: it moves without straining any member") if curves else _("A mechanism: it spins freely")
    return add_caption(canvas, [Run(words)], said)
