"""A code's constants are dataclass fields, which `overrides:` in bridge.yaml replaces by name."""

import sys
from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any, TypeVar, cast


@dataclass(frozen=True)
class Constant:
    """One constant with the value in force.

    `unconfirmed` marks a default that no source confirmed. `used` is false only for a constant of a
    `watched` code that nothing has read.
    """

    name: str
    value: float
    default: float
    unit: str
    clause: str
    low: float
    high: float
    unconfirmed: bool
    used: bool = True

    @property
    def to_confirm(self) -> bool:
        """Whether the signing engineer must confirm it: an unconfirmed default that the design used."""
        return self.unconfirmed and self.used and self.value == self.default


def constant(
    default: float, clause: str, low: float, high: float, unit: str = "", *, unconfirmed: bool = False
) -> Any:
    """Declare a constant, with the range that an override must stay in."""
    metadata = {"unit": unit, "clause": clause, "low": low, "high": high, "unconfirmed": unconfirmed}
    return field(default=default, metadata={"constant": {"default": default, **metadata}})


def constants_of(code: Any) -> tuple[Constant, ...]:
    """Return the constants of a concrete code or traffic model, with the values in force."""
    read = getattr(code, "_read", None)
    return tuple(
        Constant(name=name, value=getattr(code, name), used=read is None or name in read, **facts)
        for name, facts in declared(code).items()
    )


def declared(code: Any) -> dict[str, dict[str, Any]]:
    """Return what a code, or its class, declares of each constant, by the constant's name.

    A constant that codes share has no clause: `shared_clauses` gives one by the start of its name.
    """
    found = {f.name: dict(f.metadata["constant"]) for f in fields(code) if "constant" in f.metadata}
    for start, clause in getattr(code, "shared_clauses", ()):
        for name, facts in found.items():
            if name.startswith(start) and not facts["clause"]:
                facts["clause"] = clause
    return found


Code = TypeVar("Code")
# Copying a code or listing its constants reads every field, and uses none.
_BOOKKEEPING = frozenset({"dataclasses", "copy", __name__})


def watched(code: Code) -> Code:
    """Return a copy of a concrete code or traffic model that notes which of its constants are read.

    `constants_of` then tells the constants that a calculation used. Copies made with `dataclasses.replace`
    share the notes. A watched code equals no plain one, so results cached for that are worked out again.
    """
    plain: Any = getattr(type(code), "_plain", type(code))
    names = frozenset(declared(plain))
    read: set[str] = set()

    def values(self: Any) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in fields(self)}

    def note(self: Any, name: str) -> Any:
        if name in names and sys._getframe(1).f_globals.get("__name__") not in _BOOKKEEPING:
            read.add(name)
        return object.__getattribute__(self, name)

    members = {
        "_plain": plain,
        "_read": read,
        "__getattribute__": note,
        "__eq__": lambda self, other: type(other) is type(self) and values(self) == values(other),
        "__hash__": lambda self: hash(tuple(values(self).values())),
        "__reduce__": lambda self: (partial(plain, **values(self)), ()),
    }
    return cast(Code, type(plain)(plain.__name__, (plain,), members)(**values(code)))
