"""The handling checks against plain arithmetic. Their closed forms meet numerical solutions here."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import cumulative_trapezoid, solve_bvp

from tests.references import scalar_materials as m
from tests.references.decks import analysis_of, project_with
from tests.references.scalar_deck import COT, IN_BED, OVERHANG, SINE, WEIGHT
from tests.references.scalar_strip import Strip, area_of
from ubeam_report.checks import handling
from ubeam_report.mechanics.open_section import open_section
from ubeam_report.mechanics.props import props_of

FORMWORK, CREW = 0.0005, 0.001


@pytest.fixture(scope="module")
def section(verified):
    """sectionproperties vouches for these."""
    return {name: value.item() for name, value in vars(open_section(verified.analysis.geometry)).items()}


def _mean_sag(load, stiffness, length, overhang):
    """Of a beam on two supports, by integrating its curvature from midspan."""
    x = np.linspace(0, length / 2, 4001)
    moment = load * (length / 2 * np.maximum(length / 2 - overhang - x, 0) - (length / 2 - x) ** 2 / 2)
    shape = -cumulative_trapezoid(cumulative_trapezoid(moment / stiffness, x, initial=0), x, initial=0)
    return np.trapezoid(shape, x) / x[-1] - np.interp(length / 2 - overhang, x, shape)


@pytest.mark.parametrize("inside", [0.0, 1.5])
def test_roll_and_tipping(deck, section, inside):
    project, length = project_with(changes={"construction.lifting_point_m": inside}), deck.span + 2 * OVERHANG
    ours = {c.id: (np.squeeze(c.demand), np.squeeze(c.limit)) for c in handling.checks(analysis_of(project))}
    stiffness = m.modulus(deck.release_fck) * section["lateral_inertia"]
    sag, offset = _mean_sag(deck.beam_load, stiffness, length, OVERHANG + 1000 * inside), length / 1500 + 25
    # A beam that hangs y above its centre of gravity tilts by offset / (y - sag).
    roll = (1.5 * (sag + offset / 0.2), deck.h1 - deck.bare.centroid)
    assert ours["handling.roll"] == approx(roll, rel=1e-5)
    tipping = (1.5 * (0.12 * (deck.bare.centroid + sag) + offset), deck.b1 / 2)
    assert ours["handling.tipping"] == approx(tipping, rel=1e-5)


def _casting_torque(deck):
    """The slab's middle is 200 mm off the axis. The crew and a tenth more concrete load the outer 3.2 m."""
    return (deck.slab_load + FORMWORK * 6000) * 200 + (CREW + 0.1 * WEIGHT * deck.e4) * 3200**2 / 2


def test_the_open_beam_twists_under_the_wet_slab(found, deck, section):
    # Vlasov's B'' = (GJ / EIw) B - t, with no bimoment at the ends, along a span of 1 and for t L² = 1.
    decay = deck.span**2 * section["torsion_constant"] / (2.4 * section["warping_constant"])
    solved = solve_bvp(
        lambda _, b: np.vstack([b[1], decay * b[0] - 1]),
        lambda start, end: np.array([start[0], end[0]]),
        np.linspace(0, 1, 41),
        np.zeros((2, 41)),
        tol=1e-6,
    )
    bimoment = solved.sol(0.5)[0] * _casting_torque(deck) * deck.span**2
    s, crew = deck.at(deck.span / 2), deck.moment((FORMWORK + CREW) * 6000, deck.span / 2)
    for part, height, sign, omega in (
        ("beam_top", deck.h1, 1, "omega_tip"),
        ("soffit", 0, -1, "omega_corner"),
    ):
        bending = sign * (s.at_casting(height, 0.95) + deck.bare.stress(height, crew))
        expected = bending + bimoment * section[omega] / section["warping_constant"]
        assert found("handling.twist", part=part)[0] == approx(expected, rel=1e-5)


def test_overturning_at_casting(found, deck, verified):
    restoring = 0.9 * (deck.beam_load + deck.slab_load) * verified.analysis.geometry.bearing_offset.item()
    assert found("handling.overturning") == approx((1.5 * _casting_torque(deck), restoring))


