"""Creep, shrinkage and relaxation over one period, by the age-adjusted effective modulus.

The method is Trost's and Bažant's, in the form of Ghali and Favre, *Concrete Structures: Stresses and
Deformations*. Each part of the section is first held against the strain that it would take if it were free.
The forces that hold it are then let go on the whole section, whose concretes work at E / (1 + χ φ). For a
bare beam with one layer of strands this is expression 5.46 of EN 1992-1-1, and 20.2.2.2 of EHE-08.

Signs are those of `planes`. docs/prestress.md derives the equations.
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, PerMm, Ratio
from ubeam_report.mechanics.planes import Force, Plane, SlabPart, StrandSums, beam_stiffness, with_slab
from ubeam_report.mechanics.sections import Section


@formula("E_a")
def adjusted_modulus(*, E_cm: MPa, chi: Ratio, phi: Ratio) -> MPa:
    """Return the modulus of a concrete under a stress that builds up through the period."""
    return E_cm / (1 + chi * phi)


@formula("N_r")
def _held_axial(*, E_c: MPa, A: Mm2, epsilon_b: Ratio, Delta_P_r: N) -> N:
    return E_c * A * epsilon_b - Delta_P_r


@formula("M_r")
def _held_moment(*, E_c: MPa, I: Mm4, kappa_b: PerMm, Delta_M_r: Nmm) -> Nmm:
    return E_c * I * kappa_b - Delta_M_r


@formula("N_r")
def _held_axial_with_slab(*, N_b: N, E_slab: MPa, A_slab: Mm2, epsilon_slab: Ratio) -> N:
    return N_b + E_slab * A_slab * epsilon_slab


@formula("M_r")
def _held_moment_with_slab(
    *, M_b: Nmm, E_slab: MPa, I_slab: Mm4, kappa_slab: PerMm, A_slab: Mm2, a: Mm, epsilon_slab: Ratio
) -> Nmm:
    return M_b + E_slab * (I_slab * kappa_slab - A_slab * a * epsilon_slab)


@formula("N_slab")
def _slab_axial(*, E_slab: MPa, A_slab: Mm2, epsilon: Ratio, kappa: PerMm, a: Mm, epsilon_slab: Ratio) -> N:
    return E_slab * A_slab * (epsilon - kappa * a - epsilon_slab)


@formula("M_slab")
def _slab_moment(*, E_slab: MPa, I_slab: Mm4, kappa: PerMm, kappa_slab: PerMm) -> Nmm:
    return E_slab * I_slab * (kappa - kappa_slab)


@dataclass(frozen=True)
class CreepingBeam:
    """A beam over one period. `modulus` is age-adjusted, and `relaxed` is what its strands lose if held."""

    section: Section
    modulus: Real
    free: Plane
    strands: StrandSums
    strand_modulus: float
    relaxed: Force

    def held(self) -> Force:
        """Return the force that the section receives when the beam and its strands are let go."""
        return Force(
            _held_axial(
                E_c=self.modulus,
                A=self.section.area,
                epsilon_b=self.free.strain,
                Delta_P_r=self.relaxed.axial,
            ),
            _held_moment(
                E_c=self.modulus,
                I=self.section.inertia,
                kappa_b=self.free.curvature,
                Delta_M_r=self.relaxed.moment,
            ),
        )


def bare_change(beam: CreepingBeam) -> Plane:
    """Return the strain that the bare beam takes over the period."""
    stiffness = beam_stiffness(beam.section, beam.modulus, beam.strands, beam.strand_modulus)
    return stiffness.strain_under(beam.held())


def composite_change(
    beam: CreepingBeam, slab: SlabPart, slab_modulus: Array, slab_free: Plane
) -> tuple[Plane, Force]:
    """Return the strain that the composite section takes over the period, and the force that the slab gains.

    `slab_modulus` is age-adjusted. `slab_free` and the returned force refer to the slab's own centroid.
    """
    alone = beam_stiffness(beam.section, beam.modulus, beam.strands, beam.strand_modulus)
    held = beam.held()
    axial = _held_axial_with_slab(
        N_b=held.axial, E_slab=slab_modulus, A_slab=slab.area, epsilon_slab=slab_free.strain
    )
    moment = _held_moment_with_slab(
        M_b=held.moment,
        E_slab=slab_modulus,
        I_slab=slab.inertia,
        kappa_slab=slab_free.curvature,
        A_slab=slab.area,
        a=slab.rise,
        epsilon_slab=slab_free.strain,
    )
    change = with_slab(alone, slab, slab_modulus).strain_under(Force(axial, moment))
    return change, Force(
        _slab_axial(
            E_slab=slab_modulus,
            A_slab=slab.area,
            epsilon=change.strain,
            kappa=change.curvature,
            a=slab.rise,
            epsilon_slab=slab_free.strain,
        ),
        _slab_moment(
            E_slab=slab_modulus, I_slab=slab.inertia, kappa=change.curvature, kappa_slab=slab_free.curvature
        ),
    )
