"""EHE-08 against published and third-party worked values.

XC is the test suite of github.com/xcfem/xc. HG is Hernández-Montes and Gil-Martín, Hormigón armado y
pretensado (2007). PW is the program prontuario-web. Each tolerance is the rounding of its source unless it
says otherwise.
"""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.ehe08 import EHE08, service, shear

STEEL = Steel(500, 1860, 1700, 15.2, 140, 1.101)
CODE = EHE08(steel=STEEL)
STATIC = EHE08(steel=STEEL, dynamic_anchorage_diameters=0)
OUTER_LINKS = EHE08(steel=STEEL, torsion_strut_factor=0.6)
KN, KNM = 1e3, 1e6


def bars(count, diameter):
    return count * math.pi * diameter**2 / 4


def cot(degrees):
    return 1 / math.tan(math.radians(degrees))


def test_concrete_table_of_xc():
    fck = np.array([25, 30, 40, 50, 60, 70, 80, 100.0])
    parabola = CODE.parabola(fck=fck)
    assert_allclose(CODE.tensile_strength(fck=fck), [2.6, 2.9, 3.5, 4.1, 4.5, 4.9, 5.2, 5.8], atol=0.05)
    assert_allclose(CODE.modulus(fck=fck) / 1000, [27, 29, 31, 33, 35, 36, 38, 40], atol=0.5)
    assert_allclose(parabola.peak_strain * 1000, [2, 2, 2, 2, 2.3, 2.4, 2.5, 2.6], atol=0.05)
    assert_allclose(parabola.ultimate_strain * 1000, [3.5, 3.5, 3.5, 3.5, 3, 2.7, 2.6, 2.6], atol=0.05)
    assert_allclose(parabola.exponent, [2, 2, 2, 2, 1.6, 1.5, 1.4, 1.4], atol=0.05)


def test_shrinkage_table_39_7_c():
    strains = [
        CODE.shrinkage(fck=30, h0=size, humidity=humidity, t=age, ts=7, cement="normal")
        for humidity, size in ((50, 50), (90, 600))
        for age in (14, 10_000)
    ]
    assert_allclose(np.array(strains) * 1e6, [186, 532, 28, 149], atol=0.5)


def test_shrinkage_of_the_jrc_deck_slab():
    strain = CODE.shrinkage(fck=35, h0=2 * 3.9e6 / 11_600, humidity=80, t=77, ts=1, cement="normal")
    assert_allclose(strain * 1e6, 70, atol=1)  # the source adds two rounded parts


@pytest.mark.parametrize(
    ("loaded", "expected"),
    [
        (1, [5.6, 3.8, 4.3, 3.3, 3.1, 2.7]),
        (28, [3, 2, 2.3, 1.7, 1.6, 1.5]),
        (1800, [1.3, 0.9, 1, 0.8, 0.7, 0.7]),
    ],
)
def test_final_creep_table_39_8(loaded, expected):
    final = [
        CODE.creep(fck=30, h0=size, humidity=humidity, t=1e9, t0=loaded, cement="normal")
        for humidity in (50, 70, 90)
        for size in (50, 600)
    ]
    assert_allclose(final, expected, atol=0.05)


def test_creep_strain_of_xc():
    phi = CODE.creep(fck=30, h0=250, humidity=80, t=10_000, t0=28, cement="normal")
    assert_allclose(phi * 10 / CODE.modulus(fck=30) * 1e6, 582.02195, rtol=1e-6)


def test_final_relaxation_of_xc():
    sigma = 0.7 * 1860
    assert_allclose(100 * CODE.relaxation(sigma=sigma, hours=math.inf) / sigma, 5.8, atol=0.05)


@pytest.mark.parametrize(
    ("ratio", "hours", "percent"), [(0.5, 1000, 0), (0.75, 1000, 3.75), (0.8, 100, 3.85), (0.7, 0, 0)]
)
def test_relaxation_interpolates_the_tables(ratio, hours, percent):
    assert CODE.relaxation(sigma=ratio * 1860, hours=hours) == pytest.approx(percent / 100 * ratio * 1860)


