"""Wires the constants of EHE-08 to its clauses."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, minimum
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common import resistance
from ubeam_report.codes.common.exposure import SPANISH_FROST
from ubeam_report.codes.concrete import Cement, Parabola, SteelKind
from ubeam_report.codes.ehe08 import bond, materials, service, shear, tables
from ubeam_report.codes.ehe08.beam import EHE08Beam
from ubeam_report.codes.ehe08.covers import COVERS

# Shares of the design stress. The curve is concave, so the chords between them lie on its safe side.
_DIAGRAM_POINTS = np.array([0.0, 0.8, 0.87, 0.935, 1.0])


@dataclass(frozen=True, kw_only=True)
class EHE08(EHE08Beam):
    name = "EHE-08"
    traffic_models = ("IAP-98", "IAP-11")
    exposures = tuple(tables.EXPOSURES)
    default_exposure = "IIb"
    default_strand_yield_ratio = 1700 / 1860
    concrete_fatigue_load = "fatigue"
    formula_clauses = tables.FORMULA_CLAUSES
    formula_symbols = tables.FORMULA_SYMBOLS
    exposure_rules = tables.EXPOSURES
    frost_rules = SPANISH_FROST
    cement_covers = COVERS
    rewards_quality_marks = True
    chlorides_compress_whole_section = True

    def modulus(self, *, fck: Real) -> Array:
        return materials.modulus(f_ck=fck)

    def tensile_strength(self, *, fck: Real) -> Array:
        return materials.tensile_strength(f_ck=fck)

    def parabola(self, *, fck: Real) -> Parabola:
        return Parabola(
            materials.peak_strain(f_ck=fck),
            materials.ultimate_strain(f_ck=fck),
            materials.parabola_exponent(f_ck=fck),
        )

    def link_design_stress(self) -> Array:
        return materials.link_design_stress(f_yd=self.bar_design_stress())

    def strand_diagram(self) -> tuple[Array, Array]:
        f_pd = float(self.strand_design_stress())
        stresses = _DIAGRAM_POINTS * f_pd
        return materials.strand_strain(sigma_p=stresses, E_p=self.strand_modulus, f_pd=f_pd), stresses

    def steel_strain_limit(self) -> float:
        return self.tension_strain_limit

    def effective_outstand(self, *, b: Real, span: float) -> Array:
        return materials.effective_outstand(b=b, k=self.outstand_span_share, l_0=span)

    def _jacking_shares(self) -> tuple[float, float]:
        return super()._jacking_shares() if self.conditions.quality_marks else self._released_shares()

    def _released_shares(self) -> tuple[float, float]:
        if self.conditions.quality_marks:
            return super()._released_shares()
        return self.unmarked_strength_share, self.unmarked_yield_share

    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        rho_1000 = materials.relaxation_at_1000_hours(sigma / self.steel.strand_strength)
        return materials.relaxation(rho_1000=rho_1000, k_t=materials.relaxation_growth(hours), sigma_pi=sigma)

    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        return bond.transfer_length(
            alpha_1=1.25 if sudden else 1.0,
            alpha_2=1.0 if ultimate else 0.5,
            phi=self.steel.strand_diameter,
            sigma_pi=sigma,
            f_bpd=bond.strand_bond(fck_release),
        )

    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        return bond.strand_anchorage(
            l_bpt=transfer,
            phi=self.steel.strand_diameter,
            f_pd=self.strand_design_stress(),
            sigma_pcs=sigma,
            f_bpd=bond.strand_bond(fck),
        )

    def sustained_compression_limit(self, *, fck: Real) -> None:
        return None

    def service_tension_limit(self, *, fck: Real, h: Real) -> Array:
        return self._flexural_strength(fck, h)

    def bar_stress_limit(self) -> None:
        return None

    def strand_stress_limit(self) -> None:
        return None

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
        k_1, h_max = (0.125, h / 4) if in_bending else (0.25, h)
        s_m = service.crack_spacing(
            c=cover, s=spacing, phi=diameter, k_1=k_1, A_s=area, h=h, d=d, h_max=h_max
        )
        strain = service.mean_strain(sigma_s=sigma_s, sigma_sr=sigma_sr, E_s=self.bar_modulus)
        return service.crack_width(s_m=s_m, epsilon_sm=strain)

    def _strut_strength(self, fck: Real) -> Array:
        return shear.strut_strength(f_ck=fck, f_cd=self.design_strength(fck=fck))

    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        return shear.crack_angle(sigma_cp=sigma_cp, f_ct_m=self.tensile_strength(fck=fck))

    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        K = self._compression_factor(fck, sigma_cp)
        return shear.compressed_strut_strength(K=K, f_1cd=self._strut_strength(fck))

    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        return np.ones(np.broadcast(a_v, d).shape)

    def full_shear_distance(self, *, d: Real) -> Array:
        return np.asarray(d)

    def slab_shear_crushing(self, *, fck: Real) -> Array:
        return shear.slab_crushing(f_1cd=self._strut_strength(fck))

    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        K = self._compression_factor(fck, sigma_cp)
        return shear.web_crushing(K=K, f_1cd=self._strut_strength(fck), b_0=b0, d=d, cot_theta=cot_theta)

    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        cot_theta_e = self.strut_angle(fck=fck, sigma_cp=sigma_cp)
        return shear.concrete_shear(
            gamma_c=self.gamma_c,
            xi=resistance.depth_factor(d=d),
            rho_l=rho_l,
            f_cv=fck,
            sigma_cp=sigma_cp,
            f_cd=self.design_strength(fck=fck),
            beta=shear.angle_factor(cot_theta=cot_theta, cot_theta_e=cot_theta_e),
            b_0=b0,
            d=d,
        )

    def least_links(self, *, fck: Real, b0: Real) -> Array:
        return shear.least_links(
            f_ct_m=self.tensile_strength(fck=fck), b_0=b0, f_ywd=self.link_design_stress()
        )

    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array:
        return shear.link_spacing(eta=shear.shear_level(V_rd=V, V_u1=V_max), a=d)

    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        return shear.shift(z=resistance.lever_arm_of(d), cot_theta=cot_theta, V_rd=V, V_cu=V_c)

    def _unreinforced_shear(self, fck: Real, d: Real, rho_l: Real) -> Array:
        return resistance.unreinforced_shear(
            C_c=0.18,
            C_min=self.least_shear_numerator / self.gamma_c,
            gamma_c=self.gamma_c,
            xi=resistance.depth_factor(d=d),
            rho_l=rho_l,
            f_ck=minimum(fck, 60),
        )

    def punching_crushing(self, *, fck: Real) -> Array:
        return shear.punching_crushing(k=self.punching_crushing_share, f_1cd=self._strut_strength(fck))

    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        if in_tension:
            f_cd = self.design_strength(fck=fck)
            f_1cd = shear.tension_flange_strength(k=self.tension_flange_strength_share, f_cd=f_cd)
        else:
            f_1cd = self._strut_strength(fck)
        return shear.flange_crushing(f_1cd=f_1cd, h_0=h0)

    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        return np.zeros(np.broadcast(fck, h0).shape)

    def _flange_angle(self, in_tension: bool) -> float:
        return 1.0

    def torsion_crushing(self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        return shear.torsion_crushing(
            K=self._compression_factor(fck, sigma_cp),
            alpha=self.torsion_strut_factor,
            f_1cd=self._strut_strength(fck),
            A_e=A_e,
            h_e=h_e,
            cot_theta=cot_theta,
        )

    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        return shear.torsion_exponent(h_e=h_e, b=b0)

    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array:
        s_t = shear.link_spacing(eta=shear.torsion_level(T_d=T, T_u1=T_max), a=side)
        return shear.torsion_link_spacing(u_e=u_e, s_t=self._cited("torsion_spacing", s_t))

    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        f_ct_m = self.tensile_strength(fck=fck)
        f_ct_d = common.design_tensile_strength(alpha_ct=1.0, f_ct_m=f_ct_m, gamma_c=self.gamma_c)
        cohesion = shear.joint_cohesion(
            k_dyn=self.joint_dynamic_share, beta=self.joint_cohesion, f_ck=fck, f_ct_d=f_ct_d
        )
        return shear.joint_resistance(
            tau_rd=tau,
            tau_c=cohesion,
            rho=rho,
            f_ywd=self.link_design_stress(),
            mu_1=self.joint_friction,
            mu_2=self.joint_friction_alone,
        )

    def joint_crushing(self, *, fck: Real) -> Array:
        return shear.joint_crushing(f_cd=self.design_strength(fck=fck))

    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        return service.fatigue_range(gamma_F=self.gamma_fatigue_load, Delta_sigma=delta_sigma)

    def fatigue_limit(self, kind: SteelKind) -> Array:
        zeta, limit = self._fatigue_strength(kind)
        result = service.fatigue_limit(zeta=zeta, Delta_sigma_lim=limit)
        return self._cited("strand_fatigue", result) if kind == "strand" else result

    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        stress = service.concrete_fatigue_stress(sigma_min=sigma_min, sigma_max=sigma_max)
        return stress, common.compression_limit(k=self.concrete_fatigue_share, f_ck=fck)

    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> None:
        return None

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
        return None

    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> None:
        return None

    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> None:
        return None

    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array:
        return bond.clear_spacing(phi=diameter, D=aggregate)

    def strand_clear_spacing(self, *, aggregate: float) -> Array:
        return self._cited("strand_spacing", bond.clear_spacing(phi=self.steel.strand_diameter, D=aggregate))

    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        f_yk = self.steel.bar_yield
        basic = bond.good_bond_length if good_bond else bond.poor_bond_length
        l_b = basic(m=bond.bar_bond_factor(fck, f_yk), phi=diameter, f_yk=f_yk)
        if stress is not None:
            l_b = bond.reduced_length(l_b=l_b, sigma_sd=stress, f_yd=self.bar_design_stress(), phi=diameter)
        return bond.bar_anchorage(l_b=l_b, n_dyn=self.dynamic_anchorage_diameters, phi=diameter)

    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        anchorage = self.bar_anchorage(fck=fck, diameter=diameter, good_bond=good_bond)
        return bond.lap_length(alpha=self.lap_factor, l_b_net=anchorage)

    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        return service.least_tension_force(
            W_1=W, f_ct_m_fl=self._flexural_strength(fck, h), P=P, A=A, e=e, h=h
        )

    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        geometric = self._geometric_slab_steel(h)
        return self._least_bending_steel(fck, h, geometric) if main else geometric

    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> None:
        return None
