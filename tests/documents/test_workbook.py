import datetime
import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from decimal import Decimal

import formulas
import openpyxl
import pytest

from ubeam_report.costing.estimate import estimate
from ubeam_report.documents.language import catalogue
from ubeam_report.documents.workbook import workbook_bytes
from ubeam_report.documents.workbook.sheets import Book
from ubeam_report.documents.workbook.values import Column, decimals
from ubeam_report.exchange.bc3 import bc3_bytes
from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.tables.bc3 import read_bc3
from ubeam_report.inputs.tables.log import WARNINGS
from ubeam_report.model.mould import Mould, Size
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked

MURO = EXAMPLES / "muro-de-alcoy"


def opened(result, *, stored=True):
    return openpyxl.load_workbook(io.BytesIO(workbook_bytes(brief(result))), data_only=stored)


def brief(result):
    """With few of the checks, whose sheet takes most of the time to write and read."""
    verification = result.verification
    return replace(result, verification=replace(verification, records=verification.records[:1]))


def with_info(result, **info):
    return replace(result, project=replace(result.project, info=replace(result.project.info, **info)))


def row_of(sheet, label, column=0):
    return next(row for row in sheet.iter_rows() if row[column].value == label)


def texts(sheet):
    return " ".join(value for row in sheet.values for value in row if isinstance(value, str))


def recalculated(book, folder):
    """The result of every formula, by an independent engine that sees no stored result."""
    del book[book.sheetnames[-1]]  # the checks, which hold no formulas
    book.save(folder / "book.xlsx")
    solution = formulas.ExcelModel().loads(str(folder / "book.xlsx")).finish().calculate()
    return {
        (sheet.title, cell.coordinate): solution[
            f"'[book.xlsx]{sheet.title.upper()}'!{cell.coordinate}"
        ].value[0, 0]
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "f"
    }


def flags(results):
    """The remarks that have turned into warnings, with their sheets."""
    found = ((sheet, re.match(r"[A-Z]{3,} [A-Z ]+", str(value))) for (sheet, _), value in results.items())
    return [(sheet, match[0]) for sheet, match in found if match]


def assert_stored(results, book):
    assert len(results) > 300
    for (sheet, cell), value in results.items():
        # Far below a cent or a gram: only the last bits of a float may differ.
        assert book[sheet][cell].value == pytest.approx(value, abs=1e-7), (sheet, cell)


@pytest.fixture(scope="module")
def stored(failing_result):
    return openpyxl.load_workbook(io.BytesIO(workbook_bytes(failing_result)), data_only=True)


@pytest.fixture(scope="module")
def full_design_result(failing_result):
    """In Spanish, far from the plant, against an executed deck of which two bar groups are unknown."""
    design = failing_result.design
    project = load_project(MURO, {"project.language": "es", "site.transport_km": 133, "deck.spans": 3})
    known = {name: bars for name, bars in design.bars.items() if name not in ("web_links", "end_tie_bars")}
    built = replace(
        design, values={**design.values, "slab_thickness": 250.0, "beam_fck": 35.0}, bars=known, sized=()
    )
    return checked(
        replace(project, as_built=replace(project.as_built, quantities=None, design=built)), design
    )


def test_the_summary_stores_the_estimates_totals(stored, failing_result):
    bill, summary = failing_result.estimate, stored["Summary"]
    expected = {
        "Direct cost": bill.total,
        "Tender budget": bill.tender.total,
        "Direct cost per m² of deck": round(bill.total / Decimal("431.28"), 2),
        "Saving": failing_result.comparison.saving,
    }
    assert {label: Decimal(str(row_of(summary, label)[4].value)) for label in expected} == expected
    assert row_of(summary, "Executed deck: Viaduct 1")[4].value == 162_228.05
    assert "468 kg/m³" in texts(summary)


def test_stored_results_are_those_of_a_recalculation(full_design_result, tmp_path):
    assert_stored(
        recalculated(opened(full_design_result, stored=False), tmp_path), opened(full_design_result)
    )


