"""The arc diagram of a beam-column: M against T = V/α, where α² = |N|/EI.

Under a constant compression and a uniform load, M'' + α²M is constant, so each stretch is a circular arc with its
centre on the M axis and a central angle of α times its length. Under tension it is a hyperbola.
"""

import math
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from solver.analysis import solve
from solver.arithmetic.round_off import net
from solver.errors import SolverError, sentence
from solver.model import Structure

_STEPS = 32
# Points lie on a circle if their distances from its centre differ by no more than this share.
_SAME_RADIUS = 1e-7


class DiagramArc(NamedTuple):
    """One stretch of a member in the arc diagram.

    Attributes:
        member: The member's name.
        start: Where the stretch starts, as a distance from the member's start.
        end: Where it ends.
        alpha: √(|N|/EI), per unit length.
        centre: The M of the centre if the points lie on a circle, or else None.
        points: (T, M) at equal steps along the stretch. Both are moments.
    """

    member: str
    start: float
    end: float
    alpha: float
    centre: float | None
    points: tuple[tuple[float, float], ...]


def arc_diagram(structure: Structure) -> list[DiagramArc]:
    """Return an arc for each stretch that has an axial force and bends, in second order.

    Where α varies along a stretch, its value at the middle is taken.

    Args:
        structure: It is solved in floats and in second order, whichever analysis it asks for.

    Raises:
        SolverError: `solve` refuses the structure, or it has no such stretch.

    Example:
        Under a compression N and a uniform downward load q, the centre is at M = -q/α² = -q·EI/N.

        >>> from solver import PIN, ROLLER, Member, NodeLoad, SpreadLoad, Structure
        >>> strut = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-10, -10)), NodeLoad("B", Fx=-2250)),
        ... )
        >>> [arc] = arc_diagram(strut)
        >>> round(arc.alpha, 6), round(arc.centre, 6)
        (0.5, -40.0)
    """
    floats = structure.in_floats()
    linear = solve(replace(floats, analysis="first_order"))
    bent = solve(replace(floats, analysis="second_order"))
    arcs = []
    for name, member in floats.members.items():
        for start, end in pairwise(linear.key_sections(name)):
            middle = (start + end) / 2
            EI = member.EI(middle / floats.axis(name).length) if callable(member.EI) else member.EI
            axial = linear.forces(name, middle).axial
            if not EI or not axial:
                continue
            alpha = math.sqrt(abs(axial) / EI)
            sections = [bent.forces(name, start + (end - start) * step / _STEPS, "after") for step in range(_STEPS)]
            sections.append(bent.forces(name, end, "before"))
            points = tuple((section.shear / alpha, section.moment) for section in sections)
            if any(map(any, points)):
                centre = _centre(points, alpha * (end - start)) if axial < 0 else None
                arcs.append(DiagramArc(name, start, end, alpha, centre, points))
    if not arcs:
        raise SolverError(sentence("No member is both bent and under an axial force, so there is no arc diagram."))
    return arcs


def _centre(points: tuple[tuple[float, float], ...], angle: float) -> float | None:
    """Return the M of the centre of an arc with this central angle, or None if the points are not on a circle."""
    first_t, first_m = points[0]
    middle_t, middle_m = points[_STEPS // 2]
    # Midway along a chord, dT/dφ = centre - M.
    tangent = math.tan(angle / 4)
    centre = net(first_m, middle_m, middle_t / tangent, -first_t / tangent) / 2
    radii = [math.hypot(t, m - centre) for t, m in points]
    if max(radii) - min(radii) <= _SAME_RADIUS * max(radii):
        return centre
    return None
