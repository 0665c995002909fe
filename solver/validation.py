"""Refuse the faults in a model that no analysis should have to meet."""

import math
from collections.abc import Iterable
from typing import assert_never

from solver.axes import SAME_PLACE, Point
from solver.errors import ModelError, Sentence, SolverError, sentence
from solver.loads import Load, Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature
from solver.model import DIRECTIONS, RELEASES, Arc, Member, Parabola, Structure, Support

# Far outside any system of units, and close enough to 1 that products of a few values stay finite.
_LARGEST = 1e40
_SMALLEST = 1 / _LARGEST
# How far rounded coordinates may leave a node off its curve, as a share of the curve's size.
_OFF_CURVE = 1e-3
# A curve is all but straight if its radius is above, or its rise below, this many chords.
_LARGEST_RADIUS = 1e5
_SMALLEST_RISE = 1e-6
# An EI that varies is checked at this many steps along its member.
_EI_STEPS = 32


def validate(structure: Structure, loads: Iterable[Load] | None = None) -> None:
    """Raise a `ModelError` for the first fault. If `loads` are given, they are checked in place of the structure's."""
    if not structure.members or not structure.nodes:
        raise ModelError(sentence("The structure has no members."), place=("members",))
    place: tuple[str | int, ...] = ()
    try:
        _check_word(structure.analysis, ("first_order", "second_order"))
        _check_word(structure.kind, ("plane", "shaft"))
        for name, point in structure.nodes.items():
            place = "nodes", name
            _check_range(*point)
        shortest = max(SAME_PLACE * structure.size(), _SMALLEST)
        for name, member in structure.members.items():
            place = "members", name
            _check_member(structure, name, member, shortest)
        members = structure.members.values()
        used = {member.start for member in members} | {member.end for member in members}
        for name in structure.nodes:
            if name not in used:
                place = "nodes", name
                raise SolverError(sentence("Node {node} belongs to no member. Join it or remove it.", node=name))
        place = ("hinges",)
        for name in sorted(structure.hinges):
            get_node(structure, name)
        for name, support in structure.supports.items():
            place = "supports", name
            _check_support(structure, name, support)
        if loads is None:
            loads = structure.loads
        for index, load in enumerate(loads):
            place = "loads", index
            _check_load(structure, load)
        if structure.kind == "shaft":
            place = ()
            _check_shaft(structure, loads)
    except SolverError as error:
        raise ModelError(*error.sentences, place=place) from None


def get_node(structure: Structure, node: str) -> Point:
    """Return the coordinates of a node, or raise a `SolverError` if there is none."""
    if node not in structure.nodes:
        raise SolverError(sentence("There is no node {node}.", node=node))
    return structure.nodes[node]


def get_member(structure: Structure, member: str) -> Member:
    """Return a member, or raise a `SolverError` if there is none."""
    if member not in structure.members:
        raise SolverError(sentence("There is no member {member}.", member=member))
    return structure.members[member]


def get_support(structure: Structure, node: str) -> Support:
    """Return the support at a node, or raise a `SolverError` if there is none."""
    if node not in structure.supports:
        raise SolverError(sentence("Node {node} has no support.", node=node))
    return structure.supports[node]


def check_on_member(member: str, at: float, length: float) -> None:
    """Raise a `SolverError` unless a place is on a member of this length, give or take rounding."""
    if not -SAME_PLACE <= float(at) / float(length) <= 1 + SAME_PLACE:
        raise SolverError(
            sentence(
                "The place {at} is not on member {member}, which runs from 0 to {length}.",
                at=f"{at:.10g}",
                member=member,
                length=f"{length:.10g}",
            )
        )


def check_positive(value: float, key: str, owner: str) -> float:
    """Return a value that is above zero and in range, or raise a `SolverError` that names its key and its owner."""
    if not _SMALLEST < value < _LARGEST:
        if value > 0:
            raise SolverError(_out_of_range(value))
        raise SolverError(
            sentence(
                "{key} of {owner} must be above zero, and is {value}. Check its sign and its formula.",
                key=key,
                owner=owner,
                value=f"{value:g}",
            )
        )
    return value


