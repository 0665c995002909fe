"""The conditions that give the sways and the redundants of a frame in the second order."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple, TypeAlias

from grader.questions.displacement import Displacement
from grader.questions.reaction import Reaction
from grader.questions.section_force import SectionForce
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import Describe, NoWorkingError, Stage, Step, step_for
from grader.working.beam_columns import words
from grader.working.beam_columns.frame import Frame, Sway
from grader.working.beam_columns.integral import BentIntegral, Waves
from grader.working.beam_columns.segments import Segment
from grader.working.model.loads import LoadCase
from grader.working.statics import words as statics_words
from grader.working.statics.bodies import ReactionOf
from grader.working.statics.sections import Section, stretches
from grader.working.statics.state import State

# Past this many unknowns nobody works by hand, and past the second number nobody exchanges them for asked forces.
_MOST_UNKNOWNS = 10
_MOST_FOR_EXCHANGE = 3

# A sway, the index of a redundant, or an asked force that has taken the place of one of those.
Unknown: TypeAlias = Sway | int | ReactionOf | Section
# The coefficient of each unknown, and under None the constant.
Linear: TypeAlias = dict[Unknown | None, Expr]


class Condition(NamedTuple):
    """An unknown, the state of the unit load that works on it, and the state that a unit of it causes."""

    unknown: Sway | int
    unit: State
    caused: State
    name: Callable[[], str]


def conditions_of(frame: Frame) -> list[Condition]:
    """Return a condition for each sway, which must equal its integral, and for each redundant, whose gap is zero."""
    name = partial(words.unknown_name, frame.context)
    conditions = [Condition(sway, sway.unit, frame.swayed(sway), partial(name, sway.subject)) for sway in frame.sways]
    for index in frame.redundants:
        unit = frame.system.unit_state(index)
        conditions.append(Condition(index, unit, unit, partial(name, index)))
    if len(conditions) > _MOST_UNKNOWNS:
        raise NoWorkingError
    return conditions


def coefficients(frame: Frame, conditions: list[Condition], waves: Waves = Segment.wave) -> list[list[Expr]]:
    """Return a step for the displacement along each unknown that a unit of each one causes."""
    matrix: list[list[Expr]] = []
    for row, first in enumerate(conditions):
        matrix.append([])
        for column, second in enumerate(conditions):
            if column < row and isinstance(second.unknown, int):
                matrix[row].append(matrix[column][row])
                continue
            describe = partial(words.coefficient, row, column, first, second)
            matrix[row].append(BentIntegral(frame, first.unit, second.caused, None, describe, waves).in_one_step())
    return matrix


class Solution:
    """The sways and the redundants under one load case.

    A force that is asked before them takes the place of one in the equations. That one then follows from the force by
    equilibrium on the deflected shape, as it does by hand.

    Attributes:
        values: The step for each unknown.
    """

    def __init__(self, frame: Frame, case: LoadCase) -> None:
        self._frame = frame
        self._case = case
        self._conditions = conditions_of(frame)
        self._stage = Stage(words.conditions)
        self._load_state = frame.system.load_state(case)
        self._unknowns: list[Unknown] = [condition.unknown for condition in self._conditions]
        self._rows = list(self._equations())
        self._exchanged: dict[Unknown, Linear] = {}
        if len(self._unknowns) <= _MOST_FOR_EXCHANGE:
            self._exchange()
        matrix = [[row.get(unknown, ZERO) for unknown in self._unknowns] for row in self._rows]
        constants = [row[None] for row in self._rows]
        describes = [self._describe(unknown, words.by_conditions) for unknown in self._unknowns]
        self.values = dict(zip(self._unknowns, solve_steps(matrix, constants, describes, self._stage), strict=True))
        for value in self.values.values():
            if isinstance(value, Step) and frame.redundants:
                value.follows = (frame.system.choice,)
        for unknown, linear in reversed(self._exchanged.items()):
            terms = (factor if other is None else factor * self.values[other] for other, factor in linear.items())
            self.values[unknown] = step_for(
                total(terms), self._describe(unknown, words.on_deflected_shape), self._stage
            )

    def _equations(self) -> Iterator[Linear]:
        matrix = coefficients(self._frame, self._conditions)
        for index, condition in enumerate(self._conditions):
            row: Linear = dict(zip(self._unknowns, matrix[index], strict=True))
            if isinstance(condition.unknown, Sway):
                row[condition.unknown] -= 1
            describe = partial(words.load_term, index, condition, self._case)
            row[None] = BentIntegral(self._frame, condition.unit, self._load_state, self._case, describe).in_one_step()
            yield row

    def _exchange(self) -> None:
        """Make the asked forces and sways the unknowns, in the order of the page."""
        free = list(self._unknowns)
        taken: list[Unknown] = []
        for asked in self._asked():
            if isinstance(asked, Sway):
                if asked in free:
                    free.remove(asked)
                    taken.append(asked)
                continue
            linear = self._in_unknowns(asked)
            choices = [unknown for unknown in free if linear.get(unknown, ZERO).value]
            if not choices:
                continue
            old = choices[-1]
            free.remove(old)
            pivot = linear.pop(old)
            is_a_redundant = isinstance(old, int) and all(factor is ZERO for factor in linear.values())
            taken.append(old if is_a_redundant else asked)
            if is_a_redundant:
                continue
            inverse: Linear = {asked: ONE / pivot}
            inverse |= {other: -factor / pivot for other, factor in linear.items()}
            if len(self._unknowns) > 1:
                inverse = {other: self._share(old, other, factor) for other, factor in inverse.items()}
            self._exchanged[old] = inverse
            self._unknowns[self._unknowns.index(old)] = asked
            self._rows = [_substituted(row, old, inverse) for row in self._rows]
        self._rows = [self._rows[self._unknowns.index(unknown)] for unknown in taken + free]
        self._unknowns = taken + free

    def _share(self, unknown: Unknown, other: Unknown | None, formula: Expr) -> Expr:
        """Return a step for the coefficient of one unknown in another."""
        how = words.on_deflected_shape
        cause = None if other is None else self._describe(other, how)
        return step_for(formula, partial(words.share, self._describe(unknown, how), cause), self._stage)

    def _asked(self) -> Iterator[Sway | ReactionOf | Section]:
        """Yield the asked sways, reactions and moments at the ends of stretches, in the order of the page."""
        frame = self._frame
        context = frame.context
        for question in context.questions.values():
            ask = question.ask
            if not isinstance(ask, Displacement | Reaction | SectionForce) or question.load_filter.state:
                continue
            if context.case(question.load_filter) is not self._case:
                continue
            if isinstance(ask, Displacement):
                yield from (sway for sway in frame.sways if sway.subject == ask)
            elif isinstance(ask, Reaction):
                if ask.along == "rz" or not frame.model.structure.supports[ask.node].angle:
                    yield ReactionOf(ask.node, ask.along)
            elif ask.force == "moment":
                member = ask.place.member
                at = frame.model.place(ask.place)
                for stretch in stretches(frame.model, member, *frame.cases):
                    for section in stretch.first, stretch.last:
                        if frame.model.axes[member].is_at(at, section.at) and ask.side in (None, section.side):
                            yield section

    def _in_unknowns(self, force: ReactionOf | Section) -> Linear:
        """Return a force in the unknowns that the equations have now."""

        def value_in(state: State) -> Expr:
            return state.force(force, "moment") if isinstance(force, Section) else state.reaction(*force)

        linear: Linear = {condition.unknown: value_in(condition.caused) for condition in self._conditions}
        linear[None] = value_in(self._load_state)
        for old, inverse in self._exchanged.items():
            linear = _substituted(linear, old, inverse)
        return linear

    def _describe(self, unknown: Unknown, how: statics_words.How) -> Describe:
        frame = self._frame
        if isinstance(unknown, Sway):
            return partial(words.sway, frame.context, self._case, unknown.subject, how)
        if isinstance(unknown, Section):
            return partial(statics_words.section_force, frame.model, self._case, unknown, "moment", how)
        if isinstance(unknown, ReactionOf):
            return partial(statics_words.reaction, frame.model, self._case, *unknown, how)
        return partial(words.redundant, frame.system, self._case, unknown, how)


def _substituted(linear: Linear, old: Unknown, inverse: Linear) -> Linear:
    result = dict(linear)
    factor = result.pop(old, ZERO)
    for unknown, share in inverse.items():
        result[unknown] = result.get(unknown, ZERO) + factor * share
    return result
