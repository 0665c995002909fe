"""How a structure moves: its nodes, and its members between them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import dot
from grader.drawing.description.directions import direction, join_components, turn
from grader.drawing.description.ordinates import Ordinate, bulges
from grader.i18n import gettext as _


class MovedPoint(NamedTuple):
    """A point on the page, and its true movement."""

    point: complex
    movement: complex


# For each member, points along it from its start to its end.
Curves: TypeAlias = Mapping[str, Sequence[MovedPoint]]

# A smaller share of the largest movement is far below a pixel.
_UNSEEN = 1e-3


def motion_in_words(layout: Layout, curves: Curves, print_size: Callable[[float], str]) -> Iterator[str]:
    """Yield how the nodes move, and then the members. `print_size` puts the size of a movement into words."""
    largest = max(abs(moved.movement) for curve in curves.values() for moved in curve)
    least = _UNSEEN * largest
    yield from _nodes(layout, curves, least, print_size)
    for name, curve in curves.items():
        if layout.is_curved(name):
            yield from _curved_member(layout, name, curve, least, print_size)
        else:
            yield from _straight_member(layout, name, curve, least)


def _nodes(layout: Layout, curves: Curves, least: float, print_size: Callable[[float], str]) -> Iterator[str]:
    # For each node, how the end of each of its members moves. At a release they may differ.
    ends: dict[str, dict[str, str]] = {node: {} for node in layout.structure.nodes}
    for name, curve in curves.items():
        member = layout.structure.members[name]
        ends[member.start][name] = _movement(curve[0].movement, least, print_size)
        ends[member.end][name] = _movement(curve[-1].movement, least, print_size)
    still_nodes = [node for node, ways in ends.items() if not any(ways.values())]
    if still_nodes:
        yield _("These nodes stay in place: {nodes}.").format(nodes=", ".join(still_nodes))
    for node, ways in ends.items():
        if node in still_nodes:
            continue
        distinct_ways = set(ways.values())
        if len(distinct_ways) == 1:
            yield _("Node {node} moves {way}.").format(node=node, way=distinct_ways.pop())
            continue
        for name, way in ways.items():
            if way:
                yield _("The end {node} of member {member} moves {way}.").format(node=node, member=name, way=way)
            else:
                yield _("The end {node} of member {member} stays in place.").format(node=node, member=name)


def _movement(movement: complex, least: float, print_size: Callable[[float], str]) -> str:
    """Put a movement into words, leaving out a component that is within `least`. The result may be empty."""
    components = [
        _("{length} {direction}").format(length=print_size(abs(component)), direction=direction(component))
        for component in (complex(movement.real), 1j * movement.imag)
        if abs(component) > least
    ]
    return join_components(components)


def _curved_member(
    layout: Layout, name: str, curve: Sequence[MovedPoint], least: float, print_size: Callable[[float], str]
) -> Iterator[str]:
    middle = layout.at(name, layout.length(name) / 2)
    nearest = min(curve, key=lambda moved: abs(moved.point - middle))
    if way := _movement(nearest.movement, least, print_size):
        yield _("The middle of member {member} moves about {way}.").format(member=name, way=way)


def _straight_member(layout: Layout, name: str, curve: Sequence[MovedPoint], least: float) -> Iterator[str]:
    top = layout.top(name, 0)
    deflections = [Ordinate(abs(point - curve[0].point), dot(movement, top)) for point, movement in curve]
    sides = [direction(sign * top) for sign in bulges(deflections, least)]
    sway = deflections[-1].value - deflections[0].value
    if len(sides) == 1:
        yield _("Member {member} bows {directions}.").format(member=name, directions=sides[0])
    elif sides:
        words = _("Member {member} bows in waves, from {node} on: {directions}.")
        yield words.format(member=name, node=layout.structure.members[name].start, directions="; ".join(sides))
    elif abs(sway) > least:
        yield _("Member {member} stays straight and turns {turn}.").format(member=name, turn=turn(sway))
