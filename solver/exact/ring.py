"""The variables that formulas are polynomials in: the symbols, and atoms such as π, a root or a cosine.

Every value is also carried to 100 digits at two points: `here`, where the symbols have their given values, and `near`,
an arbitrary point close by. The first orders values. The second shows that a formula is zero even when a relation
between its atoms hides that from polynomial arithmetic.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import flint

from solver.errors import NoClosedFormError, sentence, special_case

Polynomial: TypeAlias = flint.fmpq_mpoly

DIGITS = Context(prec=100, Emax=10**6, Emin=-(10**6))
# Two values are the same if they differ by no more than this share.
_SAME = Decimal("1e-70")
_MOST_ATOMS = 28
# The most terms that clearing a factor of its roots may make.
_MOST_TERMS = 100_000


class Digits(NamedTuple):
    """A value at the two points."""

    here: Decimal
    near: Decimal


class Atom(NamedTuple):
    """The variable with the index `slot` in its ring.

    It is `text` applied to `arguments`, or just `text`. `square` is what its square reduces to, if anything: an atom
    that has one is called a root, and a sine is one too.
    """

    slot: int
    text: str
    digits: Digits
    arguments: tuple[float, ...] = ()
    square: Polynomial | None = None


def precisely(function: str, *arguments: Decimal) -> Decimal:
    """Evaluate a method of Arb's real numbers, given by its name, to 100 digits."""
    with flint.ctx.workprec(400):
        result = getattr(flint.arb, function)(*(flint.arb(str(argument)) for argument in arguments))
        if not result.is_finite():
            raise special_case()
        return DIGITS.create_decimal(result.mid().str(100, radius=False))


PI = precisely("pi")


def to_decimal(value: Fraction) -> Decimal:
    return DIGITS.divide(value.numerator, value.denominator)


def is_same(first: Decimal, second: Decimal) -> bool:
    """Return whether two values agree to 70 digits."""
    return DIGITS.subtract(first, second).copy_abs() <= DIGITS.multiply(_SAME, first.copy_abs())


class Ring:
    """The polynomials in symbols of these names and values, and in the atoms that are added as they are needed."""

    def __init__(self, values: Mapping[str, float]) -> None:
        count = len(values) + _MOST_ATOMS
        self.context = flint.fmpq_mpoly_ctx.get(("v", count), "lex")
        self.variables = self.context.gens()
        self.one = self.context.constant(1)
        self.atoms: dict[int, Atom] = {}
        self.roots: list[Atom] = []
        self.is_reducing = True
        for index, (name, value) in enumerate(values.items(), _MOST_ATOMS):
            here = _intended_value(value)
            shift = DIGITS.multiply(precisely("sin", Decimal(index)), Decimal("1e-12"))
            self.atoms[index] = Atom(index, name, Digits(here, DIGITS.fma(here or 1, shift, here)))
        self.symbols = list(self.atoms.values())

    def _add_atom(self, text: str, digits: Digits, arguments: tuple[float, ...], square: Polynomial | None) -> Atom:
        """Add a variable. It comes before the older ones, so that its square leads its relation."""
        index = _MOST_ATOMS - 1 - (len(self.atoms) - len(self.symbols))
        if index < 0:
            raise NoClosedFormError(sentence("The formula would need too many different roots and angles."))
        atom = Atom(index, text, digits, arguments, square)
        self.atoms[index] = atom
        if square is not None:
            self.roots.insert(0, atom)
        return atom

    def find_or_add_atom(
        self, text: str, digits: Digits, arguments: tuple[float, ...] = (), square: Polynomial | None = None
    ) -> Atom:
        """Return the atom with this text and value, adding it if there is none."""
        for atom in self.atoms.values():
            if atom.text == text and is_same(atom.digits.near, digits.near):
                return atom
        return self._add_atom(text, digits, arguments, square)

    def reduced(self, polynomial: Polynomial) -> Polynomial:
        """Return the polynomial with the square of each root replaced by what it equals."""
        for root in self.roots:
            assert root.square is not None
            polynomial %= self.variables[root.slot] ** 2 - root.square
        return polynomial

    def conjugate(self, polynomial: Polynomial, root: Atom) -> Polynomial:
        """Return a reduced polynomial with the sign of one root changed."""
        return 2 * (polynomial % self.variables[root.slot]) - polynomial

    def quotient(self, top: Polynomial, factor: Polynomial) -> Polynomial | None:
        """Divide by a factor with roots in it, whose conjugates clear it of them.

        Return None if there is a remainder, or if the factor has no roots or the work would be too large.
        """
        roots = [root for root in self.roots if factor.degrees()[root.slot] > 0]
        if not 0 < len(roots) <= 2 or len(top) * len(factor) ** len(roots) > _MOST_TERMS:
            return None
        for root in roots:
            conjugate = self.conjugate(factor, root)
            top = self.reduced(top * conjugate)
            factor = self.reduced(factor * conjugate)
        if factor.is_zero():
            return None
        quotient, rest = divmod(top, factor)
        return quotient if rest.is_zero() else None

    @contextmanager
    def formal(self) -> Iterator[None]:
        """Treat roots as free symbols. Reducing them in mid-elimination would hide the factors that cancel."""
        self.is_reducing = False
        try:
            yield
        finally:
            self.is_reducing = True

    def digits(self, polynomial: Polynomial) -> Digits:
        """Evaluate a polynomial at the two points."""
        totals = [Decimal(0), Decimal(0)]
        for powers, coefficient in polynomial.terms():
            for point in 0, 1:
                term = DIGITS.divide(int(coefficient.p), int(coefficient.q))
                for index, atom in self.atoms.items():
                    if powers[index]:
                        term = DIGITS.multiply(term, DIGITS.power(atom.digits[point], int(powers[index])))
                totals[point] = net_decimal(totals[point], term)
        return Digits(*totals)


def net_decimal(first: Decimal, second: Decimal) -> Decimal:
    """Return the sum, which is exactly zero if the terms are opposite."""
    return Decimal(0) if is_same(first, second.copy_negate()) else DIGITS.add(first, second)


def _intended_value(value: float) -> Decimal:
    """Return the value to 100 digits, taking it for a short decimal or else for a short angle in degrees."""
    short = Decimal(f"{value:.12g}")
    degrees = Decimal(f"{value * 180 / float(PI):.9g}")
    for candidate in short, DIGITS.divide(DIGITS.multiply(degrees, PI), 180):
        if abs(float(candidate) - value) <= 1e-15 * abs(value):
            return candidate
    return Decimal(repr(value))
