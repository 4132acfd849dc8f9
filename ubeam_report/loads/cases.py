"""The loads on the composite deck, as they lie across it. They do not depend on the design."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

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
    """`axes` are the places across where a vehicle may stand, each with an axle of unit load.

    A column of `placements` (axes, placements) holds the axle loads of vehicles that act together.
    """

    offsets: tuple[float, ...]
    axes: Cases
    placements: Array

    @property
    def several(self) -> bool:
        return bool((np.count_nonzero(self.placements, axis=0) > 1).any())


@dataclass(frozen=True)
class Patches:
    """`strips` each carry a unit pressure. A column of `pressures` (strips, layouts) places lane 1."""

    strips: Cases
    pressures: Array
    edges: tuple[tuple[float, float], ...]  # of each strip


@dataclass(frozen=True)
class Loading:
    permanent: Cases  # line loads: the lower value, then the upper
    vehicle: Axles
    fatigue: Axles
    uniform: Patches


@lru_cache(maxsize=16)
def loading_of(bridge: Bridge, traffic: TrafficModel, lumped: bool) -> Loading:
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
    return Axles((0.0,) if lumped else vehicle.axles, _cases(wheels), placed.loads)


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
