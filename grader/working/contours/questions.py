"""What the questions on contours ask, and when these methods are the way to the forces."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from grader.questions.case import LoadFilter
from grader.questions.core import CorePoint
from grader.questions.displacement import Displacement
from grader.questions.elastic_centre import ElasticCentre
from grader.questions.fictitious_load import EccentricMoment, FictitiousResultant
from grader.questions.foci import FocalPoints
from grader.questions.force_method import CanonicalEquations
from grader.questions.methods import FOR_FORCES, Method
from grader.working.algebra.formulas import Expr
from grader.working.algebra.steps import Describe
from grader.working.context import Context
from grader.working.contours.centre import centre_of
from grader.working.contours.eccentric import EccentricState
from grader.working.contours.foci import LEFT, RIGHT, Span, spans_of
from grader.working.contours.movements import Movements, suits_fictitious_loads
from grader.working.contours.resultant import ContourLoad
from grader.working.contours.support_moments import FocalState, hinges_over_supports
from grader.working.force_method import choice
from grader.working.force_method.method import PrimarySystem
from grader.working.statics.bodies import Freed
from grader.working.statics.sections import Section
from grader.working.statics.state import State
from solver import SolverError, Structure
from solver.contours.contour import single_contour


class Systems(NamedTuple):
    """The makers of primary systems: of the one that the questions suggest, and of one with given redundants."""

    main: Callable[[], PrimarySystem]
    of: Callable[[Sequence[Freed]], PrimarySystem]


def of_centre(context: Context, ask: ElasticCentre) -> Expr:
    centre = centre_of(context.model)
    if ask.is_principal:
        return centre.principal[ask.part]
    if ask.part in ("x", "y"):
        return centre.point["xy".index(ask.part)]
    return centre.area if ask.part == "F" else centre.inertia(ask.part)


def of_core(context: Context, ask: CorePoint) -> Expr:
    make = partial(centre_of(context.model).core_point, ask.first, ask.second)
    return context.once(("core", frozenset((ask.first, ask.second))), make)["xy".index(ask.part)]


def of_foci(context: Context, ask: FocalPoints) -> Expr:
    [span] = [span for span in _spans(context) if not ask.span or ask.span == set(span.nodes)]
    return span.focus(LEFT if ask.part == "left" else RIGHT)


def contour_load(system: PrimarySystem, load_filter: LoadFilter) -> ContourLoad:
    """Return the fictitious load on a primary system, as the sum of the shares that questions ask about."""
    context = system.context
    case = context.case(load_filter)

    def make() -> ContourLoad:
        return ContourLoad(system, case, [contour_load(system, share) for share in context.shares_of(load_filter)])

    return context.once((system, "contour load", case), make)


def eccentric_moment(system: PrimarySystem, load_filter: LoadFilter, section: Section, part: str) -> Expr:
    """Return the "primary", the "added" or the "total" moment at a section."""
    state = _eccentric_state(system, load_filter)
    if part == "added":
        return state.added(section)
    return (state.load.load_state if part == "primary" else state).force(section, "moment")


def movement(system: PrimarySystem, load_filter: LoadFilter, ask: Displacement, describe: Describe) -> Expr | None:
    """Return a displacement by fictitious loads, or None if the method does not fit."""
    if not isinstance(ask.where, str) or not suits_fictitious_loads(system.model.structure, ask.where, ask.along):
        return None
    load = contour_load(system, load_filter)
    once = system.context.once
    movements = once((load, "movements"), partial(Movements, load))
    return once((movements, ask.where, ask.along), partial(movements.at, ask.where, ask.along, describe))


def final_state(context: Context, load_filter: LoadFilter, systems: Systems) -> State | None:
    """Return the state by the elastic centre or by focal points, or None if neither is called for and fits."""
    if context.choices.redundants_of is not None:
        return None
    for method in _called_for(context):
        if method != "focal_points":
            if _suits_formula(context.model.structure):
                return _eccentric_state(systems.main(), load_filter)
        elif _is_level_beam(context):
            spans = _spans(context)
            system = systems.of(choice.chosen(context.model, list(hinges_over_supports(spans))))
            routes = partial(_by_centre, system, load_filter, spans)
            return FocalState(system, context.case(load_filter), spans, routes)
    return None


def _called_for(context: Context) -> list[Method]:
    """Return those of these methods that the problem prescribes, or else those that its questions lead to."""
    if prescribed := [method for method in FOR_FORCES if method in context.methods]:
        return [method for method in prescribed if method in ("elastic_centre", "principal_axes", "focal_points")]
    kinds = {type(question.ask) for question in context.questions.values()}
    has_halves = any(question.load_filter.symmetry for question in context.questions.values())
    if CanonicalEquations in kinds or has_halves or "symmetry" in context.methods:
        return []
    methods: list[Method] = []
    if kinds & {FictitiousResultant, EccentricMoment}:
        methods.append("elastic_centre")
    if FocalPoints in kinds:
        methods.append("focal_points")
    if kinds & {ElasticCentre, CorePoint}:
        methods.append("elastic_centre")
    return methods


def _eccentric_state(system: PrimarySystem, load_filter: LoadFilter) -> EccentricState:
    context = system.context
    load = contour_load(system, load_filter)
    is_principal = "principal_axes" in context.methods or any(ask.is_principal for ask in _centres_asked(context))
    return context.once((load, "state"), partial(EccentricState, load, in_principal_axes=is_principal))


def _centres_asked(context: Context) -> list[ElasticCentre]:
    return [question.ask for question in context.questions.values() if isinstance(question.ask, ElasticCentre)]


def _spans(context: Context) -> list[Span]:
    return context.once("spans", lambda: spans_of(context.model, uses_centre=bool(_centres_asked(context))))


def _by_centre(system: PrimarySystem, load_filter: LoadFilter, spans: list[Span], section: Section) -> Iterator[Expr]:
    """Yield a single span's sagging end moment by the eccentric-compression formula."""
    if spans[0].uses_centre and _suits_formula(system.model.structure):
        yield spans[0].members[section.member] * _eccentric_state(system, load_filter).added(section)


def _suits_formula(structure: Structure) -> bool:
    """Return whether the structure is one contour, in which only members and clamps yield, and only by bending."""
    try:
        path, _freedoms = single_contour(structure)
    except SolverError:
        return False
    members = [structure.members[name] for name in path.members]
    is_sprung = not path.is_ring and any(support.springs.keys() - {"rz"} for support in structure.supports.values())
    return not is_sprung and all(member.EI and member.EA is None and member.GA is None for member in members)


def _is_level_beam(context: Context) -> bool:
    structure = context.model.structure
    try:
        spans = _spans(context)
    except SolverError:
        return False
    is_level = structure.nodes[spans[0].nodes[LEFT]][1] == structure.nodes[spans[-1].nodes[RIGHT]][1]
    return is_level and not any(support.angle for support in structure.supports.values())
