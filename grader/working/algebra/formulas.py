"""Formulas as data. They are written with Python's operators, and each knows its true value.

Building one folds only zeros, ones and constants, because marking builds thousands and prints none.
`grader.working.algebra.printing` simplifies those that are shown.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

from grader.quantities.evaluation import FUNCTIONS
from solver import Structure

# A float, or an array with one value for each mistake that is tried.
Numeric: TypeAlias = Any
Operand: TypeAlias = "Expr | float"

# A sum that cancels to this share of its largest term is exactly zero, as in the solver.
_ROUND_OFF = 1e-11


class Mistake(NamedTuple):
    """A mistake's code, and the member or the load that it concerns.

    One with a `scope` is made in that one calculation. One without is made wherever it can be.
    """

    code: str
    where: str = ""
    scope: object = None


# A mistake, with the factor that it puts on a value or with the formula that it puts in its place.
Slip: TypeAlias = tuple[Mistake, Operand]


class Environment(Protocol):
    """The source of the values that may differ from the true ones."""

    def of_step(self, step: Any) -> Numeric: ...

    def of_datum(self, datum: "Datum") -> Numeric: ...

    def of_slippable(self, slippable: "Slippable") -> Numeric: ...

    def apply(self, name: str, arguments: Sequence[Numeric]) -> Numeric: ...


class Expr:
    """A formula in the givens and in earlier steps.

    Attributes:
        value: Its true value, in kN, m, degC and rad.
        is_fixed: Whether it holds no step, datum or slip, so that its value never changes.
        operands: The formulas that it is made of.
    """

    __slots__ = ("is_fixed", "operands", "value")

    value: float
    is_fixed: bool
    operands: tuple["Expr", ...]

    def evaluate(self, environment: Environment) -> Numeric:
        """Return the value in an environment, such as one with a student's own values."""
        return self.value

    def __add__(self, other: Operand) -> "Expr":
        return total((self, as_expr(other)))

    def __radd__(self, other: float) -> "Expr":
        return total((as_expr(other), self))

    def __sub__(self, other: Operand) -> "Expr":
        return total((self, -as_expr(other)))

    def __rsub__(self, other: float) -> "Expr":
        return total((as_expr(other), -self))

    def __neg__(self) -> "Expr":
        return _scale(-1, self)

    def __mul__(self, other: Operand) -> "Expr":
        if not isinstance(other, Expr):
            return _scale(other, self)
        if type(other) is Constant:
            return _scale(other.value, self)
        if type(self) is Constant:
            return _scale(self.value, other)
        return Product(self, other)

    def __rmul__(self, other: float) -> "Expr":
        return _scale(other, self)

    def __truediv__(self, other: Operand) -> "Expr":
        if not isinstance(other, Expr):
            return _scale(1 / other, self)
        if type(other) is Constant:
            return _scale(1 / other.value, self)
        if self is ZERO:
            return ZERO
        return Quotient(self, other)

    def __rtruediv__(self, other: float) -> "Expr":
        return as_expr(other) / self

    def __pow__(self, exponent: float) -> "Expr":
        if exponent == 1:
            return self
        if type(self) is Constant:
            return as_expr(self.value**exponent)
        return Power(self, exponent)


