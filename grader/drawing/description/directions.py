"""Directions on the page. The phrases do not inflect, so any sentence can hold them."""

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import dot
from grader.i18n import gettext as _


def _signs(way: complex) -> tuple[int, int]:
    least = 1e-9 * abs(way)
    return (way.real > least) - (way.real < -least), (way.imag > least) - (way.imag < -least)


def direction(way: complex) -> str:
    return {
        (1, 0): _("to the right"),
        (1, 1): _("up and to the right"),
        (0, 1): _("upwards"),
        (-1, 1): _("up and to the left"),
        (-1, 0): _("to the left"),
        (-1, -1): _("down and to the left"),
        (0, -1): _("downwards"),
        (1, -1): _("down and to the right"),
    }[_signs(way)]


def turn(sign: float) -> str:
    return _("counter-clockwise") if sign > 0 else _("clockwise")


def side(way: complex) -> str:
    return {
        (1, 0): _("on the right"),
        (1, 1): _("on the upper right"),
        (0, 1): _("above"),
        (-1, 1): _("on the upper left"),
        (-1, 0): _("on the left"),
        (-1, -1): _("on the lower left"),
        (0, -1): _("below"),
        (1, -1): _("on the lower right"),
    }[_signs(way)]


def curves_towards(layout: Layout, member: str, face: float) -> bool:
    """Whether the top (1) or the bottom (-1) of a curved member is its concave side."""
    chord = layout.at(member, layout.length(member)) - layout.at(member, 0)
    return face * dot(chord, layout.top(member, 0)) > 0


def face_side(layout: Layout, member: str, face: float) -> str:
    """Where the top (1) or the bottom (-1) of a member lies."""
    if not layout.is_curved(member):
        return side(face * layout.top(member, 0))
    return _("on the concave side") if curves_towards(layout, member, face) else _("on the convex side")
