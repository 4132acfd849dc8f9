import re
import shutil
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from math import prod

import pytest

from ubeam_report.costing.estimate import estimate
from ubeam_report.exchange.bc3 import bc3_bytes
from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.tables.bc3 import read_bc3
from ubeam_report.model.project import QUANTITY_KEYS
from ubeam_report.resources import EXAMPLES

MURO = EXAMPLES / "muro-de-alcoy"
CHANGED = {
    "project.language": "es",
    "deck.spans": 7,
    "site.transport_km": 133,
    "site.erection_difficulty": 1.15,
    "prices.items.beam_steel": 2.893,
    "prices.items.slab_concrete_30": 101.25,
    "budget.overheads_percent": 14.5,
    "budget.vat_percent": 10,
}


@pytest.fixture(scope="module")
def priced(failing_result):
    def with_changes(changes):
        project = load_project(MURO, changes)
        return replace(failing_result, project=project, estimate=estimate(project, failing_result.design))

    return with_changes


def records(result, kind):
    """The fields of each record of a kind, split as the specification says and without our reader."""
    text = bc3_bytes(result).decode("cp1252")
    return [record.split("|")[1:-1] for record in text.split("~")[1:] if record[0] == kind]


def half_up(value, places):
    return value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def beside_the_project(result, folder, changes):
    (folder / "quantities.bc3").write_bytes(bc3_bytes(result))
    return load_project(shutil.copy(MURO / "bridge.yaml", folder), changes)


@pytest.mark.parametrize("changes", [{}, CHANGED])
def test_an_importer_that_works_from_the_measurement_lines_gets_the_same_cents(priced, changes):
    result = priced(changes)
    _, _, quantity_places, *_, amount_places = map(int, records(result, "K")[0][0].split("\\")[:8])
    prices = {fields[0]: Decimal(fields[3]) for fields in records(result, "C")}
    chapters = dict.fromkeys(("C01#", "C02#", "C03#", "C04#", "C05#"), 0)
    for codes, _, stated, lines in records(result, "M"):
        (chapter, item), parts = codes.split("\\"), lines.split("\\")[:-1]
        assert len(parts) % 6 == 0
        figures = (filter(None, parts[start + 2 : start + 6]) for start in range(0, len(parts), 6))
        quantity = sum(half_up(prod(map(Decimal, line)), quantity_places) for line in figures)
        assert quantity == Decimal(stated)
        chapters[chapter] += half_up(quantity * prices[item], amount_places)
    assert chapters == {code: prices[code] for code in chapters}
    assert sum(chapters.values()) == prices["DECK##"] == Decimal(str(results_data(result)["cost"]["total"]))


def test_each_measurement_stands_at_its_place_in_the_breakdown(failing_result):
    children = {parent: parts.split("\\") for parent, parts in records(failing_result, "D")}
    measured = records(failing_result, "M")
    assert len(measured) == len(failing_result.estimate.lines)
    for codes, position, total, _ in measured:
        (chapter, item), (first, second) = codes.split("\\"), map(int, position.split("\\")[:2])
        assert children["DECK##"][3 * first - 3] == chapter
        assert children[chapter][3 * second - 3 : 3 * second] == [item, "1", total]


def test_the_header_and_the_percentages(priced):
    result = priced({**CHANGED, "project.date": "2026-03-02"})
    content, (header,), (coefficients,) = bc3_bytes(result), records(result, "V"), records(result, "K")
    assert content.startswith(b"~V|")
    assert not re.search(rb"[\x00-\x1f]", content.replace(b"\r\n", b""))
    assert "Hormigón".encode("cp1252") in content
    assert (header[1], header[4], header[6]) == ("FIEBDC-3/2016\\02032026", "ANSI", "2")
    assert coefficients[1] == "0\\14.5\\6\\0\\10\\"
    assert coefficients[2].split("\\")[14] == "EUR"


def test_our_reader_finds_the_bill(priced):
    result = priced(CHANGED)
    file, lines = read_bc3(bc3_bytes(result)), {line.code.lower(): line for line in result.estimate.lines}
    assert file.price(file.root) == result.estimate.total
    assert file.quantities(lines.__contains__) == {code: float(line.quantity) for code, line in lines.items()}
    for (_, code), by_position in file.measurements.items():
        (measurement,) = by_position.values()
        assert file.price(code) == lines[code].price
        assert [line.figures for line in measurement.lines] == [
            (one.count, *one.dimensions) for one in lines[code].measurements
        ]


def test_it_reads_back_as_prices(priced, tmp_path):
    result = priced(CHANGED)
    site = {key: value for key, value in CHANGED.items() if not key.startswith("prices")}
    project = beside_the_project(result, tmp_path, {**site, "prices": "quantities.bc3"})
    found, written = (
        [(line.code, line.price, line.origin) for line in bill.lines]
        for bill in (estimate(project, result.design), result.estimate)
    )
    assert found == written


def test_it_reads_back_as_the_quantities_of_an_executed_deck(failing_result, tmp_path):
    built = beside_the_project(
        failing_result, tmp_path, {"as_built": {"quantities": "quantities.bc3"}}
    ).as_built
    assert built.quantities == {key: float(failing_result.estimate.quantities[key]) for key in QUANTITY_KEYS}
    assert (built.beam_fck, built.slab_fck, built.strand_includes_offcut) == (40, 30, True)


def test_the_users_codes_are_made_valid_and_stay_distinct(priced):
    codes = {
        "beam_concrete_40": "HA-30 #1%",
        "slab_concrete_30": "ha/30 #1&",
        "beam_steel": "REINFORCEMENT.B500S.BEAMS",
        "strand": "c01",
        "beam_mould": "0680.0010",
    }
    own = {f"prices.items.{item}": {"price": 3, "code": code} for item, code in codes.items()}
    result = priced(own)
    written = [fields[0].rstrip("#") for fields in records(result, "C")]
    assert all(re.fullmatch(r"[A-Za-z0-9._]{1,20}", code) for code in written)
    assert len({code.lower() for code in written}) == len(written)
    assert {"0680.0010", "HA_30__1_", "ha_30__1__2", "c01_2"} <= set(written)
    file = read_bc3(bc3_bytes(result))
    assert file.price(file.root) == result.estimate.total


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("Vano 1|2 ~C|X\\Y", "Vano 1/2 -C/X/Y"),
        ("Peña\x0bnueva, ⌀12 ≤ 5 €", "Peña nueva, Ø12 <= 5 €"),
        ("Łódź, σ", "Lódz, sigma"),
        ("Γέφυρα του Ρίου", "Gefyra tou Riou"),
        ("Мост 2, φ16", "Most 2, Ø16"),
        ("\ue000", "[U+E000]"),
    ],
)
def test_text_outside_the_format_is_spelled_out(failing_result, name, written):
    info = replace(failing_result.project.info, name=name, firm=name)
    result = replace(failing_result, project=replace(failing_result.project, info=info))
    file = read_bc3(bc3_bytes(result))
    assert file.concepts[file.root].summary == f"FAILS ITS CHECKS: {written}"
    assert records(result, "V")[0][0] == written


def test_a_failing_design_says_so_in_the_budgets_name(failing_result):
    assert records(failing_result, "C")[0][2].startswith("FAILS ITS CHECKS: ")


def test_nothing_measures_zero(priced):
    """Some importers read a zero as an empty field, and so as 1."""
    result = priced({"budget.strand_offcut_percent": 0})
    (strand,) = (fields for fields in records(result, "M") if fields[0].endswith("STRAND"))
    assert strand[3].count("\\") == 6
