"""The displacement method: added restraints, their reactions to unit movements and to the loads, and K·Z + R = 0."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import NamedTuple

from grader.explanation.arithmetic import Term, combination, over, product, symbol
from grader.explanation.diagrams import draw_final_diagrams, draw_state, write_superposition
from grader.explanation.end_forces import body_of
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.standard_members import end_force
from grader.explanation.statics import check_equilibrium, write_reaction_values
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

    def solve_loaded(self, case: Case) -> Solution:
        """Solve the restrained structure under the loads of a case."""
        return solve(self.structure, loads=case.solution.loads)

    def movements(self, case: Case) -> list[float]:
        """Return the unknowns Z: how far the real structure moves along each added restraint."""
        return [freedom.displacement(case.solution) for freedom in self.freedoms]


def restrain(case: Case, ask: Matrix) -> Restrained | None:
    """Hold each direction of a matrix question. Return None unless a plain support can hold each."""
    structure = case.structure
    freedoms = tuple(direction.freedom(structure, case.values) for direction in ask.directions)
    if structure.analysis != "first_order" or not all(_can_be_held(structure, freedom) for freedom in freedoms):
        return None
    supports = dict(structure.supports)
    for freedom in freedoms:
        support = supports.get(freedom.name, Support())
        supports[freedom.name] = replace(support, hold=support.hold | {freedom.along})
    held = replace(structure, supports=supports)
    units = []
    try:
        solve(held)
        for freedom in freedoms:
            unit_movement = Settlement(freedom.name, **{_MOVEMENTS[freedom.along]: 1})
            units.append(solve(held, loads=[unit_movement]))
    except SolverError:
        return None
    return Restrained(ask, freedoms, held, units)


def _can_be_held(structure: Structure, freedom: Freedom) -> bool:
    support = structure.supports.get(freedom.name, Support())
    if freedom.at is not None or support.restrains(freedom.along):
        return False
    for settlement in SortedLoads(structure.loads).settlements:
        if settlement.node == freedom.name and getattr(settlement, _MOVEMENTS[freedom.along]):
            return False
    if freedom.along == "rz":
        return freedom.name not in structure.pin_joints()
    return not support.angle


def _reaction_terms(state: Solution, held: Freedom, moved: Freedom | None = None) -> list[Term]:
    """Return the terms of a restraint's reaction, under a unit movement along `moved` or else under the loads."""
    body = body_of(state.structure, held.name, held.along)
    terms = [end_force(state, end, held.along, moved.along if moved else None) for end in body.ends]
    terms += (Term("", -size, ", ".join(body.nodes), _("the load, reversed")) for size in body.loads(state))
    others = ((node, size) for node, size in body.reactions(state).items() if node != held.name)
    terms += (Term("", -size, node, _("the reaction, reversed")) for node, size in others)
    return [term for term in terms if term.value]


def _reaction(state: Solution, held: Freedom) -> float:
    return float(getattr(state.reaction(held.name), held.along))


def write_stiffness_coefficients(page: Page, case: Case, system: Restrained) -> None:
    """Write the unit movements and the coefficients kᵢⱼ, unless they are shown already."""
    if not page.show_once(("stiffness", system.freedoms)):
        return
    listed = "; ".join(
        defined("Z" + subscript(number), direction.in_words(case.structure, case.values))
        for number, direction in enumerate(system.ask.directions, 1)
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
        panels += draw_state(state, system.structure, str(index), words)
    page.figures(panels)
    page.step(_("Stiffness coefficients"))
    page.say(
        _("The coefficient kᵢⱼ is the reaction of restraint i when Zⱼ = 1, and kⱼᵢ equals it."),
        _("It supplies the end forces of the members that move with that restraint. The values are in kN and m."),
    )
    cells = combinations_with_replacement(range(len(system.freedoms)), 2)
    for (i, j), unit in zip(cells, system.ask.units().values(), strict=True):
        state = system.units[j]
        held = system.freedoms[i]
        terms = _reaction_terms(state, held, system.freedoms[j])
        page.long_sum(symbol("k", f"{i + 1}{j + 1}"), terms, unit, _reaction(state, held))


def write_displacement_method(page: Page, case: Case, system: Restrained) -> None:
    """Write the whole displacement method, from the unit movements to the check of equilibrium."""
    write_stiffness_coefficients(page, case, system)
    loaded = system.solve_loaded(case)
    movements = system.movements(case)
    page.step(_("Reactions of the restraints under the loads"))
    page.say(_("With all restraints still, Rᵢ is the reaction of restraint i."))
    page.figures(draw_state(loaded, system.structure, "0", _(", under the load")))
    for index, (held, direction) in enumerate(zip(system.freedoms, system.ask.directions, strict=True), 1):
        unit = base_unit(MOMENT if direction.is_angle else FORCE)
        page.long_sum(symbol("R", index), _reaction_terms(loaded, held), unit, _reaction(loaded, held))
    _write_equations(page, system, loaded, movements)
    page.step(_("Final diagrams"))
    write_superposition(page, "Z", loaded, system.units, movements, case.solution)
    draw_final_diagrams(page, case.solution)
    write_reaction_values(page, case.solution)
    check_equilibrium(page, case)


def _write_equations(page: Page, system: Restrained, loaded: Solution, movements: Sequence[float]) -> None:
    page.step(_("Equations of equilibrium"))
    page.say(_("The real structure has no added restraints, so their reactions must vanish: K·Z + R = 0."))
    rows = [[_reaction(state, held) for state in system.units] for held in system.freedoms]
    load_terms = [_reaction(loaded, held) for held in system.freedoms]
    for row, load_term in zip(rows, load_terms, strict=True):
        terms = [(k, symbol("Z", j)) for j, k in enumerate(row, 1)]
        page.equation(combination([*terms, (load_term, "")]) + " = 0")
    for i, (row, direction) in enumerate(zip(rows, system.ask.directions, strict=True)):
        has_one_unknown = len([k for k in row if k]) == 1
        working = "−" + over(load_terms[i], row[i]) if has_one_unknown else ""
        page.value(symbol("Z", i + 1), working, movements[i], direction.unit)


def write_section_force(page: Page, case: Case, system: Restrained, ask: SectionForce) -> None:
    """Write a section force by superposing the states of the displacement method."""
    place = ask.place.member, ask.place.distance(case.structure, case.values), ask.side
    load, *units = (getattr(state.forces(*place), ask.force) for state in (system.solve_loaded(case), *system.units))
    terms = [Term(product(force, z), force * z) for force, z in zip(units, system.movements(case), strict=True)]
    page.say(_("Add to its value under the load its value in each unit state, times that state's Z."))
    name = force_name(case.structure, ask.force)
    page.sum(name, [Term("", load), *terms], ask.unit, ask.reference(case).value)
