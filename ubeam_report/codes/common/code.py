"""The part of a concrete code that EHE-08 and the Eurocode word alike."""

from dataclasses import dataclass, replace
from typing import Self

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.common import materials, resistance, time
from ubeam_report.codes.common.durability import CommonDurability
from ubeam_report.codes.common.shear_rules import CommonShear
from ubeam_report.codes.concrete import (
    Cement,
    Situation,
    SteelKind,
)


@dataclass(frozen=True, kw_only=True)
class CommonCode(CommonShear, CommonDurability):
    """Subclasses give each field below as a `constant`."""

    gamma_c: float
    gamma_s: float
    gamma_c_accidental: float
    gamma_s_accidental: float
    alpha_cc: float
    jacking_strength_share: float
    jacking_yield_share: float
    released_strength_share: float
    released_yield_share: float
    release_compression_share: float
    compression_share: float
    bar_fatigue_mpa: float
    strand_fatigue_mpa: float
    link_bend_factor: float
    slab_steel_ratio: float
    bar_spacing_thicknesses: float
    bar_spacing_mm: float

    def for_situation(self, situation: Situation) -> Self:
        """Return this code with the partial factors for concrete and steel of a design situation."""
        if situation == "persistent":
            return self
        return replace(self, gamma_c=self.gamma_c_accidental, gamma_s=self.gamma_s_accidental)

    def strength_at(self, *, fck: Real, age: float, cement: Cement) -> Array:
        """Return the characteristic strength (MPa) at an age in days, at most fck."""
        s = time.CEMENTS[cement].hardening
        return self._cited("ageing", materials.strength_at_age(f_ck=fck, s=s, t=age))

    def design_strength(self, *, fck: Real) -> Array:
        """Return the design compressive strength (MPa)."""
        f_cd = materials.design_strength(alpha_cc=self.alpha_cc, f_ck=fck, gamma_c=self.gamma_c)
        return self._cited("design_strength", f_cd)

    def _flexural_strength(self, fck: Real, h: Real) -> Array:
        f_ct_m = self.tensile_strength(fck=fck)
        return self._cited("flexural_strength", materials.flexural_strength(f_ct_m=f_ct_m, h=h))

    def bar_design_stress(self) -> Array:
        """Return the design yield stress (MPa) of bars."""
        f_yd = materials.bar_design_stress(f_yk=self.steel.bar_yield, gamma_s=self.gamma_s)
        return self._cited("bar", f_yd)

    def strand_design_stress(self) -> Array:
        """Return the design proof stress (MPa) of the strand."""
        f_pd = materials.strand_design_stress(f_py=self.steel.strand_yield, gamma_s=self.gamma_s)
        return self._cited("strand", f_pd)

    def jacking_limit(self) -> Array:
        """Return the highest stress (MPa) to which a strand may be jacked."""
        return self._cited("jacking", self._prestress_limit(*self._jacking_shares()))

    def released_strand_limit(self) -> Array:
        """Return the highest stress (MPa) of a strand just after release."""
        return self._cited("released_strand", self._prestress_limit(*self._released_shares()))

    def _jacking_shares(self) -> tuple[float, float]:
        """Return the jacking limit's shares of the strand's tensile strength and of its proof stress."""
        return self.jacking_strength_share, self.jacking_yield_share

    def _released_shares(self) -> tuple[float, float]:
        """Return the same shares for the stress just after release."""
        return self.released_strength_share, self.released_yield_share

    def _prestress_limit(self, k_1: float, k_2: float) -> Array:
        steel = self.steel
        return materials.prestress_limit(
            k_1=k_1, f_p_max=steel.strand_strength, k_2=k_2, f_py=steel.strand_yield
        )

    def creep(self, *, fck: Real, h0: Real, humidity: float, t: float, t0: float, cement: Cement) -> Array:
        """Return the creep coefficient at the age t >= t0, on the secant modulus at 28 days."""
        age = time.adjusted_age(t_0=t0, alpha=time.CEMENTS[cement].age_exponent)
        phi_0 = time.notional_creep(f_cm=fck + 8, RH=humidity, h_0=h0, t_0_c=age)
        beta_H = time.creep_delay(f_cm=fck + 8, RH=humidity, h_0=h0)
        return self._cited("creep", time.creep(phi_0=phi_0, beta_H=beta_H, t=t, t_0=t0))

    def shrinkage(
        self, *, fck: Real, h0: Real, humidity: float, t: float, ts: float, cement: Cement
    ) -> Array:
        """Return the drying and autogenous strain at the age t >= ts, with shortening positive."""
        kind = time.CEMENTS[cement]
        basic = time.basic_drying(
            f_cm=fck + 8, RH=humidity, alpha_ds1=kind.alpha_ds1, alpha_ds2=kind.alpha_ds2
        )
        drying = time.drying(epsilon_cd_0=basic, k_h=time.size_factor(h0), h_0=h0, t=t, t_s=ts)
        total = time.shrinkage(epsilon_cd=drying, epsilon_ca=time.autogenous(f_ck=fck, t=t))
        return self._cited("shrinkage", total)

    def release_compression_limit(self, *, fck: Real) -> Array:
        """Return the highest compression (MPa) at release, a share of the strength `fck` at that age."""
        limit = materials.compression_limit(k=self.release_compression_share, f_ck=fck)
        return self._cited("release_compression", limit)

    def compression_limit(self, *, fck: Real) -> Array:
        """Return the highest compression (MPa) at slab casting and under the characteristic combination."""
        return self._cited("compression", materials.compression_limit(k=self.compression_share, f_ck=fck))

    def _fatigue_strength(self, kind: SteelKind) -> tuple[float, float]:
        """Return the reduction for bends, and the range that the straight steel endures."""
        if kind == "strand":
            return 1.0, self.strand_fatigue_mpa
        return self.link_bend_factor if kind == "link" else 1.0, self.bar_fatigue_mpa

    def bar_spacing(self, *, thickness: Real) -> Array:
        """Return the widest spacing (mm) of the bars in a slab, web or flange."""
        spacing = resistance.bar_spacing(
            k=self.bar_spacing_thicknesses, h=thickness, s_lim=self.bar_spacing_mm
        )
        return self._cited("bar_spacing", spacing)

    def _geometric_slab_steel(self, depth: Real) -> Array:
        area = resistance.least_slab_steel(rho_min=self.slab_steel_ratio, t=depth)
        return self._cited("least_slab_steel", area)

    def _least_bending_steel(self, fck: Real, h: Real, geometric: Array) -> Array:
        area = resistance.least_bending_steel(
            f_ct_m_fl=self._flexural_strength(fck, h), f_yd=self.bar_design_stress(), h=h, A_s_geo=geometric
        )
        return self._cited("least_steel", area)
