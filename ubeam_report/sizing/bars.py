"""Give each bar group the cheapest catalogue entry with which its own checks pass.

The sizer has no rules of its own. It tries entries in order of price, and skips those below the area that
a failed check says it needs.

An entry's key is its price with its place in the catalogue in the low bits, so that one minimum finds both.
Keys have shape (entries, options, n, zones). Each option is sized alone; only the top layers have several.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

import numpy as np

from ubeam_report.arrays import Array, maximum, take, where
from ubeam_report.checks.catalogue import GROUP_CHECKS, GroupChecks
from ubeam_report.checks.places import largest_by_link_zone
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, worst
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, SPACINGS, BarGroup, Bars, Reinforcement
from ubeam_report.model.bridge import LINK_ZONES

_TOP, _EXTRA = "slab_top_transverse", "slab_cantilever_extra"
_RULES = {rules.name: rules for rules in GROUP_CHECKS}
# Entries tried together in the first rounds; the last round tries all that are left.
_TRIALS = (1, 1, 2, 6)
# The first bars tried are the cheapest, which are nearly the thinnest: others gain at most this much depth.
_DEPTH_GAIN = 1.025
_PLACES = 256
_RULED_OUT = 2**62

Allowed = Mapping[str, tuple[int, ...]]


@dataclass(frozen=True)
class Sized:
    """`choices` holds the places in the catalogue, shape (n, zones), of the groups that were sized.

    `utilisation` (n,) is the worst of the checks of every group, given ones too.
    """

    bars: Reinforcement
    choices: Mapping[str, Array]
    utilisation: Array


@dataclass(frozen=True)
class _Found:
    """Shape (options, n, zones): the key chosen, its worst strength check, the detailing rules it breaks."""

    key: Array
    utilisation: Array
    broken: Array

    @property
    def place(self) -> Array:
        return self.key % _PLACES

    @property
    def score(self) -> Array:
        """The price, and far above it how badly the choice fails."""
        failure = where(self.utilisation > PASS_MARK, self.utilisation, 0.0) + HOPELESS * self.broken
        return np.asarray(self.key + 1e18 * failure)


def size(analysis: Analysis, given: Reinforcement, allowed: Allowed) -> Sized:
    """Where no entry passes, a group gets the one that comes closest."""
    bars = dict(given)
    choices = dict[str, Array]()
    strengths = dict[str, Array]()
    designs = len(analysis.designs)
    utilisation = np.zeros(designs)
    for rules in GROUP_CHECKS:
        if rules.name not in bars:
            together = rules.name == _TOP and _EXTRA not in bars
            found = (
                _size_top_layers(analysis, bars, allowed)
                if together
                else _size_alone(analysis, bars, rules, allowed)
            )
            for name, one in found.items():
                choices[name] = one.place[0]
                strengths[name] = one.utilisation[0].max(axis=1)
                bars[name] = BAR_GROUPS[name].catalogue.pick(choices[name])
        checks = rules.detailing_checks(analysis, bars)
        if rules.name not in strengths:
            checks += rules.strength_checks(analysis, bars)
        utilisation = maximum(utilisation, maximum(strengths.get(rules.name, 0.0), worst(checks, designs)))
    return Sized(bars, choices, utilisation)


def _size_alone(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, allowed: Allowed
) -> dict[str, _Found]:
    entries = np.arange(len(BAR_GROUPS[rules.name].choices))[:, None]
    return {rules.name: _walk(analysis, bars, rules, *_keys(analysis, bars, rules, entries, allowed))}


def _size_top_layers(analysis: Analysis, bars: Reinforcement, allowed: Allowed) -> dict[str, _Found]:
    """The extra bars go between those of the top layer, so the two share a spacing.

    Each spacing gets its cheapest top layer and then its cheapest extra bars; the cheapest pair wins.
    """
    found = {}
    for name in (_TOP, _EXTRA):
        rules = _RULES[name]
        group = BAR_GROUPS[name]
        entries = np.array(
            [[i for i, c in enumerate(group.choices) if c.spacing in (None, s)] for s in SPACINGS]
        ).T
        found[name] = _walk(analysis, bars, rules, *_keys(analysis, bars, rules, entries, allowed))
        bars = {**bars, name: group.catalogue.pick(found[name].place)}
    best = (found[_TOP].score + found[_EXTRA].score).argmin(axis=0)[None]
    return {
        name: _Found(*(np.take_along_axis(values, best, axis=0) for values in vars(one).values()))
        for name, one in found.items()
    }


def _keys(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, entries: Array, allowed: Allowed
) -> tuple[Array, Array]:
    """The keys of `entries` (entries, options) that break the fewest detailing rules, and that number.

    An entry that the project rules out counts as breaking them all.
    """
    group = BAR_GROUPS[rules.name]
    places = entries[:, :, None, None]
    prices = catalogue_objective(analysis.project, analysis.geometry, rules.name)
    keys = (1000 * prices.T[entries]).astype(np.int64, order="C").swapaxes(-1, -2) * _PLACES + places
    broken = np.zeros_like(keys, dtype=np.int8)
    if rules.name in allowed:
        broken += np.int8(64) * ~np.isin(places, allowed[rules.name])
    for check in rules.detailing_checks(analysis, {**bars, rules.name: group.catalogue.pick(places)}):
        fails = np.atleast_2d(np.asarray(check.demand) > np.asarray(check.limit) * PASS_MARK)
        if fails.any():
            broken += fails if fails.shape[-1] == group.zones else fails.any(axis=-1, keepdims=True)
    fewest = broken.min(axis=0)
    np.copyto(keys, _RULED_OUT, where=broken != fewest)
    return keys, fewest


def _walk(analysis: Analysis, bars: Reinforcement, rules: GroupChecks, keys: Array, broken: Array) -> _Found:
    """Up the prices, until an entry passes the group's strength checks."""
    group = BAR_GROUPS[rules.name]
    chosen = keys.min(axis=0)
    if not rules.strength:
        return _Found(chosen, np.zeros(chosen.shape), broken)
    achieved = np.full_like(chosen, np.inf, dtype=float)
    tried = chosen - 1
    rows = np.arange(chosen.shape[1])
    for attempt in count():
        width = 1 if rules.solver else _TRIALS[attempt] if attempt < len(_TRIALS) else len(keys)
        trials = _next_keys(keys, tried, width)
        is_open = (trials[0] != _RULED_OUT).any(axis=(0, 2))
        if not is_open.any():
            break
        if is_open.mean() < (0.7 if rules.solver or width > 2 else 0.3):
            kept = np.flatnonzero(is_open)
            analysis, keys, trials, rows = (
                take(analysis, kept),
                keys[:, :, kept],
                trials[:, :, kept],
                rows[kept],
            )
            bars = {name: Bars(*(v[..., kept, :] for v in vars(one).values())) for name, one in bars.items()}
        places = trials % _PLACES
        trial = group.catalogue.pick(places[0, 0] if rules.solver else places)
        checks = rules.strength_checks(analysis, {**bars, rules.name: trial})
        used = where(trials == _RULED_OUT, np.inf, _largest(analysis, [c.ratio for c in checks], group.zones))

        best = chosen[:, rows]
        best_used = achieved[:, rows]
        for key, utilisation in zip(trials, used, strict=True):
            # A pass is final; among failures the closest wins.
            better = (best_used > PASS_MARK) & ((utilisation <= PASS_MARK) | (utilisation < best_used - 1e-6))
            best, best_used = where(better, key, best), where(better, utilisation, best_used)
        chosen[:, rows] = best
        achieved[:, rows] = best_used
        tried = where(best_used <= PASS_MARK, _RULED_OUT, trials[-1])
        if attempt == 0 or rules.solver:
            keys = _heavy_enough(analysis, group, keys, checks, PASS_MARK if rules.solver else _DEPTH_GAIN)
    return _Found(chosen, np.fmin(achieved, HOPELESS), broken)


