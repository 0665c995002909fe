"""What circular and parabolic axes share: their pieces, and the spread loads on them."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Literal

from grader.working.algebra.formulas import ZERO, Expr, difference, magnitude
from grader.working.model.axes import Axis
from grader.working.model.curves.pieces import Piece, Store
from grader.working.model.curves.series import Series
from grader.working.model.geometry import ALONG_X, ALONG_Y, Action, Vector
from grader.working.model.loads import Spread


class Curve(Axis):
    """A curved axis."""

    def __init__(self, store: Store, member: str, start: Vector, end: Vector) -> None:
        self.store = store
        self.member = member
        self.start = start
        self.end = end

    @abstractmethod
    def new_piece(self, start: Expr, end: Expr) -> Piece:
        """Return the piece between two places, with its variable measured from the first."""

    @abstractmethod
    def extremes(self, coordinate: Literal["x", "y"]) -> list[Expr]:
        """Return the places at which a coordinate turns back. They may lie beyond the ends."""

    def key(self, at: Expr) -> float:
        """Return what is equal for two ways of writing one place."""
        return round(at.value / self.length.value, 9)

    def pieces(self, start: Expr, end: Expr, loads: list[Spread]) -> list[Piece]:
        """Return the pieces between two places. A load per projection parts them where its projection turns back."""
        turns = {}
        for load in filter(is_projected, loads):
            for at in self.extremes("x" if load.component == "qy" else "y"):
                if self.key(start) < self.key(at) < self.key(end):
                    turns[self.key(at)] = at
        places = [start, *(turns[key] for key in sorted(turns)), end]
        return [
            self.store.once((self, "piece", self.key(first), self.key(last)), partial(self.new_piece, first, last))
            for first, last in pairwise(places)
        ]

    def resultants(self, load: Spread, start: Expr, end: Expr) -> Iterator[Action]:
        key = (self, "resultants", id(load), self.key(start), self.key(end))
        yield from self.store.once(key, lambda: (load, list(self._resultants(load, start, end))))[1]

    def _resultants(self, load: Spread, start: Expr, end: Expr) -> Iterator[Action]:
        for piece in self.pieces(start, end, [load]):
            if load.first is load.last and (is_projected(load) or load.component == "qn"):
                yield from self._on_chord(load, piece)
            else:
                yield from _by_integration(load, piece)

    def _on_chord(self, load: Spread, piece: Piece) -> Iterator[Action]:
        """Yield the resultants of an even pressure or load per projection, which are those of it on the chord."""
        first = self.point(piece.start)
        last = self.point(piece.end)
        run, rise = last.measured_from(first)
        middle = first.plus(last).times(1 / 2)
        widths = {
            "qx": [(magnitude(rise), ALONG_X)],
            "qy": [(magnitude(run), ALONG_Y)],
            "qn": [(-rise, ALONG_X), (run, ALONG_Y)],
        }
        for width, direction in widths[load.component]:
            if width is not ZERO:
                yield Action(load.first * width, direction, middle, load.name, lambda: [first, last])


def is_projected(load: Spread) -> bool:
    return load.projected and load.component in ("qx", "qy")


def load_parts(load: Spread, piece: Piece) -> Iterator[tuple[Expr, Vector, Series]]:
    """Yield a spread load on a piece, per unit of its variable, as a sum of size × direction × shape.

    No load changes a direction or a shape.
    """
    chart = piece.chart
    velocity = chart.tangent.times(chart.speed)
    if load.component == "qt":
        shapes = [(piece.heading, velocity.along), (piece.heading.normal, velocity.across)]
    elif load.component == "qn":
        shapes = [(piece.heading, velocity.across * -1), (piece.heading.normal, velocity.along)]
    else:
        direction = ALONG_X if load.component == "qx" else ALONG_Y
        width = chart.speed
        if load.projected:
            width = velocity.dot(piece.components(direction.normal))
            width *= 1 if piece.samples(width, piece.last.value / 2) > 0 else -1
        shapes = [(direction, width)]
    for direction, shape in shapes:
        if (first := load.intensity(piece.start)) is not ZERO:
            yield first, direction, shape
        if load.first is not load.last:
            yield (load.last - load.first) / difference(load.end, load.start), direction, shape * chart.distance


def _by_integration(load: Spread, piece: Piece) -> Iterator[Action]:
    """Yield a load as forces at the piece's start, and their couples."""
    for size, direction, shape in load_parts(load, piece):
        arm = piece.chart.offset.cross(piece.components(direction))
        for way, series in (direction, shape), (None, arm * shape):
            integral = piece.integral(piece.simplified(series).without_zeros())
            if integral.value:
                yield Action(size * integral, way, piece.origin, load.name)
