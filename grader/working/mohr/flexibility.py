"""Integrals over ds/EI along any member: straight or curved, with an EI that is constant or varies."""

import math
from functools import partial

import numpy as np

from grader.quantities.expressions import Expression, Name, Number, names
from grader.quantities.units import LENGTH, MOMENT
from grader.working.algebra.formulas import ONE, ZERO, Expr, Function, Numeric, total
from grader.working.algebra.steps import Description, Step
from grader.working.model.axes import Line
from grader.working.model.curves.curve import Curve
from grader.working.model.curves.pieces import Piece, StraightPiece, power
from grader.working.model.curves.quadrature import integrate
from grader.working.model.curves.series import UNITY, VARIABLE, Basic, Series, constant, single
from grader.working.model.geometry import ALONG_X, ALONG_Y, NOWHERE, Vector
from grader.working.model.structure import Model

_HIGHEST_POWER = 8
# A depth that changes by less than this share makes the closed form lose its digits.
_LEAST_TAPER = 0.1


def weight_moment(model: Model, member: str, x_power: int = 0, y_power: int = 0, origin: Vector = NOWHERE) -> Expr:
    """Return ∫xᵐ·yⁿ ds/EI along a member, with x and y measured from `origin`. It is `ZERO` for a rigid one."""
    axis = model.axes[member]
    if isinstance(axis, Curve):
        [piece] = axis.pieces(ZERO, axis.length, [])
    else:
        piece = straight_piece(model, member, ZERO, axis.length)
    corner = piece.origin.measured_from(origin)
    x = constant(corner.x) + piece.chart.offset.dot(piece.components(ALONG_X))
    y = constant(corner.y) + piece.chart.offset.dot(piece.components(ALONG_Y))
    return over_stiffness(model, piece, x**x_power * y**y_power)


def straight_piece(model: Model, member: str, start: Expr, end: Expr) -> Piece:
    axis = model.axes[member]
    assert isinstance(axis, Line)
    key = ("piece", member, round(start.value, 9), round(end.value, 9))
    return model.once(key, partial(StraightPiece, model, member, axis, start, end))


def along(piece: Piece, series: Series) -> Expr:
    """Return the integral of a function over the length of a piece."""
    [(basic, factor)] = piece.chart.speed.terms.items()
    return factor * piece.integral(series * single(basic))


def over_stiffness(model: Model, piece: Piece, series: Series) -> Expr:
    """Return the integral of a function over ds/EI."""
    member = model.structure.members[piece.member]
    if member.EI is None:
        return ZERO
    [(basic, factor)] = piece.chart.speed.terms.items()
    # A stiffness that grows as 1/cos θ turns ds into dx.
    if not (member.parabola and member.parabola.secant):
        series *= single(basic)
    if not callable(member.EI):
        stiffness = model.stiffness(piece.member, "moment")
        assert stiffness is not None
        return factor * piece.integral(series) / stiffness
    terms = []
    for basic, coefficient in series.terms.items():
        terms.append(coefficient * model.once((piece, "over EI", basic), partial(_haunch_step, model, piece, basic)))
    return factor * total(terms)


def _haunch_step(model: Model, piece: Piece, basic: Basic) -> Step:
    """Return the step for the integral of a basic function over an EI that varies."""
    formula = _closed_form(model, piece, basic) if isinstance(piece, StraightPiece) else None

    def describe() -> Description:
        description = piece.describe(basic, is_numerical=formula is None, over_stiffness=True)
        return description._replace(dimension=description.dimension / (MOMENT * LENGTH))

    if formula is not None:
        return Step(formula, describe, model.geometry)
    stiffness = model.structure.members[piece.member].EI
    assert callable(stiffness)
    first_distance = piece.samples(piece.chart.distance, piece.first.value)

    def integrand(t: Numeric) -> Numeric:
        places = piece.start.value + piece.samples(piece.chart.distance, t) - first_distance
        return piece.sample(basic, t) / np.array([stiffness(float(xi)) for xi in places / piece.axis.length.value])

    return Step(integrate(integrand, piece.first.value, piece.last.value), describe, model.geometry)


