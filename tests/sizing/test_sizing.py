"""The sizer's short cuts against trying every catalogue entry, one at a time, through the checks."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from tests.references.decks import checks_of, design_of, project_with
from ubeam_report.arrays import take
from ubeam_report.checks.catalogue import GROUP_CHECKS
from ubeam_report.checks.fixing import FLANGE_LINKS, SHARED_SPACING, WEB_LINKS
from ubeam_report.checks.fixing import RULES as FIXING
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.checks.web_links import steepest_truss
from ubeam_report.costing.objective import bar_objective, catalogue_objective
from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.analysis import analyse
from ubeam_report.mechanics.geometry import geometry_of
from ubeam_report.model.bars import BAR_GROUPS, BEAM_DIAMETERS, BarChoice, bars_of
from ubeam_report.model.variables import Designs
from ubeam_report.result import checked
from ubeam_report.sizing.bars import size
from ubeam_report.sizing.completion import complete
from ubeam_report.sizing.trials import used_by_zone
from ubeam_report.solvers.design_model import response_of

TOP, EXTRA = "slab_top_transverse", "slab_cantilever_extra"
LINKS = (WEB_LINKS, *FLANGE_LINKS)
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
        table[:, [3, 6, 9]] += [100, 30, 15]  # the web, and the slab and its grade, for the heavier wheels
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


@pytest.mark.parametrize("name", [name for name in BAR_GROUPS if name not in (TOP, EXTRA, *LINKS)])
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
    failed = {check.id for check in checks_of(muro, design) if check.utilisation.max() > PASS_MARK}
    assert "transverse.hogging" in failed


def alone(analysis, bars, name, trial):
    """What each trial costs in each zone, or infinity where a check that reads that zone alone fails."""
    zones = BAR_GROUPS[name].zones
    bars = {**bars, name: trial}
    used = used_by_zone(analysis, RULES[name].strength_checks(analysis, bars), zones)
    for check in RULES[name].entry_checks(analysis, bars):
        used = np.maximum(used, check.ratio)
    prices = catalogue_objective(analysis.project, analysis.geometry, name)
    return np.where(used <= PASS_MARK, np.moveaxis(prices, -1, 0), np.inf)


def every_entry(name, *axes):
    return BAR_GROUPS[name].catalogue.pick(np.arange(len(BAR_GROUPS[name].choices)).reshape(-1, *axes, 1, 1))


def web_runs(costs):
    """Every run of passing web links that keeps the rules between zones, which are written afresh here."""
    links = BAR_GROUPS[WEB_LINKS].catalogue
    runs = np.flatnonzero(np.isfinite(costs[:, 0]))[:, None]
    for zone in range(1, costs.shape[1]):
        last = runs[:, -1:]
        step = links.area[last] / links.area
        one_change = (links.diameter[last] == links.diameter) | (links.spacing[last] == links.spacing)
        run, entry = np.nonzero(one_change & (step >= 1) & (step < 2.000001) & np.isfinite(costs[:, zone]))
        runs = np.column_stack([runs[run], entry])
    return runs[(np.diff(links.diameter[runs]) != 0).sum(axis=1) <= 1]


def flanges_beside(runs, costs):
    """The cheapest flange links for each run of web links. `costs` is (web entries, entries, zones)."""
    web = BAR_GROUPS[WEB_LINKS].catalogue.spacing[:, None]
    links = BAR_GROUPS[FLANGE_LINKS[0]].catalogue
    tied = (web % links.spacing == 0) | (links.spacing % web == 0)
    costs = np.where(tied[:, :, None], costs, np.inf)
    zones = np.arange(runs.shape[1])
    by_size = [costs[:, links.diameter == size].min(axis=1)[runs, zones] for size in BEAM_DIAMETERS]
    totals = [
        thick[:, :change].sum(axis=1) + thin[:, change:].sum(axis=1)
        for thin, thick in combinations(by_size, 2)
        for change in range(len(zones) + 1)
    ]
    return np.min(totals, axis=0)


def test_the_three_groups_of_links_are_very_nearly_the_cheapest_of_all_combinations(analysis):
    sized = size(analysis, {}, {})
    web = alone(analysis, {}, WEB_LINKS, every_entry(WEB_LINKS))
    beside = {WEB_LINKS: every_entry(WEB_LINKS, 1)}
    flanges = [alone(analysis, beside, name, every_entry(name)) for name in FLANGE_LINKS]
    cheapest = np.empty(DESIGNS)
    for design in range(DESIGNS):
        runs = web_runs(web[:, design])
        totals = web[runs, design, np.arange(runs.shape[1])].sum(axis=1)
        for costs in flanges:
            totals += flanges_beside(runs, costs[..., design, :])
        cheapest[design] = totals.min(initial=np.inf)
    possible = np.isfinite(cheapest)
    assert possible.sum() >= DESIGNS // 2
    assert ((utilisation(analysis, sized.bars, *LINKS) <= PASS_MARK) == possible).all()
    excess = (sum(price(analysis, name, sized.bars[name]) for name in LINKS) / cheapest - 1)[possible]
    # The links are about a tenth of a deck's cost, so 1 % of them is half the search's own scatter.
    assert excess.min() > -1e-9
    assert excess.max() < 0.01
    assert excess.mean() < 0.002


def test_a_slab_layer_is_the_cheapest_pair_of_entries_for_its_two_zones(analysis):
    name = "slab_bottom_transverse"
    sized = size(analysis, {}, {})
    layer = BAR_GROUPS[name].catalogue
    costs = alone(analysis, sized.bars, name, every_entry(name))
    step = layer.spacing[:, None] / layer.spacing
    follows = (step == 1) | ((layer.diameter[:, None] == layer.diameter) & (step >= 0.5) & (step <= 2))
    cheapest = (costs[:, None, :, 0] + costs[None, :, :, 1])[follows].min(axis=0)
    assert price(analysis, name, sized.bars[name]) == pytest.approx(cheapest, abs=0.002)


def test_with_the_rules_switched_off_each_zone_gets_its_cheapest_links(analysis):
    free = replace(analysis, project=replace(analysis.project, switched_off=frozenset(FIXING)))
    sized = size(free, {}, {})
    for name in LINKS:
        cheapest = alone(free, sized.bars, name, every_entry(name)).min(axis=0).sum(axis=1)
        assert price(free, name, sized.bars[name]) == pytest.approx(cheapest, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "spacing", "follower", "suiting"),
    [
        (WEB_LINKS, 125, "bottom_flange_links", {125, 250}),
        ("top_flange_links", 300, WEB_LINKS, {75, 100, 150, 300}),
    ],
)
def test_sized_links_follow_those_that_are_given(analysis, name, spacing, follower, suiting):
    places = np.full((DESIGNS, 5), BAR_GROUPS[name].choices.index(BarChoice(16, spacing=spacing)))
    sized = size(analysis, bars_of({name: places}), {})
    assert set(sized.bars[follower].spacing.flat) <= suiting


@pytest.mark.parametrize(
    ("given", "warned"),
    [
        ({WEB_LINKS: 125, "bottom_flange_links": 175}, "bottom_flange_links"),
        ({WEB_LINKS: 110}, WEB_LINKS),  # the catalogue has no multiple of 110 for the flanges
    ],
)
def test_given_links_that_cannot_be_tied_only_warn(given, warned):
    project = project_with(changes={"practice.switched_off": ["detailing.debonding"]})
    bars = {name: (BarChoice(16, spacing=spacing),) * 5 for name, spacing in given.items()}
    found = checked(project, replace(design_of(project), bars=bars)).verification
    assert {(r.check.part, r.status) for r in found.places if r.id == SHARED_SPACING and not r.ok} == {
        (warned, "warning")
    }


def test_a_part_of_a_sized_batch_gets_the_bars_of_a_fresh_analysis(analysis):
    size(analysis, {}, {})  # leaves its trusses with the analysis, for the part to inherit
    rows = np.array([7, 2, 2, 9])
    geometry = take(analysis.geometry, rows)
    fresh = size(analyse(analysis.project, geometry, response_of(analysis.project, geometry)), {}, {})
    part = size(take(analysis, rows), {}, {})
    assert part.utilisation == pytest.approx(fresh.utilisation, rel=1e-9)
    assert all((part.choices[name] == fresh.choices[name]).all() for name in BAR_GROUPS)


def test_what_is_kept_for_some_links_is_not_handed_out_for_others(analysis):
    light, heavy = (BAR_GROUPS[WEB_LINKS].catalogue.pick(np.full((DESIGNS, 5), place)) for place in (0, -1))
    rows = np.array([3, 1])
    flat = steepest_truss(analysis, light).cot_theta[rows]
    assert (steepest_truss(take(analysis, rows), take(light, rows)).cot_theta == flat).all()
    assert (steepest_truss(take(analysis, rows), take(heavy, rows)).cot_theta < flat).any()


def test_a_hasty_sizer_passes_the_same_designs_with_the_same_bars(analysis):
    name = "bottom_flange_bars"
    thorough, hasty = (size(analysis, {}, {}, hasty=hasty) for hasty in (False, True))
    passes = utilisation(analysis, thorough.bars, name) <= PASS_MARK
    assert passes.any()
    assert (hasty.choices[name][passes] == thorough.choices[name][passes]).all()


@pytest.mark.parametrize(
    ("values", "off", "order"),
    [
        ({"link_diameter_changes": 0}, (), 1),
        ({"zone_step_ratio": 1}, (), 1),
        ({"link_diameter_changes": 4}, (), -1),
        *(({}, (rule,), -1) for rule in FIXING[:3]),
    ],
)
def test_a_stricter_rule_is_kept_at_a_price_and_a_laxer_one_saves(analysis, values, off, order):
    project = analysis.project
    changed = replace(project, practice=replace(project.practice, **values), switched_off=frozenset(off))
    batches = (analysis, replace(analysis, project=changed))
    usual, other = (size(batch, {}, {}).bars for batch in batches)
    passes = utilisation(analysis, usual, *LINKS) <= PASS_MARK
    assert (utilisation(batches[1], other, *LINKS)[passes] <= PASS_MARK).all()
    before, after = (sum(price(analysis, n, bars[n]) for n in LINKS)[passes].sum() for bars in (usual, other))
    assert order * (after - before) >= 0
