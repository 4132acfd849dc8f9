"""Prices and verdicts for designs whose bars are guessed. Only the bars at the beam ends are sized."""

from collections.abc import Callable, Iterator

import numpy as np

from ubeam_report.analysis.beam import Analysis, analyse
from ubeam_report.analysis.geometry import Geometry, geometry_of
from ubeam_report.arrays import Array, take
from ubeam_report.checks.catalogue import GROUP_CHECKS, all_checks
from ubeam_report.checks.detailing import geometry_checks
from ubeam_report.checks.record import PASS_MARK, Check, worst
from ubeam_report.costing.objective import objective
from ubeam_report.deck.bars import Reinforcement
from ubeam_report.search.evaluator import Evaluation, Evaluator
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.scoring import BATCH, excess
from ubeam_report.search.sizing import size


def _in_batches(genes: Array, work: Callable[[Array], Array]) -> Array:
    """Along the last axis of the result. Repeated designs are worked out once."""
    distinct, same = np.unique(genes, axis=0, return_inverse=True)
    found = [work(batch) for batch in np.array_split(distinct, -(-len(distinct) // BATCH))]
    return np.asarray(np.concatenate(found, axis=-1)[..., same.ravel()])


class Verifier:
    def __init__(self, evaluator: Evaluator, genome: Genome) -> None:
        self.evaluator, self.genome, self.evaluations = evaluator, genome, 0
        self._project = evaluator.project

    def prices(self, genes: Array) -> Array:
        """The objective of the 40 variables alone, which needs no analysis."""
        return objective(self._project, *self._laid_out(genes))

    def evaluate(self, genes: Array) -> Evaluation:
        self.evaluations += len(genes)
        return self.evaluator.evaluate(self.genome.space.designs(genes[:, BEAM]), self.genome.bars(genes))

    def violations(self, genes: Array) -> Array:
        """Zero for a pass. Every place of every check counts, so that mending any one zone is progress."""
        return _in_batches(genes, self._violations)

    def passing_objectives(self, genes: Array) -> Array:
        """Infinite for a design that fails."""
        return _in_batches(genes, self._passing_objectives) if len(genes) else np.empty(0)

    def _laid_out(self, genes: Array) -> tuple[Geometry, Reinforcement]:
        bars = self.genome.bars(genes)
        return geometry_of(self._project, self.genome.space.designs(genes[:, BEAM]), bars), bars

    def _analysis(self, geometry: Geometry) -> Analysis:
        self.evaluations += len(geometry.designs)
        return analyse(self._project, geometry, self.evaluator.respond(geometry))

    def _violations(self, genes: Array) -> Array:
        geometry, given = self._laid_out(genes)
        analysis, total = self._analysis(geometry), np.zeros(len(genes))
        for check in all_checks(analysis, size(analysis, given, self._project.search.bar_limits).bars):
            total += excess(check.utilisation).mean(axis=-1)
        return total

    def _passing_objectives(self, genes: Array) -> Array:
        found, (geometry, bars) = np.full(len(genes), np.inf), self._laid_out(genes)
        rows = np.flatnonzero(worst(geometry_checks(self._project, geometry), len(genes)) <= PASS_MARK)
        if not len(rows):
            return found
        analysis, bars = self._analysis(take(geometry, rows)), take(bars, rows)
        kept = np.flatnonzero(worst(_closed_form_checks(analysis, bars), len(rows)) <= PASS_MARK)
        if len(kept):
            whole = self.evaluator.evaluate_analysis(take(analysis, kept), take(bars, kept))
            found[rows[kept]] = np.where(whole.feasible, whole.objective, np.inf)
        return found


def _closed_form_checks(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The quick checks of the guessed bars, which turn down most moves that save anything."""
    for rules in GROUP_CHECKS:
        if rules.name in bars:
            yield from rules.detailing_checks(analysis, bars)
            if not rules.solver:
                yield from rules.strength_checks(analysis, bars)
