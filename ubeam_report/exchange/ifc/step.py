"""The text of an ISO 10303-21 (STEP) file, and the ids of IFC."""

import itertools
import math
import re
import uuid
from collections.abc import Sequence
from typing import TypeAlias

SCHEMA = "IFC4X3_ADD2"
LONGEST_LABEL = 255
_ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
# Changing this would change every id of every model.
_ID_NAMESPACE = uuid.UUID("6f1d3c52-9b0e-5a47-8c21-4e7a5d90b3f6")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_NOT_PRINTABLE_ASCII = re.compile(r"[^ -~]+")


class Token(str):
    """STEP text that is written as it stands. Any other string is quoted and escaped."""

    __slots__ = ()


Value: TypeAlias = "bool | int | float | str | Sequence[Value] | None"
DERIVED = Token("*")


def enum(name: str) -> Token:
    """Return a value of an enumeration."""
    return Token(f".{name}.")


def typed(kind: str, value: Value) -> Token:
    """Return a value with the name of its type, as an attribute of several possible types needs it."""
    return Token(f"{kind.upper()}({_written(value)})")


def label(text: str) -> str:
    """Return a text cut to the length of an IfcLabel."""
    return text if len(text) <= LONGEST_LABEL else text[: LONGEST_LABEL - 3] + "..."


def global_id(*path: str) -> str:
    """Return the 22 characters of a GlobalId, which depend on this path alone."""
    number = uuid.uuid5(_ID_NAMESPACE, "\0".join(path)).int
    return "".join([_ID_DIGITS[number >> shift & 63] for shift in range(126, -1, -6)])


def _escaped(found: re.Match[str]) -> str:
    """A letter takes four hexadecimal digits, or eight if it lies beyond Unicode's first plane."""
    return "".join(
        f"\\X{4 if wide else 2}\\" + "".join(f"{ord(c):0{8 if wide else 4}X}" for c in letters) + "\\X0\\"
        for wide, letters in itertools.groupby(found[0], lambda letter: ord(letter) > 0xFFFF)
    )


def _real(number: float) -> str:
    if not math.isfinite(number):
        raise ValueError(f"a STEP file cannot hold the number {number}")
    digits, mark, exponent = f"{number + 0.0:.12G}".partition("E")  # the sum turns -0 into 0
    return (digits if "." in digits else digits + ".") + mark + exponent


def _written(value: Value) -> str:
    if isinstance(value, Token):
        return value
    if value is None:
        return "$"
    if isinstance(value, float):
        return _real(value)
    if isinstance(value, str):
        text = _CONTROL.sub(" ", value).replace("\\", "\\\\").replace("'", "''")
        return f"'{_NOT_PRINTABLE_ASCII.sub(_escaped, text)}'"
    if isinstance(value, bool):
        return ".T." if value else ".F."
    if isinstance(value, int):
        return str(value)
    return f"({','.join(map(_written, value))})"


class StepFile:
    """Numbered entities. The caller gives each one's attributes in the order of the schema."""

    def __init__(self) -> None:
        self._entities: list[str] = []
        self._shared: dict[str, Token] = {}

    def add(self, entity: str, *attributes: Value) -> Token:
        """Add an entity and return the reference to it."""
        return self._append(_entity(entity, attributes))

    def shared(self, entity: str, *attributes: Value) -> Token:
        """Return the reference to an entity, which is added only the first time that it is asked for."""
        text = _entity(entity, attributes)
        if text not in self._shared:
            self._shared[text] = self._append(text)
        return self._shared[text]

    def _append(self, text: str) -> Token:
        self._entities.append(text)
        return Token(f"#{len(self._entities)}")

    def content(self, *, name: str, stamp: str, firm: str, program: str) -> bytes:
        """Return the whole file, which is plain ASCII."""
        header = (
            _entity("FILE_DESCRIPTION", (["ViewDefinition [ReferenceView]"], "2;1")),
            _entity("FILE_NAME", (name, stamp, [""], [label(firm)], program, program, "")),
            _entity("FILE_SCHEMA", ([SCHEMA],)),
        )
        data = (f"#{number}={text}" for number, text in enumerate(self._entities, start=1))
        lines = ("ISO-10303-21", "HEADER", *header, "ENDSEC", "DATA", *data, "ENDSEC", "END-ISO-10303-21", "")
        return ";\n".join(lines).encode("ascii")


def _entity(entity: str, attributes: Sequence[Value]) -> str:
    return entity.upper() + _written(attributes)
