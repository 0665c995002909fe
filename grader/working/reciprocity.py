"""Answers by the reciprocal theorems: a reaction by Betti's, and an influence ordinate as a displaced shape."""

from collections.abc import Iterator
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, MOMENT
from grader.questions.case import LoadFilter
from grader.questions.displacement import Displacement
from grader.questions.kind import QuestionKind
from grader.questions.reaction import Reaction
from grader.questions.section_force import SectionForce
from grader.working import displacements, forces
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import Description, Stage, step_for
from grader.working.context import Context
from grader.working.force_method import choice
from grader.working.force_method import words as force_method_words
from grader.working.force_method.method import PrimarySystem
from grader.working.model.loads import Force, LoadCase, Movement
from grader.working.statics import words
from grader.working.statics.bodies import Freed
from solver.force_method import Cut, FreedSupport
from solver.model import Direction


def by_betti(context: Context, ask: Reaction, load_filter: LoadFilter) -> Expr | None:
    """Return a reaction under the load from the displacements that moving its support causes.

    Return None unless that support alone is moved, along the reaction, and all loads stand on nodes.
    """
    model = context.model
    moved_filter = LoadFilter("settlement")
    moved = context.case(moved_filter)
    case = context.case(load_filter)
    loads = [load for load in case.loads if isinstance(load, Force) and load.at is None]
    movements = [load for load in moved.loads if isinstance(load, Movement)]
    is_that_support = [(movement.node, movement.along) for movement in movements] == [(ask.node, ask.along)]
    if not is_that_support or load_filter != LoadFilter("load") or len(loads) != len(case.loads):
        return None
    state = forces.state_for(context, moved_filter)

    def works() -> Iterator[Expr]:
        for load in loads:
            along: Direction = "rz"
            if load.direction:
                along = "x" if load.direction.x.value else "y"
            under_load = Displacement(load.target, along, model.is_shaft)
            yield load.size * displacements.displacement(context, under_load, state, moved, moved_filter)

    def how() -> words.Way:
        hints = (
            _("Use Betti's theorem on the loaded state and the one in which the support moves."),
            _("The loads and this reaction together do no work on the displacements of the second state."),
        )
        return words.Way(hints)

    describe = partial(words.reaction, model, case, ask.node, ask.along, how)
    return step_for(-total(works()) / movements[0].size, describe, Stage(lambda: _("Betti's theorem")))


def by_displaced_shape(context: Context, ask: QuestionKind, case: LoadCase) -> Expr | None:
    """Return an influence ordinate as the deflection under a unit kink or shift along the asked force.

    Return None unless that force can be a redundant. The shape is found once for all places of the unit force.
    """
    model = context.model
    if isinstance(ask, SectionForce):
        at = model.place(ask.place)
        freed = Freed(Cut(ask.place.member, at.value, ask.force, ask.side), at)
    elif isinstance(ask, Reaction) and not model.structure.supports[ask.node].angle:
        freed = Freed(FreedSupport(ask.node, ask.along))
    else:
        return None
    if isinstance(ask, Reaction) and not model.structure.supports[ask.node].restrains(ask.along):
        return None
    redundants = choice.chosen(model, [freed])
    if freed not in redundants[:1]:
        return None
    system = forces.system_of(context, redundants)
    stage, shape = context.once(("displaced shape", system), partial(_shape, system))
    solved = system.under(case)
    formula = total(force * solved.load_term(index) for index, force in enumerate(shape))

    def describe() -> Description:
        hints = (
            _("The ordinate is the deflection of that shape under the unit force."),
            _("Multiply each redundant of the shape by the displacement that the unit force causes along it."),
        )
        return force_method_words.redundant(model, case, freed, 0, system.is_moment(0))._replace(hints=hints)

    return step_for(formula, describe, stage)


def _shape(system: PrimarySystem) -> tuple[Stage, list[Expr]]:
    """Return the redundants that open a unit gap against the first of them, and close the others."""
    stage = Stage(lambda: _("The shape of the influence line"))
    indices = range(system.count)
    matrix = [[system.flexibility(row, column) for column in indices] for row in indices]
    gaps = [ONE, *(ZERO for _index in indices[1:])]
    return stage, solve_steps(matrix, gaps, [partial(_describe_shape, system, index) for index in indices], stage)


def _describe_shape(system: PrimarySystem, index: int) -> Description:
    first, this = (MOMENT if system.is_moment(number) else FORCE for number in (0, index))
    hints = (
        _("Force a unit kink or shift on the structure, against the asked force."),
        _("Solve the canonical equations with that unit gap as the only load term."),
    )
    title = _("Redundant {number} under the unit kink or shift").format(number=index + 1)
    return Description(f"Y{index + 1}", Symbol("Y", str(index + 1)), this * first / MOMENT, title, hints)
