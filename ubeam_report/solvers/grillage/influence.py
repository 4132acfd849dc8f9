"""The moment, shear and torque at the nodes of half a beam, under every position of the loads.

A load reaches a beam square to it. It acts on that beam exactly where it stands, and the strips feel it
shared between the two nearest nodes. The structure is alike after a half turn in plan, so a half at the
second bearing line is solved as the opposite beam's first half, under loads turned with it.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum, where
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
_QUARTERS = np.array([0.25, 0.75])  # an influence line is straight on each bar, so these integrate it exactly


@dataclass(frozen=True)
class Along:
    """Load cases along a beam, which may differ for each node at which the forces are wanted.

    `direct` (cases, NODES, 3 forces) is their effect on the released beam, and `nodal` (NODES, cases, POINTS)
    their share at each node of the span.
    """

    direct: Array
    nodal: Array


def along_of(span: float, loads: Array, weights: Real = 1.0) -> Along:
    """Return the cases made of point loads of `weights` at the distances `loads` (NODES, cases, points)."""
    x = np.arange(NODES)[:, None, None] * span / SEGMENTS
    on_span = weights * ((loads > 0) & (loads < span))
    direct = (_simple_beam(span, x, loads, where(loads > x, 1.0, 0.0)) * on_span).sum(axis=3)
    return Along(direct.T, (shared_by_nodes(span, loads) * on_span[..., None]).sum(axis=2))


def axle_positions(span: float, offsets: tuple[float, ...]) -> Array:
    """Return where a vehicle's axles stand (mm) for each node, shape (NODES, positions, axles).

    Each axle stands on either side of the node. The vehicle also roams, because the strips twist a beam most
    with it well away from the node, and so does a vehicle in another lane load it most.
    """
    x = np.arange(NODES)[:, None] * span / SEGMENTS
    beside = [x - np.array(offsets) + side for side in (_BESIDE, -_BESIDE)]
    roaming = np.linspace(_BESIDE, span - offsets[-1] - _BESIDE, ROAMING)
    first_axle = np.hstack([*beside, np.tile(roaming, (NODES, 1))])
    return np.asarray(first_axle[:, :, None] + offsets)


@lru_cache(maxsize=32)
def axles_along(span: float, offsets: tuple[float, ...]) -> Along:
    """Return the cases of unit axles at `axle_positions`."""
    return along_of(span, axle_positions(span, offsets))


def cell_edges() -> Array:
    """Return the nodes that bound the cells of uniform load, for each node: shape (NODES, cells + 1).

    A cell is two bars long, and one begins at the node itself, where shear and torque change their sign.
    """
    return clip(np.arange(0, SEGMENTS + 3, 2) - np.arange(NODES)[:, None] % 2, 0, SEGMENTS)


@lru_cache(maxsize=16)
def cells_along(span: float) -> Along:
    """Return the cases of a unit line load on each of `cell_edges`' cells."""
    edges = cell_edges()[:, :, None] * span / SEGMENTS
    lengths = np.diff(edges, axis=1)
    return along_of(span, edges[:, :-1] + lengths * _QUARTERS, lengths / len(_QUARTERS))


@lru_cache(maxsize=16)
def _whole_span(span: float) -> Along:
    cells = cells_along(span)
    return Along(cells.direct.sum(axis=0, keepdims=True), cells.nodal.sum(axis=1, keepdims=True))


def _simple_beam(span: float, x: Array, load: Array, beyond: Array) -> Array:
    """Return the three forces at `x` of a unit force, or torque, of which the share `beyond` is past `x`."""
    return np.array([minimum(x, load) * (span - maximum(x, load)) / span, beyond - load / span, beyond])


@lru_cache(maxsize=16)
def _lines(span: float) -> Array:
    """Return the forces at the nodes under a unit load on each freedom, shape (3 × NODES, FREEDOMS).

    A strip's force is spread along the beam, so half of what a node receives lies on either side of it. The
    edge strip meets the diaphragm, which is before the first section.
    """
    nodes = np.arange(POINTS) * span / SEGMENTS
    x = nodes[:NODES, None]
    beyond = (1 + np.sign(nodes - x)) / 2
    beyond[0, 0] = 0.0
    moment, shear, torque = _simple_beam(span, x, nodes, beyond)
    lines = np.zeros((3, NODES, FREEDOMS))
    lines[0, :, DEFLECTION] = moment
    lines[0][:, END_SLOPE] = np.hstack([1 - x / span, -x / span])
    lines[1, :, DEFLECTION] = shear
    lines[1][:, END_SLOPE] = -1 / span
    lines[2, :, TWIST] = torque
    lines[2, :, END_TWIST[1]] = 1.0
    return lines.reshape(-1, FREEDOMS)


