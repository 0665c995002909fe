"""A function along a member, as a short sum of coefficient × basic function."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.working.algebra.formulas import ONE, ZERO, Expr, total


class Basic(NamedTuple):
    """A basic function: tᵖᵒʷᵉʳ·sinˢⁱⁿᵉˢ·cosᶜᵒˢⁱⁿᵉˢ, times the integrals from 0 to t of some others.

    The variable t and the angle are those of the `Piece` that it is on.
    """

    power: int = 0
    sines: int = 0
    cosines: int = 0
    integrals: tuple["Basic", ...] = ()

    def times(self, other: "Basic") -> "Basic":
        integrals = tuple(sorted(self.integrals + other.integrals))
        return Basic(self.power + other.power, self.sines + other.sines, self.cosines + other.cosines, integrals)


UNITY = Basic()


class Series:
    """A sum of basic functions. `terms` has the coefficient of each."""

    __slots__ = ("terms",)

    def __init__(self, terms: Iterable[tuple[Basic, Expr]] = ()) -> None:
        addends: dict[Basic, list[Expr]] = {}
        for basic, coefficient in terms:
            if coefficient is not ZERO:
                addends.setdefault(basic, []).append(coefficient)
        sums = ((basic, total(coefficients)) for basic, coefficients in addends.items())
        self.terms = {basic: coefficient for basic, coefficient in sums if coefficient is not ZERO}

    def __add__(self, other: "Series") -> "Series":
        return Series([*self.terms.items(), *other.terms.items()])

    def __sub__(self, other: "Series") -> "Series":
        return self + other * -1

    def __mul__(self, other: "Series | Expr | float") -> "Series":
        if not isinstance(other, Series):
            return Series((basic, coefficient * other) for basic, coefficient in self.terms.items())
        return Series(
            (first.times(second), first_coefficient * second_coefficient)
            for first, first_coefficient in self.terms.items()
            for second, second_coefficient in other.terms.items()
        )

    def __pow__(self, exponent: int) -> "Series":
        return constant(ONE) if exponent == 0 else self ** (exponent - 1) * self

    def without_zeros(self) -> "Series":
        """Return it without the terms that cancel. This is only for one that no load changes."""
        return Series(term for term in self.terms.items() if term[1].value)


class Pair(NamedTuple):
    """A vector that varies along a piece, by its components along the piece's first axis and across it."""

    along: Series
    across: Series

    def times(self, factor: Series | Expr | float) -> "Pair":
        return Pair(self.along * factor, self.across * factor)

    def dot(self, other: "Pair") -> Series:
        return self.along * other.along + self.across * other.across

    def cross(self, other: "Pair") -> Series:
        return self.along * other.across - self.across * other.along


def constant(value: Expr) -> Series:
    return Series([(UNITY, value)])


def single(basic: Basic) -> Series:
    return Series([(basic, ONE)])


VARIABLE = single(Basic(power=1))
