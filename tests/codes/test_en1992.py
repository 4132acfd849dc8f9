"""EN 1992-2 and the Código Estructural against structuralcodes, blue-prints and closed forms."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from structuralcodes.codes import ec2_2004 as ec2

from ubeam_report.codes.codigo_estructural import CodigoEstructural
from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.ehe08 import EHE08
from ubeam_report.codes.en1992 import EN1992

STEEL = Steel(500, 1860, 1640, 15.2, 140, 1.101)
EN, SPANISH = EN1992(steel=STEEL), CodigoEstructural(steel=STEEL)
CEMENTS = {"slow": "S", "normal": "N", "rapid": "R"}
SAME = 1e-12  # the same formula, so only floating point differs
PRINTED = 2e-5  # figures kept to five or six digits
eurocodes = pytest.mark.parametrize(("code", "alpha_cc"), [(EN, 0.85), (SPANISH, 1.0)], ids=["EN", "CE"])
same_creep_model = pytest.mark.parametrize("code", [EN, EHE08(steel=STEEL)], ids=["EN", "EHE"])


def draws(**ranges):
    """200 seeded sets of inputs, with grades on both sides of C50."""
    rng = np.random.default_rng(1992)
    for _ in range(200):
        yield float(rng.choice(np.arange(25, 85, 5))), *(rng.uniform(*limits) for limits in ranges.values())


@pytest.mark.parametrize("fck", [25, 30, 45, 50, 50.5, 55, 60, 70, 80])
@eurocodes
def test_concrete_against_structuralcodes(code, alpha_cc, fck):
    parabola = code.parabola(fck=fck)
    ours = [code.modulus(fck=fck), code.tensile_strength(fck=fck), code.design_strength(fck=fck)]
    assert_allclose(ours, [ec2.Ecm(ec2.fcm(fck)), ec2.fctm(fck), ec2.fcd(fck, alpha_cc, 1.5)], rtol=SAME)
    assert_allclose(
        [parabola.peak_strain, parabola.ultimate_strain, parabola.exponent],
        [ec2.eps_c2(fck), ec2.eps_cu2(fck), ec2.n_parabolic_rectangular(fck)],
        rtol=SAME,
    )


@pytest.mark.parametrize("cement", CEMENTS)
@same_creep_model
def test_early_strength_against_structuralcodes(code, cement):
    for fck, age in draws(age=(3, 60)):
        mean = ec2.fcm_time(fck + 8, ec2.beta_cc(age, ec2.s_time_development(CEMENTS[cement])))
        assert_allclose(code.strength_at(fck=fck, age=age, cement=cement), min(mean - 8, fck), rtol=SAME)


@pytest.mark.parametrize("cement", CEMENTS)
@same_creep_model
def test_creep_against_structuralcodes(code, cement):
    for fck, h0, humidity, t0, t in draws(h0=(80, 900), humidity=(40, 98), t0=(1, 90), t=(90, 36_500)):
        fcm = fck + 8
        phi_rh = ec2.phi_RH(h0, fcm, humidity, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
        age = ec2.t0_adj(t0, ec2.alpha_cement(CEMENTS[cement]))
        growth = ec2.beta_c(t0, t, ec2.beta_H(h0, fcm, humidity, ec2.alpha_3(fcm)))
        theirs = ec2.phi(ec2.phi_0(phi_rh, ec2.beta_fcm(fcm), ec2.beta_t0(age)), growth)
        assert_allclose(
            code.creep(fck=fck, h0=h0, humidity=humidity, t=t, t0=t0, cement=cement), theirs, SAME
        )


@pytest.mark.parametrize("cement", CEMENTS)
@same_creep_model
def test_shrinkage_against_structuralcodes(code, cement):
    kind = CEMENTS[cement]
    for fck, h0, humidity, ts, t in draws(h0=(80, 900), humidity=(40, 98), ts=(1, 14), t=(14, 36_500)):
        basic = ec2.eps_cd_0(ec2.alpha_ds1(kind), ec2.alpha_ds2(kind), fck + 8, ec2.beta_RH(humidity))
        drying = ec2.eps_cd(ec2.beta_ds(t, ts, h0), ec2.k_h(h0), basic)
        theirs = ec2.eps_cs(drying, ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(fck)))
        ours = code.shrinkage(fck=fck, h0=h0, humidity=humidity, t=t, ts=ts, cement=cement)
        assert_allclose(ours, theirs, rtol=SAME)


@eurocodes
def test_truss_against_structuralcodes(code, alpha_cc):
    for fck, b0, d, level, theta, area in draws(
        b0=(200, 800), d=(500, 2500), level=(0, 0.95), theta=(22, 45), area=(0.3, 8)
    ):
        fcd, cot_theta = alpha_cc * fck / 1.5, 1 / math.tan(math.radians(theta))
        crushing = code.web_crushing(fck=fck, b0=b0, d=d, sigma_cp=level * fcd, cot_theta=cot_theta)
        assert_allclose(crushing, ec2.VRdmax(b0, 0.9 * d, fck, theta, level * fcd, 1, fcd), rtol=SAME)
        links = code.link_shear(area=area, d=d, cot_theta=cot_theta)
        assert_allclose(links, ec2.VRds(area, 1, 0.9 * d, theta, 500), rtol=SAME)


@eurocodes
def test_torsion_and_flanges_are_webs_of_the_same_truss(code, alpha_cc):
    for fck, wall, cell, theta in draws(wall=(100, 300), cell=(1e6, 5e6), theta=(27, 45)):
        fcd, cot_theta = alpha_cc * fck / 1.5, 1 / math.tan(math.radians(theta))
        torque = code.torsion_crushing(fck=fck, A_e=cell, h_e=wall, sigma_cp=4, cot_theta=cot_theta)
        assert_allclose(torque / (2 * cell), ec2.VRdmax(wall, 1, fck, theta, 4, 1, fcd), rtol=SAME)
        links = code.torsion_links(T=2 * cell * 300, A_e=cell, cot_theta=cot_theta)
        assert_allclose(links, ec2.Asw_s_required(300, 1, theta, 500 / 1.15), rtol=SAME)
        for in_tension, angle in (
            (False, math.degrees(math.atan(0.5))),
            (True, math.degrees(math.atan(0.8))),
        ):
            flow = code.flange_crushing(fck=fck, h0=wall, in_tension=in_tension)
            assert_allclose(flow, ec2.VRdmax(wall, 1, fck, angle, 0, 1, fcd), rtol=SAME)
            steel = code.flange_steel(flow=300, in_tension=in_tension)
            assert_allclose(steel, ec2.Asw_s_required(300, 1, angle, 500 / 1.15), rtol=SAME)


@eurocodes
def test_slab_shear_against_structuralcodes(code, alpha_cc):
    for fck, d, rho in draws(d=(90, 450), rho=(0.0005, 0.025)):
        fcd = alpha_cc * fck / 1.5
        theirs = ec2.VRdc(fck, d, rho * d, 1, 0, 1, fcd) / d
        ours = [
            code.slab_shear_stress(fck=fck, d=d, rho_l=rho),
            code.punching_stress(fck=fck, d=d, rho_l=rho),
        ]
        assert_allclose(ours, theirs, rtol=SAME)
        half_nu_fcd = ec2.VEdmax_unreinf(1, 1, fck, fcd)
        caps = [code.joint_crushing(fck=fck), code.punching_crushing(fck=fck)]
        assert_allclose(caps, [half_nu_fcd, 0.8 * half_nu_fcd], rtol=SAME)


@pytest.mark.parametrize("in_bending", [True, False])
def test_crack_width_against_structuralcodes(in_bending):
    for fck, sigma, cover, diameter, spacing, h, depth in draws(
        sigma=(0, 400), cover=(20, 50), diameter=(8, 25), spacing=(100, 300), h=(180, 450), depth=(0.1, 0.4)
    ):
        d, x, area = h - cover - diameter / 2, depth * h * in_bending, math.pi * diameter**2 / 4 / spacing
        rho = area / (ec2.hc_eff(h, d, x) if in_bending else min(2.5 * (h - d), h))
        apart = ec2.sr_max_close(
            cover, diameter, rho, ec2.k1("bond" if in_bending else "plain"), ec2.k2(0 if in_bending else 1)
        )
        if spacing > ec2.w_spacing(cover, diameter):
            apart = max(apart, ec2.sr_max_far(h, x))
        strain = ec2.eps_sm_eps_cm(
            sigma, 200_000 / ec2.Ecm(fck + 8), rho, ec2.kt("long"), ec2.fctm(fck), 200_000
        )
        ours = EN.crack_width(
            fck=fck,
            sigma_s=sigma,
            sigma_sr=100,
            cover=cover,
            diameter=diameter,
            spacing=spacing,
            area=area,
            h=h,
            d=d,
            x=x,
            in_bending=in_bending,
        )
        assert_allclose(ours, ec2.wk(apart, strain), rtol=SAME)


def test_stored_results_of_structuralcodes():
    beam = {"fck": 50, "h0": 200, "humidity": 70, "t": 36_500, "cement": "rapid"}
    ours = [
        EN.tensile_strength(fck=50),
        EN.modulus(fck=50),
        EN.creep(**beam, t0=3),
        EN.shrinkage(**beam, ts=3),
        EN.slab_shear_stress(fck=30, d=200, rho_l=1340 / 200_000) * 200_000,
        EN.link_shear(area=226 / 150, d=1300 / 0.9, cot_theta=math.sqrt(3)),
        SPANISH.web_crushing(fck=50, b0=300, d=1300 / 0.9, sigma_cp=5, cot_theta=math.sqrt(3)),
    ]
    assert_allclose(ours, [4.0716, 37277.9, 1.68351, 4.4103e-4, 130_509, 1_475_004, 3_107_299], rtol=PRINTED)


def test_stored_results_of_blueprints():
    release = {"fck": 50, "fck_release": EN.strength_at(fck=50, age=3, cement="rapid"), "sigma": 1300}
    static = CodigoEstructural(steel=STEEL, joint_dynamic_share=1)
    fck = (1.35 * 1.5 / 0.7 / 0.3) ** 1.5  # the grade whose fctd is 1.35
    ours = [
        EN.relaxation(sigma=1395, hours=math.inf) / 1395,
        EN.transfer_length(**release, ultimate=False, sudden=False) / 0.8,
        EN.transfer_length(**release, ultimate=True, sudden=True) / (1.2 * 1.25),
        static.joint_resistance(fck=fck, tau=1, rho=1508 / 500_000),
    ]
    assert_allclose(ours, [0.048708, 931.36, 931.36, 1.45791], rtol=PRINTED)


def test_traffic_takes_all_the_cohesion_in_the_eurocode_and_half_in_spain():
    friction = 0.003 * 500 / 1.15 * 0.7
    assert EN.joint_resistance(fck=27, tau=1, rho=0.003) == pytest.approx(friction)
    assert SPANISH.joint_resistance(fck=27, tau=1, rho=0.003) == pytest.approx(
        friction + 0.2 * 0.7 * 2.7 / 1.5
    )


@pytest.mark.parametrize(("fck", "bond_grade"), [(40, 40), (60, 60), (80, 60)])
def test_bond_stops_growing_at_c60(fck, bond_grade):
    fctd = ec2.fctd(ec2.fctk_5(ec2.fctm(bond_grade)), 1, 1.5)
    strand = 1000 + 0.19 * 15.2 * (1640 / 1.15 - 1100) / (1.2 * fctd)
    bar = 16 / 4 * (500 / 1.15) / (2.25 * fctd)
    assert EN.strand_anchorage(fck=fck, transfer=1000, sigma=1100) == pytest.approx(strand)
    assert EN.bar_anchorage(fck=fck, diameter=16, good_bond=True) == pytest.approx(bar)
    assert EN.lap_length(fck=fck, diameter=16, good_bond=False) == pytest.approx(1.42 * bar / 0.7)


def test_truss_has_no_concrete_term_and_a_national_angle():
    assert (EN.strut_angle(fck=40, sigma_cp=5), SPANISH.strut_angle(fck=40, sigma_cp=5)) == (2.5, 2)
    assert EN.concrete_shear(fck=40, b0=300, d=1400, rho_l=0.01, sigma_cp=5, cot_theta=2) == 0
    assert EN.shift(d=1000, cot_theta=2.5, V=1, V_c=0) == pytest.approx(1125)
    assert EN.torsion_exponent(h_e=100, b0=600) == 1


def test_stress_limits():
    assert [EN.jacking_limit(), EN.released_strand_limit()] == pytest.approx([0.9 * 1640, 0.85 * 1640])
    assert (EN.bar_stress_limit(), EN.strand_stress_limit()) == (400, 1395)
    assert (EN.compression_limit(fck=40), EN.sustained_compression_limit(fck=40)) == (24, 18)
    assert EN.service_tension_limit(fck=27, h=200) == pytest.approx(2.7)


def test_steel_fatigue():
    assert EN.fatigue_range(delta_sigma=100, kind="bar") == pytest.approx(
        140 * 1.2 * 1.2 * 0.94 / 4 ** (1 / 9)
    )
    limits = [1.15 * EN.fatigue_limit(kind) for kind in ("bar", "link", "strand")]
    assert limits == pytest.approx([162.5, 162.5 * (0.35 + 0.026 * 4), 185])


@pytest.mark.parametrize(
    ("fck", "least", "share"), [(50, -0.2, 0.5), (50, 0.4, 0.68), (50, 1, 0.9), (55, 1, 0.8)]
)
def test_concrete_fatigue_follows_expression_6_77(fck, least, share):
    strength = 0.85 * fck / 1.5 * (1 - fck / 250)
    stress, limit = SPANISH.concrete_fatigue(fck=fck, sigma_min=least * strength, sigma_max=25)
    assert (stress, limit) == pytest.approx((25, share * strength))


def test_least_steel():
    slab, section = {"h": 250, "d": 200}, {"fck": 27, "W": 1e8, "A": 5e5, "h": 500, "P": 3e6, "e": 150}
    assert EN.least_slab_steel(fck=27, **slab, main=True) == pytest.approx(0.26 * 2.7 / 500 * 200)
    assert EN.least_slab_steel(fck=20, **slab, main=True) == pytest.approx(0.0013 * 200)
    assert EN.least_slab_steel(fck=27, **slab, main=False) == pytest.approx(0.0013 * 200)
    cracking = 250**2 / 6 * 1.35 * 2.7
    assert SPANISH.least_slab_steel(fck=27, **slab, main=True) == pytest.approx(cracking / (200 * 500 / 1.15))
    assert EN.least_tension_force(**section) == pytest.approx(2.7e8 / 400)
    assert SPANISH.least_tension_force(**section) == pytest.approx(1.1 * 2.7e8 / 400)
    assert EN.least_links(fck=49, b0=250) == pytest.approx(0.28)


def test_spacings_and_outstand():
    assert_allclose(EN.clear_spacing(diameter=np.array([12, 32]), aggregate=20), [25, 32])
    assert_allclose(SPANISH.bar_spacing(thickness=np.array([90, 250])), [270, 300])
    assert EN.strand_clear_spacing(aggregate=20) == pytest.approx(30.4)
    assert_allclose(EN.bar_spacing(thickness=np.array([100, 250])), [200, 250])
    assert EN.link_spacing(d=1000, V=1, V_max=2) == 750
    assert_allclose(EN.torsion_link_spacing(u_e=np.array([4000, 8000]), side=700, T=1, T_max=2), [500, 700])
    assert_allclose(EN.effective_outstand(b=np.array([1000, 2000, 9000]), span=12_000), [1000, 1600, 2400])
