"""Elementary functions of a float or of an exact value."""

import math
from fractions import Fraction
from typing import Any

from numpy.typing import NDArray


class Symbolic(float):
    """A float that also knows its formula, so that mechanics written for floats gives closed forms.

    It compares by value, which keeps places in their order, and it is false only if its formula is zero.
    `solver.exact` implements it; the rest of the solver knows only this class, and so never imports python-flint.
    """

    __slots__ = ()

    def apply(self, function: str, *others: float) -> float:
        """Apply a function of the expression grammar, or "atan2", with this value as its first argument."""
        raise NotImplementedError

    def constant(self, value: float | Fraction) -> "Symbolic":
        """Return a number as an exact value in the same symbols."""
        raise NotImplementedError

    def eliminate(self, matrix: NDArray[Any], right_sides: NDArray[Any]) -> NDArray[Any]:
        """Solve a regular system of exact values and plain numbers for each column of `right_sides`."""
        raise NotImplementedError


def sqrt(value: float) -> float:
    return value.apply("sqrt") if isinstance(value, Symbolic) else math.sqrt(value)


def sin(angle: float) -> float:
    return angle.apply("sin") if isinstance(angle, Symbolic) else math.sin(angle)


def cos(angle: float) -> float:
    return angle.apply("cos") if isinstance(angle, Symbolic) else math.cos(angle)


def atan2(y: float, x: float) -> float:
    if isinstance(x, Symbolic):
        y = x.constant(y)
    return y.apply("atan2", x) if isinstance(y, Symbolic) else math.atan2(y, x)


def hypot(x: float, y: float) -> float:
    if isinstance(x, Symbolic) or isinstance(y, Symbolic):
        return sqrt(x * x + y * y)
    return math.hypot(x, y)


def pi(like: float) -> float:
    """Return π, as an exact value if `like` is one."""
    return like.apply("pi") if isinstance(like, Symbolic) else math.pi
