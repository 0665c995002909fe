"""Draw loads, temperatures, misfit and support movements."""

import cmath
import math
from collections.abc import Iterable, Mapping
from typing import assert_never

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run, format_runs
from grader.drawing.canvas.layout import IN_THE_WAY, Layout, crowding, roomiest_direction
from grader.drawing.canvas.shapes import HEAT, LOAD, MOVED, arc, dot
from grader.drawing.canvas.spots import Anchor
from grader.drawing.labels.shown_loads import ShownLoad
from grader.drawing.structure.spread_loads import SpreadLoads
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature

_FORCE_LENGTH = 46
# Far enough from a node to clear the plate of a clamp.
_PLATE_GAP = 18
_DIRECTIONS = {"Fx": 1, "Fy": 1j, "dx": 1, "dy": 1j}
# The sides of a member on which a temperature may be written: its top (1) or its bottom (-1).
_TEMPERATURE_SIDES = {"t": (1, -1), "t_top": (1,), "t_bottom": (-1,)}


def rigid_misfits(structure: Structure) -> set[str]:
    """Return the bars whose misfit's label says that they are rigid, which is worth saying only if others are not."""
    members = structure.members
    if all(member.EA is None and (member.bar or member.EI is None) for member in members.values()):
        return set()
    misfits = {load.member for load in structure.loads if isinstance(load, Misfit) and load.excess}
    return {name for name in misfits if members[name].bar and members[name].EA is None}


