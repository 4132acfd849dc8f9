"""The cracked composite section, and the checks that read it, against structuralcodes."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from tests.references import scalar_materials as m
from tests.references.cracked_solver import CrackedSection
from tests.references.decks import design_of, project_with
from tests.references.scalar_deck import FINISHES
from ubeam_report.checks.flange_bars import checks, reinforced
from ubeam_report.checks.record import value_at
from ubeam_report.codes.beam_clauses import CrackZone
from ubeam_report.mechanics import cracked
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.solvers.design_model import response_of

# Both sides solve the same equations on the same outline, so only their convergence differs.
EXACT = 1e-5
ROWS = ((50.0, 33, 0), (100.0, 5, 2), (150.0, 0, 4), (1510.0, 4, 0))
BAR_HEIGHT = 150.0  # the highest row that a flange of 220 mm has room for


@pytest.fixture(scope="module", params=[(6, 8), (20, 24)], ids=["8Ø6", "24Ø20"])
def twins(request, deck):
    """A partially prestressed beam: its analysis, its bars, and its reference with the lower prestress."""
    diameter, count = request.param
    project = project_with()
    design = design_of(
        project, {"bottom_flange_bars": request.param}, beam_spacing=deck.spacing, bottom_strands=38
    )
    geometry = geometry_of_design(project, design)
    analysis = analyse(project, geometry, response_of(project, geometry))
    reference = CrackedSection(replace(deck, rows=ROWS), count * np.pi * diameter**2 / 4, BAR_HEIGHT, 0.95)
    return analysis, design.reinforcement(), reference


def _at_midspan(analysis, bars, check_id):
    (record,) = (c for c in checks(analysis, bars) if (c.id, c.stage) == (check_id, "final"))
    return value_at(record.demand, -1)


def _moment(analysis, deck, vehicle, uniform, fatigue=0.0):
    envelope = analysis.response.moment
    traffic = vehicle * envelope.vehicle_max + uniform * envelope.uniform_max + fatigue * envelope.fatigue_max
    return deck.moment(FINISHES["upper"], deck.span / 2) + (analysis.local.distortion * traffic)[0, -1]


@pytest.mark.parametrize("tension", [-3.0, 1.0, 4.0, 8.0, 14.0])
def test_the_stresses_from_a_closed_soffit_to_a_crack_through_the_webs(twins, deck, tension):
    analysis, bars, reference = twins
    beam = reinforced(analysis, bars)
    section = beam.section("final", 0.95)
    moment = section.moment_for(tension)
    line = section.under(moment)
    strain = reference.strain(moment[0, -1])
    steel = beam.steel_stress(line, m.EP)[0, -1]
    print(f"{tension:g} MPa at the soffit: {steel:.1f} MPa against {m.EP * strain(50.0):.1f}")
    assert steel == approx(m.EP * strain(50.0), rel=EXACT)
    assert line.at(deck.h1)[0, -1] == approx(-reference.modulus * strain(deck.h1), abs=1e-3)
    assert beam.slab_compression("final", section, line)[0, -1] == approx(
        reference.slab_top(moment[0, -1]), rel=EXACT
    )


def test_the_fatigue_of_the_steel_follows_the_open_crack(twins, deck):
    analysis, bars, reference = twins
    least, most = (reference.strain(_moment(analysis, deck, 0, 0, share))(50.0) for share in (0, 1))
    assert most > 0, "the crack opens"
    assert analysis.response.moment.fatigue_min[0, -1] == 0
    assert _at_midspan(analysis, bars, "fatigue.strands") == approx(m.EP * (most - least), rel=EXACT)
    assert _at_midspan(analysis, bars, "fatigue.beam_bars") == approx(m.ES * (most - least), rel=EXACT)


def test_the_crack_width_of_ehe_08(twins, deck):
    analysis, bars, reference = twins
    layer = bars["bottom_flange_bars"]
    diameter, bar_area, strand_area = layer.diameter.item(), layer.area.item(), 38 * 140
    section = reinforced(analysis, bars).section("final", 0.95)
    strain = reference.strain(_moment(analysis, deck, 0.5, 0.5))
    first = reference.strain(section.moment_for(m.tensile_strength(50))[0, -1])

    centroid = (33 * 140 * 50 + 5 * 140 * 100 + bar_area * BAR_HEIGHT) / (strand_area + bar_area)
    thickest = max(diameter, 15.2)
    depth = min(centroid + 7.5 * thickest, deck.e1)
    concrete = depth * (deck.b1 + depth / np.tan(np.radians(80)))
    steel = bar_area + min(ec2.xi1(0.6, 1.75 * 15.2 / 3, diameter), 1) * strand_area
    k_1 = (strain(0.0) + strain(depth)) / (8 * strain(0.0))
    spacing = 2 * (50 - 7.6) + 0.2 * 50 + 0.4 * k_1 * thickest * concrete / steel
    mean = strain(50.0) * max(1 - 0.5 * (first(50.0) / strain(50.0)) ** 2, 0.4)
    assert _at_midspan(analysis, bars, "cracking.beam_width") == approx(1.7 * spacing * mean, rel=EXACT)


def test_cracks_add_the_curvature_of_the_cracked_section(twins, deck):
    analysis, bars, reference = twins
    beam = reinforced(analysis, bars)
    moment = beam.service.moment("frequent")
    section = beam.section("final", 0.95)
    strain = reference.strain(moment[0, -1])
    added = strain(0.0) - strain(1.0) - section.uncracked(moment).slope[0, -1] / reference.modulus
    share = 1 - 0.5 * (m.tensile_strength(50) / beam.greatest_tension[0, -1]) ** 2
    assert added > 0
    assert beam.cracking_curvature(section, moment, section.under(moment))[0, -1] == approx(
        share * added, rel=1e-4
    )


def test_a_section_that_finds_no_balance_is_not_a_number(twins, monkeypatch):
    analysis, bars, _ = twins
    monkeypatch.setattr(cracked, "_ITERATIONS", 1)
    assert np.isnan(_at_midspan(analysis, bars, "cracking.beam_width"))
    assert np.isnan(_at_midspan(analysis, bars, "fatigue.strands"))


ZONE = CrackZone(
    concrete_area=350_000.0,
    bar_area=12 * np.pi * 25,
    bar_diameter=10.0,
    strand_area=30 * 140.0,
    cover=42.0,
    spacing=50.0,
    strain_ratio=0.6,
    section_depth=1800.0,
    neutral_axis=900.0,
)
XI_1 = ec2.xi1(0.6, 1.75 * 15.2 / 3, 10.0)


@pytest.mark.parametrize("stress", [60.0, 400.0], ids=["least strain", "tension stiffening"])
def test_the_crack_width_of_the_eurocode(stress):
    code = project_with("EN 1992-2").concrete
    # Anejo 19 prints ξ1 in expression 7.10, where structuralcodes squares it.
    rho = ec2.rho_p_eff(ZONE.bar_area, XI_1**0.5, ZONE.strand_area, ZONE.concrete_area)
    strands = ZONE.strand_area / (np.pi * 15.2**2 / 4)  # as round bars of the same area
    k_1 = (0.8 * 12 * 10 + 1.6 * strands * 15.2) / (12 * 10 + strands * 15.2)
    diameter = (12 * 10**2 + strands * 15.2**2) / (12 * 10 + strands * 15.2)
    spacing = ec2.sr_max_close(42.0, diameter, rho, 0.8, ec2.k2(0.6))
    spacing = 3.4 * 42 + (spacing - 3.4 * 42) * k_1 / 0.8
    strain = ec2.eps_sm_eps_cm(stress, 200_000 / ec2.Ecm(58), rho, 0.4, ec2.fctm(50), 200_000)
    assert code.beam_crack_width(fck=50.0, sigma_s=stress, sigma_sr=0.0, zone=ZONE) == approx(
        spacing * strain
    )


def test_the_least_crack_steel_of_the_eurocode():
    code, fctm = project_with("EN 1992-2").concrete, ec2.fctm(50)
    shed, held = code.flange_crack_steel(
        fck=50.0, area=400_000.0, width=1800.0, mean_share=0.8, zone=ZONE, reserve=300.0
    )
    k_c = ec2.kc_flanges_area(0.8 * fctm * 400, 400_000.0, fctm)  # its force is in kN
    assert shed / 500 == approx(ec2.As_min(400_000.0, 500.0, fctm, ec2.k(1800.0), k_c))
    assert held == approx(ZONE.bar_area * 500 + XI_1 * ZONE.strand_area * 300)
    # Expression 7.2 with a mean compression of 3 MPa in a web 1.8 m deep.
    k_c = 0.4 * (1 - 3 / (1.5 * 1.8 * fctm))
    assert code.web_crack_steel(fck=50.0, area=400_000.0, h=1800.0, sigma_c=3.0) == approx(
        ec2.As_min(400_000.0, 500.0, fctm, 0.65, k_c)
    )


@pytest.mark.parametrize(("diameter", "factor"), [(8, 1.36), (10, 1.21), (12, 1.11), (20, 1.0)])
def test_a_few_thin_bars_beside_strands_take_more_than_their_share(diameter, factor):
    """Expression 6.64 as the bars' area tends to nothing, worked by hand to two decimals."""
    code = project_with("Código Estructural").concrete
    found = code.bar_bond_increase(bar_area=1.0, bar_diameter=float(diameter), strand_area=8000.0)
    assert found == approx(factor, abs=0.007)
