"""Give each bar group the cheapest catalogue entry with which its own checks pass.

The sizer has no rules of its own. It tries entries in order of price, and skips those below the area that
a failed check says it needs. Arrays over the catalogue are (n, zones, entries).
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.analysis.beam import Analysis
from ubeam_report.arrays import Array, maximum, take, where
from ubeam_report.checks.catalogue import GROUP_CHECKS, GroupChecks
from ubeam_report.checks.places import largest_by_link_zone
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, worst
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.deck.bars import BAR_GROUPS, SPACINGS, Reinforcement
from ubeam_report.deck.layout import LINK_ZONES

_TOP, _EXTRA = "slab_top_transverse", "slab_cantilever_extra"
_RULES = {rules.name: rules for rules in GROUP_CHECKS}
# Entries tried together in the first rounds; the last round tries all that are left.
_TRIALS = (1, 2, 6)


@dataclass(frozen=True)
class Sized:
    """`choices` holds the places in the catalogue, shape (n, zones), of the groups that were sized.

    `utilisation` (n,) is the worst of the checks of every group, given ones too.
    """

    bars: Reinforcement
    choices: Mapping[str, Array]
    utilisation: Array


def size(analysis: Analysis, given: Reinforcement, allowed: Mapping[str, tuple[int, ...]]) -> Sized:
    """Where no entry passes, a group gets the one that comes closest."""
    bars, choices = dict(given), dict[str, Array]()
    designs = len(analysis.designs)
    utilisation = np.zeros(designs)
    for rules in GROUP_CHECKS:
        if rules.name == _TOP and not bars.keys() & {_TOP, _EXTRA}:
            choices[_TOP], choices[_EXTRA] = _size_top_layers(analysis, bars, allowed)
            bars |= {name: BAR_GROUPS[name].catalogue.pick(choices[name]) for name in (_TOP, _EXTRA)}
        if rules.name in bars:
            strength = worst(rules.strength_checks(analysis, bars), designs)
        else:
            choices[rules.name], strength = _size_group(analysis, bars, rules, allowed)
            bars[rules.name] = BAR_GROUPS[rules.name].catalogue.pick(choices[rules.name])
        detailing = worst(rules.detailing_checks(analysis, bars), designs)
        utilisation = maximum(utilisation, maximum(strength, detailing))
    return Sized(bars, choices, utilisation)


def _by_zone(analysis: Analysis, values: Array, zones: int) -> Array:
    """The largest value in each of a group's zones, from values by place on the last axis."""
    if values.shape[-1] in (1, zones):
        return values
    if zones == LINK_ZONES:
        return largest_by_link_zone(analysis, values)
    return np.asarray(values.max(axis=-1, keepdims=True))


def _largest(analysis: Analysis, arrays: list[Array], zones: int) -> Array:
    """Arrays of the same places are merged before they are reduced to zones."""
    by_places: dict[int, Array] = {}
    for values in arrays:
        places = values.shape[-1]
        by_places[places] = maximum(by_places[places], values) if places in by_places else values
    largest = np.zeros((len(analysis.designs), zones))
    for values in by_places.values():
        largest = maximum(largest, _by_zone(analysis, values, zones))
    return where(np.isnan(largest), HOPELESS, largest)


def _utilisation(analysis: Analysis, checks: list[Check], zones: int) -> Array:
    return _largest(analysis, [check.utilisation for check in checks], zones)


def _broken_rules(analysis: Analysis, bars: Reinforcement, rules: GroupChecks, zones: int) -> Array:
    broken = np.zeros((len(analysis.designs), zones), dtype=np.int8)
    for check in rules.detailing_checks(analysis, bars):
        fails = np.atleast_2d(np.asarray(check.demand) > np.asarray(check.limit) * PASS_MARK)
        broken = broken + _by_zone(analysis, fails, zones)
    return broken


def _prices(analysis: Analysis, name: str, allowed: Mapping[str, tuple[int, ...]]) -> Array:
    """Infinite where the project rules an entry out. Of entries at one price, the lighter comes first."""
    prices = catalogue_objective(analysis.project, analysis.geometry, name)
    entries = np.arange(prices.shape[-1])
    return np.asarray(prices + where(np.isin(entries, allowed.get(name, entries)), 1e-7 * entries, np.inf))


def _candidates(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, allowed: Mapping[str, tuple[int, ...]]
) -> Array:
    """Prices, infinite but for the entries that break the fewest detailing rules."""
    group, prices = BAR_GROUPS[rules.name], _prices(analysis, rules.name, allowed)
    every = group.catalogue.pick(np.arange(len(group.choices))[:, None, None])
    broken = _broken_rules(analysis, {**bars, rules.name: every}, rules, group.zones)
    if broken.ndim < 3:
        return prices
    broken = np.where(np.isinf(prices), np.int8(127), broken.transpose(1, 2, 0))
    return where(broken == broken.min(axis=-1, keepdims=True), prices, np.inf)


