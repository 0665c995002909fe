"""Check the direct route against the force method."""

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
# Besides its ends, each member is compared at this share of its length, which is no special place.
_INNER_SHARE = 0.37


class RoutesDisagreeError(SolverError):
    """The direct route and the force method differ by more than a millionth. Its `code` is "limit"."""

    code = "limit"


def _make_primary(structure: Structure, solutions: Sequence[Solution] = ()) -> Primary:
    """Return the most accurate primary system, with places for the loads of all the solutions."""
    loads = list(structure.loads)
    for solution in solutions:
        loads += solution.loads
    statics = Statics(structure, make_rods(structure, loads))
    return Primary(statics, softest_first(statics))


def cross_check(solution: Solution, method: ForceMethod | None = None) -> float:
    """Solve again by the force method, on a refined mesh if the analysis is of second order.

    Args:
        solution: What `solve` returned, in floats.
        method: If given, nothing is solved again, and only the forces of this method are compared.

    Returns:
        The largest difference in a section force, a reaction or the translation of a node, as a share of the largest
        of its kind.

    Raises:
        RoutesDisagreeError: That share is above a millionth.
    """
    if solution.structure.is_exact:
        raise SolverError(sentence("Only a solution in floats can be checked."))
    if method:
        return require_agreement(_force_difference(solution, method.final_state))
    return cross_check_all([solution])


def cross_check_all(solutions: Sequence[Solution]) -> float:
    """Do `cross_check` for solutions of one structure under different loads, which can share a primary system."""
    if not solutions:
        return 0.0
    structure = solutions[0].structure
    primary = _make_primary(structure, solutions)
    bent = None
    if structure.analysis == "second_order":
        bent = BentPrimary(primary, primary.redundants, pieces=_MESH_PIECES)
        primary = bent.primary
    return max(_compare(solution, primary, bent) for solution in solutions)


def _compare(solution: Solution, primary: Primary, bent: BentPrimary | None) -> float:
    statics = primary.statics
    action = statics.action(solution.loads)
    unknowns = primary.final(action)
    if bent:
        unknowns, action = bent.amplify(unknowns, action, is_closed=True)
    in_forces = _force_difference(solution, State(statics, unknowns, action))
    # Mohr's integral for a unit force along each equation of balance, all at once.
    strains = statics.deformed(unknowns[:, None], Tier.ELASTIC)[:, 0]
    imposed = statics.imposed(action, Tier.ELASTIC)
    translations = [(node, index) for node, index in statics.node_row if index < 2]
    units = primary.solve_equilibrium(np.eye(statics.count)[:, [statics.node_row[key] for key in translations]])
    by_mohr = (strains + imposed) @ units
    direct = [_translation(solution, node)[index] for node, index in translations]
    # Where the nodes do not move, the strains that cancel give the scale.
    strain_scale = (np.abs(strains) + np.abs(imposed)) @ np.abs(units)
    floor = max(strain_scale.max(), np.abs(imposed * statics.units).max())
    in_translations = _relative_difference(np.array(direct), by_mohr, 1e-3 * floor)
    return require_agreement(max(in_forces, in_translations))


def cross_check_buckling(structure: Structure) -> float:
    """Find the critical factor by both routes, with the force method on a refined mesh.

    Args:
        structure: As for `buckling`.

    Returns:
        The difference between the two factors, as a share of the direct route's.

    Raises:
        RoutesDisagreeError: That share is above a millionth.
    """
    indeterminacy(structure)  # Refuses an invalid or unstable structure.
    floats = structure.in_floats()
    factor, _shape = buckled_state(floats)
    primary = _make_primary(floats)
    bent = BentPrimary(primary, primary.redundants, factor, _MESH_PIECES)
    return require_agreement(abs(bent.critical_factor / factor - 1))


def _translation(solution: Solution, node: str) -> tuple[float, float]:
    """Return the translation of a node in the axes of its support."""
    cos, sin = solution.structure.node_axes(node)
    return turned(*solution.translation(node), cos, -sin)


def _force_difference(solution: Solution, state: State) -> float:
    # Divided by the size of the structure, a moment compares with forces.
    forces = np.array(list(_force_pairs(solution, state))) / (1, 1, solution.structure.size())
    return _relative_difference(forces[:, 0], forces[:, 1], 0)


def _force_pairs(solution: Solution, state: State) -> Iterator[tuple[tuple[float, ...], tuple[float, ...]]]:
    for node in solution.structure.supports:
        yield solution.reaction(node), state.reaction(node)
    for member in solution.structure.members:
        length = solution.key_sections(member)[-1]
        for at in 0, _INNER_SHARE * length, length:
            yield solution.forces(member, at), state.forces(member, at)


def _relative_difference(first: Array, second: Array, floor: float) -> float:
    """Return the largest difference as a share of the largest value, or of `floor` if that is more."""
    scale = max(np.abs(first).max(), np.abs(second).max(), floor)
    return float(np.abs(first - second).max() / scale) if scale else 0.0


def require_agreement(difference: float) -> float:
    """Return the difference if it is within the tolerance, which NaN is not, or else raise."""
    if not difference <= _TOLERANCE:
        raise RoutesDisagreeError(
            sentence(
                "The two methods of solution differ by {share} of the largest value, so neither can be trusted. "
                "Look for stiffnesses or lengths of very different orders.",
                share=f"{difference:.1e}",
            )
        )
    return difference
