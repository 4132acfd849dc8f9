"""Traffic envelopes by brute force: every position on a fine grid, along and across.

The loads are typed here from the codes. Each vehicle finds its own worst place along the span, and the
lanes stand anywhere that they do not overlap.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ubeam_report.loads.cases import Cases
from ubeam_report.model.bridge import NODES, Bridge
from ubeam_report.solvers.grillage.influence import HalfBeams, along_of

ACROSS, ALONG = 250.0, 250.0  # steps, mm
_LANE, _GAUGE, _CLEARANCE = 3000.0, 2000.0, 1500.0


def unit_effects(halves: HalfBeams, span: float, x: np.ndarray, y: np.ndarray, abreast: bool = True):
    """Moment, shear and torque of a unit load at each x along a half's beam and each y: (3, places, x, y)."""
    along = along_of(span, np.tile(x[:, None], (NODES, 1, 1)))
    return halves.table(along, Cases(y, np.eye(len(y))), abreast=abreast)[:, 0].swapaxes(1, 2)


@dataclass(frozen=True)
class Sweep:
    """The largest value at each place of an effect, which `of` works out from moment, shear and torque."""

    bridge: Bridge
    halves: HalfBeams
    of: Callable

    @property
    def axes(self) -> np.ndarray:
        left, right = self.bridge.carriageway
        first, last = left + _CLEARANCE, right - _CLEARANCE
        return np.union1d(np.arange(first, last, ACROSS), np.arange(last, first, -ACROSS))

    def vehicle(self, axles: tuple[float, ...]) -> np.ndarray:
        """Per unit axle load, for each axis: shape (places, axes)."""
        bridge = self.bridge
        nodes = np.arange(NODES) * bridge.segment
        on_nodes = [nodes - axle + side for axle in axles for side in (-1e-2, 1e-2)]
        first = np.concatenate([np.arange(-axles[-1], bridge.span, ALONG), *on_nodes])
        wheels = (
            self.of(*unit_effects(self.halves, bridge.span, first + axle, self.axes + side * _GAUGE / 2))
            for axle in axles
            for side in (-1, 1)
        )
        return np.maximum(sum(wheels) / 2, 0.0).max(axis=1)

    def pressure(self, start: float, end: float) -> np.ndarray:
        """Per unit pressure on the adverse parts of a band."""
        span, strips = self.bridge.span, max(round((end - start) / 100), 1)
        x, y = (np.arange(100) + 0.5) * span / 100, start + (np.arange(strips) + 0.5) * (end - start) / strips
        adverse = np.maximum(self.of(*unit_effects(self.halves, span, x, y, abreast=False)), 0.0)
        return adverse.mean(axis=(1, 2)) * span * (end - start)

    def footways(self) -> np.ndarray | float:
        return sum(self.pressure(start, end) for start, end, _ in self.bridge.footways)

    def iap98(self) -> np.ndarray:
        left, right = self.bridge.carriageway
        heavy = 200e3 * self.vehicle((0.0, 1500.0, 3000.0))
        vehicles = self._abreast([heavy, heavy] if right - left > 12_000 else [heavy])
        return vehicles + 0.004 * (self.pressure(left, right) + self.footways())

    def load_model_1(self, footway: float, together: bool = True) -> np.ndarray:
        """Unless they stay `together`, lane 1's tandem and its uniform load each find their own place."""
        left, right = self.bridge.carriageway
        tandem = self.vehicle((0.0, 1200.0))
        first_lane = np.stack([self.pressure(y - _LANE / 2, y + _LANE / 2) for y in self.axes], axis=1)
        if not together:
            first_lane = first_lane.max(axis=1, keepdims=True)
        lanes = [300e3 * tandem + 0.0065 * first_lane, 200e3 * tandem, 100e3 * tandem]
        loaded = self._abreast(lanes[: int((right - left) // _LANE)])
        return loaded + 0.0025 * self.pressure(left, right) + footway * self.footways()

    def _abreast(self, lanes: list[np.ndarray]) -> np.ndarray:
        """The best sum with any two axes a lane apart. Any lane but the first may stay empty."""
        apart = np.pad(np.abs(self.axes[:, None] - self.axes) > _LANE - 1e-6, (0, 1), constant_values=True)
        first, second, third = (np.pad(lane, ((0, 0), (0, 1))) for lane in (*lanes, *[0 * lanes[0]] * 2)[:3])
        best = np.zeros(len(first))
        for axis in range(len(self.axes)):
            free = np.flatnonzero(apart[axis])
            pairs = second[:, free, None] + third[:, None, free]
            best = np.maximum(best, first[:, axis] + (pairs * apart[np.ix_(free, free)]).max(axis=(1, 2)))
        return best
