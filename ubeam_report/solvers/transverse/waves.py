"""The few sine waves along the span for which the section is solved, and the weight that a load gives each.

A load is a Fourier series of a few hundred terms. The section's response changes smoothly with the wave
number k, so it is interpolated between the solved waves, and the series collapses to a weight for each.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, clip, minimum
from ubeam_report.model.bridge import END_ZONE_SEGMENTS, SEGMENTS

# Wave numbers are in radians per mm. Short waves hardly move the beams, so they serve both zones.
_SHORT = (1.0e-3, 2.0e-3, 4.0e-3, 8.0e-3)
_LONG_ON_HELD_BEAMS = (0.05e-3, 0.4e-3)
_LONG_UP_TO = 0.85e-3  # a long wave nearer than this to the first short one would spoil the interpolation
_FILL_BELOW = 0.4e-3  # a third wave longer than this leaves a gap, which one more wave fills
_LAST_TERM = 60e-3
_LONG_DECK = np.pi / _LONG_ON_HELD_BEAMS[0]  # its middle stands for the end of the real deck
_LOG_FROM = 0.3e-3  # the response is interpolated in k² below this wave number, and in log k above it
_DECAY_FROM = 3e-3  # beyond this one it falls as 1/k²
_FREE_END_REACH = 4000.0  # mm: a span zone that starts further in does not feel the free end
_ROOM_FOR_A_WHEEL = 500.0  # mm from the end to its centre

Zones = tuple[slice, slice, slice]


@dataclass(frozen=True)
class Patch:
    """The length (mm) of a wheel on the slab's mid-plane: `whole`, and `cut` with the tyre at the end."""

    whole: float
    cut: float


@dataclass(frozen=True)
class Waves:
    """Arrays are (waves,). On a `held` wave the beams neither deflect nor distort, as beside a diaphragm."""

    span: float
    k: Array
    held: Array

    def of_wheels(self, axles: Sequence[float], patch: Patch, starts: Array) -> tuple[Array, Zones]:
        """Weights (sections, waves) for a line of unit loads, and the sections that serve each zone.

        `starts` are the zones' distances from the slab's end. The sections are the end itself; the start of
        the end zone; that of the span zone, where stiffer beams hog the slab more; and midspan.
        """
        positions = axle_positions(axles)
        free_end = self._beside_end(0.0, np.array(axles) + patch.cut / 2, patch.cut)
        end_zone = self._near_end(starts[1], axles, patch)
        zone_start = [self._in_span(self.span * END_ZONE_SEGMENTS / SEGMENTS, positions[-1], patch.whole)]
        if starts[2] < _FREE_END_REACH:
            zone_start += self._near_end(starts[2], axles, patch)
        midspan = [self._in_span(self.span / 2, x, patch.whole) for x in positions]
        shared = 1 + len(end_zone)
        zones = (slice(0, 1), slice(1, shared + len(zone_start)), slice(shared, None))
        return np.array([free_end, *end_zone, *zone_start, *midspan]), zones

    def of_line_load(self) -> Array:
        """Weights (3, waves) for a unit load along the span: at the end, a tenth of the span and midspan."""
        at_end = _LONG_DECK * self._at_end(np.zeros(1), _LONG_DECK)
        in_span = (
            self.span * self._in_span(x, np.array([self.span / 2 - x]), self.span)
            for x in (self.span * END_ZONE_SEGMENTS / SEGMENTS, self.span / 2)
        )
        return np.array([at_end, *in_span])

    def _near_end(self, section: float, axles: Sequence[float], patch: Patch) -> list[Array]:
        """Weights at `section` from the end: under the second axle, or else the first, or from the end."""
        x = np.array(axles)
        if len(x) > 1 and section > x[1] + _ROOM_FOR_A_WHEEL:
            return [self._beside_end(section, x + section - x[1], patch.whole)]
        under_first = self._beside_end(section, x + section, patch.whole)
        return [under_first] + [self._beside_end(section, x + patch.cut / 2, patch.cut)] * (len(x) > 1)

    def _beside_end(self, section: float, x: Array, length: float) -> Array:
        """Weights at `section` for loads at `x`, both from the end, with their mirror image beyond it."""
        return self._at_end(np.append(x, -x) - section, length)

    def _at_end(self, x: Array, length: float) -> Array:
        """Weights for loads at `x` from the middle of a very long deck on held beams."""
        k = _terms(_LONG_DECK)
        solved = np.flatnonzero(self.held | (self.k >= _SHORT[0]))
        return self._weights(solved, k, series(_LONG_DECK, _LONG_DECK / 2, k, x, length))

    def _in_span(self, section: float, x: Array, length: float) -> Array:
        """Weights at `section` from a bearing for loads at `x` from that section."""
        k = _terms(self.span)
        solved = np.flatnonzero(~self.held)
        terms = series(self.span, section, k, x, length)
        # The first wave bends the beams so much more than the rest that it would spoil the later terms.
        return np.asarray(
            self._weights(solved, k[:2], terms[:2]) + self._weights(solved[1:], k[2:], terms[2:])
        )

    def _weights(self, solved: Array, k: Array, terms: Array) -> Array:
        """Share the Fourier `terms` of wave numbers `k` among the waves `solved`."""
        nodes = self.k[solved]
        weights = np.zeros_like(self.k)
        shares = cubic_interpolation(_scale(nodes), _scale(minimum(k, nodes[-1])))
        weights[solved] = (terms * _decay(k)) @ shares / _decay(nodes)
        return weights