def test_strand_transfer_and_anchorage_of_xc():
    code = EHE08(steel=Steel(500, 1860, 1860, 9.3, 52, 0.41))  # the source anchors 1860 / 1.15
    gradual, sudden, short = (
        code.transfer_length(fck=30, fck_release=30, sigma=1080, ultimate=ultimate, sudden=sudden)
        for ultimate, sudden in ((True, False), (True, True), (False, False))
    )
    assert_allclose([gradual, 2 * short], 784.6875, rtol=1e-6)
    assert_allclose(code.strand_anchorage(fck=30, transfer=sudden, sigma=872), 1847.377, rtol=1e-6)


def test_strand_diagram_ends_at_the_proof_strain_and_stays_under_the_curve():
    strains, stresses = CODE.strand_diagram()
    f_pd = 1700 / 1.15
    assert (strains[0], stresses[0]) == (0, 0)
    assert_allclose([strains[-1], stresses[-1]], [f_pd / 190_000 + 0.002, f_pd], rtol=1e-4)  # 0.823 × 0.3⁵
    curve = np.linspace(1, f_pd, 200)
    chords = np.interp(curve / 190_000 + 0.823 * np.maximum(curve / f_pd - 0.7, 0) ** 5, strains, stresses)
    assert np.all(chords <= curve + 1e-9)
    assert_allclose(chords, curve, rtol=0.006)  # the gap that the manual states


def test_bar_anchorage_of_xc():
    sizes = np.array([6, 8, 10, 12, 16, 20, 25.0])
    good, poor = (STATIC.bar_anchorage(fck=25, diameter=sizes, good_bond=bond) for bond in (True, False))
    assert_allclose(good, [150, 200, 250, 300, 400, 600, 938], atol=0.5)
    assert_allclose(poor, [214, 286, 357, 429, 571, 840, 1313], atol=0.5)
    assert_allclose(CODE.bar_anchorage(fck=25, diameter=sizes, good_bond=True) - good, 10 * sizes)


@pytest.mark.parametrize(("factor", "expected"), [(2.0, [1630, 2280]), (1.4, [1140, 1590])])
def test_laps_of_calculocivil(factor, expected):
    code = EHE08(steel=STEEL, dynamic_anchorage_diameters=0, lap_factor=factor)
    assert_allclose(
        [code.lap_length(fck=30, diameter=25, good_bond=b) for b in (True, False)], expected, atol=5
    )


def test_least_steel_of_xc():
    force = CODE.least_tension_force(fck=30, W=1500**3 / 6, A=1500**2, h=1500, P=0, e=0)
    assert_allclose(force / CODE.bar_design_stress(), 3122.75, rtol=1e-5)
    assert_allclose(1500 * CODE.least_slab_steel(fck=30, h=1500, d=1450, main=True), 3122.75, rtol=1e-5)
    assert CODE.beam_steel_ratio * 1500**2 == pytest.approx(6300)


def test_least_force_grows_by_the_decompression_moment_over_the_lever_arm():
    bare, stressed = (CODE.least_tension_force(fck=40, W=4e8, A=1e6, h=1500, P=P, e=600) for P in (0, 6e6))
    assert stressed - bare == pytest.approx(6e6 * (400 + 600) / 1200)


def test_weaker_bars_need_larger_geometric_ratios():
    weak = Steel(400, 1860, 1700, 15.2, 140, 1.101)
    assert CODE.least_slab_steel(fck=30, h=250, d=210, main=False) == pytest.approx(0.0018 * 250 / 2)
    assert EHE08(steel=weak).least_slab_steel(fck=30, h=250, d=210, main=False) == pytest.approx(0.25)
    assert EHE08(steel=weak).beam_steel_ratio == 0.0033
    assert EHE08(steel=weak, beam_steel_ratio=0.002).beam_steel_ratio == 0.002


