"""Solve the first-order equations by whichever way suits, and give their results in one form."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Protocol

from solver.direct.assembly import Assembly
from solver.direct.equations import Equations, Unknowns
from solver.direct.exact_equations import solve_exactly
from solver.direct.stiffness import solve_by_stiffness
from solver.loads import Load
from solver.members.span import Span
from solver.model import DIRECTIONS, Structure, Triple, map_numbers


class Results(Protocol):
    """A solved system of equations."""

    def span(self, member: str) -> Span: ...

    def modes(self, member: str) -> Triple:
        """Return the forces in the member's three modes."""

    def ends(self, member: str) -> Sequence[float]:
        """Return the movement along the member, across it and the rotation, at its start and then at its end."""

    def displacement(self, node: str) -> Sequence[float]:
        """Return the movement of a node in the axes of its support."""

    def reaction(self, node: str) -> Sequence[float]:
        """Return the reaction in the axes of the support."""


def first_order(structure: Structure, loads: Sequence[Load]) -> Results:
    """Solve in first order: exactly, by the stiffness matrix, or by the general way if that one declines."""
    if structure.is_exact:
        # The floats decide what is refused, and which forces rigid members leave open.
        float_assembly = Assembly(structure.in_floats(), map_numbers(loads, float))
        float_equations = Equations(float_assembly)
        float_equations.solve(float_assembly)
        assembly = Assembly(structure, loads)
        return _AssemblyResults(assembly, solve_exactly(assembly, float_equations.left_open))
    results = solve_by_stiffness(structure, loads)
    if results is None:
        return assemble_and_solve(structure, loads)
    return results


def assemble_and_solve(structure: Structure, loads: Iterable[Load], spans: Mapping[str, Span] | None = None) -> Results:
    """Solve in floats by the general way. `spans` are as in `Assembly`."""
    assembly = Assembly(structure, loads, spans)
    return _AssemblyResults(assembly, _equations(_CacheKey(assembly)).solve(assembly))


class _CacheKey:
    """A key that is equal for assemblies that differ only in their loads."""

    def __init__(self, assembly: Assembly) -> None:
        rows = tuple(
            (*force.coefficients.items(), force.compliance, force.weight, force.bending)
            for force in assembly.basic_forces
        )
        self.assembly = assembly
        self._key = rows, len(assembly.load), tuple(assembly.held), tuple(assembly.rotations), assembly.structure.size()

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _CacheKey) and self._key == other._key


@lru_cache(maxsize=1)
def _equations(key: _CacheKey) -> Equations:
    """Factorise an assembly, and keep the last one: a structure is often solved under one load after another."""
    return Equations(key.assembly)


class _AssemblyResults:
    """The `Results` of a solved assembly."""

    def __init__(self, assembly: Assembly, unknowns: Unknowns) -> None:
        self._assembly = assembly
        self._unknowns = unknowns

    def span(self, member: str) -> Span:
        return self._assembly.spans[member]

    def modes(self, member: str) -> Triple:
        first = self._assembly.first_row[member]
        forces = self._unknowns.forces
        return forces[first], forces[first + 1], forces[first + 2]

    def ends(self, member: str) -> Sequence[float]:
        return self._assembly.end_displacements(member, self._unknowns.displacements)

    def displacement(self, node: str) -> Sequence[float]:
        dof = self._assembly.node_dof[node]
        return self._unknowns.displacements[dof : dof + 3]

    def reaction(self, node: str) -> Sequence[float]:
        assembly = self._assembly
        components = []
        for dof, direction in enumerate(DIRECTIONS, assembly.node_dof[node]):
            if direction in assembly.structure.supports[node].hold:
                components.append(self._unknowns.reactions[dof])
            elif dof in assembly.spring_row:
                components.append(0 - self._unknowns.forces[assembly.spring_row[dof]])
            else:
                components.append(0)
        return components
