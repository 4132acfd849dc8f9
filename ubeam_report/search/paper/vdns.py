"""Variable-depth neighbourhood search.

Each design draws several moves ahead and takes the first that succeeds. That is the same search as one
move at a time, and it keeps the batches full.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.moves import moved
from ubeam_report.search.paper.verifier import Verifier

FAILURES = 10  # in a row, before one more variable moves at a time
DEPTH = 5
_MOVES_A_ROUND = 4000
MEAN_STEP = 2.0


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
        trials = moved(verifier.genome, rng, genes[owner], turn // FAILURES + 1, MEAN_STEP)
        price, new = np.full(len(trials), np.inf), ~verifier.known_to_fail(trials)
        if new.any():
            price[new] = verifier.prices(trials[new])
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
