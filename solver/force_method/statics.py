"""The equations of equilibrium. Their unknowns are N, V and M at the start of each member, and then the reactions."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, assert_never

import numpy as np

from solver.arithmetic.linear import null_space, zeros
from solver.arithmetic.round_off import Array, net, net_product
from solver.axes import turned
from solver.force_method.redundants import Cut, FreedSupport, Redundant
from solver.loads import Load, SortedLoads
from solver.members.places import Places
from solver.members.rod import UNIT_FORCES, Loading, Rod, Tier
from solver.members.span import on_nodes
from solver.model import DIRECTIONS, RELEASES, Structure, Triple


class Action(NamedTuple):
    """Loads as the equations take them: on each loaded rod, and on the nodes and supports in their own axes."""

    loads: Sequence[Load]
    loadings: Mapping[str, Loading]
    on_nodes: Mapping[str, Triple]
    settlements: Mapping[str, Triple]


NO_ACTION = Action((), {}, {}, {})


def make_rods(structure: Structure, loads: Iterable[Load], redundants: Iterable[Redundant] = ()) -> dict[str, Rod]:
    """Return a rod for each member, with the places of these loads and cuts."""
    acting = SortedLoads(loads)
    cuts = [redundant for redundant in redundants if isinstance(redundant, Cut)]
    rods = {}
    for name, member in structure.members.items():
        axis = structure.axis(name)
        places = Places(axis.length, acting.on(name), (cut.at for cut in cuts if cut.member == name))
        rods[name] = Rod(name, member, axis, places)
    return rods


class Statics:
    """The equilibrium of a structure, and the work of its unknowns on strains.

    Attributes:
        first: The index of the first of each member's three unknowns.
        reactions: The index of each reaction among the unknowns.
        count: The number of unknowns.
        node_row: The row of each equation of balance, by node and index into `DIRECTIONS`.
        zero_forces: The section forces that a release holds at zero.
        units: A unit for each unknown in which it is a force, so that ranks do not depend on the unit of length.
    """

    def __init__(self, structure: Structure, rods: Mapping[str, Rod]) -> None:
        self.structure = structure
        self.rods = rods
        self.is_exact = structure.is_exact
        self.first = {name: 3 * index for index, name in enumerate(rods)}
        is_shaft = structure.kind == "shaft"
        directions = DIRECTIONS[:1] if is_shaft else DIRECTIONS

        reactions = []
        for node, support in structure.supports.items():
            reactions += [FreedSupport(node, along) for along in directions if support.restrains(along)]
        self.reactions = {reaction: index for index, reaction in enumerate(reactions, 3 * len(rods))}
        self.count = 3 * len(rods) + len(reactions)

        pins = structure.pin_joints()
        self.node_row: dict[tuple[str, int], int] = {}
        for node in structure.nodes:
            for index, along in enumerate(directions):
                if along != "rz" or node not in pins:
                    self.node_row[node, index] = len(self.node_row)

        self.zero_forces: list[Cut] = []
        for name, rod in rods.items():
            if is_shaft:
                # A shaft has neither V nor M.
                self.zero_forces += Cut(name, 0, "shear", "before"), Cut(name, 0, "moment", "before")
                continue
            at_start, at_end = structure.releases(name)
            self.zero_forces += (Cut(name, 0, force, "before") for force in RELEASES if force in at_start)
            self.zero_forces += (Cut(name, rod.axis.length, force, "after") for force in RELEASES if force in at_end)

        size = structure.size()
        reaction_units = [size if reaction.along == "rz" else 1 for reaction in reactions]
        self.units = np.array([1, 1, size] * len(rods) + reaction_units)

    def action(self, loads: Sequence[Load]) -> Action:
        """Return the loads as the equations take them. The rods must have been made with their places."""
        acting = SortedLoads(loads)
        loadings = {name: self.rods[name].loading(member_loads) for name, member_loads in acting.on_members.items()}
        forces = self._sum_by_node((load.node, load.Fx, load.Fy, load.M) for load in acting.on_nodes)
        settlements = self._sum_by_node((load.node, load.dx, load.dy, load.rz) for load in acting.settlements)
        return Action(loads, loadings, forces, settlements)

    def _sum_by_node(self, vectors: Iterable[tuple[str, float, float, float]]) -> dict[str, Triple]:
        """Add up global vectors at each node, in the axes of its support."""
        totals: dict[str, Triple] = {}
        for node, x, y, rz in vectors:
            cos, sin = self.structure.node_axes(node)
            x, y = turned(x, y, cos, -sin)
            total = totals.get(node, (0, 0, 0))
            totals[node] = net(total[0], x), net(total[1], y), net(total[2], rz)
        return totals

    @cached_property
    def matrix(self) -> Array:
        """The left-hand side of the equations: the balance of each node, and then each force of `zero_forces`."""
        balance = zeros(len(self.node_row), self.count, exact=self.is_exact)
        for name, rod in self.rods.items():
            for column, start in enumerate(UNIT_FORCES, self.first[name]):
                self._add_member(balance[:, column], rod, start, rod.unloaded)
        for reaction, column in self.reactions.items():
            balance[self.node_row[reaction.node, DIRECTIONS.index(reaction.along)], column] = -1
        return np.vstack([balance, self.rows(self.zero_forces)])

    def right_side(self, action: Action, redundants: Sequence[Redundant]) -> Array:
        """Return the right-hand side of `matrix`, and then that of `rows` when the redundants are zero."""
        balance = zeros(len(self.node_row), exact=self.is_exact)
        for node, forces in action.on_nodes.items():
            self._add_at_node(balance, node, (-forces[0], -forces[1], -forces[2]))
        for name, loading in action.loadings.items():
            self._add_member(balance, self.rods[name], (0, 0, 0), loading)
        at_cuts = []
        for freed in *self.zero_forces, *redundants:
            if isinstance(freed, Cut) and freed.member in action.loadings:
                forces = self._at_cut(freed, (0, 0, 0), action.loadings[freed.member])
                at_cuts.append(forces[RELEASES.index(freed.force)])
            else:
                at_cuts.append(0)
        return -np.concatenate([balance, np.array(at_cuts, dtype=balance.dtype)])

    def rows(self, redundants: Sequence[Redundant]) -> Array:
        """Return each redundant as a sum over the unknowns."""
        rows = zeros(len(redundants), self.count, exact=self.is_exact)
        sections: dict[tuple[str, int, str | None], list[Triple]] = {}
        for row, redundant in zip(rows, redundants, strict=True):
            if isinstance(redundant, Cut):
                # By identity, since exact places of one value may differ in their formulas.
                place = redundant.member, id(redundant.at), redundant.side
                if place not in sections:
                    unloaded = self.rods[redundant.member].unloaded
                    sections[place] = [self._at_cut(redundant, start, unloaded) for start in UNIT_FORCES]
                first = self.first[redundant.member]
                row[first : first + 3] = [forces[RELEASES.index(redundant.force)] for forces in sections[place]]
            elif isinstance(redundant, FreedSupport):
                row[self.reactions[redundant]] = 1
            else:
                assert_never(redundant)
        return rows

    def _at_cut(self, cut: Cut, start: Triple, loading: Loading) -> Triple:
        rod = self.rods[cut.member]
        at = rod.places.snap(cut.at)
        before = cut.side == "before" if cut.side else at == rod.axis.length
        return rod.transmitted(start, loading, at, before=before)

    def _add_member(self, balance: Array, rod: Rod, start: Triple, loading: Loading) -> None:
        """Add a member's end forces to the balance of its two nodes."""
        length = rod.axis.length
        forces = on_nodes(start, rod.transmitted(start, loading, length, before=False))
        ends = (rod.member.start, 0, forces[:3]), (rod.member.end, length, forces[3:])
        for node, at, (along, across, moment) in ends:
            if along or across:
                cos, sin = self.structure.node_axes(node)
                along, across = turned(*turned(along, across, *rod.axis.direction(at)), cos, -sin)
            self._add_at_node(balance, node, (along, across, moment))

    def _add_at_node(self, balance: Array, node: str, forces: Triple) -> None:
        for index, force in enumerate(forces):
            if force and (node, index) in self.node_row:
                row = self.node_row[node, index]
                balance[row] = net(balance[row], force)

    def normalise(self, rows: Array) -> Array:
        """Return rows over the unknowns as floats of size 1, which act on the unknowns in `units`."""
        scaled = np.asarray(rows, dtype=float) * self.units
        largest = np.abs(scaled).max(axis=1, keepdims=True, initial=0)
        result: Array = scaled / np.where(largest, largest, 1)
        return result

    @cached_property
    def self_stress(self) -> Array:
        """The states that need no load, as orthonormal columns in `units`."""
        return null_space(self.normalise(self.matrix))

    def strained_by(self, tier: Tier) -> list[int]:
        """Return the unknowns that must vanish for a tier to have no strain."""
        unknowns = []
        for name, rod in self.rods.items():
            unknowns += [self.first[name] + index for index in rod.strained_by(tier)]
        if tier == Tier.ELASTIC:
            unknowns += list(self.springs)
        return unknowns

    @cached_property
    def springs(self) -> dict[int, float]:
        """The flexibility of each spring, by its unknown."""
        flexibilities = {}
        for reaction, index in self.reactions.items():
            stiffnesses = self.structure.supports[reaction.node].springs
            if reaction.along in stiffnesses:
                flexibilities[index] = 1 / stiffnesses[reaction.along]
        return flexibilities

    def deformed(self, states: Array, tier: Tier) -> Array:
        """Return the compliance matrix times each column: the deformation that a unit of each unknown would work on."""
        deformations = np.zeros_like(states)
        for name, rod in self.rods.items():
            rows = slice(self.first[name], self.first[name] + 3)
            if any(states[rows].flat):
                deformations[rows] = net_product(np.array(rod.compliance(tier), dtype=states.dtype), states[rows])
        if tier == Tier.ELASTIC:
            for row, flexibility in self.springs.items():
                deformations[row] = states[row] * np.array(flexibility, dtype=states.dtype)
        return deformations

    def imposed(self, action: Action, tier: Tier) -> Array:
        """Return the deformations, as in `deformed`, that an action causes when all unknowns are zero."""
        deformations = zeros(self.count, exact=self.is_exact)
        for name, loading in action.loadings.items():
            rod = self.rods[name]
            if tier == Tier.ELASTIC:
                strains = rod.all_strains((0, 0, 0), loading)
            else:
                strains = rod.strains(rod.fields((0, 0, 0), loading), tier)
            first = self.first[name]
            deformations[first : first + 3] = [unit.work(strains) for unit in rod.unit_fields]
        if tier == Tier.ELASTIC:
            for reaction, row in self.reactions.items():
                settlement = action.settlements.get(reaction.node, (0, 0, 0))
                deformations[row] = -settlement[DIRECTIONS.index(reaction.along)]
        return deformations
