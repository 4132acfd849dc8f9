"""Shear, torsion, punching and the joint: 6.2 to 6.4, with their detailing in 9.2."""

from ubeam_report.arrays import clip, minimum, sqrt
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, NPerMm, Ratio


@formula("nu", "6.2.2")
def strength_reduction(*, k: Ratio, f_ck: MPa) -> Ratio:
    """Return the share of its strength that concrete cracked in shear keeps: expression 6.6N."""
    return k * (1 - f_ck / 250)


@formula("V_Rd_max", "6.2.3")
def web_crushing(*, alpha_cw: Ratio, b_w: Mm, z: Mm, nu: Ratio, f_cd: MPa, cot_theta: Ratio) -> N:
    """Return the shear at which the web's struts crush: expression 6.9."""
    return alpha_cw * b_w * z * nu * f_cd / (cot_theta + 1 / cot_theta)


@formula("A_sw_min", "9.2.2")
def least_links(*, k: Ratio, f_ck: MPa, f_yk: MPa, b_w: Mm) -> Mm2PerMm:
    """Return the least links of webs b_w wide: expressions 9.4 and 9.5N."""
    return k * sqrt(f_ck) / f_yk * b_w


@formula("s_l_max", "9.2.2")
def link_spacing(*, k: Ratio, d: Mm) -> Mm:
    """Return the widest spacing of upright links: expression 9.6N."""
    return k * d


@formula("a_l", "9.2.1.3")
def shift(*, z: Mm, cot_theta: Ratio) -> Mm:
    """Return the length by which the moment diagram moves: expression 9.2."""
    return z * cot_theta / 2


@formula("S_Rd_max", "6.2.4")
def flange_crushing(*, nu: Ratio, f_cd: MPa, h_f: Mm, cot_theta_f: Ratio) -> NPerMm:
    """Return the shear flow at which a flange's struts crush: expression 6.22."""
    return nu * f_cd * h_f / (cot_theta_f + 1 / cot_theta_f)


@formula("T_Rd_max", "6.3.2")
def torsion_crushing(*, nu: Ratio, alpha_cw: Ratio, f_cd: MPa, A_k: Mm2, t_ef: Mm, cot_theta: Ratio) -> Nmm:
    """Return the torque at which the struts of a wall t_ef thick crush: expression 6.30."""
    return 2 * nu * alpha_cw * f_cd * A_k * t_ef / (cot_theta + 1 / cot_theta)


@formula("s_max", "9.2.3")
def torsion_link_spacing(*, u: Mm, b_min: Mm) -> Mm:
    """Return the widest spacing of torsion links, from the cell's perimeter and its shorter side."""
    return minimum(u / 8, b_min)


@formula("v_Rd_max", "6.4.5")
def punching_crushing(*, k: Ratio, nu: Ratio, f_cd: MPa) -> MPa:
    """Return the largest shear stress at the edge of a punching load: 6.4.5(3)."""
    return k * nu * f_cd


@formula("v_Rdi", "6.2.5")
def joint_resistance(*, k_dyn: Ratio, c: Ratio, f_ctd: MPa, rho: Ratio, f_ywd: MPa, mu: Ratio) -> MPa:
    """Return the shear resistance of a joint: expression 6.25.

    k_dyn is the share of the cohesion that remains under traffic, by 6.2.5(5).
    """
    return k_dyn * c * f_ctd + rho * f_ywd * mu


@formula("v_Rdi_max", "6.2.5")
def joint_crushing(*, nu: Ratio, f_cd: MPa) -> MPa:
    """Return the upper limit of expression 6.25."""
    return 0.5 * nu * f_cd


@formula("beta", "6.2.2(6)")
def shear_relief(*, a_v: Mm, d: Mm) -> Ratio:
    """Return the share of a load near a support that counts as shear."""
    return clip(a_v / (2 * d), 0.25, 1)


@formula("v_Rd_max", "6.2.2(6)")
def slab_crushing(*, nu: Ratio, f_cd: MPa) -> MPa:
    """Return the largest shear stress before that relief: expression 6.5."""
    return 0.5 * nu * f_cd


@formula("f_cw", "6.2.3")
def strut_strength(*, alpha_cw: Ratio, nu: Ratio, f_cd: MPa) -> MPa:
    """Return the strength of a strut in a cracked web, as in expression 6.9."""
    return alpha_cw * nu * f_cd


@formula("f_ywd", "6.2.3")
def link_design_stress(*, f_yk: MPa, gamma_s: Ratio) -> MPa:
    """Return the design stress of links and ties, which is that of any bar."""
    return f_yk / gamma_s


@formula("s_0", "6.2.4(6)")
def unreinforced_flange_flow(*, k: Ratio, f_ctd: MPa, h_f: Mm) -> NPerMm:
    """Return the shear flow up to which a flange needs no steel beyond that for bending."""
    return k * f_ctd * h_f
