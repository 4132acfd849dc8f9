"""Outlines, the walls derived from them and their thickenings, against values worked out from the points."""

import numpy as np
import pytest
import shapely

from tests.model.outlines import LIPPED, REAL, in_mm, mould_of
from ubeam_report.model.half_outline import area_of, half_of, whole_of
from ubeam_report.model.trapezoids import MOST_SLICES, coarsened, stack_of
from ubeam_report.model.walls import walls_of

INCH = 25.4


@pytest.mark.parametrize("name", REAL)
def test_every_way_of_giving_an_outline_reads_the_same(name):
    half = in_mm(REAL[name])
    whole = whole_of(half)
    ways = (half, half[::-1], half * (-1, 1), np.roll(half, 3, axis=0), np.vstack([half, half[:1]]))
    for points in (*ways, whole, whole[::-1] + np.array([7000, 300])):
        assert half_of(points) == pytest.approx(half, abs=2e-3)  # corners are rounded to a micron


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        ([[0, 0], [1, 0], [0.8, 1.5], [1, 1.5], [0.8, 0.2], [0, 0.2]], "crosses itself at"),
        ([[0, 0], [1, 0], [1, 1.5], [0, 1.5], [0, 1.3], [0.8, 1.3], [0.8, 0.2], [0, 0.2]], "closed box"),
        (
            [[-1, 0], [1, 0], [1, 1.5], [0.8, 1.5], [0.8, 0.2], [-0.7, 0.2], [-0.7, 1.5], [-1, 1.5]],
            "asymmetric",
        ),
        ([[0, 0], [1, 0], [1, 1.5], [0.8, 1.5], [0.8, 0.2]], "start and end on its axis"),
        ([[0.1, 0], [1, 0], [1, 1.5], [0.8, 1.5], [0.8, 0.2], [0.1, 0.2]], "start and end on its axis"),
        ([[0, 0], [1, 0], [1, 1.5], [0, 1.5]], "solid"),
        (np.array(LIPPED) * 5, "check its units"),
        (np.array(LIPPED) * (1, -1), "axis|open upwards"),
        ([[0, 0], [1, 0], [1, 1.5], [0.97, 1.5], [0.97, 0.2], [0, 0.2]], "web measures 30 mm"),
        ([[0, 0], [1, 0], [0.7, 1.5], [0.5, 1.5], [0.8, 0.2], [0, 0.2]], "upright or leaning out"),
    ],
)
def test_an_outline_that_is_no_open_u_is_refused_by_name(points, cause):
    with pytest.raises(ValueError, match=cause):
        walls_of(half_of(in_mm(points)))


def test_the_walls_are_those_of_the_owners_drawings():
    # WSDOT gives 7 in webs at 7:1, a 6 in floor and a 4.5 in flange; TxDOT 5 in webs and an 8.25 in floor.
    flanged, texan = mould_of(REAL["UF72G5"]).walls, mould_of(REAL["U54"]).walls
    assert (flanged.web_thickness, flanged.floor_thickness, flanged.flange_thickness, flanged.batter) == (
        pytest.approx((7 * INCH, 6 * INCH, 4.5 * INCH, 1 / 7), rel=1e-4)
    )
    assert texan.floor_thickness == pytest.approx(8.25 * INCH)
    assert texan.web_thickness == pytest.approx(5 * INCH, rel=0.01)  # its points are rounded to 1/8 in
    assert texan.joint == pytest.approx(15.75 * INCH)


def test_a_flange_may_turn_inwards():
    walls = mould_of(LIPPED).walls
    assert (walls.flange_width, walls.flange_thickness, walls.flange_offset) == pytest.approx((500, 150, 750))
    assert (walls.web_thickness, walls.web_foot, walls.seat) == pytest.approx((200, 900, 275))


def test_a_web_without_a_flange_carries_the_slab_on_its_own_top():
    walls = mould_of(REAL["U66G4"]).walls
    assert [walls.flange_width, walls.joint, walls.seat] == pytest.approx([849.086 - 669.481] * 3, rel=1e-4)


def test_a_rebate_for_planks_narrows_the_joint_and_leaves_the_web():
    rebated = [[0, 0], [1, 0], [1, 1.45], [0.96, 1.45], [0.96, 1.5], [0.84, 1.5], [0.84, 1.45], [0.8, 1.45]]
    walls = mould_of([*rebated, [0.8, 0.2], [0, 0.2]]).walls
    assert (walls.joint, walls.web_thickness) == pytest.approx((120, 200))


def test_a_given_wall_replaces_the_derived_one_but_cannot_exceed_the_top_face():
    assert walls_of(in_mm(LIPPED), {"web_thickness": 180}).seat == pytest.approx(265)
    with pytest.raises(ValueError, match="no wider than the top face"):
        walls_of(in_mm(LIPPED), {"joint": 600})


@pytest.mark.parametrize("name", REAL)
def test_a_thickening_adds_its_own_amount_and_leaves_the_outer_face(name):
    plain, thick = mould_of(REAL[name]), mould_of(REAL[name], (30, 50, 40))
    gains = {key: thick.dimensions[key] - size for key, size in plain.dimensions.items()}
    assert [gains[key] for key in ("web_thickness", "bottom_thickness", "beam_depth", "bottom_width")] == (
        pytest.approx([30, 50, 40, 0], abs=0.1)
    )
    assert thick.walls.batter == pytest.approx(plain.walls.batter, abs=1e-5)


def test_the_thickened_area_is_the_sum_of_its_strips():
    added = area_of(mould_of(LIPPED, (30, 50, 40)).half) - area_of(in_mm(LIPPED))
    assert added == pytest.approx(30 * 1300 + 50 * 770 + 40 * 530)


def test_a_rounded_outline_keeps_its_properties_in_few_slices():
    rounded = shapely.Polygon(whole_of(in_mm(REAL["VA-160"]))).buffer(60).buffer(-90).buffer(30)
    half = half_of(np.array(rounded.exterior.coords))
    exact = stack_of(half)
    few = coarsened(exact)
    assert len(exact.lower) > 40
    assert len(few.lower) == MOST_SLICES
    heights = np.arange(0.05, 1600, 0.1)
    widths = np.array([few.width_at(height) for height in heights])
    x, y = half.T
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    second_moment = (cross * (y**2 + y * np.roll(y, -1) + np.roll(y, -1) ** 2)).sum() / 12
    assert few.area_above(0) == pytest.approx(area_of(half))
    # The merged slices keep area and first moment; the second is off by their own small inertia.
    assert (widths * heights**2).sum() * 0.1 == pytest.approx(second_moment, rel=2e-4)
    walls = walls_of(half)
    assert (walls.web_thickness, walls.floor_thickness) == pytest.approx((165, 210), abs=1)
    assert 130 < walls.flange_thickness < 170
