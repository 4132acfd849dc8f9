"""When nothing is feasible: the changes of input that bring the closest design nearest to passing.

Each change is tried, by a short search from that design in the changed project.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.catalogue import GROUP_CHECKS, all_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.inputs.schema.search import variable_range
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.input_changes import Change, changes_for
from ubeam_report.search.limits import ends_reached, is_priced
from ubeam_report.search.outcome import Remedy
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import Side, space_of

_SHOWN = 3
_LIMITS_TRIED = 3  # those that help most when their variable alone moves
_STRIDES = (1, 2, 3, 5, 8, 13, 21, 34)  # steps by which one variable moves
_ROUNDS = 12
_WORTH_SAYING = 0.85  # of the violation that there was


@dataclass(frozen=True)
class _Trial:
    """The design that a short search reached, and by how much it fails: 0 if it passes."""

    changes: tuple[Change, ...]
    violation: float
    values: dict[str, float]


def remedies(scorer: Scorer, genes: Array, closest: Design) -> tuple[Remedy, ...]:
    """Return up to three changes that help, the best first. `genes` and `closest` are one complete design."""
    evaluator = scorer.evaluator
    before = _violation(scorer, scorer.scores(genes[None]))[0]
    # Of two that help equally, a limit of the search is the smaller thing to change.
    changes = [
        *_best_limits(scorer, genes, closest),
        *changes_for(evaluator.project, *_failures(evaluator, closest)),
    ]
    trials = sorted((_tried(evaluator, closest, [change]) for change in changes), key=lambda t: t.violation)
    helpful = [trial for trial in trials if trial.violation < _WORTH_SAYING * before][:_SHOWN]
    if len(helpful) > 1 and helpful[0].violation > 0:
        joint = _tried(evaluator, closest, [trial.changes[0] for trial in helpful])
        if joint.violation == 0:
            return tuple(Remedy(c.key, c.shown(joint.values), "together") for c in joint.changes)
    return tuple(
        Remedy(t.changes[0].key, t.changes[0].shown(t.values), "closer" if t.violation else "passes")
        for t in helpful
    )


def _violation(scorer: Scorer, scores: Array) -> Array:
    """The summed excess of the checks. The smallest failure counts for a little, so that 0 is a pass."""
    return np.where(scorer.passes(scores), 0.0, np.maximum(scorer.violations(scores) - 1, 1e-3))


def _failures(evaluator: Evaluator, design: Design) -> tuple[dict[str, float], set[str]]:
    """The demand of each check that fails, by id, and the bar groups whose own checks fail."""
    geometry = geometry_of_design(evaluator.project, design)
    analysis = analyse(evaluator.project, geometry, evaluator.respond(geometry))
    bars = design.reinforcement()
    failed = [check for check in all_checks(analysis, bars) if not check.ratio.max() <= PASS_MARK]
    groups = {
        group.name
        for group in GROUP_CHECKS
        if worst([*group.strength_checks(analysis, bars), *group.detailing_checks(analysis, bars)], 1)
        > PASS_MARK
    }
    return {check.id: float(np.nan_to_num(check.demand).max()) for check in failed}, groups


def _best_limits(scorer: Scorer, genes: Array, closest: Design) -> list[Change]:
    """All the limits reached are widened at once, and each variable moves alone, in one batch."""
    project = scorer.evaluator.project
    wider = [
        (column, side, c)
        for column, side in ends_reached(scorer, genes)
        for c in _widened(project, column, side)
    ]
    if not wider:
        return []
    for _, _, change in wider:
        project = change.applied(project)
    space = space_of(project)
    trial = Scorer(replace(scorer.evaluator, project=project), space)
    unit = np.eye(len(VARIABLES), dtype=int)
    moves = [
        unit[column] * stride * (1 if side == "max" else -1)
        for column, side, _ in wider
        for stride in _STRIDES
    ]
    found = _violation(trial, trial.scores(space.confined(space.genes_of(closest) + moves)))
    best = found.reshape(len(wider), -1).min(axis=1).argsort(kind="stable")[:_LIMITS_TRIED]
    return [wider[index][2] for index in best]


def _widened(project: Project, column: int, side: Side) -> Iterator[Change]:
    """The change that moves one limit, if there is anything beyond it."""
    variable = VARIABLES[column]
    name = variable.name
    sign = 1 if side == "max" else -1
    end = project.search.limits[name][-1 if side == "max" else 0]

    def shown(values: dict[str, float]) -> str:
        reached = (max if side == "max" else min)(values[name], end)
        return f"{{{side}: {math.ceil(reached) / variable.scale:g}}}"

    key = f"search.limits.{variable.key}"
    if project.family and name == "beam_depth":
        if any(sign * (mould.walls.depth - end) > 0 for mould in project.family.beyond):
            yield Change(key, _with_depths(sign, end), shown)
        return
    more = []
    for value in (end + sign * variable.step * step for step in range(1, _STRIDES[-1] + 1)):
        with suppress(ValueError):  # beyond what a design may give
            variable_range(variable.key).read(value / variable.scale)
            more += [value] * is_priced(project, name, value)

    def applied(base: Project) -> Project:
        limits = {**base.search.limits, name: tuple(sorted({*base.search.limits[name], *more}))}
        return replace(base, search=replace(base.search, limits=limits))

    if more:
        yield Change(key, applied, shown)


def _with_depths(sign: int, end: float) -> Callable[[Project], Project]:
    def applied(base: Project) -> Project:
        family = base.family
        assert family is not None
        added = [mould for mould in family.beyond if sign * (mould.walls.depth - end) > 0]
        allowed = sorted([*family.allowed, *added], key=lambda mould: family.sizes.index(mould.size))
        beyond = tuple(mould for mould in family.beyond if mould not in added)
        return replace(base, family=replace(family, allowed=tuple(allowed), beyond=beyond))

    return applied


def _tried(evaluator: Evaluator, closest: Design, changes: Sequence[Change]) -> _Trial:
    """Each round takes the best move of one variable, or the best few together where that is better."""
    project = evaluator.project
    for change in changes:
        project = change.applied(project)
    space = space_of(project)
    same_beams = project.bridge.beams == evaluator.project.bridge.beams  # the shell's ratios go by beam
    scorer = Scorer(replace(evaluator, project=project) if same_beams else Evaluator(project), space)
    spacing = closest.values["beam_spacing"] * evaluator.project.bridge.beams / project.bridge.beams
    genes = space.genes_of(replace(closest, values={**closest.values, "beam_spacing": spacing}))[0]
    steps = np.array([sign * stride for stride in _STRIDES[:-2] for sign in (1, -1)])
    moves = np.eye(len(VARIABLES), dtype=int)[space.free, None] * steps[:, None]
    least = _violation(scorer, scorer.scores(genes[None]))[0]
    for _ in range(_ROUNDS if len(moves) else 0):
        if not least:
            break
        found = _violation(scorer, scorer.scores(space.confined(genes + np.vstack(moves)))).reshape(
            len(moves), -1
        )
        order = found.min(axis=1).argsort(kind="stable")
        combined = space.confined(genes + moves[order, found.argmin(axis=1)[order]].cumsum(axis=0))
        together = _violation(scorer, scorer.scores(combined))
        if together.min() >= least:
            break
        genes, least = combined[together.argmin()], together.min()
    return _Trial(tuple(changes), float(least), space.values_of(genes))
