"""Functions along a member that are smooth between given places, with the operations that mechanics needs."""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Self


class Field(ABC):
    """A function of the place along a member.

    A number mixes with a field only as a factor; `Grid.constant` makes it a term.
    """

    @abstractmethod
    def __add__(self, other: Self) -> Self: ...

    @abstractmethod
    def __mul__(self, other: Self | float) -> Self: ...

    @abstractmethod
    def __bool__(self) -> bool:
        """Return False if nothing has gone into the field. One whose terms cancel may still be true."""

    @abstractmethod
    def integral(self) -> Self:
        """Return the integral from the start of the member up to each place."""

    @abstractmethod
    def total(self) -> float:
        """Return the integral over the whole member."""

    @abstractmethod
    def at(self, s: float, *, before: bool = False) -> float:
        """Return the value at s: just after any jump there, or with `before`, just before it."""

    def __sub__(self, other: Self) -> Self:
        return self + other * -1


class Grid(ABC):
    """The stretches of one member, between `edges`, and the fields that all others are built from."""

    edges: Sequence[float]

    @abstractmethod
    def constant(self, value: float) -> Field: ...

    @abstractmethod
    def window(self, start: float, end: float) -> Field:
        """Return the field that is 1 between two of the edges, and 0 elsewhere."""

    @abstractmethod
    def turn(self) -> tuple[Field, Field]:
        """Return the cosine and the sine of the angle by which the axis has turned since its start."""

    def stretch_at(self, s: float, *, before: bool) -> int:
        """Return the index of the stretch that holds s. At an edge it is the later one, unless `before`."""
        bisect = bisect_left if before else bisect_right
        index = bisect(self.edges, s) - 1
        return min(max(index, 0), len(self.edges) - 2)
