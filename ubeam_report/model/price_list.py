"""Unit prices by item."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

TRANSPORT_BANDS_KN = (550, 660, 800, 1000, 2000)
ERECTION_BANDS_M = (20, 25, 30, 35, 40, 50)


@dataclass(frozen=True)
class Price:
    """`code` is the user's own item code, or ours. `description` is the user's text, or empty."""

    value: Decimal
    unit: Literal["m", "m2", "m3", "kg", "u"]
    code: str
    description: str
    origin: Literal["published", "placeholder", "project"]


@dataclass(frozen=True)
class PriceList:
    """`items` is keyed by:

    - `beam_concrete_35`, `slab_concrete_25` and so on (m3), for each priced grade
    - `beam_steel`, `slab_steel` (kg; the base price, that of Ø12) and `strand` (kg)
    - `beam_mould` (m of beam) and `slab_formwork` (m2 of deck)
    - `transport_550` and so on (u: one beam up to that weight in kN, over 50 km)
    - `erection_20` and so on (u: one beam up to that span in m)

    `diameter_factors` multiply the base price of bars, by diameter in mm.
    """

    items: Mapping[str, Price]
    diameter_factors: Mapping[int, Decimal]
    currency: str
    date: str
