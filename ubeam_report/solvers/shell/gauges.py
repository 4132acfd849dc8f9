"""Gauges: sparse matrices (unknowns, effects) whose columns read an effect from the displacements.

By reciprocity, a gauge applied as a load deflects the slab into that effect's influence surface.
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.solvers.shell.along import ORDERS, gauss
from ubeam_report.solvers.shell.elements import rigidities, strains, unknowns, widths
from ubeam_report.solvers.shell.ends import bearing_movement
from ubeam_report.solvers.shell.mesh import ACROSS, ALONG, FREEDOMS, UP, Cell
from ubeam_report.solvers.shell.solver import Shell

_NEAREST = 4  # Gauss points through which a moment is interpolated


def joined(gauges: Sequence[sparse.sparray]) -> sparse.csr_array:
    """Return the gauges side by side."""
    return sparse.csr_array(sparse.hstack(gauges, format="csr"))


def mean_along(shell: Shell, across: Array, start: float, end: float) -> sparse.csr_array:
    """Return gauges for the means, from `start` to `end`, of quantities (effects, ORDERS, freedoms)."""
    means = shell.along.means(start, end)
    functions = np.flatnonzero(np.abs(means[0]) > 1e-12)
    effect, unknown = np.nonzero(across.any(axis=1))
    values = across[effect, :, unknown] @ means[:, functions]
    rows = functions * shell.mesh.freedoms + unknown[:, None]
    places = (rows.ravel(), np.repeat(effect, len(functions)))
    return sparse.csr_array((values.ravel(), places), shape=(shell.size, len(across)))


def in_wall(shell: Shell, strips: Array, distances: Array, *, forces: bool = True) -> Array:
    """Return the six forces, or strains, at `distances` (mm) across a flat wall made of those `strips`.

    The shape is (distances, 6, ORDERS, freedoms). An element's curvatures are most accurate at its two Gauss
    points, so the values are those of a cubic through the four nearest.
    """
    mesh = shell.mesh
    values = strains(mesh, shell.plates.slope, strips, gauss(np.array([0.0, 1.0]), 2)[0])
    if forces:
        values = rigidities(mesh, strips) @ values
    values = values.reshape(ORDERS, -1, *values.shape[3:]).transpose(1, 2, 0, 3)
    points = gauss(np.append(0.0, widths(mesh, strips).cumsum()), 2)[0]
    numbers = np.repeat(unknowns(mesh, strips), 2, axis=0)
    found = np.zeros((len(distances), 6, ORDERS, mesh.freedoms))
    for row, distance in zip(found, distances, strict=True):
        first = np.clip(np.searchsorted(points, distance) - _NEAREST // 2, 0, len(points) - _NEAREST)
        near = np.arange(first, first + _NEAREST)
        for point in near:
            others = points[near[near != point]]
            row[..., numbers[point]] += (
                np.prod((distance - others) / (points[point] - others)) * values[point]
            )
    return found


def mean_movement(shell: Shell, lines: Array, direction: int, s: float) -> sparse.csr_array:
    """Return the gauge (unknowns, 1) of the mean displacement of a wall's evenly spaced `lines` at `s`."""
    across = np.zeros(shell.mesh.freedoms)
    across[FREEDOMS * lines + direction] = np.trapezoid(np.eye(len(lines))) / (len(lines) - 1)
    return sparse.csr_array(np.kron(shell.along.values(s), across)[:, None])


def settlements(shell: Shell, cell: Cell, end: int) -> sparse.csr_array:
    """Return the gauges of how far each bearing of a beam end sinks (mm), from left to right."""
    return sparse.csr_array(-bearing_movement(shell.plates, shell.mesh, shell.along, cell, end)[UP::3].T)


def end_turns(shell: Shell, cell: Cell, end: int) -> sparse.csr_array:
    """Return two gauges: the rotations of a diaphragm, top towards rising x, and then right side down."""
    s = end * shell.plates.span
    turns = [
        mean_movement(shell, cell.slab, direction, s) - mean_movement(shell, cell.floor, direction, s)
        for direction in (ALONG, ACROSS)
    ]
    return joined(turns) / shell.plates.height


def deflection(shell: Shell, cell: Cell) -> sparse.csr_array:
    """Return the gauge of how far a beam's midspan sinks below its bearings (mm)."""
    feet = mean_movement(shell, cell.floor[[0, -1]], UP, shell.plates.span / 2)
    bearings = joined([settlements(shell, cell, end) for end in (0, 1)])
    return sparse.csr_array(-feet - bearings.mean(axis=1)[:, None])
