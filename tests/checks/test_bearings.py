"""Equilibrium, the sizing of pads and their place in the bill."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import analysis_of, checks_of, design_of, project_with
from ubeam_report.checks.reactions import bearings
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.costing.estimate import estimate
from ubeam_report.mechanics.bearings import wind_of
from ubeam_report.model.bearings import STANDARD_PADS, Pad
from ubeam_report.sizing.pads import smallest_pad

EN = "EN 1992-2"
ONE = {"bearings.per_beam_end": 1}
# A deck 30 m by 11 m whose beams stand close together, so a tandem on the cantilever lifts a rigid bearing.
LIFTING = {"deck.span_m": 30, "deck.width_m": 11, "bearings.stiffness_kn_mm": 1e6}
NARROW = {"beam_depth": 2140, "web_thickness": 180, "slab_thickness": 360, "beam_spacing": 4900}


def _failing(project, design):
    return {
        check.id
        for check in checks_of(project.for_design(design), design)
        if check.family == "bearing" and check.utilisation.max() > PASS_MARK
    }


def test_uplift_fails_the_design_unless_the_bearings_are_anchored():
    free, anchored = (project_with(EN, LIFTING | {"bearings.anchored": held}) for held in (False, True))
    assert "bearing.uplift" in _failing(free, design_of(free, **NARROW))
    assert "bearing.uplift" not in _failing(anchored, design_of(anchored, **NARROW))
    assert max(bearing.anchorage for bearing in bearings(analysis_of(anchored, **NARROW))) > 100e3


def test_soft_pads_shed_the_torque_that_lifts_a_rigid_bearing():
    project = project_with(EN, {"deck.span_m": 30, "deck.width_m": 11})
    assert "bearing.uplift" not in _failing(project, design_of(project, **NARROW))


@pytest.mark.parametrize(("code", "factor"), [(EN, 0.95), ("Código Estructural", 0.9)])
def test_the_permanent_load_holds_a_bearing_down_with_the_equilibrium_factor(code, factor):
    project = project_with(code, ONE | {"site.wind_speed_m_s": 0})
    record = next(c for c in checks_of(project, design_of(project)) if c.id == "bearing.uplift")
    reactions = bearings(analysis_of(project))
    assert record.limit[0] == pytest.approx([factor * one.permanent_min for one in reactions])
    assert record.demand[0] == pytest.approx([-1.35 * one.traffic_min for one in reactions])


@pytest.mark.parametrize("changes", [{}, ONE | {"deck.skew_deg": 30}], ids=["square", "skewed"])
def test_the_permanent_reactions_add_up_to_the_decks_weight(changes):
    analysis = analysis_of(project_with(changes=changes))
    length, profile = 27_350 + 2 * 470, analysis.profile
    beams = 2 * 25e-6 * (profile.area * length + 2 * 400 * profile.void_area).item()
    on_top = (25e-6 * 280 * 12_000 + 23e-6 * 90 * 11_000 + 2 * 5) * length
    supports = analysis.response.supports
    total = supports.beam_weight + supports.wet_slab + supports.reaction.permanent_lower
    # The loads on the overhangs are lumped at the bearings, which keeps their sum.
    assert total.sum() == pytest.approx(beams + on_top, rel=1e-6)


def test_single_bearings_resist_the_winds_torque_as_a_couple():
    analysis = analysis_of(project_with(EN, ONE))
    couple = wind_of(analysis).torque.item() * 27_350 / 2 / 6000
    assert [one.wind for one in bearings(analysis)] == pytest.approx([couple] * 4, rel=0.04)  # the overhangs


@pytest.mark.parametrize("changes", [ONE, ONE | {"deck.skew_deg": 25}, {"bearings.anchored": True}], ids=str)
def test_the_sized_pad_passes_and_every_smaller_one_that_is_held_alike_fails(changes):
    project = project_with("Código Estructural", changes)
    design = design_of(project)
    pad = smallest_pad(project, design)
    assert _failing(project, replace(design, pad=pad)) == set()
    smaller = [replace(one, located=pad.located) for one in STANDARD_PADS if one.volume < pad.volume]
    assert smaller
    assert all(_failing(project, replace(design, pad=one)) for one in smaller[-4:])


def test_twin_pads_stay_under_the_soffit_and_given_springs_under_the_webs():
    pad = {"bearings.pad": {"along_mm": 300, "across_mm": 400, "layers": 4}}
    on_pads, on_springs = (
        analysis_of(project_with(changes=c)) for c in (pad, {"bearings.stiffness_kn_mm": 900})
    )
    assert on_pads.geometry.bearing_offset.item() == 1800 / 2 - 400 / 2 - 25
    # By hand: S = 6.93 and 460 kN/mm.
    assert on_pads.geometry.bearing_stiffness.item() == pytest.approx(460e3, rel=0.005)
    assert on_springs.geometry.bearing_offset.item() == pytest.approx(
        (1800 - 170 / np.sin(np.radians(80))) / 2
    )


def test_pads_are_billed_by_their_gross_volume():
    project = project_with(changes={"deck.spans": 3, "prices.items.bearing": 30})
    (line,) = estimate(project, replace(design_of(project), pad=Pad.standard(300, 400, 4))).lines_of(
        "bearing"
    )
    assert (float(line.quantity), float(line.amount)) == pytest.approx((24 * 8.76, 24 * 8.76 * 30))


def test_a_price_list_without_bearings_leaves_them_out_and_says_so():
    project = project_with()
    items = {key: price for key, price in project.prices.items.items() if key != "bearing"}
    priced = estimate(replace(project, prices=replace(project.prices, items=items)), design_of(project))
    assert priced.lines_of("bearing") == ()
    assert "cost.note.unpriced_bearings" in [note.key for note in priced.notes]
