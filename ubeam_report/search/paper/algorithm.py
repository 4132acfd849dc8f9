"""The genetic algorithm, with every design of every generation taken through VDNS.

The paper gives the population, the generations, the crossover and elitism. The selection, the rate of
mutation and the formula of the penalty are our reading.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.search.history import History
from ubeam_report.search.moves import moved
from ubeam_report.search.paper.genome import Genome
from ubeam_report.search.paper.start import feasible_near, random_feasible
from ubeam_report.search.paper.vdns import MEAN_STEP, vdns
from ubeam_report.search.paper.verifier import Verifier

POPULATION = 500
GENERATIONS = 200
CROSSOVER = 0.5
_MUTATION = 0.2  # the share of children in which one variable moves
_FIRST_PENALTY, _LAST_PENALTY = 1.0, 10.0
_WARM_SHARE = 0.1  # of the generations, when the search starts from a design


@dataclass(frozen=True)
class Population:
    genes: Array
    objectives: Array
    utilisations: Array

    @property
    def feasible(self) -> Array:
        """Return the objectives of the designs that pass."""
        return np.asarray(self.objectives[self.utilisations <= PASS_MARK])

    @property
    def best(self) -> int:
        """The cheapest feasible design, or else the one that comes closest."""
        return int(np.lexsort((self.objectives, np.maximum(self.utilisations, PASS_MARK)))[0])


def penalised(objectives: Array, utilisations: Array, elapsed: float) -> Array:
    """Return the objectives raised for any failure. `elapsed` is generation / generations."""
    weight = _FIRST_PENALTY + (_LAST_PENALTY - _FIRST_PENALTY) * elapsed
    return np.asarray(objectives * (1 + weight * np.maximum(utilisations - 1, 0.0)))


def published(verifier: Verifier, rng: np.random.Generator, history: History, start: Array | None) -> Array:
    """Return the genes of the best design."""
    genome, settings = verifier.genome, verifier.evaluator.project.search
    size, generations = settings.population or POPULATION, settings.generations or GENERATIONS
    if start is None:
        genes = random_feasible(verifier, rng, size)
    else:
        genes = feasible_near(verifier, rng, start, size)
        generations = max(round(_WARM_SHARE * generations), 1)
    for number in range(1, generations + 1):
        born = Population(genes, *verifier.evaluate(genes))
        if number > 1:
            history.note("genetic", born.feasible)
        genes, objectives = vdns(verifier, rng, genes, born.objectives)
        # Only that a design passes matters from here on, and one that has moved does.
        population = Population(
            genes, objectives, np.where(objectives < born.objectives, 1.0, born.utilisations)
        )
        history.note("local", population.feasible)
        history.close_generation(population.feasible, verifier.evaluations, generations)
        if not len(population.feasible):
            break
        genes = _children(genome, rng, population, number / generations)
    return np.asarray(population.genes[population.best])


def _children(genome: Genome, rng: np.random.Generator, population: Population, elapsed: float) -> Array:
    """Each parent is the better of two drawn at random, which is selection by rank."""
    size, costs = len(population.genes), penalised(population.objectives, population.utilisations, elapsed)
    one, other = rng.integers(size, size=(2, 2, size))
    mothers, fathers = population.genes[np.where(costs[one] <= costs[other], one, other)]
    swapped = (rng.random((size, 1)) < CROSSOVER) & (rng.random(mothers.shape) < 0.5)
    mutated = 1 * (rng.random(size) < _MUTATION)
    children = moved(genome, rng, np.where(swapped, fathers, mothers), mutated, MEAN_STEP)
    children[0] = population.genes[population.best]
    return children
