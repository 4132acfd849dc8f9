import pytest

from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project
from ubeam_report.model.bars import BarChoice
from ubeam_report.model.design import StrandRow
from ubeam_report.resources import EXAMPLES

EXPECTED = {"beam_concrete_m3": 75.62, "slab_steel_kg": 50484, "strand_kg": 7716}
FILES = {
    "clean.csv": "Item,Quantity\nbeam_concrete_m3,75.62\nslab_steel_kg,50484\nstrand_kg,7716",
    "spanish.csv": (
        "Mediciones;;\n\nUd;Medición;Concepto\nm³;75,62;Hormigón en vigas\nkg;50.484;Acero pasivo en losa\n"
        "t;7,716;Acero activo\n;58.275,62;Suma\n"
    ).encode("cp1252"),
    "inline.yaml": "beam_concrete_m3: 75,62\nslab_steel_kg: 50 484\nstrand_kg: 7.7160 t",
}
BILL = "Code;Unit;Quantity\n03.10;t;50\n03.11;kg;484\n03.10;kg;16\n04;m3;900\n"


@pytest.mark.parametrize("name", FILES)
def test_quantities_from_a_file(load, name):
    assert load(f"as_built: {{quantities: {name}}}", {name: FILES[name]}).as_built.quantities == EXPECTED


def test_quantities_from_a_workbook(load, workbook):
    rows = [["Item", "Unit", "Quantity"], ["Beam concrete", "m3", "75,62"], ["Slab steel", "t", 50.484]]
    book = workbook(Sheet=[*rows, ["Strand", "kg", 7716]])
    assert load("as_built: {quantities: q.xlsx}", {"q.xlsx": book}).as_built.quantities == EXPECTED


def test_a_bills_rows_add_up_by_code(load):
    text = "as_built: {quantities: q.csv, item_codes: {slab_steel_kg: [03.10, 03.11]}}"
    assert load(text, {"q.csv": BILL}).as_built.quantities == {"slab_steel_kg": 50_500}


def test_a_longer_code_is_not_taken_for_a_bar_diameter(load):
    text = "prices: {slab_steel: {price: 2, code: '03'}}\n"
    text += "as_built: {quantities: q.csv, item_codes: {slab_concrete_m3: '04'}}"
    assert load(text, {"q.csv": BILL}).as_built.quantities == {"slab_concrete_m3": 900}


def test_a_code_that_the_bill_lacks(refusal):
    text = "as_built: {quantities: q.csv, item_codes: {slab_steel_kg: 03.1}}"
    assert "item_codes.slab_steel_kg: the file measures no '03.1'" in refusal(text, {"q.csv": BILL})


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("slab_stel_kg,kg,50484", "row 3: slab_stel_kg: unknown item; did you mean slab_steel_kg?"),
        ("slab_steel_kg,m3,50484", "row 3: slab_steel_kg: wrong unit 'm3'"),
        ("slab_steel_kg,kg,50.484", "row 3: slab_steel_kg: '50.484' is ambiguous"),
        ("slab_steel_kg,kg,", "row 3: slab_steel_kg: expected a number"),
        ("slab_steel_kg,kg,50.5", "slab_steel_kg: expected 100 to"),
        ("strand,kg,7716", "row 3: strand: already given in row 2"),
    ],
)
def test_a_wrong_row(refusal, row, cause):
    table = f"Item,Unit,Quantity\nstrand,kg,7716\n{row}"
    assert cause in refusal("as_built: {quantities: q.csv}", {"q.csv": table})


def test_a_full_design_with_the_codes_of_its_day():
    project = load_project(EXAMPLES / "existing-deck")
    built, design = project.as_built, project.as_built.design
    assert (built.concrete.name, built.traffic.name, built.site.beam_exposure) == ("EHE-08", "IAP-98", "IIb")
    assert (project.traffic.name, project.site.beam_exposure) == ("IAP-11", "XC4")
    assert design.strand_rows[2] == StrandRow(110, 8, 2000)
    assert (design.values["bottom_strands"], design.values["top_strands"]) == (60, 12)
    assert (design.web_angle, design.beam_cover, design.slab_cover) == (76, 30, 35)
    assert design.bars["top_flange_links"] == (BarChoice(10, spacing=200),) * 5


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("design.bottom_strands", 50, "holds 60 bottom and 12 top strands"),
        ("design.strand_rows", [{"height_m": 2, "count": 9}], "below the beam's 1.5 m"),
        ("design.strand_rows", [{"height_m": 0.1, "count": 9, "sleeve_m": 13}], "less than half the span"),
        ("design.reinforcement.web_links", ["Ø12/200"] * 3, "a list of 5 zones"),
        ("design.reinforcement.web_links", "8Ø12", "bars at a spacing"),
        ("design.materials.strand_diameter_mm", 14, "give strand_area_mm2"),
        ("design.beam_fck_mpa", 75, "grade 75 has no price"),
        ("site.exposure", "XC4", "under EHE-08"),
        ("quantities.strand_kg", 5000, "either quantities or design"),
    ],
)
def test_a_design_that_contradicts_itself(key, value, cause):
    with pytest.raises(InputError, match=cause):
        load_project(EXAMPLES / "existing-deck", {f"as_built.{key}": value})
