"""The equations of a structure: equilibrium Bᵀq = p and compatibility Bu = fq + gap.

q holds the basic forces: the members' modes and the springs' forces. u holds three displacements for each node, in the
axes of its support, and then the opening of each release. A "dof" (degree of freedom) is an index into u.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from solver.arithmetic.round_off import net
from solver.axes import Straight, turned
from solver.loads import Load, SortedLoads
from solver.members.general import GeneralSpan
from solver.members.places import Places
from solver.members.rod import Rod, Tier
from solver.members.span import EndForces, Span
from solver.members.straight import StraightSpan
from solver.model import DIRECTIONS, RELEASES, Structure


class BasicForce(NamedTuple):
    """One force of q, with its row of B as `coefficients` by dof.

    `owner` is its member, or the node of a spring; the rest is as in `Mode`.
    """

    owner: str
    coefficients: dict[int, float]
    compliance: float
    gap: float
    weight: float = 0
    bending: bool = False

    @property
    def tier(self) -> Tier:
        if self.compliance:
            return Tier.ELASTIC
        return Tier.RIGID_BENDING if self.bending else Tier.RIGID_AXIAL


class Assembly:
    """The equations of a structure under given loads. `spans` are for members that have theirs already, with its loads.

    Attributes:
        node_dof: The first of each node's three dofs.
        rotations: The dofs that are rotations.
        load: The vector p.
        basic_forces: The rows of B.
        spans: The span of each member.
        first_row: The row of the first of each member's three modes.
        spring_row: The row of each spring, by its dof.
        ends: For each member, its six end displacements as sums over u.
        held: The prescribed displacement of each dof that is held.
    """

    def __init__(self, structure: Structure, loads: Iterable[Load], spans: Mapping[str, Span] | None = None) -> None:
        self.structure = structure
        self.node_dof = {node: 3 * index for index, node in enumerate(structure.nodes)}
        self.rotations = [dof + 2 for dof in self.node_dof.values()]
        self.load: list[float] = [0] * (3 * len(structure.nodes))
        self.basic_forces: list[BasicForce] = []
        self.spans: dict[str, Span] = {}
        self.first_row: dict[str, int] = {}
        self.spring_row: dict[int, int] = {}
        self.ends: dict[str, list[dict[int, float]]] = {}
        self.held: dict[int, float] = {self.node_dof[node] + 2: 0 for node in structure.pin_joints()}
        if structure.kind == "shaft":
            # A shaft has neither y nor rz.
            for dof in self.node_dof.values():
                self.held[dof + 1] = 0
                self.held[dof + 2] = 0

        acting = SortedLoads(loads)
        settlements: list[float] = [0] * len(self.load)
        for force in acting.on_nodes:
            self._add_at_node(self.load, force.node, force.Fx, force.Fy, force.M)
        for movement in acting.settlements:
            self._add_at_node(settlements, movement.node, movement.dx, movement.dy, movement.rz)
        for name, member in structure.members.items():
            axis = structure.axis(name)
            member_loads = acting.on(name)
            if spans and name in spans:
                self._add_member(name, spans[name])
            elif isinstance(axis, Straight) and not callable(member.EI):
                self._add_member(name, StraightSpan(member, axis, member_loads))
            else:
                rod = Rod(name, member, axis, Places(axis.length, member_loads))
                self._add_member(name, GeneralSpan(rod, rod.loading(member_loads)))
        self._add_supports(settlements)

    def end_displacements(self, member: str, u: list[float]) -> list[float]:
        """Return the movement along the member, across it and the rotation, at its start and then at its end."""
        return [net(*(u[dof] * share for dof, share in component.items())) for component in self.ends[member]]

    def swing(self, member: str, u: list[float]) -> float:
        """Return how far one end of a member moves across it, relative to the other."""
        ends = self.end_displacements(member, u)
        return abs(ends[4] - ends[1])

    def _add_at_node(self, vector: list[float], node: str, x: float, y: float, rz: float) -> None:
        cos, sin = self.structure.node_axes(node)
        for dof, value in enumerate((*turned(x, y, cos, -sin), rz), self.node_dof[node]):
            vector[dof] = net(vector[dof], value)

    def _add_member(self, name: str, span: Span) -> None:
        self.spans[name] = span
        self.first_row[name] = len(self.basic_forces)
        self.ends[name] = []
        nodes = span.member.start, span.member.end
        places = 0, span.axis.length
        for node, at, released in zip(nodes, places, self.structure.releases(name), strict=True):
            dof = self.node_dof[node]
            node_cos, node_sin = self.structure.node_axes(node)
            cos, sin = turned(*turned(1, 0, *span.axis.direction(at)), node_cos, -node_sin)
            end: list[dict[int, float]] = [{dof: cos, dof + 1: sin}, {dof: -sin, dof + 1: cos}, {dof + 2: 1}]
            for force, component in zip(RELEASES, end, strict=True):
                if force in released:
                    # The opening of the release is a new dof.
                    if force == "moment":
                        self.rotations.append(len(self.load))
                    component[len(self.load)] = 1
                    self.load.append(0)
            self.ends[name] += end
        for mode in span.modes():
            coefficients = self.on_nodes(name, mode.end_forces)
            basic_force = BasicForce(name, coefficients, mode.compliance, mode.gap, mode.weight, mode.bending)
            self.basic_forces.append(basic_force)
        for dof, value in self.on_nodes(name, span.fixed_end_forces()).items():
            self.load[dof] = net(self.load[dof], -value)

    def on_nodes(self, member: str, forces: EndForces) -> dict[int, float]:
        """Return a member's end forces by the dofs that they work on."""
        total: dict[int, float] = {}
        for force, component in zip(forces, self.ends[member], strict=True):
            if force:
                for dof, share in component.items():
                    total[dof] = net(total.get(dof, 0), force * share)
        return total

    def _add_supports(self, settlements: list[float]) -> None:
        for node, support in self.structure.supports.items():
            for dof, direction in enumerate(DIRECTIONS, self.node_dof[node]):
                if direction in support.hold:
                    self.held[dof] = settlements[dof]
                elif direction in support.springs:
                    self.spring_row[dof] = len(self.basic_forces)
                    compliance = 1 / support.springs[direction]
                    self.basic_forces.append(BasicForce(node, {dof: 1}, compliance, settlements[dof]))
