"""The strains that the beam and the slab would take by creep and shrinkage if nothing held them.

Each load creeps from the age at which it came on. The subscripts are 0 for what the concrete carries before
the slab is cast, 1 for what the wet slab adds, and f for the finishes. The early losses come soon after
release, so once the slab is cast they creep as the forces of release do. Signs are those of `planes`, but for
the finishes' moment, which sags.
"""

from dataclasses import dataclass

from ubeam_report.arrays import Array
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm4, MPa, N, Nmm, PerMm, Ratio
from ubeam_report.mechanics.ageing import Ageing, Period
from ubeam_report.mechanics.planes import Force, Plane
from ubeam_report.mechanics.sections import Section, Sections


@formula("epsilon_b")
def _early_strain(*, N_0: N, phi_0: Ratio, E_cm: MPa, A: Mm2, Delta_epsilon_cs: Ratio) -> Ratio:
    return N_0 * phi_0 / (E_cm * A) + Delta_epsilon_cs


@formula("kappa_b")
def _early_curvature(*, M_0: Nmm, phi_0: Ratio, E_cm: MPa, I: Mm4) -> PerMm:
    return M_0 * phi_0 / (E_cm * I)


@formula("kappa_f")
def _finishes_curvature(*, M_f: Nmm, E_cm: MPa, I_c: Mm4) -> PerMm:
    return -M_f / (E_cm * I_c)


@formula("epsilon_b")
def _later_strain(
    *,
    N_0: N,
    Delta_phi_0: Ratio,
    N_1: N,
    phi_1: Ratio,
    E_cm: MPa,
    A: Mm2,
    kappa_f: PerMm,
    d_c: Mm,
    phi_f: Ratio,
    Delta_epsilon_cs: Ratio,
) -> Ratio:
    return (N_0 * Delta_phi_0 + N_1 * phi_1) / (E_cm * A) + kappa_f * d_c * phi_f + Delta_epsilon_cs


@formula("kappa_b")
def _later_curvature(
    *, M_0: Nmm, Delta_phi_0: Ratio, M_1: Nmm, phi_1: Ratio, E_cm: MPa, I: Mm4, kappa_f: PerMm, phi_f: Ratio
) -> PerMm:
    return (M_0 * Delta_phi_0 + M_1 * phi_1) / (E_cm * I) + kappa_f * phi_f


@formula("epsilon_slab")
def _slab_strain(
    *,
    epsilon_cs_slab: Ratio,
    epsilon_h: Ratio,
    kappa_h: PerMm,
    a: Mm,
    kappa_f: PerMm,
    d_c: Mm,
    phi_f_slab: Ratio,
) -> Ratio:
    return epsilon_cs_slab + epsilon_h - kappa_h * a + kappa_f * (d_c - a) * phi_f_slab


@formula("kappa_slab")
def _slab_curvature(*, kappa_h: PerMm, kappa_f: PerMm, phi_f_slab: Ratio) -> PerMm:
    return kappa_h + kappa_f * phi_f_slab


def before_casting(sections: Sections, ageing: Ageing, released: Force) -> Plane:
    """Return the beam's free strain from release to the slab's casting, under the force `released`."""
    bare = sections.bare
    creep = ageing.casting.creep_release
    shrinkage = ageing.casting.shrinkage - ageing.release_shrinkage
    return Plane(
        _early_strain(
            N_0=released.axial,
            phi_0=creep,
            E_cm=sections.beam_modulus,
            A=bare.area,
            Delta_epsilon_cs=shrinkage,
        ),
        _early_curvature(M_0=released.moment, phi_0=creep, E_cm=sections.beam_modulus, I=bare.inertia),
    )


@dataclass(frozen=True)
class LoadHistory:
    """What the concrete carries for good: forces on the bare beam, and the finishes' moment (n, places)."""

    sections: Sections
    composite: Section
    ageing: Ageing
    released: Force
    gained: Force
    finishes: Array

    def _bent_by_finishes(self) -> tuple[Array, Array]:
        """The finishes' elastic curvature, and the rise from the beam's centroid to the composite one."""
        modulus = self.sections.beam_modulus
        curvature = _finishes_curvature(M_f=self.finishes, E_cm=modulus, I_c=self.composite.inertia)
        return curvature, self.composite.centroid - self.sections.bare.centroid

    def of_beam(self, period: Period) -> Plane:
        """Return the beam's free strain from the slab's casting to the end of `period`."""
        bare = self.sections.bare
        curvature, rise = self._bent_by_finishes()
        creep = {
            "Delta_phi_0": period.creep_release - self.ageing.casting.creep_release,
            "phi_1": period.creep_slab,
            "phi_f": period.creep_finishes,
            "kappa_f": curvature,
            "E_cm": self.sections.beam_modulus,
        }
        return Plane(
            _later_strain(
                N_0=self.released.axial,
                N_1=self.gained.axial,
                A=bare.area,
                d_c=rise,
                Delta_epsilon_cs=period.shrinkage - self.ageing.casting.shrinkage,
                **creep,
            ),
            _later_curvature(M_0=self.released.moment, M_1=self.gained.moment, I=bare.inertia, **creep),
        )

    def of_slab(self, period: Period, hardening: Plane, slab_rise: Array) -> Plane:
        """Return the slab's free strain, at its own centroid, from its casting to the end of `period`.

        Until it hardens, the slab follows the beam's strain `hardening` without taking any stress.
        """
        curvature, rise = self._bent_by_finishes()
        creep = period.slab.creep_finishes
        return Plane(
            _slab_strain(
                epsilon_cs_slab=period.slab.shrinkage,
                epsilon_h=hardening.strain,
                kappa_h=hardening.curvature,
                a=slab_rise,
                kappa_f=curvature,
                d_c=rise,
                phi_f_slab=creep,
            ),
            _slab_curvature(kappa_h=hardening.curvature, kappa_f=curvature, phi_f_slab=creep),
        )
