"""Size the three groups of the beam's links, which are tied together.

Each group has a table of what its entries cost in each zone, with a penalty for failing. The web links go
first, and each of their entries also pays for the cheapest flange links that can be tied to it. A table
starts from the areas that the checks say they need, which is never too pessimistic. The chosen bars are then
verified, and the table is corrected until they hold no surprise.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import count

import numpy as np

from ubeam_report.arrays import Array, maximum, take, where
from ubeam_report.checks.catalogue import GROUP_CHECKS
from ubeam_report.checks.fixing import FLANGE_LINKS, SHARED_SPACING, WEB_LINKS, in_step
from ubeam_report.checks.record import HOPELESS, PASS_MARK, Check
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, Bars, Reinforcement
from ubeam_report.model.bridge import LINK_ZONES
from ubeam_report.sizing.chains import cheapest_run
from ubeam_report.sizing.trials import Allowed, broken_rules, needs_by_zone, of_designs, used_by_zone

LINKS = (WEB_LINKS, *FLANGE_LINKS)
_RULES = {rules.name: rules for rules in GROUP_CHECKS}
_AT_THE_JOINT = "top_flange_links"  # the one group whose checks read the web links
# Penalties, in units of the price of the heaviest links. Each outweighs all of those before it.
_OUT_OF_STEP = 1e2
_FAILING = 1e4  # times the utilisation
_BREAKING = 1e8  # for each detailing rule
_CORRECTIONS = 2  # after these, every entry is verified for the designs that are still open


@dataclass
class _Table:
    """`entries` (diameters, spacings) are places in the catalogue. The other arrays add (zones, n) to that.

    `used` is a lower bound on the utilisation under load, and `fixed` the price with the broken rules.
    """

    name: str
    entries: Array
    fixed: Array
    used: Array

    @property
    def costs(self) -> Array:
        return np.asarray(self.fixed + _FAILING * self.used * (self.used > PASS_MARK))

    @property
    def spacing(self) -> Array:
        return np.asarray(BAR_GROUPS[self.name].catalogue.spacing[self.entries])

    def learn(self, needs: Array) -> None:
        """Take in the areas (mm²/mm) that each diameter needs, shape (diameters, zones, n)."""
        area = BAR_GROUPS[self.name].catalogue.area[self.entries]
        self.used = maximum(self.used, np.minimum(needs[:, None] / area[:, :, None, None], HOPELESS))


Choice = tuple[Array, Array]  # the index of the diameter and of the spacing, each (zones, n)


def size_links(analysis: Analysis, given: Reinforcement, allowed: Allowed) -> dict[str, tuple[Array, Array]]:
    """Return the places in the catalogue and the utilisations, both (n, zones), of the links not given."""
    project = analysis.project
    tied = SHARED_SPACING not in project.switched_off
    prices = {name: catalogue_objective(project, analysis.geometry, name).T for name in LINKS}
    unit = maximum(sum(price[-1].sum(axis=0) for price in prices.values()), 1e-9)
    tables = {n: _table(analysis, given, n, prices[n] / unit, allowed) for n in LINKS if n not in given}
    bars = dict(given)
    found = {}

    if web := tables.get(WEB_LINKS):
        _survey(analysis, bars, web)
        # The web links help the joint, so the flange links are judged beside the cheapest that would do.
        cheapest = web.costs.reshape(-1, *web.fixed.shape[2:]).argmin(axis=0)
        bars[WEB_LINKS] = _picked(web, web.entries.take(cheapest))
        for name in FLANGE_LINKS if tied else ():
            if name in given:
                web.fixed = web.fixed + _OUT_OF_STEP * _out_of_step(web, given[name])
                continue
            _survey(analysis, bars, tables[name])
            web.fixed = web.fixed + _cheapest_beside(web, tables[name])
        found[WEB_LINKS] = _verified(analysis, bars, web, _web_run)
        bars[WEB_LINKS] = BAR_GROUPS[WEB_LINKS].catalogue.pick(found[WEB_LINKS][0])

    for name in FLANGE_LINKS:
        if flange := tables.get(name):
            if name == _AT_THE_JOINT or not (web and tied):
                flange.used = np.zeros_like(flange.used)
                _survey(analysis, bars, flange)
            if tied:
                flange.fixed = flange.fixed + _BREAKING * _out_of_step(flange, bars[WEB_LINKS])
            found[name] = _verified(analysis, bars, flange, _flange_run)
    return found


@cache
def _grid(name: str) -> Array:
    """Return a group's places by diameter and spacing. The nearest entry stands in for a missing one."""
    catalogue = BAR_GROUPS[name].catalogue
    other_diameter = catalogue.diameter != np.unique(catalogue.diameter)[:, None, None]
    distance = np.abs(catalogue.spacing - np.unique(catalogue.spacing)[:, None])
    return np.asarray(where(other_diameter, np.inf, distance).argmin(axis=2))


