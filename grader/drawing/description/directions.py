"""Directions on the page. The phrases do not inflect, so any sentence can hold them."""

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import dot
from grader.i18n import gettext as _


def _signs(way: complex) -> tuple[int, int]:
    """Return the signs of a vector's x and y, taking round-off for 0."""
    least = 1e-9 * abs(way)
    return _sign(way.real, least), _sign(way.imag, least)


def _sign(component: float, least: float) -> int:
    if component > least:
        return 1
    if component < -least:
        return -1
    return 0


def direction(way: complex) -> str:
    """Return the way that a vector points, such as "up and to the left"."""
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


def join_components(components: list[str]) -> str:
    """Join the words for a vector's horizontal and vertical component, either of which may be missing."""
    if len(components) == 2:
        return _("{first} and {second}").format(first=components[0], second=components[1])
    return "".join(components)


def turn(sign: float) -> str:
    """Return the way that a rotation of this sign turns."""
    return _("counter-clockwise") if sign > 0 else _("clockwise")


def side(way: complex) -> str:
    """Return the side that a vector points to, such as "on the upper left"."""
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


def is_concave(layout: Layout, member: str, face: float) -> bool:
    """Return whether the top (1) or the bottom (-1) of a curved member is its concave side."""
    chord = layout.at(member, layout.length(member)) - layout.at(member, 0)
    return face * dot(chord, layout.top(member, 0)) > 0


def face_side(layout: Layout, member: str, face: float) -> str:
    """Return where the top (1) or the bottom (-1) of a member lies."""
    if not layout.is_curved(member):
        return side(face * layout.top(member, 0))
    if is_concave(layout, member, face):
        return _("on the concave side")
    return _("on the convex side")
