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
    """The lengths, radii and vertices of a variant's members, taken on the structure as it is and as nudged."""

    def __init__(self, variant: Variant) -> None:
        self.lengths = Lengths(variant)
        self._spec = variant.problem.structure
        self._structures: dict[tuple[float, ...], Structure] = {}

    def probe(self, measure: Callable[[Structure, Values], float]) -> ProbedValue:
        """Take a measure on the variant's structure and on the nudged ones."""
        return self.lengths.probe(lambda values: measure(self._structure(values), values))

    def length(self, member: str) -> ProbedValue:
        return self.probe(lambda structure, _values: structure.axis(member).length)

    def radius(self, member: str) -> ProbedValue:
        """Return the radius of a circular member, and NaN for any other."""

        def measure(structure: Structure, _values: Values) -> float:
            axis = structure.axis(member)
            if not isinstance(axis, Circular):
                return math.nan
            return 1 / abs(axis.curvature)

        return self.probe(measure)

    def vertex(self, member: str, index: int) -> ProbedValue:
        """Return the x (0) or the y (1) of a parabola's vertex, which may lie beyond the member."""

        def measure(structure: Structure, _values: Values) -> float:
            axis = structure.axis(member)
            if not isinstance(axis, Parabolic):
                return math.nan
            run = -axis.slope / axis.bend
            if index == 0:
                return net(axis.x, run)
            return net(axis.y, run * axis.slope / 2)

        return self.probe(measure)

    def round_angle(self, member: str, distance: ProbedValue) -> float | None:
        """Return the angle that can be shown in place of a distance along a circle, if there is one."""
        angle = ProbedValue(*(at / radius for at, radius in zip(distance, self.radius(member), strict=True)))
        degrees = math.degrees(angle.actual)
        # An angle that is not round would lose figures, and one in place of a given would hide it.
        is_round = math.isclose(degrees, round(degrees, 1))
        if is_round and not is_hidden(angle) and not self.lengths.given_name(distance):
            return angle.actual
        return None

    def _structure(self, values: Values) -> Structure:
        key = tuple(values.values())
        if key not in self._structures:
            self._structures[key] = self._spec.build_unchecked(values)
        return self._structures[key]
