"""Lanes, loads and placements, against the codes' tables and simple-span statics."""

import numpy as np
import pytest

from ubeam_report.codes.traffic.en1991 import EN1991
from ubeam_report.codes.traffic.iap11 import IAP11
from ubeam_report.codes.traffic.iap98 import IAP98
from ubeam_report.codes.traffic.lanes import notional_lanes

KN, KNM = 1e3, 1e6
every_model = pytest.mark.parametrize("model", [IAP98(), IAP11(), EN1991()], ids=lambda model: model.name)
every_width = pytest.mark.parametrize("width", [4000, 5700, 7350, 11_000, 12_500, 23_000])


def edges(width):
    return -width / 2, width / 2


def heaviest_axle_line(load):
    return max(sum(placed.axle_load for placed in placement) for placement in load.placements)


def line_load(model, width):
    uniform = model.uniform(*edges(width))
    return uniform.base * width + uniform.lane_extra * uniform.lane_width


def moment(load, span, x):
    """The largest moment at `x`, which has one of the axles on it."""
    axles = np.array(load.vehicle.axles)
    at = np.clip(x + axles - axles[:, None], 0, span)
    return (
        heaviest_axle_line(load) * (np.minimum(at, x) * (span - np.maximum(at, x)) / span).sum(axis=1).max()
    )


def reaction(load, span):
    return heaviest_axle_line(load) * sum(1 - axle / span for axle in load.vehicle.axles)


def vehicle_loads(model, left, right):
    kinds = (model.vehicles, model.local_vehicles, model.single_axle, model.fatigue_vehicle)
    return [load for kind in kinds if (load := kind(left, right))]


def layouts(load, sign=1):
    return {
        tuple(sorted((round(sign * placed.y, 2), placed.axle_load) for placed in placement))
        for placement in load.placements
    }


@pytest.mark.parametrize(
    ("width", "lanes"),
    [
        (5399, (1, 3000)),
        (5400, (2, 2700)),
        (5998, (2, 2999)),
        (6000, (2, 3000)),
        (8999, (2, 3000)),
        (9000, (3, 3000)),
        (23_000, (7, 3000)),
    ],
)
def test_notional_lanes(width, lanes):
    assert notional_lanes(width) == lanes


def test_iap11_simple_span_of_bridgecalc():
    tandems, line = IAP11().vehicles(*edges(10_000)), line_load(IAP11(), 10_000)
    assert moment(tandems, 20_000, 9700) == pytest.approx(5645.4 * KNM)
    assert reaction(tandems, 20_000) == pytest.approx(1164 * KN)
    assert (line * 20_000**2 / 8, line * 10_000) == pytest.approx((2225 * KNM, 445 * KN))


@pytest.mark.parametrize("model", [IAP11(), EN1991()], ids=lambda model: model.name)
def test_load_model_1_on_11_m_over_30_m(model):
    total = moment(model.vehicles(*edges(11_000)), 30_000, 15_000) + line_load(model, 11_000) * 30_000**2 / 8
    assert total == pytest.approx(13_927.5 * KNM)


def test_iap98_vehicle_meets_the_closed_forms():
    vehicle = IAP98().vehicles(*edges(11_000))
    assert moment(vehicle, 35_000, 17_500) == pytest.approx((150 * 35 - 300) * KNM)
    assert reaction(vehicle, 35_000) == pytest.approx((600 - 900 / 35) * KN)
    assert line_load(IAP98(), 11_000) == pytest.approx(44)


@pytest.mark.parametrize(
    ("model", "width", "axle_line"),
    [
        (IAP98(), 12_000, 200),
        (IAP98(), 12_010, 400),
        (IAP11(), 5000, 300),
        (IAP11(), 5400, 500),
        (IAP11(), 8990, 500),
        (IAP11(), 9000, 600),
        (IAP11(), 23_000, 600),
    ],
)
def test_vehicles_abreast_follow_the_width(model, width, axle_line):
    assert heaviest_axle_line(model.vehicles(*edges(width))) == pytest.approx(axle_line * KN)


@pytest.mark.parametrize(("model", "weight"), [(IAP98(), 468), (IAP11(), 480), (EN1991(), 480)])
def test_fatigue_vehicle_stands_alone(model, weight):
    load = model.fatigue_vehicle(*edges(23_000))
    assert heaviest_axle_line(load) * len(load.vehicle.axles) == pytest.approx(weight * KN)


def test_adjustment_factors_scale_their_own_loads():
    model = EN1991(alpha_tandem_1=0.9, alpha_tandem_3=0, alpha_uniform_1=0.7, alpha_uniform_other=1.2)
    assert heaviest_axle_line(model.vehicles(*edges(11_000))) == pytest.approx(470 * KN)
    assert heaviest_axle_line(model.single_axle(*edges(11_000))) == pytest.approx(360 * KN)
    assert line_load(model, 11_000) == pytest.approx(6.3 * 3 + 3 * 8)


@every_width
@every_model
def test_mirroring_the_carriageway_mirrors_the_placements(model, width):
    left, right = 700 - width / 2, 700 + width / 2
    for load, mirrored in zip(
        vehicle_loads(model, left, right), vehicle_loads(model, -right, -left), strict=True
    ):
        assert layouts(load, -1) == layouts(mirrored)


@every_width
@every_model
def test_wheels_reach_the_kerb_clearance_and_keep_apart(model, width):
    in_lane = 425 if width == 5700 and model.name != "IAP-98" else 500  # two lanes of 2.85 m
    # For the slab a tyre touches the kerb: that of a tandem is 0.4 m wide, and that of the single axle 0.6 m.
    at_kerb = {"IAP-98": [500], "IAP-11": [200], "EN 1991-2": [200, 300]}[model.name]
    for load, clearance in zip(
        vehicle_loads(model, *edges(width)), [in_lane, *at_kerb, in_lane], strict=True
    ):
        axes = [[placed.y for placed in placement] for placement in load.placements]
        assert max(map(max, axes)) + load.vehicle.gauge / 2 == pytest.approx(width / 2 - clearance)
        assert all(np.all(np.diff(row) >= load.vehicle.gauge + 500 - 1e-6) for row in axes)


def test_tandems_close_up_for_the_slab_only():
    def closest(load):
        return min(placement[1].y - placement[0].y for placement in load.placements if len(placement) > 1)

    assert closest(IAP11().vehicles(*edges(11_000))) == pytest.approx(3000)
    assert closest(IAP11().local_vehicles(*edges(11_000))) == pytest.approx(2500)


@pytest.mark.parametrize("metres", [0, 1, 3.3, 6, 15])
def test_the_joint_factor_is_that_of_expression_4_7(metres):
    assert EN1991().joint_factor(1000 * metres) == pytest.approx(max(1.3 * (1 - metres / 26), 1))


def test_a_kerb_bounds_the_carriageway_from_100_mm_in_the_eurocode_and_above_150_mm_in_spain():
    assert [EN1991().kerb_bounds(height) for height in (99, 100)] == [False, True]
    assert [IAP11().kerb_bounds(height) for height in (150, 151)] == [False, True]


def test_only_iap11_limits_the_deflection_under_traffic():
    assert [model.deflection_ratio(footways=False) for model in (IAP98(), IAP11(), EN1991())] == [
        None,
        1000,
        None,
    ]
    assert IAP11().deflection_ratio(footways=True) == 1200
