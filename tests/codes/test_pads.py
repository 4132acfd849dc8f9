"""EN 1337-3 and the actions on bearings, against published cases."""

import pytest

from ubeam_report.codes import pads
from ubeam_report.codes.registry import TRAFFIC_MODELS
from ubeam_report.codes.traffic import supports

# A maker's case (Mageba, as the tests of XC give it): plates of 490 × 540 mm and twelve layers of 11 mm.
# It is printed to three figures, which sets the tolerance.
PRINTED = 5e-3
SIDES = {"a": 490.0, "b": 540.0}
MOVED = {"v_x": 33.5, "v_y": 141.8}
LOAD = 2746.8e3


def test_a_makers_pad():
    area = pads.reduced_area(**SIDES, **MOVED)
    shape = pads.shape_factor(**SIDES, t_i=11.0)
    assert [
        area,
        shape,
        pads.compression_strain(F_z=LOAD, G=0.9, A_r=area, S=shape),
        pads.shear_strain(**MOVED, T_e=146.0),
        pads.rotation_strain(**SIDES, alpha_a=0.003, alpha_b=0.0, n=12, t_i=11.0),
        pads.plate_thickness(F_z=2 * LOAD, t_i=11.0, A_r=area, f_y=235.0) / 2,
        pads.friction(F_z=1226.3e3, K_f=0.6, A_r=area),
        pads.buckling_pressure(**SIDES, G=0.9, S=shape, T_e=146.0),
        LOAD / pads.vertical_stiffness(**SIDES, n=12, t_i=11.0, G=0.9, S=shape, E_b=2000.0),
    ] == pytest.approx([177_027, 11.68, 2.21, 0.998, 0.248, 1.89, 282e3, 23.5, 2.92], rel=PRINTED)


def test_a_plate_is_at_least_two_millimetres_and_an_unloaded_pad_has_no_friction():
    assert pads.plate_thickness(F_z=1e3, t_i=8.0, A_r=1e5, f_y=235.0) == 2
    assert pads.friction(F_z=-1e3, K_f=0.6, A_r=1e5) == 0


def test_the_wind_on_the_bridge_of_the_jrc_example():
    """26 m/s at 10 m over terrain II, on 200 m of a deck 12 m wide that shows 5.37 m: 2,111 kN."""
    traffic = TRAFFIC_MODELS["EN 1991-2"](wind_lift_span_m=0)
    drag, lift = traffic.wind_coefficients(60_000, 10_000, 12_000, 5370.0)
    force = supports.wind_across(q_p=traffic.wind_pressure(26, "II", 10_000), c_f=drag, h_w=5370.0)
    assert (drag, lift, 200 * force) == pytest.approx((1.835, 0.9, 2111), rel=PRINTED)


@pytest.mark.parametrize(
    ("speed", "terrain", "height", "pressure", "rounded_k_r"),
    [
        (26, "II", 10, 1.94, 0.19),
        (29, "0", 10, 3.21, 0.16),
        (27, "III", 19.999, 2.03, 0.22),
        (26, "IV", 6, 0.93, 0.23),
    ],
)
def test_the_simplified_wind_of_iap_11(speed, terrain, height, pressure, rounded_k_r):
    """Tables 4.2-e and 4.2-f, in kN/m² to two decimals. They were made with k_r rounded to two decimals."""
    traffic = TRAFFIC_MODELS["IAP-11"]()
    drag, lift = traffic.wind_coefficients(30_000, 1000 * height, 12_000, 3830.0)
    ours = 1000 * drag * traffic.wind_pressure(speed, terrain, 1000 * height)
    assert ours * (rounded_k_r / supports.TERRAINS[terrain][0]) ** 2 == pytest.approx(pressure, abs=0.015)
    assert lift == 0


@pytest.mark.parametrize(("span", "force"), [(30, 441), (50, 495)])
def test_braking_in_one_lane(span, force):
    assert TRAFFIC_MODELS["IAP-11"]().braking(1000 * span) == pytest.approx(1000 * force)


def test_madrids_deck_contracts_by_35_kelvin_and_expands_by_48():
    traffic = TRAFFIC_MODELS["IAP-11"]()
    assert traffic.bearing_temperature_range(-11.9, 15) == pytest.approx(35.2, abs=0.05)
    assert traffic.bearing_temperature_range(-11.9, 44) == pytest.approx(47.7, abs=0.05)
