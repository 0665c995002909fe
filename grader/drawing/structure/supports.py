"""Draw pins, rollers, clamps and springs, each turned to where there is room."""

import cmath
import math

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.layout import IN_THE_WAY, Layout, crowding
from grader.drawing.canvas.shapes import dot
from grader.drawing.canvas.spots import Anchor
from solver import FIXED, Support
from solver.model import Direction

_SPRING_LENGTH = 38
_NECK_LENGTH = 13
_LINK_LENGTHS = range(40, 100, 8)


class Supports:
    """The supports of a structure. Making one draws them on the canvas.

    Attributes:
        ground: The direction from each support to what it stands on. In the methods it is called `down`.
        spring_anchors: A place to label each spring.
    """

    def __init__(self, canvas: Canvas, layout: Layout, colour: str) -> None:
        self._canvas = canvas
        self._layout = layout
        self._colour = colour
        self.ground: dict[str, complex] = {}
        self.spring_anchors: dict[tuple[str, Direction], Anchor] = {}
        for node, support in layout.structure.supports.items():
            if layout.structure.kind == "shaft":
                support = _as_for_a_beam(support)
            self._draw_support(node, support)

    def _draw_support(self, node: str, support: Support) -> None:
        if support.hold == {"rz"}:
            square = (8 + 8j, -8 + 8j, -8 - 8j, 8 - 8j, 8 + 8j)
            self._draw_line(self._layout.node(node), 1, *square, fill="#d8dde4")
        elif "rz" in support.hold:
            self._draw_clamp(node, support)
        elif support.hold:
            self._draw_pin_or_roller(node, support)
        for direction in support.springs:
            self._draw_spring(node, support, direction)
        self.ground.setdefault(node, -1j)

    def _draw_clamp(self, node: str, support: Support) -> None:
        point = self._layout.node(node)
        taken = self._layout.taken[node]
        choices = _held_ways(support)
        if not _rolls(support) and len(taken) == 1 and not support.angle:
            choices = [-taken[0]]
        down = self._claim_direction(node, *choices, limit=-1)
        self.ground[node] = down
        if any(abs(dot(way, down)) < 0.5 for way in self._layout.leaving[node].values()):
            # The plate would lie on a member, so it stands off on a neck.
            self._draw_line(point, down, 0, _NECK_LENGTH, width=4)
            point += down * _NECK_LENGTH
            taken += [down * cmath.rect(1, 0.9), down * cmath.rect(1, -0.9)]
        else:
            taken += [down * 1j, down * -1j]
        self._draw_line(point, down, -15j, 15j, width=2)
        self._draw_base(point, down, support)

    def _draw_pin_or_roller(self, node: str, support: Support) -> None:
        point = self._layout.node(node)
        taken = self._layout.taken[node]
        choices = _held_ways(support)
        _up, below = _axes(support)["y"]
        if wall := self._towards_wall(node):
            choices = [wall]
        elif not _rolls(support) and crowding(below, taken) > 0.55:
            choices = [min(choices, key=lambda choice: crowding(choice, taken))]
        is_blocked = _rolls(support) and all(crowding(choice, taken) > IN_THE_WAY for choice in choices)
        down = self._claim_direction(node, *choices)
        self.ground[node] = down
        # Along the tangent of a curve a roller has no room, and a link holds the same direction.
        link_length = self._link_length(point, down) if is_blocked else None
        if link_length:
            self._draw_line(point, down, 0, link_length, width=1.6)
            self._draw_hatched_ground(point + down * (link_length + 3.5), down, 9)
            self._canvas.circle(point + down * link_length, 3.5, colour=self._colour)
        else:
            self._draw_line(point, down, 0, 17 + 10j, 17 - 10j, 0, fill="#fff")
            self._draw_base(point + down * 17, down, support)

    def _link_length(self, point: complex, down: complex) -> int | None:
        """Return the length of the shortest link that ends clear of the members, if any does."""
        for length in _LINK_LENGTHS:
            if not self._layout.is_near_member(point + down * length, 15):
                return length
        return None

    def _towards_wall(self, node: str) -> complex | None:
        """Return the direction to the wall that a pin is on, if it is on one.

        Pins one above the other, with the whole structure to one side, are on a wall on the other side.
        """
        layout = self._layout
        x = layout.node(node).real
        pins_in_line = [
            other
            for other, support in layout.structure.supports.items()
            if not _rolls(support) and not support.angle and abs(layout.node(other).real - x) < 0.5
        ]
        if node not in pins_in_line or len(pins_in_line) < 2:
            return None
        offsets = []
        for member in layout.structure.members:
            offsets += [point.real - x for point in layout.line(member)]
        sides = {math.copysign(1, offset) for offset in offsets if abs(offset) > 0.5}
        if len(sides) != 1:
            return None
        return -sides.pop()

    def _draw_base(self, point: complex, down: complex, support: Support) -> None:
        """Draw the ground under a support, with wheels between the two if the support rolls."""
        if _rolls(support):
            for side in (-5.5j, 5.5j):
                self._canvas.circle(point + down * (3.7 + side), 3, 1, self._colour)
            point += down * 7
        self._draw_hatched_ground(point, down)

    def _draw_spring(self, node: str, support: Support, direction: Direction) -> None:
        point = self._layout.node(node)
        if direction == "rz":
            compass = [cmath.rect(1, support.angle + eighth * math.pi / 4) for eighth in range(8)]
            down = self._claim_direction(node, *compass, limit=0.3)
            length = _SPRING_LENGTH - 6
            coil = [cmath.rect(5 + step / 4, (step - 44) * math.pi / 12) for step in range(45)]
            self._draw_line(point, down, *coil, length, width=1)
        else:
            down = self._claim_direction(node, *_axes(support)[direction])
            length = _SPRING_LENGTH
            zigzag = [complex(10 + 4 * step, 6 * (-1) ** step) for step in range(6)]
            self._draw_line(point, down, 0, 8, *zigzag, 32, length)
        foot = point + down * length
        self._draw_hatched_ground(foot, down, 12)
        self.ground.setdefault(node, down)
        towards_label = 1j * down.imag if abs(down.imag) > 0.5 else down
        self.spring_anchors[node, direction] = Anchor(foot + 6 * down, towards_label)

    def _draw_line(
        self, origin: complex, direction: complex, *points: complex, width: float = 1.2, fill: str = "none"
    ) -> None:
        """Draw through points given in axes that start at `origin`, and whose real direction is `direction`."""
        on_page = [origin + direction * point for point in points]
        self._canvas.line(*on_page, width=width, colour=self._colour, fill=fill)

    def _draw_hatched_ground(self, origin: complex, down: complex, half_width: int = 17) -> None:
        self._draw_line(origin, down, -half_width * 1j, half_width * 1j, width=1.5)
        for place in range(-half_width + 5, half_width + 1, 5):
            self._draw_line(origin, down, place * 1j, 6 + (place - 5) * 1j, width=0.8)

    def _claim_direction(self, node: str, *choices: complex, limit: float = 0.6) -> complex:
        """Return the lowest of the directions that is clear of what is at the node, or else the clearest.

        A direction is clear if its crowding is within `limit`. The one chosen is marked as taken.
        """
        taken = self._layout.taken[node]
        point = self._layout.node(node)

        def rank(way: complex) -> tuple[float, float, float]:
            # Of two that are equally clear and low, prefer the one that points away from the middle.
            return round(max(crowding(way, taken), limit), 2), round(way.imag, 2), -dot(way, point)

        down = min(choices, key=rank)
        taken += [down, down * cmath.rect(1, 0.5), down * cmath.rect(1, -0.5)]
        return down


def _as_for_a_beam(support: Support) -> Support:
    """Return what the support of a shaft is drawn as: the clamp or the coil that holds a beam against turning."""
    if "x" in support.springs:
        return Support(springs={"rz": support.springs["x"]})
    return FIXED


def _axes(support: Support) -> dict[Direction, tuple[complex, complex]]:
    """Return the positive and the negative direction of each of the support's own axes."""
    x = cmath.rect(1, support.angle)
    return {"x": (x, -x), "y": (x * 1j, -x * 1j)}


def _held_ways(support: Support) -> list[complex]:
    """Return the directions in which the support stops its node from moving."""
    held_ways: list[complex] = []
    for direction, ways in _axes(support).items():
        if direction in support.hold:
            held_ways += ways
    return held_ways


def _rolls(support: Support) -> bool:
    """Return whether the support leaves x or y free."""
    return not {"x", "y"} <= support.hold
