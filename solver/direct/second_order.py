"""Second order and buckling, on top of the first-order equations."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from solver.arithmetic.round_off import Array
from solver.direct.assembly import Assembly
from solver.direct.equations import Equations
from solver.direct.results import Results, assemble_and_solve, first_order
from solver.loads import Load, SortedLoads
from solver.members.beam_column import (
    BeamColumn,
    Couples,
    axial_force,
    never_buckles,
    point_values,
    require_below_critical,
)
from solver.members.general import GeneralSpan
from solver.members.places import Places
from solver.members.rod import Rod, Tier
from solver.model import Structure

# Where tension cuts the slopes this many times, they are small differences in the matrix. One correction from the
# members' own fields, in which the moments cancel before they are integrated, wins the lost figures back.
_TAUT = 300
# A value below this share of its scale is round-off.
_NEGLIGIBLE = 1e-13


def second_order(structure: Structure, loads: Sequence[Load]) -> Results:
    """Solve under `loads`, with the axial forces that the structure's own loads cause in first order."""
    system = _SecondOrderSystem(structure, loads, first_order(structure, structure.loads), 1)
    critical_factor, _couples = system.couples.critical(system.flexibility)
    require_below_critical(critical_factor)
    return system.solve(system.balancing_couples())


def buckled_state(structure: Structure) -> tuple[float, Results]:
    """Return the critical factor, and the buckled shape at some scale."""
    linear = first_order(structure, structure.loads)
    system = _SecondOrderSystem(structure, (), linear, 0)
    # The factor says how short the stretches must be, so repeat until it asks for no more of them.
    while True:
        factor, couples = system.couples.critical(system.flexibility)
        if math.isinf(factor):
            raise never_buckles()
        finer = _SecondOrderSystem(structure, (), linear, factor)
        if finer.couples.count <= system.couples.count:
            return factor, system.solve(couples)
        system = finer


class _SecondOrderSystem:
    """A structure of beam-columns, under the axial forces of `linear`. `factor` is as in `BeamColumn`."""

    def __init__(self, structure: Structure, loads: Sequence[Load], linear: Results, factor: float) -> None:
        self._structure = structure
        self._loads = loads
        structure_loads = SortedLoads(structure.loads)
        acting = SortedLoads(loads)
        columns = {}
        for name, member in structure.members.items():
            axis = structure.axis(name)
            span = linear.span(name)
            rod = Rod(name, member, axis, Places(axis.length, [*structure_loads.on(name), *acting.on(name)]))
            axial = partial(axial_force, span.start_forces(linear.modes(name)), structure_loads.on(name))
            if axial(rod).any():
                columns[name] = BeamColumn(rod, axial, factor)
        self.couples = Couples(columns)
        self._spans = {
            name: GeneralSpan(column.rod, column.rod.loading(acting.on(name))) for name, column in columns.items()
        }
        self.flexibility = self._flexibility()

    def _flexibility(self) -> Array:
        """Return the flexibility against the couples.

        It is that of each member with its ends held, plus that of the nodes under the members' end forces.
        """
        assembly = Assembly(self._structure, self._loads, self._spans)
        couples = self.couples
        flexibility = np.zeros((couples.count, couples.count))
        on_nodes = np.zeros((len(assembly.load), couples.count))
        for name, column in couples.columns.items():
            span = self._spans[name]
            part = couples.part[name]
            work = column.start_work()
            member_flexibility = column.own_flexibility()
            end_forces = np.zeros((6, len(column.weights)))
            end_forces[5] = -column.weights
            for mode, (shape, tier, _work) in zip(span.modes(), span.shapes, strict=True):
                if tier == Tier.ELASTIC:
                    sizes = -(shape @ work) / mode.compliance
                    member_flexibility -= np.outer(sizes, sizes) * mode.compliance
                    end_forces += np.outer(mode.end_forces, sizes)
            flexibility[part, part] = member_flexibility
            for forces, component in zip(end_forces, assembly.ends[name], strict=True):
                for dof, share in component.items():
                    on_nodes[dof, part] += share * forces
        root = Equations(assembly).flexibility_root()
        strained = root @ on_nodes
        strained = np.where(np.abs(strained) > _NEGLIGIBLE * (np.abs(root) @ np.abs(on_nodes)), strained, 0)
        flexibility += strained.T @ strained
        return flexibility

    def balancing_couples(self) -> Array:
        """Return the couples that the axial forces exert on the bent structure."""
        axial = self.couples.axial
        unbalanced = self._slopes(self._spans)
        couples = self._caused_by(unbalanced)
        if np.abs(axial * unbalanced).max(initial=0) > _TAUT * np.abs(couples).max(initial=0):
            assumed = -np.divide(couples, axial, out=np.zeros_like(couples), where=axial != 0)
            couples += self._caused_by(self._slopes(self._with_couples(couples)) - assumed)
        return couples

    def _caused_by(self, slopes: Array) -> Array:
        return self.couples.caused_by(self.flexibility, (slopes * self.couples.weights)[:, None])[:, 0]

    def _slopes(self, spans: Mapping[str, GeneralSpan]) -> Array:
        """Return the slope of the axis at each Gauss point, under the loadings of these spans."""
        results = assemble_and_solve(self._structure, self._loads, spans)
        slopes = np.zeros(self.couples.count)
        for name, span in spans.items():
            strains = span.rod.all_strains(span.start_forces(results.modes(name)), span.loading)
            rotation = span.rod.movement((0, 0, results.ends(name)[2]), strains)[2]
            slopes[self.couples.part[name]] = point_values(rotation - strains.shear)
        return slopes

    def _with_couples(self, couples: Array) -> dict[str, GeneralSpan]:
        couples = np.where(np.abs(couples) > _NEGLIGIBLE * np.abs(couples).max(initial=0), couples, 0)
        return {
            name: GeneralSpan(span.rod, span.rod.with_couple(span.loading, couples[self.couples.part[name]]))
            for name, span in self._spans.items()
        }

    def solve(self, couples: Array) -> Results:
        """Solve under the loads and these couples."""
        return assemble_and_solve(self._structure, self._loads, self._with_couples(couples))
