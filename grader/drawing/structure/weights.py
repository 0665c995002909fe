"""How heavy the line of each member is."""

import math

from grader.drawing.canvas.grouping import connected_groups
from grader.drawing.canvas.layout import Layout
from solver import Member

# The widths of lines, in pixels.
_BAR = 1.8
_BEAM = 3
_STIFFEST = 4.8
_RIGID = 5.6


def line_widths(layout: Layout) -> dict[str, float]:
    """Return the width of each member's line.

    Of members in one line, a stiffer one is heavier. Only the order shows, so no hidden ratio can be measured.
    """
    members = layout.structure.members
    widths: dict[str, float] = {}
    for name, member in members.items():
        if name in layout.bars:
            widths[name] = _BAR
        elif member.EI is None:
            widths[name] = _RIGID
        else:
            widths[name] = _BEAM
    for line in _lines_of_members(layout):
        stiffnesses = {name: _stiffness(members[name]) for name in line}
        ranks = sorted(set(stiffnesses.values()))
        if len(ranks) == 1:
            continue
        for name, stiffness in stiffnesses.items():
            if min(stiffness) == math.inf:
                widths[name] = _RIGID
            else:
                share = ranks.index(stiffness) / (len(ranks) - 1)
                widths[name] = _BEAM + (_STIFFEST - _BEAM) * share
    return widths


def _lines_of_members(layout: Layout) -> list[list[str]]:
    """Group the beams whose stiffnesses can be compared into runs without a corner."""
    members = layout.structure.members
    beams = [name for name, member in members.items() if name not in layout.bars and _is_comparable(member)]
    pairs_in_line: set[frozenset[str]] = set()
    for node in layout.structure.nodes:
        pairs_in_line.update(frozenset(pair) for pair in layout.in_line(node))
    return connected_groups(beams, lambda first, second: frozenset((first, second)) in pairs_in_line)


def _is_comparable(member: Member) -> bool:
    """Return whether the member has one true EI. A haunch has many, and the EI of a thick arc stands for E·A·e·r."""
    return not callable(member.EI) and not (member.arc and member.arc.thick)


def _stiffness(member: Member) -> tuple[float, ...]:
    """Return EI and EA, rounded, because two formulas for one stiffness may differ in the last digit."""
    return tuple(math.inf if value is None else float(f"{value:.9g}") for value in (member.EI, member.EA))