def test_web_crushing_of_xc():
    assert_allclose(CODE.web_crushing(fck=30, b0=350, d=659, sigma_cp=0, cot_theta=1), 1383.9 * KN, rtol=1e-6)


@pytest.mark.parametrize(("fck", "share"), [(60, 0.60), (70, 0.55), (80, 0.50)])
def test_struts_weaken_above_60_mpa(fck, share):
    assert CODE.web_crushing(fck=fck, b0=1, d=2, sigma_cp=0, cot_theta=1) == pytest.approx(share * fck / 1.5)


def test_shear_without_links_of_xc():
    stress = CODE.slab_shear_stress(fck=25, d=1450, rho_l=np.array([10_048 / (600 * 1450), 0]))
    assert_allclose(stress * 600 * 1450 / KN, [439.233, 349.302], rtol=1e-5)


def test_shear_without_links_stops_growing_at_60_mpa():
    at_50, at_60, at_80 = CODE.slab_shear_stress(fck=np.array([50, 60, 80]), d=200, rho_l=0.01)
    assert at_50 < at_60 == at_80


def test_shear_with_links_of_xc():
    section = {"fck": 30, "b0": 400, "d": 550, "sigma_cp": 0, "cot_theta": 1}
    ours = [
        CODE.web_crushing(**section),
        CODE.concrete_shear(**section, rho_l=942.5 / (400 * 550)),
        CODE.link_shear(area=bars(4, 6) / 200, d=550, cot_theta=1),
    ]
    assert_allclose(np.array(ours) / KN, [1320, 82.607, 111.966], rtol=2e-5)


def test_reinforced_beam_of_hg_with_a_steeper_strut():
    # The compression that gives the book's crack angle is kept out of Vcu by calling the clause itself.
    beta = shear.angle_factor(cot_theta=cot(40), cot_theta_e=cot(36.6))
    plain = CODE.concrete_shear(fck=30, b0=300, d=445, rho_l=1571 / (300 * 445), sigma_cp=0, cot_theta=1)
    crushing = CODE.web_crushing(fck=30, b0=300, d=445, sigma_cp=0, cot_theta=cot(40))
    assert_allclose(beta, 0.82, atol=0.005)
    assert_allclose([beta * plain / KN, crushing / KN], [60, 789], atol=0.5)
    # The book's 0.591 mm²/mm of links is a slip; its own Vsu is 126 kN.
    assert_allclose(CODE.link_shear(area=0.660481, d=445, cot_theta=cot(40)) / KN, 126, atol=0.5)


def test_prestressed_beam_of_hg():
    section = {"fck": 35, "b0": 150, "d": 950, "sigma_cp": 2100 * KN / 290_000}
    angle = CODE.strut_angle(fck=35, sigma_cp=section["sigma_cp"])
    concrete = CODE.concrete_shear(**section, rho_l=2100 / (150 * 950), cot_theta=angle)
    assert_allclose(angle, 1.8, atol=0.005)
    assert_allclose(CODE.web_crushing(**section, cot_theta=cot(29)) / KN, 1057.4, atol=0.05)
    # The book follows the draft, which left the compression uncapped, and prints 232.7.
    assert_allclose(concrete / KN, 227.008, rtol=1e-5)
    steeper = CODE.concrete_shear(**section, rho_l=2100 / (150 * 950), cot_theta=1)
    assert steeper == pytest.approx(concrete / (2 * angle - 1))


def test_concrete_keeps_its_share_when_the_crack_angle_is_at_its_limit():
    assert CODE.strut_angle(fck=40, sigma_cp=15) == 2
    assert shear.angle_factor(cot_theta=2, cot_theta_e=2) == 1


