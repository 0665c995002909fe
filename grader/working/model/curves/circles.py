"""A circular axis. The basic functions on it are products of φ, sin φ and cos φ."""

import math
from functools import cache, partial
from typing import Literal

import numpy as np

from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import LENGTH, PURE
from grader.working.algebra.formulas import ONE, PI, ZERO, Expr, Function, Numeric, as_expr, difference, magnitude, sqrt
from grader.working.algebra.steps import Description, NoWorkingError, Step
from grader.working.model.curves.curve import Curve
from grader.working.model.curves.pieces import Chart, Piece, Store, power, power_primitive, raised
from grader.working.model.curves.series import UNITY, VARIABLE, Basic, Pair, Series, constant, single
from grader.working.model.geometry import ALONG_X, ALONG_Y, Vector

_NEGLIGIBLE = 1e-10
_ROUND_OFF = 1e-14
# An angle that is a whole number of these parts of π is written so.
_PARTS_OF_PI = 12
_SINE = single(Basic(sines=1))
_COSINE = single(Basic(cosines=1))


class Circle(Curve):
    """An arc of a circle. `turn` is 1 if it runs counter-clockwise, and otherwise -1."""

    def __init__(self, store: Store, member: str, start: Vector, end: Vector, centre: Vector, turn: int) -> None:
        super().__init__(store, member, start, end)
        self.turn = turn
        self.centre = _on_bisector(centre, start, end)
        self.radius = self._radius()
        self.sweep = self._angle_to(end)
        self.length = self.radius * self.sweep

    def angle(self, at: Expr) -> Expr:
        """Return the angle from the start to a place."""
        return self.sweep if at is self.length else _in_parts_of_pi(at / self.radius)

    def point(self, at: Expr) -> Vector:
        at = self.snap(at)
        if at is ZERO or at is self.length:
            return self.start if at is ZERO else self.end
        return self.centre.plus(self.direction(at).normal.times(-self.turn * self.radius))

    def direction(self, at: Expr) -> Vector:
        return self.store.once((self, "direction", self.key(at)), partial(self._direction, self.snap(at)))

    def place_at_x(self, x: Expr) -> Expr:
        run = difference(x, self.centre.x)
        square = difference(self.radius**2, run**2)
        height = ZERO if square is ZERO else sqrt(square)
        for sign in 1, -1:
            at = self.snap(self.radius * self._angle_to(Vector(x, self.centre.y + sign * height)))
            if at.value <= self.length.value:
                return at
        raise NoWorkingError

    def extremes(self, coordinate: Literal["x", "y"]) -> list[Expr]:
        def make() -> list[Expr]:
            radial = (ALONG_X if coordinate == "x" else ALONG_Y).times(self.radius)
            return [self.radius * self._angle_to(self.centre.plus(radial.times(sign))) for sign in (1, -1)]

        return self.store.once((self, "extremes", coordinate), make)

    def new_piece(self, start: Expr, end: Expr) -> Piece:
        return ArcPiece(self, start, end)

    def _radius(self) -> Expr:
        for point in self.start, self.end:
            run, rise = point.measured_from(self.centre)
            if run is ZERO or rise is ZERO:
                return magnitude(run + rise)
        formula = sqrt(magnitude(run) ** 2 + magnitude(rise) ** 2)
        return Step(formula, partial(_describe_radius, self.member), self.store.geometry)

    def _angle_to(self, point: Vector) -> Expr:
        """Return the angle from the start to a point of the circle, from 0 to 2π."""
        if math.dist(point.values, self.start.values) < _NEGLIGIBLE * self.radius.value:
            return ZERO
        chord = point.measured_from(self.start)
        tangent = 2 * self.turn * chord.cross(self.centre.measured_from(self.start)) / chord.dot(chord)
        formula = PI - 2 * Function("atan", tangent)
        if (plain := _in_parts_of_pi(formula)) is not formula:
            return plain
        return Step(formula, partial(_describe_angle, self.member, point is self.end), self.store.geometry)

    def _direction(self, at: Expr) -> Vector:
        if at is ZERO or at is self.length:
            radial = self.point(at).measured_from(self.centre)
            direction = radial.normal.times(self.turn / self.radius)
            return Vector(*map(_plain, direction))
        first = self.direction(ZERO)
        angle = self.angle(at)
        if ZERO in first:
            return first.times(_cos(angle)).plus(first.normal.times(self.turn * _sin(angle)))
        formula = Function("atan", first.y / first.x) + self.turn * angle
        slope = Step(formula, partial(_describe_slope, self.member, at), self.store.geometry)
        return Vector(_cos(slope), _sin(slope)).times(1 if first.x.value > 0 else -1)


