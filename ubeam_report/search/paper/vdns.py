"""Random moves, the walk to a feasible design, and variable-depth neighbourhood search.

Each design draws several moves ahead and takes the first that succeeds. That is the same search as one
move at a time, and it keeps the batches full.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.paper.genome import Genome
from ubeam_report.search.paper.verifier import Verifier

FAILURES = 10  # in a row, before one more variable moves at a time
DEPTH = 5
_MOVES_A_ROUND = 4000
_MEAN_STEP = 2.0
_WALK_TRIALS = 1000  # a round
_WALK_ROUNDS = 600
_WALK_PATIENCE = 150  # trials without progress


def moved(
    genome: Genome, rng: np.random.Generator, genes: Array, depths: Array, step: float = _MEAN_STEP
) -> Array:
    """`depths` variables of each design move up or down, by `step` places on average."""
    genes, free = genes.copy(), genome.free
    order = rng.random((len(genes), len(free))).argsort(axis=1)[:, : depths.max()]
    steps = rng.geometric(1 / step, order.shape) * rng.choice([-1, 1], order.shape)
    genes[np.arange(len(genes))[:, None], free[order]] += steps * (
        np.arange(order.shape[1]) < depths[:, None]
    )
    return genome.confined(genes)


def walk_to_feasible(verifier: Verifier, rng: np.random.Generator, genes: Array) -> Array:
    """Walk each design down its violation. One that sticks goes on from a design that is doing better."""
    genome, genes = verifier.genome, genes.copy()
    violations, stuck = verifier.violations(genes), np.zeros(len(genes), dtype=int)
    for _ in range(_WALK_ROUNDS):
        rows = np.flatnonzero(violations > 0)
        if not len(rows) or stuck.min() > _WALK_PATIENCE:
            break
        width = min(max(_WALK_TRIALS // len(rows), 1), _WALK_PATIENCE)
        starts = np.repeat(genes[rows], width, axis=0)
        trials = moved(genome, rng, starts, rng.integers(1, DEPTH + 1, len(starts)), step=6.0)
        found = verifier.violations(trials).reshape(len(rows), width)
        best, least = trials[width * np.arange(len(rows)) + found.argmin(axis=1)], found.min(axis=1)
        stuck[rows] = np.where(least < violations[rows], 0, stuck[rows] + width)
        level = least <= violations[rows]
        genes[rows[level]], violations[rows[level]] = best[level], least[level]
        lost = np.flatnonzero(stuck > _WALK_PATIENCE)
        guides = rng.integers(len(genes), size=len(lost))
        follows = violations[guides] < violations[lost]
        lost, guides = lost[follows], guides[follows]
        genes[lost], violations[lost], stuck[lost] = genes[guides], violations[guides], 0
    return genes


def vdns(
    verifier: Verifier, rng: np.random.Generator, genes: Array, objectives: Array
) -> tuple[Array, Array]:
    """Take every design on until `FAILURES` moves in a row have failed at the greatest depth.

    A move succeeds if it is feasible and cheaper. Returns the designs and their objectives.
    """
    genes, objectives, prices = genes.copy(), objectives.copy(), verifier.prices(genes)
    # Counts failures through the depths; a success sets it back to the start of the present depth.
    tried, last = np.zeros(len(genes), dtype=int), FAILURES * DEPTH
    while len(rows := np.flatnonzero(tried < last)):
        width = max(_MOVES_A_ROUND // len(rows), 1)
        ahead = tried[rows, None] + np.arange(min(width, last))
        owner, turn = np.broadcast_to(rows[:, None], ahead.shape)[ahead < last], ahead[ahead < last]
        trials = moved(verifier.genome, rng, genes[owner], turn // FAILURES + 1)
        price = verifier.prices(trials)
        cheaper = np.flatnonzero(price < prices[owner])
        found = verifier.passing_objectives(trials[cheaper])
        succeeds = found < objectives[owner[cheaper]]
        winners, first = np.unique(owner[cheaper[succeeds]], return_index=True)
        taken = cheaper[succeeds][first]
        genes[winners], prices[winners], objectives[winners] = (
            trials[taken],
            price[taken],
            found[succeeds][first],
        )
        tried[rows] += width
        tried[winners] = turn[taken] // FAILURES * FAILURES
    return genes, objectives
