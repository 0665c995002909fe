"""Displacements by Mohr's integral: the unit load, the system that it stands on, and the product."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, MOMENT
from grader.questions.case import LoadFilter
from grader.questions.displacement import Displacement
from grader.questions.distance_change import DistanceChange
from grader.questions.methods import Method
from grader.questions.mohr_term import MohrTerm
from grader.questions.relative_rotation import RelativeRotation
from grader.working import forces, matrices
from grader.working.algebra.formulas import ONE, ZERO, Expr, magnitude, sqrt
from grader.working.algebra.steps import Description, Step
from grader.working.context import Context
from grader.working.contours import questions as contours
from grader.working.energy import by_clapeyron
from grader.working.force_method import choice
from grader.working.force_method.method import PrimarySystem
from grader.working.model.geometry import ALONG_X, ALONG_Y
from grader.working.model.loads import Force, LoadCase
from grader.working.model.structure import Model
from grader.working.mohr.integral import Integral, TermFilter
from grader.working.mohr.words import whole_hints
from grader.working.statics.bodies import PAST_A_CUT, Freed
from grader.working.statics.degree import MOST_FOR_OTHER_WAYS, degree
from grader.working.statics.sections import ends_at
from grader.working.statics.state import State
from solver.force_method import Cut

Movement: TypeAlias = Displacement | DistanceChange | RelativeRotation

_DIRECTIONS = {"x": ALONG_X, "y": ALONG_Y, "rz": None}


def displacement(
    context: Context,
    ask: Movement,
    actual: State,
    case: LoadCase,
    load_filter: LoadFilter | None = None,
    methods: Collection[Method] = (),
) -> Expr:
    """Return the step for a displacement in a state.

    Args:
        context: The working.
        ask: The displacement.
        actual: The forces that strain the members.
        case: The loads, whose forced strains count too.
        load_filter: The question's filter, or None for a case that is no share of the structure's own loads.
        methods: The question's prescribed methods.
    """
    if isinstance(ask, Displacement) and isinstance(ask.where, str):
        found = actual.displacement(ask.where, ask.along)
        if found is not None:
            return found
    if "clapeyron" in methods:
        describe = partial(describe_movement, context, ask, case)
        if (from_energy := by_clapeyron(context, actual, case, unit_case(context, ask), describe)) is not None:
            return from_energy
    terms = _asked_terms(context, ask, load_filter)
    if isinstance(ask, Displacement) and load_filter and not load_filter.state and not terms:
        found = matrices.displacement(context, ask, case)
        if found is None and "fictitious_loads" in methods:
            describe = partial(describe_movement, context, ask, case)
            found = contours.movement(forces.main_system(context, load_filter), load_filter, ask, describe)
        if found is not None:
            return found
    if load_filter and load_filter.state:
        system = forces.listed_system(context, load_filter.state.redundants)
    elif terms:
        system = forces.listed_system(context, terms[0].redundants)
    else:
        system = forces.main_system(context, load_filter)
    value = integral_for(context, ask, system, actual, case, load_filter, methods).whole
    is_free_to_choose = 0 < degree(context.model.structure) <= MOST_FOR_OTHER_WAYS and not (
        load_filter and load_filter.state
    )
    if isinstance(value, Step) and is_free_to_choose:
        value.routes = partial(_on_other_systems, context, ask, system, actual, case)
    return value


def mohr_term(context: Context, ask: MohrTerm, load_filter: LoadFilter, methods: Collection[Method]) -> Expr:
    """Return the step for some terms of a displacement's integral."""
    system = forces.listed_system(context, ask.redundants)
    actual = forces.state_for(context, load_filter)
    integral = integral_for(context, ask.displacement, system, actual, context.case(load_filter), load_filter, methods)
    return integral.part(TermFilter(ask.owner, ask.kind))


def integral_for(
    context: Context,
    ask: Movement,
    system: PrimarySystem,
    actual: State,
    case: LoadCase,
    load_filter: LoadFilter | None = None,
    methods: Collection[Method] = (),
) -> Integral:
    """Return the integral for a displacement, with the unit load on a primary system."""
    is_of_primary_system = load_filter and load_filter.state
    unit = context.determinate_state(
        system.freed, unit_case(context, ask, system.freed if is_of_primary_system else ())
    )

    def make() -> Integral:
        asked = [TermFilter(term.owner, term.kind) for term in _asked_terms(context, ask, load_filter)]
        is_load_state = is_of_primary_system and not case.is_unit
        marked = replace(case, mark="0" + case.mark) if is_load_state else case
        return Integral(unit, actual, case, partial(describe_movement, context, ask, marked), methods, asked)

    return context.once(("integral", unit, actual, case), make)


