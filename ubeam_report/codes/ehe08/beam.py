"""The clauses of EHE-08 for a pretensioned section that may crack."""

import math
from dataclasses import dataclass

from ubeam_report.arrays import Array, Real, maximum, minimum
from ubeam_report.codes.beam_clauses import CrackZone
from ubeam_report.codes.common.mixed_steel import bonded_area, strand_bond_share
from ubeam_report.codes.constants import constant
from ubeam_report.codes.ehe08 import service
from ubeam_report.codes.ehe08.constants import EHE08Constants
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Ratio


@formula("h_c_ef", "49.2.4")
def zone_depth(*, a_s: Mm, phi: Mm, h_f: Mm) -> Mm:
    """Return the depth of concrete within 7.5 diameters of steel whose centroid is a_s above the soffit."""
    return minimum(a_s + 7.5 * phi, h_f)


@formula("s_m", "49.2.4")
def crack_spacing(*, c: Mm, s: Mm, phi: Mm, r_e: Ratio, A_c_eff: Mm2, A_s_eq: Mm2) -> Mm:
    """Return the mean crack spacing, with r_e = ε2/ε1 over the effective zone."""
    k_1: Ratio = (1 + r_e) / 8
    return 2 * c + 0.2 * minimum(s, 15 * phi) + 0.4 * k_1 * phi * A_c_eff / A_s_eq


@dataclass(frozen=True, kw_only=True)
class EHE08Beam(EHE08Constants):
    """Wires the clauses above to their constants."""

    reads_first_cracking = True

    strand_poor_bond_factor: float = constant(0.7, "70.2.3", 0.5, 1, unconfirmed=True)
    # Article 49 does not say how strands count beside bars, so the Eurocode's ratio stands in.
    strand_bond_ratio: float = constant(0.6, "49.2.4", 0.2, 1, unconfirmed=True)

    def strand_strain_cap(self) -> float:
        """Return infinity: the code limits the strain that the steel gains, not its total."""
        return math.inf

    def crack_zone_depth(self, *, steel_height: Real, diameter: Real, flange: Real) -> Array:
        """Return the effective tension depth (mm), which stays within the flange."""
        return zone_depth(a_s=steel_height, phi=diameter, h_f=flange)

    def beam_crack_width(self, *, fck: Real, sigma_s: Real, sigma_sr: Real, zone: CrackZone) -> Array:
        """Return the crack width (mm) of 49.2.4, with the diameter of the thickest bar or strand."""
        share = strand_bond_share(
            self.strand_bond_ratio, zone.bar_area, zone.bar_diameter, self.steel.strand_diameter
        )
        spacing = crack_spacing(
            c=zone.cover,
            s=zone.spacing,
            phi=maximum(zone.bar_diameter, self.steel.strand_diameter),
            r_e=zone.strain_ratio,
            A_c_eff=zone.concrete_area,
            A_s_eq=bonded_area(A_s=zone.bar_area, xi_1=share, A_p=zone.strand_area),
        )
        strain = service.mean_strain(sigma_s=sigma_s, sigma_sr=sigma_sr, E_s=self.bar_modulus)
        return service.crack_width(s_m=spacing, epsilon_sm=strain)

    def flange_crack_steel(
        self, *, fck: Real, area: Real, width: Real, mean_share: Real, zone: CrackZone, reserve: Real
    ) -> None:
        """Return None: the least steel of article 42.3 is all that the code asks."""

    def web_crack_steel(self, *, fck: Real, area: Real, h: Real, sigma_c: Real) -> None:
        """Return None: the code has no such rule."""

    def fatigue_load_factor(self) -> float:
        """Return the load factor of article 48."""
        return self.gamma_fatigue_load

    def bar_bond_increase(self, *, bar_area: Real, bar_diameter: Real, strand_area: Real) -> float:
        """Return 1: article 48 takes the bond as perfect."""
        return 1.0
