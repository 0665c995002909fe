"""The largest bending moment, and its place."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH
from grader.working.algebra.formulas import Computed, Expr, sqrt
from grader.working.algebra.steps import Description, Stage, Step, leaves_of
from grader.working.model.axes import Line
from grader.working.model.symbols import force_dimension, name_in, symbol_in
from grader.working.statics.curved_peaks import zero_shears
from grader.working.statics.functions import curved_pieces
from grader.working.statics.sections import Stretch, stretches
from grader.working.statics.state import State

# As in the solver: moments tie within the first share, and a peak within the second of a stretch's end is that end.
_TIE = 1e-9
_AT_THE_END = 1e-6
# The number of values that `_largest` takes for each stretch.
_PER_STRETCH = 7


class Peak(NamedTuple):
    """A moment that may be the largest, and its distance from its member's start."""

    moment: Expr
    at: Expr


def largest_moment(state: State, members: Sequence[str]) -> Peak:
    """Return steps for the moment of the largest size in some members, and for its place."""
    stage = Stage(lambda: _("The largest moment"))
    candidates: list[Peak] = []
    operands: list[Expr] = []
    on_curves: list[Expr] = []
    for member in members:
        if not isinstance(state.model.axes[member], Line):
            on_curve = _on_curve(state, member, stage)
            candidates += on_curve
            on_curves += [formula for peak in on_curve for formula in peak]
            continue
        inner_peaks: list[Peak] = []
        for stretch in stretches(state.model, member, state.case):
            ends = [Peak(state.force(section, "moment"), section.at) for section in (stretch.first, stretch.last)]
            candidates += ends
            zeros = state.zero_shears(stretch, partial(_describe_zero_shear, state, member), stage)
            if zeros is not None:
                peaks = [Peak(Step(peak, partial(_describe_peak, state, member), stage), at) for peak, at in zeros]
                inner_peaks += peaks
                on_curves += [formula for peak in ends + peaks for formula in peak]
                continue
            loads = state.sections.intensities(stretch, "across")
            is_curved = any(load.value for load in loads)
            shear = state.force(stretch.first, "shear") if is_curved else loads[0]
            inner_peaks += _inner_peaks(state, stretch, ends[0].moment, shear, loads, stage)
            operands += [stretch.start, stretch.end, ends[0].moment, ends[1].moment, shear, *loads]
        candidates += inner_peaks
    size = max(abs(peak.moment.value) for peak in candidates)
    best = next(peak for peak in candidates if abs(peak.moment.value) >= size * (1 - _TIE))
    compared = leaves_of(peak.moment for peak in candidates).steps

    # After a slip, the largest moment may be in another place.
    def routes(index: int) -> list[Expr]:
        return [Computed(lambda values: _largest(values, len(operands))[index], operands + on_curves)]

    at = best.at
    if isinstance(at, Step) and at.stage is stage:
        at.routes = partial(routes, 1)
    else:
        at = Step(at, partial(_describe_place, state), stage, routes=partial(routes, 1))
    moment = Step(best.moment, partial(_describe_largest, state), stage, routes=partial(routes, 0), follows=compared)
    return Peak(moment, at)


def _on_curve(state: State, member: str, stage: Stage) -> list[Peak]:
    """Return the moments at the ends of each piece of a curved member, and then those at its peaks."""
    ends = []
    peaks = []
    for piece in curved_pieces(state.model, member, state.case):
        stretch = Stretch(member, piece.start, piece.end)
        ends += [Peak(state.force(section, "moment"), section.at) for section in (stretch.first, stretch.last)]
        for moment, at in zero_shears(state, piece, stage):
            place = Step(at, partial(_describe_zero_shear, state, member), stage)
            peaks.append(Peak(Step(moment, partial(_describe_peak, state, member), stage), place))
    return ends + peaks


