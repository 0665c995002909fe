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
from solver.preconditions import check_and_select_loads, indeterminacy
from solver.solution import Solution


class Buckling(NamedTuple):
    """The lowest critical state of a structure.

    Attributes:
        factor: The number by which all axial forces of the first-order solution must be multiplied to buckle it.
        shape: The buckled shape, to no particular scale.
    """

    factor: float
    shape: Solution


def solve(structure: Structure, *, cause: Cause | None = None, loads: Iterable[Load] | None = None) -> Solution:
    """Return the forces and displacements of a structure.

    In second order, the axial forces that bend the members are always those of all the structure's own loads.

    Args:
        structure: The structure, in floats or in exact values.
        cause: Take only the loads of this kind: "load", "temperature", "settlement" or "misfit".
        loads: Loads to take in place of the structure's own.

    Raises:
        ModelError: A part of the model is invalid.
        MechanismError: The structure is unstable.
        RigidConflictError: A strain is forced on rigid members.
        BuckledError: In second order, the axial forces are at or past the critical ones.
        LimitError: The work would be too large.

    Example:
        A propped cantilever under a uniform load has 3ql/8 at the prop and -ql²/8 at the clamp.

        >>> from solver import FIXED, ROLLER, Member, SpreadLoad, Structure
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-10, -10)),),
        ... )
        >>> solution = solve(beam)
        >>> round(solution.reaction("B").y, 9)
        15.0
        >>> round(solution.forces("AB", 0).moment, 9)
        -20.0
    """
    acting = check_and_select_loads(structure, cause, loads)
    if structure.is_exact and _has_roots(structure):
        # The force method divides only once, so that no factor which should cancel can hide behind a root.
        method = ForceMethod(structure, loads=acting)
        return method.trial(method.values)
    analyse = second_order if structure.analysis == "second_order" else first_order
    return DirectSolution(structure, acting, analyse(structure, acting))


def _has_roots(structure: Structure) -> bool:
    """Return whether a member is curved or sloping, or a support is turned, which brings roots into the formulas."""
    axes = map(structure.axis, structure.members)
    is_orthogonal = all(isinstance(axis, Straight) and not (axis.cos and axis.sin) for axis in axes)
    return not is_orthogonal or any(support.angle for support in structure.supports.values())


def buckling(structure: Structure) -> Buckling:
    """Return the lowest critical state, whichever analysis the structure asks for.

    Args:
        structure: Its loads give the axial forces. The result is in floats even if the structure is exact.

    Raises:
        SolverError: The structure is invalid, unstable or a shaft, or no factor makes it buckle.

    Example:
        Euler's load of a pinned strut is π²EI/l².

        >>> from math import isclose, pi
        >>> from solver import PIN, ROLLER, Member, NodeLoad, Structure
        >>> strut = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ...     loads=(NodeLoad("B", Fx=-1),),
        ... )
        >>> isclose(buckling(strut).factor, pi**2 * 9000 / 4**2)
        True
    """
    floats = structure.in_floats()
    indeterminacy(floats)  # Refuses an invalid or unstable structure.
    if floats.kind == "shaft":
        raise SolverError(sentence("A shaft has no axial force, so it has no critical factor."))
    factor, results = buckled_state(floats)
    return Buckling(factor, DirectSolution(replace(floats, analysis="second_order"), (), results))
