"""The strains that temperature and misfit would cause in a free member."""

from collections.abc import Iterable
from typing import assert_never

from solver.arithmetic.round_off import net
from solver.loads import MemberForce, MemberLoad, Misfit, Temperature
from solver.model import Member


def free_strains(member: Member, length: float, loads: Iterable[MemberLoad]) -> tuple[float, float]:
    """Return the strain of the axis, and the curvature, which is positive when the bottom grows longer."""
    strain: float = 0
    curvature: float = 0
    for load in loads:
        if isinstance(load, MemberForce):
            pass  # A force strains a member only through N, V and M.
        elif isinstance(load, Misfit):
            strain = net(strain, load.excess / length)
        elif isinstance(load, Temperature):
            alpha = member.alpha or 0
            depth = member.depth or 0
            thermal_curvature = alpha * net(load.bottom, -load.top) / depth if depth else 0
            height = depth / 2 if member.centroid is None else member.centroid
            strain = net(strain, alpha * load.bottom, -thermal_curvature * height)
            curvature = net(curvature, thermal_curvature)
        else:
            assert_never(load)
    return strain, curvature