class Actions:
    """The arrows and labels of what acts on a structure. `ground` is that of its `Skeleton`."""

    def __init__(self, canvas: Canvas, layout: Layout, ground: Mapping[str, complex]) -> None:
        self._canvas = canvas
        self._layout = layout
        self._ground = ground
        self._spread_loads = SpreadLoads(canvas, layout)
        # For a point and a side of it, how far out the last load there was drawn.
        self._offsets: dict[tuple[int, int, complex], float] = {}

    def draw(self, loads: Iterable[ShownLoad]) -> None:
        """Draw the loads. The spread ones go first, because the others stand clear of them."""
        acting = [shown for shown in loads if shown.is_drawn]
        self._draw_spread_loads(acting)
        for shown in acting:
            load = shown.load
            runs = shown.captions[0]
            sign = math.copysign(1, shown.sizes[0])
            match load:
                case NodeLoad():
                    self._draw_node_load(load, shown.key, sign, runs)
                case PointLoad():
                    self._draw_point_load(load, shown.key, sign, runs)
                case SpreadLoad():
                    pass  # Drawn above.
                case Temperature():
                    self._label_member(load.member, runs, _TEMPERATURE_SIDES[shown.key], HEAT)
                case Misfit():
                    self._draw_misfit(load.member, sign, runs)
                case Settlement():
                    self._draw_settlement(load, shown.key, sign, runs)
                case _:
                    assert_never(load)

    def draw_couple(
        self, point: complex, taken: list[complex], sign: float, runs: list[Run], colour: str = LOAD
    ) -> None:
        """Draw a curved arrow about the point, on the side that the `taken` directions leave free."""
        radius = self._claim_offset(point, 0, first=19, step=9)
        path = arc(point, radius, cmath.phase(roomiest_direction(taken)) - sign * 2.1, sign * 4.2)
        self._canvas.arrow(*path, colour=colour, head=9)
        anchors = [Anchor(path[index], path[index] - point) for index in (len(path) // 2, 4, -5, 0)]
        self._canvas.label(runs, anchors, colour, swing=1)
        self._canvas.circle(point, 2, 0.6, colour, colour)

    def draw_torque(
        self, point: complex, taken: list[complex], sign: float, runs: list[Run], colour: str = LOAD
    ) -> None:
        """Draw a disc on the shaft, with the torque's vector above it, and add that direction to `taken`."""
        top = point + self._claim_offset(point, 1j, first=30, step=26) * 1j
        self._canvas.line(point - 10j, point + 10j, width=3, colour=colour)
        self._canvas.line(point, top, width=0.9, colour=colour)
        self._canvas.double_arrow(top, top + 40 * sign, colour=colour, width=2)
        taken.append(1j)
        self._canvas.label(runs, [Anchor(top + 20 * sign + 3j, 1j)], colour, swing=1)

    def draw_force(
        self, point: complex, taken: list[complex], way: complex, runs: list[Run], colour: str = LOAD, gap: float = 4
    ) -> None:
        """Draw an arrow that points along `way`, at least `gap` pixels off its point, and add its side to `taken`."""
        side = self._side_for_force(point, taken, way)
        is_on_member = self._lies_on_member(point, side)
        # The depths of the spread loads just to either side of the arrow.
        depths = [self._spread_loads.depth(point + edge * side, side) for edge in (3j, -3j)]
        depth = min(depths)
        if depth:
            # It stands on the spread load, and its line of action runs on to the member.
            self._canvas.line(point + side * depth, point + side * gap, width=1.2, colour=colour, dashes="1 3")
            gap = depth + 1
        elif not is_on_member and crowding(side, taken) > IN_THE_WAY:
            gap = _PLATE_GAP
        length = _FORCE_LENGTH
        if any(depths) and not depth:
            # At the edge of a spread load it is longer, to stand out from it.
            length += 12
        near = point + side * self._claim_offset(point, side, first=gap, step=_FORCE_LENGTH + 14)
        far = near + side * length
        if side == way:
            tail = near
            tip = far
        else:
            tail = far
            tip = near
        if is_on_member:
            # A white edge lifts the arrow off the member.
            self._canvas.line(tail + 2 * way, tip - 8 * way, width=4.2, colour="#fff")
            self._canvas.arrow(tail, tip, colour=colour, width=2.2, head=17)
            anchors = [Anchor((near + far) / 2 + 4 * turn * way, turn * way) for turn in (1j, -1j)]
            anchors.sort(key=lambda anchor: (-round(anchor.towards.imag, 6), anchor.towards.real))
        else:
            self._canvas.arrow(tail, tip, colour=colour, width=2.2, head=10)
            anchors = [Anchor(far, side if side.imag else 1j)]
            anchors += [Anchor(far - 6 * side, turn * side) for turn in (1j, -1j)]
        taken.append(side)
        self._canvas.label(runs, anchors, colour, swing=2)

    def _draw_spread_loads(self, loads: list[ShownLoad]) -> None:
        for shown in loads:
            if isinstance(shown.load, Temperature) and shown.key != "t":
                self._spread_loads.leave_room(shown.load.member, on_top=shown.key == "t_top")
        for shown in loads:
            if isinstance(shown.load, SpreadLoad):
                self._spread_loads.draw(shown, shown.load)
        self._spread_loads.label()

    def _draw_node_load(self, load: NodeLoad, key: str, sign: float, runs: list[Run]) -> None:
        self._draw_at_point(self._layout.node(load.node), self._layout.taken[load.node], key, sign, runs, gap=4)

    def _draw_point_load(self, load: PointLoad, key: str, sign: float, runs: list[Run]) -> None:
        layout = self._layout
        point = layout.at(load.member, load.at)
        along = layout.along(load.member, load.at)
        node = layout.node_at(load.member, load.at)
        taken = layout.taken[node] if node else [along, -along]
        if node and key == "M" and any(layout.structure.releases(load.member)):
            # The couple acts on the member's side of a release, so it is drawn a little way in.
            is_at_start = load.at < layout.length(load.member) / 2
            point += along * (16 if is_at_start else -16)
        self._draw_at_point(point, taken, key, sign, runs, gap=2)

    def _draw_at_point(
        self, point: complex, taken: list[complex], key: str, sign: float, runs: list[Run], gap: float
    ) -> None:
        if key == "M":
            self.draw_couple(point, taken, sign, runs)
        elif key == "T":
            self.draw_torque(point, taken, sign, runs)
        else:
            self.draw_force(point, taken, _DIRECTIONS[key] * sign, runs, gap=gap)

    def _draw_misfit(self, name: str, sign: float, size: list[Run]) -> None:
        structure = self._layout.structure
        member = structure.members[name]
        runs = format_runs(_misfit_words(structure, sign), size=size)
        if member.bar:
            self._canvas.line(*self._layout.line(name, 12), width=2.6, colour=MOVED)
            is_inside_truss = all(len(self._layout.leaving[node]) > 2 for node in (member.start, member.end))
            if name in rigid_misfits(structure):
                runs = [Run(_("rigid bar {name}").format(name=name) + ": "), *runs]
            elif is_inside_truss:
                # The label seldom fits between the bars of a truss, so it names the one that it means.
                runs = [Run(f"{name}: "), *runs]
        self._label_member(name, runs, (1, -1), MOVED)

    def _label_member(self, member: str, runs: list[Run], sides: tuple[int, ...], colour: str) -> None:
        anchors = self._layout.beside(member, *sides)
        # The temperature of one face stays on that face's side, beyond a load if need be.
        keeps_side = len(sides) == 1
        if keeps_side:
            reach = self._spread_loads.reach(member, on_top=sides[0] > 0)
            if reach:
                anchors += self._layout.beside(member, *sides, clear=reach)
        # Among the bars of a truss, only a leader shows which one is meant.
        is_bar = self._layout.structure.members[member].bar
        self._canvas.label(runs, anchors, colour, swing=1, leader=is_bar, keeps_side=keeps_side)

    def _draw_settlement(self, load: Settlement, key: str, sign: float, runs: list[Run]) -> None:
        point = self._layout.node(load.node)
        down = self._ground[load.node]
        if key == "twist":
            centre = point - 34j
            self._canvas.double_arrow(centre - 18 * sign, centre + 18 * sign, colour=MOVED, width=1.6)
            self._canvas.label(runs, [Anchor(centre - 3j, -1j)], MOVED, swing=1)
            return
        if key == "rz":
            radius = 62 if load.dx or load.dy else 42
            path = arc(point, radius, cmath.phase(down) - sign * 0.55, sign * 1.1)
            outwards = down
        else:
            way = _DIRECTIONS[key] * sign
            centre, outwards = _place_by_support(point, down, way)
            path = [centre - 18 * way, centre + 18 * way]
        self._canvas.arrow(*path, colour=MOVED, width=1.6, head=9, dashes="4 3.5")
        tail = path[0]
        tip = path[-1]
        middle = (path[len(path) // 2] + path[(len(path) - 1) // 2]) / 2
        anchors = [Anchor(middle, outwards), Anchor(tip, tip - tail), Anchor(tail, tail - tip)]
        self._canvas.label(runs, anchors, MOVED, swing=1)

    def _side_for_force(self, point: complex, taken: list[complex], way: complex) -> complex:
        """Return the side of its point on which a force is drawn.

        An arrow pushes on its point, or else pulls. It never leaves its line of action, even to clear a member.
        """

        def obstacles(side: complex) -> tuple[bool, bool]:
            # A free side is best, and then one where only a member is in the way.
            is_taken = crowding(side, taken) > IN_THE_WAY
            return is_taken, is_taken and not self._lies_on_member(point, side)

        return min((-way, way), key=obstacles)

    def _lies_on_member(self, point: complex, side: complex) -> bool:
        return self._layout.is_near_member(point + 14 * side, 2)

    def _claim_offset(self, point: complex, side: complex, *, first: float, step: float) -> float:
        """Return how far out to draw: a `step` farther each time, so that loads at one point do not hide each other."""
        key = (round(point.real), round(point.imag), side)
        self._offsets[key] = self._offsets.get(key, first - step) + step
        return self._offsets[key]


def _misfit_words(structure: Structure, sign: float) -> str:
    if structure.kind != "shaft":
        return _("{size} too long") if sign > 0 else _("{size} too short")
    if sign > 0:
        return _("{size} of twist, as by a positive torque")
    return _("{size} of twist, as by a negative torque")


def _place_by_support(point: complex, down: complex, way: complex) -> tuple[complex, complex]:
    """Return the middle of the arrow of a support's movement, and the direction from there to its label.

    An arrow towards or away from the ground goes beside the support, and any other goes under it.
    """
    if abs(dot(way, down)) > 0.7:
        turn = 1j if dot(down * 1j, point + 0.1) > 0 else -1j
        outwards = down * turn
        return point + 24 * down + 28 * outwards, outwards
    return point + 40 * down, down
