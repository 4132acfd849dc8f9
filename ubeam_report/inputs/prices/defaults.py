"""The dated sets of prices that hold until a project gives its own.

es-2014 is Tables 2 and 3 of Martí, Yepes, González-Vidosa and Luz (2014), with placeholders of ours for
transport, erection and bearings. es-2026 takes the slab from the price base of the Junta de Extremadura
(BCEXTREM 2026, as converted in the GitHub repository Robertogarciasanz/obratudela).
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from ubeam_report.model.price_list import ERECTION_BANDS_M, TRANSPORT_BANDS_KN, Origin, Price, Unit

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
_PLACING = (
    *(f"transport_{band}" for band in TRANSPORT_BANDS_KN),
    *(f"erection_{band}" for band in ERECTION_BANDS_M),
)
_PLACEHOLDERS = {
    **dict(zip(_PLACING, (975, 1275, 1650, 1825, 2825, 2900, 3000, 3100, 5100, 5200, 6500), strict=True)),
    "bearing": 28,
}

_PRICE_BASE_2026 = {
    "slab_concrete_25": "140.20",  # U03HQ030
    "slab_concrete_30": "145.20",  # U03HQ060
    "slab_concrete_35": "150.20",  # U03HQ090
    "slab_concrete_40": "155.20",  # U03HQ120
    "slab_steel": "1.72",  # U03AA040
    "slab_formwork": "28.60",  # U03ED050
}
# The base prices a beam only by the metre, which would make its strand and bars free in a search. So the
# components of 2014 rise as the slab's did: concrete by 75 €/m³, and the rest by the 23 % of its bars.
_ESTIMATES_2026: dict[str, str | int] = {
    "beam_concrete_35": 197,
    "beam_concrete_40": 208,
    "beam_concrete_45": 217,
    "beam_concrete_50": 228,
    "beam_concrete_55": 238,  # above grade 50, the mean step between the lower grades
    "beam_concrete_60": 248,
    "beam_steel": "3.23",
    "strand": "4.16",
    "beam_mould": 92,
    **dict(zip(_PLACING, (1200, 1570, 2030, 2240, 3470, 3570, 3690, 3810, 6270, 6400, 8000), strict=True)),
    "bearing": 34,
}
# U03VA030 to U03VA240: a pretensioned U-beam over 14 m long, set on its bearings, by depth in mm.
_BEAM_RATES_2026 = {
    900: "644.25",
    1000: "687.19",
    1200: "841.47",
    1400: "933.75",
    1600: "1088.42",
    1800: "1284.82",
    2000: "1380.94",
    2200: "1453.34",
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
    "bearing": ("dm3", "BEARING"),
}


@dataclass(frozen=True)
class PriceSet:
    """Default prices in euros. `beam_rates` are published prices per metre of beam, by depth in mm."""

    date: str
    items: Mapping[str, Price]
    beam_rates: Mapping[int, Decimal] = field(default_factory=dict)


def _priced(values: Mapping[str, str | int], origin: Origin) -> dict[str, Price]:
    return {item: Price(Decimal(value), *ITEMS[item], "", origin) for item, value in values.items()}


DEFAULT_PRICES: Mapping[str, Price] = _priced(_PUBLISHED, "published") | _priced(_PLACEHOLDERS, "placeholder")
DEFAULT_SET = "es-2014"
PRICE_SETS: Mapping[str, PriceSet] = {
    DEFAULT_SET: PriceSet(DATE, DEFAULT_PRICES),
    "es-2026": PriceSet(
        "2026",
        _priced(_PRICE_BASE_2026, "price_base") | _priced(_ESTIMATES_2026, "estimate"),
        {depth: Decimal(rate) for depth, rate in _BEAM_RATES_2026.items()},
    ),
}


def item_unit(item: str) -> Unit | None:
    """Return the unit in which an item is priced, or None for a name that is no item."""
    return ITEMS[item][0] if item in ITEMS else None


def grade_of(item: str, member: str = "beam|slab") -> int | None:
    """Return the grade (MPa) that an item prices, or None unless it is concrete for that member."""
    match = re.fullmatch(rf"(?:{member})_concrete_([0-9]+)", item)
    return int(match[1]) if match else None
