"""Fields in floating point: their values at the Gauss points of each stretch.

Stretches are halved until the polynomial through those points follows the axis and EI to the last digits, so the
integrals are as good as closed forms.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple, Self, final

import numpy as np
from numpy.polynomial import legendre

from solver.arithmetic.round_off import ROUND_OFF, Array, drop_round_off
from solver.axes import Axis
from solver.errors import LimitError, sentence
from solver.members.fields import Field, Grid

# The number of Gauss points on a stretch.
ORDER = 24
_MOST_STRETCHES = 1000
# A kink or a step takes up to 45.
_MOST_ADDED = 250
# How closely the polynomials must follow a function, as a share of its size.
_ACCURACY = 1e-13


class _Rule(NamedTuple):
    """Gauss's rule on a stretch from 0 to 1.

    `series` turns values into Legendre coefficients, and `running` into the integrals up to each point.
    """

    points: Array
    weights: Array
    series: Array
    running: Array


@cache
def _rule(order: int) -> _Rule:
    points, weights = legendre.leggauss(order)
    series = np.linalg.inv(legendre.legvander(points, order - 1))
    running = legendre.legvander(points, order) @ legendre.legint(series, lbnd=-1) / 2
    return _Rule((points + 1) / 2, weights / 2, series, running)


@lru_cache(maxsize=256)
def _interpolation(order: int, share: float) -> Array:
    """Return the weights that give the value at a share of the stretch."""
    x = 2 * share - 1
    # The Legendre polynomials at x, by Bonnet's recursion.
    values = [1.0, x]
    for degree in range(1, order - 1):
        values.append(((2 * degree + 1) * x * values[-1] - degree * values[-2]) / (degree + 1))
    weights: Array = values @ _rule(order).series
    return weights


def refine_edges(edges: Sequence[float], functions: Iterable[Callable[[Array], Array]]) -> list[float]:
    """Return the edges, with as many more as it takes for polynomials to follow the functions."""
    rule = _rule(ORDER)
    length = edges[-1]
    shares = np.concatenate([rule.points, [0, 1]])
    ends = np.array([_interpolation(ORDER, 0), _interpolation(ORDER, 1)])
    most = min(_MOST_STRETCHES, len(edges) + _MOST_ADDED)
    for function in functions:
        waiting = list(pairwise(edges))[::-1]
        edges = [edges[0]]
        while waiting:
            start, end = waiting.pop()
            values = function(start + (end - start) * shares)
            # The last three coefficients of the polynomial, and how far it misses the function at the two ends.
            errors = [*rule.series[-3:] @ values[:-2], *(ends @ values[:-2] - values[-2:])]
            # At a kink or a step the error never dies out, but the stretch that holds it stops mattering.
            if max(map(abs, errors)) * (end - start) / length <= _ACCURACY * np.abs(values).max():
                edges.append(end)
            else:
                middle = (start + end) / 2
                waiting += (middle, end), (start, middle)
            if len(edges) + len(waiting) > most:
                raise LimitError(sentence("EI varies too wildly along a member. Split it into smooth pieces."))
    return list(edges)


class SampledGrid(Grid):
    """The stretches of a member, with a row of Gauss `points` and of their `weights` for each."""

    def __init__(self, axis: Axis, edges: Sequence[float], order: int = ORDER) -> None:
        self.edges = edges
        self.order = order
        self._axis = axis
        self.rule = _rule(order)
        starts = np.array(edges, dtype=float)[:, None]
        self.widths = starts[1:] - starts[:-1]
        self.points: Array = starts[:-1] + self.widths * self.rule.points
        self.weights: Array = self.widths * self.rule.weights
        self.zero = Sampled(self, np.zeros((2, *self.points.shape)), is_empty=True)
        self._one = np.ones((2, *self.points.shape))

    def field(self, values: Array) -> "Sampled":
        """Return the field that has these values at the points."""
        return Sampled(self, np.array([values, np.abs(values)]))

    def constant(self, value: float) -> "Sampled":
        return Sampled(self, self._one) * value

    def window(self, start: float, end: float) -> "Sampled":
        return self.field(((start < self.points) & (self.points < end)).astype(float))

    def turn(self) -> tuple["Sampled", "Sampled"]:
        angle = self._axis.turn(self.points)
        cos = self.field(np.cos(angle))
        sin = self.field(np.sin(angle)) if angle.any() else self.zero
        return cos, sin

    @cached_property
    def running(self) -> Array:
        """The matrix that turns the values at all points into the integral up to each."""
        count = len(self.widths)
        earlier = np.kron(np.tri(count, k=-1), np.ones((self.order, self.order))) * self.weights.ravel()
        matrix: Array = earlier + np.kron(np.diag(self.widths[:, 0]), self.rule.running)
        return matrix

    def integral_to(self, edge: float) -> Array:
        """Return the row that turns the values at all points into the integral up to an edge."""
        return np.where(self.points < edge, self.weights, 0).ravel()


@final
class Sampled(Field):
    """A field given by its values at the Gauss points.

    `layers` has the values, and below them what their sizes would be if nothing had cancelled.
    """

    __slots__ = ("_cache", "grid", "is_empty", "layers")

    def __init__(self, grid: SampledGrid, layers: Array, *, is_empty: bool = False) -> None:
        self.grid = grid
        self.layers = layers
        self.is_empty = is_empty
        self._cache: dict[tuple[float, bool], float] = {}

    @property
    def values(self) -> Array:
        """The values at all points, in one row."""
        return drop_round_off(self.layers[0], self.layers[1].max(axis=1, keepdims=True)).ravel()

    def __bool__(self) -> bool:
        return not self.is_empty

    def __add__(self, other: Self) -> Self:
        if self.is_empty:
            return other
        if other.is_empty:
            return self
        return type(self)(self.grid, self.layers + other.layers)

    def __mul__(self, other: Self | float) -> Self:
        if self.is_empty or not other:
            return self.grid.zero
        if isinstance(other, Sampled):
            return type(self)(self.grid, self.layers * other.layers)
        layers = self.layers * abs(other)
        if other < 0:
            layers[0] *= -1
        return type(self)(self.grid, layers)

    def integral(self) -> Self:
        if self.is_empty:
            return self
        grid = self.grid
        layers = self.layers @ grid.rule.running.T * grid.widths
        if len(grid.widths) > 1:
            # Each stretch starts from the totals of those before it.
            layers[:, 1:] += (self.layers * grid.weights).sum(axis=2, keepdims=True).cumsum(axis=1)[:, :-1]
        np.abs(layers[1], out=layers[1])
        return type(self)(grid, layers)

    def total(self) -> float:
        if self.is_empty:
            return 0.0
        value, size = (self.layers.reshape(2, -1) @ self.grid.weights.ravel()).tolist()
        return value if abs(value) > ROUND_OFF * size else 0.0

    def at(self, s: float, *, before: bool = False) -> float:
        if self.is_empty:
            return 0.0
        if (s, before) not in self._cache:
            self._cache[s, before] = self._interpolate(s, before=before)
        return self._cache[s, before]

    def _interpolate(self, s: float, *, before: bool) -> float:
        grid = self.grid
        index = grid.stretch_at(s, before=before)
        start, end = grid.edges[index : index + 2]
        value = float(_interpolation(grid.order, (s - start) / (end - start)) @ self.layers[0, index])
        return value if abs(value) > ROUND_OFF * self.layers[1, index].max() else 0.0