def test_small_beam_of_pw():
    section = {"fck": 30, "b0": 300, "d": 500, "sigma_cp": 0}

    def resistance(cot_theta):
        links = CODE.link_shear(area=bars(2, 8) / 200, d=500, cot_theta=cot_theta)
        return (links + CODE.concrete_shear(**section, rho_l=0.01, cot_theta=cot_theta)) / KN

    unreinforced = CODE.slab_shear_stress(fck=30, d=500, rho_l=np.array([0.01, 0])) * 300 * 500 / KN
    assert_allclose(unreinforced, [91.3, 85.7], atol=0.05)
    assert_allclose([CODE.web_crushing(**section, cot_theta=1) / KN, resistance(2)], [900, 181], atol=0.5)
    assert_allclose(resistance(1), 166.564, rtol=1e-5)  # PW puts a floor under Vcu and prints 176


@pytest.mark.parametrize(
    ("level", "d", "spacing"),
    [(0.2, 500, 375), (0.2, 900, 600), (0.21, 500, 300), (0.66, 900, 450), (0.67, 500, 150), (1, 1200, 300)],
)
def test_link_spacing_bands(level, d, spacing):
    assert CODE.link_spacing(d=d, V=level, V_max=1) == pytest.approx(spacing)
    assert CODE.torsion_link_spacing(u_e=3600, side=d, T=level, T_max=1) == pytest.approx(min(spacing, 450))


def test_shift_runs_from_half_the_strut_to_all_of_it():
    shifts = CODE.shift(d=1000, cot_theta=2, V=100, V_c=np.array([0, 50, 100, 200]))
    assert_allclose(shifts, [900, 1350, 1800, 1800])


def test_least_links_and_flange_shear():
    assert CODE.least_links(fck=27, b0=300) == pytest.approx(2.7 * 300 / 7.5 / 400)
    assert CODE.flange_crushing(fck=30, h0=200, in_tension=False) == pytest.approx(0.5 * 12 * 200)
    assert CODE.flange_crushing(fck=30, h0=200, in_tension=True) == pytest.approx(0.5 * 8 * 200)
    assert CODE.flange_steel(flow=600, in_tension=True) == pytest.approx(1.5)


def test_torsion_of_the_ieca_rectangle():
    wall = 1100 * 3400 / 9000
    struts = OUTER_LINKS.torsion_crushing(
        fck=30, A_e=(1100 - wall) * (3400 - wall), h_e=wall, sigma_cp=0, cot_theta=1
    )
    assert_allclose(struts / KNM, 6110.5, rtol=5e-4)  # the source rounds the wall to the millimetre


def test_torsion_of_the_square_beam_of_hg():
    struts = OUTER_LINKS.torsion_crushing(fck=25, A_e=202_500, h_e=150, sigma_cp=0, cot_theta=1)
    assert_allclose([struts / KNM, CODE.torsion_exponent(h_e=150, b0=600)], [182.25, 1.5], rtol=1e-9)
    # At 45° the longitudinal steel per unit of perimeter equals the links.
    assert_allclose(1800 * CODE.torsion_links(T=150 * KNM, A_e=202_500, cot_theta=1), 1667, atol=0.5)


def test_links_on_both_faces_strengthen_the_struts_in_torsion():
    struts = CODE.torsion_crushing(fck=25, A_e=202_500, h_e=150, sigma_cp=0, cot_theta=1)
    assert struts / KNM == pytest.approx(182.25 * 0.75 / 0.60)


def test_punching_of_pw():
    stress = CODE.punching_stress(fck=30, d=210, rho_l=0.008)
    assert_allclose(stress * (1200 + 4 * math.pi * 210) * 210 / 1.15 / KN, 533.2, atol=0.05)
    assert CODE.punching_crushing(fck=30) == pytest.approx(0.5 * 0.6 * 20)


def test_smooth_static_joint_of_calculocivil():
    code = EHE08(steel=STEEL, joint_cohesion=0.2, joint_dynamic_share=1, joint_friction=0.3)
    clamping = 0.3 * 0.0857  # the source has some compression across the joint
    assert_allclose(code.joint_resistance(fck=25, tau=0.17, rho=113.1 / 35_000) + clamping, 0.65, atol=0.005)


