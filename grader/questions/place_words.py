"""A place in words. Each phrase holds its preposition, which sets the case of the rest in an inflected language."""

from typing import Literal, NamedTuple, TypeAlias

from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH, base_unit
from solver import Member, Structure
from solver.axes import SAME_PLACE
from solver.model import Side

# A force is in a place, a displacement is of it, and a load stands on it.
Preposition: TypeAlias = Literal["in", "of", "on"]


class _Phrases(NamedTuple):
    at_end: str
    at_middle: str
    at_x: str
    at_distance: str


def _phrases(preposition: Preposition) -> _Phrases:
    if preposition == "in":
        return _Phrases(
            _("in member {member} at {node}"),
            _("in member {member} at its middle"),
            _("in member {member} at x = {x}"),
            _("in member {member}, {distance} from {node}"),
        )
    if preposition == "of":
        return _Phrases(
            _("of member {member} at {node}"),
            _("of member {member} at its middle"),
            _("of member {member} at x = {x}"),
            _("of member {member}, {distance} from {node}"),
        )
    return _Phrases(
        _("on member {member} at {node}"),
        _("on member {member} at its middle"),
        _("on member {member} at x = {x}"),
        _("on member {member}, {distance} from {node}"),
    )


def place_in_words(preposition: Preposition, place: Place, structure: Structure, values: Values) -> str:
    """Return a phrase such as “in member AB at its middle”."""
    length = structure.axis(place.member).length
    at = place.distance(structure, values)
    is_inside = SAME_PLACE < at / length < 1 - SAME_PLACE
    phrases = _phrases(preposition)
    if place.at_middle:
        return phrases.at_middle.format(member=place.member)
    if is_inside and place.is_x and place.formula:
        x = print_quantity(place.formula.value(values), base_unit(LENGTH), figures=6)
        return phrases.at_x.format(member=place.member, x=x)
    return distance_in_words(preposition, place.member, at, structure)


def distance_in_words(preposition: Preposition, name: str, at: float, structure: Structure) -> str:
    """Return the phrase for the place at a distance from a member's start."""
    member = structure.members[name]
    length = structure.axis(name).length
    phrases = _phrases(preposition)
    for node, end in (member.start, 0), (member.end, length):
        if abs(at - end) <= SAME_PLACE * length:
            return phrases.at_end.format(member=name, node=node)
    distance = print_quantity(at, base_unit(LENGTH), figures=6)
    return phrases.at_distance.format(member=name, distance=distance, node=member.start)


def side_in_words(in_place: str, member: Member, side: Side | None) -> str:
    """Add to a place's phrase which side of it is meant, if one is given."""
    if side is None:
        return in_place
    node = member.start if side == "before" else member.end
    return _("{in_place}, just on the side of {node}").format(in_place=in_place, node=node)
