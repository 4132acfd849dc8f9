"""Numbers as the working prints them: rounded, in a chosen unit, and seldom with a power of ten."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from markupsafe import Markup

from ubeam_report.documents.language import Language
from ubeam_report.documents.report.units import Unit

RESULT_DIGITS = 4
# A result that is a small difference of large terms needs no more decimals than these (in N and mm).
_FINEST_RESULT = {"MPa": 3, "mm": 4, "N": 0, "N·mm": -3, "N·mm/mm": 0, "N/mm": 3, "mm²/mm": 5}
# Below these decimals lies only the noise of a solver.
_FINEST_OPERAND = {"N": 3, "N·mm": 0, "N·mm/mm": 3}
_EVERY_DECIMAL = 20
_ROUNDING_NOISE = 1e-11
_EITHER_SIDE = (1 - _ROUNDING_NOISE, 1 + _ROUNDING_NOISE)  # a value may lie exactly between two roundings
_PLAIN_MAGNITUDES = range(-3, 6)


@dataclass(frozen=True)
class Printed:
    """A `rounded` value of the program's own unit `inside`, to be printed in `unit`."""

    rounded: Decimal
    inside: str
    unit: Unit

    @property
    def value(self) -> float:
        """The printed number in the program's unit."""
        return float(self.rounded)

    @property
    def power(self) -> int:
        """The power of ten that is printed after the digits; 0 for none."""
        magnitude = self.rounded.adjusted() - self.unit.scale
        return 0 if not self.rounded or magnitude in _PLAIN_MAGNITUDES else 3 * (magnitude // 3)

    def is_rounded_from(self, value: float) -> bool:
        """Return whether a value rounds to this result, also in the trailing zeros that are not printed."""
        return math.isfinite(value) and any(
            as_result(value * nudge, self.inside, self.unit).rounded == self.rounded for nudge in _EITHER_SIDE
        )

    def text(self, language: Language) -> str:
        """Return the number written out in full, with its unit."""
        return f"{self._digits(0, language)}\N{NO-BREAK SPACE}{self.unit.name}".rstrip()

    def html(self, language: Language) -> Markup:
        """Return the number, its power of ten and its unit as HTML."""
        text = self._digits(self.power, language)
        if self.power:
            text += f"×10<sup>{language.number(self.power)}</sup>"
        if self.unit.name:
            text += f'<span class="unit">\u202f{self.unit.name}</span>'
        return Markup(text)

    def _digits(self, power: int, language: Language) -> str:
        shown = self.rounded.scaleb(-self.unit.scale - power) if self.rounded else Decimal(0)
        return language.number(shown, max(-int(shown.as_tuple().exponent), 0))


def as_operand(value: float, inside: str, unit: Unit, digits: int) -> Printed:
    """Return a value with that many digits. A percentage is a bare number, as in the clauses."""
    rounded = _rounded(value, unit, digits, _FINEST_OPERAND.get(inside, _EVERY_DECIMAL))
    return Printed(rounded.normalize(), inside, Unit("") if inside == "%" else unit)


def as_result(value: float, inside: str, unit: Unit) -> Printed:
    """Return a value as a result. Trailing zeros stay only where they stand for rounded digits."""
    finest = _FINEST_RESULT.get(inside, _EVERY_DECIMAL) + 3 * (unit.name == "kN/m²")  # a load, not a stress
    rounded = _rounded(value, unit, RESULT_DIGITS, finest)
    exact = math.isclose(rounded, value, rel_tol=_ROUNDING_NOISE, abs_tol=_ROUNDING_NOISE)
    return Printed(rounded.normalize() if exact else rounded, inside, unit)


def _rounded(value: float, unit: Unit, digits: int, finest: int) -> Decimal:
    """No digit before the printed decimal point is rounded away."""
    if abs(value) < _ROUNDING_NOISE:
        return Decimal(0)
    exact = Decimal(repr(value))
    decimals = min(digits - 1 - exact.adjusted(), finest)
    if exact.adjusted() - unit.scale in _PLAIN_MAGNITUDES:
        decimals = max(decimals, -unit.scale)
    return exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
