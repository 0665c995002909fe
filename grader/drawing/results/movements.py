"""The deflected and the buckled shape, the twist of a shaft, and the motion of a mechanism."""

from collections.abc import Iterable, Mapping
from itertools import chain, pairwise

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, HEAT, LOAD, unit
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.motion import Curves, MovedPoint, motion_in_words
from grader.drawing.description.ordinates import MemberStretch, Ordinate, StretchDescriber
from grader.drawing.description.places import Places
from grader.drawing.results.diagrams import TALLEST_ORDINATE, hatch, print_ordinate
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number, print_quantity
from grader.quantities.units import read_unit
from solver import Buckling, Solution, Structure
from solver.model import Triple

# In pixels: the largest movement as it is drawn, and the distance between the points of a curve.
_LARGEST_MOVEMENT = 28
_STEP = 6
# A smaller share of a mechanism's largest movement gets no arrow.
_LEAST_WITH_ARROW = 0.35


def deflected_shape(solution: Solution) -> Canvas:
    """Draw and describe the deflected shape, or for a shaft the diagram of its twist."""
    if solution.structure.kind == "shaft":
        return _twist_diagram(solution)
    canvas = Canvas(_("Deflected shape"))
    layout = Layout(solution.structure)
    skeleton = Skeleton(canvas, layout, GREY)
    curves = _curves(solution, layout)
    farthest = _farthest_moved(curves)
    if not farthest.movement:
        skeleton.name_nodes()
        return add_caption(canvas, [Run(_("Nothing moves"))])

    largest = abs(farthest.movement)
    _draw_curves(canvas, curves, largest, LOAD)
    tip = farthest.point + _LARGEST_MOVEMENT * unit(farthest.movement)
    canvas.line(farthest.point, tip, width=0.9, colour=LOAD, dashes="3 3")
    # The largest of the points drawn, which is close to the true peak but not on it.
    size = _millimetres(largest)
    canvas.label([Run(size)], [Anchor(tip, farthest.movement)], LOAD, swing=2)
    skeleton.name_nodes()

    member = next(name for name, curve in curves.items() if farthest in curve)
    sentences = [_("The largest movement is about {size}, on member {member}.").format(size=size, member=member)]
    sentences += motion_in_words(layout, curves, _millimetres)
    return add_caption(canvas, [Run(_("Deflected shape, not to scale"))], sentences)


def _twist_diagram(solution: Solution) -> Canvas:
    canvas = Canvas(_("Angle of twist"))
    layout = Layout(solution.structure)
    stretches = _twist_stretches(solution, layout)
    largest = max(abs(ordinate.value) for stretch in stretches for ordinate in stretch.ordinates)
    if not largest:
        Skeleton(canvas, layout).name_nodes()
        return add_caption(canvas, [Run(_("Nothing moves"))])

    # Keyed by x on the page, so that a value where two stretches meet is written once.
    end_values: dict[int, float] = {}
    for member, ordinates in stretches:
        hatch(canvas, layout, member, ordinates, TALLEST_ORDINATE / largest * layout.along(member, 0).real)
        for at, value in (ordinates[0], ordinates[-1]):
            if value:
                end_values[round(layout.at(member, at).real)] = value
    for x, value in end_values.items():
        tip = x + TALLEST_ORDINATE * 1j * value / largest
        canvas.label([Run(print_ordinate(value, signed=True))], [Anchor(tip, 1j * value)], LOAD, swing=2)
    Skeleton(canvas, layout).name_nodes()

    def print_value(_member: str, value: float) -> str:
        return print_ordinate(value, signed=True)

    describer = StretchDescriber(Places(layout), print_value, 1e-9 * largest)
    sentences = [describer.describe_with_drawn_peak(member, ordinates) for member, ordinates in stretches]
    caption = _("Angle of twist, {unit}").format(unit=unit_name("mrad"))
    return add_caption(canvas, [Run(caption)], sentences)


def _twist_stretches(solution: Solution, layout: Layout) -> list[MemberStretch]:
    """Return the twist along a shaft, in mrad."""
    stretches = []
    for member in solution.structure.members:
        for start, end in pairwise(solution.key_sections(member)):
            places = layout.steps(start, end, _STEP)
            ordinates = [Ordinate(at, 1000 * solution.displacement(member, at).x) for at in places]
            stretches.append(MemberStretch(member, ordinates))
    return stretches