def _inner_peaks(
    state: State, stretch: Stretch, moment: Expr, shear: Expr, loads: tuple[Expr, Expr], stage: Stage
) -> Iterator[Peak]:
    """Yield a peak for each place inside a stretch where the shear force is zero."""
    first_load, last_load = loads
    slope = (last_load - first_load) / stretch.length
    length = stretch.length.value
    for sign, _distance in _zeros(shear.value, first_load.value, slope.value, length):
        if slope.value:
            formula = (sign * sqrt(first_load**2 - 2 * slope * shear) - first_load) / slope
        else:
            formula = -shear / first_load
        at = Step(stretch.start + formula, partial(_describe_zero_shear, state, stretch.member), stage)
        run = at - stretch.start
        peak = moment + shear * run + first_load * run**2 / 2
        if slope.value:
            peak += slope * run**3 / 6
        yield Peak(Step(peak, partial(_describe_peak, state, stretch.member), stage), at)


def _zeros(shear: float, load: float, slope: float, length: float) -> list[tuple[int, float]]:
    """Return each distance inside a stretch at which V is zero, with the sign of the root that gives it."""
    zeros = []
    if slope and load**2 > 2 * slope * shear:
        zeros = [(sign, (sign * math.sqrt(load**2 - 2 * slope * shear) - load) / slope) for sign in (1, -1)]
    elif load and not slope:
        zeros = [(1, -shear / load)]
    inside = [zero for zero in zeros if _AT_THE_END < zero[1] / length < 1 - _AT_THE_END]
    return sorted(inside, key=lambda zero: zero[1])


def _largest(values: list[float], count: int) -> tuple[float, float]:
    """Return the largest moment and its place, from the ends, the ordinates and the loads of each stretch.

    The first `count` values are those. The others are the moments of other curves, each followed by its place.
    """
    peaks = list(zip(values[count::2], values[count + 1 :: 2], strict=True))
    for first in range(0, count, _PER_STRETCH):
        start, end, first_moment, last_moment, shear, first_load, last_load = values[first : first + _PER_STRETCH]
        peaks += [(first_moment, start), (last_moment, end)]
        slope = (last_load - first_load) / (end - start)
        for _sign, run in _zeros(shear, first_load, slope, end - start):
            peaks.append((first_moment + shear * run + first_load * run**2 / 2 + slope * run**3 / 6, start + run))
    return max(peaks, key=lambda peak: abs(peak[0]))


def _describe_zero_shear(state: State, member: str) -> Description:
    return Description(
        name_in(state.case, "x0", member),
        Symbol("x", f"0,{member}"),
        LENGTH,
        _("The place in {member} where the shear force is zero").format(member=member),
        (
            _("The moment has a peak where the shear force passes through zero."),
            _("Find how far the spread load needs to use up the shear force at the start of the stretch."),
        ),
    )


def _describe_peak(state: State, member: str) -> Description:
    return Description(
        name_in(state.case, "Mpeak", member),
        symbol_in(state.case, Symbol("M", ""), member, "x₀"),
        force_dimension(state.model, state.case, is_moment=True),
        _("The moment at the peak in {member}").format(member=member),
        (
            _("Find the moment where the shear force is zero."),
            _("Add the area of the shear diagram up to there to the moment at the start of the stretch."),
        ),
    )


def _describe_largest(state: State) -> Description:
    return Description(
        name_in(state.case, "Mmax"),
        symbol_in(state.case, Symbol("M", ""), "max"),
        force_dimension(state.model, state.case, is_moment=True),
        _("The moment of the largest size"),
        (_("Compare the moments at the key sections and at the peaks."), _("Take the largest in size, with its sign.")),
    )


def _describe_place(state: State) -> Description:
    return Description(
        name_in(state.case, "xmax"),
        Symbol("x", "max"),
        LENGTH,
        _("The place of the largest moment"),
        (_("Compare the moments at the key sections and at the peaks."), _("Measure from the member's start.")),
    )
