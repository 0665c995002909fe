from dataclasses import replace

import numpy as np
import pytest

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Arc,
    Misfit,
    NodeLoad,
    PointLoad,
    Settlement,
    SolverError,
    SpreadLoad,
    Support,
    Temperature,
    solve,
)
from solver.symmetry import find_mirror, split_load
from tests.solver.shapes import EA, EI, portal, structure

NODES = {"A": (-4, 0), "B": (-4, 3), "C": (0, 5), "D": (4, 3), "E": (4, 0)}
LOADS = (
    NodeLoad("B", Fx=3, Fy=-7, M=2),
    PointLoad("BC", 1, Fx=-4, Fy=5, M=6),
    SpreadLoad("AB", qx=(1, 4), qn=(2, -1), qt=(3, 1), start=0.5, end=2),
    SpreadLoad("BC", qy=(-2, -5), projected=True),
    Temperature("BC", top=-10, bottom=30),
    Misfit("AB", 0.002),
    Settlement("A", dx=0.001, dy=-0.004, rz=0.002),
)


@pytest.mark.parametrize(("right", "turned"), [("CD DE", True), ("DC ED", False)])
def test_each_part_has_its_symmetry_and_the_two_add_up(right, turned):
    frame = structure(NODES, f"AB BC {right}", {"A": FIXED, "E": FIXED}, *LOADS, EA=EA, alpha=1e-5, depth=0.3)
    mirror, *parts = split_load(frame)
    symmetric, antisymmetric = (solve(frame, loads=part) for part in parts)
    assert mirror.members["BC"] == (right[:2], turned)
    for solution, sign in (symmetric, 1), (antisymmetric, -1):
        assert solution.reaction("E") == pytest.approx(sign * np.multiply(solution.reaction("A"), (-1, 1, -1)))
    assert (symmetric.translation("C")[0], symmetric.rotation("C"), antisymmetric.translation("C")[1]) == (0, 0, 0)
    assert np.add(symmetric.reaction("A"), antisymmetric.reaction("A")) == pytest.approx(solve(frame).reaction("A"))


def test_a_symmetric_load_has_no_antisymmetric_part():
    frame = portal((PIN, ROLLER), SpreadLoad("BC", qy=(-10, -10)))
    assert split_load(frame)[1:] == (frame.loads, ())


def test_an_axis_may_lean():
    corner = structure({"A": (0, 3), "B": (0, 0), "C": (3, 0)}, "AB BC", {"A": FIXED, "C": FIXED}, NodeLoad("B", Fx=2))
    assert find_mirror(corner).angle == pytest.approx(np.pi / 4)
    assert split_load(corner).symmetric == (NodeLoad("B", Fx=1, Fy=1),)


@pytest.mark.parametrize(
    "frame",
    [
        portal((PIN, FIXED)),
        portal((PIN, Support(ROLLER.hold, angle=0.3))),
        replace(portal((FIXED, FIXED)), hinges=frozenset("B")),
        structure(portal((PIN, PIN)).nodes, {"AB": {"EI": 2 * EI}, "BC": {}, "CD": {}}, {"A": PIN, "D": PIN}),
        structure(
            portal((PIN, PIN)).nodes, {"AB": {}, "BC": {"EI": lambda xi: EI * (1 + xi)}, "CD": {}}, {"A": PIN, "D": PIN}
        ),
        structure(
            portal((PIN, PIN)).nodes, {"AB": {"arc": Arc((0, 2), "cw")}, "BC": {}, "CD": {}}, {"A": PIN, "D": PIN}
        ),
    ],
)
def test_a_structure_that_is_not_symmetric_is_refused(frame):
    with pytest.raises(SolverError, match="no axis of symmetry"):
        split_load(frame)
