"""The elastic centre: the centroid of the members taken as heavy lines of weight 1/EI."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from solver.arithmetic import scalars
from solver.arithmetic.round_off import net
from solver.axes import Point, turned
from solver.contours.path import find_path
from solver.errors import SolverError, sentence
from solver.members.fields import Field
from solver.members.places import Places
from solver.members.rod import Rod
from solver.model import Structure
from solver.validation import validate

# The indices of the coordinates of a point.
_X = 0
_Y = 1


class PrincipalAxes(NamedTuple):
    """The axes u and v through the elastic centre for which ∫uv·ds/EI is zero.

    Attributes:
        angle: How far they are turned from x and y, in radians counter-clockwise: above -45° and up to 45°.
        Ju: ∫v²ds/EI.
        Jv: ∫u²ds/EI.
    """

    angle: float
    Ju: float
    Jv: float


class ElasticCentre(NamedTuple):
    """The centroid of the elastic weights ds/EI, with their sum and second moments.

    Attributes:
        x: The global x of the centre.
        y: Its global y.
        F: The total weight, ∫ds/EI.
        Jx: ∫y²ds/EI, with y measured from the centre.
        Jy: ∫x²ds/EI, with x measured from the centre.
        Jxy: ∫xy·ds/EI, likewise.
    """

    x: float
    y: float
    F: float
    Jx: float
    Jy: float
    Jxy: float

    def principal_axes(self) -> PrincipalAxes:
        """Return the principal axes, by Mohr's circle."""
        if not self.Jxy:
            return PrincipalAxes(0, self.Jx, self.Jy)
        half = net(self.Jy, -self.Jx) / 2
        mean = (self.Jx + self.Jy) / 2
        # This sign keeps the angle in its range.
        sign = -1 if half < 0 or (half == 0 and self.Jxy < 0) else 1
        radius = sign * scalars.hypot(half, self.Jxy)
        return PrincipalAxes(scalars.atan2(sign * self.Jxy, sign * half) / 2, net(mean, -radius), net(mean, radius))


def elastic_centre(structure: Structure) -> ElasticCentre:
    """Return the elastic centre of a structure.

    An elastic clamp is a point weight 1/k, and a hinge has no weight.

    Args:
        structure: If it is a single contour, its overhangs are left out. Otherwise all members count.

    Raises:
        SolverError: The structure is invalid, or nothing in it bends.

    Example:
        That of a semicircle is 2r/π above its diameter.

        >>> from math import isclose, pi
        >>> from solver import FIXED, Arc, Member
        >>> arch = Structure(
        ...     nodes={"A": (-2, 0), "B": (2, 0)},
        ...     members={"AB": Member("A", "B", EI=9000, arc=Arc((0, 0), "cw"))},
        ...     supports={"A": FIXED, "B": FIXED},
        ... )
        >>> isclose(elastic_centre(arch).y, 2 * 2 / pi)
        True
    """
    rods, clamps = _rods_and_clamps(structure)
    return centre_of(rods, clamps.values())


def elastic_weights(structure: Structure) -> tuple[dict[str, ElasticCentre], dict[str, ElasticCentre]]:
    """Return the elastic centre of each part by itself.

    Args:
        structure: As for `elastic_centre`.

    Returns:
        Those of the members that bend, by name, and those of the elastic clamps, by node.
    """
    rods, clamps = _rods_and_clamps(structure)
    members = {rod.name: centre_of([rod], ()) for rod in rods if rod.bending}
    return members, {node: centre_of([], [clamp]) for node, clamp in clamps.items()}


def _rods_and_clamps(structure: Structure) -> tuple[list[Rod], dict[str, tuple[Point, float]]]:
    """Return the members that count, and the point and weight of each elastic clamp that does."""
    validate(structure.in_floats())
    path = find_path(structure)
    axes = {name: structure.axis(name) for name in (path.members if path else structure.members)}
    rods = [Rod(name, structure.members[name], axis, Places(axis.length)) for name, axis in axes.items()]
    if path and path.is_ring:
        return rods, {}
    clamps = {}
    for node, support in structure.supports.items():
        if "rz" in support.springs:
            clamps[node] = structure.nodes[node], 1 / support.springs["rz"]
    return rods, clamps


def coordinates(rod: Rod, origin: Point) -> tuple[Field, Field]:
    """Return global x and y along a member, measured from an origin."""
    cos, sin = turned(1, 0, rod.axis.cos, rod.axis.sin)
    x = rod.grid.constant(net(rod.axis.x, -origin[0]))
    y = rod.grid.constant(net(rod.axis.y, -origin[1]))
    return x + rod.x * cos - rod.y * sin, y + rod.x * sin + rod.y * cos


def centre_of(rods: list[Rod], weights: Iterable[tuple[Point, float]]) -> ElasticCentre:
    """Return the elastic centre of these rods and point weights."""
    point_weights = list(weights)

    def moment(origin: Point, levers: list[tuple[Field, Field]], *factors: int) -> float:
        """Return the sum of the weights, each multiplied by these of its coordinates."""
        terms = []
        for rod, lever in zip(rods, levers, strict=True):
            field = rod.bending
            for index in factors:
                field *= lever[index]
            terms.append(field.total())
        for point, weight in point_weights:
            for index in factors:
                weight *= net(point[index], -origin[index])
            terms.append(weight)
        return net(*terms)

    about_zero = partial(moment, (0, 0), [coordinates(rod, (0, 0)) for rod in rods])
    area = about_zero()
    if not area:
        raise SolverError(sentence("Nothing bends, so there is no elastic centre. Give a member an EI."))
    centre = about_zero(_X) / area, about_zero(_Y) / area
    about_centre = partial(moment, centre, [coordinates(rod, centre) for rod in rods])
    return ElasticCentre(*centre, F=area, Jx=about_centre(_Y, _Y), Jy=about_centre(_X, _X), Jxy=about_centre(_X, _Y))
