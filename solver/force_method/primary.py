"""A primary system: its states under any load, and the canonical equations that close its cuts."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arithmetic.linear import independent, solve_square, spanning_rows, zeros
from solver.arithmetic.round_off import Array, net_product, net_sum
from solver.errors import MechanismError, forced_on_rigid, sentence, special_case
from solver.force_method.redundants import Cut, PrimarySystemError, Redundant, primary_system
from solver.force_method.statics import Action, Statics
from solver.members.rod import Tier
from solver.model import RELEASES, first_coordinate
from solver.stability import stable_degree

# Below this share of its scale, a strain forced on rigid parts is round-off.
_NO_CONFLICT = 1e-9
# A message names the members whose forces are above this share of the largest.
_WORTH_NAMING = 1e-3


def needed_count(statics: Statics) -> int:
    """Return the degree of indeterminacy, less the redundants that would strain only rigid parts."""
    return len(independent(statics.self_stress[statics.strained_by(Tier.ELASTIC)]))


class _TierStates(NamedTuple):
    """The states of self-stress that strain a tier, their compliance matrix, and the states that leave it alone."""

    tier: Tier
    straining: Array
    compliance: Array
    others: Array


class Primary:
    """The equations of a primary system. A state is a vector of the unknowns of `Statics`.

    Attributes:
        redundants: The given ones, and after them any that were left out because they strain only rigid parts.
        unit_states: A column for each of those redundants.
    """

    def __init__(self, statics: Statics, redundants: Sequence[Redundant]) -> None:
        self.statics = statics
        self.redundants = check_and_complete(statics, redundants)
        self._like = first_coordinate(statics.structure)
        self._matrix = np.vstack([statics.matrix, statics.rows(self.redundants)])
        unit_values = zeros(statics.count, len(self.redundants), exact=statics.is_exact)
        np.fill_diagonal(unit_values[len(statics.matrix) :], 1)
        self.unit_states = self.solve_equilibrium(unit_values)

    def solve_equilibrium(self, right_sides: Array) -> Array:
        """Return a state for each column, which is a right-hand side like that of `Statics.right_side`."""
        return solve_square(self._matrix, right_sides, self._like)

    def conjugates(self, deformed: Array) -> Array:
        """Return, for each column of deformations, the displacement that works on a unit of each right-hand side."""
        return solve_square(self._matrix.T, deformed, self._like)

    def state(self, action: Action) -> Array:
        """Return the state of the primary system under an action."""
        return self.solve_equilibrium(self.statics.right_side(action, self.redundants)[:, None])[:, 0]

    def final(self, action: Action) -> Array:
        """Return the state of the whole structure under an action."""
        states = self.state(action)[:, None]
        return self.close_cuts(states, lambda tier: self.statics.imposed(action, tier)[:, None])[:, 0]

    @cached_property
    def _tiers(self) -> list[_TierStates]:
        return self._by_tier(self.unit_states)

    def _by_tier(self, states: Array) -> list[_TierStates]:
        """Sort states of self-stress by tier, the elastic tier first."""
        statics = self.statics
        tiers = []
        for tier in reversed(Tier):
            floats = np.asarray(states, dtype=float) / statics.units[:, None]
            strained = statics.strained_by(tier)
            chosen = independent((floats / np.abs(floats).max(axis=0, initial=0))[strained].T)
            straining = states[:, chosen]
            others = np.delete(states, chosen, axis=1)
            work = statics.deformed(straining, tier).T
            compliance = net_product(work, straining)
            # Take from the other states whatever strains this tier.
            shares = solve_square(compliance, net_product(work, others), self._like)
            states = net_sum(others, -net_product(straining, shares))
            if statics.is_exact and any(states[strained].flat):
                raise special_case()
            states[strained] = 0
            tiers.append(_TierStates(tier, straining, compliance, states))
        return tiers

    def close_cuts(self, states: Array, imposed: Callable[[Tier], Array], *, left_open: int = 0) -> Array:
        """Add to each column of `states` the self-stress that makes it fit together.

        For a tier, `imposed` gives a column like that of `Statics.imposed` for each state. The first `left_open`
        redundants keep their values.
        """
        tiers = self._by_tier(self.unit_states[:, left_open:]) if left_open else self._tiers
        for tier, straining, compliance, _others in tiers:
            if straining.size:
                gaps = net_product(straining.T, net_sum(self.statics.deformed(states, tier), imposed(tier)))
                states = net_sum(states, -net_product(straining, solve_square(compliance, gaps, self._like)))
        return states

    def refuse_conflict(self, action: Action) -> None:
        """Raise a `RigidConflictError` if the action forces a strain that only rigid parts could take."""
        statics = self.statics
        rigid_states = np.asarray(self._tiers[0].others, dtype=float)
        forced = [load for load in action.loads if load.cause != "load"]
        if not rigid_states.size or not forced:
            return
        imposed = np.asarray(statics.imposed(statics.action(forced), Tier.ELASTIC), dtype=float)
        sizes = np.abs(rigid_states / statics.units[:, None])
        allowed = _NO_CONFLICT * sizes.max(axis=0) * np.abs(imposed * statics.units).max()
        conflict = np.abs(imposed @ rigid_states) > allowed
        if conflict.any():
            forces = (sizes / sizes.max(axis=0))[:, conflict]
            names = [name for name, first in statics.first.items() if forces[first : first + 3].max() > _WORTH_NAMING]
            raise forced_on_rigid(", ".join(names))


def check_and_complete(statics: Statics, redundants: Sequence[Redundant]) -> list[Redundant]:
    """Return the redundants, followed by any more that strain only rigid parts, or raise a `PrimarySystemError`."""
    states = statics.self_stress
    degree = states.shape[1]
    needed = needed_count(statics)
    if len(redundants) > degree:
        words = sentence(
            "Too many redundants: {given} are given, and the structure needs {needed}.",
            given=str(len(redundants)),
            needed=str(needed),
        )
        raise PrimarySystemError(words, fault="too_many")
    if not degree:
        return []
    freed = statics.normalise(statics.rows(redundants)) @ states
    if len(independent(freed)) < len(redundants):
        raise _mechanism_error(statics, redundants)
    if len(redundants) == degree:
        return list(redundants)
    elastic = states[statics.strained_by(Tier.ELASTIC)]
    missing = len(independent([*freed, *elastic])) - len(redundants)
    if missing:
        words = sentence(
            "Too few redundants: the primary system is still indeterminate. Free {missing} more.", missing=str(missing)
        )
        raise PrimarySystemError(words, fault="too_few")
    # Any unknown may be freed too. The reactions are tried first, so their rows are rolled to the top.
    spare: list[Redundant] = [*statics.reactions]
    for name in statics.rods:
        spare += [Cut(name, 0, force) for force in RELEASES]
    vectors = np.roll(states, len(statics.reactions), axis=0)
    return [*redundants, *(spare[index] for index in spanning_rows(vectors, after=freed))]


def _mechanism_error(statics: Statics, redundants: Sequence[Redundant]) -> PrimarySystemError:
    try:
        stable_degree(primary_system(statics.structure, redundants))
    except MechanismError as error:
        words = sentence("With these redundants freed, the primary system is a mechanism.")
        # Its first sentence is a verdict and its last is advice, both about a structure and not a primary system.
        return PrimarySystemError(words, *error.sentences[1:-1], fault="mechanism", motion=error.motion)
    words = sentence(
        "These redundants are not independent: one of them is zero already, or follows from the others by statics."
    )
    return PrimarySystemError(words, fault="mechanism")
