"""The end forces of single members that every textbook tabulates, such as 4EI/l and ql²/12.

The value comes from the solver. An entry of the table is quoted only if it gives that value.
"""

import math
from collections.abc import Iterator
from typing import assert_never

from grader.explanation.arithmetic import Term, factor, over, product
from grader.explanation.end_forces import End
from grader.i18n import gettext as _
from solver import Misfit, PointLoad, Solution, SpreadLoad, Structure, Temperature
from solver.loads import SortedLoads
from solver.model import Direction

_POWERS = {0: "", 1: "", 2: "²", 3: "³"}
# The tabulated multiples of EI/lⁿ, by n.
_MULTIPLES_OF_EI = {1: (4, 3, 2), 2: (6, 3), 3: (12, 3)}


def end_force(state: Solution, end: End, along: Direction, moved: Direction | None) -> Term:
    """Return an end force under a unit movement along `moved`, or without one, under the loads."""
    value = end.force(state, along)
    entries = _of_movement(state.structure, end, along, moved) if moved else _of_load(state, end, along)
    for entry in entries:
        if math.isclose(abs(entry.value), abs(value)):
            sign = "−" if entry.value * value < 0 else ""
            return Term(sign + entry.working, value, end.words, entry.rule)
    if along == "rz":
        return Term("", value, end.words, _("end moment"))
    return Term("", value, end.words, _("end force"))


def _of_movement(structure: Structure, end: End, along: Direction, moved: Direction) -> Iterator[Term]:
    """Yield the entries of the table that may give an end force under a unit movement."""
    member = structure.members[end.member]
    length = structure.axis(end.member).length
    power = 3 - (along, moved).count("rz")
    if member.EI is not None and not callable(member.EI) and not member.bar:
        for multiple in _MULTIPLES_OF_EI[power]:
            working = over(product(multiple, member.EI), factor(length) + _POWERS[power])
            yield Term(working, multiple * member.EI / length**power, rule=f"{multiple}EI/l{_POWERS[power]}")
    if member.EA and power == 3:
        cosines = [abs(end.shares(structure, direction).axial) for direction in (along, moved)]
        rule = "GJ/l" if structure.kind == "shaft" else "EA/l"
        yield Term(over(member.EA, length), member.EA / length, rule=rule)
        working = product(over(member.EA, length), *cosines)
        value = member.EA / length * math.prod(cosines)
        yield Term(working, value, rule=_("EA/l, times the cosine to each direction"))


def _of_load(state: Solution, end: End, along: Direction) -> Iterator[Term]:
    """Yield the entries of the table that may give an end force under the member's load, if it has only one."""
    length = state.structure.axis(end.member).length
    loads = SortedLoads(state.loads).on(end.member)
    if len(loads) != 1:
        return
    [load] = loads
    match load:
        case SpreadLoad():
            q = abs(load.qx[0] or load.qy[0] or load.qn[0])
            if along == "rz":
                yield from _entries("q", q, length, power=2, fractions=[(1, 12), (1, 8)])
            else:
                yield from _entries("q", q, length, power=1, fractions=[(1, 2), (3, 8), (5, 8)])
        case PointLoad():
            force = abs(load.Fx or load.Fy)
            if along == "rz":
                yield from _entries("P", force, length, power=1, fractions=[(1, 8), (3, 16)])
            else:
                yield from _entries("P", force, length, power=0, fractions=[(1, 2), (5, 16), (11, 16)])
        case Temperature() | Misfit():
            pass
        case _:
            assert_never(load)


def _entries(letter: str, size: float, length: float, power: int, fractions: list[tuple[int, int]]) -> Iterator[Term]:
    """Yield each fraction of a load times a power of the length, such as 3ql/8."""
    for numerator, denominator in fractions:
        rule = letter
        working = factor(size)
        if numerator > 1:
            rule = f"{numerator}{rule}"
            working = product(numerator, working)
        if power > 0:
            rule += "l" + _POWERS[power]
            working = product(working, factor(length) + _POWERS[power])
        value = numerator * size * length**power / denominator
        yield Term(over(working, denominator), value, rule=f"{rule}/{denominator}")
