"""Sums whose terms cancel are exactly zero.

Each sum is judged against its own terms, never against the largest value in the structure, so a small value survives
beside a large one and round-off does not reach a later step that could magnify it. Exact values need none of this.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solver.arithmetic.scalars import Symbolic

# Of floats, or of objects where the values are exact.
Array: TypeAlias = NDArray[Any]

# A sum below this share of the sizes of its terms is round-off.
ROUND_OFF = 1e-11


def net(*terms: float) -> float:
    """Return the sum of the terms, or exactly zero if they cancel.

    >>> net(0.1, 0.2, -0.3)
    0.0
    """
    total = sum(terms)
    # The first test only spares plain floats the slower second one.
    if total.__class__ is not float and isinstance(total, Symbolic):
        return total
    return total if abs(total) > ROUND_OFF * sum(map(abs, terms)) else 0.0


def drop_round_off(values: Array, sizes: Array | float) -> Array:
    """Return the values with zeros for round-off. `sizes` is what they would be if nothing had cancelled."""
    return np.where(np.abs(values) > ROUND_OFF * sizes, values, 0.0)


def net_sum(first: Array, second: Array) -> Array:
    """Return the sum of two arrays, with exact zeros where they cancel."""
    total: Array = first + second
    if total.dtype == object:
        return total
    return drop_round_off(total, np.abs(first) + np.abs(second))


def net_product(first: Array, second: Array) -> Array:
    """Return the matrix product, with exact zeros where its terms cancel."""
    total: Array = first @ second
    if object in (first.dtype, second.dtype):
        return total
    return drop_round_off(total, np.abs(first) @ np.abs(second))
