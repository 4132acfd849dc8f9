"""Wires the constants of EN 1992-2 to its clauses for shear, torsion, punching and the joint."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.common import materials as common
from ubeam_report.codes.common import resistance
from ubeam_report.codes.en1992 import shear
from ubeam_report.codes.en1992.beam import EN1992Beam


def _filled(value: float, *like: Real) -> Array:
    return np.full(np.broadcast(*like).shape, float(value))


@dataclass(frozen=True, kw_only=True)
class EN1992Shear(EN1992Beam):
    """Sections 6.2 to 6.4, with their detailing in 9.2."""

    def _design_tension(self, f_ctm: Array) -> Array:
        f_ctd = common.design_tensile_strength(alpha_ct=self.alpha_ct, f_ct_m=f_ctm, gamma_c=self.gamma_c)
        return self._cited("design_strength", f_ctd)

    def link_design_stress(self) -> Array:
        """Return the design stress (MPa) of links, ties, torsion steel and steel across a joint: 6.2.3(3)."""
        return shear.link_design_stress(f_yk=self.steel.bar_yield, gamma_s=self.gamma_s)

    def _strut(self, fck: Real) -> dict[str, Array]:
        """Return the two factors of a cracked strut's strength."""
        nu = shear.strength_reduction(k=self.strut_strength_factor, f_ck=fck)
        return {"nu": nu, "f_cd": self.design_strength(fck=fck)}

    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the greatest cot θ of 6.2.3(2)."""
        return _filled(self.cot_theta_max, fck, sigma_cp)

    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the design strength (MPa) of a strut in a cracked wall under a mean compression.

        It follows 6.2.3(3).
        """
        return shear.strut_strength(alpha_cw=self._compression_factor(fck, sigma_cp), **self._strut(fck))

    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        """Return the share β of a load at the clear distance `a_v` from a support that counts as shear.

        It follows 6.2.2(6).
        """
        return shear.shear_relief(a_v=a_v, d=d)

    def full_shear_distance(self, *, d: Real) -> Array:
        """Return 2 d (mm), where the relief of 6.2.2(6) ends."""
        return np.asarray(2 * d)

    def slab_shear_crushing(self, *, fck: Real) -> Array:
        """Return a slab's largest shear before any relief, as a stress (MPa) on d: expression 6.5."""
        return shear.slab_crushing(**self._strut(fck))

    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the shear (N) at which the struts of webs `b0` wide crush: expression 6.9."""
        alpha_cw = self._compression_factor(fck, sigma_cp)
        return shear.web_crushing(
            alpha_cw=alpha_cw, b_w=b0, z=resistance.lever_arm_of(d), **self._strut(fck), cot_theta=cot_theta
        )

    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        """Return zero in the arguments' shape, since the links carry all the shear: 6.2.3."""
        return _filled(0, fck, b0, d, rho_l, sigma_cp, cot_theta)

    def least_links(self, *, fck: Real, b0: Real) -> Array:
        """Return the least links (mm²/mm), all legs together: 9.2.2(5)."""
        return shear.least_links(k=self.least_links_factor, f_ck=fck, f_yk=self.steel.bar_yield, b_w=b0)

    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array:
        """Return the widest spacing (mm) of links along the beam: 9.2.2(6)."""
        return shear.link_spacing(k=self.link_spacing_share, d=d)

    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        """Return the length (mm) by which the moment diagram moves: 9.2.1.3(2)."""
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
        """Return the largest punching stress (MPa) at the edge of the load: 6.4.5(3)."""
        return shear.punching_crushing(k=self.punching_crushing_share, **self._strut(fck))

    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        """Return the largest shear flow (N/mm) between a web and a flange `h0` thick: expression 6.22."""
        return shear.flange_crushing(**self._strut(fck), h_f=h0, cot_theta_f=self._flange_angle(in_tension))

    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        """Return the shear flow (N/mm) up to which a flange needs no steel beyond that for bending.

        It follows 6.2.4(6).
        """
        f_ctd = self._design_tension(self.tensile_strength(fck=fck))
        return shear.unreinforced_flange_flow(k=self.unreinforced_flange_share, f_ctd=f_ctd, h_f=h0)

    def _flange_angle(self, in_tension: bool) -> float:
        return self.tension_flange_cot_theta if in_tension else self.compression_flange_cot_theta

    def torsion_crushing(self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the torque (N·mm) at which the struts of a wall `h_e` thick crush: expression 6.30."""
        alpha_cw = self._compression_factor(fck, sigma_cp)
        return shear.torsion_crushing(
            **self._strut(fck), alpha_cw=alpha_cw, A_k=A_e, t_ef=h_e, cot_theta=cot_theta
        )

    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        """Return 1 in the arguments' shape, since expression 6.29 is linear."""
        return _filled(1, h_e, b0)

    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array:
        """Return the widest spacing (mm) of the links of a cell under torsion: 9.2.3(3)."""
        return shear.torsion_link_spacing(u=u_e, b_min=side)

    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        """Return the shear stress (MPa) that a rough joint under traffic resists: expression 6.25."""
        return shear.joint_resistance(
            k_dyn=self.joint_dynamic_share,
            c=self.joint_cohesion,
            f_ctd=self._design_tension(self.tensile_strength(fck=fck)),
            rho=rho,
            f_ywd=self.link_design_stress(),
            mu=self.joint_friction,
        )

    def joint_crushing(self, *, fck: Real) -> Array:
        """Return the largest shear stress (MPa) across a joint: expression 6.25."""
        return shear.joint_crushing(**self._strut(fck))
