"""Give each bar group the cheapest catalogue entry with which its own checks pass.

The sizer has no rules of its own. It tries entries in order of price, and skips those below the area that
a failed check says it needs.

An entry's key is its price with its place in the catalogue in the low bits, so that one minimum finds both.
Keys have shape (entries, options, n, zones). Each option is sized alone; the slab's transverse layers have
one for each spacing. The beam's links are left to `links`.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import count

import numpy as np

from ubeam_report.arrays import Array, maximum, take, where
from ubeam_report.checks.catalogue import GROUP_CHECKS, GroupChecks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check, worst
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, SPACINGS, BarGroup, Reinforcement
from ubeam_report.sizing.chains import may_follow
from ubeam_report.sizing.links import LINKS, size_links
from ubeam_report.sizing.trials import (
    Allowed,
    beyond_help,
    broken_rules,
    needs_by_zone,
    of_designs,
    used_by_zone,
)

_BOTTOM = "slab_bottom_transverse"
_TOP = "slab_top_transverse"
_EXTRA = "slab_cantilever_extra"
_RULES = {rules.name: rules for rules in GROUP_CHECKS}
_VALUES_AT_ONCE = 1000  # on shorter arrays, numpy's time hardly falls with their length
_WORTH_TAKING = 0.7  # the share of open designs below which the others are dropped from the batch
_SAME_UTILISATION = 1e-6
# The first bars tried are the cheapest, which are nearly the thinnest: others gain at most this much depth.
_DEPTH_GAIN = 1.025
_PLACES = 256
_RULED_OUT = 2**62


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
    """Return the bars of every group. Where no entry passes, a group gets the one that comes closest."""
    bars = dict(given)
    choices = dict[str, Array]()
    strengths = dict[str, Array]()
    designs = len(analysis.designs)
    utilisation = np.zeros(designs)
    for rules in GROUP_CHECKS:
        if rules.name not in bars:
            for name, (places, used) in _size_from(analysis, bars, rules, allowed).items():
                choices[name] = places
                strengths[name] = used.max(axis=1)
                bars[name] = BAR_GROUPS[name].catalogue.pick(places)
        checks = rules.detailing_checks(analysis, bars)
        if rules.name not in strengths:
            checks += rules.strength_checks(analysis, bars)
        utilisation = maximum(utilisation, maximum(strengths.get(rules.name, 0.0), worst(checks, designs)))
    return Sized(bars, choices, utilisation)


def _size_from(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, allowed: Allowed
) -> dict[str, tuple[Array, Array]]:
    """Return the places and utilisations (n, zones) of a group, and of those that are sized with it."""
    name = rules.name
    if name in LINKS:
        return size_links(analysis, bars, allowed)
    if name == _TOP and _EXTRA not in bars:
        return _size_by_spacing(analysis, bars, (_TOP, _EXTRA), allowed)
    if name in (_TOP, _BOTTOM) and not may_follow(analysis.project, name).all():
        return _size_by_spacing(analysis, bars, (name,), allowed)
    entries = np.arange(len(BAR_GROUPS[name].choices))[:, None]
    found = _walk(analysis, bars, rules, *_keys(analysis, bars, rules, entries, allowed))
    return {name: (found.place[0], found.utilisation[0])}


def _size_by_spacing(
    analysis: Analysis, bars: Reinforcement, names: tuple[str, ...], allowed: Allowed
) -> dict[str, tuple[Array, Array]]:
    """Size a transverse layer of the slab, with any extra bars, which go one into each of its gaps.

    Each spacing gets its cheapest layer and then its cheapest extra bars. The cheapest spacings of the end
    zone and of the span zone win, of those whose bars may follow each other.
    """
    found = {}
    for name in names:
        rules = _RULES[name]
        found[name] = _walk(analysis, bars, rules, *_keys(analysis, bars, rules, _by_spacing(name), allowed))
        bars = {**bars, name: BAR_GROUPS[name].catalogue.pick(found[name].place)}
    score = np.sum([one.score for one in found.values()], axis=0)
    layer = found[names[0]].place
    follows = may_follow(analysis.project, names[0])[layer[:, None, :, 0], layer[None, :, :, 1]]
    pairs = where(follows, score[:, None, :, 0] + score[None, :, :, 1], np.inf)
    best = np.column_stack(np.divmod(pairs.reshape(-1, pairs.shape[-1]).argmin(axis=0), len(SPACINGS)))
    design, zone = np.ogrid[: len(best), :2]
    return {
        n: (one.place[best, design, zone], one.utilisation[best, design, zone]) for n, one in found.items()
    }


@cache
def _by_spacing(name: str) -> Array:
    """Return a group's places in its catalogue, with a column for each spacing."""
    choices = BAR_GROUPS[name].choices
    return np.array([[i for i, c in enumerate(choices) if c.spacing in (None, s)] for s in SPACINGS]).T


