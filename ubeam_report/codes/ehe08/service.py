"""Cracking, fatigue and steel against brittle failure: articles 42.3, 48 and 49."""

from ubeam_report.arrays import at_least, maximum, minimum
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, Mm3, MPa, N, Ratio


@formula("s_m", "49.2.4")
def crack_spacing(*, c: Mm, s: Mm, phi: Mm, k_1: Ratio, A_s: Mm2PerMm, h: Mm, d: Mm, h_max: Mm) -> Mm:
    """Return the mean crack spacing of a strip whose tension zone is at most h_max deep."""
    s_ef: Mm = minimum(s, 15 * phi)
    A_c_ef: Mm2PerMm = minimum(maximum(h - d, c) + 7.5 * phi, h_max) * s_ef / s
    return 2 * c + 0.2 * s_ef + 0.4 * k_1 * phi * A_c_ef / A_s


@formula("epsilon_sm", "49.2.4")
def mean_strain(*, sigma_s: MPa, sigma_sr: MPa, E_s: MPa) -> Ratio:
    """Return the steel's mean strain under lasting load, with sigma_sr its stress at first cracking."""
    return sigma_s / E_s * maximum(1 - 0.5 * (sigma_sr / at_least(sigma_s, 1)) ** 2, 0.4)


@formula("w_k", "49.2.4")
def crack_width(*, s_m: Mm, epsilon_sm: Ratio) -> Mm:
    """Return the characteristic crack width under direct load."""
    return 1.7 * s_m * epsilon_sm


@formula("Delta_sigma_sf", "48.2.2")
def fatigue_range(*, gamma_F: Ratio, Delta_sigma: MPa) -> MPa:
    """Return the design stress range under the fatigue vehicle."""
    return gamma_F * Delta_sigma


@formula("Delta_sigma_d", "38.10")
def fatigue_limit(*, zeta: Ratio, Delta_sigma_lim: MPa) -> MPa:
    """Return the stress range that steel endures, with zeta the reduction for a bend."""
    return zeta * Delta_sigma_lim


@formula("sigma_c_fat")
def concrete_fatigue_stress(*, sigma_min: MPa, sigma_max: MPa) -> MPa:
    """Return the stress of AASHTO's rule for pretensioned girders, since article 48 gives no figure."""
    return (sigma_max - sigma_min) + 0.5 * sigma_min


@formula("U_min", "42.3.2")
def least_tension_force(*, W_1: Mm3, f_ct_m_fl: MPa, P: N, A: Mm2, e: Mm, h: Mm) -> N:
    """Return the steel force that carries the cracking moment of a section prestressed by P at e."""
    z: Mm = 0.8 * h
    return W_1 / z * f_ct_m_fl + P / z * (W_1 / A + e)
