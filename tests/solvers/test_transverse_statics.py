"""The design model against statics, a plate solution and the rule for slab shear, worked out in scalars."""

import numpy as np
import pytest

from tests.references.decks import project_with, values_for
from tests.references.plates import cantilever_root
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.variables import Designs
from ubeam_report.solvers.transverse import FITTED, local_effects
from ubeam_report.solvers.transverse.section import cross_section

EN = "EN 1992-2"
SLAB, DEPTH = 256.0, 200.0  # the rule for shear takes the depth to a bar of 32 mm, here under 40 mm of cover
SLAB_WEIGHT = 25e-6 * SLAB
PAVEMENT = 1.5 * 80 * 23e-6  # at IAP-98's upper value
DECK = {
    "deck.pavement_m": 0.08,
    "deck.barrier_width_m": 0.5,
    "deck.barrier_load_kn_m": 5,
    "deck.span_m": 45,
    "site.cover_mm": {"slab": 40},
}


def deck(code="EHE-08", changes=None, **design):
    """The effects, the cantilever's length from its seat, and the clear width between the first two beams."""
    project = project_with(code, DECK | (changes or {}))
    geometry = geometry_of(project, Designs.from_values([values_for(project, slab_thickness=SLAB, **design)]))
    section = cross_section(project, geometry)
    overhang = project.bridge.width / 2 - section.outside[0, -1]
    return local_effects(project, geometry), overhang, 2 * section.inside[0, 0]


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


def test_a_wheel_counts_whole_at_twice_the_depth_from_the_seat():
    effects, overhang, _ = deck(EN, beam_spacing=5400)
    assert 500 + 2 * DEPTH + 760 < overhang < 2400  # room for one wheel at 2 d, and none for the other
    # The French width: 45° from the far corners of patches spread through the pavement. With the factor of
    # 1.35 these are 110 kN/m under the tandem and 95 kN/m under load model 2.
    tandem = 300e3 / (1200 + 560 + 2 * (2 * DEPTH + 560))
    axle = 200e3 / (510 + 2 * (2 * DEPTH + 760))
    assert effects.cantilever_shear.vehicle[0] == both_zones(tandem)
    # The joint's factor is 1.3 at the joint and 1 at 6 m from it.
    assert effects.cantilever_shear.single_axle[0, 0] == pytest.approx(1.25 * axle)


def test_a_wheel_at_the_joint_spreads_to_one_side():
    effects, _, _ = deck(EN, beam_spacing=5400)
    shear = effects.free_end.cantilever_shear
    assert shear.vehicle.item() == pytest.approx(300e3 / (1200 + 560 + 2 * DEPTH + 560))
    assert shear.single_axle.item() == pytest.approx(1.3 * 200e3 / (510 + 2 * DEPTH + 760))


def test_the_end_strip_takes_the_shear_of_the_slab_that_is_not_there():
    effects, _, _ = deck(EN, beam_spacing=5400)
    in_span, beyond_the_joint = effects.cantilever_shear.vehicle[0, 1], 2 * DEPTH + 560
    on_strip = effects.free_end.cantilever_strip_shear.vehicle.item()
    assert 1000 * on_strip == pytest.approx(in_span * (1000 + beyond_the_joint))


def test_a_wheel_that_the_kerb_keeps_near_the_seat_is_relieved():
    effects, overhang, _ = deck(EN, beam_spacing=6900)
    far = overhang - 500 + 80  # the tyre touches the barrier
    near = far - 560
    assert DEPTH / 2 < near < 2 * DEPTH
    relieved = near / (2 * DEPTH) * 300e3 / (1200 + 560 + 2 * far)
    assert effects.cantilever_shear.vehicle[0] == both_zones(relieved)


def test_a_panel_passes_a_wheel_to_its_seat_as_a_fixed_beam():
    effects, _, clear = deck(beam_spacing=4500, bottom_width=1700)
    assert clear < 2000 + DEPTH  # the second wheel is beyond the far seat
    # EHE-08 has no relief, and the wheel of IAP-98 stands just outside the section at d from the seat.
    near, far = DEPTH + 380, clear - DEPTH - 380
    reaction = 100e3 * far**2 * (3 * near + far) / clear**3
    assert effects.panel_shear.vehicle[0] == both_zones(reaction * 3 / (360 + 2 * (DEPTH + 760) + 3000))
    assert effects.panel_shear.permanent[0] == both_zones((SLAB_WEIGHT + PAVEMENT) * clear / 2)
    assert effects.panel_shear.uniform[0] == both_zones(0.004 * clear / 2)


def test_the_plate_solution_gives_jaramillos_moment():
    # Jaramillo (1950), in Timoshenko and Woinowsky-Krieger: 0.509 P under a load on the free edge, ν = 0.3.
    assert cantilever_root(1000, (999, 1000), 1, [0], poisson=0.3) == pytest.approx(0.509, abs=0.002)


def test_a_cantilever_on_a_stiff_beam_is_a_little_under_a_clamped_plate():
    effects, overhang, _ = deck(EN, beam_spacing=5400, web_thickness=400, top_flange_width=420)
    centre, side = overhang - 700, 400 + 160 + SLAB  # a tyre of the tandem against the barrier
    patch = (centre - side / 2, centre + side / 2)
    clamped = 150e3 * max(cantilever_root(overhang, patch, side, x) for x in ([0, 1200], [-600, 600]))
    # The web lets the root turn, which spreads the moment further along the span.
    assert 0.8 * clamped < effects.cantilever.vehicle[0, 1] / FITTED.wheels < clamped


def test_opposite_skews_raise_the_ends_alike_and_leave_the_span():
    square, left, right = (deck(EN, {"deck.skew_deg": skew}, beam_spacing=5400)[0] for skew in (0, -30, 30))
    for skewed in (left, right):
        # Armer's rule adds the moment times the skew's sine.
        np.testing.assert_allclose(skewed.cantilever.permanent / square.cantilever.permanent, [[1.5, 1]])


def test_a_crowd_governs_a_cantilever_that_no_wheel_reaches():
    effects, overhang, _ = deck("EN 1992-2", {"deck.footway_width_m": 2.5})
    shear = effects.cantilever_shear
    assert shear.vehicle[0] == both_zones(0.0)
    assert shear.uniform[0] == both_zones(0.005 * (overhang - 500))
    moment = effects.cantilever.vehicle + effects.cantilever.uniform
    # Wheels elsewhere also bend the cantilever a little, as the plate curves along the span.
    assert moment.min() >= 0.95 * 0.005 * (overhang - 500) ** 2 / 2
