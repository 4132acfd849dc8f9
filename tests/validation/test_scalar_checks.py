"""The demands and limits that the checks assemble, against plain scalar arithmetic under EHE-08."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.references import scalar_materials as m
from tests.references.decks import BARS
from tests.references.scalar_deck import END_OF_LIFE, FINISHES
from tests.references.scalar_shear import Web
from tests.references.scalar_strip import Strip, area_of, shear_stress

BEAM_COVER, SLAB_COVER = 25.0, 35.0
WEB_LEG, BOTTOM_LEG, TOP_LEG = (
    area_of(*BARS[f"{part}_links"]) for part in ("web", "bottom_flange", "top_flange")
)
TOP, EXTRA, BOTTOM, ALONG = (
    area_of(*BARS[f"slab_{layer}"])
    for layer in ("top_transverse", "cantilever_extra", "bottom_transverse", "bottom_longitudinal")
)
SKIN = area_of(8, count=20)
STRIPS = {
    "cantilever": ("transverse.cantilever", "cantilever", Strip(35, 280, SLAB_COVER, 20, TOP + EXTRA)),
    "backspan": ("transverse.cantilever", "backspan", Strip(35, 280, SLAB_COVER, 20, TOP + EXTRA)),
    "hogging_over_beam": ("transverse.hogging", "panel_over_beam", Strip(35, 280, SLAB_COVER, 20, TOP)),
    "sagging": ("transverse.sagging", "panel", Strip(35, 280, SLAB_COVER, 20, BOTTOM)),
    "longitudinal": ("transverse.longitudinal", "slab_along", Strip(35, 280, SLAB_COVER + 20, 16, ALONG)),
}


@pytest.fixture(scope="module")
def web_at(verified, deck):
    nodes = np.arange(11) * deck.span / 20

    def envelope(effect, field, x):
        return float(np.interp(x, nodes, getattr(getattr(verified.analysis.response, effect), field)[0]))

    def placings(x):
        return [
            tuple(float(np.interp(x, nodes, values[0])) for values in vars(forces).values())
            for forces in verified.analysis.response.concurrent
        ]

    return lambda node: Web(deck, nodes[node], envelope, placings)


@pytest.fixture(params=[0, 2, 3, 6, 10], ids="node {}".format)
def web(request, web_at):
    return web_at(request.param)


@pytest.fixture(scope="module")
def local(verified):
    """An effect across the deck in the end zone (0) or the span zone (1), with its factors."""

    def combined(name, zone, permanent=0.0, traffic=0.0, fatigue=0.0):
        effect = getattr(verified.analysis.local, name)
        moving = effect.vehicle + effect.uniform
        lasting = effect.peak_permanent if fatigue else effect.permanent
        return (permanent * lasting + traffic * moving + fatigue * effect.fatigue)[0, zone]

    return combined


def _zone(web):
    return int(web.x >= web.deck.span / 10 - 1)


def test_the_struts(found, web):
    shear, torque = web.greatest_shear(web.x), web.together(web.x, "torque")[2]
    assert found("shear.web_crushing", web.x, stage="final") == approx((shear, web.shear_crushing))
    assert found("torsion.struts", web.x) == approx((torque, web.torque_crushing))
    # The wall is half of both webs, so the exponent of 45.3.2.2 is 1.
    together = web.shear(web.x) / web.shear_crushing + web.torque(web.x) / web.torque_crushing
    assert found("torsion.interaction", web.x)[0] == approx(together)


def test_the_legs_of_the_web_links(verified, found, local, deck, web):
    assert found("shear.links", web.x, stage="final") == approx(
        (web.shear(web.link_x), web.link_shear(WEB_LEG))
    )
    assert found("torsion.links", web.x) == approx((web.leg, WEB_LEG))
    needed, provided = found("transverse.web", web.x, unit="mm²/mm")
    assert provided == approx(WEB_LEG)
    assert web.resisted_moment(needed, 16, BEAM_COVER) == approx(local("web", _zone(web), 1.35, 1.5))

    passage, node = verified.analysis.response.fatigue_range, round(20 * web.x / deck.span)
    in_truss = web.link_range(WEB_LEG, passage.shear[0, node], passage.torque[0, node])
    bending = Strip(50, 170, BEAM_COVER, 16, WEB_LEG).bar_stress(local("web", _zone(web), fatigue=1))
    assert found("fatigue.links", web.x) == approx((in_truss + bending, 150))


def test_the_bottom_flange(found, local, web):
    shear, torque = web.bottom_flange_forces(web.x)
    flow = web.bottom_flange_flow(shear) + torque / (2 * web.cell.area)
    assert found("shear.flange_crushing", web.x, part="bottom_flange") == approx((flow, 0.2 * 50 / 1.5 * 220))
    shear, torque = web.bottom_flange_forces(web.link_x)
    steel, torsion = web.bottom_flange_flow(shear) / m.FYWD, web.torsion_steel(torque)
    assert found("shear.flange_steel", web.x, part="bottom_flange") == approx((steel, 2 * BOTTOM_LEG))
    assert found("torsion.flange_links", web.x) == approx(((steel + torsion) / 2, BOTTOM_LEG))
    bending = Strip(50, 220, BEAM_COVER, 16, BOTTOM_LEG).needed(local("bottom_flange", _zone(web), 1.35, 1.5))
    leg = max(bending, (bending + steel + torsion) / 2)
    assert found("transverse.bottom_flange", web.x, unit="mm²/mm") == approx((leg, BOTTOM_LEG))


def test_the_joint(found, web):
    stress = web.joint_stress()
    assert found("interface.shear", web.x) == approx((stress, web.joint_resistance(WEB_LEG + TOP_LEG)))
    assert found("interface.crushing", web.x) == approx((stress, 0.25 * 35 / 1.5))


def test_the_tension_chord(found, web):
    assert found("bending.composite", web.x)[0] == approx(web.chord_force(SKIN) * web.z)


def test_the_top_chord(found, deck, web_at):
    web = web_at(2)
    permanent = deck.beam_moment(web.x) + deck.moment(deck.slab_load + FINISHES["lower"], web.x)
    steel = area_of(12, count=8) + (area_of(12, 200) + ALONG) * web.cell.widths[1]
    least = permanent + 1.5 * web.traffic("moment", web.x, "min")
    expected = (web.chord_pull(web.together(web.x, "torque")[2], SKIN) - least / web.z, steel * m.FYWD)
    assert found("torsion.top_chord", web.x) == approx(expected)


def test_the_bare_beam_at_casting(found, deck):
    """Formwork and crew are 1.5 kN/m² over 6 m."""
    load = 1.35 * deck.slab_load + 1.5 * 9
    moment = 1.35 * deck.beam_moment(deck.span / 2) + deck.moment(load, deck.span / 2)
    assert found("bending.casting", deck.span / 2)[0] == approx(moment)
    shear = (1.35 * deck.beam_load + load) * deck.span / 2
    assert found("shear.web_crushing", 0.0, stage="casting")[0] == approx(shear)


def test_the_end_of_the_beam(found, deck, web_at):
    web = web_at(0)
    strands = web.bonded[0] * web.station.lasting[0]
    # A bent Ø16 needs 0.7 of 35 diameters. It turns up in the diaphragm, 200 mm behind the bearing.
    ties = area_of(16, count=14) * min((200 - BEAM_COVER) / (0.7 * 35 * 16), 1) * m.FYWD
    assert found("shear.bearing_tie", 0.0) == approx((web.chord_force(SKIN), strands + ties))


def test_steel_against_brittle_failure(found, deck):
    s, section, z = deck.at(deck.span / 2), deck.composite, 0.8 * (deck.h1 + deck.e4)
    cracking = (m.tensile_strength(50) + section.stress(0.0, 0.0, s.forces(s.released))) * section.inertia
    provided = 70 * 140 * m.FPD + area_of(12, count=10) * m.FYD
    assert found("bending.minimum_steel") == approx((cracking / section.centroid / z, provided))


@pytest.mark.parametrize("zone", [0, 1])
@pytest.mark.parametrize("name", STRIPS)
def test_a_section_of_the_slab(found, local, deck, name, zone):
    (check_id, part, strip), x = STRIPS[name], zone * deck.span / 2
    assert found(check_id, x, part=part) == approx((local(name, zone, 1.35, 1.5), strip.resistance()))
    if name == "sagging":  # its part also names the hogging section, which the other names stand for
        return
    stress = strip.concrete_stress(local(name, zone, 1, 1))
    assert found("stress.slab_transverse", x, part=part) == approx((stress, 21))
    assert found("fatigue.slab_bars", x, part=part) == approx(
        (strip.bar_stress(local(name, zone, 0, 0, 1)), 150)
    )
    stress = strip.concrete_stress(local(name, zone, 0.5, 0, 1))
    assert found("fatigue.concrete", x, part=part) == approx((stress, 14))


def test_the_crack_over_the_cantilever(found, local):
    strip = STRIPS["cantilever"][2]
    assert local("cantilever", 0, 1, 1) > m.tensile_strength(35) * 280**2 / 6
    width = strip.crack_width(local("cantilever", 0, 1, 0.2), spacing=75)
    assert found("cracking.slab_width", 0.0, part="cantilever") == approx((width, 0.3))


def test_the_flow_along_the_slab(found, local, deck, web_at):
    web, strip = web_at(0), STRIPS["cantilever"][2]
    shear, provided = web.shear(web.link_x), TOP + EXTRA + BOTTOM
    outside = web.slab_flow(shear, max(deck.outstands)) / m.FYWD + strip.needed(
        local("cantilever", 0, 1.35, 1.5)
    )
    assert found("shear.flange_steel", 0.0, part="cantilever") == approx((outside, provided))
    torsion = web.torsion_steel(web.together(web.link_x, "torque")[2])
    inside = web.slab_flow(shear, deck.web_offset) / m.FYWD + strip.needed(local("backspan", 0, 1.35, 1.5))
    assert found("torsion.slab_steel", 0.0, part="backspan") == approx((inside + torsion, provided))


def test_shear_and_punching_of_the_slab(found, local):
    strip, across, along = (STRIPS[name][2] for name in ("cantilever", "sagging", "longitudinal"))
    resistance = shear_stress(35, strip.d, strip.area / strip.d) * strip.d
    assert found("shear.slab", 0.0, part="cantilever") == approx(
        (local("cantilever_shear", 0, 1.35, 1.5), resistance)
    )

    # A wheel of 100 kN on 200 × 600 mm, spread through 90 mm of pavement.
    d, edge = (across.d + along.d) / 2, 2 * (380 + 780)
    limit = shear_stress(35, d, math.sqrt(across.area / across.d * along.area / along.d))
    assert found("shear.punching") == approx((150e3 / ((edge + 4 * math.pi * d) * d), limit))
    assert found("shear.punching_crushing", part="slab") == approx((150e3 / (edge * d), 0.3 * 35 / 1.5))


def test_deflections(verified, found, deck):
    envelope, stiffness = verified.analysis.response.deflection, m.modulus(50) * deck.composite.inertia
    heavier = 5 * (FINISHES["upper"] - FINISHES["lower"]) * deck.span**4 / (384 * stiffness)
    sustained = heavier + 0.2 * (envelope.vehicle_max + envelope.uniform_max).item()
    rise = verified.camber["final"][0] - verified.camber["opening"][0]
    deferred = max(rise, deck.creep(END_OF_LIFE, 60) * sustained - rise)
    assert found("deflection.deferred") == approx((deferred, deck.span / 1000), rel=1e-4)


def test_the_instantaneous_deflection(verified, deck, compare):
    """Without creep. The soffit's warmth adds to the sag under traffic, and the top's to the camber."""
    step, elastic = deck.span / 200, 0.0
    for x in (np.arange(100) + 0.5) * step:
        s = deck.at(x)
        slope = deck.bare.slope(s.own_weight + s.wet_slab, s.forces(s.cast))
        slope += deck.composite.slope(s.finishes, s.forces(s.late_losses(END_OF_LIFE), -1))
        elastic += slope / m.modulus(50) * x * step
    envelope, per_kelvin = verified.analysis.response.deflection, 1e-5 / 1880 * deck.span**2 / 8
    loaded = (
        envelope.permanent_upper
        - envelope.permanent_lower
        + (envelope.vehicle_max + envelope.uniform_max) / 2
    )
    expected = np.abs([elastic + loaded.item() + 0.5 * 8 * per_kelvin, elastic - 0.5 * 15 * per_kelvin])
    ours = [check.demand.item() for check in verified.records_of("deflection.instantaneous")[:2]]  # uncracked
    # We take the curvature as straight between stations.
    compare("deflection", ours, expected, 0.002, scale=deck.span / 250)


def test_no_placing_of_the_traffic_gives_the_bottom_flange_more_flow(found, web):
    flows = [
        web.bottom_flange_flow(shear) + torque / (2 * web.cell.area)
        for _, shear, torque in web._combinations(web.x)
    ]
    assert max(flows) <= (1 + 1e-9) * found("shear.flange_crushing", web.x, part="bottom_flange")[0]
