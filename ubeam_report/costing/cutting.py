"""From a drawn bar to the pieces that are cut from stock, over a batch. Lengths are in mm."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, where
from ubeam_report.costing.bar_shapes import BarShape, Drawing, bend_radius

_CUT_STEP = 10.0
_STEEL_KG_PER_M3 = 7850.0


@dataclass(frozen=True)
class Cut:
    """A bar `run` long is made of `laps` pieces of length `piece`, and one of length `last`."""

    run: Array
    laps: Real
    lap: Real
    piece: Real
    last: Array

    @property
    def total(self) -> Array:
        return np.asarray(self.laps * self.piece + self.last)


def kg_per_m(diameter: Real) -> Array:
    """The nominal mass, to the gram as in the steel tables."""
    return np.asarray(np.round(_STEEL_KG_PER_M3 * np.pi / 4 * (diameter / 1000) ** 2, 3))


def bend_deduction(diameter: Real) -> Array:
    """What the centre line saves on the outer dimensions at a right angle, as in BS 8666."""
    return np.asarray(bend_radius(diameter) / 2 + diameter)


def _rounded_up(length: Real) -> Array:
    return np.asarray(np.ceil(length / _CUT_STEP - 1e-9) * _CUT_STEP)


def cut(bar: Drawing, shape: BarShape) -> Cut:
    """A straight bar uses whole stock lengths and a remainder; a bent one is divided equally."""
    stock = bar.project.budget.stock_length // _CUT_STEP * _CUT_STEP
    run = _rounded_up(sum(shape.legs) - (len(shape.legs) - 1) * bend_deduction(bar.diameter))
    if (run <= stock).all():
        return Cut(run, 0.0, 0.0, stock, run)
    lap = _rounded_up(bar.lap)
    laps = where(run > stock, np.ceil((run - stock) / maximum(stock - lap, _CUT_STEP)), 0.0)
    total = run + laps * lap
    if shape.name == "straight":
        return Cut(run, laps, lap, stock, total - laps * stock)
    piece = _rounded_up(total / (laps + 1))
    return Cut(run, laps, lap, piece, piece)


def mass_per_bar(bar: Drawing) -> Array:
    """In kg, with its laps; the mean where the group has two shapes."""
    length = sum(shape.share * cut(bar, shape).total for shape in bar.shapes())
    return np.asarray(length * (kg_per_m(bar.diameter) / 1000))
