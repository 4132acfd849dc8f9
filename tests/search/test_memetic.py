"""The default search, against trying every design."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from tests.search.brute_force import every_design, is_local_optimum, neighbours_of, objectives
from tests.search.small_projects import SMALL, paper_deck, small_deck
from ubeam_report.costing.estimate import estimate
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.search import memetic
from ubeam_report.search.forecast import Forecast
from ubeam_report.search.optimise import optimise


def cheapest(project):
    return objectives(project, every_design(project)).min()


@pytest.fixture(scope="module")
def wide():
    """The paper's whole ranges, with just enough generations to breed from bands and valleys too."""
    project = paper_deck(population=20, generations=15)
    return project, optimise(project, relax_limits=False)


def test_it_finds_the_cheapest_of_all_designs_whatever_the_seed():
    project = small_deck()
    everything = objectives(project, every_design(project))
    assert 0 < np.isfinite(everything).mean() < 0.9
    for seed in (1, 2):
        assert optimise(small_deck(seed=seed), relax_limits=False).objective == pytest.approx(
            everything.min()
        )


def test_the_result_is_a_local_optimum_that_passes_and_costs_what_the_bill_says(wide):
    project, found = wide
    assert is_local_optimum(project, found.design.values)
    # Sleeves on a layer that has no strands make no other design, so the search counts fewer.
    assert 0.7 < found.neighbours / len(neighbours_of(project, found.design.values)) <= 1
    assert found.feasible
    # The bill rounds each line's quantity and amount.
    assert found.objective == pytest.approx(float(estimate(project, found.design).total), rel=1e-4)
    assert set(found.design.sized) == set(BAR_GROUPS)


def test_a_misleading_forecast_cannot_spoil_the_guarantee(monkeypatch):
    honest = Forecast.promise
    monkeypatch.setattr(Forecast, "promise", lambda *arguments: -honest(*arguments))
    project = small_deck(population=4)
    assert is_local_optimum(project, optimise(project, relax_limits=False).design.values)


def test_the_history_falls_to_the_result_and_credits_every_gain(wide):
    _, found = wide
    steps = [step for step in found.history if step.best is not None]
    assert [step.number for step in found.history] == list(range(1, 17))
    assert steps[-1].best == pytest.approx(found.objective, abs=0.01)
    assert steps[-1].evaluations == found.evaluations
    assert {step.improved_by for step in steps} >= {"local", "genetic"}
    for before, after in pairwise(steps):
        assert after.best <= before.best
        assert after.best <= after.mean
        assert after.improved_by or after.best == before.best


def test_a_seed_repeats_its_search_and_another_seed_does_not():
    project, seen = small_deck(population=6), []
    found = optimise(project, relax_limits=False)
    again = optimise(project, relax_limits=False, progress=lambda *step: seen.append(step))
    assert again == found
    assert [step for step, _ in seen] == list(found.history)
    assert all(step.number <= total for step, total in seen)
    other = replace(project, search=replace(project.search, seed=2))
    assert optimise(other, relax_limits=False).history != found.history


def test_the_search_stops_long_before_its_last_generation_when_it_gains_nothing(monkeypatch):
    monkeypatch.setattr(memetic, "_OPENING", 1)
    monkeypatch.setattr(memetic, "_GAIN", 0.5)
    monkeypatch.setattr(memetic, "_PATIENCE", 0)
    steps = optimise(small_deck(population=4, generations=100), relax_limits=False).history
    assert len(steps) == 1 + memetic._LEAST_PATIENCE + 1  # the opening and the descent


def test_a_search_from_a_design_never_ends_above_it(wide):
    project, found = wide
    short = replace(project, search=replace(project.search, population=4, generations=1))
    assert optimise(short, start=found.design, relax_limits=False).objective <= found.objective


def test_values_and_bars_stay_within_their_limits():
    project = small_deck({"bottom_flange_links": [12], "slab_top_longitudinal": ["Ø12/100"]})
    found = optimise(project, relax_limits=False)
    assert found.feasible
    assert all(value in project.search.limits[name] for name, value in found.design.values.items())
    assert {bars.diameter for bars in found.design.bars["bottom_flange_links"]} == {12}
    assert str(found.design.bars["slab_top_longitudinal"][0]) == "Ø12/100"


def test_limits_that_leave_one_design_give_that_design():
    single = {key: np.max(values).item() for key, values in SMALL.items()}
    project = small_deck(single)
    assert [optimise(project, relax_limits=False).design.values] == every_design(project)


def test_cost_and_carbon_each_win_on_their_own_measure():
    limits = {"slab_thickness_m": [0.2, 0.26], "slab_fck_mpa": 30}
    projects = [small_deck(limits, objective=objective) for objective in ("cost", "carbon")]
    by_cost, by_carbon = (optimise(project, relax_limits=False) for project in projects)
    cheap, clean = (estimate(projects[0], found.design) for found in (by_cost, by_carbon))
    assert by_carbon.objective == pytest.approx(cheapest(projects[1]))
    assert by_carbon.objective == pytest.approx(float(clean.carbon_total), rel=1e-4)
    assert cheap.total < clean.total
    assert clean.carbon_total < cheap.carbon_total


@pytest.mark.parametrize("price, grade", [(100, 80), (900, 50)])
def test_high_strength_concrete_is_chosen_where_it_pays(price, grade):
    project = small_deck({"beam_fck_mpa": [50, 80]}, {"prices.items.beam_concrete_80": price})
    found = optimise(project, relax_limits=False)
    assert found.design.values["beam_fck"] == grade
    assert found.feasible
