"""The dimensions that fix every node, load and asked section."""

import cmath
from collections.abc import Iterable, Iterator
from itertools import pairwise

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.formula_text import Run, format_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, INK, arc, dot, unit
from grader.drawing.labels.captions import print_amount
from grader.drawing.labels.chains import Chain, Station
from grader.drawing.labels.measures import Measures
from grader.file_format.places import Place
from grader.i18n import pgettext
from grader.problem.variant import Variant
from grader.quantities.units import read_unit
from solver.axes import Circular

# A centre farther than this from its arc is left off the figure.
_LONGEST_RADIUS = 260


class Dimensions:
    def __init__(self, canvas: Canvas, layout: Layout, variant: Variant, measures: Measures) -> None:
        self._canvas, self._layout, self._variant = canvas, layout, variant
        self._measures, self._lengths = measures, measures.lengths
        problem = variant.problem
        places = [place for load in problem.structure.loads for place in load.places.values()]
        places += [place for question in problem.questions.values() for place in question.ask.sections]
        distances = {place: place.distance(variant.structure, variant.values) for place in places}
        self._places = {place: at for place, at in distances.items() if not layout.node_at(place.member, at)}

    def draw_along_slopes(self) -> None:
        """A place on a sloping member is given along that member."""
        layout = self._layout
        for member in filter(self._slopes, layout.structure.members):
            stations = [Station(layout.at(member, 0), (0, 0, 0))]
            stations += (
                Station(layout.at(member, at), self._lengths.of(place.formula))
                for at, place in self._along(member).items()
            )
            side = layout.top(member, 0) * (-1 if layout.top(member, 0).imag > 0 else 1)
            self._chain(stations, side, side).draw(self._canvas, dot(stations[0].point, side) + 30)

    def draw_on_curves(self) -> None:
        """The radius of each circle, and the angle or the distance along a curve to each place on it."""
        layout, circles = self._layout, set()
        for member in filter(layout.is_curved, layout.structure.members):
            if isinstance(axis := layout.structure.axis(member), Circular):
                centre = layout.point(*axis.centre)
                if (
                    key := (round(centre.real), round(centre.imag), round(layout.scale / abs(axis.curvature)))
                ) not in circles:
                    circles.add(key)
                    self._draw_radius(member, centre)
            for count, place in enumerate(self._along(member).values()):
                self._draw_on_curve(place, count)

    def draw_outside(self) -> tuple[Chain, Chain]:
        """Below and to the right of everything else, which must be in place by now."""
        bounds = self._canvas.bounds()
        below, beside = self._chain(self._stations(1), -1j, 1j), self._chain(self._stations(1j), 1, 1)
        for chain in below, beside:
            chain.add_givens(below.givens | beside.givens)
        below.draw(self._canvas, 30 - bounds.bottom)
        beside.draw(self._canvas, bounds.right + 14)
        return below, beside

    def _along(self, member: str) -> dict[float, Place]:
        """The places that are given by their distance along the member, in order."""
        own = {round(at, 9): place for place, at in self._places.items() if place.member == member and not place.is_x}
        return dict(sorted(own.items()))

    def _draw_radius(self, member: str, centre: complex) -> None:
        canvas, length, places = self._canvas, self._layout.length(member), self._along(member)
        # Beyond the angles, which are measured from the start.
        start, end = max(
            pairwise([0, *places, length]), key=lambda gap: (gap[1] - gap[0]) * (1 + 2 * (gap[1] == length))
        )
        tip = self._layout.at(member, start + (0.6 if places else 0.36) * (end - start))
        tail = centre if abs(centre - tip) < _LONGEST_RADIUS else tip + 70 * unit(centre - tip)
        canvas.arrow(tail, tip + 2 * unit(tail - tip), colour=INK, width=0.7, head=8)
        if tail == centre:
            canvas.circle(centre, 1.6, 0.6, INK, INK)
        anchors = [
            Anchor(tail + (tip - tail) * share, (tip - tail) * side) for share in (0.5, 0.3) for side in (1j, -1j)
        ]
        canvas.label(self._lengths.runs(self._measures.radius(member), "r"), anchors, swing=0)

    def _draw_on_curve(self, place: Place, count: int) -> None:
        layout, member, distance = self._layout, place.member, self._measures.probed(place.distance)
        node, runs = layout.structure.members[member].start, self._lengths.runs(distance)
        point, axis = layout.at(member, distance[0]), layout.structure.axis(member)
        words = pgettext("label", "{distance} of arc from {node}")
        if isinstance(axis, Circular) and (angle := self._measures.round_angle(member, distance)):
            runs, words = [Run(print_amount(angle, read_unit("deg")))], pgettext("label", "{distance} from {node}")
            if abs((centre := layout.point(*axis.centre)) - point) < _LONGEST_RADIUS:
                self._draw_angle(centre, layout.node(node), axis.curvature * distance[0], 30 + 26 * count, runs)
                return
        anchor = Anchor(point, -layout.top(member, distance[0]))
        self._canvas.label(format_runs(words, distance=runs, node=node), [anchor], swing=3, leader=True)

    def _draw_angle(self, centre: complex, start: complex, sweep: float, radius: float, runs: list[Run]) -> None:
        canvas, arm = self._canvas, start - centre
        canvas.line(start, centre, centre + arm * cmath.rect(1, sweep), width=0.6, colour=GREY)
        canvas.arrow(*arc(centre, radius, cmath.phase(arm), sweep), colour=INK, width=0.7, head=6)
        ways = [unit(arm) * cmath.rect(1, share * sweep) for share in (0.5, 0.8)]
        canvas.label(runs, [Anchor(centre + radius * way, way) for way in ways], swing=0)

    def _slopes(self, member: str) -> bool:
        along = self._layout.along(member, 0)
        return not self._layout.is_curved(member) and min(abs(along.real), abs(along.imag)) > 1e-9

    def _stations(self, axis: complex) -> Iterator[Station]:
        layout, spec, lengths = self._layout, self._variant.problem.structure, self._lengths
        index = 0 if axis == 1 else 1
        for node, formulas in spec.nodes.items():
            yield Station(layout.node(node), lengths.of(formulas[index]))
        for place, at in self._places.items():
            sign = dot(layout.along(place.member, 0), axis)
            if place.is_x and index == 0:
                yield Station(layout.at(place.member, at), lengths.of(place.formula))
            elif not (place.is_x or self._slopes(place.member) or layout.is_curved(place.member)) and abs(sign) > 0.5:
                start, along = (
                    lengths.of(spec.nodes[spec.members[place.member].start][index]),
                    lengths.of(place.formula),
                )
                yield Station(
                    layout.at(place.member, along[0]), [x + sign * s for x, s in zip(start, along, strict=True)]
                )
        for member in (name for name, each in layout.structure.members.items() if each.parabola and index):
            for vertex in layout.structure.axis(member).extremes():
                yield Station(layout.at(member, vertex), self._measures.vertex(member, 1))

    def _chain(self, stations: Iterable[Station], side: complex, text_side: complex) -> Chain:
        return Chain(self._lengths, stations, side, text_side, 1e-9 * self._layout.structure.size())
