"""A study against the commands that it repeats, and against its own prices."""

from itertools import pairwise

import pytest

import ubeam_report
from tests.search.study_support import LIMITS, saved_runs, study, write_project

TWO_SLABS = {"limits": LIMITS | {"slab_thickness_m": [0.26, 0.28]}}


def first_runs(outcome):
    return [case["runs"][0] for case in outcome.results["cases"]]


def test_a_run_at_another_span_is_what_run_finds_with_that_span_and_seed(tmp_path):
    outcome = study(write_project(tmp_path), "span_m=26,30", runs=2, seed=7)
    cases = outcome.results["cases"]
    assert outcome.passed
    assert [(case["value"], [run["seed"] for run in case["runs"]]) for case in cases] == [
        (26, [7, 8]),
        (30, [7, 8]),
    ]
    project = write_project(tmp_path, deck={"span_m": 30})
    alone = ubeam_report.run(project, tmp_path / "run", formats="json", seed=8, jobs=1).results
    run = cases[1]["runs"][1]
    assert (run["cost"], run["base_cost"]) == (alone["cost"]["total"], alone["cost"]["base"])
    assert run["design"].items() <= alone["design"].items()
    assert run["quantities"].items() <= alone["quantities"].items()
    assert sum(run["layers"]) == alone["design"]["bottom_strands"]


def test_a_width_changes_the_slab(tmp_path):
    outcome = study(write_project(tmp_path, deck={"spans": 3}), "width_m=11.5,12")
    for width, run in zip((11.5, 12), first_runs(outcome), strict=True):
        area = 3 * width * (30 + 2 * 0.47)
        # Both are rounded to hundredths.
        assert run["deck_area_m2"] == pytest.approx(area, abs=0.01)
        slab = area * run["design"]["slab_thickness_m"]
        assert run["quantities"]["slab_concrete_m3"] == pytest.approx(slab, abs=0.01)


def test_a_price_changes_the_cost_by_its_quantity(tmp_path):
    one_deck = LIMITS | {"beam_depth_m": 2.0, "slab_thickness_m": 0.26, "bottom_strands": 56}
    outcome = study(write_project(tmp_path, search={"limits": one_deck}), "strand=3:5:1")
    strand_kg = 2 * (56 + 10) * (30 + 2 * 0.47) * 1.101 * 1.25
    line = outcome.results["regressions"]["cost"]
    assert outcome.results["vary"] == {"key": "prices.items.strand", "unit": "EUR/kg", "values": [3, 4, 5]}
    assert line["slope"] == pytest.approx(strand_kg, abs=0.1)  # the bill rounds its quantities
    assert line["r_squared"] == pytest.approx(1)
    assert outcome.results["regressions"]["beam_depth_m"] == {"slope": 0, "intercept": 2, "r_squared": None}


def test_a_list_of_beams_gives_each_run_the_better_number_and_its_pad(tmp_path):
    (run,) = first_runs(study(write_project(tmp_path, deck={"beams": [5, 2]}), "span_m=30"))
    assert (run["verdict"], run["design"]["beams"]) == ("pass", 2)  # five do not fit at that spacing
    assert "bearing_pad" in run["design"]


def test_the_project_may_say_what_to_vary_and_name_the_published_algorithm(tmp_path):
    project = write_project(tmp_path, study={"vary": "span_m=30", "runs": 1}, search={"generations": 1})
    results = study(project, None, runs=None, algorithm="paper").results
    assert (results["algorithm"], results["verdict"]) == ("paper", "pass")
    assert [(case["value"], len(case["runs"])) for case in results["cases"]] == [(30, 1)]


def test_a_value_without_a_feasible_design_fails_the_study_and_counts_in_no_statistic(tmp_path):
    project = write_project(tmp_path)
    outcome = study(project, "span_m=30,44")
    solved, hopeless = outcome.results["cases"]
    assert (outcome.passed, outcome.results["verdict"]) == (False, "fail")
    assert (solved["passing_runs"], hopeless["passing_runs"], hopeless["statistics"]) == (1, 0, None)
    assert "cracking.decompression" in hopeless["runs"][0]["failures"]
    assert [path.name for path in outcome.files] == ["study.json"]
    assert len(saved_runs(project)) == 2


@pytest.fixture(scope="module")
def front(tmp_path_factory):
    return study(write_project(tmp_path_factory.mktemp("front"), search=TWO_SLABS), "carbon_weight=0:1:0.5")


def test_each_weight_minimises_its_blend_of_cost_and_carbon(front):
    runs = first_runs(front)
    for weight, run in zip((0, 0.5, 1), runs, strict=True):
        blends = [(1 - weight) * other["cost"] + weight * other["carbon_kg"] for other in runs]
        # The bill rounds the quantity of each line, and the search does not.
        assert run["objective"] == pytest.approx(blends[runs.index(run)], rel=1e-4)
        assert run["objective"] == pytest.approx(min(blends), rel=1e-4)


def test_the_front_trades_cost_for_carbon(front):
    points = front.results["front"]
    assert [point["weight"] for point in points] == [0, 0.5, 1]
    assert all(a["cost"] <= b["cost"] and a["carbon_kg"] >= b["carbon_kg"] for a, b in pairwise(points))
    assert points[-1]["extra_cost_percent"] > 0 and points[-1]["carbon_saved_percent"] > 0
    assert not any(point["dominated"] for point in points)
    assert front.results["regressions"] == {}


def test_a_design_of_the_front_passes_check_at_the_same_cost(front, tmp_path):
    run = first_runs(front)[1]
    project = write_project(tmp_path, design=run["design"])
    outcome = ubeam_report.check(project, tmp_path / "check", formats="json")
    assert outcome.passed
    assert outcome.results["cost"]["total"] == run["cost"]


def test_the_front_ends_where_a_project_that_minimises_carbon_does(front, tmp_path):
    outcome = study(write_project(tmp_path, search=TWO_SLABS | {"objective": "carbon"}), "span_m=30")
    assert outcome.results["objective"] == "carbon"
    assert first_runs(outcome) == first_runs(front)[-1:]
