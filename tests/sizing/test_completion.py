"""Filling in a design that an engineer has edited."""

from dataclasses import replace

import pytest

from ubeam_report.checks.verification import verify
from ubeam_report.inputs.load import load_project
from ubeam_report.model.bars import BarChoice
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked
from ubeam_report.sizing.completion import complete


def failures(project, design):
    return {result.id for result in verify(project, design).failures}


def without(design, name):
    return replace(design, bars={key: bars for key, bars in design.bars.items() if key != name}, sized=())


@pytest.fixture(scope="module")
def light_ties(passing_result):
    """Ties that pass only with more skin bars than their own checks ask for."""
    # On a short overhang the strands cannot hold the tie alone.
    project = load_project(EXAMPLES / "muro-de-alcoy", {"deck.overhang_m": 0.35})
    values = {**passing_result.design.values, "top_strands": 14.0}
    design = complete(project, replace(passing_result.design, values=values, bars={}, sized=()))
    heavy = replace(design, bars={**design.bars, "web_skin_bars": (BarChoice(8, 60),)})
    return project, complete(project, without(heavy, "end_tie_bars")), design


def test_a_sized_group_is_made_heavier_for_a_given_one(light_ties):
    project, heavy, usual = light_ties
    light = replace(heavy, bars={**heavy.bars, "web_skin_bars": usual.bars["web_skin_bars"]})
    assert failures(project, heavy) == set()
    assert "shear.bearing_tie" in failures(project, light)

    completed = complete(project, without(heavy, "web_skin_bars"))
    assert failures(project, completed) == set()
    (skin,) = completed.bars["web_skin_bars"]
    lighter = replace(completed, bars={**completed.bars, "web_skin_bars": (BarChoice(8, skin.count - 4),)})
    assert failures(project, lighter)


def test_nothing_is_made_heavier_for_a_check_that_cannot_be_mended(passing_result):
    project, design = passing_result.project, passing_result.design
    hopeless = replace(design, bars={**design.bars, "slab_top_transverse": (BarChoice(6, spacing=300),) * 2})
    completed = complete(project, without(hopeless, "slab_bottom_transverse"))
    assert "transverse.hogging" in failures(project, completed)
    assert completed.bars["slab_bottom_transverse"][1].diameter < 32


def test_a_failure_elsewhere_does_not_excuse_poor_sleeves():
    project = load_project(EXAMPLES / "paper-30m", {"design.top_strands": 10})
    failed = failures(project, complete(project, project.design))
    assert "transverse.web" in failed
    assert "stress.release_tension" not in failed


def test_bars_that_the_engineer_edited_are_not_credited_to_the_tool(passing_result):
    design = passing_result.design
    edited = replace(design, bars={**design.bars, "web_links": (BarChoice(16, spacing=100),) * 5})
    sized = checked(passing_result.project, edited).design.sized
    assert set(design.sized) - set(sized) == {"web_links"}
