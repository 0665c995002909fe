"""Draw spread loads, as blocks of arrows that stack where they overlap."""

import math
from collections import defaultdict
from itertools import pairwise, product
from typing import NamedTuple

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.grouping import connected_groups
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import LOAD, Box, dot, unit
from grader.drawing.canvas.spots import Anchor
from grader.drawing.labels.shown_loads import ShownLoad
from solver import SpreadLoad

_BLOCK_HEIGHT = 26
# The room that a row of arrows along a member takes.
_AXIAL_HEIGHT = 11
# Room for a line of text between a member and a load.
_TEXT_HEIGHT = 30
_ARROW_SPACING = 17
_GLOBAL_DIRECTIONS = {"qx": 1, "qy": 1j, "mt": 1}


class _Arrow(NamedTuple):
    """An arrow that stands on `foot`, on its `side`, and points along `way`.

    `share` is its part of the largest size.
    """

    foot: complex
    side: complex
    way: complex
    share: float


class _Band(NamedTuple):
    """One load on one member. `tails` is its outer edge."""

    member: str
    shown: ShownLoad
    arrows: list[_Arrow]
    tails: list[complex]

    @property
    def is_uniform(self) -> bool:
        return self.arrows[0].share == self.arrows[-1].share

    def runs_into(self, other: "_Band") -> bool:
        """Return whether the two read as one load: uniform, with the same label, and meeting end to end."""
        if not self.is_uniform or self.shown.key != other.shown.key or self.shown.captions != other.shown.captions:
            return False
        for end, other_end in product((0, -1), repeat=2):
            touches = abs(self.tails[end] - other.tails[other_end]) < 1
            if touches and dot(self.arrows[end].way, other.arrows[other_end].way) > 0.99:
                return True
        return False


class _Block(NamedTuple):
    """A stretch of a member that a load covers, and how many pixels out from the member it reaches."""

    start: float
    end: float
    reach: float


