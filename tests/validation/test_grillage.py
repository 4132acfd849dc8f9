"""The grillage against PyNiteFEA, statics and closed forms, on a span of 27.35 m."""

from dataclasses import replace

import numpy as np
import pytest

from tests.references.decks import FOUR_BEAMS, analysis_of, grillage_of, project_with
from tests.references.pynite_grillage import AssembledGrillage
from tests.references.traffic_sweep import unit_effects
from ubeam_report.model.bridge import NODES
from ubeam_report.solvers.grillage.envelopes import Grillage
from ubeam_report.solvers.grillage.positions import deck_moment, governing_positions
from ubeam_report.solvers.supports import bearings

SPAN = 27_350.0
SEGMENT = SPAN / 20
EFFECTS = ("moment", "shear", "torque", "deflection")
DECKS = {"two beams": {}, "four beams": FOUR_BEAMS}


@pytest.fixture(scope="module", params=DECKS)
def analysis(request):
    return analysis_of(project_with("EN 1992-2", DECKS[request.param]))


@pytest.fixture(scope="module")
def grillage(analysis):
    return grillage_of(analysis)


def _ours(grillage, effect, loads):
    x, y, force = np.array(loads).T
    return np.einsum("pii,i->p", unit_effects(grillage, effect, x, y), force)


def _compare_with_pynite(grillage, cases, tolerance, compare):
    reference = AssembledGrillage(SPAN, grillage.frame).solve(cases)
    for effect in EFFECTS:
        expected = getattr(reference, effect).reshape(len(cases), -1)
        ours = np.array([_ours(grillage, effect, loads) for loads in cases])
        compare(effect, ours, expected, tolerance, scale=np.abs(expected).max(axis=1, keepdims=True))


def test_loads_on_the_strips_agree_with_pynite(grillage, compare):
    edge = grillage.bridge.width / 2
    across = np.linspace(-edge + 300, edge - 900, 7)
    cases = [[(node * SEGMENT, y, 1e5)] for node, y in zip((1, 4, 7, 10, 13, 16, 10), across, strict=True)]
    # The same equations: only PyNite's stiff arms differ from rigid ones.
    _compare_with_pynite(grillage, cases, 1e-4, compare)


def test_tandems_between_the_strips_agree_with_pynite(grillage, compare):
    left, right = grillage.bridge.carriageway
    cases = [
        [(x + axle, y + wheel, 150e3) for axle in (0, 1200) for wheel in (-1000, 1000)]
        for x, y in ((400, left + 1500), (6100, left + 2300), (12_900, -700), (13_100, right - 1500))
    ]
    # Our strips feel a load between nodes shared linearly, without its fixed-end moments.
    _compare_with_pynite(grillage, cases, 0.005, compare)


def test_the_permanent_loads_agree_with_pynite(analysis, grillage, compare):
    bridge = grillage.bridge
    lines = [*bridge.barriers, *((service.y, 1.2 * service.load) for service in bridge.services)]
    for start, end, pressure in ((*bridge.carriageway, 1.4 * 90 * 23e-6), *bridge.footways):
        width = (end - start) / 24
        lines += [(start + (i + 0.5) * width, pressure * width) for i in range(24)]
    # Half a bar's load at each end of it would hide the shear at the bearing, so each stands mid-bar.
    loads = [((bar + 0.5) * SEGMENT, y, load * SEGMENT) for bar in range(20) for y, load in lines]
    reference = AssembledGrillage(SPAN, grillage.frame).solve([loads])
    for effect in EFFECTS:
        expected = getattr(reference, effect)[0, : bridge.distinct_beams].ravel()
        ours = getattr(analysis.response, effect).permanent_upper[0]
        compare(effect, ours, expected, 0.005, scale=np.abs(expected).max())


