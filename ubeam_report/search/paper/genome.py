"""The 40 variables as one row of genes: the 14 of `Space`, then a bar choice for each group and zone."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.deck.bars import BAR_GROUPS, Reinforcement
from ubeam_report.deck.design import Design
from ubeam_report.deck.variables import VARIABLES
from ubeam_report.project.model import SearchSettings
from ubeam_report.search.space import Space

BEAM = slice(0, len(VARIABLES))


@dataclass(frozen=True)
class Genome:
    """`entries` lists each searched group's allowed places in its catalogue, the lightest first.

    `columns` are that group's genes, which index its `entries`.
    """

    space: Space
    entries: Mapping[str, Array]
    columns: Mapping[str, slice]
    low: Array
    high: Array

    @classmethod
    def of(cls, settings: SearchSettings) -> "Genome":
        space, entries, columns = Space.of(settings.limits), {}, {}
        high = space.high.tolist()
        for name, group in BAR_GROUPS.items():
            if group.part != "end":
                entries[name] = np.sort(settings.bar_limits.get(name, np.arange(len(group.choices))))
                columns[name] = slice(len(high), len(high) + group.zones)
                high += [len(entries[name]) - 1] * group.zones
        low = np.pad(space.low, (0, len(high) - len(space.low)))
        return cls(space, entries, columns, low, np.array(high))

    @property
    def free(self) -> Array:
        return np.flatnonzero(self.high > self.low)

    def confined(self, genes: Array) -> Array:
        genes = np.clip(np.rint(genes), self.low, self.high).astype(np.int32)
        genes[:, BEAM] = self.space.confined(genes[:, BEAM])
        return genes

    def random(self, rng: np.random.Generator, count: int) -> Array:
        return self.confined(rng.integers(self.low, self.high + 1, (count, len(self.low))))

    def nearest(self, design: Design) -> Array:
        """One complete design, shape (1, 40)."""
        bars = [
            np.abs(entries - BAR_GROUPS[name].choices.index(choice)).argmin()
            for name, entries in self.entries.items()
            for choice in design.bars[name]
        ]
        return self.confined(np.hstack([self.space.nearest(design.values), [bars]]))

    def choices(self, genes: Array) -> dict[str, Array]:
        """Places in the catalogues, shape (n, zones)."""
        return {name: entries[genes[:, self.columns[name]]] for name, entries in self.entries.items()}

    def bars(self, genes: Array) -> Reinforcement:
        return {name: BAR_GROUPS[name].catalogue.pick(places) for name, places in self.choices(genes).items()}
