"""Numbers as people type them: either decimal mark, grouped thousands, exponents and units."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Literal, TypeAlias

from ubeam_report.inputs.text import shown, trim

Mark: TypeAlias = Literal[".", ","]

_LONGEST = 80
_POWER = re.compile(r"(?<![mM])[¹²³⁰-⁹₀-₉]")  # once normalised, 10³ would be 103
_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]))*)(e[+-]?[0-9]{1,3})? ?([^0-9].*)?")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*")


def _spelt(names: str, size: str = "1") -> dict[str, str]:
    return dict.fromkeys(names.split(), size)


# Each family of units, with the size of each spelling. Spaces and points in a spelling do not count.
_MEASURES: tuple[dict[str, str], ...] = (
    {"mm": "1", "cm": "10", "km": "1e6"}
    | _spelt("m ml lm mts mt metro metros metre metres meter meters metrolineal metroslineales linm", "1000"),
    {"mm2": "1", "cm2": "100"}
    | _spelt("m2 sqm metrocuadrado metroscuadrados squaremetres squaremetre", "1e6"),
    _spelt("dm3 litro litros litre litres")
    | _spelt("m3 cum cbm metrocúbico metroscúbicos metroscubicos cubicmetres cubicmetre cubicmeters", "1000"),
    _spelt("kg kgs kgr kilo kilos kilogramo kilogramos kilogram kilograms")
    | _spelt("t tn tm tns te tonne tonnes tonelada toneladas", "1000"),
    # Known only so that they are refused. A ton may be metric, short or long.
    *(_spelt(names) for names in ("lb lbs", "ton tons", "ft lf", "ft2 sf", "yd2 sy", "ft3", "yd3 cy")),
)
_COUNTS = _spelt(
    "u ud uds un und unid unidad unidades unit units ea each nr no pcs pc pza pieza pa ls item sum"
)
_FAMILIES: tuple[dict[str, str], ...] = (
    *_MEASURES,
    _COUNTS,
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


@lru_cache(maxsize=1024)
def _spelling(unit: str) -> str:
    return re.sub(r"[\s.^]", "", _plain(unit))


def is_unit(text: str, *, counts: bool = True) -> bool:
    """Return whether a text is a unit of length, area, volume or mass, or with `counts` one of pieces."""
    name = _spelling(text[:_LONGEST])
    return any(name in family for family in _MEASURES) or (counts and name in _COUNTS)


def is_same_kind(typed: str, wanted: str) -> bool:
    """Return whether two units measure the same thing, as tonnes and kilograms do."""
    given, target = (_UNITS.get(_spelling(unit[:_LONGEST])) for unit in (typed, wanted))
    return given is not None and target is not None and given[0] == target[0]


def unit_ratio(typed: str, wanted: str) -> Decimal:
    """Return how many `wanted` make one `typed`, or raise a ValueError if they measure different things."""
    given, target = _spelling(typed[:_LONGEST]), _spelling(wanted)
    if given == target:
        return Decimal(1)
    if given in _UNITS and target in _UNITS and _UNITS[given][0] == _UNITS[target][0]:
        return _UNITS[given][1] / _UNITS[target][1]
    raise ValueError(f"wrong unit {shown(typed)}: expected {wanted or 'a number without a unit'}")


def common_ratio(typed: Iterable[str], wanted: str) -> Decimal:
    """Return the `unit_ratio` of a unit that may be stated in several places, or 1 if it is in none."""
    ratios = {unit_ratio(unit, wanted): unit for unit in typed if unit}
    if len(ratios) > 1:
        raise ValueError(f"the unit is given as both {' and '.join(map(shown, ratios.values()))}")
    return next(iter(ratios), Decimal(1))


def split_unit(value: object) -> tuple[object, str]:
    """Return a number and the unit typed after it. What is not such a text comes back whole."""
    match = _match(value) if isinstance(value, str) else None
    if match is None:
        return value, ""
    return "".join(part or "" for part in match.groups()[:3]), match[4] or ""


def read_number(
    value: object, unit: str = "", *, largest: float = float("inf"), mark: Mark | None = None
) -> Decimal:
    """Return a typed number in `unit`, or raise a ValueError.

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
    """Return the decimal mark of a column, or None unless its unambiguous numbers show just one."""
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
