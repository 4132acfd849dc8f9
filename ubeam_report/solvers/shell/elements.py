"""The flat shell element: a parallelogram that joins a membrane to a thin (Kirchhoff) plate.

Along the span every displacement is a cubic spline. Across an element the membrane's displacements are linear
and the deflection is a cubic. Each line of nodes has three displacements and a turn: its rotation about the
span's direction plus slope × dw/ds, which in the slab is the gradient along the bearing line. Deflection and
rotation are then continuous everywhere, the folds included. docs/shell.md derives the strains.

A quantity is held as factors (ORDERS, ...) on the unknowns' values and on their derivatives along the span.
"""

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.solvers.shell.along import ORDERS, Splines, gauss
from ubeam_report.solvers.shell.mesh import ACROSS, ALONG, FREEDOMS, TURN, UP, Mesh

# The six strains, and the forces per unit width that work on them. Sagging and tension are positive.
STRETCH_ALONG, STRETCH_ACROSS, SHEAR, BEND_ALONG, BEND_ACROSS, TWIST = range(6)

_PLANE_STRESS = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
# Hermite's cubics, by rising power: for the value and the gradient at the start, then at the end.
_HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T


def hermite(share: Array, width: Array | float, order: int = 0) -> Array:
    """Return that derivative of Hermite's four cubics at `share` of an interval's `width`, shape (4, ...)."""
    values = np.polynomial.polynomial.polyval(share, np.polynomial.polynomial.polyder(_HERMITE, order))
    return np.array([value * width ** (number % 2 - order) for number, value in enumerate(values)])


def widths(mesh: Mesh, strips: Array) -> Array:
    """Return the width (mm) of each strip, square to the span."""
    return np.asarray(np.linalg.norm(np.diff(mesh.points[mesh.ends[strips]], axis=1)[:, 0], axis=1))


def unknowns(mesh: Mesh, strips: Array) -> Array:
    """Return the numbers, within a cross-section, of each strip's unknowns: shape (strips, 8)."""
    return np.asarray(FREEDOMS * mesh.ends[strips, :, None] + np.arange(FREEDOMS)).reshape(len(strips), -1)


def strains(mesh: Mesh, slope: float, strips: Array, shares: Array) -> Array:
    """Return the six strains at `shares` of each strip's width, shape (ORDERS, strips, shares, 6, 8)."""
    width = widths(mesh, strips)[:, None, None]
    cosine, sine = np.diff(mesh.points[mesh.ends[strips]], axis=1).transpose(2, 0, 1)[..., None] / width
    lean, share = slope * cosine, shares[:, None]
    unit = np.zeros((2, FREEDOMS, ORDERS, 1, 1, 2 * FREEDOMS))
    unit[:, :, 0, 0, 0] = np.eye(2 * FREEDOMS).reshape(2, FREEDOMS, -1)

    def rate(factors: Array) -> Array:
        return np.roll(factors, 1, axis=0)

    along = unit[:, ALONG]
    across = cosine * unit[:, ACROSS] + sine * unit[:, UP]
    normal = cosine * unit[:, UP] - sine * unit[:, ACROSS]
    gradient = [unit[end, TURN] - slope * sine * rate(across[end]) for end in (0, 1)]
    nodal = (normal[0], gradient[0], normal[1], gradient[1])
    u, v = (ends[0] * (1 - share) + ends[1] * share for ends in (along, across))
    du, dv = ((ends[1] - ends[0]) / width for ends in (along, across))
    w, dw, ddw = (
        np.sum([shape * end for shape, end in zip(hermite(share, width, order), nodal, strict=True)], axis=0)
        for order in range(3)
    )
    bend_along = rate(rate(w))
    six = (
        rate(u),
        dv - lean * rate(v),
        du - lean * rate(u) + rate(v),
        bend_along,
        ddw - 2 * lean * rate(dw) + lean**2 * bend_along,
        2 * (rate(dw) - lean * bend_along),
    )
    return np.stack(np.broadcast_arrays(*six), axis=3)


def rigidities(mesh: Mesh, strips: Array) -> Array:
    """Return the matrices (strips, 1, 6, 6) that turn strains into forces (N/mm) and moments (N·mm/mm)."""
    thickness, modulus = mesh.thickness[strips, None, None], mesh.modulus[strips, None, None]
    matrices = np.zeros((len(strips), 1, 6, 6))
    matrices[:, 0, :3, :3] = modulus * thickness * _PLANE_STRESS
    matrices[:, 0, 3:, 3:] = modulus * thickness**3 / 12 * _PLANE_STRESS
    return matrices


def stiffness(mesh: Mesh, along: Splines, slope: float, strips: Array) -> sparse.csr_array:
    """Return the stiffness matrix of those strips. Unknown `k` of function `i` has row i × freedoms + k.

    Every strip is a prism, so the matrix is a sum of products of integrals across and integrals along.
    """
    shares, weights = gauss(np.array([0.0, 1.0]), 4)
    strain = strains(mesh, slope, strips, shares)
    force = rigidities(mesh, strips) @ strain * (widths(mesh, strips)[:, None] * weights)[:, :, None, None]
    across = np.einsum("psgea,qsgeb->pqsab", strain, force, optimize=True).reshape(ORDERS**2, -1)
    numbers = unknowns(mesh, strips)
    pairs, which = np.unique(numbers[:, :, None] * mesh.freedoms + numbers[:, None], return_inverse=True)
    summed = np.array([np.bincount(which.ravel(), term) for term in across])
    filled = summed.any(axis=0)
    row, column = np.divmod(pairs[filled], mesh.freedoms)
    first, second, products = along.products
    places = (
        (first[:, None] * mesh.freedoms + row).ravel(),
        (second[:, None] * mesh.freedoms + column).ravel(),
    )
    size = along.count * mesh.freedoms
    return sparse.csr_array(((products @ summed[:, filled]).ravel(), places), shape=(size, size))
