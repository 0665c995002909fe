"""The core of a frame: a fictitious weight inside it gives added moments of one sign all round the contour."""

from solver.arithmetic.round_off import net
from solver.axes import Point
from solver.contours.centre import ElasticCentre, elastic_centre
from solver.contours.contour import single_contour
from solver.contours.path import Path, outline
from solver.errors import SolverError, sentence
from solver.model import Structure

_SIDES_OF_A_CURVE = 48


def _hingeless_contour(structure: Structure) -> tuple[Path, ElasticCentre]:
    """Return the path and the elastic centre of a contour that has a core, or raise a `SolverError`."""
    path, freedoms = single_contour(structure)
    centre = elastic_centre(structure)
    if freedoms or net(centre.Jx * centre.Jy, -centre.Jxy * centre.Jxy) <= 0:
        raise SolverError(
            sentence(
                "Only a contour that is not straight and has no hinge or slide has a core. A beam has focal points."
            )
        )
    return path, centre


def core_point(structure: Structure, first: Point, second: Point) -> Point:
    """Return the antipole of a line: the global (x, y) at which a fictitious weight adds no moment along that line.

    Args:
        structure: A single contour that is not straight and has no hinge or slide.
        first: The global (x, y) of a point on the line.
        second: That of another point on it.

    Raises:
        SolverError: The structure is not such a contour, or the line passes through its elastic centre.

    Example:
        For a semicircle, the tangent at one foot has its antipole r/2 from the axis, towards the other foot.

        >>> from solver import FIXED, Arc, Member
        >>> arch = Structure(
        ...     nodes={"A": (-2, 0), "B": (2, 0)},
        ...     members={"AB": Member("A", "B", EI=9000, arc=Arc((0, 0), "cw"))},
        ...     supports={"A": FIXED, "B": FIXED},
        ... )
        >>> round(core_point(arch, (2, 0), (2, 1))[0], 9)
        -1.0
    """
    _path, centre = _hingeless_contour(structure)
    return _antipole(centre, first, second)


def _antipole(centre: ElasticCentre, first: Point, second: Point) -> Point:
    # (a, b) is a normal to the line.
    a = net(second[1], -first[1])
    b = net(first[0], -second[0])
    reach = net(a * first[0], -a * centre.x, b * first[1], -b * centre.y) * centre.F
    if reach == 0:
        raise SolverError(sentence("This line passes through the elastic centre, so its core point is at infinity."))
    x = net(centre.Jy * a, centre.Jxy * b) / reach
    y = net(centre.Jxy * a, centre.Jx * b) / reach
    return net(centre.x, -x), net(centre.y, -y)


def core(structure: Structure) -> list[Point]:
    """Return the corners of the core as global (x, y), in floats.

    There is one for each side of the contour's convex hull. A curved member counts as 48 sides.

    Args:
        structure: A single contour that is not straight and has no hinge or slide.

    Raises:
        SolverError: The structure is not such a contour.
    """
    floats = structure.in_floats()
    path, centre = _hingeless_contour(floats)
    points = sorted(set(outline(floats, path, _SIDES_OF_A_CURVE)))
    hull = _half_hull(points)[:-1] + _half_hull(points[::-1])[:-1]
    return [_antipole(centre, *side) for side in zip(hull, [*hull[1:], hull[0]], strict=True)]


def _half_hull(points: list[Point]) -> list[Point]:
    """Return one half of the convex hull of sorted points, by Andrew's monotone chain."""
    hull: list[Point] = []
    for x, y in points:
        while len(hull) > 1:
            (x0, y0), (x1, y1) = hull[-2:]
            if net((x1 - x0) * (y - y0), (y0 - y1) * (x - x0)) > 0:
                break
            hull.pop()
        hull.append((x, y))
    return hull
