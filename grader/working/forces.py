"""Choose the method by which the forces are found, and return the state that it gives."""

from collections.abc import Sequence
from functools import partial

from grader.questions.case import LoadFilter
from grader.questions.force_method import CanonicalEquations
from grader.questions.mohr_term import MohrTerm
from grader.questions.question import Question
from grader.questions.redundants import Redundants
from grader.working.algebra.steps import NoWorkingError
from grader.working.beam_columns.state import BentState
from grader.working.context import Context
from grader.working.contours import questions as contours
from grader.working.displacement_method import questions as displacement_method
from grader.working.force_method import choice
from grader.working.force_method.method import PrimarySystem, Solved
from grader.working.model.loads import LoadCase
from grader.working.statics.bodies import Freed
from grader.working.statics.degree import degree
from grader.working.statics.state import State
from grader.working.symmetry.parts import by_symmetry

# Nobody solves for more redundants than this by hand, unless a question lists them.
_MOST_BY_HAND = 12


def state_for(context: Context, load_filter: LoadFilter) -> State:
    """Return the state that a question with this filter is about."""
    if load_filter.state:
        system = listed_system(context, load_filter.state.redundants)
        if load_filter.state.number is None:
            return system.load_state(context.case(load_filter))
        return system.unit_state(load_filter.state.number - 1)
    return state_under(context, context.case(load_filter), load_filter)


def state_under(context: Context, case: LoadCase, load_filter: LoadFilter | None = None) -> State:
    """Return the state of the whole structure under a case. One that is no share of its own loads has no filter."""
    return context.once(("state", case), lambda: _state_under(context, case, load_filter))


def _state_under(context: Context, case: LoadCase, load_filter: LoadFilter | None) -> State:
    if context.model.structure.analysis != "first_order":
        return BentState(context, case)
    if not degree(context.model.structure):
        return context.determinate_state((), context.forces_in(case))
    if load_filter is not None and (balanced := displacement_method.final_state(context, case)):
        return balanced
    systems = contours.Systems(partial(main_system, context, load_filter), partial(system_of, context))
    if load_filter is not None and (closed := contours.final_state(context, load_filter, systems)):
        return closed
    names_redundants = any(map(_redundants_of, context.questions.values()))
    is_free = load_filter is not None and not names_redundants
    if is_free and (halves := by_symmetry(context, load_filter or LoadFilter(), partial(system_of, context))):
        return halves.final_state
    system = main_system(context, load_filter)
    context.has_asked_redundants = not names_redundants and "three_moments" not in context.methods
    if load_filter is None:
        return system.under(case).final_state
    return solved_on(system, load_filter).final_state


def solved_on(system: PrimarySystem, load_filter: LoadFilter) -> Solved:
    """Return the canonical equations on a primary system, as the sum of the shares that questions ask about."""
    context = system.context
    if context.model.structure.analysis != "first_order":
        raise NoWorkingError
    shares = [solved_on(system, share) for share in context.shares_of(load_filter)]
    return system.under(context.case(load_filter), shares)


def main_system(context: Context, load_filter: LoadFilter | None = None) -> PrimarySystem:
    """Return the primary system for the forces under some loads.

    It is that of a question if one names any, and otherwise it has the asked forces as its redundants.
    """
    named = context.choices.redundants_of
    questions = [question for question in context.questions.values() if _redundants_of(question)]
    if named is not None:
        questions = [question for question in questions if question.group == named]
    if not questions and degree(context.model.structure) > _MOST_BY_HAND:
        raise NoWorkingError
    if not questions and named is None and "three_moments" in context.methods:
        # In a continuous beam, the usual choice is the moments over the supports.
        return system_of(context, choice.chosen(context.model))
    if not questions:
        asked = context.once(
            "asked redundants", lambda: choice.chosen(context.model, list(choice.asked_forces(context)))
        )
        return system_of(context, asked)

    def rank(question: Question) -> tuple[bool, bool]:
        return not isinstance(question.ask, CanonicalEquations), question.load_filter != load_filter

    redundants = _redundants_of(min(questions, key=rank))
    assert redundants is not None
    return listed_system(context, redundants)


def listed_system(context: Context, redundants: Redundants) -> PrimarySystem:
    """Return the primary system of an author's or a student's redundants."""
    return system_of(context, choice.listed(context.model, redundants))


def system_of(context: Context, freed: Sequence[Freed]) -> PrimarySystem:
    """Return the primary system with these redundants. All questions on it share its steps."""

    def make() -> PrimarySystem:
        asks = [question.ask for question in context.questions.values()]
        lists = {ask.redundants for ask in asks if isinstance(ask, CanonicalEquations)}
        shows_zeros = any(_key(choice.listed(context.model, listed)) == _key(freed) for listed in lists)
        return PrimarySystem(context, freed, shows_zeros=shows_zeros)

    return context.once(("primary system", _key(freed)), make)


def _key(freed: Sequence[Freed]) -> tuple[object, ...]:
    return tuple(redundant for redundant, _at in freed)


def _redundants_of(question: Question) -> Redundants | None:
    """Return the redundants on which a question has the forces found. Those of a unit load alone do not count."""
    if question.load_filter.state:
        return question.load_filter.state.redundants
    return None if isinstance(question.ask, MohrTerm) else question.ask.listed_redundants
