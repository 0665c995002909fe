"""Redundants, and the primary system that is left when they are freed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, TypeAlias, assert_never

from solver.axes import Point
from solver.errors import Sentence, SolverError, sentence
from solver.members.places import Places
from solver.model import RELEASES, Direction, Member, Release, Side, Structure, Triple, map_numbers
from solver.validation import check_on_member, get_member, get_support


@dataclass(frozen=True, slots=True)
class FreedSupport:
    """A reaction taken as a redundant. It is positive as it acts on the structure.

    Attributes:
        node: The name of the support's node.
        along: "x", "y" or "rz", in the support's own axes. The support must hold it or have a spring there.
    """

    node: str
    along: Direction


@dataclass(frozen=True, slots=True)
class Cut:
    """A section force taken as a redundant, with the signs of N, V and M.

    Attributes:
        member: The member's name.
        at: The distance from the member's start, along its axis.
        force: "axial", "shear" or "moment".
        side: Matters only where a load acts at the cut, and means what it does in `Solution.forces`.
    """

    member: str
    at: float
    force: Release
    side: Side | None = None


Redundant: TypeAlias = FreedSupport | Cut
"""A force that the force method frees: a reaction or a section force."""
Fault: TypeAlias = Literal["no_such_force", "too_few", "too_many", "mechanism"]


class PrimarySystemError(SolverError):
    """The redundants leave no stable, determinate system.

    Attributes:
        fault: "no_such_force", "too_few", "too_many" or "mechanism".
        motion: For a mechanism, the motion of the members of `primary_system`, as in `MechanismError`.
    """

    def __init__(self, *sentences: Sentence, fault: Fault, motion: Mapping[str, Triple] | None = None) -> None:
        super().__init__(*sentences)
        self.fault = fault
        self.motion = motion or {}


def check_redundant(structure: Structure, redundant: Redundant) -> None:
    """Raise a `SolverError` unless the structure has this force."""
    if isinstance(redundant, FreedSupport):
        is_restrained = get_support(structure, redundant.node).restrains(redundant.along)
        if not is_restrained or (structure.kind == "shaft" and redundant.along != "x"):
            words = sentence(
                "Support {node} does not hold {along}, so there is nothing to free.",
                node=redundant.node,
                along=str(redundant.along),
            )
            raise PrimarySystemError(words, fault="no_such_force")
    elif isinstance(redundant, Cut):
        get_member(structure, redundant.member)
        check_on_member(redundant.member, redundant.at, structure.axis(redundant.member).length)
        forces = ("axial",) if structure.kind == "shaft" else RELEASES
        if redundant.force not in forces:
            words = sentence(
                "Member {member} has no force {force}.", member=redundant.member, force=str(redundant.force)
            )
            raise PrimarySystemError(words, fault="no_such_force")
    else:
        assert_never(redundant)


def primary_system(structure: Structure, redundants: Sequence[Redundant]) -> Structure:
    """Return the unloaded structure with the redundants freed, in floats.

    It shows the geometry, and may be a mechanism. A member that is cut inside becomes several, named with ′ after it,
    and each new node is named after the next piece.

    Args:
        structure: The whole structure.
        redundants: The forces to free.

    Raises:
        SolverError: The structure has no such force.

    Example:
        >>> from solver import FIXED, ROLLER, indeterminacy
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)}, members={"AB": Member("A", "B")}, supports={"A": FIXED, "B": ROLLER}
        ... )
        >>> hinged = primary_system(beam, [Cut("AB", 2, "moment")])
        >>> list(hinged.members), indeterminacy(hinged)
        (['AB', 'AB′'], 0)
    """
    structure = structure.in_floats()
    supports = dict(structure.supports)
    cuts: dict[str, list[Cut]] = {}
    for redundant in map_numbers(redundants, float):
        check_redundant(structure, redundant)
        if isinstance(redundant, FreedSupport):
            support = supports[redundant.node]
            springs = {along: stiffness for along, stiffness in support.springs.items() if along != redundant.along}
            supports[redundant.node] = replace(support, hold=support.hold - {redundant.along}, springs=springs)
        elif isinstance(redundant, Cut):
            cuts.setdefault(redundant.member, []).append(redundant)
        else:
            assert_never(redundant)
    nodes = dict(structure.nodes)
    members: dict[str, Member] = {}
    for name, member in structure.members.items():
        if name in cuts:
            _add_pieces(structure, name, cuts[name], nodes, members)
        else:
            members[name] = member
    supports = {node: support for node, support in supports.items() if support.hold or support.springs}
    return replace(structure, nodes=nodes, members=members, supports=supports, loads=(), analysis="first_order")


def _add_pieces(
    structure: Structure, name: str, cuts: list[Cut], nodes: dict[str, Point], members: dict[str, Member]
) -> None:
    """Cut a member, and add its pieces to `members` and the nodes between them to `nodes`."""
    member = structure.members[name]
    axis = structure.axis(name)
    places = Places(axis.length, more=(cut.at for cut in cuts))
    freed = {at: frozenset(cut.force for cut in cuts if places.snap(cut.at) == at) for at in places.edges()}
    at_start, at_end = structure.releases(name)
    piece_name = name
    start = member.start
    for first, last in pairwise(places.edges()):
        start_release = at_start | freed[0] if first == 0 else frozenset()
        if last == axis.length:
            end = member.end
            end_release = freed[last] | at_end
        else:
            end = piece_name + "′"
            while end in structure.members or end in members or end in nodes:
                end += "′"
            nodes[end] = axis.point(last)
            end_release = freed[last]
        piece = _piece(member, start, end, first / axis.length, last / axis.length, nodes)
        members[piece_name] = replace(piece, start_release=start_release, end_release=end_release)
        # The next piece has the name of the node that it starts from.
        piece_name = end
        start = end


def _piece(member: Member, start: str, end: str, first: float, last: float, nodes: Mapping[str, Point]) -> Member:
    """Return the piece of a member between two nodes, which are at the shares `first` and `last` of its length."""
    parabola = member.parabola
    if parabola and parabola.rise is not None:
        share = (nodes[end][0] - nodes[start][0]) / (nodes[member.end][0] - nodes[member.start][0])
        parabola = replace(parabola, rise=parabola.rise * share**2)
    piece = replace(member, start=start, end=end, bar=False, parabola=parabola)
    stiffness = member.EI
    if callable(stiffness):
        return replace(piece, EI=lambda xi: stiffness(first + xi * (last - first)))
    return piece
