"""The sizer's short cuts against trying every catalogue entry, one at a time, through the checks."""

from dataclasses import replace

import numpy as np
import pytest

from ubeam_report.checks.catalogue import GROUP_CHECKS
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.costing.objective import bar_objective
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS, BarChoice
from ubeam_report.model.variables import Designs
from ubeam_report.result import checked
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.completion import complete
from ubeam_report.solvers.design_model import response_of

TOP, EXTRA = "slab_top_transverse", "slab_cantilever_extra"
RULES = {rules.name: rules for rules in GROUP_CHECKS}
STOUT = np.array([1900, 2000, 230, 180, 500, 180, 270, 5600, 50, 35, 60, 4, 2, 0])
STEPS = np.array([30, 50, 10, 10, 20, 10, 10, 100, 0, 0, 4, 0, 0, 0])
DESIGNS = 12


@pytest.fixture(scope="module", params=[("EHE-08", "IAP-98"), ("EN 1992-2", "EN 1991-2")], ids=lambda p: p[0])
def analysis(request):
    concrete, actions = request.param
    project = project_from_document(
        {"codes": {"concrete": concrete, "actions": actions}, "deck": {"span_m": 28, "width_m": 12}}
    )
    table = STOUT + STEPS * np.random.default_rng(3).integers(-2, 3, (DESIGNS, 14))
    if concrete != "EHE-08":
        table[:, [6, 9]] += [80, 15]  # the slab's thickness and grade, for the heavier wheels
    geometry = geometry_of(project, Designs.from_table(table))
    return analyse(project, geometry, response_of(project, geometry))


def utilisation(analysis, bars, *names):
    rules = [RULES[name] for name in names]
    checks = [
        c for r in rules for c in r.detailing_checks(analysis, bars) + r.strength_checks(analysis, bars)
    ]
    return worst(checks, DESIGNS)


def with_entry(sized, name, zone, entry):
    places = sized.choices[name].copy()
    places[:, zone] = entry
    return BAR_GROUPS[name].catalogue.pick(places)


def price(analysis, name, bars):
    return bar_objective(analysis.project, analysis.geometry, name, bars).sum(axis=1)


@pytest.mark.parametrize("name", [name for name in BAR_GROUPS if name not in (TOP, EXTRA)])
def test_no_cheaper_entry_passes(analysis, name):
    sized = size(analysis, {}, {})
    assert (utilisation(analysis, sized.bars, name) <= PASS_MARK).sum() >= DESIGNS // 2
    chosen = price(analysis, name, sized.bars[name])
    for zone in {0, BAR_GROUPS[name].zones - 1}:
        for entry in range(len(BAR_GROUPS[name].choices)):
            bars = with_entry(sized, name, zone, entry)
            # Prices are compared to a thousandth of the currency.
            if (cheaper := price(analysis, name, bars) < chosen - 0.001).any():
                passes = utilisation(analysis, {**sized.bars, name: bars}, name) <= PASS_MARK
                assert not (cheaper & passes).any(), BAR_GROUPS[name].choices[entry]


def test_the_top_layers_share_a_spacing_and_no_thinner_extra_bars_pass(analysis):
    sized = size(analysis, {}, {})
    top, extra = sized.bars[TOP], sized.bars[EXTRA]
    assert (extra.count > 0).any()
    assert ((extra.count == 0) | (extra.spacing == top.spacing)).all()
    assert (utilisation(analysis, sized.bars, TOP, EXTRA) <= PASS_MARK).all()
    for entry, choice in enumerate(BAR_GROUPS[EXTRA].choices):
        bars = with_entry(sized, EXTRA, 1, entry)
        paired = (choice.count == 0) | (choice.spacing == top.spacing[:, 1])
        passes = utilisation(analysis, {**sized.bars, EXTRA: bars}, EXTRA) <= PASS_MARK
        assert not (paired & passes & (bars.area[:, 1] < extra.area[:, 1])).any()


def test_the_reported_utilisation_is_that_of_verifying_the_chosen_bars(analysis):
    sized = size(analysis, {}, {})
    assert sized.utilisation == pytest.approx(utilisation(analysis, sized.bars, *BAR_GROUPS), rel=1e-9)


def test_limits_on_a_group_are_kept_even_when_it_then_fails(analysis):
    thinnest = BAR_GROUPS["web_links"].choices.index(BarChoice(6, spacing=300))
    sized = size(analysis, {}, {"web_links": (thinnest,)})
    assert (sized.choices["web_links"] == thinnest).all()
    assert (sized.utilisation > 1).all()


def test_completion_keeps_what_is_given_and_names_what_it_chose(muro):
    given = (BarChoice(16, spacing=250),) * 2
    design = complete(muro, replace(muro.design, bars={TOP: given}))
    assert design.bars[TOP] == given
    assert set(design.sized) == {"sleeved_segments", *BAR_GROUPS} - {TOP}
    assert complete(muro, design) == design
    assert "transverse.hogging" in {result.id for result in checked(muro, design).verification.failures}
