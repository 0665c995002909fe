"""The canonical equations Σ δij·Xj + Δi = 0, and displacements by Mohr's integral."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import assert_never

import numpy as np

from solver.arithmetic.round_off import Array, drop_round_off, net_product, net_sum
from solver.arithmetic.scalars import Symbolic
from solver.axes import turned
from solver.errors import SolverError, sentence
from solver.force_method.bent import BentPrimary
from solver.force_method.choice import choose_redundants
from solver.force_method.primary import Primary
from solver.force_method.redundants import Cut, FreedSupport, Redundant, check_redundant
from solver.force_method.states import State, Term, product
from solver.force_method.statics import NO_ACTION, Action, Statics, make_rods
from solver.force_method.trial import PrimarySolution, Trial
from solver.force_state import ForceState
from solver.loads import Cause, Load, MemberForce, PointLoad
from solver.members.beam_column import require_below_critical
from solver.members.rod import Tier
from solver.model import DIRECTIONS, Side, Structure, first_coordinate, map_numbers
from solver.preconditions import check_and_select_loads

# A unit of each section force on the face before a cut: along the member, towards its top, and counter-clockwise.
_ON_FACE_BEFORE = {"axial": (1, 0, 0), "shear": (0, -1, 0), "moment": (0, 0, 1)}


class ForceMethod:
    """The solution of a structure by the force method, with its steps.

    Redundants are numbered from 0 here. In second order, every state but the unit states that come first in a product
    is bent by the structure's axial forces, and a redundant shear is the force across the unbent axis.

    Args:
        structure: The structure, in floats or in exact values.
        redundants: The forces to free. Without them, `choose_redundants` picks them.
        cause: As in `solve`.
        loads: As in `solve`.

    Attributes:
        structure: The structure.
        loads: The loads that act.
        redundants: The forces that are freed.

    Raises:
        PrimarySystemError: The redundants leave no stable, determinate system.
        SolverError: `solve` would refuse the structure too.

    Example:
        With the prop of a propped cantilever freed, δ = l³/3EI, Δ = -ql⁴/8EI and X = 3ql/8.

        >>> from solver import FIXED, ROLLER, Member, SpreadLoad
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (6, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-10, -10)),),
        ... )
        >>> method = ForceMethod(beam, [FreedSupport("B", "y")])
        >>> round(method.flexibility[0][0], 9), round(method.load_displacements[0], 9), round(method.values[0], 9)
        (0.008, -0.18, 22.5)
    """

    def __init__(
        self,
        structure: Structure,
        redundants: Sequence[Redundant] | None = None,
        *,
        cause: Cause | None = None,
        loads: Iterable[Load] | None = None,
    ) -> None:
        self.structure = structure
        self.loads = check_and_select_loads(structure, cause, loads)
        self.redundants = tuple(choose_redundants(structure) if redundants is None else redundants)
        for redundant in self.redundants:
            check_redundant(structure, redundant)
        like = first_coordinate(structure)
        if isinstance(like, Symbolic):
            self.redundants = map_numbers(self.redundants, like.constant)
        self._build(())

    def _build(self, further_loads: Sequence[Load]) -> None:
        """Set up the primary system. `further_loads` do not act, but the members get stretches for their places."""
        structure = self.structure
        is_bent = structure.analysis == "second_order"
        loads_with_places = [*self.loads, *further_loads]
        if is_bent:
            loads_with_places += structure.loads
        rods = make_rods(structure, loads_with_places, self.redundants)
        self._primary = Primary(Statics(structure, rods), self.redundants)
        self._bent = BentPrimary(self._primary, self.redundants) if is_bent else None
        if self._bent:
            require_below_critical(self._bent.critical_factor)
            self._primary = self._bent.primary
        self._statics = self._primary.statics
        self._action = self._statics.action(self.loads)
        self._primary.refuse_conflict(self._action)
        self._units = self._primary.unit_states[:, : len(self.redundants)]

    def _amplify(self, unknowns: Array, action: Action, *, is_closed: bool = False) -> tuple[Array, Action]:
        """Add to a state what the axial forces cause, if the analysis is of second order."""
        if self._bent:
            return self._bent.amplify(unknowns, action, is_closed=is_closed)
        return unknowns, action

    @cached_property
    def _linear_load_state(self) -> Array:
        return self._primary.state(self._action)

    @cached_property
    def _load_state(self) -> tuple[Array, Action]:
        return self._amplify(self._linear_load_state, self._action)

    @cached_property
    def _bent_unit_states(self) -> list[tuple[Array, Action]]:
        return [self._amplify(unknowns, NO_ACTION) for unknowns in self._units.T]

    @cached_property
    def _final_state(self) -> tuple[Array, Action]:
        return self._amplify(self._primary.final(self._action), self._action, is_closed=True)

    def _gaps(self, unknowns: Array, action: Action) -> tuple[float, ...]:
        """Return the displacement along each redundant in a state."""
        elastic = self._statics.deformed(unknowns[:, None], Tier.ELASTIC)[:, 0]
        imposed = self._statics.imposed(action, Tier.ELASTIC)
        return tuple(net_product(self._units.T, net_sum(elastic, imposed)).tolist())

    @cached_property
    def flexibility(self) -> tuple[tuple[float, ...], ...]:
        """The coefficients δij: the displacement along one redundant under a unit of another."""
        rows = [self._gaps(*state) for state in self._bent_unit_states]
        if self._bent and rows:
            roots = np.sqrt(np.abs(np.diagonal(rows)))
            rows = list(map(tuple, drop_round_off(np.array(rows), np.outer(roots, roots)).tolist()))
        return tuple(rows)

    @cached_property
    def load_displacements(self) -> tuple[float, ...]:
        """The terms Δi, from load, temperature, misfit and every support movement, the freed support's own included."""
        return self._gaps(*self._load_state)

    @cached_property
    def _all_values(self) -> list[float]:
        """The values of the redundants, and then of those that the primary system added."""
        statics = self._statics
        unknowns, action = self._final_state
        redundants = self._primary.redundants
        from_loads = statics.right_side(action, redundants)[len(statics.matrix) :]
        values: list[float] = net_sum(net_product(statics.rows(redundants), unknowns), -from_loads).tolist()
        return values

    @property
    def values(self) -> tuple[float, ...]:
        """The redundants Xi that solve the canonical equations."""
        return tuple(self._all_values[: len(self.redundants)])

    def trial(self, values: Sequence[float]) -> Trial:
        """Return the solution that follows from these values of the redundants, right or wrong."""
        sizes = np.array([*values, *self._all_values[len(self.redundants) :]], dtype=self._units.dtype)
        unknowns = net_sum(self._linear_load_state, net_product(self._primary.unit_states, sizes))
        return Trial(self._primary, *self._amplify(unknowns, self._action))

    def primary_solution(self, index: int | None = None) -> PrimarySolution:
        """Return the forces and displacements of the primary system: under the loads, or under a unit of one redundant.

        Raises:
            SolverError: The analysis is of second order.
        """
        if self._bent:
            raise SolverError(sentence("A primary system is solved by itself only in first order."))
        action = self._action if index is None else NO_ACTION
        unknowns = self._linear_load_state if index is None else self._units[:, index]
        count = len(self.redundants)
        if count < len(self._primary.redundants):
            # What strains only rigid parts was not freed, so it still holds.
            unknowns = self._primary.close_cuts(
                unknowns[:, None], lambda tier: self._statics.imposed(action, tier)[:, None], left_open=count
            )[:, 0]
        return PrimarySolution(self._primary, unknowns, action)

    def trial_like(self, other: ForceState) -> Trial:
        """Return the trial that has the same forces as a first-order state of this structure and these loads."""
        return self.trial([value_in(other, redundant) for redundant in self.redundants])

    @property
    def load_state(self) -> State:
        """The primary system under the loads alone."""
        return State(self._statics, *self._load_state)

    def unit_state(self, index: int) -> State:
        """Return the primary system under a unit of one redundant."""
        return State(self._statics, self._units[:, index], NO_ACTION)

    def bent_unit_state(self, index: int) -> State:
        """Return the unit state with what the axial forces add in second order; otherwise it is just the unit state."""
        return State(self._statics, *self._bent_unit_states[index])

    @property
    def final_state(self) -> State:
        """The forces in the whole structure."""
        return State(self._statics, *self._final_state)

    def flexibility_terms(self, first: int, second: int) -> tuple[Term, ...]:
        """Return the terms of Mohr's integral that add up to δij."""
        return product(self.unit_state(first), self.bent_unit_state(second))

    def load_terms(self, index: int) -> tuple[Term, ...]:
        """Return the terms of Mohr's integral that add up to Δi."""
        return product(self.unit_state(index), self.load_state)

    def one_sided_states(self, index: int) -> tuple[State, State]:
        """Return the unit state of an inner cut in halves: with only the face before the cut loaded, then the other."""
        cut = self.redundants[index]
        if not isinstance(cut, Cut):
            raise SolverError(sentence("X{number} is a reaction, so it has no two sides.", number=str(index + 1)))
        statics = self._statics
        along, across, couple = _ON_FACE_BEFORE[cut.force]
        x, y = turned(along, across, *statics.rods[cut.member].axis.direction(cut.at))

        def half(sign: int, side: Side) -> State:
            action = statics.action([PointLoad(cut.member, cut.at, Fx=sign * x, Fy=sign * y, M=sign * couple)])
            redundants = [
                replace(cut, side=side) if number == index else redundant
                for number, redundant in enumerate(self._primary.redundants)
            ]
            right_side = statics.right_side(action, redundants)
            return State(statics, self._primary.solve_equilibrium(right_side[:, np.newaxis])[:, 0], action)

        # A load on the face before the cut has acted by the time that the freed force is zero.
        return half(1, "after"), half(-1, "before")

    def side_terms(self, index: int) -> tuple[tuple[Term, ...], tuple[Term, ...]]:
        """Return the displacement of each face of an inner cut along its own unit force. Together they make zero."""
        before, after = self.one_sided_states(index)
        return product(before, self.final_state), product(after, self.final_state)


