"""pymoo's genetic algorithm and scipy's differential evolution, on our evaluator and in whole batches.

Each has the best of three settings tried on the paper's 30 m span.
"""

import time
from contextlib import suppress

import numpy as np
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.core.problem import Problem
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.rounding import RoundingRepair
from pymoo.operators.sampling.rnd import IntegerRandomSampling
from pymoo.optimize import minimize
from scipy.optimize import differential_evolution

from ubeam_report.checks.catalogue import all_checks
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.scoring import Scorer, excess, shared_analysis
from ubeam_report.search.space import space_of
from ubeam_report.sizing.bars import size

POPULATION = 100
_FAILS = 1e9  # above any deck's cost


class Stop(Exception):
    pass


class Trial:
    """One peer's problem. It ends the run at the `goal` cost, or after `seconds` of CPU.

    Any design that passes scores below any that fails, and those that fail rank by their violation.
    """

    def __init__(self, project, *, sized, seconds, goal=0.0):
        self.project, self.sized, self.seconds, self.goal = project, sized, seconds, goal
        self.evaluator, self.genome = Evaluator(project), Genome.of(project.search, space_of(project))
        self.space = self.genome.space if sized else self.genome
        self.scorer = Scorer(self.evaluator, self.genome.space)
        self.cost, self.reached, self.started = _FAILS, None, time.process_time()

    def scores(self, genes):
        genes = self.space.confined(genes)
        scores = self.scorer.scores(genes) if self.sized else self._with_guessed_bars(genes)
        self.cost = min(self.cost, scores.min())
        elapsed = time.process_time() - self.started
        if self.cost <= self.goal:
            self.reached = elapsed
        if self.reached or elapsed > self.seconds:
            raise Stop
        return scores

    def _with_guessed_bars(self, genes):
        """Every place of every check counts, so that mending any one zone is progress."""
        given = self.genome.bars(genes)
        geometry = geometry_of(self.project, self.genome.space.designs(genes[:, BEAM]), given)
        analysis = shared_analysis(self.evaluator, genes, geometry)
        # The end details are sized for every method. `size` also verifies the given bars.
        bars = size(analysis, given, {}).bars
        failure = sum(excess(check.utilisation).mean(axis=-1) for check in all_checks(analysis, bars))
        return objective(self.project, geometry, bars) + np.where(failure > 0, _FAILS * (1 + failure), 0.0)


def _genetic(trial, seed):
    class Deck(Problem):
        def _evaluate(self, genes, out):
            out["F"] = trial.scores(genes)

    space, integers = trial.space, {"vtype": float, "repair": RoundingRepair()}
    algorithm = GA(
        pop_size=POPULATION,
        sampling=IntegerRandomSampling(),
        crossover=SBX(prob=0.9, eta=10, **integers),
        mutation=PM(eta=20, **integers),
    )
    problem = Deck(n_var=len(space.low), xl=space.low, xu=space.high, vtype=int)
    minimize(problem, algorithm, ("n_gen", 10**6), seed=seed)


def _differential(trial, seed):
    space = trial.space
    differential_evolution(
        lambda columns: trial.scores(columns.T),
        list(zip(space.low, space.high, strict=True)),
        init=space.random(np.random.default_rng(seed), POPULATION),
        integrality=np.ones(len(space.low), dtype=bool),
        vectorized=True,
        updating="deferred",
        maxiter=10**6,
        tol=0,
        polish=False,
        seed=seed,
        strategy="currenttobest1bin",
        mutation=(0.4, 0.9),
        recombination=0.9,
    )


# By name: the method, and whether it is given our sizer.
PEERS = {
    "pymoo GA, 40 variables": (_genetic, False),
    "scipy DE, 40 variables": (_differential, False),
    "pymoo GA, sized": (_genetic, True),
    "scipy DE, sized": (_differential, True),
}


def run_peer(name, project, seed, *, seconds, goal=0.0):
    method, sized = PEERS[name]
    trial = Trial(project, sized=sized, seconds=seconds, goal=goal)
    with suppress(Stop):
        method(trial, seed)
    return trial
