"""The best deck of a project, with the best for its other numbers of beams and its neighbouring depths."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.catalogue import all_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.checks.verification import Verification, verify
from ubeam_report.costing.estimate import Estimate, estimate
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.demand_factors import DemandFactors
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.project import Project
from ubeam_report.search.audit import audited
from ubeam_report.search.audited import AuditedSearch
from ubeam_report.search.beam_counts import beam_counts, with_beams
from ubeam_report.search.cores import Cores
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.history import History, Progress
from ubeam_report.search.memetic import Memetic
from ubeam_report.search.optimise import Found, evaluated
from ubeam_report.search.outcome import Alternative, SearchOutcome
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.selection import Pool
from ubeam_report.search.space import GENE, Space, space_of
from ubeam_report.sizing.pads import needs_pad, smallest_pad, with_pad

_DEPTH = GENE["beam_depth"]
_STRANDS = GENE["bottom_strands"]
_NEIGHBOURS = 2
_DEPTH_STEP = 100.0  # mm between the depths of a free outline that are compared
_KINDS = 20  # of design, from which the search at another depth starts
_MORE_STRANDS = (0, -1, 1, 2, 4)
_ELITE_SHARE = 0.2
_GOVERNING = 3
_PROMOTIONS = 2


def optimise_and_verify(
    project: Project, *, progress: Progress | None = None, relax_limits: bool = True, jobs: int = 1
) -> tuple[SearchOutcome, Verification]:
    """Return the outcome of the whole search, and the same verification of its design as `check` gives.

    Without `relax_limits` it is the same deck, but no limits, remedies or alternatives are reported. With
    `jobs` above 1 a long search uses two cores, and gives the same result.
    """
    counts = beam_counts(project)
    with Cores(jobs) as cores:
        searches = [AuditedSearch(with_beams(project, count), progress, cores) for count in counts]
        winner = min(searches, key=lambda one: one.best.rank)
        others = [(one.best, True) for one in searches if one is not winner]
        if relax_limits or not winner.proved:
            others += _other_depths(winner, cores)
        outcome = winner.outcome(relax_limits=relax_limits)
        alternatives = tuple(cores.map(_described, len(counts) > 1, others)) if relax_limits else ()
    design = replace(outcome.design, beams=winner.project.bridge.beams) if len(counts) > 1 else outcome.design
    proved = all(one.proved for one in searches)
    outcome = replace(outcome, design=design, exhaustive=proved, alternatives=alternatives)
    return outcome, verify(winner.project, design)


def with_chosen(outcome: SearchOutcome, verification: Verification, priced: Estimate) -> list[Alternative]:
    """Return the search's alternatives with its own deck among them, by number of beams and then by depth."""
    checks = verification.closest if verification.passed else verification.distinct_failures
    chosen = Alternative(
        beams=verification.project.bridge.beams,
        design=verification.design,
        cost=priced.total,
        depth_allowance=priced.depth_allowance,
        carbon_kg=priced.carbon_total,
        passed=verification.passed,
        both_models=True,
        governing=tuple((audited_id(one.id), one.utilisation) for one in checks[:_GOVERNING]),
        chosen=True,
    )
    return sorted(
        [chosen, *outcome.alternatives], key=lambda one: (one.beams, one.design.values["beam_depth"])
    )


def neighbouring_depths(space: Space, genes: Array) -> list[int]:
    """Return the places of the depths to compare: within the limits, and one on each side if there is one.

    A family's are its next sizes. Those of a free outline lie about 10 cm apart.
    """
    own = int(genes[_DEPTH])
    shallower = _telling(space, own, list(range(own - 1, space.low[_DEPTH] - 1, -1)))
    deeper = _telling(space, own, list(range(own + 1, space.high[_DEPTH] + 1)))
    return [*shallower[:1], *deeper[:1], *shallower[1:], *deeper[1:]][:_NEIGHBOURS]


def _telling(space: Space, own: int, places: list[int]) -> list[int]:
    """Those of the `places`, which lead away from `own`, whose depths differ enough to be worth comparing."""
    if space.moulds or space.high[_DEPTH] - space.low[_DEPTH] <= 2 * _NEIGHBOURS:
        return places
    depths, chosen = space.values[_DEPTH], [own]
    while further := [
        place for place in places if abs(depths[place] - depths[chosen[-1]]) >= _DEPTH_STEP / 2
    ]:
        chosen.append(
            min(further, key=lambda place: abs(abs(depths[place] - depths[chosen[-1]]) - _DEPTH_STEP))
        )
        places = places[places.index(chosen[-1]) + 1 :]
    return chosen[1:]


