"""Bending under axial force. A force N on an axis of slope ψ acts as a spread couple m = -N·ψ.

The couple is unknown, and is carried by its values at the Gauss points. With W their weights and G the flexibility of
the structure against such couples, the slopes are W·ψ = W·ψ₁ + G·m, where ψ₁ are those of first order.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
from numpy.polynomial import Legendre

from solver.arithmetic.round_off import ROUND_OFF, Array
from solver.errors import BuckledError, LimitError, SolverError, sentence
from solver.loads import MemberLoad
from solver.members.rod import Fields, Rod, Tier
from solver.members.sampled import ORDER, Sampled, SampledGrid
from solver.model import Triple

# 24 points follow this many radians of a sine wave to 13 figures.
# Under tension it is halved, because the moments are then small differences.
_LONGEST_WAVE = 10
_MOST_STRETCHES = 120
_MESH_ORDER = 8
# So close to buckling, the answers are a million times those of first order.
_LEAST_CRITICAL_FACTOR = 1 + 1e-6


def point_values(field: object) -> Array:
    """Return the values of a sampled field at all its Gauss points, in one row."""
    assert isinstance(field, Sampled)
    return field.values


def axial_force(start: Triple, loads: Sequence[MemberLoad], rod: Rod) -> Array:
    """Return N at the rod's Gauss points, from the forces at its start and its loads."""
    return point_values(rod.fields(start, rod.loading(loads)).axial)


class BeamColumn:
    """A rod with its axial force, on stretches short enough for the waves that `factor` times that force causes.

    With `pieces` above 1 it is a fine mesh of a low order in place of that.
    """

    def __init__(self, rod: Rod, axial: Callable[[Rod], Array], factor: float, pieces: int = 1) -> None:
        wave_numbers = np.sqrt(np.abs(factor * axial(rod)) * point_values(rod.bending)).reshape(-1, ORDER).max(axis=1)
        in_tension = axial(rod).reshape(-1, ORDER).min(axis=1) >= 0
        edges = [0.0]
        for (start, end), wave_number, is_tense in zip(pairwise(rod.grid.edges), wave_numbers, in_tension, strict=True):
            for edge in _subdivide(start, end, start, end, wave_number, in_tension=is_tense):
                edges += np.linspace(edges[-1], edge, pieces + 1)[1:].tolist()
                if len(edges) > _MOST_STRETCHES * pieces:
                    raise _too_large()
        order = ORDER if pieces == 1 else _MESH_ORDER
        self.rod = Rod(rod.name, rod.member, rod.axis, rod.places, (edges, order))
        self.stretches = (len(edges) - 1) // pieces
        assert isinstance(self.rod.grid, SampledGrid)
        self.grid = self.rod.grid
        self.weights = self.grid.weights.ravel()
        self.axial = axial(self.rod)

    def couple_work(self, strains: Fields) -> Array:
        """Return the work on the strains of a unit couple at each point, with the start of the member free."""
        on_curvature = -(self.weights * point_values(strains.moment)) @ self.grid.running
        work: Array = on_curvature - self.weights * point_values(strains.shear)
        return work

    def start_work(self, tier: Tier = Tier.ELASTIC) -> Array:
        """Return a row for each of the three forces at the start: the work of the couples on its strains."""
        return np.array([self.couple_work(self.rod.strains(unit, tier)) for unit in self.rod.unit_fields])

    def shear_limit(self) -> float:
        """Return the factor at which the largest compression reaches GA/η. No set of points finds a buckle so short."""
        member = self.rod.member
        if member.GA is None:
            return np.inf
        compression = 0.0
        for coefficients in -self.axial.reshape(-1, self.grid.order) @ self.grid.rule.series.T:
            series = Legendre(coefficients).trim(1e-13 * np.abs(coefficients).max())
            ends_and_peaks = np.clip([-1, 1, *series.deriv().roots().real], -1, 1)
            compression = max(compression, series(ends_and_peaks).max())
        if compression > ROUND_OFF * np.abs(self.axial).max():
            return member.GA / member.eta / compression
        return np.inf

    def own_flexibility(self) -> Array:
        """Return the work of the couples on each other's strains."""
        member = self.rod.member
        running = self.grid.running
        shearing = np.diag(self.weights * (member.eta / member.GA if member.GA else 0))
        matrix: Array = (running.T * self.weights * point_values(self.rod.bending)) @ running + shearing
        return matrix