def test_changed_prices_give_the_workbook_of_a_project_with_those_prices(failing_result, tmp_path):
    prices = {"beam_steel": 2.893, "slab_concrete_30": 101.25, "erection_35": 7000}
    book = opened(failing_result, stored=False)
    for item, price in prices.items():
        row_of(book["Unit prices"], item)[4].value = price
    row_of(book["Summary"], "VAT")[3].value = 10
    changes = {f"prices.items.{item}": price for item, price in prices.items()} | {"budget.vat_percent": 10}
    repriced = checked(load_project(MURO, changes), failing_result.design)
    assert repriced.estimate.total > failing_result.estimate.total + 4000
    again, results = opened(repriced), recalculated(book, tmp_path)
    # The summary's notes on the prices are longer now, but they stand below its figures.
    assert_stored({cell: value for cell, value in results.items() if not isinstance(value, str)}, again)
    sources = {
        label: results[sheet, row_of(book[sheet], label)[column].coordinate]
        for sheet, column, labels in (
            ("Unit prices", 5, ("beam_steel", "strand")),
            ("Bill", 6, ("SLAB.C30", "MOULD")),
        )
        for label in labels
    }
    assert list(sources.values()) == ["Edited", "Published, 2014"] * 2
    assert flags(results) == [("Summary", "UNIT PRICES HAVE BEEN EDITED")]
    cost, bc3 = results_data(repriced)["cost"], read_bc3(bc3_bytes(repriced))
    direct, tender = (
        results["Summary", row_of(book["Summary"], label)[4].coordinate]
        for label in ("Direct cost", "Tender budget")
    )
    assert round(direct, 2) == cost["total"] == float(bc3.concepts[bc3.root].price)
    assert round(tender, 2) == cost["tender"]


def test_changed_measurements_reach_every_total(failing_result, tmp_path):
    book, stored = opened(failing_result, stored=False), opened(failing_result)
    row_of(book["Measurements"], "Slab", column=2)[6].value = 0.28
    row_of(book["Strands and sleeves"], "Layer 1")[5].value = 36.94
    row_of(book["Bar schedule"], "Web skin bars", column=1)[13].value = 11
    results = recalculated(book, tmp_path)
    skin = next(mark for mark in failing_result.estimate.marks if mark.group == "web_skin_bars")
    slab, strand, bars = 35.94 * 12 * 0.10 * 69.95, 2 * 31 * 1.101 * 1.25 * 3.38, skin.number * 0.395 * 2.63
    labels = ("Direct cost", "Base cost", "Design")
    totals = [row[4] for row in stored["Summary"].iter_rows() if row[0].value in labels and row[4].value]
    assert len(totals) == 4
    for cell in totals:
        factor = 1.17 * 1.25 if cell.offset(column=-4).value == "Direct cost" else 1
        # Three amounts are each rounded to the cent, before and after.
        change = results["Summary", cell.coordinate] - cell.value
        assert change == pytest.approx(slab + strand - bars * factor, abs=0.03)


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_price_sheet_reads_back(failing_result, tmp_path, language):
    own = {
        "prices.items.strand": {"price": 2.915, "code": "0601.10"},
        "prices.date": "March 2026",
        "prices.diameter_factors": {"12": 1.07},
    }
    result = checked(load_project(MURO, {**own, "project.language": language}), failing_result.design)
    (tmp_path / "prices.xlsx").write_bytes(workbook_bytes(brief(result)))
    project = load_project(shutil.copy(MURO / "bridge.yaml", tmp_path), {"prices": "prices.xlsx"})
    read, written = (
        {item: (price.value, price.code, price.origin) for item, price in prices.items.items()}
        for prices in (project.prices, result.project.prices)
    )
    assert read == written
    assert project.prices.date == "March 2026"
    assert estimate(project, result.design).total == result.estimate.total


def test_a_price_typed_into_the_bill_is_flagged_wherever_a_total_stands(failing_result, tmp_path):
    book = opened(failing_result, stored=False)
    row = row_of(book["Bill"], "STRAND")
    row[4].value = 4.1
    results = recalculated(book, tmp_path)
    assert results["Bill", row[6].coordinate] == "Typed in the bill"
    assert flags(results) == [("Summary", "THE TOTALS DISAGREE"), ("Bill", "THE TOTALS DISAGREE")]


def read_back(book, folder, changes):
    book.save(folder / "prices.xlsx")
    return load_project(shutil.copy(MURO / "bridge.yaml", folder), {"prices": "prices.xlsx", **changes})


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_blue_cell_reads_back(failing_result, tmp_path, language):
    book = opened(with_info(failing_result, language=language), stored=False)
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    blue = [cell for cell in cells if cell.font.color and cell.font.color.rgb == "FF0000FF"]
    for cell in blue:
        cell.value = round(cell.value * 1.25, 4)
    project = read_back(book, tmp_path, {"budget.vat_percent": 21})
    read = {(one.sheet, f"{one.column[0]}{one.rows[0]}"): float(one.value) for one in project.imports}
    assert read == {(cell.parent.title, cell.coordinate): cell.value for cell in blue}
    priced = estimate(project, failing_result.design)
    assert (priced.tender.vat_percent, priced.lines_of("erection")[0].factor) == (26.25, 1.25)
    assert {line.origin for line in priced.lines} == {"project"}


