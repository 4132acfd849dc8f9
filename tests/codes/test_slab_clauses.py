"""The clauses for slabs and for accidents, against worked figures and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from ubeam_report.codes.codigo_estructural import CodigoEstructural
from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.ehe08 import EHE08
from ubeam_report.codes.en1992 import EN1992

STEEL = Steel(500, 1860, 1640, 15.2, 140, 1.101)
EHE, EN, CE = (code(steel=STEEL) for code in (EHE08, EN1992, CodigoEstructural))


@pytest.mark.parametrize(("code", "f_cd"), [(EHE, 30 / 1.3), (CE, 30 / 1.3), (EN, 0.85 * 30 / 1.2)])
def test_an_accident_takes_the_factors_of_table_2_1(code, f_cd):
    accidental = code.for_situation("accidental")
    assert (accidental.design_strength(fck=30), accidental.bar_design_stress()) == approx((f_cd, 500))
    assert code.for_situation("persistent") is code


def test_the_relief_near_a_support_and_its_cap():
    distances = np.array([0, 100, 200, 400, 900])
    assert CE.shear_relief(a_v=distances, d=200) == approx([0.25, 0.25, 0.5, 1, 1])
    assert EHE.shear_relief(a_v=distances, d=200) == approx([1] * 5)
    assert (CE.full_shear_distance(d=200), EHE.full_shear_distance(d=200)) == (400, 200)
    assert CE.slab_shear_crushing(fck=30) * 200 == approx(ec2.VEdmax_unreinf(1, 200, 30, 20))


@pytest.mark.parametrize(
    ("fck", "least", "limit"), [(35, 0, 75), (35, 20, 84), (35, 150, 135), (55, 150, 120), (35, -20, 55)]
)
def test_fatigue_of_slab_shear_follows_expressions_6_78_and_6_79(fck, least, limit):
    assert EN.slab_shear_fatigue(fck=fck, v_min=least, v_Rd_c=150) == approx(limit)


def test_a_free_edge_shortens_the_perimeter_only_when_it_is_near():
    wheel = {"c_1": 500, "c_2": 700, "d": 200}
    closed = 2400 + 2 * math.pi * 400
    assert EN.punching_perimeter(**wheel) == EN.punching_perimeter(**wheel, a=5000) == approx(closed)
    assert EN.punching_perimeter(**wheel, a=100) == approx(700 + 2 * 600 + math.pi * 400)
    assert EN.edge_loaded_perimeter(**wheel) == 700 + 3 * 200


def test_punching_links_follow_expression_6_52_up_to_its_cap():
    slab = {"fck": 35, "d": 200, "rho_l": 0.01}
    plain, perimeter = CE.punching_stress(**slab), 5000
    ring = 0.001 * perimeter * 150  # the legs of one ring, with rings 150 mm apart
    steel = 1.5 * (200 / 150) * ring * 300 / (perimeter * 200)
    assert CE.punching_with_links(**slab, rho_w=0.001) == approx(0.75 * plain + steel)
    assert CE.punching_with_links(**slab, rho_w=0.01) == approx(1.5 * plain)


@pytest.mark.parametrize("ratio", [0.002, 0.005, 0.02])
def test_a_slab_with_links_takes_its_best_strut_angle(ratio):
    angles = np.degrees(np.arctan(1 / np.linspace(1, 2.49, 600)))
    best = max(
        min(ec2.VRds(ratio, 1, 180, angle, 500), ec2.VRdmax(1, 180, 35, angle, 0, 1, 0.85 * 35 / 1.5))
        for angle in angles
    )
    # The scan stops 0.4 % short of the flattest angle, which the library refuses.
    assert EN.slab_link_shear(fck=35, d=200, rho_l=0.01, rho_w=ratio) == approx(best, rel=0.005)


def test_least_crack_steel_agrees_with_structuralcodes():
    expected = ec2.As_min(250, 500, ec2.fctm(35), ec2.k(250), 1.0)
    assert EN.least_crack_steel(fck=35, h=250, k_c=1.0, A_ct=250) == approx(expected)


@pytest.mark.parametrize(("code", "extra"), [(EN, 0), (EHE, 200)], ids=["EN", "EHE"])
def test_anchorage_falls_with_the_stress_down_to_ten_diameters(code, extra):
    """EHE-08 adds ten diameters for dynamic load."""
    full, half, none = (
        code.bar_anchorage(fck=35, diameter=20, good_bond=True, stress=stress) - extra
        for stress in (None, 250 / 1.15, 0)
    )
    assert (half, none) == approx((full / 2, 200))
