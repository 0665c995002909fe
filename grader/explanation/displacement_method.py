"""The displacement method: added restraints, their reactions to unit movements and to the loads, and K·Z + R = 0."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import NamedTuple

from grader.explanation.arithmetic import Worked, combination, over, product, symbol
from grader.explanation.diagrams import drawn_state, final_diagrams, superposed
from grader.explanation.end_forces import body_of
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.standard_members import end_force
from grader.explanation.statics import equilibrium_check, reaction_values
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, base_unit
from grader.questions.case import Case
from grader.questions.kind import defined, subscript
from grader.questions.matrices import Matrix
from grader.questions.section_force import SectionForce
from solver import Freedom, Settlement, Solution, SolverError, Structure, Support, solve
from solver.loads import SortedLoads

_MOVEMENTS = {"x": "dx", "y": "dy", "rz": "rz"}


class Restrained(NamedTuple):
    """The structure with the directions of a question held, and its state under a unit movement of each."""

    ask: Matrix
    freedoms: tuple[Freedom, ...]
    structure: Structure
    units: list[Solution]

    def loaded(self, case: Case) -> Solution:
        return solve(self.structure, loads=case.solution.loads)

    def movements(self, case: Case) -> list[float]:
        return [each.displacement(case.solution) for each in self.freedoms]


def restrained(case: Case, ask: Matrix) -> Restrained | None:
    """None unless a plain support can hold each direction."""
    structure = case.structure
    freedoms = tuple(each.freedom(structure, case.values) for each in ask.directions)
    if structure.analysis != "first_order" or not all(_can_be_held(structure, each) for each in freedoms):
        return None
    supports = dict(structure.supports)
    for each in freedoms:
        own = supports.get(each.name, Support())
        supports[each.name] = replace(own, hold=own.hold | {each.along})
    held = replace(structure, supports=supports)
    try:
        solve(held)
        units = [solve(held, loads=[Settlement(each.name, **{_MOVEMENTS[each.along]: 1})]) for each in freedoms]
    except SolverError:
        return None
    return Restrained(ask, freedoms, held, units)


def _can_be_held(structure: Structure, freedom: Freedom) -> bool:
    support = structure.supports.get(freedom.name, Support())
    if freedom.at is not None or support.restrains(freedom.along):
        return False
    moved = (each for each in SortedLoads(structure.loads).settlements if each.node == freedom.name)
    if any(getattr(each, _MOVEMENTS[freedom.along]) for each in moved):
        return False
    return freedom.name not in structure.pin_joints() if freedom.along == "rz" else not support.angle


def _reaction_terms(state: Solution, held: Freedom, moved: Freedom | None = None) -> list[Worked]:
    body = body_of(state.structure, held.name, held.along)
    terms = [end_force(state, end, held.along, moved.along if moved else None) for end in body.ends]
    terms += (Worked("", -size, ", ".join(body.nodes), _("the load, reversed")) for size in body.loads(state))
    others = ((node, size) for node, size in body.reactions(state).items() if node != held.name)
    terms += (Worked("", -size, node, _("the reaction, reversed")) for node, size in others)
    return [term for term in terms if term.value]


def _reaction(state: Solution, held: Freedom) -> float:
    return float(getattr(state.reaction(held.name), held.along))


def stiffness_coefficients(page: Page, case: Case, system: Restrained) -> None:
    if not page.is_new(("stiffness", system.freedoms)):
        return
    listed = "; ".join(
        defined("Z" + subscript(number), each.in_words(case.structure, case.values))
        for number, each in enumerate(system.ask.directions, 1)
    )
    page.step(_("Unit movements"))
    page.say(
        _("Add a restraint against each of these movements: {movements}.").format(movements=listed),
        _("Move one restraint at a time by a unit, while the others stay still."),
        _("Whatever has no restraint or support is free to follow."),
    )
    panels = []
    for index, state in enumerate(system.units, 1):
        words = _(", under {name} = 1").format(name="Z" + subscript(index))
        panels += drawn_state(state, system.structure, str(index), words)
    page.figures(panels)
    page.step(_("Stiffness coefficients"))
    page.say(
        _("The coefficient kᵢⱼ is the reaction of restraint i when Zⱼ = 1, and kⱼᵢ equals it."),
        _("It supplies the end forces of the members that move with that restraint. The values are in kN and m."),
    )
    cells = combinations_with_replacement(range(len(system.freedoms)), 2)
    for (i, j), unit in zip(cells, system.ask.units().values(), strict=True):
        state, held = system.units[j], system.freedoms[i]
        terms = _reaction_terms(state, held, system.freedoms[j])
        page.long_sum(symbol("k", f"{i + 1}{j + 1}"), terms, unit, _reaction(state, held))


def displacement_method(page: Page, case: Case, system: Restrained) -> None:
    stiffness_coefficients(page, case, system)
    loaded, movements = system.loaded(case), system.movements(case)
    page.step(_("Reactions of the restraints under the loads"))
    page.say(_("With all restraints still, Rᵢ is the reaction of restraint i."))
    page.figures(drawn_state(loaded, system.structure, "0", _(", under the load")))
    for index, (held, direction) in enumerate(zip(system.freedoms, system.ask.directions, strict=True), 1):
        unit = base_unit(MOMENT if direction.is_angle else FORCE)
        page.long_sum(symbol("R", index), _reaction_terms(loaded, held), unit, _reaction(loaded, held))
    _equations(page, system, loaded, movements)
    page.step(_("Final diagrams"))
    superposed(page, "Z", loaded, system.units, movements, case.solution)
    final_diagrams(page, case.solution)
    reaction_values(page, case.solution)
    equilibrium_check(page, case)


def _equations(page: Page, system: Restrained, loaded: Solution, movements: Sequence[float]) -> None:
    page.step(_("Equations of equilibrium"))
    page.say(_("The real structure has no added restraints, so their reactions must vanish: K·Z + R = 0."))
    rows = [[_reaction(state, held) for state in system.units] for held in system.freedoms]
    free = [_reaction(loaded, held) for held in system.freedoms]
    for row, term in zip(rows, free, strict=True):
        page.equation(combination([*((each, symbol("Z", j)) for j, each in enumerate(row, 1)), (term, "")]) + " = 0")
    for i, (row, direction) in enumerate(zip(rows, system.ask.directions, strict=True)):
        working = "−" + over(free[i], row[i]) if sum(map(bool, row)) == 1 else ""
        page.value(symbol("Z", i + 1), working, movements[i], direction.unit)


def section_force(page: Page, case: Case, system: Restrained, ask: SectionForce) -> None:
    place = ask.place.member, ask.place.distance(case.structure, case.values), ask.side
    load, *units = (getattr(state.forces(*place), ask.force) for state in (system.loaded(case), *system.units))
    terms = (Worked(product(*pair), pair[0] * pair[1]) for pair in zip(units, system.movements(case), strict=True))
    page.say(_("Add to its value under the load its value in each unit state, times that state's Z."))
    name = force_name(case.structure, ask.force)
    page.sum(name, [Worked("", load), *terms], ask.unit, ask.reference(case).value)
