"""The equations Σ rij·Zj + Ri = 0, and the end moments that follow from them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial

from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import Stage, Step, step_for
from grader.working.displacement_method import words
from grader.working.displacement_method.members import require_standard
from grader.working.displacement_method.restrained import Restrained
from grader.working.displacement_method.scheme import Movements, Scheme
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from solver.displacement_method import Restraint


class RestrainedSystem:
    """The steps on a structure with added restraints that no load changes.

    Attributes:
        turn: -1 if rotations and moments are positive clockwise in the steps, and otherwise 1.
        choice: The step in which the restraints are added.

    Raises:
        NoWorkingError: A member is not standard.
    """

    def __init__(self, model: Model, restraints: Sequence[Restraint], turn: int) -> None:
        for member in model.structure.members:
            require_standard(model, member)
        self.model = model
        self.restraints = restraints
        self.turn = turn
        self.scheme = Scheme(model, restraints)
        self.choice = Step(None, words.restraints, Stage(lambda: words.restraints().title, self))
        self.stage = Stage(words.coefficients, self)

    def sign(self, index: int) -> int:
        """Return the factor from a global direction to that of an unknown."""
        return self.turn if self.restraints[index].along == "rz" else 1

    def unit_state(self, index: int) -> Restrained:
        """Return the state when one restraint moves by 1."""

        def make() -> Restrained:
            per = words.movement_dimension(self.restraints[index])
            case = LoadCase((), f"Z{index + 1}", partial(words.unit_state, index), per)
            return self.state(case, self._unit_movements(index))

        return self.model.once((self, "unit state", index), make)

    def virtual_state(self, index: int) -> Restrained:
        """Return the movements on which the work gives a restraint's reaction."""
        if not self.scheme.loose:
            return self.unit_state(index)
        case = self.unit_state(index).case
        return self.model.once(
            (self, "virtual", index), lambda: self._held(_with_all_held(case), self._unit_movements(index))
        )

    def stiffness(self, row: int, column: int) -> Expr:
        """Return rᵢⱼ."""
        first, second = sorted((row, column))

        def make() -> Expr:
            formula = self.unit_state(second).reaction(self.virtual_state(first), (self.stage, first, second))
            describe = partial(words.coefficient, self.restraints, first, second)
            return Step(formula, describe, self.stage, follows=(self.choice,))

        return self.model.once((self, "stiffness", first, second), make)

    def distribution_factor(self, member: str, node: str) -> Expr:
        """Return the share of a couple on a joint that a member takes."""

        def make() -> Expr:
            if member not in self.scheme.members:
                return ZERO
            index = self.restraints.index(Restraint(node, "rz"))
            formula = self.turn * self.unit_state(index).end_moment(member, node) / self.stiffness(index, index)
            return step_for(formula, partial(words.distribution_factor, member, node), self.stage)

        return self.model.once((self, "factor", member, node), make)

    def state(self, case: LoadCase, movements: Movements) -> Restrained:
        """Return a state in which the movements that no restraint holds have found their balance."""
        loose = self.scheme.loose
        if not loose:
            return self._held(case, movements)
        held = self._held(_with_all_held(case), movements)
        constants = [held.reaction(state, held) for state in self._loose_states]
        describes = [partial(words.loose_movement, case, freedom) for freedom in loose]
        sizes = solve_steps(self._loose_matrix, constants, describes, held.stage)
        moved = dict(held.movements)
        for state, size in zip(self._loose_states, sizes, strict=True):
            for freedom, share in state.movements.items():
                moved[freedom] += share * size
        return self._held(case, moved)

    def _held(self, case: LoadCase, movements: Movements) -> Restrained:
        return Restrained(self.scheme, case, movements, self.turn, self.choice)

    def _unit_movements(self, index: int) -> Movements:
        movements = self.scheme.unit_movements(self.restraints[index])
        return {freedom: self.sign(index) * size for freedom, size in movements.items()}

    @cached_property
    def _loose_states(self) -> list[Restrained]:
        states = []
        for freedom in self.scheme.loose:
            title = partial(words.loose_state, freedom)
            case = LoadCase((), words.movement_stem(freedom) + freedom.node, title, words.movement_dimension(freedom))
            sign = self.turn if freedom.along == "rz" else 1
            movements = {other: sign * size for other, size in self.scheme.unit_movements(freedom).items()}
            states.append(self._held(case, movements))
        return states

    @cached_property
    def _loose_matrix(self) -> list[list[Expr]]:
        return [[state.reaction(virtual, state) for state in self._loose_states] for virtual in self._loose_states]


