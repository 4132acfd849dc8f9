"""The kinds of value that a key can take. Each turns what was typed into plain, normal data."""

import datetime
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic_core import core_schema

from ubeam_report.inputs import caps
from ubeam_report.inputs.numbers import read_number
from ubeam_report.inputs.text import fold, shown, suggestion, trim
from ubeam_report.inputs.yaml.tree import USE_A_POINT, Scalar

Json = dict[str, Any]


class Reader(ABC):
    """An annotation that tells pydantic how to read a key. A fault is a ValueError."""

    @abstractmethod
    def read(self, value: Any) -> Any:
        """Return the value that was typed, in the key's own unit."""

    @abstractmethod
    def accepts(self) -> str:
        """What may be typed, in words."""

    @abstractmethod
    def json_schema(self) -> Json:
        """Return the JSON Schema of what may be typed."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        schema = core_schema.no_info_plain_validator_function(self.read)
        optional = type(None) in getattr(source, "__args__", ())
        return core_schema.nullable_schema(schema) if optional else schema


@dataclass(frozen=True)
class Number(Reader):
    low: float
    high: float
    unit: str = ""

    def read(self, value: Any) -> float:
        if isinstance(value, Scalar) and value.before_comma_digit:
            raise ValueError(USE_A_POINT)
        return self._within(value)

    def _within(self, value: Any) -> float:
        number = float(read_number(value, self.unit, largest=self.high))
        if self.low <= number <= self.high:
            return number
        hint = ""
        for unit, scale in (("mm", 1000), ("cm", 100)):
            if self.unit == "m" and self.low <= number / scale <= self.high:
                hint = f"; if that is in {unit}, write {number / scale:g}"
        raise ValueError(f"expected {self.accepts()}, found {shown(value)}{hint}")

    def accepts(self) -> str:
        return f"{self.low:.12g} to {self.high:.12g} {self.unit}".strip()

    def json_schema(self) -> Json:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string", "pattern": "[0-9]"}]}


@dataclass(frozen=True)
class Percent(Number):
    """0.21 is far more likely a slip for 21 than a fifth of one per cent."""

    low: float = 0
    high: float = 100
    unit: str = "%"

    def read(self, value: Any) -> float:
        number = super().read(value)
        if 0 < number < 0.5:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}; write {100 * number:g}")
        return number

    def accepts(self) -> str:
        return f"0, or 0.5 to {self.high:g} %"


@dataclass(frozen=True)
class Whole(Number):
    even: bool = False

    def read(self, value: Any) -> int:
        number = self._within(value)
        if number % (2 if self.even else 1):
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return int(number)

    def accepts(self) -> str:
        return f"{'an even' if self.even else 'a whole'} number, {super().accepts()}"


@dataclass(frozen=True)
class Text(Reader):
    longest: int = caps.TEXT_CHARACTERS

    def read(self, value: Any) -> str:
        if isinstance(value, Mapping | list | tuple):
            raise ValueError(f"expected text, found {shown(value)}; put it in quotes")
        if isinstance(value, Scalar) and value.before_hash:
            raise ValueError("# starts a comment, which cuts this text short; put the text in quotes")
        text = "" if value is None else trim(str(value))
        if len(text) > self.longest:
            raise ValueError(f"longer than {self.longest:,} characters")
        if re.search("[\ud800-\udfff]", text):
            raise ValueError("holds an escape that is no character; type the character itself")
        return text

    def accepts(self) -> str:
        return "text"

    def json_schema(self) -> Json:
        return {"type": ["string", "number"]}


@dataclass(frozen=True)
class Choice(Reader):
    """`also` gives other spellings, each with the name that it means."""

    names: Sequence[str]
    also: Sequence[tuple[str, str]] = ()

    def read(self, value: Any) -> str:
        known = {fold(typed): name for typed, name in (*self.also, *((n, n) for n in self.names))}
        typed = value if isinstance(value, str) else ""
        if fold(typed) not in known:
            raise ValueError(
                f"expected {self.accepts()}, found {shown(value)}{suggestion(typed, self.names)}"
            )
        return known[fold(typed)]

    def accepts(self) -> str:
        *first, last = self.names
        return f"{', '.join(first)} or {last}" if first else last

    def json_schema(self) -> Json:
        return {"enum": [*self.names, *(typed for typed, _ in self.also)]}


class Flag(Reader):
    def read(self, value: Any) -> bool:
        word = fold(str(value)) if isinstance(value, str | int) else ""
        if word in ("true", "yes", "y", "on", "si", "verdadero", "1"):
            return True
        if word in ("false", "no", "n", "off", "falso", "0"):
            return False
        raise ValueError(f"expected {self.accepts()}, found {shown(value)}")

    def accepts(self) -> str:
        return "true or false"

    def json_schema(self) -> Json:
        return {"type": "boolean"}


class Date(Reader):
    """The day comes before the month, as in both languages of the documents."""

    def read(self, value: Any) -> str:
        text = re.sub(r"[ T][0-9]{1,2}:[0-9:.+Z-]+$", "", trim(str(value))[:40])
        text = _with_month_number(text)
        year_first = re.fullmatch(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})", text)
        day_first = re.fullmatch(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})", text)
        parts = year_first.groups() if year_first else day_first.groups()[::-1] if day_first else None
        if parts is None:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        try:
            return datetime.date(*map(int, parts)).isoformat()
        except ValueError:
            raise ValueError(f"{shown(value)} is not in the calendar: expected {self.accepts()}") from None

    def accepts(self) -> str:
        return "a date, as 2026-12-21 or 21/12/2026"

    def json_schema(self) -> Json:
        return {"type": "string"}


def _with_month_number(date: str) -> str:
    """`21 Dec 2026`, `December 21, 2026` and `21 de diciembre de 2026` become 21/12/2026."""
    words = [word for word in re.split(r"[\W_]+", date.casefold()) if word not in ("", "de", "del", "of")]
    numbers = [word for word in words if word.isdecimal()]
    if len(words) != 3 or len(numbers) != 2:
        return date
    from babel.dates import get_month_names  # slow to import

    (name,) = set(words) - set(numbers)
    for language in ("en", "es"):
        for month, whole in get_month_names(locale=language).items():
            if len(name) >= 3 and whole.casefold().startswith(name):
                return f"{numbers[0]}/{month}/{numbers[1]}"
    return date


@dataclass(frozen=True)
class Pair(Reader):
    """One value for both `parts`, or one for each. A part left out takes `default`."""

    parts: tuple[str, str]
    each: Reader
    default: Any = None

    def expand(self, value: Any) -> Json:
        """Return a value for each part. A lone value stands for all of them."""
        return dict(value) if isinstance(value, Mapping) else dict.fromkeys(self.parts, value)

    def read(self, value: Any) -> Json:
        if value is None and self.default is not None:
            raise ValueError(f"expected {self.accepts()}, found nothing")
        given = {} if value is None else self.expand(value)
        refuse_other_keys(given, self.parts)
        defaults = {} if self.default is None else dict.fromkeys(self.parts, self.default)
        return defaults | {part: self.each.read(given[part]) for part in self.parts if part in given}

    def accepts(self) -> str:
        return f"{self.each.accepts()}; or `{{{self.parts[0]}: , {self.parts[1]}: }}`"

    def json_schema(self) -> Json:
        each = self.each.json_schema()
        return {"anyOf": [each, closed_object(dict.fromkeys(self.parts, each))]}


@dataclass(frozen=True)
class Several(Reader):
    """A list, in which one value may stand alone. `length` fixes how many it holds."""

    each: Reader
    length: int | None = None

    def read(self, value: Any) -> list[Any]:
        items = value if isinstance(value, list | tuple) else [value]
        if self.length is not None and len(items) != self.length:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return [self.each.read(item) for item in items]

    def accepts(self) -> str:
        return f"a list{f' of {self.length}' if self.length else ''}, each {self.each.accepts()}"

    def json_schema(self) -> Json:
        each = self.each.json_schema()
        return {"anyOf": [each, {"type": "array", "items": each}]}


@dataclass(frozen=True)
class Later(Reader):
    """A single value whose unit or range depends on other keys. It is read when they are known."""

    meaning: str

    def read(self, value: Any) -> Any:
        if not isinstance(value, str | int | float) and not hasattr(value, "is_finite"):
            raise ValueError(f"expected {self.meaning}, found {shown(value)}")
        return value

    def accepts(self) -> str:
        return self.meaning

    def json_schema(self) -> Json:
        return {"type": ["number", "string"]}


@dataclass(frozen=True)
class FileOrText(Reader):
    """A name that ends in one of `suffixes` is a file; anything else is the text itself."""

    suffixes: tuple[str, ...]
    longest: int = caps.TEXT_FILE_BYTES

    def read(self, value: Any) -> Json:
        if isinstance(value, Mapping):
            refuse_other_keys(value, ("file", "text"))
            if len(value) != 1:
                raise ValueError("expected either `file` or `text`")
            return {key: Text(self.longest).read(text) for key, text in value.items()}
        text = Text(self.longest).read(value)
        is_file = "\n" not in text and text.casefold().endswith(self.suffixes)
        return {"file" if is_file else "text": text}

    def accepts(self) -> str:
        return f"a file ({', '.join(self.suffixes)}), or `{{text: }}`"

    def json_schema(self) -> Json:
        text = {"type": "string"}
        return {"anyOf": [text, closed_object({"file": text, "text": text})]}


def refuse_other_keys(given: Mapping[str, Any], known: Sequence[str]) -> None:
    """Raise ValueError for the first key that is not known, with the nearest one that is."""
    for key in given:
        if key not in known:
            raise ValueError(f"unknown key {shown(key)}: expected {', '.join(known)}{suggestion(key, known)}")


def closed_object(properties: Json) -> Json:
    """Return the JSON Schema of an object with those properties and no others."""
    return {"type": "object", "properties": properties, "additionalProperties": False}
