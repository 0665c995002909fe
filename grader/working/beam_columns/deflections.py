"""Displacements in the second order."""

from functools import partial

from grader.questions.displacement import Displacement
from grader.working.algebra.formulas import ZERO, Expr
from grader.working.algebra.steps import step_for
from grader.working.beam_columns import words
from grader.working.beam_columns.integral import BentIntegral
from grader.working.beam_columns.segments import Segment
from grader.working.beam_columns.state import BentState
from grader.working.context import Context
from grader.working.displacements import Movement, describe_movement, unit_case
from grader.working.model import loads
from grader.working.statics.sections import Section, node_at


def bent_displacement(context: Context, ask: Movement, state: BentState) -> Expr:
    """Return the step for a displacement: a sway, a deflection from its moment, or else Mohr's integral."""
    if isinstance(ask, Displacement) and not ask.is_angle:
        node = ask.where
        if not isinstance(node, str):
            section = Section(node.member, context.model.place(node), "before")
            if (deflection := _inside_segment(context, ask, state, section)) is not None:
                return deflection
            releases = context.model.structure.releases(section.member)
            slides = any(released - {"moment"} for released in releases)
            node = "" if slides else node_at(context.model, section) or ""
        if (sway := state.displacement(node, ask.along)) is not None:
            return sway
    unit = context.determinate_state(state.frame.system.freed, unit_case(context, ask))
    describe = partial(describe_movement, context, ask, state.case)
    return context.once((state, unit), lambda: BentIntegral(state.frame, unit, state, state.case, describe).whole)


def _inside_segment(context: Context, ask: Displacement, state: BentState, section: Section) -> Expr | None:
    """Return a deflection across a member from the moment that N adds there, or None if that does not give it."""
    segment = state.inside(section)
    share = getattr(context.model.axes[section.member].direction(ZERO).normal, ask.along)
    if segment is None or abs(share.value) != 1 or segment.wave(segment.stretch).is_small:
        return None
    chord = _of_chord(context, ask, state, segment, section)
    if chord is None:
        return None

    def make() -> Expr:
        has_moment = state.has_moment(section)
        moment = state.force(section, "moment") if has_moment else state.curve(segment).moment(section.at)
        formula = chord + share * (moment - state.on_chord(segment, section)) / segment.axial
        describe = partial(words.with_way, partial(describe_movement, context, ask, state.case), words.by_added_moment)
        step = step_for(formula, describe, state.stage)
        state.deflections[state.place_key(section)] = share * (step - chord)
        return step

    return context.once((state, "deflection", state.place_key(section)), make)


def _of_chord(context: Context, ask: Displacement, state: BentState, segment: Segment, section: Section) -> Expr | None:
    """Return the displacement of the straight line between a segment's ends, if both are nodes that it moves with."""
    model = context.model
    stretch = segment.stretch
    if any("shear" in released for released in model.structure.releases(stretch.member)):
        return None
    weighted = ZERO
    for end, weight in (stretch.first, stretch.end - section.at), (stretch.last, section.at - stretch.start):
        node = node_at(model, end)
        if node is None:
            return None
        support = model.structure.supports.get(node)
        moves = any(isinstance(load, loads.Movement) and load.node == node for load in state.case.loads)
        if moves or not support or support.angle or ask.along not in support.hold:
            weighted += weight * bent_displacement(context, Displacement(node, ask.along), state)
    return weighted / segment.length
