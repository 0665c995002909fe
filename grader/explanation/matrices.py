"""Flexibility and stiffness matrices: from one found earlier where that is short, and otherwise from unit states."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from grader.drawing.results.primary import unit_load_figure
from grader.explanation.arithmetic import Worked, factor, over, product, symbol
from grader.explanation.diagrams import drawn_state
from grader.explanation.displacement_method import restrained, stiffness_coefficients
from grader.explanation.page import Page
from grader.explanation.products import mohr_terms
from grader.i18n import gettext as _
from grader.quantities.units import Unit
from grader.questions.case import Case
from grader.questions.matrices import Matrix
from grader.questions.redundants import Redundants
from solver import Freedom, flexibility_matrix, stiffness_matrix
from solver.force_method import ForceMethod
from solver.force_method.method import mohr_states


def matrix(page: Page, case: Case, ask: Matrix, redundants: Redundants, others: Sequence[Matrix]) -> None:
    """`others` are all the matrices that the problem asks for."""
    if title := page.shown_in(_key(case, ask)):
        page.say(_("The coefficients were found above ({section}).").format(section=title))
        return
    inverse, freedoms = replace(ask, is_stiffness=not ask.is_stiffness), set(_freedoms(case, ask))
    known = (each for each in others if each.is_stiffness and page.shown_in(_key(case, each)))
    wider = (
        each for each in known if freedoms < set(_freedoms(case, each)) and len(each.directions) == len(freedoms) + 1
    )
    if page.shown_in(_key(case, inverse)) and len(freedoms) <= 2:
        _inverted(page, case, ask)
    elif not ask.is_stiffness:
        _by_mohr(page, case, ask, redundants)
    elif whole := next(wider, None):
        _condensed(page, case, ask, whole)
    elif system := restrained(case, ask):
        stiffness_coefficients(page, case, system)
    else:
        matrix(page, case, inverse, redundants, others)
        _inverted(page, case, ask)
    page.is_new(_key(case, ask))


def _freedoms(case: Case, ask: Matrix) -> tuple[Freedom, ...]:
    return tuple(each.freedom(case.structure, case.values) for each in ask.directions)


def _key(case: Case, ask: Matrix) -> tuple[str, tuple[Freedom, ...]]:
    return "stiffness" if ask.is_stiffness else "flexibility", _freedoms(case, ask)


def _values(case: Case, ask: Matrix) -> Sequence[Sequence[float]]:
    return (stiffness_matrix if ask.is_stiffness else flexibility_matrix)(case.structure, _freedoms(case, ask))


def _cells(ask: Matrix) -> Iterator[tuple[int, int, str, Unit]]:
    cells = combinations_with_replacement(range(len(ask.directions)), 2)
    for (i, j), unit in zip(cells, ask.units().values(), strict=True):
        yield i, j, symbol("k" if ask.is_stiffness else "δ", f"{i + 1}{j + 1}"), unit


def _by_mohr(page: Page, case: Case, ask: Matrix, redundants: Redundants) -> None:
    structure, built = case.structure, redundants.build(case.structure, case.values)
    loads, bare = [each.unit_load(structure) for each in _freedoms(case, ask)], replace(structure, loads=())
    methods, values = [ForceMethod(structure, built, loads=[load]) for load in loads], _values(case, ask)
    page.say(
        _("Put a unit load along each direction in turn."),
        _("Each coefficient of flexibility is the product of two of these states."),
    )
    for index, (load, method) in enumerate(zip(loads, methods, strict=True), 1):
        page.figures(
            [
                unit_load_figure(structure, bare, [load]),
                *drawn_state(method.final_state, bare, str(index), against=structure.loads),
            ]
        )
        if not built:
            page.is_new(((load,), redundants))
    if built:
        page.say(
            _("The structure is indeterminate, so the first state of each product is taken on a primary system."),
            redundants.in_words(structure, case.values),
        )
    for i, j, name, unit in _cells(ask):
        page.long_sum(name, mohr_terms(*mohr_states(methods[j], [loads[i]])), unit, values[i][j])


def _inverted(page: Page, case: Case, ask: Matrix) -> None:
    values, size = _values(case, ask), len(ask.directions)
    other, letter = _values(case, replace(ask, is_stiffness=not ask.is_stiffness)), "δ" if ask.is_stiffness else "k"
    page.say(_("Stiffness and flexibility are each other's inverse, so use the coefficients found above, in kN and m."))
    workings = {(0, 0): over(1, other[0][0])} if size == 1 else {}
    if size == 2:
        (first, mixed), (_mixed, last) = other
        determinant = first * last - mixed**2
        formula = f"{symbol(letter, 11)}{symbol(letter, 22)} − {symbol(letter, 12)}²"
        terms = [Worked(product(first, last), first * last), Worked(f"−{factor(mixed)}²", -(mixed**2))]
        page.sum(f"{symbol('D')} = {formula}", terms, total=determinant)
        workings = {
            cell: over(each, determinant) for cell, each in {(0, 0): last, (0, 1): -mixed, (1, 1): first}.items()
        }
    for i, j, name, unit in _cells(ask):
        page.value(name, workings.get((i, j), ""), values[i][j], unit)


def _condensed(page: Page, case: Case, ask: Matrix, whole: Matrix) -> None:
    k, values, freedoms = _values(case, whole), _values(case, ask), _freedoms(case, whole)
    kept = [freedoms.index(each) for each in _freedoms(case, ask)]
    [free] = set(range(len(freedoms))) - set(kept)
    page.say(
        _("Start from the larger matrix found above, and let its direction {number} move freely.").format(
            number=free + 1
        ),
        _("That restraint then has no reaction, which eliminates its movement from the other equations."),
    )
    for i, j, name, unit in _cells(ask):
        first, second = k[kept[i]][free], k[free][kept[j]]
        relief = Worked("−" + over(product(first, second), k[free][free]), -first * second / k[free][free])
        page.sum(name, [Worked("", k[kept[i]][kept[j]]), relief], unit, values[i][j])
