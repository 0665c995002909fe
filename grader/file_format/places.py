"""A place on a member, as a file gives it."""

from dataclasses import dataclass

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.quantities.units import LENGTH
from solver import Structure
from solver.axes import SAME_PLACE


@dataclass(frozen=True)
class Place:
    """A place on a member.

    The `formula` is a distance from the member's start, or with `is_x` a coordinate. Without one, the place is the end,
    the middle or the start.
    """

    member: str
    formula: Formula | None = None
    at_end: bool = False
    at_middle: bool = False
    is_x: bool = False

    def distance(self, structure: Structure, values: Values) -> float:
        """Return the distance from the member's start, for a set of values."""
        if not self.formula:
            length = structure.axis(self.member).length
            if self.at_end:
                return length
            if self.at_middle:
                return length / 2
            return 0
        value = self.formula.value(values)
        if not self.is_x:
            return value
        axis = structure.axis(self.member)
        distances = []
        for distance in axis.places_at(value):
            if -SAME_PLACE <= float(distance) / float(axis.length) <= 1 + SAME_PLACE:
                distances.append(distance)
        if len(distances) != 1:
            message = _("Member {member} does not pass x = {x} m exactly once. Give a distance along it.")
            raise ProblemError(message.format(member=self.member, x=print_number(value, 6)), self.formula.line)
        return distances[0]


def read_place(entry: Entry | None, member: str, ends: tuple[str, str], scope: Scope) -> Place:
    """Return a place on the member that runs between the nodes `ends`.

    No entry means the start. A number is a distance even where nodes are named by numbers.
    """
    if entry is None:
        return Place(member)
    if isinstance(entry.content, dict):
        return Place(member, read_formula(entry.fields(("x",))["x"], scope, LENGTH), is_x=True)
    text = entry.text()
    start_node, end_node = ends
    if text in ("start", "end"):
        other_node = end_node if text == "start" else start_node
        if text == other_node:
            raise entry.error(
                _("{name} is both one end of member {member} and the node at its other end. Rename the node.").format(
                    name=quoted(text), member=member
                )
            )
        return Place(member, at_end=text == "end")
    is_number = text.replace(".", "", 1).isdecimal()
    if text in ends and not is_number:
        if text in scope and scope[text].dimension == LENGTH:
            raise entry.error(
                _("{name} is both a node and a length. Write start or end, or 1*{bare} for the length.").format(
                    name=quoted(text), bare=text
                )
            )
        return Place(member, at_end=text == end_node)
    if text.isidentifier() and text not in scope and text != "pi":
        raise entry.error(
            _("{name} is not a place on member {member}. Give a distance, start, end, {first} or {second}.").format(
                name=quoted(text), member=member, first=start_node, second=end_node
            )
        )
    return Place(member, read_formula(entry, scope, LENGTH))
