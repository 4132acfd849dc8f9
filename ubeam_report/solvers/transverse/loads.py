"""The loads on the slab, as factors on a cumulative influence line. They depend only on its thickness."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from ubeam_report.arrays import Array, maximum, minimum
from ubeam_report.codes.traffic.model import TrafficModel, Vehicle, VehicleLoad
from ubeam_report.codes.traffic.placing import LOCAL_STEP, Placed, abreast
from ubeam_report.loads.local_effects import zone_starts
from ubeam_report.loads.surface import accidental_axle, concrete_unit_weight, finishes, roadway, walkways
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.transverse.waves import Patch, Zones, cubic_interpolation, waves_of

WHEEL_KINDS = ("vehicle", "fatigue", "single_axle", "accidental_axle")
_GRID_STEP = 250.0
_LANE_STEP = 500.0
_LINE_WIDTH = 100.0  # over which a barrier or a service bears


@dataclass(frozen=True)
class Wheels:
    """`loads` (lines, placements) are those of one wheel on each line `y`. Mirror images are included."""

    vehicle: Vehicle
    y: Array
    loads: Array

    @property
    def heaviest(self) -> float:
        """The weight (N) of the heaviest vehicle."""
        return 2 * len(self.vehicle.axles) * float(self.loads.max())

    @cached_property
    def close_limits(self) -> tuple[float, ...]:
        """How near to the centre line, and how far from it, the close wheels of vehicles abreast can stand.

        A limit that the kerbs do not set is left out, as are both where no vehicles stand abreast.
        """
        loaded = self.loads > 0
        gap = np.abs(self.y[:, None] - self.y)
        close = (gap > 0) & (gap < self.vehicle.gauge - 1) & (loaded @ loaded.T)
        lines = np.abs(self.y[close.any(axis=1)])
        limits = (lines.min(), lines.max()) if len(lines) else ()
        return tuple(float(y) for y in limits if y > LOCAL_STEP / 2)


@dataclass(frozen=True)
class Patches:
    """Pressures on bands of the deck. Arrays are (bands,)."""

    start: Array
    end: Array
    pressure: Array

    def mirrored(self) -> "Patches":
        """The same pressures on the other side of the centre line."""
        return Patches(-self.end, -self.start, self.pressure)

    def load_between(self, left: Array, right: Array) -> Array:
        """The load (N/mm) between each `left` and `right`, in their shape."""
        covered = minimum(right[..., None], self.end) - maximum(left[..., None], self.start)
        return np.asarray((maximum(covered, 0.0) * self.pressure).sum(axis=-1))


@dataclass(frozen=True)
class DeckLoads:
    """What stands on the deck. `wheels` holds those of `WHEEL_KINDS` that it has.

    `traffic` (layouts, cells) is the uniform load's pressure between the points of `grid`, for each place
    of lane 1; `crowd` is that of the footways alone.
    """

    grid: Array
    wheels: Mapping[str, Wheels]
    finishes: Patches
    lines: Patches
    traffic: Array
    crowd: Array

    @property
    def half_grid(self) -> Array:
        """The points of the grid on the right half."""
        return self.grid[len(self.grid) // 2 :]


@dataclass(frozen=True)
class LoadKind:
    """One kind of wheels, or the dead loads.

    `sections` picks its rows of `SlabLoads.weights`, and `zones` picks each zone's from those. `cases`
    (thicknesses, parts, cases, half grid) are factors on the cumulative influence lines of `Slab`. Each case
    also stands for its mirror image.
    """

    sections: slice
    zones: Zones
    cases: Array


@dataclass(frozen=True)
class SlabLoads:
    """`weights` are (thicknesses, sections, waves). `kinds` are the deck's wheels, then its dead loads."""

    weights: Array
    kinds: tuple[LoadKind, ...]


def spread(contact: float, bridge: Bridge, slab_thickness: Array | float) -> Array:
    """A side of a wheel's patch, spread at 1:1 to the slab's mid-plane."""
    return np.asarray(contact + 2 * bridge.pavement + slab_thickness)


def wheel_patches(y: Array, width: Array, bridge: Bridge) -> tuple[Array, Array]:
    """Where each patch starts and ends. No load spreads beyond the deck."""
    return maximum(y - width / 2, -bridge.width / 2), minimum(y + width / 2, bridge.width / 2)


def wheels_of(load: VehicleLoad, *, one_wheel: bool = False) -> Wheels:
    """The wheels of every placement and of its mirror image. With `one_wheel`, each also stands alone."""
    cases = {
        tuple(sorted((round(mirror * one.y + side, 3), one.axle_load / 2) for one in row for side in sides))
        for row in load.placements
        for mirror in (1, -1)
        for sides in [(-load.vehicle.gauge / 2, load.vehicle.gauge / 2)]
    }
    if one_wheel:
        cases |= {(wheel,) for case in cases for wheel in case}
    lines = {y: line for line, y in enumerate(sorted({y for case in cases for y, _ in case}))}
    loads = np.zeros((len(lines), len(cases)))
    for column, case in enumerate(sorted(cases)):
        for y, force in case:
            loads[lines[y], column] += force
    return Wheels(load.vehicle, np.array(list(lines)), loads)


