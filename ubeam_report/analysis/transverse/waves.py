"""The few sine waves along the span for which the section is solved, and the weight that a load gives each.

A load is a Fourier series of a hundred terms or so. The section's response changes smoothly with the wave
number k, so it is interpolated between the solved waves, and the series collapses to a weight for each.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, clip, minimum

# Wave numbers are in radians per mm. Short waves hardly move the beams, so they serve both zones.
_SHORT = (1.0e-3, 2.0e-3, 4.0e-3, 8.0e-3)
_LONG_ON_HELD_BEAMS = (0.05e-3, 0.4e-3)
_LAST_TERM = 60e-3
_LONG_DECK = np.pi / _LONG_ON_HELD_BEAMS[0]
_LOG_FROM = 0.3e-3  # the response is interpolated in k² below this wave number, and in log k above it
_DECAY_FROM = 3e-3  # beyond this one it falls as 1/k²


@dataclass(frozen=True)
class Waves:
    """Arrays are (waves,). On a `held` wave the beams neither deflect nor distort, as beside a diaphragm."""

    span: float
    k: Array
    held: Array

    def at_midspan(self, axles: Sequence[float], length: float) -> list[Array]:
        """Weights for unit loads spread over `length`, in each of their `midspan_positions`."""
        return [self._patches(x, length, at_end=False) for x in midspan_positions(self.span, axles)]

    def at_end(self, axles: Sequence[float], length: float) -> Array:
        """The same with the first load at the end of the deck, and their mirror image beyond it."""
        return 2 * self._patches(np.array(axles) + length / 2, length, at_end=True)

    def uniform(self, *, at_end: bool) -> Array:
        span = _LONG_DECK if at_end else self.span
        return span * self._patches(np.zeros(1), span, at_end=at_end)

    def _patches(self, x: Array, length: float, *, at_end: bool) -> Array:
        span = _LONG_DECK if at_end else self.span
        k = np.arange(1, _LAST_TERM * span / np.pi, 2) * np.pi / span
        terms = series(span, k, x, length)
        used = (self.held == at_end) | (self.k >= _SHORT[0])
        weights = np.zeros_like(self.k)
        if not at_end:
            # The first wave bends the beams so much more than the rest that it would spoil the interpolation.
            first = used.argmax()
            weights[first], used[first], k, terms = terms[0], False, k[1:], terms[1:]
        solved = self.k[used]
        shares = cubic_interpolation(_scale(solved), _scale(minimum(k, solved[-1])))
        weights[used] = (terms * _decay(k)) @ shares / _decay(solved)
        return weights


@lru_cache(maxsize=16)
def waves_of(span: float) -> Waves:
    first = np.pi / span
    long = [k for k in (first, 3 * first) if k < 0.85 * _SHORT[0]]
    if 3 * first < 0.4 * _SHORT[0]:
        long.append(np.sqrt(3 * first * _SHORT[0]))
    k = np.array([*_LONG_ON_HELD_BEAMS, *long, *_SHORT])
    return Waves(span, k, held=np.arange(len(k)) < len(_LONG_ON_HELD_BEAMS))


def midspan_positions(span: float, axles: Sequence[float]) -> list[Array]:
    """The distances from midspan of the axles on the span: with a middle axle there, and then, if their
    number is even, with midspan halfway between the first two."""
    middle = (len(axles) - 1) // 2
    places = [axles[middle]] + ([(axles[0] + axles[1]) / 2] if len(axles) % 2 == 0 else [])
    distances = (np.array(axles) - place for place in places)
    return [x[np.abs(x) < span / 2] for x in distances]


def series(span: float, k: Array, x: Array, length: float) -> Array:
    """The odd Fourier terms `k`, at midspan, of unit loads `length` long at `x` from it. Even terms vanish."""
    return np.asarray(2 / span * np.cos(np.outer(k, x)).sum(axis=1) * np.sinc(k * length / (2 * np.pi)))


def cubic_interpolation(nodes: Array, x: Array) -> Array:
    """The matrix (len(x), nodes) that carries values at the nodes to `x`, by a cubic through the nearest four."""
    near = clip(np.searchsorted(nodes, x) - 2, 0, len(nodes) - 4)[:, None] + np.arange(4)
    shares = np.ones(near.shape)
    for shift in (1, 2, 3):
        other = nodes[np.roll(near, shift, axis=1)]
        shares *= (x[:, None] - other) / (nodes[near] - other)
    matrix = np.zeros((len(x), len(nodes)))
    np.put_along_axis(matrix, near, shares, axis=1)
    return matrix


def _scale(k: Array) -> Array:
    return np.asarray(np.log1p((k / _LOG_FROM) ** 2))


def _decay(k: Array) -> Array:
    return np.asarray(1 / (1 + (k / _DECAY_FROM) ** 2))