def _keys(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, entries: Array, allowed: Allowed
) -> tuple[Array, Array]:
    """Return the keys of `entries` (entries, options) that break the fewest rules, and that number."""
    prices = catalogue_objective(analysis.project, analysis.geometry, rules.name)
    keys = (1000 * prices.T[entries]).astype(np.int64, order="C").swapaxes(-1, -2) * _PLACES
    keys += entries[:, :, None, None]
    broken = broken_rules(analysis, bars, rules, entries, allowed)
    fewest = broken.min(axis=0)
    np.copyto(keys, _RULED_OUT, where=broken != fewest)
    return keys, fewest


def _walk(analysis: Analysis, bars: Reinforcement, rules: GroupChecks, keys: Array, broken: Array) -> _Found:
    """Go up the prices, until an entry passes the group's strength checks."""
    group = BAR_GROUPS[rules.name]
    chosen = keys.min(axis=0)
    achieved = np.zeros(chosen.shape)
    if not rules.strength:
        return _Found(chosen, achieved, broken)
    rows = np.arange(chosen.shape[1])
    trials = chosen[None]
    for attempt in count():
        places = trials & (_PLACES - 1)
        trial = group.catalogue.pick(places[0, 0] if rules.solver else places)
        checks = rules.strength_checks(analysis, {**bars, rules.name: trial})
        used = where(trials == _RULED_OUT, np.inf, used_by_zone(analysis, checks, group.zones))
        last = trials[-1]
        if attempt:
            trials = np.concatenate([chosen[None, :, rows], trials])
            used = np.concatenate([achieved[None, :, rows], used])
        chosen[:, rows], least = _first_or_closest(trials, used)
        achieved[:, rows] = least
        settled = least <= PASS_MARK
        if settled.all():
            break
        if rules.solver:
            settled |= least <= beyond_help(analysis, checks, group.zones)
        if attempt == 0 or rules.solver:
            keys = _heavy_enough(analysis, group, keys, checks, PASS_MARK if rules.solver else _DEPTH_GAIN)
        keys = where(keys > where(settled, _RULED_OUT, last), keys, _RULED_OUT)
        is_open = (keys.min(axis=0) != _RULED_OUT).any(axis=(0, 2))
        if not is_open.any():
            break
        if is_open.mean() < _WORTH_TAKING:
            kept = np.flatnonzero(is_open)
            analysis = take(analysis, kept)
            bars = of_designs(bars, kept)
            keys = keys[:, :, kept]
            rows = rows[kept]
        trials = _cheapest(keys, 1 if rules.solver else _width(attempt, keys[0].size))
    return _Found(chosen, np.fmin(achieved, HOPELESS), broken)


def _width(attempt: int, values: int) -> int:
    """Return how many entries to try at once: more in each round, and more while the arrays are short."""
    return int(max(_VALUES_AT_ONCE // values, 1) * 3**attempt)


def _first_or_closest(trials: Array, used: Array) -> tuple[Array, Array]:
    """Return the key and utilisation of the first trial that passes, or else of the first of the closest."""
    if len(trials) == 1:
        return trials[0], used[0]
    rank = where(used <= PASS_MARK, 0.0, np.ceil(used / _SAME_UTILISATION))
    best = rank.argmin(axis=0)[None]
    return np.take_along_axis(trials, best, axis=0)[0], np.take_along_axis(used, best, axis=0)[0]


def _cheapest(keys: Array, most: int) -> Array:
    """Return the least keys in order, without any trial that is ruled out for every design."""
    if most == 1:
        return np.asarray(keys.min(axis=0, keepdims=True))
    least = np.sort(keys, axis=0)[:most]
    return np.asarray(least[(least != _RULED_OUT).any(axis=(1, 2, 3))])


def _heavy_enough(
    analysis: Analysis, group: BarGroup, keys: Array, checks: list[Check], margin: float
) -> Array:
    """Rule out the entries below the area that the checks need, but for the heaviest."""
    lightest = group.catalogue.area.searchsorted(needs_by_zone(analysis, checks, group.zones) / margin)
    places = keys & (_PLACES - 1)  # catalogues are in order of area
    return where(places < np.minimum(lightest, places.max(axis=0)), _RULED_OUT, keys)