@pytest.mark.parametrize("changes", [{"bearings.per_beam_end": 1}, {"construction.temporary_supports": True}])
def test_a_propped_beam_cannot_overturn_and_its_props_take_the_torque(deck, changes):
    analysis = analysis_of(project_with(changes=changes), beam_spacing=2 * 2800)
    (check,) = (one for one in handling.checks(analysis) if one.id == "handling.overturning")
    props = props_of(analysis)
    torque = 1.5 * _casting_torque(deck) * (deck.span / 2 + OVERHANG)
    assert not check.utilisation.any()
    assert (props.torque.item(), props.force.item()) == approx((torque, torque / deck.web_centre(0)))
    assert props.hold_down == 0
    assert props_of(analysis_of(project_with())) is None


def test_long_cantilevers_need_the_beam_tied_down():
    analysis = analysis_of(project_with(changes={"bearings.per_beam_end": 1}), beam_spacing=3000)
    props, loads = props_of(analysis), analysis.loads
    weight = 0.9 * (loads.beam + loads.slab)[0, 0] * analysis.project.bridge.length / 2
    # Moments about the prop on the loaded side.
    assert props.hold_down > 0
    assert (weight + 2 * props.hold_down.item()) * props.lever.item() == approx(props.torque.item())


def test_a_rule_of_handling_follows_its_override():
    def tipping(overrides):
        checks = handling.checks(analysis_of(project_with(changes={"overrides": overrides})))
        return next(check.demand for check in checks if check.id == "handling.tipping").item()

    assert tipping({"handling_support_offset_mm": 45}) - tipping({}) == approx(1.5 * 20)


def test_a_top_flange_buckles_sideways(found, deck):
    x = deck.span / 2
    moment = 1.35 * deck.beam_moment(x) + deck.moment(1.35 * deck.slab_load + 1.5 * 9, x)
    thrust = deck.bare.stress(deck.h1 - deck.e3 / 2, moment) * deck.b3 * deck.e3
    flange = m.modulus(50) * deck.e3 * deck.b3**3 / 12
    web = m.modulus(50) * deck.e2**3 / 12 / ((deck.h1 - deck.e1 - deck.e3) / SINE + deck.e3 / 2) ** 3
    waves = math.pi / np.linspace(1000, 30_000, 5000)
    critical = max((flange * waves**2 + web / waves**2).min(), flange * (math.pi / 5000) ** 2)
    assert found("handling.flange_buckling") == approx((2 * thrust, critical), rel=1e-5)


def test_the_wet_slab_bends_the_webs_and_flanges(found, deck):
    on_web = (1.35 * deck.slab_load + 1.5 * 9) / 2
    spreading = on_web * deck.h1 * COT
    assert found("handling.web_spreading", unit="N·mm/mm")[0] == approx(spreading)
    floor = Strip(50, deck.e1, 25, 16, area_of(16, 150))
    assert found("handling.web_spreading", part="bottom_flange") == approx(
        (floor.needed(spreading), floor.area)
    )
    outstand = (deck.b3 - deck.e2 / SINE) / 2
    moment = on_web * outstand + 1.35 * WEIGHT * deck.e3 * outstand**2 / 2
    flange = Strip(50, deck.e3, 25, 10, area_of(10, 200))
    assert found("transverse.top_flange") == approx((moment, flange.resistance()))


def test_the_steel_at_the_top_and_at_the_end(found, deck, verified):
    s = deck.at(0.0)
    tension = -(s.at_release(deck.h1, 1.05) - deck.bare.stress(deck.h1, 0.2 * s.own_weight))
    transferred = OVERHANG / (verified.analysis.bond.transfer.item() / 0.7)  # top strands bond poorly
    steel = area_of(12, count=8) * m.FYWD + 4 * 140 * 200 * transferred
    assert found("handling.top_steel", 0.0) == approx((2 * deck.b3 * deck.e3 * tension, steel))
    assert found("handling.splitting") == approx(
        (0.04 * (33 + 4) * 140 * IN_BED / 140, area_of(16, count=12))
    )
