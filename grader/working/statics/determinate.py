"""The forces of a determinate structure or a primary system, from its free bodies."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import Stage, Step
from grader.working.model.geometry import Action
from grader.working.model.loads import LoadCase, Spread
from grader.working.statics import words
from grader.working.statics.bodies import AT_A_SECTION, Constraint, ForceInBar, Position, ReactionOf
from grader.working.statics.neighbours import balance_for, reaction_from_members
from grader.working.statics.plan import Equilibrium, Move, Plan
from grader.working.statics.sections import Section
from grader.working.statics.state import State
from grader.working.statics.sums import Balance
from solver.model import Direction, Release, Side

_SIDES: tuple[Side, Side] = ("before", "after")


class CutOff(NamedTuple):
    """The free body on one side of a section: some whole sites, and a part of the piece that is cut."""

    section: Section
    side: Side
    sites: int
    constraints: list[tuple[Constraint, int]]


class FreeBody(NamedTuple):
    """The figure of a step of statics: the body of an equation, or one side of a section, in a state."""

    state: "DeterminateState"
    body: Equilibrium | CutOff


class DeterminateState(State):
    """A state that equilibrium alone gives.

    Args:
        plan: The order in which the unknown forces are found.
        case: The loads.
        redundant: Returns the value of the redundant with an index. Without it they are all zero.
        side: The side of a cut to take each section force from. Without it, the side with fewer forces is taken.
    """

    def __init__(
        self,
        plan: Plan,
        case: LoadCase,
        redundant: Callable[[int], Expr] | None = None,
        side: Side | None = None,
        stage: Stage | None = None,
    ) -> None:
        super().__init__(plan.assembly.model, case, stage)
        self.plan = plan
        self.assembly = plan.assembly
        self._redundant = redundant
        self._side = side
        self._values: dict[Constraint, Expr] = {}
        self._loads: dict[int, list[Action]] = {}

    def value_of(self, constraint: Constraint) -> Expr:
        """Return a reaction, a bar's force or a force at a release."""
        if constraint.redundant is not None:
            return self._redundant(constraint.redundant) if self._redundant else ZERO
        if constraint not in self._values:
            for move in self._moves_before(constraint):
                self._make(move)
        return self._values[constraint]

    def found_value(self, constraint: Constraint) -> Expr | None:
        """Return a force as the working has it, or None if it has not been needed."""
        if isinstance(constraint.subject, ForceInBar):
            return self.known_force(Section(constraint.subject.member, ZERO, "after"), "axial")
        return self._values.get(constraint)

    def find_reaction(self, node: str, along: Direction) -> Expr:
        subject = ReactionOf(node, along)
        constraints = [constraint for constraint in self.assembly.constraints if constraint.subject == subject]
        return self.value_of(constraints[0]) if constraints else ZERO

    def known_force(self, section: Section, force: Release) -> Expr | None:
        assembly = self.assembly
        member = section.member
        if member in assembly.bars:
            return self.value_of(assembly.bars[member]) if force == "axial" else ZERO
        for joint in assembly.joints[member]:
            if force not in joint.constraints or not self.model.axes[member].is_at(joint.position.at, section.at):
                continue
            if not self._has_load_between(member, joint.position, section.position):
                return self.value_of(joint.constraints[force])
        return None

    def find_force(self, section: Section, force: Release) -> Expr:
        sides = self.sides_of(section)
        chosen = min(sides, key=partial(self._effort, force=force))
        if self._side:
            chosen = sides[0 if self._side == "before" else 1]
        how = partial(words.by_section, self.model, section, force, chosen.side == "before", FreeBody(self, chosen))
        return self.force_step(section, force, self._from(chosen, force), how, partial(self.from_sides, section, force))

    def from_sides(self, section: Section, force: Release) -> Iterator[Expr]:
        """Yield a section force from each side of the cut: as far as the next hinges, and then past them."""
        if section.member in self.assembly.bars:
            return
        near = self.sides_of(section)
        far = self.sides_of(section, through_joints=True)
        is_parted = not far[0].sites & far[1].sites
        for body in near + [body for body in far if is_parted and body not in near]:
            yield self._from(body, force)

    def sides_of(self, section: Section, *, through_joints: bool = False) -> list[CutOff]:
        """Return the free bodies before and after a section."""
        assembly = self.assembly
        member = self.model.structure.members[section.member]
        pieces = assembly.pieces[section.member]
        index = assembly.piece_at(section.member, section.position)
        piece = pieces[index]
        row = [assembly.node_sites[member.start], *pieces, assembly.node_sites[member.end]]
        bodies = []
        for side, neighbour in zip(_SIDES, (row[index], row[index + 2]), strict=True):
            is_joined = through_joints or neighbour not in pieces
            sites = assembly.reach(neighbour, piece, through_joints=through_joints) if is_joined else 0
            constraints = []
            for constraint in assembly.constraints:
                # A joint at the far end of the piece that is cut acts on the other side.
                is_near = (constraint.minus if side == "before" else constraint.plus) == piece
                if sign := constraint.sign_on(sites | piece if is_near else sites):
                    constraints.append((constraint, sign))
            bodies.append(CutOff(section, side, sites, constraints))
        return bodies

    def loads_on(self, sites: int) -> list[Action]:
        """Return the loads on a free body of whole sites."""
        if sites not in self._loads:
            self._loads[sites] = list(self._loads_on(sites))
        return self._loads[sites]

    def loads_on_side(self, body: CutOff) -> list[Action]:
        """Return the loads on one side of a section."""
        member = body.section.member
        position = body.section.position
        if member not in self.case.on_members:
            return self.loads_on(body.sites)
        index = self.assembly.piece_at(member, position)
        bounds = self._bounds(member)
        ends = (bounds[index], position) if body.side == "before" else (position, bounds[index + 1])
        return [*self.loads_on(body.sites), *self.sections.loads_between(member, *ends)]

    def _loads_on(self, sites: int) -> Iterator[Action]:
        for load in self.case.on_nodes:
            if self.assembly.node_sites[load.target] & sites:
                yield Action(load.size, load.direction, self.model.nodes[load.target], load.name)
        for member in self.case.on_members:
            bounds = self._bounds(member)
            pieces = enumerate(self.assembly.pieces[member])
            for is_inside, run in groupby(pieces, key=lambda numbered: bool(numbered[1] & sites)):
                if is_inside:
                    indices = [index for index, _piece in run]
                    yield from self.sections.loads_between(member, bounds[indices[0]], bounds[indices[-1] + 1])

    def _bounds(self, member: str) -> list[Position]:
        """Return the positions at which a member's pieces start and end."""
        joints = [joint.position for joint in self.assembly.joints[member]]
        return [Position(ZERO, -AT_A_SECTION), *joints, Position(self.model.axes[member].length, AT_A_SECTION)]

    def _has_load_between(self, member: str, first: Position, second: Position) -> bool:
        """Return whether a load stands between two positions at one place."""
        low, high = sorted((first.rank, second.rank))
        axis = self.model.axes[member]
        return any(axis.is_at(at, first.at) and low < load.rank < high for at, load in self.case.points_on(member))

    def _effort(self, body: CutOff, force: Release) -> int:
        """Return a measure of the work on one side. A force that must be found first counts as two loads."""
        section = body.section
        effort = len(self.loads_on(body.sites))
        for load in self.case.on_members.get(section.member, ()):
            first, last = (load.start, load.end) if isinstance(load, Spread) else (load.at or ZERO,) * 2
            if first.value < section.at.value if body.side == "before" else last.value > section.at.value:
                effort += 1
        balance, _sign = balance_for(self.model, section, force)
        for constraint, _sign in body.constraints:
            if constraint.redundant is None and balance.holds(constraint):
                effort += 2
        return effort

    def _from(self, body: CutOff, force: Release) -> Expr:
        balance, sign = balance_for(self.model, body.section, force)
        other_end = body.constraints[0][0].points[0] if body.constraints else None
        terms = self._of_constraints(body.constraints, balance)
        terms.append(balance.of_loads(self.loads_on_side(body), other_end))
        return total(terms) * (sign if body.side == "before" else -sign)

    def _of_constraints(self, constraints: list[tuple[Constraint, int]], balance: Balance) -> list[Expr]:
        terms = []
        for constraint, sign in constraints:
            if constraint.redundant is not None and self._redundant is None:
                continue
            if balance.holds(constraint) and (value := self.value_of(constraint)) is not ZERO:
                terms.append(value * balance.of_constraint(constraint) * sign)
        return terms

    def _moves_before(self, constraint: Constraint) -> list[Move]:
        """Return the moves that are still to be made for a force, in their order."""
        moves: dict[int, Move] = {}
        waiting = [constraint]
        while waiting:
            move = self.plan.move_for(waiting.pop())
            if move.number in moves:
                continue
            moves[move.number] = move
            for other in self.plan.needed_by(move):
                if other not in self._values:
                    waiting.append(other)
        return [moves[number] for number in sorted(moves)]

    def _make(self, move: Move) -> None:
        matrix = [[self._coefficient(equation, unknown) for unknown in move.unknowns] for equation in move.equations]
        constants = [self._constant(equation, move) for equation in move.equations]
        describes = []
        for unknown, equation in zip(move.unknowns, move.equations, strict=True):
            how = partial(words.by_equilibrium, self.assembly, equation, len(move.unknowns), FreeBody(self, equation))
            describes.append(partial(words.constraint, self.assembly, self.case, unknown, how))
        for unknown, value in zip(move.unknowns, solve_steps(matrix, constants, describes, self.stage), strict=True):
            if self.case.is_unit and not value.value and len(move.unknowns) == 1:
                value = ZERO
            if isinstance(value, Step):
                value.routes = partial(self._other_equations, unknown)
            self._values[unknown] = value

    def _coefficient(self, equation: Equilibrium, constraint: Constraint) -> Expr:
        return equation.balance.of_constraint(constraint) * constraint.sign_on(equation.sites)

    def _constant(self, equation: Equilibrium, move: Move) -> Expr:
        acting = self.assembly.acting_on(equation.sites)
        known = [(constraint, sign) for constraint, sign in acting if constraint not in move.unknowns]
        loads = equation.balance.of_loads(self.loads_on(equation.sites), move.unknowns[0].points[0])
        return total([*self._of_constraints(known, equation.balance), loads])

    def _other_equations(self, constraint: Constraint) -> Iterator[Expr]:
        """Yield a force from each other usual equation."""
        for equation in self.plan.other_equations(constraint):
            coefficient = self._coefficient(equation, constraint)
            if coefficient is not ZERO:
                yield -self._constant(equation, Move(0, [constraint], [equation])) / coefficient
        if isinstance(constraint.subject, ReactionOf):
            yield from reaction_from_members(self, *constraint.subject)
