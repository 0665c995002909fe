"""The force method, from the primary system to the checks."""

from html import escape
from itertools import combinations_with_replacement

from grader.drawing.results.primary import primary_figure
from grader.explanation.arithmetic import factor, over, product, symbol
from grader.explanation.diagrams import drawn_state, final_diagrams, superposed
from grader.explanation.page import Page
from grader.explanation.products import mohr_terms
from grader.explanation.statics import equilibrium_check, reaction_values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, RADIAN, Unit, base_unit
from grader.questions.case import Case
from grader.questions.redundants import Redundants
from solver.force_method import ForceMethod, primary_system

# Past this many redundants the products would run to hundreds of tables, so only their sums are given.
_MOST_IN_FULL = 6


def method_for(case: Case, redundants: Redundants) -> ForceMethod:
    built = redundants.build(case.structure, case.values)
    return case.once(built, lambda: ForceMethod(case.structure, built, loads=case.loads))


def _delta(i: int, j: int) -> str:
    return symbol("δ", f"{i + 1}{',' * (j > 8)}{j + 1}")


def _gap_unit(redundants: Redundants, index: int) -> Unit:
    return RADIAN if redundants.is_moment(index) else base_unit(LENGTH)


def redundant_forces(page: Page, case: Case, redundants: Redundants) -> None:
    """A primary system and its coefficients are set out once, however many loads are put on it."""
    method, structure, is_new = method_for(case, redundants), case.structure, page.is_new(redundants)
    system, count = primary_system(structure, method.redundants), len(method.redundants)
    in_full = count <= _MOST_IN_FULL
    if is_new:
        page.step(_("Primary system"))
        page.say(redundants.in_words(structure, case.values))
        page.figures([primary_figure(structure, method.redundants)])
    page.step(_("Load and unit diagrams") if is_new else _("Load diagram"))
    panels = drawn_state(method.load_state, system, "0", _(", under the load"))
    if not panels:
        page.say(_("No force strains the primary system until the redundants act."))
    for index in range(count) if is_new and in_full else ():
        panels += drawn_state(method.unit_state(index), system, str(index + 1), against=structure.loads)
    page.figures(panels)
    page.step(_("Coefficients"))
    page.say(
        _(
            "Each is a product of two diagrams. A bar over a letter marks the unit state, and the values are in kN "
            "and m."
        )
        if is_new
        else _("The unit diagrams and the coefficients δ are those found above.")
    )
    for i, j in combinations_with_replacement(range(count if is_new and in_full else 0), 2):
        unit = base_unit(MOMENT / redundants.dimension(i) / redundants.dimension(j))
        page.long_sum(
            _delta(i, j), mohr_terms(method.unit_state(i), method.bent_unit_state(j)), unit, method.flexibility[i][j]
        )
    for i, gap in enumerate(method.load_displacements if in_full else ()):
        page.long_sum(
            symbol("Δ", i + 1), mohr_terms(method.unit_state(i), method.load_state), _gap_unit(redundants, i), gap
        )
    _equations(page, method, redundants)


def force_method(page: Page, case: Case, redundants: Redundants) -> None:
    redundant_forces(page, case, redundants)
    method, structure, count = method_for(case, redundants), case.structure, len(redundants.each)
    in_full = count <= _MOST_IN_FULL
    page.step(_("Final diagrams"))
    if in_full and structure.analysis == "first_order":
        units = [method.unit_state(index) for index in range(count)]
        superposed(page, "X", method.load_state, units, method.values, method.final_state)
    final_diagrams(page, case.solution)
    reaction_values(page, case.solution)
    page.step(_("Checks"))
    equilibrium_check(page, case)
    gaps = [mohr_terms(method.unit_state(i), method.final_state) for i in range(count if in_full else 1)]
    if any(gaps):
        page.say(_("Compatibility: the final state, multiplied by each unit state, leaves no gap."))
    for index, terms in enumerate(gaps, 1):
        if terms:
            page.long_sum(escape(_("Gap along {redundant}")).format(redundant=symbol("X", index)), terms, total=0)


def _equations(page: Page, method: ForceMethod, redundants: Redundants) -> None:
    page.step(_("Canonical equations"))
    for row, gap in zip(method.flexibility, method.load_displacements, strict=True):
        terms = [product(each, symbol("X", j + 1)) for j, each in enumerate(row) if each]
        page.equation(f"{' + '.join([*terms, factor(gap)])} = 0")
    for i, (row, value) in enumerate(zip(method.flexibility, method.values, strict=True)):
        is_alone = row[i] and sum(map(bool, row)) == 1
        working = "−" + over(method.load_displacements[i], row[i]) if is_alone else ""
        page.value(symbol("X", i + 1), working, value, base_unit(redundants.dimension(i)))


def sides(page: Page, case: Case, redundants: Redundants, index: int) -> None:
    method = method_for(case, redundants)
    system = primary_system(case.structure, method.redundants)
    page.say(
        _("Put a unit of the redundant on one face of the cut alone, and multiply its diagram by the final one."),
        _("The marks − and + are for the faces before and after the cut, along the member."),
        _("The cut is closed, so the two displacements cancel."),
    )
    for state, mark in zip(method.one_sided_states(index), "−+", strict=True):
        page.figures(drawn_state(state, system, f"{index + 1}{mark}"))
        page.long_sum(
            symbol("Δ", f"{index + 1}{mark}"), mohr_terms(state, method.final_state), _gap_unit(redundants, index)
        )
