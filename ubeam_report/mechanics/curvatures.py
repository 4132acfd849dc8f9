"""The beam's curvature at each stage of its life, from the strains of `prestress`."""

from dataclasses import dataclass

from ubeam_report.arrays import Array
from ubeam_report.loads.effects import Effects
from ubeam_report.mechanics.bed import THERMAL_EXPANSION
from ubeam_report.mechanics.prestress import Prestress
from ubeam_report.mechanics.sections import Section, Sections


@dataclass(frozen=True)
class Curvatures:
    """Sagging positive (1/mm), shape (n, places), under the permanent loads with the lower finishes.

    `elastic` leaves out creep and shrinkage, but for the prestress that they take. `per_kelvin` is that of a
    top warmer than the soffit.
    """

    release: Array
    before_casting: Array
    after_casting: Array
    opening: Array
    final: Array
    elastic: Array
    per_kelvin: Array


def curvatures_of(
    sections: Sections, at_stations: Section, moment: Effects, prestress: Prestress
) -> Curvatures:
    """Return the curvatures of the uncracked beam by stage. `at_stations` is the composite section."""
    bare = sections.beam_modulus * sections.bare.inertia
    composite = sections.beam_modulus * at_stations.inertia
    release = -prestress.at_release.curvature
    before = release - prestress.until_casting.curvature
    after = before - prestress.under_wet_slab.curvature
    finished = after + moment.deck.permanent_lower / composite
    lost = prestress.final.lost
    late_loss = lost.moment + lost.axial * (at_stations.centroid - sections.bare.centroid)
    return Curvatures(
        release=release,
        before_casting=before,
        after_casting=after,
        opening=finished - prestress.opening.change.curvature,
        final=finished - prestress.final.change.curvature,
        elastic=(moment.beam + moment.slab - prestress.casting.moment) / bare
        + (moment.deck.permanent_lower + late_loss) / composite,
        per_kelvin=-THERMAL_EXPANSION / sections.depth + 0 * release,
    )
