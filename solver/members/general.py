"""The span of a member that is curved, varies in EI or is bent by its axial force. Its modes are found numerically."""

from collections.abc import Sequence

from solver.arithmetic.round_off import net
from solver.members.fields import Field
from solver.members.rod import Fields, Loading, Rod, Tier
from solver.members.span import EndForces, Mode, on_nodes
from solver.model import Triple


def _dot(first: Sequence[float], second: Sequence[float]) -> float:
    return net(*(a * b for a, b in zip(first, second, strict=True)))


def _plus(first: Triple, times: float, second: Triple) -> Triple:
    """Return `first` plus `times` the `second`."""
    axial, shear, moment = (net(a, times * b) for a, b in zip(first, second, strict=True))
    return axial, shear, moment


class GeneralSpan:
    """A `Span` for any rod."""

    def __init__(self, rod: Rod, loading: Loading) -> None:
        self.rod = rod
        self.loading = loading
        self.member = rod.member
        self.axis = rod.axis
        self.places = rod.places
        self._movements: dict[tuple[Triple, Triple], tuple[Field, Field, Field]] = {}
        compliance = {tier: rod.compliance(tier) for tier in Tier}
        loaded = rod.fields((0, 0, 0), loading)
        self._fixed_end: Triple = 0, 0, 0
        # Each mode as forces at the start, its tier, and its work on the strains of a unit of each of those forces.
        self.shapes: list[tuple[Triple, Tier, list[float]]] = []
        # Gram-Schmidt. The plain moment goes first, because it is the mode that may be rigid when the others are not.
        shape: Triple
        for shape in (0, 0, rod.axis.length), (0, 1, 0), (1, 0, 0):
            for earlier, _tier, work in self.shapes:
                shape = _plus(shape, -_dot(work, shape) / _dot(work, earlier), earlier)
            # A mode belongs to the softest tier that it strains.
            tier = next(tier for tier in reversed(Tier) if any(shape[index] for index in rod.strained_by(tier)))
            work = [_dot(row, shape) for row in compliance[tier]]
            self.shapes.append((shape, tier, work))
            size = self._work(shape, rod.strains(loaded, tier)) / _dot(work, shape)
            self._fixed_end = _plus(self._fixed_end, -size, shape)

    def _work(self, shape: Triple, strains: Fields) -> float:
        """Return the work on the strains of these forces at the start."""
        return _dot(shape, [unit.work(strains) for unit in self.rod.unit_fields])

    def _end_forces(self, start: Triple, loading: Loading) -> EndForces:
        return on_nodes(start, self.rod.transmitted(start, loading, self.axis.length, before=False))

    def modes(self) -> tuple[Mode, Mode, Mode]:
        free = Fields(*map(self.rod.grid.constant, (self.loading.strain, 0, self.loading.curvature)))
        first, second, third = (
            Mode(
                end_forces=self._end_forces(shape, self.rod.unloaded),
                compliance=_dot(work, shape) if tier == Tier.ELASTIC else 0,
                gap=self._work(shape, free),
                weight=_dot(work, shape),
                bending=tier == Tier.RIGID_BENDING,
            )
            for shape, tier, work in self.shapes
        )
        return first, second, third

    def fixed_end_forces(self) -> EndForces:
        return self._end_forces(self._fixed_end, self.loading)

    def start_forces(self, modes: Triple) -> Triple:
        start = self._fixed_end
        for size, (shape, _tier, _work) in zip(modes, self.shapes, strict=True):
            start = _plus(start, size, shape)
        return start

    def forces(self, modes: Triple, s: float, *, before: bool) -> Triple:
        return self.rod.forces(self.start_forces(modes), self.loading, s, before=before)

    def displacement(self, modes: Triple, start: Triple, s: float) -> Triple:
        if (modes, start) not in self._movements:
            strains = self.rod.all_strains(self.start_forces(modes), self.loading)
            self._movements[modes, start] = self.rod.movement(start, strains)
        along, across, rotation = (field.at(s) for field in self._movements[modes, start])
        return along, across, rotation
