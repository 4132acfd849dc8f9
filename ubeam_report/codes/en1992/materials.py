"""Concrete, relaxation and the effective flange: sections 3 and 5."""

from ubeam_report.arrays import clip, exp, log, maximum, minimum, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Hours, Mm, MPa, Percent, Ratio

FINAL_HOURS = 500_000.0


@formula("E_cm", "3.1.3")
def modulus(*, f_ck: MPa) -> MPa:
    """Return the secant modulus: table 3.1."""
    f_cm: MPa = f_ck + 8
    return 22000 * (f_cm / 10) ** 0.3


@formula("f_ctm", "3.1.2")
def tensile_strength(*, f_ck: MPa) -> MPa:
    """Return the mean tensile strength: table 3.1."""
    return where(f_ck <= 50, 0.30 * f_ck ** (2 / 3), 2.12 * log(1 + (f_ck + 8) / 10))


@formula("f_ctm_t", "3.1.2")
def early_tensile_strength(*, f_ctm: MPa, f_ck: MPa, f_ck_t: MPa) -> MPa:
    """Return the mean tensile strength before 28 days: expression 3.4."""
    beta_cc: Ratio = minimum((f_ck_t + 8) / (f_ck + 8), 1)
    return beta_cc * f_ctm


@formula("epsilon_c2", "3.1.7")
def peak_strain(*, f_ck: MPa) -> Ratio:
    """Return the strain at which the parabola reaches the design strength: table 3.1."""
    return (2 + 0.085 * maximum(f_ck - 50, 0) ** 0.53) / 1000


@formula("epsilon_cu2", "3.1.7")
def ultimate_strain(*, f_ck: MPa) -> Ratio:
    """Return the strain at which the concrete crushes: table 3.1."""
    return where(f_ck <= 50, 3.5, 2.6 + 35 * ((90 - f_ck) / 100) ** 4) / 1000


@formula("n", "3.1.7")
def parabola_exponent(*, f_ck: MPa) -> Ratio:
    """Return the exponent of the parabola: table 3.1."""
    return where(f_ck <= 50, 2, 1.4 + 23.4 * ((90 - f_ck) / 100) ** 4)


@formula("Delta_sigma_pr", "3.3.2")
def relaxation(*, sigma_pi: MPa, f_pk: MPa, rho_1000: Percent, t: Hours) -> MPa:
    """Return the stress lost by low-relaxation strand (class 2) after t hours: expression 3.29."""
    mu: Ratio = clip(sigma_pi / f_pk, 0, 1)
    return sigma_pi * 0.66 * rho_1000 * exp(9.1 * mu) * (t / 1000) ** (0.75 * (1 - mu)) / 10**5


@formula("b_eff", "5.3.2.1")
def effective_outstand(*, b: Mm, l_0: Mm) -> Mm:
    """Return the effective width of an outstand b on a span l_0: expression 5.7."""
    return minimum(minimum(0.2 * b + 0.1 * l_0, 0.2 * l_0), b)
