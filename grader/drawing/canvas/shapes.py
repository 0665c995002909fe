"""What a picture is made of. A point is a complex number, in pixels, with y up."""

import cmath
import math
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run

INK = "#1c2430"
GREY = "#6b7480"
LOAD = "#1d4e89"
HEAT = "#b3261e"
MOVED = "#1b6b3a"

# The direction of each axis on the page.
AXES: dict[str, complex] = {"x": 1, "y": 1j}

FONT_SIZE = 16
# Subscripts and superscripts are this much smaller, and lie so many pixels below the line.
_SCRIPT_SCALE = 0.72
_SCRIPT_DROPS = {"sub": 4, "sup": -5}
# Letters far from the usual width of their case, in ems. The italic ж and т are much wider than the upright ones.
_WIDTHS = {
    **dict.fromkeys("ІЇ’;", 0.35),
    **dict.fromkeys("гґєз", 0.45),
    **dict.fromkeys("мтф", 0.72),
    **dict.fromkeys("шщюФ", 0.8),
    **dict.fromkeys("жЖМ", 0.94),
    **dict.fromkeys("ШЩЮ", 1.05),
}
_CYRILLIC = range(0x400, 0x530)
_FIRST_EAST_ASIAN = 0x2E80


def unit(vector: complex) -> complex:
    """Return the vector scaled to a length of 1."""
    return vector / abs(vector)


def dot(first: complex, second: complex) -> float:
    """Return the dot product of two vectors."""
    return first.real * second.real + first.imag * second.imag


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    """Return points along a circle, from the angle `start` counter-clockwise through `sweep`, in radians."""
    steps = max(round(abs(sweep) / 0.22), 2)
    return [centre + cmath.rect(radius, start + sweep * step / steps) for step in range(steps + 1)]


class Box(NamedTuple):
    """A rectangle whose sides run along the axes."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, *points: complex) -> "Box":
        """Return the smallest box that holds the points."""
        xs = [point.real for point in points]
        ys = [point.imag for point in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> tuple[complex, complex]:
        """The lower left and the upper right corner."""
        return complex(self.left, self.bottom), complex(self.right, self.top)

    @property
    def centre(self) -> complex:
        return sum(self.corners) / 2

    def grown(self, by: float) -> "Box":
        """Return the box with a margin of `by` on every side."""
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def nearest_to(self, point: complex) -> complex:
        """Return the point of the box that is nearest to `point`."""
        x = min(max(point.real, self.left), self.right)
        y = min(max(point.imag, self.bottom), self.top)
        return complex(x, y)

    def distance_to(self, point: complex) -> float:
        return abs(self.nearest_to(point) - point)

    def is_crossed_by(self, start: complex, end: complex) -> bool:
        """Return whether the segment from `start` to `end` passes through the box."""
        if not self.overlaps(Box.around(start, end)):
            return False
        normal = (end - start) * 1j
        reach = (abs(normal.real) * (self.right - self.left) + abs(normal.imag) * (self.top - self.bottom)) / 2
        return abs(dot(self.centre - start, normal)) <= reach


def _xy(point: complex) -> str:
    """Return a point as SVG writes it, with y down."""
    return f"{point.real:.1f},{-point.imag:.1f}"


@dataclass(frozen=True)
class Stroke:
    """A line of straight segments, with its pen."""

    points: list[complex]
    width: float = 1.2
    colour: str = INK
    fill: str = "none"
    dashes: str = ""

    def svg(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        pen = f'stroke="{self.colour}" stroke-width="{self.width}"'
        points = " ".join(map(_xy, self.points))
        return f'<polyline points="{points}" fill="{self.fill}" {pen}{dashes}/>'


def _letter_width(letter: str) -> float:
    """Return a letter's width in ems: a little more than Times and its usual substitutes need."""
    if letter in " \u00a0\u202f.,·/()iljtf'іїł":
        return 0.31
    if letter in _WIDTHS:
        return _WIDTHS[letter]
    if letter in "mwMW%" or ord(letter) >= _FIRST_EAST_ASIAN:
        return 1.0
    if letter.isupper():
        return 0.74
    if letter in "=+−×" or ord(letter) in _CYRILLIC:
        return 0.6
    return 0.52


def _run_width(run: Run) -> float:
    ems = sum(map(_letter_width, run.text))
    if run.style in ("sub", "sup"):
        return ems * _SCRIPT_SCALE
    return ems


def extent(runs: list[Run]) -> complex:
    """Return the width and the height of a text, as the real and the imaginary part."""
    width = sum(map(_run_width, runs)) * FONT_SIZE
    height = FONT_SIZE
    if any(run.style == "sub" for run in runs):
        height += 2
    return complex(width, height)


@dataclass(frozen=True)
class Text:
    """A label that has its place."""

    runs: list[Run]
    box: Box
    colour: str = INK

    def __str__(self) -> str:
        return "".join(run.text for run in self.runs)

    def svg(self) -> str:
        spans = []
        last_drop = 0
        for text, style in self.runs:
            drop = _SCRIPT_DROPS.get(style, 0)
            attributes = ""
            if drop != last_drop:
                attributes += f' dy="{drop - last_drop}"'
            if drop:
                attributes += f' font-size="{FONT_SIZE * _SCRIPT_SCALE:.1f}"'
            if style == "italic":
                attributes += ' font-style="italic"'
            spans.append(f"<tspan{attributes}>{escape(text)}</tspan>")
            last_drop = drop
        x = self.box.centre.real
        y = 0.8 * FONT_SIZE - self.box.top
        return f'<text x="{x:.1f}" y="{y:.1f}" fill="{self.colour}">{"".join(spans)}</text>'


def document(shapes: list[Stroke | Text], view: Box, title: str | None, description: str = "") -> str:
    """Return the SVG document that shows the shapes. Without a title, it is hidden from screen readers."""
    width = math.ceil(view.right - view.left)
    height = math.ceil(view.top - view.bottom)
    x = f"{view.left:.1f}"
    y = f"{-view.top:.1f}"
    svg = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{x} {y} {width} {height}" '
        f'font-family="Times New Roman, Liberation Serif, Times, serif" font-size="{FONT_SIZE}" text-anchor="middle" '
        'stroke-linecap="round" stroke-linejoin="round" '
    ]
    if title is None:
        svg.append('aria-hidden="true">')
    else:
        printable_title = "".join(letter if letter.isprintable() else " " for letter in title)
        svg.append(f'role="img"><title>{escape(printable_title)}</title>')
        if description:
            svg.append(f"<desc>{escape(description, quote=False)}</desc>")
    svg.append(f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>')
    svg += [shape.svg() for shape in shapes]
    svg.append("</svg>\n")
    return "".join(svg)
