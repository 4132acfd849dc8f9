"""The default search: a memetic algorithm over the 14 variables, with the bars sized.

In a generation each parent has a child by crossover and makes a local move of its own. Both go through a
variable-depth search on the forecast, which costs about a fiftieth of a verification, and are then verified.
"""

import math

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.descent import quick_descents
from ubeam_report.search.history import History
from ubeam_report.search.moves import moved
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.selection import Parents, Pool
from ubeam_report.search.space import GENE, Space

POPULATION = 120
GENERATIONS = 100
# Each doubling of the number of designs lets this share of the generations pass without a gain.
_PATIENCE, _LEAST_PATIENCE = 0.0022, 4
_GAIN = 5e-4  # the least that counts as one, as a share of the score
_FIRST_DESIGNS = 3  # times the population, out of ten times as many drawn
_OPENING = 11  # generations in which only the better half of the population breeds
_SHORT = 6  # generations of a search from a good design
_LONG_SEARCH = 5000  # designs
_FIRST_DRAWS, _DRAWS = 15, 8  # forecasts for each offspring: at its birth, and in each round
# Trusting the forecast gets near fast, but steers away from the narrow valleys that it has not seen.
_ROUNDS, _VALLEY_ROUNDS = 5, 3
_DEPTH = 5
_LEAPS = 0.25
_CLOSE_SIZE = 1.02  # times the best score


