"""The fictitious load of a whole contour, and the hinges and slides that support it."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial

from grader.i18n import gettext as _
from grader.working.algebra.formulas import ONE, ZERO, Expr, slippable, total
from grader.working.algebra.steps import NoWorkingError, Stage, Step, step_for
from grader.working.contours import fictitious_words as words
from grader.working.contours.centre import centre_of, left_out
from grader.working.contours.fictitious import Fictitious, Strains
from grader.working.force_method.method import PrimarySystem
from grader.working.force_method.words import as_sum
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from solver.contours.path import Path


class ContourLoad:
    """The strains of a primary system under one load case, which is the sum of the `shares` if there are any."""

    def __init__(self, system: PrimarySystem, case: LoadCase, shares: Sequence["ContourLoad"]) -> None:
        self.system = system
        self.case = case
        self.model = system.model
        self.centre = centre_of(self.model)
        if self.centre.path is None:
            raise NoWorkingError
        self.path = self.centre.path
        context = system.context
        if system.freed:
            self.load_state = system.load_state(case)
        else:
            self.load_state = context.determinate_state((), context.forces_in(case))
        self.stage = Stage(lambda: words.titled(_("Fictitious load"), case))
        self._shares = shares

    @cached_property
    def loads(self) -> dict[tuple[str, bool], list[Fictitious]]:
        """The loads of each member and end support in order, by its name and whether it is a member."""
        strains = Strains(self.load_state, self.case, self.stage)
        loads = {(name, True): strains.of_member(name, sign) for name, sign in self.path.members.items()}
        if self.path.is_ring:
            return loads
        first = self.path.nodes[0]
        last = self.path.nodes[-1]
        return {(first, False): strains.of_support(first, 1), **loads, (last, False): strains.of_support(last, -1)}

    def resultant(self, name: str) -> Expr:
        """Return "theta", or "Mx" or "My" about the elastic centre."""
        return self.system.context.once((self, name), partial(self._resultant, name))

    def _resultant(self, name: str) -> Expr:
        describe = partial(words.resultant, self.case, name)
        if self._shares:
            return step_for(
                total(share.resultant(name) for share in self._shares), partial(as_sum, describe), self.stage
            )
        formulas = {owner: total(self._term(load, name) for load in loads) for owner, loads in self.loads.items()}
        formulas = {owner: formula for owner, formula in formulas.items() if formula is not ZERO}
        terms = []
        for (owner, is_member), formula in formulas.items():
            if len(formulas) > 1 and name != "theta":
                formula = Step(formula, partial(describe, owner), self.stage)
            if len(formulas) > 1 and is_member:
                formula = slippable(formula, partial(left_out, owner, (self, name)))
            terms.append(formula)
        step = step_for(total(terms), describe, self.stage)
        if isinstance(step, Step) and self.system.count:
            step.follows = (self.system.choice,)
        return step

    def _term(self, load: Fictitious, name: str) -> Expr:
        if name == "theta":
            return load.weight
        moments = load.moments(self.centre.arm(load.point))
        return moments.x if name == "Mx" else moments.y


def freedoms(model: Model, path: Path) -> Iterator[tuple[str, Fictitious]]:
    """Yield a unit shift for each slide and a unit kink for each hinge of a contour, each with its node."""
    structure = model.structure
    hinged = set()
    for name in path.members:
        member = structure.members[name]
        axis = model.axes[name]
        for node, at, released in zip(
            (member.start, member.end), (ZERO, axis.length), structure.releases(name), strict=True
        ):
            if "axial" in released:
                yield node, Fictitious(model.nodes[node], shift=axis.direction(at))
            if "shear" in released:
                yield node, Fictitious(model.nodes[node], shift=axis.direction(at).normal)
            if "moment" in released:
                hinged.add(node)
    for node in () if path.is_ring else (path.nodes[0], path.nodes[-1]):
        for along in "x", "y", "rz":
            if structure.supports[node].restrains(along):
                continue
            if direction := model.support_direction(node, along):
                yield node, Fictitious(model.nodes[node], shift=direction)
            else:
                hinged.add(node)
    for node in dict.fromkeys(path.nodes):
        if node in hinged:
            yield node, Fictitious(model.nodes[node], ONE)
