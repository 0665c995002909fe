"""The critical factor, at which the conditions of the second order have a solution with no load."""

import math
from functools import cache, partial

from grader.working.algebra.evaluation import WorkedThrough
from grader.working.algebra.formulas import ONE, ZERO, Expr, Function, sqrt, total
from grader.working.algebra.roots import root_step
from grader.working.algebra.steps import NoWorkingError, Stage, Step
from grader.working.beam_columns import words
from grader.working.beam_columns.conditions import coefficients, conditions_of
from grader.working.beam_columns.frame import Frame, Sway
from grader.working.beam_columns.segments import Segment, Wave
from grader.working.statics.sections import Stretch

# Nobody writes out a larger determinant.
_MOST_UNKNOWNS = 5
_AGREEMENT = 1e-7


def critical_factor(frame: Frame, start: float) -> Step:
    """Return the step for the critical factor. `start` is where the search for the root begins."""
    stage = Stage(words.buckling)
    struts = [segment for segments in frame.segments.values() for segment in segments if _is_strut(segment)]
    for strut in struts:
        # Between its ends a strut may buckle alone, which the determinant does not show.
        angle = strut.wave(strut.stretch).angle
        half_waves = angle.value * math.sqrt(start) / math.pi
        if math.isclose(half_waves, round(half_waves), rel_tol=_AGREEMENT):
            describe = partial(words.critical_factor, frame.model, strut.stretch)
            return root_step(partial(_sine, angle), start, describe, stage)
    describe = partial(words.critical_factor, frame.model, None)
    factor = root_step(partial(_determinant, frame, stage), start, describe, stage)
    assert factor.equations is not None
    *_others, root = factor.equations.solve(WorkedThrough({}), {})
    if not math.isclose(root, start, rel_tol=_AGREEMENT):
        raise NoWorkingError
    for step in factor.equations.unknowns[:-1]:
        step.describe = partial(words.at_buckling, step.describe)
    return factor


def _is_strut(segment: Segment) -> bool:
    return segment.stiffness is not None and not segment.in_tension


def _sine(angle: Expr, factor: Step) -> Expr:
    return Function("sin", angle * sqrt(factor))


def _determinant(frame: Frame, stage: Stage, factor: Step) -> Expr:
    """Return the determinant of the conditions, with all axial forces multiplied by a factor."""
    conditions = conditions_of(frame)
    if not 0 < len(conditions) <= _MOST_UNKNOWNS:
        raise NoWorkingError

    @cache
    def wave_of(segment: Segment) -> Wave:
        formula = segment.wave(segment.stretch).angle * sqrt(factor)
        angle = Step(formula, partial(words.angle, frame.model, segment.stretch), stage)
        return Wave(frame.model, segment.stretch, angle, stage, in_tension=segment.in_tension)

    def waves(segment: Segment, _whole: Stretch) -> Wave:
        return wave_of(segment)

    matrix = coefficients(frame, conditions, waves)
    # A sway's column has the factor in it, and is divided by it.
    for index, condition in enumerate(conditions):
        if isinstance(condition.unknown, Sway):
            matrix[index][index] -= 1 / factor
    return _expanded(matrix)


def _expanded(matrix: list[list[Expr]]) -> Expr:
    """Return a determinant, expanded along its first row."""
    if not matrix:
        return ONE
    terms = []
    for column, cell in enumerate(matrix[0]):
        if cell is not ZERO:
            minor = [row[:column] + row[column + 1 :] for row in matrix[1:]]
            terms.append((-1) ** column * cell * _expanded(minor))
    return total(terms)
