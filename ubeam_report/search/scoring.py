"""One number to minimise, found with as little work as will settle a comparison."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array, take, where
from ubeam_report.checks.catalogue import concrete_checks, geometry_checks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, worst
from ubeam_report.costing.objective import fixed_objective, objective
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.geometry import Geometry, geometry_of
from ubeam_report.model.strands import LAYERS, without_empty_rows
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.forecast import Experience, Forecast
from ubeam_report.search.space import CONCRETE, SLEEVES, Space
from ubeam_report.sizing.bars import size

BATCH = 1000  # larger batches are no faster and only take more memory
_PENALTY = 1e6  # times the price of a deck
_SLEEVE_TIE = 1e-10  # times the price of a deck: too little to outweigh anything that is paid for


def excess(utilisation: Array) -> Array:
    """Zero for a pass. The logarithm keeps one hopeless check from hiding all the others."""
    known = where(np.isnan(utilisation), HOPELESS, np.minimum(utilisation, HOPELESS))
    return np.asarray(np.log(where(known > PASS_MARK, known, 1.0)))


def _utilisations(checks: Iterable[Check], designs: int) -> Array:
    """Each check at its worst place, shape (checks, n)."""
    return np.array([np.broadcast_to(check.ratio.max(axis=-1), designs) for check in checks]).clip(0.0)


def violation(checks: Iterable[Check], designs: int) -> Array:
    """The summed excess of the checks, shape (n,): unlike the worst alone, it falls when any is mended."""
    return np.asarray(excess(_utilisations(checks, designs)).sum(axis=0))


def _packed(genes: Array) -> Array:
    rows = np.ascontiguousarray(genes, dtype=np.int32)
    return rows.view(f"V{rows.shape[1] * rows.itemsize}").ravel()


def keys_of(genes: Array) -> list[bytes]:
    return list(_packed(genes).tolist())


def distinct_rows(genes: Array) -> tuple[Array, Array]:
    """The first row of each kind, and which of those each row equals."""
    _, first, same = np.unique(_packed(genes), return_index=True, return_inverse=True)
    return first, same


def shared_analysis(evaluator: Evaluator, genes: Array, geometry: Geometry) -> Analysis:
    """Return the analysis of a batch. Designs that differ only in strands or bars share one response."""
    if geometry.designs.moulds or geometry.designs.debonding:
        geometry = replace(geometry, strands=without_empty_rows(geometry.strands))
    first, same = distinct_rows(genes[:, CONCRETE])
    return analyse(evaluator.project, geometry, take(evaluator.respond(take(geometry, first)), same))


def _traits(genes: Array, geometry: Geometry) -> Array:
    """What a forecast reads: the genes, and the debonded strands: all, or those of layers 2 and 3."""
    debonded = geometry.strands.layers.debonded
    if geometry.designs.debonding:
        return np.column_stack([genes, debonded.sum(axis=1)])
    return np.hstack([genes, debonded[:, 1:LAYERS]])


class Scorer:
    """A design's score is its objective with the bars sized, and far above any objective if it fails.

    No design is worked out twice, and none further than it takes to see that it cannot beat its rival.
    """

    def __init__(self, evaluator: Evaluator, space: Space) -> None:
        self.evaluator, self.space, self.evaluations = evaluator, space, 0
        self._known: dict[bytes, tuple[float, bool]] = {}  # a score, and whether it is only a lower bound
        self.experience = Experience()
        self._deck_price = max(
            float(fixed_objective(evaluator.project, self._geometry(space.high[None]))[0]), 1.0
        )
        self._penalty = _PENALTY * self._deck_price

    def passes(self, scores: Array) -> Array:
        return scores < self._penalty

    def violations(self, scores: Array) -> Array:
        """How badly each design fails, whatever its price. Zero for a pass."""
        return np.asarray((scores / self._penalty).round(3))

    def scores(self, genes: Array, to_beat: Array | float = np.inf) -> Array:
        """Exact where they are below `to_beat`; the others are lower bounds that are not."""
        keys, rivals = keys_of(genes), np.broadcast_to(to_beat, len(genes))
        wanted: dict[bytes, int] = {}
        for row, (key, rival) in enumerate(zip(keys, rivals.tolist(), strict=True)):
            score, is_bound = self._known.get(key, (-np.inf, True))
            if is_bound and score < rival and (key not in wanted or rival > rivals[wanted[key]]):
                wanted[key] = row
        if wanted:
            for rows in np.array_split(np.array(list(wanted.values())), -(-len(wanted) // BATCH)):
                found, bounded = self._work_out(genes[rows], rivals[rows])
                results = zip(found.tolist(), bounded.tolist(), strict=True)
                self._known.update(zip((keys[row] for row in rows), results, strict=True))
        return np.array([self._known[key][0] for key in keys])

    def misfits(self, genes: Array) -> Array:
        """The violation of the checks that need no analysis."""
        return violation(geometry_checks(self.evaluator.project, self._geometry(genes)), len(genes))

    def promises(self, genes: Array, to_beat: Array, forecasts: Sequence[Forecast], which: Array) -> Array:
        """Higher for a design that is likelier to gain much on `to_beat`, by `which` of the forecasts.

        Those that cannot be built come next to last, and those that were scored before last.
        """
        project, geometry = self.evaluator.project, self._geometry(genes)
        # Against a rival that fails, any price will do.
        allowance = np.minimum(to_beat, 10 * self._deck_price) - fixed_objective(project, geometry)
        misfit, traits = worst(geometry_checks(project, geometry), len(genes)), _traits(genes, geometry)
        is_new = np.array([key not in self._known for key in keys_of(genes)])
        found = np.where(is_new, -1e20 * misfit, -np.inf)
        for index, forecast in enumerate(forecasts):
            rows = np.flatnonzero(is_new & (misfit <= PASS_MARK) & (which == index))
            found[rows] = forecast.promise(traits[rows], allowance[rows])
        return found

    def _work_out(self, genes: Array, to_beat: Array) -> tuple[Array, Array]:
        project, geometry = self.evaluator.project, self._geometry(genes)
        price, failure = (
            fixed_objective(project, geometry),
            violation(geometry_checks(project, geometry), len(genes)),
        )
        is_bound, traits = np.ones(len(genes), dtype=bool), _traits(genes, geometry)

        def score() -> Array:
            ties = _SLEEVE_TIE * self._deck_price * genes[:, SLEEVES].sum(axis=1)
            return np.asarray(price + ties + where(failure > 0, self._penalty * (1 + failure.round(3)), 0.0))

        rows = np.flatnonzero(score() < to_beat)
        if len(rows):
            self.evaluations += len(rows)
            analysis = shared_analysis(self.evaluator, genes[rows], take(geometry, rows))
            used = _utilisations(concrete_checks(analysis), len(rows))
            failure[rows] += excess(used).sum(axis=0)
            self.experience.note_checks(traits[rows], used.T)
            kept = np.flatnonzero(score()[rows] < to_beat[rows])
            if len(kept):
                analysis, rows = take(analysis, kept), rows[kept]
                sized = size(analysis, {}, project.search.bar_limits)
                whole = objective(project, analysis.geometry, sized.bars)
                self.experience.note_bars(traits[rows], whole - price[rows], sized.utilisation > PASS_MARK)
                price[rows] = whole
                failure[rows] += excess(sized.utilisation)
                is_bound[rows] = False
        return score(), is_bound

    def _geometry(self, genes: Array) -> Geometry:
        return geometry_of(self.evaluator.project, self.space.designs(genes))
