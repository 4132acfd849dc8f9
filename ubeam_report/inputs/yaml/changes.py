"""A document's own copy, with values replaced by dotted key."""

from collections.abc import Mapping
from typing import Any

from ubeam_report.inputs import caps
from ubeam_report.inputs.faults import Faults, Source
from ubeam_report.inputs.schema.keys import all_keys, full_key, schema_name
from ubeam_report.inputs.text import key_name, shown


def changed(
    document: Mapping[str, Any], changes: Mapping[str, Any], source: Source, faults: Faults
) -> dict[str, Any]:
    """Return a copy of the document with the values of some dotted keys replaced."""
    tree: dict[str, Any] = {}
    with faults.at(source.name):
        tree = dict(_copy(document))
    for name, value in changes.items():
        path = tuple(full_key(name).split("."))
        source.lines.update(
            {path[:n]: source.lines.get(path[:n], 0) for n in range(1, len(path))} | {path: 0}
        )
        with faults.at(source.place(*path)):
            _put(tree, path, _copy(value))
    return tree


def _copy(value: Any, depth: int = 0) -> Any:
    if depth > caps.YAML_DEPTH:
        raise ValueError(f"nested more than {caps.YAML_DEPTH} levels deep")
    if isinstance(value, Mapping):
        return {key_name(key): _copy(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_copy(item, depth + 1) for item in value]
    return value.item() if hasattr(value, "dtype") and not value.shape else value


def _put(tree: dict[str, Any], path: tuple[str, ...], value: Any) -> None:
    for depth, part in enumerate(path[:-1], start=1):
        tree[part] = _group(path[:depth], tree.get(part))
        tree = tree[part]
    old = tree.get(path[-1])
    if len(path) == 3 and path[:2] == ("prices", "items") and isinstance(old, dict):
        value = old | _group(path, value)  # a new price keeps the item's code and wording
    tree[path[-1]] = value


def _group(path: tuple[str, ...], value: Any) -> dict[str, Any]:
    if value is None:
        return {}
    key = all_keys().get(schema_name(path))
    if key and key.expander and not isinstance(value, list):
        return key.expander.expand(value)
    if not isinstance(value, dict):
        raise ValueError(f"{'.'.join(path)} holds {shown(value)}, which has no keys to change")
    return value
