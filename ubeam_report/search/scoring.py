"""One number to minimise, found with as little work as will settle a comparison."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, take, where
from ubeam_report.checks.catalogue import concrete_checks, geometry_checks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, worst
from ubeam_report.costing.objective import fixed_objective, objective
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.geometry import Geometry, geometry_of
from ubeam_report.mechanics.stations import distinct_halves
from ubeam_report.model.project import Project
from ubeam_report.model.strands import LAYERS, without_empty_rows
from ubeam_report.search.cores import Cores
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.forecast import Experience, Forecast
from ubeam_report.search.space import CONCRETE, SLEEVES, Space
from ubeam_report.sizing.bars import size

_BATCH = 1000  # larger batches are no faster and only take more memory
_HALVES_AT_ONCE = 4000  # distinct halves of beams in a batch, each of which takes about 55 kB
_WORTH_HALVING = 200  # designs: in fewer, the fixed time of a second batch outweighs a second core
_PENALTY = 1e6  # times the price of a deck
_SLEEVE_TIE = 1e-10  # times the price of a deck: too little to outweigh anything that is paid for


def batch_size(project: Project) -> int:
    """Return the most designs to analyse at once, which is fewer for a deck of many different beams."""
    return min(_BATCH, _HALVES_AT_ONCE // len(distinct_halves(project.bridge)))


def excess(utilisation: Array) -> Array:
    """Return the logarithm of each failing utilisation, so that none hides the others; 0 for a pass."""
    known = where(np.isnan(utilisation), HOPELESS, np.minimum(utilisation, HOPELESS))
    return np.asarray(np.log(where(known > PASS_MARK, known, 1.0)))


def _utilisations(checks: Iterable[Check], designs: int) -> Array:
    """Each check at its worst place, shape (checks, n)."""
    return np.array([np.broadcast_to(check.ratio.max(axis=-1), designs) for check in checks]).clip(0.0)


def violation(checks: Iterable[Check], designs: int) -> Array:
    """Return the summed excess of the checks, shape (n,). Unlike the worst, it falls when any is mended."""
    return np.asarray(excess(_utilisations(checks, designs)).sum(axis=0))


def _packed(genes: Array) -> Array:
    rows = np.ascontiguousarray(genes, dtype=np.int32)
    return rows.view(f"V{rows.shape[1] * rows.itemsize}").ravel()


def keys_of(genes: Array) -> list[bytes]:
    """Return a key for each row, by which a dictionary can hold it."""
    return list(_packed(genes).tolist())


def distinct_rows(genes: Array) -> tuple[Array, Array]:
    """Return the first row of each kind, and which of those each row equals."""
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


@dataclass(frozen=True)
class _Problem:
    """All that another process needs to score designs. `deck_price` sets the scale of the penalty."""

    evaluator: Evaluator
    space: Space
    deck_price: float
    ignored: frozenset[str]

    def geometry(self, genes: Array) -> Geometry:
        return geometry_of(self.evaluator.project, self.space.designs(genes))


@dataclass(frozen=True)
class _Worked:
    """A batch's scores, which of them are only lower bounds, and the arguments of `Experience`'s notes."""

    scores: Array
    is_bound: Array
    checks: tuple[Array, Array] | None
    bars: tuple[Array, Array, Array] | None


def _work_out(problem: _Problem, batch: tuple[Array, Array]) -> _Worked:
    """Each design goes through price and geometry, analysis and then sizing, while it may still win."""
    genes, to_beat = batch
    project = problem.evaluator.project
    geometry = problem.geometry(genes)
    price = fixed_objective(project, geometry)
    failure = violation(geometry_checks(project, geometry), len(genes))
    ties = _SLEEVE_TIE * problem.deck_price * genes[:, SLEEVES].sum(axis=1)
    is_bound = np.ones(len(genes), dtype=bool)
    traits = _traits(genes, geometry)
    of_checks = of_bars = None

    def score() -> Array:
        penalty = _PENALTY * problem.deck_price * (1 + failure.round(3))
        return np.asarray(price + ties + where(failure > 0, penalty, 0.0))

    rows = np.flatnonzero(score() < to_beat)
    if len(rows):
        analysis = shared_analysis(problem.evaluator, genes[rows], take(geometry, rows))
        used = _utilisations((c for c in concrete_checks(analysis) if c.id not in problem.ignored), len(rows))
        failure[rows] += excess(used).sum(axis=0)
        of_checks = traits[rows], used.T
        kept = np.flatnonzero(score()[rows] < to_beat[rows])
        if len(kept):
            analysis, rows = take(analysis, kept), rows[kept]
            sized = size(analysis, {}, project.search.bar_limits, hasty=True)
            whole = objective(project, analysis.geometry, sized.bars)
            of_bars = traits[rows], whole - price[rows], sized.utilisation > PASS_MARK
            price[rows] = whole
            failure[rows] += excess(sized.utilisation)
            is_bound[rows] = False
    return _Worked(score(), is_bound, of_checks, of_bars)


class Scorer:
    """A design's score is its objective with the bars sized, and far above any objective if it fails.

    No design is worked out twice, and none further than it takes to see that it cannot beat its rival.
    Checks of the concrete whose ids are `ignored` do not count.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        space: Space,
        cores: Cores | None = None,
        ignored: frozenset[str] = frozenset(),
    ) -> None:
        self.evaluator = evaluator
        self.space = space
        self.cores = cores or Cores()
        self.evaluations = 0
        self.experience = Experience()
        self._known: dict[bytes, tuple[float, bool]] = {}  # a score, and whether it is only a lower bound
        largest = geometry_of(evaluator.project, space.designs(space.high[None]))
        deck_price = max(float(fixed_objective(evaluator.project, largest)[0]), 1.0)
        self._problem = _Problem(evaluator, space, deck_price, ignored)
        self.least_failure = _PENALTY * deck_price

    def under(self, evaluator: Evaluator) -> "Scorer":
        """Return a scorer of the same designs by another evaluator, which goes on counting verifications."""
        other = Scorer(evaluator, self.space, self.cores)
        other.evaluations = self.evaluations
        return other

    def passes(self, scores: Array) -> Array:
        """Return whether each score is that of a design which passes."""
        return scores < self.least_failure

    def violations(self, scores: Array) -> Array:
        """Return how badly each design fails, whatever its price; zero for a pass."""
        return np.asarray((scores / self.least_failure).round(3))

    def scores(self, genes: Array, to_beat: Array | float = np.inf) -> Array:
        """Return the scores: exact where they are below `to_beat`, and otherwise perhaps lower bounds."""
        keys, rivals = keys_of(genes), np.broadcast_to(to_beat, len(genes))
        wanted: dict[bytes, int] = {}
        for row, (key, rival) in enumerate(zip(keys, rivals.tolist(), strict=True)):
            score, is_bound = self._known.get(key, (-np.inf, True))
            if is_bound and score < rival and (key not in wanted or rival > rivals[wanted[key]]):
                wanted[key] = row
        if wanted:
            pairs = -(-len(wanted) // (2 * batch_size(self.evaluator.project)))
            count = 2 * pairs if len(wanted) >= _WORTH_HALVING else 1
            batches = np.array_split(np.array(list(wanted.values())), count)
            found = self.cores.map(_work_out, self._problem, [(genes[b], rivals[b]) for b in batches])
            for rows, worked in zip(batches, found, strict=True):
                self._learn([keys[row] for row in rows], worked)
        return np.array([self._known[key][0] for key in keys])

    def geometry_violation(self, genes: Array) -> Array:
        """Return the violation of the checks that need no analysis, shape (n,)."""
        return violation(geometry_checks(self.evaluator.project, self._problem.geometry(genes)), len(genes))

    def expected_gains(
        self, genes: Array, to_beat: Array, forecasts: Sequence[Forecast], which: Array
    ) -> Array:
        """Return how likely each design is to gain much on `to_beat`, by `which` of the forecasts.

        Those that cannot be built come next to last, and those that were scored before get minus infinity.
        """
        project, geometry = self.evaluator.project, self._problem.geometry(genes)
        # Against a rival that fails, any price will do.
        allowance = np.minimum(to_beat, 10 * self._problem.deck_price) - fixed_objective(project, geometry)
        misfit, traits = worst(geometry_checks(project, geometry), len(genes)), _traits(genes, geometry)
        is_new = np.array([key not in self._known for key in keys_of(genes)])
        found = np.where(is_new, -1e20 * misfit, -np.inf)
        for index, forecast in enumerate(forecasts):
            rows = np.flatnonzero(is_new & (misfit <= PASS_MARK) & (which == index))
            found[rows] = forecast.promise(traits[rows], allowance[rows])
        return found

    def _learn(self, keys: list[bytes], worked: _Worked) -> None:
        results = zip(worked.scores.tolist(), worked.is_bound.tolist(), strict=True)
        self._known.update(zip(keys, results, strict=True))
        if worked.checks:
            self.evaluations += len(worked.checks[0])
            self.experience.note_checks(*worked.checks)
        if worked.bars:
            self.experience.note_bars(*worked.bars)