def _table(analysis: Analysis, bars: Reinforcement, name: str, prices: Array, allowed: Allowed) -> _Table:
    """Return a group's table, without the diameters that break more rules than others in every design."""
    entries = _grid(name)
    broken = broken_rules(analysis, bars, _RULES[name], entries, allowed).swapaxes(-1, -2)
    beyond_fewest = broken - broken.min(axis=(0, 1))
    of_use = (beyond_fewest == 0).any(axis=(1, 2))
    kept = of_use.any(axis=1)
    fixed = prices[entries[kept]] + _BREAKING * beyond_fewest[kept]
    # No design may gain from a diameter that is only kept for another.
    fixed += where(of_use[kept], 0.0, HOPELESS * _BREAKING)[:, None, None]
    return _Table(name, entries[kept], fixed, np.zeros(fixed.shape))


def _out_of_step(table: _Table, links: Bars) -> Array:
    """Return whether each entry of a table cannot be tied to the links, in the shape of its costs."""
    spacings, which = np.unique(table.spacing, return_inverse=True)
    return np.asarray(~in_step(spacings[:, None, None], links.spacing.T)[which.reshape(table.entries.shape)])


def _cheapest_beside(web: _Table, flange: _Table) -> Array:
    """Return the cost of the cheapest flange links that can be tied to each entry of the web links."""
    by_spacing = flange.costs.min(axis=0)
    spacings, which = np.unique(web.spacing, return_inverse=True)
    cheapest = [
        by_spacing[partners].min(axis=0) for partners in in_step(spacings[:, None], flange.spacing[0])
    ]
    return np.asarray(np.array(cheapest)[which.reshape(web.entries.shape)])


def _picked(table: _Table, places: Array) -> Bars:
    return BAR_GROUPS[table.name].catalogue.pick(places.swapaxes(-1, -2))


def _checks(analysis: Analysis, bars: Reinforcement, table: _Table, places: Array) -> list[Check]:
    return _RULES[table.name].strength_checks(analysis, {**bars, table.name: _picked(table, places)})


def _survey(analysis: Analysis, bars: Reinforcement, table: _Table) -> None:
    """Try each diameter at its widest spacing, and note what it needs."""
    checks = _checks(analysis, bars, table, table.entries[:, -1, None, None])
    needs = needs_by_zone(analysis, checks, LINK_ZONES).swapaxes(-1, -2)
    table.learn(needs.reshape(-1, *needs.shape[-2:]))


def _web_run(analysis: Analysis, table: _Table) -> Choice:
    flat = table.costs.reshape(-1, *table.fixed.shape[2:])
    diameter, spacing = np.divmod(
        cheapest_run(analysis.project, table.name, table.entries.ravel(), flat), table.entries.shape[1]
    )
    return diameter, spacing


def _flange_run(analysis: Analysis, table: _Table) -> Choice:
    """The rules between zones read the diameter alone, so each diameter stands at its best spacing."""
    costs = table.costs
    diameter = cheapest_run(analysis.project, table.name, table.entries[:, 0], costs.min(axis=1))
    zone, design = np.ogrid[:LINK_ZONES, : len(analysis.designs)]
    return diameter, costs[diameter, :, zone, design].argmin(axis=-1)


def _verified(
    analysis: Analysis, bars: Reinforcement, table: _Table, choose: Callable[[Analysis, _Table], Choice]
) -> tuple[Array, Array]:
    """Return the places (n, zones) of the cheapest run that the checks confirm, and its utilisations."""
    zone, design = np.ogrid[:LINK_ZONES, : len(analysis.designs)]
    for correction in count():
        diameter, spacing = choose(analysis, table)
        places = table.entries[diameter, spacing]
        checks = _checks(analysis, bars, table, places)
        used = used_by_zone(analysis, checks, LINK_ZONES).T
        surprise = (used > PASS_MARK) & (table.used[diameter, spacing, zone, design] <= PASS_MARK)
        if not surprise.any():
            break
        if correction < _CORRECTIONS:
            needs = where(surprise, needs_by_zone(analysis, checks, LINK_ZONES).T, 0.0)
            table.learn(where(np.arange(len(table.entries))[:, None, None] == diameter, needs, 0.0))
            known = table.used[diameter, spacing, zone, design]
            table.used[diameter, spacing, zone, design] = where(surprise, used, known)
        else:
            rows = np.flatnonzero(surprise.any(axis=0))
            few = take(analysis, rows)
            every = _checks(few, of_designs(bars, rows), table, table.entries[:, :, None, None])
            table.used[..., rows] = used_by_zone(few, every, LINK_ZONES).swapaxes(-1, -2)
            if correction > _CORRECTIONS:  # only the last bit of a float can still differ
                break
    return places.T, used.T
