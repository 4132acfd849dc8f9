"""Documents written by release 1.0 (commit 67097c5) give the same design, prices and quantities today.

Never edit or regenerate the fixtures. `euros` is `check` of format-1/design.yaml, in Spanish; `pounds` is an
invented deck to the Eurocodes, in English. A corrected check is no break, so no utilisation is compared.
"""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

import ubeam_report
from tests.inputs.test_format_1 import leaves
from ubeam_report.inputs.load import load_project
from ubeam_report.inputs.yaml.save import design_data

FIXTURES = Path(__file__).parents[1] / "fixtures"
FOLDER = FIXTURES / "release-1.0"
SOURCES = {"euros": FIXTURES / "format-1" / "design.yaml", "pounds": FOLDER / "pounds" / "design.yaml"}
# Of the results.json that release 1.0 wrote with each BC3 file.
QUANTITIES = {
    "euros": (111.316, 152.75, 15778.292, 11515.238, 8424.138),
    "pounds": (110.346, 152.75, 21745.423, 47896.674, 7860.149),
}
QUANTITY_KEYS = ("beam_concrete_m3", "slab_concrete_m3", "beam_steel_kg", "slab_steel_kg", "strand_kg")


def stored(name):
    return yaml.safe_load(SOURCES[name].read_text(encoding="utf-8"))


def stored_prices(name):
    return {item: Decimal(str(entry["price"])) for item, entry in stored(name)["prices"]["items"].items()}


def prices_read(project, items):
    return {item: project.prices.items[item].value for item in items}


def project_reading(folder, name, file, **sections):
    shutil.copy(FOLDER / name / file, folder)
    deck = {"span_m": 26, "width_m": 10.5, "spans": 2}
    document = {"codes": stored(name)["codes"], "deck": deck, **sections}
    (folder / "bridge.yaml").write_text(yaml.safe_dump(document), encoding="utf-8")
    return load_project(folder)


def test_no_value_of_a_design_in_another_currency_is_lost():
    project = load_project(SOURCES["pounds"])
    today = {**project.document, "design": design_data(project.design)}
    assert leaves(stored("pounds")) - leaves(today) == set()
    assert prices_read(project, stored_prices("pounds")) == stored_prices("pounds")


def test_a_design_in_another_currency_is_priced_without_a_price_that_it_does_not_hold(tmp_path):
    """The defaults are in euros, so an item that a later release adds must not stop this project."""
    results = ubeam_report.check(SOURCES["pounds"], tmp_path, formats="json").results
    billed = {line["code"]: line["price"] for line in results["cost"]["lines"]}
    assert results["cost"]["currency"] == "GBP"
    assert [billed[code] for code in ("BEAM.C50", "STRAND", "FORMWORK")] == [182.26, 3.56, 27.01]
    design = {key: value for key, value in stored("pounds")["design"].items() if key != "sized"}
    assert leaves(design) - leaves(results["design"]) == set()


@pytest.mark.parametrize("name", SOURCES)
def test_a_workbook_reads_back_as_the_price_list_that_it_was_written_from(tmp_path, name):
    then = stored(name)["prices"]
    project = project_reading(tmp_path, name, "quantities.xlsx", prices="quantities.xlsx")
    prices = project.prices
    assert (prices.currency, prices.date) == (then["currency"], then["date"])
    assert prices_read(project, then["items"]) == stored_prices(name)
    for item, entry in then["items"].items():
        assert (prices.items[item].code, prices.items[item].origin) == (entry["code"], entry["origin"]), item
    for diameter, factor in then["diameter_factors"].items():
        assert prices.diameter_factors[int(diameter)] == Decimal(str(factor))


@pytest.mark.parametrize("name", SOURCES)
def test_a_bc3_file_reads_back_as_its_prices_and_quantities(tmp_path, name):
    then = stored_prices(name)
    billed = ["beam_concrete_50", "slab_concrete_30", "beam_steel", "slab_steel", "strand", "beam_mould"]
    billed += ["slab_formwork", "erection_30"]
    # A bill holds only the items that it uses, and the strand of `euros` under the user's own code.
    items = {item: float(price) for item, price in then.items() if item not in billed}
    items["strand"] = {"code": stored(name)["prices"]["items"]["strand"]["code"]}
    project = project_reading(
        tmp_path,
        name,
        "quantities.bc3",
        prices={"file": "quantities.bc3", "items": items},
        as_built={"quantities": "quantities.bc3"},
    )
    assert project.prices.currency == stored(name)["prices"]["currency"]
    assert prices_read(project, billed) == {item: then[item] for item in billed}
    assert project.as_built.quantities == dict(zip(QUANTITY_KEYS, QUANTITIES[name], strict=True))
