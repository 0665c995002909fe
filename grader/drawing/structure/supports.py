"""Pins, rollers, clamps and springs, each turned to where there is room."""

import cmath
import math

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.layout import Layout, crowding
from grader.drawing.canvas.shapes import dot
from solver import FIXED, Support
from solver.model import Direction

_SPRING = 38
_NECK = 13
_LINKS = range(40, 100, 8)


class Supports:
    """`ground` has the direction from each support to what it stands on, and `springs` a place to label each spring."""

    def __init__(self, canvas: Canvas, layout: Layout, colour: str) -> None:
        self._canvas, self._layout, self._colour = canvas, layout, colour
        self.ground: dict[str, complex] = {}
        self.springs: dict[tuple[str, Direction], Anchor] = {}
        for node, support in layout.structure.supports.items():
            self._support(node, _as_for_a_beam(support) if layout.structure.kind == "shaft" else support)

    def _support(self, node: str, support: Support) -> None:
        if not support.hold - {"rz"}:
            if support.hold:
                corners = 8 + 8j, -8 + 8j, -8 - 8j, 8 - 8j, 8 + 8j
                self._line(self._layout.node(node), 1, *corners, fill="#d8dde4")
        elif "rz" in support.hold:
            self._clamp(node, support)
        else:
            self._bearing(node, support)
        for direction in support.springs:
            self._spring(node, support, direction)
        self.ground.setdefault(node, -1j)

    def _clamp(self, node: str, support: Support) -> None:
        point, taken, choices = self._layout.node(node), self._layout.taken[node], _held_ways(support)
        if not _rolls(support) and len(taken) == 1 and not support.angle:
            choices = [-taken[0]]
        down = self.ground[node] = self._away(node, *choices, limit=-1)
        if any(abs(dot(way, down)) < 0.5 for way in self._layout.leaving[node].values()):
            # The plate would lie on a member, so it stands off on a neck.
            self._line(point, down, 0, _NECK, width=4)
            point += down * _NECK
            taken += [down * cmath.rect(1, 0.9), down * cmath.rect(1, -0.9)]
        else:
            taken += [down * 1j, down * -1j]
        self._line(point, down, -15j, 15j, width=2)
        self._base(point, down, support)

    def _bearing(self, node: str, support: Support) -> None:
        point, taken, choices = self._layout.node(node), self._layout.taken[node], _held_ways(support)
        if wall := self._wall(node):
            choices = [wall]
        elif not _rolls(support) and crowding(_axes(support)["y"][1], taken) > 0.55:
            choices = [min(choices, key=lambda choice: crowding(choice, taken))]
        is_blocked = _rolls(support) and all(crowding(choice, taken) > 0.93 for choice in choices)
        down = self.ground[node] = self._away(node, *choices)
        # Along the tangent of a curve a roller has no room, and a link holds the same direction.
        clear = (length for length in _LINKS if not self._layout.is_near_member(point + down * length, 15))
        if is_blocked and (length := next(clear, 0)):
            self._line(point, down, 0, length, width=1.6)
            self._hatched(point + down * (length + 3.5), down, 9)
            self._canvas.circle(point + down * length, 3.5, colour=self._colour)
        else:
            self._line(point, down, 0, 17 + 10j, 17 - 10j, 0, fill="#fff")
            self._base(point + down * 17, down, support)

    def _wall(self, node: str) -> complex | None:
        """Pins one above the other, with the whole structure to one side, are on a wall on the other side."""
        layout, x = self._layout, self._layout.node(node).real
        plumb = [
            other
            for other, support in layout.structure.supports.items()
            if {"x", "y"} <= support.hold and not support.angle and abs(layout.node(other).real - x) < 0.5
        ]
        if node not in plumb or len(plumb) < 2:
            return None
        offsets = [point.real - x for member in layout.structure.members for point in layout.line(member)]
        sides = {math.copysign(1, offset) for offset in offsets if abs(offset) > 0.5}
        return -sides.pop() if len(sides) == 1 else None

    def _base(self, point: complex, down: complex, support: Support) -> None:
        if _rolls(support):
            for side in (-5.5j, 5.5j):
                self._canvas.circle(point + down * (3.7 + side), 3, 1, self._colour)
            point += down * 7
        self._hatched(point, down)

    def _spring(self, node: str, support: Support, direction: Direction) -> None:
        point = self._layout.node(node)
        if direction == "rz":
            down = self._away(node, *(cmath.rect(1, support.angle + k * math.pi / 4) for k in range(8)), limit=0.3)
            coil = [cmath.rect(5 + step / 4, (step - 44) * math.pi / 12) for step in range(45)]
            self._line(point, down, *coil, _SPRING - 6, width=1)
            foot = point + down * (_SPRING - 6)
        else:
            down = self._away(node, *_axes(support)[direction])
            zigzag = [complex(10 + 4 * step, 6 * (-1) ** step) for step in range(6)]
            self._line(point, down, 0, 8, *zigzag, 32, _SPRING)
            foot = point + down * _SPRING
        self._hatched(foot, down, 12)
        self.ground.setdefault(node, down)
        self.springs[node, direction] = Anchor(foot + 6 * down, 1j * down.imag if abs(down.imag) > 0.5 else down)

    def _line(
        self, origin: complex, direction: complex, *points: complex, width: float = 1.2, fill: str = "none"
    ) -> None:
        """In axes whose real direction is `direction`."""
        self._canvas.line(*(origin + direction * p for p in points), width=width, colour=self._colour, fill=fill)

    def _hatched(self, origin: complex, down: complex, half: int = 17) -> None:
        self._line(origin, down, -half * 1j, half * 1j, width=1.5)
        for place in range(-half + 5, half + 1, 5):
            self._line(origin, down, place * 1j, 6 + (place - 5) * 1j, width=0.8)

    def _away(self, node: str, *choices: complex, limit: float = 0.6) -> complex:
        """The lowest of the directions that is clear of what is at the node, or else the clearest."""
        taken, point = self._layout.taken[node], self._layout.node(node)
        down = min(choices, key=lambda d: (round(max(crowding(d, taken), limit), 2), round(d.imag, 2), -dot(d, point)))
        taken += [down, down * cmath.rect(1, 0.5), down * cmath.rect(1, -0.5)]
        return down


def _as_for_a_beam(support: Support) -> Support:
    """The support of a shaft is drawn as the clamp or the coil that holds a beam against turning."""
    return Support(springs={"rz": support.springs["x"]}) if "x" in support.springs else FIXED


def _axes(support: Support) -> dict[Direction, tuple[complex, complex]]:
    x = cmath.rect(1, support.angle)
    return {"x": (x, -x), "y": (x * 1j, -x * 1j)}


def _held_ways(support: Support) -> list[complex]:
    return [way for direction, ways in _axes(support).items() if direction in support.hold for way in ways]


def _rolls(support: Support) -> bool:
    return not {"x", "y"} <= support.hold
