"""Numbers as the working prints them: in N and mm, with a power of ten that makes them read as kN or kN·m."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from markupsafe import Markup

from ubeam_report.documents.check_values import shown_unit, shown_value
from ubeam_report.documents.language import Language

RESULT_DIGITS = 4
_USUAL_POWERS = {"N": 3, "N·mm": 6, "N·mm/mm": 3}
# A result that is a small difference of large terms needs no more decimals than these.
_FINEST_RESULT = {"MPa": 3, "mm": 4, "N": 0, "N·mm": 0, "N·mm/mm": 0, "N/mm": 3, "mm²/mm": 5}
_FINEST_FORCE = 3  # decimals; below them lies only the noise of a solver
_ROUNDING_NOISE = 1e-11
_EITHER_SIDE = (1 - _ROUNDING_NOISE, 1 + _ROUNDING_NOISE)  # a value may lie exactly between two roundings


@dataclass(frozen=True)
class Printed:
    """mantissa × 10^power, in `unit`."""

    mantissa: Decimal
    power: int
    unit: str

    @property
    def value(self) -> float:
        return float(self.mantissa.scaleb(self.power))

    def is_rounded_from(self, value: float) -> bool:
        """To all the digits of a result, including trailing zeros that are not printed."""
        if not math.isfinite(value):
            return False
        return any(as_result(value * nudge, self.unit).value == self.value for nudge in _EITHER_SIDE)

    def trimmed(self) -> "Printed":
        return Printed(self.mantissa.normalize(), self.power, self.unit)

    def digits(self, language: Language) -> str:
        return language.number(self.mantissa, max(-int(self.mantissa.as_tuple().exponent), 0))

    def in_usual_unit(self, language: Language) -> str:
        """The same digits in the unit that engineers read: kN for N, mm²/m for mm²/mm."""
        shift = self.power + round(math.log10(shown_value(1.0, self.unit)))
        digits = Printed(self.mantissa.scaleb(shift if self.mantissa else 0), 0, "").digits(language)
        return f"{digits}\N{NO-BREAK SPACE}{shown_unit(self.unit)}".rstrip()

    def html(self, language: Language) -> Markup:
        text = Markup("{}").format(self.digits(language))
        if self.power:
            text += Markup("×10<sup>{}</sup>").format(language.number(self.power))
        if self.unit:
            text += Markup('<span class="unit">\u202f{}</span>').format(self.unit)
        return text


def as_operand(value: float, unit: str, digits: int) -> Printed:
    """A percentage goes in as the bare number, which is how the clauses use it."""
    finest = _FINEST_FORCE if unit in _USUAL_POWERS else 20
    return _rounded(value, "" if unit == "%" else unit, digits, finest).trimmed()


def as_result(value: float, unit: str) -> Printed:
    """Trailing zeros stay only where they stand for rounded digits."""
    printed = _rounded(value, unit, RESULT_DIGITS, _FINEST_RESULT.get(unit, 20))
    exact = math.isclose(printed.value, value, rel_tol=_ROUNDING_NOISE, abs_tol=_ROUNDING_NOISE)
    return printed.trimmed() if exact else printed


def _rounded(value: float, unit: str, digits: int, finest: int) -> Printed:
    if abs(value) < _ROUNDING_NOISE:
        return Printed(Decimal(0), 0, unit)
    exact = Decimal(repr(value))
    magnitude = exact.adjusted()
    if unit in _USUAL_POWERS:
        power = _USUAL_POWERS[unit] if magnitude >= _USUAL_POWERS[unit] - 1 else 0
    else:
        power = 0 if -4 < magnitude < 6 else 3 * (magnitude // 3)
    decimals = max(min(digits - 1 - magnitude, finest) + power, 0)
    return Printed(exact.scaleb(-power).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP), power, unit)
