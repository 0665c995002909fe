"""An added restraint, and the structure that has them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from solver.errors import Sentence, SolverError
from solver.force_state import Components
from solver.loads import Load, Settlement
from solver.members.places import Places
from solver.model import FIXED, Direction, Member, Structure, Support, Triple
from solver.solution import Solution

Fault: TypeAlias = Literal["no_rotation", "dependent", "too_few"]


@dataclass(frozen=True, slots=True)
class Restraint:
    """A restraint that is added at a node. Its movement is one unknown of the displacement method.

    Attributes:
        node: The node's name.
        along: "x" (to the right), "y" (upwards) or "rz" (counter-clockwise). These are the global axes, at a skew
            support too. On a shaft it is "x", the twist.
    """

    node: str
    along: Direction

    def displacement(self, solution: Solution) -> float:
        """Return how far the node moves or turns along the restraint."""
        if self.along == "rz":
            return solution.rotation(self.node)
        x, y = solution.translation(self.node)
        return x if self.along == "x" else y


class RestraintError(SolverError):
    """The added restraints do not suit the displacement method.

    Attributes:
        fault: "no_rotation" for a clamp on a hinge, "dependent" for a restraint that holds nothing new, or "too_few".
        motion: With "too_few", a way in which the restrained structure can still move, to no particular scale.
    """

    def __init__(self, *sentences: Sentence, fault: Fault, motion: Solution | None = None) -> None:
        super().__init__(*sentences)
        self.fault = fault
        self.motion = motion


class Linked:
    """A structure with each restraint as a rigid link to a clamp of its own.

    A link can stand beside a spring or a skew support, which one more held direction of that support could not.

    Attributes:
        structure: The structure with the links and their clamps.
    """

    def __init__(self, structure: Structure, restraints: Sequence[Restraint]) -> None:
        self._restraints = restraints
        taken = [*structure.nodes, *structure.members]
        prefix = "Z"
        while any(name.startswith(prefix) for name in taken):
            prefix += "'"
        self._names = [f"{prefix}{index + 1}" for index in range(len(restraints))]
        nodes = dict(structure.nodes)
        members = dict(structure.members)
        supports = dict(structure.supports)
        length = _link_length(structure)
        for name, restraint in zip(self._names, restraints, strict=True):
            x, y = structure.nodes[restraint.node]
            nodes[name] = (x, y + length) if restraint.along == "y" else (x + length, y)
            if structure.kind == "shaft":
                members[name] = Member(restraint.node, name)
                supports[name] = Support(frozenset({"x"}))
                continue
            if restraint.along == "rz":
                members[name] = Member(restraint.node, name, start_release=frozenset({"axial", "shear"}))
            else:
                members[name] = Member(restraint.node, name, bar=True)
            supports[name] = FIXED
        self.structure = replace(structure, nodes=nodes, members=members, supports=supports)

    def unit_movement(self, index: int) -> Settlement:
        """Return the movement of one restraint by a unit."""
        field = {"x": "dx", "y": "dy", "rz": "rz"}[self._restraints[index].along]
        return Settlement(self._names[index], **{field: 1})

    def reactions(self, solution: Solution) -> tuple[float, ...]:
        """Return what each restraint exerts on its node, along its own direction."""
        pairs = zip(self._names, self._restraints, strict=True)
        return tuple(getattr(solution.reaction(name), restraint.along) for name, restraint in pairs)


def _link_length(structure: Structure) -> float:
    """Return a length of the structure's own order, which has no root in it if the structure is exact."""
    spans = []
    for member in structure.members.values():
        start = structure.nodes[member.start]
        end = structure.nodes[member.end]
        spans += [abs(end[0] - start[0]), abs(end[1] - start[1])]
    return max(spans)


class RestrainedState(Solution):
    """A solution of a `Linked` structure, seen without the links. Its reactions are those of the real supports."""

    def __init__(self, structure: Structure, loads: Sequence[Load], linked: Solution) -> None:
        self.structure = structure
        self.loads = loads
        self._linked = linked

    def _places(self, member: str) -> Places:
        return self._linked._places(member)

    def _section(self, member: str, at: float, *, before: bool) -> Triple:
        return self._linked._section(member, at, before=before)

    def _support_forces(self, node: str) -> Sequence[float]:
        return self._linked._support_forces(node)

    def displacement(self, member: str, at: float) -> Components:
        return self._linked.displacement(member, at)

    def _node_movement(self, node: str) -> Sequence[float]:
        return self._linked._node_movement(node)

    def _member_rotation(self, member: str, *, at_end: bool) -> float:
        return self._linked._member_rotation(member, at_end=at_end)

    def _member_energy(self, member: str) -> float:
        return self._linked._member_energy(member)
