from dataclasses import replace

import numpy as np
import pytest

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Freedom,
    MechanismError,
    Member,
    ModelError,
    NodeLoad,
    SolverError,
    SpreadLoad,
    Structure,
    flexibility_matrix,
    indeterminacy,
    influence_line,
    solve,
    stiffness_matrix,
)
from solver.force_method import ForceMethod, cross_check
from tests.solver.shapes import EI, L, near, portal, structure


def test_the_matrices_of_a_cantilever():
    beam = structure({"A": (0, 0), "B": (L, 0)}, "AB", {"A": FIXED})
    tip = [Freedom("B", "y"), Freedom("B", "rz")]
    assert np.array(flexibility_matrix(beam, tip)) == near(np.array([[L**3 / 3, L**2 / 2], [L**2 / 2, L]]) / EI)
    assert np.array(stiffness_matrix(beam, tip)) == near(np.array([[12 / L**3, -6 / L**2], [-6 / L**2, 4 / L]]) * EI)


@pytest.mark.parametrize("second", [Freedom("C", "x"), Freedom("B", "y"), Freedom("A", "x")])
def test_a_direction_that_is_tied_or_held_has_no_stiffness(second):
    with pytest.raises(SolverError, match="direction 2 cannot move"):
        stiffness_matrix(portal((FIXED, FIXED)), [Freedom("B", "x"), second])


def test_the_influence_line_of_the_middle_reaction_of_two_spans():
    beam = structure(
        {"A": (0, 0), "B": (L, 0), "C": (2 * L, 0)}, "AB BC", {"A": PIN, "B": ROLLER, "C": ROLLER}, NodeLoad("B", M=9)
    )
    shares = np.linspace(0, 1, 7)
    line = influence_line(beam, lambda solution: solution.reaction("B").y, "AB", (L * shares).tolist())
    assert line == near(shares * (3 - shares**2) / 2)


SHAFT = Structure(
    kind="shaft",
    nodes={"A": (0, 0), "B": (2, 0)},
    members={"core": Member("A", "B", EA=100), "tube": Member("B", "A", EA=300)},
    supports={"A": FIXED},
    loads=(NodeLoad("B", Fx=8),),
)


def test_a_tube_and_its_core_share_a_torque_by_stiffness():
    twisted = solve(SHAFT)
    assert (twisted.forces("core", 1).axial, twisted.forces("tube", 1).axial) == near((2, 6))
    assert (twisted.translation("B")[0], twisted.energy()) == near((8 * 2 / 400, 8**2 * 2 / 800))
    assert (indeterminacy(SHAFT), ForceMethod(SHAFT).values) == (1, near((6,)))
    assert cross_check(twisted) < 1e-12


def test_a_shaft_must_be_held_and_only_twisted():
    with pytest.raises(MechanismError, match="can spin"):
        solve(replace(SHAFT, supports={}))
    with pytest.raises(ModelError, match="only twists"):
        solve(replace(SHAFT, loads=(SpreadLoad("core", qy=(1, 1)),)))
