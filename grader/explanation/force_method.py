"""The force method, from the primary system to the checks."""

from html import escape
from itertools import combinations_with_replacement

from grader.drawing.results.primary import primary_figure
from grader.explanation.arithmetic import factor, over, product, symbol
from grader.explanation.diagrams import draw_final_diagrams, draw_state, write_superposition
from grader.explanation.page import Page
from grader.explanation.products import mohr_terms
from grader.explanation.statics import check_equilibrium, write_reaction_values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, RADIAN, Unit, base_unit
from grader.questions.case import Case
from grader.questions.redundants import Redundants
from solver.force_method import ForceMethod, primary_system

# Past this many redundants the products would run to hundreds of tables, so only their sums are given.
_MOST_IN_FULL = 6
_LARGEST_DIGIT = 9


def method_for(case: Case, redundants: Redundants) -> ForceMethod:
    """Return the solver's force method for these redundants, which is solved once for a case."""
    built = redundants.build(case.structure, case.values)
    return case.once(built, lambda: ForceMethod(case.structure, built, loads=case.loads))


def _delta(i: int, j: int) -> str:
    """Return the symbol δᵢⱼ, from indices that start at zero. A comma parts them if the second has two digits."""
    separator = "," if j + 1 > _LARGEST_DIGIT else ""
    return symbol("δ", f"{i + 1}{separator}{j + 1}")


def _gap_unit(redundants: Redundants, index: int) -> Unit:
    return RADIAN if redundants.is_moment(index) else base_unit(LENGTH)


def write_redundants(page: Page, case: Case, redundants: Redundants) -> None:
    """Write the steps from the primary system to the values of the redundants.

    A primary system and its coefficients are written once, however many loads are put on it.
    """
    method = method_for(case, redundants)
    structure = case.structure
    is_new = page.show_once(redundants)
    system = primary_system(structure, method.redundants)
    count = len(method.redundants)
    if is_new:
        page.step(_("Primary system"))
        page.say(redundants.in_words(structure, case.values))
        page.figures([primary_figure(structure, method.redundants)])
    page.step(_("Load and unit diagrams") if is_new else _("Load diagram"))
    panels = draw_state(method.load_state, system, "0", _(", under the load"))
    if not panels:
        page.say(_("No force strains the primary system until the redundants act."))
    if is_new and count <= _MOST_IN_FULL:
        for index in range(count):
            panels += draw_state(method.unit_state(index), system, str(index + 1), against=structure.loads)
    page.figures(panels)
    _write_coefficients(page, method, redundants, is_new=is_new)
    _write_equations(page, method, redundants)


def _write_coefficients(page: Page, method: ForceMethod, redundants: Redundants, *, is_new: bool) -> None:
    page.step(_("Coefficients"))
    if is_new:
        page.say(
            _(
                "Each is a product of two diagrams. A bar over a letter marks the unit state, and the values are in kN "
                "and m."
            )
        )
    else:
        page.say(_("The unit diagrams and the coefficients δ are those found above."))
    count = len(method.redundants)
    if count > _MOST_IN_FULL:
        return
    if is_new:
        for i, j in combinations_with_replacement(range(count), 2):
            unit = base_unit(MOMENT / redundants.dimension(i) / redundants.dimension(j))
            terms = mohr_terms(method.unit_state(i), method.bent_unit_state(j))
            page.long_sum(_delta(i, j), terms, unit, method.flexibility[i][j])
    for i, gap in enumerate(method.load_displacements):
        terms = mohr_terms(method.unit_state(i), method.load_state)
        page.long_sum(symbol("Δ", i + 1), terms, _gap_unit(redundants, i), gap)


def write_force_method(page: Page, case: Case, redundants: Redundants) -> None:
    """Write the whole force method: the redundants, the final diagrams and the checks."""
    write_redundants(page, case, redundants)
    method = method_for(case, redundants)
    count = len(redundants.specs)
    in_full = count <= _MOST_IN_FULL
    page.step(_("Final diagrams"))
    if in_full and case.structure.analysis == "first_order":
        units = [method.unit_state(index) for index in range(count)]
        write_superposition(page, "X", method.load_state, units, method.values, method.final_state)
    draw_final_diagrams(page, case.solution)
    write_reaction_values(page, case.solution)
    page.step(_("Checks"))
    check_equilibrium(page, case)
    checked_count = count if in_full else 1
    gaps = [mohr_terms(method.unit_state(i), method.final_state) for i in range(checked_count)]
    if any(gaps):
        page.say(_("Compatibility: the final state, multiplied by each unit state, leaves no gap."))
    for index, terms in enumerate(gaps, 1):
        if terms:
            page.long_sum(escape(_("Gap along {redundant}")).format(redundant=symbol("X", index)), terms, total=0)


def _write_equations(page: Page, method: ForceMethod, redundants: Redundants) -> None:
    page.step(_("Canonical equations"))
    for row, gap in zip(method.flexibility, method.load_displacements, strict=True):
        terms = [product(delta, symbol("X", j)) for j, delta in enumerate(row, 1) if delta]
        page.equation(f"{' + '.join([*terms, factor(gap)])} = 0")
    for i, (row, value) in enumerate(zip(method.flexibility, method.values, strict=True)):
        is_alone = [j for j, delta in enumerate(row) if delta] == [i]
        working = "−" + over(method.load_displacements[i], row[i]) if is_alone else ""
        page.value(symbol("X", i + 1), working, value, base_unit(redundants.dimension(i)))


def write_faces_of_cut(page: Page, case: Case, redundants: Redundants, index: int) -> None:
    """Write the displacement of each face of the cut that releases redundant `index`."""
    method = method_for(case, redundants)
    system = primary_system(case.structure, method.redundants)
    page.say(
        _("Put a unit of the redundant on one face of the cut alone, and multiply its diagram by the final one."),
        _("The marks − and + are for the faces before and after the cut, along the member."),
        _("The cut is closed, so the two displacements cancel."),
    )
    for state, mark in zip(method.one_sided_states(index), "−+", strict=True):
        page.figures(draw_state(state, system, f"{index + 1}{mark}"))
        page.long_sum(
            symbol("Δ", f"{index + 1}{mark}"), mohr_terms(state, method.final_state), _gap_unit(redundants, index)
        )