def _out_of_range(value: float) -> Sentence:
    return sentence("The value {value} is out of range. Check its unit.", value=str(value))


def _check_range(*values: float) -> None:
    for value in values:
        if not -_LARGEST < value < _LARGEST:
            raise SolverError(_out_of_range(value))


def _check_word(word: str, valid: tuple[str, ...]) -> None:
    if word not in valid:
        raise SolverError(sentence("{word} is none of these: {valid}.", word=str(word), valid=", ".join(valid)))


def _check_member(structure: Structure, name: str, member: Member, shortest: float) -> None:
    start = get_node(structure, member.start)
    end = get_node(structure, member.end)
    if math.dist(start, end) <= shortest:
        raise SolverError(
            sentence(
                "Member {member} has no length: its two ends are at one point. Move a node, or join other nodes.",
                member=name,
            )
        )
    if callable(member.EI):
        for step in range(_EI_STEPS + 1):
            check_positive(member.EI(step / _EI_STEPS), "EI", name)
    elif member.EI is not None:
        check_positive(member.EI, "EI", name)
    if member.EA is not None:
        check_positive(member.EA, "EA", name)
    if member.GA is not None:
        check_positive(member.GA, "GA", name)
    check_positive(member.eta, "eta", name)
    if member.depth is not None or member.alpha is not None or member.centroid is not None:
        _check_section(name, member)
    if member.start_release or member.end_release:
        for release in (member.start_release | member.end_release).difference(RELEASES):
            raise SolverError(sentence("A release is axial, shear or moment, not {release}.", release=release))
    if member.arc and member.parabola:
        raise SolverError(sentence("Member {member} cannot be both an arc and a parabola.", member=name))
    if member.arc:
        _check_arc(name, member, member.arc, start, end)
    if member.parabola:
        _check_parabola(name, member.parabola, start, end)


def _check_section(name: str, member: Member) -> None:
    _check_range(member.alpha or 0, member.centroid or 0)
    if member.depth is not None:
        check_positive(member.depth, "depth", name)
        if not 0 <= (member.centroid or 0) <= member.depth:
            raise SolverError(sentence("The centroid of member {member} must lie within its depth.", member=name))


def _check_arc(name: str, member: Member, arc: Arc, start: Point, end: Point) -> None:
    _check_range(*arc.centre)
    _check_word(arc.turn, ("cw", "ccw"))
    radius = math.dist(start, arc.centre)
    end_radius = math.dist(end, arc.centre)
    chord = math.dist(start, end)
    if abs(radius - end_radius) > _OFF_CURVE * min(radius, chord * 10):
        raise SolverError(
            sentence(
                "The ends of arc {member} are {first} and {second} from its centre. Move the centre or a node.",
                member=name,
                first=f"{radius:.6g}",
                second=f"{end_radius:.6g}",
            )
        )
    if radius > _LARGEST_RADIUS * chord:
        raise SolverError(sentence("Member {member} is all but straight. Make it a straight member.", member=name))
    if arc.thick and member.EA is not None:
        stiffest = member.EI
        if callable(stiffest):
            stiffest = max(stiffest(step / _EI_STEPS) for step in range(_EI_STEPS + 1))
        if stiffest is None or stiffest >= member.EA * radius**2:
            raise SolverError(
                sentence("The EI of thick arc {member} stands for E·A·e·r, so it must be below EA·r².", member=name)
            )


def _check_parabola(name: str, parabola: Parabola, start: Point, end: Point) -> None:
    if (parabola.rise is None) == (parabola.vertex is None):
        raise SolverError(sentence("Give parabola {member} either a rise or a vertex.", member=name))
    _check_range(parabola.rise or 0, *parabola.vertex or ())
    run = end[0] - start[0]
    chord = math.dist(start, end)
    if abs(run) < _OFF_CURVE * chord:
        raise SolverError(sentence("The ends of parabola {member} must not lie one above the other.", member=name))
    rise = parabola.rise_between(start, end)
    if abs(rise) < _SMALLEST_RISE * chord:
        raise SolverError(sentence("Member {member} is all but straight. Make it a straight member.", member=name))
    if abs(rise) > 100 * abs(run):
        raise SolverError(sentence("Parabola {member} rises over a hundred times its span.", member=name))
    if not parabola.vertex:
        return
    for x, y in start, end:
        if abs(parabola.vertex[1] - 4 * rise * ((x - parabola.vertex[0]) / run) ** 2 - y) > _OFF_CURVE * chord:
            raise SolverError(
                sentence(
                    "No parabola with this vertex passes through both ends of {member}. Move the vertex or a node.",
                    member=name,
                )
            )


