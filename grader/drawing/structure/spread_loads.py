"""Spread loads, as blocks of arrows that stack where they overlap."""

import math
from collections import defaultdict
from itertools import pairwise, product
from typing import NamedTuple

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.grouping import connected_groups
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import LOAD, Box, dot, unit
from grader.drawing.labels.shown_loads import ShownLoad
from solver import SpreadLoad

_BLOCK = 26
# Room for a line of text between a member and a load.
_TEXT = 30
_SPACING = 17
_GLOBAL = {"qx": 1, "qy": 1j, "mt": 1}


class _Arrow(NamedTuple):
    """It stands on `foot`, on its `side`, and points along `way`. `share` is its part of the largest size."""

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
        return (
            self.is_uniform
            and (self.shown.key, self.shown.captions) == (other.shown.key, other.shown.captions)
            and any(
                abs(self.tails[own] - other.tails[its]) < 1 and dot(self.arrows[own].way, other.arrows[its].way) > 0.99
                for own, its in product((0, -1), repeat=2)
            )
        )


class SpreadLoads:
    def __init__(self, canvas: Canvas, layout: Layout) -> None:
        self._canvas, self._layout = canvas, layout
        # For each side of a member, the stretches that are covered and how far out they reach.
        self._blocks: dict[tuple[str, bool], list[tuple[float, float, float]]] = defaultdict(list)
        self._bands: list[_Band] = []
        self._lifted: set[tuple[str, bool]] = set()

    def leave_room(self, member: str, *, on_top: bool) -> None:
        """Lift the loads off one face of a level member, so that a label fits against that face."""
        if not self._layout.is_curved(member) and abs(self._layout.along(member, 0).imag) < 1e-6:
            self._lifted.add((member, on_top))

    def depth(self, point: complex, side: complex) -> float:
        """How far the loads reach on that side of a point, if the point is on their member."""
        own = (band for band in self._bands if self._layout.is_near_member(point, 6, [band.member]))
        edges = ([(tail - point) / side for tail in band.tails] for band in own)
        crossings = (
            first.real + (last.real - first.real) * first.imag / (first.imag - last.imag)
            for edge in edges
            for first, last in pairwise(edge)
            if first.imag * last.imag <= 0 and first.imag != last.imag
        )
        return max([0, *crossings])

    def reach(self, member: str, *, on_top: bool, start: float = 0, end: float = math.inf) -> float:
        return max(
            (reach for first, last, reach in self._blocks[member, on_top] if first < end and start < last), default=0
        )

    def draw(self, shown: ShownLoad, load: SpreadLoad) -> None:
        layout, member = self._layout, load.member
        start, end = load.start, layout.length(member) if load.end is None else load.end
        if (end - start) * layout.scale < 1e-6:
            return
        largest = max(shown.sizes, key=abs)
        first, last = shown.sizes[0] / largest, shown.sizes[-1] / largest

        def way_at(at: float) -> complex:
            own = layout.along(member, at) * (1 if shown.key == "qt" else 1j)
            return _GLOBAL.get(shown.key, own) * math.copysign(1, largest)

        middle, is_curved = (start + end) / 2, layout.is_curved(member)
        slant = abs(dot(way_at(middle), layout.along(member, middle)))
        is_axial = shown.key == "qt" if is_curved else slant > 0.97
        on_top = is_axial or dot(way_at(middle), layout.top(member, middle)) < 0
        lift, arrows = self.reach(member, on_top=on_top, start=start, end=end), []
        floats = not lift and (member, on_top) in self._lifted
        lift += _TEXT * floats
        for at in layout.steps(start, end, _SPACING):
            side = layout.top(member, at) if is_axial else -way_at(at)
            share = first + (last - first) * (at - start) / (end - start)
            arrows.append(_Arrow(layout.at(member, at) + side * lift, side, way_at(at), share))
        if load.projected and shown.key in ("qx", "qy") and not is_axial and (is_curved or slant > 1e-6):
            arrows = self._levelled(arrows)
        elif floats and not is_axial:
            self._canvas.line(arrows[0].foot, arrows[-1].foot, width=0.9, colour=LOAD)
        tails = self._along(arrows, is_torque=shown.key == "mt") if is_axial else self._across(arrows)
        self._blocks[member, on_top].append((start, end, lift + (11 if is_axial else _BLOCK + 1)))
        for at, arrow, inwards in (start, arrows[0], 1), (end, arrows[-1], -1):
            if arrow.share and (node := layout.node_at(member, at)):
                layout.taken[node].append(unit(arrow.side + 0.5 * inwards * layout.along(member, at)))
        self._bands.append(_Band(member, shown, arrows, tails))

    def label(self) -> None:
        """Call it once the loads are drawn. A load that runs on over several members gets one label."""
        for bands in connected_groups(self._bands, _Band.runs_into):
            _member, shown, arrows, tails = bands[0]
            if bands[0].is_uniform:
                self._canvas.label(shown.captions[0], _along_edge(bands), LOAD, swing=1)
                continue
            for index in (index for index in (0, -1) if shown.sizes[index]):
                anchor = Anchor(tails[index], arrows[index].side * math.copysign(1, arrows[index].share))
                self._canvas.label(shown.captions[index], [anchor], LOAD, swing=2)

    def _levelled(self, arrows: list[_Arrow]) -> list[_Arrow]:
        """A load per plan stands on a level line, clear of the member."""
        side, level = arrows[0].side, max(dot(arrow.foot, arrows[0].side) for arrow in arrows) + 8
        ends = [pick(arrows, key=lambda arrow: dot(arrow.foot, side * 1j)) for pick in (min, max)]
        first, last = sorted(ends, key=arrows.index)
        start, end = (arrow.foot + side * (level - dot(arrow.foot, side)) for arrow in (first, last))
        self._canvas.line(start, end, width=0.9, colour=LOAD)
        count = max(round(abs(end - start) / _SPACING), 1)
        return [
            first._replace(
                foot=start + (end - start) * step / count, share=first.share + (last.share - first.share) * step / count
            )
            for step in range(count + 1)
        ]

    def _across(self, arrows: list[_Arrow]) -> list[complex]:
        tails = [arrow.foot + arrow.side * _BLOCK * arrow.share for arrow in arrows]
        for arrow, tail in zip(arrows, tails, strict=True):
            if abs(arrow.foot - tail) > 8:
                self._canvas.arrow(tail, arrow.foot + 1.5 * unit(tail - arrow.foot), colour=LOAD, width=1, head=6.5)
        self._canvas.line(arrows[0].foot, *tails, arrows[-1].foot, width=1, colour=LOAD)
        return tails

    def _along(self, arrows: list[_Arrow], *, is_torque: bool) -> list[complex]:
        tails = [arrow.foot + 10 * arrow.side for arrow in arrows]
        draw = self._canvas.double_arrow if is_torque else self._canvas.arrow
        for index, arrow in enumerate(arrows[1:]):
            before, centre = arrows[index], (tails[index] + tails[index + 1]) / 2
            half = unit(before.way + arrow.way) * math.copysign(6.5, before.share + arrow.share)
            draw(centre - half, centre + half, colour=LOAD, width=1, head=5 if is_torque else 6)
        return tails


def _along_edge(bands: list[_Band]) -> list[Anchor]:
    """Places on the outer edge, from its middle outwards."""
    anchors = []
    for band in bands:
        for arrow, (first, last) in zip(band.arrows, pairwise(band.tails), strict=False):
            outwards = unit(last - first) * 1j if abs(last - first) > 1e-6 else arrow.side
            outwards *= 1 if dot(outwards, arrow.side) >= 0 else -1
            anchors += [Anchor(point, outwards) for point in (first, (first + last) / 2)]
    middle = Box.around(*(tail for band in bands for tail in band.tails)).centre
    return sorted(anchors, key=lambda anchor: abs(anchor.point - middle))