def _subdivide(
    start: float, end: float, first: float, last: float, wave_number: float, *, in_tension: bool
) -> Iterator[float]:
    """Halve a piece of the stretch from `first` to `last` until it is short enough, and yield the end of each part.

    Under tension the waves die out within a short way of `first` and `last`, so parts far from both may be long.
    """
    longest_wave = _LONGEST_WAVE / 2 if in_tension else _LONGEST_WAVE
    is_short = wave_number * (end - start) <= longest_wave
    is_far_from_edges = min(start - first, last - end) > 0.99 * (end - start)
    if is_short or (in_tension and is_far_from_edges):
        yield end
        return
    middle = (start + end) / 2
    yield from _subdivide(start, middle, first, last, wave_number, in_tension=in_tension)
    yield from _subdivide(middle, end, first, last, wave_number, in_tension=in_tension)


def _too_large() -> LimitError:
    return LimitError(sentence("The structure is too large or too slender for a second-order analysis."))


class Couples:
    """The Gauss points of all beam-columns of a structure in one row. `part` has each member's slice of that row."""

    def __init__(self, columns: Mapping[str, BeamColumn]) -> None:
        self.columns = columns
        ends = np.cumsum([0, *(len(column.weights) for column in columns.values())]).tolist()
        self.part = {name: slice(*pair) for name, pair in zip(columns, pairwise(ends), strict=True)}
        self.count: int = ends[-1]
        if sum(column.stretches for column in columns.values()) > _MOST_STRETCHES:
            raise _too_large()
        self.weights = np.concatenate([[], *(column.weights for column in columns.values())])
        self.axial = np.concatenate([[], *(column.axial for column in columns.values())])

    def caused_by(self, flexibility: Array, weighted_slopes: Array) -> Array:
        """Return the couples m for each column of W·ψ₁."""
        matrix = np.eye(self.count) + flexibility * self.axial / self.weights[:, None]
        couples: Array = -self.axial[:, None] * np.linalg.solve(matrix, weighted_slopes / self.weights[:, None])
        return couples

    def critical(self, flexibility: Array) -> tuple[float, Array]:
        """Return the least factor on N at which couples sustain themselves, and those couples.

        The factor is infinite if there is none.
        """
        if not (self.axial < 0).any():
            return np.inf, np.zeros(self.count)
        scale = np.sqrt(np.abs(self.axial) / self.weights)
        eigenvalues, eigenvectors = np.linalg.eigh(flexibility * scale * scale[:, None])
        nonzero = eigenvalues > 1e-14 * max(eigenvalues[-1], 0)
        if not nonzero.any():
            return np.inf, np.zeros(self.count)
        root = eigenvectors[:, nonzero] * np.sqrt(eigenvalues[nonzero])
        signed = -np.sign(self.axial)[:, None] * root
        inverse_factors, modes = np.linalg.eigh(root.T @ signed)
        if inverse_factors[-1] <= 1e-12 * eigenvalues[-1]:
            return np.inf, np.zeros(self.count)
        limits = (column.shear_limit() for column in self.columns.values())
        return float(min(1 / inverse_factors[-1], *limits)), scale * (signed @ modes[:, -1])


def require_below_critical(factor: float) -> None:
    """Raise a `BuckledError` unless the critical factor is clearly above 1."""
    if factor < _LEAST_CRITICAL_FACTOR:
        raise BuckledError(
            sentence(
                "The structure buckles at {factor} times its axial forces. Lower them, or make it stiffer.",
                factor=f"{factor:.4g}",
            )
        )


def never_buckles() -> SolverError:
    """Return the error for a structure that has no critical factor."""
    return SolverError(
        sentence("No factor on the axial forces makes the structure buckle: nothing is compressed that can give way.")
    )
