"""The states of the restrained structure, and the equations that join them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from solver.analysis import solve
from solver.arithmetic.linear import solve_square
from solver.arithmetic.round_off import net
from solver.displacement_method.choice import check_restraints, choose_restraints, missing_restraints
from solver.displacement_method.restraints import Linked, RestrainedState, Restraint, RestraintError
from solver.errors import SolverError, sentence
from solver.force_method.check import require_agreement
from solver.force_state import ForceState
from solver.loads import Load
from solver.model import Structure, first_coordinate
from solver.preconditions import check_and_select_loads
from solver.solution import Solution
from solver.validation import get_member


class DisplacementMethod:
    """The equations Σ rij·Zj + Ri = 0 of a structure with added restraints. Whatever they do not hold is left free.

    Args:
        structure: The structure, in floats or in exact values. Its analysis must be of first order.
        restraints: The added restraints, in the order of Z1, Z2 and so on. By default, those of `choose_restraints`.
        loads: Loads to take in place of the structure's own.

    Attributes:
        structure: As given.
        restraints: As given, or as chosen.
        loads: The loads that act.

    Raises:
        RestraintError: As from `check_restraints`.

    Example:
        Two equal spans, clamped at A and pinned at C, with a load on the first: r11 = 7EI/l and R1 = -ql²/12.

        >>> from solver import FIXED, ROLLER, Member, SpreadLoad
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (6, 0), "C": (12, 0)},
        ...     members={"AB": Member("A", "B", EI=6000), "BC": Member("B", "C", EI=6000)},
        ...     supports={"A": FIXED, "B": ROLLER, "C": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-7, -7)),),
        ... )
        >>> method = DisplacementMethod(beam)
        >>> round(method.stiffness[0][0], 6), round(method.load_reactions[0], 9), round(method.values[0], 9)
        (7000.0, -21.0, 0.003)
        >>> round(method.end_moment("BC", "B"), 9)
        9.0
    """

    def __init__(
        self,
        structure: Structure,
        restraints: Sequence[Restraint] | None = None,
        *,
        loads: Iterable[Load] | None = None,
    ) -> None:
        self.structure = structure
        self.loads = check_and_select_loads(structure, None, loads)
        if structure.analysis != "first_order":
            raise SolverError(sentence("The displacement method is offered only in a first-order analysis."))
        if restraints is None:
            restraints = choose_restraints(structure)
        else:
            check_restraints(structure, restraints)
        self.restraints = tuple(restraints)
        self._linked = Linked(structure, self.restraints)
        self._units: dict[int, Solution] = {}

    @cached_property
    def _loaded(self) -> Solution:
        return solve(self._linked.structure, loads=self.loads)

    def _unit(self, index: int) -> Solution:
        if index not in self._units:
            self._units[index] = solve(self._linked.structure, loads=[self._linked.unit_movement(index)])
        return self._units[index]

    @cached_property
    def load_state(self) -> Solution:
        """The restrained structure under the loads. Its end moments are the fixed-end moments."""
        return RestrainedState(self.structure, self.loads, self._loaded)

    def unit_state(self, index: int) -> Solution:
        """Return the unloaded structure when the restraint with this index, from 0, alone moves by 1."""
        return RestrainedState(self.structure, (), self._unit(index))

    @cached_property
    def stiffness(self) -> tuple[tuple[float, ...], ...]:
        """The coefficients rij: the reaction of restraint i when restraint j moves by 1."""
        columns = [self._linked.reactions(self._unit(index)) for index in range(len(self.restraints))]
        return tuple(zip(*columns, strict=True))

    @cached_property
    def load_reactions(self) -> tuple[float, ...]:
        """The terms Ri: the reaction of each restraint under the loads, along its own direction."""
        return self._linked.reactions(self._loaded)

    @cached_property
    def values(self) -> tuple[float, ...]:
        """The unknowns Zi."""
        number_type = object if self.structure.is_exact else float
        matrix = np.array(self.stiffness, dtype=number_type)
        right_side = -np.array(self.load_reactions, dtype=number_type)[:, None]
        return tuple(solve_square(matrix, right_side, first_coordinate(self.structure))[:, 0].tolist())

    def end_moment(self, member: str, node: str) -> float:
        """Return the final moment on a member's end, counter-clockwise, as the sum over the states."""
        terms = [end_moment(self.unit_state(index), member, node) * value for index, value in enumerate(self.values)]
        return net(end_moment(self.load_state, member, node), *terms)

    def distribution_factor(self, member: str, node: str) -> float:
        """Return the share of a couple on a joint that a member's end takes, while the other restraints hold."""
        rotation = Restraint(node, "rz")
        if rotation not in self.restraints:
            raise SolverError(sentence("The rotation of {node} is not among the unknowns.", node=node))
        index = self.restraints.index(rotation)
        return end_moment(self.unit_state(index), member, node) / self.stiffness[index][index]

    def cross_check(self, solution: Solution) -> float:
        """Compare the unknowns with the movements of the structure as `solve` found them, in floats.

        Returns:
            The largest difference, as a share of the largest movement.

        Raises:
            RoutesDisagreeError: That share is above a millionth.
        """
        size = self.structure.size()
        differences = [0.0]
        scale = max(solution.largest.translation, solution.largest.rotation * size)
        for restraint, value in zip(self.restraints, self.values, strict=True):
            lever = size if restraint.along == "rz" else 1
            differences.append(abs(value - restraint.displacement(solution)) * lever)
            scale = max(scale, abs(value) * lever)
        return require_agreement(max(differences) / scale if scale else 0.0)


def end_moment(state: ForceState, member: str, node: str) -> float:
    """Return the moment that a node puts on a member's end, counter-clockwise.

    Args:
        state: Any solution or state.
        member: The member's name.
        node: The node at one of its ends.
    """
    properties = get_member(state.structure, member)
    if node == properties.start:
        return 0 - state.forces(member, 0, "before").moment
    if node == properties.end:
        return state.forces(member, state.key_sections(member)[-1], "after").moment
    raise SolverError(sentence("Member {member} does not end at node {node}.", member=member, node=node))


def require_complete(structure: Structure, restraints: Sequence[Restraint]) -> None:
    """Refuse restraints that do not leave only standard members. More than are needed will do.

    Args:
        structure: As for `choose_restraints`.
        restraints: The added restraints.

    Raises:
        RestraintError: As from `check_restraints`, or because a joint can still turn or the structure can sway.
    """
    missing = missing_restraints(structure, restraints)
    if not missing:
        return
    node = missing[0].node
    if missing[0].along == "rz" or structure.kind == "shaft":
        words = sentence("Too few restraints: joint {node} can still turn.", node=node)
    else:
        words = sentence("Too few restraints: the structure can still sway, so that {node} moves.", node=node)
    completed = DisplacementMethod(structure, [*restraints, *missing], loads=())
    raise RestraintError(words, fault="too_few", motion=completed.unit_state(len(restraints)))
