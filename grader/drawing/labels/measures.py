"""What depends on the shape of a member, probed as `Lengths` needs it."""

import math
from collections.abc import Callable

from grader.drawing.labels.lengths import Lengths, ProbedValue, is_hidden
from grader.file_format.formulas import Values
from grader.problem.variant import Variant
from solver import Structure
from solver.arithmetic.round_off import net
from solver.axes import Circular, Parabolic


class Measures:
    def __init__(self, variant: Variant) -> None:
        self.lengths, self._spec = Lengths(variant), variant.problem.structure
        self._built: dict[tuple[float, ...], Structure] = {}

    def probed(self, measure: Callable[[Structure, Values], float]) -> ProbedValue:
        return self.lengths.probed(lambda values: measure(self._structure(values), values))

    def length(self, member: str) -> ProbedValue:
        return self.probed(lambda structure, _values: structure.axis(member).length)

    def radius(self, member: str) -> ProbedValue:
        def measure(structure: Structure, _values: Values) -> float:
            axis = structure.axis(member)
            return 1 / abs(axis.curvature) if isinstance(axis, Circular) else math.nan

        return self.probed(measure)

    def vertex(self, member: str, index: int) -> ProbedValue:
        """The x (0) or the y (1) of a parabola's vertex, which may lie beyond the member."""

        def measure(structure: Structure, _values: Values) -> float:
            axis = structure.axis(member)
            if not isinstance(axis, Parabolic):
                return math.nan
            run = -axis.slope / axis.bend
            return net(axis.y, run * axis.slope / 2) if index else net(axis.x, run)

        return self.probed(measure)

    def round_angle(self, member: str, distance: ProbedValue) -> float | None:
        """The angle that can stand for a distance along a circle."""
        angle = [at / radius for at, radius in zip(distance, self.radius(member), strict=True)]
        # An angle that is not round would lose figures, and one in place of a given would hide it.
        is_round = math.isclose(math.degrees(angle[0]), round(math.degrees(angle[0]), 1))
        return angle[0] if is_round and not is_hidden(angle) and not self.lengths.given(distance) else None

    def _structure(self, values: Values) -> Structure:
        if (key := tuple(values.values())) not in self._built:
            self._built[key] = self._spec.build_unchecked(values)
        return self._built[key]
