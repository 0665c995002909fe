"""The arithmetic of exact values, each of which is a quotient of two polynomials in lowest terms."""

from decimal import Decimal
from fractions import Fraction
from typing import Any, Self

from flint import fmpq

from solver.arithmetic.scalars import Symbolic
from solver.errors import NoClosedFormError, sentence, special_case
from solver.exact.ring import DIGITS, Atom, Digits, Polynomial, Ring, net_decimal, to_decimal


class Exact(Symbolic):
    """The quotient `top`/`bottom` of two polynomials of `ring`, with its value in `digits`.

    Functions, printing and elimination are built on this class, and a subclass in `symbols` adds them to it. So make
    each new value from an existing one, whose class it takes.
    """

    __slots__ = ("bottom", "digits", "ring", "top")

    ring: Ring
    top: Polynomial
    bottom: Polynomial
    digits: Digits

    def __new__(cls, ring: Ring, top: Polynomial, bottom: Polynomial, digits: Digits) -> Self:
        self = float.__new__(cls, float(digits.here) + 0.0)
        if not digits.near:
            top = top * 0
            bottom = ring.one
        self.ring = ring
        self.top = top
        self.bottom = bottom
        self.digits = digits
        return self

    def of_atom(self, atom: Atom) -> "Exact":
        """Return an atom of the same ring as a value."""
        return self.__class__(self.ring, self.ring.variables[atom.slot], self.ring.one, atom.digits)

    def of_polynomial(self, polynomial: Polynomial) -> "Exact":
        """Return a polynomial of the same ring as a value."""
        return self.__class__(self.ring, polynomial, self.ring.one, self.ring.digits(polynomial))

    def constant(self, value: float | Fraction) -> "Exact":
        if isinstance(value, Exact):
            if value.ring is not self.ring:
                raise NoClosedFormError(sentence("Make all the symbols of one structure in one call."))
            return value
        if isinstance(value, float):
            # A long float is the result of float arithmetic, which has lost its formula.
            if float(f"{value:.12g}") != value:
                raise NoClosedFormError(sentence("The number {value} has no exact form.", value=repr(value)))
            value = Fraction(f"{value:.12g}")
        digits = to_decimal(Fraction(value))
        top = self.ring.one * fmpq(value.numerator, value.denominator)
        return self.__class__(self.ring, top, self.ring.one, Digits(digits, digits))

    @property
    def fraction(self) -> Fraction | None:
        """The value, if it is a plain rational number."""
        if not (self.top.is_constant() and self.bottom.is_one()):
            return None
        value = self.top.leading_coefficient()
        return Fraction(int(value.p), int(value.q))

    def reduced(self) -> "Exact":
        """Return the value with each factor of its denominator reduced by itself.

        A factor is cancelled if a root hid it in the numerator.
        """
        ring = self.ring
        if not ring.roots or self.bottom.is_one():
            return self._lowest_terms(self.top, self.bottom, self.digits)
        top = ring.reduced(self.top)
        bottom = ring.one
        content, factors = self.bottom.factor()
        for factor, power in factors:
            piece = ring.reduced(factor)
            for _time in range(power):
                quotient = ring.quotient(top, piece) if len(piece) > 1 else None
                if quotient is None:
                    bottom = bottom * piece
                else:
                    top = quotient
        return self._lowest_terms(top, bottom * content, self.digits)

    def _lowest_terms(self, top: Polynomial, bottom: Polynomial, digits: Digits) -> "Exact":
        ring = self.ring
        if not digits.near:
            return self.__class__(ring, top, bottom, digits)
        top, bottom = _cancel(top, bottom)
        if ring.roots and ring.is_reducing:
            # Below the line a product stays a product, so that a later sum finds the factors that its terms share.
            if not bottom.is_constant():
                for root in ring.roots:
                    variable = ring.variables[root.slot]
                    while root.square is not None and (bottom % variable).is_zero():
                        top = top * variable
                        bottom = bottom / variable * root.square
            top, bottom = _cancel(ring.reduced(top), bottom)
        return self.__class__(ring, top, bottom, digits)

    def __bool__(self) -> bool:
        return bool(self.digits.near)

    def __neg__(self) -> "Exact":
        here, near = self.digits
        return self.__class__(self.ring, -self.top, self.bottom, Digits(here.copy_negate(), near.copy_negate()))

    def __pos__(self) -> "Exact":
        return self

    def __abs__(self) -> "Exact":
        # Where the value is zero, the point close by gives the formula its sign.
        return -self if (self.digits.here or self.digits.near) < 0 else self

    def __add__(self, other: float) -> "Exact":
        if not isinstance(other, int | float):
            return NotImplemented
        if not other:
            return self
        other = self.constant(other)
        if not self:
            return other
        digits = Digits(*map(net_decimal, self.digits, other.digits))
        if self.bottom == other.bottom:
            return self._lowest_terms(self.top + other.top, self.bottom, digits)
        common = self.bottom.gcd(other.bottom)
        multiplier = other.bottom / common
        other_multiplier = self.bottom / common
        top = self.top * multiplier + other.top * other_multiplier
        return self._lowest_terms(top, self.bottom * multiplier, digits)

    __radd__ = __add__

    def __sub__(self, other: float) -> "Exact":
        return self + -other

    def __rsub__(self, other: float) -> "Exact":
        return -self + other

    def __mul__(self, other: float) -> "Exact":
        if not isinstance(other, int | float):
            return NotImplemented
        if not self or (other == 1 and not isinstance(other, Exact)):
            return self
        other = self.constant(other)
        if not other:
            return other
        digits = Digits(*map(DIGITS.multiply, self.digits, other.digits))
        if other.bottom.is_one() and other.top.is_constant():
            return self.__class__(self.ring, self.top * other.top, self.bottom, digits)
        return self._lowest_terms(self.top * other.top, self.bottom * other.bottom, digits)

    __rmul__ = __mul__

    def __truediv__(self, other: float) -> "Exact":
        return self * self.constant(other)._inverse()

    def __rtruediv__(self, other: float) -> "Exact":
        return self._inverse() * other

    def __pow__(self, power: Any, modulus: None = None) -> "Exact":
        if not isinstance(power, int):
            return self.constant(self.apply("^", power))
        if power < 0:
            return self._inverse() ** -power
        if power == 0:
            return self.constant(1)
        if power == 1:
            return self
        digits = Digits(*(DIGITS.power(value, power) for value in self.digits))
        return self._lowest_terms(self.top**power, self.bottom**power, digits)

    def _inverse(self) -> "Exact":
        if not self.digits.here:
            raise special_case()
        digits = Digits(*(DIGITS.divide(Decimal(1), value) for value in self.digits))
        lead = self.top.leading_coefficient()
        return self.__class__(self.ring, self.bottom / lead, self.top / lead, digits)


def _cancel(top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Cancel the common factors, and make the leading coefficient of `bottom` 1."""
    if bottom.is_one():
        return top, bottom
    common = top.gcd(bottom) * bottom.leading_coefficient()
    return top / common, bottom / common