@lru_cache(maxsize=16)
def deck_loads(bridge: Bridge, traffic: TrafficModel) -> DeckLoads:
    """The wheels, finishes and uniform loads of a deck, whatever its design."""
    left, right = roadway(bridge, traffic)
    grid = np.linspace(-bridge.width / 2, bridge.width / 2, math.ceil(bridge.width / _GRID_STEP) + 1)
    wheels = {
        "vehicle": wheels_of(traffic.local_vehicles(left, right)),
        "fatigue": wheels_of(_in_fine_steps(traffic.fatigue_vehicle(left, right))),
    }
    if axle := traffic.single_axle(left, right):
        wheels["single_axle"] = wheels_of(axle, one_wheel=True)
    if axle := accidental_axle(bridge, traffic):
        wheels["accidental_axle"] = wheels_of(axle, one_wheel=True)

    dead = finishes(bridge, traffic, "upper")
    y, force = np.array(dead.lines).T
    start, end = wheel_patches(y, np.array(_LINE_WIDTH), bridge)

    uniform = traffic.uniform(left, right)
    room = right - left - uniform.lane_width
    lanes = left + np.linspace(0, room, math.ceil(room / _LANE_STEP) + 1)
    footways = [(start, end, uniform.footway) for start, end in walkways(bridge, traffic)]
    layouts = [
        _patches(
            (left, right, uniform.base), (lane, lane + uniform.lane_width, uniform.lane_extra), *footways
        )
        for lane in lanes
    ]
    crowd = _patches(*((start, end, uniform.footway_alone) for start, end in walkways(bridge, traffic)))
    return DeckLoads(
        grid=grid,
        wheels=wheels,
        finishes=_patches((grid[0], grid[-1], bridge.plank_weight), *dead.bands),
        lines=Patches(start, end, force / (end - start)),
        traffic=_on_cells(layouts, grid),
        crowd=_on_cells([crowd], grid),
    )


def slab_loads(bridge: Bridge, traffic: TrafficModel, thicknesses: Array) -> SlabLoads:
    """The loads on slabs of each of the `thicknesses` (mm)."""
    found = [_on_one_slab(bridge, traffic, thickness) for thickness in thicknesses.tolist()]
    return SlabLoads(
        weights=np.concatenate([each.weights for each in found]),
        kinds=tuple(
            replace(alike[0], cases=np.concatenate([kind.cases for kind in alike]))
            for alike in zip(*(each.kinds for each in found), strict=True)
        ),
    )


@lru_cache(maxsize=128)
def _on_one_slab(bridge: Bridge, traffic: TrafficModel, thickness: float) -> SlabLoads:
    deck = deck_loads(bridge, traffic)
    waves = waves_of(bridge.span)
    weights: list[Array] = []
    kinds = []

    def add(rows: Array, zones: Zones, cases: Array) -> None:
        kinds.append(LoadKind(slice(len(weights), len(weights) + len(rows)), zones, _in_parts(cases)[None]))
        weights.extend(rows)

    def per_pressure(start: Array, end: Array) -> Array:
        return np.asarray(cubic_interpolation(deck.grid, end) - cubic_interpolation(deck.grid, start))

    for each in deck.wheels.values():
        vehicle = each.vehicle
        length = float(spread(vehicle.contact_along, bridge, thickness))
        patch = Patch(whole=length, cut=(length + vehicle.contact_along) / 2)
        start, end = wheel_patches(each.y, spread(vehicle.contact_across, bridge, thickness), bridge)
        one_way = [case for case in each.loads.T if case.tolist() >= case[::-1].tolist()]
        cases = (np.array(one_way) / (end - start)) @ per_pressure(start, end)
        add(*waves.of_wheels(vehicle.axles, patch, zone_starts(bridge)), cases)

    slab = _patches((deck.grid[0], deck.grid[-1], slab_weight(traffic, thickness)))
    dead = (slab, deck.finishes, deck.lines)
    permanent = np.sum([each.pressure @ per_pressure(each.start, each.end) for each in dead], axis=0)
    add(waves.of_line_load(), (slice(0, 1), slice(1, 2), slice(2, 3)), permanent[None])
    return SlabLoads(np.array(weights)[None], tuple(kinds))


def slab_weight(traffic: TrafficModel, thickness: Array | float) -> Array:
    """The slab's own weight (MPa), in the shape of `thickness`."""
    return np.asarray(concrete_unit_weight(traffic) * thickness)


def _in_parts(cases: Array) -> Array:
    """From factors on a line across the whole grid to those on its two parts."""
    left, right = np.split(cases, [cases.shape[1] // 2], axis=1)
    mirrored = np.pad(left[:, ::-1], ((0, 0), (right.shape[1] - left.shape[1], 0)))
    return np.stack([right - mirrored, right + mirrored])


def _in_fine_steps(load: VehicleLoad) -> VehicleLoad:
    """One vehicle, placed as finely as the others that load the slab."""
    axes: list[Placed] = sorted((row[0] for row in load.placements), key=lambda one: one.y)
    first = axes[0]
    last = axes[-1]
    return VehicleLoad(load.vehicle, abreast([first.axle_load], first.y, last.y, pitch=0.0, step=LOCAL_STEP))


def _patches(*bands: tuple[float, float, Array | float]) -> Patches:
    return Patches(*np.array(bands, dtype=float).reshape(-1, 3).T)


def _on_cells(layouts: list[Patches], grid: Array) -> Array:
    pressures = np.array([each.load_between(grid[:-1], grid[1:]) for each in layouts]) / np.diff(grid)
    return np.asarray(np.unique(np.vstack([pressures, pressures[:, ::-1]]).round(12), axis=0))
