"""The limits that a result sits on, and projects in which nothing passes."""

import pytest

from tests.search.brute_force import every_design, objectives
from tests.search.small_projects import small_deck
from ubeam_report.checks.verification import verify
from ubeam_report.search import optimise as searching
from ubeam_report.search.optimise import optimise

FEW = {
    "bottom_width_m": 1.65,
    "slab_fck_mpa": 25,
    "slab_thickness_m": 0.27,
    "top_strands": 8,
    "bottom_strands": {"min": 46, "max": 56},
}
# So few variables move that a descent finds the best design of all.
ONE_WEB = {"web_thickness_m": 0.14, "beam_depth_m": 1.47}


def limits_of(found):
    return {(limit.variable, limit.side): limit for limit in found.limits}


@pytest.fixture(scope="module")
def found():
    return optimise(small_deck({**FEW, **ONE_WEB, "top_flange_thickness_m": [0.18, 0.19]}))


def test_the_saving_is_what_the_wider_project_really_gains(found):
    limit = limits_of(found)["top_flange_thickness", "min"]
    wider = small_deck({**FEW, **ONE_WEB, "top_flange_thickness_m": [0.17, 0.18, 0.19]})
    assert (limit.value, limit.relaxed) == (180, 170)
    assert limit.saving > 10
    assert limit.saving == pytest.approx(
        found.objective - objectives(wider, every_design(wider)).min(), abs=0.01
    )


def test_only_limits_that_are_reached_and_could_move_are_listed(found):
    listed, values = limits_of(found), found.design.values
    assert all(limit.value == values[name] for (name, _), limit in listed.items())
    assert 46 < values["bottom_strands"] < 56
    assert not {name for name, _ in listed} & {"bottom_strands", "sleeved_layer_3"}
    # A variable with a single value is listed only where another would save something.
    assert all(limit.saving > 0 for (name, _), limit in listed.items() if name == "top_flange_width")
    assert ("beam_fck", "min") not in listed


@pytest.mark.parametrize("prices", [{}, {"prices.items.beam_concrete_55": 150}])
def test_the_next_grade_counts_only_if_it_has_a_price(prices):
    limit = limits_of(optimise(small_deck({**FEW, "beam_fck_mpa": [35, 50]}, prices)))["beam_fck", "max"]
    if prices:
        assert limit.relaxed == 55
        assert limit.saving > 0
    else:
        assert (limit.relaxed, limit.saving) == (None, None)


@pytest.mark.parametrize("algorithm", ["memetic", "paper"])
def test_with_too_few_strands_the_closest_design_fails_and_names_that_limit(algorithm, monkeypatch):
    monkeypatch.setattr(searching, "remedies", lambda *_: ())  # they are slow, and have tests of their own
    project = small_deck({"bottom_strands": [18, 20]}, algorithm=algorithm, population=4)
    found = optimise(project)
    assert not found.feasible
    assert found.neighbours is None
    assert all(step.best is None and step.mean is None for step in found.history)
    assert limits_of(found)["bottom_strands", "max"].relaxed == 21
    assert all(limit.saving is None for limit in found.limits)


def test_an_outline_that_cannot_be_drawn_is_a_failure_and_no_error():
    # Enough generations and values to breed from bands and valleys with nothing that passes.
    limits = {
        "bottom_width_m": 0.5,
        "web_thickness_m": {"min": 0.3, "max": 0.5},
        "beam_depth_m": {"min": 0.5},
    }
    project = small_deck(limits, population=4, generations=13)
    found = optimise(project, relax_limits=False)
    assert not found.feasible
    assert "detailing.outline" in {result.id for result in verify(project, found.design).failures}
