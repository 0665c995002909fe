"""The force method on half of a symmetric structure. A redundant and its mirror image are one unknown."""

import math
from collections.abc import Iterator
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr
from grader.working.algebra.steps import Describe, Description
from grader.working.context import Context
from grader.working.force_method import choice, words
from grader.working.force_method.method import FinalState, PrimarySystem, Solved
from grader.working.model.geometry import ALONG_X, ALONG_Y
from grader.working.model.loads import LoadCase
from grader.working.mohr.integral import Integral, Term
from grader.working.statics.bodies import Freed
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section
from grader.working.symmetry.images import Reflection, reflection_of
from solver.arithmetic.linear import independent
from solver.force_method import Cut, FreedSupport
from solver.force_method.choice import admissible_vectors
from solver.model import Release


class Pair(NamedTuple):
    """A redundant and its image, by their indices, which are equal for a force on the axis.

    Under a symmetric load the image is the redundant times `sign`.
    """

    first: int
    second: int
    sign: int


def paired_redundants(context: Context) -> tuple[list[Freed], list[Pair]] | None:
    """Return redundants that are their own mirror image as a set, the asked forces first, or None if there are none."""
    model = context.model
    reflection = reflection_of(model)
    listed = [*choice.asked_forces(context), *choice.all_usual(model)]
    pairs = [(freed, *twin) for freed in listed if (twin := _image(context, reflection, freed))]
    vectors = admissible_vectors(model.structure, [freed.redundant for pair in pairs for freed in pair[:2]])
    chosen: list[Freed] = []
    found: list[Pair] = []
    taken: list[np.ndarray] = []
    needed = len(independent(vectors))
    for (freed, image, sign), vector, image_vector in zip(pairs, vectors[::2], vectors[1::2], strict=True):
        if len(chosen) == needed:
            break
        ratio = next((ratio for ratio in (1, -1) if np.allclose(vector, ratio * image_vector, atol=1e-9)), None)
        if ratio and math.dist(_point(context, freed), _point(context, image)) > 1e-9 * model.structure.size():
            continue
        more = [vector] if ratio else [vector, image_vector]
        if len(independent([*taken, *more], 1e-3)) == len(taken) + len(more):
            found.append(Pair(len(chosen), len(chosen) + len(more) - 1, sign * (ratio or 1)))
            chosen += [freed, image][: len(more)]
            taken += more
    return (chosen, found) if len(chosen) == needed else None


def _point(context: Context, freed: Freed) -> tuple[float, float]:
    structure = context.model.structure
    if isinstance(freed.redundant, Cut):
        return structure.axis(freed.redundant.member).point(freed.at.value)
    return structure.nodes[freed.redundant.node]


def _image(context: Context, reflection: Reflection, freed: Freed) -> tuple[Freed, int] | None:
    redundant = freed.redundant
    if isinstance(redundant, Cut):
        section, sign = reflection.section(
            Section(redundant.member, freed.at, redundant.side or "after"), redundant.force
        )
        side = section.side if redundant.side else None
        return Freed(Cut(section.member, section.at.value, redundant.force, side), section.at), sign
    supports = context.model.structure.supports
    twin = reflection.nodes[redundant.node]
    if twin not in supports or not supports[twin].restrains(redundant.along):
        return None
    image = Freed(FreedSupport(twin, redundant.along))
    if redundant.along == "rz":
        return image, -1
    if not reflection.is_square or supports[twin].angle or supports[redundant.node].angle:
        return None
    return image, round(sum(reflection.vector(ALONG_X if redundant.along == "x" else ALONG_Y).values))


