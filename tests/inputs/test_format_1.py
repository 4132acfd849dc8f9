"""The files of format 1 open whole. A corrected result is no break, so no utilisation is compared."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from ubeam_report.exchange.results_json import results_data
from ubeam_report.inputs.load import load_project, project_from_document
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.result import checked

FOLDER = Path(__file__).parents[1] / "fixtures" / "format-1"
DESIGN = yaml.safe_load((FOLDER / "design.yaml").read_text(encoding="utf-8"))
RESULTS = json.loads((FOLDER / "results.json").read_text(encoding="utf-8"))


def leaves(data, path=()):
    """Each value with its path."""
    if not isinstance(data, dict | list):
        return {(path, data)}
    parts = data.items() if isinstance(data, dict) else enumerate(data)
    return {leaf for key, part in parts for leaf in leaves(part, (*path, key))}


def keys(data):
    return {tuple(part for part in path if isinstance(part, str)) for path, _ in leaves(data)}


@pytest.mark.parametrize("name", ["bridge.yaml", "design.yaml"])
def test_what_was_typed_arrives(name):
    project = load_project(FOLDER / name)
    bridge, prices = project.bridge, project.prices.items
    assert (project.info.name, project.info.reference) == ("Puente de Alcañiz", "010")
    assert (bridge.width, bridge.pavement, bridge.left.footway_width) == (10_500, 80, 1200)
    assert (project.concrete.alpha_cc, project.concrete.steel.strand_area) == (0.95, 150)
    assert project.search.limits["beam_depth"] == (1500, 1600)
    assert {item: price.value for item, price in prices.items() if price.origin == "project"} == {
        "beam_concrete_50": Decimal("202.5"),
        "slab_steel": Decimal("1.75"),
        "strand": Decimal("3.95"),
        "beam_mould": 90,
    }
    assert project.as_built.quantities == {"slab_concrete_m3": 160.5, "slab_steel_kg": 27_400}


def test_no_value_of_design_yaml_is_lost():
    project = load_project(FOLDER / "design.yaml")
    assert leaves(DESIGN) - leaves({**project.document, "design": design_data(project.design)}) == set()


def test_the_design_of_results_json_is_checked_into_the_same_keys():
    project = project_from_document(DESIGN | {"design": RESULTS["design"]})
    today = results_data(checked(project, project.design))
    # `sized` keeps only the bars that today's checks would choose again, so it is a result and may shrink.
    assert leaves(RESULTS["design"] | {"sized": []}) - leaves(today["design"]) == set()
    assert keys(RESULTS | {"search": None}) - keys(today) == set()
