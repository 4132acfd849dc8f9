"""Loads on the influence surfaces of local moments. Wheels are rectangles, spread to the slab's mid-plane."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import make_interp_spline

from ubeam_report.arrays import Array
from ubeam_report.codes.traffic.model import TrafficModel, Vehicle, VehicleLoad
from ubeam_report.codes.traffic.placing import LOCAL_STEP, abreast
from ubeam_report.loads import surface
from ubeam_report.loads.cases import loading_of
from ubeam_report.model.bridge import Bridge
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.shell.surfaces import Surfaces
from ubeam_report.solvers.transverse.loads import spread

# A vehicle moves along in fine steps (mm) while a wheel is within reach of the points read, else in coarse.
_FINE_STEP = 100.0
_REACH = 1000.0
_COARSE_STEP = 1000.0
_TABLE_STEP = 10.0  # mm: a wheel's position is rounded to this
_NEGLIGIBLE_SHARE = 1e-12  # of a wheel, on one line


@dataclass(frozen=True)
class _Train:
    """A kind of vehicle.

    `along` (positions, functions) holds the nodal loads of one line of unit wheels whose first stands at
    `origin` and at each `_TABLE_STEP` after it. `across` (units, lines) spreads each unit, which is an axle
    or a wheel that stands alone, over the lines. `placements` (cases, units) holds their loads.
    """

    vehicle: Vehicle
    origin: float
    along: Array
    across: Array
    placements: Array


class SlabLoads:
    """Every load on one deck's slab. Surfaces are read on its lines of nodes and halfway between them.

    `hands` holds 1, and -1 as well where turning the loads by 180° in plan gives other loads.
    """

    def __init__(self, shell: Shell, bridge: Bridge, traffic: TrafficModel) -> None:
        self._shell = shell
        self._bridge = bridge
        nodes = shell.mesh.slab_y
        self._y = np.sort(np.append(nodes, (nodes[1:] + nodes[:-1]) / 2))
        self._ordinates = make_interp_spline(self._y, np.eye(len(self._y)))
        self._integrals = self._ordinates.antiderivative()
        self.hands = (1,) if bridge.symmetric else (1, -1)

        road = surface.roadway(bridge, traffic)
        wheels = {
            "vehicle": traffic.local_vehicles(*road),
            "fatigue": _in_local_steps(traffic.fatigue_vehicle(*road)),
            "single_axle": traffic.single_axle(*road),
            "accidental_axle": surface.accidental_axle(bridge, traffic),
        }
        self._trains = {
            name: self._train(load, lone_wheels=name.endswith("axle"))
            for name, load in wheels.items()
            if load
        }
        uniform = loading_of(bridge, traffic, False).uniform
        self._uniform = uniform.pressures.T @ self._bands(*np.array(uniform.edges).T)
        walkways = np.reshape(surface.walkways(bridge, traffic), (-1, 2))
        self._crowd = traffic.uniform(*road).footway_alone * self._bands(*walkways.T).sum(axis=0)
        self._permanent = np.array([self._finishes(traffic, bound) for bound in ("lower", "upper")])
        self._permanent += self._struck_slab(traffic)

    def peaks(self, surfaces: Surfaces, near: Array, of_props: Array) -> dict[str, Array]:
        """Return each load's greatest effects, then the greatest of their opposites: (2, hands, effects).

        `near` holds the x of the points read, and `of_props` (effects,) is a further permanent effect. Only
        "permanent" can be negative. A load that the project lacks has zeros.
        """
        along = self._shell.along
        lines = surfaces.on_lines(self._y)
        cells = along.integrals(along.breaks[:-1], along.breaks[1:]) @ lines
        adverse = np.maximum([cells, -cells], 0.0).sum(axis=2)
        permanent = self._both_hands(self._permanent) @ cells.sum(axis=1) + of_props
        found = {
            "permanent": np.array([permanent.max(axis=1), -permanent.min(axis=1)]),
            "uniform": (self._both_hands(self._uniform) @ adverse[:, None]).max(axis=2),
            "crowd": self._both_hands(self._crowd) @ adverse,
        }
        found |= dict.fromkeys(("single_axle", "accidental_axle"), np.zeros_like(found["crowd"]))
        single = lines.astype(np.float32)
        return found | {name: self._swept(train, single, near) for name, train in self._trains.items()}

    def _swept(self, train: _Train, lines: Array, near: Array) -> Array:
        """Each vehicle of a placement stands at its own worst distance along the span."""
        along, slope = self._shell.along, self._shell.plates.slope
        length, stagger = train.vehicle.axles[-1], abs(slope) * self._y[-1]
        # On a square deck the fine steps then include a tyre at the very end of the slab.
        anchor = along.start + train.vehicle.contact_along / 2 if near.min() < _REACH else near.mean()
        first, last = (np.array([near.min() - length - _REACH, near.max() + _REACH]) - anchor) / _FINE_STEP
        fine = anchor + _FINE_STEP * np.arange(np.floor(first), last + 1)
        coarse = np.arange(along.start - stagger, along.end + stagger - length, _COARSE_STEP)
        x = np.append(fine, coarse[(coarse < fine[0]) | (coarse > fine[-1])])
        rows = np.rint((x - slope * self._y[:, None] - train.origin) / _TABLE_STEP).astype(np.intp)
        by_line = (train.along.take(rows, axis=0, mode="clip") @ lines).reshape(len(lines), -1)
        by_unit = (self._both_hands(train.across) @ by_line).reshape(
            len(self.hands), -1, len(x), lines.shape[2]
        )
        worst = np.array([by_unit.max(axis=2, initial=0.0), -by_unit.min(axis=2, initial=0.0)])
        return np.asarray((train.placements @ worst).max(axis=2))

    def _both_hands(self, weights: Array) -> Array:
        return np.array([weights[..., ::hand] for hand in self.hands])

    def _bands(self, start: Array, end: Array) -> Array:
        """The weights (bands, lines) that integrate across each band."""
        return np.asarray(self._integrals(end) - self._integrals(start))

    def _train(self, load: VehicleLoad, *, lone_wheels: bool) -> _Train:
        vehicle, along, thickness = load.vehicle, self._shell.along, self._shell.plates.slab.thickness
        tyre = vehicle.contact_along / 2
        length, width = (
            float(spread(side, self._bridge, thickness))
            for side in (vehicle.contact_along, vehicle.contact_across)
        )
        origin = along.start - vehicle.axles[-1] - length
        s = np.arange(origin, along.end + length, _TABLE_STEP)
        # The part of a tyre that is on the deck bears on the part of its spread patch that is.
        bearing = np.diff(np.clip([s - tyre, s + tyre], along.start, along.end), axis=0).T / (2 * tyre)
        patch = along.integrals(s - length / 2, s + length / 2)
        wheel = patch * bearing / np.maximum(patch.sum(axis=1, keepdims=True), _TABLE_STEP)
        table = np.zeros(wheel.shape, dtype=np.float32)
        for behind in np.rint(np.array(vehicle.axles) / _TABLE_STEP).astype(int):
            table[: len(s) - behind] += wheel[behind:]

        axes = {y: unit for unit, y in enumerate({round(one.y, 3) for row in load.placements for one in row})}
        placements: Array = np.zeros((len(load.placements), len(axes)))
        for loads, row in zip(placements, load.placements, strict=True):
            for one in row:
                loads[axes[round(one.y, 3)]] += one.axle_load / 2
        centres = np.add.outer([-vehicle.gauge / 2, vehicle.gauge / 2], list(axes)).ravel()
        start, end = np.clip([centres - width / 2, centres + width / 2], self._y[0], self._y[-1])
        sides = (self._bands(start, end) / (end - start)[:, None]).reshape(2, len(axes), -1)
        across = np.vstack([sides.sum(axis=0), *sides[: 2 * lone_wheels]])
        # A spline's far tails would be subnormal in single precision, which halves the speed on a wide deck.
        across[np.abs(across) < _NEGLIGIBLE_SHARE] = 0.0
        placements = np.kron(np.eye(len(across) // len(axes)), placements)
        return _Train(vehicle, origin, table, across.astype(np.float32), placements)

    def _finishes(self, traffic: TrafficModel, bound: surface.Bound) -> Array:
        dead = surface.finishes(self._bridge, traffic, bound)
        start, end, pressure = np.array(dead.bands).T
        y, load = np.array(dead.lines).T
        return np.asarray(pressure @ self._bands(start, end) + load @ self._ordinates(y))

    def _struck_slab(self, traffic: TrafficModel) -> Array:
        """The slab's weight once the formwork is struck. The open beams already carry its resultants."""
        plates = self._shell.plates
        weight = surface.concrete_unit_weight(traffic) * plates.slab.thickness + self._bridge.plank_weight
        axes = np.array(plates.axes)
        borders = np.r_[self._y[0], (axes[1:] + axes[:-1]) / 2, self._y[-1]]
        eccentricity = (borders[1:] + borders[:-1]) / 2 - axes
        on_webs = [
            np.diff(borders)
            * (0.5 + side * eccentricity / plates.top_width)
            @ self._ordinates(axes + side * plates.top_width / 2)
            for side in (-1, 1)
        ]
        return np.asarray(weight * (self._bands(self._y[:1], self._y[-1:])[0] - np.sum(on_webs, axis=0)))


def _in_local_steps(load: VehicleLoad) -> VehicleLoad:
    """One vehicle, placed across as finely as the others that load the slab."""
    first, *_, last = sorted(2 * [row[0] for row in load.placements], key=lambda one: one.y)
    return VehicleLoad(load.vehicle, abreast([first.axle_load], first.y, last.y, pitch=0.0, step=LOCAL_STEP))