def _size_group(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, allowed: Mapping[str, tuple[int, ...]]
) -> tuple[Array, Array]:
    """The choice in each zone, and each design's worst utilisation in the group's strength checks."""
    group, prices = BAR_GROUPS[rules.name], _candidates(analysis, bars, rules, allowed)
    choice, achieved = prices.argmin(axis=-1), np.full(prices.shape[:2], np.inf)
    if not rules.strength:
        return choice, np.zeros(len(choice))
    entries, rows = np.arange(len(group.choices)), np.arange(len(choice))
    heaviest = entries[-1] - np.isfinite(prices)[..., ::-1].argmax(axis=-1)
    for attempt in range(len(entries)):
        width = 1 if rules.solver else _TRIALS[attempt] if attempt < len(_TRIALS) else len(entries)
        trials, is_new = _take_cheapest(prices, width)
        trial = group.catalogue.pick(trials[0] if rules.solver else trials)
        checks = rules.strength_checks(analysis, {**bars, rules.name: trial})
        found = where(is_new, _utilisation(analysis, checks, group.zones), np.inf)
        # Any pass beats a dearer one; among failures the closest wins.
        best = maximum(found, PASS_MARK).argmin(axis=0)[None]
        found, tried = (np.take_along_axis(values, best, axis=0)[0] for values in (found, trials))
        better = (achieved[rows] > PASS_MARK) & (found < achieved[rows] - 1e-9)
        choice[rows], achieved[rows] = (
            where(better, tried, choice[rows]),
            where(better, found, achieved[rows]),
        )

        # What the first, thinnest bars need is the least that any can: thicker ones lose depth.
        if attempt == 0 or rules.solver:
            needs = [np.atleast_2d(where(c.applies, c.needs, 0.0)) for c in checks if c.needs is not None]
            least = _largest(analysis, needs, group.zones).reshape(*prices.shape[:2], 1)
            prices[(group.catalogue.area * PASS_MARK < least) & (entries != heaviest[rows, :, None])] = np.inf
        prices[achieved[rows] <= PASS_MARK] = np.inf
        is_open = np.isfinite(prices.min(axis=(1, 2)))
        if not is_open.any():
            break
        if is_open.mean() < 0.6:
            kept = np.flatnonzero(is_open)
            analysis, bars, prices, rows = take(analysis, kept), take(bars, kept), prices[kept], rows[kept]
    return choice, achieved.max(axis=1)


def _take_cheapest(prices: Array, width: int) -> tuple[Array, Array]:
    """The cheapest entries, shape (width, n, zones), and which are real. They are struck off `prices`."""
    if width == 1:
        order = prices.argmin(axis=-1)[..., None]
    else:
        order = prices.argsort(axis=-1)[..., : min(width, np.isfinite(prices).sum(axis=-1).max())]
    is_new = np.isfinite(np.take_along_axis(prices, order, axis=-1))
    np.put_along_axis(prices, order, np.inf, axis=-1)
    return np.ascontiguousarray(order.transpose(2, 0, 1)), is_new.transpose(2, 0, 1)


def _at_spacing(name: str) -> Array:
    """Shape (choices, spacings): the entries of each spacing, with "no bars" among them."""
    choices = BAR_GROUPS[name].choices
    return np.array([[i for i, c in enumerate(choices) if c.spacing in (None, s)] for s in SPACINGS]).T


_TOP_ENTRIES, _EXTRA_ENTRIES = _at_spacing(_TOP), _at_spacing(_EXTRA)


def _size_top_layers(
    analysis: Analysis, bars: Reinforcement, allowed: Mapping[str, tuple[int, ...]]
) -> tuple[Array, Array]:
    """The extra bars go between those of the top layer, so the two share a spacing.

    Each spacing gets its cheapest top layer and then its cheapest extra bars; the cheapest pair wins.
    """

    def scores(name: str, entries: Array, others: Reinforcement) -> Array:
        """Shape (choices, spacings, n, zones): the price, and far above it how badly an entry fails."""
        rules, trial = (
            _RULES[name],
            {**others, name: BAR_GROUPS[name].catalogue.pick(entries[..., None, None])},
        )
        failure = _utilisation(analysis, rules.strength_checks(analysis, trial), 2)
        failure = where(failure > PASS_MARK, failure, 0.0) + HOPELESS * _broken_rules(
            analysis, trial, rules, 2
        )
        return np.asarray(_prices(analysis, name, allowed).transpose(2, 0, 1)[entries] + 1e12 * failure)

    spacings = np.arange(len(SPACINGS))[:, None, None]
    top_scores = scores(_TOP, _TOP_ENTRIES, bars)
    top = _TOP_ENTRIES[top_scores.argmin(axis=0), spacings]
    extra_scores = scores(_EXTRA, _EXTRA_ENTRIES, {**bars, _TOP: BAR_GROUPS[_TOP].catalogue.pick(top)})
    extra = _EXTRA_ENTRIES[extra_scores.argmin(axis=0), spacings]
    spacing = (top_scores.min(axis=0) + extra_scores.min(axis=0)).argmin(axis=0)[None]
    return np.take_along_axis(top, spacing, axis=0)[0], np.take_along_axis(extra, spacing, axis=0)[0]
