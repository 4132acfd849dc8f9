"""From a drawn bar to the pieces that are cut from stock, over a batch. Lengths are in mm."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.cage.shapes import BarShape, Drawing, bend_radius

STAGGER = 1.3  # laps, between the middles of two neighbouring laps: EN 1992-1-1, 8.7.2(3)
_CUT_STEP = 10.0
_STEEL_KG_PER_M3 = 7850.0


@dataclass(frozen=True)
class Cut:
    """A bar `run` long is made of `laps` + 1 pieces, none longer than `stock`, which overlap by `lap`."""

    run: Array
    laps: Real
    lap: Real
    stock: float

    @property
    def total(self) -> Array:
        """The length (mm) of all the pieces together."""
        return np.asarray(self.run + self.laps * self.lap)

    def lengths(self) -> list[int]:
        """Return the lengths (mm) of the pieces of a batch of one, in order along the bar.

        The inner pieces are whole stock lengths. The first is longer than the last by at least the stagger,
        so the laps of a bar and of its neighbour, which is laid the other way round, stand apart.
        """
        total, laps, lap = (round(np.asarray(value).item()) for value in (self.total, self.laps, self.lap))
        if not laps:
            return [total]
        ends = total - (laps - 1) * self.stock
        shortest = min(
            _rounded_up((1 + STAGGER) * lap).item(), (ends - STAGGER * lap) / 2 // _CUT_STEP * _CUT_STEP
        )
        last = max(ends - self.stock, shortest)
        return [round(length) for length in (ends - last, *[self.stock] * (laps - 1), last)]


def kg_per_m(diameter: Real) -> Array:
    """Return the nominal mass (kg/m), to the gram as in the steel tables."""
    return np.asarray(np.round(_STEEL_KG_PER_M3 * np.pi / 4 * (diameter / 1000) ** 2, 3))


def bend_deduction(diameter: Real) -> Array:
    """Return what the centre line saves on the outer dimensions at a right angle (mm), as in BS 8666."""
    return np.asarray(bend_radius(diameter) / 2 + diameter)


def _rounded_up(length: Real) -> Array:
    return np.asarray(np.ceil(length / _CUT_STEP - 1e-9) * _CUT_STEP)


def cut(bar: Drawing, shape: BarShape) -> Cut:
    """Return how a bar is cut: with the fewest laps that leave room to stagger them."""
    stock = bar.project.budget.stock_length // _CUT_STEP * _CUT_STEP
    run = _rounded_up(sum(shape.legs) - (len(shape.legs) - 1) * bend_deduction(bar.diameter))
    if (run <= stock).all():
        return Cut(run, 0.0, 0.0, stock)
    lap = _rounded_up(bar.lap)
    laps = np.ceil((run + STAGGER * lap - stock) / maximum(stock - lap, _CUT_STEP))
    return Cut(run, where(run > stock, laps, 0.0), lap, stock)


def mass_per_bar(bar: Drawing) -> Array:
    """Return the mass (kg) of one bar with its laps; the mean where the group has two shapes."""
    length = sum(shape.share * cut(bar, shape).total for shape in bar.shapes())
    return np.asarray(length * (kg_per_m(bar.diameter) / 1000))
