"""What is known to fail, so that a move that repeats a failure costs neither a price nor a verification."""

from collections.abc import Sequence

import numpy as np

from ubeam_report.arrays import Array

_SLOT_BITS = 23  # 64 MB


class KnownFailures:
    """Each rule reads some columns of a design's row. Once it has failed, so has every row that agrees there.

    A failure is kept as a 64-bit hash in a table of fixed size. One that is overwritten is only verified
    again, and the table can turn a design down but never pass one.
    """

    def __init__(self, reads: Sequence[Array]) -> None:
        """`reads` holds a mask of the columns for each rule."""
        masks = np.array(reads).T
        drawn = np.random.default_rng(0).integers(2**64, size=(len(masks) + 1, len(reads)), dtype=np.uint64)
        self._weights, self._offsets = drawn[1:] * masks, drawn[0]
        self._table = np.zeros(2**_SLOT_BITS, dtype=np.uint64)

    def note(self, rows: Array, fails: Array, rules: slice) -> None:
        """`fails` has a column for each of the `rules`."""
        hashes = self._hashes(rows)[:, rules][fails]
        self._table[hashes >> (64 - _SLOT_BITS)] = hashes

    def include(self, rows: Array) -> Array:
        """Return whether each design repeats a failure that is remembered, shape (n,)."""
        hashes = self._hashes(rows)
        return np.asarray((self._table[hashes >> (64 - _SLOT_BITS)] == hashes).any(axis=1))

    def _hashes(self, rows: Array) -> Array:
        return np.asarray(rows.astype(np.uint64) @ self._weights + self._offsets)
