"""The strips, assembled and solved wave by wave for the effects at midspan."""

from collections.abc import Sequence

import numpy as np
from scipy.linalg import solveh_banded

from ubeam_report.arrays import Array
from ubeam_report.solvers.strips.elements import FREEDOMS, POWERS, Strips
from ubeam_report.solvers.transverse.waves import axle_positions, series

_LAST_WAVE = 3 * np.pi  # over a load's length: where the partial sums of its series cross their limit


def midspan_series(span: float, axles: Sequence[float], length: float) -> tuple[Array, Array]:
    """The odd waves, and their amplitudes (positions, waves) for unit loads spread over `length`."""
    k = np.arange(1, _LAST_WAVE / length * span / np.pi, 2) * np.pi / span
    return k, np.array([series(span, span / 2, k, x, length) for x in axle_positions(axles)])


def influence(strips: Strips, effects: Array, k: Array, amplitudes: Array) -> Array:
    """Each effect of a unit force on each unknown: shape (positions, effects, unknowns).

    `effects` (powers, effects, unknowns) are polynomials in k that act on the displacements. By reciprocity
    an effect's influence is the displacement that it causes when it is applied as a load.
    """
    # Numbered from left to right, the walls of a beam lie together and the band is narrow.
    order = (FREEDOMS * np.argsort(strips.points[:, 0], kind="stable")[:, None] + np.arange(FREEDOMS)).ravel()
    place = np.argsort(order)
    row, column = np.broadcast_arrays(place[strips.unknowns][:, :, None], place[strips.unknowns][:, None])
    lower = row >= column
    bands = np.zeros((POWERS, (row - column).max() + 1, len(order)))
    for band, coefficients in zip(bands, strips.stiffness(), strict=True):
        np.add.at(band, ((row - column)[lower], column[lower]), coefficients[lower])

    loads = np.ascontiguousarray(effects[:, :, order])
    total = np.zeros((len(amplitudes), *effects.shape[1:]))
    for powers, amplitude in zip(k[:, None] ** np.arange(POWERS), amplitudes.T, strict=True):
        stiffness = np.tensordot(powers, bands, axes=1)
        load = np.tensordot(powers, loads, axes=1)
        total += amplitude[:, None, None] * solveh_banded(stiffness, load.T, lower=True, check_finite=False).T
    return total[:, :, place]
