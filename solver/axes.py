"""The centre line of a member: straight, circular or parabolic. A place on it is a distance from its start.

Every kind of axis has the fields and methods of `Straight`, where they are described.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from solver.arithmetic import scalars
from solver.arithmetic.round_off import ROUND_OFF, Array, net
from solver.arithmetic.scalars import Symbolic

Point: TypeAlias = tuple[float, float]

# Two places on a member are one place when they differ by less than this share of its length.
SAME_PLACE = 1e-9

_MOST_NEWTON_STEPS = 60
_NEWTON_TOLERANCE = 1e-10


def turned(x: float, y: float, cos: float, sin: float) -> Point:
    """Return the vector turned counter-clockwise. With `-sin`, return its components in axes that are turned so."""
    if not isinstance(cos, Symbolic):
        # In floats the cosine of a right angle is not quite zero. Unlike -x, 0 - x never gives -0.0.
        if abs(sin) <= ROUND_OFF:
            return (x, y) if cos > 0 else (0 - x, 0 - y)
        if abs(cos) <= ROUND_OFF:
            return (0 - y, x) if sin > 0 else (y, 0 - x)
    return net(x * cos, -y * sin), net(x * sin, y * cos)


class Straight(NamedTuple):
    """A straight axis, given by its start, its length and its direction at the start."""

    x: float
    y: float
    length: float
    cos: float
    sin: float

    @classmethod
    def between(cls, start: Point, end: Point) -> "Straight":
        run = end[0] - start[0]
        rise = end[1] - start[1]
        length = scalars.hypot(run, rise)
        return cls(start[0], start[1], length, run / length, rise / length)

    def point(self, at: float) -> Point:
        """Return the global coordinates of a place."""
        return self.x + at * self.cos, self.y + at * self.sin

    def direction(self, at: float) -> Point:
        """Return the cosine and sine of the tangent at a place."""
        return self.cos, self.sin

    def turn(self, at: Array) -> Array:
        """Return how far the direction has turned since the start, counter-clockwise."""
        return 0 * at

    def extremes(self) -> list[float]:
        """Return the places inside a curve where it runs along x or along y."""
        return []

    def places_at(self, x: float) -> list[float]:
        """Return the places with this coordinate, also beyond the ends."""
        if abs(self.cos) > SAME_PLACE:
            return [(x - self.x) / self.cos]
        return []


@dataclass(frozen=True, slots=True)
class Circular:
    """A circular axis. Its `curvature` is 1/r if it turns counter-clockwise, and -1/r if it turns clockwise."""

    x: float
    y: float
    length: float
    cos: float
    sin: float
    curvature: float

    @classmethod
    def between(cls, start: Point, end: Point, centre: Point, *, clockwise: bool) -> "Circular":
        run = end[0] - start[0]
        rise = end[1] - start[1]
        # Rounded coordinates leave the centre a little off the bisector of the chord, so it is moved there.
        across = net((centre[1] - start[1]) * run, (start[0] - centre[0]) * rise) / (run * run + rise * rise)
        # The vector from the centre to the start.
        x = net(across * rise, -run / 2)
        y = net(-across * run, -rise / 2)
        sign = -1 if clockwise else 1
        radius = scalars.hypot(x, y)
        sweep = sign * net(scalars.atan2(net(y, rise), net(x, run)), -scalars.atan2(y, x))
        sweep += 2 * scalars.pi(radius) if sweep < 0 else 0
        return cls(start[0], start[1], sweep * radius, -sign * y / radius, sign * x / radius, sign / radius)

    @property
    def centre(self) -> Point:
        return net(self.x, -self.sin / self.curvature), net(self.y, self.cos / self.curvature)

    def point(self, at: float) -> Point:
        x, y = self.centre
        cos, sin = self.direction(at)
        return net(x, sin / self.curvature), net(y, -cos / self.curvature)

    def direction(self, at: float) -> Point:
        angle = at * self.curvature
        return turned(self.cos, self.sin, scalars.cos(angle), scalars.sin(angle))

    def turn(self, at: Array) -> Array:
        return self.curvature * at

    def extremes(self) -> list[float]:
        quarter = scalars.pi(self.length) / 2
        return self._places_with_headings([quarter * count for count in range(4)], with_ends=False)

    def places_at(self, x: float) -> list[float]:
        sin = net(x, -self.centre[0]) * self.curvature
        cos_squared = net(1, -sin * sin)
        if cos_squared < 0:
            return []
        signs = (1, -1) if cos_squared else (1,)
        headings = [scalars.atan2(sin, sign * scalars.sqrt(cos_squared)) for sign in signs]
        return self._places_with_headings(headings, with_ends=True)

    def _places_with_headings(self, headings: list[float], *, with_ends: bool) -> list[float]:
        """Return the places on the arc where the tangent makes one of these angles with x."""
        first_heading = scalars.atan2(self.sin, self.cos)
        full_turn = 2 * scalars.pi(self.length)
        margin = SAME_PLACE * float(self.length)
        if with_ends:
            margin = -margin
        places = []
        for heading in headings:
            for turns in range(-2, 3):
                at = net(heading, -first_heading, turns * full_turn) / self.curvature
                if margin < at < float(self.length) - margin:
                    places.append(at)
        return sorted(places)


@dataclass(frozen=True, slots=True)
class Parabolic:
    """A parabola whose own axis is vertical. `slope` is dy/dx at the start and `bend` is d²y/dx²."""

    x: float
    y: float
    length: float
    cos: float
    sin: float
    slope: float
    bend: float

    @classmethod
    def between(cls, start: Point, end: Point, rise: float) -> "Parabolic":
        run = end[0] - start[0]
        slope = net(end[1] - start[1], 4 * rise) / run
        bend = -8 * rise / run**2
        cos = math.copysign(1 / math.hypot(1, slope), run)
        length = abs(float(_arc_length(slope, bend, np.array(run))))
        return cls(*start, length, cos, cos * slope, slope, bend)

    def point(self, at: float) -> Point:
        run = float(self._run(np.array(at)))
        return net(self.x, run), net(self.y, run * self.slope, self.bend * run**2 / 2)

    def direction(self, at: float) -> Point:
        slope = net(self.slope, self.bend * float(self._run(np.array(at))))
        cos = math.copysign(1 / math.hypot(1, slope), self.cos)
        return cos, cos * slope

    def turn(self, at: Array) -> Array:
        change = self.bend * self._run(at)
        angle: Array = np.arctan2(change, 1 + self.slope * (self.slope + change))
        return angle

    def extremes(self) -> list[float]:
        [vertex] = self.places_at(self.x - self.slope / self.bend)
        if SAME_PLACE < vertex / self.length < 1 - SAME_PLACE:
            return [vertex]
        return []

    def places_at(self, x: float) -> list[float]:
        return [math.copysign(1, self.cos) * float(_arc_length(self.slope, self.bend, np.array(x - self.x)))]

    def _run(self, at: Array) -> Array:
        """Return the distance along x from the start to each place, by Newton's method.

        The length is convex on each side of the vertex, so the method converges from anywhere.
        """
        wanted = math.copysign(1, self.cos) * at
        run = at * self.cos
        for _step in range(_MOST_NEWTON_STEPS):
            change = (_arc_length(self.slope, self.bend, run) - wanted) / np.hypot(1, self.slope + self.bend * run)
            run = run - change
            if np.abs(change).max() < _NEWTON_TOLERANCE * self.length:
                break
        return run


def _arc_length(slope: float, bend: float, run: Array) -> Array:
    """Return the length of a parabola over a distance along x, with the sign of that distance.

    With the slope as sinh(u), the difference of the two ends is formed without cancellation.
    """
    last_slope = slope + bend * run
    first_root = math.hypot(1, slope)
    last_root = np.hypot(1, last_slope)
    step = np.arcsinh(bend * run * (first_root - slope * (slope + last_slope) / (first_root + last_root)))
    length: Array = (step + np.cosh(2 * math.asinh(slope) + step) * np.sinh(step)) / (2 * bend)
    return length


Axis: TypeAlias = Straight | Circular | Parabolic