def _next_keys(keys: Array, after: Array, most: int) -> Array:
    found: list[Array] = []
    for _ in range(most):
        after = where(keys > after, keys, _RULED_OUT).min(axis=0)
        if found and (after == _RULED_OUT).all():
            break
        found.append(after)
    return np.stack([one.swapaxes(-1, -2) for one in found]).swapaxes(-1, -2)


def _heavy_enough(
    analysis: Analysis, group: BarGroup, keys: Array, checks: list[Check], margin: float
) -> Array:
    """Rule out the entries below the area that the checks need, but for the heaviest."""
    needs = [
        np.atleast_2d(where(check.applies, check.needs, 0.0)) for check in checks if check.needs is not None
    ]
    lightest = group.catalogue.area.searchsorted(_largest(analysis, needs, group.zones, np.inf) / margin)
    places = keys & (_PLACES - 1)  # catalogues are in order of area
    return where(places < np.minimum(lightest, places.max(axis=0)), _RULED_OUT, keys)


def _largest(analysis: Analysis, arrays: list[Array], zones: int, most: float = HOPELESS) -> Array:
    """The largest value in each of a group's zones, from arrays by place. NaN becomes `most`."""
    by_places: dict[int, Array] = {}
    for values in arrays:
        places = values.shape[-1]
        by_places[places] = maximum(by_places[places], values) if places in by_places else values
    largest = np.zeros((len(analysis.designs), zones), order="F")
    for places, values in by_places.items():
        if places not in (1, zones):
            values = (
                largest_by_link_zone(analysis, values)
                if zones == LINK_ZONES
                else values.max(-1, keepdims=True)
            )
        largest = maximum(largest, values)
    return np.asarray(np.fmin(largest, most))
