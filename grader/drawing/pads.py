"""What a page needs to let a student work on the figure: a bare drawing, and where things are on it.

Points are [x, y] in the drawing's own coordinates, with y down. Nothing here solves the structure.
"""

import math
from typing import Any, NamedTuple, assert_never

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import Box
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


class Pad(NamedTuple):
    svg: str
    data: dict[str, Any]


def _xy(point: complex) -> list[float]:
    return [round(point.real, 3), round(-point.imag, 3)]


def primary_pad(structure: Structure) -> Pad:
    canvas, layout = Canvas(None), Layout(structure)
    skeleton, supports, members, corners = Skeleton(canvas, layout), [], [], list[complex]()
    skeleton.dash_bottom_fibres()
    for node, support in structure.supports.items():
        held = [along for along in DIRECTIONS if support.restrains(along)]
        down = skeleton.ground[node]
        for index, along in enumerate(held):
            row = (index - (len(held) - 1) / 2) * _CHIP * (1 if abs(down.imag) > 0.5 else -1j)
            point = layout.node(node) + down * (64 if support.springs else 48) + row
            [name] = Redundants((FreedSupport(node, along),), structure.kind == "shaft").names(structure, {})
            sign = "↻" if along == "rz" or structure.kind == "shaft" else "↔" if along == "x" else "↕"
            supports.append(
                {
                    "support": node,
                    "along": along,
                    "point": _xy(point),
                    "sign": sign,
                    "name": name,
                    "label": _("Free {reaction}").format(reaction=name),
                }
            )
            corners.append(point)
    for name, member in structure.members.items():
        length = layout.length(name)
        inset = min(24 / layout.scale, length / 4)
        labels = (
            _("Member {member} at {node}").format(member=name, node=member.start),
            _("Member {member} at its middle").format(member=name),
            _("Member {member} at {node}").format(member=name, node=member.end),
        )
        # A bar needs one cut, and off its middle two that cross can be told apart.
        places = (
            [(0.3 * length, 0.3 * length, _("Member {member}").format(member=name))]
            if member.bar
            else list(zip((0, length / 2, length), (inset, length / 2, length - inset), labels, strict=True))
        )
        members.append(
            {
                "member": name,
                "length": length,
                "from": _("{unit} from {node}").format(unit=unit_name("m"), node=member.start),
                "line": [_xy(layout.at(name, at)) for at in layout.steps(0, length, 4)],
                "spots": [
                    {"at": at, "point": _xy(layout.at(name, shown)), "label": label} for at, shown, label in places
                ],
            }
        )
    skeleton.name_nodes()
    canvas.place_labels()
    view = Box.around(*canvas.bounds().corners, *corners).grown(26)
    return Pad(canvas.svg(view), {"supports": supports, "members": members})


def stretch_name(stretch: Stretch, structure: Structure) -> str:
    return stretch_in_words(structure, *stretch)


def diagram_pad(ask: Diagram, case: Case, factor: float) -> Pad:
    """`factor` is one of the answer's unit, in base units."""
    structure, canvas = case.structure, Canvas(None)
    layout, stretches = Layout(structure), []
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    for stretch in ask.stretches(case):
        member, side = stretch.member, positive_side(layout, stretch.member, ask.force)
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
        foot, top = layout.at(member, stretch.start), layout.top(member, stretch.start)
        if stretch.start:
            canvas.line(foot + 6 * top, foot - 6 * top)
    skeleton.name_nodes()
    canvas.place_labels()
    # Room only where ordinates go, so that a beam fills the width of a phone.
    tips = (
        layout.at(member, at) + side * 1.3 * _REACH * layout.top(member, at)
        for member in ask.members
        for at in layout.steps(0, layout.length(member), 12)
        for side in (-1, 1)
    )
    view = Box.around(*canvas.bounds().corners, *tips).grown(14)
    data = {
        "stretches": stretches,
        "nodes": [_xy(layout.node(node)) for node in structure.nodes],
        "reach": _REACH,
        "scale": _first_scale(ask, structure) / factor,
    }
    return Pad(canvas.svg(view), data)


def _first_scale(ask: Diagram, structure: Structure) -> float:
    """A round guess at the largest ordinate, from the loads alone."""
    size, forces = structure.size(), [0.0]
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
    return float(f"{(max(forces) or 10) * (size / 4 if ask.force == 'moment' else 1):.1g}")
