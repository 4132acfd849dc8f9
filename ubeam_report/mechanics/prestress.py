"""The stress in each row of strands, station by station, from release to the end of life.

Four steps follow one another: release, the time until the slab is cast, the weight of the wet slab, and the
time on the composite section. In each, the beam takes a plane of strain and the strands shorten with it.
Signs are those of `planes`. Arrays by row are (n, rows, places), and the others (n, places).
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm3, MPa, N, Nmm, PerMm, Ratio
from ubeam_report.loads.effects import Effects
from ubeam_report.mechanics import free_strains
from ubeam_report.mechanics.ageing import Ageing, Period
from ubeam_report.mechanics.bed import Bed
from ubeam_report.mechanics.bonded_strands import BondedStrands, bonded_strands
from ubeam_report.mechanics.creep import CreepingBeam, adjusted_modulus, bare_change, composite_change
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.planes import Force, Plane, SlabPart, StrandSums, beam_stiffness
from ubeam_report.mechanics.sections import Sections
from ubeam_report.mechanics.stations import Stations
from ubeam_report.model.project import Project

_RELAXED_DAYS = 3650.0  # from this age on, the strands have the code's final relaxation


@dataclass(frozen=True)
class CompositeState:
    """The deck at an age after the slab has hardened, without the elastic effect of the finishes.

    `change`, `loss` (MPa, by row) and `lost` count from the slab's casting. `force` is the prestress that
    remains. `slab` is the force that creep and shrinkage have put into the slab, about its own centroid.
    """

    change: Plane
    loss: Array
    lost: Force
    force: Force
    slab: Force


@dataclass(frozen=True)
class Prestress:
    """Stresses and losses (MPa) are those of a fully bonded strand, by row.

    `bond_length` and `area` are those of `BondedStrands`. The three planes are the beam's strain in the first
    three steps. `release` is the force just after release, and `casting` that under the wet slab.
    """

    bond_length: Array
    area: Array
    sums: StrandSums
    slab: SlabPart
    shrinkage_in_bed: Array  # (n, 1)
    at_release: Plane
    until_casting: Plane
    under_wet_slab: Plane
    elastic_loss: Array
    release_stress: Array
    casting_loss: Array
    wet_slab_loss: Array  # negative where the wet slab stretches the strands
    final_stress: Array
    permanent_concrete_stress: Array  # at each row, in the state `final`
    release: Force
    casting: Force
    opening: CompositeState
    final: CompositeState

    def strain(self, state: CompositeState) -> Plane:
        """Return the beam's whole strain from just before release until `state`."""
        return self.at_release + self.until_casting + self.under_wet_slab + state.change


@formula("sigma_bed")
def _stress_before_release(*, sigma_p: MPa, Delta_sigma_cs: MPa) -> MPa:
    return sigma_p - Delta_sigma_cs


@formula("N")
def _released_force(*, sigma_bed: MPa, A_p: Mm2) -> N:
    return sigma_bed * A_p


@formula("M")
def _released_moment(*, sigma_bed: MPa, S_p: Mm3, M_g: Nmm) -> Nmm:
    return sigma_bed * S_p - M_g


@formula("Delta_sigma_el")
def elastic_loss(*, E_p: MPa, epsilon: Ratio, kappa: PerMm, c: Mm) -> MPa:
    """Return what a strand loses as it shortens with the concrete."""
    return E_p * (epsilon + kappa * c)


@formula("Delta_sigma_t")
def time_loss(*, E_p: MPa, epsilon: Ratio, kappa: PerMm, c: Mm, k_r: Ratio, Delta_sigma_pr: MPa) -> MPa:
    """Return what a strand loses by the concrete's shortening and by its own reduced relaxation."""
    return E_p * (epsilon + kappa * c) + k_r * Delta_sigma_pr


@dataclass(frozen=True)
class _Beam:
    """A beam whose strands have been released at `stress`, and the steps that it goes through."""

    project: Project
    sections: Sections
    strands: BondedStrands
    bed: Bed
    stress: Array

    def relaxation(self, age: float) -> Array:
        hours = float(self.bed.hours) + 24 * (age - self.project.construction.release_age)
        return self.project.concrete.relaxation(
            sigma=maximum(self.stress, 1.0), hours=np.inf if age > _RELAXED_DAYS else hours
        )

    def reduced(self, relaxed: Array) -> Force:
        """The force that strands lose by `relaxed`, less what the concrete's shortening spares them."""
        return self.strands.force(self.project.concrete.relaxation_share * relaxed)

    def creeping(self, free: Plane, creep: Array, relaxed: Force) -> CreepingBeam:
        code = self.project.concrete
        return CreepingBeam(
            section=self.sections.bare,
            modulus=adjusted_modulus(E_cm=self.sections.beam_modulus, chi=code.ageing_coefficient, phi=creep),
            free=free,
            strands=self.strands.sums,
            strand_modulus=code.strand_modulus,
            relaxed=relaxed,
        )

    def loss(self, beam: CreepingBeam, change: Plane, relaxed: Array) -> tuple[Array, Force]:
        """The stress that each row loses over a period, and the force that all of them lose."""
        by_row = time_loss(
            E_p=beam.strand_modulus,
            epsilon=change.strain[:, None],
            kappa=change.curvature[:, None],
            c=self.strands.lever,
            k_r=self.project.concrete.relaxation_share,
            Delta_sigma_pr=relaxed,
        )
        return by_row, beam.strands.force_of(beam.strand_modulus, change) + beam.relaxed