class SpreadLoads:
    """The spread loads drawn so far, and the room that they take."""

    def __init__(self, canvas: Canvas, layout: Layout) -> None:
        self._canvas = canvas
        self._layout = layout
        self._bands: list[_Band] = []
        # A face is keyed by its member's name, and by whether it is the top.
        self._blocks: dict[tuple[str, bool], list[_Block]] = defaultdict(list)
        self._faces_with_labels: set[tuple[str, bool]] = set()

    def leave_room(self, member: str, *, on_top: bool) -> None:
        """Lift the loads off one face of a level member, so that a label fits against that face."""
        if not self._layout.is_curved(member) and abs(self._layout.along(member, 0).imag) < 1e-6:
            self._faces_with_labels.add((member, on_top))

    def depth(self, point: complex, side: complex) -> float:
        """Return how far the loads reach on that side of a point, if the point is on their member."""
        depth: float = 0
        for band in self._bands:
            if not self._layout.is_near_member(point, 6, [band.member]):
                continue
            # The outer edge, in axes where the real axis runs from the point towards `side`.
            edge = [(tail - point) / side for tail in band.tails]
            for first, last in pairwise(edge):
                if first.imag * last.imag <= 0 and first.imag != last.imag:
                    crossing = first.real + (last.real - first.real) * first.imag / (first.imag - last.imag)
                    depth = max(depth, crossing)
        return depth

    def reach(self, member: str, *, on_top: bool, start: float = 0, end: float = math.inf) -> float:
        """Return how far out the loads on one face of a member reach, between `start` and `end`."""
        blocks = self._blocks[member, on_top]
        return max((block.reach for block in blocks if block.start < end and start < block.end), default=0)

    def draw(self, shown: ShownLoad, load: SpreadLoad) -> None:
        """Draw one component of a load, beyond those that are there already."""
        layout = self._layout
        member = load.member
        start = load.start
        end = layout.length(member) if load.end is None else load.end
        if (end - start) * layout.scale < 1e-6:
            return
        largest = max(shown.sizes, key=abs)
        first_share = shown.sizes[0] / largest
        last_share = shown.sizes[-1] / largest

        def way_at(at: float) -> complex:
            return self._positive_way(member, shown.key, at) * math.copysign(1, largest)

        middle = (start + end) / 2
        is_curved = layout.is_curved(member)
        slant = abs(dot(way_at(middle), layout.along(member, middle)))
        is_axial = shown.key == "qt" if is_curved else slant > 0.97
        on_top = is_axial or dot(way_at(middle), layout.top(member, middle)) < 0
        lift = self.reach(member, on_top=on_top, start=start, end=end)
        is_above_label = not lift and (member, on_top) in self._faces_with_labels
        if is_above_label:
            lift = _TEXT_HEIGHT

        arrows = []
        for at in layout.steps(start, end, _ARROW_SPACING):
            side = layout.top(member, at) if is_axial else -way_at(at)
            share = first_share + (last_share - first_share) * (at - start) / (end - start)
            arrows.append(_Arrow(layout.at(member, at) + side * lift, side, way_at(at), share))

        if is_axial:
            tails = self._draw_arrows_along(arrows, is_torque=shown.key == "mt")
            height = _AXIAL_HEIGHT
        else:
            is_per_plan = load.projected and shown.key in ("qx", "qy") and (is_curved or slant > 1e-6)
            if is_per_plan:
                arrows = self._stand_on_level_line(arrows)
            elif is_above_label:
                self._canvas.line(arrows[0].foot, arrows[-1].foot, width=0.9, colour=LOAD)
            tails = self._draw_arrows_across(arrows)
            height = _BLOCK_HEIGHT + 1

        self._blocks[member, on_top].append(_Block(start, end, lift + height))
        self._take_room_at_node(member, start, arrows[0], inwards=1)
        self._take_room_at_node(member, end, arrows[-1], inwards=-1)
        self._bands.append(_Band(member, shown, arrows, tails))

    def label(self) -> None:
        """Label the loads, once they are all drawn. A load that runs on over several members gets one label."""
        for bands in connected_groups(self._bands, _Band.runs_into):
            band = bands[0]
            if band.is_uniform:
                self._canvas.label(band.shown.captions[0], _anchors_along_edge(bands), LOAD, swing=1)
                continue
            for end in (0, -1):
                if band.shown.sizes[end]:
                    arrow = band.arrows[end]
                    anchor = Anchor(band.tails[end], arrow.side * math.copysign(1, arrow.share))
                    self._canvas.label(band.shown.captions[end], [anchor], LOAD, swing=2)

    def _positive_way(self, member: str, key: str, at: float) -> complex:
        """Return the way that a positive load with this key points."""
        if key in _GLOBAL_DIRECTIONS:
            return _GLOBAL_DIRECTIONS[key]
        turn = 1 if key == "qt" else 1j
        return self._layout.along(member, at) * turn

    def _take_room_at_node(self, member: str, at: float, arrow: _Arrow, *, inwards: int) -> None:
        """Keep what is drawn later at a node off a load that ends there."""
        node = self._layout.node_at(member, at)
        if node and arrow.share:
            self._layout.taken[node].append(unit(arrow.side + 0.5 * inwards * self._layout.along(member, at)))

    def _stand_on_level_line(self, arrows: list[_Arrow]) -> list[_Arrow]:
        """Draw the level line, clear of the member, on which a load per plan stands, and return the arrows on it."""
        side = arrows[0].side
        level = max(dot(arrow.foot, side) for arrow in arrows) + 8

        def position(arrow: _Arrow) -> float:
            return dot(arrow.foot, side * 1j)

        outermost = [min(arrows, key=position), max(arrows, key=position)]
        first, last = sorted(outermost, key=arrows.index)
        start = first.foot + side * (level - dot(first.foot, side))
        end = last.foot + side * (level - dot(last.foot, side))
        self._canvas.line(start, end, width=0.9, colour=LOAD)
        count = max(round(abs(end - start) / _ARROW_SPACING), 1)
        level_arrows = []
        for step in range(count + 1):
            foot = start + (end - start) * step / count
            share = first.share + (last.share - first.share) * step / count
            level_arrows.append(_Arrow(foot, first.side, first.way, share))
        return level_arrows

    def _draw_arrows_across(self, arrows: list[_Arrow]) -> list[complex]:
        """Draw a block of arrows across the member, and return its outer edge."""
        tails = [arrow.foot + arrow.side * _BLOCK_HEIGHT * arrow.share for arrow in arrows]
        for arrow, tail in zip(arrows, tails, strict=True):
            if abs(arrow.foot - tail) > 8:
                self._canvas.arrow(tail, arrow.foot + 1.5 * unit(tail - arrow.foot), colour=LOAD, width=1, head=6.5)
        self._canvas.line(arrows[0].foot, *tails, arrows[-1].foot, width=1, colour=LOAD)
        return tails

    def _draw_arrows_along(self, arrows: list[_Arrow], *, is_torque: bool) -> list[complex]:
        """Draw a row of arrows along the member, and return the line that they lie on."""
        tails = [arrow.foot + 10 * arrow.side for arrow in arrows]
        for index, (before, after) in enumerate(pairwise(arrows)):
            centre = (tails[index] + tails[index + 1]) / 2
            half = unit(before.way + after.way) * math.copysign(6.5, before.share + after.share)
            if is_torque:
                self._canvas.double_arrow(centre - half, centre + half, colour=LOAD, width=1, head=5)
            else:
                self._canvas.arrow(centre - half, centre + half, colour=LOAD, width=1, head=6)
        return tails


def _anchors_along_edge(bands: list[_Band]) -> list[Anchor]:
    """Return places on the outer edge, from its middle outwards."""
    anchors = []
    tails = []
    for band in bands:
        tails += band.tails
        for arrow, (first, last) in zip(band.arrows, pairwise(band.tails), strict=False):
            outwards = arrow.side
            if abs(last - first) > 1e-6:
                outwards = unit(last - first) * 1j
            outwards *= 1 if dot(outwards, arrow.side) >= 0 else -1
            anchors += [Anchor(first, outwards), Anchor((first + last) / 2, outwards)]
    middle = Box.around(*tails).centre
    return sorted(anchors, key=lambda anchor: abs(anchor.point - middle))
