"""Formulas as a textbook prints them, in the syntax of a problem file. Of several equal forms, the shortest wins."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from flint import fmpq

from solver.errors import NoClosedFormError
from solver.exact.number import Exact
from solver.exact.ring import Atom, Polynomial, Ring
from solver.exact.text import Factor, join_quotient, join_terms, product_parts, reading_length

# Other forms of anything with more terms would cost more time than they could save in reading.
_WORTH_TIDYING = 150
# The most terms for which each of these forms is tried.
_WORTH_ABBREVIATING = 6
_WORTH_FACTORING_OUT = 8
_WORTH_REGROUPING = 12
# A sum has to be this much shorter to win against a product.
_SUM_PENALTY = 3.5
# The groups of factors, in the order in which they are printed.
_NUMBERS, _SYMBOLS, _ABBREVIATIONS, _FUNCTIONS, _BRACKETS = range(5)


def formula(value: float, names: Mapping[str, float] | None = None) -> str:
    """Return the text of a value's formula.

    Args:
        value: A value computed from `symbols`, or a plain number of up to 12 figures.
        names: Abbreviations, such as b for l - a, to use wherever they make a factor shorter.

    Raises:
        ValueError: The value is a longer float, which has lost its formula.

    Example:
        >>> from solver.exact import symbols
        >>> P, a, span = symbols(P=10, a=1, l=4)
        >>> formula(P * a - P * a**2 / span, {"b": span - a})
        'P*a*b/l'
    """
    if not isinstance(value, Exact):
        if float(f"{value:.12g}") != value:
            raise ValueError(f"{value!r} has no formula: pass the structure through exactly().")
        return str(Fraction(f"{value:.12g}"))
    value = value.reduced()
    return _Printer(value.ring, names or {}).shortest(value.top, value.bottom)


class _Sum(NamedTuple):
    """A polynomial as `scale` times the sum in `text`. If that sum is just one variable, `variable` has it."""

    scale: Fraction
    text: str
    variable: Factor | None


class _Printer:
    """A printer for quotients of the polynomials of one ring, with the given abbreviations."""

    def __init__(self, ring: Ring, names: Mapping[str, float]) -> None:
        self._ring = ring
        self._first_symbol = ring.symbols[0].slot
        self._shortest_sums: dict[str, _Sum] = {}
        self._is_gathering = False
        self._atom_texts: dict[int, str] = {}
        # A variable, and what it equals when written with an abbreviation: of a sum, or of a root.
        self._abbreviated_sums: list[tuple[int, Polynomial]] = []
        self._abbreviated_roots: list[tuple[int, Polynomial]] = []
        for name, value in names.items():
            if isinstance(value, Exact) and value.bottom.is_one():
                with suppress(NoClosedFormError):
                    self._abbreviate(name, value)

    def _abbreviate(self, name: str, value: Exact) -> None:
        """Solve `name` = `value` for each variable in which it is linear."""
        ring = self._ring
        for index, degree in enumerate(value.top.degrees()):
            if degree != 1:
                continue
            slope = value.top.derivative(index)
            is_root = len(value.top) == 1 and ring.atoms[index].text == "sqrt"
            if slope.is_constant() and (is_root or len(value.top) > 1):
                atom = ring.find_or_add_atom(name, value.digits)
                equal = ring.variables[index] + (ring.variables[atom.slot] - value.top) / slope
                substitutions = self._abbreviated_roots if is_root else self._abbreviated_sums
                substitutions.append((index, equal))

    def shortest(self, top: Polynomial, bottom: Polynomial) -> str:
        """Return the shortest text of a quotient."""
        if top.is_zero():
            return "0"
        if len(top) + len(bottom) > _WORTH_TIDYING:
            return self._product(top, bottom)
        costs_and_texts = []
        for form in self._forms(top, bottom):
            for index, text in enumerate(self._layouts(*form)):
                length, minus_signs = reading_length(text)
                penalty = 0 if index == 0 else _SUM_PENALTY
                costs_and_texts.append(((length + penalty, minus_signs), text))
        return min(costs_and_texts, key=lambda pair: pair[0])[1]

    def _forms(self, top: Polynomial, bottom: Polynomial) -> Iterator[tuple[Polynomial, Polynomial]]:
        """Yield the quotient as it is, with no roots below the line, with none above it, and in sines for cosines."""
        ring = self._ring
        yield top, bottom
        for side in 1, 0:
            pair = top, ring.reduced(bottom)
            for root in ring.roots:
                if pair[side].degrees()[root.slot] > 0 and sum(map(len, pair)) < _WORTH_TIDYING:
                    conjugate = ring.conjugate(pair[side], root)
                    new_top = ring.reduced(pair[0] * conjugate)
                    new_bottom = ring.reduced(pair[1] * conjugate)
                    if not new_top.is_zero() and not new_bottom.is_zero():
                        pair = _lowest_terms(new_top, new_bottom)
            if pair != (top, bottom) and sum(map(len, pair)) < _WORTH_TIDYING and ring.digits(pair[1]).here:
                yield pair
        for root in ring.roots:
            if root.text == "sin":
                # The cosine was added just before its sine.
                cos = ring.variables[root.slot + 1]
                sin = ring.variables[root.slot]
                new_top = _replace_square(top, cos**2, 1 - sin**2)
                new_bottom = _replace_square(bottom, cos**2, 1 - sin**2)
                yield _lowest_terms(new_top, new_bottom)

    def _layouts(self, top: Polynomial, bottom: Polynomial) -> Iterator[str]:
        """Yield one product, then sums with one for each of the first symbols (the loads, usually) or for each term."""
        yield self._one_term(top, bottom)
        groups = []
        rest = top
        for symbol in self._ring.symbols:
            with_symbol = rest - rest % self._ring.variables[symbol.slot]
            if not with_symbol.is_zero() and with_symbol != rest and bottom.degrees()[symbol.slot] <= 0:
                groups.append(self._one_term(*_lowest_terms(with_symbol, bottom)))
                rest -= with_symbol
                yield join_terms([*groups, self._one_term(*_lowest_terms(rest, bottom))])
        if len(bottom) == 1 and 1 < len(top) <= _WORTH_REGROUPING:
            terms = (self._ring.context.term(coefficient, powers) for powers, coefficient in top.terms())
            texts = [self._product(*_lowest_terms(term, bottom)) for term in terms]
            # Terms go by their symbols, with those that have only a 1 above the line last.
            texts.sort(key=lambda text: (text.lstrip("-").startswith("1/"), text.lstrip("-0123456789*")))
            yield join_terms(texts)

    def _one_term(self, top: Polynomial, bottom: Polynomial) -> str:
        """Return a product, or a common factor times a sum of simple fractions."""
        product = self._product(top, bottom)
        common = top.term_content()
        if len(bottom) > 1 or not 1 < len(top) <= _WORTH_FACTORING_OUT or common.is_constant():
            return product
        sign = -1 if product.startswith("-") else 1
        terms = (self._ring.context.term(sign * size, powers) for powers, size in (top / common).terms())
        inside = join_terms([self._product(*_lowest_terms(term, bottom)) for term in terms])
        return min(product, f"{self._product(sign * common, self._ring.one)}*({inside})", key=reading_length)

    def _product(self, top: Polynomial, bottom: Polynomial) -> str:
        """Return the quotient with its numerator and its denominator in factors."""
        top, bottom = _gather_roots(self._ring, top, bottom)
        for index, equal in self._abbreviated_roots:
            top = self._substitute(top, index, equal)
            bottom = self._substitute(bottom, index, equal)
        upper, above = self._factors(top)
        lower, below = self._factors(bottom)
        return join_quotient(upper / lower, above, below)

    def _factors(self, polynomial: Polynomial) -> tuple[Fraction, list[Factor]]:
        """Return a polynomial as a number and the factors that it multiplies."""
        content, polynomial_factors = polynomial.factor()
        number = _to_fraction(content)
        factors = []
        for factor, power in polynomial_factors:
            if len(factor) == 1:
                factors.append(self._variable(factor.degrees().index(1), power))
                continue
            key = f"{factor} {self._is_gathering}"
            if key not in self._shortest_sums:
                forms = self._sums_equal_to(factor)
                self._shortest_sums[key] = min(forms, key=lambda form: reading_length(form.text)[0])
            scale, text, variable = self._shortest_sums[key]
            number *= scale**power
            if variable:
                factors.append(variable._replace(power=power))
            else:
                factors.append(Factor((_BRACKETS, len(text)), f"({text})", power))
        return number, factors

    def _sums_equal_to(self, factor: Polynomial) -> Iterator[_Sum]:
        """Yield a sum term by term, with each abbreviation, and with the terms of each symbol gathered."""
        plain = self._sum(factor)
        yield plain
        if len(factor) <= _WORTH_ABBREVIATING:
            for index, equal in self._abbreviated_sums:
                yield self._sum(self._substitute(factor, index, equal))
        if self._is_gathering or not 3 < len(factor) <= _WORTH_REGROUPING:
            return
        whole = factor / fmpq(plain.scale.numerator, plain.scale.denominator)
        for symbol in self._ring.symbols:
            rest = whole % self._ring.variables[symbol.slot]
            if 0 < len(rest) < len(whole):
                self._is_gathering = True
                texts = [self._product(part, self._ring.one) for part in (whole - rest, rest)]
                self._is_gathering = False
                yield _Sum(plain.scale, join_terms(texts), None)

    def _sum(self, polynomial: Polynomial) -> _Sum:
        """Return the polynomial term by term, scaled to whole coefficients and a positive value."""
        terms = [(_to_fraction(coefficient), powers) for powers, coefficient in polynomial.terms()]
        scale = Fraction(math.gcd(*(c.numerator for c, _ in terms)), math.lcm(*(c.denominator for c, _ in terms)))
        here, near = self._ring.digits(polynomial)
        if (here or near) <= 0:
            scale = -scale
        order = sorted(self._ring.atoms, key=self._rank)
        texts = []
        for coefficient, powers in sorted(terms, key=lambda term: [-term[1][index] for index in order]):
            factors = [self._variable(index, int(powers[index])) for index in order if powers[index]]
            whole = int(coefficient / scale)
            sign = "-" if whole < 0 else ""
            texts.append(sign + "*".join(product_parts(abs(whole), factors)))
        is_one_variable = len(terms) == 1 and len(factors) == 1 and factors[0].power == 1
        return _Sum(scale, join_terms(texts), factors[0] if is_one_variable else None)

    def _rank(self, index: int) -> tuple[int, int]:
        """Return where a variable goes in a product. Within a group, the older one comes first."""
        atom = self._ring.atoms[index]
        if atom.text == "pi" or (atom.square is not None and atom.square.is_constant()):
            return _NUMBERS, -index
        if index >= self._first_symbol:
            return _SYMBOLS, index
        if atom.arguments:
            return _FUNCTIONS, -index
        return _ABBREVIATIONS, -index

    def _variable(self, index: int, power: int) -> Factor:
        if index not in self._atom_texts:
            self._atom_texts[index] = self._atom_text(self._ring.atoms[index])
        return Factor(self._rank(index), self._atom_texts[index], power)

    def _atom_text(self, atom: Atom) -> str:
        plain = _Printer(self._ring, {})
        inside = [plain.shortest(value.top, value.bottom) for value in atom.arguments if isinstance(value, Exact)]
        if atom.text == "^":
            base, exponent = (text if re.fullmatch(r"\w+", text) else f"({text})" for text in inside)
            return f"({base}^{exponent})"
        if atom.text == "sqrt" and atom.square is not None and len(atom.square) > 1:
            inside = [plain._sum(atom.square).text]
        return f"{atom.text}({inside[0]})" if inside else atom.text

    def _substitute(self, polynomial: Polynomial, index: int, equal: Polynomial) -> Polynomial:
        if polynomial.degrees()[index] <= 0:
            return polynomial
        variables = self._ring.variables
        return polynomial.compose(*variables[:index], equal, *variables[index + 1 :])


def _gather_roots(ring: Ring, top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Return the quotient in lowest terms, with each root and its radicand as one power where that reads better."""
    root_powers = []
    for root in ring.roots:
        assert root.square is not None
        power = 0
        if not root.square.is_constant():
            while (top % root.square).is_zero():
                top = top / root.square
                power += 2
            while (bottom % root.square).is_zero():
                bottom = bottom / root.square
                power -= 2
        # An even power of a root reads better as its radicand, but one of a sine does not.
        variable = ring.variables[root.slot]
        is_odd = (top % variable).is_zero() or (bottom % variable).is_zero()
        if is_odd or root.text == "sin":
            root_powers.append((variable, power))
        else:
            root_powers.append((root.square, power // 2))
    for base, power in root_powers:
        if power > 0:
            top = top * base**power
        else:
            bottom = bottom * base**-power
    return _lowest_terms(top, bottom)


def _replace_square(polynomial: Polynomial, square: Polynomial, equal: Polynomial) -> Polynomial:
    quotient, rest = divmod(polynomial, square)
    if quotient.is_zero():
        return rest
    return rest + equal * _replace_square(quotient, square, equal)


def _lowest_terms(top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
    common = top.gcd(bottom)
    return top / common, bottom / common


def _to_fraction(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))
