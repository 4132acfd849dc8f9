import io
from decimal import Decimal

import openpyxl
import pytest

from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES

EXPECTED = {"slab_concrete_30": Decimal("112.5"), "slab_steel": Decimal("1.55"), "erection_35": 6200}
CLEAN = "Item,Unit,Price\nslab_concrete_30,m3,112.5\nslab_steel,kg,1.55\nerection_35,u,6200\n"
SPANISH = """\
Cuadro de precios;;
Fecha: diciembre de 2026;;
;;
Precio (€);Ud.;Descripción
;;Losa
112,50;m³;Hormigón HA-30 en losa
1.550,00;t;Acero pasivo en losa

6.200;ud;Montaje 35
7.862,50;;TOTAL
"""
TABLES = {
    "clean": CLEAN,
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "a separator line": "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
    "a row of units": CLEAN.replace("Price\n", "Price\n,,(EUR)\n"),
    "quoted decimal commas": CLEAN.replace("112.5", '"112,5"').replace("1.55", '"1,55"'),
    "units in the cells": "Item,Price\nslab_concrete_30,€112.5\nslab_steel,1550 €/t\nerection_35,6200 EUR",
    "our codes": "Code,Price\nSLAB.C30,112.5\nslab.bar,1.55\nERECT.35,6200",
    "from spanish excel": SPANISH.encode("cp1252"),
}


def own(project):
    return {item: price.value for item, price in project.prices.items.items() if price.origin == "project"}


@pytest.mark.parametrize("way", TABLES)
def test_csv(load, way):
    assert own(load("prices: p.csv", {"p.csv": TABLES[way]})) == EXPECTED


def test_xlsx_with_a_cover_sheet_and_numbers_as_text(load, workbook):
    rows = [["Offer"], [], [None, "Price", "Item"], [None, "112,5", "slab_concrete_30"]]
    rows += [[None, 1.55, "Slab steel"], [], [None, 6200, "erection_35"], [None, "=SUM(B4:B7)", "Total"]]
    assert own(load("prices: p.xlsx", {"p.xlsx": workbook(Cover=[["A firm"]], Offer=rows)})) == EXPECTED


@pytest.mark.parametrize("heading", ["", "prices:\n"])
def test_yaml(load, heading):
    text = heading + "  slab_concrete_30: 112,5\n  slab_steel: {price: 1550, unit: t}\n  erection_35: 6200"
    assert own(load("prices: p.yaml", {"p.yaml": text})) == EXPECTED


def test_the_rest_keep_their_defaults_and_say_so(load):
    prices = load("prices: p.csv", {"p.csv": SPANISH}).prices
    assert (prices.currency, prices.date) == ("EUR", "diciembre de 2026")
    assert (prices.items["strand"].value, prices.items["strand"].origin) == (Decimal("3.38"), "published")
    assert prices.items["transport_550"].origin == "placeholder"


def test_a_price_in_the_project_replaces_the_files(load):
    project = load("prices: {file: p.csv, items: {slab_steel: 2}}", {"p.csv": CLEAN})
    assert own(project) == EXPECTED | {"slab_steel": 2}


def test_a_firms_table_is_mapped_by_code(load):
    table = (
        "Código;Resumen;Ud;Precio\n01.1;Acero en losa;kg;9\n01.10;Acero B 500 S;kg;1,6\n02;Excavación;m3;4"
    )
    text = "prices:\n  file: p.csv\n  items: {slab_steel: {code: 01.10}, beam_steel: {code: 01.10}}"
    project = load(text, {"p.csv": table})
    assert own(project) == dict.fromkeys(("beam_steel", "slab_steel"), Decimal("1.6"))
    steel = project.prices.items["slab_steel"]
    assert (steel.code, steel.description) == ("01.10", "Acero B 500 S")