def _closed_form(model: Model, piece: Piece, basic: Basic) -> Expr | None:
    """Return ∫ξⁿ dξ/EI if 1/EI is a polynomial in ξ, or if EI is a power of a linear function. Else return None."""
    factors = _factors(model, model.spec.members[piece.member].properties["EI"].tree, 1)
    if factors is None:
        return None
    fixed = ONE
    above = single(basic)
    below = []
    for series, exponent in factors:
        if series.terms.keys() == {UNITY}:
            fixed *= series.terms[UNITY] ** exponent
        elif exponent < 0:
            above *= series**-exponent
        else:
            below.append((series, exponent))
    if not below:
        primitive = piece.primitive(above.without_zeros())
        return (piece.at(primitive, piece.last) - piece.at(primitive, piece.first)) / fixed
    [(linear, exponent), *others] = below
    if others or above.terms.keys() != {basic} or linear.terms.keys() != {UNITY, Basic(1)}:
        return None
    tapered = _over_power(piece, basic.power, linear, exponent)
    return None if tapered is None else above.terms[basic] * tapered / fixed


def _over_power(piece: Piece, degree: int, linear: Series, exponent: int) -> Expr | None:
    """Return ∫ξⁿ dξ/(a + b·ξ)ᵐ, by taking a + b·ξ as the variable."""
    first = piece.at(linear, piece.first)
    last = piece.at(linear, piece.last)
    if first.value * last.value <= 0 or abs(math.log(last.value / first.value)) < _LEAST_TAPER:
        return None
    terms = []
    for count in range(degree + 1):
        raised = count - exponent + 1
        integral = (last**raised - first**raised) / raised if raised else Function("ln", last / first)
        terms.append(math.comb(degree, count) * power(-linear.terms[UNITY], degree - count) * integral)
    return total(terms) / linear.terms[Basic(1)] ** (degree + 1)


def _factors(model: Model, tree: Expression, exponent: int) -> list[tuple[Series, int]] | None:
    """Return an expression as a product of whole powers of polynomials in ξ, or None if it is not one."""
    if isinstance(tree, Name | Number) or "xi" not in names(tree) or tree.function not in ("*", "/", "^"):
        polynomial = _polynomial(model, tree)
        return None if polynomial is None else [(polynomial, exponent)]
    first, second = tree.arguments
    if tree.function == "^":
        whole = _whole_number(model, second)
        return None if whole is None else _factors(model, first, exponent * whole)
    left = _factors(model, first, exponent)
    right = _factors(model, second, exponent if tree.function == "*" else -exponent)
    return None if left is None or right is None else left + right


def _polynomial(model: Model, tree: Expression) -> Series | None:
    if "xi" not in names(tree):
        return constant(model.givens.of_tree(tree))
    if isinstance(tree, Name | Number):
        return VARIABLE
    operands = [series for argument in tree.arguments if (series := _polynomial(model, argument)) is not None]
    if len(operands) < len(tree.arguments):
        return None
    match tree.function:
        case "neg":
            return operands[0] * -1
        case "+":
            return operands[0] + operands[1]
        case "-":
            return operands[0] - operands[1]
        case "*":
            return operands[0] * operands[1]
        case "/" if operands[1].terms.keys() == {UNITY}:
            return operands[0] * (1 / operands[1].terms[UNITY])
        case "^" if (whole := _whole_number(model, tree.arguments[1])) and whole > 0:
            return operands[0] ** whole
    return None


def _whole_number(model: Model, tree: Expression) -> int | None:
    """Return an exponent that is written as a small whole number, or else None."""
    if any(names(tree)):
        return None
    value = model.givens.of_tree(tree).value
    return int(value) if value == int(value) and 0 < abs(value) <= _HIGHEST_POWER else None
