"""The dimensions that fix every node, load and asked section."""

import cmath
from collections.abc import Iterable, Iterator
from itertools import pairwise

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run, format_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import AXES, GREY, INK, arc, dot, unit
from grader.drawing.canvas.spots import Anchor
from grader.drawing.labels.captions import print_amount
from grader.drawing.labels.chains import DimensionChain, Station
from grader.drawing.labels.lengths import PROBED_ZERO, ProbedValue
from grader.drawing.labels.measures import Measures
from grader.file_format.places import Place
from grader.i18n import pgettext
from grader.problem.variant import Variant
from grader.quantities.units import read_unit
from solver.axes import Circular

# A centre farther than this from its arc is left off the figure.
_LONGEST_RADIUS = 260


class Dimensions:
    """The dimension lines of a problem's figure."""

    def __init__(self, canvas: Canvas, layout: Layout, variant: Variant, measures: Measures) -> None:
        self._canvas = canvas
        self._layout = layout
        self._spec = variant.problem.structure
        self._measures = measures
        self._lengths = measures.lengths
        places: list[Place] = []
        for load in self._spec.loads:
            places += load.places.values()
        for question in variant.problem.questions.values():
            places += question.sections
        distances = {place: place.distance(variant.structure, variant.values) for place in places}
        # The places between nodes, each with its distance along its member.
        self._places = {place: at for place, at in distances.items() if not layout.node_at(place.member, at)}

    def draw_along_slopes(self) -> None:
        """Dimension each place on a sloping member along that member."""
        layout = self._layout
        for member in filter(self._is_sloping, layout.structure.members):
            start = layout.at(member, 0)
            stations = [Station(start, PROBED_ZERO)]
            for at, place in self._places_along(member).items():
                stations.append(Station(layout.at(member, at), self._lengths.of(place.formula)))
            top = layout.top(member, 0)
            below = top * (-1 if top.imag > 0 else 1)
            chain = self._chain(stations, side=below, text_side=below)
            chain.draw(self._canvas, dot(start, below) + 30)

    def draw_on_curves(self) -> None:
        """Draw the radius of each circle, and the angle or the distance along a curve to each place on it."""
        layout = self._layout
        drawn_circles = set()
        for member in filter(layout.is_curved, layout.structure.members):
            axis = layout.structure.axis(member)
            if isinstance(axis, Circular):
                centre = layout.point(*axis.centre)
                radius = layout.scale / abs(axis.curvature)
                circle = (round(centre.real), round(centre.imag), round(radius))
                if circle not in drawn_circles:
                    drawn_circles.add(circle)
                    self._draw_radius(member, centre)
            for index, place in enumerate(self._places_along(member).values()):
                self._draw_on_curve(place, index)

    def draw_outside(self) -> tuple[DimensionChain, DimensionChain]:
        """Draw and return the chains below and to the right of everything else, which must be in place by now."""
        bounds = self._canvas.bounds()
        below = self._chain(self._stations("x"), side=-1j, text_side=1j)
        beside = self._chain(self._stations("y"), side=1, text_side=1)
        for chain in below, beside:
            chain.add_givens(below.givens | beside.givens)
        below.draw(self._canvas, 30 - bounds.bottom)
        beside.draw(self._canvas, bounds.right + 14)
        return below, beside

    def _places_along(self, member: str) -> dict[float, Place]:
        """Return the places that are given by their distance along the member, in order."""
        places = {}
        for place, at in self._places.items():
            if place.member == member and not place.is_x:
                places[round(at, 9)] = place
        return dict(sorted(places.items()))

    def _draw_radius(self, member: str, centre: complex) -> None:
        canvas = self._canvas
        length = self._layout.length(member)
        places = self._places_along(member)

        def room(gap: tuple[float, float]) -> float:
            # The last gap counts threefold: it is beyond the angles, which are measured from the start.
            start, end = gap
            weight = 3 if end == length else 1
            return (end - start) * weight

        start, end = max(pairwise([0, *places, length]), key=room)
        share = 0.6 if places else 0.36
        tip = self._layout.at(member, start + share * (end - start))
        tail = centre
        if abs(centre - tip) >= _LONGEST_RADIUS:
            tail = tip + 70 * unit(centre - tip)
        canvas.arrow(tail, tip + 2 * unit(tail - tip), colour=INK, width=0.7, head=8)
        if tail == centre:
            canvas.circle(centre, 1.6, 0.6, INK, INK)
        radius = tip - tail
        anchors = []
        for share in (0.5, 0.3):
            anchors += [Anchor(tail + radius * share, radius * side) for side in (1j, -1j)]
        canvas.label(self._lengths.runs(self._measures.radius(member), "r"), anchors, swing=0)

    def _draw_on_curve(self, place: Place, index: int) -> None:
        """Dimension the member's `index`-th place, by a round angle if there is one, or else by the length of arc."""
        layout = self._layout
        member = place.member
        node = layout.structure.members[member].start
        axis = layout.structure.axis(member)
        distance = self._measures.probe(place.distance)
        point = layout.at(member, distance.actual)
        runs = self._lengths.runs(distance)
        words = pgettext("label", "{distance} of arc from {node}")
        if isinstance(axis, Circular):
            angle = self._measures.round_angle(member, distance)
            if angle:
                runs = [Run(print_amount(angle, read_unit("deg")))]
                words = pgettext("label", "{distance} from {node}")
                centre = layout.point(*axis.centre)
                if abs(centre - point) < _LONGEST_RADIUS:
                    sweep = axis.curvature * distance.actual
                    self._draw_angle(centre, layout.node(node), sweep, 30 + 26 * index, runs)
                    return
        anchor = Anchor(point, -layout.top(member, distance.actual))
        self._canvas.label(format_runs(words, distance=runs, node=node), [anchor], swing=3, leader=True)

    def _draw_angle(self, centre: complex, start: complex, sweep: float, radius: float, runs: list[Run]) -> None:
        canvas = self._canvas
        arm = start - centre
        canvas.line(start, centre, centre + arm * cmath.rect(1, sweep), width=0.6, colour=GREY)
        canvas.arrow(*arc(centre, radius, cmath.phase(arm), sweep), colour=INK, width=0.7, head=6)
        ways = [unit(arm) * cmath.rect(1, share * sweep) for share in (0.5, 0.8)]
        canvas.label(runs, [Anchor(centre + radius * way, way) for way in ways], swing=0)

    def _is_sloping(self, member: str) -> bool:
        """Return whether the member is straight, and neither horizontal nor vertical."""
        along = self._layout.along(member, 0)
        return not self._layout.is_curved(member) and min(abs(along.real), abs(along.imag)) > 1e-9

    def _runs_along(self, member: str, axis: str) -> bool:
        if self._layout.is_curved(member) or self._is_sloping(member):
            return False
        return abs(dot(self._layout.along(member, 0), AXES[axis])) > 0.5

    def _stations(self, axis: str) -> Iterator[Station]:
        """Yield the points whose x or y the chain along that axis must fix."""
        layout = self._layout
        index = "xy".index(axis)
        for node, formulas in self._spec.nodes.items():
            yield Station(layout.node(node), self._lengths.of(formulas[index]))
        for place, at in self._places.items():
            if place.is_x and axis == "x":
                yield Station(layout.at(place.member, at), self._lengths.of(place.formula))
            elif not place.is_x and self._runs_along(place.member, axis):
                yield self._station_along_member(place, axis)
        if axis == "y":
            yield from self._vertices()

    def _station_along_member(self, place: Place, axis: str) -> Station:
        """Return the station of a place that is given by its distance along a member that runs along the axis."""
        start_node = self._spec.members[place.member].start
        start = self._lengths.of(self._spec.nodes[start_node]["xy".index(axis)])
        distance = self._lengths.of(place.formula)
        sign = dot(self._layout.along(place.member, 0), AXES[axis])
        coordinate = ProbedValue(*(origin + sign * at for origin, at in zip(start, distance, strict=True)))
        return Station(self._layout.at(place.member, distance.actual), coordinate)

    def _vertices(self) -> Iterator[Station]:
        """Yield the height of each vertex that lies on its parabolic member."""
        structure = self._layout.structure
        for name, member in structure.members.items():
            if member.parabola:
                for at in structure.axis(name).extremes():
                    yield Station(self._layout.at(name, at), self._measures.vertex(name, 1))

    def _chain(self, stations: Iterable[Station], *, side: complex, text_side: complex) -> DimensionChain:
        return DimensionChain(self._lengths, stations, side, text_side, tolerance=1e-9 * self._layout.structure.size())
