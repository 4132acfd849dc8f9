"""Cholesky's factors of a block tridiagonal matrix, for hundreds of right-hand sides at a time.

LAPACK's banded solver and SuperLU take right-hand sides nearly one by one. Here each step is a product of
dense blocks, which is several times as fast.
"""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from scipy import linalg, sparse

from ubeam_report.arrays import Array


class BlockCholesky:
    """`blocks` gives each diagonal block with the block to its left, which for the first has no columns."""

    def __init__(self, blocks: Iterable[tuple[Array, Array]]) -> None:
        self._inverses: list[Array] = []
        self._lefts: list[Array] = []
        inverse = np.empty((0, 0))
        for diagonal, left in blocks:
            left = left @ inverse.T
            factor = linalg.cholesky(diagonal - left @ left.T, lower=True, check_finite=False)
            inverse = linalg.lapack.dtrtri(factor, lower=True)[0]
            self._inverses.append(inverse)
            self._lefts.append(left)
        ends = np.cumsum([0, *map(len, self._inverses)])
        self._rows = [slice(*pair) for pair in pairwise(ends)]

    def solve(self, loads: Array) -> Array:
        """Return the solution for each column of `loads` (unknowns, cases)."""
        solved, last = np.zeros(loads.shape), loads[:0]
        for rows, inverse, left in zip(self._rows, self._inverses, self._lefts, strict=True):
            last = solved[rows] = inverse @ (loads[rows] - left @ last)
        passed: Array | float = 0.0
        for rows, inverse, left in zip(
            self._rows[::-1], self._inverses[::-1], self._lefts[::-1], strict=True
        ):
            solved[rows] = inverse.T @ (solved[rows] - passed)
            passed = left.T @ solved[rows]
        return solved


def factor_banded(matrix: sparse.csr_array, first: int) -> BlockCholesky:
    """Return the factors of a banded matrix, cut into the smallest blocks that follow one of `first` rows."""
    reach = np.maximum.accumulate(np.maximum.reduceat(matrix.indices, matrix.indptr[:-1])) + 1
    ends = [0, 0, first]
    while ends[-1] < len(reach):
        ends.append(max(int(reach[ends[-1] - 1]), ends[-1] + 1))
    return BlockCholesky(
        (matrix[start:end, start:end].toarray(), matrix[start:end, before:start].toarray())
        for before, start, end in zip(ends, ends[1:], ends[2:], strict=False)
    )
