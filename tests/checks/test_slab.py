"""The slab's free end, its corners, fatigue and the accidental situation, against values worked by hand."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.references.decks import checks_of, design_of, project_with
from tests.references.plates import panel_edge
from tests.references.scalar_strip import area_of
from ubeam_report.checks.slab_sections import cantilever_length, least_area
from ubeam_report.checks.slab_shear import concrete_shear
from ubeam_report.loads.impact import impacts
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.mechanics.strip import Strip
from ubeam_report.solvers.design_model import response_of

EN, NONE = "EN 1992-2", (0, 0)
DECK = {"deck.pavement_m": 0.08, "deck.barrier_width_m": 0.5, "site.cover_mm": {"slab": 40}}
# Under 40 mm of cover, Ø20 bars give a 250 mm slab of C35 a depth of 200 mm.
BARS = {"slab_top_transverse": (20, 150), "slab_cantilever_extra": NONE, "slab_bottom_transverse": (20, 150)}
LAYER = area_of(20, 150)


class Slab:
    def __init__(self, changes=None, bars=None, code=EN, **values):
        self.project = project = project_with(code, DECK | (changes or {}))
        design = design_of(project, BARS | (bars or {}), **{"slab_thickness": 250} | values)
        geometry = geometry_of_design(project, design)
        self.analysis = analyse(project, geometry, response_of(project, geometry))
        self.records = checks_of(project, design)

    def all(self, check_id, part=None):
        return [c for c in self.records if c.id == check_id and part in (None, c.part) and np.any(c.applies)]

    def sides(self, check_id, part=None, place=-1):
        """The demand and the limit of the first record that applies."""
        check = self.all(check_id, part)[0]
        return [side.reshape(-1)[place] for side in np.broadcast_arrays(check.demand, check.limit)]


def shear_stress(d, rho, gamma_c=1.5):
    """Expression 6.2.a of EN 1992-1-1, for C35."""
    return 0.18 / gamma_c * min(1 + math.sqrt(200 / d), 2) * (100 * rho * 35) ** (1 / 3)


def strip(code, cover, diameter, area, **rest):
    return Strip(code, np.array([35.0]), np.array([250.0]), np.array([cover]), diameter, area, **rest)


def test_the_free_end_without_links_has_the_resistance_of_the_end_zone():
    slab = Slab(bars={"slab_end_links": NONE})
    assert slab.sides("shear.free_end", "end_seat")[1] == approx(shear_stress(200, LAYER / 200) * 200)
    assert not slab.all("shear.free_end_links")


def test_the_links_of_the_end_strip_carry_a_truss():
    slab = Slab(bars={"slab_end_links": (8, 150)})
    legs = 8 * area_of(8, 150) / 1000
    # Expression 6.8 at cot θ = 2.5, with the bars one link further in.
    assert slab.sides("shear.free_end_links", "end_seat")[1] == approx(legs * 0.9 * 192 * 500 / 1.15 * 2.5)
    assert not slab.all("shear.free_end")


def test_a_tyre_at_the_joint_punches_on_an_open_perimeter():
    slab = Slab(bars={"slab_end_links": NONE})
    d = (200 + 250 - 40 - 20 - 8) / 2
    # Load model 2: 200 kN on 350 × 600 mm, with the joint's 1.3 and β = 1.4 for an edge (figure 6.21N).
    perimeter = 760 + 2 * 430 + 2 * math.pi * d
    stress = 1.4 * 1.35 * 1.3 * 200e3 / (perimeter * d)
    assert np.isclose(slab.all("shear.free_end_punching")[0].demand, stress).any()


def test_fatigue_of_shear_credits_the_permanent_load_on_a_cantilever():
    slab = Slab(beam_spacing=5400)
    resistance = shear_stress(200, LAYER / 200) * 200
    shear = slab.analysis.local.cantilever_shear
    lasting, tandem, uniform, axle = (
        values[0, 1] for values in (shear.permanent, shear.vehicle, shear.uniform, shear.single_axle)
    )
    frequent = lasting + max(0.75 * tandem + 0.4 * uniform, 0.75 * axle)
    assert slab.sides("fatigue.slab_shear", "cantilever") == approx(
        [frequent, 0.5 * resistance + 0.45 * lasting]
    )


def test_a_reversed_shear_comes_whole_off_the_limit_in_fatigue():
    slab = Slab(beam_spacing=5400)
    local = slab.analysis.local
    tandem, uniform = local.panel_reversal.vehicle[0, 1], local.panel_reversal.uniform[0, 1]
    least = local.panel_shear.permanent[0, 1] - 0.75 * tandem - 0.4 * uniform
    assert least < 0
    resistance = shear_stress(200, LAYER / 200) * 200
    assert slab.sides("fatigue.slab_shear", "panel")[1] == approx(0.5 * resistance + least)


def test_the_reversal_is_the_shear_that_two_beams_exchange():
    rigid, soft = (
        Slab({"bearings.stiffness_kn_mm": k}, beam_spacing=5400).analysis.local for k in (1e6, 500)
    )
    # Half of both tandems' 1000 kN, over half the span, is more than the slab can hand over.
    assert 0 < rigid.panel_reversal.vehicle[0, 1] < 500e3 / (project_with(EN).bridge.span / 2)
    # Soft bearings let one beam's end sink past the other's.
    assert soft.panel_reversal.vehicle[0, 0] > rigid.panel_reversal.vehicle[0, 0]


def test_bars_in_the_compressed_face_follow_the_transformed_section():
    code = project_with(EN).concrete
    n = 200e3 / (22e3 * 4.3**0.3)
    x = brentq(lambda x: x**2 / 2 + (n - 1) * 3 * (x - 48) - n * 4 * (200 - x), 0, 200)
    inertia = x**3 / 3 + (n - 1) * 3 * (x - 48) ** 2 + n * 4 * (200 - x) ** 2
    section = strip(code, 40, 20, 4.0, far_face=strip(code, 40, 16, 3.0))
    assert section.concrete_stress(100e3).item() == approx(100e3 * x / inertia)


@pytest.mark.parametrize("area", [0.3, 1.0, 2.0])
def test_the_bounds_for_sizing_never_skip_bars_that_would_pass(area):
    code = project_with(EN).concrete
    tried, enough = strip(code, 40, 12, area), strip(code, 40, 8, 3.5)
    assert least_area(tried, concrete_shear(enough) / concrete_shear(tried), 3) <= enough.area
    assert least_area(tried, tried.concrete_stress(1.0) / enough.concrete_stress(1.0), 2) <= enough.area


@pytest.mark.parametrize("clear", [2100, 3000, 4500])
def test_the_share_of_one_axle_covers_the_heaviest_lorry_on_a_wide_panel(clear):
    patch = (0.4 * clear - 400, 0.4 * clear + 400)
    tandem = 120 * max(panel_edge(clear, patch, 800, axles) for axles in ([0, 1200], [-200, 1000]))
    lorry = 150 * panel_edge(clear, patch, 800, [0]) + 70 * panel_edge(clear, patch, 800, [3200])
    assert lorry <= 150 / 120 * project_with(EN).practice.panel_axle_share * tandem


def test_damage_is_summed_only_where_the_screening_rule_fails():
    slab = Slab(slab_fck=25)
    summed, screened = slab.all("fatigue.slab_damage"), slab.all("fatigue.concrete", "panel")
    assert summed
    assert all(check.utilisation.max() <= 1 for check in screened)


@pytest.mark.parametrize(("exposure", "practice"), [("XC4", True), ("XD1", False)])
def test_the_code_limits_the_compression_only_under_salt_or_frost(exposure, practice):
    slab = Slab({"site.exposure": exposure, "site.cover_mm": {}})
    assert {check.practice for check in slab.all("stress.slab_transverse")} == {practice}


def test_an_impact_of_class_b_on_a_wall():
    slab = Slab({"deck.barrier_impact": "B"}, beam_spacing=5400)
    # 200 kN, 1.08 m above the slab, spreads at 45° from 0.5 m to 2.66 m: 91 kN·m/m with 75 kN/m of tension.
    pull = 200e3 / 2660
    own_weight = slab.analysis.local.cantilever.peak_permanent[0, 1] * 500 / cantilever_length(slab.analysis)
    about_bars = pull * 1205 + own_weight.item() - pull * 75
    fcd = 0.85 * 35 / 1.2
    force = brentq(lambda force: force * (200 - 99 / 238 * force / (17 / 21 * fcd)) - about_bars, 0, 2000)
    assert slab.sides("accidental.barrier_impact", "barrier_foot") == approx([(force + pull) / 500, LAYER])


def test_an_impact_at_the_joint_spreads_to_one_side():
    slab = Slab({"deck.barrier_impact": "B"}, beam_spacing=5400)
    at_end, in_span = (slab.sides("accidental.barrier_impact", "barrier_foot", zone)[0] for zone in (0, 1))
    # The lengths are 1.58 and 2.66 m. The slab's own weight and the lever arm blur the ratio a little.
    assert at_end / in_span == approx(2660 / 1580, rel=0.05)


def test_a_maker_gives_the_forces_on_a_post():
    forces = {"force_kn": 120, "height_m": 0.7, "length_m": 0.4, "vertical_kn": 50}
    project = project_with(EN, DECK | {"deck.barrier_impact": forces})
    (impact,) = impacts(project.bridge, project.traffic)
    assert (impact.force, impact.height, impact.length, impact.vertical) == approx((120e3, 780, 400, 50e3))
    assert not impact.spreads


@pytest.mark.parametrize(
    ("changes", "struck"),
    [
        ({}, []),
        ({"deck.footway_width_m": 1.5}, ["kerb"]),
        ({"deck.footway_width_m": 1.5, "deck.kerb_height_m": 0.06}, []),
        ({"deck.footway_width_m": 1.5, "deck.barrier_position": "kerb"}, []),
        ({"deck.footway_width_m": 1.5, "deck.barrier_impact": "A"}, ["kerb", "barrier"]),
    ],
)
def test_what_can_be_struck(changes, struck):
    project = project_with(EN, changes)
    assert [impact.on for impact in impacts(project.bridge, project.traffic)] == struck


def test_an_acute_corner_carries_the_loads_on_its_triangle():
    slab = Slab({"deck.skew_deg": 30, "deck.barrier_load_kn_m": 6}, beam_spacing=4400)
    side = cantilever_length(slab.analysis).item() / math.cos(math.radians(30))
    # The corner's angle is 60°, so the triangle is equilateral.
    depth, area = side * math.sqrt(3) / 2, side**2 * math.sqrt(3) / 4
    lasting = (25e-6 * 250 + 1.4 * 80 * 23e-6) * area * depth / 3 + 6 * side * depth / 2
    # A point p from one side and q from the other lies p + q along the bisector. Load model 2 governs.
    wheel = 1.3 * 200e3 * (depth - (500 + 300) - 175)
    assert slab.sides("transverse.acute_corner")[0] == approx(
        1.35 * (lasting + 0.009 * area * depth / 3 + wheel) / side
    )


def test_a_square_deck_has_no_acute_corner():
    assert not Slab().all("transverse.acute_corner")


def test_skewed_bars_count_by_the_square_of_the_cosine():
    limit = Slab({"deck.skew_deg": 30}).sides("transverse.sagging")[1]
    force = 0.75 * LAYER * 500 / 1.15
    assert limit == approx(force * (200 - 99 / 238 * force / (17 / 21 * 0.85 * 35 / 1.5)))
