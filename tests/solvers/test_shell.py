"""The shell model against statics, its own symmetries and a finer mesh."""

from functools import cache

import numpy as np
import pytest

from tests.references.decks import analysis_of, design_of, project_with
from ubeam_report.checks import audit
from ubeam_report.checks.audit_effects import compared_effects
from ubeam_report.checks.verification import verify
from ubeam_report.solvers.shell.deck import Fineness
from ubeam_report.solvers.shell.response import shell_effects

HALVED = Fineness(across=150, along=125, growth=0.2, web_strips=8)


@cache
def _solved(skew, fineness=None):
    """The analysis of a deck 18 m by 9 m on single pads, and the shell's response."""
    deck = {"deck.span_m": 18, "deck.width_m": 9, "deck.skew_deg": skew, "bearings.per_beam_end": 1}
    analysis = analysis_of(project_with(changes=deck), beam_depth=1100, bottom_width=1400, beam_spacing=4300)
    return analysis, shell_effects(analysis.project, analysis.geometry, fineness).response(analysis.response)


def _differences(one, other):
    """Of each greatest effect, as a share of its greatest value under any load."""
    return {
        (effect.zone, effect.name): max(np.subtract(effect.design_model, effect.shell), key=abs)
        / max(effect.shell)
        for effect in compared_effects(one, other)
    }


def test_the_bearings_balance_the_finishes_and_a_free_curvature():
    analysis, response = _solved(30)
    supports, bridge = response.supports, analysis.project.bridge
    y = supports.y[0]
    x = (supports.end - 0.5) * bridge.span + y * bridge.skew_slope
    # 90 mm of pavement between two barriers of 5 kN/m. The weak springs in plan take a trace of each moment.
    weight = (23e-6 * 90 * 8000 + 2 * 5) * bridge.length
    for reactions, load in (
        (supports.reaction.permanent_lower[0], weight),
        (1e-6 * supports.per_curvature[0], 0),
    ):
        assert reactions.sum() == pytest.approx(load, abs=1e-5 * weight)
        assert [reactions @ x, reactions @ y] == pytest.approx([0, 0], abs=1.0 * weight)


def test_the_beams_moments_add_up_to_that_of_the_whole_deck():
    analysis, response = _solved(0)
    bridge = analysis.project.bridge
    at_midspan = (23e-6 * 90 * 8000 + 2 * 5) * (bridge.span**2 / 8 - bridge.overhang**2 / 2)
    assert 2 * response.moment.permanent_lower[0, -1] == pytest.approx(at_midspan, rel=0.002)


def test_a_tiny_skew_matches_none():
    differences = _differences(_solved(0)[1], _solved(0.001)[1])
    # The wheels move in steps, which a skew shifts.
    assert max(map(abs, differences.values())) < 0.005, differences


def test_the_opposite_skew_mirrors_the_results():
    (_, one), (_, other) = _solved(30), _solved(-30)
    assert max(map(abs, _differences(one, other).values())) < 0.005  # as above
    for load, values in vars(one.supports.reaction).items():
        mirrored = getattr(other.supports.reaction, load).reshape(2, -1)[:, ::-1].ravel()
        assert mirrored == pytest.approx(values[0], abs=1.0)  # N
    assert np.ptp(one.supports.reaction.vehicle_max) > 10e3


def test_halving_the_mesh_moves_the_results_little():
    """`pytest -rP` prints the differences, which docs/shell.md quotes."""
    for (zone, name), difference in _differences(_solved(30)[1], _solved(30, HALVED)[1]).items():
        print(f"{zone} {name}: {100 * difference:+.1f} %")
        assert abs(difference) < (0.02 if zone == "deck" else 0.10), (zone, name)


def test_a_deck_that_the_shell_cannot_solve_is_not_verified(monkeypatch):
    def singular(*_):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(audit, "shell_effects", singular)
    project = project_with()
    verification = verify(project, design_of(project))
    repeats = {result.status for result in verification.results if result.check.family == "audit"}
    assert "not_verified" in repeats
    assert "pass" not in repeats
    assert not verification.passed
