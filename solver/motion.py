"""The motion of a mechanism, in words."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from solver.errors import Sentence, sentence
from solver.model import Structure, Triple

# A movement below this share of the largest counts as none.
_STILL = 1e-3
_MOST_NAMED = 12


class Motion(NamedTuple):
    """The movement (x, y, rz) of each node and of each member's start. The largest is about 1."""

    nodes: Mapping[str, Triple]
    members: Mapping[str, Triple]


def describe_motion(structure: Structure, motion: Motion) -> list[Sentence]:
    """Return sentences that say which way the nodes move, and which members turn or slide."""
    return [*_describe_nodes(motion), *_describe_members(structure, motion)]


def _describe_nodes(motion: Motion) -> Iterator[Sentence]:
    by_angle: dict[int, list[str]] = {}
    for node, (x, y, _rz) in motion.nodes.items():
        if math.hypot(x, y) > _STILL:
            angle = round(math.degrees(math.atan2(y, x))) % 180
            by_angle.setdefault(angle, []).append(node)
    for angle, names in list(by_angle.items())[:_MOST_NAMED]:
        if angle == 0:
            yield sentence("{nodes} can move horizontally (along x).", nodes=_join_names(names))
        elif angle == 90:
            yield sentence("{nodes} can move vertically (along y).", nodes=_join_names(names))
        else:
            yield sentence("{nodes} can move at {angle}° to the x axis.", nodes=_join_names(names), angle=str(angle))


def _describe_members(structure: Structure, motion: Motion) -> Iterator[Sentence]:
    nodes = structure.nodes
    by_pivot: dict[str | None, list[str]] = {}
    sliding = []
    for name, member in structure.members.items():
        dx, dy, rz = motion.members[name]
        if abs(rz) * math.dist(nodes[member.start], nodes[member.end]) > _STILL:
            by_pivot.setdefault(_find_pivot(structure, motion, name), []).append(name)
        elif math.hypot(dx, dy) > _STILL:
            sliding.append(name)
    for pivot, names in list(by_pivot.items())[:_MOST_NAMED]:
        if pivot is None:
            yield sentence("Turning: {members}.", members=_join_names(names))
        else:
            yield sentence("Turning about {node}: {members}.", node=pivot, members=_join_names(names))
    if sliding:
        yield sentence("Moving without turning: {members}.", members=_join_names(sliding))


def _find_pivot(structure: Structure, motion: Motion, name: str) -> str | None:
    """Return the end or the support about which a member turns, if there is one."""
    member = structure.members[name]
    start_x, start_y = structure.nodes[member.start]
    dx, dy, rz = motion.members[name]
    for node in member.start, member.end, *structure.supports:
        x, y = structure.nodes[node]
        if math.hypot(dx - rz * (y - start_y), dy + rz * (x - start_x)) < _STILL:
            return node
    return None


def _join_names(names: list[str]) -> str:
    if len(names) > _MOST_NAMED:
        names = [*names[:_MOST_NAMED], "…"]
    return ", ".join(names)
