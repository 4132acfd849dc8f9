"""The reactions and rotations of one design, for whoever designs its abutments and piers."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.checks.bearings import equilibrium, ultimate_reactions
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bearings import Movements, Wind, movements_of, reactions_of, wind_of
from ubeam_report.mechanics.camber import curvatures, end_rotation


@dataclass(frozen=True)
class Bearing:
    """The vertical reactions of one bearing, in N; a negative one pulls.

    `y` (mm) is its distance from the deck's centre line, and `beam` and `line` count from 1. The ultimate
    values take traffic, wind and the thermal gradient together; the others are characteristic. `anchorage` is
    the design pull that an anchored bearing must hold, and 0 for one that never lifts.
    """

    beam: int
    line: int
    y: float
    permanent_min: float
    permanent_max: float
    traffic_min: float
    traffic_max: float
    wind: float
    ultimate_min: float
    ultimate_max: float
    anchorage: float


@dataclass(frozen=True)
class Rotations:
    """The rotations of a beam's first end, in radians, sagging positive. `permanent_*` count from the bed.

    `traffic` integrates the envelope of moments, so it is an upper bound.
    """

    beam: int
    at_erection: float
    permanent_opening: float
    permanent_final: float
    traffic: float
    top_warmer: float
    top_colder: float


def bearings(analysis: Analysis) -> tuple[Bearing, ...]:
    """The reactions of every bearing: the first line from left to right, then the second."""
    supports = analysis.response.supports
    found = reactions_of(analysis, wind_of(analysis))
    least = ultimate_reactions(analysis, found, greatest=False).min(axis=2)
    pulls = [lifting - holding for lifting, holding in equilibrium(analysis, found)]
    columns = (
        supports.y,
        found.permanent_min,
        found.permanent_max,
        found.vehicle_min + found.uniform_min,
        found.vehicle_max + found.uniform_max,
        found.wind,
        least,
        ultimate_reactions(analysis, found, greatest=True).max(axis=2),
        np.max([*pulls, -least], axis=0, initial=0.0),
    )
    rows = zip(supports.beam.tolist(), supports.end.tolist(), np.vstack(columns).T.tolist(), strict=True)
    return tuple(Bearing(beam + 1, end + 1, *values) for beam, end, values in rows)


def horizontal_actions(analysis: Analysis) -> tuple[Wind, Movements]:
    """The wind on the deck, and the movements and horizontal forces of its worst bearing."""
    wind = wind_of(analysis)
    return wind, movements_of(analysis, wind)


def rotations(analysis: Analysis) -> tuple[Rotations, ...]:
    """The rotations at the first bearing line, for each beam that does not mirror another."""
    bent = curvatures(analysis)
    deck = analysis.actions.moment.deck
    traffic = analysis.project.traffic
    under_traffic = (deck.vehicle_max + deck.uniform_max) / (
        analysis.sections.beam_modulus * analysis.composite.inertia
    )
    cases = (
        bent.before_casting,
        bent.opening,
        bent.final,
        under_traffic,
        bent.per_kelvin * traffic.top_warmer_k,
        -bent.per_kelvin * traffic.top_colder_k,
    )
    table = np.array([end_rotation(analysis.stations, curvature)[0] for curvature in cases])
    halves = analysis.stations.halves
    first = np.flatnonzero(halves.end == 0)
    return tuple(Rotations(int(halves.beam[one]) + 1, *table[:, one].tolist()) for one in first)
