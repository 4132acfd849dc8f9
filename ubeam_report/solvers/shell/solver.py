"""The shell model of one deck, solved by substructures.

The inside of each kind of bay is condensed once on to the lines where the webs meet the slab. Those lines
then form a short chain, so time and memory grow only in proportion to the number of beams.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.solvers.shell.along import Splines
from ubeam_report.solvers.shell.cholesky import BlockCholesky, factor_banded
from ubeam_report.solvers.shell.elements import stiffness
from ubeam_report.solvers.shell.ends import end_stiffness
from ubeam_report.solvers.shell.mesh import FREEDOMS, UP, Bay, Mesh, Plates


@dataclass(frozen=True)
class _Condensed:
    """One kind of bay. `follows` (inner, edge unknowns) is how its inside follows its edges.

    `in_slab` picks the inner unknowns that give the slab's deflection, and `slab_follows` holds their rows.
    """

    inside: BlockCholesky
    follows: Array
    in_slab: Array
    slab_follows: Array
    edge_stiffness: Array


class Shell:
    """A factorised deck. Loads are sparse matrices (unknowns, cases), numbered as in `elements.stiffness`."""

    def __init__(self, plates: Plates, mesh: Mesh, along: Splines) -> None:
        self.plates = plates
        self.mesh = mesh
        self.along = along
        first_of_kind = {bay.kind: bay for bay in reversed(mesh.bays)}
        self._kinds = {kind: self._condensed(bay) for kind, bay in first_of_kind.items()}
        self._line_size = size = FREEDOMS * along.count
        edges = [self._kinds[bay.kind].edge_stiffness for bay in mesh.bays]
        self._chain = BlockCholesky(
            (left[-size:, -size:] + right[:size, :size], left[-size:, :-size])
            for left, right in pairwise(edges)
        )

    @property
    def size(self) -> int:
        """The number of unknowns."""
        return self.along.count * self.mesh.freedoms

    def displacements(self, loads: sparse.sparray) -> Array:
        """Return every unknown under each load, shape (unknowns, cases)."""
        solved = np.zeros(loads.shape)
        for bay, edges, loaded, inside in self._by_bay(sparse.csr_array(loads)):
            whole = self._kinds[bay.kind].follows @ edges
            whole[:, loaded] += inside
            solved[self._inner(bay)] = whole
            solved[self._edges(bay)] = edges
        return solved

    def deflections(self, loads: sparse.sparray) -> Array:
        """Return the slab's rise and its gradient across, shape (slab lines, 2, functions along, cases)."""
        count, cases = self.along.count, loads.shape[1]
        solved = np.empty((len(self.mesh.slab_y), 2, count, cases))
        for bay, edges, loaded, inside in self._by_bay(sparse.csr_array(loads)):
            kind = self._kinds[bay.kind]
            slab = kind.slab_follows @ edges
            slab[:, loaded] += inside[kind.in_slab]
            solved[np.setdiff1d(bay.slab, bay.edges)] = slab.reshape(-1, 2, count, cases)
            solved[bay.edges] = edges.reshape(-1, count, FREEDOMS, cases)[:, :, UP:].swapaxes(1, 2)
        return solved

    def _by_bay(self, loads: sparse.csr_array) -> list[tuple[Bay, Array, Array, Array]]:
        """Each bay, its edges' movement, the cases that load its inside, and how that moves on held edges."""
        bays, size = self.mesh.bays, self._line_size
        on_chain = np.zeros(((len(bays) - 1) * size, loads.shape[1]))
        for number, bay in enumerate(bays[1:]):
            on_chain[number * size : (number + 1) * size] = loads[self._edges(bay)[:size]].toarray()
        found = []
        for number, bay in enumerate(bays):
            kind, own = self._kinds[bay.kind], loads[self._inner(bay)]
            rows, loaded = slice(max(number - 1, 0) * size, (number + 1) * size), np.unique(own.indices)
            own = own[:, loaded]
            on_chain[rows, loaded] += (own.T @ kind.follows).T
            found.append((bay, rows, loaded, kind.inside.solve(own.toarray())))
        moved = self._chain.solve(on_chain)
        return [(bay, moved[rows], loaded, inside) for bay, rows, loaded, inside in found]

    def _numbers(self, lines: Array) -> Array:
        """The unknowns of those lines, shape (functions along, lines, FREEDOMS)."""
        in_section = FREEDOMS * lines[:, None] + np.arange(FREEDOMS)
        return np.asarray(np.arange(self.along.count)[:, None, None] * self.mesh.freedoms + in_section)

    def _inner(self, bay: Bay) -> Array:
        return self._numbers(np.setdiff1d(bay.lines, bay.edges)).ravel()

    def _edges(self, bay: Bay) -> Array:
        return self._numbers(bay.edges).swapaxes(0, 1).ravel()

    def _condensed(self, bay: Bay) -> _Condensed:
        plates, mesh, along = self.plates, self.mesh, self.along
        matrix = stiffness(mesh, along, plates.slope, bay.strips)
        if bay.kind == "beam":
            for end in (0, 1):
                matrix = matrix + end_stiffness(plates, mesh, along, mesh.cells[0], end)
        inner, edges = self._inner(bay), self._edges(bay)
        inner_rows = matrix[inner]
        coupling = inner_rows[:, edges]
        inside = factor_banded(inner_rows[:, inner], len(inner) // along.count)
        follows = inside.solve(-coupling.toarray())
        position = np.arange(len(inner)).reshape(along.count, -1, FREEDOMS)
        in_slab = position[:, : len(bay.slab) - len(bay.edges), UP:].transpose(1, 2, 0).ravel()
        edge_stiffness = matrix[edges][:, edges].toarray() + coupling.T @ follows
        return _Condensed(inside, follows, in_slab, follows[in_slab], edge_stiffness)
