"""What a picture is made of. A point is a complex number, in pixels, with y up."""

import cmath
import math
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run

INK, GREY, LOAD, HEAT, MOVED = "#1c2430", "#6b7480", "#1d4e89", "#b3261e", "#1b6b3a"
FONT_SIZE = 16
_SMALL = 0.72
# Letters far from the usual width of their case, in ems. The italic ж and т are much wider than the upright ones.
_WIDTHS = {
    letter: width
    for letters, width in (("ІЇ’;", 0.35), ("гґєз", 0.45), ("мтф", 0.72), ("шщюФ", 0.8), ("жЖМ", 0.94), ("ШЩЮ", 1.05))
    for letter in letters
}


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    steps = max(round(abs(sweep) / 0.22), 2)
    return [centre + cmath.rect(radius, start + sweep * step / steps) for step in range(steps + 1)]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, *points: complex) -> "Box":
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

    @property
    def centre(self) -> complex:
        return sum(self.corners) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def nearest_to(self, point: complex) -> complex:
        return complex(min(max(point.real, self.left), self.right), min(max(point.imag, self.bottom), self.top))

    def distance_to(self, point: complex) -> float:
        return abs(self.nearest_to(point) - point)

    def is_crossed_by(self, start: complex, end: complex) -> bool:
        if not self.overlaps(Box.around(start, end)):
            return False
        normal = (end - start) * 1j
        reach = (abs(normal.real) * (self.right - self.left) + abs(normal.imag) * (self.top - self.bottom)) / 2
        return abs(dot(self.centre - start, normal)) <= reach


def _xy(point: complex) -> str:
    return f"{point.real:.1f},{-point.imag:.1f}"


@dataclass(frozen=True)
class Stroke:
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
    """In ems: a little more than Times and its usual substitutes need."""
    if letter in " \u00a0\u202f.,·/()iljtf'іїł":
        return 0.31
    if letter in _WIDTHS:
        return _WIDTHS[letter]
    if letter in "mwMW%" or ord(letter) > 0x2E7F:
        return 1.0
    return 0.74 if letter.isupper() else 0.6 if letter in "=+−×" or 0x3FF < ord(letter) < 0x530 else 0.52


def extent(runs: list[Run]) -> complex:
    """The width and height of a text."""
    ems = sum(sum(map(_letter_width, text)) * (_SMALL if style in ("sub", "sup") else 1) for text, style in runs)
    return complex(ems * FONT_SIZE, FONT_SIZE + 2 * any(style == "sub" for _text, style in runs))


@dataclass(frozen=True)
class Text:
    runs: list[Run]
    box: Box
    colour: str = INK

    def __str__(self) -> str:
        return "".join(run.text for run in self.runs)

    def svg(self) -> str:
        spans, level = [], 0
        for text, style in self.runs:
            wanted = {"sub": 4, "sup": -5}.get(style, 0)
            attributes = f' dy="{wanted - level}"' if wanted != level else ""
            attributes += f' font-size="{FONT_SIZE * _SMALL:.1f}"' if wanted else ""
            attributes += ' font-style="italic"' if style == "italic" else ""
            spans.append(f"<tspan{attributes}>{escape(text)}</tspan>")
            level = wanted
        x, y = self.box.centre.real, 0.8 * FONT_SIZE - self.box.top
        return f'<text x="{x:.1f}" y="{y:.1f}" fill="{self.colour}">{"".join(spans)}</text>'


def document(shapes: list[Stroke | Text], view: Box, title: str | None, description: str = "") -> str:
    """Without a title, the picture is hidden from screen readers."""
    width, height = math.ceil(view.right - view.left), math.ceil(view.top - view.bottom)
    corner = f"{view.left:.1f} {-view.top:.1f}"
    shown = "".join(letter if letter.isprintable() else " " for letter in title or "")
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{corner} {width} {height}" '
        f'font-family="Times New Roman, Liberation Serif, Times, serif" font-size="{FONT_SIZE}" text-anchor="middle" '
        'stroke-linecap="round" stroke-linejoin="round" '
        + ('aria-hidden="true">' if title is None else f'role="img"><title>{escape(shown)}</title>')
        + (f"<desc>{escape(description, quote=False)}</desc>" if description and title is not None else "")
        + f'<rect x="{view.left:.1f}" y="{-view.top:.1f}" width="{width}" height="{height}" fill="#fff"/>'
        + "".join(shape.svg() for shape in shapes)
        + "</svg>\n"
    )
