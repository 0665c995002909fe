"""The closure of a contour, in the plane or in space.

Going round a contour, each kink and each shift moves all that follows it. Taken as a force and a couple, they are a
fictitious load, and the contour stays closed exactly when these loads are in equilibrium: six conditions in space,
three in the plane.
"""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass

import numpy as np

from solver.arithmetic.linear import independent, solve_square, spanning_rows
from solver.arithmetic.round_off import net
from solver.arithmetic.scalars import Symbolic
from solver.errors import MechanismError, RigidConflictError, sentence
from solver.model import Triple


@dataclass(frozen=True, slots=True)
class FictitiousLoad:
    """A kink and a shift at a point of a contour. Vectors are (x, y, z) in right-handed global axes.

    Attributes:
        point: Where it is.
        rotation: The vector by which all that follows turns, in radians. In the plane it is along z, and positive
            counter-clockwise.
        shift: How far all that follows moves.
    """

    point: Triple
    _: KW_ONLY
    rotation: Triple = (0, 0, 0)
    shift: Triple = (0, 0, 0)


def resultant(loads: Iterable[FictitiousLoad], pole: Triple = (0, 0, 0)) -> FictitiousLoad:
    """Return how far the contour gapes, as one fictitious load.

    Args:
        loads: The kinks and shifts round the contour.
        pole: The point at which the gap is measured, on rigid arms that meet there.

    Example:
        A kink θ moves a point at a distance l by θ·l.

        >>> resultant([FictitiousLoad((0, 0, 0), rotation=(0, 0, 0.01))], pole=(4, 0, 0)).shift
        (0.0, 0.04, 0.0)
    """
    terms: list[list[float]] = [[] for _ in range(6)]
    for load in loads:
        arm = [net(to, -origin) for to, origin in zip(pole, load.point, strict=True)]
        for i, j, k in (0, 1, 2), (1, 2, 0), (2, 0, 1):
            terms[i].append(load.rotation[i])
            terms[3 + i] += load.shift[i], load.rotation[j] * arm[k], -load.rotation[k] * arm[j]
    rx, ry, rz, x, y, z = (net(*component) for component in terms)
    return FictitiousLoad(pole, rotation=(rx, ry, rz), shift=(x, y, z))


def close_contour(loads: Iterable[FictitiousLoad], freedoms: Sequence[FictitiousLoad]) -> tuple[float, ...]:
    """Return the factor on each freedom that closes the contour.

    Args:
        loads: The kinks and shifts that are known.
        freedoms: Those of unknown size: a unit kink at each hinge, and a unit shift at each slide.

    Raises:
        MechanismError: The freedoms are not independent.
        RigidConflictError: They cannot close the contour.

    Example:
        A kink at the middle of a simple beam turns each end back by half as much.

        >>> hinges = [FictitiousLoad((x, 0, 0), rotation=(0, 0, 1)) for x in (0, 4)]
        >>> factors = close_contour([FictitiousLoad((2, 0, 0), rotation=(0, 0, 0.02))], hinges)
        >>> [round(factor, 9) for factor in factors]
        [-0.01, -0.01]
    """
    loads = list(loads)
    pole = freedoms[0].point if freedoms else (0, 0, 0)
    # Six rows, with a column for each freedom and a last one for the loads.
    resultants = [resultant([freedom], pole) for freedom in freedoms]
    resultants.append(resultant(loads, pole))
    columns = np.array([(*load.rotation, *load.shift) for load in resultants], dtype=object).T
    like = next((entry for entry in columns.flat if isinstance(entry, Symbolic)), 0.0)
    if not isinstance(like, Symbolic):
        columns = columns.astype(float)
    # For the ranks, rotations become lengths and each column is scaled to a size of 1.
    points = np.array([load.point for load in (*loads, *freedoms)], dtype=float).reshape(-1, 3)
    scaled = columns.astype(float)
    scaled[:3] *= np.abs(points - np.array(pole, dtype=float)).max(initial=0) or 1
    scaled /= np.where(scaled.any(axis=0), np.abs(scaled).max(axis=0), 1)
    if len(independent(scaled.T[:-1])) < len(freedoms):
        raise MechanismError(
            sentence("The unknowns are not independent: the contour could move while it stays closed.")
        )
    if len(independent(scaled.T)) > len(freedoms):
        raise RigidConflictError(sentence("These unknowns cannot close the contour. Add a hinge or a slide."))
    rows = spanning_rows(scaled[:, :-1], after=scaled[:0, :-1])
    return tuple(solve_square(columns[rows, :-1], -columns[rows, -1:], like)[:, 0].tolist())
