"""Fatigue of concrete by damage summation, against Miner's sum written out axle by axle."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.en1992 import EN1992
from ubeam_report.codes.en1992.damage import spectrum

EN = EN1992(steel=Steel(500, 1860, 1640, 15.2, 140, 1.101))
STRENGTH = 0.85 * 0.85 * 35 / 1.5 * (1 - 35 / 250)
# Fatigue load model 4 (kN) with its shares of medium-distance traffic, for 50 million lorries.
LORRIES = [
    ((70, 130), 0.40),
    ((70, 120, 120), 0.10),
    ((70, 150, 90, 90, 90), 0.30),
    ((70, 140, 90, 90), 0.15),
    ((70, 130, 90, 80, 80), 0.05),
]


def miner(least, per_kn):
    def life(axle):
        most = least + per_kn * axle
        return 10 ** (14 * (1 - most / STRENGTH) / math.sqrt(1 - least / most))

    return sum(5e7 * share / life(axle) for axles, share in LORRIES for axle in axles)


def utilisation(least, per_kn, **more):
    demand, limit = EN.concrete_damage(fck=35, sigma_min=least, delta_sigma=120 * per_kn, **more)
    return demand / limit


def test_a_fibre_that_fails_the_screening_rule_has_a_damage_of_a_fifth():
    stress, limit = EN.concrete_fatigue(fck=35, sigma_min=2, sigma_max=2 + 0.036 * 225)
    assert (stress, limit) == approx((10.1, 8.15), abs=0.005)
    assert miner(2, 0.036) == approx(0.19, abs=0.005)
    assert utilisation(2, 0.036) < 1


@pytest.mark.parametrize("least", [0, 2, 6, 10])
def test_the_utilisation_is_1_where_the_damage_is_1(least):
    per_kn = brentq(lambda slope: math.log(miner(least, slope)), 1e-3, (STRENGTH - least) / 150)
    assert utilisation(least, per_kn) == approx(1)
    assert utilisation(least, 0.99 * per_kn) < 1 < utilisation(least, 1.01 * per_kn)


def test_the_utilisation_rises_steadily_even_past_the_strength():
    for least in (0, 5, 20):
        assert (np.diff(utilisation(least, np.linspace(0.001, 0.2, 200))) > 0).all()


def test_a_later_opening_gains_the_strength_of_expression_3_2():
    young, old = (EN.concrete_fatigue(fck=35, sigma_min=0, sigma_max=5, age=age)[1] for age in (28, 112))
    assert old / young == approx(math.exp(0.25 / 2))


def test_a_strut_has_nu_times_the_strength():
    assert EN.strut_fatigue(fck=35, sigma_min=0, sigma_max=5)[1] == approx(0.5 * 0.516 * STRENGTH)
    assert utilisation(0.516 * 2, 0.516 * 0.036, strut=True) == approx(utilisation(2, 0.036))


def test_on_a_long_span_a_lorry_counts_by_its_weight():
    classes = spectrum(lorries=100, traffic_mix=0.94, span=1e9)
    assert classes.ranges == approx(np.array([490, 450, 390, 310, 200]) / 480, rel=1e-4)  # axles still apart
    assert classes.cycles == approx([30, 5, 15, 10, 40])


def test_a_fibre_that_lorries_relieve_is_at_its_limit_where_the_damage_is_1():
    weights = [(sum(axles), share) for axles, share in LORRIES]

    def damage(most):
        lives = [10 ** (14 * (1 - most / STRENGTH) / math.sqrt(3 * w / 480 / most)) for w, _ in weights]
        return sum(5e7 * share / life for (_, share), life in zip(weights, lives, strict=True))

    most = brentq(lambda stress: math.log(damage(stress)), 4, STRENGTH)
    found = EN.concrete_unloading_damage(
        fck=35, sigma_max=most, delta_sigma=3, age=28, cement="normal", span=1e9
    )
    assert found == approx((most, most), rel=1e-4)  # the axles are still apart on the long span
