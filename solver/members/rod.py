"""Statics and strain of any member, as fields along it. Vectors are in the axes of its start: along it, to its top."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, assert_never

import numpy as np

from solver.arithmetic.round_off import Array, net
from solver.arithmetic.scalars import Symbolic
from solver.axes import Axis, Circular, Straight, turned
from solver.loads import MemberLoad, MemberStrain, PointLoad, SpreadLoad
from solver.members.fields import Field, Grid
from solver.members.free_strains import free_strains
from solver.members.places import Places
from solver.members.sampled import ORDER, SampledGrid, refine_edges
from solver.members.waves import WaveGrid
from solver.model import Member, Triple
from solver.validation import check_positive

UNIT_FORCES: tuple[Triple, Triple, Triple] = (1, 0, 0), (0, 1, 0), (0, 0, 1)


class Tier(IntEnum):
    """An order of stiffness, from the stiffest to the softest.

    Forces that rigid members leave open are the limit of equal, large stiffness, with EA growing faster than EI.
    """

    RIGID_AXIAL = 0
    RIGID_BENDING = 1
    ELASTIC = 2


class Fields(NamedTuple):
    """N, V and M, or the strains that they work on: the stretch, the shear ηV/GA and the curvature."""

    axial: Field
    shear: Field
    moment: Field

    def work(self, other: "Fields") -> float:
        """Return the work of these forces on those strains, over the whole member."""
        return (self.axial * other.axial + self.shear * other.shear + self.moment * other.moment).total()


class _Force(NamedTuple):
    """A point load, with its moment about the start."""

    at: float
    x: float
    y: float
    moment: float


@dataclass(frozen=True)
class Loading:
    """The loads of one member. `spread` has the resultant of the spread loads up to each place, as in `_Force`.

    `couple` is spread along the member and works on the slope of the axis: it is how an axial force bends a member.
    """

    points: tuple[_Force, ...]
    spread: tuple[Field, Field, Field]
    strain: float
    curvature: float
    couple: Field


class Rod:
    """A member of any shape, with its geometry as fields.

    `cos` and `sin` give the direction at each place and `x` and `y` its position, all in the axes of the start.
    `mesh`, if given, sets the edges of the stretches and the number of points on each.
    """

    def __init__(
        self, name: str, member: Member, axis: Axis, places: Places, mesh: tuple[Sequence[float], int] | None = None
    ) -> None:
        self.name = name
        self.member = member
        self.axis = axis
        self.places = places
        self.is_straight = isinstance(axis, Straight)
        self.grid = self._make_grid(mesh)
        self.cos, self.sin = self.grid.turn()
        self.x = self.cos.integral()
        self.y = self.sin.integral()
        self._zero = self.grid.constant(0)
        self._compliances: dict[Tier, list[list[float]]] = {}
        self.unloaded = Loading((), (self._zero,) * 3, 0, 0, self._zero)

    def _make_grid(self, mesh: tuple[Sequence[float], int] | None) -> Grid:
        axis = self.axis
        if mesh:
            return SampledGrid(axis, *mesh)
        # A load per plan has a kink wherever the axis runs along x or y.
        edges = Places(axis.length, more=[*self.places.all, *axis.extremes()]).edges()
        if isinstance(axis.length, Symbolic):
            return WaveGrid(edges, axis.curvature if isinstance(axis, Circular) else 0)
        functions_to_follow = [self._flexibility] if callable(self.member.EI) else []
        if self.member.parabola:
            functions_to_follow.append(lambda s: np.exp(1j * axis.turn(s)))
        if functions_to_follow:
            edges = refine_edges(edges, functions_to_follow)
        return SampledGrid(axis, edges, ORDER)

    def _flexibility(self, s: Array) -> Array:
        """Return 1/EI at each place."""
        stiffness = self.member.EI
        parabola = self.member.parabola
        if callable(stiffness):
            shares = np.clip(s / self.axis.length, 0, 1).ravel().tolist()
            values = np.reshape([1 / check_positive(stiffness(share), "EI", self.name) for share in shares], s.shape)
        else:
            values = np.full(s.shape, 0 if stiffness is None else 1 / stiffness)
        if parabola and parabola.secant:
            values *= np.abs(np.cos(np.arctan2(self.axis.sin, self.axis.cos) + self.axis.turn(s)))
        return values

    @cached_property
    def bending(self) -> Field:
        """The bending flexibility 1/EI along the member, which is zero if it is rigid."""
        stiffness = self.member.EI
        if isinstance(self.grid, SampledGrid) and stiffness is not None:
            return self.grid.field(self._flexibility(self.grid.points))
        return self.grid.constant(1 / stiffness if isinstance(stiffness, float) else 0)

    def loading(self, loads: Sequence[MemberLoad]) -> Loading:
        """Return the loads as a `Loading`. Their places must be among those that the rod was made with."""
        if not loads:
            return self.unloaded
        points = []
        along = self._zero
        across = self._zero
        for load in loads:
            if isinstance(load, PointLoad):
                at = self.places.snap(load.at)
                x, y = turned(load.Fx, load.Fy, self.axis.cos, -self.axis.sin)
                points.append(_Force(at, x, y, net(self.x.at(at) * y, -self.y.at(at) * x, load.M)))
            elif isinstance(load, SpreadLoad):
                load_along, load_across = self._intensity(load)
                along = along + load_along
                across = across + load_across
            elif isinstance(load, MemberStrain):
                pass  # `free_strains` takes it below.
            else:
                assert_never(load)
        spread = along.integral(), across.integral(), (self.x * across - self.y * along).integral()
        strain, curvature = free_strains(self.member, self.axis.length, loads)
        return Loading(tuple(points), spread, strain, curvature, self._zero)

    def with_couple(self, loading: Loading, values: Array) -> Loading:
        """Return the loading with a spread couple, given by its values at the Gauss points."""
        assert isinstance(self.grid, SampledGrid)
        couple: Field = self.grid.field(values.reshape(self.grid.points.shape))
        along, across, moment = loading.spread
        return replace(loading, spread=(along, across, moment + couple.integral()), couple=couple)

    def _intensity(self, load: SpreadLoad) -> tuple[Field, Field]:
        """Return the intensity of a load in the axes of the start."""
        start, end = self.places.add_extent(load)
        if start >= end:
            return self._zero, self._zero
        grid = self.grid
        cos, sin = turned(1, 0, self.axis.cos, self.axis.sin)
        window = grid.window(start, end)
        share = window * (grid.constant(1).integral() - grid.constant(start)) * (1 / (end - start))
        ramps = load.qx, load.qy, load.qt, load.qn
        qx, qy, qt, qn = (window * first + share * net(last, -first) for first, last in ramps)
        if load.projected:
            qx *= self._absolute(self.cos * sin + self.sin * cos, 1)
            qy *= self._absolute(self.cos * cos - self.sin * sin, 0)
        along = qx * cos + qy * sin + qt * self.cos - qn * self.sin
        across = qy * cos - qx * sin + qt * self.sin + qn * self.cos
        return along, across

    def _absolute(self, component: Field, index: int) -> Field:
        """Return the absolute value of one global component of the direction: x for an `index` of 0, or y for 1."""
        signs = self._zero
        for start, end in pairwise(self.grid.edges):
            is_negative = self.axis.direction((start + end) / 2)[index] < 0
            signs += self.grid.window(start, end) * (-1 if is_negative else 1)
        return component * signs

    def fields(self, start: Triple, loading: Loading | None = None) -> Fields:
        """Return N, V and M along the member, from those at the start, before any load there."""
        grid = self.grid
        loading = loading or self.unloaded
        # The resultant of all that acts up to each place, with its moment about the start.
        x, y, moment = loading.spread
        x = x - grid.constant(start[0])
        y = y + grid.constant(start[1])
        moment = moment - grid.constant(start[2])
        for force in loading.points:
            past = grid.window(force.at, self.axis.length)
            x = x + past * force.x
            y = y + past * force.y
            moment = moment + past * force.moment
        return Fields(
            self._zero - x * self.cos - y * self.sin,
            y * self.cos - x * self.sin - loading.couple,
            self.x * y - self.y * x - moment,
        )

    def transmitted(self, start: Triple, loading: Loading, s: float, *, before: bool) -> Triple:
        """Return the force and moment on the section at s, in the axes that it had before the member bent."""
        passed = [force for force in loading.points if force.at < s or (force.at == s and not before)]
        spread_x, spread_y, spread_moment = loading.spread
        x = net(-start[0], spread_x.at(s), *[force.x for force in passed])
        y = net(start[1], spread_y.at(s), *[force.y for force in passed])
        moment = net(-start[2], spread_moment.at(s), *[force.moment for force in passed])
        along, across = turned(x, y, self.cos.at(s), -self.sin.at(s))
        return 0 - along, across, net(self.x.at(s) * y, -self.y.at(s) * x, -moment)

    def forces(self, start: Triple, loading: Loading, s: float, *, before: bool) -> Triple:
        """Return N, V = dM/ds and M at s, just before or just after whatever acts there."""
        axial, across, moment = self.transmitted(start, loading, s, before=before)
        return axial, net(across, -loading.couple.at(s, before=before)), moment

    def strains(self, forces: Fields, tier: Tier = Tier.ELASTIC) -> Fields:
        """Return the strains that the forces cause.

        In a rigid tier, they are those that the rigid parts would have with a stiffness of 1.
        """
        member = self.member
        zero = self._zero
        if tier == Tier.RIGID_AXIAL:
            return Fields(forces.axial if member.EA is None else zero, zero, zero)
        if tier == Tier.RIGID_BENDING:
            return Fields(zero, zero, forces.moment if member.EI is None else zero)
        stretching = 0 if member.EA is None else 1 / member.EA
        coupling: float = 0
        if member.arc and member.arc.thick and isinstance(self.axis, Circular):
            coupling = stretching * self.axis.curvature
        return Fields(
            forces.axial * stretching + forces.moment * coupling,
            forces.shear * (0 if member.GA is None else member.eta / member.GA),
            forces.moment * self.bending + forces.axial * coupling,
        )

    def all_strains(self, start: Triple, loading: Loading) -> Fields:
        """Return the strains from force, temperature and misfit together."""
        stretch, shear, curvature = self.strains(self.fields(start, loading))
        return Fields(
            stretch + self.grid.constant(loading.strain), shear, curvature + self.grid.constant(loading.curvature)
        )

    def movement(self, start: Triple, strains: Fields) -> tuple[Field, Field, Field]:
        """Return the two displacements and the rotation of the section, from those at the start."""
        u, w, rotation = map(self.grid.constant, start)
        rotation += strains.moment.integral()
        slope = rotation - strains.shear
        return (
            u + (strains.axial * self.cos - slope * self.sin).integral(),
            w + (strains.axial * self.sin + slope * self.cos).integral(),
            rotation,
        )

    @cached_property
    def unit_fields(self) -> list[Fields]:
        """The section forces under a unit of each of the three forces at the start."""
        return [self.fields(start) for start in UNIT_FORCES]

    def compliance(self, tier: Tier = Tier.ELASTIC) -> list[list[float]]:
        """Return the symmetric matrix of the work of each force at the start on the strains of each."""
        if tier not in self._compliances:
            strains = [self.strains(unit, tier) for unit in self.unit_fields]
            upper = {(i, j): self.unit_fields[i].work(strains[j]) for i in range(3) for j in range(i, 3)}
            self._compliances[tier] = [[upper[min(i, j), max(i, j)] for j in range(3)] for i in range(3)]
        return self._compliances[tier]

    def strained_by(self, tier: Tier) -> list[int]:
        """Return which of the forces at the start must vanish for the tier to have no strain.

        They are numbered 0 for N, 1 for V and 2 for M. Along a curve, N and V turn into each other.
        """
        member = self.member
        bending_forces = [1, 2] if self.is_straight else [0, 1, 2]
        if tier == Tier.RIGID_AXIAL:
            return [0] if member.EA is None and self.is_straight else []
        if tier == Tier.RIGID_BENDING:
            return bending_forces if member.EI is None else []
        indices: set[int] = set()
        if member.EI is not None:
            indices.update(bending_forces)
        if member.EA is not None:
            indices.update((0,) if self.is_straight else (0, 1))
        if member.GA is not None:
            indices.update((1,) if self.is_straight else (0, 1))
        return sorted(indices)
