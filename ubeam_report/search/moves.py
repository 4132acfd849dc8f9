"""The random move that both algorithms make."""

from typing import Protocol

import numpy as np

from ubeam_report.arrays import Array, Real


class Genes(Protocol):
    """The 14 variables, or all 40."""

    @property
    def free(self) -> Array:
        """Return the positions of the genes that have more than one value."""

    def confined(self, genes: Array) -> Array:
        """Return the genes moved to the nearest values within the limits."""


def moved(space: Genes, rng: np.random.Generator, genes: Array, depths: Array, step: Real) -> Array:
    """Return the designs with `depths` variables of each moved up or down, by `step` places on average.

    `step` is one number, or one for each gene.
    """
    genes, free = genes.copy(), space.free
    columns = free[rng.random((len(genes), len(free))).argsort(axis=1)[:, : depths.max()]]
    sizes = rng.geometric(1 / np.take_along_axis(np.broadcast_to(step, genes.shape), columns, axis=1))
    signs = rng.choice([-1, 1], columns.shape) * (np.arange(columns.shape[1]) < depths[:, None])
    genes[np.arange(len(genes))[:, None], columns] += signs * sizes
    return space.confined(genes)
