"""Wires the formulas for shear, torsion and punching that EHE-08 and the Eurocode word alike."""

import math
from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, clip, maximum, sqrt
from ubeam_report.codes.common import punching, resistance
from ubeam_report.codes.common.citing import CitingCode


@dataclass(frozen=True, kw_only=True)
class CommonShear(CitingCode):
    """Subclasses give each field below as a `constant`."""

    punching_links_gain: float
    web_cracking_share: float

    @abstractmethod
    def _unreinforced_shear(self, fck: Real, d: Real, rho_l: Real) -> Array: ...

    @abstractmethod
    def _flange_angle(self, in_tension: bool) -> float:
        """Return the cot θ of the struts between a web and a flange."""

    def _compression_factor(self, fck: Real, sigma_cp: Real) -> Array:
        factor = resistance.compression_factor(sigma_cp=sigma_cp, f_cd=self.design_strength(fck=fck))
        return self._cited("compression_factor", factor)

    def link_shear(self, *, area: Real, d: Real, cot_theta: Real) -> Array:
        """Return the shear (N) carried by `area` mm²/mm of links, all legs together."""
        shear = resistance.link_shear(
            A_sw=area, z=resistance.lever_arm_of(d), f_ywd=self.link_design_stress(), cot_theta=cot_theta
        )
        return self._cited("links", shear)

    def slab_shear_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        """Return the resistance without links or axial force, as a stress (MPa) on d."""
        return self._cited("slab_shear", self._unreinforced_shear(fck, d, rho_l))

    def slab_link_shear(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        """Return the resistance (N/mm) of a slab with upright legs of area `rho_w` per unit of plan."""
        # Links and struts fail together at cot² θ = f / (rho_w f_ywd) - 1.
        steel = maximum(rho_w * self.link_design_stress(), 1e-9)
        balanced = sqrt(maximum(self.strut_strength(fck=fck, sigma_cp=0.0) / steel - 1, 0.0))
        cot_theta = clip(balanced, 1.0, self.strut_angle(fck=fck, sigma_cp=0.0))
        metre = 1000.0  # the width on which a slab is worked by hand
        strip = {"fck": fck, "b0": metre, "d": d, "sigma_cp": 0.0, "cot_theta": cot_theta}
        return resistance.linked_slab_shear(
            V_c=self.concrete_shear(**strip, rho_l=rho_l),
            V_s=self.link_shear(area=rho_w * metre, d=d, cot_theta=cot_theta),
            V_max=self.web_crushing(**strip),
            b=metre,
        )

    def slab_link_spacing(self, *, d: Real) -> tuple[Array, Array]:
        """Return the widest spacings (mm) of a slab's links: in the direction of the shear, and across it."""
        along = resistance.slab_link_spacing(k=0.75, d=d)
        across = resistance.slab_link_spacing(k=1.5, d=d)
        return self._cited("slab_links", along), self._cited("slab_links", across)

    def punching_perimeter(self, *, c_1: Real, c_2: Real, d: Real, a: Real = math.inf) -> Array:
        """Return the perimeter (mm) at 2 d around a loaded area that is `a` clear of a free edge."""
        if np.isinf(a).all():
            return self._cited("perimeter", punching.inner_perimeter(c_1=c_1, c_2=c_2, d=d))
        return self._cited("perimeter", punching.edge_perimeter(c_1=c_1, c_2=c_2, d=d, a=a))

    def edge_loaded_perimeter(self, *, c_1: Real, c_2: Real, d: Real) -> Array:
        """Return the length (mm) of a loaded area's outline that resists crushing at a free edge."""
        return self._cited("punching_links", punching.edge_loaded_perimeter(c_1=c_1, c_2=c_2, d=d))

    def punching_with_links(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        """Return the resistance (MPa) at 2 d with upright legs of area `rho_w` per unit of plan."""
        stress = punching.with_links(
            v_Rd_c=self.punching_stress(fck=fck, d=d, rho_l=rho_l),
            rho_w=rho_w,
            d=d,
            f_ywd=self.link_design_stress(),
            k_max=self.punching_links_gain,
        )
        return self._cited("punching_links", stress)

    def punching_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        """Return the punching resistance (MPa) without links on the perimeter at 2 d."""
        return self._cited("punching", self._unreinforced_shear(fck, d, rho_l))

    def flange_steel(self, *, flow: Real, in_tension: bool) -> Array:
        """Return the steel (mm²/mm, both faces) for a shear flow, at the angle of `flange_crushing`."""
        angle = self._flange_angle(in_tension)
        area = resistance.flange_steel(S_d=flow, f_ywd=self.link_design_stress(), cot_theta_f=angle)
        return self._cited("flange_steel", area)

    def torsion_links(self, *, T: Real, A_e: Real, cot_theta: Real) -> Array:
        """Return the transverse steel (mm²/mm) that a torque needs in one wall."""
        area = resistance.torsion_links(T_d=T, A_e=A_e, f_ywd=self.link_design_stress(), cot_theta=cot_theta)
        return self._cited("torsion_links", area)

    def joint_spacing(self, *, h: Real, thinner: Real) -> Array:
        """Return the widest spacing (mm) of the bars across a joint."""
        return self._cited("joint_spacing", resistance.joint_spacing(h=h, h_min=thinner))

    def web_cracking_stress(self, *, fck: Real, sigma_3: Real) -> Array:
        """Return the principal tension (MPa) that cracks a web under the principal compression `sigma_3`."""
        stress = resistance.web_cracking_stress(
            k=self.web_cracking_share, sigma_3=sigma_3, f_ck=fck, f_ct_m=self.tensile_strength(fck=fck)
        )
        return self._cited("web_cracking", stress)
