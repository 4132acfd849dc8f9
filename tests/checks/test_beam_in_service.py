"""Verdicts on whole decks whose beams crack, or nearly, and on the ends of their top strands."""

from functools import cache

import numpy as np
import pytest
from pytest import approx

from tests.references.decks import analysis_of, checks_of, design_of, project_with
from ubeam_report.arrays import take
from ubeam_report.checks import fatigue
from ubeam_report.checks.catalogue import GROUP_CHECKS, all_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.checks.verification import verify
from ubeam_report.costing.objective import catalogue_objective
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.mechanics.service import Service
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.sizing.bars import size
from ubeam_report.solvers.design_model import response_of

# The cheapest deck that release 1.0 found for 30 m by 11 m had 59 strands, and a soffit just under fctm.
LEAN_DECK = {
    "codes": {"concrete": "EN 1992-2", "actions": "EN 1991-2"},
    "deck": {"span_m": 30, "width_m": 11},
}
LEAN_BEAM = {
    "beam_depth_m": 2.14,
    "bottom_width_m": 1.8,
    "bottom_thickness_m": 0.24,
    "web_thickness_m": 0.15,
    "top_flange_width_m": 0.39,
    "top_flange_thickness_m": 0.18,
    "slab_thickness_m": 0.36,
    "beam_spacing_m": 5.4,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 35,
    "top_strands": 6,
    "sleeved_segments": [1, 0],
}
# The beam of XC Ingeniería's two-artesa deck (github.com/xcfem/xc_examples), square and on twin bearings.
ARTESA = {
    "codes": {"concrete": "EHE-08", "actions": "IAP-11"},
    "deck": {
        "span_m": 23.75,
        "width_m": 11.2,
        "overhang_m": 0.5,
        "diaphragm_m": 0.5,
        "pavement_m": 0.05,
        "barrier_width_m": 0,
        "barrier_load_kn_m": 1,
        "footway_width_m": 1.26,
        "footway_weight_kn_m2": 8,
        "services": [{"offset_m": -4.34, "load_kn_m": 8}, {"offset_m": 4.34, "load_kn_m": 8}],
    },
    "site": {"exposure": "IIa", "cover_mm": {"beam": 30, "slab": 40}},
    "construction": {"jacking_stress_mpa": 1395},
    "mould": {"web_angle_deg": 78.7, "bottom_haunch_share": 0.15, "bottom_haunch_slope": 5},
    "design": {
        "beam_depth_m": 1.40,
        "bottom_width_m": 1.75,
        "bottom_thickness_m": 0.25,
        "web_thickness_m": 0.15,
        "top_flange_width_m": 0.37,
        "top_flange_thickness_m": 0.19,
        "slab_thickness_m": 0.256,
        "beam_spacing_m": 4.2,
        "beam_fck_mpa": 40,
        "slab_fck_mpa": 30,
        "strand_rows": [
            {"height_m": 0.05, "count": 23},
            {"height_m": 0.05, "count": 4, "sleeve_m": 2},
            {"height_m": 0.05, "count": 4, "sleeve_m": 4},
            {"height_m": 0.05, "count": 2, "sleeve_m": 6},
            {"height_m": 0.10, "count": 2, "sleeve_m": 2},
            {"height_m": 0.10, "count": 2, "sleeve_m": 6},
            {"height_m": 1.35, "count": 4},
        ],
    },
}


def _sized(document, changes=None):
    """The analysis of a project's design, its bars with those left out sized, and all its records."""
    project = project_from_document(document, changes)
    design = project.design
    project = project.for_design(design)
    geometry = geometry_of_design(project, design)
    analysis = analyse(project, geometry, response_of(project, geometry))
    bars = size(analysis, design.reinforcement(), {}).bars
    return analysis, bars, list(all_checks(analysis, bars))


@cache
def _lean(strands):
    return _sized({**LEAN_DECK, "design": {**LEAN_BEAM, "bottom_strands": strands}})


@cache
def _artesa(bars):
    return _sized(ARTESA, {"design.reinforcement": {"bottom_flange_bars": bars}})[2]


def _used(records, check_id, **fields):
    found = [c for c in records if c.id == check_id and fields.items() <= vars(c).items()]
    return max(float(check.utilisation.max()) for check in found)


def test_one_strand_fewer_is_no_cliff():
    """Release 1.0 went from no crack to 1.38 times the limit, and from 0.94 to 1.10 in the strands."""
    before, after = _lean(59)[2], _lean(58)[2]
    for check_id in ("cracking.beam_width", "stress.strand_service", "fatigue.strands", "fatigue.beam_bars"):
        assert _used(after, check_id) < 1
        assert _used(after, check_id) == approx(_used(before, check_id), abs=0.02)
    assert _used(after, "cracking.decompression", part="bottom_flange") < 1


def test_the_lean_beam_stretches_the_concrete_around_its_top_strands_at_the_ends():
    analysis, _, records = _lean(58)
    (check,) = (c for c in records if c.part == "highest_strands" and c.stage == "opening")
    failing = analysis.stations.from_bearing[check.utilisation > PASS_MARK]
    assert 0 in failing
    assert failing.max() < 1000


def test_a_beam_may_crack_under_frequent_traffic_if_the_crack_is_narrow():
    analysis, _, records = _sized(
        {**LEAN_DECK, "design": {**LEAN_BEAM, "bottom_strands": 44}},
        {"site.exposure": "XC1", "construction.jacking_stress_mpa": 1350},
    )
    assert Service(analysis).stress(0.0, "tension", "final", "frequent").max() > 4.1  # fctm of C50
    assert not any(c.applies for c in records if c.id == "stress.service_tension")
    for check_id in ("cracking.beam_width", "fatigue.beam_bars", "stress.beam_bars", "bending.composite"):
        assert 0.1 < _used(records, check_id) <= 1


