"""The designs that a search may visit. Each is a row of genes: places in the variables' lists of values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.strand_grid import layer_capacity
from ubeam_report.model.variables import VARIABLES, Designs

GENE = {variable.name: column for column, variable in enumerate(VARIABLES)}
SLEEVES = [GENE["sleeved_layer_2"], GENE["sleeved_layer_3"]]
CONCRETE = slice(0, GENE["bottom_strands"])
Side = Literal["min", "max"]


@dataclass(frozen=True)
class Space:
    """`values` is (14, places); `low` and `high` (14,) are the first and last places allowed.

    Each list also holds the value one step beyond either end, so that genes keep their meaning, and their
    known scores, when a limit is relaxed.
    """

    values: Array
    low: Array
    high: Array

    @classmethod
    def of(cls, limits: Mapping[str, tuple[float, ...]]) -> "Space":
        sizes = np.array([len(limits[variable.name]) for variable in VARIABLES])
        values = np.full((len(VARIABLES), sizes.max() + 2), np.inf)
        for row, variable in zip(values, VARIABLES, strict=True):
            allowed = limits[variable.name]
            row[: len(allowed) + 2] = (allowed[0] - variable.step, *allowed, allowed[-1] + variable.step)
        return cls(values, np.ones_like(sizes), sizes)

    @property
    def free(self) -> Array:
        """The columns of the variables that have more than one value."""
        return np.flatnonzero(self.high > self.low)

    def relaxed(self, column: int, side: Side) -> "Space":
        step = np.arange(len(VARIABLES)) == column
        return replace(self, low=self.low - step) if side == "min" else replace(self, high=self.high + step)

    def table(self, genes: Array) -> Array:
        return np.asarray(self.values[np.arange(len(VARIABLES)), genes])

    def designs(self, genes: Array) -> Designs:
        return Designs.from_table(self.table(genes))

    def values_of(self, genes: Array) -> dict[str, float]:
        """Of one design."""
        return dict(zip(GENE, self.table(genes).tolist(), strict=True))

    def nearest(self, values: Mapping[str, float]) -> Array:
        """One design, shape (1, 14). A variable that is left out gets its lowest value."""
        wanted = np.array([[values.get(name, 0.0)] for name in GENE])
        return self.confined(np.abs(self.values - wanted).argmin(axis=1)[None])

    def random(self, rng: np.random.Generator, count: int) -> Array:
        return self.confined(rng.integers(self.low, self.high + 1, (count, len(VARIABLES))))

    def contains(self, genes: Array) -> Array:
        return np.asarray(((genes >= self.low) & (genes <= self.high)).all(axis=1))

    def confined(self, genes: Array) -> Array:
        """Within the limits, and with the fewest sleeves on a layer that has no strands."""
        genes = np.clip(np.rint(genes), self.low, self.high).astype(np.int32)
        genes[:, SLEEVES] = np.where(self.empty_layers(genes), self.low[SLEEVES], genes[:, SLEEVES])
        return genes

    def empty_layers(self, genes: Array) -> Array:
        """Shape (n, 2): whether layers 2 and 3 are empty."""
        width, strands = (
            self.values[GENE[name], genes[:, GENE[name], None]] for name in ("bottom_width", "bottom_strands")
        )
        return np.asarray(strands <= layer_capacity(width) * np.array([1, 2]))
