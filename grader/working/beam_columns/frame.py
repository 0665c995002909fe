"""A frame under its axial forces: its segments, its primary system and its independent sways.

An axial force N on a stretch whose ends are Δ apart across it acts as a pair of forces N·Δ/l at those ends. With these
pairs among the loads, ordinary statics gives the reactions and the moments at the ends of all stretches.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from grader.quantities.units import FORCE, LENGTH
from grader.questions.case import LoadFilter
from grader.questions.displacement import Displacement
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import NoWorkingError, Stage
from grader.working.beam_columns import words
from grader.working.beam_columns.segments import Segment
from grader.working.context import Context
from grader.working.force_method import choice
from grader.working.force_method.method import PrimarySystem
from grader.working.model.axes import Line
from grader.working.model.geometry import ALONG_X, ALONG_Y
from grader.working.model.loads import Excess, Force, Heat, LoadCase, Movement
from grader.working.statics.bodies import Freed
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section, Stretch, stretches
from grader.working.statics.state import State
from solver.force_method import Cut
from solver.model import RELEASES

_NEGLIGIBLE = 1e-9


@dataclass(eq=False)
class Sway:
    """An unknown displacement: that of a node along an axis, or that of one end of a segment across it.

    Attributes:
        unit: The state of the unit load that works on it.
        shares: The segments that it turns, each with its own sway per unit of this one.
    """

    subject: Displacement | Segment
    unit: DeterminateState
    shares: dict[Segment, int] = field(default_factory=dict)


class Frame:
    """What the second order and buckling share.

    Args:
        case: The loads that bend it. The axial forces are always those under all loads.
        first_order: The state that gives the axial forces, if the working has one already.

    Attributes:
        cases: The cases whose loads part the members into stretches.
    """

    def __init__(self, context: Context, case: LoadCase, first_order: State | None = None) -> None:
        self.context = context
        self.model = context.model
        if not all(isinstance(axis, Line) for axis in self.model.axes.values()):
            raise NoWorkingError
        whole = context.case(LoadFilter())
        self.cases = (whole, case)
        self.system = context.once("second-order system", partial(_primary_system, context))
        self.first_order = first_order or self.in_first_order(whole)
        self.stage = Stage(words.axial_forces)
        self.segments = {member: list(self._segments(member)) for member in self.model.structure.members}

    def in_first_order(self, case: LoadCase) -> State:
        """Return the state under some loads as if the axial forces bent nothing."""
        marked = self.context.once(
            ("first order", case), lambda: replace(case, mark="I" + case.mark, title=words.first_order)
        )
        if self.system.freed:
            return self.system.under(marked).final_state
        return self.context.determinate_state((), marked)

    def is_bent(self, member: str) -> bool:
        return any(segment.stiffness for segment in self.segments[member])

    def bent_at(self, section: Section) -> Segment | None:
        """Return the segment that has a section, if the axial force bends it."""
        axis = self.model.axes[section.member]
        for segment in self.segments[section.member]:
            _member, start, end = segment.stretch
            if axis.is_at(section.at, start):
                is_inside = section.side == "after" or start is ZERO
            elif axis.is_at(section.at, end):
                is_inside = section.side == "before" or end is axis.length
            else:
                is_inside = start.value < section.at.value < end.value
            if is_inside and segment.stiffness:
                return segment
        return None

    @cached_property
    def redundants(self) -> list[int]:
        """The indices of the redundants that strain something."""
        system = self.system
        return [index for index in range(system.count) if self._strains(system.unit_state(index), forced=False).any()]

    @cached_property
    def sways(self) -> list[Sway]:
        """The fewest displacements that give the sways of all segments. Asked ones are preferred."""
        self_stresses = [self._strains(self.system.unit_state(index)) for index in self.redundants]
        sways: list[Sway] = []
        independent: dict[Sway, np.ndarray] = {}
        segments = (segment for segments in self.segments.values() for segment in segments)
        subjects: list[Displacement | Segment] = [*self._asked_displacements(), *segments]
        for subject in subjects:
            sway = Sway(subject, self.context.determinate_state(self.system.freed, self._unit_case(subject)))
            strains = self._strains(sway.unit)
            shares = _combination(strains, [*independent.values(), *self_stresses])
            if shares is None:
                independent[sway] = strains
            if shares is None or not _are_whole(shares[: len(independent)]):
                sways.append(sway)
                if isinstance(subject, Segment):
                    sway.shares[subject] = 1
            elif isinstance(subject, Segment):
                for other, share in zip(independent, shares, strict=False):
                    if round(share):
                        other.shares[subject] = round(share)
        return [sway for sway in sways if sway.shares]

    def swayed(self, sway: Sway) -> DeterminateState:
        """Return the primary system under the pairs of forces that a unit of a sway causes."""

        def make() -> LoadCase:
            number = self.sways.index(sway) + 1
            title = partial(words.swayed, self.context, sway.subject)
            return LoadCase(tuple(self.pairs({sway: ONE})), f"s{number}", title, LENGTH)

        return self.context.determinate_state(self.system.freed, self.context.once((sway, "pairs"), make))

    def pairs(self, sizes: dict[Sway, Expr]) -> Iterator[Force]:
        """Yield the forces that stand for the axial forces when the sways have these sizes."""
        for segment in dict.fromkeys(segment for sway in sizes for segment in sway.shares):
            offset = total(size * sway.shares.get(segment, 0) for sway, size in sizes.items())
            if offset is not ZERO:
                yield from self._pair(segment.stretch, -segment.axial * offset / segment.length)

    def _pair(self, stretch: Stretch, size: Expr) -> Iterator[Force]:
        """Yield a force towards the top at a stretch's end, and the opposite one at its start."""
        member = self.model.structure.members[stretch.member]
        axis = self.model.axes[stretch.member]
        normal = axis.direction(ZERO).normal
        start_release, end_release = self.model.structure.releases(stretch.member)
        if stretch.start is ZERO and "shear" not in start_release:
            yield Force(member.start, None, -size, normal)
        else:
            yield Force(stretch.member, stretch.start, -size, normal)
        if stretch.end is axis.length and "shear" not in end_release:
            yield Force(member.end, None, size, normal)
        else:
            yield Force(stretch.member, stretch.end, size, normal)

    def _segments(self, member: str) -> Iterator[Segment]:
        model = self.model
        loads = (load.size.value for load in self.cases[0].loads if isinstance(load, Force))
        round_off = _NEGLIGIBLE * max(map(abs, loads), default=1)
        for stretch in stretches(model, member, *self.cases):
            if any(load.value for load in self.first_order.sections.intensities(stretch, "along")):
                raise NoWorkingError
            axial = self.first_order.force(stretch.first, "axial")
            if abs(axial.value) > round_off:
                if model.stiffness(member, "shear"):
                    raise NoWorkingError
                yield Segment(model, stretch, axial, model.stiffness(member, "moment"), self.stage)

    def _asked_displacements(self) -> Iterator[Displacement]:
        for question in self.context.questions.values():
            ask = question.ask
            if isinstance(ask, Displacement) and isinstance(ask.where, str) and not ask.is_angle:
                yield ask

    def _unit_case(self, subject: Displacement | Segment) -> LoadCase:
        title = partial(words.unit_state, self.context, subject)
        if isinstance(subject, Segment):
            return self.context.unit_case(subject, list(self._pair(subject.stretch, ONE)), FORCE, title)
        assert isinstance(subject.where, str)
        force = Force(subject.where, None, ONE, ALONG_X if subject.along == "x" else ALONG_Y)
        key = subject.freedom(self.model.structure, self.context.solve_cache.values)
        return self.context.unit_case(key, [force], FORCE, title)

    def _strains(self, unit: State, *, forced: bool = True) -> np.ndarray:
        """Return those forces of a unit state that do work. States that share them measure one displacement."""
        model = self.model
        loads = self.cases[1].loads if forced else ()
        size = model.once("size", model.structure.size)
        values = []
        for name, member in model.structure.members.items():
            is_forced = any(isinstance(load, Heat | Excess) and load.member == name for load in loads)
            stiffnesses = {"axial": member.EA, "shear": member.GA, "moment": member.EI}
            for force in RELEASES:
                if stiffnesses[force] is None and (force == "shear" or not is_forced):
                    continue
                for stretch in stretches(model, name, *self.cases):
                    ends = (unit.force(section, force).value for section in (stretch.first, stretch.last))
                    values += [value / size if force == "moment" else value for value in ends]
        for node, support in model.structure.supports.items():
            values += [unit.reaction(node, along).value for along in support.springs]
        values += [unit.global_reaction(load.node, load.along).value for load in loads if isinstance(load, Movement)]
        strains = np.array(values)
        return np.where(np.abs(strains) > _NEGLIGIBLE, strains, 0)


