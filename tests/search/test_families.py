"""The search over a family of moulds, against every design verified by itself."""

from dataclasses import replace

import numpy as np
import pytest

from tests.search.small_projects import SMALL_FAMILY, family_deck
from ubeam_report.arrays import take
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.design import Design
from ubeam_report.search import exhaustive
from ubeam_report.search.audit import audited
from ubeam_report.search.audited import audited_search
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.optimise import evaluated, optimise
from ubeam_report.search.scoring import Scorer
from ubeam_report.search.space import GENE, space_of
from ubeam_report.sizing.sleeves import sleeve_options
from ubeam_report.solvers.both_models import shell_factors


@pytest.fixture(scope="module")
def project():
    return family_deck()


@pytest.fixture(scope="module")
def found(project):
    return audited_search(project, relax_limits=False)


@pytest.fixture(scope="module")
def cheapest(project, found):
    """One mould at a time, in both models and on the winner's pad, without the search's genes or bounds."""
    project = project.for_design(found.design)
    limits = project.search.limits
    fixed = {name: values[0] for name, values in limits.items() if "sleeved" not in name}
    tried = []
    for mould in project.family.allowed:
        options = sleeve_options(project, Design({**fixed, **mould.dimensions}, mould=mould))
        within = np.flatnonzero(np.isin(options.debonding.segments.max(axis=1), limits["sleeved_layer_2"]))
        strands = np.repeat(limits["bottom_strands"], len(within))
        designs = replace(take(options, np.resize(within, len(strands))), bottom_strands=strands[:, None])
        result = Evaluator(project, shell_factors(project, geometry_of(project, options))).evaluate(designs)
        costs = np.where(result.feasible, result.objective, np.inf)
        tried += [(cost, mould, count) for cost, count in zip(costs, strands, strict=True)]
    assert 3 < sum(np.isfinite(cost) for cost, _, _ in tried) < len(tried)
    return min(tried, key=lambda one: one[0])


def assert_is(cheapest, design, objective):
    cost, mould, strands = cheapest
    assert (design.mould, design.values["bottom_strands"]) == (mould, strands)
    assert objective == pytest.approx(cost, abs=0.005)  # half a cent: sums differ in their last bits


def test_the_search_returns_what_trying_every_design_returns(found, cheapest):
    assert found.feasible and found.exhaustive
    assert_is(cheapest, found.design, found.objective)


def test_the_search_finds_it_too_but_claims_no_proof_in_a_family_too_large(project, cheapest, monkeypatch):
    monkeypatch.setattr(exhaustive, "FEW_DESIGNS", 0)
    found = audited_search(project, relax_limits=False)
    assert found.neighbours and not found.exhaustive
    assert_is(cheapest, found.design, found.objective)


def test_the_proof_finds_it_from_the_dearest_design_and_gives_up_among_many_rivals(
    project, found, cheapest, monkeypatch
):
    project = project.for_design(found.design)
    scorer = Scorer(Evaluator(project), space_of(project))
    genes = scorer.space.every_design()
    scores = scorer.scores(genes)
    dearest = genes[np.where(scorer.passes(scores), scores, 0).argmax()]
    poor = audited(project, evaluated(scorer.evaluator, scorer.space, dearest))
    best, proved = exhaustive.best_of_all(project, scorer, poor)
    assert proved
    assert_is(cheapest, best.design, best.objective)
    monkeypatch.setattr(exhaustive, "MOST_RIVALS", 0)
    assert not exhaustive.best_of_all(project, scorer, poor)[1]


def test_the_published_algorithm_keeps_to_the_family(project):
    settings = replace(project.search, algorithm="paper", population=4, generations=1)
    outcome = optimise(replace(project, search=settings), relax_limits=False)
    assert outcome.design.mould in project.family.allowed


def test_the_size_beyond_a_limit_on_the_depth_is_one_step_away():
    space = space_of(family_deck({"search.limits.beam_depth_m": {"max": 1.6}}))
    deepest = space.relaxed(GENE["beam_depth"], "max")
    assert set(space.designs(space.every_design()).beam_depth.ravel()) == {1400, 1600}
    assert set(deepest.designs(deepest.every_design()).beam_depth.ravel()) == {1400, 1600, 1800}


def test_a_combination_that_the_limits_rule_out_is_never_visited():
    limits = {"beam_depth_m": {"max": 1.62}, "size": ["A-140", "A-160"], "bottom_strands": 50}
    project = family_deck({"mould.flange_thickenings_m": 0.05, "search.limits": SMALL_FAMILY | limits})
    space = space_of(project)
    moulds = space.designs(space.random(np.random.default_rng(1), 300)).moulds
    assert {moulds.of(row) for row in range(300)} == set(project.family.allowed)
    assert {mould.walls.depth for mould in project.family.allowed} == {1400, 1450, 1600}
