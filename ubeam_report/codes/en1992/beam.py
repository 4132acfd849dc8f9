"""The clauses of the Eurocode and of Anejo 19 for a pretensioned section that may crack."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, minimum
from ubeam_report.codes.beam_clauses import CrackZone
from ubeam_report.codes.common.mixed_steel import bonded_area, strand_bond_share
from ubeam_report.codes.constants import constant
from ubeam_report.codes.en1992 import service
from ubeam_report.codes.en1992.constants import EN1992Constants
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, MPa, N, Ratio


@formula("h_c_ef", "7.3.2")
def zone_depth(*, a_s: Mm, h_f: Mm) -> Mm:
    """Return the effective tension depth of figure 7.1, for steel whose centroid is a_s above the soffit."""
    return minimum(2.5 * a_s, h_f)


@formula("rho_p_eff", "7.3.4")
def effective_ratio(*, A_s_eq: Mm2, A_c_eff: Mm2) -> Ratio:
    """Return the effective steel ratio: expression 7.10."""
    return A_s_eq / A_c_eff


@formula("phi_eq", "7.3.4")
def equivalent_diameter(*, A_s: Mm2, phi_s: Mm, A_p: Mm2, phi: Mm) -> Mm:
    """Return the mean diameter of bars and strands: expression 7.12, with areas for n Ø²."""
    return (A_s + A_p) / (A_s / phi_s + A_p / phi)


@formula("k_1", "7.3.4")
def bond_factor(*, A_s: Mm2, phi_s: Mm, A_p: Mm2, phi: Mm) -> Ratio:
    """Return the mean, by perimeter, of 0.8 for ribbed bars and 1.6 for strands."""
    return (0.8 * A_s / phi_s + 1.6 * A_p / phi) / (A_s / phi_s + A_p / phi)


@formula("k_2", "7.3.4")
def strain_factor(*, r_e: Ratio) -> Ratio:
    """Return the factor for eccentric tension: expression 7.13, with r_e = ε2/ε1."""
    return (1 + r_e) / 2


@formula("k", "7.3.2")
def size_factor(*, b: Mm) -> Ratio:
    """Return the relief for self-balanced stresses in a flange b wide, or a web b deep."""
    return clip(1 - 0.35 * (b - 300) / 500, 0.65, 1)


@formula("F_cr", "7.3.2")
def flange_cracking_force(*, r_sigma: Ratio, k: Ratio, f_ct_eff: MPa, A_ct: Mm2) -> N:
    """Return the right side of expression 7.1 for a flange whose mean tension is r_sigma f_ct,eff (7.3)."""
    k_c: Ratio = maximum(0.9 * r_sigma, 0.5)
    return k_c * k * f_ct_eff * A_ct


@formula("F_s", "7.3.2")
def crack_steel_force(*, A_s: Mm2, f_yk: MPa, xi_1: Ratio, A_p: Mm2, Delta_sigma_p: MPa) -> N:
    """Return the left side of expression 7.1 with the strands of 7.3.2(3)."""
    return A_s * f_yk + xi_1 * A_p * clip(Delta_sigma_p, 0, f_yk)


@formula("A_s_min", "7.3.2")
def web_cracking_steel(*, sigma_c: MPa, h: Mm, k: Ratio, f_ct_eff: MPa, A_ct: Mm2, f_yk: MPa) -> Mm2:
    """Return the least bars in the tensioned part of a compressed web: expressions 7.1 and 7.2."""
    k_c: Ratio = clip(0.4 * (1 - sigma_c / (1.5 * maximum(h / 1000, 1) * f_ct_eff)), 0, 1)
    return k_c * k * f_ct_eff * A_ct / f_yk


@formula("eta", "6.8.2")
def bond_increase(*, A_s: Mm2, A_p: Mm2, xi_1: Ratio) -> Ratio:
    """Return the factor on the stress range of bars beside strands: expression 6.64."""
    return (A_s + A_p) / (A_s + A_p * xi_1)


@dataclass(frozen=True, kw_only=True)
class EN1992Beam(EN1992Constants):
    """Wires the clauses above to their constants."""

    reads_first_cracking = False

    strand_poor_bond_factor: float = constant(0.7, "8.10.2.2", 0.5, 1)
    strand_bond_ratio: float = constant(0.6, "6.8.2", 0.2, 1)
    strand_design_strain: float = constant(0.02, "3.3.6(7)", 0.01, 0.03)
    # The least elongation of EN 10138. A larger one flattens the inclined branch.
    strand_ultimate_strain: float = constant(0.035, "3.3.6(7)", 0.03, 0.1, unconfirmed=True)

    def strand_diagram(self) -> tuple[Array, Array]:
        """Return the strains and stresses (MPa) of the diagram with an inclined branch: figure 3.10."""
        design_stress = float(self.strand_design_stress())
        yield_strain = design_stress / self.strand_modulus
        hardening = self.steel.strand_strength / self.gamma_s - design_stress
        reached = (self.strand_design_strain - yield_strain) / (self.strand_ultimate_strain - yield_strain)
        return (
            np.array([0.0, yield_strain, self.strand_design_strain]),
            np.array([0.0, design_stress, design_stress + reached * hardening]),
        )

    def strand_strain_cap(self) -> float:
        """Return the strain limit that goes with the inclined branch."""
        return self.strand_design_strain

    def crack_zone_depth(self, *, steel_height: Real, diameter: Real, flange: Real) -> Array:
        """Return the effective tension depth (mm), which stays within the flange."""
        return zone_depth(a_s=steel_height, h_f=flange)

    def _bond_share(self, bar_area: Real, bar_diameter: Real) -> Array:
        return strand_bond_share(self.strand_bond_ratio, bar_area, bar_diameter, self.steel.strand_diameter)

    def beam_crack_width(self, *, fck: Real, sigma_s: Real, sigma_sr: Real, zone: CrackZone) -> Array:
        """Return the crack width (mm) of 7.3.4."""
        steel = {
            "A_s": zone.bar_area,
            "phi_s": zone.bar_diameter,
            "A_p": zone.strand_area,
            "phi": self.steel.strand_diameter,
        }
        share = self._bond_share(zone.bar_area, zone.bar_diameter)
        area = bonded_area(A_s=zone.bar_area, xi_1=share, A_p=zone.strand_area)
        rho = effective_ratio(A_s_eq=area, A_c_eff=zone.concrete_area)
        spacing = service.crack_spacing(
            k_1=bond_factor(**steel),
            k_2=strain_factor(r_e=zone.strain_ratio),
            k_3=self.crack_cover_factor,
            k_4=self.crack_bar_factor,
            c=zone.cover,
            phi=equivalent_diameter(**steel),
            rho_p_eff=rho,
            s=zone.spacing,
            h=zone.section_depth,
            x=zone.neutral_axis,
        )
        strain = service.mean_strain(
            sigma_s=sigma_s,
            f_ct_eff=self.tensile_strength(fck=fck),
            rho_p_eff=rho,
            E_s=self.bar_modulus,
            E_cm=self.modulus(fck=fck),
        )
        return service.crack_width(s_r_max=spacing, epsilon_m=strain)

    def flange_crack_steel(
        self, *, fck: Real, area: Real, width: Real, mean_share: Real, zone: CrackZone, reserve: Real
    ) -> tuple[Array, Array]:
        """Return the two sides (N) of expression 7.1. The steel may yield, since the width is calculated."""
        shed = flange_cracking_force(
            r_sigma=mean_share, k=size_factor(b=width), f_ct_eff=self.tensile_strength(fck=fck), A_ct=area
        )
        return shed, crack_steel_force(
            A_s=zone.bar_area,
            f_yk=self.steel.bar_yield,
            xi_1=self._bond_share(zone.bar_area, zone.bar_diameter),
            A_p=zone.strand_area,
            Delta_sigma_p=reserve,
        )

    def web_crack_steel(self, *, fck: Real, area: Real, h: Real, sigma_c: Real) -> Array:
        """Return the least bars (mm²) of 7.3.2, which also cover the skin steel of 7.3.3(3)."""
        return web_cracking_steel(
            sigma_c=sigma_c,
            h=h,
            k=size_factor(b=h),
            f_ct_eff=self.tensile_strength(fck=fck),
            A_ct=area,
            f_yk=self.steel.bar_yield,
        )

    def fatigue_load_factor(self) -> float:
        """Return the load factor times the factor on the axles of NN.2.1."""
        return self.gamma_fatigue_load * self.fatigue_axle_factor

    def bar_bond_increase(self, *, bar_area: Real, bar_diameter: Real, strand_area: Real) -> Array:
        """Return the factor of 6.8.2(2)."""
        return bond_increase(A_s=bar_area, A_p=strand_area, xi_1=self._bond_share(bar_area, bar_diameter))
