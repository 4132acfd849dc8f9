"""The stress in each row of strands, station by station, from release to the end of life.

Arrays by row are (rows, n, places) while they are worked out, and (n, rows, places) in the result.
"""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum
from ubeam_report.codes.formula import call_of, formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, Ratio
from ubeam_report.loads.effects import Effects
from ubeam_report.mechanics.ageing import Ageing, Period
from ubeam_report.mechanics.bed import Bed
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.sections import Section, Sections
from ubeam_report.mechanics.stations import Stations
from ubeam_report.model.project import Project


@dataclass(frozen=True)
class Force:
    """A force on a section, compression positive, and its hogging moment about the centroid: (n, places)."""

    axial: Array
    moment: Array


@dataclass(frozen=True)
class CompositeState:
    """What has changed since the slab was cast. Both forces act on the composite section."""

    loss: Array  # (n, rows, places), MPa
    lost: Force
    slab_shrinkage: Force  # zero unless the slab is late


@dataclass(frozen=True)
class Prestress:
    """Stresses and losses in MPa are those of a fully bonded strand. By row they are (n, rows, places).

    `bond_length` is the length bonded from the end of the beam or sleeve, and `area` the row's area times
    the share of its force that has been transferred. `release` and `casting` act on the bare beam.
    """

    bond_length: Array
    area: Array
    shrinkage_in_bed: Array  # (n, 1)
    elastic_loss: Array
    release_stress: Array
    casting_loss: Array
    final_stress: Array
    permanent_concrete_stress: Array  # at each row, at the end of life
    release: Force
    casting: Force
    opening: CompositeState
    final: CompositeState


@formula("Delta_sigma_t")
def time_loss(
    *,
    E_p: MPa,
    E_cm: MPa,
    sigma_creep: MPa,
    epsilon_cs: Ratio,
    k_r: Ratio,
    Delta_sigma_pr: MPa,
    A_p: Mm2,
    A: Mm2,
    I: Mm4,
    e: Mm,
    c: Mm,
    chi: Ratio,
    phi: Ratio,
) -> MPa:
    """EHE-08 20.2.2.2 and EN 1992-1-1 (5.46), for the row at c of strands whose centroid is at e.

    sigma_creep adds up each stage's concrete stress at the row times its creep in the period.
    """
    n: Ratio = E_p / E_cm
    k_s: Ratio = 1 + n * A_p * maximum(1 / A + e * c / I, 0) * (1 + chi * phi)
    return (n * sigma_creep + E_p * epsilon_cs + k_r * Delta_sigma_pr) / k_s


class _Rows:
    """The bonded strands on one section; `lever` runs down from its centroid."""

    def __init__(self, area: Array, height: Array, section: Section) -> None:
        self.area = area
        self.section = section
        self.lever = section.centroid - height
        self.first_moment = area * self.lever
        self.total = area.sum(axis=0)
        self.eccentricity = self.first_moment.sum(axis=0) / maximum(self.total, 1e-9)

    def force(self, stress: Array) -> Force:
        return Force((self.area * stress).sum(axis=0), (self.first_moment * stress).sum(axis=0))

    def concrete_stress(self, axial: Real, hogging: Array) -> Array:
        return np.asarray(axial / self.section.area + hogging / self.section.inertia * self.lever)

    def elastic_loss(self, stress: Array, ratio: Array, sagging: Array) -> Array:
        """Strands and concrete shorten together: two equations for the concrete's stress and its slope."""
        first = self.total * self.eccentricity
        a11 = self.section.area + ratio * self.total
        a12 = ratio * first
        a22 = self.section.inertia + ratio * (self.first_moment * self.lever).sum(axis=0)
        axial = stress * self.total
        hogging = stress * first - sagging
        scale = ratio / (a11 * a22 - a12**2)
        return np.asarray(
            scale * (a22 * axial - a12 * hogging) + scale * (a11 * hogging - a12 * axial) * self.lever
        )