class ArcPiece(Piece):
    """A piece of a circle. Its variable is the angle from its start."""

    variable = "φ"

    def __init__(self, circle: Circle, start: Expr, end: Expr) -> None:
        super().__init__(circle.store, circle.member, circle, start, end)
        self.last = _in_parts_of_pi(circle.angle(end) - circle.angle(start))
        self.origin = circle.point(start)
        self.heading = circle.direction(start)
        radius = circle.radius
        offset = Pair(_SINE, (constant(ONE) - _COSINE) * circle.turn).times(radius)
        self.chart = Chart(offset, Pair(_COSINE, _SINE * circle.turn), constant(radius), VARIABLE * radius)

    def primitive_of(self, basic: Basic) -> Series:
        return _primitive(basic)

    def basic_at(self, basic: Basic, t: Expr) -> Expr:
        # A step must stay in the formula, whatever its value.
        sine = _sin(t) if t.is_fixed else Function("sin", t)
        cosine = _cos(t) if t.is_fixed else Function("cos", t)
        return power(t, basic.power) * power(sine, basic.sines) * power(cosine, basic.cosines)

    def sample(self, basic: Basic, t: Numeric) -> Numeric:
        return t**basic.power * np.sin(t) ** basic.sines * np.cos(t) ** basic.cosines

    def simplified(self, series: Series) -> Series:
        return _with_one_cosine(series)

    def name(self, basic: Basic) -> str:
        factors = [raised("φ", basic.power)]
        for function, exponent in ("sin", basic.sines), ("cos", basic.cosines):
            if exponent:
                factors.append(f"{raised(function, exponent)}\N{NO-BREAK SPACE}φ")
        return "·".join(filter(None, factors)) or "1"

    def limit(self, t: Expr) -> str:
        return print_number(math.degrees(t.value)) + "°"

    def meaning(self) -> str:
        return _("φ is the angle at the centre from the start of the stretch, in radians, and ds = r·dφ.")


def _with_one_cosine(series: Series) -> Series:
    """Return a function with 1 − sin²φ in place of cos²φ."""
    terms = []
    for basic, coefficient in series.terms.items():
        pairs, odd = divmod(basic.cosines, 2)
        for count in range(pairs + 1):
            factor = (-1) ** count * math.comb(pairs, count)
            terms.append((Basic(basic.power, basic.sines + 2 * count, odd), coefficient * factor))
    return Series(terms)


def _primitive_of_sum(series: Series) -> Series:
    return sum((_primitive(basic) * factor for basic, factor in series.terms.items()), Series())


@cache
def _primitive(basic: Basic) -> Series:
    """Return the integral of a basic function from 0 to φ."""
    if basic.cosines > 1:
        return _primitive_of_sum(_with_one_cosine(single(basic)))
    if not basic.sines and not basic.cosines:
        return power_primitive(basic)
    if basic.power:
        inner = _primitive(basic._replace(power=0))
        by_parts = _primitive_of_sum(inner * single(Basic(basic.power - 1))) * basic.power
        return inner * single(Basic(basic.power)) - by_parts
    sines = basic.sines
    if basic.cosines:
        return single(Basic(sines=sines + 1)) * (1 / (sines + 1))
    if sines == 1:
        return single(UNITY) - _COSINE
    return (_primitive(Basic(sines=sines - 2)) * (sines - 1) - single(Basic(0, sines - 1, 1))) * (1 / sines)


def _on_bisector(centre: Vector, start: Vector, end: Vector) -> Vector:
    """Return the centre. If rounded coordinates leave it nearer to one end, move it as the solver does."""
    if math.isclose(math.dist(centre.values, start.values), math.dist(centre.values, end.values), rel_tol=_NEGLIGIBLE):
        return centre
    chord = end.measured_from(start)
    across = chord.cross(centre.measured_from(start)) / chord.dot(chord)
    return start.plus(end).times(1 / 2).plus(chord.normal.times(across))


def _in_parts_of_pi(angle: Expr) -> Expr:
    parts = angle.value / math.pi * _PARTS_OF_PI
    return PI * (round(parts) / _PARTS_OF_PI) if abs(parts - round(parts)) < _NEGLIGIBLE else angle


def _plain(sine: Expr) -> Expr:
    """Return a sine or a cosine as a number if it is 0, ±½ or ±1."""
    halves = round(2 * sine.value)
    return as_expr(halves / 2) if abs(2 * sine.value - halves) < _ROUND_OFF else sine


def _sin(angle: Expr) -> Expr:
    return _plain(Function("sin", angle))


def _cos(angle: Expr) -> Expr:
    return _plain(Function("cos", angle))


def _describe_radius(member: str) -> Description:
    return Description(
        f"r_{member}",
        Symbol("r", member),
        LENGTH,
        _("The radius of member {member}").format(member=member),
        (_("Find the distance from the centre to an end."), _("Use Pythagoras' theorem on its run and its rise.")),
    )


def _describe_slope(member: str, at: Expr) -> Description:
    distance = print_number(at.value)
    title = _("The slope of the axis of {member}, {distance} from its start")
    return Description(
        f"theta_{member}",
        Symbol("θ", f"{member},{distance}"),
        PURE,
        title.format(member=member, distance=f"{distance}\N{NO-BREAK SPACE}{unit_name('m')}"),
        (_("Find the direction of the tangent."), _("It turns by the same angle as the radius does.")),
    )


def _describe_angle(member: str, is_whole: bool) -> Description:
    title = _("The angle of the arc {member}") if is_whole else _("The angle from the start of {member} to a section")
    return Description(
        f"psi_{member}",
        Symbol("ψ", member),
        PURE,
        title.format(member=member),
        (
            _("Find the angle between the two radii, in radians."),
            _("The tangent of half of it is half the chord, divided by the chord's distance from the centre."),
        ),
    )
