"""Mend a given bar group's check by making a sized group heavier.

Each group is sized for its own checks, so a later group that the engineer has fixed may fail although
heavier bars in an earlier one would carry it: skin bars relieve the end ties, and web links the joint.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, take, where
from ubeam_report.checks.catalogue import GROUP_CHECKS, GroupChecks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check
from ubeam_report.costing.objective import bar_objective, objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, Reinforcement, bars_of
from ubeam_report.model.bridge import LINK_ZONES
from ubeam_report.sizing.bars import size

Choices = Mapping[str, Array]
_RULES = {rules.name: rules for rules in GROUP_CHECKS}
_SIZED_AGAIN = 16  # of the heavier entries that help most, the cheapest so many are tried in full


def excess_by_id(checks: Iterable[Check], designs: int) -> dict[str, Array]:
    """Return how far each check fails, added over its places: shape (n,)."""
    excess: dict[str, Array] = defaultdict(lambda: np.zeros(designs))
    for check in checks:
        used = np.fmin(check.ratio, HOPELESS)
        excess[check.id] += where(used > PASS_MARK, used - 1, 0.0).sum(axis=-1)
    return excess


@dataclass(frozen=True)
class _Trial:
    """The groups that were made heavier, all the sized groups, and what then fails."""

    raised: Choices
    choices: Choices
    excess: Mapping[str, float]


@dataclass(frozen=True)
class _Aim:
    """The check to mend, and the given group that it belongs to."""

    rules: GroupChecks
    check_id: str


def repaired(analysis: Analysis, given: Reinforcement, choices: Choices) -> Choices:
    """Return the choices for a batch of one, with each change that mends a check and fails no other."""
    bars = {**given, **bars_of(choices)}
    best = _Trial({}, choices, {key: float(v[0]) for key, v in _excess(analysis, bars).items()})
    for position, rules in enumerate(GROUP_CHECKS):
        earlier = [one.name for one in GROUP_CHECKS[:position] if one.name in choices]
        if rules.name not in given or not earlier:
            continue
        for check_id in dict.fromkeys(check.id for check in rules.strength_checks(analysis, bars)):
            best = _mended(analysis, given, best, _Aim(rules, check_id), earlier) or best
    return best.choices


def _mended(
    analysis: Analysis, given: Reinforcement, trial: _Trial, aim: _Aim, groups: list[str]
) -> _Trial | None:
    check_id = aim.check_id
    # A step raises one group, in one zone at least.
    for _ in range(LINK_ZONES):
        if not trial.excess.get(check_id):
            break
        steps = [step for name in groups if (step := _best_step(analysis, given, trial, aim, name))]
        if not steps:
            return None
        _, trial = min(steps, key=lambda step: (step[1].excess.get(check_id, 0.0), step[0]))
    return None if trial.excess.get(check_id) else trial


def _helpful(analysis: Analysis, given: Reinforcement, trial: _Trial, aim: _Aim, name: str) -> Array:
    """Return the heavier places (some, zones) of a group that help most while all other bars stay."""
    now = trial.choices[name][0]
    # One zone alone; or, to keep the steps between zones, all up to it or all of them.
    options = {
        (*now[:first], *[entry] * (last - first), *now[last:])
        for zone, place in enumerate(now)
        for first, last in ((zone, zone + 1), (0, zone + 1), (0, len(now)))
        for entry in range(place + 1, len(BAR_GROUPS[name].choices))
    }
    heavier = np.array([now, *sorted(options)])
    rows = np.zeros(len(heavier), dtype=np.intp)
    batch = take(analysis, rows)
    bars = {**take(given, rows), **bars_of({**take(trial.choices, rows), name: heavier})}
    left = excess_by_id(aim.rules.strength_checks(batch, bars), len(rows))[aim.check_id].round(6)
    helps = left < left[0]
    if helps.any():
        own = excess_by_id(_RULES[name].detailing_checks(batch, bars), len(rows))
        helps &= np.all([(values == 0) | (values[0] > 0) for values in own.values()], axis=0)
    cost = bar_objective(batch.project, batch.geometry, name, bars[name]).sum(axis=1)
    order = np.lexsort((cost, left))
    return np.asarray(heavier[order[helps[order]][:_SIZED_AGAIN]])


def _best_step(
    analysis: Analysis, given: Reinforcement, trial: _Trial, aim: _Aim, name: str
) -> tuple[float, _Trial] | None:
    """Return the heavier entry that leaves the least excess, with the deck's cost when it is sized again."""
    check_id = aim.check_id
    heavier = _helpful(analysis, given, trial, aim, name)
    if not len(heavier):
        return None
    rows = np.zeros(len(heavier), dtype=np.intp)
    batch = take(analysis, rows)
    raised = {**take(trial.raised, rows), name: heavier}
    sized = size(batch, {**take(given, rows), **bars_of(raised)}, {})
    excess = _excess(batch, sized.bars)
    cost = objective(batch.project, batch.geometry, sized.bars)
    harmless = np.all([values == 0 for key, values in excess.items() if not trial.excess.get(key)], axis=0)
    left = where(harmless, excess[check_id], np.inf)
    row = np.lexsort((cost, left.round(6)))[:1]
    if left[row[0]] > trial.excess[check_id] - 1e-6:
        return None
    found = {key: float(values[row[0]]) for key, values in excess.items()}
    return float(cost[row[0]]), _Trial(take(raised, row), take({**sized.choices, **raised}, row), found)


def _excess(analysis: Analysis, bars: Reinforcement) -> dict[str, Array]:
    checks = (
        check
        for rules in GROUP_CHECKS
        for check in rules.strength_checks(analysis, bars) + rules.detailing_checks(analysis, bars)
    )
    return excess_by_id(checks, len(analysis.designs))
