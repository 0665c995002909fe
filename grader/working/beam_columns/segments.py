"""A stretch under a constant axial force, and the solution of M″ − N·M/EI = q on it."""

from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from grader.working.algebra.formulas import ZERO, Expr, Function, Numeric, difference, sqrt, total
from grader.working.algebra.steps import Stage, Step, step_for
from grader.working.beam_columns import words
from grader.working.model.loads import Heat, LoadCase
from grader.working.model.structure import Model
from grader.working.mohr.temperature import temperature_difference
from grader.working.statics.sections import Sections, Stretch

# Below this α·l, the axial force changes the moments inside a stretch by less than a ten-millionth.
_LEAST_ANGLE = 1e-3
# Below this, the closed forms are differences of nearly equal numbers, and their series are used.
_SMALL_ANGLE = 0.04


class Ends(NamedTuple):
    """The values of something at both ends of a stretch."""

    first: Expr
    last: Expr


class Wave:
    """The functions of ν = α·l on a stretch: circular ones in compression, and hyperbolic ones in tension."""

    def __init__(self, model: Model, stretch: Stretch, angle: Expr, stage: Stage, *, in_tension: bool) -> None:
        self.stretch = stretch
        self.angle = angle
        self.in_tension = in_tension
        self.is_small = angle.value < _SMALL_ANGLE
        self._model = model
        self._stage = stage

    def sine(self, angle: Expr) -> Expr:
        return Function("sinh" if self.in_tension else "sin", angle)

    def cosine(self, angle: Expr) -> Expr:
        return Function("cosh" if self.in_tension else "cos", angle)

    @cached_property
    def near(self) -> Expr:
        """ψ, the factor on the rotation M·l/(3·EI) of the end at which a moment acts."""
        if self.is_small:
            return self._step(self._series(1 / 15, 2 / 315), is_near=True)
        bracket = 1 / self.angle - self.cosine(self.angle) / self.sine(self.angle)
        return self._step(3 * (-bracket if self.in_tension else bracket) / self.angle, is_near=True)

    @cached_property
    def far(self) -> Expr:
        """φ, the factor on the rotation M·l/(6·EI) of the other end."""
        if self.is_small:
            return self._step(self._series(7 / 60, 31 / 2520), is_near=False)
        bracket = 1 / self.sine(self.angle) - 1 / self.angle
        return self._step(6 * (-bracket if self.in_tension else bracket) / self.angle, is_near=False)

    def product(self, unit: Ends, moments: Ends, particular: Ends) -> Expr:
        """Return the integral of a straight diagram times the moment that has these ends and particular solution."""
        same, opposite = _pairs(unit, moments)
        same_of_load, opposite_of_load = _pairs(unit, particular)
        terms = []
        if same is not ZERO or same_of_load is not ZERO:
            terms += [2 * self.near * same, 2 * (1 - self.near) * same_of_load]
        if opposite is not ZERO or opposite_of_load is not ZERO:
            terms += [self.far * opposite, (1 - self.far) * opposite_of_load]
        return difference(self.stretch.end, self.stretch.start) / 6 * total(terms)

    def _series(self, second: float, fourth: float) -> Expr:
        return 1 + (-second if self.in_tension else second) * self.angle**2 + fourth * self.angle**4

    def _step(self, formula: Expr, *, is_near: bool) -> Expr:
        describe = partial(words.factor, self._model, self.stretch, is_near=is_near, in_tension=self.in_tension)
        return Step(formula, describe, self._stage)


