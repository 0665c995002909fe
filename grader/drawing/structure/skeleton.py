"""Draw members, hinges and releases, on their supports."""

from collections.abc import Callable, Collection

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import IN_THE_WAY, Layout, crowding, roomiest_direction
from grader.drawing.canvas.shapes import GREY, INK
from grader.drawing.canvas.spots import Anchor
from grader.drawing.structure.supports import Supports
from grader.drawing.structure.weights import line_widths
from solver import NodeLoad
from solver.model import RELEASES, Release

_HINGE_RADIUS = 4
# A node with another this near has a leader to its name.
_CROWDED = 24


class Skeleton:
    """A structure without its loads. Making one draws it on the canvas.

    Attributes:
        ground: The direction from each support to what it stands on.
        spring_anchors: A place to label each spring.
    """

    def __init__(self, canvas: Canvas, layout: Layout, colour: str = INK) -> None:
        self._canvas = canvas
        self._layout = layout
        self._colour = colour
        supports = Supports(canvas, layout, colour)
        self.ground = supports.ground
        self.spring_anchors = supports.spring_anchors
        self._is_shaft = layout.structure.kind == "shaft"
        self._widths = line_widths(layout)
        for name, member in layout.structure.members.items():
            if callable(member.EI):
                self._draw_haunch(name, member.EI)
            canvas.line(*layout.line(name), width=self._widths[name], colour=colour)
        self._tick_plain_nodes()
        self._draw_joints()

    def dash_bottom_fibres(self) -> None:
        """Draw a dashed line along the bottom face of each beam: the face that a positive moment stretches."""
        if self._is_shaft:
            return
        for name, member in self._layout.structure.members.items():
            if name in self._layout.bars:
                continue
            above = -8.5 if callable(member.EI) else -4 - self._widths[name] / 2
            self._canvas.line(*self._layout.line(name, 10, above), width=0.9, colour=GREY, dashes="5 4")

    def name_nodes(self, only: Collection[str] | None = None) -> None:
        """Label the nodes with their names: all of them, or `only` these."""
        points = {node: self._layout.node(node) for node in self._layout.taken}
        for node, taken in self._layout.taken.items():
            if only is not None and node not in only:
                continue
            point = points[node]
            is_crowded = any(abs(points[other] - point) < _CROWDED for other in points if other != node)
            anchors = [Anchor(point, roomiest_direction(taken, point + 1j))]
            if down := self.ground.get(node):
                anchors += [Anchor(point + down * (16 + 12 * side), down * side) for side in (-1j, 1j)]
            self._canvas.label([Run(node, "italic")], anchors, self._colour, leader=is_crowded)

    def _draw_haunch(self, member: str, stiffness: Callable[[float], float]) -> None:
        """Draw a band whose depth goes as the cube root of EI, like that of a rectangular section."""
        layout = self._layout
        length = layout.length(member)
        places = layout.steps(0, length, 7)
        depths = [stiffness(min(at / length, 1)) ** (1 / 3) for at in places]
        deepest = max(depths)

        def edge(side: int) -> list[complex]:
            return [
                layout.at(member, at) + side * 4.5 * depth / deepest * layout.top(member, at)
                for at, depth in zip(places, depths, strict=True)
            ]

        top = edge(1)
        bottom = edge(-1)
        self._canvas.line(*top, *reversed(bottom), top[0], width=0.6, colour=self._colour, fill=self._colour)

    def _tick_plain_nodes(self) -> None:
        """Tick each node that has no corner, hinge, support or third member, because nothing else shows it."""
        layout = self._layout
        for node, ways in layout.leaving.items():
            if len(ways) != 2 or not layout.in_line(node) or node in layout.structure.supports:
                continue
            if any(self._releases_at(name, node) for name in ways):
                continue
            point = layout.node(node)
            along = next(iter(ways.values()))
            width = max(self._widths[name] for name in ways)
            across = 1j * along * (4 + width / 2)
            self._canvas.line(point - across, point + across, width=1.4, colour=self._colour)

    def _releases_at(self, member: str, node: str) -> frozenset[Release]:
        structure = self._layout.structure
        at_start, at_end = structure.releases(member)
        return at_end if structure.members[member].end == node else at_start

    def _unhinged_members(self, node: str) -> list[str]:
        return [name for name in self._layout.leaving[node] if "moment" not in self._releases_at(name, node)]

    def _draw_joints(self) -> None:
        layout = self._layout
        structure = layout.structure
        pins = structure.pin_joints() | self._joints_like_pins()
        for name, member in structure.members.items():
            for node in (member.start, member.end):
                point = layout.node(node)
                inwards = layout.leaving[node][name]
                releases = self._releases_at(name, node)
                if len(releases) == len(RELEASES):
                    # The member is cut right through, which a white gap shows.
                    self._canvas.line(point - inwards, point + inwards, width=8, colour="#fff")
                    pins.discard(node)
                else:
                    self._draw_releases(point, inwards, releases, at_pin=node in pins)
        for node in structure.nodes:
            support = structure.supports.get(node)
            if node in pins:
                self._canvas.circle(layout.node(node), _HINGE_RADIUS, colour=self._colour)
            elif support and support.hold and "rz" not in support.hold and not self._is_shaft:
                self._draw_support_pin(node)

    def _joints_like_pins(self) -> set[str]:
        """Return the nodes where one member alone is not hinged and nothing else turns the node.

        A single circle says the same there as a hinge on each of the other members.
        """
        structure = self._layout.structure
        nodes = {
            node
            for node, members in self._layout.leaving.items()
            if len(members) > 1 and len(self._unhinged_members(node)) == 1
        }
        with_couple = {load.node for load in structure.loads if isinstance(load, NodeLoad) and load.M}
        restrained = {node for node, support in structure.supports.items() if support.restrains("rz")}
        return nodes - with_couple - restrained

    def _draw_releases(self, point: complex, inwards: complex, releases: frozenset[Release], *, at_pin: bool) -> None:
        """Draw the releases at one end of a member, one after another from the node inwards."""
        reach = 2
        if "moment" in releases and not at_pin:
            self._canvas.circle(point + inwards * (reach + _HINGE_RADIUS + 1), _HINGE_RADIUS, colour=self._colour)
            reach += 2 * _HINGE_RADIUS
        for force in sorted(releases - {"moment"}):
            self._draw_slide(point + inwards * (reach + 14), inwards, across=force == "shear")
            reach += 22

    def _draw_support_pin(self, node: str) -> None:
        down = self.ground[node]
        is_across = crowding(down, self._layout.leaving[node].values()) < IN_THE_WAY
        shift: complex = 0
        if is_across and len(self._unhinged_members(node)) > 1:
            # Under a rigid joint the support's own pin sits below the member, which runs on unbroken.
            shift = down * (_HINGE_RADIUS + 0.5)
        self._canvas.circle(self._layout.node(node) + shift, _HINGE_RADIUS - 0.5, colour=self._colour)

    def _draw_slide(self, centre: complex, along: complex, *, across: bool) -> None:
        """Draw two plates that slide across the member, or a sleeve in which it slides along itself."""

        def draw(*points: complex, width: float) -> None:
            self._canvas.line(*(centre + along * point for point in points), width=width, colour=self._colour)

        self._canvas.line(centre - along, centre + along, width=6, colour="#fff")
        if across:
            draw(-3.5 - 10j, -3.5 + 10j, width=2)
            draw(3.5 - 10j, 3.5 + 10j, width=2)
        else:
            draw(10 + 5.5j, -4 + 5.5j, -4 - 5.5j, 10 - 5.5j, width=1.8)
