"""A document against the schema, with pydantic's findings put in our own words."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from ubeam_report.inputs.faults import Faults, KeyPath, Source
from ubeam_report.inputs.prices.defaults import DEFAULT_PRICES
from ubeam_report.inputs.schema.bridge import BridgeKeys
from ubeam_report.inputs.schema.deck import UNEQUAL_SKEWS
from ubeam_report.inputs.schema.keys import all_keys, schema_name
from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.text import shown, suggestion

S = TypeVar("S", bound=Section)

_SKEW = ("skew", "esviaje", "oblicu")
_OUTSIDE_THE_MODEL = {
    "curvature": ("curv", "radius", "radio"),
    "continuity": ("continu", "hiperest"),
}


def validated(section: type[S], tree: Any, source: Source, faults: Faults, within: KeyPath = ()) -> S | None:
    """`within` is the place in bridge.yaml that a separate file stands for."""
    try:
        return section.model_validate(tree)
    except ValidationError as error:
        for found in error.errors(include_url=False):
            path = tuple(part for part in found["loc"] if part != "[key]")
            faults.add(source.place(*path), _cause(found, (*within, *path)))
    return None


def sound_sections(tree: Mapping[str, Any]) -> dict[str, Any]:
    """The top-level keys that are valid by themselves, so that what depends on them can still be checked."""
    sound: dict[str, Any] = {}
    for name, field in BridgeKeys.model_fields.items():
        section, value = all_keys()[name].section, tree.get(name)
        if section is None:
            sound[name] = value if isinstance(value, dict) else None
        elif value is not None or field.default is not None:
            with suppress(ValidationError):
                sound[name] = section.model_validate(value)
    return sound


def _cause(error: ErrorDetails, path: KeyPath) -> str:
    context = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            return str(context["error"])
        case "missing":
            return f"missing: expected {_expected(path)}"
        case "extra_forbidden":
            return _unknown(path)
        case "too_long":
            return f"expected at most {context['max_length']} entries, found {context['actual_length']}"
        case "list_type" | "too_short":
            return f"expected a list, each entry with {_expected(path)}, found {shown(error['input'])}"
    return f"expected a group of keys, found {shown(error['input'])}"


def _expected(path: KeyPath) -> str:
    key = all_keys()[schema_name(path)]
    if key.reader:
        return key.reader.accepts()
    fields = key.section.model_fields if key.section else {}
    return "the keys " + " and ".join(name for name, field in fields.items() if field.is_required())


def _unknown(path: KeyPath) -> str:
    typed, parent = str(path[-1]), schema_name(path[:-1])
    for subject, stems in _OUTSIDE_THE_MODEL.items():
        if any(word.startswith(stems) for word in typed.split("_")):
            return f"{subject} is outside the model, which covers straight, simply supported decks"
    if typed != "skew_deg" and any(word.startswith(_SKEW) for word in typed.split("_")):
        return f"unknown key; give deck.skew_deg or deck.crossing_gon. {UNEQUAL_SKEWS}"
    if ":" in typed:
        return "unknown key; put a space after the colon"
    siblings = [key.rpartition(".")[2] for key in all_keys() if key.rpartition(".")[0] == parent]
    elsewhere = [key for key in all_keys() if key.rpartition(".")[2] == typed]
    if elsewhere:
        return f"unknown key here; did you mean {min(elsewhere, key=len)}? Check the indentation"
    hint = suggestion(typed, [*siblings, *(DEFAULT_PRICES if parent == "prices" else ())])
    return f"unknown key{hint or ': expected one of ' + ', '.join(siblings)}"
