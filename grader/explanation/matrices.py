"""Flexibility and stiffness matrices: from one found earlier where that is short, and otherwise from unit states."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from grader.drawing.results.primary import unit_load_figure
from grader.explanation.arithmetic import Term, factor, over, product, symbol
from grader.explanation.diagrams import draw_state
from grader.explanation.displacement_method import restrain, write_stiffness_coefficients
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


def write_matrix(page: Page, case: Case, ask: Matrix, redundants: Redundants, others: Sequence[Matrix]) -> None:
    """Write a matrix's coefficients by the shortest way. `others` are all the matrices that the problem asks for."""
    if title := page.shown_in(_key(case, ask)):
        page.say(_("The coefficients were found above ({section}).").format(section=title))
        return
    inverse = replace(ask, is_stiffness=not ask.is_stiffness)
    if page.shown_in(_key(case, inverse)) and len(set(_freedoms(case, ask))) <= 2:
        _by_inverting(page, case, ask)
    elif not ask.is_stiffness:
        _by_mohr(page, case, ask, redundants)
    elif larger := _larger_stiffness(page, case, ask, others):
        _by_condensing(page, case, ask, larger)
    elif system := restrain(case, ask):
        write_stiffness_coefficients(page, case, system)
    else:
        write_matrix(page, case, inverse, redundants, others)
        _by_inverting(page, case, ask)
    page.mark_shown(_key(case, ask))


def _larger_stiffness(page: Page, case: Case, ask: Matrix, others: Sequence[Matrix]) -> Matrix | None:
    """Return a stiffness matrix shown above that has the directions of `ask` and one more, or None."""
    freedoms = set(_freedoms(case, ask))
    for other in others:
        if not (other.is_stiffness and page.shown_in(_key(case, other))):
            continue
        if freedoms < set(_freedoms(case, other)) and len(other.directions) == len(freedoms) + 1:
            return other
    return None


def _freedoms(case: Case, ask: Matrix) -> tuple[Freedom, ...]:
    return tuple(direction.freedom(case.structure, case.values) for direction in ask.directions)


def _key(case: Case, ask: Matrix) -> tuple[str, tuple[Freedom, ...]]:
    return "stiffness" if ask.is_stiffness else "flexibility", _freedoms(case, ask)


def _values(case: Case, ask: Matrix) -> Sequence[Sequence[float]]:
    if ask.is_stiffness:
        return stiffness_matrix(case.structure, _freedoms(case, ask))
    return flexibility_matrix(case.structure, _freedoms(case, ask))


def _cells(ask: Matrix) -> Iterator[tuple[int, int, str, Unit]]:
    """Yield the row, the column, the symbol and the unit of each entry on or above the diagonal."""
    cells = combinations_with_replacement(range(len(ask.directions)), 2)
    letter = "k" if ask.is_stiffness else "δ"
    for (i, j), unit in zip(cells, ask.units().values(), strict=True):
        yield i, j, symbol(letter, f"{i + 1}{j + 1}"), unit


def _by_mohr(page: Page, case: Case, ask: Matrix, redundants: Redundants) -> None:
    structure = case.structure
    built = redundants.build(structure, case.values)
    loads = [freedom.unit_load(structure) for freedom in _freedoms(case, ask)]
    bare = replace(structure, loads=())
    methods = [ForceMethod(structure, built, loads=[load]) for load in loads]
    values = _values(case, ask)
    page.say(
        _("Put a unit load along each direction in turn."),
        _("Each coefficient of flexibility is the product of two of these states."),
    )
    for index, (load, method) in enumerate(zip(loads, methods, strict=True), 1):
        page.figures(
            [
                unit_load_figure(structure, bare, [load]),
                *draw_state(method.final_state, bare, str(index), against=structure.loads),
            ]
        )
        if not built:
            page.mark_shown(((load,), redundants))
    if built:
        page.say(
            _("The structure is indeterminate, so the first state of each product is taken on a primary system."),
            redundants.in_words(structure, case.values),
        )
    for i, j, name, unit in _cells(ask):
        page.long_sum(name, mohr_terms(*mohr_states(methods[j], [loads[i]])), unit, values[i][j])


def _by_inverting(page: Page, case: Case, ask: Matrix) -> None:
    """Write a matrix from its inverse. The arithmetic is shown only up to 2 × 2."""
    values = _values(case, ask)
    inverse = _values(case, replace(ask, is_stiffness=not ask.is_stiffness))
    letter = "δ" if ask.is_stiffness else "k"
    page.say(_("Stiffness and flexibility are each other's inverse, so use the coefficients found above, in kN and m."))
    workings = {}
    if len(ask.directions) == 1:
        workings[0, 0] = over(1, inverse[0][0])
    elif len(ask.directions) == 2:
        (first, mixed), (_mixed, last) = inverse
        determinant = first * last - mixed**2
        formula = f"{symbol(letter, 11)}{symbol(letter, 22)} − {symbol(letter, 12)}²"
        terms = [Term(product(first, last), first * last), Term(f"−{factor(mixed)}²", -(mixed**2))]
        page.sum(f"{symbol('D')} = {formula}", terms, total=determinant)
        workings[0, 0] = over(last, determinant)
        workings[0, 1] = over(-mixed, determinant)
        workings[1, 1] = over(first, determinant)
    for i, j, name, unit in _cells(ask):
        page.value(name, workings.get((i, j), ""), values[i][j], unit)


def _by_condensing(page: Page, case: Case, ask: Matrix, larger: Matrix) -> None:
    """Write a stiffness matrix by eliminating the one further direction of a larger one."""
    k = _values(case, larger)
    values = _values(case, ask)
    freedoms = _freedoms(case, larger)
    indices = [freedoms.index(freedom) for freedom in _freedoms(case, ask)]
    [free] = set(range(len(freedoms))) - set(indices)
    words = _("Start from the larger matrix found above, and let its direction {number} move freely.")
    page.say(
        words.format(number=free + 1),
        _("That restraint then has no reaction, which eliminates its movement from the other equations."),
    )
    for i, j, name, unit in _cells(ask):
        first = k[indices[i]][free]
        second = k[free][indices[j]]
        relief = Term("−" + over(product(first, second), k[free][free]), -first * second / k[free][free])
        page.sum(name, [Term("", k[indices[i]][indices[j]]), relief], unit, values[i][j])
