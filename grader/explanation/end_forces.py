"""The equilibrium of a joint or a storey that is cut free from the members around it."""

from collections.abc import Iterator
from typing import NamedTuple

from grader.explanation.arithmetic import NEGLIGIBLE_COSINE
from grader.explanation.free_bodies import load_resultants
from grader.i18n import gettext as _
from solver import Solution, Structure
from solver.arithmetic.round_off import net
from solver.force_state import SectionForces
from solver.model import Direction


class End(NamedTuple):
    """A member's end at a node. `sign` is −1 at the start of the member and 1 at its end."""

    member: str
    node: str
    sign: int

    @property
    def words(self) -> str:
        return _("{member} at {node}").format(member=self.member, node=self.node)

    def at(self, structure: Structure) -> float:
        """Return the distance of this end along its member."""
        return structure.axis(self.member).length if self.sign > 0 else 0

    def forces(self, solution: Solution) -> SectionForces:
        """Return the section forces next to the node, so beyond any load on the very end of the member."""
        if self.sign > 0:
            return solution.forces(self.member, self.at(solution.structure), "after")
        return solution.forces(self.member, 0, "before")

    def shares(self, structure: Structure, along: Direction) -> SectionForces:
        """Return what the node puts on the member along a direction, for a unit of each section force."""
        cos, sin = structure.axis(self.member).direction(self.at(structure))
        shares = {"x": (cos, sin, 0), "y": (sin, -cos, 0), "rz": (0, 0, 1)}[along]
        return SectionForces(*(self.sign * share if abs(share) > NEGLIGIBLE_COSINE else 0 for share in shares))

    def force(self, solution: Solution, along: Direction) -> float:
        """Return what the node puts on the member along a direction."""
        pairs = zip(self.shares(solution.structure, along), self.forces(solution), strict=True)
        return net(*(share * force for share, force in pairs))


def ends_at(structure: Structure, node: str) -> Iterator[End]:
    for name, member in structure.members.items():
        if member.start == node:
            yield End(name, node, -1)
        if member.end == node:
            yield End(name, node, 1)


class Body(NamedTuple):
    """Nodes that move as one along a direction, the members that tie them, and the ends that are cut around them."""

    along: Direction
    nodes: list[str]
    members: set[str]
    ends: list[End]

    def loads(self, solution: Solution) -> list[float]:
        """Return the non-zero components of the loads on the body, along its direction."""
        owners = {("node", node) for node in self.nodes} | {("member", name) for name in self.members}
        forces = load_resultants(solution.structure, solution.loads)
        components = [force.component(self.along) for force in forces if force.owner in owners]
        return [component for component in components if component]

    def reactions(self, solution: Solution) -> dict[str, float]:
        """Return the reaction along the body's direction at each of its supports."""
        supported = (node for node in self.nodes if node in solution.structure.supports)
        return {node: getattr(solution.reaction(node), self.along) for node in supported}


def body_of(structure: Structure, node: str, along: Direction) -> Body:
    """Return the body that moves with a node along a direction.

    A girder that does not stretch goes with its joints, since its own force follows only from theirs.
    """
    body = Body(along, [node], set(), [])
    # The list of nodes grows as it is read.
    for here in body.nodes:
        for end in ends_at(structure, here):
            member = structure.members[end.member]
            is_tie = member.EA is None and not (member.arc or member.parabola) and along != "rz"
            is_tie = is_tie and all("axial" not in released for released in structure.releases(end.member))
            if is_tie and not end.shares(structure, along).shear:
                body.members.add(end.member)
                body.nodes.extend({member.start, member.end} - set(body.nodes))
            else:
                body.ends.append(end)
    return body