@dataclass(frozen=True)
class _Winner:
    """The winner's project, the ratios under which it was searched, if any, and the shell's own on it."""

    project: Project
    searched: DemandFactors
    factors: DemandFactors


def _other_depths(search: AuditedSearch, cores: Cores) -> list[tuple[Found, bool]]:
    """Each with whether the shell analysed it, as it does any that seems to beat the winner.

    If one really does, the search goes on from it.
    """
    memetic, space = search.search.memetic, search.search.space
    if memetic is None or not search.best.feasible:
        return []
    for _ in range(_PROMOTIONS):
        best, pool = search.best, memetic.pool
        factors = best.evaluator.factors
        searched = factors if memetic.scorer.evaluator.factors.corrections else DemandFactors()
        starts = [_starts(pool, best.genes, place) for place in neighbouring_depths(space, best.genes)]
        found = cores.map(_best_of_depth, _Winner(search.project, searched, factors), starts)
        rivals = [audited(search.project, _without_pad(one)) for one in found if one.rank < best.rank]
        listed = [(one, False) for one in found if one.rank >= best.rank] + [(one, True) for one in rivals]
        if not any(one.rank < best.rank for one in rivals):
            break
        search.settle(_without_pad(min(rivals, key=lambda one: one.rank)))
    return [(one, both) for one, both in listed if one.genes[_DEPTH] != search.best.genes[_DEPTH]]


def _starts(pool: Pool, winner: Array, place: int) -> Array:
    """Good designs of several kinds moved to that depth, with strands in inverse proportion or a few more."""
    space = pool.space.held(_DEPTH, place)
    kinds = np.vstack([winner, pool.genes[pool.valley_rows(_KINDS)]])
    moved = space.confined(kinds)
    before, after = space.table(kinds), space.table(moved)
    strands = before[:, _STRANDS] * before[:, _DEPTH] / after[:, _DEPTH]
    moved[:, _STRANDS] = np.abs(space.values[_STRANDS] - strands[:, None]).argmin(axis=1)
    more = np.outer(_MORE_STRANDS, np.arange(len(GENE)) == _STRANDS)
    met = pool.genes[pool.genes[:, _DEPTH] == place][:_KINDS]
    return space.confined(np.vstack([*(moved[:, None] + more), met]))


def _without_pad(found: Found) -> Found:
    return replace(found, design=replace(found.design, pad=None))


def _best_of_depth(winner: _Winner, starts: Array) -> Found:
    """A short search at the depth of `starts`, which ends on its own pad and under the winner's ratios."""
    project = winner.project
    place = int(starts[0, _DEPTH])
    space = space_of(project).held(_DEPTH, place)
    scorer = Scorer(Evaluator(project, winner.searched), space)
    memetic = Memetic(scorer, np.random.default_rng([project.search.seed, place]), History(), starts)
    memetic.adapt()
    design = evaluated(scorer.evaluator, space, memetic.pool.genes[0]).design
    pad = smallest_pad(project, design, winner.factors) if needs_pad(project, design) else None
    on_pad = Evaluator(project.for_design(replace(design, pad=pad)), winner.factors)
    memetic.judge_anew(scorer.under(on_pad), share=_ELITE_SHARE)
    found = evaluated(on_pad, space, memetic.best())
    return replace(found, design=with_pad(found.design, pad)) if pad else found


def _described(is_list: bool, deck: tuple[Found, bool]) -> Alternative:
    """Where `deck.beams` is a list, each design states its own number."""
    found, both_models = deck
    project = found.evaluator.project
    priced = estimate(project, found.design)
    return Alternative(
        beams=project.bridge.beams,
        design=replace(found.design, beams=project.bridge.beams if is_list else None),
        cost=priced.total,
        depth_allowance=priced.depth_allowance,
        carbon_kg=priced.carbon_total,
        passed=found.feasible,
        both_models=both_models,
        governing=tuple(_governing(found)[:_GOVERNING]),
    )


def _governing(found: Found) -> Sequence[tuple[str, float]]:
    """The checks that fail or else those under load, the most used first."""
    project = found.evaluator.project
    geometry = geometry_of_design(project, found.design)
    analysis = analyse(project, geometry, found.evaluator.respond(geometry))
    used: dict[str, float] = {}
    for check in all_checks(analysis, found.design.reinforcement()):
        utilisation = float(worst([check], 1)[0])
        if check.combination != "none" if found.feasible else utilisation > PASS_MARK:
            used[check.id] = max(used.get(check.id, 0.0), utilisation)
    return sorted(used.items(), key=lambda item: -item[1])
