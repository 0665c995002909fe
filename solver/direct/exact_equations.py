"""Solve an assembly of exact values, as one sparse system in q and u."""

import numpy as np

from solver.arithmetic.linear import solve_square, zeros
from solver.arithmetic.round_off import Array
from solver.direct.assembly import Assembly
from solver.direct.equations import Unknowns
from solver.members.rod import Tier
from solver.model import first_coordinate


def solve_exactly(assembly: Assembly, left_open: list[int]) -> Unknowns:
    """Solve an exact assembly. `left_open` are the rigid rows that close a state of self-stress, as found in floats."""
    forces = assembly.basic_forces
    count = len(forces)
    size = count + len(assembly.load)
    matrix = zeros(size, size, exact=True)
    # One right-hand side for the loads, and one for a unit force in each row that is left open.
    right_sides = zeros(size, 1 + len(left_open), exact=True)
    for row, force in enumerate(forces):
        matrix[row, row] = -force.compliance
        right_sides[row, 0] = force.gap
        for dof, value in force.coefficients.items():
            matrix[row, count + dof] = value
            matrix[count + dof, row] = value
    right_sides[count:, 0] = assembly.load
    equilibrium = matrix[count:, :count].copy()
    for dof, value in assembly.held.items():
        _prescribe(matrix, right_sides, count + dof, 0, value)
    for column, row in enumerate(left_open, 1):
        _prescribe(matrix, right_sides, row, column, 1)

    like = first_coordinate(assembly.structure)
    solutions = solve_square(matrix, right_sides, like)
    q = solutions[:count, 0]
    u = solutions[count:, 0]
    # The forces that are left open are the limit of equal, large stiffness.
    for tier in Tier.RIGID_BENDING, Tier.RIGID_AXIAL:
        columns = [column for column, row in enumerate(left_open, 1) if forces[row].tier == tier]
        states = solutions[:count, columns]
        weights = np.array([force.weight if force.tier == tier else 0 for force in forces], dtype=object)
        work = states.T * weights
        q = q - states @ solve_square(work @ states, work @ q[:, None], like)[:, 0]
    reactions = [equilibrium[dof] @ q - load if dof in assembly.held else 0 for dof, load in enumerate(assembly.load)]
    return Unknowns(q.tolist(), u.tolist(), reactions)


def _prescribe(matrix: Array, right_sides: Array, row: int, column: int, value: float) -> None:
    """Replace an equation by one that gives its unknown `value` for one right-hand side, and zero for the others."""
    matrix[row] = 0
    matrix[row, row] = 1
    right_sides[row] = 0
    right_sides[row, column] = value
