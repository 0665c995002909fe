"""Mohr's integral of a unit state with an actual one, term by term."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from grader.questions.methods import Method
from grader.working.algebra.formulas import ZERO, Expr, Mistake, Slip, slippable, total
from grader.working.algebra.steps import Describe, Description, Stage, step_for
from grader.working.model.axes import Line
from grader.working.model.curves.circles import Circle
from grader.working.model.loads import Excess, Heat, LoadCase, Movement
from grader.working.mohr import words
from grader.working.mohr.diagrams import diagram_on
from grader.working.mohr.integration import MemberProducts, curved_area
from grader.working.mohr.products import DiagramProduct, area_of, multiply
from grader.working.mohr.temperature import temperature_at_axis, temperature_difference
from grader.working.statics.sections import Stretch, stretches
from grader.working.statics.state import State
from solver.force_method.states import TermKind
from solver.model import Release

ELASTIC_TERMS: dict[Release, TermKind] = {"moment": "bending", "axial": "axial", "shear": "shear"}
_OF_SUPPORTS = ("spring", "settlement")


class Term(NamedTuple):
    """The part of an integral that is of one kind, in one member or at one support."""

    owner: str
    kind: TermKind
    formula: Expr
    describe: Describe


class TermFilter(NamedTuple):
    """The terms that a question asks for. With no kind, they are all those in members."""

    owner: str | None
    kind: TermKind | None

    def takes(self, term: Term) -> bool:
        has_kind = term.kind == self.kind if self.kind else term.kind not in _OF_SUPPORTS
        return has_kind and self.owner in (None, term.owner)


class Integral:
    """The work of a unit state on the strains and the support movements of an actual one.

    Args:
        unit: The state whose forces do the work.
        actual: The state whose forces strain the members.
        forced: The case whose temperature, misfit and support movements count, or None to leave them out.
        describe: Describes the whole integral. Its terms are named after it.
        methods: The prescribed methods. "vereshchagin" and "simpson" count here.
        asked: The parts of it that questions ask for. The whole is their sum, with the other terms.

    Attributes:
        stage: The stage of its steps. Its subject is this integral.
    """

    def __init__(
        self,
        unit: State,
        actual: State,
        forced: LoadCase | None,
        describe: Describe,
        methods: Collection[Method] = (),
        asked: Sequence[TermFilter] = (),
    ) -> None:
        self.model = unit.model
        self.unit = unit
        self.actual = actual
        self.describe = describe
        self.stage = Stage(lambda: describe().title, self)
        self._forced = forced
        self._methods = methods
        self._asked = asked
        self._sums: dict[frozenset[int], Expr] = {}

    @cached_property
    def terms(self) -> list[Term]:
        """The terms that are not `ZERO`: those of each member in turn, and then those of the supports."""
        terms = [term for member in self.model.structure.members for term in self._member_terms(member)]
        return [term for term in [*terms, *self._support_terms()] if term.formula is not ZERO]

    @cached_property
    def whole(self) -> Expr:
        """The step for the whole integral."""
        return self._sum(frozenset(range(len(self.terms))), self.describe)

    def part(self, wanted: TermFilter) -> Expr:
        """Return the step for some of the terms."""
        return self._sum(self._indices(wanted), partial(words.some_terms, self.describe, *wanted))

    def product_in(self, member: str, force: Release) -> Expr:
        """Return the integral of the product of both states' diagrams along a member, without its stiffness."""
        return self.member_product(member, force)[0]

    def _indices(self, wanted: TermFilter) -> frozenset[int]:
        return frozenset(index for index, term in enumerate(self.terms) if wanted.takes(term))

    def _sum(self, indices: frozenset[int], describe: Describe) -> Expr:
        if indices not in self._sums:
            if len(indices) == 1:
                term = self.terms[min(indices)]
                is_whole = len(self.terms) == 1
                describe = partial(_with_rule_of, describe, term.describe) if is_whole else term.describe
                self._sums[indices] = step_for(term.formula, describe, self.stage)
            else:
                self._sums[indices] = step_for(total(self._addends(indices)), describe, self.stage)
        return self._sums[indices]

    def _addends(self, indices: frozenset[int]) -> Iterator[Expr]:
        """Yield the steps that add up to some terms: the asked parts among them, and each other term."""
        left = set(indices)
        groups: list[tuple[frozenset[int], Callable[[], Expr]]] = []
        for wanted in sorted(self._asked, key=lambda wanted: -len(self._indices(wanted))):
            group = self._indices(wanted)
            if group and group <= left and group != indices:
                groups.append((group, partial(self.part, wanted)))
                left -= group
        groups += [(frozenset([index]), partial(self._sum, frozenset([index]), self.describe)) for index in left]
        has_several_owners = len({self.terms[index].owner for index in indices}) > 1
        for group, make_step in sorted(groups, key=lambda pair: min(pair[0])):
            owners = {self.terms[index].owner for index in group if self.terms[index].kind not in _OF_SUPPORTS}
            if has_several_owners and len(owners) == 1:
                yield slippable(make_step(), partial(self._left_out, *owners))
            else:
                yield make_step()

    def _left_out(self, member: str) -> Iterator[Slip]:
        yield Mistake("member_left_out", member, self.stage), 0
        yield Mistake("member_left_out", member), 0

    def _term(self, owner: str, kind: TermKind, formula: Expr, product: DiagramProduct | None = None) -> Term:
        return Term(owner, kind, formula, partial(words.term, self.model, self.describe, owner, kind, product))

    def _member_terms(self, member: str) -> Iterator[Term]:
        is_integrated = self._is_curved(member) or self.model.spec.members[member].varies
        for force, kind in ELASTIC_TERMS.items():
            if force == "moment" and is_integrated:
                if self.model.structure.members[member].EI is not None:
                    formula = self._products(member).bending()
                    yield self._term(member, kind, formula, DiagramProduct(formula, "integration"))
            elif (stiffness := self.model.stiffness(member, force)) is not None:
                formula, product = self.member_product(member, force)
                yield self._term(member, kind, formula / stiffness, product)
        yield from self._coupling_terms(member)
        loads = self._forced.loads if self._forced else ()
        heats = [load for load in loads if isinstance(load, Heat) and load.member == member]
        if heats:
            yield self._term(member, "temperature", total(self._thermal_work(heat) for heat in heats))
        excess = total(load.length for load in loads if isinstance(load, Excess) and load.member == member)
        if excess is not ZERO:
            yield self._term(member, "misfit", self._mean_axial_force(member) * excess)

    def _is_curved(self, member: str) -> bool:
        return not isinstance(self.model.axes[member], Line)

    def _products(self, member: str) -> MemberProducts:
        return MemberProducts(self.unit, self.actual, member, self.describe, self.stage)

    def _coupling_terms(self, member: str) -> Iterator[Term]:
        """Yield the terms of a thick arc, in which M stretches the axis and N bends it."""
        arc = self.model.structure.members[member].arc
        if arc is None or not arc.thick or (stiffness := self.model.stiffness(member, "axial")) is None:
            return
        axis = self.model.axes[member]
        assert isinstance(axis, Circle)
        pairs: list[tuple[Release, Release]] = [("axial", "moment"), ("moment", "axial")]
        for unit_force, actual_force in pairs:
            formula = axis.turn * self._products(member).product(unit_force, actual_force) / (stiffness * axis.radius)
            describe = partial(words.coupling, self.describe, member, unit_force)
            yield Term(member, ELASTIC_TERMS[unit_force], formula, describe)

    def member_product(self, member: str, force: Release) -> tuple[Expr, DiagramProduct | None]:
        """Return the product along a member, and how it is found if that takes one stretch."""
        if self._is_curved(member):
            formula = self._products(member).product(force, force)
            return formula, DiagramProduct(formula, "integration")
        products: list[tuple[Stretch, DiagramProduct]] = []
        for stretch in stretches(self.model, member, self.actual.case, self.unit.case):
            unit = diagram_on(self.unit, stretch, force)
            if unit.is_empty:
                continue
            actual = diagram_on(self.actual, stretch, force)
            if not actual.is_empty:
                products.append((stretch, multiply(unit, actual, self.stage, self._methods)))
        if len(products) == 1:
            [(_stretch, product)] = products
            return product.formula, product
        steps = [
            step_for(
                product.formula, partial(words.stretch_product, self.describe, stretch, force, product), self.stage
            )
            for stretch, product in products
        ]
        return total(steps), None

    def _thermal_work(self, heat: Heat) -> Expr:
        """Return α·t₀ times the area of the unit N, plus α·Δt/h times the area of the unit M."""
        model = self.model
        alpha = model.member_property(heat.member, "alpha") or ZERO
        work = ZERO
        if (axial_area := self._unit_area(heat.member, "axial")) is not ZERO:
            work = alpha * temperature_at_axis(model, heat) * axial_area
        depth = model.member_property(heat.member, "depth")
        if depth is not None and heat.top is not heat.bottom:
            work += alpha * temperature_difference(model, heat) / depth * self._unit_area(heat.member, "moment")
        return work

    def _unit_area(self, member: str, force: Release) -> Expr:
        def make() -> Expr:
            if self._is_curved(member):
                formula = curved_area(self.unit, member, force)
            else:
                all_stretches = stretches(self.model, member, self.unit.case)
                formula = total(area_of(diagram_on(self.unit, stretch, force)) for stretch in all_stretches)
            return step_for(formula, partial(words.member_area, self.unit, member, force), self.stage)

        return self.model.once((self.unit, "area", member, force), make)

    def _mean_axial_force(self, member: str) -> Expr:
        first, *others = stretches(self.model, member, self.unit.case)
        if others or self._is_curved(member):
            return self._unit_area(member, "axial") / self.model.axes[member].length
        return self.unit.force(first.first, "axial")

    def _support_terms(self) -> Iterator[Term]:
        loads = self._forced.loads if self._forced else ()
        for node, support in self.model.structure.supports.items():
            works = [
                self.unit.reaction(node, along) * self.actual.reaction(node, along) / self.model.spring(node, along)
                for along in support.springs
            ]
            yield self._term(node, "spring", total(works))
            movements = [load for load in loads if isinstance(load, Movement) and load.node == node]
            works = [self.unit.global_reaction(node, movement.along) * movement.size for movement in movements]
            yield self._term(node, "settlement", -total(works))


def _with_rule_of(whole: Describe, term: Describe) -> Description:
    """Describe an integral that has only one term."""
    only = term()
    return whole()._replace(hints=only.hints, rule=only.rule, figure=only.figure)
