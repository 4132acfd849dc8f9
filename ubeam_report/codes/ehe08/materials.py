"""Concrete, steel and relaxation: articles 18, 38 to 40."""

import math

import numpy as np

from ubeam_report.arrays import Array, Real, cbrt, maximum, minimum, sqrt, where
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, Percent, Ratio

_FINAL_HOURS = 1e6
_HOURS = (0, 1, 5, 20, 100, 200, 500, 1000)
_SHARES = (0, 0.25, 0.45, 0.55, 0.70, 0.80, 0.90, 1)


@formula("E_cm", "39.6")
def modulus(*, f_ck: MPa) -> MPa:
    """Return the secant modulus at 28 days."""
    return 8500 * cbrt(f_ck + 8)


@formula("f_ct_m", "39.1")
def tensile_strength(*, f_ck: MPa) -> MPa:
    """Return the mean tensile strength."""
    return where(f_ck <= 50, 0.30 * f_ck ** (2 / 3), 0.58 * sqrt(f_ck))


@formula("epsilon_c0", "39.5")
def peak_strain(*, f_ck: MPa) -> Ratio:
    """Return the strain at which the parabola reaches the design strength."""
    return 0.002 + 0.000085 * sqrt(maximum(f_ck - 50, 0))


@formula("epsilon_cu", "39.5")
def ultimate_strain(*, f_ck: MPa) -> Ratio:
    """Return the strain at which the concrete crushes."""
    return where(f_ck <= 50, 0.0035, 0.0026 + 0.0144 * ((100 - f_ck) / 100) ** 4)


@formula("n", "39.5")
def parabola_exponent(*, f_ck: MPa) -> Ratio:
    """Return the exponent of the parabola."""
    return where(f_ck <= 50, 2, 1.4 + 9.6 * ((100 - f_ck) / 100) ** 4)


@formula("f_ywd", "40.2")
def link_design_stress(*, f_yd: MPa) -> MPa:
    """Return the design stress of links and ties, which the code caps to limit their strain."""
    return minimum(f_yd, 400)


@formula("epsilon_p", "38.7")
def strand_strain(*, sigma_p: MPa, E_p: MPa, f_pd: MPa) -> Ratio:
    """Return the strain of the strand's design diagram at a stress."""
    epsilon_pl: Ratio = 0.823 * maximum(sigma_p / f_pd - 0.7, 0) ** 5
    return sigma_p / E_p + epsilon_pl


@formula("b_ef", "18.2.1")
def effective_outstand(*, b: Mm, k: Ratio, l_0: Mm) -> Mm:
    """Return the effective width of an outstand b on a span l_0."""
    return minimum(b, k * l_0)


def relaxation_at_1000_hours(stress_ratio: Real) -> Array:
    """Return the relaxation in per cent at a share of the tensile strength.

    The table ends at 0.8, and its last slope is carried on.
    """
    return np.asarray(np.interp(stress_ratio, (0.5, 0.6, 0.7, 0.8, 1.0), (0, 1, 2, 5.5, 12.5)))


def relaxation_growth(hours: float) -> float:
    """Return the relaxation after so many hours, as a multiple of that at 1000 hours."""
    if hours <= _HOURS[-1]:
        return float(np.interp(hours, _HOURS, _SHARES))
    return math.pow(min(hours, _FINAL_HOURS) / 1000, math.log10(1 / _SHARES[_HOURS.index(100)]))


@formula("Delta_sigma_pr", "38.9")
def relaxation(*, rho_1000: Percent, k_t: Ratio, sigma_pi: MPa) -> MPa:
    """Return the stress lost by a strand held at sigma_pi."""
    return k_t * rho_1000 / 100 * sigma_pi
