"""Midspan deflection by stage, downwards positive, from the curvatures along each beam."""

from typing import TYPE_CHECKING

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.actions import Imposed
from ubeam_report.mechanics.curvatures import Curvatures, curvatures_of
from ubeam_report.mechanics.stations import Stations

if TYPE_CHECKING:
    from ubeam_report.mechanics.analysis import Analysis


def curvatures(analysis: "Analysis") -> Curvatures:
    """Return the beam's curvatures (1/mm) by stage, each of shape (n, places)."""
    return curvatures_of(analysis.sections, analysis.composite, analysis.actions.moment, analysis.prestress)


def imposed_curvatures(analysis: "Analysis") -> Imposed:
    """Return the uniform curvatures that turn the beams' ends as camber growth and one kelvin do.

    The grillage already holds the finishes, whose forces creep leaves unchanged. Growth is slow, so its
    restraint takes the age-adjusted modulus.
    """
    bent = curvatures(analysis)
    final = analysis.ageing.final
    stiffness = analysis.sections.beam_modulus * analysis.composite.inertia
    of_finishes = analysis.actions.moment.deck.permanent_lower * (1 + final.creep_finishes) / stiffness
    turned = end_rotation(analysis.stations, bent.final - bent.after_casting - of_finishes)
    growth = turned.mean(axis=1, keepdims=True) / (analysis.project.bridge.span / 2)
    relaxed = growth / (1 + analysis.code.ageing_coefficient * final.creep_slab)
    return Imposed(camber=relaxed, per_kelvin=bent.per_kelvin[:, :1])


def midspan_deflection(stations: Stations, curvature: Array) -> Array:
    """Return the sag (mm) at the midspan of each half's beam, (n, halves), from curvatures (n, places)."""
    own = _first_moment(stations, curvature)
    return np.asarray((own + own[:, stations.halves.opposite]) / 2)


def end_rotation(stations: Stations, curvature: Array) -> Array:
    """Return the sagging rotation (rad) at each half's bearing, (n, halves), from curvatures (n, places)."""
    area = np.trapezoid(stations.by_half(curvature), stations.by_half(stations.from_bearing), axis=2)
    own = _first_moment(stations, curvature)
    span = 2 * stations.at_midspan(stations.from_bearing)
    return np.asarray(area + (own[:, stations.halves.opposite] - own) / span)


def _first_moment(stations: Stations, curvature: Array) -> Array:
    """Return the moment about its bearing of each half's curvature, taken as straight between stations."""
    x = stations.by_half(stations.from_bearing)
    k = stations.by_half(curvature)
    x0, x1 = x[..., :-1], x[..., 1:]
    k0, k1 = k[..., :-1], k[..., 1:]
    return np.asarray(((x1 - x0) * (k0 * (2 * x0 + x1) + k1 * (x0 + 2 * x1))).sum(axis=2) / 6)
