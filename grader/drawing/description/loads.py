"""Loads, temperatures, misfit and support movements, one item for each that is drawn."""

import math
from collections.abc import Iterable, Iterator

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.canvas.shapes import dot
from grader.drawing.description.directions import curves_towards, direction, face_side, turn
from grader.drawing.description.places import Places
from grader.drawing.labels.shown_loads import ShownLoad
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature


def actions_in_words(places: Places, loads: Iterable[ShownLoad]) -> Iterator[str]:
    for shown in (each for each in loads if each.is_drawn):
        load, size, sign = shown.load, runs_text(shown.captions[0]), math.copysign(1, shown.sizes[0])
        match load:
            case NodeLoad():
                yield point_load(shown.key, size, _way(shown.key, sign), at_node(load.node))
            case PointLoad():
                place = places.on(load.member, load.at, shown.places.get("at"))
                yield point_load(shown.key, size, _way(shown.key, sign), place)
            case SpreadLoad():
                yield from _spread(places, shown, load)
            case Temperature():
                yield _temperature(places.layout, load.member, shown.key, size)
            case Misfit():
                yield _misfit(places.layout, sign).format(member=load.member, size=size)
            case Settlement():
                yield _movement(shown.key).format(node=load.node, size=size, direction=_way(shown.key, sign))


def at_node(node: str) -> str:
    return _("at node {node}").format(node=node)


def point_load(key: str, size: str, way: str, place: str) -> str:
    words = {
        "M": _("A couple {size} acts {direction} {place}."),
        "T": _("A torque {size} acts {place}; its vector points {direction}."),
    }.get(key, _("A force {size} acts {direction} {place}."))
    return words.format(size=size, direction=way, place=place)


def _way(key: str, sign: float) -> str:
    return turn(sign) if key in ("M", "rz") else direction(sign * (1j if key[-1] == "y" else 1))


def _movement(key: str) -> str:
    return {
        "rz": _("Support {node} turns {direction} by {size}."),
        "twist": _("Support {node} twists by {size}; the vector of the twist points {direction}."),
    }.get(key, _("Support {node} moves {direction} by {size}."))


def _misfit(layout: Layout, sign: float) -> str:
    if layout.structure.kind != "shaft":
        return (
            _("Member {member} was made {size} too long.")
            if sign > 0
            else _("Member {member} was made {size} too short.")
        )
    if sign > 0:
        return _("Member {member} was made twisted by {size}, as by a positive torque.")
    return _("Member {member} was made twisted by {size}, as by a negative torque.")


def _temperature(layout: Layout, member: str, key: str, size: str) -> str:
    words = {
        "t": _("The temperature of member {member} changes by {size} throughout."),
        "t_top": _(
            "The temperature of member {member} changes by {size} on the face opposite the dashed one ({side})."
        ),
        "t_bottom": _("The temperature of member {member} changes by {size} on the dashed face ({side})."),
    }[key]
    return words.format(member=member, size=size, side=face_side(layout, member, 1 if key == "t_top" else -1))


def _spread(places: Places, shown: ShownLoad, load: SpreadLoad) -> Iterator[str]:
    layout, member, key = places.layout, load.member, shown.key
    start, end = load.start, layout.length(member) if load.end is None else load.end
    if (end - start) * layout.scale < 1e-6:
        return
    ends = places.along(member, start, shown.places.get("from")), places.along(member, end, shown.places.get("to"))
    sizes = [runs_text(each) for each in shown.captions]
    # Two hidden sizes that are equal by chance still have two symbols.
    if shown.sizes[0] == shown.sizes[-1] and sizes[0] == sizes[-1]:
        words = (
            _("A uniform torque {size} acts on member {member}; its vector points {direction}.")
            if key == "mt"
            else _("A uniform load {size} acts on member {member}, {direction}.")
        )
        said = [words.format(size=sizes[0], member=member, direction=_spread_way(layout, member, key, shown.sizes[0]))]
        is_whole = layout.node_at(member, start) and layout.node_at(member, end)
        extent = _("It covers the whole member.") if is_whole else _("It starts {start} and ends {end}.")
        said.append(extent.format(start=ends[0], end=ends[1]))
    else:
        words = (
            _("A torque on member {member} varies linearly; the directions are those of its vector.")
            if key == "mt"
            else _("A load on member {member} varies linearly.")
        )
        said = [words.format(member=member)]
        starting = _("It starts {place} at zero."), _("It starts {place} at {size}, {direction}.")
        ending = _("It ends {place} at zero."), _("It ends {place} at {size}, {direction}.")
        for choices, place, size, value in zip((starting, ending), ends, sizes, shown.sizes, strict=True):
            way = _spread_way(layout, member, key, value)
            said.append(choices[bool(value)].format(place=place, size=size, direction=way))
    yield join_sentences(*said, _measure(layout, load, key))


def _spread_way(layout: Layout, member: str, key: str, size: float) -> str:
    sign, ends = math.copysign(1, size), layout.structure.members[member]
    if key == "qt":
        return _("along the member towards {node}").format(node=ends.end if sign > 0 else ends.start)
    if key != "qn":
        return _way(key, sign)
    if not layout.is_curved(member):
        return _("at right angles to the member, {direction}").format(direction=direction(sign * layout.top(member, 0)))
    if curves_towards(layout, member, sign):
        return _("at right angles to the member, towards its concave side")
    return _("at right angles to the member, towards its convex side")


def _measure(layout: Layout, load: SpreadLoad, key: str) -> str:
    """Nothing where a load per plan and a load per length are the same."""
    if key not in ("qx", "qy"):
        return ""
    if not layout.is_curved(load.member) and abs(dot(layout.along(load.member, 0), 1 if key == "qx" else 1j)) < 1e-9:
        return ""
    if not load.projected:
        return _("It is given per unit of the member's own length.")
    return _("It is given per unit of horizontal length.") if key == "qy" else _("It is given per unit of height.")
