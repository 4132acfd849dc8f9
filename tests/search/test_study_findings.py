"""Statistics of invented runs, against closed forms and scipy."""

from dataclasses import astuple

import pytest
from scipy.stats import linregress

from tests.search.study_support import invented_study
from ubeam_report.search.outcome import Generation

FAILING = {"failures": ("shear.links",), "cost": 1, "objective": 1, "carbon_kg": 1}


def costing(cost, **more):
    return {"cost": cost, "objective": cost, **more}


def history(*steps):
    return {"history": [Generation(number, 0, *step) for number, step in enumerate(steps, start=1)]}


def test_best_mean_and_deviation_leave_out_a_failing_run():
    runs = [costing(110, carbon_kg=5), FAILING, costing(100, carbon_kg=9), costing(120, carbon_kg=7)]
    (case,) = invented_study("span_m", {30: runs}).cases
    assert astuple(case.spread("cost")) == (100, 110, 10)
    assert astuple(case.spread("carbon_kg")) == (9, 7, 2)  # the best run's, not the least
    assert case.excess_percent == pytest.approx(10)


def test_one_run_has_no_deviation():
    assert invented_study("span_m", {30: [{}]}).cases[0].spread("cost").deviation is None


def test_figures_per_square_metre():
    quantities = {
        "beam_steel_kg": 3000,
        "slab_steel_kg": 5000,
        "beam_concrete_m3": 20,
        "slab_concrete_m3": 50,
    }
    run = costing(60_000, quantities=quantities, deck_area_m2=200, layers=(20, 10, 1))
    found = invented_study("span_m", {30: [run]}).cases[0].best
    expected = {
        "cost_per_m2": 300,
        "steel_kg_per_m2": 40,
        "beam_concrete_m3_per_m2": 0.1,
        "slab_concrete_m3_per_m2": 0.25,
        "strands": 31 + found.design["top_strands"],
        "span_over_depth": 26 / found.design["beam_depth_m"],
    }
    assert expected.items() <= found.figures.items()


def test_a_regression_goes_through_every_passing_run():
    rows = {20: [costing(55), costing(57)], 25: [costing(67), FAILING], 40: [costing(110), costing(114)]}
    line = invented_study("span_m", rows | {44: [FAILING]}).regressions["cost"]
    expected = linregress([20, 20, 25, 40, 40], [55, 57, 67, 110, 114])
    assert astuple(line) == pytest.approx((expected.slope, expected.intercept, expected.rvalue**2))


def test_two_values_give_no_regression():
    assert invented_study("span_m", {20: [costing(1)], 25: [costing(2)], 44: [FAILING]}).regressions == {}


def test_convergence_starts_when_all_runs_are_feasible_and_keeps_an_ended_run():
    early = history((10, 20, "genetic"), (8, 12, "local"))
    late = history((None, None, None), (12, 16, "local"), (6, 10, "genetic"), (6, 8, None))
    study = invented_study("span_m", {30: [early, late, FAILING]})
    assert list(map(astuple, study.cases[0].convergence)) == [(2, 10, 14), (3, 7, 11), (4, 7, 10)]
    assert (study.improvements("local"), study.improvements("genetic")) == ({2: 2}, {1: 1, 3: 1})


def test_the_front_marks_a_dominated_design_and_prices_the_saving():
    rows = {
        0: [costing(1000, carbon_kg=4000)],
        0.25: [costing(1000, carbon_kg=4000)],
        0.5: [costing(1300, carbon_kg=3500)],
        0.75: [FAILING],
        1: [costing(1200, carbon_kg=3000)],
    }
    front = invented_study("carbon_weight", rows).front
    assert [(point.weight, point.dominated) for point in front] == [(0, 0), (0.25, 0), (0.5, 1), (1, 0)]
    assert astuple(front[0])[3:6] == (0, 0, None)
    assert astuple(front[-1])[3:6] == pytest.approx((20, 25, 200))  # 200 more for one tonne less