def prestress_at(
    project: Project,
    geometry: Geometry,
    sections: Sections,
    ageing: Ageing,
    bed: Bed,
    stations: Stations,
    moment: Effects,
    transfer: Real,
) -> Prestress:
    code = project.concrete
    strands = geometry.strands
    Ep = project.concrete.strand_modulus
    height, count, sleeve = (
        np.ascontiguousarray(v.T)[:, :, None] for v in (strands.height, strands.count, strands.sleeve)
    )
    bond_length = maximum(stations.from_bearing + project.bridge.overhang - sleeve, 0.0)
    area = count * code.steel.strand_area * clip(bond_length / transfer, 0.0, 1.0)
    bare = _Rows(area, height, sections.bare)
    composite = _Rows(area, height, stations.section(sections.composite))

    shrinkage_in_bed = Ep * ageing.release_shrinkage
    in_bed = bed.stress - shrinkage_in_bed
    elastic = bare.elastic_loss(in_bed, Ep / ageing.release_modulus, moment.beam)
    released = in_bed - elastic
    release = bare.force(released)
    from_release = bare.concrete_stress(release.axial, release.moment - moment.beam)

    def relaxation(age: float) -> Array:
        hours = float(bed.hours) + 24 * (age - project.construction.release_age)
        return code.relaxation(sigma=maximum(released, 1.0), hours=np.inf if age > 3650 else hours)

    def loss(rows: _Rows, creeping: Array, shrinkage: Array, relaxed: Array, creep: Array) -> Array:
        return time_loss(
            E_p=Ep,
            E_cm=sections.beam_modulus,
            sigma_creep=creeping,
            epsilon_cs=shrinkage,
            k_r=code.relaxation_share,
            Delta_sigma_pr=relaxed,
            A_p=rows.total,
            A=rows.section.area,
            I=rows.section.inertia,
            e=rows.eccentricity,
            c=rows.lever,
            chi=code.ageing_coefficient,
            phi=creep,
        )

    cast = ageing.casting
    relaxed_at_casting = relaxation(cast.age)
    casting_loss = loss(
        bare,
        from_release * cast.creep_release,
        cast.shrinkage - ageing.release_shrinkage,
        relaxed_at_casting - relaxation(project.construction.release_age),
        cast.creep_release,
    )
    casting = bare.force(released - casting_loss)
    from_slab = bare.concrete_stress(
        casting.axial - release.axial, casting.moment - release.moment - moment.slab
    )
    from_finishes = composite.concrete_stress(0.0, -moment.deck.permanent_lower)
    slab_area = stations.of_beams(sections.slab.effective_width) * geometry.designs.slab_thickness
    slab_lever = composite.section.centroid - sections.depth + geometry.designs.slab_thickness / 2

    def composite_state(period: Period) -> tuple[CompositeState, Array]:
        pull = period.slab_restraint * slab_area
        from_pull = composite.concrete_stress(pull, pull * slab_lever)
        creeping = (
            from_release * (period.creep_release - cast.creep_release)
            + from_slab * period.creep_slab
            + from_finishes * period.creep_finishes
            + from_pull * (1 + code.ageing_coefficient * period.creep_slab)
        )
        relaxed = relaxation(period.age) - relaxed_at_casting
        lost = loss(composite, creeping, period.shrinkage - cast.shrinkage, relaxed, period.creep_slab)
        return CompositeState(_by_design(lost), composite.force(lost), Force(pull, pull * slab_lever)), lost

    (opening, _) = composite_state(ageing.opening)
    (final, final_loss) = composite_state(ageing.final)
    from_loss = composite.concrete_stress(final.lost.axial, final.lost.moment)
    return Prestress(
        bond_length=_by_design(bond_length),
        area=_by_design(area),
        shrinkage_in_bed=shrinkage_in_bed,
        elastic_loss=_by_design(elastic),
        release_stress=_by_design(released),
        casting_loss=_by_design(casting_loss),
        final_stress=_by_design(released - casting_loss - final_loss),
        permanent_concrete_stress=_by_design(from_release + from_slab + from_finishes - from_loss),
        release=release,
        casting=casting,
        opening=opening,
        final=final,
    )


def _by_design(values: Array) -> Array:
    """A view with the design first. It keeps the record of the formula that made the values."""
    view = values.transpose(1, 0, 2)
    if (call := call_of(values)) is not None:
        arguments = {
            name: value.transpose(1, 0, 2) if np.ndim(value) == 3 else value
            for name, value in call.arguments.items()
        }
        view.call = replace(call, arguments=arguments)  # type: ignore[attr-defined]
    return view
