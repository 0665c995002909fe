"""Compare the two routes."""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.arithmetic.round_off import Array
from solver.axes import turned
from solver.direct.second_order import buckled_state
from solver.errors import SolverError, sentence
from solver.force_method.bent import BentPrimary
from solver.force_method.choice import softest_first
from solver.force_method.method import ForceMethod
from solver.force_method.primary import Primary
from solver.force_method.states import State
from solver.force_method.statics import Statics, make_rods
from solver.members.rod import Tier
from solver.model import Structure
from solver.preconditions import indeterminacy
from solver.solution import Solution

_TOLERANCE = 1e-6
_MESH_PIECES = 6


class RoutesDisagreeError(SolverError):
    code = "limit"


def _primary(structure: Structure, solutions: Sequence[Solution] = ()) -> Primary:
    loads = (*structure.loads, *(load for solution in solutions for load in solution.loads))
    statics = Statics(structure, make_rods(structure, loads))
    return Primary(statics, softest_first(statics))


def cross_check(solution: Solution, method: ForceMethod | None = None) -> float:
    """Solve again by the force method, on a refined mesh if the analysis is of second order.

    Returns the largest difference in a section force, a reaction or the translation of a node, as a share of the
    largest of its kind, and raises if that is above a millionth. Given a `method`, it compares the forces of that one.
    """
    if solution.structure.is_exact:
        raise SolverError(sentence("Only a solution in floats can be checked."))
    if method:
        return _agreed(_forces_apart(solution, method.final_state))
    return cross_check_all([solution])


def cross_check_all(solutions: Sequence[Solution]) -> float:
    """Solutions of one structure under different loads, which can share a primary system."""
    if not solutions:
        return 0.0
    structure = solutions[0].structure
    primary, bent = _primary(structure, solutions), None
    if structure.analysis == "second_order":
        bent = BentPrimary(primary, primary.redundants, pieces=_MESH_PIECES)
        primary = bent.primary
    return max(_compared(solution, primary, bent) for solution in solutions)


def _compared(solution: Solution, primary: Primary, bent: BentPrimary | None) -> float:
    statics = primary.statics
    action = statics.action(solution.loads)
    unknowns = primary.final(action)
    if bent:
        unknowns, action = bent.amplified(unknowns, action, is_closed=True)
    forces = _forces_apart(solution, State(statics, unknowns, action))
    # Mohr's integral for a unit force along each equation of balance, all at once.
    strains, imposed = statics.deformed(unknowns[:, None], Tier.ELASTIC)[:, 0], statics.imposed(action, Tier.ELASTIC)
    moved = [(node, index) for node, index in statics.node_row if index < 2]
    units = primary.balanced(np.eye(statics.count)[:, [statics.node_row[key] for key in moved]])
    theirs = (strains + imposed) @ units
    ours = [_translation(solution, node)[index] for node, index in moved]
    # Where the nodes stand still, the strains that cancel give the scale.
    strain_scale = (np.abs(strains) + np.abs(imposed)) @ np.abs(units)
    floor = max(strain_scale.max(), np.abs(imposed * statics.units).max())
    difference = max(forces, _apart(np.array(ours), theirs, 1e-3 * floor))
    return _agreed(difference)


def cross_check_buckling(structure: Structure) -> float:
    """The same for the critical factor."""
    indeterminacy(structure)
    factor, primary = buckled_state(structure.in_floats())[0], _primary(structure.in_floats())
    return _agreed(abs(BentPrimary(primary, primary.redundants, factor, _MESH_PIECES).critical_factor / factor - 1))


def _translation(solution: Solution, node: str) -> tuple[float, float]:
    cos, sin = solution.structure.node_axes(node)
    return turned(*solution.translation(node), cos, -sin)


def _forces_apart(ours: Solution, theirs: State) -> float:
    forces = np.array(list(_force_pairs(ours, theirs))) / (1, 1, ours.structure.size())
    return _apart(forces[:, 0], forces[:, 1], 0)


def _force_pairs(ours: Solution, theirs: State) -> Iterator[tuple[tuple[float, ...], tuple[float, ...]]]:
    for node in ours.structure.supports:
        yield ours.reaction(node), theirs.reaction(node)
    for member in ours.structure.members:
        length = ours.key_sections(member)[-1]
        for at in 0, 0.37 * length, length:
            yield ours.forces(member, at), theirs.forces(member, at)


def _apart(ours: Array, theirs: Array, floor: float) -> float:
    scale = max(np.abs(ours).max(), np.abs(theirs).max(), floor)
    return float(np.abs(ours - theirs).max() / scale) if scale else 0.0


def _agreed(difference: float) -> float:
    if not difference <= _TOLERANCE:
        raise RoutesDisagreeError(
            sentence(
                "The two methods of solution differ by {share} of the largest value, so neither can be trusted. "
                "Look for stiffnesses or lengths of very different orders.",
                share=f"{difference:.1e}",
            )
        )
    return difference
