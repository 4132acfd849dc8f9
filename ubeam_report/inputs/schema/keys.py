"""The schema as a list of dotted keys, for messages, changes and the manual."""

import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic.fields import FieldInfo

from ubeam_report.errors import InputError
from ubeam_report.inputs.prices.defaults import ITEMS
from ubeam_report.inputs.schema.bridge import BridgeKeys
from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Pair, Reader
from ubeam_report.inputs.text import key_name

ANY_NAME = "*"


@dataclass(frozen=True)
class Key:
    """A key holds a `section` of further keys or a value for its `reader`. A map has neither."""

    field: FieldInfo
    section: type[Section] | None
    reader: Reader | None

    @property
    def meaning(self) -> str:
        """Return the key's description as one line."""
        return " ".join((self.field.description or (self.section and self.section.__doc__) or "").split())

    @property
    def default(self) -> Any:
        """None where the key is required, is a group, or follows from other keys."""
        if isinstance(self.reader, Pair):
            return self.reader.default
        return None if self.field.is_required() or self.field.default in ({}, [], "") else self.field.default

    @property
    def is_list(self) -> bool:
        """Return whether the key holds a list."""
        return any(typing.get_origin(kind) is list for kind in _kinds(self.field.annotation))

    @property
    def expander(self) -> type[Section] | Pair | None:
        """What turns a single value typed for this key into its group of keys."""
        return self.reader if isinstance(self.reader, Pair) else self.section


@cache
def all_keys() -> Mapping[str, Key]:
    """In the schema's order. The names of a map of sections are written `*`."""
    return dict(_walk(BridgeKeys, ""))


def _kinds(annotation: Any) -> list[Any]:
    """A type and every type inside it."""
    return [annotation, *(kind for part in typing.get_args(annotation) for kind in _kinds(part))]


def _walk(section: type[Section], prefix: str) -> Iterator[tuple[str, Key]]:
    for name, field in section.model_fields.items():
        reader = next((item for item in field.metadata if isinstance(item, Reader)), None)
        kinds = _kinds(field.annotation)
        inner = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Section)), None)
        dotted = prefix + name
        if inner and typing.get_origin(field.annotation) is dict:
            yield dotted, Key(field, None, None)
            dotted += f".{ANY_NAME}"
        yield dotted, Key(field, inner, reader)
        if inner:
            yield from _walk(inner, f"{dotted}.")


def schema_name(path: tuple[Any, ...]) -> str:
    """The entry of `all_keys` that describes a place in a document."""
    name = ""
    for part in path:
        if isinstance(part, str):
            stem = f"{name}." if name else ""
            name = stem + (ANY_NAME if stem + ANY_NAME in all_keys() else part)
    return name


def full_key(name: str) -> str:
    """The dotted key that a short name means: `span_m` is `deck.span_m`, `strand` is `prices.items.strand`.

    A name that is no key comes back unchanged, for validation to refuse.
    """
    name = key_name(name)
    first = name.removeprefix("prices.").split(".")[0]
    if first in ITEMS:
        return f"prices.items.{name.removeprefix('prices.')}"
    if name.split(".")[0] in BridgeKeys.model_fields:
        return name
    found = [key for key in all_keys() if key.endswith(f".{first}")]
    shallowest = [key for key in found if key.count(".") == min(other.count(".") for other in found)]
    if len(shallowest) > 1:
        raise InputError(f"{name} may mean {' or '.join(shallowest)}: give the whole key")
    return shallowest[0] + name.removeprefix(first) if shallowest else name
