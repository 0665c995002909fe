"""Linear algebra on arrays of floats or of exact values. Questions of rank are always settled on the floats."""

from collections.abc import Iterable

import numpy as np

from solver.arithmetic.round_off import ROUND_OFF, Array, drop_round_off
from solver.arithmetic.scalars import Symbolic

# How far a vector of size 1 must be from the span of others to count as independent, and as clearly so.
INDEPENDENT = 1e-8
_CLEARLY_INDEPENDENT = 1e-3
# How far, relatively, an entry of a symmetric matrix may differ from its mirror image.
_SYMMETRIC = 1e-9


def zeros(*shape: int, exact: bool) -> Array:
    """Return an array of zeros that can hold floats, or exact values."""
    return np.zeros(shape, dtype=object if exact else float)


def solve_square(matrix: Array, right_sides: Array, like: float) -> Array:
    """Solve a regular system for each column of `right_sides`.

    `like` is any number of the problem. Arrays of objects need it to be exact, since it does their elimination.
    """
    if not matrix.size or not right_sides.size:
        return np.zeros_like(right_sides)
    if object in (matrix.dtype, right_sides.dtype):
        assert isinstance(like, Symbolic)
        return like.eliminate(matrix, right_sides)

    row_scale = np.abs(matrix).max(axis=1, keepdims=True) ** -0.5
    diagonal = np.abs(matrix.diagonal())
    if diagonal.all() and (np.abs(matrix - matrix.T) <= _SYMMETRIC * np.abs(matrix)).all():
        row_scale = diagonal[:, None] ** -0.5
    column_scale = 1 / np.abs(matrix * row_scale).max(axis=0)[:, None]
    matrix = matrix * row_scale * column_scale.T
    right_sides = right_sides * row_scale

    inverse = np.linalg.inv(matrix)
    solution = inverse @ right_sides
    solution += inverse @ (right_sides - matrix @ solution)
    # Skeel's bound on the error. It is a worst case, so it needs less margin than a plain sum.
    bound = np.abs(inverse) @ (np.abs(matrix) @ np.abs(solution)) / 100 + ROUND_OFF * np.abs(solution).max(axis=0)
    result: Array = drop_round_off(solution, bound) * column_scale
    return result


def independent(vectors: Iterable[Array], least: float = INDEPENDENT) -> list[int]:
    """Return the indices of the vectors that are more than `least` from the span of those chosen before them."""
    basis: Array | None = None
    chosen: list[int] = []
    for index, vector in enumerate(vectors):
        residual = np.asarray(vector, dtype=float)
        if basis is None:
            basis = np.zeros((len(residual), len(residual)))
        if len(chosen) == len(residual):
            break
        span = basis[: len(chosen)]
        for _twice in range(2):
            residual = residual - (span @ residual) @ span
        distance = float(np.linalg.norm(residual))
        if distance > least:
            basis[len(chosen)] = residual / distance
            chosen.append(index)
    return chosen


def spanning_rows(vectors: Array, after: Array) -> list[int]:
    """Return the indices of the first rows that, with `after`, span all the rows.

    One that is barely independent waits for a second round.
    """
    chosen: list[int] = []
    for least in _CLEARLY_INDEPENDENT, INDEPENDENT:
        taken = np.vstack([after, vectors[chosen]])
        basis = np.linalg.qr(taken.T).Q.T
        beyond_basis = independent([*basis, *vectors], least)[len(basis) :]
        chosen += [index - len(basis) for index in beyond_basis]
    return chosen


def null_space(matrix: Array) -> Array:
    """Return the null space as orthonormal columns. The entries of `matrix` should be of size 1."""
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, values, vectors = np.linalg.svd(matrix)
    return np.asarray(vectors[np.count_nonzero(values > INDEPENDENT) :].T)
