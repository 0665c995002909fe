"""The primary system under its loads and any values of the redundants. Its cuts close only if the values are right."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from solver.arithmetic.round_off import Array, net, net_sum
from solver.axes import turned
from solver.force_method.primary import Primary
from solver.force_method.redundants import Cut, Redundant
from solver.force_method.states import State
from solver.force_method.statics import Action
from solver.force_state import Components
from solver.loads import PointLoad
from solver.members.rod import Tier
from solver.solution import Solution


class Trial(State, Solution):
    """The solution that follows from trial values of the redundants.

    Its displacements are what Mohr's integral gives with a unit load on that primary system.
    """

    def __init__(self, primary: Primary, unknowns: Array, action: Action) -> None:
        super().__init__(primary.statics, unknowns, action)
        self._primary = primary
        self._vector = unknowns

    @cached_property
    def _conjugates(self) -> Array:
        """The displacement that works on a unit of each right-hand side of the equations of equilibrium."""
        statics = self._statics
        deformed = statics.deformed(self._vector[:, None], Tier.ELASTIC)
        return self._primary.conjugates(net_sum(deformed, statics.imposed(self._action, Tier.ELASTIC)[:, None]))[:, 0]

    @property
    def _freed(self) -> Sequence[Redundant]:
        """The redundants that are zero under a unit load."""
        return self._primary.redundants

    def _node_movement(self, node: str) -> Sequence[float]:
        rows = (self._statics.node_row.get((node, index)) for index in range(3))
        return [0 if row is None else self._conjugates.item(row) for row in rows]

    def displacement(self, member: str, at: float) -> Components:
        statics = self._statics
        at = self._locate(member, at)
        rod = statics.rods[member]
        # A unit load strains the rest of its member as a cantilever from the end, and the rest is statics.
        u, w, phi = rod.movement((0, 0, 0), rod.all_strains(self._start(member), self._loading(member)))
        du, dw, turn, x, y = (net(field.at(at), -field.at(rod.axis.length)) for field in (u, w, phi, rod.x, rod.y))
        end_turn = phi.at(rod.axis.length)
        as_cantilever = *turned(net(du, end_turn * y), net(dw, -end_turn * x), rod.axis.cos, rod.axis.sin), turn
        components = []
        for key, cantilever_term in zip(("Fx", "Fy", "M"), as_cantilever, strict=True):
            unit_load = statics.action([PointLoad(member, at, **{key: 1})])
            other_terms = statics.right_side(unit_load, self._freed) * self._conjugates
            components.append(net(cantilever_term, *other_terms.tolist()))
        return Components(*components)

    def _member_rotation(self, member: str, *, at_end: bool) -> float:
        return self.displacement(member, self._places(member).length if at_end else 0).rz

    def _member_energy(self, member: str) -> float:
        forces = self._fields(member)
        return forces.work(self._statics.rods[member].strains(forces)) / 2


class PrimarySolution(Trial):
    """A primary system in its load state or in a unit state. A cut at a member's end parts the member from its node."""

    @property
    def _freed(self) -> Sequence[Redundant]:
        return [self._outside_member(redundant) for redundant in self._primary.redundants]

    def _outside_member(self, redundant: Redundant) -> Redundant:
        """Return a cut at a member's end on the node's side of any load there, and any other redundant as it is."""
        if not isinstance(redundant, Cut):
            return redundant
        at = self._locate(redundant.member, redundant.at)
        if at == 0:
            return replace(redundant, side="before")
        if at == self._places(redundant.member).length:
            return replace(redundant, side="after")
        return redundant