class Balanced:
    """The load terms, the unknowns and the final end forces under one load case.

    Args:
        system: The restrained structure.
        case: The loads.
        distributes: Whether the moments are distributed, if the joints only turn.
        known: Gives the unknowns if they follow from an asked matrix, or else None.
    """

    def __init__(
        self, system: RestrainedSystem, case: LoadCase, known: Callable[[], list[Expr] | None], *, distributes: bool
    ) -> None:
        self.system = system
        self.case = case
        self.stage = Stage(partial(words.equations, case), self)
        self.final_stage = Stage(partial(words.end_forces, case), self)
        self._known = known
        self._indices = range(len(system.restraints))
        scheme = system.scheme
        only_turns = all(restraint.along == "rz" for restraint in system.restraints) and not scheme.loose
        all_bend = all(system.model.structure.members[member].EI is not None for member in scheme.members)
        self._distributes = distributes and only_turns and all_bend

    @cached_property
    def load_state(self) -> Restrained:
        case = replace(self.case, mark="F" + self.case.mark, title=partial(words.load_state, self.case))
        return self.system.state(case, self.system.scheme.forced_movements(self.case))

    def load_term(self, index: int) -> Expr:
        """Return Rᵢ."""
        system = self.system

        def make() -> Expr:
            formula = self.load_state.reaction(system.virtual_state(index), (self.stage, index))
            return Step(formula, partial(words.load_term, self.case, system.restraints[index], index), self.stage)

        return system.model.once((self, "load term", index), make)

    @cached_property
    def unknowns(self) -> list[Expr]:
        """Each Zᵢ."""
        system = self.system
        if (known := self._known()) is not None:
            return known
        describes = [partial(words.unknown, self.case, system.restraints[index], index) for index in self._indices]
        if self._distributes:
            formulas = [self._distributed[index] / system.stiffness(index, index) for index in self._indices]
            return [step_for(*pair, self.stage) for pair in zip(formulas, describes, strict=True)]
        matrix = [[system.stiffness(row, column) for column in self._indices] for row in self._indices]
        return solve_steps(matrix, [self.load_term(index) for index in self._indices], describes, self.stage)

    def added_up(self, force: Callable[[Restrained], Expr]) -> Expr:
        """Return a force of the load state, plus that of each unit state times its unknown."""
        terms = [force(self.system.unit_state(index)) * self.unknowns[index] for index in self._indices]
        return total([force(self.load_state), *terms])

    def end_moment(self, member: str, node: str) -> Expr:
        """Return the final counter-clockwise moment on the end of a member that bends."""
        turn = self.system.turn

        def make() -> Expr:
            if self._distributes:
                terms = [self._share(member, node, index) * self._distributed[index] for index in self._indices]
                formula = total([turn * self.load_state.end_moment(member, node), *terms])
            else:
                formula = self.added_up(lambda state: turn * state.end_moment(member, node))
            describe = partial(words.end_moment, self.case, member, node, turn, distributes=self._distributes)
            return turn * step_for(formula, describe, self.final_stage)

        return self.system.model.once((self, "end moment", member, node), make)

    def _share(self, member: str, node: str, index: int) -> Expr:
        """Return the share of the moment distributed at a joint that reaches a member's end."""
        scheme = self.system.scheme
        joint = self.system.restraints[index].node
        if joint not in scheme.ends(member) or not all(scheme.is_clamped(member, end) for end in (node, joint)):
            return ZERO
        factor = self.system.distribution_factor(member, joint)
        return factor if node == joint else factor / 2

    @cached_property
    def _distributed(self) -> list[Expr]:
        """The moment that all the cycles together distribute at each joint."""
        scheme = self.system.scheme
        joints = [restraint.node for restraint in self.system.restraints]
        matrix = []
        for row, joint in enumerate(joints):
            members = [member for member in scheme.members if joint in scheme.ends(member)]
            cells = [total(self._share(member, joint, column) for member in members) for column in self._indices]
            cells[row] = ONE
            matrix.append(cells)
        describes = [partial(words.distributed, self.case, joint) for joint in joints]
        return solve_steps(matrix, [self.load_term(index) for index in self._indices], describes, self.stage)


def _with_all_held(case: LoadCase) -> LoadCase:
    return replace(case, mark=case.mark + "h", title=partial(words.all_held, case))
