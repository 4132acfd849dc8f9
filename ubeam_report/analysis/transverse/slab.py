"""The slab as a plate on the webs, solved for one sine wave of load at a time.

A line load on a plate of unlimited width deflects it by (1 + |u|) exp(-|u|) / (4 D k³), with u = k y. The
real slab is that plate with an unknown force and couple on each web and each free edge: those on the webs
make slab and beam move together, and those on the edges leave no moment and no shear there.

Each half has its own y, outwards from the centre line. Its unknowns are the force and k times the couple
on the edge, then on each web.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.analysis.sections import POISSON
from ubeam_report.analysis.transverse.box import Box
from ubeam_report.analysis.transverse.elimination import invert
from ubeam_report.analysis.transverse.section import CrossSection
from ubeam_report.arrays import Array, Real

_SIDES = np.array([1.0, -1.0])
_JUST_OUTSIDE = 1e-6  # mm: the edge's own force and couple stand outside the slab


@dataclass(frozen=True)
class Decay:
    """The function (a + b |u|) exp(-|u|), times the sign of u if it is `odd`."""

    a: float
    b: float
    odd: bool

    @property
    def derivative(self) -> "Decay":
        return Decay(self.b - self.a, -self.b, not self.odd)

    def at(self, distance: "Distance") -> Array:
        value = distance.exponent * -self.b
        value += self.a
        value *= distance.decay
        if self.odd:
            value *= distance.sign
        return value

    def integral(self, distance: "Distance", factor: Real = 1.0) -> Array:
        """Over u, from a fixed start. In place, because the search spends its time here."""
        value = distance.exponent * (factor * self.b)
        value -= factor * (self.a + self.b)
        value *= distance.decay
        if not self.odd:
            value += factor * (self.a + self.b)
            value *= distance.sign
        return value


class Distance:
    """The parts of u = k y that every `Decay` needs. The waves are on axis 0."""

    def __init__(self, k: Array, y: Array) -> None:
        self.sign: Array = np.sign(y)
        self.exponent: Array = np.multiply.outer(-k, np.abs(y))
        self.decay: Array = np.exp(self.exponent)


_DEFLECTION = Decay(1.0, 1.0, odd=False)
_EDGE_SHEAR = Decay(2.0, 1 - POISSON, odd=True)
# Sagging moments, times 4 k.
_ACROSS = Decay(1 + POISSON, POISSON - 1, odd=False)
_ALONG = Decay(1 + POISSON, 1 - POISSON, odd=False)
_ON_WEBS = (_DEFLECTION, _DEFLECTION.derivative)
_ON_EDGES = (_ACROSS, _EDGE_SHEAR)


class Slab:
    """A batch, solved for every wave. `grid` runs from edge to edge; `across` and `along` are (n, points).

    The effects, in order: the slab's moments across and along the span at those points; then for each web
    the moment at its top, the moment at its foot, and the stress at its foot; then for each beam the
    mean stress in its bottom flange.
    """

    def __init__(
        self, section: CrossSection, box: Box, k: Array, grid: Array, across: Array, along: Array
    ) -> None:
        self._k, self._grid, self._hand = k, grid, section.hand
        self._webs, self._points = section.webs, ((_ACROSS, across), (_ALONG, along))
        self._lines = np.hstack([np.full_like(section.spacing, grid[-1] + _JUST_OUTSIDE), section.webs])
        self._on_edges = np.stack(self._mismatch(_ON_EDGES, grid[None, -1:]), axis=4)
        own_couple = np.zeros_like(box.lift)
        own_couple[0, 1] = 1.0
        effects = np.concatenate(
            [
                *(self._from_lines((shape,), points) / (4 * k[:, None]) for shape, points in self._points),
                *map(self._from_beams, (own_couple, box.foot_moment, box.foot_stress)),
                self._from_beams(box.mean_stress)[section.hand > 0],
            ]
        )
        effects = effects.reshape(len(effects), -1, *effects.shape[-2:])
        inverse = self._inverse(box, section.slab.rigidity.T)
        # From an integral over u, outwards in each half, to one over y.
        inverse *= np.repeat(_SIDES, len(inverse) // 2)[:, None, None] / k[:, None]
        self._per_mismatch = _waves_first(effects) @ _waves_first(inverse)

    def influence(self, rows: slice) -> Array:
        """Cumulative influence lines (waves, n, effects, grid): the difference between two points is the
        effect of a unit pressure between them."""
        per_mismatch, points = self._per_mismatch[:, rows], len(self._grid)
        mismatch = np.empty((*per_mismatch.shape[:2], 2, self._lines.shape[1], 2, points))
        mismatch[:, :, :, :1] = self._on_edges
        mismatch[:, :, :, 1:, 0], mismatch[:, :, :, 1:, 1] = self._mismatch(_ON_WEBS, self._webs[rows])
        lines: Array = per_mismatch @ mismatch.reshape(*mismatch.shape[:2], -1, points)
        first, factor = 0, 1 / (4 * self._k[:, None, None, None] ** 2)
        for shape, y in self._points:
            distance = Distance(self._k, y[rows, :, None] - self._grid)
            lines[:, :, first : first + y.shape[1]] -= shape.integral(distance, factor)
            first += y.shape[1]
        return lines

    def _mismatch(self, shapes: tuple[Decay, ...], y: Array) -> list[Array]:
        """What the load does at `y` in each half of the unlimited plate: (waves, n, 2, points, grid)."""
        distance = Distance(self._k, y[:, None, :, None] - _SIDES[:, None, None] * self._grid)
        return [shape.integral(distance) for shape in shapes]

    def _from_lines(self, shapes: tuple[Decay, ...], y: Array) -> Array:
        """Each shape at each `y` (n, points), per unit unknown.

        Shape (points × shapes, 2 halves, lines, 2, waves, n).
        """
        distance = Distance(self._k, y.T[:, None, None] - _SIDES[:, None, None] * self._lines.T)
        values = np.empty((y.shape[1], len(shapes), 2, self._lines.shape[1], 2, *distance.decay.shape[::4]))
        for index, shape in enumerate(shapes):
            by_wave = np.moveaxis(values[:, index], -2, 0)
            by_wave[..., 0, :] = shape.at(distance)
            by_wave[..., 1, :] = shape.derivative.at(distance) * -_SIDES[:, None, None]
        return values.reshape(-1, *values.shape[2:])

    def _from_beams(self, effect: Array) -> Array:
        """An effect of `Box` at each web, per unit unknown: shape (webs, 2 halves, lines, 2, waves, n)."""
        values = np.zeros((len(self._hand), 2, self._lines.shape[1], *effect.shape[1:]))
        per_couple = effect[:, 1] / self._k[:, None]
        for web, hand in enumerate(self._hand):
            # The other web of a central beam is the first of the other half.
            other = (0, web - hand, -hand) if web >= hand else (1, 0, hand)
            for loaded, (half, line, sense) in enumerate(((0, web, hand), other)):
                values[web, half, line + 1] = effect[loaded, 0], sense * per_couple[loaded]
        return values

    def _inverse(self, box: Box, rigidity: Array) -> Array:
        """The unknowns that undo a unit mismatch of each condition, but for their sign."""
        k = self._k[:, None]
        on_webs = self._from_lines(_ON_WEBS, self._webs)
        on_webs[0::2] += self._from_beams(box.lift * (4 * rigidity * k**3))
        turns = self._from_beams(box.turn * (4 * rigidity * k**2))
        on_webs[1::2] += turns * self._hand.reshape(-1, 1, 1, 1, 1, 1)
        conditions = np.concatenate([self._from_lines(_ON_EDGES, self._grid[None, -1:]), on_webs])
        own, other = np.moveaxis(conditions.reshape(len(conditions), 2, -1, *box.lift.shape[2:]), 1, 0)
        even, odd = invert(own + other) / 2, invert(own - other) / 2
        own, other = even + odd, even - odd
        return np.concatenate([np.hstack([own, other]), np.hstack([other, own])])


def _waves_first(matrix: Array) -> Array:
    return np.ascontiguousarray(matrix.transpose(2, 3, 0, 1))
