"""Numerical integrals, for the few that have no closed form."""

from collections.abc import Callable

import numpy as np

from grader.working.algebra.formulas import Numeric

_ROOTS, _ROOT_WEIGHTS = np.polynomial.legendre.leggauss(20)
# Gauss's rule from 0 to 1.
NODES = (_ROOTS + 1) / 2
WEIGHTS = _ROOT_WEIGHTS / 2

_TOLERANCE = 1e-11
_MOST_HALVINGS = 200


def integrate(function: Callable[[Numeric], Numeric], first: float, last: float) -> float:
    """Return the integral of a function of arrays. The range is halved where that changes the result."""

    def gauss(start: float, end: float) -> float:
        return float(function(start + (end - start) * NODES) @ WEIGHTS) * (end - start)

    samples = function(first + (last - first) * NODES)
    allowed = _TOLERANCE * float(np.abs(samples) @ WEIGHTS) * (last - first)
    waiting = [(first, last, float(samples @ WEIGHTS) * (last - first))]
    result = 0.0
    for _halving in range(_MOST_HALVINGS):
        if not waiting:
            break
        start, end, rough = waiting.pop(0)
        middle = (start + end) / 2
        left = gauss(start, middle)
        right = gauss(middle, end)
        if abs(left + right - rough) <= allowed:
            result += left + right
        else:
            waiting += [(start, middle, left), (middle, end, right)]
    result += sum(rough for _start, _end, rough in waiting)
    return result if abs(result) > allowed else 0.0
