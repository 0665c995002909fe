"""The formula for what each kind of question asks."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.units import FORCE
from grader.questions.case import LoadFilter
from grader.questions.closure import Closure
from grader.questions.core import CorePoint
from grader.questions.critical_factor import CriticalFactor
from grader.questions.displacement import Displacement
from grader.questions.displacement_method import RestraintEquations
from grader.questions.distance_change import DistanceChange
from grader.questions.elastic_centre import ElasticCentre
from grader.questions.end_moments import DistributionFactors, EndMoments
from grader.questions.energy import Energy
from grader.questions.fictitious_load import EccentricMoment, FictitiousResultant
from grader.questions.foci import FocalPoints
from grader.questions.force_method import CanonicalEquations
from grader.questions.indeterminacy import Indeterminacy
from grader.questions.influence import Influence
from grader.questions.kind import QuestionKind
from grader.questions.matrices import Matrix
from grader.questions.max_moment import MaxMoment
from grader.questions.methods import Method
from grader.questions.mohr_term import MohrTerm
from grader.questions.place_words import place_in_words
from grader.questions.question import Question
from grader.questions.reaction import Reaction
from grader.questions.relative_rotation import RelativeRotation
from grader.questions.section_force import SectionForce
from grader.working import displacements, forces, matrices
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import NoWorkingError, Step, as_multiple, leaves_of
from grader.working.beam_columns.critical import critical_factor
from grader.working.beam_columns.deflections import bent_displacement
from grader.working.beam_columns.state import BentState, frame_under
from grader.working.context import Context
from grader.working.contours import questions as contours
from grader.working.contours.closure import closure_part
from grader.working.displacement_method import questions as displacement_method
from grader.working.energy import strain_energy
from grader.working.force_method.faces import face_displacement
from grader.working.force_method.words import as_sum
from grader.working.model.geometry import ALONG_Y
from grader.working.model.loads import Force, LoadCase
from grader.working.reciprocity import by_betti, by_displaced_shape
from grader.working.statics.degree import degree_step
from grader.working.statics.peaks import largest_moment
from grader.working.statics.sections import Section
from grader.working.statics.state import State

# The kinds whose answer under all loads is the sum of those under their shares.
_ADDITIVE = (Reaction, SectionForce, Displacement, DistanceChange, RelativeRotation, MohrTerm)


def quantity(context: Context, question: Question) -> Expr:
    """Return the formula for a part's answer, in base units and without its `times`.

    Raises:
        NoWorkingError: No hand method fits.
    """
    return _quantity(context, question.ask, question.load_filter, question.methods)


def _quantity(context: Context, ask: QuestionKind, load_filter: LoadFilter, methods: Collection[Method]) -> Expr:
    def make() -> Expr:
        shares = context.shares_of(load_filter) if isinstance(ask, _ADDITIVE) else []
        asked = (other for other in context.questions.values() if other.load_filter in shares)
        if any(_identity(context, other.ask) == _identity(context, ask) for other in asked):
            return _sum_of_shares(context, ask, load_filter, shares, methods)
        return _directly(context, ask, load_filter, methods)

    if not context.shares_of(load_filter):
        return _directly(context, ask, load_filter, methods)
    return context.once(("quantity", _identity(context, ask), load_filter), make)


def _directly(context: Context, ask: QuestionKind, load_filter: LoadFilter, methods: Collection[Method]) -> Expr:
    if isinstance(ask, Reaction) and "betti" in methods and (reaction := by_betti(context, ask, load_filter)):
        return reaction
    match ask:
        case Reaction() | SectionForce() | Displacement() | DistanceChange() | RelativeRotation():
            state = forces.state_for(context, load_filter)
            is_unit_state = load_filter.state and load_filter.state.number
            case = state.case if is_unit_state else context.case(load_filter)
            return response(context, replace(ask, state=None), state, case, load_filter, methods)
        case MaxMoment():
            state = forces.state_for(context, load_filter)
            members = [ask.member] if ask.member else list(context.model.structure.members)
            peak = context.once(("peak", state, ask.member), partial(largest_moment, state, members))
            return peak.moment if ask.part == "value" else peak.at
        case MohrTerm():
            return displacements.mohr_term(context, ask, load_filter, methods)
        case CanonicalEquations():
            return _of_force_method(context, ask, load_filter)
        case Energy():
            return strain_energy(context, forces.state_for(context, load_filter), methods)
        case Matrix():
            return matrices.cell(context, ask)
        case RestraintEquations():
            return displacement_method.of_equations(context, ask, load_filter)
        case EndMoments():
            return displacement_method.end_moment(context, ask, load_filter)
        case DistributionFactors():
            return displacement_method.distribution_factor(context, ask)
        case ElasticCentre():
            return contours.of_centre(context, ask)
        case CorePoint():
            return contours.of_core(context, ask)
        case FocalPoints():
            return contours.of_foci(context, ask)
        case Closure():
            return closure_part(context, ask)
        case FictitiousResultant():
            return contours.contour_load(forces.listed_system(context, ask.redundants), load_filter).resultant(ask.part)
        case EccentricMoment():
            system = forces.listed_system(context, ask.redundants)
            return contours.eccentric_moment(system, load_filter, section_of(context, ask.section), ask.part)
        case Influence():
            case = _unit_force(context, ask)
            is_kinematic = "kinematic" in methods and context.choices.redundants_of is None
            if is_kinematic and (ordinate := by_displaced_shape(context, ask.of, case)):
                return ordinate
            return response(context, ask.of, forces.state_under(context, case), case, None, methods)
        case CriticalFactor():
            return _critical_factor(context, ask, load_filter)
        case Indeterminacy():
            return context.once("degree", partial(degree_step, context.model))
    raise NoWorkingError


def response(
    context: Context,
    ask: QuestionKind,
    state: State,
    case: LoadCase,
    load_filter: LoadFilter | None,
    methods: Collection[Method],
) -> Expr:
    """Return a reaction, a section force or a displacement in a state."""
    if isinstance(ask, Reaction):
        return state.global_reaction(ask.node, ask.along)
    if isinstance(ask, SectionForce):
        return state.force(section_of(context, ask), ask.force)
    assert isinstance(ask, Displacement | DistanceChange | RelativeRotation)
    if isinstance(state, BentState):
        return bent_displacement(context, ask, state)
    return displacements.displacement(context, ask, state, case, load_filter, methods)


def section_of(context: Context, ask: SectionForce) -> Section:
    """Return the section that a question means. With no side, it is after any load, but inside the member."""
    member = ask.place.member
    at = context.model.place(ask.place)
    return Section(member, at, ask.side or ("before" if at is context.model.axes[member].length else "after"))


def _sum_of_shares(
    context: Context, ask: QuestionKind, load_filter: LoadFilter, shares: list[LoadFilter], methods: Collection[Method]
) -> Expr:
    formula = total(_quantity(context, ask, share, methods) for share in shares)
    direct = _directly(context, ask, load_filter, methods)
    multiple = as_multiple(direct)
    if multiple is None or formula is ZERO:
        return direct
    step = multiple[0]
    addends = leaves_of([formula]).steps
    is_that_sum = addends == [step] or set(step.inputs) == set(addends)
    if is_that_sum:
        return direct
    return Step(formula, partial(as_sum, step.describe), step.stage, routes=lambda: [direct])


def _identity(context: Context, ask: QuestionKind) -> object:
    """Return what is equal for two questions about one quantity, however they are written."""
    if isinstance(ask, SectionForce):
        section = section_of(context, ask)
        return section.member, round(section.at.value, 9), ask.side, ask.force
    if isinstance(ask, Displacement):
        return ask.freedom(context.model.structure, context.solve_cache.values)
    if isinstance(ask, MohrTerm):
        redundants = ask.redundants.build(context.model.structure, context.solve_cache.values)
        return _identity(context, ask.displacement), ask.kind, ask.owner, redundants
    return ask if isinstance(ask, _ADDITIVE) else id(ask)


def _of_force_method(context: Context, ask: CanonicalEquations, load_filter: LoadFilter) -> Expr:
    system = context.once(("system of", id(ask.redundants)), partial(forces.listed_system, context, ask.redundants))
    solved = forces.solved_on(system, load_filter)
    letters, row, column = ask.cells[ask.part]
    if letters == "d":
        return system.flexibility(row, column)
    if letters == "D":
        return solved.load_term(row)
    if letters == "X":
        return solved.redundant(row)
    return face_displacement(solved, row, is_before=letters == "before")


def _critical_factor(context: Context, ask: CriticalFactor, load_filter: LoadFilter) -> Expr:
    is_first_order = context.model.structure.analysis == "first_order"
    first_order = forces.state_for(context, load_filter) if is_first_order else None
    start = context.right_value(next(question for question in context.questions.values() if question.ask is ask))
    return critical_factor(frame_under(context, context.case(load_filter), first_order), start)


def _unit_force(context: Context, ask: Influence) -> LoadCase:
    structure = context.model.structure
    values = context.solve_cache.values
    if isinstance(ask.load, str):
        load = Force(ask.load, None, -ONE, ALONG_Y)
    else:
        load = Force(ask.load.member, context.model.place(ask.load), -ONE, ALONG_Y)

    def title() -> str:
        if isinstance(ask.load, str):
            place = _("on node {node}").format(node=ask.load)
        else:
            place = place_in_words("on", ask.load, structure, values)
        return _("A downward unit force {on_place}").format(on_place=place)

    return context.unit_case(ask.unit_force(structure, values), [load], FORCE, title)
