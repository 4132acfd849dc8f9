"""A check's numbers in the units that engineers read."""

import math

from ubeam_report.checks.audit import audited_id
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.documents.language import Language
from ubeam_report.model.bars import BAR_GROUPS

LARGEST_SHOWN = 100  # beyond it there is next to no resistance, and the figure means nothing
# Unit inside: unit shown, factor, decimals.
_SHOWN = {
    "N": ("kN", 1e-3, 1),
    "N·mm": ("kN·m", 1e-6, 1),
    "N/mm": ("kN/m", 1.0, 1),
    "N·mm/mm": ("kN·m/m", 1e-3, 2),
    "mm²/mm": ("mm²/m", 1e3, 0),
    "mm²": ("mm²", 1.0, 0),
    "mm": ("mm", 1.0, 2),
    "MPa": ("MPa", 1.0, 2),
    "‰": ("‰", 1.0, 2),
    "": ("", 1.0, 2),
}


def shown_unit(unit: str) -> str:
    """Return the unit in which the documents show a check's internal unit."""
    return _SHOWN[unit][0]


def shown_value(value: float, unit: str) -> float:
    """Return a value converted from its internal unit to that of `shown_unit`."""
    return value * _SHOWN[unit][1]


def shown_decimals(unit: str) -> int:
    """Return the number of decimals with which values of that internal unit are shown."""
    return _SHOWN[unit][2]


def utilisation_text(utilisation: float, language: Language) -> str:
    """Three decimals. A failure is rounded up, so that it never reads as 1.000."""
    if utilisation > LARGEST_SHOWN:
        return f"> {LARGEST_SHOWN}"
    if utilisation > PASS_MARK:
        utilisation = math.ceil(utilisation * 1000 - 1e-7) / 1000
    return language.number(utilisation, 3)


def check_title(check_id: str, language: Language) -> str:
    """Return a check's title, which says so if it is the shell model's repeat."""
    title = language.text(f"check.{audited_id(check_id)}")
    return title if audited_id(check_id) == check_id else language.text("check.audited", title=title)


def part_name(part: str, language: Language) -> str:
    """A check's part is a part of the deck or a bar group."""
    return language.text(f"group.{part}" if part in BAR_GROUPS else f"part.{part}")
