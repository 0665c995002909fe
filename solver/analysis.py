"""Solve a structure, or find where it buckles."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from solver.axes import Straight
from solver.direct.results import first_order
from solver.direct.second_order import buckled_state, second_order
from solver.direct.solution import DirectSolution
from solver.errors import SolverError, sentence
from solver.force_method import ForceMethod
from solver.loads import Cause, Load
from solver.model import Structure
from solver.preconditions import checked_loads, indeterminacy
from solver.solution import Solution


class Buckling(NamedTuple):
    """`factor` multiplies all axial forces of the first-order solution. `shape` has no particular scale."""

    factor: float
    shape: Solution


def solve(structure: Structure, *, cause: Cause | None = None, loads: Iterable[Load] | None = None) -> Solution:
    """Solve under everything that acts on the structure, under one `cause` alone, or under other `loads`.

    In second order, the axial forces that bend the members are always those of all the structure's own loads.
    """
    acting = checked_loads(structure, cause, loads)
    if structure.is_exact and _has_roots(structure):
        # The force method divides only once, so that no factor which should cancel can hide behind a root.
        method = ForceMethod(structure, loads=acting)
        return method.trial(method.values)
    analyse = second_order if structure.analysis == "second_order" else first_order
    return DirectSolution(structure, acting, analyse(structure, acting))


def _has_roots(structure: Structure) -> bool:
    axes = map(structure.axis, structure.members)
    is_square = all(isinstance(axis, Straight) and not (axis.cos and axis.sin) for axis in axes)
    return not is_square or any(support.angle for support in structure.supports.values())


def buckling(structure: Structure) -> Buckling:
    """The lowest critical state, whichever analysis the structure asks for. It is always in floats."""
    floats = structure.in_floats()
    indeterminacy(floats)
    if floats.kind == "shaft":
        raise SolverError(sentence("A shaft has no axial force, so it has no critical factor."))
    factor, results = buckled_state(floats)
    return Buckling(factor, DirectSolution(replace(floats, analysis="second_order"), (), results))
