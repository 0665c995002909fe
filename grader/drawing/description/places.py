"""Places on members, and points, in numbers."""

import math

from grader.drawing.canvas.layout import Layout
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.notation import listed, unit_name
from grader.quantities.printing import print_number, print_quantity
from grader.quantities.units import LENGTH, base_unit
from solver import Structure


def metres(length: float) -> str:
    """Print a length with its unit, such as "2.5 m"."""
    return print_quantity(length, base_unit(LENGTH))


def pair(x: float, y: float) -> str:
    """Print two numbers in brackets, such as "(4, 2.5)"."""
    return f"({listed([print_number(x), print_number(y)])})"


def point_in_words(*coordinates: str) -> str:
    """Name up to three printed coordinates, as in "x = 4 m, y = 0"."""
    return listed(f"{axis} = {coordinate}" for axis, coordinate in zip("xyz", coordinates, strict=False))


def stretch_in_words(structure: Structure, name: str, start: float, end: float) -> str:
    """Name the stretch of a member between two distances, such as "AB" or "AB, 2 m to B"."""
    member = structure.members[name]
    reaches_end = math.isclose(end, structure.axis(name).length)
    first = member.start if start == 0 else _distance(start)
    last = member.end if reaches_end else _distance(end)
    if name == first + last:
        return name
    if start and not reaches_end:
        words = _("{member}, {start} to {end} from {node}")
    else:
        words = _("{member}, {start} to {end}")
    return words.format(member=name, start=first, end=last, node=member.start)


def _distance(at: float) -> str:
    """Print a distance as `metres` does, but with an ordinary space before the unit."""
    return f"{print_number(at)} {unit_name('m')}"


class Places:
    """Words for places on the members of a structure, in metres."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    def along(self, member: str, at: float, written: Place | None = None) -> str:
        """Return words such as "at A" or "2 m from A". `written` is the place as the file gives it."""
        if node := self.layout.node_at(member, at):
            return _("at {node}").format(node=node)
        return self._between_ends(member, at, written)

    def on(self, member: str, at: float, written: Place | None = None) -> str:
        """Return words such as "on member AB, 2 m from A"."""
        return _("on member {member}, {place}").format(member=member, place=self.along(member, at, written))

    def _between_ends(self, member: str, at: float, written: Place | None) -> str:
        """Return the words for a place that is at no node. Subclasses override it."""
        return self._from_node(member, metres(at), self.layout.structure.members[member].start)

    def _from_node(self, member: str, distance: str, node: str) -> str:
        if self.layout.is_curved(member):
            return _("{distance} of arc from {node}").format(distance=distance, node=node)
        return _("{distance} from {node}").format(distance=distance, node=node)


class UnmeasuredPlaces(Places):
    """Words for places that give no distance: for a figure without dimensions, in a problem that hides a length."""

    def _between_ends(self, member: str, at: float, written: Place | None) -> str:
        ends = self.layout.structure.members[member]
        return _("between {start} and {end}").format(start=ends.start, end=ends.end)
