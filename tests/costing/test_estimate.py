from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from ubeam_report.costing.bill import Line, Measurement, Tender
from ubeam_report.costing.estimate import estimate
from ubeam_report.documents.language import LANGUAGES, Language
from ubeam_report.documents.wording_costing import line_description, note_text, price_notes
from ubeam_report.errors import InputError
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.price_list import Price
from ubeam_report.model.profile import polygon
from ubeam_report.model.project import QUANTITY_KEYS


@pytest.fixture(scope="module")
def bill(muro, drawn):
    return estimate(muro, drawn)


@pytest.mark.parametrize(
    ("key", "published"), [("beam_concrete_m3", 52.31), ("slab_concrete_m3", 77.63), ("strand_kg", 5936)]
)
def test_quantities_of_table_8_of_the_paper(bill, key, published):
    # The paper's outline is not given in full; ours is a reading of it.
    assert float(bill.quantities[key]) == pytest.approx(published, rel=0.002)


@pytest.mark.parametrize("flange", [290.0, 800.0])
def test_the_diaphragm_fills_the_hollow_and_no_more(muro, drawn, flange):
    design = replace(drawn, values={**drawn.values, "top_flange_width": flange})
    corners = polygon(geometry_of_design(muro, design).profile) / 1000
    # The hollow runs between the inner two of the four corners at the top of the beam.
    _, right, left, _ = np.flatnonzero(corners[:, 1] == corners[:, 1].max())
    y, z = corners[right : left + 1].T
    (measured,) = estimate(muro, design).lines_of("diaphragm_concrete")[0].measurements
    # The shoelace formula, against an area that is billed to three decimals.
    assert float(measured.dimensions[1]) == pytest.approx(
        abs(y @ np.roll(z, 1) - z @ np.roll(y, 1)) / 2, abs=5e-4
    )


def test_the_budget_of_100_000():
    tender = Tender(Decimal(100_000), Decimal(13), Decimal(6), Decimal(21))
    assert (tender.before_vat, tender.vat, tender.total) == (119_000, 24_990, 143_990)


def test_halves_round_up_at_each_step():
    price = Price(Decimal("0.50"), "kg", "X", "", "project")
    measurement = Measurement("beams", Decimal(1), (Decimal("4.019"), Decimal("0.5"), None))
    line = Line("strand", "strand", price, (measurement,))
    assert (line.quantity, line.amount) == (Decimal("2.010"), Decimal("1.01"))


def test_bars_are_priced_with_both_factors_of_table_3(bill):
    prices = {line.code: line.price for line in bill.lines}
    assert prices["BEAM.BAR.8"] == Decimal("3.8464")  # 2.63 × 1.17 × 1.25
    assert prices["SLAB.BAR.16"] == Decimal("1.2348")  # 1.40 × 0.98 × 0.9
    assert prices["END.BAR.12"] == Decimal("2.63")
    assert len(prices) == len(bill.lines)


def test_base_cost_is_the_five_quantities_with_moulds_and_formwork(bill):
    assert tuple(bill.quantities)[:5] == QUANTITY_KEYS
    table_2 = (133.40, 69.95, 2.63, 1.40, 3.38)
    five = sum(float(bill.quantities[key]) * price for key, price in zip(QUANTITY_KEYS, table_2, strict=True))
    # Seven lines, each rounded to the cent.
    assert float(bill.base) == pytest.approx(five + 71.88 * 75.11 + 431.28 * 30, abs=0.035)


def test_end_details_stay_out_of_the_compared_steel(bill):
    by_part = {part: sum(m.mass for m in bill.marks if m.part == part) for part in ("beam", "end", "slab")}
    assert by_part == {part: bill.quantities[f"{part}_steel_kg"] for part in by_part}
    assert sum(bill.mass_by_diameter.values()) == sum(by_part.values())


def test_the_clients_view_is_the_same_money(bill):
    view = bill.client_view
    assert view.total == bill.total == sum(line.amount for line in bill.lines)
    assert view.beam_length == Decimal("71.88")
    assert abs(view.beam_length * view.beam_price - view.beam_amount) < Decimal("0.005")


def test_spans_multiply_every_quantity(muro_with, drawn, bill):
    three = estimate(muro_with({"deck.spans": 3}), drawn).quantities
    # Up to 20 measurement lines, each rounded to three decimals before or after the product.
    assert three == pytest.approx(
        {key: 3 * value for key, value in bill.quantities.items()}, abs=Decimal("0.04")
    )


def test_distance_and_difficulty(muro_with, drawn):
    bill = estimate(muro_with({"site.transport_km": 150, "site.erection_difficulty": 1.2}), drawn)
    found = [(line.code, line.amount) for line in bill.chapters[2].lines]
    assert found == [("HAUL.800.KM", 2 * 1650 * 2), ("ERECT.35.D", 2 * 6120)]
    assert line_description(bill.chapters[2].lines[1], Language("es")).endswith("× 1,20 por dificultad")


def test_a_beam_beyond_the_last_band_takes_it_and_says_so(muro, drawn, bill):
    heavy = replace(drawn, values={**drawn.values, "web_thickness": 700.0, "bottom_thickness": 600.0})
    found = estimate(muro, heavy)
    assert found.lines_of("transport")[0].item == "transport_2000"
    assert "last transport band (2,000 kN)" in note_text(found.notes[0], Language("en"))
    assert not [note for note in bill.notes if "beyond" in note.key]


def test_a_grade_without_a_price_is_never_priced_at_zero(muro, drawn):
    with pytest.raises(InputError, match="beam_concrete_60"):
        estimate(muro, replace(drawn, values={**drawn.values, "beam_fck": 60.0}))


def test_carbon_by_material(bill):
    concrete = float(bill.quantities["beam_concrete_m3"] + bill.quantities["diaphragm_concrete_m3"])
    tonnes = concrete * 25 / 9.81
    expected = {
        "beam_concrete": concrete * 427,
        "slab_concrete": 77.63 * 247,
        "slab_steel": float(bill.quantities["slab_steel_kg"]) * 1.99,
        "strand": 5935.5 * 2.5,
        "transport": tonnes * 50 * 0.114,
    }
    # The lorry's load comes from the unrounded section.
    assert {key: float(bill.carbon[key]) for key in expected} == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_notes_say_whose_prices_they_are(muro_with, drawn, language):
    project = muro_with({"prices.items.strand": 2.9, "prices.diameter_factors": {"8": 1.1}})
    own, published, placeholders, factors, *_ = price_notes(
        estimate(project, drawn), project.prices, Language(language)
    )
    strand, erection = {"en": ("strand", "erection"), "es": ("acero activo", "montaje")}[language]
    assert strand in own
    assert "2014" in published
    assert strand not in published
    assert erection in placeholders
    assert factors.endswith("2014: Ø6, Ø10, Ø16, Ø20.")
