"""Strengths and stress limits."""

from ubeam_report.arrays import clip, exp, maximum, minimum, sqrt
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Days, Mm, MPa, Ratio


@formula("f_ct_m_fl")
def flexural_strength(*, f_ct_m: MPa, h: Mm) -> MPa:
    """Return the tensile strength in bending of a member h deep."""
    return maximum(1.6 - h / 1000, 1) * f_ct_m


@formula("f_ck_j")
def strength_at_age(*, f_ck: MPa, s: Ratio, t: Days) -> MPa:
    """Return the characteristic strength at the age t, at most f_ck. The cement sets s."""
    beta_cc: Ratio = exp(s * (1 - sqrt(28 / t)))
    return clip(beta_cc * (f_ck + 8) - 8, 1, f_ck)


@formula("f_cd")
def design_strength(*, alpha_cc: Ratio, f_ck: MPa, gamma_c: Ratio) -> MPa:
    """Return the design compressive strength of the concrete."""
    return alpha_cc * f_ck / gamma_c


@formula("f_ct_d")
def design_tensile_strength(*, alpha_ct: Ratio, f_ct_m: MPa, gamma_c: Ratio) -> MPa:
    """Return the design tensile strength, from the lower characteristic value 0.7 f_ct_m."""
    return alpha_ct * 0.7 * f_ct_m / gamma_c


@formula("f_yd")
def bar_design_stress(*, f_yk: MPa, gamma_s: Ratio) -> MPa:
    """Return the design yield stress of bars."""
    return f_yk / gamma_s


@formula("f_pd")
def strand_design_stress(*, f_py: MPa, gamma_s: Ratio) -> MPa:
    """Return the design proof stress of the strand."""
    return f_py / gamma_s


@formula("sigma_p_lim")
def prestress_limit(*, k_1: Ratio, f_p_max: MPa, k_2: Ratio, f_py: MPa) -> MPa:
    """Return the lower of two shares: of the strand's tensile strength and of its proof stress."""
    return minimum(k_1 * f_p_max, k_2 * f_py)


@formula("sigma_c_lim")
def compression_limit(*, k: Ratio, f_ck: MPa) -> MPa:
    """Return a limit on the concrete's compression in service."""
    return k * f_ck
