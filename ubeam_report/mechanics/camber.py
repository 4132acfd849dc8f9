"""Midspan deflection by stage, downwards positive, from the curvatures along each beam."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.actions import Imposed
from ubeam_report.mechanics.ageing import Period
from ubeam_report.mechanics.bed import THERMAL_EXPANSION
from ubeam_report.mechanics.prestress import CompositeState, Force
from ubeam_report.mechanics.stations import Stations

if TYPE_CHECKING:
    from ubeam_report.mechanics.analysis import Analysis


@dataclass(frozen=True)
class Curvatures:
    """Sagging positive, shape (n, places), under the permanent loads with the finishes at their lower value.

    `elastic` leaves out creep. `per_kelvin` is that of a top warmer than the soffit.
    """

    release: Array
    before_casting: Array
    after_casting: Array
    opening: Array
    final: Array
    elastic: Array
    per_kelvin: Array


def curvatures(analysis: "Analysis") -> Curvatures:
    """Once the slab has hardened, the beam's creep bends the composite section, about its centroid."""
    prestress = analysis.prestress
    moment = analysis.actions.moment
    ageing = analysis.ageing
    sections = analysis.sections
    chi = analysis.code.ageing_coefficient
    bare = sections.beam_modulus * sections.bare.inertia
    composite = sections.beam_modulus * analysis.composite.inertia
    at_release = moment.beam - prestress.release.moment
    early_creep = ageing.casting.creep_release
    early_loss = prestress.release.moment - prestress.casting.moment
    release = at_release / (ageing.release_modulus * sections.bare.inertia)
    before = release + (at_release * early_creep + early_loss * (1 + chi * early_creep)) / bare
    after = before + moment.slab / bare

    def about_composite(force: Force) -> Array:
        return np.asarray(force.moment + force.axial * (analysis.composite.centroid - sections.bare.centroid))

    def later(period: Period, state: CompositeState) -> Array:
        released = about_composite(prestress.release)
        cast = about_composite(prestress.casting)
        bending = (
            (moment.beam - released) * (period.creep_release - early_creep)
            + (moment.slab + released - cast) * period.creep_slab
            + moment.deck.permanent_lower * (1 + period.creep_finishes)
            + (state.lost.moment - state.slab_shrinkage.moment) * (1 + chi * period.creep_slab)
        )
        return np.asarray(after + bending / composite)

    on_composite = moment.deck.permanent_lower + prestress.final.lost.moment
    return Curvatures(
        release=release,
        before_casting=before,
        after_casting=after,
        opening=later(ageing.opening, prestress.opening),
        final=later(ageing.final, prestress.final),
        elastic=(moment.beam + moment.slab - prestress.casting.moment) / bare + on_composite / composite,
        per_kelvin=-THERMAL_EXPANSION / sections.depth + 0 * release,
    )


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
