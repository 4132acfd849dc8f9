"""The 40 variables as one row of genes: the 14 of `Space`, then a bar choice for each group and zone."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.bars import BAR_GROUPS, Reinforcement, bars_of
from ubeam_report.model.project import SearchSettings
from ubeam_report.model.strand_grid import LINK_ALLOWANCE
from ubeam_report.model.variables import VARIABLES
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
    def of(cls, settings: SearchSettings, space: Space | None = None) -> "Genome":
        """Return the genes of `space`, by default that of the free outline, and of the bars' limits."""
        space = space or Space.of(settings.limits)
        entries, columns = {}, {}
        high = space.high.tolist()
        for name, group in BAR_GROUPS.items():
            if group.searched:
                entries[name] = np.sort(settings.bar_limits.get(name, np.arange(len(group.choices))))
                columns[name] = slice(len(high), len(high) + group.zones)
                high += [len(entries[name]) - 1] * group.zones
        low = np.pad(space.low, (0, len(high) - len(space.low)))
        return cls(space, entries, columns, low, np.array(high))

    @property
    def free(self) -> Array:
        """Return the columns of the genes that have more than one value."""
        return np.flatnonzero(self.high > self.low)

    def confined(self, genes: Array) -> Array:
        """Return the genes within the limits."""
        genes = np.clip(np.rint(genes), self.low, self.high).astype(np.int32)
        genes[:, BEAM] = self.space.confined(genes[:, BEAM])
        return genes

    def random(self, rng: np.random.Generator, count: int) -> Array:
        """Return so many designs drawn evenly within the limits."""
        return self.confined(rng.integers(self.low, self.high + 1, (count, len(self.low))))

    def joined(self, beams: Array, choices: Mapping[str, Array]) -> Array:
        """Return the genes of the 14 variables, followed by those of the given places in the catalogues."""
        return np.hstack([beams, *(entries.searchsorted(choices[n]) for n, entries in self.entries.items())])

    def choices(self, genes: Array) -> dict[str, Array]:
        """Return the places in the catalogues, shape (n, zones)."""
        return {name: entries[genes[:, self.columns[name]]] for name, entries in self.entries.items()}

    def with_lift(self, genes: Array) -> Array:
        """Return the genes, and one more column for the only way in which bars change the beam itself.

        That is a bottom flange link so thick that it lifts the strands.
        """
        name = "bottom_flange_links"
        thickest = BAR_GROUPS[name].catalogue.diameter[self.entries[name]][genes[:, self.columns[name]]]
        return np.column_stack([genes, np.maximum(thickest.max(axis=1), LINK_ALLOWANCE).astype(np.int32)])

    def reading(self, groups: Collection[str]) -> Array:
        """Return a mask of the columns of `with_lift` on which a check that reads these groups depends."""
        mask = np.ones(len(self.low) + 1, dtype=bool)
        for name, columns in self.columns.items():
            mask[columns] = name in groups
        return mask

    def bars(self, genes: Array) -> Reinforcement:
        """Return the bars of the groups that are searched."""
        return bars_of(self.choices(genes))
