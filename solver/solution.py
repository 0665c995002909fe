"""Forces and displacements anywhere in a solved structure."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from solver.arithmetic import scalars
from solver.arithmetic.round_off import net
from solver.axes import SAME_PLACE, turned
from solver.errors import SolverError, sentence
from solver.force_state import Components, ForceState
from solver.loads import Load
from solver.model import DIRECTIONS, Side
from solver.validation import get_member, get_node

# The number of steps between two key sections at which `largest` looks.
_SAMPLES = 16


class Largest(NamedTuple):
    """The largest size of each kind of value in a structure."""

    force: float
    moment: float
    translation: float
    rotation: float


class Solution(ForceState):
    """The forces and displacements of a solved structure, as `solve` returns them.

    Values are in the structure's units. Displacements are positive to the right and upwards, and rotations, in radians,
    counter-clockwise. A value that is only round-off comes back as exactly zero.

    Attributes:
        structure: The structure that was solved.
        loads: The loads that it was solved under.

    Example:
        The tip of a cantilever sinks by Pl³/3EI and turns by Pl²/2EI, and the strain energy is P²l³/6EI.

        >>> from solver import FIXED, Member, NodeLoad, Structure, solve
        >>> cantilever = Structure(
        ...     nodes={"A": (0, 0), "B": (3, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED},
        ...     loads=(NodeLoad("B", Fy=-10),),
        ... )
        >>> solution = solve(cantilever)
        >>> round(solution.translation("B")[1], 9), round(solution.rotation("B"), 9), round(solution.energy(), 9)
        (-0.01, -0.005, 0.05)
    """

    loads: Sequence[Load]

    @abstractmethod
    def displacement(self, member: str, at: float) -> Components:
        """Return the global movement of the section `at` from a member's start, on the member's side of any release."""

    @abstractmethod
    def _node_movement(self, node: str) -> Sequence[float]:
        """Return the movement of a node in the axes of its support."""

    @abstractmethod
    def _member_rotation(self, member: str, *, at_end: bool) -> float: ...

    @abstractmethod
    def _member_energy(self, member: str) -> float: ...

    def translation(self, node: str) -> tuple[float, float]:
        """Return the movement (x, y) of a node in global axes."""
        get_node(self.structure, node)
        x, y, _rz = self._node_movement(node)
        return turned(x, y, *self.structure.node_axes(node))

    def rotation(self, node: str) -> float:
        """Return the rotation of a node; at a pin joint, that of the only member there."""
        get_node(self.structure, node)
        if node not in self.structure.pin_joints():
            return self._node_movement(node)[2]
        meeting = [name for name, member in self.structure.members.items() if node in (member.start, member.end)]
        if len(meeting) > 1:
            raise SolverError(
                sentence(
                    "Node {node} is a hinge, where each member turns by its own angle. Ask at the end of one of them: "
                    "{members}.",
                    node=node,
                    members=", ".join(meeting),
                )
            )
        return self._end_rotation(meeting[0], node)

    def distance_change(self, first: str, second: str) -> float:
        """Return the change in the distance between two nodes, which is positive when they move apart."""
        u1, v1 = self.translation(first)
        u2, v2 = self.translation(second)
        x1, y1 = self.structure.nodes[first]
        x2, y2 = self.structure.nodes[second]
        distance = scalars.hypot(x2 - x1, y2 - y1)
        if distance <= SAME_PLACE * self.structure.size():
            raise SolverError(sentence("Nodes {first} and {second} are at one point.", first=first, second=second))
        return turned(net(u2, -u1), net(v2, -v1), (x2 - x1) / distance, (y1 - y2) / distance)[0]

    def relative_rotation(self, node: str, first: str, second: str) -> float:
        """Return the rotation of the second member's end at the node, less that of the first."""
        return net(self._end_rotation(second, node), -self._end_rotation(first, node))

    def energy(self) -> float:
        """Return the strain energy of the members and the springs."""
        energies = list(map(self._member_energy, self.structure.members))
        for node, support in self.structure.supports.items():
            forces = dict(zip(DIRECTIONS, self._support_forces(node), strict=True))
            energies += (forces[along] ** 2 / (2 * stiffness) for along, stiffness in support.springs.items())
        return sum(energies)

    @cached_property
    def largest(self) -> Largest:
        """The largest size of each kind of value.

        It is taken over the supports, the peaks of M and 16 steps between each pair of key sections.
        """
        sizes = [(max(abs(x), abs(y)), abs(rz), 0.0, 0.0) for x, y, rz in map(self.reaction, self.structure.supports)]
        for member in self.structure.members:
            for at, side in self._samples(member):
                axial, shear, moment = self.forces(member, at, side)
                x, y, rz = self.displacement(member, at)
                sizes.append((max(abs(axial), abs(shear)), abs(moment), math.hypot(x, y), abs(rz)))
        return Largest(*map(max, zip(*sizes, strict=True)))

    def _samples(self, member: str) -> Iterator[tuple[float, Side]]:
        for start, end in pairwise(self.key_sections(member)):
            for step in range(_SAMPLES):
                yield start + (end - start) * step / _SAMPLES, "after"
            yield end, "before"
        for at in self.moment_peaks(member):
            yield at, "after"

    def _end_rotation(self, member: str, node: str) -> float:
        properties = get_member(self.structure, member)
        if node not in (properties.start, properties.end):
            raise SolverError(sentence("Member {member} does not end at node {node}.", member=member, node=node))
        return self._member_rotation(member, at_end=node == properties.end)
