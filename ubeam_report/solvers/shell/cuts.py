"""The moment, shear and torque of a beam with its share of the slab, on cuts square to the beam.

They follow from the statics of the part before the cut: its reactions, its loads, and the forces along the
middle of the panels beside it. No stress is read near a wheel or a bearing. Between two beams a wheel's jump
in shear and torque is shared as by a strip with fixed ends; else the slab's own shear under the wheel would
count as the torque of the beam's cell.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.solvers.shell.elements import hermite, stiffness, widths
from ubeam_report.solvers.shell.gauges import joined, settlements
from ubeam_report.solvers.shell.mesh import ACROSS, ALONG, FREEDOMS, TURN, UP
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.shell.surfaces import Surfaces, interpolation, surfaces_of

MOMENT, SHEAR, TORQUE = range(3)


@dataclass(frozen=True)
class CutSurfaces(Surfaces):
    """The three forces of one cut, at `x`: a smooth part, less the loads that stand before the cut.

    `taken` (2 × slab lines, 2) holds the force and the torque that the beam takes from a unit load.
    """

    x: float = 0.0
    taken: Array | None = None

    def at(self, y: Array, s: Array) -> Array:
        """Return moment, shear and torque under a unit load at each point, shape (*s.shape, 3)."""
        before = (self.x - self.slope * y).reshape(-1, *[1] * (s.ndim - 1)) - s
        counts = (before > 0) & self.loaded(s)
        return np.asarray(super().at(y, s) - self._direct(y, counts, counts * before))

    def over(self, y: Array, edges: Array) -> Array:
        """Return the three forces under a unit line load on each cell, shape (len(y), cells, 3)."""
        before = np.maximum((self.x - self.slope * y)[:, None] - edges, 0.0)
        return np.asarray(super().over(y, edges) - self._direct(y, -np.diff(before), -np.diff(before**2) / 2))

    def _direct(self, y: Array, load: Array, moment: Array) -> Array:
        force, torque = (interpolation(self.y, y) @ self.taken).T.reshape(2, -1, *[1] * (load.ndim - 1))
        return np.stack([force * moment, force * load, torque * load], axis=-1)


class BeamCuts:
    """Cuts through one beam at `distances` (mm) from its first bearing. Effects run cut by cut.

    `gauges` (unknowns, 3 × cuts) read the forces that reactions and neighbours give, and `levers`
    (bearings, 3 × cuts) are the forces of a unit reaction at each bearing of the first end.
    """

    def __init__(self, shell: Shell, beam: int, distances: Array) -> None:
        plates, mesh = shell.plates, shell.mesh
        self._shell = shell
        self._axis = plates.axes[beam]
        self._x = distances + plates.slope * self._axis
        self._left, own, self._right = mesh.bays[2 * beam : 2 * beam + 3]
        borders = [
            int(np.median(bay.slab)) if bay.kind == "panel" else None for bay in (self._left, self._right)
        ]
        self._inside = np.zeros(len(mesh.slab_y), dtype=bool)
        self._inside[None if borders[0] is None else borders[0] + 1 : borders[1]] = True

        share = np.append(
            np.setdiff1d(own.strips, own.slab), np.arange(borders[0] or 0, borders[1] or self._right.slab[-1])
        )
        weight = widths(mesh, share) * mesh.thickness[share] * mesh.modulus[share]
        self._above_centroid = -float(
            np.average(mesh.points[mesh.ends[share], 1].mean(axis=1), weights=weight)
        )

        offsets = np.array(plates.bearings)[:, None]
        levers = np.broadcast_arrays(distances - plates.slope * offsets, 1.0, offsets)
        self.levers = np.stack(levers, axis=2).reshape(len(offsets), -1)
        reactions = plates.bearing_stiffness * settlements(shell, mesh.cells[beam], 0)
        self.gauges = sparse.csr_array(reactions @ sparse.csr_array(self.levers))
        for line, to_strip in zip(borders, (0, -1), strict=True):
            if line is not None:
                beside = stiffness(mesh, shell.along, plates.slope, np.array([line + to_strip]))
                self.gauges = self.gauges + beside @ self._on_line(line)

    def surfaces(self) -> list[CutSurfaces]:
        """Return the influence surfaces of each cut."""
        shell = self._shell
        smooth = surfaces_of(shell, self.gauges)
        y, slope = shell.mesh.slab_y, shell.plates.slope
        taken = self._taken()
        rigid = np.array([[np.ones_like(y), y - self._axis], [np.zeros_like(y), np.ones_like(y)]])
        # The border's forces are summed up to a smooth step, which the loads between the webs must follow.
        force, torque = (taken - self._inside[:, None, None] * rigid.transpose(2, 0, 1)).transpose(2, 0, 1)
        found = []
        for number, x in enumerate(self._x):
            step = shell.along.step(x - slope * y).T[:, None]
            moment = force[..., None] * ((x - slope * y)[:, None] - shell.along.points)[:, None]
            moment[:, 1] -= slope * force[:, :1]
            stepped = np.stack([moment * step, force[..., None] * step, torque[..., None] * step], axis=3)
            cut = smooth.only(slice(3 * number, 3 * number + 3))
            cut = replace(cut, values=cut.values + stepped)
            found.append(CutSurfaces(**vars(cut), x=float(x), taken=taken.reshape(-1, 2)))
        return found

    def _taken(self) -> Array:
        """The force and torque that the beam takes from each slab line: (lines, value and gradient, 2)."""
        y = self._shell.mesh.slab_y
        taken = np.zeros((len(y), 2, 2))
        taken[self._inside, 0, 0] = taken[self._inside, 1, 1] = 1.0
        taken[self._inside, 0, 1] = y[self._inside] - self._axis
        for bay, near in ((self._left, 1), (self._right, 0)):
            if bay.kind == "panel":
                ends = y[bay.edges]
                width = ends[1] - ends[0]
                for order in (0, 1):
                    lift, turn = hermite((y[bay.slab] - ends[0]) / width, width, order)[
                        2 * near : 2 * near + 2
                    ]
                    taken[bay.slab, order] = np.stack([lift, lift * (ends[near] - self._axis) + turn], axis=1)
        return taken

    def _on_line(self, line: int) -> sparse.csr_array:
        """The rigid movements that work with the three forces, on one slab line as far as each cut."""
        along, mesh, slope = self._shell.along, self._shell.mesh, self._shell.plates.slope
        y = mesh.slab_y[line]
        s = self._x - slope * y
        moved = np.zeros((along.count, FREEDOMS, len(s), 3))
        moved[:, UP, :, MOMENT] = s - along.points[:, None]
        moved[:, ALONG, :, MOMENT] = self._above_centroid
        moved[:, TURN, :, MOMENT] = -slope
        moved[:, UP, :, SHEAR] = 1.0
        moved[:, UP, :, TORQUE] = y - self._axis
        moved[:, ACROSS, :, TORQUE] = -self._above_centroid
        moved[:, TURN, :, TORQUE] = 1.0
        moved *= along.step(s)[:, None, :, None]
        rows = (
            np.arange(along.count)[:, None] * mesh.freedoms + FREEDOMS * line + np.arange(FREEDOMS)
        ).ravel()
        spread = sparse.csr_array(
            (np.ones(len(rows)), (rows, np.arange(len(rows)))), (self._shell.size, len(rows))
        )
        return joined([spread @ sparse.csr_array(moved.reshape(len(rows), -1))])
