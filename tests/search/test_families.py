"""The search over a family of moulds, against every design verified by itself."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from tests.search.small_projects import family_deck
from ubeam_report.arrays import take
from ubeam_report.model.design import Design
from ubeam_report.search import memetic
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.optimise import optimise
from ubeam_report.sizing.sleeves import sleeve_options


@pytest.fixture(scope="module")
def project():
    return family_deck()


@pytest.fixture(scope="module")
def cheapest(project):
    """One mould and number of strands at a time, with none of the search's genes, tables or bounds."""
    limits = project.search.limits
    fixed = {name: values[0] for name, values in limits.items() if "sleeved" not in name}
    found = []
    for mould, strands in product(project.family.allowed, limits["bottom_strands"]):
        design = Design({**fixed, **mould.dimensions, "bottom_strands": strands}, mould=mould)
        options = sleeve_options(project, design)
        within = np.flatnonzero(np.isin(options.debonding.segments.max(axis=1), limits["sleeved_layer_2"]))
        result = Evaluator(project).evaluate(take(options, within))
        found.append((np.where(result.feasible, result.objective, np.inf).min(), mould, strands))
    assert 3 < sum(np.isfinite(cost) for cost, _, _ in found) < len(found)
    return min(found, key=lambda one: one[0])


@pytest.mark.parametrize("exhaustive", [True, False])
def test_the_search_returns_what_trying_every_design_returns(project, cheapest, monkeypatch, exhaustive):
    if not exhaustive:  # as in a family too large to try whole
        monkeypatch.setattr(memetic, "_FEW_DESIGNS", 0)
    outcome = optimise(project, relax_limits=False)
    cost, mould, strands = cheapest
    assert (outcome.feasible, outcome.exhaustive) == (True, exhaustive)
    assert (outcome.design.mould, outcome.design.values["bottom_strands"]) == (mould, strands)
    assert outcome.objective == pytest.approx(cost, abs=0.005)  # half a cent: sums differ in their last bits
    written = Evaluator(project).evaluate(outcome.design.batch(), outcome.design.reinforcement())
    assert written.feasible[0]


def test_the_published_algorithm_keeps_to_the_family(project):
    settings = replace(project.search, algorithm="paper", population=4, generations=1)
    outcome = optimise(replace(project, search=settings), relax_limits=False)
    assert outcome.design.mould in project.family.allowed


def test_a_limit_on_the_depth_names_the_next_size():
    outcome = optimise(family_deck({"search.limits.beam_depth_m": [1.6]}))
    deeper = optimise(family_deck({"search.limits.beam_depth_m": [1.6, 1.8]}), relax_limits=False)
    savings = [one.saving for one in outcome.limits if one.variable == "beam_depth" and one.relaxed == 1800]
    assert outcome.feasible
    assert sum(savings) == pytest.approx(outcome.objective - deeper.objective, abs=0.01)
