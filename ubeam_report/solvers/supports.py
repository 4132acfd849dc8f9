"""Reactions and rotations for whoever designs the bearings and abutments. For one design."""

from dataclasses import dataclass, fields

import numpy as np

from ubeam_report.arrays import Array, maximum
from ubeam_report.loads.cases import loading_of
from ubeam_report.loads.effects import Envelope
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.camber import curvatures, end_rotation
from ubeam_report.model.bridge import NODES
from ubeam_report.solvers.grillage.envelopes import Grillage, Surfaces
from ubeam_report.solvers.grillage.frame import frame_of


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
    """Each beam's shear and torque, acting together, on two bearings under its webs."""
    project = analysis.project
    geometry = analysis.geometry
    loads = analysis.loads
    bridge = project.bridge
    traffic = project.traffic
    loading = loading_of(bridge, traffic, project.lumped_vehicle)
    grillage = Grillage(bridge, frame_of(bridge, geometry, analysis.sections), loading, bridge.beams)
    shear = grillage.surfaces("shear", like="torque")
    torque = grillage.surfaces("torque")
    half_gap = float(maximum(geometry.profile.web_foot, 1.0)[0, 0])
    to_whole_length = bridge.length / bridge.span
    found = []
    for side in (-1, 1):
        lever = side / (2 * half_gap)
        deck = grillage.envelope(_at_bearing(shear, torque, lever))
        bare = geometry.beam_weight / 4 + loads.slab * bridge.length / 2 * (0.5 + lever * loads.eccentricity)
        for beam in range(bridge.beams):
            one = Envelope(*(getattr(deck, f.name)[0, beam] for f in fields(deck)))
            least, most = sorted(
                bare[0, beam] + to_whole_length * v for v in (one.permanent_lower, one.permanent_upper)
            )
            up = one.vehicle_min + to_whole_length * one.uniform_min
            down = one.vehicle_max + to_whole_length * one.uniform_max
            gamma_G = traffic.gamma_permanent
            gamma_Q = traffic.gamma_traffic
            ultimate = (
                min(least, gamma_G * least) + gamma_Q * up,
                max(most, gamma_G * most) + gamma_Q * down,
            )
            y = geometry.beam_axes[0, beam] + side * half_gap
            found.append(Bearing(beam + 1, *map(float, (y, least, most, up, down, *ultimate))))
    return tuple(sorted(found, key=lambda bearing: (bearing.beam, bearing.y)))


def _at_bearing(shear: Surfaces, torque: Surfaces, lever: float) -> Surfaces:
    def combined(name: str) -> Array:
        return np.asarray(getattr(shear, name)[:, ::NODES] / 2 + lever * getattr(torque, name)[:, ::NODES])

    return Surfaces(*(combined(f.name) for f in fields(Surfaces)))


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
    return tuple(Rotations(beam + 1, *map(float, row)) for beam, row in enumerate(table.T))
