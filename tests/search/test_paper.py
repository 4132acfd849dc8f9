"""The published algorithm over 40 variables, and the short cuts that make it quick."""

import numpy as np
import pytest

from tests.search.small_projects import paper_deck, small_deck
from ubeam_report.costing.estimate import estimate
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.moves import moved
from ubeam_report.search.optimise import optimise
from ubeam_report.search.paper import algorithm, vdns
from ubeam_report.search.paper.genome import BEAM, Genome
from ubeam_report.search.paper.start import random_feasible
from ubeam_report.search.paper.verifier import Verifier


def plainly(verifier, genes):
    genome = verifier.genome
    found = verifier.evaluator.evaluate(genome.space.designs(genes[:, BEAM]), genome.bars(genes))
    return np.where(found.feasible, found.objective, np.inf)


@pytest.fixture(scope="module")
def started():
    project = paper_deck()
    verifier = Verifier(Evaluator(project), Genome.of(project.search))
    return verifier, random_feasible(verifier, np.random.default_rng(1), 4)


def test_the_settings_are_the_published_ones(started):
    assert started[1].shape[1] == 40
    assert (algorithm.POPULATION, algorithm.GENERATIONS, algorithm.CROSSOVER) == (500, 200, 0.5)
    assert (vdns.FAILURES, vdns.DEPTH) == (10, 5)


def test_the_first_designs_pass_and_differ_and_their_bars_are_not_the_sized_ones(started):
    verifier, genes = started
    costs = plainly(verifier, genes)
    assert np.isfinite(costs).all()
    assert len(set(costs)) == len(genes)
    assert (costs > 1.01 * plainly(verifier, verifier.with_sized_bars(genes[:, BEAM]))).all()


def test_the_short_cuts_give_the_verdicts_of_the_plain_evaluator(started):
    verifier, genes = started
    rng, tight = np.random.default_rng(2), verifier.with_sized_bars(genes[:2, BEAM]).repeat(400, axis=0)
    first, later = (moved(verifier.genome, rng, tight, rng.integers(1, 4, len(tight)), 4.0) for _ in range(2))
    expected = plainly(verifier, first)
    assert 0.1 < np.isfinite(expected).mean() < 0.9
    assert verifier.passing_objectives(first) == pytest.approx(expected)
    known = verifier.known_to_fail(later)
    seen = {row.tobytes() for row in first}
    assert sum(row.tobytes() not in seen for row in later[known]) > 30  # not merely whole repeats
    assert np.isinf(plainly(verifier, later[known])).all()


def test_a_link_that_lifts_the_strands_makes_another_beam(started):
    genome, genes = started[0].genome, started[1][:1].repeat(2, axis=0)
    links = genome.columns["bottom_flange_links"]
    genes[0, links], genes[1, links] = 0, genome.high[links]
    thin, thick = genome.with_lift(genes)[:, genome.reading(())]
    assert (thin != thick).sum() == 1


class Staircase:
    """Stands for the verifier: the price is the sum of the genes, and only `least` or more passes."""

    def __init__(self, genome, least):
        self.genome, self.least, self.priced = genome, least, []

    def prices(self, genes):
        self.priced.append(genes)
        return genes.sum(axis=1).astype(float)

    def known_to_fail(self, genes):
        return np.zeros(len(genes), dtype=bool)

    def passing_objectives(self, genes):
        return np.where(genes.sum(axis=1) >= self.least, genes.sum(axis=1), np.inf)


def test_vdns_takes_only_cheaper_moves_that_pass_and_deepens_after_ten_failures(started):
    genome = started[0].genome
    genes, rng = (genome.low + genome.high)[None] // 2, np.random.default_rng(0)
    total = genes.sum(axis=1).astype(float)
    found, costs = vdns.vdns(Staircase(genome, total[0] - 20), rng, genes, total)
    assert costs.tolist() == [found.sum()] == [total[0] - 20]

    stuck = Staircase(genome, np.inf)
    assert (vdns.vdns(stuck, rng, genes, total)[0] == genes).all()
    depths = (np.vstack(stuck.priced[1:]) != genes).sum(axis=1)
    assert depths.reshape(5, 10).max(axis=1).tolist() == [1, 2, 3, 4, 5]


def test_the_penalty_grows_with_the_violation_and_with_the_generations():
    early, late = (algorithm.penalised(np.full(3, 100.0), np.array([0.9, 1.1, 1.3]), t) for t in (0.1, 1.0))
    assert early[0] == late[0] == 100
    assert 100 < early[1] < early[2]
    assert (late[1:] > early[1:]).all()


def test_a_run_repeats_improves_and_ends_in_a_design_that_passes(monkeypatch):
    monkeypatch.setattr(vdns, "FAILURES", 2)  # each move of so few designs takes a whole batch's time
    project = small_deck({"bottom_flange_links": [12, 16]}, algorithm="paper", population=4, generations=2)
    found = optimise(project, relax_limits=False)
    first, last = found.history
    assert found == optimise(project, relax_limits=False)
    assert last.best <= first.best
    assert last.mean < first.mean
    assert found.objective == pytest.approx(last.best, abs=0.01)
    assert found.objective == pytest.approx(float(estimate(project, found.design).total), rel=1e-4)
    assert Evaluator(project).evaluate(found.design.batch(), found.design.reinforcement()).feasible[0]
    assert {bars.diameter for bars in found.design.bars["bottom_flange_links"]} <= {12, 16}
    assert set(found.design.sized) == {name for name, group in BAR_GROUPS.items() if not group.searched}
    assert found.neighbours is None


def test_a_run_from_a_design_stays_near_it_and_takes_a_tenth_of_the_generations():
    start = optimise(small_deck(), relax_limits=False)
    project = paper_deck(algorithm="paper", population=4, generations=10)
    found = optimise(project, start=start.design, relax_limits=False)
    assert len(found.history) == 1
    assert found.feasible
    assert found.objective < 1.001 * start.objective
