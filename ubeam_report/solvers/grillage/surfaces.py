"""Effects whose influence surface is smooth: reactions, movements and the forces in the strips.

They are read wheel by wheel over the deck's true outline. A point lies `s` beyond the first bearing line, at
`y`. It moves with the beams' nodes at that same `s`, which turn along the skew by twist + slope × w'.
"""

from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, clip, maximum
from ubeam_report.loads.cases import Axles, Cases, Loading
from ubeam_report.loads.effects import Envelope
from ubeam_report.loads.envelopes import LoadTable, envelope
from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.solvers.grillage.frame import Frame, beam_loads
from ubeam_report.solvers.grillage.influence import ROAMING
from ubeam_report.solvers.grillage.structure import (
    DEFLECTION,
    END_TWIST,
    FREEDOMS,
    POINTS,
    TWIST,
    shared_by_nodes,
)

# mm: half the shortest tyre. A wheel leaves the span over this length, so a slight skew changes little.
_LEAVING = 100.0


def by_beam(influence: Array) -> Array:
    """Reshape an influence array of `Structure` to (n, effects, beams, FREEDOMS), without its last case."""
    return influence[:, :, :-1].reshape(*influence.shape[:2], -1, FREEDOMS)


def surface_of(frame: Frame, influence: Array) -> Array:
    """Return the effects of the rows of `beam_loads` at each node, shape (n, POINTS, effects, 2 beams)."""
    values = by_beam(influence)
    force, torque = values[..., DEFLECTION], values[..., TWIST]
    if frame.slope:
        torque = torque + frame.slope * np.gradient(force, frame.span / SEGMENTS, axis=3, edge_order=2)
    surface = np.stack([force, torque], axis=3).reshape(*values.shape[:2], -1, POINTS)
    return np.ascontiguousarray(surface.transpose(0, 3, 1, 2))


def under_end_torques(influence: Array, torques: Array) -> Array:
    """Return the effects, (n, effects), of `torques` (n, beams) on both ends of each beam."""
    return np.asarray(np.einsum("npbe,nb->np", by_beam(influence)[..., END_TWIST], torques))


def table(frame: Frame, surface: Array, along: Array, across: Cases) -> Array:
    """Return the effects of nodal loads `along` (cases, POINTS), shape (n, cases, effects, cases across)."""
    return _table(surface, along[None], beam_loads(frame, across.y) @ across.loads)


def vehicles(frame: Frame, surface: Array, axles: Axles) -> Array:
    """Return the effects of a vehicle with axles of unit load, shape (n, positions, effects, axes)."""
    wheels = wheels_along(frame.span, axles.offsets, axles.gauge / 2 * frame.slope)
    if not frame.slope:
        return table(frame, surface, wheels[0], axles.axes)
    sides = [beam_loads(frame, axles.centres + side * axles.gauge / 2) for side in (-1, 1)]
    return _table(surface, wheels, axles.wheel * np.concatenate(sides, axis=1))


def load_table(frame: Frame, surface: Array, loading: Loading, permanent: Array) -> LoadTable:
    """Return the table of a surface. `permanent` (n, effects) is added to the effects of the finishes."""
    cells = cells_along(frame.span, frame.overhang)
    finishes = table(frame, surface, cells.sum(axis=0, keepdims=True), loading.permanent)[:, 0]
    return LoadTable(
        permanent=finishes + permanent[:, :, None],
        vehicle=vehicles(frame, surface, loading.vehicle),
        fatigue=vehicles(frame, surface, loading.fatigue),
        patches=table(frame, surface, cells, loading.uniform.strips),
    )


def envelope_of(frame: Frame, influence: Array, loading: Loading, end_torques: Array) -> Envelope:
    """Return the envelope, (n, effects), of an influence array. `end_torques` (n, beams) are permanent."""
    permanent = under_end_torques(influence, end_torques)
    return envelope(load_table(frame, surface_of(frame, influence), loading, permanent), loading)


@lru_cache(maxsize=16)
def cells_along(span: float, overhang: float) -> Array:
    """Return the nodal loads of a unit line load on each two bars, (cells, POINTS), overhangs included."""
    by_bar = (np.eye(SEGMENTS, POINTS) + np.eye(SEGMENTS, POINTS, 1)) * span / SEGMENTS / 2
    loads = by_bar[::2] + by_bar[1::2]
    loads[[0, -1], [0, -1]] += overhang
    return np.asarray(loads)


@lru_cache(maxsize=32)
def wheels_along(span: float, offsets: tuple[float, ...], stagger: float) -> Array:
    """Return the nodal loads of the left and right wheels, shape (2, positions, POINTS).

    Each wheel in turn stands on each bearing line, and the vehicle also roams. A wheel off the span is idle.
    """
    wheels = np.array(offsets) + np.array([[stagger], [-stagger]])
    roaming = np.linspace(0.0, span - offsets[-1], ROAMING)
    first_axle = np.unique(np.r_[-wheels.ravel(), span - wheels.ravel(), roaming[1:-1]].round(9))
    s = first_axle[:, None] + wheels[:, None]
    nearest = clip(s, 0.0, span)
    on_span = maximum(1 - np.abs(s - nearest) / _LEAVING, 0.0)
    return np.asarray((shared_by_nodes(span, nearest) * on_span[..., None]).sum(axis=2))


def _table(surface: Array, along: Array, loads: Array) -> Array:
    """`along` (lines, cases, POINTS) and `loads` (n, lines × 2 beams, cases across) are by line of wheels."""
    designs, _, effects, sources = surface.shape
    lines = [(line @ surface.reshape(designs, POINTS, -1)).reshape(designs, -1, sources) for line in along]
    by_source = np.concatenate(lines, axis=2) if len(lines) > 1 else lines[0]
    return np.asarray(by_source @ loads).reshape(designs, along.shape[1], effects, -1)
