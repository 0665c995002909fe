"""Sums of forces and of moments, and the choice of the one that leaves other unknowns out."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from grader.working.algebra.formulas import ONE, ZERO, Expr, Mistake, Slip, Slippable, total
from grader.working.model.geometry import ALONG_X, ALONG_Y, Action, Vector
from grader.working.model.structure import Model
from grader.working.statics.bodies import Constraint

# Below this, a sine is zero, and so is a distance as a share of the structure's size.
_NEGLIGIBLE = 1e-9


class Balance(NamedTuple):
    """A sum of the forces along `direction`, or with none, of the moments about `pole`, counter-clockwise."""

    direction: Vector | None
    pole: Vector | None = None

    def coefficient(self, direction: Vector | None, point: Vector) -> Expr:
        """Return what a unit force with this direction adds to the sum. No direction means a unit couple."""
        if direction is None:
            return ZERO if self.direction else ONE
        if self.direction:
            result = direction.dot(self.direction)
        else:
            assert self.pole is not None
            result = point.measured_from(self.pole).cross(direction)
        return result if result.value else ZERO

    def holds(self, constraint: Constraint) -> bool:
        """Return whether a constraint has a term in the sum. It builds no formula, and so is quick."""
        if constraint.direction is None:
            return self.direction is None
        if self.direction:
            return not _are_parallel(constraint.direction, self.direction.normal)
        assert self.pole is not None
        return abs(_arm(constraint.points[0], constraint.direction, self.pole)) > _NEGLIGIBLE

    def of_constraint(self, constraint: Constraint) -> Expr:
        """Return what a unit of a constraint adds. Of a bar's two ends, the one with the plainer arm is taken."""
        point = constraint.points[0]
        if self.pole and len(constraint.points) > 1 and ZERO in constraint.points[1].measured_from(self.pole):
            point = constraint.points[1]
        return self.coefficient(constraint.direction, point)

    def of_loads(self, loads: Iterable[Action], other_end: Vector | None = None) -> Expr:
        """Return the sum for some loads. `other_end` is the point from which an arm is often measured by mistake."""
        terms = []
        for load in loads:
            coefficient = self.coefficient(load.direction, load.point)
            term = load.size * coefficient
            if term is not ZERO and self.pole and load.direction and load.load:
                term = Slippable(term, partial(self._wrong_arms, load, coefficient.value, other_end))
            terms.append(term)
        return total(terms)

    def _wrong_arms(self, load: Action, arm: float, other_end: Vector | None) -> Iterator[Slip]:
        assert self.pole is not None
        assert load.direction is not None
        points = load.wrong_points() if load.wrong_points else ()
        arms = [_arm(point, load.direction, self.pole) for point in points]
        if other_end:
            arms.append(math.copysign(_arm(load.point, load.direction, other_end), arm))
        for factor in {round(wrong_arm / arm, 9) for wrong_arm in arms} - {0, 1}:
            yield Mistake("lever_arm", load.load, object()), factor


FORCES_ALONG_X = Balance(ALONG_X)
FORCES_ALONG_Y = Balance(ALONG_Y)


def balance_without(model: Model, others: Sequence[Constraint], wanted: Sequence[Constraint]) -> Balance | None:
    """Return a sum that has one of the `wanted` unknowns and none of the `others`, or None if there is none.

    A sum of forces is preferred to one of moments.
    """
    lines = [(other.direction, other) for other in others if other.direction]
    forces = [constraint.direction for constraint in wanted if constraint.direction]
    crossing = next((line for line in lines[1:] if not _are_parallel(line[0], lines[0][0])), None)
    if not lines and forces:
        x, y = forces[0].values
        return FORCES_ALONG_X if abs(x) > abs(y) + _NEGLIGIBLE else FORCES_ALONG_Y
    if lines and not crossing and not all(_are_parallel(force, lines[0][0]) for force in forces):
        return _across(lines[0][0])
    if len(lines) < len(others):
        return None
    if not lines:
        return Balance(None, wanted[0].points[0])
    near = _NEGLIGIBLE * model.once("size", model.structure.size)

    def passes(constraint: Constraint, pole: tuple[float, float]) -> bool:
        if constraint.direction is None:
            return False
        x, y = constraint.points[0].values
        along_x, along_y = constraint.direction.values
        return abs((x - pole[0]) * along_y - (y - pole[1]) * along_x) <= near

    first = lines[0][1]
    pole = _meeting_point(first, crossing[1]) if crossing else first.points[0].values
    if not all(passes(other, pole) for other in others) or all(passes(constraint, pole) for constraint in wanted):
        return None
    named_points = [*(point for other in others for point in other.points), *model.nodes.values()]
    for point in named_points:
        if math.dist(point.values, pole) <= near:
            return Balance(None, point)
    assert crossing is not None
    direction = lines[0][0]
    distance = crossing[1].points[0].measured_from(first.points[0]).cross(crossing[0]) / direction.cross(crossing[0])
    return Balance(None, first.points[0].plus(direction.times(distance)))


def _across(direction: Vector) -> Balance:
    if not direction.y.value:
        return FORCES_ALONG_Y
    if not direction.x.value:
        return FORCES_ALONG_X
    return Balance(direction.normal)


def _are_parallel(first: Vector, second: Vector) -> bool:
    return abs(first.x.value * second.y.value - first.y.value * second.x.value) < _NEGLIGIBLE


def _arm(point: Vector, direction: Vector, pole: Vector) -> float:
    return (point.x.value - pole.x.value) * direction.y.value - (point.y.value - pole.y.value) * direction.x.value


def _meeting_point(first: Constraint, second: Constraint) -> tuple[float, float]:
    assert first.direction is not None
    assert second.direction is not None
    x, y = first.points[0].values
    along_x, along_y = first.direction.values
    sine = along_x * second.direction.y.value - along_y * second.direction.x.value
    distance = _arm(second.points[0], second.direction, first.points[0]) / sine
    return x + distance * along_x, y + distance * along_y
