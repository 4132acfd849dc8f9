import math
from dataclasses import replace
from decimal import Decimal

import pytest

from ubeam_report.cage.cutting import kg_per_m
from ubeam_report.costing.estimate import estimate
from ubeam_report.model.bars import BarChoice
from ubeam_report.model.design import StrandRow


@pytest.fixture(scope="module")
def marks(muro, drawn):
    return estimate(muro, drawn).marks


def of(marks, group, zone=None):
    return [mark for mark in marks if mark.group == group and zone in (None, mark.zone)]


def up_to_10(length):
    return math.ceil(length / 10) * 10


@pytest.mark.parametrize(
    ("diameter", "mass"), [(6, 0.222), (8, 0.395), (12, 0.888), (20, 2.466), (32, 6.313)]
)
def test_nominal_masses_of_the_steel_tables(diameter, mass):
    assert kg_per_m(diameter) == mass


def test_the_top_flanges_link_is_shape_51_of_bs_8666(marks):
    link = of(marks, "top_flange_links", 0)[0].piece
    # 290 less two covers; 160 + 180 less the beam's and the slab's; 70 beyond a bend of radius 12.
    a, b, c, r, d = 250, 295, 90, 12, 6
    assert link.legs == (c, a, b, a, b, c)
    assert link.length == up_to_10(2 * (a + b + c) - 2.5 * r - 5 * d)


def test_the_bottom_flanges_link_is_shape_63_of_bs_8666(marks):
    link = of(marks, "bottom_flange_links", 0)[0].piece
    # 1,630 + 2 z cot 80° less two covers of 20, at z = 20 and at z = 170; 190 less the same covers;
    # ten diameters beyond a bend of radius 16.
    below, above, b, c, r, d = 1595, 1650, 150, 105, 16, 8
    assert link.legs == (c, b, below, b, above, b, c)
    assert link.length == up_to_10(below + above + 3 * b + 2 * c - 3 * r - 6 * d)


def test_a_splitting_bar_is_shape_21_of_bs_8666(marks):
    (bar,) = of(marks, "end_splitting_bars")
    # 1,820 less two covers of 20 and 16 for the links; five diameters beyond a bend of radius 24.
    assert bar.piece.length == up_to_10(95 + 1765 + 95 - 24 - 2 * 12)
    assert (bar.members, bar.per_member) == (4, 12)


def test_web_links_reach_the_top_of_the_slab_along_the_slope(marks):
    leg = (1820 + 180 - 20 - 25) / math.sin(math.radians(80))
    # Dimensions are drawn to 5 mm.
    assert of(marks, "web_links", 2)[0].piece.legs == pytest.approx((130, leg, 60, leg, 130), abs=2.5)


@pytest.mark.parametrize(("diameter", "loop"), [(8, 60), (12, 75), (16, 100), (20, 180)])
def test_the_loop_of_a_web_link_is_no_tighter_than_its_mandrel(muro, drawn, diameter, loop):
    """The web leaves 60 mm. A mandrel is 4 diameters, or 7 above Ø16, and the loop is two more."""
    design = replace(drawn, bars={**drawn.bars, "web_links": (BarChoice(diameter, spacing=200),) * 5})
    assert of(estimate(muro, design).marks, "web_links", 0)[0].piece.legs[2] == loop


def test_a_tie_bar_runs_from_inside_the_diaphragm_to_beyond_its_reach(muro, marks):
    (tie,) = of(marks, "end_tie_bars")
    anchorage = float(muro.concrete.bar_anchorage(fck=40.0, diameter=16.0, good_bond=True))
    assert tie.piece.legs == pytest.approx((400 / 2 - 20 + 2000 + anchorage, anchorage), abs=2.5)


def test_links_are_counted_whole_in_both_webs_from_both_ends(marks):
    # 3,920 / 150, then 3,500 / 200 three times; the 7,000 at midspan have 28 gaps and a closing link.
    per_web = [2 * 27, 2 * 18, 2 * 18, 2 * 18, 29]
    assert [mark.per_member for mark in of(marks, "web_links")] == [2 * count for count in per_web]


