"""The checks that end a worked solution. They answer no part, so only a solution builds them."""

from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, MOMENT
from grader.questions.case import LoadFilter
from grader.questions.kind import subscript
from grader.working import forces
from grader.working.algebra.formulas import ZERO
from grader.working.algebra.steps import Description, NoWorkingError, Stage, Step, leaves_of
from grader.working.answers import Working
from grader.working.force_method.method import FinalState, Solved
from grader.working.model.geometry import Action
from grader.working.model.structure import Model
from grader.working.mohr.integral import Integral
from grader.working.statics.bodies import AT_A_SECTION, Position
from grader.working.statics.degree import degree
from grader.working.statics.sections import stretches
from grader.working.statics.state import State
from grader.working.statics.sums import FORCES_ALONG_X, FORCES_ALONG_Y, Balance
from grader.working.statics.words import balance_in_words
from solver import SolverError
from solver.model import DIRECTIONS, Release


class Ending(NamedTuple):
    """The state under all loads, the steps for its reactions and its diagrams, and those that check it."""

    state: State | None
    forces: list[Step]
    checks: list[Step]


def is_about_all_loads(working: Working) -> bool:
    """Return whether any question is about the effect of all loads."""
    parts = [part for part in working.questions.values() if part.load_filter == LoadFilter()]
    return any(part.ask.needs_structure and part.ask.has_causes for part in parts)


def ending(working: Working) -> Ending:
    """Return how a solution ends. It has no state unless a question is about all loads, and a hand method fits."""
    if not is_about_all_loads(working):
        return Ending(None, [], [])
    try:
        state = forces.state_for(working.context, LoadFilter())
        found = leaves_of(reaction.size for reaction in _reactions(state)).steps
        if degree(working.model.structure):
            found += _key_ordinates(state)
        checks = list(_equilibrium(state))
        if isinstance(state, FinalState):
            checks += _compatibility(state.solved)
    except (NoWorkingError, SolverError, ArithmeticError, ValueError, RecursionError):
        return Ending(None, [], [])
    return Ending(state, found, checks)


def _key_ordinates(state: State) -> list[Step]:
    """Return the steps for M at the ends of each stretch, and for the force in each bar or part of a shaft."""
    model = state.model
    ordinates = []
    for name, member in model.structure.members.items():
        force: Release = "axial" if member.bar or model.is_shaft else "moment"
        for stretch in stretches(model, name, state.case):
            ordinates += [state.force(stretch.first, force), state.force(stretch.last, force)]
    return leaves_of(ordinates).steps


def _equilibrium(state: State) -> Iterator[Step]:
    """Yield each sum of the loads and the reactions that has any term. In second order the moments are left out."""
    model = state.model
    balances = [FORCES_ALONG_X]
    if not model.is_shaft:
        balances.append(FORCES_ALONG_Y)
        if model.structure.analysis == "first_order":
            # The reactions are found from moments about the supports, so another point is a real check.
            free_nodes = [node for node in model.nodes if node not in model.structure.supports]
            balances.append(Balance(None, model.nodes[(free_nodes or list(model.nodes))[-1]]))
    stage = Stage(lambda: _("Equilibrium"))
    actions = [*_reactions(state), *_loads(state)]
    for balance in balances:
        formula = balance.of_loads(actions)
        if any(action.size.value and balance.coefficient(action.direction, action.point).value for action in actions):
            yield Step(formula, partial(_describe_sum, model, balance), stage)


def _compatibility(solved: Solved) -> Iterator[Step]:
    """Yield the gap that the final state leaves along the redundant whose unit state strains the most members."""
    system = solved.system
    integrals = []
    for index in range(system.count):
        describe = partial(_describe_gap, index, system.is_moment(index))
        integrals.append(Integral(system.unit_state(index), solved.final_state, solved.case, describe, ["simpson"]))
    if integrals:
        yield from leaves_of([max(integrals, key=lambda integral: len(integral.terms)).whole]).steps


def _reactions(state: State) -> Iterator[Action]:
    model = state.model
    for node in model.structure.supports:
        for along in DIRECTIONS[:1] if model.is_shaft else DIRECTIONS:
            yield Action(state.reaction(node, along), model.support_direction(node, along), model.nodes[node])


def _loads(state: State) -> Iterator[Action]:
    model = state.model
    on_nodes = (Action(load.size, load.direction, model.nodes[load.target]) for load in state.case.on_nodes)
    start = Position(ZERO, -AT_A_SECTION)
    on_members = (
        state.sections.loads_between(member, start, Position(model.axes[member].length, AT_A_SECTION))
        for member in state.case.on_members
    )
    return chain(on_nodes, *on_members)


def _describe_sum(model: Model, balance: Balance) -> Description:
    name, sentence = balance_in_words(model, balance)
    stem, _underscore, index = name.partition("_")
    dimension = MOMENT if balance.pole or model.is_shaft else FORCE
    return Description("check", Symbol(stem, index), dimension, sentence.removesuffix("."), ())


def _describe_gap(index: int, is_moment: bool) -> Description:
    title = _("Compatibility: the gap along {redundant}").format(redundant="X" + subscript(index + 1))
    hints = (_("Multiply the unit state by the final one."), _("The real structure has no gap, so the terms cancel."))
    return Description("gap", Symbol("g", str(index + 1)), MOMENT / (MOMENT if is_moment else FORCE), title, hints)
