"""Wires the constants of EHE-08 to its clauses for shear, torsion, punching and the joint."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, minimum
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common import resistance
from ubeam_report.codes.ehe08 import materials, shear
from ubeam_report.codes.ehe08.beam import EHE08Beam


@dataclass(frozen=True, kw_only=True)
class EHE08Shear(EHE08Beam):
    """Articles 44 to 47."""

    def link_design_stress(self) -> Array:
        """Return the design stress (MPa) of links, ties, torsion steel and steel across a joint.

        It follows article 40.2.
        """
        return materials.link_design_stress(f_yd=self.bar_design_stress())

    def _strut_strength(self, fck: Real) -> Array:
        return shear.strut_strength(f_ck=fck, f_cd=self.design_strength(fck=fck))

    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the cot θ of the first cracks, at which the concrete's share is greatest.

        It follows article 44.2.3.2.2.
        """
        return shear.crack_angle(sigma_cp=sigma_cp, f_ct_m=self.tensile_strength(fck=fck))

    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the design strength (MPa) of a strut in a cracked wall under a mean compression.

        It follows article 44.2.3.1.
        """
        K = self._compression_factor(fck, sigma_cp)
        return shear.compressed_strut_strength(K=K, f_1cd=self._strut_strength(fck))

    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        """Return 1 in the arguments' shape, since the code relieves no load near a support."""
        return np.ones(np.broadcast(a_v, d).shape)

    def full_shear_distance(self, *, d: Real) -> Array:
        """Return d (mm), the distance from the support's face at which the code checks shear."""
        return np.asarray(d)

    def slab_shear_crushing(self, *, fck: Real) -> Array:
        """Return a slab's largest shear before any relief, as a stress (MPa) on d: article 44.2.3.1."""
        return shear.slab_crushing(f_1cd=self._strut_strength(fck))

    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the shear (N) at which the struts of webs `b0` wide crush: article 44.2.3.1."""
        K = self._compression_factor(fck, sigma_cp)
        return shear.web_crushing(K=K, f_1cd=self._strut_strength(fck), b_0=b0, d=d, cot_theta=cot_theta)

    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        """Return the shear (N) that the concrete adds to the links: article 44.2.3.2.2."""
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
        """Return the least links (mm²/mm), all legs together: article 44.2.3.4.1."""
        return shear.least_links(
            f_ct_m=self.tensile_strength(fck=fck), b_0=b0, f_ywd=self.link_design_stress()
        )

    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array:
        """Return the widest spacing (mm) of links along the beam: article 44.2.3.4.1."""
        return shear.link_spacing(eta=shear.shear_level(V_rd=V, V_u1=V_max), a=d)

    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        """Return the length (mm) by which the moment diagram moves: article 44.2.3.4.2."""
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
        """Return the largest punching stress (MPa) at the edge of the load: article 46.4.3."""
        return shear.punching_crushing(k=self.punching_crushing_share, f_1cd=self._strut_strength(fck))

    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        """Return the largest shear flow (N/mm) between a web and a flange `h0` thick: article 44.2.3.5."""
        if in_tension:
            f_cd = self.design_strength(fck=fck)
            f_1cd = shear.tension_flange_strength(k=self.tension_flange_strength_share, f_cd=f_cd)
        else:
            f_1cd = self._strut_strength(fck)
        return shear.flange_crushing(f_1cd=f_1cd, h_0=h0)

    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        """Return zero in the arguments' shape, since every flow needs its steel."""
        return np.zeros(np.broadcast(fck, h0).shape)

    def _flange_angle(self, in_tension: bool) -> float:
        return 1.0

    def torsion_crushing(self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the torque (N·mm) at which the struts of a wall `h_e` thick crush: article 45.2.2.1."""
        return shear.torsion_crushing(
            K=self._compression_factor(fck, sigma_cp),
            alpha=self.torsion_strut_factor,
            f_1cd=self._strut_strength(fck),
            A_e=A_e,
            h_e=h_e,
            cot_theta=cot_theta,
        )

    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        """Return the exponent p >= 1 in (T / T_max)^p + (V / V_max)^p <= 1: article 45.3.2.2."""
        return shear.torsion_exponent(h_e=h_e, b=b0)

    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array:
        """Return the widest spacing (mm) of the links of a cell under torsion: article 45.2.3."""
        s_t = shear.link_spacing(eta=shear.torsion_level(T_d=T, T_u1=T_max), a=side)
        return shear.torsion_link_spacing(u_e=u_e, s_t=self._cited("torsion_spacing", s_t))

    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        """Return the shear stress (MPa) that a rough joint under traffic resists: article 47.2.2."""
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
        """Return the largest shear stress (MPa) across a joint: article 47.2.2."""
        return shear.joint_crushing(f_cd=self.design_strength(fck=fck))
