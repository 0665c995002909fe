"""Steps that come from linear equations."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from grader.working.algebra.formulas import ZERO, Environment, Expr, Numeric, total
from grader.working.algebra.steps import Describe, NoWorkingError, Stage, Step

# In a larger system, nobody finds an unknown from another's equation.
_MOST_FOR_SUBSTITUTION = 3


class LinearEquations:
    """The equations Σ matrix[i][j]·unknown[j] + constants[i] = 0. Row i is listed with unknown i."""

    def __init__(self, matrix: Sequence[Sequence[Expr]], constants: Sequence[Expr]) -> None:
        self.matrix = matrix
        self.constants = constants
        self.unknowns: list[Step] = []
        self.operands = [*(cell for row in matrix for cell in row), *constants]

    def equation(self, unknown: Step) -> Expr:
        row = self.unknowns.index(unknown)
        terms = [cell * other for cell, other in zip(self.matrix[row], self.unknowns, strict=True)]
        return total([*terms, self.constants[row]])

    def solve(self, environment: Environment, known: Mapping[Step, Numeric]) -> list[Numeric]:
        free = [index for index, unknown in enumerate(self.unknowns) if unknown not in known]
        values = [known.get(unknown) for unknown in self.unknowns]
        rows = []
        for row in free:
            cells = [cell.evaluate(environment) for cell in self.matrix[row]]
            constant = self.constants[row].evaluate(environment)
            for cell, value in zip(cells, values, strict=True):
                if value is not None:
                    constant = constant + cell * value
            rows.append([*(cells[column] for column in free), constant])
        for index, value in zip(free, _solve(rows), strict=True):
            values[index] = value
        return values

    def by_substitution(self, column: int) -> Iterator[Expr]:
        """Yield one unknown from each equation in turn, with the other unknowns put in."""
        for row, constant in zip(self.matrix, self.constants, strict=True):
            if row[column].value:
                others = [cell * self.unknowns[index] for index, cell in enumerate(row) if index != column]
                yield -total([*others, constant]) / row[column]


def solve_steps(
    matrix: Sequence[Sequence[Expr]], constants: Sequence[Expr], describes: Sequence[Describe], stage: Stage
) -> list[Expr]:
    """Return a step for each unknown of Σ matrix[i][j]·unknown[j] + constants[i] = 0.

    Equations that share no unknown become separate systems. Where all constants are `ZERO`, so are the unknowns.
    """
    unknowns: list[Expr] = [ZERO] * len(constants)
    for block in _blocks(matrix):
        if all(constants[row] is ZERO for row in block):
            continue
        equations = LinearEquations(
            [[matrix[row][column] for column in block] for row in block], [constants[row] for row in block]
        )
        rows = [[*(matrix[row][column].value for column in block), constants[row].value] for row in block]
        try:
            values = _solve(rows)
        except ZeroDivisionError:
            raise NoWorkingError from None
        for column, (index, value) in enumerate(zip(block, values, strict=True)):
            step = Step(value + 0.0, describes[index], stage)
            step.equations = equations
            if 1 < len(block) <= _MOST_FOR_SUBSTITUTION:
                step.routes = partial(equations.by_substitution, column)
            equations.unknowns.append(step)
            unknowns[index] = step
    return unknowns


def _blocks(matrix: Sequence[Sequence[Expr]]) -> Iterator[list[int]]:
    """Yield each set of unknowns that must be found together."""
    left = list(range(len(matrix)))
    while left:
        block = [left.pop(0)]
        for row in block:
            coupled = [other for other in left if matrix[row][other] is not ZERO or matrix[other][row] is not ZERO]
            block += coupled
            left = [other for other in left if other not in coupled]
        yield sorted(block)


def _solve(rows: list[list[Numeric]]) -> list[Numeric]:
    """Solve by Gauss's elimination. Each row ends with its constant, and any cell may be an array of cases."""
    size = len(rows)
    for column in range(size - 1):
        sizes = [abs(_first(row[column])) for row in rows[column:]]
        pivot = column + sizes.index(max(sizes))
        rows[column], rows[pivot] = rows[pivot], rows[column]
        for row in rows[column + 1 :]:
            factor = row[column] / rows[column][column]
            for index in range(column + 1, size + 1):
                row[index] = row[index] - factor * rows[column][index]
    values: list[Numeric] = [0.0] * size
    for index in reversed(range(size)):
        rest = rows[index][size]
        for column in range(index + 1, size):
            rest = rest + rows[index][column] * values[column]
        values[index] = -rest / rows[index][index]
    return values


def _first(cell: Numeric) -> float:
    """Return the value in the first case, which has no mistake."""
    value: float = cell[0] if isinstance(cell, np.ndarray) else cell
    return value
