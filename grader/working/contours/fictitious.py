"""The strains of a state as fictitious loads: a kink is a weight, and a shift is a couple."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from grader.working.algebra.formulas import ONE, ZERO, Expr, Mistake, Slip, slippable, total
from grader.working.algebra.steps import Stage, step_for
from grader.working.contours import fictitious_words as words
from grader.working.contours.centre import point_between
from grader.working.model.axes import Line
from grader.working.model.curves.circles import Circle
from grader.working.model.curves.pieces import Piece
from grader.working.model.curves.series import Series, constant
from grader.working.model.geometry import ALONG_X, ALONG_Y, NOWHERE, Vector
from grader.working.model.loads import Excess, Heat, LoadCase, Movement
from grader.working.mohr.diagrams import Shape, StretchDiagram, diagram_on
from grader.working.mohr.flexibility import along, over_stiffness, straight_piece
from grader.working.mohr.integration import function_on
from grader.working.mohr.products import WRONG_FRACTIONS
from grader.working.mohr.temperature import temperature_at_axis, temperature_difference
from grader.working.statics.functions import curved_pieces
from grader.working.statics.sections import stretches
from grader.working.statics.state import State
from solver.model import DIRECTIONS, Release


class Fictitious(NamedTuple):
    """A weight and a shift at a point. All that follows turns counter-clockwise by one and moves by the other."""

    point: Vector
    weight: Expr = ZERO
    shift: Vector = NOWHERE

    def moments(self, arm: Vector) -> Vector:
        """Return its moments about x and y, given its coordinates from the pole."""
        return Vector(self.weight * arm.y + self.shift.x, -self.weight * arm.x + self.shift.y)


def moments_about(loads: Iterable[Fictitious], pole: Vector) -> Vector:
    """Return the moments of some loads about x and y through a fixed point, which is how far they move that point."""
    moments = [load.moments(load.point.measured_from(pole)) for load in loads]
    return Vector(total(moment.x for moment in moments), total(moment.y for moment in moments))


class Strains:
    """The maker of the fictitious loads of a state.

    Args:
        state: The forces that strain the members and the springs.
        case: The loads, whose temperature, misfit and support movements count too.
        stage: The stage of the steps.
    """

    def __init__(self, state: State, case: LoadCase, stage: Stage) -> None:
        self._model = state.model
        self._state = state
        self._case = case
        self._stage = stage

    def of_member(self, member: str, sign: int) -> list[Fictitious]:
        """Return the loads of a member. `sign` is 1 if the contour runs along it, and -1 if against it."""
        axis = self._model.axes[member]
        if isinstance(axis, Line):
            loads = [*self._bending(member, sign), *self._straight(member, axis, sign)]
        else:
            pieces = curved_pieces(self._model, member, self._state.case)
            loads = [self._integrated(piece, sign) for piece in pieces]
        return [load for load in loads if (load.weight, load.shift) != (ZERO, NOWHERE)]

    def of_support(self, node: str, sign: int) -> list[Fictitious]:
        """Return the movement of a support. `sign` is 1 where the contour leaves the ground, and -1 at its end."""
        model = self._model
        support = model.structure.supports[node]
        imposed = dict.fromkeys(DIRECTIONS, ZERO)
        for load in self._case.loads:
            if isinstance(load, Movement) and load.node == node:
                imposed[load.along] += load.size
        turn = ZERO
        shift = NOWHERE
        for axis in filter(support.restrains, DIRECTIONS):
            in_spring = (
                -self._state.reaction(node, axis) / model.spring(node, axis) if axis in support.springs else ZERO
            )
            direction = model.support_direction(node, axis)
            if direction is None:
                turn = imposed["rz"] + in_spring
            else:
                shift = shift.plus(direction.times(Vector(imposed["x"], imposed["y"]).dot(direction) + in_spring))
        if turn is ZERO and shift == NOWHERE:
            return []
        weight = step_for(sign * turn, partial(words.support_weight, self._case, node), self._stage)
        return [Fictitious(model.nodes[node], weight, shift.times(sign))]

    def _bending(self, member: str, sign: int) -> Iterator[Fictitious]:
        """Yield a weight for each simple shape of M/EI on a straight member, at the shape's centroid."""
        model = self._model
        if model.structure.members[member].EI is None:
            return
        axis = model.axes[member]
        for stretch in stretches(model, member, self._state.case):
            diagram = diagram_on(self._state, stretch, "moment")
            if diagram.is_empty:
                continue
            if model.spec.members[member].varies:
                yield self._integrated(straight_piece(model, *stretch), sign)
                continue
            stiffness = model.stiffness(member, "moment")
            assert stiffness is not None
            ends = axis.point(stretch.start), axis.point(stretch.end)
            for shape in diagram.shapes:
                area = slippable(shape.fraction * diagram.length * shape.height, partial(_wrong_areas, diagram, shape))
                describe = partial(words.shape_weight, self._case, diagram, shape)
                weight = step_for(sign * area / stiffness, describe, self._stage)
                yield Fictitious(point_between(*ends, shape.centroid), weight)
            # The cubic part of a diagram has no area, so it is a couple.
            couple = sign * diagram.twist * diagram.length**2 / (60 * stiffness)
            shift = step_for(couple, partial(words.twist, self._case, stretch), self._stage)
            yield Fictitious(ends[0], shift=axis.direction(ZERO).normal.times(shift))

    def _straight(self, member: str, axis: Line, sign: int) -> Iterator[Fictitious]:
        """Yield what a straight member gives besides the weights of M/EI."""
        stretch, curvature = self._free_strains(member)
        excess = self._excess(member)
        weight = step_for(sign * curvature * axis.length, partial(words.heat_weight, self._case, member), self._stage)
        longer = stretch * axis.length + excess + self._over_stiffness(member, "axial")
        lengthening = step_for(longer, partial(words.lengthening, self._case, member), self._stage)
        slip = step_for(self._over_stiffness(member, "shear"), partial(words.shear, self._case, member), self._stage)
        shift = axis.tangent.times(lengthening).plus(axis.tangent.normal.times(-slip))
        yield Fictitious(point_between(axis.start, axis.end, 1 / 2), weight, shift.times(sign))

    def _over_stiffness(self, member: str, force: Release) -> Expr:
        """Return the area of a force's diagram over its stiffness."""
        stiffness = self._model.stiffness(member, force)
        if stiffness is None:
            return ZERO
        diagrams = (diagram_on(self._state, part, force) for part in stretches(self._model, member, self._state.case))
        areas = (shape.fraction * diagram.length * shape.height for diagram in diagrams for shape in diagram.shapes)
        return total(areas) / stiffness

    def _excess(self, member: str) -> Expr:
        return total(load.length for load in self._case.loads if isinstance(load, Excess) and load.member == member)

    def _free_strains(self, member: str) -> tuple[Expr, Expr]:
        """Return the strain and the curvature that the temperature gives."""
        model = self._model
        stretch = ZERO
        curvature = ZERO
        for heat in self._case.loads:
            if isinstance(heat, Heat) and heat.member == member:
                alpha = model.member_property(member, "alpha") or ZERO
                depth = model.member_property(member, "depth")
                stretch += alpha * temperature_at_axis(model, heat)
                if depth is not None and heat.top is not heat.bottom:
                    curvature += alpha * temperature_difference(model, heat) / depth
        return stretch, curvature

    def _integrated(self, piece: Piece, sign: int) -> Fictitious:
        """Return the strains of a curved piece, or the bending of a haunched one, as one load at its origin."""
        model = self._model
        axes = [piece.components(axis) for axis in (ALONG_X, ALONG_Y)]
        x, y = (piece.chart.offset.dot(axis) for axis in axes)
        cos, sin = (piece.chart.tangent.dot(axis) for axis in axes)
        moment = function_on(self._state, piece, "moment").series
        stretch, shear, curvature = self._other_strains(piece)

        def work(lever: Series, on_stretch: Series, on_shear: Series) -> Expr:
            others = curvature * lever + stretch * on_stretch + shear * on_shear
            return sign * (over_stiffness(model, piece, moment * lever) + along(piece, others))

        formulas = {
            "theta": work(constant(ONE), constant(ZERO), constant(ZERO)),
            "x": work(y, cos, sin),
            "y": work(x * -1, sin, cos * -1),
        }
        weight, *shift = (
            step_for(formula, partial(words.integrated, self._case, piece, model, name), self._stage)
            for name, formula in formulas.items()
        )
        return Fictitious(piece.origin, weight, Vector(*shift))

    def _other_strains(self, piece: Piece) -> tuple[Series, Series, Series]:
        """Return a curve's strain along its axis, its shear strain, and its curvature besides M/EI."""
        model = self._model
        member = piece.member
        axis = model.axes[member]
        if isinstance(axis, Line):
            return constant(ZERO), constant(ZERO), constant(ZERO)

        def strain(force: Release, by: Release) -> Series:
            stiffness = model.stiffness(member, by)
            return (
                constant(ZERO) if stiffness is None else function_on(self._state, piece, force).series * (1 / stiffness)
            )

        free_stretch, free_curvature = self._free_strains(member)
        stretch = constant(free_stretch + self._excess(member) / axis.length) + strain("axial", "axial")
        curvature = constant(free_curvature)
        arc = model.structure.members[member].arc
        if arc and arc.thick:
            assert isinstance(axis, Circle)
            stretch += strain("moment", "axial") * (axis.turn / axis.radius)
            curvature += strain("axial", "axial") * (axis.turn / axis.radius)
        return stretch, strain("shear", "shear"), curvature


def _wrong_areas(diagram: StretchDiagram, shape: Shape) -> Iterator[Slip]:
    for fraction in WRONG_FRACTIONS[shape.name]:
        yield Mistake("wrong_area", diagram.stretch.member, (diagram, shape, fraction)), fraction / shape.fraction
