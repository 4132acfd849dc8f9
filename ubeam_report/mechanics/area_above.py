"""The part of a beam's outline above any level: its area, and its first and second moments."""

import numpy as np

from ubeam_report.arrays import Array, where
from ubeam_report.model.profile import BeamProfile

Moments = tuple[Array, Array, Array]

_FLAT = 1e-3  # mm; a lower trapezoid counts as a rectangle, which keeps its slope finite


def _integrals(width: Array, slope: Array, level: Array) -> Moments:
    """The integrals of (width + slope y) times 1, y and y², from 0 to `level`."""
    square = level * level
    widening = slope * level
    return (
        level * (width + widening / 2),
        square * (width / 2 + widening / 3),
        square * level * (width / 3 + widening / 4),
    )


class AreaAbove:
    """A table of the trapezoids of a batch of beams, so that a look-up costs the same for any outline."""

    def __init__(self, profile: BeamProfile) -> None:
        bottom = profile.levels[:, :-1]
        top = profile.levels[:, 1:]
        height = top - bottom
        slope = where(height > _FLAT, profile.upper_widths - profile.lower_widths, 0.0) / (height + 1e-12)
        width = profile.lower_widths - slope * bottom
        self._boundaries = np.ascontiguousarray(top[:, :-1].T)
        self._trapezoids = top.shape[1]
        self._width = width.ravel()
        self._slope = slope.ravel()
        self._constants = []
        for upper, lower in zip(_integrals(width, slope, top), _integrals(width, slope, bottom), strict=True):
            from_here_up = np.cumsum((upper - lower)[:, ::-1], axis=1)[:, ::-1]
            self._constants.append((from_here_up + lower).ravel())

    def at(self, design: Array, level: Array) -> Moments:
        """Return the area (mm²) above `level` and its moments about the soffit (mm³, mm⁴).

        `design` indexes the batch and has as many axes as `level`, which lies within the beam's depth.
        The results have the shape that the two broadcast to.
        """
        index = design * self._trapezoids + (level >= self._boundaries.take(design, axis=1)).sum(
            axis=0, dtype=np.int16
        )
        below = _integrals(self._width.take(index), self._slope.take(index), level)
        area, first, second = (
            constant.take(index) - part for constant, part in zip(self._constants, below, strict=True)
        )
        return area, first, second

    def of_designs(self, level: Array) -> Moments:
        """Return the same for levels of shape (n, any), with a row for each design."""
        return self.at(np.arange(len(level))[:, None], level)
