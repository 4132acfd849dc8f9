"""The JSON Schema, the manual and the report's labels follow the keys that the reader takes."""

import json
import re
import runpy
from pathlib import Path

import pytest
import yaml

from ubeam_report.documents.language import catalogue
from ubeam_report.inputs.document import listed_keys
from ubeam_report.inputs.schema.json_schema import json_schema
from ubeam_report.resources import EXAMPLES

ROOT = Path(__file__).parents[2]
PROJECTS = [*sorted(EXAMPLES.glob("*/bridge.yaml")), *sorted(ROOT.glob("tests/fixtures/*/*.yaml"))]


def offers(schema, data):
    """Whether an editor would know every key of the data."""
    if "anyOf" in schema:
        return any(offers(option, data) for option in schema["anyOf"])
    if isinstance(data, list):
        return "items" in schema and all(offers(schema["items"], item) for item in data)
    if not isinstance(data, dict):
        return schema.get("type") not in ("object", "array")

    def of(key):
        by_pattern = (
            part for pattern, part in schema.get("patternProperties", {}).items() if re.search(pattern, key)
        )
        return (
            next(by_pattern, None)
            or schema.get("properties", {}).get(key)
            or schema.get("additionalProperties")
        )

    return all(of(str(key)) and offers(of(str(key)), value) for key, value in data.items())


@pytest.mark.parametrize("file", PROJECTS, ids=lambda file: f"{file.parent.name}/{file.name}")
def test_the_schema_knows_every_key_in_use(file):
    assert offers(json_schema(), yaml.safe_load(file.read_text(encoding="utf-8")))


def test_the_schema_helps_and_refuses():
    schema = json.loads(json.dumps(json_schema()))
    deck = schema["properties"]["deck"]
    assert (schema["required"], deck["required"]) == (["codes", "deck"], ["span_m", "width_m"])
    assert deck["properties"]["span_m"]["description"] == "Between the bearing lines, along the beams."
    assert not offers(schema, {"deck": {"spam_m": 35}})
    assert not offers(schema, {"design": {"strand_rows": [{"hight_m": 0.1}]}})


def test_the_manual_lists_the_current_keys():
    script = runpy.run_path(str(ROOT / "docs" / "list_keys.py"))
    page = script["PAGE"].read_text(encoding="utf-8")
    assert page == script["updated"](page), "run: python docs/list_keys.py"


def test_the_manuals_tables_are_read_as_it_says(load):
    page = (ROOT / "docs" / "tables.md").read_text(encoding="utf-8")
    files = dict(zip(("p.csv", "q.csv"), re.findall(r"```csv\n(.*?)```", page, re.S), strict=True))
    project = load("prices: p.csv\nas_built: {quantities: q.csv}", files)
    assert (project.prices.items["slab_steel"].value, project.prices.date) == (1.75, "December 2026")
    assert project.as_built.quantities == {"beam_concrete_m3": 75.62, "slab_steel_kg": 50_484}


def test_every_key_that_the_report_lists_has_a_label():
    assert [key for key in listed_keys() if f"input.{key}" not in catalogue()] == []
