"""The prices that hold until a project gives its own.

The published ones are Tables 2 and 3 of Martí, Yepes, González-Vidosa and Luz (2014). Transport and
erection are placeholders of ours.
"""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Literal, TypeAlias

from ubeam_report.model.price_list import ERECTION_BANDS_M, TRANSPORT_BANDS_KN, Price

Unit: TypeAlias = Literal["m", "m2", "m3", "kg", "u"]

CURRENCY = "EUR"
DATE = "2014"
GRADES = range(20, 81)

_PUBLISHED = {
    "beam_concrete_35": "122.25",
    "beam_concrete_40": "133.40",
    "beam_concrete_45": "142.15",
    "beam_concrete_50": "152.89",
    "slab_concrete_25": "64.99",
    "slab_concrete_30": "69.95",
    "slab_concrete_35": "74.03",
    "slab_concrete_40": "79.12",
    "beam_steel": "2.63",
    "slab_steel": "1.40",
    "strand": "3.38",
    "beam_mould": "75.11",
    "slab_formwork": "30.00",
}
_TRANSPORT = dict(zip(TRANSPORT_BANDS_KN, (975, 1275, 1650, 1825, 2825), strict=True))
_ERECTION = dict(zip(ERECTION_BANDS_M, (2900, 3000, 3100, 5100, 5200, 6500), strict=True))
_PLACEHOLDERS = {f"transport_{band}": price for band, price in _TRANSPORT.items()} | {
    f"erection_{band}": price for band, price in _ERECTION.items()
}

# Supply and handling. The paper has no Ø14 or Ø40, which a built deck may: they follow Ø12 and Ø32.
_FACTORS = {
    6: ("1.25", "1.4"),
    8: ("1.17", "1.25"),
    10: ("1.075", "1.1"),
    12: ("1", "1"),
    14: ("1", "1"),
    16: ("0.98", "0.9"),
    20: ("0.98", "0.9"),
    25: ("1", "0.8"),
    32: ("1", "0.8"),
    40: ("1", "0.8"),
}
DIAMETER_FACTORS = {
    size: Decimal(supply) * Decimal(handling) for size, (supply, handling) in _FACTORS.items()
}

# Every item that can have a price, with its unit and our code, which is valid in a BC3 file.
ITEMS: Mapping[str, tuple[Unit, str]] = {
    **{f"beam_concrete_{grade}": ("m3", f"BEAM.C{grade}") for grade in GRADES},
    **{f"slab_concrete_{grade}": ("m3", f"SLAB.C{grade}") for grade in GRADES},
    "beam_steel": ("kg", "BEAM.BAR"),
    "slab_steel": ("kg", "SLAB.BAR"),
    "strand": ("kg", "STRAND"),
    "beam_mould": ("m", "MOULD"),
    "slab_formwork": ("m2", "FORMWORK"),
    **{f"transport_{band}": ("u", f"HAUL.{band}") for band in TRANSPORT_BANDS_KN},
    **{f"erection_{band}": ("u", f"ERECT.{band}") for band in ERECTION_BANDS_M},
}


def _priced(values: Mapping[str, str | int], origin: Literal["published", "placeholder"]) -> dict[str, Price]:
    return {item: Price(Decimal(value), *ITEMS[item], "", origin) for item, value in values.items()}


DEFAULT_PRICES: Mapping[str, Price] = _priced(_PUBLISHED, "published") | _priced(_PLACEHOLDERS, "placeholder")


def item_unit(item: str) -> Unit | None:
    return ITEMS[item][0] if item in ITEMS else None


def grade_of(item: str, member: str = "beam|slab") -> int | None:
    """The grade that an item prices, if it is concrete for that member."""
    match = re.fullmatch(rf"(?:{member})_concrete_([0-9]+)", item)
    return int(match[1]) if match else None
