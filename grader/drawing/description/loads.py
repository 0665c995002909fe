"""Loads, temperatures, misfit and support movements, one item for each that is drawn."""

import math
from collections.abc import Iterable, Iterator
from typing import assert_never

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.canvas.shapes import AXES, dot
from grader.drawing.description.directions import direction, face_side, is_concave, turn
from grader.drawing.description.places import Places
from grader.drawing.labels.shown_loads import ShownLoad
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature


def actions_in_words(places: Places, loads: Iterable[ShownLoad]) -> Iterator[str]:
    """Yield an item for each load that is drawn."""
    for shown in loads:
        if not shown.is_drawn:
            continue
        load = shown.load
        size = runs_text(shown.captions[0])
        sign = math.copysign(1, shown.sizes[0])
        match load:
            case NodeLoad():
                yield point_load_in_words(shown.key, size, _way(shown.key, sign), at_node(load.node))
            case PointLoad():
                place = places.on(load.member, load.at, shown.places.get("at"))
                yield point_load_in_words(shown.key, size, _way(shown.key, sign), place)
            case SpreadLoad():
                yield from _spread_load(places, shown, load)
            case Temperature():
                yield _temperature(places.layout, load.member, shown.key, size)
            case Misfit():
                yield _misfit(places.layout, load.member, sign, size)
            case Settlement():
                yield _settlement(load.node, shown.key, sign, size)
            case _:
                assert_never(load)


def at_node(node: str) -> str:
    return _("at node {node}").format(node=node)


def point_load_in_words(key: str, size: str, way: str, place: str) -> str:
    """Describe a couple if `key` is "M", a torque if it is "T", and otherwise a force."""
    if key == "M":
        words = _("A couple {size} acts {direction} {place}.")
    elif key == "T":
        words = _("A torque {size} acts {place}; its vector points {direction}.")
    else:
        words = _("A force {size} acts {direction} {place}.")
    return words.format(size=size, direction=way, place=place)


def _way(key: str, sign: float) -> str:
    """Return the way that a component acts. The vector of a torque or a twist lies along x."""
    if key in ("M", "rz"):
        return turn(sign)
    axis = 1j if key.endswith("y") else 1
    return direction(sign * axis)


def _settlement(node: str, key: str, sign: float, size: str) -> str:
    if key == "rz":
        words = _("Support {node} turns {direction} by {size}.")
    elif key == "twist":
        words = _("Support {node} twists by {size}; the vector of the twist points {direction}.")
    else:
        words = _("Support {node} moves {direction} by {size}.")
    return words.format(node=node, size=size, direction=_way(key, sign))


def _misfit(layout: Layout, member: str, sign: float, size: str) -> str:
    is_shaft = layout.structure.kind == "shaft"
    if is_shaft and sign > 0:
        words = _("Member {member} was made twisted by {size}, as by a positive torque.")
    elif is_shaft:
        words = _("Member {member} was made twisted by {size}, as by a negative torque.")
    elif sign > 0:
        words = _("Member {member} was made {size} too long.")
    else:
        words = _("Member {member} was made {size} too short.")
    return words.format(member=member, size=size)


def _temperature(layout: Layout, member: str, key: str, size: str) -> str:
    words = {
        "t": _("The temperature of member {member} changes by {size} throughout."),
        "t_top": _(
            "The temperature of member {member} changes by {size} on the face opposite the dashed one ({side})."
        ),
        "t_bottom": _("The temperature of member {member} changes by {size} on the dashed face ({side})."),
    }[key]
    face = 1 if key == "t_top" else -1
    return words.format(member=member, size=size, side=face_side(layout, member, face))


def _spread_load(places: Places, shown: ShownLoad, load: SpreadLoad) -> Iterator[str]:
    """Yield the item for a spread load, or none if it covers no length."""
    layout = places.layout
    member = load.member
    start = load.start
    end = layout.length(member) if load.end is None else load.end
    if (end - start) * layout.scale < 1e-6:
        return
    start_place = places.along(member, start, shown.places.get("from"))
    end_place = places.along(member, end, shown.places.get("to"))
    # Two hidden sizes that are equal by chance still have two symbols.
    is_uniform = shown.sizes[0] == shown.sizes[-1] and runs_text(shown.captions[0]) == runs_text(shown.captions[-1])
    if not is_uniform:
        sentences = _varying_load(layout, member, shown, start_place, end_place)
    elif layout.node_at(member, start) and layout.node_at(member, end):
        sentences = [_uniform_load(layout, member, shown), _("It covers the whole member.")]
    else:
        extent = _("It starts {start} and ends {end}.").format(start=start_place, end=end_place)
        sentences = [_uniform_load(layout, member, shown), extent]
    yield join_sentences(*sentences, _per_unit(layout, load, shown.key))


def _uniform_load(layout: Layout, member: str, shown: ShownLoad) -> str:
    if shown.key == "mt":
        words = _("A uniform torque {size} acts on member {member}; its vector points {direction}.")
    else:
        words = _("A uniform load {size} acts on member {member}, {direction}.")
    way = _spread_way(layout, member, shown.key, shown.sizes[0])
    return words.format(size=runs_text(shown.captions[0]), member=member, direction=way)


def _varying_load(layout: Layout, member: str, shown: ShownLoad, start_place: str, end_place: str) -> list[str]:
    def end_in_words(index: int, place: str, at_zero: str, at_size: str) -> str:
        size = shown.sizes[index]
        if not size:
            return at_zero.format(place=place)
        way = _spread_way(layout, member, shown.key, size)
        return at_size.format(place=place, size=runs_text(shown.captions[index]), direction=way)

    if shown.key == "mt":
        words = _("A torque on member {member} varies linearly; the directions are those of its vector.")
    else:
        words = _("A load on member {member} varies linearly.")
    return [
        words.format(member=member),
        end_in_words(0, start_place, _("It starts {place} at zero."), _("It starts {place} at {size}, {direction}.")),
        end_in_words(-1, end_place, _("It ends {place} at zero."), _("It ends {place} at {size}, {direction}.")),
    ]


def _spread_way(layout: Layout, member: str, key: str, size: float) -> str:
    sign = math.copysign(1, size)
    if key == "qt":
        ends = layout.structure.members[member]
        node = ends.end if sign > 0 else ends.start
        return _("along the member towards {node}").format(node=node)
    if key != "qn":
        return _way(key, sign)
    if not layout.is_curved(member):
        return _("at right angles to the member, {direction}").format(direction=direction(sign * layout.top(member, 0)))
    if is_concave(layout, member, sign):
        return _("at right angles to the member, towards its concave side")
    return _("at right angles to the member, towards its convex side")


def _per_unit(layout: Layout, load: SpreadLoad, key: str) -> str:
    """Say which length the load is given per. Say nothing where a load per plan and a load per length are the same."""
    if key not in ("qx", "qy"):
        return ""
    axis = AXES[key[-1]]
    if not layout.is_curved(load.member) and abs(dot(layout.along(load.member, 0), axis)) < 1e-9:
        return ""
    if not load.projected:
        return _("It is given per unit of the member's own length.")
    if key == "qy":
        return _("It is given per unit of horizontal length.")
    return _("It is given per unit of height.")
