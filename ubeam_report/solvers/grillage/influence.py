"""The moment, shear and torque at the nodes of half a beam, under every position of the loads.

A load reaches a beam square to it. It acts on that beam exactly where it stands, and the strips feel it
shared between the two nearest nodes. The structure is alike after a half turn in plan, so a half at the
second bearing line is solved as the opposite beam's first half, under loads turned with it.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum, where
from ubeam_report.loads.cases import Axles, Cases, Loading
from ubeam_report.loads.envelopes import LoadTable
from ubeam_report.model.bridge import NODES, SEGMENTS
from ubeam_report.solvers.grillage.frame import Frame, beam_loads
from ubeam_report.solvers.grillage.structure import (
    DEFLECTION,
    END_SLOPE,
    END_TWIST,
    FREEDOMS,
    POINTS,
    TWIST,
    Structure,
    shared_by_nodes,
)

FORCES = ("moment", "shear", "torque")
ROAMING = 9  # evenly spaced positions of a vehicle, from one end of the span to the other
_BESIDE = 1e-6  # mm: an axle just to one side of a node
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


@dataclass(frozen=True)
class Along:
    """Load cases along a beam, for each node: equal point loads at `loads` (NODES, cases, points), in mm.

    `direct` (3 forces, cases, NODES) is their effect on the released beam, and `nodal` (NODES, POINTS, cases)
    their share at each node of the span.
    """

    loads: Array
    direct: Array
    nodal: Array


def along_of(span: float, loads: Array, weight: float = 1.0) -> Along:
    """Return the cases made of point loads of `weight` at `loads` (NODES, cases, points)."""
    x = np.arange(NODES)[:, None, None] * span / SEGMENTS
    on_span = weight * ((loads > 0) & (loads < span))
    direct = (_simple_beam(span, x, loads, where(loads > x, 1.0, 0.0)) * on_span).sum(axis=3)
    nodal = (shared_by_nodes(span, loads) * on_span[..., None]).sum(axis=2)
    return Along(loads, direct.transpose(0, 2, 1), np.ascontiguousarray(nodal.transpose(0, 2, 1)))


@lru_cache(maxsize=32)
def axles_along(span: float, offsets: tuple[float, ...]) -> Along:
    """Return the cases of a vehicle: each axle on either side of the node, and the `ROAMING` positions.

    The strips twist a beam most with the vehicle well away from the node, and so does a vehicle in another
    lane load it most.
    """
    x = np.arange(NODES)[:, None] * span / SEGMENTS
    beside = [x - np.array(offsets) + side for side in (_BESIDE, -_BESIDE)]
    roaming = np.linspace(_BESIDE, span - offsets[-1] - _BESIDE, ROAMING)
    first_axle = np.hstack([*beside, np.tile(roaming, (NODES, 1))])
    return along_of(span, first_axle[:, :, None] + offsets)


@lru_cache(maxsize=32)
def cells_along(span: float) -> Along:
    """Return the cases of a unit line load on each bar in turn."""
    segment = span / SEGMENTS
    points = (np.arange(SEGMENTS)[:, None] + _GAUSS) * segment
    return along_of(span, np.tile(points, (NODES, 1, 1)), segment / 2)


def _simple_beam(span: float, x: Array, load: Array, beyond: Array) -> Array:
    """Return the three forces at `x` of a unit force, or torque, of which the share `beyond` is past `x`."""
    return np.array([minimum(x, load) * (span - maximum(x, load)) / span, beyond - load / span, beyond])


@lru_cache(maxsize=16)
def _lines(span: float) -> Array:
    """Return the forces at the nodes under a unit load on each freedom, shape (3 × NODES, FREEDOMS).

    A strip's force is spread along the beam, so half of what a node receives lies on either side of it.
    """
    nodes = np.arange(POINTS) * span / SEGMENTS
    x = nodes[:NODES, None]
    beyond = (1 + np.sign(nodes - x)) / 2
    beyond[0, 0] = 1.0
    moment, shear, torque = _simple_beam(span, x, nodes, beyond)
    lines = np.zeros((3, NODES, FREEDOMS))
    lines[0, :, DEFLECTION] = moment
    lines[0][:, END_SLOPE] = np.hstack([1 - x / span, -x / span])
    lines[1, :, DEFLECTION] = shear
    lines[1][:, END_SLOPE] = -1 / span
    lines[2, :, TWIST] = torque
    lines[2, :, END_TWIST[1]] = 1.0
    return lines.reshape(-1, FREEDOMS)


class HalfBeam:
    """The influence surfaces of one half of one beam, for a batch of designs."""

    def __init__(self, structure: Structure, beam: int, end: int) -> None:
        self._frame = frame = structure.frame
        designs, beams = frame.axes.shape
        self._beam = beams - 1 - beam if end else beam
        self._across = -1 if end else 1
        self._added = structure.added_effect(self._beam, _lines(frame.span))
        by_beam = self._added[:, :, :-1].reshape(designs, 3, NODES, beams, FREEDOMS)
        # (NODES, n, 3 forces, beams, force and torque, POINTS)
        self._nodal = np.ascontiguousarray(by_beam[..., : 2 * POINTS].transpose(2, 0, 1, 3, 4)).reshape(
            NODES, designs, 3, beams, 2, POINTS
        )
        self._abreast = _abreast(frame, self._beam, self._nodal) if frame.slope else self._nodal

    @property
    def per_curvature(self) -> Array:
        """Return the three forces under a unit free sagging curvature, shape (3, n, NODES)."""
        return self._added[:, :, -1].reshape(-1, 3, NODES).transpose(1, 0, 2)

    def under_end_torques(self, torques: Array) -> Array:
        """Return the three forces, (3, n, NODES), under `torques` (n, beams) on both ends of each beam."""
        turned = self._across * torques[:, :: self._across]
        columns = FREEDOMS * np.arange(torques.shape[1])[:, None] + END_TWIST
        forces = np.einsum("npbe,nb->np", self._added[:, :, columns], turned).reshape(-1, 3, NODES)
        forces[:, 2] += turned[:, [self._beam]]
        return np.asarray(forces.transpose(1, 0, 2))

    def table(self, along: Along, across: Cases, *, abreast: bool) -> Array:
        """Return the three forces under each pair of cases, shape (3, n, cases along, NODES, cases across).

        Loads `abreast` stand on a line square to the beams, and the others on one parallel to the bearings.
        """
        nodal = self._abreast if abreast else self._nodal
        designs, sources, cases = nodal.shape[1], 2 * nodal.shape[3], along.nodal.shape[2]
        by_source = (nodal.reshape(NODES, -1, POINTS) @ along.nodal).reshape(
            NODES, designs, 3, sources, cases
        )
        surface = np.ascontiguousarray(by_source.transpose(2, 1, 4, 0, 3))
        surface[:2, ..., 2 * self._beam] += along.direct[:2, None]
        surface[2, ..., 2 * self._beam + 1] += along.direct[2]
        loads = beam_loads(self._frame, self._across * across.y) @ across.loads
        return np.asarray(surface.reshape(3, designs, -1, sources) @ loads).reshape(
            3, designs, cases, NODES, -1
        )

    def vehicles(self, axles: Axles) -> Array:
        """Return `table` for a kind of vehicle. Its axles must read the same from the front and the back."""
        return self.table(axles_along(self._frame.span, axles.offsets), axles.axes, abreast=True)

    def patches(self, strips: Cases) -> Array:
        """Return `table` for line loads or pressures on each bar's length."""
        return self.table(cells_along(self._frame.span), strips, abreast=False)

    def load_tables(self, loading: Loading, end_torques: Array) -> tuple[LoadTable, ...]:
        """Return the tables of moment, shear and torque. `end_torques` (n, beams) are permanent loads."""
        permanent = (
            self.patches(loading.permanent).sum(axis=2) + self.under_end_torques(end_torques)[..., None]
        )
        moving = (self.vehicles(loading.vehicle), self.vehicles(loading.fatigue))
        return tuple(map(LoadTable, permanent, *moving, self.patches(loading.uniform.strips)))


def _abreast(frame: Frame, beam: int, nodal: Array) -> Array:
    """Return the influence of loads on every beam, at the points square across from `beam`'s nodes."""
    shift = (frame.axes[:, [beam]] - frame.axes) * frame.slope
    points = np.linspace(0.0, frame.span, POINTS) + shift[:, :, None]
    _, designs, _, beams, _, _ = nodal.shape
    by_beam = nodal.transpose(1, 3, 0, 2, 4, 5).reshape(designs, beams, -1, POINTS)
    moved = by_beam @ shared_by_nodes(frame.span, points).transpose(0, 1, 3, 2)
    return np.ascontiguousarray(
        moved.reshape(designs, beams, NODES, 3, 2, POINTS).transpose(2, 0, 3, 1, 4, 5)
    )
