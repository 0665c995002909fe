"""A parabolic axis. The basic functions on it are products of x and of cos θ, where θ is its slope."""

import math
from functools import partial
from typing import Literal

import numpy as np

from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import LENGTH, PURE
from grader.working.algebra.formulas import ONE, ZERO, Expr, Function, Numeric, difference, magnitude, sqrt
from grader.working.algebra.roots import root_step
from grader.working.algebra.steps import Description, NoWorkingError, Step
from grader.working.model.curves.curve import Curve
from grader.working.model.curves.pieces import Chart, Piece, Store, power, power_primitive, raised
from grader.working.model.curves.quadrature import NODES, WEIGHTS, integrate
from grader.working.model.curves.series import VARIABLE, Basic, Pair, Series, constant, single
from grader.working.model.geometry import ALONG_X, Vector
from solver.axes import Axis as SolverAxis

_SECANT = Basic(cosines=-1)
_ARC_LENGTH = Basic(integrals=(_SECANT,))


class Parabola(Curve):
    """A parabola whose own axis is vertical. A *run* is a horizontal distance from its start, and is never negative.

    Args:
        bend: d²y/dx².
        numbers: The solver's axis, from which the search for the run of a place starts.

    Attributes:
        sign: 1 if it runs to the right, and otherwise -1.
        span: The run of its end.
    """

    def __init__(self, store: Store, member: str, start: Vector, end: Vector, bend: Expr, numbers: SolverAxis) -> None:
        super().__init__(store, member, start, end)
        run, rise = end.measured_from(start)
        self.sign = 1 if run.value > 0 else -1
        self.span = magnitude(run)
        self.bend = bend
        self._numbers = numbers
        self._first_slope = difference(rise / run, bend * run / 2)
        self.length = Step(self._length_to(self.span), partial(self._describe_length, self.span), store.geometry)
        self._runs = {0.0: ZERO, 1.0: self.span}

    def slope(self, run: Expr) -> Expr:
        """Return dy/dx."""
        slope = _slope(self._first_slope, self.sign * self.bend, run)
        return slope if slope.value else ZERO

    def run(self, at: Expr) -> Expr:
        if self.key(at) not in self._runs:
            value = abs(self._numbers.point(at.value)[0] - self.start.x.value)
            describe = partial(_describe_run, self.member)
            step = root_step(lambda run: self._length_to(run) - at, value, describe, self.store.geometry)
            self._runs[self.key(at)] = step
        return self._runs[self.key(at)]

    def place_at_run(self, run: Expr) -> Expr:
        at = Step(self._length_to(run), partial(self._describe_length, run), self.store.geometry)
        self._runs.setdefault(self.key(at), run)
        return at

    def place_at_x(self, x: Expr) -> Expr:
        run = self.sign * difference(x, self.start.x)
        return self.store.once((self, "place", run.value), partial(self.place_at_run, run))

    def point(self, at: Expr) -> Vector:
        at = self.snap(at)
        if at is ZERO or at is self.length:
            return self.start if at is ZERO else self.end

        def make() -> Vector:
            run = self.run(at)
            height = self.start.y + self.sign * self._first_slope * run + self.bend * run**2 / 2
            step = Step(height, partial(self._describe_height, run), self.store.geometry)
            return Vector(self.start.x + self.sign * run, step)

        return self.store.once((self, "point", self.key(at)), make)

    def direction(self, at: Expr) -> Vector:
        def make() -> Vector:
            run = self.run(at)
            slope = self.slope(run)
            if slope is ZERO:
                return ALONG_X.times(self.sign)
            angle = Step(Function("atan", slope), partial(self._describe_slope, run), self.store.geometry)
            return Vector(Function("cos", angle), Function("sin", angle)).times(self.sign)

        return self.store.once((self, "direction", self.key(at)), make)

    def extremes(self, coordinate: Literal["x", "y"]) -> list[Expr]:
        return [] if coordinate == "x" else [self.place_at_x(self.start.x - self._first_slope / self.bend)]

    def new_piece(self, start: Expr, end: Expr) -> Piece:
        return ParabolicPiece(self, start, end)

    def _length_to(self, run: Expr) -> Expr:
        return _arc_length(self._first_slope, self.sign * self.bend, run)

    def _where(self, run: Expr) -> dict[str, str]:
        x = print_number(self.start.x.value + self.sign * run.value)
        return {"member": self.member, "x": f"{x}\N{NO-BREAK SPACE}{unit_name('m')}"}

    def _index(self, run: Expr) -> str:
        return f"{self.member},{print_number(self.start.x.value + self.sign * run.value)}"

    def _describe_length(self, run: Expr) -> Description:
        title = _("The length along {member} up to x = {x}").format(**self._where(run))
        hints = (_("Find the length along the curve."), _("Integrate √(1 + y′²) over x."))
        return Description(f"s_{self.member}", Symbol("s", self._index(run)), LENGTH, title, hints)

    def _describe_height(self, run: Expr) -> Description:
        title = _("The height of the axis of {member} at x = {x}").format(**self._where(run))
        hints = (_("Find where the section is."), _("Put its x into the equation of the parabola."))
        return Description(f"y_{self.member}", Symbol("y", self._index(run)), LENGTH, title, hints)

    def _describe_slope(self, run: Expr) -> Description:
        title = _("The slope of the axis of {member} at x = {x}").format(**self._where(run))
        hints = (_("Find the direction of the tangent."), _("The tangent of its angle with x is dy/dx."))
        return Description(f"theta_{self.member}", Symbol("θ", self._index(run)), PURE, title, hints)


