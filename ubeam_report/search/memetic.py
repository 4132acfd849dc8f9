"""The default search: a memetic algorithm over the 14 variables, with the bars sized.

In a generation each parent has a child by crossover and makes a local move of its own. Both go through a
variable-depth search on the forecast, which costs about a fiftieth of a verification, and are then verified.
"""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.descent import LocalOptimum, descend
from ubeam_report.search.history import History
from ubeam_report.search.moves import moved
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.selection import Parents, Pool
from ubeam_report.search.space import GENE, Space

POPULATION = 120
GENERATIONS = 100
# Each doubling of the number of designs lets this share of the generations pass without a better one.
_PATIENCE, _LEAST_PATIENCE = 0.011, 5
_FIRST_DESIGNS = 3  # times the population, out of ten times as many drawn
_OPENING, _ENDING = 11, 4  # generations in which only the better half of the population breeds
_WARM_GENERATIONS = 8
_FIRST_DRAWS, _DRAWS = 15, 8  # forecasts for each offspring: at its birth, and in each round
# Trusting the forecast gets near fast, but steers away from the narrow valleys that it has not seen.
_ROUNDS, _VALLEY_ROUNDS = 5, 3
_DEPTH = 5
_LEAPS = 0.25
_CLOSE_SIZE = 1.02  # times the best score


def memetic(scorer: Scorer, rng: np.random.Generator, history: History, start: Array | None) -> LocalOptimum:
    """Return the best design found. With the genes `start`, the search is a short one around them."""
    space, settings = scorer.space, scorer.evaluator.project.search
    size, generations = settings.population or POPULATION, settings.generations or GENERATIONS
    if start is None:
        drawn = space.random(rng, 10 * _FIRST_DESIGNS * size)
        genes = drawn[scorer.misfits(drawn).argsort(kind="stable")[: _FIRST_DESIGNS * size]]
    else:
        genes = np.vstack([start, space.confined(start + rng.integers(-2, 3, (size, start.shape[1])))])
        generations = min(generations, _WARM_GENERATIONS)
    patience = max(_PATIENCE * np.log2(space.high - space.low + 1).sum() * generations, _LEAST_PATIENCE)
    pool, stalled = Pool(space, genes, scorer.scores(genes)), 0

    def close_generation(planned: int) -> None:
        population = pool.scores[:size]
        history.close_generation(population[scorer.passes(population)], scorer.evaluations, planned)

    history.note("genetic", pool.scores[scorer.passes(pool.scores)])
    for number in range(generations if len(space.free) else 0):
        if number < _OPENING or number >= generations - _ENDING:
            parents, rounds = pool.best_of_all(size // 2), _ROUNDS
        elif (number - _OPENING) % 2:
            parents, rounds = pool.best_of_valleys(size), _VALLEY_ROUNDS
        else:
            parents, rounds = pool.best_of_bands(size, rng), _ROUNDS
        best, evaluations = pool.scores[0], scorer.evaluations
        _admit(scorer, history, pool, _offspring(scorer, rng, pool, parents, rounds), parents.scores.max())
        close_generation(generations + 1)
        stalled = 0 if pool.scores[0] < best else stalled + 1
        # A small space runs out of designs to verify.
        if scorer.evaluations == evaluations or stalled > patience:
            break
    optimum = descend(scorer, space, _best_in_family(scorer, pool) if space.moulds else pool.genes[0])
    pool.add(optimum.genes[None], np.array([optimum.score]))
    history.note("local", pool.scores[scorer.passes(pool.scores)])
    close_generation(0)
    return optimum


def _best_in_family(scorer: Scorer, pool: Pool) -> Array:
    """The best end of a descent in each size that is close, since sizes lie too far apart for small moves."""
    space = scorer.space
    rows = np.unique(pool.genes[:, GENE["beam_depth"]], return_index=True)[1]
    close = rows[pool.scores[rows] <= _CLOSE_SIZE * pool.scores[0]] if scorer.passes(pool.scores)[0] else [0]
    return min((descend(scorer, space, pool.genes[row]) for row in close), key=lambda one: one.score).genes


def _admit(scorer: Scorer, history: History, pool: Pool, offspring: Array, rival: float) -> None:
    scores = scorer.scores(offspring, rival)
    exact = scores < rival
    by_step = np.where(exact & scorer.passes(scores), scores, np.inf).reshape(2, -1)
    history.note("genetic", by_step[0])
    history.note("local", by_step[1])
    pool.add(offspring[exact], scores[exact])


def _offspring(scorer: Scorer, rng: np.random.Generator, pool: Pool, parents: Parents, rounds: int) -> Array:
    """Every parent's child, then every parent's own move."""
    space, count = pool.space, len(parents.genes)
    forecasts = [scorer.experience.forecast(centre, pool.band) for centre in parents.mates[:, 0]]

    def most_promising(drawn: Array) -> tuple[Array, Array]:
        """The best of each offspring's draws, and its promise. The draws of one are consecutive rows."""
        draws = len(drawn) // (2 * count)
        parent = np.arange(len(drawn)) // draws % count
        drawn = space.confined(drawn.clip(parents.low[parent], parents.high[parent]))
        promises = scorer.promises(drawn, parents.scores[parent], forecasts, parents.group[parent])
        best = draws * np.arange(2 * count) + promises.reshape(-1, draws).argmax(axis=1)
        return drawn[best], promises[best]

    own = parents.genes.repeat(_FIRST_DRAWS, axis=0)
    first_moves = _moved(space, rng, own, _DEPTH - 1)
    offspring, promises = most_promising(np.vstack([_crossed(rng, parents), first_moves]))
    depths = np.full(len(offspring), 2)
    for _ in range(rounds):
        drawn = _moved(space, rng, offspring.repeat(_DRAWS, axis=0), depths.repeat(_DRAWS))
        trials, found = most_promising(drawn)
        better = found > promises
        offspring[better], promises[better] = trials[better], found[better]
        depths = np.where(better, depths, np.minimum(depths + 1, _DEPTH))
    return offspring


def _moved(space: Space, rng: np.random.Generator, genes: Array, deepest: Array | int) -> Array:
    """Most variables move by a few steps, and some leap by a good part of their range."""
    leaps = rng.random(genes.shape) < _LEAPS
    step = 1.3 + (space.high - space.low) / np.where(leaps, 6, 60)
    return moved(space, rng, genes, rng.integers(1, deepest + 1, len(genes)), step)


def _crossed(rng: np.random.Generator, parents: Parents) -> Array:
    """Some genes move towards a mate's, and by the difference between two parents of the same group."""
    own, group = parents.genes.repeat(_FIRST_DRAWS, axis=0), parents.group.repeat(_FIRST_DRAWS)
    mates = parents.mates[group, rng.integers(parents.mates.shape[1], size=len(own))]
    in_order, sizes = parents.genes[parents.group.argsort(kind="stable")], np.bincount(parents.group)
    one, other = in_order[(sizes.cumsum() - sizes)[group] + rng.integers(sizes[group], size=(2, len(own)))]
    crossed = own + rng.uniform(0.3, 1, (len(own), 1)) * (mates - own + one - other)
    return np.where(rng.random(own.shape) < rng.uniform(0.3, 1.3, (len(own), 1)), crossed, own)
