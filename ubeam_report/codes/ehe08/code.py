"""Wires the constants of EHE-08 to its clauses."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common.exposure import SPANISH_FROST
from ubeam_report.codes.concrete import Cement, Parabola, SteelKind
from ubeam_report.codes.ehe08 import bond, materials, service, tables
from ubeam_report.codes.ehe08.covers import COVERS
from ubeam_report.codes.ehe08.shear_rules import EHE08Shear

# Shares of the design stress. The curve is concave, so the chords between them lie on its safe side.
_DIAGRAM_POINTS = np.array([0.0, 0.8, 0.87, 0.935, 1.0])


@dataclass(frozen=True, kw_only=True)
class EHE08(EHE08Shear):
    """The Spanish concrete code from 2008 to 2021."""

    name = "EHE-08"
    traffic_models = ("IAP-98", "IAP-11")
    exposures = tuple(tables.EXPOSURES)
    default_exposure = "IIb"
    default_strand_yield_ratio = 1700 / 1860
    concrete_fatigue_load = "fatigue"
    link_bends_neglected = True
    formula_clauses = tables.FORMULA_CLAUSES
    formula_symbols = tables.FORMULA_SYMBOLS
    exposure_rules = tables.EXPOSURES
    frost_rules = SPANISH_FROST
    cement_covers = COVERS
    rewards_quality_marks = True
    chlorides_compress_whole_section = True

    def modulus(self, *, fck: Real) -> Array:
        """Return the secant modulus (MPa) at 28 days: article 39.6."""
        return materials.modulus(f_ck=fck)

    def tensile_strength(self, *, fck: Real) -> Array:
        """Return the mean tensile strength (MPa): article 39.1."""
        return materials.tensile_strength(f_ck=fck)

    def parabola(self, *, fck: Real) -> Parabola:
        """Return the strains and the exponent of the parabola-rectangle diagram: article 39.5."""
        return Parabola(
            materials.peak_strain(f_ck=fck),
            materials.ultimate_strain(f_ck=fck),
            materials.parabola_exponent(f_ck=fck),
        )

    def strand_diagram(self) -> tuple[Array, Array]:
        """Return the strains and stresses (MPa) of the strand's design diagram: article 38.7."""
        f_pd = float(self.strand_design_stress())
        stresses = _DIAGRAM_POINTS * f_pd
        return materials.strand_strain(sigma_p=stresses, E_p=self.strand_modulus, f_pd=f_pd), stresses

    def steel_strain_limit(self) -> float:
        """Return the largest strain added to the tension steel at failure: article 42.1.3."""
        return self.tension_strain_limit

    def effective_outstand(self, *, b: Real, span: float) -> Array:
        """Return the part (mm) of a slab outstand `b` that works with the beam: article 18.2.1."""
        return materials.effective_outstand(b=b, k=self.outstand_span_share, l_0=span)

    def _jacking_shares(self) -> tuple[float, float]:
        return super()._jacking_shares() if self.conditions.quality_marks else self._released_shares()

    def _released_shares(self) -> tuple[float, float]:
        if self.conditions.quality_marks:
            return super()._released_shares()
        return self.unmarked_strength_share, self.unmarked_yield_share

    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        """Return the stress (MPa) lost by a strand held at `sigma`: article 38.9."""
        rho_1000 = materials.relaxation_at_1000_hours(sigma / self.steel.strand_strength)
        return materials.relaxation(rho_1000=rho_1000, k_t=materials.relaxation_growth(hours), sigma_pi=sigma)

    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        """Return a strand's transfer length (mm) in good bond: article 70.2.3."""
        return bond.transfer_length(
            alpha_1=1.25 if sudden else 1.0,
            alpha_2=1.0 if ultimate else 0.5,
            phi=self.steel.strand_diameter,
            sigma_pi=sigma,
            f_bpd=bond.strand_bond(fck_release),
        )

    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        """Return the length (mm) that develops a strand's design stress: article 70.2.3."""
        return bond.strand_anchorage(
            l_bpt=transfer,
            phi=self.steel.strand_diameter,
            f_pd=self.strand_design_stress(),
            sigma_pcs=sigma,
            f_bpd=bond.strand_bond(fck),
        )

    def sustained_compression_limit(self, *, fck: Real) -> None:
        """Return None, since the code has no limit on sustained compression."""
        return

    def service_tension_limit(self, *, fck: Real, h: Real) -> Array:
        """Return the tension (MPa) at which a section `h` deep cracks in bending: article 49.2.3."""
        return self._flexural_strength(fck, h)

    def bar_stress_limit(self) -> None:
        """Return None, since the code does not limit the stress of bars in service."""
        return

    def strand_stress_limit(self) -> None:
        """Return None, since the code does not limit the stress of strands in service."""
        return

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
        """Return the crack width (mm) of a strip under lasting or repeated load: article 49.2.4."""
        k_1, h_max = (0.125, h / 4) if in_bending else (0.25, h)
        s_m = service.crack_spacing(
            c=cover, s=spacing, phi=diameter, k_1=k_1, A_s=area, h=h, d=d, h_max=h_max
        )
        strain = service.mean_strain(sigma_s=sigma_s, sigma_sr=sigma_sr, E_s=self.bar_modulus)
        return service.crack_width(s_m=s_m, epsilon_sm=strain)

    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        """Return the design stress range (MPa), from that under the traffic model's fatigue vehicle.

        It follows article 48.2.2.
        """
        return service.fatigue_range(gamma_F=self.gamma_fatigue_load, Delta_sigma=delta_sigma)

    def fatigue_limit(self, kind: SteelKind) -> Array:
        """Return the stress range (MPa) that a bar, a link's bend or a strand endures.

        It follows articles 38.10 and 38.11.
        """
        zeta, limit = self._fatigue_strength(kind)
        result = service.fatigue_limit(zeta=zeta, Delta_sigma_lim=limit)
        return self._cited("strand_fatigue", result) if kind == "strand" else result

    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        """Return the demand and the limit (MPa) of AASHTO's rule, since article 48 gives no figure."""
        stress = service.concrete_fatigue_stress(sigma_min=sigma_min, sigma_max=sigma_max)
        return stress, common.compression_limit(k=self.concrete_fatigue_share, f_ck=fck)

    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> None:
        """Return None, since the code has no rule for the fatigue of struts."""
        return

    def concrete_damage(
        self,
        *,
        fck: Real,
        sigma_min: Real,
        delta_sigma: Real,
        age: float = 28,
        cement: Cement = "normal",
        span: float | None = None,
        strut: bool = False,
    ) -> None:
        """Return None, since the code has no damage summation."""
        return

    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> None:
        """Return None, since the code has no damage summation."""
        return

    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> None:
        """Return None, since the code has no rule for the fatigue of slab shear."""
        return

    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array:
        """Return the least clear distance (mm) between bars: article 69.4.1."""
        return bond.clear_spacing(phi=diameter, D=aggregate)

    def strand_clear_spacing(self, *, aggregate: float) -> Array:
        """Return the least clear distance (mm) between strands: article 70.2.2."""
        return self._cited("strand_spacing", bond.clear_spacing(phi=self.steel.strand_diameter, D=aggregate))

    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        """Return the straight length (mm) that anchors a bar at a `stress`, or else at its design stress.

        It follows article 69.5.1.2.
        """
        f_yk = self.steel.bar_yield
        basic = bond.good_bond_length if good_bond else bond.poor_bond_length
        l_b = basic(m=bond.bar_bond_factor(fck, f_yk), phi=diameter, f_yk=f_yk)
        if stress is not None:
            l_b = bond.reduced_length(l_b_0=l_b, sigma_sd=stress, f_yd=self.bar_design_stress(), phi=diameter)
        return bond.bar_anchorage(l_b=l_b, n_dyn=self.dynamic_anchorage_diameters, phi=diameter)

    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        """Return the lap (mm) of bars in tension: article 69.5.2.2."""
        anchorage = self.bar_anchorage(fck=fck, diameter=diameter, good_bond=good_bond)
        return bond.lap_length(alpha=self.lap_factor, l_b_net=anchorage)

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        """Return the force (N) that Ap fpd + As fyd must reach against brittle failure: article 42.3.2."""
        return service.least_tension_force(
            W_1=W, f_ct_m_fl=self._flexural_strength(fck, h), P=P, A=A, e=e, h=h
        )

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        """Return the least bars (mm²/mm) of one face of a slab: articles 42.3.2 and 42.3.5."""
        geometric = self._geometric_slab_steel(h)
        return self._least_bending_steel(fck, h, geometric) if main else geometric

    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> None:
        """Return None, since the least steel of article 42.3 is all that the code asks."""
        return
