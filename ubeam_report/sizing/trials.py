"""What the checks say of trial bars: the rules that each catalogue entry breaks, and what a zone needs."""

from collections.abc import Iterable, Mapping

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.catalogue import GroupChecks
from ubeam_report.checks.places import largest_by_link_zone
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, Bars, Reinforcement
from ubeam_report.model.bridge import LINK_ZONES

# For the groups that a project restricts, the places in the catalogue that it allows.
Allowed = Mapping[str, tuple[int, ...]]
_ALL_RULES = np.int8(64)


def broken_rules(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, entries: Array, allowed: Allowed
) -> Array:
    """Return how many detailing rules each of the `entries` breaks by itself, shape (*entries, n, zones).

    An entry that the project rules out counts as breaking them all.
    """
    group = BAR_GROUPS[rules.name]
    places = entries[..., None, None]
    broken = np.zeros((*entries.shape, group.zones, len(analysis.designs)), dtype=np.int8).swapaxes(-1, -2)
    if rules.name in allowed:
        broken += _ALL_RULES * ~np.isin(places, allowed[rules.name])
    for check in rules.entry_checks(analysis, {**bars, rules.name: group.catalogue.pick(places)}):
        fails = np.atleast_2d(np.asarray(check.demand) > np.asarray(check.limit) * PASS_MARK)
        if check.applies is not True:
            fails = fails & check.applies
        if fails.any():
            broken += fails if fails.shape[-1] == group.zones else fails.any(axis=-1, keepdims=True)
    return broken


def used_by_zone(analysis: Analysis, checks: Iterable[Check], zones: int) -> Array:
    """Return the worst utilisation in each of a group's zones, shape (..., n, zones)."""
    return _largest(analysis, [check.ratio for check in checks], zones, HOPELESS)


def needs_by_zone(analysis: Analysis, checks: Iterable[Check], zones: int) -> Array:
    """Return a lower bound on a group's area (mm² or mm²/mm) in each zone, shape (..., n, zones)."""
    needs = [
        np.atleast_2d(check.needs if check.applies is True else where(check.applies, check.needs, 0.0))
        for check in checks
        if check.needs is not None
    ]
    return _largest(analysis, needs, zones, np.inf)


def beyond_help(analysis: Analysis, checks: Iterable[Check], zones: int) -> Array:
    """Return the worst utilisation in each zone of the checks that heavier bars only make worse."""
    ratios = [
        where(hopeless, check.ratio, 0.0)
        for check in checks
        if check.needs is not None and (hopeless := np.isposinf(check.needs)).any()
    ]
    return _largest(analysis, ratios, zones, HOPELESS)


def of_designs(bars: Reinforcement, rows: Array) -> Reinforcement:
    """Return the bars of some designs, with any leading axes of trials."""
    return {name: Bars(*(v[..., rows, :] for v in vars(one).values())) for name, one in bars.items()}


def _largest(analysis: Analysis, arrays: list[Array], zones: int, most: float) -> Array:
    """Return the largest value in each of a group's zones, from arrays by place. NaN becomes `most`."""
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
