"""A search by either algorithm, under the demands that it is given. It never solves the shell model."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS, bars_of
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.search.cores import Cores
from ubeam_report.search.descent import descend
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.history import History, Progress
from ubeam_report.search.limits import reached_limits
from ubeam_report.search.memetic import Memetic
from ubeam_report.search.outcome import SearchOutcome
from ubeam_report.search.paper.algorithm import published
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.paper.verifier import Verifier
from ubeam_report.search.remedies import remedies
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import Space, space_of
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.sizing.sleeves import written_down

_KEPT_SHARE = 0.2  # of the elite, as starts for the alternatives
_SETBACK = 1.01  # times the best score: after a greater rise the best designs breed again


@dataclass(frozen=True)
class Found:
    """A complete design with its 14 genes, and what the `evaluator` made of it.

    `neighbours` counts the designs near it that are no better; it is None where they were not all tried.
    """

    genes: Array
    design: Design
    evaluator: Evaluator
    objective: float
    utilisation: float
    feasible: bool
    neighbours: int | None = None

    @property
    def rank(self) -> tuple[bool, float]:
        """Return a key by which the best design that passes comes first, and then the nearest to passing."""
        return not self.feasible, self.objective if self.feasible else self.utilisation


def evaluated(
    evaluator: Evaluator, space: Space, genes: Array, searched: dict[str, Array] | None = None
) -> Found:
    """Return the design of these genes. Its bars are sized, but for those `searched` in the catalogues."""
    searched = searched or {}
    given, designs = bars_of(searched), space.designs(genes[None])
    found = evaluator.evaluate(designs, given)
    bars = chosen_bars({**searched, **found.choices}, 0)
    with_bars = Design(
        values={},
        bars={name: bars[name] for name in BAR_GROUPS},
        sized=tuple(name for name in BAR_GROUPS if name not in given),
    )
    design = written_down(evaluator.project, geometry_of(evaluator.project, designs, given), with_bars)
    objective, utilisation = float(found.objective[0]), float(found.utilisation[0])
    return Found(genes, design, evaluator, objective, utilisation, bool(found.feasible[0]))


class Search:
    """One seeded search of a project. After `explore` it may go on under other demands or on other pads."""

    def __init__(self, evaluator: Evaluator, progress: Progress | None, cores: Cores) -> None:
        self.settings = evaluator.project.search
        self.space = space_of(evaluator.project)
        self.scorer = Scorer(evaluator, self.space, cores)
        self.history = History(progress)
        self.memetic: Memetic | None = None  # the published algorithm keeps no population between stages
        self._rng = np.random.default_rng(self.settings.seed)

    def explore(
        self, start: Design | None = None, review: Callable[[Memetic], Scorer | None] | None = None
    ) -> Found:
        """Return the best design of the main search, which is a short one if it has a `start`.

        After the opening generations `review` may give another scorer, under which the search goes on.
        """
        near = self.space.genes_of(start) if start else None
        if self.settings.algorithm == "paper":
            return self._published(near)
        memetic = self.memetic = Memetic(self.scorer, self._rng, self.history, near)
        if start:
            memetic.adapt()
        else:
            memetic.open()
            if review and (scorer := review(memetic)):
                self.scorer = scorer
                before = memetic.pool.scores[0]
                memetic.judge_anew(scorer)
                if memetic.pool.scores[0] > _SETBACK * before:
                    memetic.adapt()
            memetic.widen()
        return evaluated(self.scorer.evaluator, self.space, memetic.best())

    def go_on(self, evaluator: Evaluator, genes: Array, *, breed: bool) -> Found:
        """Return the best design near `genes` under another evaluator: by descent, or first by breeding."""
        self.scorer = self.scorer.under(evaluator)
        if self.memetic is None:
            self.history.forget_best()
            return self._published(genes[None])
        self.memetic.judge_anew(self.scorer, genes[None])
        if breed:
            self.memetic.adapt()
        return self.descended(self.memetic.best())

    def stay_near(self, evaluator: Evaluator, genes: Array) -> Found:
        """Return the end of a descent from `genes` under another evaluator, with no leap to other designs."""
        assert self.memetic is not None
        self.scorer = self.scorer.under(evaluator)
        self.memetic.judge_anew(self.scorer, genes[None], share=_KEPT_SHARE)
        self.history.forget_best()
        return self.descended(genes)

    def descended(self, genes: Array) -> Found:
        """Return the local optimum that a descent from `genes` reaches, which ends a stage of the search."""
        assert self.memetic is not None
        optimum = descend(self.scorer, self.space, genes)
        self.memetic.admit(optimum.genes[None])
        self.memetic.close_generation()
        found = evaluated(self.scorer.evaluator, self.space, optimum.genes)
        return replace(found, neighbours=optimum.neighbours if found.feasible else None)

    def outcome(self, found: Found, advisor: Scorer | None) -> SearchOutcome:
        """Return a design as the search's result. An `advisor` finds its limits, and any remedies."""
        outcome = SearchOutcome(
            design=found.design,
            feasible=found.feasible,
            objective=found.objective,
            algorithm=self.settings.algorithm,
            seed=self.settings.seed,
            evaluations=self.scorer.evaluations,
            history=tuple(self.history.generations),
            neighbours=found.neighbours,
            limits=(),
        )
        if advisor is None:
            return outcome
        return replace(
            outcome,
            limits=reached_limits(advisor, found.genes, savings=found.feasible),
            remedies=None if found.feasible else remedies(advisor, found.genes, found.design),
        )

    def _published(self, near: Array | None) -> Found:
        genome = Genome.of(self.settings, self.space)
        verifier = Verifier(self.scorer.evaluator, genome)
        verifier.evaluations = self.scorer.evaluations
        genes = published(verifier, self._rng, self.history, near)
        self.scorer.evaluations = verifier.evaluations
        return evaluated(self.scorer.evaluator, self.space, genes[BEAM], genome.choices(genes[None]))


def optimise(
    project: Project,
    *,
    factors: DemandFactors = DemandFactors(),  # noqa: B008 (frozen)
    start: Design | None = None,
    progress: Progress | None = None,
    relax_limits: bool = True,
) -> SearchOutcome:
    """Return the outcome of a search in the design model, on one core and with no pad sized.

    With `start` it is short, near that design. `progress` gets each generation and the number expected.
    """
    search = Search(Evaluator(project, factors), progress, Cores())
    found = search.explore(start)
    if search.memetic:
        found = search.descended(found.genes)
    return search.outcome(found, search.scorer if relax_limits else None)
