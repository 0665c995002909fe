"""Find the forces of a symmetric structure from the two parts of its load."""

import math
from collections.abc import Callable, Sequence

from grader.questions.case import LoadFilter
from grader.working.algebra.steps import FAILURES
from grader.working.context import Context
from grader.working.force_method.method import PrimarySystem, Solved
from grader.working.statics.bodies import Freed
from grader.working.symmetry.halves import HalfSolved, paired_redundants
from solver.force_method.method import value_in
from solver.symmetry import split_load

_PARITIES = {"symmetric": 1, "antisymmetric": -1}


def by_symmetry(
    context: Context, load_filter: LoadFilter, system_of: Callable[[Sequence[Freed]], PrimarySystem]
) -> Solved | None:
    """Return the redundants under some loads by half structures, or None if that is not asked for or does not fit."""
    is_asked = any(question.load_filter.symmetry for question in context.questions.values())
    if not (is_asked or "symmetry" in context.methods) or context.choices.redundants_of is not None:
        return None
    try:
        paired = context.once("paired redundants", lambda: paired_redundants(context))
        if paired is None:
            return None
        system = system_of(paired[0])
        pairs = paired[1]

        def half(half_filter: LoadFilter, parity: int) -> HalfSolved:
            return context.once(
                ("half", half_filter), lambda: HalfSolved(system, context.case(half_filter), pairs, parity)
            )

        solved: Solved
        if load_filter.symmetry:
            solved = half(load_filter, _PARITIES[load_filter.symmetry])
        elif not is_asked and (parity := _only_parity(context)):
            solved = half(load_filter, parity)
        else:
            halves = [
                half(load_filter._replace(symmetry="symmetric"), 1),
                half(load_filter._replace(symmetry="antisymmetric"), -1),
            ]
            solved = Solved(system, context.case(load_filter), halves)
        return solved if _agrees(context, solved, load_filter) else None
    except FAILURES:
        return None


def _only_parity(context: Context) -> int | None:
    """Return 1 if the whole load is symmetric, -1 if it is antisymmetric, and otherwise None."""
    split = split_load(context.model.structure)
    if not split.antisymmetric:
        return 1
    return None if split.symmetric else -1


def _agrees(context: Context, solved: Solved, load_filter: LoadFilter) -> bool:
    """Return whether the redundants are the solver's. They are not if, say, a load stands on a cut on the axis."""
    solution = context.solve_cache.solution(load_filter)
    system = solved.system
    true_values = [value_in(solution, freed.redundant) for freed in system.freed[: system.count]]
    near_zero = 1e-9 * max(map(abs, true_values), default=0) or 1e-12
    return all(
        math.isclose(solved.redundant(index).value, value, rel_tol=1e-7, abs_tol=near_zero)
        for index, value in enumerate(true_values)
    )
