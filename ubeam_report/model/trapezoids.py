"""An outline as a stack of trapezoids: the width of its concrete against height."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array

MOST_SLICES = 10  # each slice costs time in the ultimate moment


@dataclass(frozen=True)
class Stack:
    """`levels` (slices + 1,) bound the slices; `lower` and `upper` (slices,) are their widths, in mm."""

    levels: Array
    lower: Array
    upper: Array

    def width_at(self, height: float) -> float:
        """Return the width (mm) at a height, or just above it where the width steps."""
        index = min(int(self.levels.searchsorted(height, "right")), len(self.lower)) - 1
        share = (height - self.levels[index]) / (self.levels[index + 1] - self.levels[index])
        return float(self.lower[index] + share * (self.upper[index] - self.lower[index]))

    def area_above(self, height: float) -> float:
        """Return the area (mm²) above a height."""
        bases = np.clip(height, self.levels[:-1], self.levels[1:])
        widths = self.lower + (self.upper - self.lower) * (bases - self.levels[:-1]) / np.diff(self.levels)
        return float(((self.levels[1:] - bases) * (widths + self.upper) / 2).sum())


def stack_of(corners: Array) -> Stack:
    """Return the exact stack of an anticlockwise polygon, with a level at the height of each corner."""
    levels = np.unique(corners[:, 1])
    (x0, y0), (x1, y1) = corners.T, np.roll(corners, -1, axis=0).T
    middles = (levels[:-1] + levels[1:])[:, None] / 2
    # An edge that rises bounds the concrete on its right, and one that falls bounds it on its left.
    side = np.sign(y1 - y0) * ((np.minimum(y0, y1) < middles) & (middles < np.maximum(y0, y1)))
    run = (x1 - x0) / np.where(y1 == y0, 1.0, y1 - y0)
    lower, upper = ((side * (x0 + run * (y[:, None] - y0))).sum(axis=1) for y in (levels[:-1], levels[1:]))
    return Stack(levels, lower, upper)


def coarsened(stack: Stack, most: int = MOST_SLICES) -> Stack:
    """Return a stack of at most so many slices with the same area and centroid.

    The chords of an arc make dozens of slices. Two neighbours become the one trapezoid that has their area
    and first moment, starting with the pair whose widths this changes least.
    """
    levels, lower, upper = stack.levels, stack.lower, stack.upper
    while len(lower) > most:
        height = np.diff(levels)
        area = height * (lower + upper) / 2
        moment = height**2 * (lower + 2 * upper) / 6
        both = height[:-1] + height[1:]
        mean = (area[:-1] + area[1:]) / both
        new_upper = 6 * (moment[:-1] + moment[1:] + area[1:] * height[:-1]) / both**2 - 2 * mean
        new_lower = 2 * mean - new_upper
        between = new_lower + (new_upper - new_lower) * height[:-1] / both
        change = height[:-1] * (np.abs(new_lower - lower[:-1]) + np.abs(between - upper[:-1]))
        change += height[1:] * (np.abs(between - lower[1:]) + np.abs(new_upper - upper[1:]))
        pair = int(np.where(np.minimum(new_lower, new_upper) > 0, change, np.inf).argmin())
        levels, lower, upper = np.delete(levels, pair + 1), np.delete(lower, pair + 1), np.delete(upper, pair)
        lower[pair] = new_lower[pair]
        upper[pair] = new_upper[pair]
    return Stack(levels, lower, upper)
