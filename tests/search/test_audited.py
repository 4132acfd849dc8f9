"""What `run` does when the shell model finds more than the design model."""

from dataclasses import replace

import pytest

from tests.search.small_projects import stout_deck
from ubeam_report.checks.verification import verify
from ubeam_report.search import exhaustive, memetic
from ubeam_report.search.audited import audited_search
from ubeam_report.solvers.shell.response import ShellEffects

ONE_SECTION = {"slab_thickness_m": 0.26, "bottom_strands": {"min": 52, "max": 58}}


def raise_the_shells_traffic(monkeypatch, factor):
    real = ShellEffects.response

    def raised(effects, design_model):
        found = real(effects, design_model)
        moment = replace(found.moment, vehicle_max=factor * found.moment.vehicle_max)
        concurrent = tuple(replace(one, moment=factor * one.moment) for one in found.concurrent)
        return replace(found, moment=moment, concurrent=concurrent)

    monkeypatch.setattr(ShellEffects, "response", raised)


@pytest.mark.parametrize("reviewed_early", [False, True])
def test_greater_demands_of_the_shell_give_a_dearer_deck_that_passes_them(monkeypatch, reviewed_early):
    monkeypatch.setattr(exhaustive, "FEW_DESIGNS", 0)  # the ratios alone must do it
    project = stout_deck(ONE_SECTION)
    usual = audited_search(project, relax_limits=False)
    raise_the_shells_traffic(monkeypatch, 1.4)
    monkeypatch.setattr(memetic.Memetic, "is_long", reviewed_early)
    outcome = audited_search(project, relax_limits=False)
    assert outcome.repeated and outcome.neighbours
    assert outcome.objective > usual.objective
    assert verify(project, outcome.design).passed
    assert not verify(project, usual.design).passed
    assert [step.number for step in outcome.history] == list(range(1, len(outcome.history) + 1))


def test_demands_of_the_shell_that_no_design_meets_fail_the_run(monkeypatch):
    raise_the_shells_traffic(monkeypatch, 6)
    project = stout_deck(ONE_SECTION)
    outcome = audited_search(project, relax_limits=False)
    assert (outcome.feasible, outcome.neighbours) == (False, None)
    assert any(result.id.startswith("audit.") for result in verify(project, outcome.design).failures)
