"""Wires the constants of EN 1992-2 to its clauses."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ubeam_report.arrays import Array, Real, maximum, minimum
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common import resistance
from ubeam_report.codes.common.exposure import SPANISH_FROST, Exposure
from ubeam_report.codes.common.time import CEMENTS
from ubeam_report.codes.concrete import Cement, Member, Parabola, SteelKind
from ubeam_report.codes.en1992 import bond, damage, fatigue, materials, service, shear, tables
from ubeam_report.codes.en1992.beam import EN1992Beam, size_factor


def _filled(value: float, *like: Real) -> Array:
    return np.full(np.broadcast(*like).shape, float(value))


@dataclass(frozen=True, kw_only=True)
class EN1992(EN1992Beam):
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
        return materials.modulus(f_ck=fck)

    def tensile_strength(self, *, fck: Real) -> Array:
        return materials.tensile_strength(f_ck=fck)

    def young_tensile_strength(self, *, fck: Real, fck_t: Real) -> Array:
        return materials.early_tensile_strength(f_ctm=self.tensile_strength(fck=fck), f_ck=fck, f_ck_t=fck_t)

    def _design_tension(self, f_ctm: Array) -> Array:
        f_ctd = common.design_tensile_strength(alpha_ct=self.alpha_ct, f_ct_m=f_ctm, gamma_c=self.gamma_c)
        return self._cited("design_strength", f_ctd)

    def _bond_tension(self, fck: Real) -> Array:
        return self._design_tension(self.tensile_strength(fck=minimum(fck, bond.GREATEST_BOND_FCK)))

    def parabola(self, *, fck: Real) -> Parabola:
        return Parabola(
            materials.peak_strain(f_ck=fck),
            materials.ultimate_strain(f_ck=fck),
            materials.parabola_exponent(f_ck=fck),
        )

    def link_design_stress(self) -> Array:
        return shear.link_design_stress(f_yk=self.steel.bar_yield, gamma_s=self.gamma_s)

    def steel_strain_limit(self) -> float:
        return math.inf

    def effective_outstand(self, *, b: Real, span: float) -> Array:
        return materials.effective_outstand(b=b, l_0=span)

    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        return materials.relaxation(
            sigma_pi=sigma,
            f_pk=self.steel.strand_strength,
            rho_1000=self.relaxation_1000_h_pct,
            t=min(hours, materials.FINAL_HOURS),
        )

    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        f_ctm = self.young_tensile_strength(fck=fck, fck_t=fck_release)
        return bond.transmission_length(
            k=1.2 if ultimate else 0.8,
            alpha_1=1.25 if sudden else 1.0,
            phi=self.steel.strand_diameter,
            sigma_pm0=sigma,
            f_ctd=self._design_tension(f_ctm),
        )

    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        return bond.strand_anchorage(
            l_pt2=transfer,
            phi=self.steel.strand_diameter,
            f_pd=self.strand_design_stress(),
            sigma_pm=sigma,
            f_ctd=self._bond_tension(fck),
        )

    def sustained_compression_limit(self, *, fck: Real) -> Array:
        limit = common.compression_limit(k=self.sustained_compression_share, f_ck=fck)
        return self._cited("compression", limit)

    def service_tension_limit(self, *, fck: Real, h: Real) -> Array:
        return self.tensile_strength(fck=fck)

    def bar_stress_limit(self) -> Array:
        return service.bar_stress_limit(k_3=self.bar_stress_share, f_yk=self.steel.bar_yield)

    def strand_stress_limit(self) -> Array:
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
        f_ctm, E_cm = self.tensile_strength(fck=fck), self.modulus(fck=fck)
        strain = service.mean_strain(
            sigma_s=sigma_s, f_ct_eff=f_ctm, rho_p_eff=rho, E_s=self.bar_modulus, E_cm=E_cm
        )
        return service.crack_width(s_r_max=s_r_max, epsilon_m=strain)

    def _strut(self, fck: Real) -> dict[str, Array]:
        """The two factors of a cracked strut's strength."""
        nu = shear.strength_reduction(k=self.strut_strength_factor, f_ck=fck)
        return {"nu": nu, "f_cd": self.design_strength(fck=fck)}

    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        return _filled(self.cot_theta_max, fck, sigma_cp)

    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        return shear.strut_strength(alpha_cw=self._compression_factor(fck, sigma_cp), **self._strut(fck))

    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        return shear.shear_relief(a_v=a_v, d=d)

    def full_shear_distance(self, *, d: Real) -> Array:
        return np.asarray(2 * d)

    def slab_shear_crushing(self, *, fck: Real) -> Array:
        return shear.slab_crushing(**self._strut(fck))

    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        alpha_cw = self._compression_factor(fck, sigma_cp)
        return shear.web_crushing(
            alpha_cw=alpha_cw, b_w=b0, z=resistance.lever_arm_of(d), **self._strut(fck), cot_theta=cot_theta
        )

    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        return _filled(0, fck, b0, d, rho_l, sigma_cp, cot_theta)

    def least_links(self, *, fck: Real, b0: Real) -> Array:
        return shear.least_links(k=self.least_links_factor, f_ck=fck, f_yk=self.steel.bar_yield, b_w=b0)

    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array:
        return shear.link_spacing(k=self.link_spacing_share, d=d)

    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        return shear.shift(z=resistance.lever_arm_of(d), cot_theta=cot_theta)

    def _unreinforced_shear(self, fck: Real, d: Real, rho_l: Real) -> Array:
        return resistance.unreinforced_shear(
            C_c=self.slab_shear_numerator,
            C_min=self.least_shear_factor,
            gamma_c=self.gamma_c,
            xi=resistance.depth_factor(d=d),
            rho_l=rho_l,
            f_ck=fck,
        )

    def punching_crushing(self, *, fck: Real) -> Array:
        return shear.punching_crushing(k=self.punching_crushing_share, **self._strut(fck))

    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        return shear.flange_crushing(**self._strut(fck), h_f=h0, cot_theta_f=self._flange_angle(in_tension))

    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        f_ctd = self._design_tension(self.tensile_strength(fck=fck))
        return shear.unreinforced_flange_flow(k=self.unreinforced_flange_share, f_ctd=f_ctd, h_f=h0)

    def _flange_angle(self, in_tension: bool) -> float:
        return self.tension_flange_cot_theta if in_tension else self.compression_flange_cot_theta

    def torsion_crushing(self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        alpha_cw = self._compression_factor(fck, sigma_cp)
        return shear.torsion_crushing(
            **self._strut(fck), alpha_cw=alpha_cw, A_k=A_e, t_ef=h_e, cot_theta=cot_theta
        )

    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        return _filled(1, h_e, b0)

    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array:
        return shear.torsion_link_spacing(u=u_e, b_min=side)

    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        return shear.joint_resistance(
            k_dyn=self.joint_dynamic_share,
            c=self.joint_cohesion,
            f_ctd=self._design_tension(self.tensile_strength(fck=fck)),
            rho=rho,
            f_ywd=self.link_design_stress(),
            mu=self.joint_friction,
        )

    def joint_crushing(self, *, fck: Real) -> Array:
        return shear.joint_crushing(**self._strut(fck))

    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        lambda_s = fatigue.damage_factor(
            phi_fat=self.fatigue_surface_factor,
            lambda_1=self.fatigue_lambda_1,
            Q=self.fatigue_traffic_mix,
            N_obs=self.fatigue_lorries_millions,
            N_years=self.fatigue_life_years,
            lambda_4=self.fatigue_lambda_4,
        )
        return fatigue.equivalent_range(
            gamma_F=self.gamma_fatigue_load,
            lambda_s=lambda_s,
            k_Q=self.fatigue_axle_factor,
            Delta_sigma=delta_sigma,
        )

    def fatigue_limit(self, kind: SteelKind) -> Array:
        zeta, limit = self._fatigue_strength(kind)
        return fatigue.range_limit(zeta=zeta, Delta_sigma_Rsk=limit, gamma_s_fat=self.gamma_s_fatigue)

    def _concrete_fatigue_strength(self, fck: Real, age: float, cement: Cement, *, strut: bool) -> Array:
        strength = fatigue.concrete_strength(
            k_1=self.concrete_fatigue_factor,
            s=CEMENTS[cement].hardening,
            t_0=age,
            f_cd=self.design_strength(fck=fck),
            f_ck=fck,
        )
        return fatigue.strut_strength(nu=self._strut(fck)["nu"], f_cd_fat=strength) if strut else strength

    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=False)
        limit = fatigue.concrete_limit(f_cd_fat=strength, sigma_c_min=sigma_min, f_ck=fck)
        return np.asanyarray(sigma_max), limit

    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=True)
        limit = fatigue.concrete_limit(f_cd_fat=strength, sigma_c_min=sigma_min, f_ck=fck)
        return np.asanyarray(sigma_max), limit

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
    ) -> tuple[Array, Array]:
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=strut)
        classes = self._spectrum(span)
        gamma_F = self.gamma_fatigue_load
        peak = damage.peak_stress(
            sigma_c_min=sigma_min, gamma_F=gamma_F, k_Q=classes.ranges[0], Delta_sigma=delta_sigma
        )
        lighter = [(sigma_min, sigma_min + gamma_F * size * delta_sigma) for size in classes.ranges[1:]]
        cycles = [(sigma_min, peak), *lighter]
        return peak, damage.limit_of(cycles, classes.cycles, strength, self.concrete_endurance_slope)

    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> tuple[Array, Array]:
        strength = self._concrete_fatigue_strength(fck, age, cement, strut=False)
        classes = self._spectrum(span)
        peak = maximum(sigma_max, 0.0) if np.min(sigma_max) < 0 else np.asanyarray(sigma_max)
        factor = self.gamma_fatigue_load
        cycles = [
            (damage.least_stress(sigma_c_max=peak, gamma_F=factor, k_Q=size, Delta_sigma=delta_sigma), peak)
            for size in classes.ranges
        ]
        return peak, damage.limit_of(cycles, classes.cycles, strength, self.concrete_endurance_slope)

    def _spectrum(self, span: float | None) -> damage.Spectrum:
        lorries = 1e6 * self.fatigue_lorries_millions * self.fatigue_life_years
        return damage.spectrum(lorries=lorries, traffic_mix=self.fatigue_traffic_mix, span=span)

    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> Array:
        return fatigue.slab_shear_limit(v_Rd_c=v_Rd_c, v_min=v_min, f_ck=fck)

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        if member == "strand":
            return tables.strand_cover(exposure, fck, life_years, self.steel.strand_diameter)
        return tables.bar_cover(exposure, fck, life_years)

    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array:
        return bond.clear_spacing(k_1=1, phi=diameter, d_g=aggregate, k_2=self.aggregate_clearance_mm)

    def strand_clear_spacing(self, *, aggregate: float) -> Array:
        spacing = bond.clear_spacing(
            k_1=2, phi=self.steel.strand_diameter, d_g=aggregate, k_2=self.aggregate_clearance_mm
        )
        return self._cited("strand_spacing", spacing)

    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        return bond.bar_anchorage(
            phi=diameter,
            sigma_sd=self.bar_design_stress() if stress is None else stress,
            eta_1=1.0 if good_bond else 0.7,
            f_ctd=self._bond_tension(fck),
        )

    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        anchorage = self.bar_anchorage(fck=fck, diameter=diameter, good_bond=good_bond)
        return bond.lap_length(alpha_6=self.lap_factor, l_bd=anchorage, phi=diameter)

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        return service.least_tension_force(W=W, f_ct=self.tensile_strength(fck=fck), h=h)

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        if not main:
            return self._geometric_slab_steel(d)
        return service.least_slab_steel(
            f_ctm=self.tensile_strength(fck=fck),
            f_yk=self.steel.bar_yield,
            rho_min=self.slab_steel_ratio,
            d=d,
        )

    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> Array:
        return service.least_crack_steel(
            k_c=k_c,
            k=size_factor(b=h),
            f_ct_eff=self.tensile_strength(fck=fck),
            A_ct=A_ct,
            f_yk=self.steel.bar_yield,
        )
