"""Which of the designs scored so far breed in a generation.

The cost has many valleys within a per cent of each other: two layers of strands or three, one slab or the
next. `best_of_bands` finds new ones, and `best_of_valleys` deepens several at once.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.scoring import distinct_rows, keys_of
from ubeam_report.search.space import GENE, Space

# Designs lie in one valley if they share these genes and their number of strand layers.
_VALLEY_GENES = [
    GENE[name] for name in ("web_thickness", "slab_thickness", "slab_fck", "beam_fck", "top_strands")
]
_VALLEYS = 12  # in a generation
_HOPE = 0.01  # the share of its cost that a valley is trusted to lose when it is first deepened
_BAND_REACH = 4  # to either side of the good designs
_GOOD, _WORST_RIVAL = 1.01, 1.1  # times the best score
_AFRESH = 0.3  # the share of bands that start again from the best of all


@dataclass(frozen=True)
class Parents:
    """A row for each parent. Its offspring must beat `scores` and keep their genes within `low` and `high`.

    `mates` is (groups, designs, 14), each group's best first. A parent crosses with its own `group`.
    """

    genes: Array
    scores: Array
    low: Array
    high: Array
    group: Array
    mates: Array


class Pool:
    """Every design whose score is known exactly, the best first."""

    def __init__(self, space: Space, genes: Array, scores: Array) -> None:
        self.space, self.band = space, space.band
        self.genes, self.scores = genes[:0], scores[:0]
        # The sizes of a family are so far apart that each is a valley of its own.
        self._valley_genes = _VALLEY_GENES + [GENE["beam_depth"]] * bool(space.moulds)
        self._visits: Counter[bytes] = Counter()
        self.add(genes, scores)

    def add(self, genes: Array, scores: Array) -> None:
        """Add designs whose scores are exact."""
        genes, scores = np.vstack([self.genes, genes]), np.hstack([self.scores, scores])
        rows = np.sort(distinct_rows(genes)[0])
        rows = rows[scores[rows].argsort(kind="stable")]
        self.genes, self.scores = genes[rows], scores[rows]

    def elite(self, size: int) -> Array:
        """Return the genes of the `size` best designs and of the best design in each of as many valleys."""
        return np.asarray(self.genes[np.union1d(np.arange(len(self.genes))[:size], self.valley_rows(size))])

    def valley_rows(self, count: int) -> Array:
        """Return the row of the best design in each of the `count` best valleys."""
        return np.sort(self._valleys()[0])[:count]

    def best_of_all(self, size: int) -> Parents:
        """Return the `size` best designs as one group of parents."""
        return self._parents(np.arange(min(size, len(self.genes)))[None], held=[])

    def best_of_valleys(self, size: int) -> Parents:
        """Return parents from the leaders' valleys, then from the best after a discount that visits fade."""
        valleys, same = self._valleys()
        keys = keys_of(self._valley_marks(self.genes[valleys]))
        hopes = self.scores[valleys] * (1 - _HOPE / np.array([1 + self._visits[key] for key in keys]))
        chosen = np.lexsort((hopes, ~np.isin(valleys, self._leaders())))[: min(_VALLEYS, size)]
        self._visits.update(keys[valley] for valley in chosen)
        rows = [np.resize(np.flatnonzero(same == valley), size // len(chosen)) for valley in chosen]
        return self._parents(np.array(rows), held=self._valley_genes)

    def best_of_bands(self, size: int, rng: np.random.Generator) -> Parents:
        """Return the best design in each of some narrow bands of one variable. Its offspring stay there.

        Where a band holds no good design, and now and then where it does, the best of all is moved into it.
        """
        space, bands, worst = self.space, self.genes // self.band, _WORST_RIVAL * self.scores[0]
        good = bands[self.scores <= _GOOD * self.scores[0]]
        first = np.maximum(good.min(axis=0) - _BAND_REACH, space.low // self.band)
        last = np.minimum(good.max(axis=0) + _BAND_REACH, space.high // self.band)
        options = [
            (column, band) for column in GENE.values() for band in range(first[column], last[column] + 1)
        ]
        found = []
        for column, band in rng.permutation(options)[:size]:
            low, high, start = space.low.copy(), space.high.copy(), band * self.band[column]
            low[column], high[column] = (
                max(low[column], start),
                min(high[column], start + self.band[column] - 1),
            )
            row = (bands[:, column] == band).argmax()
            rival = min(self.scores[row], worst) if bands[row, column] == band else worst
            afresh = rival == worst or rng.random() < _AFRESH
            found.append((self.genes[0 if afresh else row].clip(low, high), rival, low, high))
        genes, scores, low, high = map(np.array, zip(*found, strict=True))
        centres = self.genes[self._leaders()]
        nearest = np.linalg.norm((genes[:, None] - centres) / self.band, axis=2).argmin(axis=1)
        return Parents(genes, scores, low, high, nearest, centres[:, None])

    def _parents(self, groups: Array, held: list[int]) -> Parents:
        """`groups` holds a row of parents for each group. Their offspring keep the `held` genes."""
        rows, (count, size) = groups.ravel(), groups.shape
        genes, is_held = self.genes[rows], np.isin(list(GENE.values()), held)
        low, high = (np.where(is_held, genes, bound) for bound in (self.space.low, self.space.high))
        mates = self.genes[groups[:, : size // 6 + 1]]
        return Parents(genes, self.scores[rows], low, high, np.arange(count).repeat(size), mates)

    def _valley_marks(self, genes: Array) -> Array:
        return np.column_stack([self.space.empty_layers(genes).sum(axis=1), genes[:, self._valley_genes]])

    def _valleys(self) -> tuple[Array, Array]:
        """The row of each valley's best design, and the valley of each row."""
        return distinct_rows(self._valley_marks(self.genes))

    def _leaders(self) -> Array:
        """The rows of the best good design with each number of strand layers."""
        rows = np.unique(self._valley_marks(self.genes)[:, 0], return_index=True)[1]
        return np.asarray(rows[self.scores[rows] <= _WORST_RIVAL * self.scores[0]])
