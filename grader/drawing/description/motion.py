"""How a structure moves: its nodes, and its members between them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TypeAlias

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import dot
from grader.drawing.description.directions import direction, turn
from grader.drawing.description.ordinates import Ordinate, bulges
from grader.i18n import gettext as _

# For each member, points on it and how far each moves.
Curves: TypeAlias = Mapping[str, Sequence[tuple[complex, complex]]]

# A smaller share of the largest movement is far below a pixel.
_UNSEEN = 1e-3


def motion_in_words(layout: Layout, curves: Curves, size: Callable[[float], str]) -> Iterator[str]:
    """`size` puts a movement into words."""
    least = _UNSEEN * max(abs(way) for curve in curves.values() for _point, way in curve)
    ends: dict[str, dict[str, str]] = {node: {} for node in layout.structure.nodes}
    for name, curve in curves.items():
        member = layout.structure.members[name]
        for node, (_point, way) in (member.start, curve[0]), (member.end, curve[-1]):
            ends[node][name] = _movement(way, least, size)
    if still := [node for node, own in ends.items() if not any(own.values())]:
        yield _("These nodes stay in place: {nodes}.").format(nodes=", ".join(still))
    for node, own in ends.items():
        if len(ways := set(own.values())) > 1:
            for name, words in own.items():
                said = (
                    _("The end {node} of member {member} moves {way}.")
                    if words
                    else _("The end {node} of member {member} stays in place.")
                )
                yield said.format(node=node, member=name, way=words)
        elif node not in still:
            yield _("Node {node} moves {way}.").format(node=node, way=ways.pop())
    for name, curve in curves.items():
        yield from _between_nodes(layout, name, curve, least, size)


def _movement(way: complex, least: float, size: Callable[[float], str]) -> str:
    legs = [
        _("{length} {direction}").format(length=size(abs(part)), direction=direction(part))
        for part in (complex(way.real), 1j * way.imag)
        if abs(part) > least
    ]
    return _("{first} and {second}").format(first=legs[0], second=legs[1]) if len(legs) == 2 else "".join(legs)


def _between_nodes(
    layout: Layout, name: str, curve: Sequence[tuple[complex, complex]], least: float, size: Callable[[float], str]
) -> Iterator[str]:
    if layout.is_curved(name):
        middle = layout.at(name, layout.length(name) / 2)
        if way := _movement(min(curve, key=lambda pair: abs(pair[0] - middle))[1], least, size):
            yield _("The middle of member {member} moves about {way}.").format(member=name, way=way)
        return
    top = layout.top(name, 0)
    across = [Ordinate(abs(point - curve[0][0]), dot(way, top)) for point, way in curve]
    if sides := [direction(sign * top) for sign in bulges(across, least)]:
        words = (
            _("Member {member} bows {directions}.")
            if len(sides) == 1
            else _("Member {member} bows in waves, from {node} on: {directions}.")
        )
        yield words.format(member=name, node=layout.structure.members[name].start, directions="; ".join(sides))
    elif abs(sway := across[-1].value - across[0].value) > least:
        yield _("Member {member} stays straight and turns {turn}.").format(member=name, turn=turn(sway))