def test_a_long_bar_is_three_stock_lengths_and_a_remainder(muro, marks):
    whole, rest = of(marks, "bottom_flange_bars")
    lap = up_to_10(float(muro.concrete.lap_length(fck=40.0, diameter=12.0, good_bond=True)))
    assert (whole.piece.length, whole.per_member, whole.piece.lap) == (12_000, 3 * 8, lap)
    assert (rest.piece.length, rest.per_member) == (35_900 + 3 * lap - 36_000, 8)


def test_a_bar_that_fits_the_stock_has_no_lap(marks):
    bar = of(marks, "slab_bottom_transverse", 1)[0]
    assert (bar.piece.length, bar.piece.lap, bar.number) == (12_000 - 2 * (25 + 45), 0, 28_000 // 200 + 1)
    assert bar.mass == Decimal("1484.967")  # 141 × 11.86 × 0.888, to the gram


def test_a_bent_bar_beyond_the_stock_becomes_a_long_piece_and_a_short_one(marks):
    long, short = of(marks, "slab_top_transverse", 1)
    assert {(one.piece.shape, one.per_member) for one in (long, short)} == {("l", 28_000 // 250 + 1)}
    # The whole is rounded up to 10 mm, and each cut end is drawn to 5 mm.
    assert long.piece.legs[0] + short.piece.legs[0] - long.piece.lap == pytest.approx(11_950, abs=15)
    assert long.piece.length - short.piece.length >= 1.3 * long.piece.lap
    assert long.piece.legs[1] == pytest.approx(180 - 2 * 25 - 16, abs=5)


def test_extra_bars_are_anchored_beyond_the_outer_beam(muro, marks):
    (extra,) = of(marks, "slab_cantilever_extra")
    anchorage = float(muro.concrete.bar_anchorage(fck=30.0, diameter=20.0, good_bond=False))
    assert extra.piece.legs[0] == pytest.approx(6000 - 5770 / 2 - 25 + anchorage, abs=2.5)
    assert (extra.zone, extra.number) == (0, 4 * 16)


@pytest.mark.parametrize("stock", [6, 12, 14])
def test_every_piece_fits_the_stock_and_its_own_dimensions(muro_with, drawn, stock):
    project = muro_with({"budget.stock_length_m": stock, "deck.width_m": 13})
    deep = replace(drawn, values={**drawn.values, "beam_depth": 3200.0, "bottom_width": 3000.0})
    for mark in estimate(project, deep).marks:
        piece, d = mark.piece, mark.bars.diameter
        centre_line = sum(piece.legs) - (len(piece.legs) - 1) * (2 if d <= 16 else 2.75) * d
        assert piece.length <= stock * 1000
        # Cut lengths go up to 10 mm, and the two cut ends of a lapped piece are drawn to 5 mm.
        assert -5 <= piece.length - centre_line < 10


def test_an_odd_number_of_diaphragm_bars_is_kept(muro, drawn):
    design = replace(drawn, bars={**drawn.bars, "diaphragm_bars": (BarChoice(16, 7),)})
    assert [mark.per_member for mark in of(estimate(muro, design).marks, "diaphragm_bars")] == [4, 3]


def test_strand_layers_and_sleeves(muro, drawn):
    layers = [(layer.bottom, layer.count, layer.sleeve) for layer in estimate(muro, drawn).strands]
    assert layers == [(True, 29, 0), (True, 29, 470 + 2 * 1750), (False, 2, 0)]


def test_listed_rows_are_measured_with_their_own_strand(muro, drawn):
    steel = replace(muro.concrete.steel, strand_kg_per_m=0.785)
    design = replace(drawn, strand_rows=(StrandRow(1700, 4), StrandRow(60, 30, 2000)), steel=steel)
    bill = estimate(muro, design)
    assert [(layer.height, layer.count) for layer in bill.strands] == [(60, 30), (1700, 4)]
    assert float(bill.quantities["strand_kg"]) == pytest.approx(2 * 34 * 35.94 * 0.785 * 1.25, abs=1e-3)