def test_what_was_not_edited_leaves_the_projects_keys_alone(failing_result, tmp_path, caplog):
    book = opened(failing_result)
    row_of(book["Bill"], "STRAND")[6].value = "Typed in the bill"
    project = read_back(book, tmp_path, {"site.transport_km": 150, "budget.vat_percent": 10})
    priced = estimate(project, failing_result.design)
    assert (priced.lines_of("transport")[0].factor, priced.tender.vat_percent) == (2, 10)
    assert "gives 21 %, but budget.vat_percent is 10 and holds" in caplog.text
    assert "typed over the bill's formulas are not read" in caplog.text


@pytest.mark.parametrize(("factors", "read"), [((1.3, 1), {}), ((1.5, 2), {"transport": 1.5, "erection": 2})])
def test_the_factors_of_a_workbook_of_release_1(tmp_path, factors, read):
    book = openpyxl.Workbook()
    book.active.title = "Unit prices"
    for row in (["Item", "Price"], ["strand", 4]):
        book.active.append(row)
    page = book.create_sheet("Price factors")
    page.append(["Item", "Applies to", "Factor"])
    for row in zip(
        ("Transport over 80 km: 0.5 + 0.5 × km / 50", "Erection: difficulty"), factors, strict=True
    ):
        page.append([None, *row])
    assert read_back(book, tmp_path, {}).prices.work_factors == read


def test_the_reading_the_published_rate_and_beams_by_the_metre(failing_result, tmp_path):
    (tmp_path / "bill.csv").write_text("Code,Unit,Quantity,Rate\nB1,m,72,1500\nK,m,70,90\nC1,m3,100,95")
    built = {"quantities": "bill.csv", "item_codes": {"beam_length_m": "B1", "slab_concrete_m3": "C1"}}
    changes = {"prices.defaults": "es-2026", "as_built": built}
    design = replace(failing_result.design, values={**failing_result.design.values, "beam_depth": 1900.0})
    result = checked(load_project(shutil.copy(MURO / "bridge.yaml", tmp_path), changes), design)
    book = opened(result)
    row = [cell.value for cell in row_of(book["Imported figures"], "beam_price_per_m")]
    assert row[1:8] == [1500, "€/m", "bill.csv", None, "2", "D 'Rate'", "B1"]
    assert row_of(book["Summary"], "Published, for a U-beam 1.90 m deep")[3].value == 1332.88
    assert row_of(book["As-built comparison"], "Beams in place")[4].value == 72 * 1500
    assert_stored(recalculated(opened(result, stored=False), tmp_path), book)
    assert read_back(book, tmp_path, {}).prices == result.project.prices


def test_a_size_with_its_own_mould_price(failing_result, tmp_path):
    half = ((0, 0), (900, 0), (1250, 1800), (1000, 1800), (700, 200), (0, 200))
    design = replace(failing_result.design, mould=Mould(Size("A-180", half, price=140)))
    priced = estimate(failing_result.project, design)
    (line,) = priced.lines_of("beam_mould")
    assert (line.code, line.origin, line.amount) == ("MOULD.A-180", "project", 2 * Decimal("35.94") * 140)
    result = replace(failing_result, estimate=priced, comparison=None)
    book = opened(result)
    assert row_of(book["Unit prices"], "Mould for U-beams, size A-180", column=2)[4].value == 140
    assert read_bc3(bc3_bytes(result)).price("mould.a_180") == 140
    assert read_back(book, tmp_path, {}).prices == result.project.prices


def test_every_remark_of_a_reading_has_its_words():
    assert {f"imports.remark.{remark}" for remark in WARNINGS} <= catalogue().keys()


def test_the_verdict_is_on_the_summary(stored, passing_result):
    for name in ("Summary", "Bill", "Measurements", "Bar schedule", "As-built comparison"):
        assert "THE DESIGN FAILS" in texts(stored[name])
    sound = openpyxl.load_workbook(io.BytesIO(workbook_bytes(passing_result)), read_only=True)
    assert "The design passes every check" in texts(sound["Summary"])
    assert "FAILS" not in texts(sound["Bill"])


