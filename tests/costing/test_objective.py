from dataclasses import replace

import numpy as np
import pytest

from ubeam_report.costing.estimate import estimate
from ubeam_report.costing.objective import bar_objective, catalogue_objective, fixed_objective, objective
from ubeam_report.mechanics.geometry import geometry_of, geometry_of_design
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.bearings import Pad
from ubeam_report.model.design import Design
from ubeam_report.model.variables import VARIABLES, Designs

AWKWARD = {
    "deck.span_m": 27.3,
    "deck.width_m": 14.45,
    "deck.beams": 3,
    "deck.spans": 4,
    "site.transport_km": 137,
    "site.erection_difficulty": 1.15,
    "budget.stock_length_m": 6,
}


def random_batch(project, size):
    """Designs anywhere in the search's ranges, most of them absurd, and a catalogue place for each zone."""
    generator = np.random.default_rng(1)
    table = np.column_stack([generator.choice(project.search.limits[v.name], size) for v in VARIABLES])
    places = {
        name: generator.integers(len(g.choices), size=(size, g.zones)) for name, g in BAR_GROUPS.items()
    }
    return table, places


def searched(project, design):
    return objective(project, geometry_of_design(project, design), design.reinforcement())[0]


@pytest.mark.parametrize("changes", [{}, AWKWARD])
def test_the_bill_is_what_the_search_priced(muro_with, changes):
    project = muro_with(changes)
    table, places = random_batch(project, 6)  # the cage of an absurd design takes seconds
    bars = {name: BAR_GROUPS[name].catalogue.pick(index) for name, index in places.items()}
    priced = objective(project, geometry_of(project, Designs.from_table(table)), bars)
    for row, values in enumerate(table):
        choices = {name: tuple(BAR_GROUPS[name].choices[i] for i in places[name][row]) for name in places}
        design = Design({v.name: value for v, value in zip(VARIABLES, values, strict=True)}, choices)
        # Half a litre on three lines of concrete is 0.19 €; the other lines' cents, as much again.
        assert float(estimate(project, design).total) == pytest.approx(priced[row], abs=0.4)


@pytest.mark.parametrize("name", BAR_GROUPS)
def test_the_catalogue_prices_each_entry_as_the_entry_alone(muro, name):
    table, places = random_batch(muro, 200)
    geometry = geometry_of(muro, Designs.from_table(table))
    catalogue = catalogue_objective(muro, geometry, name)
    alone = bar_objective(muro, geometry, name, BAR_GROUPS[name].catalogue.pick(places[name]))
    assert catalogue.shape == (200, BAR_GROUPS[name].zones, len(BAR_GROUPS[name].choices))
    assert np.take_along_axis(catalogue, places[name][..., None], axis=2)[..., 0] == pytest.approx(alone)
    assert ((catalogue > 0) == (BAR_GROUPS[name].catalogue.count > 0)).all()
    assert np.isfinite(catalogue).all()


def test_everything_but_bars_of_the_published_design(muro, drawn):
    paper = 52.31 * 133.40 + 77.63 * 69.95 + 5936 * 3.38 + 18_337
    diaphragms = 4 * 0.40 * 2.852 * 133.40
    placing = 2 * (1650 + 5100)
    pads = 8 * 3.0 * 4.0 * Pad.standard(300, 400, 5).height / 100 * 28
    on_pads = muro.for_design(replace(drawn, pad=Pad.standard(300, 400, 5)))
    found = fixed_objective(on_pads, geometry_of_design(on_pads, drawn))
    # Our outline has 0.05 m³ less concrete than the paper's.
    assert found == pytest.approx([paper + diaphragms + placing + pads], abs=10)


def test_the_schedule_has_the_mass_that_the_search_weighed(muro, drawn):
    only_bars = replace(
        muro.carbon, cast_concrete=0, precast_concrete=0, per_mpa=0, strand_per_kg=0, lorry_per_tonne_km=0
    )
    project = replace(
        muro, carbon=replace(only_bars, bar_per_kg=1), search=replace(muro.search, objective="carbon")
    )
    marks = estimate(muro, drawn).marks
    # Each mark is rounded to the gram.
    assert float(sum(mark.mass for mark in marks)) == pytest.approx(
        searched(project, drawn), abs=len(marks) / 2000
    )


def test_carbon_and_its_blend_with_cost(muro, drawn):
    bill = estimate(muro, drawn)
    carbon = replace(muro, search=replace(muro.search, objective="carbon"))
    blend = replace(muro, search=replace(muro.search, carbon_weight=0.25))
    # Half a litre of concrete is 0.2 kg, on three lines; each of six materials is rounded to 0.1 kg.
    assert searched(carbon, drawn) == pytest.approx(float(bill.carbon_total), abs=1)
    assert searched(blend, drawn) == pytest.approx(float(3 * bill.total + bill.carbon_total) / 4, abs=1)
