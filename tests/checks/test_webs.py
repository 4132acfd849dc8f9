"""The webs of whole decks: their verdicts, the choice of strut angle, fatigue and the end diaphragm."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx
from shapely import Polygon, box

from tests.references.decks import CODES, analysis_of, checks_of, design_of, project_with, values_for
from ubeam_report.cage.shapes import THICKEST_LINK
from ubeam_report.checks import catalogue, link_fatigue
from ubeam_report.checks.flat_strut import web_truss
from ubeam_report.checks.record import PASS_MARK, value_at, worst
from ubeam_report.checks.strut_angle import with_chosen_struts
from ubeam_report.checks.webs import web_moment
from ubeam_report.codes.formula import call_of, recording
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.web_stresses import first_moment_below, principal_stresses
from ubeam_report.model.profile import polygon
from ubeam_report.model.variables import Designs
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.completion import complete

EN = "EN 1992-2"
RIGID = {"bearings.stiffness_kn_mm": 1e6}
OF_THE_WEBS = {
    "shear.web_crushing",
    "shear.links",
    "shear.bearing_tie",
    "torsion.struts",
    "torsion.interaction",
    "torsion.links",
    "torsion.top_chord",
    "transverse.web",
    "fatigue.links",
    "fatigue.web_struts",
}
SIZES = ("beam_depth", "bottom_width", "bottom_thickness", "web_thickness", "top_flange_width")
SIZES += ("top_flange_thickness", "slab_thickness", "beam_spacing")
# The cheapest decks that release 1.0 found for two sites. Both passed its checks.
OPTIMA = {
    "EN": (
        {"concrete": EN, "actions": "EN 1991-2"},
        {"span_m": 30, "width_m": 11},
        (2.14, 1.8, 0.24, 0.15, 0.39, 0.18, 0.36, 5.4),
        {"slab_fck_mpa": 35, "bottom_strands": 59, "top_strands": 6, "sleeved_segments": [1, 0]},
        {
            "web_links": ["Ø16/125", "Ø20/275", "Ø20/300", "Ø16/200", "Ø16/200"],
            "web_skin_bars": "24Ø8",
            "end_tie_bars": "6Ø12",
        },
    ),
    "CE": (
        {"concrete": "Código Estructural", "actions": "IAP-11"},
        {"span_m": 30, "width_m": 12, "footway_width_m": 2.0, "barrier_width_m": 0.3},
        (2.13, 1.95, 0.19, 0.14, 0.31, 0.13, 0.28, 5.0),
        {"slab_fck_mpa": 40, "bottom_strands": 56, "top_strands": 4, "sleeved_segments": [2, 0]},
        {
            "web_links": ["Ø16/175", "Ø16/200", "Ø16/225", "Ø16/225", "Ø16/225"],
            "web_skin_bars": "28Ø8",
            "end_tie_bars": "32Ø12",
        },
    ),
}


@cache
def optimum(name):
    codes, deck, sizes, rest, bars = OPTIMA[name]
    design = {f"{key}_m": value for key, value in zip(SIZES, sizes, strict=True)}
    design |= {"beam_fck_mpa": 50, **rest, "reinforcement": bars}
    project = project_from_document({"codes": codes, "deck": deck, "design": design}, RIGID)
    return project, complete(project, project.design)


def utilisations(checks):
    found = {}
    for check in checks:
        found[check.id] = max(found.get(check.id, 0.0), check.utilisation.max())
    return found


def failing(checks):
    return {name for name, used in utilisations(checks).items() if used > PASS_MARK} & OF_THE_WEBS


def record(checks, check_id):
    return next(check for check in checks if check.id == check_id)


def test_the_eurocode_optimum_of_the_first_release_fails_in_fatigue_beside_the_joint():
    checks = checks_of(*optimum("EN"))
    assert failing(checks) == {"fatigue.links", "fatigue.web_struts"}
    links = record(checks, "fatigue.links")
    assert links.x[0, links.ratio.argmax()] < 6000


def test_the_codigo_optimum_fails_the_screening_of_its_struts_and_passes_the_damage_sum():
    checks = checks_of(*optimum("CE"))
    assert failing(checks) == set()
    assert [
        check.combination for check in checks if check.id == "fatigue.web_struts" and check.applies.any()
    ] == ["fatigue"]


def test_a_stout_web_is_cleared_by_the_screening_rule():
    project = project_with(EN, RIGID)
    checks = checks_of(project, design_of(project, web_thickness=380, beam_depth=2000))
    (struts,) = (check for check in checks if check.id == "fatigue.web_struts" and check.applies.any())
    assert struts.combination == "frequent"
    assert 0.3 < struts.utilisation.max() < 1


def test_the_joint_raises_the_range_within_six_metres():
    """EN 1991-2 4.6.1(6): 1.30 (1 - D / 26), at least 1, with D in metres from the joint."""
    plain, raised = (
        analysis_of(project_with(EN, {"overrides.joint_fatigue_factor": factor})) for factor in (1.0, 1.3)
    )
    distance = (raised.stations.from_bearing + raised.project.bridge.overhang) / 1000
    ratio = link_fatigue.flow_range(raised) / link_fatigue.flow_range(plain)
    assert ratio == approx(np.maximum(1.3 * (1 - distance / 26), 1))


def test_principal_stresses_and_the_cracking_stress_of_a_worked_web():
    """C50 under 6 MPa along the beam and 3 MPa of shear, without and with 3 MPa of transverse bending."""
    plain, bent = (principal_stresses(along=6, upright_tension=face, shear=3) for face in (0, 3))
    strength = project_with(EN).concrete.web_cracking_stress(fck=50, sigma_3=plain.compression)
    assert (plain.tension, strength, bent.tension) == approx((1.24, 2.52, 3.91), abs=0.005)


def test_the_first_moment_agrees_with_the_clipped_polygon():
    profile = analysis_of(project_with()).profile
    axes = np.array([[100.0, 700.0, 1500.0, 1700.0]])
    below = [Polygon(polygon(profile)) & box(-1e4, 0, 1e4, axis) for axis in axes[0]]
    expected = [part.area * (axis - part.centroid.y) for part, axis in zip(below, axes[0], strict=True)]
    assert first_moment_below(profile, axes)[0] == approx(expected)


def test_links_escape_fatigue_only_where_the_web_stays_uncracked_and_the_project_allows_it():
    def checked(share, thickness):
        project = project_with(EN, {"deck.beams": 3, "overrides.web_cracking_share": share})
        design = design_of(project, web_thickness=thickness, beam_depth=2000, slab_thickness=450, beam_fck=70)
        return record(checks_of(project, design), "fatigue.links").applies[0]

    stout = checked(1, 300)
    assert stout[0], "the strands' transfer length counts as cracked"
    assert not stout.all()
    assert checked(0, 300).all()
    assert checked(1, 110).all()


def test_ample_links_steepen_the_strut_and_save_the_bearing_tie():
    project = project_with(EN, RIGID)
    sizes = {"web_thickness": 260, "beam_depth": 2000}
    light, ample = (
        design_of(project, {"web_links": links, "end_tie_bars": (20, 10)}, **sizes)
        for links in ((16, 150), (20, 100))
    )
    assert failing(checks_of(project, light)) & {"shear.bearing_tie", "fatigue.links"}
    with recording():
        checks = checks_of(project, ample)
    assert failing(checks) == set()

    def angle(value):
        call = call_of(value)
        if call is None or "cot_theta" in call.arguments:
            return call and value_at(call.arguments["cot_theta"], 0)
        return next(filter(None, map(angle, call.arguments.values())), None)

    angles = [angle(record(checks, name).demand) for name in ("shear.bearing_tie", "torsion.links")]
    angles += [angle(record(checks, name).limit) for name in ("shear.links", "torsion.struts")]
    assert len(set(angles)) == 1
    assert angles[0] < web_truss(analysis_of(project, **sizes)).cot_theta[0, 0]


@pytest.mark.parametrize("code", CODES)
def test_what_the_sizer_passes_at_two_angles_passes_at_one(code):
    project = project_with(code)
    sizes = product(range(130, 290, 10), (1700, 2000, 2300), (60, 75, 90))
    values = [values_for(project, web_thickness=t, beam_depth=h, bottom_strands=n) for t, h, n in sizes]
    analysis = analysis_of(project, Designs.from_values(values))
    bars = size(analysis, {}, {}).bars

    def passes(of):
        checks = [*catalogue.concrete_checks(of)]
        checks += [check for group in catalogue.GROUP_CHECKS for check in group.strength_checks(of, bars)]
        return (
            worst((c for c in checks if c.id in OF_THE_WEBS | {"bending.composite"}), len(values))
            <= PASS_MARK
        )

    sized = passes(analysis)
    assert sized.sum() > 20
    assert passes(with_chosen_struts(analysis, bars))[sized].all()


def test_transverse_bending_takes_its_compressed_depth_from_a_flanges_struts():
    whole, reduced = (
        next(
            check.limit[0, 0]
            for check in checks_of(project, design_of(project))
            if (check.id, check.part) == ("shear.flange_crushing", "bottom_flange")
        )
        for project in (project_with(EN, {"overrides.flange_bending_share": share}) for share in (0, 1))
    )
    analysis = analysis_of(project_with(EN))
    depth = 220 * (1 - reduced / whole)
    lever = (
        220 - analysis.geometry.beam_cover.item() - analysis.geometry.link_allowance.item() / 2 - 0.4 * depth
    )
    moment = analysis.combine_local.local_moment(analysis.local.bottom_flange)[0, 0]
    assert 0.8 * depth * 0.85 * 50 / 1.5 * lever == approx(moment)


def test_one_bearing_hangs_both_webs_and_its_tie_balances_the_struts():
    project = project_with(EN, {"bearings.per_beam_end": 1})
    analysis = analysis_of(project)
    checks = checks_of(project, design_of(project))
    profile, cell, forces = analysis.profile, analysis.sections.cell, analysis.forces.flow
    shear, torque_flow = forces.shear[0, 0], forces.torque[0, 0] / (2 * cell.area.item())
    in_web = shear / 2 + torque_flow * cell.height.item()
    assert record(checks, "shear.hangers").demand[0, 0] == approx(2 * in_web)
    # Moments about the bearing, of half the diaphragm under half the shear at the top of its web.
    lever = 0.9 * 1600
    tie = shear / 2 * profile.web_centre(lever).item() / lever + torque_flow * cell.top_width.item()
    assert record(checks, "torsion.diaphragm").demand[0, 0] == approx(tie)


def test_the_hangers_and_the_tie_in_fatigue_and_in_their_anchorage():
    project = project_with(EN, {"bearings.per_beam_end": 1})
    analysis = analysis_of(project)
    checks = checks_of(project, design_of(project))
    profile, cell, passage = analysis.profile, analysis.sections.cell, analysis.actions.fatigue_range
    shear, torque_flow = passage.shear[0, 0], passage.torque[0, 0] / (2 * cell.area.item())
    joint = 1 + 0.3 * (1 - project.bridge.overhang / 6000)
    lever = 0.9 * 1600
    in_web = shear / 2 + torque_flow * cell.height.item()
    tie = shear / 2 * profile.web_centre(lever).item() / lever + torque_flow * cell.top_width.item()
    # Six Ø16 hang each web, and seven Ø20 form the tie. A bend on 4Ø leaves 0.454 of the strength.
    for check_id, stress, kind, share in (
        ("fatigue.hangers", in_web / (6 * 201.06), "link", 0.454),
        ("fatigue.diaphragm_tie", tie / (7 * 314.16), "bar", 1),
    ):
        equivalent = project.concrete.fatigue_range(delta_sigma=joint * stress, kind=kind)
        assert record(checks, check_id).demand[0, 0] == approx(equivalent, rel=1e-4)
        assert record(checks, check_id).limit == approx(share * 162.5 / 1.15)

    # Expressions 8.2 and 8.3 for C50, against the bar's axis: straight, a quarter circle and straight again.
    bond, cover = 2.25 * 0.7 * 0.3 * 50 ** (2 / 3) / 1.5, analysis.geometry.beam_cover.item()
    hangers, tie = record(checks, "shear.hanger_anchorage"), record(checks, "torsion.diaphragm_anchorage")
    force = record(checks, "shear.hangers").demand[0, 0]
    assert hangers.demand[0, 0] == approx(force / (12 * np.pi * 16 * bond), rel=1e-2)
    assert hangers.limit.item() == approx(320 - THICKEST_LINK - cover - 48 + np.pi / 2 * 40 + 240, abs=0.1)
    force = max(check.demand[0, 0] for check in checks if check.id == "torsion.diaphragm")
    assert tie.demand[0, 0] == approx(force / (7 * np.pi * 20 * 0.7 * bond), rel=1e-2)
    web = (profile.web_thickness / profile.sine).item()
    assert tie.limit.item() == approx(web - cover - 90 + np.pi / 2 * 80 + 600 - 90, abs=0.1)


def test_webs_that_stand_on_their_bearings_need_no_hangers():
    project = project_with(EN, RIGID)
    assert not record(checks_of(project, design_of(project)), "shear.hangers").applies.any()


def test_a_heavy_axle_on_a_footway_governs_the_webs_moment():
    analysis = analysis_of(
        project_with(EN, {"deck.footway_width_m": 3.0, "overrides.accidental_axle_kn": 500}),
        beam_spacing=4200,
    )
    effect, combine = analysis.local.web, analysis.combine_local
    stray = combine.accidental_local_moment(effect)[0, 1] / 1.15
    assert stray > combine.local_moment(effect)[0, 1]
    assert analysis.stations.at_midspan(web_moment(analysis))[0, 0] == approx(stray)
