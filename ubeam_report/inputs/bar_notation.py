"""Bars as drawings write them: `Ø16/200`, `φ16 a 0,20`, `16@200`, `d16c/20cm`, `8Ø12`."""

import re
from decimal import Decimal

from ubeam_report.inputs.numbers import read_number
from ubeam_report.inputs.text import fold, shown, trim
from ubeam_report.model.bars import NO_BARS, BarChoice

DIAMETERS = (6, 8, 10, 12, 14, 16, 20, 25, 32, 40)
_CLOSEST, _WIDEST, _MOST = 50, 500, 200

_SIGN = r"(?:[øφϕ⌀∅ødfhtrb#]|fi|phi|dia)"
_SPACED = re.compile(rf"{_SIGN}?([0-9]{{1,2}})(?:mm)?(?:c/|a/|/|@|cada|at|a|c|-)([0-9.,]{{1,7}})(mm|cm|m)?")
_COUNTED = re.compile(rf"([0-9]{{1,3}})(?:[x×]?{_SIGN}|[x×])([0-9]{{1,2}})(?:mm)?")
_DIAMETER = re.compile(rf"{_SIGN}?([0-9]{{1,2}})(?:mm)?")
_NONE = ("none", "0", "no", "ninguna", "ninguno")


def read_bars(value: object) -> BarChoice:
    """Return the bars that a text such as Ø16/200 or 8Ø12 names, or raise ValueError."""
    text = _compact(value)
    if text.isalnum() and fold(text) in _NONE:
        return NO_BARS
    if match := _SPACED.fullmatch(text):
        return BarChoice(_diameter(match[1]), spacing=_spacing(match[2], match[3]))
    if match := _COUNTED.fullmatch(text):
        if not 1 <= int(match[1]) <= _MOST:
            raise ValueError(f"expected 1 to {_MOST} bars, found {shown(value)}")
        return BarChoice(_diameter(match[2]), int(match[1]))
    raise ValueError(f"expected bars such as Ø16/200 or 8Ø12, found {shown(value)}")


def read_diameter(value: object) -> int | None:
    """A diameter alone, such as `16` or `Ø16`; None for anything else."""
    match = _DIAMETER.fullmatch(_compact(value))
    return _diameter(match[1]) if match and int(match[1]) else None


def _compact(value: object) -> str:
    """Spaces go, but never those between two digits: `2 0` is not 20."""
    text = " ".join(trim(str(value)).casefold().split()) if isinstance(value, str | int) else ""
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", text)


def _diameter(digits: str) -> int:
    if int(digits) not in DIAMETERS:
        raise ValueError(f"Ø{digits} is not a bar size: expected {', '.join(map(str, DIAMETERS))}")
    return int(digits)


def _spacing(digits: str, unit: str | None) -> float:
    """Without a unit the size tells which is meant, since the plausible spacings span a factor of ten."""
    number = read_number(digits, mark="," if "," in digits else ".")
    if unit is None and number == _CLOSEST:
        raise ValueError("a spacing of 50 is ambiguous: write 50mm or 50cm")
    scales = {"mm": 1, "cm": 10, "m": 1000}
    for scale in [scales[unit]] if unit else scales.values():
        if _CLOSEST <= number * scale <= _WIDEST:
            return float((number * scale).quantize(Decimal("0.1")))
    raise ValueError(f"expected a spacing of {_CLOSEST} to {_WIDEST} mm, found {digits}{unit or ''}")


def write_bars(choice: BarChoice) -> str:
    """The notation that `read_bars` reads back as the same choice."""
    return f"{choice}mm" if choice.spacing == _CLOSEST else str(choice)
