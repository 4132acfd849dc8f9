"""What stands at each end of a beam: its solid diaphragm and its bearings."""

from itertools import product

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.mechanics.sections import POISSON
from ubeam_report.solvers.shell.along import Splines
from ubeam_report.solvers.shell.mesh import FREEDOMS, UP, Cell, Mesh, Plates

# A point load on a solid sinks further on every finer mesh, so a reaction is spread over a pad's width (mm).
PAD_WIDTH = 400.0
# N/mm in plan. It only keeps the deck from drifting: a real pad is about a hundred times as stiff.
_PLAN_STIFFNESS = 20.0
_CORNERS = np.array(list(product((0, 1), repeat=3)))


def faces(plates: Plates, end: int) -> Array:
    """Return the `s` (mm) of the outer and the inner face of the diaphragm at that end, 0 or 1."""
    first = np.array(plates.diaphragm)
    return plates.span - first if end else first


def bearing_movement(plates: Plates, mesh: Mesh, along: Splines, cell: Cell, end: int) -> sparse.csr_array:
    """Return the movements along, across and up of a beam end's bearings: (3 × bearings, unknowns).

    A bearing moves with the underside of the diaphragm, which is straight between its two faces.
    """
    outer, inner = plates.diaphragm
    on_line = np.array([inner, -outer]) / (inner - outer) @ along.values(faces(plates, end))
    y = mesh.points[cell.floor, 0]
    y = y - y.mean()
    across = np.zeros((len(plates.bearings), 3, mesh.freedoms))
    for row, offset in zip(across, plates.bearings, strict=True):
        half = np.clip(y[-1] - abs(offset), 0.0, PAD_WIDTH / 2)
        pad = offset + half * np.linspace(-1, 1, 21)
        weights = np.array([np.interp(pad, y, hat).mean() for hat in np.eye(len(y))])
        # A bearing beyond the foot of a web is carried on the line through the two feet.
        beyond = (offset - weights @ y) / (y[-1] - y[0])
        weights[[0, -1]] += -beyond, beyond
        row[np.arange(3)[:, None], FREEDOMS * cell.floor + np.arange(3)[:, None]] = weights
    return sparse.csr_array(sparse.kron(on_line[None], across.reshape(-1, mesh.freedoms), format="csr"))


def end_stiffness(plates: Plates, mesh: Mesh, along: Splines, cell: Cell, end: int) -> sparse.csr_array:
    """Return the stiffness matrix that the diaphragm and the bearings of one beam end add to the plates'."""
    moved = bearing_movement(plates, mesh, along, cell, end)
    springs = np.full((len(plates.bearings), 3), _PLAN_STIFFNESS)
    springs[:, UP] = plates.bearing_stiffness

    lines = np.full((len(cell.left_web), len(cell.floor)), -1)
    lines[0], lines[-1], lines[:, 0], lines[:, -1] = cell.floor, cell.slab, cell.left_web, cell.right_web
    grid = np.linspace(mesh.points[cell.left_web], mesh.points[cell.right_web], len(cell.floor), axis=1)
    s = faces(plates, end)
    nodes = np.array([np.dstack([face + plates.slope * grid[..., 0], grid]) for face in s])
    solid = _bricks(nodes, plates.web.modulus)
    tied = np.repeat(np.tile(lines.ravel() >= 0, 2), 3)
    coupling = solid[~tied][:, tied]
    condensed = solid[tied][:, tied] - coupling.T @ np.linalg.solve(solid[~tied][:, ~tied], coupling)
    chosen = (FREEDOMS * lines[lines >= 0][:, None] + np.arange(3)).ravel()
    on_plates = sparse.kron(along.values(s), sparse.eye_array(mesh.freedoms, format="csr")[chosen], "csr")
    added = on_plates.T @ sparse.csr_array(condensed) @ on_plates
    return sparse.csr_array(added + moved.T @ sparse.diags_array(springs.ravel()) @ moved)


def _bricks(nodes: Array, modulus: float) -> Array:
    """The dense stiffness matrix of eight-node bricks on a grid of `nodes` (2, rows, columns, 3)."""
    number = np.arange(nodes[..., 0].size).reshape(nodes.shape[:3])
    rows, columns = nodes.shape[1] - 1, nodes.shape[2] - 1
    corners = np.array([number[i, j : j + rows, k : k + columns].ravel() for i, j, k in _CORNERS]).T
    sign = 2 * _CORNERS - 1
    factors = 1 + sign[:, None] * sign / np.sqrt(3)  # (Gauss points, corners, directions)
    natural = (sign * factors.prod(axis=2, keepdims=True) / factors / 8).swapaxes(1, 2)
    jacobian = natural @ nodes.reshape(-1, 3)[corners][:, None]
    gradient, volume = np.linalg.solve(jacobian, natural[None]), np.abs(np.linalg.det(jacobian))
    pairs = np.einsum("eg,egia,egjb->eaibj", volume, gradient, gradient)
    shear = modulus / (2 * (1 + POISSON))
    lame = 2 * shear * POISSON / (1 - 2 * POISSON)
    trace = np.einsum("eakbk,ij->eaibj", pairs, np.eye(3))
    bricks = (lame * pairs + shear * (pairs.swapaxes(2, 4) + trace)).reshape(len(corners), 24, 24)
    places = (3 * corners[:, :, None] + np.arange(3)).reshape(len(corners), -1)
    matrix = np.zeros((nodes.size, nodes.size))
    np.add.at(matrix, (places[:, :, None], places[:, None]), bricks)
    return matrix
