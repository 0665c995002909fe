"""Section forces and reactions in equilibrium, wherever they come from."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.arithmetic import scalars
from solver.arithmetic.round_off import net
from solver.arithmetic.scalars import Symbolic
from solver.axes import Circular, turned
from solver.members.places import Places
from solver.model import Side, Structure, Triple
from solver.validation import check_on_member, get_member, get_support

# A peak nearer than this share of a stretch to a key section is that section.
_AT_THE_END = 1e-6
# Moments tie if they differ by less than this share.
_TIE = 1e-9
# A change of sign in V is looked for in this many steps, and then bisected to this share of the stretch's far edge.
_STEPS = 48
_BISECTION_TOLERANCE = 1e-13


class Components(NamedTuple):
    """A reaction or a displacement in global axes: to the right, upwards and counter-clockwise."""

    x: float
    y: float
    rz: float


class SectionForces(NamedTuple):
    """The forces at a section. N is positive in tension, M when it stretches the bottom, and V = dM/ds."""

    axial: float
    shear: float
    moment: float


class Extreme(NamedTuple):
    """A moment and where it is: at `start`, or all the way from there to `end`."""

    moment: float
    member: str
    start: float
    end: float


class ForceState(ABC):
    """The reactions and section forces of a structure under one set of loads."""

    structure: Structure

    @abstractmethod
    def _places(self, member: str) -> Places: ...

    @abstractmethod
    def _section(self, member: str, at: float, *, before: bool) -> Triple: ...

    @abstractmethod
    def _support_forces(self, node: str) -> Sequence[float]:
        """Return the reaction in the support's own axes."""

    def reaction(self, node: str) -> Components:
        """Return what the support at a node exerts on the structure, in global axes."""
        get_support(self.structure, node)
        x, y, rz = self._support_forces(node)
        return Components(*turned(x, y, *self.structure.node_axes(node)), rz)

    def forces(self, member: str, at: float, side: Side | None = None) -> SectionForces:
        """Return N, V and M at a section.

        Args:
            member: The member's name.
            at: The distance from the member's start, along its axis.
            side: "before" or "after" any load at that place. Without it, the forces are taken after the load, but
                inside the member at its end.
        """
        at = self._locate(member, at)
        before = side == "before" if side else at == self._places(member).length
        return SectionForces(*self._section(member, at, before=before))

    def key_sections(self, member: str) -> list[float]:
        """Return the ends of a member and the places where a load starts, stops or acts. Between them all is smooth."""
        get_member(self.structure, member)
        return self._places(member).key_sections()

    def moment_peaks(self, member: str) -> list[float]:
        """Return the places between key sections where V changes sign."""
        properties = get_member(self.structure, member)
        is_quadratic = not (properties.arc or properties.parabola) and self.structure.analysis == "first_order"
        find_roots = self._quadratic_roots if is_quadratic else self._bisected_roots
        peaks: list[float] = []
        for start, end in pairwise(self.key_sections(member)):
            peaks += find_roots(member, start, end)
        return peaks

    def largest_moments(self, member: str | None = None) -> list[Extreme]:
        """Return the moment of the largest size in a member or in all of them, at every place that ties."""
        extremes: list[Extreme] = []
        for name in [member] if member else self.structure.members:
            extremes += self._extremes(name)
        largest = max(abs(float(extreme.moment)) for extreme in extremes)
        return [extreme for extreme in extremes if abs(extreme.moment) >= largest * (1 - _TIE)]

    def _extremes(self, member: str) -> Iterator[Extreme]:
        for start, end in pairwise(self.key_sections(member)):
            first = self.forces(member, start, "after").moment
            last = self.forces(member, end, "before").moment
            inside = (self.forces(member, start + (end - start) * step / 3).moment for step in (1, 2))
            is_constant = all(math.isclose(first, other) for other in (last, *inside))
            if is_constant:
                yield Extreme(first, member, start, end)
            else:
                yield Extreme(first, member, start, start)
                yield Extreme(last, member, end, end)
        for at in self.moment_peaks(member):
            yield Extreme(self.forces(member, at).moment, member, at, at)

    def _quadratic_roots(self, member: str, start: float, end: float) -> list[float]:
        """Return the zeros of V on a stretch where it is a·t² + b·t + first, for t from 0 to 1."""
        first = self.forces(member, start, "after").shear
        middle = self.forces(member, (start + end) / 2).shear
        last = self.forces(member, end, "before").shear
        a = 2 * net(first, -2 * middle, last)
        b = net(4 * middle, -3 * first, -last)
        discriminant = net(b * b, -4 * a * first)
        if discriminant <= 0:
            return []
        # The form that stays accurate as `a` goes to zero.
        sign = -1 if b < 0 else 1
        half = -(b + scalars.sqrt(discriminant) * sign) / 2
        roots = [first / half]
        if a != 0:
            roots.append(half / a)
        return [start + root * (end - start) for root in sorted(roots) if _AT_THE_END < root < 1 - _AT_THE_END]

    def _bisected_roots(self, member: str, start: float, end: float) -> Iterator[float]:
        """Yield the zeros of V on a stretch of any shape."""
        if isinstance(end - start, Symbolic):
            yield from self._exact_roots(member, start, end)
            return
        signs = []
        for share in _AT_THE_END, *(step / _STEPS for step in range(1, _STEPS)), 1 - _AT_THE_END:
            at = start + share * (end - start)
            if shear := self.forces(member, at).shear:
                signs.append((at, shear > 0))
        for (low, low_is_positive), (high, high_is_positive) in pairwise(signs):
            if low_is_positive == high_is_positive:
                continue
            while high - low > _BISECTION_TOLERANCE * end:
                middle = (low + high) / 2
                shear = self.forces(member, middle).shear
                if not shear:
                    break
                if (shear > 0) == low_is_positive:
                    low = middle
                else:
                    high = middle
            yield (low + high) / 2

    def _exact_roots(self, member: str, start: float, end: float) -> Iterator[float]:
        """Yield the zeros of V on a circle, where it is a plain wave or vanishes at a quarter point or the middle."""
        axis = self.structure.axis(member)
        assert isinstance(axis, Circular)
        step = (end - start) / 2
        pi = scalars.pi(axis.length)
        first = self.forces(member, start, "after").shear
        middle = self.forces(member, start + step).shear
        angle = abs(axis.curvature) * step
        last = self.forces(member, end, "before").shear
        wave_zeros = []
        is_plain_wave = not net(float(first), float(last), -2 * math.cos(angle) * float(middle))
        if is_plain_wave:
            phase = scalars.atan2(first * scalars.sin(angle), first * scalars.cos(angle) - middle)
            wave_zeros = [start + (phase + turns * pi) / abs(axis.curvature) for turns in range(3)]
        for at in sorted({*axis.extremes(), start + step, *wave_zeros}):
            if start < at < end and not self.forces(member, at).shear:
                yield at

    def _locate(self, member: str, at: float) -> float:
        """Check that a place is on a member, and return the key section that it means, or else the place itself."""
        get_member(self.structure, member)
        places = self._places(member)
        check_on_member(member, at, places.length)
        return places.snap(at)
