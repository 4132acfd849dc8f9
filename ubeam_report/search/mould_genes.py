"""A family of moulds as four genes: the size, in order of depth, and its three thickenings.

They take the columns of the free outline's depth and thicknesses. The genes of its two widths are idle.
"""

from dataclasses import dataclass
from itertools import groupby, product

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.mould import Family, Mould, MouldTable
from ubeam_report.model.variables import DIMENSIONS

_NAMES = [variable.name for variable in DIMENSIONS]
COLUMNS = [
    _NAMES.index(n) for n in ("beam_depth", "bottom_thickness", "web_thickness", "top_flange_thickness")
]
_WALLS = ("floor", "web", "flange")


@dataclass(frozen=True)
class MouldGenes:
    """`lookup[size, floor, web, flange]` is a place in `table`; `genes` (moulds, 4) leads back.

    Genes count from 1. Size 0 and the one after the last are the next that the limit on the depth keeps out,
    or repeat their neighbour where there is none. A combination that is not on offer leads to the nearest
    of its size that is. `dimensions` is (moulds, 6), in mm.
    """

    table: MouldTable
    lookup: Array
    genes: Array
    dimensions: Array

    @classmethod
    def of(cls, family: Family) -> "MouldGenes":
        """Return the genes of the moulds that the search may use."""
        allowed, beyond = _by_size(family.allowed), _by_size(family.beyond)
        first, last = (family.sizes.index(moulds[0].size) for moulds in (allowed[0], allowed[-1]))
        shallower = [moulds for moulds in beyond if family.sizes.index(moulds[0].size) < first][-1:]
        deeper = [moulds for moulds in beyond if family.sizes.index(moulds[0].size) > last][:1]
        sizes = enumerate([*shallower, *allowed, *deeper], start=0 if shallower else 1)
        placed = [(size, mould) for size, moulds in sizes for mould in moulds]
        moulds = tuple(mould for _, mould in placed)
        added = np.array([[getattr(mould.thickening, wall) for wall in _WALLS] for mould in moulds])
        steps = [np.unique(column, return_inverse=True)[1] + 1 for column in added.T]
        genes = np.column_stack([[size for size, _ in placed], *steps])
        shape = (len(allowed) + 2, *(genes[:, 1:].max(axis=0) + 1))
        wanted = np.array(list(product(*map(range, shape))))
        another_size = sum(shape)  # further than any change of thickenings
        distance = np.abs(wanted[:, None] - genes) @ (another_size, 1, 1, 1)
        dimensions = np.array([[mould.dimensions[name] for name in _NAMES] for mould in moulds])
        return cls(MouldTable(moulds), distance.argmin(axis=1).reshape(shape), genes, dimensions)

    @property
    def counts(self) -> tuple[int, ...]:
        """Return the number of values of each of the four genes."""
        sizes, *thickenings = self.lookup.shape
        return (sizes - 2, *(count - 1 for count in thickenings))

    def index(self, genes: Array) -> Array:
        """Return the place in the table of each design (n, 14), or of one design (14,)."""
        return np.asarray(self.lookup[tuple(genes[..., COLUMNS].T)])


def _by_size(moulds: tuple[Mould, ...]) -> list[list[Mould]]:
    return [list(group) for _, group in groupby(moulds, key=lambda mould: mould.size.name)]
