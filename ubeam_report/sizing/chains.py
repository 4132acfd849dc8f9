"""The cheapest run of bars through a group's zones, under the rules that join each zone to the next.

It is a shortest path, found by dynamic programming (Viterbi's algorithm) for all designs at once.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.fixing import FEW_DIAMETERS, ZONE_STEPS, step_rules
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.codes.practice import Practice
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.project import Project


def may_follow(project: Project, name: str) -> Array:
    """Return whether a catalogue entry (column) may follow another (row) in the next zone towards midspan."""
    return _may_follow(project.practice, project.switched_off, name)


@lru_cache(maxsize=32)
def _may_follow(practice: Practice, switched_off: frozenset[str], name: str) -> Array:
    catalogue = BAR_GROUPS[name].catalogue
    places = np.arange(len(catalogue.area))
    allowed = np.ones((len(places), len(places)), dtype=bool)
    if ZONE_STEPS not in switched_off:
        outer, inner = catalogue.pick(places[:, None]), catalogue.pick(places[None])
        for demand, limit, _ in step_rules(practice, name, outer, inner):
            allowed &= demand <= limit * PASS_MARK
    return allowed


@dataclass(frozen=True)
class _States:
    """A state is an entry with a number of changes of diameter that it may have used up.

    `before` (states, most) lists the states from which each is reached, padded with the state itself.
    """

    entry: Array
    before: Array


@lru_cache(maxsize=256)
def _states(practice: Practice, switched_off: frozenset[str], name: str, entries: tuple[int, ...]) -> _States:
    places = np.array(entries)
    counted = FEW_DIAMETERS not in switched_off
    layers = int(practice.link_diameter_changes) + 1 if counted else 1
    changes, entry = np.divmod(np.arange(layers * len(places)), len(places))
    diameter = BAR_GROUPS[name].catalogue.diameter[places[entry]]
    leads = _may_follow(practice, switched_off, name)[np.ix_(places[entry], places[entry])].T
    if counted:
        leads = leads & (changes[:, None] - changes == (diameter[:, None] != diameter))
    first = np.argsort(~leads, axis=1, kind="stable")[:, : leads.sum(axis=1).max()]
    own = np.arange(len(entry))[:, None]
    return _States(entry, np.where(leads[own, first], first, own))


def cheapest_run(project: Project, name: str, entries: Array, costs: Array) -> Array:
    """Return the index into `entries` (zones, n) of the cheapest run of links that keeps the rules.

    `entries` are places in the group's catalogue, and `costs` has shape (entries, zones, n).
    """
    if {ZONE_STEPS, FEW_DIAMETERS} <= project.switched_off:
        return np.asarray(costs.argmin(axis=0))
    states = _states(project.practice, project.switched_off, name, tuple(entries.tolist()))
    _, zones, designs = costs.shape
    totals = [costs[states.entry, 0]]
    for zone in range(1, zones):
        totals.append(totals[-1][states.before.T].min(axis=0) + costs[states.entry, zone])
    columns = np.arange(designs)
    path = [totals.pop().argmin(axis=0)]
    for total in reversed(totals):
        before = states.before[path[-1]]
        path.append(before[columns, total[before, columns[:, None]].argmin(axis=1)])
    return np.asarray(states.entry[np.array(path[::-1])])
