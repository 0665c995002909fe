"""Section forces by statics: from all that acts on one side of a cut."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape
from typing import assert_never

from grader.drawing.results.diagrams import force_diagram
from grader.explanation.arithmetic import Worked, in_a_row, number, product
from grader.explanation.bars import outer_forces, plain_bars, pulls_of, without
from grader.explanation.diagrams import carries
from grader.explanation.end_forces import End
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.statics import Force, balance, of_loads, side_of
from grader.explanation.stretches import wave_at
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.questions.case import Case
from grader.questions.section_force import SectionForce
from solver import PointLoad, SpreadLoad, Structure
from solver.axes import SAME_PLACE
from solver.loads import Load
from solver.model import DIRECTIONS


def _on_the_piece(
    load: PointLoad | SpreadLoad, at: float, length: float, *, is_first: bool, counts_at: bool
) -> Iterator[Load]:
    """What a load of the member that is cut puts on its first piece, or on its second."""
    if isinstance(load, PointLoad):
        is_at = abs(load.at - at) < 1e-9 * length
        if counts_at if is_at else (load.at < at) == is_first:
            yield load
    elif isinstance(load, SpreadLoad):
        start, end = load.start, length if load.end is None else load.end
        low, high = (start, min(end, at)) if is_first else (max(start, at), end)

        def cropped(ramp: tuple[float, float]) -> tuple[float, float]:
            first, last = (ramp[0] + (ramp[1] - ramp[0]) * (each - start) / (end - start) for each in (low, high))
            return first, last

        if high - low > 1e-9 * length:
            qx, qy, qn, qt = map(cropped, (load.qx, load.qy, load.qn, load.qt))
            yield replace(load, start=low, end=high, qx=qx, qy=qy, qn=qn, qt=qt)
    else:
        assert_never(load)


def _is_in_a_loop(structure: Structure, name: str) -> bool:
    member = structure.members[name]
    return ("node", member.end) in side_of(structure, name, member.start)


def section_force(page: Page, case: Case, ask: SectionForce) -> None:
    structure, solution, name = case.structure, case.solution, ask.place.member
    at, letter = ask.place.distance(structure, case.values), force_name(structure, ask.force)
    bars = plain_bars(solution) - {name} if _is_in_a_loop(structure, name) else set()
    if ask.force != "axial" and (found := wave_at(case, name, at)):
        page.say(_("Put s = {run} m into the equation of its stretch.").format(run=print_number(found[1])))
        terms = found[0].moment(found[1]) if ask.force == "moment" else found[0].shear(found[1])
    elif ask.force == "axial" and page.shown_in((case.solution, name)):
        page.say(_("The force in {bar} was found above by statics.").format(bar=name))
        return
    elif structure.analysis != "first_order" or (structure.members[name].bar and _is_in_a_loop(structure, name)):
        _read_off(page, case, ask)
        return
    elif not _is_in_a_loop(opened := without(structure, bars), name):
        terms = _from_one_side(page, case, ask, opened)
    elif SAME_PLACE < at / structure.axis(name).length < 1 - SAME_PLACE:
        terms = _from_the_start(page, case, ask)
    else:
        _read_off(page, case, ask)
        return
    page.sum(letter, terms, ask.unit, ask.reference(case).value)


def _read_off(page: Page, case: Case, ask: SectionForce) -> None:
    if not carries(case.solution, ask.force):
        page.say(_("It is zero throughout the structure."))
    elif page.last_drawn is case.solution:
        page.say(_("Read it from the final diagrams above."))
    else:
        page.say(_("Read it from the final diagram for these loads:"))
        page.figures([force_diagram(case.solution, ask.force)])


def _piece(case: Case, ask: SectionForce, sign: int) -> list[Load]:
    """The loads on the member that is cut: on its first piece, or with a `sign` of −1 on its second."""
    name = ask.place.member
    at, length = ask.place.distance(case.structure, case.values), case.structure.axis(name).length
    is_after = ask.side == "after" if ask.side else at < (1 - 1e-9) * length
    own = (load for load in case.solution.loads if isinstance(load, PointLoad | SpreadLoad) and load.member == name)
    pieces = (_on_the_piece(each, at, length, is_first=sign > 0, counts_at=is_after == (sign > 0)) for each in own)
    return [load for piece in pieces for load in piece]


def _terms(case: Case, ask: SectionForce, forces: list[Force], sign: int) -> list[Worked]:
    """On the side of the start, an upward force gives a positive V, and a clockwise couple a positive M."""
    axis, at = case.structure.axis(ask.place.member), ask.place.distance(case.structure, case.values)
    if ask.force == "moment":
        turning = [each._replace(x=-sign * each.x, y=-sign * each.y, couple=-sign * each.couple) for each in forces]
        return balance(turning, "rz", axis.point(at))
    cos, sin = axis.direction(at)
    shares = (-sign * sin, sign * cos) if ask.force == "shear" else (-sign * cos, -sign * sin)
    pairs = (pair for each in forces for pair in zip((each.x, each.y), shares, strict=True))
    return [Worked("" if abs(k) == 1 else product(size, k), size * k) for size, k in pairs if size and abs(k) > 1e-12]


def _from_one_side(page: Page, case: Case, ask: SectionForce, opened: Structure) -> list[Worked]:
    """The bars that `opened` lacks are replaced by their forces."""
    structure, solution, name = case.structure, case.solution, ask.place.member
    bars = [bar for bar in structure.members if bar not in opened.members]
    pulls = [pull for bar in bars for pull in pulls_of(structure, bar, solution.forces(bar, 0).axial)]
    others, sides = [load for load in solution.loads if getattr(load, "member", None) != name], []
    for node, sign in (structure.members[name].start, 1), (structure.members[name].end, -1):
        body, forces = side_of(opened, name, node), outer_forces(solution, [*others, *_piece(case, ask, sign)])
        sides.append((node, _terms(case, ask, [each for each in (*forces, *pulls) if each.owner in body], sign)))
    node, terms = min(sides, key=lambda side: len(side[1]))
    page.say(
        _("Replace each bar by the forces that it puts on its joints.") if bars else "",
        _cut_in_words(ask).format(node=node),
        _("The values are in kN and m."),
    )
    return terms


def _from_the_start(page: Page, case: Case, ask: SectionForce) -> list[Worked]:
    structure, name = case.structure, ask.place.member
    end = End(name, structure.members[name].start, -1)
    x, y, couple = (end.force(case.solution, along) for along in DIRECTIONS)
    forces = [Force(("node", end.node), structure.nodes[end.node], x, y, couple)]
    page.say(
        _("Take member {member} alone, with its end forces at {node} from the solution for these loads.").format(
            member=name, node=end.node
        ),
        _cut_in_words(ask).format(node=end.node),
        _("The values are in kN and m."),
    )
    known = zip(("axial", "shear", "moment"), end.forces(case.solution), strict=True)
    page.equation(
        in_a_row(f"{force_name(structure, force, escape(end.node))} = {number(value)}" for force, value in known)
    )
    return _terms(case, ask, [*forces, *of_loads(structure, _piece(case, ask, 1))], 1)


def _cut_in_words(ask: SectionForce) -> str:
    if ask.on_shaft:
        return _("Cut there, and add up the torques on the side of {node}.")
    return {
        "moment": _("Cut there, and add up the moments about the cut of all that acts on the side of {node}."),
        "shear": _("Cut there, and add up all that acts across the member on the side of {node}."),
        "axial": _("Cut there, and add up all that acts along the member on the side of {node}."),
    }[ask.force]
