"""Draw a state of the working: its unit load, and its diagrams without those that are zero everywhere."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.primary import unit_load_figure
from grader.quantities.units import base_unit
from grader.working.algebra.formulas import as_expr
from grader.working.beam_columns.state import BentState
from grader.working.displacement_method.restrained import Restrained
from grader.working.force_method.method import FinalState
from grader.working.model.loads import Excess, Force, Heat, LoadCase
from grader.working.model.structure import Model
from grader.working.model.symbols import force_dimension, force_letter, symbol_in
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section, stretches
from grader.working.statics.state import State
from solver import NodeLoad, PointLoad, Structure
from solver.displacement_method import DisplacementMethod
from solver.force_method import primary_system
from solver.force_state import ForceState
from solver.loads import Load
from solver.members.places import Places
from solver.model import DIRECTIONS, Release, Side, Triple


class DrawnState(ForceState):
    """One section force of a state of the working, in the form that the drawing takes. The others are left zero."""

    def __init__(self, state: State, force: Release) -> None:
        self.structure = state.model.structure
        if not isinstance(state, BentState):
            self.structure = replace(self.structure, analysis="first_order")
        self._state = state
        self._force = force
        self._known_places: dict[str, Places] = {}

    def _places(self, member: str) -> Places:
        if member not in self._known_places:
            starts = [stretch.start.value for stretch in stretches(self._state.model, member, self._state.case)]
            self._known_places[member] = Places(self.structure.axis(member).length, more=starts)
        return self._known_places[member]

    def _section(self, member: str, at: float, *, before: bool) -> Triple:
        place = self._state.model.axes[member].snap(as_expr(at))
        section = Section(member, place, "before" if before else "after")
        value = self._state.force(section, self._force).value
        if self._force == "moment":
            # The peaks are found where V is zero.
            return 0.0, self._state.force(section, "shear").value, value
        return (value, 0.0, 0.0) if self._force == "axial" else (0.0, value, 0.0)

    def _support_forces(self, node: str) -> Sequence[float]:
        return [self._state.reaction(node, along).value for along in DIRECTIONS]


class _Reversed(ForceState):
    """A state of the solver with the opposite signs, for a unit rotation that is clockwise."""

    def __init__(self, state: ForceState) -> None:
        self.structure = state.structure
        self._state = state

    def _places(self, member: str) -> Places:
        return Places(self.structure.axis(member).length, more=self._state.key_sections(member))

    def _section(self, member: str, at: float, *, before: bool) -> Triple:
        axial, shear, moment = self._state.forces(member, at, "before" if before else "after")
        return -axial, -shear, -moment

    def _support_forces(self, node: str) -> Sequence[float]:
        return [-component for component in self._state._support_forces(node)]


def carries(state: ForceState, force: Release) -> bool:
    """Return whether this section force is other than zero anywhere."""
    for member in state.structure.members:
        for start, end in pairwise(state.key_sections(member)):
            places: list[tuple[float, Side]] = [(start, "after"), ((start + end) / 2, "after"), (end, "before")]
            if any(getattr(state.forces(member, *place), force) for place in places):
                return True
    return False


def state_figures(state: State) -> Iterator[Canvas]:
    """Yield a state's unit load if it has one, and the diagrams that can enter a product."""
    model = state.model
    system = _system(state)
    forces = [load for load in state.case.loads if isinstance(load, Force)]
    # A load on one face of a cut cannot be told from one on the other in a figure.
    if state.case.is_unit and forces and all(abs(load.size.value) == 1 and not load.rank for load in forces):
        yield unit_load_figure(model.structure, system, map(_as_drawn, forces))
    for force in _straining_forces(model, state.case):
        drawn = DrawnState(state, force)
        if carries(drawn, force):
            yield force_diagram(drawn, force, _heading(model, state.case, force), system)


def restrained_figures(state: Restrained, loads: Sequence[Load] | None) -> Iterator[Canvas]:
    """Yield the diagrams of a restrained structure, under a unit movement or under these loads of the solver.

    Its steps give only the forces that the equations need, so the solver gives the diagrams.
    """
    model = state.model
    restraints = state.scheme.restraints
    method = DisplacementMethod(model.structure, restraints, loads=loads)
    drawn: ForceState = method.load_state
    for index, restraint in enumerate(restraints):
        if state.case.mark == f"Z{index + 1}":
            drawn = method.unit_state(index)
            if restraint.along == "rz" and state.turn < 0:
                drawn = _Reversed(drawn)
    for force in _straining_forces(model, state.case):
        if carries(drawn, force):
            yield force_diagram(drawn, force, _heading(model, state.case, force, has_bar=False))


def _heading(model: Model, case: LoadCase, force: Release, *, has_bar: bool = True) -> list[Run]:
    letter = force_letter(model, force)
    stem, subscript = symbol_in(case, letter)
    runs = [Run(stem if has_bar else letter.stem, "italic"), Run(subscript, "sub")]
    if unit := base_unit(force_dimension(model, case, is_moment=force == "moment")).printed:
        runs.append(Run(f", {unit}"))
    return [run for run in runs if run.text]


def _system(state: State) -> Structure:
    """Return the structure that a state is drawn on."""
    structure = state.model.structure
    if isinstance(state, DeterminateState) and not isinstance(state, FinalState) and state.assembly.freed:
        return primary_system(structure, [redundant for redundant, _at in state.assembly.freed])
    return structure


def _straining_forces(model: Model, case: LoadCase) -> Iterator[Release]:
    members = model.structure.members.values()
    bends = not model.is_shaft and any(member.EI is not None and not member.bar for member in members)
    has_free_strain = case.is_unit and any(isinstance(load, Heat | Excess) for load in model.loads)
    if bends:
        yield "moment"
    if any(member.GA is not None for member in members):
        yield "shear"
    bends_others = model.structure.analysis == "second_order" and not case.is_unit
    if not bends or has_free_strain or bends_others or any(member.EA is not None for member in members):
        yield "axial"


def _as_drawn(force: Force) -> Load:
    size = force.size.value
    x, y = force.direction.values if force.direction else (0.0, 0.0)
    couple = 0.0 if force.direction else size
    if force.at is None:
        return NodeLoad(force.target, Fx=size * x, Fy=size * y, M=couple)
    return PointLoad(force.target, force.at.value, Fx=size * x, Fy=size * y, M=couple)