@lru_cache(maxsize=16)
def waves_of(span: float) -> Waves:
    """The waves for a span (mm): two on held beams, its own first and third, and the short ones."""
    first = np.pi / span
    long = [first, 3 * first] if 3 * first < _LONG_UP_TO else [min(first, _LONG_UP_TO)]
    if 3 * first < _FILL_BELOW:
        long.append(np.sqrt(3 * first * _SHORT[0]))
    k = np.array([*_LONG_ON_HELD_BEAMS, *long, *_SHORT])
    return Waves(span, k, held=np.arange(len(k)) < len(_LONG_ON_HELD_BEAMS))


def axle_positions(axles: Sequence[float]) -> list[Array]:
    """The axles' distances (mm) from each section that may be the worst.

    One lies under a middle axle and, if their number is even, another halfway between the first two.
    """
    middle = axles[(len(axles) - 1) // 2]
    sections = [middle] if len(axles) % 2 else [middle, (axles[0] + axles[1]) / 2]
    return [np.array(axles) - section for section in sections]


def series(span: float, section: float, k: Array, x: Array, length: float) -> Array:
    """The Fourier terms `k`, at `section`, of unit loads `length` long at `x` from it, if on the span."""
    loads = section + x[(x > -section) & (x < span - section)]
    of_points = 2 / span * np.sin(k * section) * np.sin(np.outer(k, loads)).sum(axis=1)
    return np.asarray(of_points * np.sinc(k * length / (2 * np.pi)))


def cubic_interpolation(nodes: Array, x: Array) -> Array:
    """The matrix (len(x), nodes) from values at the nodes to those at `x`, by a cubic through four nodes."""
    near = clip(np.searchsorted(nodes, x) - 2, 0, len(nodes) - 4)[:, None] + np.arange(4)
    shares = np.ones(near.shape)
    for shift in (1, 2, 3):
        other = nodes[np.roll(near, shift, axis=1)]
        shares *= (x[:, None] - other) / (nodes[near] - other)
    matrix = np.zeros((len(x), len(nodes)))
    np.put_along_axis(matrix, near, shares, axis=1)
    return matrix


def _terms(span: float) -> Array:
    return np.arange(1, _LAST_TERM * span / np.pi) * np.pi / span


def _scale(k: Array) -> Array:
    return np.asarray(np.log1p((k / _LOG_FROM) ** 2))


def _decay(k: Array) -> Array:
    return np.asarray(1 / (1 + (k / _DECAY_FROM) ** 2))