class Segment:
    """A straight stretch with a constant axial force that is not zero.

    Attributes:
        axial: That force, from the first order.
        stiffness: EI, or None if the force does not bend the stretch, but only turns it as a whole.
    """

    def __init__(self, model: Model, stretch: Stretch, axial: Expr, stiffness: Expr | None, stage: Stage) -> None:
        self.model = model
        self.stretch = stretch
        self.axial = axial
        self.length = difference(stretch.end, stretch.start)
        self.in_tension = axial.value > 0
        self.stage = stage
        is_slight = stiffness and abs(axial.value) * self.length.value**2 < _LEAST_ANGLE**2 * stiffness.value
        self.stiffness = None if is_slight else stiffness

    @cached_property
    def alpha(self) -> Expr:
        assert self.stiffness is not None
        formula = sqrt((self.axial if self.in_tension else -self.axial) / self.stiffness)
        return Step(formula, partial(words.alpha, self.model, self.stretch), self.stage)

    def wave(self, part: Stretch) -> Wave:
        """Return the functions on the segment or on a part of it."""

        def make() -> Wave:
            formula = self.alpha * difference(part.end, part.start)
            angle = Step(formula, partial(words.angle, self.model, part), self.stage)
            return Wave(self.model, part, angle, self.stage, in_tension=self.in_tension)

        return self.model.once((self, "wave", round(part.start.value, 9), round(part.end.value, 9)), make)

    def particular(self, case: LoadCase, part: Stretch) -> Ends:
        """Return m = −EI·(q/N + κ) at the ends of a part. It solves the equation, but not the end conditions."""
        key = (self, "particular", case, round(part.start.value, 9), round(part.end.value, 9))
        return self.model.once(key, partial(self._particular, case, part))

    def _particular(self, case: LoadCase, part: Stretch) -> Ends:
        model = self.model
        stiffness = self.stiffness
        assert stiffness is not None
        curvature = ZERO
        for load in case.loads:
            if isinstance(load, Heat) and load.member == part.member and load.top is not load.bottom:
                depth = model.member_property(part.member, "depth")
                assert depth is not None
                expansion = model.member_property(part.member, "alpha") or ZERO
                curvature += expansion * temperature_difference(model, load) / depth

        def step(load: Expr, at: Expr | None) -> Expr:
            describe = partial(words.particular, model, case, part, at)
            return step_for(-stiffness * (load / self.axial + curvature), describe, self.stage)

        first, last = Sections(model, case).intensities(part, "across")
        if first is last:
            even = step(first, None)
            return Ends(even, even)
        return Ends(step(first, part.start), step(last, part.end))


class MomentCurve:
    """The moment along a segment: the particular solution, plus a wave from each end that makes up the end moments."""

    def __init__(self, segment: Segment, moments: Ends, particular: Ends) -> None:
        self._segment = segment
        self._wave = segment.wave(segment.stretch)
        self._particular = particular
        self._first = moments.first - particular.first
        self._last = moments.last - particular.last
        self._slope = ZERO
        if particular.first is not particular.last:
            self._slope = (particular.last - particular.first) / segment.length

    def moment(self, at: Expr) -> Expr:
        wave = self._wave
        passed, left = self._angles(at)
        waves = self._first * wave.sine(left) + self._last * wave.sine(passed)
        run = at - self._segment.stretch.start
        return self._particular.first + self._slope * run + waves / wave.sine(wave.angle)

    def shear(self, at: Expr) -> Expr:
        wave = self._wave
        passed, left = self._angles(at)
        terms = [
            size if angle is ZERO else size * wave.cosine(angle)
            for size, angle in ((self._last, passed), (-self._first, left))
        ]
        return self._slope + self._segment.alpha * total(terms) / wave.sine(wave.angle)

    def shear_samples(self, runs: Numeric) -> Numeric:
        """Return V as numbers, at some distances from the segment's start."""
        alpha = self._segment.alpha.value
        whole = self._wave.angle.value
        sine, cosine = (np.sinh, np.cosh) if self._wave.in_tension else (np.sin, np.cos)
        waves = self._last.value * cosine(alpha * runs) - self._first.value * cosine(whole - alpha * runs)
        return self._slope.value + alpha * waves / sine(whole)

    def _angles(self, at: Expr) -> tuple[Expr, Expr]:
        """Return α times the distances from a place to the start and to the end."""
        stretch = self._segment.stretch
        if at is stretch.start:
            return ZERO, self._wave.angle
        if at is stretch.end:
            return self._wave.angle, ZERO
        return self._segment.alpha * (at - stretch.start), self._segment.alpha * (stretch.end - at)


def _pairs(first: Ends, second: Ends) -> tuple[Expr, Expr]:
    """Return the sum of the products at the same ends, and that at opposite ends."""
    if second.first is second.last:
        both = (first.first + first.last) * second.first
        return both, both
    return first.first * second.first + first.last * second.last, first.first * second.last + first.last * second.first
