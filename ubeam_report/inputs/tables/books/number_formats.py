"""What the format of an Excel cell adds to its number: a unit, a currency, or the zeros of a code."""

import re
from functools import lru_cache
from typing import NamedTuple

from ubeam_report.inputs.tables.sheet import Cell, Formatted

# In order: quoted text, an escaped character, a currency, padding, a colour or condition, anything else.
_PART = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|(General|.)', re.DOTALL)


class _Format(NamedTuple):
    affix: str
    pattern: str  # the digits' places, with a point that is typed as text written as a bar
    divisor: int


@lru_cache(maxsize=1024)
def _parsed(number_format: str) -> _Format:
    """Only the first section, that of positive numbers, is read."""
    affix, pattern = "", ""
    for quoted, escaped, currency, plain in _PART.findall(number_format[:255]):
        literal = quoted + escaped
        if plain == ";":
            break
        if literal == "." and pattern and not affix:
            pattern += "|"
        elif plain and plain in "0#?.,":
            pattern += plain
        elif currency or literal != "$":  # a bare $ shows as the local currency
            affix += currency + literal + (plain if plain in ("€", "£") else "")
    commas = len(pattern) - len(pattern.rstrip(","))
    return _Format(affix.strip(" \xa0()+-"), pattern, 1000**commas)


def formatted(value: float, number_format: str) -> Cell:
    """Return a number as a cell, which is the number itself where its format says nothing more."""
    affix, pattern, divisor = _parsed(number_format)
    if affix:
        return Formatted(value / divisor, affix=affix)
    if re.fullmatch(r"0+(\.0+)?", pattern):
        decimals = len(pattern.partition(".")[2])
        if round(value, decimals) == value:
            return Formatted(value, f"{value:0{len(pattern)}.{decimals}f}")
    elif re.fullmatch(r"0+(\|0+)+", pattern) and value.is_integer():
        digits = list(f"{value:0{pattern.count('0')}.0f}")
        placed = [digits.pop() if place == "0" else "." for place in reversed(pattern)]
        return Formatted(value, "".join(digits + placed[::-1]))
    return value