def _elastic_step(
    strands: BondedStrands, strand_modulus: float, sections: Sections, modulus: Array, force: Force
) -> tuple[Plane, Array]:
    """The bare beam's strain under `force`, and the stress that each row loses by it."""
    plane = beam_stiffness(sections.bare, modulus, strands.sums, strand_modulus).strain_under(force)
    loss = elastic_loss(
        E_p=strand_modulus, epsilon=plane.strain[:, None], kappa=plane.curvature[:, None], c=strands.lever
    )
    return plane, loss


def _slab_part(geometry: Geometry, sections: Sections, stations: Stations) -> SlabPart:
    thickness = geometry.designs.slab_thickness
    area = stations.of_beams(sections.slab.effective_width) * thickness
    return SlabPart(area, area * thickness**2 / 12, sections.depth - thickness / 2 - sections.bare.centroid)


def _composite_states(
    beam: _Beam, history: free_strains.LoadHistory, slab: SlabPart, casting: Force, relaxed_before: Array
) -> tuple[CompositeState, CompositeState]:
    """At the opening and at the end of life. Each is one period from the slab's casting."""
    ageing = history.ageing
    # Relaxation is negligible in the few days that the slab takes to harden.
    unrelaxed = Force(0 * casting.axial, 0 * casting.axial)
    hardening = bare_change(
        beam.creeping(history.of_beam(ageing.hardening), ageing.hardening.creep_slab, unrelaxed)
    )

    def state(period: Period) -> CompositeState:
        relaxed = beam.relaxation(period.age) - relaxed_before
        creeping = beam.creeping(history.of_beam(period), period.creep_slab, beam.reduced(relaxed))
        modulus = adjusted_modulus(
            E_cm=beam.sections.slab_modulus,
            chi=beam.project.concrete.ageing_coefficient,
            phi=period.slab.creep,
        )
        change, in_slab = composite_change(
            creeping, slab, modulus, history.of_slab(period, hardening, slab.rise)
        )
        loss, lost = beam.loss(creeping, change, relaxed)
        return CompositeState(change, loss, lost, casting - lost, in_slab)

    return state(ageing.opening), state(ageing.final)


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
    """Return the prestress at the stations, given the transfer length (mm) of strands with good bond.

    The finishes creep at their lower value, which gives the strands back the least.
    """
    E_p = project.concrete.strand_modulus
    bare = sections.bare
    strands = bonded_strands(project, geometry, bare, stations, transfer)
    sums = strands.sums

    shrinkage_in_bed = E_p * ageing.release_shrinkage
    in_bed = _stress_before_release(sigma_p=bed.stress, Delta_sigma_cs=shrinkage_in_bed)
    held = Force(_released_force(sigma_bed=in_bed, A_p=sums.area), in_bed * sums.first)
    own_weight = Force(0 * sums.area, -moment.beam)
    released = Force(held.axial, _released_moment(sigma_bed=in_bed, S_p=sums.first, M_g=moment.beam))
    at_release, shortening = _elastic_step(strands, E_p, sections, ageing.release_modulus, released)
    release = held - sums.force_of(E_p, at_release)
    beam = _Beam(project, sections, strands, bed, in_bed[:, None] - shortening)

    relaxed_at_casting = beam.relaxation(ageing.casting.age)
    relaxed = relaxed_at_casting - beam.relaxation(project.construction.release_age)
    free = free_strains.before_casting(sections, ageing, release + own_weight)
    creeping = beam.creeping(free, ageing.casting.creep_release, beam.reduced(relaxed))
    until_casting = bare_change(creeping)
    casting_loss, lost = beam.loss(creeping, until_casting, relaxed)

    wet_slab = Force(own_weight.axial, -moment.slab)
    under_wet_slab, wet_slab_loss = _elastic_step(strands, E_p, sections, sections.beam_modulus, wet_slab)
    casting = release - lost - sums.force_of(E_p, under_wet_slab)

    history = free_strains.LoadHistory(
        sections=sections,
        composite=stations.section(sections.composite),
        ageing=ageing,
        released=release - lost + own_weight,
        gained=casting - release + lost + wet_slab,
        finishes=moment.deck.permanent_lower,
    )
    slab = _slab_part(geometry, sections, stations)
    opening, final = _composite_states(beam, history, slab, casting, relaxed_at_casting)
    in_beam = final.force + own_weight + wet_slab - slab.about_beam(final.slab)
    return Prestress(
        bond_length=strands.length,
        area=strands.area,
        sums=sums,
        slab=slab,
        shrinkage_in_bed=shrinkage_in_bed,
        at_release=at_release,
        until_casting=until_casting,
        under_wet_slab=under_wet_slab,
        elastic_loss=shortening,
        release_stress=beam.stress,
        casting_loss=casting_loss,
        wet_slab_loss=wet_slab_loss,
        final_stress=beam.stress - casting_loss - wet_slab_loss - final.loss,
        permanent_concrete_stress=(
            (in_beam.axial / bare.area)[:, None] + (in_beam.moment / bare.inertia)[:, None] * strands.lever
        ),
        release=release,
        casting=casting,
        opening=opening,
        final=final,
    )
