"""The value of an expression."""

import math
import operator
from collections.abc import Callable, Mapping

from grader.quantities.expressions import Expression, Name, Number
from solver.arithmetic.scalars import Symbolic

CONSTANTS = {"pi": math.pi, "deg": math.pi / 180}

# What is left of a sum whose terms cancel, or of cos(90*deg), is round-off. It must not become a reference answer.
_ROUND_OFF = 1e-12


def _add(first: float, second: float) -> float:
    total = first + second
    return 0.0 if abs(total) < _ROUND_OFF * abs(first) else total


def _without_round_off(function: Callable[[float], float]) -> Callable[[float], float]:
    """Return a sine or a cosine that gives exactly zero at its zeros."""

    def cleaned(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < _ROUND_OFF * min(abs(angle), 1) else value

    return cleaned


_sin = _without_round_off(math.sin)
_cos = _without_round_off(math.cos)

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "atan": math.atan,
    "ln": math.log,
    "exp": math.exp,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "abs": abs,
    "min": min,
    "max": max,
}
_OPERATIONS: dict[str, Callable[..., float]] = FUNCTIONS | {
    "+": _add,
    "-": lambda first, second: _add(first, -second),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
}
# Exact values have no round-off to remove.
_EXACT_OPERATIONS: dict[str, Callable[..., float]] = _OPERATIONS | {"+": operator.add, "-": operator.sub}


def evaluate(tree: Expression, values: Mapping[str, float]) -> float:
    """Return the value of an expression.

    The result is exact if `values` are. They then include exact values for the constants.

    Raises:
        ArithmeticError, ValueError: There is no finite, real value.
    """
    pi = values.get("pi")
    if isinstance(pi, Symbolic):
        return _evaluate_exactly(tree, values, pi)
    if isinstance(tree, Number):
        return float(tree.value)
    if isinstance(tree, Name):
        return values[tree.name] if tree.name in values else CONSTANTS[tree.name]
    result = _OPERATIONS[tree.function](*[evaluate(argument, values) for argument in tree.arguments])
    if not math.isfinite(result):
        raise OverflowError
    return result + 0.0  # no negative zero


def _evaluate_exactly(tree: Expression, values: Mapping[str, float], like: Symbolic) -> float:
    """Return the exact value of an expression. `like` is any exact value; it turns numbers into values of its type."""
    if isinstance(tree, Number):
        return like.constant(tree.value)
    if isinstance(tree, Name):
        return like.constant(values[tree.name])
    first, *others = (_evaluate_exactly(argument, values, like) for argument in tree.arguments)
    if tree.function in ("+", "-", "*", "/", "neg", "abs", "min", "max"):
        return _EXACT_OPERATIONS[tree.function](first, *others)
    return like.constant(first).apply(tree.function, *others)
