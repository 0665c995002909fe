"""The final state of the displacement method: its end forces, and all others from them by statics."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial

from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import step_for
from grader.working.context import Context
from grader.working.displacement_method import words
from grader.working.displacement_method.members import actions_on, line_of
from grader.working.displacement_method.method import Balanced
from grader.working.force_method import choice
from grader.working.force_method.method import PrimarySystem, Solved
from grader.working.statics import words as statics_words
from grader.working.statics.bodies import Freed
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section
from solver.displacement_method import Restraint
from solver.force_method import Cut, FreedSupport
from solver.model import Direction, Release, Side


class BalancedState(DeterminateState):
    """A structure that is cut where the displacement method gives the forces, so that statics gives the rest."""

    def __init__(self, context: Context, balanced: Balanced) -> None:
        self.balanced = balanced
        self.model = context.model
        known = dict(self._known_forces())
        system = PrimarySystem(context, choice.chosen(self.model, list(known)), shows_zeros=False)
        redundants = _KnownRedundants(system, balanced, known)
        super().__init__(redundants.load_state.plan, balanced.case, redundants.redundant, context.choices.side)

    def displacement(self, node: str, along: Direction) -> Expr | None:
        system = self.balanced.system
        if Restraint(node, along) not in system.restraints:
            return None
        index = system.restraints.index(Restraint(node, along))
        return system.sign(index) * self.balanced.unknowns[index]

    def known_force(self, section: Section, force: Release) -> Expr | None:
        member = section.member
        properties = self.model.structure.members[member]
        if member in self.balanced.system.scheme.members:
            if force == "axial" and properties.EA is not None and member not in self.case.on_members:
                return self._axial_force(member)
            if force == "moment" and properties.EI is not None:
                for node, end in self._clamped_ends(member):
                    is_there = self.model.axes[member].is_at(end.at, section.at)
                    if is_there and (end.side == section.side or not self._is_loaded_at(end)):
                        return self._moment(member, node)
        return super().known_force(section, force)

    def _known_forces(self) -> Iterator[tuple[Freed, Callable[[], Expr]]]:
        structure = self.model.structure
        members = self.balanced.system.scheme.members
        for member in members:
            if structure.members[member].EI is not None:
                for node, end in self._clamped_ends(member):
                    yield self._cut(end, "moment"), partial(self._moment, member, node)
        for member in members:
            if structure.members[member].EA is not None:
                yield self._cut(Section(member, ZERO, "before"), "axial"), partial(self._axial_force, member)
        for node, support in structure.supports.items():
            for along in support.springs:
                yield Freed(FreedSupport(node, along)), partial(self._spring_reaction, Restraint(node, along))

    def _cut(self, end: Section, force: Release) -> Freed:
        side: Side | None = end.side if self._is_loaded_at(end) else None
        return Freed(Cut(end.member, end.at.value, force, side), end.at)

    def _is_loaded_at(self, end: Section) -> bool:
        axis = self.model.axes[end.member]
        return any(axis.is_at(at, end.at) for at, _load in self.balanced.case.points_on(end.member))

    def _clamped_ends(self, member: str) -> Iterator[tuple[str, Section]]:
        scheme = self.balanced.system.scheme
        start, end = scheme.ends(member)
        if scheme.is_clamped(member, start):
            yield start, Section(member, ZERO, "before")
        if scheme.is_clamped(member, end):
            yield end, Section(member, self.model.axes[member].length, "after")

    def _moment(self, member: str, node: str) -> Expr:
        moment = self.balanced.end_moment(member, node)
        return -moment if node == self.model.structure.members[member].start else moment

    def _axial_force(self, member: str) -> Expr:
        """Return N at a member's start: its mean, and the start's share of the loads along it."""

        def make() -> Expr:
            line = line_of(self.model, member)
            terms = [self.balanced.added_up(lambda state: state.axial_force(member))]
            for action in actions_on(self.model, member, self.case):
                if action.direction is not None:
                    share = line.end.measured_from(action.point).dot(line.tangent) / line.length
                    terms.append(action.size * action.direction.dot(line.tangent) * share)
            section = Section(member, ZERO, "before")
            describe = partial(statics_words.section_force, self.model, self.case, section, "axial", words.by_adding_up)
            if member not in self.case.on_members:
                describe = partial(statics_words.bar_force, self.model, self.case, member, words.by_adding_up)
            return step_for(total(terms), describe, self.balanced.final_stage)

        return self.model.once((self, "axial", member), make)

    def _spring_reaction(self, spring: Restraint) -> Expr:
        formula = self.balanced.added_up(lambda state: state.spring_reaction(spring))
        return self.reaction_step(spring.node, spring.along, formula, words.by_adding_up)


class _KnownRedundants(Solved):
    """Redundants that the displacement method gives. Those left over strain only rigid parts."""

    def __init__(self, system: PrimarySystem, balanced: Balanced, known: dict[Freed, Callable[[], Expr]]) -> None:
        super().__init__(system, balanced.case, ())
        self.stage = balanced.final_stage
        self._known = known

    @cached_property
    def _elastic(self) -> dict[int, Expr]:
        return {index: self._known[freed]() for index, freed in enumerate(self.system.freed) if freed in self._known}
