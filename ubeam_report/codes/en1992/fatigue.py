"""Fatigue: 6.8, with the damage-equivalent range of Annex NN."""

from ubeam_report.arrays import clip, exp, maximum, minimum, sqrt, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Days, MPa, NPerMm, Ratio


@formula("lambda_s", "NN.2.1")
def damage_factor(
    *, phi_fat: Ratio, lambda_1: Ratio, Q: Ratio, N_obs: Ratio, N_years: Ratio, lambda_4: Ratio
) -> Ratio:
    """Return the damage-equivalent factor, for the slope k2 = 9. `N_obs` is in millions of lorries a year."""
    lambda_2: Ratio = Q * (N_obs / 2) ** (1 / 9)
    lambda_3: Ratio = (N_years / 100) ** (1 / 9)
    return phi_fat * lambda_1 * lambda_2 * lambda_3 * lambda_4


@formula("Delta_sigma_equ", "6.8.5")
def equivalent_range(*, gamma_F: Ratio, lambda_s: Ratio, k_Q: Ratio, Delta_sigma: MPa) -> MPa:
    """Return the damage-equivalent stress range, with k_Q the factor on the fatigue vehicle's axles."""
    return gamma_F * lambda_s * k_Q * Delta_sigma


@formula("Delta_sigma_Rd", "6.8.5")
def range_limit(*, zeta: Ratio, Delta_sigma_Rsk: MPa, gamma_s_fat: Ratio) -> MPa:
    """Return the design stress range at a million cycles, with zeta the reduction for a bend.

    It follows expression 6.71.
    """
    return zeta * Delta_sigma_Rsk / gamma_s_fat


@formula("f_cd_fat", "6.8.7")
def concrete_strength(*, k_1: Ratio, s: Ratio, t_0: Days, f_cd: MPa, f_ck: MPa) -> MPa:
    """Return the fatigue strength of a concrete first loaded by traffic at the age t_0: expression 6.76."""
    beta_cc: Ratio = exp(s * (1 - sqrt(28 / t_0)))
    return k_1 * beta_cc * f_cd * (1 - f_ck / 250)


@formula("f_cw_fat", "6.8.7(3)")
def strut_strength(*, nu: Ratio, f_cd_fat_0: MPa) -> MPa:
    """Return the fatigue strength of a strut in a cracked web, from that of uncracked concrete."""
    return nu * f_cd_fat_0


@formula("v_lim", "6.8.7(4)")
def slab_shear_limit(*, v_Rd_c: NPerMm, v_min: NPerMm, f_ck: MPa) -> NPerMm:
    """Return the largest frequent shear without links: expression 6.78, or 6.79 where v_min is negative."""
    k_max: Ratio = where(f_ck <= 50, 0.9, 0.8)
    return clip(0.5 * v_Rd_c + where(v_min >= 0, 0.45, 1) * v_min, 0, k_max * v_Rd_c)


@formula("sigma_c_lim", "6.8.7")
def concrete_limit(*, f_cd_fat: MPa, sigma_c_min: MPa, f_ck: MPa) -> MPa:
    """Return the greatest frequent compression that needs no damage summation: expression 6.77."""
    k_max: Ratio = where(f_ck <= 50, 0.9, 0.8)
    return minimum(0.5 * f_cd_fat + 0.45 * maximum(sigma_c_min, 0), k_max * f_cd_fat)
