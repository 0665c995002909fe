"""Sparse Gaussian elimination on exact values."""

from collections import defaultdict
from itertools import chain

import numpy as np

from solver.arithmetic.round_off import Array
from solver.errors import special_case
from solver.exact.number import Exact

# The entries that are not zero, by column.
_SparseRow = dict[int, Exact]


def eliminate(matrix: Array, right_sides: Array, like: Exact) -> Array:
    """Solve a regular system for each column of `right_sides`.

    If all entries are plain numbers, they are eliminated in the ring of `like`, and the solution is plain too.
    """
    size = len(matrix)
    first_exact = next((entry for entry in chain(matrix.flat, right_sides.flat) if isinstance(entry, Exact)), None)
    if first_exact is not None:
        like = first_exact
    # The right-hand sides follow the unknowns as further columns.
    rows = [
        {column: like.constant(entry) for column, entry in enumerate(line) if entry}
        for line in np.hstack([matrix, right_sides])
    ]
    with like.ring.formal():
        solved: dict[int, _SparseRow] = {}
        for column, row in reversed(_triangulate(rows, size)):
            for other in [key for key in row if key < size]:
                _subtract(row, row.pop(other), solved[other])
            solved[column] = row
    solution = np.zeros(right_sides.shape, dtype=object)
    for column, row in solved.items():
        for key, value in row.items():
            solution[column, key - size] = float(value) if first_exact is None else value.reduced()
    return solution


def _triangulate(rows: list[_SparseRow], size: int) -> list[tuple[int, _SparseRow]]:
    """Return each pivot's column, and the rest of its row divided by the pivot."""
    waiting = dict(enumerate(rows))
    steps = []
    while waiting:
        rows_with = defaultdict(list)
        for index, row in waiting.items():
            for column in row:
                rows_with[column].append(index)
        # Markowitz's rule, weighed by the length of the pivot: little fill, and short formulas.
        choices = []
        for index, row in waiting.items():
            for column, entry in row.items():
                if column < size and entry.digits.here:
                    fill = (len(row) - 1) * (len(rows_with[column]) - 1)
                    length = len(entry.top) + len(entry.bottom) - 1
                    choices.append(((fill + 1) * length, index, column))
        if not choices:
            raise special_case()
        _cost, index, column = min(choices)
        row = waiting.pop(index)
        inverse = 1 / row.pop(column)
        row = {key: entry * inverse for key, entry in row.items()}
        for other in rows_with[column]:
            if other != index:
                _subtract(waiting[other], waiting[other].pop(column), row)
        steps.append((column, row))
    return steps


def _subtract(row: _SparseRow, times: Exact, other: _SparseRow) -> None:
    """Take a multiple of another row from a row, in place."""
    minus = -times
    for key, entry in other.items():
        if value := minus * entry + row.get(key, 0):
            row[key] = value
        else:
            row.pop(key, None)
