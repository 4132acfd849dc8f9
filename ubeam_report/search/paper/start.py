"""The first population. Hardly any random design passes, so each is walked until it does (our reading)."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.moves import moved
from ubeam_report.search.paper.genome import BEAM
from ubeam_report.search.paper.vdns import DEPTH, MEAN_STEP
from ubeam_report.search.paper.verifier import Verifier
from ubeam_report.search.scoring import Scorer

_TRIALS = 1000  # a round
_ROUNDS = 200
_PATIENCE = 60  # trials without progress
_STRIDES = 6  # a mean step crosses the range of a variable in so many


def random_feasible(verifier: Verifier, rng: np.random.Generator, size: int) -> Array:
    """Return random designs, each walked until it passes. A random bar is kept where it passes too."""
    drawn = verifier.genome.random(rng, size)
    genes = _walked(verifier, rng, drawn[:, BEAM])
    for column in range(BEAM.stop, drawn.shape[1]):
        trials = genes.copy()
        trials[:, column] = drawn[:, column]
        passes = np.isfinite(verifier.passing_objectives(trials))
        genes[passes] = trials[passes]
    return genes


def feasible_near(verifier: Verifier, rng: np.random.Generator, beam: Array, size: int) -> Array:
    """Return designs around one design's 14 genes, each walked until it passes."""
    depths = np.arange(size) % (DEPTH + 1)
    return _walked(verifier, rng, moved(verifier.genome.space, rng, beam.repeat(size, 0), depths, MEAN_STEP))


def _walked(verifier: Verifier, rng: np.random.Generator, beams: Array) -> Array:
    """Down the violation, with the bars sized. A design that sticks goes on from one that is doing better."""
    space, beams = verifier.genome.space, beams.copy()
    scorer, step = Scorer(verifier.evaluator, space), 1 + (space.high - space.low) / _STRIDES
    scores, stuck = scorer.scores(beams), np.zeros(len(beams), dtype=int)
    for _ in range(_ROUNDS):
        rows = np.flatnonzero(~scorer.passes(scores))
        if not len(rows) or stuck.min() > _PATIENCE:
            break
        width = min(max(_TRIALS // len(rows), 1), _PATIENCE)
        owners = rows.repeat(width)
        trials = moved(space, rng, beams[owners], rng.integers(1, DEPTH + 1, len(owners)), step)
        found = scorer.scores(trials, scores[owners])
        best = width * np.arange(len(rows)) + found.reshape(-1, width).argmin(axis=1)
        mended = scorer.violations(found[best]) < scorer.violations(scores[rows])
        stuck[rows] = np.where(mended, 0, stuck[rows] + width)
        beams[rows[mended]], scores[rows[mended]] = trials[best[mended]], found[best[mended]]
        lost = np.flatnonzero(stuck > _PATIENCE)
        guides = rng.integers(len(beams), size=len(lost))
        follows = scorer.violations(scores[guides]) < scorer.violations(scores[lost])
        lost, guides = lost[follows], guides[follows]
        beams[lost], scores[lost], stuck[lost] = beams[guides], scores[guides], 0
    verifier.evaluations += scorer.evaluations
    return verifier.with_sized_bars(beams)
