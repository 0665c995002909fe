"""The places on a member where something starts, stops or acts."""

from collections.abc import Iterable
from typing import assert_never

from solver.axes import SAME_PLACE
from solver.loads import MemberLoad, MemberStrain, PointLoad, SpreadLoad


class Places:
    """The two ends, and each distinct place in the order in which it was added."""

    __slots__ = ("_tolerance", "all", "length")

    def __init__(self, length: float, loads: Iterable[MemberLoad] = (), more: Iterable[float] = ()) -> None:
        self.length = length
        self._tolerance = SAME_PLACE * float(length)
        self.all: list[float] = [0, length]
        for load in loads:
            if isinstance(load, PointLoad):
                self.add(load.at)
            elif isinstance(load, SpreadLoad):
                self.add_extent(load)
            elif isinstance(load, MemberStrain):
                pass  # It acts evenly along the whole member.
            else:
                assert_never(load)
        for at in more:
            self.add(at)

    def snap(self, at: float) -> float:
        """Return the place that `at` means, if rounding is all that parts them. An exact tie keeps its own formula."""
        for place in self.all:
            if abs(float(place) - float(at)) <= self._tolerance:
                return at if place == at else place
        return at

    def add(self, at: float) -> float:
        """Add a place unless it is there already, and return it as snapped."""
        at = self.snap(at)
        # Exact places are one only if their formulas agree too, so that their difference is false.
        if not any(place == at and not place - at for place in self.all):
            self.all.append(at)
        return at

    def add_extent(self, load: SpreadLoad) -> tuple[float, float]:
        """Add the places where a load starts and ends, and return them."""
        start = self.add(load.start) if load.start else 0
        end = self.length if load.end is None else self.add(load.end)
        return start, end

    def edges(self) -> list[float]:
        """Return the places in order, keeping those of one value that differ in their formulas."""
        return [0, *sorted(self.all[2:]), self.length]

    def key_sections(self) -> list[float]:
        """Return the places in order, with each value once."""
        return sorted(set(self.all))
