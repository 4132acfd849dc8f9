from decimal import Decimal

import pytest

from ubeam_report.costing.rates import published_beam_rate, work_factor
from ubeam_report.inputs.load import project_from_document
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES


def test_a_project_that_names_no_prices_keeps_those_of_2014(load):
    project = load()
    assert (project.prices.date, project.prices.items["slab_concrete_30"].value) == ("2014", Decimal("69.95"))
    assert list(project.document["prices"]) == ["currency", "date", "items", "diameter_factors"]
    assert "bearing" not in project.document["prices"]["items"]


def test_the_set_of_2026_credits_the_slab_and_marks_the_beam_as_estimates(load):
    project = load("prices: {defaults: es-2026, strand: 3.9}")
    items = project.prices.items
    assert (items["slab_concrete_30"].value, items["slab_concrete_30"].origin) == (
        Decimal("145.2"),
        "price_base",
    )
    assert {items[item].origin for item in ("beam_concrete_50", "beam_steel", "erection_30")} == {"estimate"}
    assert items["strand"].origin == "project"
    assert project_from_document(project.document).prices == project.prices


@pytest.mark.parametrize(("depth", "rate"), [(1600, "1088.42"), (2050, "1399.04"), (800, None), (2300, None)])
def test_the_published_rate_is_interpolated_and_never_extrapolated(load, depth, rate):
    assert published_beam_rate(load("prices: {defaults: es-2026}").prices, depth) == (rate and Decimal(rate))
    assert published_beam_rate(load().prices, depth) is None


def test_bearings_may_go_unpriced_in_another_currency(load):
    own = ", ".join(f"{item}: 7" for item in DEFAULT_PRICES if item != "bearing")
    project = load(f"prices: {{currency: GBP, {own}}}")
    assert project.prices.unpriced == project_from_document(project.document).prices.unpriced == ("bearing",)
    priced = load(f"prices: {{currency: GBP, {own}, bearing: {{price: 30000, unit: m3}}}}").prices
    assert (priced.unpriced, priced.items["bearing"].value) == ((), 30)


def test_a_factor_of_the_price_list_replaces_that_of_the_site(load):
    project = load("site: {transport_km: 150, erection_difficulty: 1.2}\nprices: {transport_factor: 1.4}")
    for one in (project, project_from_document(project.document)):
        assert [work_factor(one, kind) for kind in ("transport", "erection")] == [
            Decimal("1.4"),
            Decimal("1.2"),
        ]