def unit_case(context: Context, ask: Movement, open_cuts: Sequence[Freed] = ()) -> LoadCase:
    """Return the unit load that works on a displacement. At any of the `open_cuts`, it stands on the member's side."""
    loads = [_on_the_member(context.model, load, open_cuts) for load in _unit_loads(context.model, ask)]
    per = MOMENT if loads[0].direction is None or context.model.is_shaft else FORCE

    def title() -> str:
        return _("The unit state for {displacement}").format(displacement=_in_words(context, ask))

    return context.unit_case((_key(context, ask), *(load.rank for load in loads)), loads, per, title)


def _on_the_member(model: Model, load: Force, cuts: Sequence[Freed]) -> Force:
    """Return a load at a member's end as it stands inside any cut there."""
    if load.at is None:
        return load
    axis = model.axes[load.target]
    places = (at for redundant, at in cuts if isinstance(redundant, Cut) and redundant.member == load.target)
    if not any(axis.is_at(at, load.at) for at in places):
        return load
    if axis.is_at(load.at, ZERO):
        return load._replace(rank=PAST_A_CUT)
    if axis.is_at(load.at, axis.length):
        return load._replace(rank=-PAST_A_CUT)
    return load


def describe_movement(context: Context, ask: Movement, case: LoadCase) -> Description:
    """Describe the step that gives a displacement."""
    if isinstance(ask, Displacement):
        stem = "phi" if ask.is_angle else {"x": "u", "y": "v"}[ask.along]
        place = ask.where if isinstance(ask.where, str) else ask.where.member
    else:
        stem = "Delta" if isinstance(ask, DistanceChange) else "theta"
        place = ask.first + ask.second if isinstance(ask, DistanceChange) else ask.node
    letter = {"phi": "φ", "Delta": "Δ", "theta": "θ"}.get(stem, stem)
    words = _in_words(context, ask)
    return Description(
        f"{stem}{case.mark}_{place}",
        Symbol(letter, ",".join(filter(None, (case.mark, place)))),
        ask.unit.dimension / case.per,
        words[:1].upper() + words[1:],
        whole_hints(),
    )


def _on_other_systems(
    context: Context, ask: Movement, first_system: PrimarySystem, actual: State, case: LoadCase
) -> Iterator[Expr]:
    """Yield the displacement with the unit load on each other usual primary system."""
    for freed in context.model.once("usual choices", partial(choice.other_usual, context.model)):
        system = forces.system_of(context, freed)
        if system is not first_system:
            yield integral_for(context, ask, system, actual, case).whole


def _asked_terms(context: Context, ask: Movement, load_filter: LoadFilter | None) -> list[MohrTerm]:
    """Return the questions that ask for terms of this displacement."""
    asks = [question.ask for question in context.questions.values() if question.load_filter == load_filter]
    terms = [other for other in asks if isinstance(other, MohrTerm)]
    return [term for term in terms if _key(context, term.displacement) == _key(context, ask)]


def _key(context: Context, ask: Movement) -> object:
    """Return what is equal for two questions about one displacement."""
    if isinstance(ask, Displacement):
        return ask.freedom(context.model.structure, context.solve_cache.values)
    return ask


def _unit_loads(model: Model, ask: Movement) -> Iterator[Force]:
    if isinstance(ask, RelativeRotation):
        ends = {end.member: end for end in ends_at(model, ask.node)}
        yield Force(ask.first, ends[ask.first].at, -ONE, None)
        yield Force(ask.second, ends[ask.second].at, ONE, None)
    elif isinstance(ask, DistanceChange):
        between = model.nodes[ask.second].measured_from(model.nodes[ask.first])
        if ZERO in between:
            direction = (ALONG_Y if between.x is ZERO else ALONG_X).times(1 if sum(between.values) > 0 else -1)
        else:
            direction = between.times(1 / sqrt(magnitude(between.x) ** 2 + magnitude(between.y) ** 2))
        yield Force(ask.first, None, -ONE, direction)
        yield Force(ask.second, None, ONE, direction)
    elif not isinstance(ask.where, str):
        yield Force(ask.where.member, model.place(ask.where), ONE, _DIRECTIONS[ask.along])
    elif ask.along == "rz" and ask.where in model.structure.pin_joints():
        # A pin takes no couple, so it goes on the only member there.
        end = ends_at(model, ask.where)[0]
        yield Force(end.member, end.at, ONE, None)
    else:
        yield Force(ask.where, None, ONE, _DIRECTIONS[ask.along])


def _in_words(context: Context, ask: Movement) -> str:
    if isinstance(ask, Displacement):
        return ask.in_words(context.model.structure, context.solve_cache.values)
    if isinstance(ask, DistanceChange):
        return _("the change in the distance between {first} and {second}").format(first=ask.first, second=ask.second)
    words = _("the rotation of member {second} relative to member {first} at {node}")
    return words.format(first=ask.first, second=ask.second, node=ask.node)
