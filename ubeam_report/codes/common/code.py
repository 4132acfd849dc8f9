"""The part of a concrete code that EHE-08 and the Eurocode word alike."""

import math
from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar, Self

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, sqrt
from ubeam_report.codes.common import materials, punching, resistance, time
from ubeam_report.codes.common.exposure import FROST_COVERS, STRONG_FCK, CoverRow, Exposure, SpanishCover
from ubeam_report.codes.concrete import (
    CEMENT_TYPES,
    BeamCrackRule,
    Cement,
    CementType,
    ConcreteCode,
    Member,
    Situation,
    SteelKind,
)
from ubeam_report.codes.formula import Recorded


@dataclass(frozen=True, kw_only=True)
class CommonCode(ConcreteCode):
    """Subclasses give each field below as a `constant`. A zero grade or cover leaves it to the table."""

    formula_clauses: ClassVar[Mapping[str, str]]  # the code's own numbers for the common formulas
    formula_symbols: ClassVar[Mapping[str, str]]  # its own symbols for their results, where they differ
    exposure_rules: ClassVar[Mapping[str, Exposure]]
    frost_rules: ClassVar[Mapping[str, Exposure]]
    cement_covers: ClassVar[Mapping[str, SpanishCover]] = {}  # empty where the cement has no say
    chlorides_compress_whole_section: ClassVar[bool]

    gamma_c: float
    gamma_s: float
    gamma_c_accidental: float
    gamma_s_accidental: float
    punching_links_gain: float
    web_cracking_share: float
    alpha_cc: float
    jacking_strength_share: float
    jacking_yield_share: float
    released_strength_share: float
    released_yield_share: float
    release_compression_share: float
    compression_share: float
    beam_crack_mm: float
    slab_crack_mm: float
    decompression_margin_mm: float
    bar_fatigue_mpa: float
    strand_fatigue_mpa: float
    link_bend_factor: float
    least_beam_fck: float
    least_slab_fck: float
    least_beam_cover_mm: float
    least_strand_cover_mm: float
    least_slab_cover_mm: float
    precast_cover_margin_mm: float
    in_situ_cover_margin_mm: float
    slab_steel_ratio: float
    bar_spacing_thicknesses: float
    bar_spacing_mm: float

    @abstractmethod
    def _unreinforced_shear(self, fck: Real, d: Real, rho_l: Real) -> Array: ...

    @abstractmethod
    def _flange_angle(self, in_tension: bool) -> float:
        """The cot θ of the struts between a web and a flange."""

    def _cited(self, topic: str, result: Array) -> Array:
        """A common formula's result, recorded under this code's clause and symbol."""
        if isinstance(result, Recorded) and result.call:
            symbol = self.formula_symbols.get(result.call.symbol, result.call.symbol)
            result.call = replace(result.call, symbol=symbol, clause=self.formula_clauses[topic])
        return result

    def for_situation(self, situation: Situation) -> Self:
        if situation == "persistent":
            return self
        return replace(self, gamma_c=self.gamma_c_accidental, gamma_s=self.gamma_s_accidental)

    def strength_at(self, *, fck: Real, age: float, cement: Cement) -> Array:
        s = time.CEMENTS[cement].hardening
        return self._cited("ageing", materials.strength_at_age(f_ck=fck, s=s, t=age))

    def design_strength(self, *, fck: Real) -> Array:
        f_cd = materials.design_strength(alpha_cc=self.alpha_cc, f_ck=fck, gamma_c=self.gamma_c)
        return self._cited("design_strength", f_cd)

    def _flexural_strength(self, fck: Real, h: Real) -> Array:
        f_ct_m = self.tensile_strength(fck=fck)
        return self._cited("flexural_strength", materials.flexural_strength(f_ct_m=f_ct_m, h=h))

    def bar_design_stress(self) -> Array:
        f_yd = materials.bar_design_stress(f_yk=self.steel.bar_yield, gamma_s=self.gamma_s)
        return self._cited("bar", f_yd)

    def strand_design_stress(self) -> Array:
        f_pd = materials.strand_design_stress(f_py=self.steel.strand_yield, gamma_s=self.gamma_s)
        return self._cited("strand", f_pd)

    def jacking_limit(self) -> Array:
        return self._cited("jacking", self._prestress_limit(*self._jacking_shares()))

    def released_strand_limit(self) -> Array:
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
        age = time.adjusted_age(t_0=t0, alpha=time.CEMENTS[cement].age_exponent)
        phi_0 = time.notional_creep(f_cm=fck + 8, RH=humidity, h_0=h0, t_0_c=age)
        beta_H = time.creep_delay(f_cm=fck + 8, RH=humidity, h_0=h0)
        return self._cited("creep", time.creep(phi_0=phi_0, beta_H=beta_H, t=t, t_0=t0))

    def shrinkage(
        self, *, fck: Real, h0: Real, humidity: float, t: float, ts: float, cement: Cement
    ) -> Array:
        kind = time.CEMENTS[cement]
        basic = time.basic_drying(
            f_cm=fck + 8, RH=humidity, alpha_ds1=kind.alpha_ds1, alpha_ds2=kind.alpha_ds2
        )
        drying = time.drying(epsilon_cd_0=basic, k_h=time.size_factor(h0), h_0=h0, t=t, t_s=ts)
        total = time.shrinkage(epsilon_cd=drying, epsilon_ca=time.autogenous(f_ck=fck, t=t))
        return self._cited("shrinkage", total)

    def release_compression_limit(self, *, fck: Real) -> Array:
        limit = materials.compression_limit(k=self.release_compression_share, f_ck=fck)
        return self._cited("release_compression", limit)

    def compression_limit(self, *, fck: Real) -> Array:
        return self._cited("compression", materials.compression_limit(k=self.compression_share, f_ck=fck))

    def _rules(self, exposure: str, member: Member) -> Exposure:
        rules = self.exposure_rules[exposure]
        frost = self.conditions.frost(member)
        return rules if frost == "none" else rules.together_with(self.frost_rules[frost])

    def beam_crack_rule(self, exposure: str) -> BeamCrackRule:
        combination = self._rules(exposure, "beam").decompression
        margin = self.steel.strand_diameter / 2 + self.decompression_margin_mm
        if combination != "frequent":
            return BeamCrackRule(self.beam_crack_mm, combination, margin)
        return BeamCrackRule(None, combination, math.inf if self.chlorides_compress_whole_section else margin)

    def slab_crack_limit(self, exposure: str) -> float:
        return self.slab_crack_mm or self._rules(exposure, "slab").slab_crack

    def _compression_factor(self, fck: Real, sigma_cp: Real) -> Array:
        factor = resistance.compression_factor(sigma_cp=sigma_cp, f_cd=self.design_strength(fck=fck))
        return self._cited("compression_factor", factor)

    def link_shear(self, *, area: Real, d: Real, cot_theta: Real) -> Array:
        shear = resistance.link_shear(
            A_sw=area, z=resistance.lever_arm_of(d), f_ywd=self.link_design_stress(), cot_theta=cot_theta
        )
        return self._cited("links", shear)

    def slab_shear_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        return self._cited("slab_shear", self._unreinforced_shear(fck, d, rho_l))

    def slab_link_shear(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        # Links and struts fail together at cot² θ = f / (rho_w f_ywd) - 1.
        steel = maximum(rho_w * self.link_design_stress(), 1e-9)
        balanced = sqrt(maximum(self.strut_strength(fck=fck, sigma_cp=0.0) / steel - 1, 0.0))
        cot_theta = clip(balanced, 1.0, self.strut_angle(fck=fck, sigma_cp=0.0))
        strip = {"fck": fck, "b0": 1.0, "d": d, "sigma_cp": 0.0, "cot_theta": cot_theta}
        return resistance.linked_slab_shear(
            V_c=self.concrete_shear(**strip, rho_l=rho_l),
            V_s=self.link_shear(area=rho_w, d=d, cot_theta=cot_theta),
            V_max=self.web_crushing(**strip),
            b=1.0,
        )

    def slab_link_spacing(self, *, d: Real) -> tuple[Array, Array]:
        along = resistance.slab_link_spacing(k=0.75, d=d)
        across = resistance.slab_link_spacing(k=1.5, d=d)
        return self._cited("slab_links", along), self._cited("slab_links", across)

    def punching_perimeter(self, *, c_1: Real, c_2: Real, d: Real, a: Real = math.inf) -> Array:
        if np.isinf(a).all():
            return self._cited("perimeter", punching.inner_perimeter(c_1=c_1, c_2=c_2, d=d))
        return self._cited("perimeter", punching.edge_perimeter(c_1=c_1, c_2=c_2, d=d, a=a))

    def edge_loaded_perimeter(self, *, c_1: Real, c_2: Real, d: Real) -> Array:
        return self._cited("punching_links", punching.edge_loaded_perimeter(c_1=c_1, c_2=c_2, d=d))

    def punching_with_links(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        stress = punching.with_links(
            v_Rd_c=self.punching_stress(fck=fck, d=d, rho_l=rho_l),
            rho_w=rho_w,
            d=d,
            f_ywd=self.link_design_stress(),
            k_max=self.punching_links_gain,
        )
        return self._cited("punching_links", stress)

    def punching_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        return self._cited("punching", self._unreinforced_shear(fck, d, rho_l))

    def flange_steel(self, *, flow: Real, in_tension: bool) -> Array:
        angle = self._flange_angle(in_tension)
        area = resistance.flange_steel(S_d=flow, f_ywd=self.link_design_stress(), cot_theta_f=angle)
        return self._cited("flange_steel", area)

    def torsion_links(self, *, T: Real, A_e: Real, cot_theta: Real) -> Array:
        area = resistance.torsion_links(T_d=T, A_e=A_e, f_ywd=self.link_design_stress(), cot_theta=cot_theta)
        return self._cited("torsion_links", area)

    def joint_spacing(self, *, h: Real, thinner: Real) -> Array:
        return self._cited("joint_spacing", resistance.joint_spacing(h=h, h_min=thinner))

    def web_cracking_stress(self, *, fck: Real, sigma_3: Real) -> Array:
        stress = resistance.web_cracking_stress(
            k=self.web_cracking_share, sigma_3=sigma_3, f_ck=fck, f_ct_m=self.tensile_strength(fck=fck)
        )
        return self._cited("web_cracking", stress)

    def _fatigue_strength(self, kind: SteelKind) -> tuple[float, float]:
        """The reduction for bends, and the range that the straight steel endures."""
        if kind == "strand":
            return 1.0, self.strand_fatigue_mpa
        return self.link_bend_factor if kind == "link" else 1.0, self.bar_fatigue_mpa

    def least_grade(self, exposure: str, member: Member, *, life_years: float = 100) -> float:
        if given := self.least_slab_fck if member == "slab" else self.least_beam_fck:
            return given
        rules = self._rules(exposure, member)
        rows = [] if self._given_cover(member) else self._cover_rows(exposure, member)
        if any(row.cells(life_years)[0] is None for row in rows):
            return STRONG_FCK  # the table has no cover for a weaker concrete
        return rules.slab_fck if member == "slab" else rules.beam_fck

    def cement_type(self, exposure: str, member: Member) -> CementType | None:
        if not self.cement_covers:
            return None
        assumed: CementType = (
            "CEM I with silica fume" if self.exposure_rules[exposure].has_chlorides else "CEM I"
        )
        return self.conditions.cement_type(member) or assumed

    def require_cover(self, exposure: str, member: Member, *, life_years: float) -> None:
        cement = self.cement_type(exposure, member)
        members: tuple[Member, ...] = ("slab",) if member == "slab" else ("beam", "strand")
        if cement is None or all(self._given_cover(one) for one in members):
            return
        table = self.cement_covers[exposure]
        suitable = [one for one in CEMENT_TYPES if table.row(member, one).cells(life_years)[1]]
        if cement not in suitable:
            keys = " and ".join(f"overrides.least_{one}_cover_mm" for one in members)
            raise ValueError(
                f"{self.name} tabulates no cover for a {members[0]} of {cement} in class {exposure} for "
                f"{life_years:g} years: choose one of {', '.join(suitable)}, or give the cover of a special "
                f"study in {keys}"
            )

    def cover(self, exposure: str, member: Member, *, fck: Real, life_years: float) -> Array:
        margin = self.in_situ_cover_margin_mm if member == "slab" else self.precast_cover_margin_mm
        if given := self._given_cover(member):
            return np.full(np.shape(fck), given + margin, dtype=float)
        return np.asarray(self._table_cover(exposure, member, fck, life_years) + margin, dtype=float)

    def _given_cover(self, member: Member) -> float:
        return float(getattr(self, f"least_{member}_cover_mm"))

    def _cover_rows(self, exposure: str, member: Member) -> list[CoverRow]:
        """Return the rows of the exposure and of the frost class, in a code whose covers go by cement."""
        cement = self.cement_type(exposure, member)
        if cement is None:
            return []
        tables = (self.cement_covers[exposure], FROST_COVERS.get(self.conditions.frost(member)))
        return [table.row(member, cement) for table in tables if table]

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        """Return the largest of the covers (mm) that the exposure and the frost class ask for."""
        self.require_cover(exposure, member, life_years=life_years)
        return np.asarray(
            np.max([row.least(fck, life_years) for row in self._cover_rows(exposure, member)], axis=0)
        )

    def bar_spacing(self, *, thickness: Real) -> Array:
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