def test_a_code_that_the_file_lacks(refusal):
    message = refusal("prices: {file: p.csv, items: {strand: {code: X9}}}", {"p.csv": CLEAN})
    assert "p.csv has no item with the code 'X9'" in message


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("slab_stel,kg,1.5", "unknown item 'slab_stel'; did you mean slab_steel?"),
        ("Suministro de acero,kg,1.5", "unknown item"),
        ("strand,m3,3.5", "wrong unit 'm3': expected kg"),
        ("strand,kg,n/a", "expected a number, found 'n/a'"),
        ("strand,kg,", "expected a number, found nothing"),
        ("strand,kg,0", "the price is 0"),
        ("strand,kg,-3", "expected 0 to 100"),
        ("strand,kg,3500", "for a price per tonne give the unit t"),
        ("strand,kg,$3.5", "is not in EUR"),
        ("strand,kg,3,5", "more cells than there are headings"),
        ("erection_35,u,5.200", "ambiguous"),
        ("beam_mould,m,80", "already has a price in row 2"),
        (",kg,3.5", "this price has no item"),
        ('"strand,kg,3.5', "never closed"),
    ],
)
def test_a_wrong_row(refusal, row, cause):
    message = refusal("prices: p.csv", {"p.csv": f"Item,Unit,Price\nbeam_mould,m,75\n{row}\n"})
    assert "p.csv" in message and "row 3" in message and cause in message


@pytest.mark.parametrize(("cell", "cause"), [("=2*2", "a formula with no stored value"), ("#REF!", "#REF!")])
def test_a_wrong_cell_is_named_by_sheet_and_row(refusal, workbook, cell, cause):
    message = refusal("prices: p.xlsx", {"p.xlsx": workbook(Offer=[["Item", "Price"], [], ["strand", cell]])})
    assert "p.xlsx, sheet 'Offer', row 3" in message and cause in message


def test_files_that_hold_no_single_table(refusal, workbook):
    rows = [["Item", "Price"], ["strand", 3.5]]
    versions = {"p.xlsx": workbook(Old=rows, New=[rows[0], ["strand", 3.9]])}
    assert "row 2 of the sheet 'Old', and they differ" in refusal("prices: p.xlsx", versions)
    assert "save it again as .xlsx" in refusal("prices: p.xlsx", {"p.xlsx": workbook(Old=rows)[:500]})
    assert "give it the extension .xlsx" in refusal("prices: p.csv", {"p.csv": workbook(Old=rows)})
    assert "no heading row" in refusal("prices: p.csv", {"p.csv": "strand,3.5"})
    assert "B 'Price' and C 'Rate' could each be the price" in refusal(
        "prices: p.csv", {"p.csv": "Item,Price,Rate\nstrand,3.5,4"}
    )


def test_euros_are_never_mixed_with_another_currency(load, refusal):
    assert "give a price in GBP for beam_steel" in refusal(
        "prices: p.csv", {"p.csv": "Item,Price (£)\nstrand,3"}
    )
    table = "Item,Price (GBP)\n" + "".join(
        f"{item},7\n" for item in DEFAULT_PRICES if "concrete_35" not in item
    )
    project = load("prices: p.csv", {"p.csv": table})
    assert (project.prices.currency, project.search.limits["beam_fck"]) == ("GBP", (40, 45, 50))


def test_a_warning_when_the_search_would_weigh_new_prices_against_old(load, caplog):
    prices = "prices: {beam_concrete_45: 189, beam_concrete_50: 202}\n"
    load(prices + "search: {limits: {beam_fck_mpa: {min: 45}}}")
    assert not caplog.text
    load(prices)
    assert "2014 default for beam_concrete_35, beam_concrete_40: price each" in caplog.text


def test_a_currency_in_a_title_or_a_cells_format_is_not_taken_for_euros(load, refusal):
    assert "give a price in USD" in refusal("prices: p.csv", {"p.csv": "All prices in USD\n" + CLEAN})

    def formatted(style):
        book, content = openpyxl.Workbook(), io.BytesIO()
        book.active.append(["Item", "Price"])
        book.active.append(["beam_mould", 1.125])
        book.active["B2"].number_format = style
        book.save(content)
        return {"p.xlsx": content.getvalue()}

    assert "'£1.1250' is not in EUR" in refusal("prices: p.xlsx", formatted("[$£-809]#,##0.00"))
    for style in ("#,##0.00 [$€-C0A]", "#,##0.00 [$EUR]"):
        assert own(load("prices: p.xlsx", formatted(style))) == {"beam_mould": 1.125}
