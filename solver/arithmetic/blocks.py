"""Matrices made of small blocks: dense while they are small, and sparse beyond that.

Each row of `indices` gives the columns of one block.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from solver.arithmetic.round_off import Array

# Up to this size, dense matrices are quicker than SciPy's overheads.
_LARGEST_DENSE = 100


def stack_blocks(blocks: Array, indices: Array, count: int) -> Any:
    """Return the blocks one below the other, in a matrix of `count` columns.

    Dense or sparse, the matrix has `dot`, `T` and `abs`.
    """
    rows = np.arange(blocks.shape[0] * blocks.shape[1]).reshape(len(blocks), -1, 1)
    if count <= _LARGEST_DENSE:
        matrix = np.zeros((rows.size, count))
        matrix[rows, indices[:, None]] = blocks
        return matrix
    from scipy.sparse import csr_array

    columns = np.broadcast_to(indices[:, None], blocks.shape).ravel()
    starts = np.arange(rows.size + 1) * blocks.shape[2]
    return csr_array((blocks.ravel().copy(), columns.copy(), starts), shape=(rows.size, count))


def factorise(blocks: Array, indices: Array, diagonal: Array, free: Array) -> Callable[[Array], Array] | None:
    """Return a function that solves the sum of square blocks and a diagonal, or None if that sum is singular.

    The sum is otherwise positive definite. Only the rows and columns in `free` take part.
    """
    count = len(diagonal)
    if count > _LARGEST_DENSE:
        return _factorise_banded(blocks, indices, diagonal, free)
    matrix = np.bincount((indices[:, :, None] * count + indices[:, None]).ravel(), blocks.ravel(), count * count)
    matrix[:: count + 1] += diagonal
    try:
        return np.linalg.inv(matrix.reshape(count, count).take(free, 0).take(free, 1)).dot
    except np.linalg.LinAlgError:
        return None


def _factorise_banded(blocks: Array, indices: Array, diagonal: Array, free: Array) -> Callable[[Array], Array] | None:
    from scipy.linalg import lapack

    count = len(free)
    if not count:
        return lambda right_side: right_side
    # The position of each block's unknowns among the free ones, or -1 for one that is held.
    order = np.arange(count)
    positions = np.full(len(diagonal), -1)
    positions[free] = order
    positions = positions[indices]
    # The order in which the nodes were listed is kept if it is as good as a square grid's.
    if _bandwidth(positions) > 4 * count**0.5:
        order = _narrow_order(positions, count)
        positions = np.append(order.argsort(), -1)[positions]
    rows = positions[:, :, None]
    columns = positions[:, None, :]
    lower = (rows >= columns) & (columns >= 0)
    height = _bandwidth(positions) + 1
    band = np.bincount((columns * height + rows - columns)[lower], blocks[lower], count * height).reshape(count, height)
    band[:, 0] += diagonal[free][order]
    factor, failed = lapack.dpbtrf(band.T, lower=1, overwrite_ab=1)
    if failed:
        return None

    def solve(right_side: Array) -> Array:
        solution = np.empty_like(right_side)
        solution[order] = lapack.dpbtrs(factor, right_side[order], lower=1)[0]
        return solution

    return solve


def _bandwidth(positions: Array) -> int:
    highest = positions.max(axis=1, keepdims=True)
    return int((highest - np.where(positions < 0, highest, positions)).max())


def _narrow_order(positions: Array, count: int) -> Array:
    """Return an order of the unknowns that makes the band narrow."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    block, _column = np.nonzero(positions >= 0)
    incidence = csr_array((np.ones(len(block)), (block, positions[positions >= 0])), shape=(len(positions), count))
    return reverse_cuthill_mckee(csr_array(incidence.T @ incidence), symmetric_mode=True).astype(np.intp)
