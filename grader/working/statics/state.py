"""The forces in a structure under one load case, each as a step that is made when it is first needed."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import partial
from itertools import chain

from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import Describe, Routes, Stage, Step
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.statics import words
from grader.working.statics.neighbours import other_routes, reaction_from_members
from grader.working.statics.sections import Section, Sections, Stretch
from solver.model import Direction, Release


class State(ABC):
    """A state of equilibrium, by whatever method it is found.

    Sections that must have the same force share one step, so a slip in it reaches them all.

    Attributes:
        case: The loads.
        stage: The stage of its steps.
        sections: Its key sections, and the loads between them.
    """

    def __init__(self, model: Model, case: LoadCase, stage: Stage | None = None) -> None:
        self.model = model
        self.case = case
        self.stage = stage or Stage(case.title, self)
        self.sections = Sections(model, case)
        self._forces: dict[object, Expr] = {}
        self._reactions: dict[tuple[str, Direction, bool], Expr] = {}

    @abstractmethod
    def find_force(self, section: Section, force: Release) -> Expr:
        """Return a section force that is not known yet, most often through `force_step`."""

    @abstractmethod
    def find_reaction(self, node: str, along: Direction) -> Expr:
        """Return a reaction that is not known yet, along one of its support's own axes."""

    def known_force(self, section: Section, force: Release) -> Expr | None:
        """Return a section force that needs no step of its own, such as a redundant, or else None."""
        return None

    def force(self, section: Section, force: Release) -> Expr:
        """Return N, V or M at a section."""
        key = self.sections.key(section, force)
        if key not in self._forces:
            self._forces[key] = self._shared_force(section, force)
        return self._forces[key]

    def reaction(self, node: str, along: Direction) -> Expr:
        """Return a reaction along one of its support's own axes."""
        if not self.model.structure.supports[node].restrains(along):
            return ZERO
        if (node, along, False) not in self._reactions:
            self._reactions[node, along, False] = self.find_reaction(node, along)
        return self._reactions[node, along, False]

    def global_reaction(self, node: str, along: Direction) -> Expr:
        """Return a reaction along a global axis."""
        if along == "rz" or not self.model.structure.supports[node].angle:
            return self.reaction(node, along)
        if (node, along, True) not in self._reactions:
            terms = []
            for axis in "x", "y":
                direction = self.model.support_direction(node, axis)
                assert direction is not None
                terms.append(self.reaction(node, axis) * getattr(direction, along))
            describe = partial(words.global_reaction, self.model, self.case, node, along)
            self._reactions[node, along, True] = self._step(total(terms), describe, None)
        return self._reactions[node, along, True]

    def displacement(self, node: str, along: Direction) -> Expr | None:
        """Return a node's displacement if the method has found it on the way, or else None."""
        return None

    def zero_shears(self, stretch: Stretch, describe: Describe, stage: Stage) -> list[tuple[Expr, Step]] | None:
        """Return each peak's moment and place on a straight stretch, or None if M is the usual polynomial there."""
        return None

    def force_step(
        self, section: Section, force: Release, formula: Expr, how: words.How, routes: Routes | None = None
    ) -> Expr:
        """Return a step for a section force. It gets the routes that hold in any state, after the given ones."""
        describe = partial(words.section_force, self.model, self.case, section, force, how)
        return self._step(
            formula, describe, lambda: chain(routes() if routes else (), other_routes(self, section, force))
        )

    def reaction_step(self, node: str, along: Direction, formula: Expr, how: words.How) -> Expr:
        """Return a step for a reaction."""
        describe = partial(words.reaction, self.model, self.case, node, along, how)
        return self._step(formula, describe, partial(reaction_from_members, self, node, along))

    def _step(self, formula: Expr, describe: Describe, routes: Routes | None) -> Expr:
        # No load changes a unit state, so a zero in it is there for good.
        if formula is ZERO or (self.case.is_unit and not formula.value):
            return ZERO
        return Step(formula, describe, self.stage, routes=routes)

    def _shared_force(self, section: Section, force: Release) -> Expr:
        alike = self.sections.alike(section, force)
        for other, sign in alike:
            if self.sections.is_released(other, force):
                return ZERO
            if (known := self.known_force(other, force)) is not None:
                return known * sign
        first, sign = alike[-1]
        key = self.sections.key(first, force)
        if key not in self._forces:
            self._forces[key] = self.find_force(first, force)
        return self._forces[key] * sign


class SumOfStates(State):
    """The state under all loads, as the sum of those under their shares."""

    def __init__(self, model: Model, case: LoadCase, shares: Sequence[State]) -> None:
        super().__init__(model, case)
        self.shares = shares

    def find_force(self, section: Section, force: Release) -> Expr:
        formula = total(share.force(section, force) for share in self.shares)
        return self.force_step(section, force, formula, words.by_shares)

    def find_reaction(self, node: str, along: Direction) -> Expr:
        formula = total(share.reaction(node, along) for share in self.shares)
        return self.reaction_step(node, along, formula, words.by_shares)
