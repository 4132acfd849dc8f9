"""The best deck for each number of beams and each neighbouring depth, and projects with a list of beams."""

from dataclasses import replace

import pytest
import yaml

from tests.search.small_projects import family_deck, paper_deck, stout_deck
from ubeam_report.documents.report.contents import report_page
from ubeam_report.errors import InputError
from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.load import project_from_document
from ubeam_report.inputs.yaml.save import design_data, design_yaml
from ubeam_report.result import checked, optimised
from ubeam_report.search import optimise
from ubeam_report.search.alternatives import neighbouring_depths
from ubeam_report.search.audited import audited_search
from ubeam_report.search.beam_counts import with_beams
from ubeam_report.search.outcome import Remedy
from ubeam_report.search.space import GENE, space_of

LIMITS = {
    "beam_depth_m": [1.2, 1.9, 2.0],
    "slab_thickness_m": 0.26,
    "beam_spacing_m": [4.0, 5.8],
    "bottom_strands": [44, 52, 56],
}


@pytest.fixture(scope="module")
def result():
    return optimised(stout_deck(LIMITS, {"deck.beams": [3, 2]}))


def test_the_cheapest_deck_of_any_number_wins_and_the_others_stand_beside_it(result):
    listed = results_data(result)["alternatives"]
    assert [(one["beams"], one["verdict"], one["verified_by"]) for one in listed] == [
        (2, "fail", "shell_ratios"),
        (2, "pass", "shell_ratios"),
        (2, "pass", "both_models"),
        (3, "pass", "both_models"),
    ]
    (chosen,) = (one for one in listed if one["chosen"])
    assert result.project.bridge.beams == chosen["beams"] == 2
    assert chosen["cost"] == float(result.estimate.total)
    assert chosen["cost"] == min(one["cost"] for one in listed if one["verdict"] == "pass")
    assert listed[0]["beam_depth_m"] == 1.2
    assert all(check["utilisation"] > 1 for check in listed[0]["governing"])
    assert result.search.exhaustive


def test_an_estimate_is_what_a_whole_search_at_that_depth_finds(result):
    estimate = result.alternatives[1]
    depth = estimate.design.values["beam_depth"] / 1000
    whole = audited_search(stout_deck(LIMITS | {"beam_depth_m": depth}), relax_limits=False)
    # The ratios of a deck 10 cm deeper may move a bar or two.
    assert float(estimate.cost) == pytest.approx(whole.objective, rel=2e-3)


def test_check_repeats_the_run_from_its_design_file(result):
    project = project_from_document(yaml.safe_load(design_yaml(result.project, result.design)))
    first, again = results_data(result), results_data(checked(project, project.design))
    assert {key for key in first if first[key] != again[key]} == {"input_sha256", "search", "alternatives"}


def test_the_report_prices_the_shallower_deck_and_says_that_it_is_an_estimate(result):
    page = report_page(result).replace("\xa0", " ")
    _, shallower, chosen, _ = result.alternatives
    assert f"Beams 0.10 m shallower would cost {shallower.cost - chosen.cost:,.0f} € more." in page
    assert "With beams 0.80 m shallower, no deck was found that passes." in page
    assert "The shell model has not analysed it." in page
    assert "The result is the best design within the limits." in page
    unproved = report_page(replace(result, search=replace(result.search, exhaustive=False)))
    assert "The result is a local optimum" in unproved


def test_the_report_of_a_search_that_fails_lists_its_limits_and_prices_no_alternative(monkeypatch):
    monkeypatch.setattr(optimise, "remedies", lambda *_: (Remedy("deck.beams", "4", "passes"),))
    limits = LIMITS | {"beam_depth_m": 2.0, "bottom_strands": [18, 20]}
    failed = optimised(stout_deck(limits, {"deck.beams": [2, 3]}))
    page = report_page(failed)
    assert [one.passed for one in failed.alternatives] == [False, False]
    assert not results_data(failed)["search"]["proved"]
    assert "The closest design sits on the limits below." in page and "deck.beams: 4" in page
    assert "which does not pass" in page and "is not priced" in page


@pytest.mark.parametrize(
    ("deck", "depth", "expected"),
    [
        (paper_deck, 1470, [1370, 1270]),
        (paper_deck, 1450, [1350, 1250]),  # 2 cm more would tell nothing
        (paper_deck, 1200, [1100, 1300]),
        (family_deck, 1600, [1400, 1800]),
        (family_deck, 1800, [1600, 1400]),
        (stout_deck, 2000, []),
    ],
)
def test_the_neighbouring_depths_lie_within_the_limits(deck, depth, expected):
    space = space_of(deck())
    column = GENE["beam_depth"]
    rows = space.confined(space.low[None].repeat(space.high[column], axis=0))
    rows[:, column] = range(1, len(rows) + 1)
    depths = space.table(rows)[:, column].tolist()
    assert [depths[place - 1] for place in neighbouring_depths(space, rows[depths.index(depth)])] == expected


def test_each_number_of_beams_has_its_own_range_of_spacings():
    codes = {"concrete": "EHE-08", "actions": "IAP-98"}
    project = project_from_document({"codes": codes, "deck": {"span_m": 30, "width_m": 12, "beams": [2, 4]}})
    spacings = with_beams(project, 4).search.limits["beam_spacing"]
    assert (spacings[0], spacings[-1]) == (0.66 * 3000, pytest.approx(1.16 * 3000))


def test_a_design_that_names_no_number_has_the_first_with_a_warning(result, caplog):
    design = design_data(replace(result.design, beams=None))
    project = stout_deck(changes={"deck.beams": [3, 2], "design": design, "as_built.design": design})
    assert project.bridge.beams == project.design.beams == project.as_built.design.beams == 3
    assert caplog.text.count("taken to have 3 beams") == 2
    assert with_beams(project, 2).for_design(project.as_built.design).bridge.beams == 3
    assert project.document["as_built"]["design"]["beams"] == 3


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"deck.beams": []}, "a list of different ones"),
        ({"deck.beams": [2, 2]}, "a list of different ones"),
        ({"deck.beams": [2, 11]}, "1 to 10"),
        ({"deck.beams": [2, 1], "bearings.per_beam_end": 1}, "a single beam needs 2"),
        ({"deck.beams": [2, 3], "design.beams": 4}, "expected 2 or 3, as in deck.beams"),
        ({"deck.beams": [2, 4], "search.limits.beam_spacing_m": {"min": 4}}, "min 4 is above max 3.48"),
    ],
)
def test_a_list_that_cannot_work_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        paper_deck(changes)
