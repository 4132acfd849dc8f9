"""The mesh along the span: cubic B-splines in `s`, the distance from the first bearing line."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.interpolate import BSpline

from ubeam_report.arrays import Array

ORDERS = 4  # a value and its three derivatives
_DEGREE = 3
_SAMPLES = 2000  # with which the wanted element size is integrated over half the deck


class Splines:
    """The `count` functions that every displacement follows along the span. `breaks` bound the elements."""

    def __init__(self, breaks: Array) -> None:
        self.breaks = breaks
        self.start = float(breaks[0])
        self.end = float(breaks[-1])
        self.count = len(breaks) + _DEGREE - 1
        knots = np.pad(breaks, _DEGREE, mode="edge")
        # A straight line has its own values at these (Greville's) points as its coefficients.
        self.points = np.convolve(knots[1:-1], np.ones(_DEGREE) / _DEGREE, mode="valid")
        self._spline = BSpline(knots, np.eye(self.count), _DEGREE)
        self._integral = self._spline.antiderivative()

    def values(self, s: Array | float, order: int = 0) -> Array:
        """Return each function's derivative of that order at `s`, shape (*s.shape, count)."""
        return np.asarray(self._spline(s, order))

    def nonzero(self, s: Array) -> tuple[Array, Array]:
        """Return the numbers and the values of the four functions at each of `s`, both (len(s), 4)."""
        matrix = BSpline.design_matrix(np.clip(s, self.start, self.end), self._spline.t, _DEGREE)
        return matrix.indices.reshape(len(s), -1), matrix.data.reshape(len(s), -1)

    def integrals(self, start: Array | float, end: Array | float) -> Array:
        """Return each function's integral (mm) over the deck's part of each interval, shape (..., count)."""
        first, last = (self._integral(np.clip(s, self.start, self.end)) for s in (start, end))
        return np.asarray(last - first)

    def means(self, start: float, end: float) -> Array:
        """Return the mean of each function and of its derivatives over an interval, shape (ORDERS, count)."""
        rises = [self.values(end, order) - self.values(start, order) for order in range(ORDERS - 1)]
        return np.asarray(np.array([self.integrals(start, end), *rises]) / (end - start))

    def step(self, s: Array) -> Array:
        """Return the coefficients (count, len(s)) of the steepest fall from 1 to 0 that is centred on `s`."""
        position = np.interp(s, self.points, np.arange(self.count))
        position += (np.minimum(s - self.start, 0.0) + np.maximum(s - self.end, 0.0)) / self._first_length
        return np.clip(0.5 + position - np.arange(self.count)[:, None], 0.0, 1.0)

    @cached_property
    def products(self) -> tuple[Array, Array, Array]:
        """The pairs of functions that overlap, and the integrals (pairs, ORDERS²) of their derivatives."""
        points, weights = gauss(self.breaks, _DEGREE + 1)
        values = np.array([self.values(points, order) for order in range(ORDERS)])
        number = np.arange(self.count)
        first, second = np.nonzero(np.abs(number[:, None] - number) <= _DEGREE)
        weighted = (values * weights[:, None])[:, :, first].transpose(2, 0, 1)
        return first, second, (weighted @ values[:, :, second].transpose(2, 1, 0)).reshape(len(first), -1)

    @property
    def _first_length(self) -> float:
        return float(self.breaks[1] - self.breaks[0])


def gauss(edges: Array, order: int) -> tuple[Array, Array]:
    """Return Gauss's points and weights for the intervals between `edges`, each (intervals × order,)."""
    points, weights = np.polynomial.legendre.leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + points)).ravel(), (half * weights).ravel()


def graded(start: float, middle: float, fine_at: Sequence[float], least: float, growth: float) -> Splines:
    """Return splines that mirror about `middle`, on elements `least` long at each place of `fine_at`.

    Elsewhere an element is longer by `growth` times its distance from the nearest such place.
    """
    s = np.linspace(start, middle, _SAMPLES)
    density = 1 / (least + growth * np.abs(s[:, None] - np.array(fine_at)).min(axis=1))
    elements = np.append(0.0, np.cumsum((density[1:] + density[:-1]) / 2 * np.diff(s)))
    half = np.interp(np.linspace(0, elements[-1], math.ceil(elements[-1]) + 1), elements, s)
    return Splines(np.append(half, 2 * middle - half[-2::-1]))
