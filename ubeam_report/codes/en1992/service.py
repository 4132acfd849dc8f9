"""Stress limits, cracking and least steel: section 7, 6.1(109) and 9.2.1.1."""

from ubeam_report.arrays import at_least, maximum, minimum, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2PerMm, Mm3, MPa, N, Ratio


@formula("sigma_s_lim", "7.2")
def bar_stress_limit(*, k_3: Ratio, f_yk: MPa) -> MPa:
    """Return the highest stress of bars under the characteristic combination."""
    return k_3 * f_yk


@formula("sigma_p_lim", "7.2")
def strand_stress_limit(*, k_5: Ratio, f_pk: MPa) -> MPa:
    """Return the highest stress of strands under the characteristic combination."""
    return k_5 * f_pk


@formula("h_c_ef", "7.3.2")
def bent_tension_depth(*, h: Mm, d: Mm, x: Mm) -> Mm:
    """Return the effective tension depth of a slab in bending: figure 7.1."""
    # The floor of 1 mm only keeps a strip with no tension zone from dividing by zero.
    return at_least(minimum(2.5 * (h - d), (h - x) / 3), 1)


@formula("h_c_ef", "7.3.2")
def flange_tension_depth(*, h: Mm, d: Mm) -> Mm:
    """Return the effective tension depth of a flange that acts as a tie."""
    return at_least(minimum(2.5 * (h - d), h), 1)


@formula("rho_p_eff", "7.3.4")
def effective_ratio(*, A_s: Mm2PerMm, h_c_ef: Mm) -> Ratio:
    """Return the steel ratio of the effective tension zone: expression 7.10."""
    return A_s / h_c_ef


@formula("s_r_max", "7.3.4")
def crack_spacing(
    *, k_1: Ratio, k_2: Ratio, k_3: Ratio, k_4: Ratio, c: Mm, phi: Mm, rho_p_eff: Ratio, s: Mm, h: Mm, x: Mm
) -> Mm:
    """Return the greatest crack spacing: expression 7.11.

    Bars far apart take the larger of it and 7.14, so that spreading them never narrows a crack.
    """
    s_r: Mm = k_3 * c + k_1 * k_2 * k_4 * phi / rho_p_eff
    return where(s <= 5 * (c + phi / 2), s_r, maximum(s_r, 1.3 * (h - x)))


@formula("epsilon_m", "7.3.4")
def mean_strain(*, sigma_s: MPa, f_ct_eff: MPa, rho_p_eff: Ratio, E_s: MPa, E_cm: MPa) -> Ratio:
    """Return the steel's mean strain less the concrete's, under lasting load: expression 7.9."""
    alpha_e: Ratio = E_s / E_cm
    return maximum(sigma_s - 0.4 * f_ct_eff * (1 + alpha_e * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / E_s


@formula("w_k", "7.3.4")
def crack_width(*, s_r_max: Mm, epsilon_m: Ratio) -> Mm:
    """Return the characteristic crack width: expression 7.8."""
    return s_r_max * epsilon_m


@formula("F_min", "6.1(109)")
def least_tension_force(*, W: Mm3, f_ct: MPa, h: Mm) -> N:
    """Return the steel force that carries the cracking moment of a section with the modulus W."""
    z: Mm = 0.8 * h
    return W * f_ct / z


@formula("A_s_min", "9.2.1.1")
def least_slab_steel(*, f_ctm: MPa, f_yk: MPa, rho_min: Ratio, d: Mm) -> Mm2PerMm:
    """Return the least main bars of a slab: expression 9.1N."""
    return maximum(0.26 * f_ctm / f_yk, rho_min) * d


@formula("A_s_min", "7.3.2")
def least_crack_steel(*, k_c: Ratio, k: Ratio, f_ct_eff: MPa, A_ct: Mm2PerMm, f_yk: MPa) -> Mm2PerMm:
    """Return the bars that take the force of a cracking slab without yielding: expression 7.1."""
    return k_c * k * f_ct_eff * A_ct / f_yk
