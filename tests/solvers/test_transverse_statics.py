"""The design model against statics and the rule for slab shear, worked out in scalars."""

import pytest
from tests.solvers.strip_loads import StripDeck

from tests.references.decks import project_with
from ubeam_report.solvers.transverse import local_effects

SLAB = 280.0
SLAB_WEIGHT = 25e-6 * SLAB
PAVEMENT = 1.5 * 90 * 23e-6  # at IAP-98's upper value
DECK = {"deck.pavement_m": 0.09, "deck.barrier_width_m": 0.5, "deck.barrier_load_kn_m": 5, "deck.span_m": 45}
# An IAP-98 wheel on the slab's mid-plane.
WHEEL, ALONG, ACROSS = 100e3, 200 + 180 + SLAB, 600 + 180 + SLAB


def deck(code="EHE-08", changes=None, **design):
    """The effects, the cantilever's length from its seat, and the clear width between the first two beams."""
    project = project_with(code, DECK | (changes or {}))
    built = StripDeck(project, slab_thickness=SLAB, **design)
    overhang = project.bridge.width / 2 - built.section.outside[0, -1]
    return local_effects(project, built.geometry), overhang, 2 * built.section.inside[0, 0]


def both_zones(value, **tolerance):
    return pytest.approx([value, value], **tolerance)


def test_the_cantilever_is_in_equilibrium_with_its_loads():
    effects, overhang, _ = deck(beam_spacing=5000)
    paved = overhang - 500
    permanent = SLAB_WEIGHT * overhang**2 / 2 + PAVEMENT * paved**2 / 2 + 5 * (overhang - 250)
    # A plate twists a little of the load to the ends of the span, and the influence line is interpolated.
    assert effects.cantilever.permanent[0] == both_zones(permanent, rel=0.02)
    assert effects.cantilever.uniform[0] == both_zones(0.004 * paved**2 / 2, rel=0.05)
    assert effects.cantilever_shear.permanent[0] == both_zones(SLAB_WEIGHT * overhang + PAVEMENT * paved + 5)
    assert effects.cantilever_shear.uniform[0] == both_zones(0.004 * paved)


def test_a_wheel_on_the_cantilever_spreads_at_45_degrees():
    effects, overhang, _ = deck(beam_spacing=5000)
    assert 1000 + ACROSS / 2 < overhang < 3000 - ACROSS / 2  # room for one wheel, and none for the other
    width = ALONG + 2 * ACROSS
    shared = max(1 / width, 2 / (width + 1500), 3 / (width + 3000))
    assert effects.cantilever_shear.vehicle[0] == both_zones(WHEEL * shared)


def test_the_kerb_keeps_part_of_a_wheel_off_the_cantilever():
    effects, overhang, _ = deck(beam_spacing=7500)
    on_it = overhang - 1000 + ACROSS / 2
    assert 0 < on_it < ACROSS
    width = ALONG + 2 * on_it
    assert effects.cantilever_shear.vehicle[0] == both_zones(WHEEL * on_it / ACROSS * 3 / (width + 3000))


def test_a_panel_passes_a_wheel_to_its_seat_as_a_fixed_beam():
    effects, _, clear = deck(beam_spacing=4600, bottom_width=1700)
    assert 2000 < clear < 2000 + ACROSS / 2  # the second wheel is mostly over the far seat
    near, far = ACROSS / 2, clear - ACROSS / 2
    reaction = WHEEL * far**2 * (3 * near + far) / clear**3
    assert effects.panel_shear.vehicle[0] == both_zones(reaction * 3 / (ALONG + 2 * ACROSS + 3000))
    assert effects.panel_shear.permanent[0] == both_zones((SLAB_WEIGHT + PAVEMENT) * clear / 2)
    assert effects.panel_shear.uniform[0] == both_zones(0.004 * clear / 2)


def test_a_crowd_governs_a_cantilever_that_no_wheel_reaches():
    effects, overhang, _ = deck("EN 1992-2", {"deck.footway_width_m": 2.5})
    shear = effects.cantilever_shear
    assert shear.vehicle[0] == both_zones(0.0)
    assert shear.uniform[0] == both_zones(0.005 * (overhang - 500))
    moment = effects.cantilever.vehicle + effects.cantilever.uniform
    # Wheels elsewhere also bend the cantilever a little, as the plate curves along the span.
    assert moment.min() >= 0.95 * 0.005 * (overhang - 500) ** 2 / 2
