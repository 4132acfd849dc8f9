"""The resolved input as plain data, its fingerprint, and its listing for the report."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any

from ubeam_report.codes.concrete import Steel
from ubeam_report.inputs.house_style import data_address
from ubeam_report.inputs.prices.merge import price_data
from ubeam_report.inputs.resolve import Resolved
from ubeam_report.inputs.rules import steel_data
from ubeam_report.inputs.schema.bridge import BridgeKeys
from ubeam_report.inputs.schema.keys import all_keys
from ubeam_report.inputs.schema.search import default_limits
from ubeam_report.inputs.schema.values import Pair
from ubeam_report.model.price_list import PriceList
from ubeam_report.model.project import Info, InputEntry
from ubeam_report.model.variables import VARIABLES

# Prices, constants and designs have tables of their own in the documents.
LISTED = (
    "codes",
    "deck",
    "bearings",
    "mould",
    "site",
    "materials",
    "construction",
    "analysis",
    "practice",
    "budget",
    "carbon",
    "search",
)


def resolved_document(keys: BridgeKeys, found: Resolved, info: Info, prices: PriceList) -> dict[str, Any]:
    """Names no file and states every fixed default.

    A default that follows from other keys (a strand's area, the range of the beam spacing) stays out, so
    that it still follows when a study changes those keys.
    """
    document = keys.model_dump(exclude_none=True)
    texts = {
        "introduction": info.introduction,
        "stylesheet": info.stylesheet,
        "logo": data_address(info.logo),
    }
    about = document["project"] | {"name": info.name, "date": info.date.isoformat()}
    about |= {key: text and {"text": text} for key, text in texts.items()}
    document["project"] = {key: value for key, value in about.items() if value}
    document["site"]["exposure"] = found.exposure
    document["prices"] = price_data(prices)
    if found.family and found.mould_keys:
        document["mould"] = found.mould_keys.model_dump(exclude_defaults=True)
    if found.design_keys:
        document["design"] = found.design_keys.model_dump(exclude_none=True)
    document["overrides"] = found.overrides
    limits = document["search"]["limits"]
    for key, (low, high) in default_limits(family=bool(found.family)).items():
        if not isinstance(limits.get(key), list):
            limits[key] = {"min": low, "max": high} | limits.get(key, {})
    if found.as_built:
        document["as_built"] = found.as_built.model_dump(exclude_none=True)
    if keys.as_built and keys.as_built.codes:
        document["as_built"]["overrides"] = found.built_overrides
    return {name: document[name] for name in BridgeKeys.model_fields if name in document}


def fingerprint(document: Mapping[str, Any]) -> str:
    """The date stays out: it is today's unless given, and a study must resume on the next day."""
    undated = {**document, "project": {**document["project"], "date": None}}
    return hashlib.sha256(json.dumps(undated, sort_keys=True).encode()).hexdigest()


def input_entries(
    document: Mapping[str, Any],
    typed: Mapping[str, Any],
    steel: Steel,
    limits: Mapping[str, tuple[float, ...]],
) -> tuple[InputEntry, ...]:
    """A pair gives one entry when its parts agree, else one for each. A limit is {min, max} or a list."""
    given = document["search"]["limits"]
    ranges = {
        v.key: {"min": limits[v.name][0] / v.scale, "max": limits[v.name][-1] / v.scale}
        | ({"step": limit["step"]} if "step" in limit else {})
        if isinstance(
            limit := given.get(v.key, given["sleeved_segments"] if "sleeved" in v.key else {}), dict
        )
        else [value / v.scale for value in limits[v.name]]
        for v in VARIABLES
    }
    shown = {
        **document,
        "materials": document["materials"] | steel_data(steel),
        "search": document["search"] | {"limits": given | ranges | {"sleeved_segments": None}},
    }
    return tuple(
        InputEntry(key, value, not _was_typed(typed, key))
        for name in listed_keys()
        for key, value in _entries(name, _at(shown, name))
    )


def listed_keys() -> list[str]:
    """The keys that the report may list. A pair's parts may be listed too."""
    return [
        name
        for name, key in all_keys().items()
        if name.split(".")[0] in LISTED and (key.reader or name == "deck.services")
        if not name.startswith(("deck.services.", "mould.sizes.", "mould.strand_grid."))
    ]


def _entries(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if not isinstance(all_keys()[name].reader, Pair):
        if value not in (None, []):
            yield name, value
    elif len(value) == 2 and len(set(value.values())) == 1:
        yield name, next(iter(value.values()))
    else:
        yield from ((f"{name}.{part}", item) for part, item in value.items())


def _at(tree: Any, name: str) -> Any:
    """A single value stands for every key below it."""
    for part in name.split("."):
        tree = tree.get(part) if isinstance(tree, Mapping) else tree
    return tree


def _was_typed(typed: Mapping[str, Any], name: str) -> bool:
    both_layers = "sleeved_layer" in name and _at(typed, "search.limits.sleeved_segments") is not None
    return both_layers or _at(typed, name) is not None
