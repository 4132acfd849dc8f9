"""Midspan deflection by stage, downwards positive, from the curvatures along each beam."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.mechanics.ageing import Period
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.bed import THERMAL_EXPANSION
from ubeam_report.mechanics.prestress import CompositeState, Force
from ubeam_report.mechanics.stations import Stations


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


def curvatures(analysis: Analysis) -> Curvatures:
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


def midspan_deflection(stations: Stations, curvature: Array) -> Array:
    """Shape (n, distinct beams): the integral of x times a curvature that is straight between stations."""
    x = stations.by_beam(stations.x)
    k = stations.by_beam(curvature)
    x0 = x[..., :-1]
    x1 = x[..., 1:]
    k0 = k[..., :-1]
    k1 = k[..., 1:]
    return np.asarray(((x1 - x0) * (k0 * (2 * x0 + x1) + k1 * (x0 + 2 * x1))).sum(axis=2) / 6)


def end_rotation(stations: Stations, curvature: Array) -> Array:
    """Shape (n, distinct beams), in radians."""
    return np.asarray(np.trapezoid(stations.by_beam(curvature), stations.by_beam(stations.x), axis=2))
