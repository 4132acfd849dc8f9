"""EHE-08's materials in plain floats. Creep and shrinkage are structuralcodes', whose model EHE-08 shares."""

import math

import numpy as np
from structuralcodes.codes import ec2_2004 as ec2

EP, ES, STRAND_AREA, STRAND_DIAMETER = 190_000.0, 200_000.0, 140.0, 15.2
FPD, FYD, FYWD = 1700 / 1.15, 500 / 1.15, 400.0
HUMIDITY, CHI = 70.0, 0.8
BOND = {25: 1.4, 30: 1.6, 35: 1.8, 40: 1.9, 45: 2.1, 50: 2.2}
# Three days in the bed, and twelve hours at 60 °C, which count 1.14 ** 40 times.
BED_HOURS = 60 + 12 * 1.14**40


def modulus(fck):
    return 8500 * (fck + 8) ** (1 / 3)


def tensile_strength(fck):
    return 0.3 * fck ** (2 / 3)


def bond(fck):
    return float(np.interp(fck, list(BOND), list(BOND.values())))


def creep(fck, size, cement, age, loaded):
    if age <= loaded:
        return 0.0
    fcm = fck + 8
    humid = ec2.phi_RH(size, fcm, HUMIDITY, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
    young = ec2.beta_t0(ec2.t0_adj(loaded, ec2.alpha_cement(cement)))
    delay = ec2.beta_H(size, fcm, HUMIDITY, ec2.alpha_3(fcm))
    return float(ec2.phi_0(humid, ec2.beta_fcm(fcm), young) * ec2.beta_c(loaded, age, delay))


def shrinkage(fck, size, cement, age):
    """Drying starts at three days."""
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fck + 8, ec2.beta_RH(HUMIDITY))
    drying = ec2.eps_cd(ec2.beta_ds(max(age, 3.0), 3.0, size), ec2.k_h(size), basic)
    return float(drying + ec2.eps_ca(ec2.beta_as(age), ec2.eps_ca_inf(fck)))


def relaxation(stress, age):
    """In MPa, since jacking, at an age of the beam. The code's final value is that of a million hours."""
    hours = 1e6 if age > 3650 else BED_HOURS + 24 * (age - 3)
    at_1000_hours = np.interp(stress / 1860, (0.5, 0.6, 0.7, 0.8), (0, 0.01, 0.02, 0.055))
    return float(stress * at_1000_hours * (hours / 1000) ** math.log10(100 / 70))
