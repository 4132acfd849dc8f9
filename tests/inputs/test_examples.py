"""The shipped examples, and what we write and read back."""

from dataclasses import replace
from functools import cache

import pytest

from ubeam_report.documents.workbook import workbook_bytes
from ubeam_report.errors import InputError
from ubeam_report.exchange.bc3 import bc3_bytes
from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.examples import create_project, example_names
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_yaml
from ubeam_report.model.project import QUANTITY_KEYS
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked

INVENTED = ("paso-superior", "eurocode-three-beams", "existing-deck")


@cache
def result_of(example, language="en"):
    """The example with a design that stands in for its optimum, since a search takes too long."""
    design = load_project(EXAMPLES / "paper-25m").document["design"]
    design |= {"beam_spacing_m": 4.5, "slab_thickness_m": 0.275, "beam_depth_m": 1.625}
    project = load_project(EXAMPLES / example, {"design": design, "project.language": language})
    return checked(project, project.design)


@pytest.mark.parametrize("example", example_names())
def test_new_copies_an_example_that_loads_without_a_warning(tmp_path, caplog, example):
    file = create_project(tmp_path / "año nuevo", example)
    assert load_project(file).input_sha256 == load_project(EXAMPLES / example).input_sha256
    assert not caplog.text
    assert example not in INVENTED or "invented" in file.read_text(encoding="utf-8")


def test_new_never_overwrites(tmp_path):
    (tmp_path / "prices.csv").write_text("mine")
    with pytest.raises(InputError, match="never overwritten"):
        create_project(tmp_path, "eurocode-three-beams")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"prices.csv": "mine"}


def test_new_lists_the_examples(tmp_path):
    with pytest.raises(InputError, match=r"paso-superior.*did you mean existing-deck"):
        create_project(tmp_path, "existing")


def test_the_existing_deck_is_fully_described_and_passed_in_its_day():
    _, in_its_day = result_of("existing-deck").as_built
    assert (in_its_day.project.concrete.name, in_its_day.design.sized) == ("EHE-08", ())
    assert in_its_day.failures == ()


@pytest.mark.parametrize("example", [*INVENTED, "muro-de-alcoy"])
def test_design_yaml_alone_gives_the_same_results(load, example):
    first = result_of(example)
    project = load(design_yaml(first.project, first.design).encode())
    again, unsigned = checked(project, project.design), {"input_sha256": ""}
    assert results_data(again) | unsigned == results_data(first) | unsigned


@pytest.mark.parametrize(
    "name", ["NO", "null", "a: b #3", "1.860", "no\xa0break, \ttab", "two\nlines", "=\x0b\u2028'\""]
)
def test_design_yaml_keeps_any_text(load, muro, name):
    project = replace(muro, document={**muro.document, "project": {"name": name}})
    assert load(design_yaml(project, muro.design).encode()).info.name == name


@pytest.mark.parametrize(("example", "language"), [("eurocode-three-beams", "en"), ("paso-superior", "es")])
def test_the_workbooks_price_sheet_reads_back(load, example, language):
    result = result_of(example, language)
    assert load("prices: q.xlsx", {"q.xlsx": workbook_bytes(result)}).prices == result.project.prices


@pytest.mark.parametrize("example", ["eurocode-three-beams", "paso-superior"])
def test_our_bc3_reads_back_as_prices_and_as_quantities(load, example):
    result = result_of(example)
    used = {line.item: result.project.prices.items[line.item] for line in result.estimate.lines}
    codes = {item: {"code": price.code} for item, price in used.items()}
    text = f"prices: {{file: q.bc3, items: {codes}}}\nas_built: {{quantities: q.bc3}}"
    project = load(text, {"q.bc3": bc3_bytes(result)})
    # A price of es-2026 comes back as the project's own, since this project names no set.
    assert {item: replace(project.prices.items[item], origin=used[item].origin) for item in used} == used
    built, values = project.as_built, result.design.values
    assert built.quantities == {key: float(result.estimate.quantities[key]) for key in QUANTITY_KEYS}
    assert (built.beam_fck, built.slab_fck) == (values["beam_fck"], values["slab_fck"])
    assert built.strand_includes_offcut
