"""Give each bar group the cheapest catalogue entry with which its own checks pass. See docs/sizing.md.

The sizer has no rules of its own. Most groups go through `walk` alone, the slab's transverse layers once for
each spacing, and the beam's links together through `links`.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.catalogue import GROUP_CHECKS, GroupChecks
from ubeam_report.checks.record import worst
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.model.bars import BAR_GROUPS, SPACINGS, Reinforcement
from ubeam_report.sizing.chains import may_follow
from ubeam_report.sizing.links import LINKS, size_links
from ubeam_report.sizing.trials import Allowed
from ubeam_report.sizing.walk import cheapest_of

_BOTTOM = "slab_bottom_transverse"
_TOP = "slab_top_transverse"
_EXTRA = "slab_cantilever_extra"
_RULES = {rules.name: rules for rules in GROUP_CHECKS}


@dataclass(frozen=True)
class Sized:
    """`choices` holds the places in the catalogue, shape (n, zones), of the groups that were sized.

    `utilisation` (n,) is the worst of the checks of every group, given ones too.
    """

    bars: Reinforcement
    choices: Mapping[str, Array]
    utilisation: Array


def size(analysis: Analysis, given: Reinforcement, allowed: Allowed, *, hasty: bool = False) -> Sized:
    """Return the bars of every group. Where no entry passes, a group gets the one that comes closest.

    Bars in the bottom flange hold back creep, so more of them can make a check worse. A `hasty` sizer, for
    the search, lets such a design fail as soon as two heavier trials in a row have come no closer.
    """
    bars = dict(given)
    choices = dict[str, Array]()
    strengths = dict[str, Array]()
    designs = len(analysis.designs)
    utilisation = np.zeros(designs)
    for rules in GROUP_CHECKS:
        if rules.name not in bars:
            for name, (places, used) in _size_from(analysis, bars, rules, allowed, hasty).items():
                choices[name] = places
                strengths[name] = used.max(axis=1)
                bars[name] = BAR_GROUPS[name].catalogue.pick(places)
        checks = rules.detailing_checks(analysis, bars)
        if rules.name not in strengths:
            checks += rules.strength_checks(analysis, bars)
        utilisation = maximum(utilisation, maximum(strengths.get(rules.name, 0.0), worst(checks, designs)))
    return Sized(bars, choices, utilisation)


def _size_from(
    analysis: Analysis, bars: Reinforcement, rules: GroupChecks, allowed: Allowed, hasty: bool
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
    found = cheapest_of(analysis, bars, rules, entries, allowed, hasty=hasty)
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
        found[name] = cheapest_of(analysis, bars, _RULES[name], _by_spacing(name), allowed)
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
