"""The forces in a frame of one contour, by the eccentric-compression formula."""

from functools import cached_property, partial

import numpy as np

from grader.i18n import gettext as _
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ZERO, Expr, Function
from grader.working.algebra.steps import Describe, Stage, step_for
from grader.working.contours import fictitious_words as words
from grader.working.contours.resultant import ContourLoad, freedoms
from grader.working.model.geometry import Vector
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section
from solver.arithmetic.linear import independent
from solver.force_method import Cut
from solver.model import Direction, Release

_RANK_TOLERANCE = 1e-11


class EccentricState(DeterminateState):
    """The primary system under the loads, and under the couple Z and the forces X and Y at the elastic centre.

    Each moment on the contour comes from the formula, and the other forces by statics.

    Args:
        load: The fictitious load.
        in_principal_axes: Whether to turn the formula to the principal axes, if x and y are not those.
    """

    def __init__(self, load: ContourLoad, *, in_principal_axes: bool) -> None:
        context = load.system.context
        super().__init__(load.load_state.plan, load.case, self._redundant_value, context.choices.side)
        self.load = load
        self._centre = load.centre
        self._once = context.once
        self._freedoms = list(freedoms(self.model, load.path))
        self._in_principal_axes = in_principal_axes
        self._formula_stage = Stage(lambda: words.titled(_("The eccentric-compression formula"), load.case))

    def added(self, section: Section) -> Expr:
        """Return the moment that the redundants add. Members that meet at a point share its step."""
        sign = self.load.path.members.get(section.member)
        if sign is None:
            return ZERO
        point = self.model.axes[section.member].point(section.at)

        def make() -> Expr:
            describe = partial(words.added_moment, self.model, self.case, section)
            return sign * step_for(sign * self._moment_at(point, section), describe, self.stage)

        return sign * self._once((self, "added", *(round(value, 9) for value in point.values)), make)

    def find_force(self, section: Section, force: Release) -> Expr:
        if force != "moment" or section.member not in self.load.path.members or self._side:
            return super().find_force(section, force)
        formula = self.load.load_state.force(section, force) + self.added(section)
        return self.force_step(section, force, formula, words.by_formula, partial(self.from_sides, section, force))

    def _redundant_value(self, index: int) -> Expr:
        return self._once((self, "redundant", index), partial(self._find_redundant, index))

    def _find_redundant(self, index: int) -> Expr:
        system = self.load.system
        redundant, at = system.freed[index]
        if not system.is_moment(index) and self._is_straight:
            # The formula says nothing of the force along a straight contour.
            return system.under(self.case).redundant(index)
        if not isinstance(redundant, Cut):
            formula = self._reaction(redundant.node, redundant.along)
            return self.reaction_step(redundant.node, redundant.along, formula, words.from_the_centre)
        section = Section(redundant.member, at, redundant.side or ("after" if at is ZERO else "before"))
        if redundant.force == "moment":
            return self.force_step(section, "moment", self.added(section), words.by_formula)
        tangent = self.model.axes[redundant.member].direction(at).times(self.load.path.members[redundant.member])
        formula = self._force.dot(tangent) if redundant.force == "axial" else self._force.cross(tangent)
        return self.force_step(section, redundant.force, formula, words.from_the_centre)

    def _reaction(self, node: str, along: Direction) -> Expr:
        sign = 1 if node == self.load.path.nodes[-1] else -1
        if direction := self.model.support_direction(node, along):
            return sign * self._force.dot(direction)
        arm = self._centre.arm(self.model.nodes[node])
        return sign * (self._at_the_centre[0] + self._force.cross(arm))

    def _moment_at(self, point: Vector, section: Section) -> Expr:
        """Return the added moment, positive where it stretches the inside of the contour."""
        couple, first, second = self._at_the_centre
        arm = self._centre.arm(point)
        if self._is_turned:
            coordinates = []
            for letter, formula in zip("uv", self._turned(arm), strict=True):
                describe = partial(words.principal_coordinate, self.model, section, letter)
                make = partial(step_for, formula, describe, self.stage)
                coordinates.append(self._once((self._centre, letter, point.values), make))
            arm = Vector(*coordinates)
        return couple + first * arm.y - second * arm.x

    @cached_property
    def _force(self) -> Vector:
        """The force at the elastic centre, along x and y."""
        force = Vector(*self._at_the_centre[1:])
        return self._turned(force, -1) if self._is_turned else force

    def _turned(self, vector: Vector, sense: int = 1) -> Vector:
        """Return a vector's components in the principal axes, or with a sense of -1, back in x and y."""
        angle = self._centre.principal["angle"]
        axis = Vector(Function("cos", angle), sense * Function("sin", angle))
        return Vector(vector.dot(axis), vector.dot(axis.normal))

    @cached_property
    def _is_straight(self) -> bool:
        """Whether all that bends lies on one line."""
        jx, jy, jxy = (self._centre.inertia(name).value for name in ("Jx", "Jy", "Jxy"))
        return jx * jy - jxy**2 <= _RANK_TOLERANCE * (jx + jy) ** 2

    @cached_property
    def _is_turned(self) -> bool:
        return self._in_principal_axes and self._centre.is_skew and not self._freedoms and not self._is_straight

    @cached_property
    def _at_the_centre(self) -> list[Expr]:
        """Z, and the forces along x and y or along the principal axes."""
        centre = self._centre
        if len(self._freedoms) >= 3:
            return [ZERO] * 3
        theta, *moments = map(self.load.resultant, ("theta", "Mx", "My"))
        inertias = [centre.inertia("Jx"), centre.inertia("Jy")]
        axes = "zxy"
        if self._is_turned:
            axes = "zuv"
            inertias = [centre.principal["Ju"], centre.principal["Jv"]]
            moments = [
                step_for(moment, partial(words.turned_resultant, self.case, name), self._formula_stage)
                for name, moment in zip(("Mu", "Mv"), self._turned(Vector(*moments)), strict=True)
            ]
        elif self._freedoms or centre.is_skew:
            return self._by_equations([theta, *moments])
        values = []
        for axis, load, inertia in zip(axes, (theta, *moments), (centre.area, *inertias), strict=True):
            describe = partial(words.at_the_centre, self.case, axis, "principal")
            values.append(step_for(-load / inertia, describe, self._formula_stage) if inertia.value else ZERO)
        return values

    def _by_equations(self, loads: list[Expr]) -> list[Expr]:
        """Return Z, X and Y from the balance of the fictitious load, with a reaction at each hinge and slide."""
        centre = self._centre
        product = -centre.inertia("Jxy") if centre.is_skew else ZERO
        inertia = [
            [centre.area, ZERO, ZERO],
            [ZERO, centre.inertia("Jx"), product],
            [ZERO, product, centre.inertia("Jy")],
        ]
        supports = [[unit.weight, *unit.moments(centre.arm(unit.point))] for _node, unit in self._freedoms]
        matrix = [[*inertia[row], *(support[row] for support in supports)] for row in range(3)]
        matrix += [[*support, *[ZERO] * len(supports)] for support in supports]
        constants = [*loads, *[ZERO] * len(supports)]
        rule = "hinged" if supports else "skew"
        describes: list[Describe] = [partial(words.at_the_centre, self.case, axis, rule) for axis in "zxy"]
        for node, unit in self._freedoms:
            describes.append(partial(words.fictitious_reaction, self.case, node, unit.weight is not ZERO))
        rows = self._independent(matrix)
        square = [[matrix[row][column] for column in rows] for row in rows]
        values = solve_steps(
            square, [constants[row] for row in rows], [describes[row] for row in rows], self._formula_stage
        )
        found = dict(zip(rows, values, strict=True))
        return [found.get(index, ZERO) for index in range(3)]

    def _independent(self, matrix: list[list[Expr]]) -> list[int]:
        """Return the equations that say something new. On a straight contour, one may not."""
        if not self._is_straight:
            return list(range(len(matrix)))
        size = self.model.structure.size()
        root = self._centre.area.value**0.5
        units = [root, root * size, root * size]
        units += [1 / (root * size if unit.weight is ZERO else root) for _node, unit in self._freedoms]
        numbers = np.array([[cell.value for cell in row] for row in matrix]) / np.outer(units, units)
        return list(independent(numbers, _RANK_TOLERANCE))