def test_the_beams_together_carry_a_load_as_statics_requires(grillage):
    x, y = np.array([333.0, 5000.0, 13_000.0, 21_777.0]), np.array([-5800.0, -1234.0, 400.0, 4100.0])
    station, load = np.arange(NODES)[:, None, None] * SEGMENT, x[:, None]
    moment, shear, torque = (
        unit_effects(grillage, effect, x, y).reshape(-1, NODES, 4, 4) for effect in EFFECTS[:3]
    )
    simple_shear = (load > station) - load / SPAN + 0 * y
    simple_moment = np.minimum(station, load) * (SPAN - np.maximum(station, load)) / SPAN + 0 * y
    about_centre_line = torque + shear * grillage.frame.axes[0][:, None, None, None]
    np.testing.assert_allclose(moment.sum(axis=0), simple_moment, atol=1e-6)
    np.testing.assert_allclose(shear.sum(axis=0), simple_shear, atol=1e-9)
    np.testing.assert_allclose(about_centre_line.sum(axis=0), simple_shear * y, atol=1e-5)


def test_beams_with_no_slab_between_them_are_simple_beams(grillage):
    frame = replace(grillage.frame, strip=1e-12 * grillage.frame.strip)
    loose = Grillage(grillage.bridge, frame, grillage.loading, 1)
    load = [(SPAN / 2, frame.axes[0, 0] - 700, 1.0)]
    assert _ours(loose, "moment", load)[-1] == pytest.approx(SPAN / 4)
    assert _ours(loose, "torque", load)[0] == pytest.approx(-700 / 2)
    assert _ours(loose, "deflection", load)[0] * frame.bending[0, 0] == pytest.approx(SPAN**3 / 48)


def test_two_beams_share_a_central_load_equally():
    moment = _ours(grillage_of(analysis_of(project_with())), "moment", [(SPAN / 2, 0.0, 1.0)])
    assert moment[[NODES - 1, -1]] == pytest.approx(SPAN / 8)


def test_load_model_1_on_eleven_metres_over_thirty():
    # 47 kN/m × 30² / 8, and 600 kN on each of two axle lines at 7.5 and 6.9 m of influence.
    assert deck_moment(project_with("EN 1992-2", {"deck.span_m": 30})) == pytest.approx(13_927.5e6)


def test_the_iap98_vehicle_and_uniform_load():
    span = SPAN / 1000
    assert deck_moment(project_with()) / 1e6 == pytest.approx(150 * span - 300 + 4 * 11 * span**2 / 8)


def test_the_reported_load_positions_give_their_values_in_pynite(analysis, grillage, compare):
    positions = governing_positions(analysis.project, analysis.geometry, analysis.sections)
    cases = [
        [(max(x, 0.01), y, load) for x, y, load in position.wheels]
        + [((a + b) / 2, (c + d) / 2, q * (b - a) * (d - c)) for a, b, c, d, q in position.patches]
        for position in positions
    ]
    reference = AssembledGrillage(SPAN, grillage.frame).solve(cases)
    expected = [
        getattr(reference, one.effect)[case, one.beam - 1, round(one.x / SEGMENT)]
        for case, one in enumerate(positions)
    ]
    compare("governing positions", [one.value for one in positions], np.array(expected), 0.005)


def test_the_bearings_carry_the_weight_of_the_deck(analysis):
    bridge, outline, length = analysis.project.bridge, analysis.geometry.profile, SPAN + 2 * 470
    left, right = bridge.carriageway
    lines = [(0.0, 25e-6 * 280 * bridge.width), ((left + right) / 2, 23e-6 * 90 * (right - left))]
    lines += [*bridge.barriers, *((service.y, service.load) for service in bridge.services)]
    lines += [((start + end) / 2, (end - start) * weight) for start, end, weight in bridge.footways]
    beams = bridge.beams * 25e-6 * (outline.area * length + 2 * 400 * outline.void_area).item()
    nominal = {f"{load}_{end}": 1.0 for load in ("pavement", "services") for end in ("lower", "upper")}
    project = replace(analysis.project, traffic=replace(analysis.project.traffic, **nominal))

    found = bearings(analysis_of(project))
    assert 2 * sum(b.permanent_max for b in found) == pytest.approx(beams + length * sum(q for _, q in lines))
    assert 2 * sum(b.permanent_max * b.y for b in found) == pytest.approx(
        length * sum(y * q for y, q in lines), abs=1e3
    )
