"""A force from the section forces around it. These routes hold in any state of equilibrium."""

from collections.abc import Iterator
from typing import Protocol

from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.model.axes import Line
from grader.working.model.geometry import Action
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.statics.sections import Section, Sections, ends_at, node_at, stretches
from grader.working.statics.sums import FORCES_ALONG_X, FORCES_ALONG_Y, Balance
from solver.model import DIRECTIONS, RELEASES, Direction, Release


class Forces(Protocol):
    """What these routes need of a state."""

    model: Model
    case: LoadCase
    sections: Sections

    def force(self, section: Section, force: Release) -> Expr: ...

    def reaction(self, node: str, along: Direction) -> Expr: ...


def balance_for(model: Model, section: Section, force: Release) -> tuple[Balance, int]:
    """Return the sum that gives a section force, and its sign for what acts on the part before the section."""
    axis = model.axes[section.member]
    if force == "moment":
        return Balance(None, axis.point(section.at)), -1
    tangent = axis.direction(section.at)
    return (Balance(tangent), -1) if force == "axial" else (Balance(tangent.normal), 1)


def other_routes(state: Forces, section: Section, force: Release) -> Iterator[Expr]:
    """Yield a section force from the balance of its joint, from its member's end moments, and from the shear."""
    model = state.model
    if model.structure.analysis != "first_order":
        return
    for other, sign in state.sections.alike(section, force):
        if node_at(model, other) and not state.sections.jumps(other.member, other.at, force):
            yield from_joint(state, other, force) * sign
    if not isinstance(model.axes[section.member], Line) or model.is_shaft:
        return
    if force == "shear" or (force == "moment" and not node_at(model, section)):
        yield from_end_moments(state, section, force)
    if force == "moment":
        yield _from_shear_areas(state, section)


def from_joint(state: Forces, section: Section, force: Release, balance: Balance | None = None) -> Expr:
    """Return a force at a member's end from all else that acts on the node there.

    Without a `balance`, the sum is the one that has no other force of that member.
    """
    model = state.model
    node = node_at(model, section)
    assert node is not None
    along_force, sign = balance_for(model, section, force)
    share = ONE if balance is None else balance.coefficient(along_force.direction, model.nodes[node])
    balance = balance or along_force
    terms = [_of_members(state, node, balance, section.member), _of_node_loads(state, node, balance)]
    for along in DIRECTIONS if node in model.structure.supports else ():
        coefficient = balance.coefficient(model.support_direction(node, along), model.nodes[node])
        if coefficient is not ZERO:
            terms.append(state.reaction(node, along) * coefficient)
    return total(terms) * (sign if section.at is ZERO else -sign) / share


def joint_routes(state: Forces, end: Section) -> Iterator[Expr]:
    """Yield a bar's force from the horizontal and from the vertical forces on the joint at one of its ends."""
    tangent = state.model.axes[end.member].direction(end.at)
    for balance, component in (FORCES_ALONG_X, tangent.x), (FORCES_ALONG_Y, tangent.y):
        if component.value:
            yield from_joint(state, end, "axial", balance)


def reaction_from_members(state: Forces, node: str, along: Direction) -> Iterator[Expr]:
    """Yield a reaction from the forces at the ends of the members that meet at its support."""
    if state.model.structure.analysis == "first_order":
        direction = state.model.support_direction(node, along)
        balance = Balance(direction, None if direction else state.model.nodes[node])
        yield -(_of_members(state, node, balance) + _of_node_loads(state, node, balance))


def from_end_moments(state: Forces, section: Section, force: Release) -> Expr:
    """Return V or M in a straight member as that of a simple beam, plus what its two end moments add."""
    member = section.member
    axis = state.model.axes[member]
    start = Section(member, ZERO, "before")
    end = Section(member, axis.length, "after")

    def of_loads(last: Section, wanted: Release) -> Expr:
        balance, sign = balance_for(state.model, last, wanted)
        return balance.of_loads(state.sections.loads_between(member, start.position, last.position)) * sign

    first_moment = state.force(start, "moment")
    first_shear = (state.force(end, "moment") - first_moment - of_loads(end, "moment")) / axis.length
    if force == "shear":
        return first_shear + of_loads(section, "shear")
    return first_moment + first_shear * section.at + of_loads(section, "moment")


def _from_shear_areas(state: Forces, section: Section) -> Expr:
    """Return a moment as the true one, moved by as much as the area of the shear diagram up to it has moved.

    It is the route of a student who draws M from their own V, along members that follow each other.
    """
    model = state.model
    changes = []
    passed = set()
    here = section
    while here.member not in passed:
        passed.add(here.member)
        for stretch in stretches(model, here.member, state.case):
            covered = min(stretch.end.value, here.at.value) - stretch.start.value
            if covered > 0:
                ends = state.force(stretch.first, "shear") + state.force(stretch.last, "shear")
                changes.append((ends - ends.value) * (covered / 2))
        others = [end for end in ends_at(model, model.structure.members[here.member].start) if end.at is not ZERO]
        if len(others) == 1:
            here = others[0]
    return total(changes) + state.force(section, "moment").value


def _of_node_loads(state: Forces, node: str, balance: Balance) -> Expr:
    point = state.model.nodes[node]
    loads = (Action(load.size, load.direction, point) for load in state.case.on_nodes if load.target == node)
    return balance.of_loads(loads)


def _of_members(state: Forces, node: str, balance: Balance, left_out: str | None = None) -> Expr:
    """Return what the members' ends add to a sum for their node."""
    model = state.model
    terms = []
    for end in ends_at(model, node):
        if end.member == left_out:
            continue
        tangent = model.axes[end.member].direction(end.at)
        for force, direction in zip(RELEASES, (tangent, tangent.normal.times(-1), None), strict=True):
            coefficient = balance.coefficient(direction, model.nodes[node])
            if coefficient is not ZERO:
                terms.append(state.force(end, force) * coefficient * (1 if end.at is ZERO else -1))
    return total(terms)