def test_an_executed_design_is_measured_without_the_bars_that_the_tool_sized(full_design_result):
    book = opened(full_design_result)
    measured, comparison = texts(book["Mediciones de lo ejecutado"]), texts(book["Comparación"])
    assert "Cercos del ala inferior" in measured
    assert "Cercos del alma" not in measured
    assert (
        row_of(book["Mediciones de lo ejecutado"], "Losa", column=2)[7].value == 323.46
    )  # 3 × 431.28 × 0.25
    assert "El tablero ejecutado no cumple" in comparison
    assert "el programa ha dimensionado" in comparison


def test_every_check_is_listed_at_every_place(stored, failing_result):
    places, rows = failing_result.verification.places, list(stored["Checks"].values)[5:]
    assert [row[0] for row in rows] == [place.id for place in places]
    assert [row[12] == "Fails" for row in rows] == [place.status == "fail" for place in places]
    assert [row[13] == "Code" for row in rows] == [place.source == "code" for place in places]
    row, place = next(
        (r, p) for r, p in zip(rows, places, strict=True) if p.id == "bending.composite" and p.x
    )
    assert row[7:11] == pytest.approx((place.x / 1e3, place.demand / 1e6, place.limit / 1e6, "kN·m"))


@pytest.mark.parametrize(
    "name", ["=1+1", "@SUM(A1)", "Puente\x0bnuevo & <b>", "<r>&</r>", "{=A1}", "&" * 200]
)
def test_the_users_text_stays_text(failing_result, name):
    book = opened(with_info(failing_result, name=name, firm=name), stored=False)
    title = book["Summary"]["A1"]
    assert title.data_type == "s"
    assert name.replace("\x0b", " ").startswith(title.value.strip())


def test_sheets_are_set_up_to_read_and_print(failing_result):
    book = opened(failing_result, stored=False)
    for sheet in book:
        assert not sheet.merged_cells.ranges
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert sheet.freeze_panes or sheet.title in ("Summary", "As-built comparison")
        assert sheet["A1"].font.sz == 16, "a title"
    assert book["Checks"].print_area.endswith("$4")
    assert book["As-built comparison"].column_dimensions["I"].hidden
    assert len(book["Bar schedule"]._images) == len(failing_result.estimate.marks)
    assert len(book["Summary"]._images) == 1
    names = zipfile.ZipFile(io.BytesIO(workbook_bytes(brief(failing_result)))).namelist()
    assert sum(name.startswith("xl/charts/chart") for name in names) == 2


def test_a_column_widens_for_a_long_amount():
    book = Book("", "", datetime.date(2026, 3, 2))
    sheet = book.sheet("Bill")
    sheet.header([Column("Amount", 14, decimals(2))])
    sheet.add([1_940_760_000])
    width = openpyxl.load_workbook(io.BytesIO(book.content()))["Bill"].column_dimensions["A"].width
    assert width >= len("1,940,760,000.00")


def test_without_an_executed_deck_there_is_no_comparison(failing_result):
    assert opened(with_info(replace(failing_result, comparison=None), language="es")).sheetnames == [
        *("Resumen", "Presupuesto", "Mediciones", "Precios unitarios", "Coeficientes de precio"),
        *("Despiece", "Torones y fundas", "Comprobaciones"),
    ]


def test_the_file_holds_no_clock(failing_result):
    archive = zipfile.ZipFile(io.BytesIO(workbook_bytes(brief(failing_result))))
    assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    assert (
        archive.read("docProps/core.xml").count(f"{failing_result.project.info.date}T00:00:00Z".encode()) == 2
    )


def test_another_process_writes_the_same_bytes(tmp_path):
    """Its sets run in another order."""
    changes = {"project.date": "2026-03-02"}
    script = (
        "import sys, pathlib\n"
        "from ubeam_report.exchange.bc3 import bc3_bytes\n"
        "from ubeam_report.documents.workbook import workbook_bytes\n"
        "from ubeam_report.inputs.load import load_project\n"
        "from ubeam_report.result import checked\n"
        f"project = load_project(sys.argv[1], {changes})\n"
        "result = checked(project, project.design)\n"
        "pathlib.Path(sys.argv[2]).write_bytes(workbook_bytes(result) + bc3_bytes(result))\n"
    )
    command = [sys.executable, "-c", script, MURO, tmp_path / "both"]
    subprocess.run(command, check=True, env={**os.environ, "PYTHONHASHSEED": "random"})
    project = load_project(MURO, changes)
    result = checked(project, project.design)
    assert (tmp_path / "both").read_bytes() == workbook_bytes(result) + bc3_bytes(result)