def _check_support(structure: Structure, node: str, support: Support) -> None:
    get_node(structure, node)
    _check_range(support.angle)
    for direction in support.hold.union(support.springs).difference(DIRECTIONS):
        raise SolverError(sentence("A direction is x, y or rz, not {direction}.", direction=direction))
    for direction, stiffness in support.springs.items():
        check_positive(stiffness, "spring", node)
        if direction in support.hold:
            raise SolverError(
                sentence(
                    "Support {node} both holds {direction} and has a spring there. Keep one of the two.",
                    node=node,
                    direction=direction,
                )
            )


def _check_load(structure: Structure, load: Load) -> None:
    if isinstance(load, NodeLoad):
        _check_range(load.Fx, load.Fy, load.M)
        get_node(structure, load.node)
    elif isinstance(load, SpreadLoad):
        get_member(structure, load.member)
        _check_range(*load.qx, *load.qy, *load.qn, *load.qt)
        if load.start or load.end is not None:
            _check_extent(load, structure.axis(load.member).length)
    elif isinstance(load, PointLoad):
        get_member(structure, load.member)
        _check_range(load.at, load.Fx, load.Fy, load.M)
        check_on_member(load.member, load.at, structure.axis(load.member).length)
    elif isinstance(load, Settlement):
        _check_range(load.dx, load.dy, load.rz)
        get_node(structure, load.node)
        get_support(structure, load.node)
    elif isinstance(load, Misfit):
        get_member(structure, load.member)
        _check_range(load.excess)
    elif isinstance(load, Temperature):
        _check_temperature(load, get_member(structure, load.member))
    else:
        assert_never(load)


def _check_extent(load: SpreadLoad, length: float) -> None:
    end = length if load.end is None else load.end
    _check_range(load.start, end)
    check_on_member(load.member, load.start, length)
    check_on_member(load.member, end, length)
    if end - load.start < -SAME_PLACE * length:
        raise SolverError(
            sentence(
                "The load on member {member} ends before it starts. Swap the two places: both are measured from "
                "the member's start.",
                member=load.member,
            )
        )


def _check_temperature(load: Temperature, member: Member) -> None:
    _check_range(load.top, load.bottom)
    if member.alpha is None:
        raise SolverError(sentence("Member {member} changes temperature, so it needs alpha.", member=load.member))
    if load.top != load.bottom and member.depth is None:
        raise SolverError(
            sentence("The faces of member {member} differ in temperature, so it needs a depth.", member=load.member)
        )


def _check_shaft(structure: Structure, loads: Iterable[Load]) -> None:
    heights = [y for _x, y in structure.nodes.values()]
    if max(heights) - min(heights) > SAME_PLACE * structure.size():
        raise SolverError(sentence("A shaft is straight and lies along x. Give all its nodes the same y."))
    only_twists = (
        structure.analysis == "first_order"
        and not structure.hinges
        and all(map(_suits_a_shaft, structure.members.values()))
        and not any(support.angle for support in structure.supports.values())
        and all(map(_only_twists, loads))
    )
    if not only_twists:
        raise SolverError(
            sentence("A shaft only twists: it takes no curve, hinge, release, bending load, heat or second order.")
        )


def _suits_a_shaft(member: Member) -> bool:
    return not (member.arc or member.parabola or member.bar or member.start_release or member.end_release)


def _only_twists(load: Load) -> bool:
    match load:
        case NodeLoad() | PointLoad():
            return not (load.Fy or load.M)
        case SpreadLoad():
            return not (any(load.qy) or any(load.qn))
        case Settlement():
            return not (load.dy or load.rz)
        case Misfit():
            return True
        case Temperature():
            return False
        case _:
            assert_never(load)
