"""Exhaustive descent: what makes a result locally optimal, and shows that it is."""

from dataclasses import dataclass
from functools import cache
from itertools import combinations, product

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import Space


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
    """Every other design within `reach` steps of one or two variables."""
    moved = genes + _moves(reach)
    distinct = np.unique(space.confined(moved[space.contains(moved)]), axis=0)
    return np.asarray(distinct[(distinct != genes).any(axis=1)])


def descend(scorer: Scorer, space: Space, genes: Array, reach: int = 2) -> LocalOptimum:
    score = float(scorer.scores(genes[None])[0])
    while True:
        around = neighbours(space, genes, reach)
        scores = scorer.scores(around, score)
        if not (scores < score).any():
            return LocalOptimum(genes, score, len(around))
        genes, score = around[scores.argmin()], float(scores.min())