class Constant(Expr):
    """A number of a rule, such as the 8 of ql²/8. It is never one that the solver computed."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value
        self.is_fixed = True
        self.operands = ()


ZERO: Expr = Constant(0.0)
ONE: Expr = Constant(1.0)


class Given(Expr):
    """A parameter, a bare number of the file under a name of ours, or pi."""

    __slots__ = ("name",)

    def __init__(self, name: str, value: float) -> None:
        self.name = name
        self.value = value
        self.is_fixed = True
        self.operands = ()


PI = Given("pi", math.pi)


class Sum(Expr):
    __slots__ = ()

    def __init__(self, terms: tuple[Expr, ...]) -> None:
        value = 0.0
        largest = 0.0
        is_fixed = True
        for term in terms:
            value += term.value
            if abs(term.value) > largest:
                largest = abs(term.value)
            is_fixed = is_fixed and term.is_fixed
        self.value = value if abs(value) > _ROUND_OFF * largest else 0.0
        self.is_fixed = is_fixed
        self.operands = terms

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        result = self.operands[0].evaluate(environment)
        for term in self.operands[1:]:
            result = result + term.evaluate(environment)
        return result


class Scaled(Expr):
    """A formula times a constant."""

    __slots__ = ("factor",)

    def __init__(self, factor: float, operand: Expr) -> None:
        self.factor = factor
        self.value = factor * operand.value
        self.is_fixed = operand.is_fixed
        self.operands = (operand,)

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        return self.factor * self.operands[0].evaluate(environment)


class Product(Expr):
    __slots__ = ()

    def __init__(self, first: Expr, second: Expr) -> None:
        self.value = first.value * second.value
        self.is_fixed = first.is_fixed and second.is_fixed
        self.operands = (first, second)

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        return self.operands[0].evaluate(environment) * self.operands[1].evaluate(environment)


class Quotient(Expr):
    __slots__ = ()

    def __init__(self, numerator: Expr, denominator: Expr) -> None:
        self.value = numerator.value / denominator.value
        self.is_fixed = numerator.is_fixed and denominator.is_fixed
        self.operands = (numerator, denominator)

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        return self.operands[0].evaluate(environment) / self.operands[1].evaluate(environment)


class Power(Expr):
    """A formula to a constant power."""

    __slots__ = ("exponent",)

    def __init__(self, base: Expr, exponent: float) -> None:
        self.exponent = exponent
        self.value = math.pow(base.value, exponent)
        self.is_fixed = base.is_fixed
        self.operands = (base,)

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        return environment.apply("^", (self.operands[0].evaluate(environment), self.exponent))


SCALAR_FUNCTIONS: dict[str, Callable[..., float]] = FUNCTIONS | {"^": math.pow}


class Function(Expr):
    """One of the functions of problem files, such as sqrt, or "^" with a formula as its exponent."""

    __slots__ = ("name",)

    def __init__(self, name: str, *arguments: Expr) -> None:
        self.name = name
        self.value = SCALAR_FUNCTIONS[name](*(argument.value for argument in arguments))
        self.is_fixed = all(argument.is_fixed for argument in arguments)
        self.operands = arguments

    def evaluate(self, environment: Environment) -> Numeric:
        if self.is_fixed:
            return self.value
        return environment.apply(self.name, [argument.evaluate(environment) for argument in self.operands])


class Computed(Expr):
    """A value that a Python function picks from others. It cannot be printed, so it serves only as another route."""

    __slots__ = ("_function",)

    def __init__(self, function: Callable[[list[float]], float], operands: Iterable[Expr]) -> None:
        self._function = function
        self.operands = tuple(operands)
        self.value = function([operand.value for operand in self.operands])
        self.is_fixed = False

    def evaluate(self, environment: Environment) -> Numeric:
        return self._function([operand.evaluate(environment) for operand in self.operands])


class Datum(Expr):
    """A size of the problem that a student may misread, such as a load or a stiffness. It prints as its formula.

    `read` takes that size from any structure with the same members and loads, and so from a misread one.
    """

    __slots__ = ("read",)

    def __init__(self, formula: Expr, read: Callable[[Structure], float]) -> None:
        self.read = read
        self.value = formula.value
        self.is_fixed = False
        self.operands = (formula,)

    def evaluate(self, environment: Environment) -> Numeric:
        return environment.of_datum(self)


class Slippable(Expr):
    """A formula with the slips that are usual in it. It prints as the formula, and only a diagnosis calls `slips`."""

    __slots__ = ("slips",)

    def __init__(self, formula: Expr, slips: Callable[[], Iterable[Slip]]) -> None:
        self.slips = slips
        self.value = formula.value
        self.is_fixed = False
        self.operands = (formula,)

    def evaluate(self, environment: Environment) -> Numeric:
        return environment.of_slippable(self)


def as_expr(operand: Operand) -> Expr:
    """Return a number as a constant, and a formula as it is."""
    if isinstance(operand, Expr):
        return operand
    if operand == 0:
        return ZERO
    return ONE if operand == 1 else Constant(float(operand))


def total(terms: Iterable[Expr]) -> Expr:
    """Return the sum of the terms that are not `ZERO`."""
    kept = tuple([term for term in terms if term is not ZERO])
    if len(kept) > 1:
        if type(kept[0]) is Constant and all(type(term) is Constant for term in kept):
            return as_expr(sum(map(operator.attrgetter("value"), kept)))
        return Sum(kept)
    return kept[0] if kept else ZERO


def difference(first: Expr, second: Expr) -> Expr:
    """Return `first - second` for lengths and coordinates, or `ZERO` if they are equal."""
    if first is second:
        return ZERO
    result = first - second
    return result if result.value else ZERO


def magnitude(formula: Expr) -> Expr:
    """Return a length with its sign made positive."""
    return -formula if formula.value < 0 else formula


def sqrt(formula: Expr) -> Expr:
    return Function("sqrt", formula)


def slippable(formula: Expr, slips: Callable[[], Iterable[Slip]]) -> Expr:
    """Return the formula with its usual slips, or `ZERO` if it is that."""
    return ZERO if formula is ZERO else Slippable(formula, slips)


def _scale(factor: float, formula: Expr) -> Expr:
    if factor == 1:
        return formula
    if factor == 0 or formula is ZERO:
        return ZERO
    if type(formula) is Constant:
        return as_expr(factor * formula.value)
    if type(formula) is Scaled:
        return _scale(factor * formula.factor, formula.operands[0])
    return Scaled(factor, formula)
