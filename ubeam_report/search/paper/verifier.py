"""Prices and verdicts for designs whose bars are guessed. Only the details at the ends are sized."""

from collections import UserDict
from collections.abc import Callable

import numpy as np

from ubeam_report.arrays import Array, take
from ubeam_report.checks.catalogue import GROUP_CHECKS, concrete_checks, geometry_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.checks.spec import BarChecks
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.geometry import Geometry, geometry_of
from ubeam_report.model.bars import Bars, Reinforcement
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.paper.failures import KnownFailures
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.scoring import batch_size, distinct_rows, shared_analysis
from ubeam_report.sizing.bars import size

# The rules of `KnownFailures`: the beam without its bars, the quick checks of the bars, the whole design.
_BEAM_RULE, _QUICK_RULES, _WHOLE_RULE = slice(0, 1), slice(0, -1), slice(-1, None)


def _in_batches(most: int, genes: Array, work: Callable[[Array], Array]) -> Array:
    """Along the last axis of the result. Repeated designs are worked out once."""
    first, same = distinct_rows(genes)
    found = [work(batch) for batch in np.array_split(genes[first], -(-len(first) // most))]
    return np.asarray(np.concatenate(found, axis=-1)[..., same])


class _Watched(UserDict[str, Bars]):
    """Bars that note which groups are read."""

    def __init__(self, bars: Reinforcement) -> None:
        super().__init__(bars)
        self.read: set[str] = set()

    def __getitem__(self, name: str) -> Bars:
        self.read.add(name)
        return super().__getitem__(name)


class Verifier:
    """Prices and verifies rows of 40 genes, and remembers why designs failed."""

    def __init__(self, evaluator: Evaluator, genome: Genome) -> None:
        self.evaluator, self.genome, self.evaluations = evaluator, genome, 0
        self._project = evaluator.project
        self._batch = batch_size(self._project)
        self._quick = self._quick_checks()
        reads = [set(), *(groups for _, groups in self._quick), set(genome.columns)]
        self._failures = KnownFailures([genome.reading(groups) for groups in reads])

    def prices(self, genes: Array) -> Array:
        """Return the objective of the 40 variables alone, which needs no analysis."""
        return objective(self._project, *self._laid_out(genes))

    def evaluate(self, genes: Array) -> Array:
        """Return the objectives and the worst utilisations, shape (2, n)."""
        return _in_batches(self._batch, genes, self._evaluate)

    def with_sized_bars(self, beams: Array) -> Array:
        """Return the 40 genes of designs given by their 14, with the bars sized."""

        def sized(batch: Array) -> Array:
            return self.genome.joined(
                batch, self.evaluator.evaluate(self.genome.space.designs(batch)).choices
            ).T

        return _in_batches(self._batch, beams, sized).T

    def known_to_fail(self, genes: Array) -> Array:
        """Return whether each design shares with an earlier one all that made it fail."""
        return self._failures.include(self.genome.with_lift(genes))

    def passing_objectives(self, genes: Array) -> Array:
        """Return each objective, or infinity for a design that fails."""
        return _in_batches(self._batch, genes, self._passing_objectives) if len(genes) else np.empty(0)

    def _quick_checks(self) -> list[tuple[BarChecks, set[str]]]:
        """The closed-form checks of the guessed bars, each with the groups that it reads.

        Later each gets those groups alone, so that one that read more would raise an error.
        """
        genes = self.genome.high[None]
        geometry, given = self._laid_out(genes)
        analysis = shared_analysis(self.evaluator, genes, geometry)
        bars, found = size(analysis, given, {}).bars, []
        for rules in GROUP_CHECKS:
            for checks in rules.detailing + (() if rules.solver else rules.strength):
                watched = _Watched(bars)
                worst(checks(analysis, watched), 1)
                if watched.read <= given.keys():
                    found.append((checks, watched.read))
        return found

    def _laid_out(self, genes: Array) -> tuple[Geometry, Reinforcement]:
        bars = self.genome.bars(genes)
        return geometry_of(self._project, self.genome.space.designs(genes[:, BEAM]), bars), bars

    def _analysis(self, genes: Array, geometry: Geometry) -> Analysis:
        self.evaluations += len(genes)
        return shared_analysis(self.evaluator, genes, geometry)

    def _evaluate(self, genes: Array) -> Array:
        geometry, bars = self._laid_out(genes)
        found = self.evaluator.evaluate_analysis(self._analysis(genes, geometry), bars)
        return np.array([found.objective, found.utilisation])

    def _passing_objectives(self, genes: Array) -> Array:
        found, (geometry, bars) = np.full(len(genes), np.inf), self._laid_out(genes)
        keys, rows = self.genome.with_lift(genes), np.arange(len(genes))

        def passing(utilisations: list[Array], rules: slice) -> Array:
            fails = np.column_stack(utilisations) > PASS_MARK
            self._failures.note(keys[rows], fails, rules)
            return np.flatnonzero(~fails.any(axis=1))

        rows = passing([worst(geometry_checks(self._project, geometry), len(rows))], _BEAM_RULE)
        if not len(rows):
            return found
        analysis, bars = self._analysis(genes[rows], take(geometry, rows)), take(bars, rows)
        of_bars = (checks(analysis, {name: bars[name] for name in read}) for checks, read in self._quick)
        kept = passing([worst(c, len(rows)) for c in (concrete_checks(analysis), *of_bars)], _QUICK_RULES)
        if len(kept):
            whole, rows = self.evaluator.evaluate_analysis(take(analysis, kept), take(bars, kept)), rows[kept]
            kept = passing([whole.utilisation], _WHOLE_RULE)
            found[rows[kept]] = whole.objective[kept]
        return found
