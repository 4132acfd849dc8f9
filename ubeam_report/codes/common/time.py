"""Creep and shrinkage: EHE-08 took its model from EN 1992-1-1 Annex B."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real, cbrt, exp, maximum, minimum, sqrt
from ubeam_report.codes.concrete import Cement
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Days, Mm, MPa, Percent, Ratio


@dataclass(frozen=True)
class CementClass:
    """The coefficients that the speed of hardening sets: s of 3.1.2(6), and those of B.9 and B.11."""

    hardening: float
    age_exponent: float
    alpha_ds1: float
    alpha_ds2: float


CEMENTS: Mapping[Cement, CementClass] = {
    "slow": CementClass(0.38, -1, 3, 0.13),
    "normal": CementClass(0.25, 0, 4, 0.12),
    "rapid": CementClass(0.20, 1, 6, 0.11),
}


def size_factor(h0: Real) -> Array:
    """Return the factor k_h on drying shrinkage for a notional size in mm: table 3.3."""
    return np.asarray(np.interp(h0, (100, 200, 300, 500), (1.0, 0.85, 0.75, 0.70)))


@formula("t_0_c")
def adjusted_age(*, t_0: Days, alpha: Ratio) -> Days:
    """Return the age at loading, adjusted for the cement: expression B.9."""
    return maximum(t_0 * (9 / (2 + t_0**1.2) + 1) ** alpha, 0.5)


@formula("phi_0")
def notional_creep(*, f_cm: MPa, RH: Percent, h_0: Mm, t_0_c: Days) -> Ratio:
    """Return the creep coefficient after infinite time: expressions B.2 to B.5."""
    alpha_1: Ratio = minimum(35 / f_cm, 1) ** 0.7
    alpha_2: Ratio = minimum(35 / f_cm, 1) ** 0.2
    phi_RH: Ratio = (1 + alpha_1 * (1 - RH / 100) / (0.1 * cbrt(h_0))) * alpha_2
    return phi_RH * (16.8 / sqrt(f_cm)) * (1 / (0.1 + t_0_c**0.2))


@formula("beta_H")
def creep_delay(*, f_cm: MPa, RH: Percent, h_0: Mm) -> Days:
    """Return the time that sets how fast creep develops: expression B.8."""
    alpha_3: Ratio = sqrt(minimum(35 / f_cm, 1))
    return minimum(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250 * alpha_3, 1500 * alpha_3)


@formula("phi")
def creep(*, phi_0: Ratio, beta_H: Days, t: Days, t_0: Days) -> Ratio:
    """Return the creep coefficient at the age t of a concrete loaded at t_0: expressions B.1 and B.7."""
    beta_c: Ratio = ((t - t_0) / (beta_H + t - t_0)) ** 0.3
    return phi_0 * beta_c


@formula("epsilon_cd_0")
def basic_drying(*, f_cm: MPa, RH: Percent, alpha_ds1: Ratio, alpha_ds2: Ratio) -> Ratio:
    """Return the basic drying shrinkage strain: expressions B.11 and B.12."""
    beta_RH: Ratio = 1.55 * (1 - (RH / 100) ** 3)
    return 0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10) * beta_RH / 10**6


@formula("epsilon_cd")
def drying(*, epsilon_cd_0: Ratio, k_h: Ratio, h_0: Mm, t: Days, t_s: Days) -> Ratio:
    """Return the drying shrinkage at the age t of a concrete cured until t_s: expressions 3.9 and 3.10."""
    beta_ds: Ratio = (t - t_s) / (t - t_s + 0.04 * h_0**1.5)
    return beta_ds * k_h * epsilon_cd_0


@formula("epsilon_ca")
def autogenous(*, f_ck: MPa, t: Days) -> Ratio:
    """Return the autogenous shrinkage at the age t: expressions 3.11 to 3.13."""
    beta_as: Ratio = 1 - exp(-0.2 * sqrt(t))
    return beta_as * 2.5 * (f_ck - 10) / 10**6


@formula("epsilon_cs")
def shrinkage(*, epsilon_cd: Ratio, epsilon_ca: Ratio) -> Ratio:
    """Return the total shrinkage strain: expression 3.8."""
    return epsilon_cd + epsilon_ca
