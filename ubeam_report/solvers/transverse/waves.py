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
_LAST_TERM = 60e-3
_LONG_DECK = np.pi / _LONG_ON_HELD_BEAMS[0]  # its middle stands for the end of the real deck
_LOG_FROM = 0.3e-3  # the response is interpolated in k² below this wave number, and in log k above it
_DECAY_FROM = 3e-3  # beyond this one it falls as 1/k²


@dataclass(frozen=True)
class Waves:
    """Arrays are (waves,). On a `held` wave the beams neither deflect nor distort, as beside a diaphragm."""

    span: float
    k: Array
    held: Array

    def of_wheels(self, axles: Sequence[float], length: float) -> Array:
        """Weights (sections, waves) for a line of unit loads, each spread over `length`.

        The sections are the end of the deck, with the loads' mirror image beyond it; the start of the span
        zone, where stiffer beams hog the slab more; and midspan.
        """
        beside_end = np.array(axles) + length / 2
        positions = axle_positions(axles)
        zone_start = self.span * END_ZONE_SEGMENTS / SEGMENTS
        return np.array(
            [
                self._at_end(np.append(beside_end, -beside_end), length),
                self._in_span(zone_start, positions[-1], length),
                *(self._in_span(self.span / 2, x, length) for x in positions),
            ]
        )

    def of_line_load(self) -> Array:
        """The same for a unit load along the whole span: at the end, and at midspan."""
        centred = np.zeros(1)
        at_end = self._at_end(centred, _LONG_DECK)
        at_midspan = self._in_span(self.span / 2, centred, self.span)
        return np.array([_LONG_DECK * at_end, self.span * at_midspan])

    def _at_end(self, x: Array, length: float) -> Array:
        k = _terms(_LONG_DECK)
        solved = np.flatnonzero(self.held | (self.k >= _SHORT[0]))
        return self._weights(solved, k, series(_LONG_DECK, _LONG_DECK / 2, k, x, length))

    def _in_span(self, section: float, x: Array, length: float) -> Array:
        k = _terms(self.span)
        solved = np.flatnonzero(~self.held)
        terms = series(self.span, section, k, x, length)
        # The first wave bends the beams so much more than the rest that it would spoil the later terms.
        return np.asarray(
            self._weights(solved, k[:2], terms[:2]) + self._weights(solved[1:], k[2:], terms[2:])
        )

    def _weights(self, solved: Array, k: Array, terms: Array) -> Array:
        nodes = self.k[solved]
        weights = np.zeros_like(self.k)
        shares = cubic_interpolation(_scale(nodes), _scale(minimum(k, nodes[-1])))
        weights[solved] = (terms * _decay(k)) @ shares / _decay(nodes)
        return weights


@lru_cache(maxsize=16)
def waves_of(span: float) -> Waves:
    first = np.pi / span
    long = [first, 3 * first] if 3 * first < 0.85 * _SHORT[0] else [min(first, 0.85 * _SHORT[0])]
    if 3 * first < 0.4 * _SHORT[0]:
        long.append(np.sqrt(3 * first * _SHORT[0]))
    k = np.array([*_LONG_ON_HELD_BEAMS, *long, *_SHORT])
    return Waves(span, k, held=np.arange(len(k)) < len(_LONG_ON_HELD_BEAMS))


def axle_positions(axles: Sequence[float]) -> list[Array]:
    """The axles' distances from a section that lies under a middle one and, if their number is even, from a
    section halfway between the first two."""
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
