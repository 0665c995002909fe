"""The diagrams of a state, without those that are zero everywhere."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from html import escape
from itertools import pairwise

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.primary import state_diagrams
from grader.explanation.arithmetic import symbol
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.rounding import adding_up
from grader.i18n import gettext as _
from solver import Structure
from solver.force_state import ForceState
from solver.loads import Load
from solver.model import Release, Side


def key_places(state: ForceState) -> Iterator[tuple[str, float, Side]]:
    for member in state.structure.members:
        for start, end in pairwise(state.key_sections(member)):
            yield from ((member, start, "after"), (member, (start + end) / 2, "after"), (member, end, "before"))


def carries(state: ForceState, force: Release) -> bool:
    return any(getattr(state.forces(*place), force) for place in key_places(state))


def bends(structure: Structure) -> bool:
    return any(each.EI is not None and not each.bar for each in structure.members.values())


def drawn_state(
    state: ForceState, system: Structure, index: str, words: str = "", *, against: Iterable[Load] = ()
) -> list[Canvas]:
    forces: tuple[Release, ...] = ("moment", "axial") if bends(state.structure) else ("axial",)
    canvases = state_diagrams(state, system, index, words, against=against)
    return [canvas for force, canvas in zip(forces, canvases, strict=False) if carries(state, force)]


def final_diagrams(page: Page, state: ForceState) -> None:
    forces: tuple[Release, ...] = ("axial",) if state.structure.kind == "shaft" else ("moment", "shear", "axial")
    carried = [force for force in forces if carries(state, force)]
    page.figures(force_diagram(state, force) for force in carried)
    page.last_drawn = state
    if not carried:
        page.say(_("No member carries any force."))


def superposed(
    page: Page, letter: str, loaded: ForceState, units: Sequence[ForceState], sizes: Sequence[float], final: ForceState
) -> None:
    """The final ordinates as those under the load, plus each unit state's times its unknown, which `letter` names."""
    force: Release = "moment" if bends(final.structure) else "axial"
    own = partial(force_name, final.structure, force)
    terms = [own(0), *(f"{own(i)}·{symbol(letter, i)}" for i in range(1, len(units) + 1))]
    shown: dict[tuple[str, float, float], list[str | float]] = {}
    for member, at, side in key_places(final):
        load, total, *each = (getattr(state.forces(member, at, side), force) for state in (loaded, final, *units))
        if at in final.key_sections(member)[: None if force == "moment" else 1] and (load or total):
            values = [load, *(unit * size for unit, size in zip(each, sizes, strict=True))]
            printed, result = adding_up(values, total)
            shown.setdefault((member, at, round(total, 9)), [escape(member), at, *printed, result])
    if shown:
        page.equation(f"{own()} = {' + '.join(terms)}")
        page.table([escape(_("Member")), escape(_("At, m")), *terms, own()], shown.values())
