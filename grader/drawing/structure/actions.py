"""Loads, temperatures, misfit and support movements."""

import cmath
import math
from collections.abc import Iterable, Mapping

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.formula_text import Run, format_runs
from grader.drawing.canvas.layout import Layout, crowding, roomiest_direction
from grader.drawing.canvas.shapes import HEAT, LOAD, MOVED, arc, dot
from grader.drawing.labels.shown_loads import ShownLoad
from grader.drawing.structure.spread_loads import SpreadLoads
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature

_FORCE = 46
# The cosine of the angle within which a member or a support is in the way of an arrow.
_IN_THE_WAY = 0.93
# Far enough from a node to clear the plate of a clamp.
_PLATE = 18
_DIRECTIONS = {"Fx": 1, "Fy": 1j, "dx": 1, "dy": 1j}


def rigid_misfits(structure: Structure) -> set[str]:
    """The bars whose misfit's label says that they are rigid, which is worth saying only if others are not."""
    members = structure.members
    if all(each.EA is None and (each.bar or each.EI is None) for each in members.values()):
        return set()
    misfits = {load.member for load in structure.loads if isinstance(load, Misfit) and load.excess}
    return {name for name in misfits if members[name].bar and members[name].EA is None}


class Actions:
    def __init__(self, canvas: Canvas, layout: Layout, ground: Mapping[str, complex]) -> None:
        self._canvas, self._layout, self._ground = canvas, layout, ground
        self._spread = SpreadLoads(canvas, layout)
        self._arrows: dict[tuple[int, int, complex], float] = {}

    def draw(self, loads: Iterable[ShownLoad]) -> None:
        acting = [shown for shown in loads if shown.is_drawn]
        for load, key, *_words in acting:
            if isinstance(load, Temperature) and key != "t":
                self._spread.leave_room(load.member, on_top=key == "t_top")
        for shown in acting:
            if isinstance(shown.load, SpreadLoad):
                self._spread.draw(shown, shown.load)
        self._spread.label()
        for load, key, sizes, (runs, *_others), _places in acting:
            sign = math.copysign(1, sizes[0])
            if isinstance(load, Temperature):
                self._note(load.member, runs, {"t": (1, -1), "t_top": (1,), "t_bottom": (-1,)}[key], HEAT)
            elif isinstance(load, Misfit):
                self._misfit(load.member, sign, runs)
            elif isinstance(load, Settlement):
                self._movement(load, key, sign, runs)
            elif not isinstance(load, SpreadLoad):
                self._point(load, key, sign, runs)

    def _misfit(self, member: str, sign: float, runs: list[Run]) -> None:
        structure = self._layout.structure
        words = _("{size} too long") if sign > 0 else _("{size} too short")
        if structure.kind == "shaft":
            words = (
                _("{size} of twist, as by a positive torque")
                if sign > 0
                else _("{size} of twist, as by a negative torque")
            )
        runs = format_runs(words, size=runs)
        if (bar := structure.members[member]).bar:
            self._canvas.line(*self._layout.line(member, 12), width=2.6, colour=MOVED)
            if member in rigid_misfits(structure):
                runs = [Run(_("rigid bar {name}").format(name=member) + ": "), *runs]
            elif min(len(self._layout.leaving[node]) for node in (bar.start, bar.end)) > 2:
                # The label seldom fits between the bars of a truss, so it names the one that it means.
                runs = [Run(f"{member}: "), *runs]
        self._note(member, runs, (1, -1), MOVED)

    def _note(self, member: str, runs: list[Run], sides: tuple[int, ...], colour: str) -> None:
        # Among the bars of a truss, only a leader shows which one is meant.
        is_bar, anchors = self._layout.structure.members[member].bar, self._layout.beside(member, *sides)
        # The temperature of one face stays on that face's side, beyond a load if need be.
        if len(sides) == 1 and (reach := self._spread.reach(member, on_top=sides[0] > 0)):
            anchors += self._layout.beside(member, *sides, clear=reach)
        self._canvas.label(runs, anchors, colour, swing=1, leader=is_bar, keeps_side=len(sides) == 1)

    def _point(self, load: NodeLoad | PointLoad, key: str, sign: float, runs: list[Run]) -> None:
        layout = self._layout
        if isinstance(load, NodeLoad):
            point, taken = layout.node(load.node), layout.taken[load.node]
        else:
            member, at = load.member, load.at
            point, node, along = layout.at(member, at), layout.node_at(member, at), layout.along(member, at)
            taken = layout.taken[node] if node else [along, -along]
            if node and key == "M" and any(layout.structure.releases(member)):
                point += along * (16 if at < layout.length(member) / 2 else -16)
        if key == "M":
            self.couple(point, taken, sign, runs)
        elif key == "T":
            self.torque(point, taken, sign, runs)
        else:
            self.force(point, taken, _DIRECTIONS[key] * sign, runs, gap=4 if isinstance(load, NodeLoad) else 2)

    def couple(self, point: complex, taken: list[complex], sign: float, runs: list[Run], colour: str = LOAD) -> None:
        radius = self._stacked(point, 0, 19, 9)
        sweep = arc(point, radius, cmath.phase(roomiest_direction(taken)) - sign * 2.1, sign * 4.2)
        self._canvas.arrow(*sweep, colour=colour, head=9)
        anchors = [Anchor(sweep[index], sweep[index] - point) for index in (len(sweep) // 2, 4, -5, 0)]
        self._canvas.label(runs, anchors, colour, swing=1)
        self._canvas.circle(point, 2, 0.6, colour, colour)

    def torque(self, point: complex, taken: list[complex], sign: float, runs: list[Run], colour: str = LOAD) -> None:
        """A disc on the shaft, with the torque's vector above it."""
        top = point + self._stacked(point, 1j, 30, 26) * 1j
        self._canvas.line(point - 10j, point + 10j, width=3, colour=colour)
        self._canvas.line(point, top, width=0.9, colour=colour)
        self._canvas.double_arrow(top, top + 40 * sign, colour=colour, width=2)
        taken.append(1j)
        self._canvas.label(runs, [Anchor(top + 20 * sign + 3j, 1j)], colour, swing=1)

    def force(
        self, point: complex, taken: list[complex], way: complex, runs: list[Run], colour: str = LOAD, gap: float = 4
    ) -> None:
        side = self._side(point, taken, way)
        is_on_member = self._lies_on_member(point, side)
        depths = [self._spread.depth(point + edge * side, side) for edge in (3j, -3j)]
        if depth := min(depths):
            # It stands on the spread load, and its line of action runs on to the member.
            self._canvas.line(point + side * depth, point + side * gap, width=1.2, colour=colour, dashes="1 3")
            gap = depth + 1
        elif not is_on_member and crowding(side, taken) > _IN_THE_WAY:
            gap = _PLATE
        near = point + side * self._stacked(point, side, gap, _FORCE + 14)
        far = near + side * (_FORCE + (12 if any(depths) and not depth else 0))
        path = (near, far) if side == way else (far, near)
        if is_on_member:
            # A white edge lifts the arrow off the member.
            self._canvas.line(path[0] + 2 * way, path[1] - 8 * way, width=4.2, colour="#fff")
        self._canvas.arrow(*path, colour=colour, width=2.2, head=17 if is_on_member else 10)
        taken.append(side)
        if is_on_member:
            anchors = [Anchor((near + far) / 2 + 4 * turn * way, turn * way) for turn in (1j, -1j)]
            anchors.sort(key=lambda anchor: (-round(anchor.towards.imag, 6), anchor.towards.real))
        else:
            anchors = [
                Anchor(far, side if side.imag else 1j),
                *(Anchor(far - 6 * side, turn * side) for turn in (1j, -1j)),
            ]
        self._canvas.label(runs, anchors, colour, swing=2)

    def _side(self, point: complex, taken: list[complex], way: complex) -> complex:
        """An arrow pushes on its point, or else pulls. It never leaves its line of action, even to clear a member."""
        return min(
            (-way, way),
            key=lambda side: (
                is_taken := crowding(side, taken) > _IN_THE_WAY,
                is_taken and not self._lies_on_member(point, side),
            ),
        )

    def _lies_on_member(self, point: complex, side: complex) -> bool:
        return self._layout.is_near_member(point + 14 * side, 2)

    def _stacked(self, point: complex, side: complex, first: float, step: float) -> float:
        """How far out to draw, so that several loads at one point do not hide each other."""
        key = round(point.real), round(point.imag), side
        self._arrows[key] = self._arrows.get(key, first - step) + step
        return self._arrows[key]

    def _movement(self, load: Settlement, key: str, sign: float, runs: list[Run]) -> None:
        point, down = self._layout.node(load.node), self._ground[load.node]
        if key == "twist":
            centre = point - 34j
            self._canvas.double_arrow(centre - 18 * sign, centre + 18 * sign, colour=MOVED, width=1.6)
            self._canvas.label(runs, [Anchor(centre - 3j, -1j)], MOVED, swing=1)
            return
        if key == "rz":
            path = arc(point, 62 if load.dx or load.dy else 42, cmath.phase(down) - sign * 0.55, sign * 1.1)
            outwards = down
        else:
            way = _DIRECTIONS[key] * sign
            if abs(dot(way, down)) > 0.7:
                outwards = down * (1j if dot(down * 1j, point + 0.1) > 0 else -1j)
                centre = point + 24 * down + 28 * outwards
            else:
                outwards, centre = down, point + 40 * down
            path = [centre - 18 * way, centre + 18 * way]
        self._canvas.arrow(*path, colour=MOVED, width=1.6, head=9, dashes="4 3.5")
        middle = (path[len(path) // 2] + path[(len(path) - 1) // 2]) / 2
        anchors = [Anchor(middle, outwards), Anchor(path[-1], path[-1] - path[0]), Anchor(path[0], path[0] - path[-1])]
        self._canvas.label(runs, anchors, MOVED, swing=1)
