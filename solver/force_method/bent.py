"""Second order on a primary system: the couples of `beam_column` are further loads, found by Mohr's integral."""

from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np

from solver.arithmetic.round_off import Array, net_product, net_sum
from solver.force_method.primary import Primary
from solver.force_method.redundants import Cut, Redundant
from solver.force_method.statics import Action, Statics
from solver.loads import SortedLoads
from solver.members.beam_column import BeamColumn, Couples, axial_force
from solver.members.rod import Tier


class BentPrimary:
    """A primary system whose members are bent by the axial forces that `linear` has under the structure's loads.

    `factor` and `pieces` are those of `BeamColumn`.
    """

    def __init__(self, linear: Primary, redundants: Sequence[Redundant], factor: float = 1, pieces: int = 1) -> None:
        statics = linear.statics
        structure = statics.structure
        acting = SortedLoads(structure.loads)
        forces = linear.final(statics.action(structure.loads)).tolist()
        columns = {}
        rods = dict(statics.rods)
        for name, rod in statics.rods.items():
            first = statics.first[name]
            axial = partial(axial_force, tuple(forces[first : first + 3]), acting.on(name))
            if axial(rod).any():
                columns[name] = BeamColumn(rod, axial, factor, pieces)
                rods[name] = columns[name].rod
        self.couples = Couples(columns)
        self.statics = Statics(structure, rods)
        self.primary = Primary(self.statics, redundants)
        # The states under a unit couple at each point: of the primary system, and of the whole structure.
        self._open = self.primary.solve_equilibrium(self._right_sides())
        self._closed = self.primary.close_cuts(self._open, self._imposed)

    def _right_sides(self) -> Array:
        """Return the right-hand side of the equations of equilibrium for each unit couple.

        A couple adds its own size to the moment at every later section.
        """
        statics = self.statics
        couples = self.couples
        right_sides = np.zeros((statics.count, couples.count))
        for name, column in couples.columns.items():
            row = statics.node_row.get((column.rod.member.end, 2))
            if row is not None:
                right_sides[row, couples.part[name]] = column.weights
        for row, cut in enumerate((*statics.zero_forces, *self.primary.redundants), len(statics.node_row)):
            if isinstance(cut, Cut) and cut.force == "moment" and cut.member in couples.columns:
                right_sides[row, couples.part[cut.member]] = couples.columns[cut.member].grid.integral_to(cut.at)
        return right_sides

    def _imposed(self, tier: Tier) -> Array:
        """Return what `Statics.imposed` does, with a column for each unit couple."""
        imposed = np.zeros((self.statics.count, self.couples.count))
        for name, column in self.couples.columns.items():
            first = self.statics.first[name]
            imposed[first : first + 3, self.couples.part[name]] = column.start_work(tier)
        return imposed

    def _flexibility(self, states: Array) -> Array:
        """Return the flexibility against the couples, from their states in the open or the closed system."""
        imposed = self._imposed(Tier.ELASTIC)
        matrix: Array = states.T @ (self.statics.deformed(states, Tier.ELASTIC) + imposed) + imposed.T @ states
        for name, column in self.couples.columns.items():
            matrix[self.couples.part[name], self.couples.part[name]] += column.own_flexibility()
        return matrix

    @cached_property
    def critical_factor(self) -> float:
        return self.couples.critical(self._flexibility(self._closed))[0]

    def amplify(self, unknowns: Array, action: Action, *, is_closed: bool) -> tuple[Array, Action]:
        """Add to a first-order state what the axial forces cause.

        With `is_closed` it is a state of the whole structure, and otherwise one of the primary system.
        """
        statics = self.statics
        couples = self.couples
        states = self._closed if is_closed else self._open
        deformed = statics.deformed(unknowns[:, None], Tier.ELASTIC)[:, 0] + statics.imposed(action, Tier.ELASTIC)
        slopes = states.T @ deformed + self._imposed(Tier.ELASTIC).T @ unknowns
        for name in couples.columns.keys() & action.loadings.keys():
            column = couples.columns[name]
            slopes[couples.part[name]] += column.couple_work(column.rod.all_strains((0, 0, 0), action.loadings[name]))
        sizes = couples.caused_by(self._flexibility(states), slopes[:, None])[:, 0]
        loadings = dict(action.loadings)
        for name, column in couples.columns.items():
            loadings[name] = column.rod.with_couple(loadings.get(name, column.rod.unloaded), sizes[couples.part[name]])
        return net_sum(unknowns, net_product(states, sizes)), action._replace(loadings=loadings)
