"""YAML into dictionaries, lists and text, with the line of each key.

No value is given a type here: the schema does that, so `NO`, `010` and `1:10` stay as typed.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from ubeam_report.inputs import caps
from ubeam_report.inputs.faults import Faults, KeyPath, Source
from ubeam_report.inputs.text import key_name, printable, shown

_ODD_SPACE = "\t\xa0\u2007\u202f"
_STANDARD_TAGS = {f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq")}
_DECIMALS_IN_BRACES = re.compile(r",[0-9]+ *[^\s,:{}]* *[,}\n]")
USE_A_POINT = (
    "a comma separates values inside [ ] and { }: use a point for decimals, and a space after commas"
)


class Scalar(str):
    """Unquoted text, and what came straight after it."""

    before_hash = False  # as in `Beam #3`
    before_comma_digit = False  # as in `[2,5]`


class _Stop(Exception):
    def __init__(self, line: int, cause: str) -> None:
        self.line, self.cause = line, cause


def read_yaml(text: str, name: str, faults: Faults) -> tuple[dict[str, Any] | None, Source]:
    """The file's keys, or None when it cannot be read at all."""
    source = Source(name)
    text = "\n".join(map(_with_plain_spaces, text.split("\n")))
    try:
        return _Composer(text, source, faults).document(), source
    except _Stop as stop:
        line, cause = stop.line, stop.cause
    except yaml.MarkedYAMLError as error:
        line, cause = _explained(error, text)
    except yaml.reader.ReaderError as error:
        line, cause = text.count("\n", 0, error.position) + 1, "remove the control character from this line"
    except (ValueError, OverflowError):
        line, cause = 1, "a quoted text holds an escape that is no character; use single quotes"
    faults.add(f"{name}, line {line}", cause)
    return None, source


def _with_plain_spaces(line: str) -> str:
    """Tabs and non-breaking spaces become spaces where they separate things. A tab that indents stays."""
    line = line.rstrip(" " + _ODD_SPACE)
    body = line.lstrip(" " + _ODD_SPACE)
    indent = line[: len(line) - len(body)]
    if "\t" not in indent or body.startswith("#"):
        indent = " " * len(indent)
    return indent + re.sub(rf"\t|(?<=[:,-])[{_ODD_SPACE}]|[{_ODD_SPACE}](?=#)", " ", body)


def _explained(error: yaml.MarkedYAMLError, text: str) -> tuple[int, str]:
    problem = error.problem or ""
    opened = "flow" in (error.context or "") or "quoted" in (error.context or "") or "':'" in problem
    mark = (error.context_mark if opened else None) or error.problem_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    if mark and text[mark.index : mark.index + 1] == "\t":
        return line, f"a tab indents this line (column {column}): indent with spaces"
    if "escape" in problem:
        return line, "a backslash inside double quotes starts an escape: use single quotes"
    if "mapping values are not allowed" in problem:
        hint = "check the indentation and the space after each colon, and quote any text that holds ': '"
    elif opened:
        hint = "check that each key has a colon and a space, and that brackets and quotes are closed"
    else:
        hint = "check the indentation, and quote any text that starts with a symbol"
    return line, f"not valid YAML at column {column} ({printable(problem)}): {hint}"


class _Composer:
    def __init__(self, text: str, source: Source, faults: Faults) -> None:
        self._text, self._source, self._faults = text, source, faults
        self._events: Iterator[Any] = yaml.parse(text, Loader=yaml.BaseLoader)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = self._aliases = 0

    def document(self) -> dict[str, Any]:
        tree = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                found = self._node(next(self._events), (), 0)
                if tree is not None and found is not None:
                    raise _Stop(_line(event), "a second document starts here: remove the `---`")
                tree = tree if found is None else found
        if not isinstance(tree, dict):
            raise _Stop(1, f"expected lines of `key: value`, found {shown(tree)}")
        return tree

    def _node(self, event: Any, path: KeyPath, depth: int) -> Any:
        if depth > caps.YAML_DEPTH:
            raise _Stop(_line(event), f"nested more than {caps.YAML_DEPTH} levels deep")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag is not None and event.tag not in _STANDARD_TAGS:
            raise _Stop(_line(event), f"tags such as {shown(event.tag)} are not read")
        before = self._values
        self._count(1, event)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(event, path, depth)
        else:
            value = self._mapping(event, path, depth)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _count(self, values: int, event: Any) -> None:
        self._values += values
        if self._values > caps.YAML_VALUES:
            raise _Stop(_line(event), f"more than {caps.YAML_VALUES:,} values, counting what aliases repeat")

    def _alias(self, event: Any) -> Any:
        self._aliases += 1
        if self._aliases > caps.YAML_ALIASES:
            raise _Stop(_line(event), f"more than {caps.YAML_ALIASES} aliases")
        if event.anchor not in self._anchors:
            raise _Stop(_line(event), f"the alias {shown(event.anchor)} names no complete, earlier anchor")
        value, size = self._anchors[event.anchor]
        self._count(size, event)
        return value

    def _scalar(self, event: Any) -> str | None:
        if event.style:
            return str(event.value)
        if event.value in ("", "~", "null"):
            return None
        scalar = Scalar(event.value)
        after = self._text[event.end_mark.index : event.end_mark.index + 40]
        scalar.before_hash = bool(re.match(r" #[0-9]", after))
        scalar.before_comma_digit = bool(
            re.search(r"(?<![0-9.])[0-9]+$", scalar[-40:]) and re.match(r",[0-9]+(?![0-9.])", after)
        )
        return scalar

    def _sequence(self, start: Any, path: KeyPath, depth: int) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            self._source.lines[(*path, len(items))] = _line(event)
            items.append(self._node(event, (*path, len(items)), depth + 1))
        tight = any(isinstance(item, Scalar) and item.before_comma_digit for item in items)
        if tight and event.end_mark and ", " in self._text[start.start_mark.index : event.end_mark.index]:
            self._faults.add(self._source.place(*path), USE_A_POINT)
        return items

    def _mapping(self, start: Any, path: KeyPath, depth: int) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        lines: dict[str, int] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise _Stop(_line(event), "a key must be a plain name")
            key = key_name(event.value)
            self._source.lines[(*path, key)] = _line(event)
            if key in lines:
                self._faults.add(self._source.place(*path, key), f"already given on line {lines[key]}")
            lines[key] = _line(event)
            first = next(self._events)
            value = self._node(first, (*path, key), depth + 1)
            if start.flow_style and (decimals := self._stray_decimals(value, first)):
                self._faults.add(self._source.place(*path, key), USE_A_POINT)
                own[key] = f"{value},{decimals}"  # so that it is not also reported as missing
            elif key == "<<":
                merged = _merged(value, event) | merged
            else:
                own[key] = value
        return merged | own

    def _stray_decimals(self, value: Any, event: Any) -> str:
        """In `{h: 1,5}` the 5 arrives as a key without a value."""
        tight = isinstance(event, yaml.ScalarEvent) and isinstance(value, Scalar) and value.before_comma_digit
        if not (tight and _DECIMALS_IN_BRACES.match(self._text, event.end_mark.index)):
            return ""
        key, _ = next(self._events), next(self._events)
        return str(key.value)


def _merged(value: Any, event: Any) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for part in value if isinstance(value, list) else [value]:
        if not isinstance(part, dict):
            raise _Stop(_line(event), f"`<<` merges groups of keys, found {shown(part)}")
        merged = part | merged
    return merged


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
