"""What a page needs to let a student work on the figure: a bare drawing, and where things are on it.

Points are [x, y] in the drawing's own coordinates, with y down. Nothing here solves the structure.
"""

import math
from typing import Any, NamedTuple, assert_never

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, Box, arc
from grader.drawing.description.places import stretch_in_words
from grader.drawing.results.diagrams import positive_side
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.questions.case import Case
from grader.questions.diagram import Diagram, Stretch
from grader.questions.redundants import Redundants
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.force_method import FreedSupport
from solver.model import DIRECTIONS

_CHIP = 30
_REACH = 64
_RING = 9
_ARROWS = {"x": "↔", "y": "↕", "rz": "↻"}


class Pad(NamedTuple):
    """A bare drawing, and the data that tells the page's script where things are on it."""

    svg: str
    data: dict[str, Any]


def _xy(point: complex) -> list[float]:
    return [round(point.real, 3), round(-point.imag, 3)]


def primary_pad(structure: Structure) -> Pad:
    """Return the pad on which a student frees supports and cuts members to make a primary system."""
    canvas = Canvas(None)
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    supports = []
    corners = []
    for node, support in structure.supports.items():
        held = [along for along in DIRECTIONS if support.restrains(along)]
        down = skeleton.ground[node]
        across = 1 if abs(down.imag) > 0.5 else -1j
        distance = 64 if support.springs else 48
        for index, along in enumerate(held):
            offset = (index - (len(held) - 1) / 2) * _CHIP * across
            point = layout.node(node) + down * distance + offset
            supports.append(_restraint_data(structure, FreedSupport(node, along), point))
            corners.append(point)
    members = [_member_data(structure, layout, name) for name in structure.members]
    skeleton.name_nodes()
    canvas.place_labels()
    view = Box.around(*canvas.bounds().corners, *corners).grown(26)
    return Pad(canvas.svg(view), {"supports": supports, "members": members})


def restraints_pad(structure: Structure) -> Pad:
    """Return the pad on which a student adds restraints at the nodes."""
    canvas = Canvas(None)
    layout = Layout(structure)
    skeleton = Skeleton(canvas, layout)
    for node in structure.nodes:
        # The page draws its button over this ring, which keeps the node's name clear of it.
        canvas.line(*arc(layout.node(node), _RING, 0, 2 * math.pi), width=0.5, colour=GREY)
    skeleton.name_nodes()
    canvas.place_labels()
    nodes = [
        {"node": node, "point": _xy(layout.node(node)), "label": _("Node {node}").format(node=node)}
        for node in structure.nodes
    ]
    return Pad(canvas.svg(canvas.bounds().grown(34)), {"nodes": nodes})


def _restraint_data(structure: Structure, restraint: FreedSupport, point: complex) -> dict[str, Any]:
    """Describe the button that frees one restraint of a support."""
    is_shaft = structure.kind == "shaft"
    [name] = Redundants((restraint,), is_shaft).names(structure, {})
    return {
        "support": restraint.node,
        "along": restraint.along,
        "point": _xy(point),
        "sign": "↻" if is_shaft else _ARROWS[restraint.along],
        "name": name,
        "label": _("Free {reaction}").format(reaction=name),
    }


def _member_data(structure: Structure, layout: Layout, name: str) -> dict[str, Any]:
    """Describe a member's line, and the spots at which it can be cut."""
    member = structure.members[name]
    length = layout.length(name)
    inset = min(24 / layout.scale, length / 4)
    # For each spot: where the cut is, where it is shown, and its label.
    if member.bar:
        # A bar needs one cut, and off its middle two that cross can be told apart.
        places = [(0.3 * length, 0.3 * length, _("Member {member}").format(member=name))]
    else:
        places = [
            (0, inset, _("Member {member} at {node}").format(member=name, node=member.start)),
            (length / 2, length / 2, _("Member {member} at its middle").format(member=name)),
            (length, length - inset, _("Member {member} at {node}").format(member=name, node=member.end)),
        ]
    return {
        "member": name,
        "length": length,
        "from": _("{unit} from {node}").format(unit=unit_name("m"), node=member.start),
        "line": [_xy(layout.at(name, at)) for at in layout.steps(0, length, 4)],
        "spots": [{"at": at, "point": _xy(layout.at(name, shown)), "label": label} for at, shown, label in places],
    }


def stretch_name(stretch: Stretch, structure: Structure) -> str:
    return stretch_in_words(structure, *stretch)


def diagram_pad(ask: Diagram, case: Case, factor: float) -> Pad:
    """Return the pad on which a student draws a diagram.

    `factor` is one of the answer's unit, in base units.
    """
    structure = case.structure
    canvas = Canvas(None)
    layout = Layout(structure)
    stretches = []
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    for stretch in ask.stretches(case):
        member = stretch.member
        side = positive_side(layout, stretch.member, ask.force)
        places = [stretch.start + (stretch.end - stretch.start) * step / 24 for step in range(25)]
        stretches.append(
            {
                "member": member,
                "name": stretch_name(stretch, structure),
                "feet": [_xy(layout.at(member, at)) for at in places],
                "normals": [_xy(side * layout.top(member, at)) for at in places],
                "topIsPositive": side > 0,
            }
        )
        foot = layout.at(member, stretch.start)
        top = layout.top(member, stretch.start)
        if stretch.start:
            canvas.line(foot + 6 * top, foot - 6 * top)
    skeleton.name_nodes()
    canvas.place_labels()
    # Room only where ordinates go, so that a beam fills the width of a phone.
    tips = []
    for member in ask.members:
        for at in layout.steps(0, layout.length(member), 12):
            tips += [layout.at(member, at) + side * 1.3 * _REACH * layout.top(member, at) for side in (-1, 1)]
    view = Box.around(*canvas.bounds().corners, *tips).grown(14)
    data = {
        "stretches": stretches,
        "nodes": [_xy(layout.node(node)) for node in structure.nodes],
        "reach": _REACH,
        "scale": _first_scale(ask, structure) / factor,
    }
    return Pad(canvas.svg(view), data)


def _first_scale(ask: Diagram, structure: Structure) -> float:
    """Return a round guess at the largest ordinate, from the loads alone."""
    size = structure.size()
    forces = [0.0]
    for load in structure.loads:
        match load:
            case NodeLoad() | PointLoad():
                forces.append(math.hypot(load.Fx, load.Fy))
                forces.append(4 * abs(load.M) / size)
            case SpreadLoad():
                intensity = max(map(abs, (*load.qx, *load.qy, *load.qn, *load.qt)))
                forces.append(intensity * structure.axis(load.member).length / 2)
            case Temperature() | Misfit() | Settlement():
                pass
            case _:
                assert_never(load)
    ordinate = max(forces) or 10
    if ask.force == "moment":
        ordinate *= size / 4
    return float(f"{ordinate:.1g}")
