"""Trying every design, where a family's limits leave few: first in the design model, then in both models."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.search.scoring import Scorer, distinct_rows
from ubeam_report.search.space import CONCRETE, Space
from ubeam_report.solvers.both_models import shell_factors

FEW_DESIGNS = 30_000  # about as many as a usual run verifies
_MOST_SHELLS = 16  # analyses by the shell model, one for each section, slab, spacing and pair of grades
_AT_ONCE = 100


@dataclass(frozen=True)
class Best:
    """One design's genes and its shell's ratios. It is `proved` where no other design could beat it."""

    genes: Array
    factors: DemandFactors
    proved: bool


def is_exhaustive(space: Space) -> bool:
    """Return whether the search tries every design: it does so in a family whose limits leave few."""
    return bool(space.moulds) and space.combinations <= FEW_DESIGNS


def best_of_all(scorer: Scorer, start: Array) -> Best:
    """Return the best design under both models. `start` is a good design's genes, which rule others out.

    The shell only adds demands, so a design's score without it is a lower bound. Sections go to the shell in
    the order of that bound, until none that is left can win.
    """
    space, project = scorer.space, scorer.evaluator.project
    genes = space.every_design()
    bounds = scorer.scores(genes, np.nextafter(scorer.scores(start[None])[0], np.inf))
    best = Best(genes[bounds.argmin()], DemandFactors(), proved=True)
    if not scorer.passes(bounds).any():
        return best
    concrete = distinct_rows(genes[:, CONCRETE])[1]
    waiting = np.ones(len(genes), dtype=bool)
    least = np.inf
    for _ in range(_MOST_SHELLS):
        first = int(np.where(waiting, bounds, np.inf).argmin())
        factors = shell_factors(project, geometry_of(project, space.designs(genes[[first]])))
        both = Scorer(replace(scorer.evaluator, factors=factors), space)
        if (score := both.scores(genes[[first]])[0]) < least:
            best, least = Best(genes[first], factors, proved=True), score
        bounds = scorer.scores(genes, least)
        rows = np.flatnonzero((concrete == concrete[first]) & scorer.passes(bounds))
        rows = rows[bounds[rows].argsort(kind="stable")]
        while len(batch := rows[:_AT_ONCE][bounds[rows[:_AT_ONCE]] < least]):
            scores, rows = both.scores(genes[batch], least), rows[_AT_ONCE:]
            if scores.min() < least:
                best, least = Best(genes[batch[scores.argmin()]], factors, proved=True), scores.min()
        scorer.evaluations += both.evaluations
        waiting &= (concrete != concrete[first]) & (bounds < least) & scorer.passes(bounds)
        if not waiting.any():
            return best
    return replace(best, proved=False)