@pytest.mark.parametrize(
    ("governs", "override"),
    [
        ("cracking.beam_width", {"beam_crack_mm": 0.068}),
        ("fatigue.strands", {"strand_fatigue_mpa": 31, "fatigue_lambda_1": 2.1}),
    ],
)
def test_the_sizer_skips_no_cheaper_bars_that_would_pass(governs, override):
    analysis, bars, records = _sized(
        {**LEAN_DECK, "design": {**LEAN_BEAM, "bottom_strands": 48}, "overrides": override},
        {"site.exposure": "XC1"},
    )
    assert 0.9 < _used(records, governs) <= 1
    catalogue = BAR_GROUPS["bottom_flange_bars"].catalogue
    rows = np.zeros(len(catalogue.area), dtype=np.intp)
    every = {**take(bars, rows), "bottom_flange_bars": catalogue.pick(np.arange(len(rows))[:, None])}
    (group,) = (one for one in GROUP_CHECKS if one.name == "bottom_flange_bars")
    batch = take(analysis, rows)
    used = worst(group.strength_checks(batch, every) + group.detailing_checks(batch, every), len(rows))
    prices = catalogue_objective(analysis.project, analysis.geometry, "bottom_flange_bars").ravel()
    cheapest = np.where(used <= PASS_MARK, prices, np.inf).argmin()
    assert bars["bottom_flange_bars"].area.item() == catalogue.area[cheapest]


def test_the_published_partially_prestressed_beam_has_a_crack_near_its_limit():
    """Release 1.0 gave 1.29 mm whatever the bars. A separate cracked section gave roughly 0.2 mm."""
    heavy, light = _artesa("20Ø25"), _artesa("8Ø12")
    assert 0.2 * _used(heavy, "cracking.beam_width") == approx(0.2, abs=0.04)
    assert _used(heavy, "cracking.beam_width") < _used(light, "cracking.beam_width")
    assert max(_used(heavy, "fatigue.strands"), _used(heavy, "fatigue.beam_bars")) < 1
    uncracked = next(c for c in heavy if c.id == "deflection.traffic").utilisation.max()
    assert _used(heavy, "deflection.traffic") > 1.2 * uncracked


def test_top_strands_take_hold_later_than_the_bottom_ones():
    """A second calculation of this deck, with η1 = 0.7, found 1.15 at release and 1.16 in handling."""
    document = {
        "codes": {"concrete": "Código Estructural", "actions": "IAP-11"},
        "deck": {"span_m": 30, "width_m": 12, "footway_width_m": 2},
        "design": {
            "beam_depth_m": 2.13,
            "bottom_width_m": 1.95,
            "bottom_thickness_m": 0.19,
            "web_thickness_m": 0.14,
            "top_flange_width_m": 0.31,
            "top_flange_thickness_m": 0.13,
            "slab_thickness_m": 0.28,
            "beam_spacing_m": 5,
            "beam_fck_mpa": 50,
            "slab_fck_mpa": 40,
            "bottom_strands": 56,
            "top_strands": 4,
            "sleeved_segments": [2, 0],
        },
    }
    changes = {"construction.jacking_stress_mpa": 1475}
    poor = _sized(document, changes)[2]
    assert _used(poor, "stress.release_tension") == approx(1.15, abs=0.01)
    assert _used(poor, "handling.tension") == approx(1.16, abs=0.01)
    good = _sized(document, {**changes, "overrides.strand_poor_bond_factor": 1})[2]
    assert _used(good, "stress.release_tension") < 1


def test_the_joint_raises_the_fatigue_vehicle_within_six_metres():
    def ranges(factor):
        project = project_with("EN 1992-2", {"overrides.joint_fatigue_factor": factor})
        return next(c for c in checks_of(project, design_of(project)) if c.id == "fatigue.strands")

    raised, plain = ranges(1.3), ranges(1.0)
    from_joint = raised.x[0, 1:] + 470
    expected = np.where(from_joint < 6000, 1.3 * (1 - from_joint / 26_000), 1.0)
    assert (raised.demand[0, 1:] / plain.demand[0, 1:]).tolist() == approx(expected.tolist(), rel=1e-3)


@pytest.mark.parametrize(("strength", "passes"), [(0.85, True), (0.7, False)])
def test_damage_is_summed_where_the_simple_rule_for_concrete_fails(strength, passes):
    project = project_with("EN 1992-2", {"overrides.concrete_fatigue_factor": strength})
    records = [c for c in fatigue.checks(analysis_of(project, beam_depth=1300)) if c.part == "beam_top"]
    simple, summed = (c for c in records if c.stage == "opening")
    assert simple.demand[0, -1] > simple.limit[0, -1]
    assert (simple.applies ^ summed.applies).all()
    assert summed.applies[0, -1]
    assert (summed.utilisation.max() <= 1) == passes


def test_the_release_strength_is_not_a_number_where_no_concrete_would_do():
    project = project_with()

    def required(**changes):
        return verify(project, design_of(project, **changes)).required_release_strength

    assert 20 < required() < 50
    assert np.isnan(required(top_strands=0, bottom_strands=90, sleeved_layer_2=0, sleeved_layer_3=0))
