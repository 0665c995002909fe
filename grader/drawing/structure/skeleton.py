"""Members, hinges and releases, on their supports."""

from collections.abc import Callable, Collection

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout, crowding, roomiest_direction
from grader.drawing.canvas.shapes import GREY, INK
from grader.drawing.structure.supports import Supports
from grader.drawing.structure.weights import line_widths
from solver import NodeLoad
from solver.model import RELEASES

_HINGE = 4


class Skeleton:
    """`ground` has the direction from each support to what it stands on, and `springs` a place to label each spring."""

    def __init__(self, canvas: Canvas, layout: Layout, colour: str = INK) -> None:
        self._canvas, self._layout, self._colour = canvas, layout, colour
        supports = Supports(canvas, layout, colour)
        self.ground, self.springs = supports.ground, supports.springs
        self._is_shaft, self._widths = layout.structure.kind == "shaft", line_widths(layout)
        for name, member in layout.structure.members.items():
            if callable(member.EI):
                self._haunch(name, member.EI)
            canvas.line(*layout.line(name), width=self._widths[name], colour=colour)
        self._tick_plain_nodes()
        self._joints()

    def _haunch(self, member: str, stiffness: Callable[[float], float]) -> None:
        """A band whose depth goes as the cube root of EI, like that of a rectangular section."""
        layout, length = self._layout, self._layout.length(member)
        places = layout.steps(0, length, 7)
        depths = [stiffness(min(at / length, 1)) ** (1 / 3) for at in places]
        edges = [
            [
                layout.at(member, at) + side * 4.5 * depth / max(depths) * layout.top(member, at)
                for at, depth in zip(places, depths, strict=True)
            ]
            for side in (1, -1)
        ]
        self._canvas.line(*edges[0], *edges[1][::-1], edges[0][0], width=0.6, colour=self._colour, fill=self._colour)

    def dash_bottom_fibres(self) -> None:
        for name, member in self._layout.structure.members.items():
            if name not in self._layout.bars and not self._is_shaft:
                below = -8.5 if callable(member.EI) else -4 - self._widths[name] / 2
                self._canvas.line(*self._layout.line(name, 10, below), width=0.9, colour=GREY, dashes="5 4")

    def name_nodes(self, only: Collection[str] | None = None) -> None:
        points = {node: self._layout.node(node) for node in self._layout.taken}
        for node, taken in self._layout.taken.items():
            if only is not None and node not in only:
                continue
            point = points[node]
            is_crowded = sum(abs(other - point) < 24 for other in points.values()) > 1
            anchors = [Anchor(point, roomiest_direction(taken, point + 1j))]
            if down := self.ground.get(node):
                anchors += [Anchor(point + down * (16 + 12 * side), down * side) for side in (-1j, 1j)]
            self._canvas.label([Run(node, "italic")], anchors, self._colour, leader=is_crowded)

    def _tick_plain_nodes(self) -> None:
        """Nothing else shows a node that has no corner, hinge, support or third member."""
        layout, structure = self._layout, self._layout.structure
        for node, ways in layout.leaving.items():
            released = any(structure.releases(name)[structure.members[name].end == node] for name in ways)
            if len(ways) == 2 and layout.in_line(node) and not released and node not in structure.supports:
                across = 1j * next(iter(ways.values())) * (4 + max(self._widths[name] for name in ways) / 2)
                self._canvas.line(
                    layout.node(node) - across, layout.node(node) + across, width=1.4, colour=self._colour
                )

    def _joints(self) -> None:
        layout, structure = self._layout, self._layout.structure
        pins, meeting = structure.pin_joints() | self._all_but_pins(), dict.fromkeys(structure.nodes, 0)
        for name, member in structure.members.items():
            ways = layout.along(name, 0), -layout.along(name, layout.length(name))
            for node, inwards, released in zip((member.start, member.end), ways, structure.releases(name), strict=True):
                meeting[node] += "moment" not in released
                point, reach = layout.node(node), 2
                if len(released) == len(RELEASES):
                    self._canvas.line(point - inwards, point + inwards, width=8, colour="#fff")
                    pins.discard(node)
                    continue
                if "moment" in released and node not in pins:
                    self._canvas.circle(point + inwards * (reach + _HINGE + 1), _HINGE, colour=self._colour)
                    reach += 2 * _HINGE
                for force in sorted(released - {"moment"}):
                    self._slide(point + inwards * (reach + 14), inwards, across=force == "shear")
                    reach += 22
        for node, point in ((node, layout.node(node)) for node in structure.nodes):
            support = structure.supports.get(node)
            if node in pins:
                self._canvas.circle(point, _HINGE, colour=self._colour)
            elif support and support.hold and "rz" not in support.hold and not self._is_shaft:
                # Under a rigid joint the support's own pin sits below the member, which runs on unbroken.
                is_across = crowding(self.ground[node], layout.leaving[node].values()) < 0.93
                shift = self.ground[node] * (_HINGE + 0.5) if meeting[node] > 1 and is_across else 0
                self._canvas.circle(point + shift, _HINGE - 0.5, colour=self._colour)

    def _all_but_pins(self) -> set[str]:
        """Where one member alone is not hinged and nothing else turns the node, a single circle says the same."""
        structure = self._layout.structure
        hinged: dict[str, list[bool]] = {node: [] for node in structure.nodes}
        for name, member in structure.members.items():
            for node, released in zip((member.start, member.end), structure.releases(name), strict=True):
                hinged[node].append("moment" in released)
        turned = {load.node for load in structure.loads if isinstance(load, NodeLoad) and load.M}
        turned |= {node for node, support in structure.supports.items() if support.restrains("rz")}
        return {node for node, ends in hinged.items() if any(ends) and ends.count(False) == 1} - turned

    def _slide(self, centre: complex, along: complex, *, across: bool) -> None:
        """Two plates that slide across the member, or a sleeve in which it slides along itself."""
        self._canvas.line(centre - along, centre + along, width=6, colour="#fff")
        plates = [(side - 10j, side + 10j) for side in (-3.5, 3.5)]
        for shape in plates if across else [(10 + 5.5j, -4 + 5.5j, -4 - 5.5j, 10 - 5.5j)]:
            points = (centre + along * point for point in shape)
            self._canvas.line(*points, width=2 if across else 1.8, colour=self._colour)
