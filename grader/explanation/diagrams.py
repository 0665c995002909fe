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
    """Yield the start, the middle and the end of each stretch between key sections."""
    for member in state.structure.members:
        for start, end in pairwise(state.key_sections(member)):
            yield from ((member, start, "after"), (member, (start + end) / 2, "after"), (member, end, "before"))


def carries(state: ForceState, force: Release) -> bool:
    """Return whether this section force is other than zero anywhere."""
    return any(getattr(state.forces(*place), force) for place in key_places(state))


def bends(structure: Structure) -> bool:
    """Return whether any member can bend."""
    return any(member.EI is not None and not member.bar for member in structure.members.values())


def draw_state(
    state: ForceState, system: Structure, index: str, words: str = "", *, against: Iterable[Load] = ()
) -> list[Canvas]:
    """Draw the moment and axial diagrams of a state, leaving out those that are zero everywhere."""
    forces: tuple[Release, ...] = ("moment", "axial") if bends(state.structure) else ("axial",)
    canvases = state_diagrams(state, system, index, words, against=against)
    return [canvas for force, canvas in zip(forces, canvases, strict=False) if carries(state, force)]


def draw_final_diagrams(page: Page, state: ForceState) -> None:
    """Add the diagram of each section force that the state carries."""
    forces: tuple[Release, ...] = ("moment", "shear", "axial")
    if state.structure.kind == "shaft":
        forces = ("axial",)
    carried = [force for force in forces if carries(state, force)]
    page.figures(force_diagram(state, force) for force in carried)
    page.last_drawn = state
    if not carried:
        page.say(_("No member carries any force."))


def write_superposition(
    page: Page, letter: str, loaded: ForceState, units: Sequence[ForceState], sizes: Sequence[float], final: ForceState
) -> None:
    """Tabulate the final ordinates as those under the load, plus each unit state's times its unknown.

    `letter` names the unknowns, and `sizes` are their values.
    """
    force: Release = "moment" if bends(final.structure) else "axial"
    name = partial(force_name, final.structure, force)
    terms = [name(0), *(f"{name(i)}·{symbol(letter, i)}" for i in range(1, len(units) + 1))]
    rows: dict[tuple[str, float, float], list[str | float]] = {}
    for member, at, side in key_places(final):
        ordinates = [getattr(state.forces(member, at, side), force) for state in (loaded, final, *units)]
        under_load, total, *unit_ordinates = ordinates
        sections = final.key_sections(member)
        if force == "axial":
            sections = sections[:1]
        if at in sections and (under_load or total):
            values = [under_load, *(ordinate * size for ordinate, size in zip(unit_ordinates, sizes, strict=True))]
            printed, result = adding_up(values, total)
            # The two sides of a section share a row, unless the ordinate jumps there.
            rows.setdefault((member, at, round(total, 9)), [escape(member), at, *printed, result])
    if rows:
        page.equation(f"{name()} = {' + '.join(terms)}")
        page.table([escape(_("Member")), escape(_("At, m")), *terms, name()], rows.values())
