"""Descents: a quick one that the forecast leads, and one that shows a result to be locally optimal."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, product

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import Space

_LIKELIEST = 100  # neighbours that a quick descent verifies in each step


@dataclass(frozen=True)
class LocalOptimum:
    """One design's genes, its score, and how many neighbours were found to be no better."""

    genes: Array
    score: float
    neighbours: int


@cache
def _moves(reach: int) -> Array:
    steps = [step for step in range(-reach, reach + 1) if step]
    unit = np.eye(len(VARIABLES), dtype=np.int32)
    singles = [step * one for one in unit for step in steps]
    pairs = [a * one + b * other for one, other in combinations(unit, 2) for a, b in product(steps, steps)]
    return np.array(singles + pairs)


def neighbours(space: Space, genes: Array, reach: int = 2) -> Array:
    """Return every other design within `reach` steps of one or two variables."""
    moved = genes + _moves(reach)
    distinct = np.unique(space.confined(moved[space.contains(moved)]), axis=0)
    return np.asarray(distinct[(distinct != genes).any(axis=1)])


def descend(scorer: Scorer, space: Space, genes: Array) -> LocalOptimum:
    """Return a design, no worse than `genes`, that none of its `neighbours` beats."""
    while True:
        score = float(scorer.scores(genes[None])[0])
        around = neighbours(space, genes)
        scores = scorer.scores(around, score)
        if not (scores < score).any():
            return LocalOptimum(genes, score, len(around))
        genes = quick_descents(scorer, [(space, around[scores.argmin()])])[0]


def quick_descents(scorer: Scorer, starts: Sequence[tuple[Space, Array]]) -> Array:
    """Return the genes reached from each start within its space, when only likely neighbours are verified.

    The descents go in step, so that they share their batches.
    """
    reached = np.array([genes for _, genes in starts])
    scores = scorer.scores(reached)
    moving = list(range(len(starts)))
    while moving:
        trials = [_likeliest(scorer, starts[one][0], reached[one], scores[one]) for one in moving]
        owners = np.repeat(moving, [len(rows) for rows in trials])
        tried = np.vstack(trials)
        found = scorer.scores(tried, scores[owners])
        moving = np.unique(owners[found < scores[owners]]).tolist()
        for one in moving:
            best = np.where(owners == one, found, np.inf).argmin()
            reached[one], scores[one] = tried[best], found[best]
    return reached


def _likeliest(scorer: Scorer, space: Space, genes: Array, score: float) -> Array:
    """The most promising neighbours, and those scored before, which cost little or nothing."""
    around = neighbours(space, genes)
    if len(around) <= _LIKELIEST:
        return around
    forecast = scorer.experience.forecast(genes, space.band)
    promises = scorer.expected_gains(around, np.full(len(around), score), [forecast], np.zeros(len(around)))
    chosen = np.isneginf(promises)
    chosen[(-promises).argsort(kind="stable")[:_LIKELIEST]] = True
    return np.asarray(around[chosen])
