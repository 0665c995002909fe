"""Measure how the answers respond to small changes of the parameters."""

import math
from collections.abc import Iterable, Mapping
from typing import assert_never

from grader.errors import ProblemError
from grader.file_format.formulas import Formula, Values
from grader.problem.file import Problem
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.questions.case import SolveCache
from grader.questions.diagram import Diagram
from grader.questions.question import Question, ReferenceValues
from solver import SolverError

# Far above round-off, and small enough for the response to be linear.
STEP = 1e-5


def independent(problem: Problem) -> list[str]:
    """Return the parameters that are not computed from others."""
    return [
        name
        for name, parameter in problem.parameters.items()
        if not isinstance(parameter.source, Formula)
        or not any(used in problem.parameters for used in names(parameter.source.tree))
    ]


def nudged(variant: Variant, shares: Mapping[str, float]) -> Values:
    """Return the values in base units, with each of these independent parameters larger by its share.

    A zero grows by that many units.
    """
    values: dict[str, float] = {}
    for name, parameter in variant.problem.parameters.items():
        if name in shares:
            values[name] = variant.values[name] + shares[name] * (variant.values[name] or parameter.unit.factor)
        else:
            source = parameter.source
            values[name] = source.value(values) if isinstance(source, Formula) else variant.values[name]
    return values


def observed(problem: Problem, solve_cache: SolveCache, parts: Iterable[str]) -> dict[str, float]:
    """Return one number for each of these parts, in the part's own unit."""
    reference_values = ReferenceValues(problem.questions, solve_cache)
    values = {}
    for part in parts:
        question = problem.questions[part]
        match question.ask.answer_form:
            case "number" | "choice":
                value = reference_values[part].value
            case "diagram":
                value = _sum_of_ordinates(question, solve_cache)
            case "primary_system":
                value = 0
            case unknown:
                assert_never(unknown)
        values[part] = value / question.unit.factor
    return values


def _sum_of_ordinates(question: Question, solve_cache: SolveCache) -> float:
    """Return a sum of a diagram's ordinates, with weights too odd to cancel."""
    diagram = question.ask
    assert isinstance(diagram, Diagram)
    case = question.case(solve_cache, {})
    sizes = []
    for member, start, end in diagram.stretches(case):
        for share in 0.1, 0.5, 0.9:
            forces = case.solution.forces(member, start + (end - start) * share)
            sizes.append(abs(getattr(forces, diagram.force)))
    weighted: list[float] = [size * (1 + math.sqrt(index) % 1) for index, size in enumerate(sizes, 2)]
    return sum(weighted)


def slopes(variant: Variant, shares: Mapping[str, float], before: Mapping[str, float]) -> dict[str, float] | None:
    """Return the change of each part in `before` for a nudge by `shares` times STEP, divided by STEP.

    Return None if the nudged problem cannot be solved.
    """
    try:
        values = nudged(variant, {name: share * STEP for name, share in shares.items()})
        after = observed(variant.problem, SolveCache(variant.problem.structure, values, is_auxiliary=True), before)
    except (ProblemError, SolverError):
        return None
    return {part: (after[part] - value) / STEP for part, value in before.items()}


def gentler_slopes(variant: Variant, name: str, before: Mapping[str, float]) -> dict[str, float] | None:
    """Return the slopes by one parameter, up or down, whichever changes a part less.

    The other way may cross a jump. Return None if neither way can be solved.
    """
    sides = []
    for sign in 1, -1:
        side_slopes = slopes(variant, {name: sign}, before)
        if side_slopes is not None:
            sides.append((sign, side_slopes))
    if not sides:
        return None
    return {part: min((sign * side_slopes[part] for sign, side_slopes in sides), key=abs) for part in before}
