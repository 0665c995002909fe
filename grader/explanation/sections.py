"""Section forces by statics: from all that acts on one side of a cut."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape
from typing import assert_never

from grader.drawing.results.diagrams import force_diagram
from grader.explanation.arithmetic import NEGLIGIBLE_COSINE, Term, in_a_row, number, product
from grader.explanation.bars import outer_forces, plain_bars, pulls_of, without_members
from grader.explanation.diagrams import carries
from grader.explanation.end_forces import End
from grader.explanation.free_bodies import Force, balance, load_resultants, side_of
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.stretches import wave_at
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.questions.case import Case
from grader.questions.section_force import SectionForce
from solver import PointLoad, SpreadLoad, Structure
from solver.axes import SAME_PLACE
from solver.loads import Load
from solver.model import DIRECTIONS

# As a share of the member's length, a load nearer than this to the cut is at the cut.
_AT_THE_CUT = 1e-9


def _on_the_piece(
    load: PointLoad | SpreadLoad, at: float, length: float, *, is_first: bool, counts_at: bool
) -> Iterator[Load]:
    """Yield what a load of the member that is cut puts on its first piece, or on its second.

    `counts_at` says whether a point load at the cut itself belongs to the piece.
    """
    match load:
        case PointLoad():
            if abs(load.at - at) < _AT_THE_CUT * length:
                if counts_at:
                    yield load
            elif (load.at < at) == is_first:
                yield load
        case SpreadLoad():
            yield from _crop(load, at, length, is_first=is_first)
        case _:
            assert_never(load)


def _crop(load: SpreadLoad, at: float, length: float, *, is_first: bool) -> Iterator[SpreadLoad]:
    """Yield the part of a spread load before the cut, or after it, if there is any."""
    start = load.start
    end = length if load.end is None else load.end
    if is_first:
        low = start
        high = min(end, at)
    else:
        low = max(start, at)
        high = end

    def crop_ramp(ramp: tuple[float, float]) -> tuple[float, float]:
        first, last = (ramp[0] + (ramp[1] - ramp[0]) * (s - start) / (end - start) for s in (low, high))
        return first, last

    if high - low > _AT_THE_CUT * length:
        qx, qy, qn, qt = map(crop_ramp, (load.qx, load.qy, load.qn, load.qt))
        yield replace(load, start=low, end=high, qx=qx, qy=qy, qn=qn, qt=qt)


def _is_in_a_loop(structure: Structure, name: str) -> bool:
    member = structure.members[name]
    return ("node", member.end) in side_of(structure, name, member.start)


def write_section_force(page: Page, case: Case, ask: SectionForce) -> None:
    """Write a section force from its stretch's equation or from a cut, or else point to its diagram."""
    structure = case.structure
    name = ask.place.member
    at = ask.place.distance(structure, case.values)
    is_in_a_loop = _is_in_a_loop(structure, name)
    bars = plain_bars(case.solution) - {name} if is_in_a_loop else set()
    wave_and_run = None if ask.force == "axial" else wave_at(case, name, at)
    if wave_and_run:
        wave, run = wave_and_run
        page.say(_("Put s = {run} m into the equation of its stretch.").format(run=print_number(run)))
        terms = wave.moment(run) if ask.force == "moment" else wave.shear(run)
    elif ask.force == "axial" and page.shown_in((case.solution, name)):
        page.say(_("The force in {bar} was found above by statics.").format(bar=name))
        return
    elif structure.analysis != "first_order" or (structure.members[name].bar and is_in_a_loop):
        _read_off(page, case, ask)
        return
    else:
        opened = without_members(structure, bars)
        if not _is_in_a_loop(opened, name):
            terms = _from_one_side(page, case, ask, opened)
        elif SAME_PLACE < at / structure.axis(name).length < 1 - SAME_PLACE:
            terms = _from_the_start(page, case, ask)
        else:
            _read_off(page, case, ask)
            return
    page.sum(force_name(structure, ask.force), terms, ask.unit, ask.reference(case).value)


def _read_off(page: Page, case: Case, ask: SectionForce) -> None:
    if not carries(case.solution, ask.force):
        page.say(_("It is zero throughout the structure."))
    elif page.last_drawn is case.solution:
        page.say(_("Read it from the final diagrams above."))
    else:
        page.say(_("Read it from the final diagram for these loads:"))
        page.figures([force_diagram(case.solution, ask.force)])


