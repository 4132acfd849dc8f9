"""Numbers as people type them: either decimal mark, grouped thousands, exponents and units."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal, TypeAlias

from ubeam_report.inputs.text import shown, trim

Mark: TypeAlias = Literal[".", ","]

_LONGEST = 80
_POWER = re.compile(r"(?<![mM])[¹²³⁰-⁹₀-₉]")  # once normalised, 10³ would be 103
_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]))*)(e[+-]?[0-9]{1,3})? ?([^0-9].*)?")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*")

# Each family of units, with the size of each spelling.
_FAMILIES: tuple[dict[str, str], ...] = (
    {"mm": "1", "cm": "10", "km": "1e6"} | dict.fromkeys(("m", "ml", "metros", "metres", "meters"), "1000"),
    {"mm2": "1", "cm2": "100", "m2": "1e6"},
    {"m3": "1000", "dm3": "1"},
    dict.fromkeys(("kg", "kgs"), "1")
    | dict.fromkeys(("t", "tn", "tm", "tonne", "tonnes", "tonelada", "toneladas"), "1000"),
    dict.fromkeys(("u", "ud", "uds", "un", "unidad", "unit", "ea", "each", "nr", "no", "pcs"), "1"),
    {"MPa": "1", "N/mm2": "1", "GPa": "1000", "kN/m2": "0.001", "kPa": "0.001"},
    {"kN": "1", "MN": "1000"},
    dict.fromkeys(("deg", "°", "o", "degrees", "grados"), "1"),  # º is an o once normalised
    dict.fromkeys(("days", "d", "day", "días", "dias"), "24") | dict.fromkeys(("h", "hours", "horas"), "1"),
    dict.fromkeys(("years", "años"), "1"),
    dict.fromkeys(("K", "°C", "oC"), "1"),
)
_UNITS = {
    name.casefold(): (family, Decimal(size))
    for family, sizes in enumerate(_FAMILIES)
    for name, size in sizes.items()
}


def unit_ratio(typed: str, wanted: str) -> Decimal:
    """How many `wanted` make one `typed`."""
    given, target = (re.sub(r"[\s.^]", "", _plain(unit)) for unit in (typed, wanted))
    if given == target:
        return Decimal(1)
    if given in _UNITS and target in _UNITS and _UNITS[given][0] == _UNITS[target][0]:
        return _UNITS[given][1] / _UNITS[target][1]
    raise ValueError(f"wrong unit {shown(typed)}: expected {wanted or 'a number without a unit'}")


def common_ratio(typed: Iterable[str], wanted: str) -> Decimal:
    """The same for a unit that may be stated in several places, or in none."""
    ratios = {unit_ratio(unit, wanted): unit for unit in typed if unit}
    if len(ratios) > 1:
        raise ValueError(f"the unit is given as both {' and '.join(map(shown, ratios.values()))}")
    return next(iter(ratios), Decimal(1))


def split_unit(value: object) -> tuple[object, str]:
    """A number and the unit typed after it. What is not such a text comes back whole."""
    match = _match(value) if isinstance(value, str) else None
    if match is None:
        return value, ""
    return "".join(part or "" for part in match.groups()[:3]), match[4] or ""


def read_number(
    value: object, unit: str = "", *, largest: float = float("inf"), mark: Mark | None = None
) -> Decimal:
    """The value in `unit`.

    `50.484` is a decimal when the file's decimal `mark` says so, or when fifty thousand would exceed
    `largest`. Otherwise it is refused.
    """
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        number = Decimal(str(value))
        if number.is_finite():
            return number
    match = _match(value) if isinstance(value, str) else None
    if match is None:
        raise ValueError(f"expected a number, found {shown(value)}")
    sign, digits, exponent, typed_unit = match.groups(default="")
    if typed_unit and not (typed_unit[0].isalpha() or typed_unit[0] in "%°"):
        raise ValueError(f"expected a number, found {shown(value)}")
    scale = unit_ratio(typed_unit, unit) if typed_unit else Decimal(1)
    if _MAYBE_THOUSANDS.fullmatch(digits) and not exponent:
        whole, last = digits[:-4], digits[-3:]
        if mark is not None and mark not in digits:
            digits = whole + last
        elif mark is None and int(whole + last) * scale <= largest:
            decimal = f"{whole}.{last[:2] if last[2] == '0' else last + '0'}"
            raise ValueError(
                f"{shown(value)} is ambiguous: write {whole}{last} for thousands, or {decimal} for a decimal"
            )
    plain = _without_groups(digits)
    if plain is None:
        raise ValueError(f"expected a number, found {shown(value)}")
    return Decimal(sign + plain + exponent) * scale


def decimal_mark(values: Iterable[object]) -> Mark | None:
    """The decimal mark of a column, where its unambiguous numbers show one and only one."""
    seen: set[Mark] = set()
    for value in values:
        digits = re.sub(r"^[^0-9.,]+|[^0-9]+$", "", value[:_LONGEST]) if isinstance(value, str) else ""
        marks = re.findall(r"[.,]", digits)
        if marks and not _MAYBE_THOUSANDS.fullmatch(digits) and _without_groups(digits):
            grouping = marks.count(marks[-1]) > 1
            seen.add("." if (marks[-1] == ".") != grouping else ",")
    return seen.pop() if len(seen) == 1 else None


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", trim(text)).casefold().replace("−", "-")


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST or _POWER.search(text):
        return None
    return _NUMBER.fullmatch(" ".join(_plain(text).split()))


def _without_groups(digits: str) -> str | None:
    if re.fullmatch(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+", digits):
        return digits.replace(",", ".")
    if _GROUPED.fullmatch(digits):
        return re.sub(r"[^0-9]", "", digits)
    parts = re.fullmatch(r"(.+)([.,])([0-9]+)", digits)
    if parts and _GROUPED.fullmatch(parts[1]) and parts[2] not in parts[1]:
        return re.sub(r"[^0-9]", "", parts[1]) + "." + parts[3]
    return None
