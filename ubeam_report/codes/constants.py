"""A code's constants are dataclass fields, which `overrides:` in bridge.yaml replaces by name."""

from dataclasses import dataclass, field, fields
from typing import Any


@dataclass(frozen=True)
class Constant:
    """`unconfirmed` marks a value that no source confirmed: the signing engineer must."""

    name: str
    value: float
    default: float
    unit: str
    clause: str
    low: float
    high: float
    unconfirmed: bool


def constant(
    default: float, clause: str, low: float, high: float, unit: str = "", *, unconfirmed: bool = False
) -> Any:
    """Declare a constant, with the range that an override must stay in."""
    metadata = {"unit": unit, "clause": clause, "low": low, "high": high, "unconfirmed": unconfirmed}
    return field(default=default, metadata={"constant": {"default": default, **metadata}})


def constants_of(code: Any) -> tuple[Constant, ...]:
    """The constants of a concrete code or traffic model, with the values in force."""
    return tuple(
        Constant(name=name, value=getattr(code, name), **facts) for name, facts in declared(code).items()
    )


def declared(code: Any) -> dict[str, dict[str, Any]]:
    """What a code, or its class, says of each constant.

    A constant that codes share has no clause: `shared_clauses` gives one by the start of its name.
    """
    found = {f.name: dict(f.metadata["constant"]) for f in fields(code) if "constant" in f.metadata}
    for start, clause in getattr(code, "shared_clauses", ()):
        for name, facts in found.items():
            if name.startswith(start) and not facts["clause"]:
                facts["clause"] = clause
    return found