def free_movement(motion: Solution) -> Canvas:
    """Draw and describe a movement that too few added restraints leave free."""
    canvas = Canvas(_("A movement that is still free"))
    sentences = _draw_shape(canvas, motion)
    return add_caption(canvas, [Run(_("A movement that is still free"))], sentences)


def buckled_shape(state: Buckling) -> Canvas:
    """Draw and describe the shape in which a structure buckles."""
    canvas = Canvas(_("Buckled shape"))
    sentences = _draw_shape(canvas, state.shape)
    caption = _("Buckled shape, at {factor} times the axial forces").format(factor=print_number(state.factor))
    return add_caption(canvas, [Run(caption)], sentences)


def _draw_shape(canvas: Canvas, shape: Solution) -> list[str]:
    """Draw a deflected shape that has no scale, and return its description."""
    layout = Layout(shape.structure)
    skeleton = Skeleton(canvas, layout, GREY)
    curves = _curves(shape, layout)
    largest = abs(_farthest_moved(curves).movement)
    sentences = []
    if largest:
        _draw_curves(canvas, curves, largest, LOAD)
        sentences = _relative_motion_in_words(layout, curves, largest)
    skeleton.name_nodes()
    return sentences


def mechanism(structure: Structure, motion: Mapping[str, Triple], named: Iterable[str]) -> Canvas:
    """Draw and describe how a mechanism moves.

    `motion` is that of `MechanismError`; only the `named` nodes get their names.
    """
    canvas = Canvas(_("The motion of a mechanism"))
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout, GREY)
    named_nodes = set(named)
    if not motion:
        skeleton.name_nodes(named_nodes)
        return add_caption(canvas, [Run(_("A mechanism: it spins freely"))])

    curves = {member: _rigid_curve(layout, member, movement) for member, movement in motion.items()}
    largest = abs(_farthest_moved(curves).movement)
    sentences = []
    if largest:
        _draw_curves(canvas, curves, largest, HEAT)
        _draw_arrows_at_ends(canvas, curves, largest)
        if structure.nodes.keys() - named_nodes:
            sentences.append(_("A name with ′ stands for a cut in a member, and for the part of the member beyond it."))
        sentences += _relative_motion_in_words(layout, curves, largest)
    skeleton.name_nodes(named_nodes)
    return add_caption(canvas, [Run(_("A mechanism: it moves without straining any member"))], sentences)


def _curves(solution: Solution, layout: Layout) -> Curves:
    curves = {}
    for member in solution.structure.members:
        curve = []
        for start, end in pairwise(solution.key_sections(member)):
            for at in layout.steps(start, end, _STEP):
                movement = complex(*solution.displacement(member, at)[:2])
                curve.append(MovedPoint(layout.at(member, at), movement))
        curves[member] = curve
    return curves


def _rigid_curve(layout: Layout, member: str, start_movement: Triple) -> list[MovedPoint]:
    """Return how the points of a member move if it shifts and turns with its start, without straining."""
    x, y, rz = start_movement
    start = layout.at(member, 0)
    return [
        MovedPoint(point, complex(x, y) + 1j * rz * (point - start) / layout.scale) for point in layout.line(member)
    ]


def _farthest_moved(curves: Curves) -> MovedPoint:
    return max(chain.from_iterable(curves.values()), key=lambda moved: abs(moved.movement))


def _draw_curves(canvas: Canvas, curves: Curves, largest: float, colour: str) -> None:
    scale = _LARGEST_MOVEMENT / largest
    for curve in curves.values():
        canvas.line(*(point + scale * movement for point, movement in curve), width=2.2, colour=colour)


def _draw_arrows_at_ends(canvas: Canvas, curves: Curves, largest: float) -> None:
    # Ends that meet and move equally far share one arrow.
    ends = {}
    for curve in curves.values():
        for end in (curve[0], curve[-1]):
            share = round(abs(end.movement) / largest, 2)
            ends[round(end.point.real), round(end.point.imag), share] = end
    for point, movement in ends.values():
        if abs(movement) > _LEAST_WITH_ARROW * largest:
            tip = point + _LARGEST_MOVEMENT / largest * movement
            canvas.arrow(point, tip, colour=HEAT, width=1, head=7, dashes="3 3")


def _millimetres(movement: float) -> str:
    return print_quantity(1000 * movement, read_unit("mm"), figures=3)


def _relative_motion_in_words(layout: Layout, curves: Curves, largest: float) -> list[str]:
    """Describe a shape that has no size of its own, in shares of its largest movement."""
    shares = motion_in_words(layout, curves, lambda movement: print_number(movement / largest, 2))
    return [_("The largest movement is taken as 1."), *shares]
