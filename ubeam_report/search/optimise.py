"""The search's one entry point."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS, bars_of
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.exhaustive import best_of_all, is_exhaustive
from ubeam_report.search.history import History, Progress
from ubeam_report.search.limits import reached_limits
from ubeam_report.search.memetic import memetic
from ubeam_report.search.outcome import SearchOutcome
from ubeam_report.search.paper.algorithm import published
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.paper.verifier import Verifier
from ubeam_report.search.remedies import remedies
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import space_of
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.sizing.sleeves import written_down


@dataclass(frozen=True)
class _Winner:
    """The 14 genes, and the catalogue places of the bars that were searched and not sized."""

    genes: Array
    guessed: dict[str, Array]
    evaluations: int
    neighbours: int | None


def optimise(
    project: Project,
    *,
    factors: DemandFactors = DemandFactors(),  # noqa: B008 (frozen)
    start: Design | None = None,
    progress: Progress | None = None,
    relax_limits: bool = True,
) -> SearchOutcome:
    """Return the outcome of the project's search. With `start` it is short, near that design.

    `progress` gets each generation and the number of generations expected.
    """
    settings, history = project.search, History(progress)
    evaluator, space = Evaluator(project, factors), space_of(project)
    scorer, rng = Scorer(evaluator, space), np.random.default_rng(settings.seed)
    near = space.genes_of(start) if start else None
    proved = False
    if settings.algorithm == "paper":
        genome = Genome.of(settings, space)
        verifier = Verifier(evaluator, genome)
        genes = published(verifier, rng, history, near)
        winner = _Winner(genes[BEAM], genome.choices(genes[None]), verifier.evaluations, None)
    else:
        optimum = memetic(scorer, rng, history, near)
        winner = _Winner(optimum.genes, {}, scorer.evaluations, optimum.neighbours)
        if is_exhaustive(space) and start is None:
            best = best_of_all(scorer, optimum.genes)
            winner = _Winner(best.genes, {}, scorer.evaluations, None)
            evaluator, proved = replace(evaluator, factors=best.factors), best.proved

    guessed = bars_of(winner.guessed)
    designs = space.designs(winner.genes[None])
    found = evaluator.evaluate(designs, guessed)
    bars, feasible = chosen_bars({**winner.guessed, **found.choices}, 0), bool(found.feasible[0])
    with_bars = Design(
        values={},
        bars={name: bars[name] for name in BAR_GROUPS},
        sized=tuple(name for name in BAR_GROUPS if name not in guessed),
    )
    design = written_down(project, geometry_of(project, designs, guessed), with_bars)
    outcome = SearchOutcome(
        design=design,
        feasible=feasible,
        objective=float(found.objective[0]),
        algorithm=settings.algorithm,
        seed=settings.seed,
        evaluations=winner.evaluations,
        history=tuple(history.generations),
        neighbours=winner.neighbours if feasible else None,
        limits=(),
        exhaustive=proved,
    )
    return _advised(scorer, winner.genes, outcome) if relax_limits else outcome


def with_advice(project: Project, outcome: SearchOutcome, factors: DemandFactors) -> SearchOutcome:
    """Return an outcome with the limits that its design reaches and, if it fails, what may help."""
    space = space_of(project)
    return _advised(Scorer(Evaluator(project, factors), space), space.genes_of(outcome.design)[0], outcome)


def _advised(scorer: Scorer, genes: Array, outcome: SearchOutcome) -> SearchOutcome:
    found = None if outcome.feasible else remedies(scorer, genes, outcome.design)
    return replace(outcome, limits=reached_limits(scorer, genes), remedies=found)
