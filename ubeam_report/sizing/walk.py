"""Go up a group's catalogue in order of price, until an entry passes its checks under load.

An entry's key is its price with its place in the catalogue in the low bits, so that one minimum finds both.
Keys have shape (entries, options, n, zones), and each option is sized alone.
"""

from dataclasses import dataclass
from itertools import count

import numpy as np

from ubeam_report.arrays import Array, take, where
from ubeam_report.checks.catalogue import GroupChecks
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, BarGroup, Reinforcement
from ubeam_report.sizing.trials import (
    Allowed,
    beyond_help,
    broken_rules,
    needs_by_zone,
    of_designs,
    used_by_zone,
)

_VALUES_AT_ONCE = 5000  # on shorter arrays, numpy's time hardly falls with their length
_WORTH_TAKING = 0.7  # the share of open designs below which the others are dropped from the batch
_SAME_UTILISATION = 1e-6
_SETBACKS = 2  # heavier trials in a row that come no closer, after which a hasty walk gives up
# The first bars tried are the cheapest, which are nearly the thinnest: others gain at most this much depth.
_DEPTH_GAIN = 1.025
_PLACES = 256
_RULED_OUT = 2**62


@dataclass(frozen=True)
class Found:
    """Shape (options, n, zones): the key chosen, its worst strength check, the detailing rules it breaks."""

    key: Array
    utilisation: Array
    broken: Array

    @property
    def place(self) -> Array:
        """Return the places in the catalogue."""
        return self.key & (_PLACES - 1)

    @property
    def score(self) -> Array:
        """Return the price, and far above it how badly the choice fails."""
        failure = where(self.utilisation > PASS_MARK, self.utilisation, 0.0) + HOPELESS * self.broken
        return np.asarray(self.key + 1e18 * failure)


def cheapest_of(
    analysis: Analysis,
    bars: Reinforcement,
    rules: GroupChecks,
    entries: Array,
    allowed: Allowed,
    *,
    hasty: bool = False,
) -> Found:
    """Return the cheapest of `entries` (entries, options) that passes, or else the one that comes closest.

    Only the entries that break the fewest detailing rules are tried. `hasty` is as in `bars.size`.
    """
    prices = catalogue_objective(analysis.project, analysis.geometry, rules.name)
    keys = (1000 * prices.T[entries]).astype(np.int64, order="C").swapaxes(-1, -2) * _PLACES
    keys += entries[:, :, None, None]
    broken = broken_rules(analysis, bars, rules, entries, allowed)
    fewest = broken.min(axis=0)
    np.copyto(keys, _RULED_OUT, where=broken != fewest)
    found = Found(keys.min(axis=0), np.zeros(fewest.shape), fewest)
    if rules.strength:
        _walk(analysis, bars, rules, keys, found, hasty)
    return found


def _walk(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, keys: Array, found: Found, hasty: bool
) -> None:
    """Move `found` on in place, from the cheapest keys. Designs leave the batch as they are settled."""
    group = BAR_GROUPS[rules.name]
    rows = np.arange(keys.shape[2])
    trials = found.key[None].copy()
    setbacks = np.zeros(found.key.shape, dtype=int)
    for attempt in count():
        places = trials & (_PLACES - 1)
        trial = group.catalogue.pick(places[0, 0] if rules.solver else places)
        checks = rules.strength_checks(analysis, {**bars, rules.name: trial})
        used = where(trials == _RULED_OUT, np.inf, used_by_zone(analysis, checks, group.zones))
        key, least = trials[0], used[0]
        if attempt:
            key, least = _first_or_closest(
                np.concatenate([found.key[None, :, rows], trials]),
                np.concatenate([found.utilisation[None, :, rows], used]),
            )
        found.key[:, rows] = key
        found.utilisation[:, rows] = least
        settled = least <= PASS_MARK
        if settled.all():
            return
        if rules.solver:
            heavier = places[0] > (key & (_PLACES - 1))
            setbacks[:, rows] = where(heavier, setbacks[:, rows] + 1, 0)
            settled |= hasty & (setbacks[:, rows] >= _SETBACKS)
            settled |= least <= beyond_help(analysis, checks, group.zones)
        if attempt == 0 or rules.solver:
            keys = _heavy_enough(analysis, group, keys, checks, PASS_MARK if rules.solver else _DEPTH_GAIN)
        keys = where(keys > where(settled, _RULED_OUT, trials[-1]), keys, _RULED_OUT)
        is_open = (keys.min(axis=0) != _RULED_OUT).any(axis=(0, 2))
        if not is_open.any():
            return
        if is_open.mean() < _WORTH_TAKING:
            kept = np.flatnonzero(is_open)
            analysis = take(analysis, kept)
            bars = of_designs(bars, kept)
            keys = keys[:, :, kept]
            rows = rows[kept]
        trials = _cheapest(keys, 1 if rules.solver else _width(attempt, keys, checks))


def _width(attempt: int, keys: Array, checks: list[Check]) -> int:
    """Return how many entries to try at once: more in each round, and more while the arrays are short."""
    places = max((check.x.shape[-1] for check in checks if check.x is not None), default=1)
    return int(max(_VALUES_AT_ONCE // (keys.shape[1] * keys.shape[2] * places), 1) * 3**attempt)


def _first_or_closest(trials: Array, used: Array) -> tuple[Array, Array]:
    """Return the key and utilisation of the first trial that passes, or else of the first of the closest."""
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
    """Return the keys without the entries below the area that the checks need, but for the heaviest."""
    lightest = group.catalogue.area.searchsorted(needs_by_zone(analysis, checks, group.zones) / margin)
    places = keys & (_PLACES - 1)  # catalogues are in order of area
    return where(places < np.minimum(lightest, places.max(axis=0)), _RULED_OUT, keys)