class Memetic:
    """One search, in stages between which its designs may be judged anew.

    It begins with random designs or, given the genes `start` (n, 14), with those, made up to the
    population with designs near the first.
    """

    def __init__(
        self, scorer: Scorer, rng: np.random.Generator, history: History, start: Array | None = None
    ) -> None:
        space, settings = scorer.space, scorer.evaluator.project.search
        self._rng = rng
        self._history = history
        self._size = settings.population or POPULATION
        self._generations = settings.generations or GENERATIONS
        self._designs = min(2 * self._size * self._generations, space.combinations)
        self._bred = 0
        if start is None:
            if self.is_long:
                scorer.cores.start_second()
            drawn = space.random(rng, 10 * _FIRST_DESIGNS * self._size)
            genes = drawn[
                scorer.geometry_violation(drawn).argsort(kind="stable")[: _FIRST_DESIGNS * self._size]
            ]
        else:
            near = start[0] + rng.integers(-2, 3, (max(self._size - len(start), 0), len(GENE)))
            genes = space.confined(np.vstack([start, near]))
        self._judge(scorer, genes)

    @property
    def is_long(self) -> bool:
        """Whether the search goes on well beyond its opening, so that a second process pays for its start."""
        return self._generations > _OPENING + _SHORT and self._designs > _LONG_SEARCH

    def judge_anew(self, scorer: Scorer, also: Array | None = None, share: float = 1.0) -> None:
        """Score by another scorer, and keep only the genes `also` and an elite, a `share` of the usual."""
        elite = self.pool.elite(math.ceil(share * self._size))
        self._history.forget_best()
        self._judge(scorer, elite if also is None else np.vstack([also, elite]))

    def open(self) -> None:
        """Breed the best designs, which gets near the optimum fast."""
        self._bred = self._breed_best(min(_OPENING, self._generations))

    def adapt(self) -> None:
        """Breed the best designs for a few generations, after a change in the demands or in the limits."""
        self._breed_best(min(_SHORT, self._generations))

    def widen(self) -> None:
        """Breed from bands and from valleys, a generation of each at a time, until the gains are made."""
        space, pool = self.scorer.space, self.pool
        doublings = np.log2(space.high - space.low + 1).sum()
        patience = max(_PATIENCE * doublings * self._generations, _LEAST_PATIENCE)
        mark, stalled = pool.scores[0], 0
        while len(space.free) and self._bred + 2 <= self._generations and stalled < patience:
            bands = pool.best_of_bands(self._size, self._rng), _ROUNDS
            valleys = pool.best_of_valleys(self._size), _VALLEY_ROUNDS
            self._bred += 2
            stalled += 2
            if not self._breed(
                [bands, valleys], int(min(self._generations - self._bred, patience - stalled))
            ):
                break
            if pool.scores[0] < (1 - _GAIN) * mark:
                mark, stalled = pool.scores[0], 0

    def best(self) -> Array:
        """Return the genes of the best design after a quick descent.

        Sizes of a family lie too far apart for small moves, so each that is close has a descent of its own.
        """
        scorer, pool = self.scorer, self.pool
        rows = np.zeros(1, dtype=np.intp)
        if scorer.space.moulds and scorer.passes(pool.scores)[0]:
            rows = np.unique(pool.genes[:, GENE["beam_depth"]], return_index=True)[1]
            rows = rows[pool.scores[rows] <= _CLOSE_SIZE * pool.scores[0]]
        self.admit(quick_descents(scorer, [(scorer.space, pool.genes[row]) for row in rows]))
        return np.asarray(pool.genes[0])

    def admit(self, genes: Array) -> None:
        """Add the ends of descents (n, 14) to the pool."""
        scores = self.scorer.scores(genes)
        self.pool.add(genes, scores)
        self._history.note("local", scores[self.scorer.passes(scores)])

    def close_generation(self, still_to_come: int = 0) -> None:
        """Record the population as it stands in the history."""
        population = self.pool.scores[: self._size]
        planned = len(self._history.generations) + 1 + max(still_to_come, 0)
        passing = population[self.scorer.passes(population)]
        self._history.close_generation(passing, self.scorer.evaluations, planned)

    def _judge(self, scorer: Scorer, genes: Array) -> None:
        self.scorer = scorer
        self.pool = Pool(scorer.space, genes, scorer.scores(genes))
        self._history.note("genetic", self.pool.scores[scorer.passes(self.pool.scores)])

    def _breed_best(self, generations: int) -> int:
        for number in range(1, generations + 1 if len(self.scorer.space.free) else 0):
            to_come = generations - number + 1 if self._bred else self._generations // 2 - number
            if not self._breed([(self.pool.best_of_all(self._size // 2), _ROUNDS)], to_come):
                break
        return generations

    def _breed(self, broods: list[tuple[Parents, int]], still_to_come: int) -> bool:
        """A generation for each set of parents, all verified at once. False if no design was left to try."""
        scorer, before = self.scorer, self.scorer.evaluations
        offspring = [_offspring(scorer, self._rng, self.pool, *brood) for brood in broods]
        rivals = [float(parents.scores.max()) for parents, _ in broods]
        genes, to_beat = np.vstack(offspring), np.repeat(rivals, [len(one) for one in offspring])
        # Each core takes half of each generation, since the two kinds are not equally slow.
        mixed = np.argsort(np.arange(len(genes)) % 2, kind="stable")
        scorer.scores(genes[mixed], to_beat[mixed])
        for genes, rival in zip(offspring, rivals, strict=True):
            scores = scorer.scores(genes, rival)
            exact = scores < rival
            by_step = np.where(exact & scorer.passes(scores), scores, np.inf).reshape(2, -1)
            self._history.note("genetic", by_step[0])
            self._history.note("local", by_step[1])
            self.pool.add(genes[exact], scores[exact])
            self.close_generation(still_to_come + 1)
        return scorer.evaluations > before


def _offspring(scorer: Scorer, rng: np.random.Generator, pool: Pool, parents: Parents, rounds: int) -> Array:
    """Every parent's child, then every parent's own move."""
    space, count = pool.space, len(parents.genes)
    forecasts = [scorer.experience.forecast(centre, pool.band) for centre in parents.mates[:, 0]]

    def most_promising(drawn: Array) -> tuple[Array, Array]:
        """The best of each offspring's draws, and its promise. The draws of one are consecutive rows."""
        draws = len(drawn) // (2 * count)
        parent = np.arange(len(drawn)) // draws % count
        drawn = space.confined(drawn.clip(parents.low[parent], parents.high[parent]))
        promises = scorer.expected_gains(drawn, parents.scores[parent], forecasts, parents.group[parent])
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
