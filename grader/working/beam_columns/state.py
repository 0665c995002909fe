"""The forces of a frame in the second order."""

from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property, partial

from grader.working.algebra.formulas import ZERO, Expr
from grader.working.algebra.roots import root_step, sign_changes
from grader.working.algebra.steps import Describe, NoWorkingError, Stage, Step
from grader.working.beam_columns import words
from grader.working.beam_columns.conditions import Solution
from grader.working.beam_columns.frame import Frame
from grader.working.beam_columns.segments import Ends, MomentCurve, Segment
from grader.working.context import Context
from grader.working.model.loads import LoadCase
from grader.working.statics.bodies import ReactionOf
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section, Stretch
from grader.working.statics.state import State
from solver.model import Direction, Release

_ROUND_OFF = 1e-9


def frame_under(context: Context, case: LoadCase, first_order: State | None = None) -> Frame:
    return context.once(("frame", case), partial(Frame, context, case, first_order))


class BentState(State):
    """The state of equilibrium on the deflected shape.

    Attributes:
        deflections: For each section whose deflection was found before its moment, the deflection from the chord.
    """

    def __init__(self, context: Context, case: LoadCase) -> None:
        super().__init__(context.model, case)
        self.frame = frame_under(context, case)
        self.deflections: dict[Hashable, Expr] = {}
        self._values = Solution(self.frame, case).values

    @cached_property
    def chords(self) -> DeterminateState:
        """The state with each segment straight between its ends. It is the true one but inside bent segments."""
        frame = self.frame
        pairs = tuple(frame.pairs({sway: self._values[sway] for sway in frame.sways}))
        case = replace(self.case, loads=self.case.loads + pairs)
        return DeterminateState(frame.context.plan(frame.system.freed, case), case, self._redundant, stage=self.stage)

    def displacement(self, node: str, along: Direction) -> Expr | None:
        for sway in self.frame.sways:
            subject = sway.subject
            if not isinstance(subject, Segment) and (subject.where, subject.along) == (node, along):
                return self._values[sway]
        return None

    def force(self, section: Section, force: Release) -> Expr:
        if force != "shear":
            return super().force(section, force)
        # No two sections share a shear force, since it has a part of N wherever the axis slopes.
        segment = self.frame.bent_at(section)
        if segment is None:
            return self.chords.force(section, force)
        at = self._within(segment, section.at)
        return self.model.once((self, segment, round(at.value, 9)), partial(self._shear, segment, section, at))

    def known_force(self, section: Section, force: Release) -> Expr | None:
        key = self.sections.key(section, force)
        for unknown, value in self._values.items():
            if force == "moment" and isinstance(unknown, Section):
                for other, sign in self.sections.alike(unknown, force):
                    if self.sections.key(other, force) == key:
                        return value * sign
        return None

    def find_force(self, section: Section, force: Release) -> Expr:
        segment = self.inside(section) if force == "moment" else None
        if segment is None:
            return self.chords.force(section, force)
        deflection = self.deflections.get(self.place_key(section))
        if deflection is None:
            return self.force_step(section, force, self.curve(segment).moment(section.at), words.by_solution)
        formula = self.on_chord(segment, section) + segment.axial * deflection
        return self.force_step(section, force, formula, words.on_deflected_shape)

    def find_reaction(self, node: str, along: Direction) -> Expr:
        return self._values.get(ReactionOf(node, along)) or self.chords.reaction(node, along)

    def zero_shears(self, stretch: Stretch, describe: Describe, stage: Stage) -> list[tuple[Expr, Step]] | None:
        segments = self.frame.segments[stretch.member]
        if any(stretch.start.value < segment.stretch.start.value < stretch.end.value for segment in segments):
            raise NoWorkingError
        segment = self.frame.bent_at(stretch.middle)
        if segment is None:
            return None
        curve = self.curve(segment)
        peaks = []
        for run in sign_changes(curve.shear_samples, segment.length.value, _ROUND_OFF**2 * abs(segment.axial.value)):
            at = root_step(curve.shear, stretch.start.value + run, describe, stage)
            peaks.append((curve.moment(at), at))
        return peaks

    def inside(self, section: Section) -> Segment | None:
        """Return the bent segment that has a section between its ends."""
        segment = self.frame.bent_at(section)
        if segment is None or self._within(segment, section.at) in segment.stretch[1:]:
            return None
        return segment

    def place_key(self, section: Section) -> Hashable:
        return self.sections.key(section._replace(side="before"), "moment")

    def has_moment(self, section: Section) -> bool:
        """Return whether the moment at a section inside a segment has been found."""
        return self.place_key(section) in self._forces

    def curve(self, segment: Segment) -> MomentCurve:
        return MomentCurve(segment, self._end_moments(segment), segment.particular(self.case, segment.stretch))

    def on_chord(self, segment: Segment, section: Section) -> Expr:
        """Return the moment that a section would have if its segment stayed straight."""
        first, last = self._end_moments(segment)
        stretch = segment.stretch
        passed = section.at - stretch.start
        left = stretch.end - section.at
        first_load, last_load = self.sections.intensities(stretch, "across")
        load = first_load / 2
        if first_load is not last_load:
            load = (first_load * (segment.length + left) + last_load * (segment.length + passed)) / (6 * segment.length)
        return (first * left + last * passed) / segment.length - load * passed * left

    def _end_moments(self, segment: Segment) -> Ends:
        return Ends(self.force(segment.stretch.first, "moment"), self.force(segment.stretch.last, "moment"))

    def _within(self, segment: Segment, at: Expr) -> Expr:
        """Return a place as the segment's own start or end if it is one of them."""
        member, *ends = segment.stretch
        return next((end for end in ends if self.model.axes[member].is_at(at, end)), at)

    def _shear(self, segment: Segment, section: Section, at: Expr) -> Expr:
        formula = self.curve(segment).shear(at)
        stretch = segment.stretch
        for end in stretch.first, stretch.last:
            if at is end.at and section.side != end.side:
                formula += self._jump(section, end)
        return self.force_step(section, "shear", formula, words.by_slope)

    def _jump(self, outer: Section, inner: Section) -> Expr:
        """Return what the forces on a member's very end add to V on the way from inside it to its node."""
        normal = self.model.axes[outer.member].direction(ZERO).normal
        jump = ZERO
        for at, load in self.case.points_on(outer.member):
            if at is outer.at and load.direction:
                jump += load.size * load.direction.dot(normal)
        return jump if inner.side == "before" else -jump

    def _redundant(self, index: int) -> Expr:
        """Return a redundant. One that strains only rigid parts keeps its value of the first order."""
        if index in self._values:
            return self._values[index]
        return self.frame.system.under(self.frame.in_first_order(self.case).case).redundant(index)
