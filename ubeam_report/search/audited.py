"""A search whose winner passes under both the design model and the shell model.

The search itself is too long for the shell. Its winner is analysed by the shell and its bars are sized again
for both models. If that fails, or costs more, a short search near the winner follows, with the shell's
demands carried over as ratios.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ubeam_report.checks.record import PASS_MARK
from ubeam_report.checks.verification import Verification, verify
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.search.audited_proof import best_rival
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.history import Progress
from ubeam_report.search.optimise import optimise, with_advice
from ubeam_report.search.outcome import Generation, SearchOutcome
from ubeam_report.sizing.completion import chosen_bars
from ubeam_report.sizing.pads import needs_pad, pad_for_both_models, with_pad
from ubeam_report.solvers.both_models import shell_factors

MOST_SEARCHES = 5
_SAME = 1e-9  # relative: two objectives that differ only by rounding
# The ratios of one design fit its neighbours this well, as a share of the objective.
_WELL_FORECAST = 1e-3


@dataclass(frozen=True)
class Audited:
    """A search's outcome, sized for both models, and the shell's ratios for its design."""

    outcome: SearchOutcome
    utilisation: float
    factors: DemandFactors

    @property
    def rank(self) -> tuple[bool, float]:
        """Return a key by which the cheapest design that passes comes first, and then the nearest to that."""
        feasible = self.outcome.feasible
        return not feasible, self.outcome.objective if feasible else self.utilisation


def optimise_and_verify(
    project: Project, *, progress: Progress | None = None, relax_limits: bool = True
) -> tuple[SearchOutcome, Verification]:
    """Return the outcome of `audited_search`, and the same verification of its design as `check` gives."""
    outcome = audited_search(project, progress=progress, relax_limits=relax_limits).outcome
    return outcome, verify(project, outcome.design)


def audited_search(
    project: Project,
    *,
    start: Design | None = None,
    factors: DemandFactors | None = None,
    progress: Progress | None = None,
    relax_limits: bool = True,
) -> Audited:
    """Return the cheapest design found that passes under both models, or else the one that came closest.

    `start` and `factors` are those of an earlier outcome, near which a short search then begins.
    """
    searches: list[SearchOutcome] = []
    found: list[Audited] = []
    factors = factors or DemandFactors()
    failed = DemandFactors()  # of designs that no bars could mend: kept, so that none of them wins again
    while len(searches) < MOST_SEARCHES:
        on_pad = project.for_design(start) if start else project
        search = optimise(on_pad, factors=factors, start=start, progress=progress, relax_limits=False)
        searches.append(search)
        with_ratios = bool(factors.corrections)
        latest = _sized_for_both(project, search, search.design.sized)
        if with_ratios and not latest.outcome.feasible:
            # The paper's algorithm searches some bars, and it did so with another design's ratios.
            latest = min(
                latest, _sized_for_both(project, search, search.design.bars), key=lambda one: one.rank
            )
        found.append(latest)
        passes = latest.outcome.feasible
        rise = latest.outcome.objective / search.objective - 1
        if not search.feasible or (passes and rise <= (_WELL_FORECAST if with_ratios else _SAME)):
            break
        if len(searches) > 2 and any(one.outcome.feasible for one in found):
            break
        start = latest.outcome.design
        factors = failed + latest.factors
        failed = failed if passes else factors
    best = min(reversed(found), key=lambda one: one.rank)
    if best.outcome.exhaustive and with_ratios:
        best = _proved(project, best)
    outcome = _over_all(best.outcome, searches)
    if relax_limits:
        outcome = with_advice(project.for_design(outcome.design), outcome, best.factors)
    return replace(best, outcome=outcome)


def _proved(project: Project, best: Audited) -> Audited:
    """The best design of an exhaustive search, once the shell has analysed each rival that is left."""
    if not best.outcome.feasible:
        return replace(best, outcome=replace(best.outcome, exhaustive=False))
    settled, rival = best_rival(project, best.outcome.objective * (1 - _SAME))
    outcome = replace(best.outcome, exhaustive=settled)
    if rival is None:
        return replace(best, outcome=outcome)
    return _sized_for_both(project, replace(outcome, design=rival, limits=()), rival.sized)


def _sized_for_both(project: Project, search: SearchOutcome, groups: Collection[str]) -> Audited:
    """The search's design on its own pad, with those bar `groups` sized again within the search's limits."""
    design = search.design
    if needs_pad(project, design):
        design = with_pad(design, pad_for_both_models(project, design))
    project = project.for_design(design)
    kept = replace(design, bars={name: bars for name, bars in design.bars.items() if name not in groups})
    geometry = geometry_of_design(project, kept)
    factors = shell_factors(project, geometry)
    evaluator = Evaluator(project, factors)
    analysis = analyse(project, geometry, evaluator.respond(geometry))
    found = evaluator.evaluate_analysis(analysis, kept.reinforcement())
    sized = tuple(dict.fromkeys([*design.sized, *groups]))
    objective, utilisation = float(found.objective[0]), float(found.utilisation[0])
    feasible = utilisation <= PASS_MARK
    as_forecast = feasible and objective <= search.objective * (1 + _WELL_FORECAST)
    outcome = replace(
        search,
        design=replace(design, bars={**design.bars, **chosen_bars(found.choices, 0)}, sized=sized),
        feasible=feasible,
        objective=objective,
        neighbours=search.neighbours if as_forecast else None,
    )
    return Audited(outcome, utilisation, factors)


def _over_all(best: SearchOutcome, searches: Sequence[SearchOutcome]) -> SearchOutcome:
    """The best outcome, with the evaluations and the generations of every search."""
    history: list[Generation] = []
    evaluations = 0
    for search in searches:
        first = history[-1].number + 1 if history else None
        history += [
            step
            if first is None
            else replace(step, number=first + i, evaluations=evaluations + step.evaluations)
            for i, step in enumerate(search.history)
        ]
        evaluations += search.evaluations
    return replace(best, evaluations=evaluations, history=tuple(history), repeated=len(searches) > 1)
