"""Reactions and rotations for whoever designs the bearings and abutments. For one design."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import maximum, minimum
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.camber import curvatures, end_rotation


@dataclass(frozen=True)
class Bearing:
    """One bearing at one end, in N. `y` is its distance from the deck's centre line; `beam` counts from 1.

    The permanent and traffic values are characteristic. `ultimate_min` below zero is uplift.
    """

    beam: int
    y: float
    permanent_min: float
    permanent_max: float
    traffic_min: float
    traffic_max: float
    ultimate_min: float
    ultimate_max: float


@dataclass(frozen=True)
class Rotations:
    """At the end of a beam, in radians, sagging positive. `permanent_*` count from the bed.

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
    """Return the reactions of the first bearing line, from left to right."""
    supports = analysis.response.supports
    deck = supports.reaction
    factors = analysis.combine.of("ultimate")
    bare = supports.beam_weight + supports.wet_slab
    least = bare + minimum(deck.permanent_lower, deck.permanent_upper)
    most = bare + maximum(deck.permanent_lower, deck.permanent_upper)
    up = deck.vehicle_min + deck.uniform_min
    down = deck.vehicle_max + deck.uniform_max
    ultimate_min = factors.on_permanent(-least) * least + factors.vehicle * up
    ultimate_max = factors.on_permanent(most) * most + factors.vehicle * down
    table = np.vstack([supports.y, least, most, up, down, ultimate_min, ultimate_max]).T
    first = np.flatnonzero(supports.end == 0)
    return tuple(Bearing(int(supports.beam[one]) + 1, *table[one].tolist()) for one in first)


def rotations(analysis: Analysis) -> tuple[Rotations, ...]:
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