class HalfSolved(Solved):
    """The canonical equations under a symmetric load, with a `parity` of 1, or an antisymmetric one, with -1."""

    def __init__(self, system: PrimarySystem, case: LoadCase, pairs: list[Pair], parity: int) -> None:
        super().__init__(system, case, ())
        self.parity = parity
        # A force on the axis that has the other parity is zero.
        self._pairs = [pair for pair in pairs if pair.first != pair.second or pair.sign == parity]

    @cached_property
    def final_state(self) -> "MirroredState":
        return MirroredState(self)

    @cached_property
    def _elastic(self) -> dict[int, Expr]:
        system = self.system
        units = [self._unit_state(pair) for pair in self._pairs]
        indices = [pair.first for pair in self._pairs]
        matrix = [[ZERO] * len(indices) for _index in indices]
        constants = []
        for row, index in enumerate(indices):
            for column, other in list(enumerate(indices))[row:]:
                describe = partial(words.flexibility, index, other, system.is_moment(index), system.is_moment(other))
                matrix[row][column] = self._on_half(units[row], units[column], None, partial(self._marked, describe))
                matrix[column][row] = matrix[row][column]
            describe = partial(words.load_term, self.case, index, system.is_moment(index))
            constants.append(self._on_half(units[row], self.load_state, self.case, describe))
        values = solve_steps(matrix, constants, [self._describe(index) for index in indices], self.stage)
        redundants = dict.fromkeys(range(system.count), ZERO)
        for pair, value in zip(self._pairs, values, strict=True):
            redundants[pair.second] = value * (pair.sign * self.parity)
            redundants[pair.first] = value
        return redundants

    def _unit_state(self, pair: Pair) -> DeterminateState:
        system = self.system
        values = {pair.second: ONE * (pair.sign * self.parity), pair.first: ONE}

        def title() -> str:
            if pair.first == pair.second:
                return words.unit_state(pair.first)
            both = (
                _("{state}, and its mirror image") if self.parity > 0 else _("{state}, and its mirror image reversed")
            )
            return both.format(state=words.unit_state(pair.first))

        case = LoadCase((), f"{pair.first + 1}{self._mark}", title, MOMENT if system.is_moment(pair.first) else FORCE)
        return DeterminateState(system.context.plan(system.freed, case), case, lambda index: values.get(index, ZERO))

    @property
    def _mark(self) -> str:
        return "s" if self.parity > 0 else "a"

    def _marked(self, describe: Describe) -> Description:
        description = describe()
        symbol = description.symbol._replace(subscript=description.symbol.subscript + self._mark)
        return description._replace(name=description.name + self._mark, symbol=symbol)

    def _on_half(
        self, unit: DeterminateState, other: DeterminateState, forced: LoadCase | None, describe: Describe
    ) -> Expr:
        def on_half() -> Description:
            rule = _("Take one half of the structure. What lies on the axis or crosses it counts by half.")
            description = describe()
            return description._replace(hints=(description.hints[0], rule))

        return self.system.step_of(_HalfIntegral(unit, other, forced, on_half, self.system.context.methods))


class _HalfIntegral(Integral):
    """Mohr's integral over one half of the structure."""

    @cached_property
    def terms(self) -> list[Term]:
        return [term for term in self._half_terms() if term.formula is not ZERO]

    def _half_terms(self) -> Iterator[Term]:
        reflection = reflection_of(self.model)
        members = list(self.model.structure.members)
        for index, member in enumerate(members):
            twin = reflection.members[member][0]
            if members.index(twin) >= index:
                for term in self._member_terms(member):
                    yield term._replace(formula=term.formula / 2) if twin == member else term
        # One support alone may hold the structure across the axis, so both of a pair count by half.
        yield from (term._replace(formula=term.formula / 2) for term in self._support_terms())


class MirroredState(FinalState):
    """The final state, in which a force on the far half is that on the near one, perhaps with the other sign."""

    def __init__(self, solved: HalfSolved) -> None:
        super().__init__(solved)
        self._parity = solved.parity

    def find_force(self, section: Section, force: Release) -> Expr:
        direct = super().find_force(section, force)
        image, sign = reflection_of(self.model).section(section, force)
        members = list(self.model.structure.members)
        first_alike = self.sections.alike(image, force)[-1][0]
        if members.index(first_alike.member) >= members.index(section.member):
            return direct
        mirrored = self.force(image, force) * (sign * self._parity)
        # They differ where one support alone holds the structure across the axis.
        return mirrored if math.isclose(mirrored.value, direct.value, rel_tol=1e-9, abs_tol=1e-12) else direct