def test_rough_joint_under_traffic():
    cohesion = 0.5 * 0.4 * 0.7 * 2.56496 / 1.5
    tau, rho = np.array([2.4, 2.6, 2.4]) * cohesion, np.array([0.002, 0.002, 0.0009])
    expected = [cohesion + 0.6 * 0.8, 0.9 * 0.8, cohesion]
    assert_allclose(CODE.joint_resistance(fck=25, tau=tau, rho=rho), expected, rtol=1e-5)
    assert CODE.joint_crushing(fck=30) == pytest.approx(5)
    assert_allclose(
        CODE.joint_spacing(h=np.array([500, 900, 900]), thinner=np.array([200, 120, 200])), [500, 480, 600]
    )


def test_crack_width_of_the_pi_beam_of_hg():
    web = 74_800 / 275  # as a strip 275 mm deep over the web's width
    spacing = service.crack_spacing(c=45, s=46, phi=32, k_1=0.125, A_s=6432 / web, h=600, d=513, h_max=275)
    strain = service.mean_strain(sigma_s=91.09, sigma_sr=91.09 * 113 / 526, E_s=200_000)
    assert_allclose([spacing, strain * 1e6], [118, 445], atol=0.5)
    assert_allclose(service.crack_width(s_m=spacing, epsilon_sm=strain), 0.089, atol=0.0005)


def test_crack_width_of_the_ieca_slab():
    area, d = bars(7, 12) / 1000, 215
    n_rho = 200_000 / 27_264 * area / d
    x = d * (math.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
    sigma_s, sigma_sr = (moment / (area * (d - x / 3)) for moment in (40_000, 2.56496 * 250**2 / 6))
    width = CODE.crack_width(
        fck=25,
        sigma_s=sigma_s,
        sigma_sr=sigma_sr,
        cover=29,
        diameter=12,
        spacing=1000 / 7,
        area=area,
        h=250,
        d=d,
        x=x,
        in_bending=True,
    )
    assert_allclose(width, 0.21, rtol=0.1)  # the tolerance of XC, whose fibre model gives 0.226


@pytest.mark.parametrize(("cover", "expected"), [(37.5, 0.55189), (25, 0.479733)])
def test_crack_width_of_the_tie_of_xc(cover, expected):
    # XC measures the cover to the bar's centre; the second figure is its case with the clear cover.
    steel = bars(4, 25)
    uncracked = 250**2 + (200_000 / 27_264 - 1) * steel
    width = CODE.crack_width(
        fck=25,
        sigma_s=700 * KN / steel,
        sigma_sr=2.56496 * uncracked / steel,
        cover=cover,
        diameter=25,
        spacing=175,
        area=steel / 500,
        h=125,
        d=87.5,
        x=0,
        in_bending=False,
    )
    assert_allclose(width, expected, rtol=0.003)  # the case does not state its stress at first cracking


def test_stress_and_fatigue_limits():
    assert (CODE.jacking_limit(), CODE.released_strand_limit()) == (1395, 1395)
    assert EHE08(steel=Steel(500, 1860, 1500, 15.2, 140, 1.1)).jacking_limit() == 1350
    assert (CODE.release_compression_limit(fck=30), CODE.compression_limit(fck=50)) == (18, 30)
    assert_allclose(CODE.service_tension_limit(fck=27, h=np.array([200, 1500])), [1.4 * 2.7, 2.7])
    assert [CODE.fatigue_limit(kind) for kind in ("bar", "link", "strand")] == [150, 150, 150]
    assert CODE.fatigue_range(delta_sigma=80, kind="bar") == 80
    assert CODE.concrete_fatigue(fck=40, sigma_min=10, sigma_max=14) == (9, 16)


def test_spacings_and_outstand():
    assert_allclose(CODE.clear_spacing(diameter=np.array([12, 25]), aggregate=12), [20, 25])
    assert CODE.strand_clear_spacing(aggregate=20) == 25
    assert_allclose(CODE.bar_spacing(thickness=np.array([90, 250])), [270, 300])
    assert_allclose(CODE.effective_outstand(b=np.array([1000, 2500]), span=20_000), [1000, 2000])
