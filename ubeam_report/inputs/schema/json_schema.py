"""The JSON Schema of bridge.yaml, which gives editors completion and help."""

from typing import Any

from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES, ITEMS
from ubeam_report.inputs.rules import constant_ranges
from ubeam_report.inputs.schema.bridge import BridgeKeys
from ubeam_report.inputs.schema.keys import ANY_NAME, Key, all_keys
from ubeam_report.inputs.schema.money import DIAMETER_FACTOR
from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Json, closed_object


def json_schema() -> dict[str, Any]:
    heading = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "bridge.yaml"}
    return heading | _group(BridgeKeys, "")


def _group(section: type[Section], prefix: str) -> Json:
    schema = closed_object({name: _described(prefix + name) for name in section.model_fields})
    if prefix == "prices.":
        schema["patternProperties"] = _items()["patternProperties"]
    schema["required"] = [name for name, field in section.model_fields.items() if field.is_required()]
    return {"anyOf": [schema, {"type": ["string", "number"]}]} if section.main_key else schema


def _described(name: str) -> Json:
    key = all_keys()[name]
    notes = {"description": key.meaning or None, "default": key.default}
    return _value(name, key) | {note: value for note, value in notes.items() if value is not None}


def _value(name: str, key: Key) -> Json:
    if key.reader:
        return key.reader.json_schema()
    if key.section:
        group = _group(key.section, f"{name}.")
        return {"type": "array", "items": group} if key.is_list else group
    if name == "prices.items":
        return _items()
    if name == "prices.diameter_factors":
        return {"type": "object", "additionalProperties": DIAMETER_FACTOR.json_schema()}
    codes = (*CONCRETE_CODES.values(), *TRAFFIC_MODELS.values())
    constants = sorted({constant for code in codes for constant in constant_ranges(code)})
    return closed_object({constant: {"type": ["number", "string"]} for constant in constants})


def _items() -> Json:
    name = f"prices.items.{ANY_NAME}"
    entry = _value(name, all_keys()[name])
    listed = {item: {"description": f"Price per {ITEMS[item][0]}."} for item in DEFAULT_PRICES}
    pattern = f"^({'|'.join(DEFAULT_PRICES)}|(beam|slab)_concrete_[2-8][0-9])$"
    return closed_object(listed) | {"patternProperties": {pattern: entry}}
