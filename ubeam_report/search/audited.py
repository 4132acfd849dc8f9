"""A search whose winner passes under both the design model and the shell model, on its own bearing pad.

The shell is too slow for every design. It analyses the best one after the opening generations and each
winner. Their pad goes to the others, and so do its demands, as ratios, where it asks for more.
"""

import math
from dataclasses import replace

import numpy as np

from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.project import Project
from ubeam_report.search.audit import audited, sized_again
from ubeam_report.search.cores import Cores
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.exhaustive import best_of_all, is_exhaustive
from ubeam_report.search.history import Progress
from ubeam_report.search.memetic import Memetic
from ubeam_report.search.optimise import Found, Search, evaluated
from ubeam_report.search.outcome import SearchOutcome
from ubeam_report.search.scoring import Scorer
from ubeam_report.sizing.pads import needs_pad, smallest_pad
from ubeam_report.solvers.both_models import shell_factors

MOST_AUDITS = 5
_LAST_DESCENTS = 3
_SAME = 1e-9  # relative: two objectives that differ only by rounding
# The ratios of one design fit its neighbours this well, as a share of the objective.
_WELL_FORECAST = 1e-3
_REVIEWED = 20  # designs on which the first ratios are tried


class AuditedSearch:
    """The search of one project, which runs when this is made.

    `best` is the best design found that passes under both models, or else the one that came closest. It is
    `proved` where no design within the limits can be better.
    """

    def __init__(self, project: Project, progress: Progress | None, cores: Cores) -> None:
        self.project = project
        self.search = Search(Evaluator(project), progress, cores)
        self.proved = False
        self._used_ratios = False
        self._audited: list[Found] = []
        self.settle(self.search.explore(review=self._review))

    @property
    def best(self) -> Found:
        """Return the best design that the shell has analysed; of equals, the latest."""
        return min(reversed(self._audited), key=lambda one: one.rank)

    def settle(self, found: Found) -> None:
        """Audit a design, search on from it, and then show that the best is a local or a proved optimum."""
        search = self.search
        self._search_on(found)
        if search.memetic is None:
            return
        if is_exhaustive(search.space):
            best, self.proved = best_of_all(self.project, search.scorer, self.best)
            self._audited.append(best)
            search.history.forget_best()
            search.history.note("local", np.array([best.objective] * best.feasible))
            search.memetic.close_generation()
        for _ in range(_LAST_DESCENTS):
            best = self.best
            if not best.feasible or best.neighbours is not None:
                break
            self._audit(search.stay_near(best.evaluator, best.genes))
            if self.best is best:
                break

    def _search_on(self, found: Found) -> None:
        """Until a winner is what the search took it to be, or is no better than an earlier one."""
        search = self.search
        failed = DemandFactors()  # of designs that no bars could mend: kept, so that none of them wins again
        for audits in range(1, MOST_AUDITS + 1):
            latest, surprise = self._audit(found)
            ratios = bool(found.evaluator.factors.corrections)
            as_forecast = surprise <= _tolerance(found)
            settled = latest.neighbours is not None or (as_forecast and not search.memetic)
            no_gain = audits > 1 and latest.feasible and latest is not self.best
            hopeless = not (found.feasible or latest.feasible) and (audits > 1 or not search.memetic)
            if settled or no_gain or hopeless or audits == MOST_AUDITS:
                return
            evaluator = replace(latest.evaluator, factors=failed + latest.evaluator.factors)
            if not ratios and (as_forecast or not found.feasible):
                evaluator = replace(evaluator, factors=DemandFactors())
            if not latest.feasible and found.feasible:
                failed = evaluator.factors
            elif not latest.feasible:  # the pad of a design that is far from passing may suit no other
                evaluator = replace(evaluator, project=self.project)
            self._used_ratios |= bool(evaluator.factors.corrections)
            found = search.go_on(evaluator, latest.genes, breed=found.feasible and surprise > _WELL_FORECAST)

    def _audit(self, found: Found) -> tuple[Found, float]:
        """The design under both models, and its surprise. It stays a local optimum only without one."""
        latest = audited(self.project, found)
        surprise = self._surprise(found, latest)
        if surprise <= _tolerance(found):
            latest = replace(latest, neighbours=found.neighbours)
        self._audited.append(latest)
        return latest, surprise

    def outcome(self, *, relax_limits: bool) -> SearchOutcome:
        """Return the result; with `relax_limits`, also the limits reached and remedies for a failure."""
        outcome = self.search.outcome(self.best, self._advisor() if relax_limits else None)
        return replace(outcome, repeated=self._used_ratios, exhaustive=self.proved)

    def _review(self, memetic: Memetic) -> Scorer | None:
        """A scorer on the best design's pad, with the shell's ratios if they make good designs dearer."""
        scorer, pool, project = memetic.scorer, memetic.pool, self.project
        good = pool.genes[:_REVIEWED][scorer.passes(pool.scores[:_REVIEWED])]
        if not len(good) or not memetic.is_long:
            return None
        design = evaluated(scorer.evaluator, scorer.space, good[0]).design

        def on_pad(factors: DemandFactors | None) -> Project:
            if not needs_pad(project, design):
                return project
            # Held in place, so that friction does not keep the search from lighter decks.
            pad = replace(smallest_pad(project, design, factors), located=True)
            return project.for_design(replace(design, pad=pad))

        first = on_pad(None)
        factors = shell_factors(first, geometry_of_design(first, design))
        final = on_pad(factors)
        alone, both = scorer.under(Evaluator(final)), scorer.under(Evaluator(final, factors))
        self._used_ratios = bool(np.median(both.scores(good) / alone.scores(good)) > 1 + _WELL_FORECAST)
        return both if self._used_ratios else alone

    def _surprise(self, found: Found, latest: Found) -> float:
        """By what share the shell raised the objective above the search's, on the same pad."""
        if not latest.feasible:
            return math.inf
        if found.evaluator.project.bridge != latest.evaluator.project.bridge:
            on_pad = replace(found, design=replace(found.design, pad=latest.design.pad))
            found = sized_again(self.project, on_pad, found.evaluator.factors, found.design.sized)
        return latest.objective / found.objective - 1 if found.feasible else math.inf

    def _advisor(self) -> Scorer:
        """The last scorer, if it led to the best design, since it knows that design's neighbours."""
        best, scorer = self.best, self.search.scorer
        if not best.feasible:
            return scorer.under(Evaluator(self.project, best.evaluator.factors))
        same = math.isclose(scorer.scores(best.genes[None])[0], best.objective, rel_tol=_WELL_FORECAST)
        return scorer if same else scorer.under(best.evaluator)


def _tolerance(found: Found) -> float:
    """The surprise that leaves a result standing: none, if it was found without the shell's ratios."""
    return _WELL_FORECAST if found.evaluator.factors.corrections else _SAME


def audited_search(project: Project, *, relax_limits: bool = True) -> SearchOutcome:
    """Return the outcome of a search in both models, on one core and without the alternatives."""
    return AuditedSearch(project, None, Cores()).outcome(relax_limits=relax_limits)
