"""Fields in closed form: on each stretch, a sum of terms sᵖ·cos(nθ) and sᵖ·sin(nθ), where θ = curvature·s.

Sums, products and integrals stay in this family, and it holds every section force of a straight or circular member.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, Self, TypeAlias

from solver.arithmetic import scalars
from solver.members.fields import Field, Grid


class _Shape(NamedTuple):
    """The function sᵖ·cos(nθ) or sᵖ·sin(nθ), where p is `power` and n is `multiple`."""

    power: int = 0
    multiple: int = 0
    is_sine: bool = False


# The coefficient of each shape.
_Terms: TypeAlias = dict[_Shape, float]


def _collect_terms(terms: Iterable[tuple[_Shape, float]]) -> _Terms:
    """Add up like terms, and leave out those that cancel."""
    total: _Terms = {}
    for shape, size in terms:
        total[shape] = total[shape] + size if shape in total else size
    return {shape: size for shape, size in total.items() if size}


def _product(first: _Terms, second: _Terms) -> Iterator[tuple[_Shape, float]]:
    """Yield the terms of a product, by the product-to-sum identities."""
    for (p, m, m_sine), a in first.items():
        for (q, n, n_sine), b in second.items():
            is_sine = m_sine != n_sine
            if not m or not n:
                yield _Shape(p + q, m + n, is_sine), a * b
                continue
            half = a * b / 2
            yield _Shape(p + q, m + n, is_sine), -half if m_sine and n_sine else half
            if not is_sine:
                yield _Shape(p + q, abs(m - n)), half
            elif m != n:
                yield _Shape(p + q, abs(m - n), is_sine), half if (m > n) == m_sine else -half


class WaveGrid(Grid):
    """The stretches of a member whose places are exact values.

    Places that are equal in value but not in formula keep a stretch of no width between them.
    """

    def __init__(self, edges: Sequence[float], curvature: float) -> None:
        self.edges = edges
        self.curvature = curvature
        self._one = edges[-1] ** 0  # An exact 1, which makes plain numbers exact.
        self._shapes: dict[tuple[int, _Shape], float] = {}

    def everywhere(self, terms: _Terms) -> "Wave":
        """Return the field that has these terms on every stretch."""
        return Wave(self, [terms] * (len(self.edges) - 1))

    def constant(self, value: float) -> "Wave":
        return self.everywhere({_Shape(): self._one * value} if value else {})

    def window(self, start: float, end: float) -> "Wave":
        first = self._edge_index(start)
        last = self._edge_index(end)
        stretches: list[_Terms] = []
        for index in range(len(self.edges) - 1):
            if first <= index < last:
                stretches.append({_Shape(): self._one})
            elif last <= index < first:
                # Two places of one value may come in either order, and the stretch between them then counts backwards.
                stretches.append({_Shape(): self._one * -1})
            else:
                stretches.append({})
        return Wave(self, stretches)

    def _edge_index(self, at: float) -> int:
        """Return the index of the edge that has the same formula as a place."""
        return next(index for index, edge in enumerate(self.edges) if not edge - at)

    def turn(self) -> tuple["Wave", "Wave"]:
        if not self.curvature:
            return self.constant(1), self.constant(0)
        return self.everywhere({_Shape(0, 1): self._one}), self.everywhere({_Shape(0, 1, is_sine=True): self._one})

    def shape_at(self, shape: _Shape, s: float) -> float:
        function = scalars.sin if shape.is_sine else scalars.cos
        wave = function(shape.multiple * self.curvature * s)
        return s**shape.power * wave if shape.multiple else s**shape.power

    def at_edge(self, terms: _Terms, index: int) -> float:
        """Return the sum of the terms at an edge."""
        for shape in terms:
            if (index, shape) not in self._shapes:
                self._shapes[index, shape] = self.shape_at(shape, self._one * self.edges[index])
        return sum(size * self._shapes[index, shape] for shape, size in terms.items())

    def antiderivative(self, shape: _Shape, size: float) -> Iterator[tuple[_Shape, float]]:
        """Yield the terms of an antiderivative of one term, integrating by parts."""
        power, multiple, is_sine = shape
        if not multiple:
            yield _Shape(power + 1), size / (power + 1)
            return
        size /= multiple * self.curvature * (-1 if is_sine else 1)
        yield _Shape(power, multiple, not is_sine), size
        if power:
            yield from self.antiderivative(_Shape(power - 1, multiple, not is_sine), -power * size)


class Wave(Field):
    """A field given by its terms on each stretch."""

    def __init__(self, grid: WaveGrid, stretches: list[_Terms]) -> None:
        self.grid = grid
        self.stretches = stretches

    def __bool__(self) -> bool:
        return any(self.stretches)

    def __add__(self, other: Self) -> Self:
        pairs = zip(self.stretches, other.stretches, strict=True)
        return type(self)(self.grid, [_collect_terms([*first.items(), *second.items()]) for first, second in pairs])

    def __mul__(self, other: Self | float) -> Self:
        factors = other.stretches if isinstance(other, Wave) else self.grid.constant(other).stretches
        pairs = zip(self.stretches, factors, strict=True)
        return type(self)(self.grid, [_collect_terms(_product(first, second)) for first, second in pairs])

    def _antiderivatives(self) -> Iterator[tuple[_Terms, float, float]]:
        """Yield an antiderivative on each stretch, with its values at the two edges."""
        grid = self.grid
        for terms, (start, end) in zip(self.stretches, pairwise(range(len(grid.edges))), strict=True):
            parts: list[tuple[_Shape, float]] = []
            for shape, size in terms.items():
                parts += grid.antiderivative(shape, size)
            antiderivative = _collect_terms(parts)
            yield antiderivative, grid.at_edge(antiderivative, start), grid.at_edge(antiderivative, end)

    def integral(self) -> Self:
        stretches: list[_Terms] = []
        so_far: float = 0
        for terms, first, last in self._antiderivatives():
            stretches.append(_collect_terms([*terms.items(), (_Shape(), so_far - first)]))
            so_far += last - first
        return type(self)(self.grid, stretches)

    def total(self) -> float:
        return sum(last - first for _terms, first, last in self._antiderivatives())

    def at(self, s: float, *, before: bool = False) -> float:
        grid = self.grid
        terms = self.stretches[grid.stretch_at(s, before=before)]
        for index, edge in enumerate(grid.edges):
            if edge == s and not edge - s:
                return grid.at_edge(terms, index)
        return sum(size * grid.shape_at(shape, s) for shape, size in terms.items())
