"""The centre line of a member, as formulas. A place on it is a distance from its start."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import partial

from grader.working.algebra.formulas import ONE, ZERO, Datum, Expr, difference, magnitude
from grader.working.model.geometry import ALONG_X, ALONG_Y, Action, Vector
from grader.working.model.loads import Spread
from solver import SpreadLoad, Structure
from solver.axes import SAME_PLACE


class Axis(ABC):
    """A straight or curved centre line.

    Attributes:
        start: The point of its first node.
        end: That of its second.
        length: Its length along the line.
    """

    start: Vector
    end: Vector
    length: Expr

    def is_at(self, first: Expr, second: Expr) -> bool:
        """Return whether two places are one."""
        return abs(first.value - second.value) <= SAME_PLACE * self.length.value

    def snap(self, at: Expr) -> Expr:
        """Return `ZERO` for the start, `length` for the end, and any other place as it is."""
        if self.is_at(at, ZERO):
            return ZERO
        return self.length if self.is_at(at, self.length) else at

    @abstractmethod
    def point(self, at: Expr) -> Vector:
        """Return the global coordinates of a place."""

    @abstractmethod
    def direction(self, at: Expr) -> Vector:
        """Return the unit tangent at a place."""

    @abstractmethod
    def place_at_x(self, x: Expr) -> Expr:
        """Return the one place that has this coordinate."""

    @abstractmethod
    def resultants(self, load: Spread, start: Expr, end: Expr) -> Iterator[Action]:
        """Yield the forces that stand for a spread load between two places within it."""


class Line(Axis):
    """A straight axis."""

    def __init__(self, start: Vector, end: Vector, length: Expr) -> None:
        self.start = start
        self.end = end
        self.length = length
        run, rise = end.measured_from(start)
        self.is_sloping = run is not ZERO and rise is not ZERO
        if self.is_sloping:
            self.tangent = Vector(run / length, rise / length)
        else:
            square = ALONG_Y if run is ZERO else ALONG_X
            self.tangent = square.times(1 if run.value + rise.value > 0 else -1)

    def point(self, at: Expr) -> Vector:
        if at is ZERO:
            return self.start
        if at is self.length:
            return self.end
        return self.start.plus(self.tangent.times(at))

    def direction(self, at: Expr) -> Vector:
        return self.tangent

    def place_at_x(self, x: Expr) -> Expr:
        return difference(x, self.start.x) / self.tangent.x

    def load_direction(self, load: Spread) -> Vector:
        """Return the direction in which a positive intensity acts."""
        return {"qx": ALONG_X, "qy": ALONG_Y, "qn": self.tangent.normal, "qt": self.tangent}[load.component]

    def loaded_share(self, load: Spread) -> Expr:
        """Return the length that the intensity is given for, per length of the member."""
        if load.component in ("qn", "qt"):
            return ONE
        projection = magnitude(self.tangent.y if load.component == "qx" else self.tangent.x)
        share = projection if load.projected else ONE
        if not self.is_sloping:
            return share
        return share * Datum(ONE, partial(_read_share, load.number, projection.value, share.value))

    def resultants(self, load: Spread, start: Expr, end: Expr) -> Iterator[Action]:
        width = difference(end, start)
        loaded_length = width * self.loaded_share(load)
        direction = self.load_direction(load)
        first = load.intensity(start)
        last = load.intensity(end)
        # A load that varies is two triangles.
        shapes = [(first, 1 / 2, (0, 1))] if first is last else [(first / 2, 1 / 3, _OFF), (last / 2, 2 / 3, _OFF)]
        for mean, centroid, wrong_shares in shapes:
            point = self.point(start + width * centroid)
            wrong_points = partial(self._points_along, start, width, wrong_shares)
            yield Action(mean * loaded_length, direction, point, load.name, wrong_points)

    def _points_along(self, start: Expr, width: Expr, shares: tuple[float, ...]) -> list[Vector]:
        return [self.point(start + width * share) for share in shares]


# Where students put the resultant of a triangular load, as shares of its length.
_OFF = (1 / 3, 1 / 2, 2 / 3)


def _read_share(number: int, projection: float, true_share: float, structure: Structure) -> float:
    """Return the factor on a load that is taken per plan where it is given per length, or the reverse."""
    load = structure.loads[number]
    assert isinstance(load, SpreadLoad)
    return (projection if load.projected else 1) / true_share
