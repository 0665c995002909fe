"""The span of a straight member of constant section, in closed form.

Its three modes are N = 1, then M = length, and then M = s - length/2, which has V = 1.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar, assert_never

from solver.arithmetic.round_off import Array, net
from solver.axes import Straight, turned
from solver.loads import MemberLoad, MemberStrain, PointLoad, Ramp, SpreadLoad
from solver.members.free_strains import free_strains
from solver.members.places import Places
from solver.members.span import EndForces, Mode, on_nodes
from solver.model import Member, Triple

Numbers = TypeVar("Numbers", float, Array)


def mode_end_forces(length: Numbers) -> list[tuple[Numbers | int, ...]]:
    """Return the end forces of the three modes, for one member or for an array of them."""
    half = length / 2
    return [(-1, 0, 0, 1, 0, 0), (0, 0, -length, 0, 0, length), (0, 1, half, 0, -1, half)]


def mode_compliances(length: Numbers, stretching: Numbers, shearing: Numbers, bending: Numbers) -> list[Numbers]:
    """Return the compliances of the three modes, from 1/EA, η/GA and 1/EI."""
    bent = length * length * length * bending
    return [length * stretching, bent, bent / 12 + length * shearing]


class _Sums(NamedTuple):
    """What the loads would cause at a section if the start were free: N, V, M, and their integrals from the start.

    `area` is the integral of M, and `area_moment` the integral of that.
    """

    axial: float = 0
    axial_area: float = 0
    shear: float = 0
    # Not M, which a couple makes jump without any shear force.
    shear_area: float = 0
    moment: float = 0
    area: float = 0
    area_moment: float = 0

    def farther(self, by: float) -> "_Sums":
        """Return the sums past a stretch with no load.

        Ending a load by an opposite one from there on would lose a short load's digits.
        """
        if not by:
            return self
        axial, axial_area, shear, shear_area, moment, area, area_moment = self
        lever = shear * by
        return _Sums(
            axial,
            net(axial_area, axial * by),
            shear,
            net(shear_area, lever),
            net(moment, lever),
            net(area, moment * by, lever * by / 2),
            net(area_moment, area * by, moment * by * by / 2, lever * by * by / 6),
        )


class _Point(NamedTuple):
    """A point load, with the sums just after it."""

    at: float
    sums: _Sums

    def up_to(self, s: float, *, before: bool) -> _Sums | None:
        """Return what the load causes at s, or None if it comes later."""
        if self.at < s or (self.at == s and not before):
            return self.sums.farther(s - self.at)
        return None


class _Spread(NamedTuple):
    """A spread load, in the member's axes."""

    start: float
    end: float
    along: Ramp
    across: Ramp

    def up_to(self, s: float, *, before: bool) -> _Sums | None:
        """Return what the load causes at s, or None if it starts later."""
        if s < self.start:
            return None
        if s < self.end:
            width = s - self.start
            share = width / (self.end - self.start)
        else:
            width = self.end - self.start
            share = 1
        axial, axial_area = _integrals(*self.along, share, width)[:2] if any(self.along) else (0, 0)
        shear, moment, area, area_moment = _integrals(*self.across, share, width)
        sums = _Sums(-axial, -axial_area, shear, moment, moment, area, area_moment)
        return sums if s < self.end else sums.farther(s - self.end)


def _integrals(first: float, last: float, share: float, width: float) -> tuple[float, float, float, float]:
    """Integrate a ramp one to four times over `width`, which is `share` of its length."""
    sums = [2 * first, 3 * first, 4 * first, 5 * first]
    if rise := last - first:
        sums = [net(uniform_part, rise * share) for uniform_part in sums]
    square = width * width
    return sums[0] * width / 2, sums[1] * square / 6, sums[2] * square * width / 24, sums[3] * square * square / 120


