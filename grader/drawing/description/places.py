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
    return print_quantity(length, base_unit(LENGTH))


def pair(x: float, y: float) -> str:
    return f"({listed([print_number(x), print_number(y)])})"


def point_in_words(*coordinates: str) -> str:
    return listed(f"{axis} = {each}" for axis, each in zip("xyz", coordinates, strict=False))


def stretch_in_words(structure: Structure, name: str, start: float, end: float) -> str:
    member, length = structure.members[name], structure.axis(name).length
    first, last = (
        node if math.isclose(at, limit) else f"{print_number(at)} {unit_name('m')}"
        for at, limit, node in ((start, 0, member.start), (end, length, member.end))
    )
    if name == first + last:
        return name
    if start and not math.isclose(end, length):
        words = _("{member}, {start} to {end} from {node}")
    else:
        words = _("{member}, {start} to {end}")
    return words.format(member=name, start=first, end=last, node=member.start)


class Places:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    def along(self, member: str, at: float, written: Place | None = None) -> str:
        """Such as "at A" or "2 m from A"."""
        node = self.layout.node_at(member, at)
        return _("at {node}").format(node=node) if node else self._inside(member, at, written)

    def on(self, member: str, at: float, written: Place | None = None) -> str:
        return _("on member {member}, {place}").format(member=member, place=self.along(member, at, written))

    def _inside(self, member: str, at: float, written: Place | None) -> str:
        return self._from(member, metres(at), self.layout.structure.members[member].start)

    def _from(self, member: str, distance: str, node: str) -> str:
        words = _("{distance} of arc from {node}") if self.layout.is_curved(member) else _("{distance} from {node}")
        return words.format(distance=distance, node=node)


class UnmeasuredPlaces(Places):
    """For a figure without dimensions, in a problem that hides a length."""

    def _inside(self, member: str, at: float, written: Place | None) -> str:
        ends = self.layout.structure.members[member]
        return _("between {start} and {end}").format(start=ends.start, end=ends.end)
