"""Wires the constants of EN 1992-2 to its clauses."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from ubeam_report.arrays import Array, Real, minimum
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common.exposure import SPANISH_FROST, Exposure
from ubeam_report.codes.concrete import Member, Parabola
from ubeam_report.codes.en1992 import bond, materials, service, tables
from ubeam_report.codes.en1992.beam import size_factor
from ubeam_report.codes.en1992.fatigue_rules import EN1992Fatigue


@dataclass(frozen=True, kw_only=True)
class EN1992(EN1992Fatigue):
    """EN 1992-2 with its recommended values."""

    name = "EN 1992-2"
    traffic_models: ClassVar[tuple[str, ...]] = ("EN 1991-2", "IAP-11")
    exposures = tuple(tables.EXPOSURES)
    default_exposure = "XC4"
    default_strand_yield_ratio = 1640 / 1860
    concrete_fatigue_load = "frequent"
    formula_clauses = tables.FORMULA_CLAUSES
    formula_symbols = tables.FORMULA_SYMBOLS
    exposure_rules = tables.EXPOSURES
    # Table E.1N: frost asks for a grade, and changes neither covers nor crack widths.
    frost_rules: ClassVar[Mapping[str, Exposure]] = dict.fromkeys(SPANISH_FROST, Exposure(30, 30, 0.3, None))
    chlorides_compress_whole_section = False

    def modulus(self, *, fck: Real) -> Array:
        """Return the secant modulus (MPa) at 28 days: table 3.1."""
        return materials.modulus(f_ck=fck)

    def tensile_strength(self, *, fck: Real) -> Array:
        """Return the mean tensile strength (MPa): table 3.1."""
        return materials.tensile_strength(f_ck=fck)

    def young_tensile_strength(self, *, fck: Real, fck_t: Real) -> Array:
        """Return the mean tensile strength (MPa) while a concrete of grade `fck` has the strength `fck_t`.

        It follows 3.1.2(9).
        """
        return materials.early_tensile_strength(f_ctm=self.tensile_strength(fck=fck), f_ck=fck, f_ck_t=fck_t)

    def _bond_tension(self, fck: Real) -> Array:
        return self._design_tension(self.tensile_strength(fck=minimum(fck, bond.GREATEST_BOND_FCK)))

    def parabola(self, *, fck: Real) -> Parabola:
        """Return the strains and the exponent of the parabola-rectangle diagram: table 3.1."""
        return Parabola(
            materials.peak_strain(f_ck=fck),
            materials.ultimate_strain(f_ck=fck),
            materials.parabola_exponent(f_ck=fck),
        )

    def steel_strain_limit(self) -> float:
        """Return infinity, since bars with a flat top branch have no strain limit: 3.2.7(2)."""
        return math.inf

    def effective_outstand(self, *, b: Real, span: float) -> Array:
        """Return the part (mm) of a slab outstand `b` that works with the beam: 5.3.2.1."""
        return materials.effective_outstand(b=b, l_0=span)

    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        """Return the stress (MPa) lost by a strand held at `sigma`: 3.3.2."""
        return materials.relaxation(
            sigma_pi=sigma,
            f_pk=self.steel.strand_strength,
            rho_1000=self.relaxation_1000_h_pct,
            t=min(hours, materials.FINAL_HOURS),
        )

    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        """Return a strand's transfer length (mm) in good bond: 8.10.2.2."""
        f_ctm = self.young_tensile_strength(fck=fck, fck_t=fck_release)
        return bond.transmission_length(
            k=1.2 if ultimate else 0.8,
            alpha_1=1.25 if sudden else 1.0,
            phi=self.steel.strand_diameter,
            sigma_pm0=sigma,
            f_ctd=self._design_tension(f_ctm),
        )

    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        """Return the length (mm) that develops a strand's design stress: 8.10.2.3."""
        return bond.strand_anchorage(
            l_pt2=transfer,
            phi=self.steel.strand_diameter,
            f_pd=self.strand_design_stress(),
            sigma_pm=sigma,
            f_ctd=self._bond_tension(fck),
        )

    def sustained_compression_limit(self, *, fck: Real) -> Array:
        """Return the highest compression (MPa) under the quasi-permanent combination: 7.2(3)."""
        limit = common.compression_limit(k=self.sustained_compression_share, f_ck=fck)
        return self._cited("compression", limit)

    def service_tension_limit(self, *, fck: Real, h: Real) -> Array:
        """Return the tension (MPa) at which a section `h` deep cracks in bending: 7.1(2)."""
        return self.tensile_strength(fck=fck)

    def bar_stress_limit(self) -> Array:
        """Return the highest stress (MPa) of bars under the characteristic combination: 7.2(5)."""
        return service.bar_stress_limit(k_3=self.bar_stress_share, f_yk=self.steel.bar_yield)

    def strand_stress_limit(self) -> Array:
        """Return the highest stress (MPa) of strands under the characteristic combination: 7.2(5)."""
        return service.strand_stress_limit(k_5=self.strand_stress_share, f_pk=self.steel.strand_strength)

    def crack_width(
        self,
        *,
        fck: Real,
        sigma_s: Real,
        sigma_sr: Real,
        cover: Real,
        diameter: Real,
        spacing: Real,
        area: Real,
        h: Real,
        d: Real,
        x: Real,
        in_bending: bool,
    ) -> Array:
        """Return the crack width (mm) of a strip under lasting or repeated load: 7.3.4."""
        depth = (
            service.bent_tension_depth(h=h, d=d, x=x)
            if in_bending
            else service.flange_tension_depth(h=h, d=d)
        )
        rho = service.effective_ratio(A_s=area, h_c_ef=depth)
        s_r_max = service.crack_spacing(
            k_1=0.8 if in_bending else 1.6,  # the slab has ribbed bars, and the beam's flange strands
            k_2=0.5 if in_bending else 1.0,
            k_3=self.crack_cover_factor,
            k_4=self.crack_bar_factor,
            c=cover,
            phi=diameter,
            rho_p_eff=rho,
            s=spacing,
            h=h,
            x=x,
        )
        f_ctm = self.tensile_strength(fck=fck)
        E_cm = self.modulus(fck=fck)
        strain = service.mean_strain(
            sigma_s=sigma_s, f_ct_eff=f_ctm, rho_p_eff=rho, E_s=self.bar_modulus, E_cm=E_cm
        )
        return service.crack_width(s_r_max=s_r_max, epsilon_m=strain)

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        if member == "strand":
            return tables.strand_cover(exposure, fck, life_years, self.steel.strand_diameter)
        return tables.bar_cover(exposure, fck, life_years)

    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array:
        """Return the least clear distance (mm) between bars: 8.2(2)."""
        return bond.clear_spacing(k_1=1, phi=diameter, d_g=aggregate, k_2=self.aggregate_clearance_mm)

    def strand_clear_spacing(self, *, aggregate: float) -> Array:
        """Return the least clear distance (mm) between strands: 8.10.1.2."""
        spacing = bond.clear_spacing(
            k_1=2, phi=self.steel.strand_diameter, d_g=aggregate, k_2=self.aggregate_clearance_mm
        )
        return self._cited("strand_spacing", spacing)

    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        """Return the straight length (mm) that anchors a bar at a `stress`, or else at its design stress.

        It follows 8.4.
        """
        return bond.bar_anchorage(
            phi=diameter,
            sigma_sd=self.bar_design_stress() if stress is None else stress,
            eta_1=1.0 if good_bond else 0.7,
            f_ctd=self._bond_tension(fck),
        )

    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        """Return the lap (mm) of bars in tension: 8.7.3."""
        anchorage = self.bar_anchorage(fck=fck, diameter=diameter, good_bond=good_bond)
        return bond.lap_length(alpha_6=self.lap_factor, l_bd=anchorage, phi=diameter)

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        """Return the force (N) that Ap fpd + As fyd must reach against brittle failure: 6.1(109)."""
        return service.least_tension_force(W=W, f_ct=self.tensile_strength(fck=fck), h=h)

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        """Return the least bars (mm²/mm) of one face of a slab: 9.3.1.1(1)."""
        if not main:
            return self._geometric_slab_steel(d)
        return service.least_slab_steel(
            f_ctm=self.tensile_strength(fck=fck),
            f_yk=self.steel.bar_yield,
            rho_min=self.slab_steel_ratio,
            d=d,
        )

    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> Array:
        """Return the bars (mm²/mm) that stay elastic when `A_ct` mm²/mm of a slab `h` thick cracks.

        It follows expression 7.1.
        """
        return service.least_crack_steel(
            k_c=k_c,
            k=size_factor(b=h),
            f_ct_eff=self.tensile_strength(fck=fck),
            A_ct=A_ct,
            f_yk=self.steel.bar_yield,
        )
