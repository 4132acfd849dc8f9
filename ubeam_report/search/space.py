"""The designs that a search may visit. Each is a row of genes: places in the variables' lists of values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.debonding import MOST_LENGTHS, RULE, staggered
from ubeam_report.model.design import Design
from ubeam_report.model.mould import Family, Moulds
from ubeam_report.model.project import Project
from ubeam_report.model.strand_grid import layer_capacity
from ubeam_report.model.variables import DIMENSIONS, VARIABLES, Designs
from ubeam_report.search.mould_genes import COLUMNS, MouldGenes

GENE = {variable.name: column for column, variable in enumerate(VARIABLES)}
SLEEVES = [GENE["sleeved_layer_2"], GENE["sleeved_layer_3"]]
LONGEST, LENGTHS = SLEEVES  # what those two genes mean where the sleeves are staggered
BEAM_SHAPE = slice(0, len(DIMENSIONS))
CONCRETE = slice(0, GENE["bottom_strands"])
Side = Literal["min", "max"]
_BANDS = 30  # at least so many to a variable that has more values than that


@dataclass(frozen=True)
class Space:
    """`values` is (14, places); `low` and `high` (14,) are the first and last places allowed.

    Each list also holds the value one step beyond either end, so that genes keep their meaning, and their
    known scores, when a limit is relaxed. With `moulds` the first six genes pick a mould. Where sleeves are
    `staggered` the last two are the longest sleeve, in segments, and the number of different lengths.
    """

    values: Array
    low: Array
    high: Array
    moulds: MouldGenes | None = None
    staggered: bool = False

    @classmethod
    def of(
        cls, limits: Mapping[str, tuple[float, ...]], family: Family | None = None, *, staggered: bool = False
    ) -> "Space":
        """Return the space of these limits; by default, of the free outline with whole layers sleeved."""
        lists = [limits[variable.name] for variable in VARIABLES]
        moulds = MouldGenes.of(family) if family else None
        if moulds:
            counts = dict(zip(COLUMNS, moulds.counts, strict=True))
            lists[BEAM_SHAPE] = [tuple(range(counts.get(column, 1))) for column in range(len(DIMENSIONS))]
        if staggered:
            lists[LONGEST] = tuple(sorted({*lists[LONGEST], *lists[LENGTHS]}))
            lists[LENGTHS] = tuple(range(1, max(min(int(lists[LONGEST][-1]), MOST_LENGTHS), 1) + 1))
        sizes = np.array([len(allowed) for allowed in lists])
        values = np.full((len(VARIABLES), sizes.max() + 2), np.inf)
        for row, variable, allowed in zip(values, VARIABLES, lists, strict=True):
            row[: len(allowed) + 2] = (allowed[0] - variable.step, *allowed, allowed[-1] + variable.step)
        return cls(values, np.ones_like(sizes), sizes, moulds, staggered)

    @property
    def free(self) -> Array:
        """Return the columns of the variables that have more than one value."""
        return np.flatnonzero(self.high > self.low)

    @property
    def band(self) -> Array:
        """Return how many steps of each variable make one band, the unit of distance between designs."""
        return np.asarray(np.maximum((self.high - self.low + 1) // _BANDS, 1))

    @property
    def combinations(self) -> int:
        """Return the number of rows of genes within the limits; some may stand for the same design."""
        return math.prod((self.high - self.low + 1).tolist())

    def relaxed(self, column: int, side: Side) -> "Space":
        """Return the space with one more value at one end of one gene."""
        step = np.arange(len(VARIABLES)) == column
        return replace(self, low=self.low - step) if side == "min" else replace(self, high=self.high + step)

    def held(self, column: int, place: int) -> "Space":
        """Return the space in which one gene keeps one place."""
        is_held = np.arange(len(VARIABLES)) == column
        return replace(self, low=np.where(is_held, place, self.low), high=np.where(is_held, place, self.high))

    def table(self, genes: Array) -> Array:
        """Return the genes' values, in their shape. A mould's genes give the six dimensions of its walls."""
        table = np.asarray(self.values[np.arange(len(VARIABLES)), genes])
        if self.moulds:
            table[..., BEAM_SHAPE] = self.moulds.dimensions[self.moulds.index(genes)]
        return table

    def designs(self, genes: Array) -> Designs:
        """Return the batch of these genes, shape (n, 14)."""
        designs = Designs.from_table(self.table(genes))
        if self.moulds:
            designs = replace(designs, moulds=Moulds(self.moulds.table, self.moulds.index(genes)[:, None]))
        if self.staggered:
            debonding = staggered(designs.sleeved_layer_2, designs.sleeved_layer_3)
            none = np.zeros_like(designs.sleeved_layer_2)
            designs = replace(designs, debonding=debonding, sleeved_layer_2=none, sleeved_layer_3=none)
        return designs

    def values_of(self, genes: Array) -> dict[str, float]:
        """Return one design's variables by name. They leave out its mould and any staggered sleeves."""
        designs = self.designs(genes[None])
        return {name: getattr(designs, name).item() for name in GENE}

    def nearest(self, values: Mapping[str, float]) -> Array:
        """Return the genes nearest to one design of the free outline, shape (1, 14).

        A variable that is left out gets its lowest value.
        """
        wanted = np.array([[values.get(name, 0.0)] for name in GENE])
        return self.confined(np.abs(self.values - wanted).argmin(axis=1)[None])

    def genes_of(self, design: Design) -> Array:
        """Return the genes nearest to a design, with its mould and its debonding, shape (1, 14)."""
        values = dict(design.values)
        if self.staggered and design.debonding:
            values["sleeved_layer_2"] = max(group.segments for group in design.debonding)
            values["sleeved_layer_3"] = len(design.debonding)
        genes = self.nearest(values)
        if self.moulds:
            misfit = np.abs(self.moulds.dimensions - [values[variable.name] for variable in DIMENSIONS])
            genes[0, COLUMNS] = self.moulds.genes[misfit.sum(axis=1).argmin()]
        return self.confined(genes)

    def random(self, rng: np.random.Generator, count: int) -> Array:
        """Return so many designs drawn evenly within the limits, shape (count, 14)."""
        return self.confined(rng.integers(self.low, self.high + 1, (count, len(VARIABLES))))

    def every_design(self) -> Array:
        """Return each different design within the limits once, shape (n, 14)."""
        genes = np.indices(self.high - self.low + 1).reshape(len(VARIABLES), -1).T + self.low
        return np.unique(self.confined(genes), axis=0)

    def contains(self, genes: Array) -> Array:
        """Return whether each design lies within the limits, shape (n,)."""
        return np.asarray(((genes >= self.low) & (genes <= self.high)).all(axis=1))

    def confined(self, genes: Array) -> Array:
        """Return the genes within the limits, on a mould that is on offer, and without idle sleeves."""
        genes = np.clip(np.rint(genes), self.low, self.high).astype(np.int32)
        if self.moulds:
            genes[:, COLUMNS] = self.moulds.genes[self.moulds.index(genes)]
        if self.staggered:  # each length takes at least a segment
            genes[:, LENGTHS] = np.minimum(genes[:, LENGTHS], self.values[LONGEST, genes[:, LONGEST]].clip(1))
        elif not self.moulds:
            genes[:, SLEEVES] = np.where(self.empty_layers(genes), self.low[SLEEVES], genes[:, SLEEVES])
        return genes

    def empty_layers(self, genes: Array) -> Array:
        """Return whether layers 2 and 3 are empty, shape (n, 2). For a mould this is only an estimate."""
        width, strands = (
            self.values[GENE[name], genes[:, GENE[name], None]] for name in ("bottom_width", "bottom_strands")
        )
        if self.moulds:
            width = self.moulds.dimensions[self.moulds.index(genes), GENE["bottom_width"], None]
        return np.asarray(strands <= layer_capacity(width) * np.array([1, 2]))


def space_of(project: Project) -> Space:
    """Return the designs that a project's limits, family of moulds and rule for debonding admit."""
    return Space.of(project.search.limits, project.family, staggered=RULE not in project.switched_off)
