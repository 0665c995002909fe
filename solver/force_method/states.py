"""A state of equilibrium, and Mohr's integral of one state with another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

from solver.arithmetic.round_off import Array, net
from solver.axes import turned
from solver.force_method.redundants import FreedSupport
from solver.force_method.statics import Action, Statics
from solver.force_state import ForceState
from solver.loads import SortedLoads
from solver.members.free_strains import free_strains
from solver.members.places import Places
from solver.members.rod import Fields, Loading
from solver.model import DIRECTIONS, Triple

TermKind: TypeAlias = Literal["bending", "axial", "shear", "temperature", "misfit", "spring", "settlement"]


class Term(NamedTuple):
    """One term of Mohr's integral.

    Attributes:
        owner: The name of a member, or of the node of a spring or a settlement.
        kind: "bending", "axial", "shear", "temperature", "misfit", "spring" or "settlement".
        value: Its part of the displacement or rotation, positive in the direction of the unit load.
    """

    owner: str
    kind: TermKind
    value: float


class State(ForceState):
    """The forces of a load state, a unit state or the final state, as a `ForceMethod` gives them.

    Read them with `forces` and `reaction`, as in a `Solution`. A program does not build one itself.

    Attributes:
        structure: The whole structure. Its analysis is of first order unless axial forces bend this state.
        loads: The loads of this state, not counting the redundants.
    """

    def __init__(self, statics: Statics, unknowns: Array, action: Action) -> None:
        self._statics = statics
        self._unknowns = unknowns.tolist()
        self._action = action
        self.structure = statics.structure
        self.loads = action.loads
        if self.structure.analysis == "second_order":
            is_bent = any(loading.couple for loading in action.loadings.values())
            if not is_bent:
                self.structure = replace(self.structure, analysis="first_order")

    def _start(self, member: str) -> Triple:
        first = self._statics.first[member]
        return self._unknowns[first], self._unknowns[first + 1], self._unknowns[first + 2]

    def _loading(self, member: str) -> Loading:
        return self._action.loadings.get(member) or self._statics.rods[member].unloaded

    def _fields(self, member: str) -> Fields:
        return self._statics.rods[member].fields(self._start(member), self._loading(member))

    def _places(self, member: str) -> Places:
        return self._statics.rods[member].places

    def _section(self, member: str, at: float, *, before: bool) -> Triple:
        return self._statics.rods[member].forces(self._start(member), self._loading(member), at, before=before)

    def _support_forces(self, node: str) -> Sequence[float]:
        rows = (self._statics.reactions.get(FreedSupport(node, along)) for along in DIRECTIONS)
        return [0 if row is None else self._unknowns[row] for row in rows]


def member_gap(state: State, member: str) -> Triple:
    """Return how the strains of a member move a rigid arm from its end back to its start, in global axes."""
    rod = state._statics.rods[member]
    strains = rod.all_strains(state._start(member), state._loading(member))
    along, across, kink = (unit.work(strains) for unit in rod.unit_fields)
    return *turned(along, -across, rod.axis.cos, rod.axis.sin), kink


def product(unit: State, actual: State) -> tuple[Term, ...]:
    """Return the work of the forces of `unit` on the strains and support movements of `actual`, leaving out zeros."""
    return tuple(term for term in _terms(unit, actual) if term.value)


def _terms(unit: State, actual: State) -> Iterator[Term]:
    statics = actual._statics
    acting = SortedLoads(actual._action.loads)
    for name, rod in statics.rods.items():
        forces = unit._fields(name)
        strains = rod.strains(actual._fields(name))
        yield Term(name, "bending", (forces.moment * strains.moment).total())
        yield Term(name, "axial", (forces.axial * strains.axial).total())
        yield Term(name, "shear", (forces.shear * strains.shear).total())
        for cause in "temperature", "misfit":
            loads = (load for load in acting.on(name) if load.cause == cause)
            stretch, curvature = free_strains(rod.member, rod.axis.length, loads)
            yield Term(name, cause, (forces.axial * stretch + forces.moment * curvature).total())
    for node, support in statics.structure.supports.items():
        virtual = unit._support_forces(node)
        real = actual._support_forces(node)
        sprung = [(DIRECTIONS.index(along), stiffness) for along, stiffness in support.springs.items()]
        yield Term(node, "spring", net(*(virtual[k] * real[k] / stiffness for k, stiffness in sprung)))
        settlement = actual._action.settlements.get(node, (0, 0, 0))
        works = (-force * movement for force, movement in zip(virtual, settlement, strict=True))
        yield Term(node, "settlement", net(*works))
