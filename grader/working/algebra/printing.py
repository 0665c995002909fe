"""Simplify a formula, and turn it into an expression in the syntax of problem files.

Like terms are added and like factors are joined. Brackets are never multiplied out, so a rule keeps its shape.
"""

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from typing import TypeAlias

from grader.quantities.expressions import Call, Expression, Name, Number
from grader.working.algebra.formulas import (
    Constant,
    Datum,
    Expr,
    Function,
    Given,
    Power,
    Product,
    Quotient,
    Scaled,
    Slippable,
    Sum,
)
from grader.working.algebra.steps import Step

_LARGEST_DENOMINATOR = 100_000
# A constant with a denominator such as 10 or 1000 came from the file, and is printed as a decimal.
_SMALLEST_DECIMAL_DENOMINATOR = 1000

# Each factor with its power, in the order in which they were written.
_Factors: TypeAlias = dict[Expression, Fraction]
_Term: TypeAlias = tuple[Fraction, _Factors]
_Terms: TypeAlias = list[_Term]


def as_expression(formula: Expr, names: Mapping[Step, str]) -> Expression:
    """Return the formula simplified, with each step under its name."""
    return _sum_tree(_terms(formula, names))


def _terms(formula: Expr, names: Mapping[Step, str]) -> _Terms:
    operands = [_terms(operand, names) for operand in formula.operands]
    match formula:
        case Constant():
            return [(_fraction(formula.value), {})] if formula.value else []
        case Given():
            return _single(Name(formula.name))
        case Step():
            return _single(Name(names[formula]))
        case Datum() | Slippable():
            return operands[0]
        case Sum():
            return _add(operands)
        case Scaled() if formula.factor == -1:
            return [(-coefficient, factors) for coefficient, factors in operands[0]]
        case Scaled():
            return _multiply([(_fraction(formula.factor), {})], operands[0])
        case Product():
            return _multiply(*operands)
        case Quotient():
            return _multiply(operands[0], _raise(operands[1], Fraction(-1)))
        case Power():
            return _raise(operands[0], _fraction(formula.exponent))
        case Function():
            return _single(Call(formula.name, tuple(map(_sum_tree, operands))))
    raise TypeError(f"{type(formula).__name__} cannot be printed")


def _fraction(value: float) -> Fraction:
    simple = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return simple if math.isclose(simple, value, rel_tol=1e-14) else Fraction(f"{value:.15g}")


def _single(factor: Expression) -> _Terms:
    return [(Fraction(1), {factor: Fraction(1)})]


def _add(operands: list[_Terms]) -> _Terms:
    joined: dict[frozenset[tuple[Expression, Fraction]], _Term] = {}
    for terms in operands:
        for coefficient, factors in terms:
            key = frozenset(factors.items())
            earlier_coefficient, earlier_factors = joined.get(key, (Fraction(0), factors))
            joined[key] = (earlier_coefficient + coefficient, earlier_factors)
    return [term for term in joined.values() if term[0]]


def _as_one_term(terms: _Terms) -> _Term:
    """Return a sum as one bracket, which opens with a positive term."""
    if len(terms) == 1:
        return terms[0]
    sign = Fraction(1)
    if all(coefficient < 0 for coefficient, _factors in terms):
        sign = Fraction(-1)
    signed = [(sign * coefficient, factors) for coefficient, factors in terms]
    first_positive = next(term for term in signed if term[0] > 0)
    signed.remove(first_positive)
    return sign, {_sum_tree([first_positive, *signed]): Fraction(1)}


def _multiply(first: _Terms, second: _Terms) -> _Terms:
    if not first or not second:
        return []
    first_coefficient, first_factors = _as_one_term(first)
    second_coefficient, second_factors = _as_one_term(second)
    factors = dict(first_factors)
    for factor, power in second_factors.items():
        factors[factor] = factors.get(factor, Fraction(0)) + power
    kept = {factor: power for factor, power in factors.items() if power}
    return [(first_coefficient * second_coefficient, kept)]


def _raise(terms: _Terms, exponent: Fraction) -> _Terms:
    if not terms:
        return []
    if exponent.denominator != 1:
        return _single(Call("^", (_sum_tree(terms), _sum_tree([(exponent, {})]))))
    coefficient, factors = _as_one_term(terms)
    return [(coefficient**exponent.numerator, {factor: power * exponent for factor, power in factors.items()})]


def _sum_tree(terms: _Terms) -> Expression:
    if not terms:
        return Number(Fraction(0))
    (first_coefficient, first_factors), *others = terms
    tree = _term_tree(abs(first_coefficient), first_factors)
    if first_coefficient < 0:
        tree = Call("neg", (tree,))
    for coefficient, factors in others:
        tree = Call("+" if coefficient > 0 else "-", (tree, _term_tree(abs(coefficient), factors)))
    return tree


def _term_tree(coefficient: Fraction, factors: _Factors) -> Expression:
    above = [_power_tree(factor, power) for factor, power in factors.items() if power > 0]
    below = [_power_tree(factor, -power) for factor, power in factors.items() if power < 0]
    numerator = Fraction(coefficient.numerator)
    is_decimal = coefficient.denominator >= _SMALLEST_DECIMAL_DENOMINATOR and not 10**30 % coefficient.denominator
    # One such as 1024 or 5120 came from halving a length.
    if is_decimal and coefficient.numerator != 1 and not coefficient.denominator % 125:
        numerator = coefficient
    elif coefficient.denominator != 1:
        below.insert(0, Number(Fraction(coefficient.denominator)))
    if numerator != 1 or not above:
        above.insert(0, Number(numerator))
    if not below:
        return _product_tree(above)
    return Call("/", (_product_tree(above), _product_tree(below)))


def _power_tree(factor: Expression, power: Fraction) -> Expression:
    return factor if power == 1 else Call("^", (factor, Number(power)))


def _product_tree(factors: list[Expression]) -> Expression:
    return reduce(lambda product, factor: Call("*", (product, factor)), factors)
