"""The states of the restrained structure: under a unit movement, and under the loads."""

import math
from collections.abc import Iterator
from functools import cached_property, partial

from grader.quantities.expressions import names
from grader.working.algebra.formulas import ONE, ZERO, Expr, Mistake, Slip, as_expr, slippable, total
from grader.working.algebra.printing import as_expression
from grader.working.algebra.steps import Stage, Step, step_for
from grader.working.displacement_method import words
from grader.working.displacement_method.members import actions_on, clamped_moments, free_lengthening, line_of
from grader.working.displacement_method.scheme import Movements, Scheme, measure, settlements
from grader.working.model.geometry import Vector
from grader.working.model.loads import LoadCase
from solver.displacement_method import Restraint


class Restrained:
    """The forces in the standard members when the nodes have some known movements.

    Its steps have the sign convention `turn`. Its methods take and return counter-clockwise moments.
    """

    def __init__(self, scheme: Scheme, case: LoadCase, movements: Movements, turn: int, choice: Step) -> None:
        self.scheme = scheme
        self.model = scheme.model
        self.case = case
        self.turn = turn
        self.stage = Stage(case.title, self)
        self._choice = choice
        self.movements = {freedom: self._shown(freedom, size) for freedom, size in movements.items()}

    def end_moment(self, member: str, node: str) -> Expr:
        """Return the moment on the end of a member that bends."""

        def make() -> Expr:
            formula = self.turn * self._end_moment(member, node)
            is_far_clamped = self.scheme.is_clamped(member, self.scheme.far_node(member, node))
            describe = partial(words.held_moment, self.case, member, node, self.turn, is_far_clamped=is_far_clamped)
            if formula is ZERO:
                return ZERO
            return self.turn * Step(formula, describe, self.stage, follows=(self._choice,))

        return self.model.once((self, "moment", member, node), make)

    def axial_force(self, member: str) -> Expr:
        """Return the mean axial force of a member that stretches."""

        def make() -> Expr:
            stiffness = self.model.stiffness(member, "axial") or ZERO
            stretch = self.lengthening(member) - free_lengthening(self.model, member, self.case)
            formula = stiffness * stretch / self.model.axes[member].length
            return step_for(formula, partial(words.held_axial_force, self.case, member), self.stage)

        return self.model.once((self, "axial", member), make)

    def lengthening(self, member: str) -> Expr:
        return measure(self.scheme.lengthening(member), self.movements)

    def chord_rotation(self, member: str) -> Expr:
        """Return ψ. That of a sloping member has a step."""

        def make() -> Expr:
            formula = measure(self.scheme.chord_rotation(member), self.movements)
            if not line_of(self.model, member).is_sloping:
                return formula
            describe = partial(words.chord_rotation, self.case, member)
            return self.turn * step_for(self.turn * formula, describe, self.stage)

        return self.model.once((self, "chord", member), make)

    def rotation(self, node: str) -> Expr:
        return self.movements.get(Restraint(node, "rz"), ZERO)

    @cached_property
    def spring_movements(self) -> dict[Restraint, Expr]:
        """How far each spring is moved from its base."""
        moved = {}
        for node, support in self.model.structure.supports.items():
            for direction, form in self.scheme.along_support(node):
                if direction.along in support.springs:
                    moved[direction] = measure(form, self.movements) - measure(form, settlements(self.case))
        return moved

    def spring_reaction(self, spring: Restraint) -> Expr:
        return -self.model.spring(spring.node, spring.along) * self.spring_movements[spring]

    def reaction(self, virtual: "Restrained", scope: object) -> Expr:
        """Return the reaction of the restraint that moves in a unit state, by the work done on that state."""
        works = {member: self._inner_work(member, virtual) for member in self.scheme.members}
        terms = [work for work in works.values() if work is not ZERO]
        if len(terms) > 1:
            terms = [slippable(work, partial(_left_out, member, scope)) for member, work in works.items()]
        terms += [-self.spring_reaction(spring) * size for spring, size in virtual.spring_movements.items()]
        pins = {Restraint(node, "rz"): virtual.chord_rotation(member) for node, member in self.scheme.pins.items()}
        return total([*terms, -self._work_of_loads(virtual.movements | pins)])

    def _shown(self, freedom: Restraint, size: Expr) -> Expr:
        """Return a movement, as a step unless it is plainly 0 or 1."""
        if size.is_fixed:
            if not size.value:
                return ZERO
            if not size.operands or (math.isclose(abs(size.value), 1) and not any(names(as_expression(size, {})))):
                return as_expr(round(size.value)) if size.operands else size
        sign = self.turn if freedom.along == "rz" else 1
        return sign * Step(sign * size, partial(words.node_movement, self.case, freedom), self.stage)

    def _inner_work(self, member: str, virtual: "Restrained") -> Expr:
        properties = self.model.structure.members[member]
        terms = []
        for node in self.scheme.ends(member):
            if properties.EI is not None and self.scheme.is_clamped(member, node):
                angle = virtual.rotation(node) - virtual.chord_rotation(member)
                if angle.value:
                    terms.append(self.end_moment(member, node) * angle)
        if properties.EA is not None and (stretch := virtual.lengthening(member)).value:
            terms.append(self.axial_force(member) * stretch)
        return total(terms)

    def _end_moment(self, member: str, node: str) -> Expr:
        scheme = self.scheme
        if not scheme.is_clamped(member, node):
            return self._moment_at_pin(member, node)
        far = scheme.far_node(member, node)
        formula = partial(self._by_table, member, node)
        is_far_clamped = scheme.is_clamped(member, far)

        def slips() -> Iterator[Slip]:
            turning = {restraint.node for restraint in scheme.restraints if restraint.along == "rz"}
            is_the_far_end = is_far_clamped and far in turning and node not in turning
            wrong = ZERO if is_the_far_end else formula(is_far_clamped=not is_far_clamped)
            yield Mistake("far_end", member, self.stage), wrong
            yield Mistake("far_end", member), wrong

        return slippable(formula(is_far_clamped=is_far_clamped), slips)

    def _by_table(self, member: str, node: str, *, is_far_clamped: bool) -> Expr:
        model = self.model
        far = self.scheme.far_node(member, node)
        stiffness = (model.stiffness(member, "moment") or ZERO) / model.axes[member].length
        chord = self.chord_rotation(member)
        near = self.scheme.ends(member).index(node)
        pairs = list(clamped_moments(model, member, self.case))
        if is_far_clamped:
            turning = 4 * self.rotation(node) + 2 * self.rotation(far) - 6 * chord
            return total([*(pair[near] for pair in pairs), stiffness * turning])
        loads = [pair[near] - pair[1 - near] / 2 for pair in pairs]
        return total([*loads, self._moment_at_pin(member, far) / 2, 3 * stiffness * (self.rotation(node) - chord)])

    def _moment_at_pin(self, member: str, node: str) -> Expr:
        """Return the moment that couples and overhangs put on an end that is free to turn."""
        if self.scheme.pins.get(node) != member:
            return ZERO
        return self._work_of_loads({Restraint(node, "rz"): ONE})

    def _work_of_loads(self, movements: Movements) -> Expr:
        """Return the work of the loads when the nodes move and the members stay straight."""
        if not self.case.loads:
            return ZERO
        moved = self.scheme.with_overhangs(movements)
        terms = []
        for load in self.case.on_nodes:
            if load.direction is None:
                terms.append(load.size * moved.get(Restraint(load.target, "rz"), ZERO))
            else:
                terms.append(load.size * load.direction.dot(_translation(moved, load.target)))
        for member in self.case.on_members:
            line = line_of(self.model, member)
            chord = measure(self.scheme.chord_rotation(member), moved)
            strain = measure(self.scheme.lengthening(member), moved) / line.length
            at_start = _translation(moved, self.scheme.ends(member)[0])
            for action in actions_on(self.model, member, self.case):
                if action.direction is None:
                    terms.append(action.size * chord)
                    continue
                arm = action.point.measured_from(line.start)
                at_load = at_start.plus(arm.normal.times(chord)).plus(arm.times(strain))
                terms.append(action.size * action.direction.dot(at_load))
        return total(terms)


def _translation(movements: Movements, node: str) -> Vector:
    return Vector(movements.get(Restraint(node, "x"), ZERO), movements.get(Restraint(node, "y"), ZERO))


def _left_out(member: str, scope: object) -> Iterator[Slip]:
    yield Mistake("member_left_out", member, scope), 0
    yield Mistake("member_left_out", member), 0
