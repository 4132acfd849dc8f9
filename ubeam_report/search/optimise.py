"""The search's one entry point."""

import numpy as np

from ubeam_report.analysis.response import DemandFactors
from ubeam_report.deck.bars import BAR_GROUPS
from ubeam_report.deck.design import Design
from ubeam_report.project.model import Project
from ubeam_report.search.completion import chosen_bars
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.history import History, Progress
from ubeam_report.search.limits import reached_limits
from ubeam_report.search.memetic import memetic
from ubeam_report.search.outcome import SearchOutcome
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import Space


def optimise(
    project: Project,
    *,
    factors: DemandFactors = DemandFactors(),  # noqa: B008 (frozen)
    start: Design | None = None,
    jobs: int = 1,
    progress: Progress | None = None,
    relax_limits: bool = True,
) -> SearchOutcome:
    """Search as `project.search` says. With `start` the search is a short one around that design.

    `progress` gets each generation and the number of generations expected.
    """
    settings, history = project.search, History(progress)
    evaluator, space = Evaluator(project, factors), Space.of(settings.limits)
    scorer, rng = Scorer(evaluator, space), np.random.default_rng(settings.seed)
    optimum = memetic(scorer, rng, history, space.nearest(start.values) if start else None)
    evaluations, found = scorer.evaluations, evaluator.evaluate(space.designs(optimum.genes[None]))
    bars, feasible = chosen_bars(found.choices, 0), bool(found.feasible[0])
    return SearchOutcome(
        design=Design(space.values_of(optimum.genes), {n: bars[n] for n in BAR_GROUPS}, tuple(BAR_GROUPS)),
        feasible=feasible,
        objective=float(found.objective[0]),
        algorithm=settings.algorithm,
        seed=settings.seed,
        evaluations=evaluations,
        history=tuple(history.generations),
        neighbours=optimum.neighbours if feasible else None,
        limits=reached_limits(scorer, optimum.genes) if relax_limits else (),
    )