class StraightSpan:
    """A `Span` for a straight member of constant section."""

    __slots__ = ("_at_end", "_curvature", "_fixed_end", "_loads", "_strain", "axis", "member", "places")

    def __init__(self, member: Member, axis: Straight, loads: Sequence[MemberLoad]) -> None:
        self.member = member
        self.axis = axis
        length = axis.length
        self.places = Places(length)
        self._strain, self._curvature = free_strains(member, length, loads)
        self._loads: list[_Point | _Spread] = []
        for load in loads:
            if isinstance(load, SpreadLoad):
                self._add_spread(load)
            elif isinstance(load, PointLoad):
                along, across = turned(load.Fx, load.Fy, axis.cos, -axis.sin)
                self._loads.append(_Point(self.places.add(load.at), _Sums(-along, 0, across, 0, -load.M)))
            elif isinstance(load, MemberStrain):
                pass  # `free_strains` took it above.
            else:
                assert_never(load)
        end = self._sums(length, before=False)
        self._at_end = end
        # How much of each mode the fixed-end state has.
        self._fixed_end: Triple = (
            -end.axial_area / length,
            -end.area / (length * length),
            -12 * net(end.area * length / 2, -end.area_moment) / (length * length * length),
        )

    def _add_spread(self, load: SpreadLoad) -> None:
        start, end = self.places.add_extent(load)
        if start >= end:
            return
        cos = self.axis.cos
        sin = self.axis.sin
        qx = load.qx
        qy = load.qy
        if load.projected:
            cos, sin = turned(1, 0, cos, sin)
            qx = qx[0] * abs(sin), qx[1] * abs(sin)
            qy = qy[0] * abs(cos), qy[1] * abs(cos)
        first = turned(qx[0], qy[0], cos, -sin)
        last = turned(qx[1], qy[1], cos, -sin)
        along = first[0], last[0]
        across = first[1], last[1]
        if any(load.qt) or any(load.qn):
            along = net(along[0], load.qt[0]), net(along[1], load.qt[1])
            across = net(across[0], load.qn[0]), net(across[1], load.qn[1])
        self._loads.append(_Spread(start, end, along, across))

    def _sums(self, s: float, *, before: bool) -> _Sums:
        by_load = []
        for load in self._loads:
            if sums := load.up_to(s, before=before):
                by_load.append(sums)
        if not by_load:
            return _Sums()
        if len(by_load) == 1:
            return by_load[0]
        return _Sums(*map(net, *by_load))

    def _flexibilities(self) -> Triple:
        """Return 1/EA, η/GA and 1/EI."""
        member = self.member
        assert not callable(member.EI)
        return (
            0 if member.EA is None else 1 / member.EA,
            0 if member.GA is None else member.eta / member.GA,
            0 if member.EI is None else 1 / member.EI,
        )

    def gaps(self) -> Triple:
        """Return the `gap` of each mode: its work on the strains of the fixed-end state, temperature and misfit."""
        member = self.member
        length = self.axis.length
        slip: float = 0
        if member.GA:
            slip = member.eta / member.GA * net(self._fixed_end[2] * length, self._at_end.shear_area)
        return self._strain * length, self._curvature * length * length, slip

    def modes(self) -> tuple[Mode, Mode, Mode]:
        length = self.axis.length
        # One for each field of `Mode`, with its value in each of the three modes.
        columns = (
            mode_end_forces(length),
            mode_compliances(length, *self._flexibilities()),
            self.gaps(),
            mode_compliances(length, 1, 0, 1),
            (False, True, True),
        )
        first, second, third = (Mode._make(row) for row in zip(*columns, strict=True))
        return first, second, third

    def fixed_end_forces(self) -> EndForces:
        axial, mean, shear = self._fixed_end
        end = self._at_end
        middle = mean * self.axis.length
        lever = shear * self.axis.length / 2
        end_axial = net(axial, end.axial) if end.axial else axial
        at_end = end_axial, net(shear, end.shear), net(middle, lever, end.moment)
        return on_nodes((axial, shear, net(middle, -lever)), at_end)

    def start_forces(self, modes: Triple) -> Triple:
        axial, mean, shear = map(net, modes, self._fixed_end)
        return axial, shear, net(mean, -shear / 2) * self.axis.length

    def forces(self, modes: Triple, s: float, *, before: bool) -> Triple:
        axial, mean, shear = map(net, modes, self._fixed_end)
        length = self.axis.length
        sums = self._sums(s, before=before)
        moment = net(mean * length, shear * s, -shear * length / 2, sums.moment)
        return net(axial, sums.axial), net(shear, sums.shear), moment

    def displacement(self, modes: Triple, start: Triple, s: float) -> Triple:
        """Integrate the strains from the start: u' = ε, φ' = κ, w' = φ - ηV/GA."""
        axial, shear, moment = self.start_forces(modes)
        stretching, shearing, bending = self._flexibilities()
        sums = self._sums(s, before=False)
        u, w, phi = start
        area = net(moment * s, shear * s * s / 2, sums.area)
        area_moment = net(moment * s * s / 2, shear * s * s * s / 6, sums.area_moment)
        slip = shearing * net(shear * s, sums.shear_area)
        return (
            net(u, stretching * net(axial * s, sums.axial_area), self._strain * s),
            net(w, phi * s, bending * area_moment, self._curvature * s * s / 2, -slip),
            net(phi, bending * area, self._curvature * s),
        )
