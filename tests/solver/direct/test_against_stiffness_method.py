import random

import pytest

from solver import SolverError, solve
from tests.solver.random_structures import EXTREME, USUAL, frame, with_simple_loads
from tests.solver.stiffness_method import reference, same_values


@pytest.mark.parametrize("stiffness", [USUAL, EXTREME], ids=["usual", "from 0.1 to 1e20"])
def test_random_frames_have_the_same_refusals_values_and_zeros(stiffness):
    outcomes = set()
    for seed in range(500):
        source = random.Random(seed)
        structure = with_simple_loads(source, frame(source, stiffness))
        expected = reference(structure)
        try:
            actual = same_values(solve(structure))
        except SolverError as error:
            actual = error.code
        outcomes.add(expected if isinstance(expected, str) else "solved")
        if isinstance(expected, str) or isinstance(actual, str):
            assert actual == expected, seed
            continue
        for key, value in expected.items():
            largest = max(abs(other) for (kind, *_), other in expected.items() if kind == key[0])
            assert actual[key] == pytest.approx(value, rel=1e-9, abs=1e-9 * largest if value else 0), (seed, key)
    assert outcomes == {"solved", "mechanism", "rigid_conflict"}
