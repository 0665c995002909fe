"""How heavy the line of each member is."""

import math

from grader.drawing.canvas.grouping import connected_groups
from grader.drawing.canvas.layout import Layout
from solver import Member

_BAR, _BEAM, _STIFFEST, _RIGID = 1.8, 3, 4.8, 5.6


def line_widths(layout: Layout) -> dict[str, float]:
    """Of members in one line, a stiffer one is heavier. Only the order shows, so no hidden ratio can be measured."""
    members = layout.structure.members
    widths: dict[str, float] = {
        name: _BAR if name in layout.bars else _RIGID if member.EI is None else _BEAM
        for name, member in members.items()
    }
    uniform = [name for name, member in members.items() if name not in layout.bars and _is_comparable(member)]
    pairs = {frozenset(pair) for node in layout.structure.nodes for pair in layout.in_line(node)}
    for line in connected_groups(uniform, lambda *pair: frozenset(pair) in pairs):
        steps = sorted({_stiffness(members[name]) for name in line})
        for name in line if len(steps) > 1 else ():
            stiffness = _stiffness(members[name])
            share = steps.index(stiffness) / (len(steps) - 1)
            widths[name] = _RIGID if min(stiffness) == math.inf else _BEAM + (_STIFFEST - _BEAM) * share
    return widths


def _is_comparable(member: Member) -> bool:
    """A haunch has no one stiffness, and the EI of a thick arc stands for E·A·e·r."""
    return not callable(member.EI) and not (member.arc and member.arc.thick)


def _stiffness(member: Member) -> tuple[float, ...]:
    """Rounded, because two formulas for one stiffness may differ in the last digit."""
    return tuple(math.inf if each is None else float(f"{each:.9g}") for each in (member.EI, member.EA))