def _primary_system(context: Context) -> PrimarySystem:
    """Return a primary system whose redundants are asked forces, where statics alone gives those."""
    model = context.model

    def is_at_a_node(freed: Freed) -> bool:
        redundant = freed.redundant
        if not isinstance(redundant, Cut):
            return True
        return redundant.force == "moment" and freed.at in (ZERO, model.axes[redundant.member].length)

    preferred = list(filter(is_at_a_node, choice.asked_forces(context)))
    return PrimarySystem(context, choice.chosen(model, preferred), shows_zeros=False)


def _combination(vector: np.ndarray, others: Sequence[np.ndarray]) -> Sequence[float] | None:
    """Return the factors with which some vectors add up to another, or None if there are none."""
    if not vector.any():
        return [0.0] * len(others)
    if not others:
        return None
    matrix = np.array(others).T
    shares = np.linalg.lstsq(matrix, vector)[0]
    return list(shares) if np.abs(matrix @ shares - vector).max() < _NEGLIGIBLE * np.abs(vector).max() else None


def _are_whole(shares: Sequence[float]) -> bool:
    """Return whether each is 0, 1 or -1. Any other is a ratio of lengths, which a formula cannot hold as a number."""
    return all(min(abs(share), abs(abs(share) - 1)) < _NEGLIGIBLE for share in shares)
