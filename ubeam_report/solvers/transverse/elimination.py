"""Thousands of tiny linear systems at once, for which LAPACK's loop is too slow."""

import numpy as np

from ubeam_report.arrays import Array


def invert(matrix: Array) -> Array:
    """Gauss-Jordan elimination on the two leading axes, in place and without pivoting."""
    update = np.empty_like(matrix)
    for pivot in range(len(matrix)):
        column = matrix[:, pivot].copy()
        matrix[:, pivot] = 0.0
        matrix[pivot, pivot] = 1.0
        row = matrix[pivot] / column[pivot]
        matrix -= np.multiply(column[:, None], row, out=update)
        matrix[pivot] = row
    return matrix
