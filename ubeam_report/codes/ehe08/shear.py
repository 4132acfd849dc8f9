"""Shear, torsion, punching and the joint: articles 44 to 47."""

from ubeam_report.arrays import at_least, cbrt, clip, maximum, minimum, sqrt, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, N, Nmm, NPerMm, Ratio


@formula("f_1cd", "44.2.3.1")
def strut_strength(*, f_ck: MPa, f_cd: MPa) -> MPa:
    """Return the strength of concrete in a cracked web."""
    return clip(0.90 - f_ck / 200, 0.50, 0.60) * f_cd


@formula("V_u1", "44.2.3.1")
def web_crushing(*, K: Ratio, f_1cd: MPa, b_0: Mm, d: Mm, cot_theta: Ratio) -> N:
    """Return the shear at which the web's struts crush."""
    return K * f_1cd * b_0 * d * cot_theta / (1 + cot_theta**2)


@formula("cot_theta_e", "44.2.3.2.2")
def crack_angle(*, sigma_cp: MPa, f_ct_m: MPa) -> Ratio:
    """Return the cot θ of the first cracks under a mean compression, by the simplified method."""
    return minimum(sqrt(1 + maximum(sigma_cp, 0) / f_ct_m), 2)


@formula("beta", "44.2.3.2.2")
def angle_factor(*, cot_theta: Ratio, cot_theta_e: Ratio) -> Ratio:
    """Return the share of the concrete's shear that is left when the struts depart from the cracks."""
    return where(
        cot_theta <= cot_theta_e,
        (2 * cot_theta - 1) / (2 * cot_theta_e - 1),
        maximum(2 - cot_theta, 0) / at_least(2 - cot_theta_e, 0.001),
    )


@formula("V_cu", "44.2.3.2.2")
def concrete_shear(
    *,
    gamma_c: Ratio,
    xi: Ratio,
    rho_l: Ratio,
    f_cv: MPa,
    sigma_cp: MPa,
    f_cd: MPa,
    beta: Ratio,
    b_0: Mm,
    d: Mm,
) -> N:
    """Return the shear that the concrete adds to the links."""
    sigma_cd: MPa = minimum(sigma_cp, minimum(0.30 * f_cd, 12))
    tau_cu: MPa = 0.15 / gamma_c * xi * cbrt(100 * minimum(rho_l, 0.02) * f_cv) + 0.15 * sigma_cd
    return maximum(tau_cu, 0) * beta * b_0 * d


@formula("A_min", "44.2.3.4.1")
def least_links(*, f_ct_m: MPa, b_0: Mm, f_ywd: MPa) -> Mm2PerMm:
    """Return the least links of webs b_0 wide."""
    return f_ct_m * b_0 / (7.5 * f_ywd)


@formula("eta", "44.2.3.4.1")
def shear_level(*, V_rd: N, V_u1: N) -> Ratio:
    """Return the shear over that which crushes the web, which sets the links' spacing."""
    return V_rd / V_u1


@formula("s_t", "44.2.3.4.1")
def link_spacing(*, eta: Ratio, a: Mm) -> Mm:
    """Return the widest spacing of links.

    `a` is the effective depth for shear, and the cell's shorter side for torsion.
    """
    return where(
        eta <= 1 / 5,
        minimum(0.75 * a, 600),
        where(eta <= 2 / 3, minimum(0.60 * a, 450), minimum(0.30 * a, 300)),
    )


@formula("s_d", "44.2.3.4.2")
def shift(*, z: Mm, cot_theta: Ratio, V_rd: N, V_cu: N) -> Mm:
    """Return the length by which the moment diagram moves."""
    V_su: N = maximum(V_rd - V_cu, 0)
    return z * cot_theta * (1 - V_su / (2 * V_rd))


@formula("f_1cd", "44.2.3.5")
def tension_flange_strength(*, k: Ratio, f_cd: MPa) -> MPa:
    """Return the strength of the struts in a flange under tension."""
    return k * f_cd


@formula("S_u1", "44.2.3.5")
def flange_crushing(*, f_1cd: MPa, h_0: Mm) -> NPerMm:
    """Return the shear flow at which a flange's struts at 45° crush."""
    return 0.5 * f_1cd * h_0


@formula("T_u1", "45.2.2.1")
def torsion_crushing(*, K: Ratio, alpha: Ratio, f_1cd: MPa, A_e: Mm2, h_e: Mm, cot_theta: Ratio) -> Nmm:
    """Return the torque at which the struts of a wall h_e thick crush."""
    return 2 * K * alpha * f_1cd * A_e * h_e * cot_theta / (1 + cot_theta**2)


@formula("beta", "45.3.2.2")
def torsion_exponent(*, h_e: Mm, b: Mm) -> Ratio:
    """Return the exponent in the interaction of shear and torsion."""
    return maximum(2 * (1 - h_e / b), 1)


@formula("eta", "45.2.3")
def torsion_level(*, T_d: Nmm, T_u1: Nmm) -> Ratio:
    """Return the torque over that which crushes the wall, which sets the links' spacing."""
    return T_d / T_u1


@formula("s_max", "45.2.3")
def torsion_link_spacing(*, u_e: Mm, s_t: Mm) -> Mm:
    """Return the widest spacing of torsion links in a cell of the perimeter u_e."""
    return minimum(u_e / 8, s_t)


@formula("tau_max", "46.4.3")
def punching_crushing(*, k: Ratio, f_1cd: MPa) -> MPa:
    """Return the largest shear stress at the edge of a punching load."""
    return k * f_1cd


@formula("tau_c", "47.2.1")
def joint_cohesion(*, k_dyn: Ratio, beta: Ratio, f_ck: MPa, f_ct_d: MPa) -> MPa:
    """Return the cohesion of a joint, of which the share k_dyn remains under traffic."""
    return k_dyn * beta * maximum(1.30 - 0.30 * f_ck / 25, 0.70) * f_ct_d


@formula("tau_ru", "47.2.2")
def joint_resistance(*, tau_rd: MPa, tau_c: MPa, rho: Ratio, f_ywd: MPa, mu_1: Ratio, mu_2: Ratio) -> MPa:
    """Return the shear resistance of a joint with the steel ratio rho across it."""
    sigma_s: MPa = where(rho >= 0.001, rho * f_ywd, 0)
    # Without steel that counts, the joint is one of 47.2.1 and keeps its cohesion.
    return where(tau_rd <= 2.5 * tau_c, tau_c + mu_1 * sigma_s, maximum(mu_2 * sigma_s, tau_c))


@formula("tau_max", "47.2.2")
def joint_crushing(*, f_cd: MPa) -> MPa:
    """Return the largest shear stress across a joint."""
    return 0.25 * f_cd


@formula("f_cw", "44.2.3.1")
def compressed_strut_strength(*, K: Ratio, f_1cd: MPa) -> MPa:
    """Return a cracked strut's strength with the gain or loss from the member's mean compression."""
    return K * f_1cd


@formula("tau_max", "44.2.3.1")
def slab_crushing(*, f_1cd: MPa) -> MPa:
    """Return the shear stress on d at which struts at 45° crush."""
    return 0.5 * f_1cd
