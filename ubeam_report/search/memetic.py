"""The default search: a memetic algorithm over the 14 variables, with the bars sized."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.search.descent import LocalOptimum, descend
from ubeam_report.search.history import History
from ubeam_report.search.scoring import Scorer

POPULATION = 200
GENERATIONS = 60
PATIENCE = 10


def memetic(scorer: Scorer, rng: np.random.Generator, history: History, start: Array | None) -> LocalOptimum:
    space, settings = scorer.space, scorer.evaluator.project.search
    size, generations = settings.population or POPULATION, settings.generations or GENERATIONS
    genes = space.random(rng, size)
    if start is not None:
        genes, generations = space.confined(start + rng.integers(-3, 4, genes.shape)), min(generations, 12)
        genes[0] = start
    scores, stalled = scorer.scores(genes), 0
    for _ in range(generations):
        best = scores.min()
        leaders = genes[rng.choice(np.argsort(scores)[: max(size // 10, 1)], size)]
        one, other = genes[rng.integers(size, size=(2, size))]
        crossed = genes + rng.uniform(0.4, 1, (size, 1)) * (leaders - genes + one - other)
        moved = genes + rng.integers(-2, 3, genes.shape) * (rng.random(genes.shape) < 0.2)
        for step, trials in (("genetic", space.confined(crossed)), ("local", space.confined(moved))):
            found = scorer.scores(trials, scores)
            better = found < scores
            genes[better], scores[better] = trials[better], found[better]
            history.note("local" if step == "local" else "genetic", scores[scorer.passes(scores)])
        history.close_generation(scores[scorer.passes(scores)], scorer.evaluations, generations + 1)
        stalled = 0 if scores.min() < best else stalled + 1
        if stalled == PATIENCE:
            break
    optimum = descend(scorer, space, genes[scores.argmin()])
    scores[scores.argmin()] = optimum.score
    history.note("local", scores[scorer.passes(scores)])
    history.close_generation(scores[scorer.passes(scores)], scorer.evaluations, 0)
    return optimum
