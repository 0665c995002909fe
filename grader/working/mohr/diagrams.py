"""A diagram on one straight stretch, and the simple shapes that it is made of."""

from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from grader.working.algebra.formulas import ZERO, Expr, difference
from grader.working.statics.sections import Stretch
from grader.working.statics.state import State
from solver.model import Release

ShapeName: TypeAlias = Literal["rectangle", "triangle", "segment", "spandrel"]


class Shape(NamedTuple):
    """A figure whose area is `fraction` of length × height.

    A segment is a parabola with zero at both ends. A spandrel is one with its vertex at the end that is zero.
    `centroid` is the distance of its centroid from the stretch's start, as a share of the length.
    """

    name: ShapeName
    fraction: float
    height: Expr
    centroid: float


class StretchDiagram:
    """The diagram of one force on a straight stretch.

    With t from 0 to 1 along it, it is first·(1 − t) + last·t + 4·bulge·t·(1 − t) + twist·t·(1 − t)·(1 − 2t).
    """

    def __init__(self, state: State, stretch: Stretch, force: Release) -> None:
        self.state = state
        self.stretch = stretch
        self.force = force
        self.length = difference(stretch.end, stretch.start)
        self.first = state.force(stretch.first, force)
        self.last = state.force(stretch.last, force)
        self.bulge = ZERO
        self.twist = ZERO
        if not state.case.spread_on(stretch.member):
            return
        first_load, last_load = state.sections.intensities(stretch, "along" if force == "axial" else "across")
        rise = ZERO if first_load is last_load else last_load - first_load
        if force == "moment":
            mean_load = first_load if rise is ZERO else (first_load + last_load) / 2
            self.bulge = -mean_load * self.length**2 / 8
            self.twist = rise * self.length**2 / 12
        else:
            self.bulge = rise * self.length / (8 if force == "axial" else -8)

    @property
    def is_straight(self) -> bool:
        return self.bulge is ZERO and self.twist is ZERO

    @property
    def is_empty(self) -> bool:
        return self.is_straight and self.first is ZERO and self.last is ZERO

    @property
    def is_constant(self) -> bool:
        """Whether it is a rectangle. Under real loads, equal values are not enough, since a slip may part them."""
        is_equal = self.first is self.last or (self.state.case.is_unit and not difference(self.first, self.last).value)
        return self.is_straight and is_equal

    @cached_property
    def shapes(self) -> list[Shape]:
        """The fewest simple shapes that add up to it, leaving out the twist."""
        if self.is_constant:
            return [Shape("rectangle", 1, self.first, 1 / 2)]
        if spandrel := self._spandrel():
            return [spandrel]
        shapes = [
            Shape("triangle", 1 / 2, self.first, 1 / 3),
            Shape("triangle", 1 / 2, self.last, 2 / 3),
            Shape("segment", 2 / 3, self.bulge, 1 / 2),
        ]
        return [shape for shape in shapes if shape.height is not ZERO]

    @property
    def is_simple(self) -> bool:
        return len(self.shapes) == 1 and self.twist is ZERO

    def on_chord(self, share: float) -> Expr:
        """Return the ordinate of the straight line through its ends."""
        if self.is_constant:
            return self.first
        return self.first * (1 - share) + self.last * share

    def _spandrel(self) -> Shape | None:
        if self.force != "moment" or self.bulge is ZERO or self.twist is not ZERO:
            return None
        if self.first is ZERO and self.state.force(self.stretch.first, "shear") is ZERO:
            return Shape("spandrel", 1 / 3, self.last, 3 / 4)
        if self.last is ZERO and self.state.force(self.stretch.last, "shear") is ZERO:
            return Shape("spandrel", 1 / 3, self.first, 1 / 4)
        return None


def diagram_on(state: State, stretch: Stretch, force: Release) -> StretchDiagram:
    """Return a state's diagram on a stretch. It is made once, so that all its products share its areas."""
    key = (state, state.sections.key(stretch.first, force), state.sections.key(stretch.last, force))
    return state.model.once(key, lambda: StretchDiagram(state, stretch, force))
