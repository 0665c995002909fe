"""Which restrained structure a problem is solved on, and the steps that answer its questions."""

from collections.abc import Iterator
from functools import partial

from grader.questions.case import LoadFilter
from grader.questions.displacement_method import RestraintEquations
from grader.questions.end_moments import DistributionFactors, EndMoments
from grader.questions.matrices import Matrix
from grader.questions.methods import FOR_FORCES
from grader.questions.unknowns import Unknowns
from grader.working import displacements, forces, matrices
from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import NoWorkingError, Stage, Step
from grader.working.context import Context
from grader.working.displacement_method import words
from grader.working.displacement_method.method import Balanced, RestrainedSystem
from grader.working.displacement_method.state import BalancedState
from grader.working.model.loads import LoadCase
from grader.working.statics.sections import Section
from solver.displacement_method import Restraint, choose_restraints

_VIEWS = ("displacement_method", "slope_deflection", "moment_distribution")


def final_state(context: Context, case: LoadCase) -> BalancedState | None:
    """Return the state by the displacement method, or None if the forces are found in another way."""
    restraints = context.once("main restraints", partial(_main_restraints, context))
    system = None if restraints is None else system_on(context, restraints)
    return BalancedState(context, _balanced(context, system, case)) if system else None


def system_on(context: Context, restraints: tuple[Restraint, ...]) -> RestrainedSystem | None:
    """Return the structure with these restraints, or None if its members are not standard."""

    def make() -> RestrainedSystem | None:
        turns = [unknowns.turn for unknowns in _listed_unknowns(context) if unknowns.restraints == restraints]
        try:
            return RestrainedSystem(context.model, restraints, min(turns, default=1))
        except NoWorkingError:
            return None

    return context.once(("restrained system", restraints), make)


def choice_of(context: Context, group: str) -> Step | None:
    """Return the step in which a question's restraints are added, if it has one."""
    for question in context.questions.values():
        if question.group == group and isinstance(question.ask, RestraintEquations):
            system = system_on(context, question.ask.unknowns.restraints)
            return system.choice if system else None
    return None


def of_equations(context: Context, ask: RestraintEquations, load_filter: LoadFilter) -> Expr:
    """Return rᵢⱼ, Rᵢ or Zᵢ."""
    letter, row, column = ask.cells[ask.part]
    system = system_on(context, ask.unknowns.restraints)
    if system is None:
        return _by_flexibility(context, ask, load_filter)
    sign = ask.unknowns.sign(row) * system.sign(row)
    if letter == "r":
        return sign * ask.unknowns.sign(column) * system.sign(column) * system.stiffness(row, column)
    balanced = _balanced(context, system, context.case(load_filter))
    return sign * (balanced.load_term(row) if letter == "R" else balanced.unknowns[row])


def end_moment(context: Context, ask: EndMoments, load_filter: LoadFilter) -> Expr:
    """Return a fixed-end moment or a final one."""
    member, node = ask.cells[ask.part]
    properties = context.model.structure.members[member]
    system = system_on(context, ask.unknowns.restraints)
    if system and member in system.scheme.members and properties.EI is not None:
        balanced = _balanced(context, system, context.case(load_filter))
        return ask.unknowns.turn * (balanced.load_state if ask.is_fixed else balanced).end_moment(member, node)
    # Statics gives the moment of an overhang, whether the joints are held or not.
    if ask.is_fixed and (system is None or member in system.scheme.members):
        raise NoWorkingError
    state = forces.state_for(context, load_filter)
    if node == properties.start:
        return -ask.unknowns.turn * state.force(Section(member, ZERO, "before"), "moment")
    return ask.unknowns.turn * state.force(Section(member, context.model.axes[member].length, "after"), "moment")


def distribution_factor(context: Context, ask: DistributionFactors) -> Expr:
    """Return a member's share of a couple on a joint."""
    system = system_on(context, ask.unknowns.restraints)
    if system is None:
        raise NoWorkingError
    return system.distribution_factor(*ask.cells[ask.part])


def _by_flexibility(context: Context, ask: RestraintEquations, load_filter: LoadFilter) -> Expr:
    """Return a part where the members are not standard: r inverts the flexibilities, and R = -r·Z."""
    letter, row, column = ask.cells[ask.part]
    unknowns = ask.unknowns
    directions = matrices.directions_of(context, unknowns.restraints)
    case = context.case(load_filter)

    def coefficient(other: int) -> Expr:
        return unknowns.sign(row) * unknowns.sign(other) * matrices.inverse_flexibility(context, directions, row, other)

    def movement(index: int) -> Expr:
        state = forces.state_for(context, load_filter)
        return unknowns.sign(index) * displacements.displacement(context, directions[index], state, case, load_filter)

    if letter == "r":
        return coefficient(column)
    if letter == "Z":
        return movement(row)
    formula = -total(coefficient(index) * movement(index) for index in range(len(directions)))
    stage = context.once(("load terms", case), lambda: Stage(partial(words.equations, case)))
    return Step(formula, partial(words.load_term_from_unknowns, case, unknowns.restraints[row], row), stage)


def _balanced(context: Context, system: RestrainedSystem, case: LoadCase) -> Balanced:
    def known() -> list[Expr] | None:
        if any(_listed_unknowns(context)):
            return None
        directions = matrices.directions_of(context, system.restraints)
        found = [matrices.displacement(context, direction, case) for direction in directions]
        movements = [movement for movement in found if movement is not None]
        return movements if len(movements) == len(found) else None

    def make() -> Balanced:
        kinds = {type(question.ask) for question in context.questions.values()}
        is_asked = "moment_distribution" in context.methods or DistributionFactors in kinds
        return Balanced(system, case, known, distributes=is_asked and RestraintEquations not in kinds)

    return context.once((system, case), make)


def _listed_unknowns(context: Context) -> Iterator[Unknowns]:
    for question in context.questions.values():
        if isinstance(question.ask, RestraintEquations | EndMoments | DistributionFactors):
            yield question.ask.unknowns


def _main_restraints(context: Context) -> tuple[Restraint, ...] | None:
    if context.choices.redundants_of is not None:
        return None
    for unknowns in _listed_unknowns(context):
        return unknowns.restraints
    asks = [question.ask for question in context.questions.values()]
    is_prescribed = bool(context.methods.intersection(_VIEWS))
    names_another = context.methods.intersection(FOR_FORCES) or any(ask.listed_redundants for ask in asks)
    if names_another and not is_prescribed:
        return None
    for ask in asks:
        if isinstance(ask, Matrix) and ask.is_stiffness and (restraints := matrices.restraints_of(ask.directions)):
            return restraints
    return choose_restraints(context.model.structure) if is_prescribed else None
