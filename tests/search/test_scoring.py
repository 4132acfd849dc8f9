"""The short cuts of scoring, against the plain evaluator; and the forecast, against a known function."""

import numpy as np
import pytest

from tests.search.brute_force import objectives
from tests.search.small_projects import small_deck
from ubeam_report.checks.record import Check
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.forecast import Experience
from ubeam_report.search.moves import moved
from ubeam_report.search.scoring import Scorer, violation
from ubeam_report.search.space import Space


@pytest.fixture(scope="module")
def sample():
    project = small_deck({"beam_depth_m": [1.0, 1.45, 1.47]})
    space = Space.of(project.search.limits)
    genes = space.random(np.random.default_rng(0), 200)
    return project, space, genes, objectives(project, [space.values_of(row) for row in genes])


def test_a_score_is_the_objective_of_a_design_that_passes(sample):
    project, space, genes, expected = sample
    scorer = Scorer(Evaluator(project), space)
    scores = scorer.scores(genes)
    passes = np.isfinite(expected)
    assert 0 < passes.mean() < 1
    assert (scorer.passes(scores) == passes).all()
    assert scores[passes] == pytest.approx(expected[passes], abs=0.001)  # the tie between sleeves


def test_pruning_hides_no_better_design_and_nothing_is_verified_twice(sample):
    project, space, genes, expected = sample
    scorer, rival = Scorer(Evaluator(project), space), np.median(expected[np.isfinite(expected)]) + 0.5
    assert (scorer.scores(genes, 1000.0) >= 1000).all()
    assert scorer.evaluations == 0  # the price of the concrete settled it
    assert ((scorer.scores(genes, rival) < rival) == (expected < rival)).all()
    assert scorer.evaluations == len(np.unique(genes, axis=0))
    exact, evaluations = scorer.scores(genes), scorer.evaluations
    assert (exact == Scorer(Evaluator(project), space).scores(genes)).all()
    scorer.scores(genes)
    assert scorer.evaluations == evaluations


def test_a_result_that_is_not_a_number_is_the_worst_violation():
    demand = np.array([[0.5], [1.0], [1.5], [900.0], [np.nan]])
    found = violation([Check("stress.any", demand, 1.0, "MPa")], 5)
    assert found[:2].tolist() == [0, 0]
    assert (np.diff(found[1:]) > 0).all()


def test_a_move_changes_at_most_its_depth_of_the_free_variables(sample):
    _, space, genes, _ = sample
    depths = np.arange(len(genes)) % 4
    found = moved(space, np.random.default_rng(1), genes, depths, 2.0)
    changed = (found != genes).sum(axis=1)
    assert space.contains(found).all()
    assert (changed <= depths).all()
    assert changed.max() == 3


def test_the_forecast_points_at_the_cheapest_design_that_passes():
    rng, experience = np.random.default_rng(0), Experience()
    x, y = (seen := rng.uniform(0, 20, (300, 2))).T
    experience.note_checks(seen, np.column_stack([np.expm1(np.log(2) * x / 12), 0.3 + 0 * x]))
    prices = np.exp(8 + ((x - 15) ** 2 + (y - 5) ** 2) / 400)
    prices[0] = np.nan
    experience.note_bars(seen, prices, np.zeros(300, dtype=bool))
    grid = np.mgrid[0.5:20, 0:20].reshape(2, -1).T
    promises = experience.forecast(np.array([10, 10]), np.ones(2)).promise(grid, np.full(len(grid), 4000.0))
    assert grid[promises.argmax()].tolist() == [11.5, 5]  # the check fails beyond x = 12
