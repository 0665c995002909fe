"""A primary system with its unit states, and its canonical equations under each load case."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from grader.quantities.units import FORCE, MOMENT
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import Describe, Routes, Stage, Step, leaves_of, step_for
from grader.working.context import Context
from grader.working.force_method import choice, words
from grader.working.model.loads import LoadCase
from grader.working.mohr.integral import Integral
from grader.working.statics import words as statics_words
from grader.working.statics.bodies import Freed
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.neighbours import joint_routes
from grader.working.statics.sections import Section, node_at
from solver.force_method import Cut
from solver.force_method.choice import is_beam
from solver.model import Release


class PrimarySystem:
    """The steps on a primary system that no load changes.

    Attributes:
        freed: The redundants, and after them those that strain only rigid parts.
        count: The number of redundants that were given.
        choice: The step in which the system is chosen.
        shows_zeros: Whether a question asks for the coefficients, so that one which is zero has a step too.
    """

    def __init__(self, context: Context, freed: Sequence[Freed], *, shows_zeros: bool) -> None:
        self.context = context
        self.model = context.model
        self.count = len(freed)
        self.freed = choice.completed(context.model, freed)
        self.shows_zeros = shows_zeros
        describe = partial(words.primary_system, self.model, freed)
        self.choice = Step(None, describe, Stage(lambda: describe().title, self))

    @cached_property
    def is_three_moments(self) -> bool:
        """Whether the structure is a continuous beam, and the redundants are the moments over its supports."""
        structure = self.model.structure
        if len(structure.supports) < 3 or not is_beam(structure):
            return False
        for cut, at in self.freed[: self.count]:
            if not isinstance(cut, Cut) or cut.force != "moment":
                return False
            if node_at(self.model, Section(cut.member, at, "after")) not in structure.supports:
                return False
        return self.count > 0

    def is_moment(self, index: int) -> bool:
        redundant = self.freed[index].redundant
        is_couple = redundant.force == "moment" if isinstance(redundant, Cut) else redundant.along == "rz"
        return is_couple or self.model.is_shaft

    def unit_state(self, index: int) -> DeterminateState:
        """Return the state under a unit of one redundant."""

        def make() -> DeterminateState:
            per = MOMENT if self.is_moment(index) else FORCE
            case = LoadCase((), str(index + 1), partial(words.unit_state, index), per)
            plan = self.context.plan(self.freed, case)
            return DeterminateState(
                plan, case, lambda other: ONE if other == index else ZERO, self.context.choices.side
            )

        return self.context.once((self, "unit state", index), make)

    def load_state(self, case: LoadCase) -> DeterminateState:
        """Return the state under the loads alone."""
        forces = self.context.forces_in(case)
        marked = self.context.once(
            ("load state", forces),
            lambda: replace(forces, mark="0" + forces.mark, title=partial(words.load_state, forces)),
        )
        return self.context.determinate_state(self.freed, marked)

    def flexibility(self, row: int, column: int) -> Expr:
        """Return δᵢⱼ."""
        first, second = sorted((row, column))

        def make() -> Expr:
            describe = partial(words.flexibility, first, second, self.is_moment(first), self.is_moment(second))
            states = (self.unit_state(first), self.unit_state(second))
            return self.step_of(Integral(*states, None, describe, self.context.methods))

        return self.context.once((self, "flexibility", first, second), make)

    def step_of(self, integral: Integral) -> Expr:
        """Return the step for a coefficient. A zero has one if it is asked, so that a slip in it carries."""
        if integral.whole is ZERO and self.shows_zeros:
            return Step(ZERO, integral.describe, integral.stage)
        if isinstance(integral.whole, Step):
            integral.whole.follows = (self.choice,)
        return integral.whole

    def under(self, case: LoadCase, shares: Sequence["Solved"] = ()) -> "Solved":
        """Return the canonical equations under a load case, which is the sum of the `shares` if there are any."""
        return self.context.once((self, "solved", case), lambda: Solved(self, case, shares))


class Solved:
    """The load terms, the redundants and the final state under one load case."""

    def __init__(self, system: PrimarySystem, case: LoadCase, shares: Sequence["Solved"]) -> None:
        self.system = system
        self.case = case
        self.load_state = system.load_state(case)
        self.stage = Stage(lambda: words.canonical_equations(case, is_three_moments=system.is_three_moments), self)
        self._shares = shares

    @cached_property
    def final_state(self) -> "FinalState":
        return FinalState(self)

    def load_term(self, index: int) -> Expr:
        """Return Δᵢ."""
        system = self.system

        def make() -> Expr:
            describe = partial(words.load_term, self.case, index, system.is_moment(index))
            if self._shares:
                formula = total(share.load_term(index) for share in self._shares)
                return step_for(formula, partial(words.as_sum, describe), self.stage)
            unit = system.unit_state(index)
            return system.step_of(Integral(unit, self.load_state, self.case, describe, system.context.methods))

        return system.context.once((self, "load term", index), make)

    def redundant(self, index: int) -> Expr:
        """Return Xᵢ."""
        if index in self._elastic:
            return self._elastic[index]
        return self._rigid[index]

    def _describe(self, index: int) -> Describe:
        system = self.system
        describe = partial(
            words.redundant, system.model, self.case, system.freed[index], index, system.is_moment(index)
        )
        return lambda: words.by_three_moments(describe) if system.is_three_moments else describe()

    @cached_property
    def _elastic(self) -> dict[int, Expr]:
        """The redundants that the canonical equations give."""
        system = self.system
        indices = [index for index in range(system.count) if system.flexibility(index, index).value]
        if self._shares and not system.shows_zeros:
            return {
                index: step_for(self._sum_of_shares(index), partial(words.as_sum, self._describe(index)), self.stage)
                for index in indices
            }
        matrix = [[system.flexibility(row, column) for column in indices] for row in indices]
        constants = [self.load_term(index) for index in indices]
        values = solve_steps(matrix, constants, [self._describe(index) for index in indices], self.stage)
        for index, value in zip(indices, values, strict=True):
            if isinstance(value, Step) and self._shares:
                value.routes = partial(self._routes_with_shares, value.routes, index)
        return dict(zip(indices, values, strict=True))

    def _sum_of_shares(self, index: int) -> Expr:
        return total(share.redundant(index) for share in self._shares)

    def _routes_with_shares(self, routes: Routes | None, index: int) -> list[Expr]:
        return [*(routes() if routes else ()), self._sum_of_shares(index)]

    @cached_property
    def _rigid(self) -> dict[int, Expr]:
        """The redundants that strain only rigid parts: the limit for equal stiffnesses, with EA growing the faster."""
        system = self.system
        known = dict(self._elastic)
        left = [index for index in range(len(system.freed)) if index not in known]
        forces: tuple[Release, ...] = ("moment", "axial")
        for force in forces:
            units = {index: system.unit_state(index) for index in left}
            indices = [index for index in left if self._rigid_product(units[index], units[index], force).value]
            case = replace(self.case, mark="r" + self.case.mark, title=words.before_rigid_redundants)
            so_far = DeterminateState(self.load_state.plan, case, partial(_known_or_zero, dict(known)))
            matrix = [[self._rigid_product(units[row], units[column], force) for column in indices] for row in indices]
            constants = [self._rigid_product(units[row], so_far, force) for row in indices]
            describes = [partial(words.in_rigid_parts, self._describe(index)) for index in indices]
            values = solve_steps(matrix, constants, describes, self.stage)
            system.context.side_results += leaves_of(values).steps
            known.update(zip(indices, values, strict=True))
            left = [index for index in left if index not in indices]
        return known | dict.fromkeys(left, ZERO)

    def _rigid_product(self, unit: DeterminateState, other: DeterminateState, force: Release) -> Expr:
        model = self.system.model

        def make() -> Expr:
            integral = Integral(unit, other, None, words.rigid_product)
            key = "EI" if force == "moment" else "EA"
            members = [name for name, member in model.structure.members.items() if getattr(member, key) is None]
            return total(integral.product_in(member, force) for member in members)

        return self.system.context.once(("rigid product", unit, other, force), make)


class FinalState(DeterminateState):
    """The primary system under the loads and the redundants.

    A force that entered the integrals is added up from the states, as in M = M₀ + Σ M̄ᵢ·Xᵢ. The others come by statics.
    """

    def __init__(self, solved: Solved) -> None:
        super().__init__(solved.load_state.plan, solved.case, solved.redundant, solved.system.context.choices.side)
        self.solved = solved

    def known_force(self, section: Section, force: Release) -> Expr | None:
        bar = self.assembly.bars.get(section.member)
        if bar and force == "axial" and bar.redundant is None and self._is_added_up(section.member, force):
            return self.model.once((self, bar), partial(self._bar_force, section))
        return super().known_force(section, force)

    def find_force(self, section: Section, force: Release) -> Expr:
        if not self._is_added_up(section.member, force):
            return super().find_force(section, force)
        by_statics = partial(self.from_sides, section, force)
        return self.force_step(section, force, self._added_up(section, force), words.by_adding_up, by_statics)

    def _is_added_up(self, member: str, force: Release) -> bool:
        if self.solved.system.context.choices.side:
            return False
        properties = self.model.structure.members[member]
        if force == "moment":
            return properties.EI is not None
        return force == "axial" and member in self.assembly.bars and properties.EA is not None

    def _added_up(self, section: Section, force: Release) -> Expr:
        solved = self.solved
        terms = [solved.load_state.force(section, force)]
        for index in range(len(solved.system.freed)):
            ordinate = solved.system.unit_state(index).force(section, force)
            if ordinate is not ZERO:
                terms.append(ordinate * solved.redundant(index))
        return total(terms)

    def _bar_force(self, section: Section) -> Expr:
        describe = partial(statics_words.bar_force, self.model, self.case, section.member, words.by_adding_up)
        return step_for(self._added_up(section, "axial"), describe, self.stage, partial(self._by_joints, section))

    def _by_joints(self, section: Section) -> Iterator[Expr]:
        """Yield a bar's force by statics: from the redundants, and from the other bars at each of its joints."""
        member = section.member
        yield self.value_of(self.assembly.bars[member])
        yield from joint_routes(self, Section(member, ZERO, "before"))
        yield from joint_routes(self, Section(member, self.model.axes[member].length, "after"))


def _known_or_zero(known: dict[int, Expr], index: int) -> Expr:
    return known.get(index, ZERO)
