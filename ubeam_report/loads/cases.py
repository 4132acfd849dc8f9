"""The loads on the composite deck, as they lie across it. They do not depend on the design."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array

from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.codes.traffic.model import TrafficModel, VehicleLoad
from ubeam_report.loads.surface import Bound, finishes, roadway, walkways
from ubeam_report.model.bridge import Bridge

_PATCH_WIDTH = 1000.0
PointLoads = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Cases:
    """Load cases made of point loads: `loads` (points, cases) stand at `y` (points,)."""

    y: Array
    loads: Array


@dataclass(frozen=True)
class Axles:
    """A kind of vehicle. `axes` are the places across where it may stand, each with an axle of unit load.

    `centres` (axes,) are those places, and each of an axle's wheels, `gauge` apart, carries `wheel`.
    A column of `placements` (axes, placements) holds the axle loads of vehicles that act together.
    """

    offsets: tuple[float, ...]
    centres: Array
    gauge: float
    wheel: float
    axes: Cases
    placements: Array

    @cached_property
    def governing(self) -> csr_array:
        """Return the placements that are part of no other, as a sparse array of shape (placements, axes)."""
        rows = np.unique(self.placements.T, axis=0)
        within = [(rows[:, row > 0] >= row[row > 0]).all(axis=1).sum() for row in rows]
        return csr_array(rows[np.array(within) == 1])

    @cached_property
    def members(self) -> tuple[Array, Array]:
        """Return the axis and the axle load of each vehicle of `governing`, both (vehicles, placements)."""
        loads = self.governing.toarray().T
        axis = np.argsort(-loads, axis=0, kind="stable")[: np.count_nonzero(loads, axis=0).max()]
        return axis, np.take_along_axis(loads, axis, axis=0)


@dataclass(frozen=True)
class Patches:
    """`strips` each carry a unit pressure. A column of `pressures` (strips, layouts) places lane 1."""

    strips: Cases
    pressures: Array
    edges: tuple[tuple[float, float], ...]  # of each strip


@dataclass(frozen=True)
class Loading:
    """Every load on the composite deck."""

    permanent: Cases  # line loads: the lower value, then the upper
    vehicle: Axles
    fatigue: Axles
    uniform: Patches


@lru_cache(maxsize=16)
def loading_of(bridge: Bridge, traffic: TrafficModel, lumped: bool) -> Loading:
    """Return the loads of a deck. A `lumped` vehicle has all its load on one axle."""
    return Loading(
        permanent=_cases(
            [
                _permanent(bridge, traffic, "lower"),
                _permanent(bridge, traffic, "upper"),
            ]
        ),
        vehicle=_axles(traffic.vehicles(*roadway(bridge, traffic)), lumped),
        fatigue=_axles(traffic.fatigue_vehicle(*roadway(bridge, traffic)), lumped=False),
        uniform=_patches(bridge, traffic),
    )


def band_cases(start: float, end: float, pressure: float) -> Cases:
    """Return the one case of a pressure (MPa) between two distances from the centre line, as line loads."""
    return _cases([[load for strip in _strips(start, end) for load in _pressure(*strip, pressure)]])


def _cases(cases: Sequence[PointLoads]) -> Cases:
    points = sorted({round(y, 6) for case in cases for y, _ in case})
    row = {y: index for index, y in enumerate(points)}
    loads = np.zeros((len(points), len(cases)))
    for column, case in enumerate(cases):
        for y, load in case:
            loads[row[round(y, 6)], column] += load
    return Cases(np.array(points), loads)


def _strips(start: float, end: float) -> list[tuple[float, float]]:
    edges = np.linspace(start, end, math.ceil((end - start) / _PATCH_WIDTH - 1e-9) + 1).tolist()
    return list(pairwise(edges))


def _pressure(start: float, end: float, pressure: float) -> PointLoads:
    """Two Gauss points stand for the strip."""
    middle = (start + end) / 2
    half = (end - start) / 2
    return [(middle + side * half / math.sqrt(3), pressure * half) for side in (-1, 1)]


def _permanent(bridge: Bridge, traffic: TrafficModel, bound: Bound) -> PointLoads:
    dead = finishes(bridge, traffic, bound)
    loads = list(dead.lines)
    for start, end, pressure in dead.bands:
        for strip in _strips(start, end):
            loads += _pressure(*strip, pressure)
    return loads


def _axles(load: VehicleLoad, lumped: bool) -> Axles:
    vehicle = load.vehicle
    wheel = len(vehicle.axles) / 2 if lumped else 0.5
    placed = _cases([[(one.y, one.axle_load) for one in placement] for placement in load.placements])
    wheels = [[(y + side * vehicle.gauge / 2, wheel) for side in (-1, 1)] for y in placed.y]
    offsets = (0.0,) if lumped else vehicle.axles
    return Axles(offsets, placed.y, vehicle.gauge, wheel, _cases(wheels), placed.loads)


def _patches(bridge: Bridge, traffic: TrafficModel) -> Patches:
    left, right = roadway(bridge, traffic)
    load = traffic.uniform(left, right)
    road = _strips(left, right)
    footways = [strip for start, end in walkways(bridge, traffic) for strip in _strips(start, end)]
    starts, ends = np.array(road).T[:, :, None]
    # Lane 1 is worst with one of its edges on the edge of a strip.
    lanes = np.unique(clip(np.append(starts, ends - load.lane_width), left, right - load.lane_width).round(6))
    covered = maximum(minimum(ends, lanes + load.lane_width) - maximum(starts, lanes), 0.0) / (ends - starts)
    pressures = np.vstack(
        [load.base + load.lane_extra * covered, np.full((len(footways), len(lanes)), load.footway)]
    )
    return Patches(
        _cases([_pressure(*strip, 1.0) for strip in road + footways]), pressures, (*road, *footways)
    )