class ParabolicPiece(Piece):
    """A piece of a parabola. Its variable is the horizontal distance from its start."""

    variable = "x"
    unit = LENGTH

    def __init__(self, parabola: Parabola, start: Expr, end: Expr) -> None:
        super().__init__(parabola.store, parabola.member, parabola, start, end)
        self._parabola = parabola
        self._first_slope = parabola.slope(parabola.run(start))
        self._bend = parabola.sign * parabola.bend
        self.last = difference(parabola.run(end), parabola.run(start))
        self.origin = parabola.point(start)
        self.heading = ALONG_X.times(parabola.sign)
        slope = constant(self._first_slope) + VARIABLE * self._bend
        tangent = Pair(constant(ONE), slope).times(single(Basic(cosines=1)))
        self.chart = Chart(Pair(VARIABLE, self.primitive(slope)), tangent, single(_SECANT), single(_ARC_LENGTH))

    def primitive_of(self, basic: Basic) -> Series:
        return power_primitive(basic) if _is_power(basic) else single(Basic(integrals=(basic,)))

    def basic_at(self, basic: Basic, t: Expr) -> Expr:
        value = power(t, basic.power)
        if basic.cosines:
            value *= sqrt(1 + (self._first_slope + self._bend * t) ** 2) ** -basic.cosines
        for inner in basic.integrals:
            if inner != _SECANT:
                raise NoWorkingError
            value *= _arc_length(self._first_slope, self._bend, t)
        return value

    def sample(self, basic: Basic, t: Numeric) -> Numeric:
        first_slope = self._first_slope.value
        bend = self._bend.value
        values = t**basic.power * np.hypot(1, first_slope + bend * t) ** -basic.cosines
        for inner in basic.integrals:
            # With the slope as sinh u, the integrand is smooth enough for one Gauss's rule.
            first = math.asinh(first_slope)
            width = np.arcsinh(first_slope + bend * t) - first
            u = first + np.multiply.outer(width, NODES)
            values = values * width * ((self.sample(inner, (np.sinh(u) - first_slope) / bend) * np.cosh(u)) @ WEIGHTS)
            values = values / bend
        return values

    def integral_of(self, basic: Basic) -> Expr:
        if _is_power(basic):
            return super().integral_of(basic)
        if basic == _SECANT:
            return self.end - self.start

        def make() -> Expr:
            value = integrate(partial(self.sample, basic), 0, self.last.value)
            return Step(value, partial(self.describe, basic, is_numerical=True), self.store.geometry)

        return self.store.once((self, "integral", basic), make)

    def place(self, t: Expr) -> Expr:
        return self._parabola.place_at_run(self._parabola.run(self.start) + t)

    def name(self, basic: Basic) -> str:
        factors = [raised("x", basic.power)]
        if basic.cosines:
            factors.append(raised("cos" if basic.cosines > 0 else "sec", abs(basic.cosines)) + "\N{NO-BREAK SPACE}θ")
        factors += ["s" if inner == _SECANT else f"(∫{self.name(inner)} dx)" for inner in basic.integrals]
        return "·".join(filter(None, factors)) or "1"

    def limit(self, t: Expr) -> str:
        return f"{print_number(t.value)}\N{NO-BREAK SPACE}{unit_name('m')}"

    def meaning(self) -> str:
        return _("x is the horizontal distance from the start of the stretch, θ is the slope, and ds = dx/cos θ.")


def _is_power(basic: Basic) -> bool:
    return not basic.cosines and not basic.integrals


def _arc_length(first_slope: Expr, bend: Expr, run: Expr) -> Expr:
    def doubled(slope: Expr) -> Expr:
        if slope is ZERO:
            return ZERO
        secant = sqrt(1 + slope**2)
        return slope * secant + Function("ln", slope + secant)

    return (doubled(_slope(first_slope, bend, run)) - doubled(first_slope)) / (2 * bend)


def _slope(first_slope: Expr, bend: Expr, run: Expr) -> Expr:
    """Return dy/dx. A run that is a step stays in the formula, even at the vertex."""
    return difference(first_slope, -bend * run) if run.is_fixed else first_slope + bend * run


def _describe_run(member: str) -> Description:
    return Description(
        f"x_{member}",
        Symbol("x", member),
        LENGTH,
        _("The horizontal distance from the start of {member} to a section").format(member=member),
        (_("Find where the section is."), _("The length along the curve up to it must be the given distance.")),
    )
