"""Unit prices by item."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, TypeAlias

TRANSPORT_BANDS_KN = (550, 660, 800, 1000, 2000)
ERECTION_BANDS_M = (20, 25, 30, 35, 40, 50)
# A list may lack these. The work is then measured and left unpriced.
OPTIONAL_ITEMS = ("bearing",)
# The bill's item for a mould that has its own price. The size's name follows.
SIZE_MOULD = "mould_of_"

Unit: TypeAlias = Literal["m", "m2", "m3", "dm3", "kg", "u"]
# `published` is the paper of 2014, `price_base` a public price base, and `estimate` our update of a price.
Origin: TypeAlias = Literal["published", "price_base", "estimate", "placeholder", "project"]


@dataclass(frozen=True)
class Price:
    """The price of one item. `code` is the user's own item code, or ours. `description` may be empty."""

    value: Decimal
    unit: Unit
    code: str
    description: str
    origin: Origin


@dataclass(frozen=True)
class PriceList:
    """The prices of a project. `items` is keyed by:

    - `beam_concrete_35`, `slab_concrete_25` and so on (m3), for each priced grade
    - `beam_steel`, `slab_steel` (kg; the base price, that of Ø12) and `strand` (kg)
    - `beam_mould` (m of beam) and `slab_formwork` (m2 of deck)
    - `transport_550` and so on (u: one beam up to that weight in kN, over 50 km)
    - `erection_20` and so on (u: one beam up to that span in m)
    - `bearing` (dm3 of a laminated bearing's gross volume, placed), which may be missing

    `diameter_factors` multiply the base price of bars, by diameter in mm. `work_factors` replace the factors
    that the site gives to `transport` and `erection`. `defaults` names the set that fills the gaps, and
    `beam_rates` are its published prices of one metre of beam in place, by depth in mm.
    """

    items: Mapping[str, Price]
    diameter_factors: Mapping[int, Decimal]
    currency: str
    date: str
    defaults: str = "es-2014"
    work_factors: Mapping[str, Decimal] = field(default_factory=dict)
    beam_rates: Mapping[int, Decimal] = field(default_factory=dict)

    @property
    def unpriced(self) -> tuple[str, ...]:
        """The optional items that have no price in this list's currency."""
        return tuple(item for item in OPTIONAL_ITEMS if item not in self.items)
