"""Displacements, flexibility and strain energy by Mohr's integral."""

from collections.abc import Hashable
from html import escape

from grader.drawing.results.primary import unit_load_figure
from grader.explanation.arithmetic import Term, over, product, symbol
from grader.explanation.diagrams import draw_state
from grader.explanation.force_method import method_for
from grader.explanation.letters import unit_load_index
from grader.explanation.page import Page
from grader.explanation.products import mohr_terms
from grader.i18n import gettext as _
from grader.quantities.units import MOMENT, base_unit
from grader.questions.case import Case
from grader.questions.displacement import Displacement
from grader.questions.distance_change import DistanceChange
from grader.questions.mohr_term import MohrTerm
from grader.questions.redundants import Redundants
from grader.questions.relative_rotation import RelativeRotation
from solver.force_method import primary_system
from solver.force_method.method import mohr_states

_KINDS_IN_MEMBERS = ("bending", "axial", "shear", "temperature", "misfit")


def write_displacement(
    page: Page, case: Case, ask: Displacement | DistanceChange | RelativeRotation, redundants: Redundants
) -> None:
    """Write Mohr's integral for a displacement."""
    key, terms = _integral(page, case, ask, redundants)
    page.continued_sum(key, symbol("Δ"), terms, ask.unit, ask.reference(case).value)


def write_mohr_term(page: Page, case: Case, ask: MohrTerm) -> None:
    """Write only those terms of Mohr's integral that the question asks for."""
    key, terms = _integral(page, case, ask.displacement, ask.redundants)
    # A member and a node may share a name.
    kinds = (ask.kind,) if ask.kind else _KINDS_IN_MEMBERS
    asked = [term for term in terms if term.source[1] in kinds and ask.owner in (None, term.source[0])]
    name = escape(_("This part of {displacement}")).format(displacement=symbol("Δ"))
    page.continued_sum(key, name, asked, ask.unit, ask.reference(case).value)


def _integral(
    page: Page, case: Case, ask: Displacement | DistanceChange | RelativeRotation, redundants: Redundants
) -> tuple[Hashable, list[Term]]:
    """Write the unit state unless it is shown already. Return the key that names it, and the integral's terms."""
    loads = ask.unit_loads(case)
    method = method_for(case, redundants)
    unit, final = mohr_states(method, loads)
    key = tuple(loads), redundants
    if title := page.shown_in(key):
        page.say(_("The unit load and its diagrams are the same as above ({section}).").format(section=title))
    if page.show_once(key):
        page.say(
            _("Put a unit load where the displacement is wanted, in its positive direction."),
            _("It may stand on a primary system.") if method.redundants else "",
            _("Multiply its diagrams by the final ones, in kN and m."),
        )
        system = primary_system(case.structure, method.redundants)
        diagrams = draw_state(unit, system, unit_load_index(), against=case.structure.loads)
        page.figures([unit_load_figure(case.structure, system, loads), *diagrams])
    return key, mohr_terms(unit, final)


def write_energy(page: Page, case: Case, redundants: Redundants) -> None:
    """Write the strain energy as half the product of the final state with itself."""
    state = method_for(case, redundants).final_state
    page.say(_("The strain energy is half the product of the final diagrams with themselves, in kN and m."))
    halves = [
        term._replace(working=product(over(1, 2), f"({term.working})"), value=term.value / 2)
        for term in mohr_terms(state, state, forced=False)
    ]
    page.long_sum(symbol("U"), halves, base_unit(MOMENT), case.solution.energy())
