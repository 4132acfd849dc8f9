"""Fatigue: 6.8, with the damage-equivalent range of Annex NN."""

from ubeam_report.arrays import maximum, minimum, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import MPa, Ratio


@formula("lambda_s", "NN.2.1")
def damage_factor(
    *, phi_fat: Ratio, lambda_1: Ratio, Q: Ratio, N_obs: Ratio, N_years: Ratio, lambda_4: Ratio
) -> Ratio:
    """Bars and pretensioned strand share the slope k2 = 9. `N_obs` is in millions of lorries a year."""
    lambda_2: Ratio = Q * (N_obs / 2) ** (1 / 9)
    lambda_3: Ratio = (N_years / 100) ** (1 / 9)
    return phi_fat * lambda_1 * lambda_2 * lambda_3 * lambda_4


@formula("Delta_sigma_equ", "6.8.5")
def equivalent_range(*, gamma_F: Ratio, lambda_s: Ratio, k_Q: Ratio, Delta_sigma: MPa) -> MPa:
    return gamma_F * lambda_s * k_Q * Delta_sigma


@formula("Delta_sigma_Rd", "6.8.5")
def range_limit(*, zeta: Ratio, Delta_sigma_Rsk: MPa, gamma_s_fat: Ratio) -> MPa:
    return zeta * Delta_sigma_Rsk / gamma_s_fat


@formula("f_cd_fat", "6.8.7")
def concrete_strength(*, k_1: Ratio, f_cd: MPa, f_ck: MPa) -> MPa:
    """Traffic starts at 28 days or later, so the age factor is taken as 1."""
    return k_1 * f_cd * (1 - f_ck / 250)


@formula("sigma_c_lim", "6.8.7")
def concrete_limit(*, f_cd_fat: MPa, sigma_c_min: MPa, f_ck: MPa) -> MPa:
    k_max: Ratio = where(f_ck <= 50, 0.9, 0.8)
    return minimum(0.5 * f_cd_fat + 0.45 * maximum(sigma_c_min, 0), k_max * f_cd_fat)
