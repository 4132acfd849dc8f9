"""Influence surfaces on the slab, and the effects of wheels and line loads that are read from them."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Axles, Cases
from ubeam_report.solvers.shell.along import Splines
from ubeam_report.solvers.shell.elements import hermite
from ubeam_report.solvers.shell.solver import Shell

_ROAMING = 33  # evenly spaced positions of a vehicle, from one end of the deck to the other
BESIDE = 1e-3  # mm: a wheel just to one side of a section or an end


@dataclass(frozen=True)
class Surfaces:
    """The effects of a unit downward force anywhere on the slab.

    `values` (slab lines, 2, functions along, effects) holds each surface and its gradient on the lines `y`.
    A load counts only from `s` = `start` to `end`. `hand` is -1 if the loads are turned by 180° in plan:
    the structure is alike after that turn, so its first half then stands for its second.
    """

    along: Splines
    y: Array
    slope: float
    values: Array
    start: float
    end: float
    hand: int = 1

    def only(self, effects: slice) -> "Surfaces":
        """Return the surfaces of some of the effects."""
        return replace(self, values=self.values[..., effects])

    def on_lines(self, y: Array) -> Array:
        """Return the coefficients along each line `y` of the surfaces, shape (len(y), functions, effects)."""
        flat = self.values.reshape(2 * len(self.y), -1)
        return np.asarray(interpolation(self.y, y) @ flat).reshape(len(y), *self.values.shape[2:])

    def at(self, y: Array, s: Array) -> Array:
        """Return the ordinates at the points `s` (len(y), ...) of lines `y`, shape (*s.shape, effects)."""
        numbers, values = self.along.nonzero(s.ravel())
        numbers = numbers + np.repeat(np.arange(len(y)) * self.along.count, s[0].size)[:, None]
        values = values * self.loaded(s).reshape(-1, 1)
        lines = self.on_lines(y).reshape(len(y) * self.along.count, -1)
        points = sparse.csr_array(
            (values.ravel(), numbers.ravel(), np.arange(s.size + 1) * 4), shape=(s.size, len(lines))
        )
        return np.asarray(points @ lines).reshape(*s.shape, -1)

    def over(self, y: Array, edges: Array) -> Array:
        """Return the effects of a unit line load on each `y` between `edges`: (len(y), cells, effects)."""
        return np.asarray(self.along.integrals(edges[:-1], edges[1:]) @ self.on_lines(y))

    def loaded(self, s: Array) -> Array:
        """Return whether a load at `s` counts."""
        return np.asarray((s >= self.start) & (s <= self.end))

    def vehicles(self, axles: Axles, x: Array | None = None) -> Array:
        """Return the effects of axles of unit load, shape (positions, effects, axes).

        The vehicle roams, each wheel in turn stands at each end, and its first axle also stands at each `x`.
        """
        sides = np.array([-0.5, 0.5]) * axles.gauge
        behind = np.array(axles.offsets) - self.slope * sides[:, None]  # each wheel's `s`, less the vehicle's
        roaming = np.linspace(self.start, self.end - axles.offsets[-1], _ROAMING)
        at_ends = np.unique(np.r_[self.start + BESIDE - behind.ravel(), self.end - BESIDE - behind.ravel()])
        axes = self.hand * axles.centres[:, None]
        s = np.tile(np.append(roaming, at_ends), (len(axes), 1))
        if x is not None:
            s = np.hstack([s, x - self.slope * axes])
        wheels = (s[:, None, :, None] + behind[:, None]).reshape(2 * len(axes), s.shape[1], -1)
        ordinates = self.at((axes + sides).ravel(), wheels).sum(axis=2)
        return np.asarray(axles.wheel * (ordinates[::2] + ordinates[1::2])).transpose(1, 2, 0)

    def bands(self, across: Cases, cells: int) -> Array:
        """Return the effects of loads on each of so many cells along, shape (cells, effects, cases)."""
        per_line = self.over(self.hand * across.y, np.linspace(self.start, self.end, cells + 1))
        return np.asarray(per_line.transpose(1, 2, 0) @ across.loads)


def interpolation(lines: Array, y: Array) -> sparse.csr_array:
    """Return the matrix (len(y), 2 × lines) from values and gradients on the `lines` to values at `y`."""
    strip = np.clip(np.searchsorted(lines, y) - 1, 0, len(lines) - 2)
    width = np.diff(lines)[strip]
    weights = hermite((y - lines[strip]) / width, width).T
    numbers = 2 * strip[:, None] + np.arange(4)
    return sparse.csr_array(
        (weights.ravel(), numbers.ravel(), np.arange(len(y) + 1) * 4), shape=(len(y), 2 * len(lines))
    )


def surfaces_of(shell: Shell, gauges: sparse.sparray) -> Surfaces:
    """Return the influence surfaces of the gauges' effects over the whole slab, overhangs included."""
    along = shell.along
    values = shell.deflections(-gauges)
    return Surfaces(along, shell.mesh.slab_y, shell.plates.slope, values, along.start, along.end)
