"""The diagrams of the section forces."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption
from grader.drawing.canvas.formula_text import Run, force_runs, format_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, LOAD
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

_TALLEST = 46
_HATCH = 6


class _Marked(NamedTuple):
    """A value that holds from `start` to `end`. `inwards` is 1 at the start of a stretch, and -1 at its end."""

    start: float
    end: float
    value: float
    inwards: int = 0


def _stretches(solution: ForceState, layout: Layout, member: str, force: Release) -> Iterator[list[Ordinate]]:
    for start, end in pairwise(solution.key_sections(member)):
        yield [
            Ordinate(at, getattr(solution.forces(member, at, "before" if at == end else "after"), force))
            for at in layout.steps(start, end, _HATCH)
        ]


def force_diagram(
    solution: ForceState, force: Release, heading: list[Run] | None = None, system: Structure | None = None
) -> Canvas:
    """`heading` replaces the symbol and the unit. `system` is drawn in place of the structure, as a primary one is."""
    kind = "torque" if solution.structure.kind == "shaft" else force
    unit, words, title = {
        "moment": ("kN*m", _("{symbol}, {unit}, on the stretched side"), _("Bending moment diagram")),
        "shear": ("kN", "{symbol}, {unit}", _("Shear force diagram")),
        "axial": ("kN", _("{symbol}, {unit}, tension positive"), _("Axial force diagram")),
        "torque": ("kN*m", "{symbol}, {unit}", _("Torque diagram")),
    }[kind]
    canvas, layout = Canvas(title), Layout(solution.structure)
    members = solution.structure.members
    stretches = {member: list(_stretches(solution, layout, member, force)) for member in members}
    values = {member: [value for stretch in own for _at, value in stretch] for member, own in stretches.items()}
    # A block on every bar of a truss would be a tangle, so a bar with one force just carries its number.
    plain = [name for name in members if force == "axial" and members[name].bar and _is_constant(values[name])]
    largest = max((abs(value) for name in members if name not in plain for value in values[name]), default=0)
    labels: list[OrdinateLabel] = []
    peaks: dict[str, list[Ordinate]] = {member: [] for member in members}
    for member in (name for name in members if name not in plain and any(values[name])):
        reach = positive_side(layout, member, force) * _TALLEST / largest
        for stretch in stretches[member]:
            hatch(canvas, layout, member, stretch, reach)
        marked = [each for stretch in stretches[member] for each in _marked(stretch)]
        if force == "moment":
            peaks[member] = [Ordinate(at, solution.forces(member, at).moment) for at in solution.moment_peaks(member)]
            marked += [_Marked(at, at, value) for at, value in peaks[member]]
        labels += (_label(layout, member, force, reach, ordinate) for ordinate in marked if ordinate.value)
    label_ordinates(canvas, labels)
    skeleton = Skeleton(canvas, layout.of(system) if system else layout)
    for member in plain:
        value, anchors = values[member][0], layout.beside(member, 1, -1)
        runs, leader = [Run(print_ordinate(value, signed=True))], layout.is_crossed(member)
        canvas.label(runs, anchors, _colour(value, force), swing=0, leader=leader)
    skeleton.name_nodes(solution.structure.nodes)
    if not any(value for own in values.values() for value in own):
        return add_caption(canvas, format_runs(_("{symbol} is zero everywhere"), symbol=heading or force_runs(kind)))
    caption = heading or format_runs(words, symbol=force_runs(kind), unit=unit_name(unit))
    return add_caption(canvas, caption, _in_words(layout, force, stretches, peaks))


def _in_words(
    layout: Layout, force: Release, stretches: dict[str, list[list[Ordinate]]], peaks: dict[str, list[Ordinate]]
) -> Iterator[str]:
    def with_side(member: str, value: float) -> str:
        if force == "axial" and member in layout.bars:
            return print_ordinate(value, signed=True)
        face = math.copysign(1, value) * positive_side(layout, member, force)
        return f"{print_ordinate(value, signed=True)} ({face_side(layout, member, face)})"

    if force == "moment":
        yield _("A positive moment stretches the dashed face. The side on which a value is drawn follows it.")
    largest = max(abs(each.value) for own in stretches.values() for stretch in own for each in stretch)
    outline = StretchDescriber(Places(layout), with_side, 1e-9 * largest)
    for member, own in stretches.items():
        for stretch in own:
            yield outline.of(
                member, stretch, (each for each in peaks[member] if stretch[0].at < each.at < stretch[-1].at)
            )


def positive_side(layout: Layout, member: str, force: Release) -> float:
    """1 if positive values are drawn on the member's top. A shaft has no top, so there they are drawn upwards."""
    return layout.along(member, 0).real if layout.structure.kind == "shaft" else -1 if force == "moment" else 1


def _is_constant(values: list[float]) -> bool:
    return max(values) - min(values) <= 1e-9 * max(map(abs, values))


def _marked(stretch: list[Ordinate]) -> list[_Marked]:
    """Return the values to write on a stretch."""
    first = stretch[0]
    last = stretch[-1]
    if _is_constant([ordinate.value for ordinate in stretch]):
        return [_Marked(first.at, last.at, first.value)]
    return [_Marked(first.at, first.at, first.value, 1), _Marked(last.at, last.at, last.value, -1)]


def _label(layout: Layout, member: str, force: Release, reach: float, marked: _Marked) -> OrdinateLabel:
    start, end, value, inwards = marked
    middle = (start + end) / 2
    first, tip, last = (layout.at(member, at) + layout.top(member, at) * reach * value for at in (start, middle, end))
    return OrdinateLabel(
        text=print_ordinate(value, signed=force != "moment"),
        colour=_colour(value, force),
        anchor=Anchor(tip, layout.top(member, middle) * reach * value),
        ends=(first, last),
        inwards=inwards * layout.along(member, middle),
    )


def print_ordinate(value: float, *, signed: bool) -> str:
    return ("+" if value > 0 else "") + print_number(value) if signed else print_number(abs(value))


def _colour(value: float, force: Release) -> str:
    return HEAT if value < 0 and force != "moment" else LOAD


def hatch(canvas: Canvas, layout: Layout, member: str, stretch: list[Ordinate], reach: float) -> None:
    """A value of 1 lies `reach` pixels towards the member's top."""
    feet = [layout.at(member, at) for at, _value in stretch]
    hatch_between(
        canvas,
        feet,
        [foot + layout.top(member, at) * reach * value for foot, (at, value) in zip(feet, stretch, strict=True)],
    )


def hatch_between(canvas: Canvas, feet: list[complex], tips: list[complex]) -> None:
    for foot, tip in zip(feet[1:-1], tips[1:-1], strict=True):
        canvas.line(foot, tip, width=0.6, colour="#6f93bf")
    canvas.line(feet[0], *tips, feet[-1], width=1.4, colour=LOAD)
