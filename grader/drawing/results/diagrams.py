"""The diagrams of the section forces."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run, force_runs, format_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, LOAD
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.directions import face_side
from grader.drawing.description.ordinates import Ordinate, StretchDescriber
from grader.drawing.description.places import Places
from grader.drawing.results.ordinate_labels import OrdinateLabel, label_ordinates
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from solver import Structure
from solver.force_state import ForceState
from solver.model import Release

# The height of a diagram's largest ordinate, in pixels.
TALLEST_ORDINATE = 46
_HATCH_SPACING = 6
_HATCH_COLOUR = "#6f93bf"


class _WrittenValue(NamedTuple):
    """A value that holds from `start` to `end`. `inwards` is 1 at the start of a stretch, and -1 at its end."""

    start: float
    end: float
    value: float
    inwards: int = 0


def force_diagram(
    solution: ForceState, force: Release, heading: list[Run] | None = None, system: Structure | None = None
) -> Canvas:
    """Draw and describe the diagram of one section force.

    `heading` replaces the symbol and the unit. `system` is drawn in place of the structure, as a primary one is.
    """
    kind = "torque" if solution.structure.kind == "shaft" else force
    unit, words, title = {
        "moment": ("kN*m", _("{symbol}, {unit}, on the stretched side"), _("Bending moment diagram")),
        "shear": ("kN", "{symbol}, {unit}", _("Shear force diagram")),
        "axial": ("kN", _("{symbol}, {unit}, tension positive"), _("Axial force diagram")),
        "torque": ("kN*m", "{symbol}, {unit}", _("Torque diagram")),
    }[kind]
    canvas = Canvas(title)
    layout = Layout(solution.structure)
    stretches = {name: _stretches(solution, layout, name, force) for name in solution.structure.members}

    # A block on every bar of a truss would be a tangle, so a bar with one force just carries its number.
    bar_forces = {}
    hatched = {}
    for name, member in solution.structure.members.items():
        values = _values(stretches[name])
        if force == "axial" and member.bar and _is_constant(values):
            bar_forces[name] = values[0]
        elif any(values):
            hatched[name] = stretches[name]
    peaks = {}
    if force == "moment":
        peaks = {name: _moment_peaks(solution, name) for name in hatched}

    _draw_ordinates(canvas, layout, force, hatched, peaks)
    skeleton = Skeleton(canvas, layout.of(system) if system else layout)
    for name, value in bar_forces.items():
        runs = [Run(print_ordinate(value, signed=True))]
        canvas.label(runs, layout.beside(name, 1, -1), _colour(value, force), swing=0, leader=layout.is_crossed(name))
    skeleton.name_nodes(solution.structure.nodes)

    if _largest_value(stretches) == 0:
        return add_caption(canvas, format_runs(_("{symbol} is zero everywhere"), symbol=heading or force_runs(kind)))
    caption = heading or format_runs(words, symbol=force_runs(kind), unit=unit_name(unit))
    return add_caption(canvas, caption, _diagram_in_words(layout, force, stretches, peaks))


def _stretches(solution: ForceState, layout: Layout, member: str, force: Release) -> list[list[Ordinate]]:
    """Return the ordinates to draw on each stretch of a member. The diagram may jump between stretches."""
    stretches = []
    for start, end in pairwise(solution.key_sections(member)):
        ordinates = []
        for at in layout.steps(start, end, _HATCH_SPACING):
            forces = solution.forces(member, at, "before" if at == end else "after")
            ordinates.append(Ordinate(at, getattr(forces, force)))
        stretches.append(ordinates)
    return stretches


def _values(stretches: list[list[Ordinate]]) -> list[float]:
    return [ordinate.value for stretch in stretches for ordinate in stretch]


def _largest_value(stretches: dict[str, list[list[Ordinate]]]) -> float:
    """Return the size of the largest ordinate on any of these members."""
    sizes: list[float] = []
    for member_stretches in stretches.values():
        sizes += map(abs, _values(member_stretches))
    return max(sizes, default=0)


def _moment_peaks(solution: ForceState, member: str) -> list[Ordinate]:
    return [Ordinate(at, solution.forces(member, at).moment) for at in solution.moment_peaks(member)]


def _draw_ordinates(
    canvas: Canvas,
    layout: Layout,
    force: Release,
    stretches: dict[str, list[list[Ordinate]]],
    peaks: dict[str, list[Ordinate]],
) -> None:
    """Hatch the diagram on these members, and write its values at the peaks and at the ends of the stretches."""
    largest = _largest_value(stretches)
    labels = []
    for member, member_stretches in stretches.items():
        scale = positive_side(layout, member, force) * TALLEST_ORDINATE / largest
        written_values = []
        for stretch in member_stretches:
            hatch(canvas, layout, member, stretch, scale)
            written_values += _values_to_write(stretch)
        written_values += [_WrittenValue(at, at, value) for at, value in peaks.get(member, ())]
        labels += [_label(layout, member, force, scale, written) for written in written_values if written.value]
    label_ordinates(canvas, labels)


def _diagram_in_words(
    layout: Layout, force: Release, stretches: dict[str, list[list[Ordinate]]], peaks: dict[str, list[Ordinate]]
) -> Iterator[str]:
    def print_with_side(member: str, value: float) -> str:
        printed = print_ordinate(value, signed=True)
        if force == "axial" and member in layout.bars:
            return printed
        face = math.copysign(1, value) * positive_side(layout, member, force)
        return f"{printed} ({face_side(layout, member, face)})"

    if force == "moment":
        yield _("A positive moment stretches the dashed face. The side on which a value is drawn follows it.")
    describer = StretchDescriber(Places(layout), print_with_side, 1e-9 * _largest_value(stretches))
    for member, member_stretches in stretches.items():
        for stretch in member_stretches:
            peaks_inside = [peak for peak in peaks.get(member, ()) if stretch[0].at < peak.at < stretch[-1].at]
            yield describer.describe(member, stretch, peaks_inside)


def positive_side(layout: Layout, member: str, force: Release) -> float:
    """Return 1 if positive values are drawn on the member's top, and -1 if on its bottom.

    A shaft has no top, so there they are drawn upwards.
    """
    if layout.structure.kind == "shaft":
        return layout.along(member, 0).real
    return -1 if force == "moment" else 1


def _is_constant(values: list[float]) -> bool:
    return max(values) - min(values) <= 1e-9 * max(map(abs, values))


def _values_to_write(stretch: list[Ordinate]) -> list[_WrittenValue]:
    """Return the one value of a constant stretch, or else the values at its two ends."""
    first = stretch[0]
    last = stretch[-1]
    if _is_constant([ordinate.value for ordinate in stretch]):
        return [_WrittenValue(first.at, last.at, first.value)]
    return [_WrittenValue(first.at, first.at, first.value, 1), _WrittenValue(last.at, last.at, last.value, -1)]


def _label(layout: Layout, member: str, force: Release, scale: float, written: _WrittenValue) -> OrdinateLabel:
    start, end, value, inwards = written
    middle = (start + end) / 2

    def tip(at: float) -> complex:
        return layout.at(member, at) + layout.top(member, at) * scale * value

    return OrdinateLabel(
        text=print_ordinate(value, signed=force != "moment"),
        colour=_colour(value, force),
        anchor=Anchor(tip(middle), layout.top(member, middle) * scale * value),
        ends=(tip(start), tip(end)),
        inwards=inwards * layout.along(member, middle),
    )


def print_ordinate(value: float, *, signed: bool) -> str:
    """Print a value with its plus or minus sign, or unless `signed` with neither."""
    if not signed:
        return print_number(abs(value))
    if value > 0:
        return "+" + print_number(value)
    return print_number(value)


def _colour(value: float, force: Release) -> str:
    return HEAT if value < 0 and force != "moment" else LOAD


def hatch(canvas: Canvas, layout: Layout, member: str, stretch: list[Ordinate], scale: float) -> None:
    """Draw a diagram over one stretch. A value of 1 lies `scale` pixels towards the member's top."""
    feet = []
    tips = []
    for at, value in stretch:
        foot = layout.at(member, at)
        feet.append(foot)
        tips.append(foot + layout.top(member, at) * scale * value)
    hatch_between(canvas, feet, tips)


def hatch_between(canvas: Canvas, feet: list[complex], tips: list[complex]) -> None:
    """Draw a thin line from each foot to its tip, and the outline around them."""
    for foot, tip in zip(feet[1:-1], tips[1:-1], strict=True):
        canvas.line(foot, tip, width=0.6, colour=_HATCH_COLOUR)
    canvas.line(feet[0], *tips, feet[-1], width=1.4, colour=LOAD)