def _loads_on_piece(case: Case, ask: SectionForce, sign: int) -> list[Load]:
    """Return the loads on the member that is cut: on its first piece, or with a `sign` of −1 on its second."""
    name = ask.place.member
    at = ask.place.distance(case.structure, case.values)
    length = case.structure.axis(name).length
    is_after = at < (1 - _AT_THE_CUT) * length
    if ask.side:
        is_after = ask.side == "after"
    is_first = sign > 0
    loads: list[Load] = []
    for load in case.solution.loads:
        if isinstance(load, PointLoad | SpreadLoad) and load.member == name:
            loads += _on_the_piece(load, at, length, is_first=is_first, counts_at=is_after == is_first)
    return loads


def _terms(case: Case, ask: SectionForce, forces: list[Force], sign: int) -> list[Term]:
    """Return what the forces on one side add to the section force. `sign` is 1 on the side of the start, or else −1.

    On the side of the start, an upward force gives a positive V, and a clockwise couple a positive M.
    """
    axis = case.structure.axis(ask.place.member)
    at = ask.place.distance(case.structure, case.values)
    if ask.force == "moment":
        signed = [force._replace(x=-sign * force.x, y=-sign * force.y, couple=-sign * force.couple) for force in forces]
        return balance(signed, "rz", axis.point(at))
    cos, sin = axis.direction(at)
    cosines = {"shear": (-sign * sin, sign * cos), "axial": (-sign * cos, -sign * sin)}[ask.force]
    terms = []
    for force in forces:
        for size, cosine in zip((force.x, force.y), cosines, strict=True):
            if size and abs(cosine) > NEGLIGIBLE_COSINE:
                working = "" if abs(cosine) == 1 else product(size, cosine)
                terms.append(Term(working, size * cosine))
    return terms


def _from_one_side(page: Page, case: Case, ask: SectionForce, opened: Structure) -> list[Term]:
    """Describe the cut, and return the terms of the side that has fewer.

    The bars that `opened` lacks are replaced by their forces.
    """
    structure = case.structure
    solution = case.solution
    name = ask.place.member
    bars = [bar for bar in structure.members if bar not in opened.members]
    pulls: list[Force] = []
    for bar in bars:
        pulls += pulls_of(structure, bar, solution.forces(bar, 0).axial)
    other_loads = [load for load in solution.loads if getattr(load, "member", None) != name]
    sides = []
    for node, sign in (structure.members[name].start, 1), (structure.members[name].end, -1):
        body = side_of(opened, name, node)
        forces = outer_forces(solution, [*other_loads, *_loads_on_piece(case, ask, sign)])
        acting = [force for force in (*forces, *pulls) if force.owner in body]
        sides.append((node, _terms(case, ask, acting, sign)))
    node, terms = min(sides, key=lambda side: len(side[1]))
    page.say(
        _("Replace each bar by the forces that it puts on its joints.") if bars else "",
        _cut_in_words(ask).format(node=node),
        _("The values are in kN and m."),
    )
    return terms


def _from_the_start(page: Page, case: Case, ask: SectionForce) -> list[Term]:
    """Take a member of a closed loop alone, and return the terms from its start to the cut."""
    structure = case.structure
    name = ask.place.member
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
    at_start = zip(("axial", "shear", "moment"), end.forces(case.solution), strict=True)
    page.equation(
        in_a_row(f"{force_name(structure, force, escape(end.node))} = {number(value)}" for force, value in at_start)
    )
    return _terms(case, ask, [*forces, *load_resultants(structure, _loads_on_piece(case, ask, 1))], 1)


def _cut_in_words(ask: SectionForce) -> str:
    if ask.on_shaft:
        return _("Cut there, and add up the torques on the side of {node}.")
    return {
        "moment": _("Cut there, and add up the moments about the cut of all that acts on the side of {node}."),
        "shear": _("Cut there, and add up all that acts across the member on the side of {node}."),
        "axial": _("Cut there, and add up all that acts along the member on the side of {node}."),
    }[ask.force]