class HalfBeams:
    """The influence surfaces of the halves of some beams at one bearing line, for a batch of designs.

    Places are the nodes of the first of those halves, then those of the next.
    """

    def __init__(self, structure: Structure, beams: Array, end: int) -> None:
        self._frame = frame = structure.frame
        designs, count = frame.axes.shape
        self._beams = count - 1 - beams if end else beams
        self._across = -1 if end else 1
        added = np.array([structure.added_effect(beam, _lines(frame.span)) for beam in self._beams])
        self._added = added.reshape(len(beams), designs, 3, NODES, -1)
        # (halves, n, 3 forces, NODES, loaded beams, force and torque, POINTS)
        nodal = self._added[..., :-1].reshape(*self._added.shape[:4], count, FREEDOMS)[..., : 2 * POINTS]
        nodal = nodal.reshape(*nodal.shape[:5], 2, POINTS)
        self._nodal = _by_node(nodal)
        self._abreast = _by_node(_abreast(frame, self._beams, nodal)) if frame.slope else self._nodal

    @property
    def per_curvature(self) -> Array:
        """Return the three forces under a unit free sagging curvature, shape (3, n, places)."""
        return _by_place(self._added[..., -1])

    def under_end_torques(self, torques: Array) -> Array:
        """Return the three forces, (3, n, places), under `torques` (n, beams) on both ends of each beam."""
        turned = self._across * torques[:, :: self._across]
        columns = FREEDOMS * np.arange(torques.shape[1])[:, None] + END_TWIST
        forces = np.einsum("hnfpbe,nb->hnfp", self._added[..., columns], turned)
        forces[:, :, 2] += turned.T[self._beams, :, None]
        return _by_place(forces)

    def table(self, along: Along, across: Cases, *, abreast: bool) -> Array:
        """Return the three forces under each pair of cases, shape (3, n, cases along, places, cases across).

        Loads `abreast` stand on a line square to the beams, and the others on one parallel to the bearings.
        """
        loads = beam_loads(self._frame, self._across * across.y) @ across.loads
        designs, sources, _ = loads.shape
        cases = along.nodal.shape[1]
        surface = np.empty((cases, len(self._beams), NODES, 3 * designs * sources))
        np.matmul(along.nodal, self._abreast if abreast else self._nodal, out=surface.transpose(1, 2, 0, 3))
        by_source = surface.reshape(cases, len(self._beams), NODES, 3, designs, sources)
        for half, beam in enumerate(self._beams):
            by_source[:, half, :, :2, :, 2 * beam] += along.direct[:, :, :2, None]
            by_source[:, half, :, 2, :, 2 * beam + 1] += along.direct[:, :, 2, None]
        by_design = surface.reshape(-1, 3, designs, sources).transpose(1, 2, 0, 3)
        table = np.empty((*by_design.shape[:3], loads.shape[2]))
        np.matmul(by_design, loads, out=table)
        return table.reshape(3, designs, cases, -1, loads.shape[2])

    def vehicles(self, axles: Axles) -> Array:
        """Return `table` for a kind of vehicle. Its axles must read the same from the front and the back."""
        return self.table(axles_along(self._frame.span, axles.offsets), axles.axes, abreast=True)

    def patches(self, strips: Cases) -> Array:
        """Return `table` for pressures on each of `cell_edges`' cells."""
        return self.table(cells_along(self._frame.span), strips, abreast=False)

    def whole_span(self, lines: Cases) -> Array:
        """Return the three forces under line loads from bearing to bearing, shape (3, n, places, cases)."""
        return self.table(_whole_span(self._frame.span), lines, abreast=False)[:, :, 0]

    def load_tables(self, loading: Loading, end_torques: Array) -> tuple[LoadTable, ...]:
        """Return the tables of moment, shear and torque. `end_torques` (n, beams) are permanent loads."""
        permanent = self.whole_span(loading.permanent) + self.under_end_torques(end_torques)[..., None]
        moving = (self.vehicles(loading.vehicle), self.vehicles(loading.fatigue))
        return tuple(map(LoadTable, permanent, *moving, self.patches(loading.uniform.strips)))


def _by_place(forces: Array) -> Array:
    """From (halves, n, 3, NODES) to (3, n, places)."""
    return forces.transpose(2, 1, 0, 3).reshape(3, forces.shape[1], -1)


def _by_node(nodal: Array) -> Array:
    """Regroup as (halves, NODES, POINTS, the rest), so that one product loads a node in every design."""
    return nodal.transpose(0, 3, 2, 1, 4, 5, 6).reshape(len(nodal), NODES, -1, POINTS).swapaxes(2, 3)


def _abreast(frame: Frame, beams: Array, nodal: Array) -> Array:
    """Return the influence of loads on every beam, at the points square across from each half's own nodes."""
    count = frame.axes.shape[1]
    shifts = frame.spacing * frame.slope * np.arange(1 - count, count)
    shares = shared_by_nodes(frame.span, np.linspace(0.0, frame.span, POINTS) + shifts[:, :, None])
    moved = nodal.copy()
    for half, beam in enumerate(beams):
        for other in set(range(count)) - {beam}:
            loaded = nodal[half, :, :, :, other]
            weights = shares[:, count - 1 + beam - other].swapaxes(1, 2)
            moved[half, :, :, :, other] = (loaded.reshape(len(loaded), -1, POINTS) @ weights).reshape(
                loaded.shape
            )
    return moved