def value_in(state: ForceState, redundant: Redundant) -> float:
    """Return the value that a redundant has in a state."""
    if isinstance(redundant, Cut):
        at_end = redundant.at == state.structure.axis(redundant.member).length
        default_side: Side = "before" if at_end else "after"
        forces = state.forces(redundant.member, redundant.at, redundant.side or default_side)
        value: float = getattr(forces, redundant.force)
        return value
    if isinstance(redundant, FreedSupport):
        x, y, rz = state.reaction(redundant.node)
        cos, sin = state.structure.node_axes(redundant.node)
        in_support_axes = *turned(x, y, cos, -sin), rz
        return in_support_axes[DIRECTIONS.index(redundant.along)]
    assert_never(redundant)


def mohr_integral(
    structure: Structure,
    unit_loads: Iterable[Load],
    redundants: Sequence[Redundant] | None = None,
    *,
    cause: Cause | None = None,
    loads: Iterable[Load] | None = None,
) -> tuple[Term, ...]:
    """Return the displacement that `unit_loads` work on, term by term.

    Args:
        structure: As for `ForceMethod`.
        unit_loads: The virtual forces and couples. They act on the primary system, and the displacement is positive
            in their direction.
        redundants: As for `ForceMethod`.
        cause: As in `solve`.
        loads: As in `solve`.

    Example:
        The middle of a simple beam under a uniform load sinks by 5ql⁴/384EI.

        >>> from solver import PIN, ROLLER, Member, SpreadLoad
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (6, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-10, -10)),),
        ... )
        >>> [term] = mohr_integral(beam, [PointLoad("AB", 3, Fy=-1)])
        >>> term.owner, term.kind, round(term.value, 9)
        ('AB', 'bending', 0.01875)
    """
    return product(*mohr_states(ForceMethod(structure, redundants, cause=cause, loads=loads), unit_loads))


def mohr_states(method: ForceMethod, unit_loads: Iterable[Load]) -> tuple[State, State]:
    """Return the unit state and the final state, on the same stretches."""
    unit_forces = check_and_select_loads(method.structure, "load", unit_loads)
    if any(isinstance(load, MemberForce) for load in unit_forces):
        # These need stretches of their own, and the caller's method must not change.
        method = ForceMethod(method.structure, method.redundants, loads=method.loads)
        method._build(unit_forces)
    action = method._statics.action(unit_forces)
    return State(method._statics, method._primary.state(action), action), method.final_state
