"""Quantities per m² of deck and per m³ of concrete, against what such decks usually have."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ubeam_report.costing.rates import rounded

# Our own judgement of this kind of deck. Strand includes its offcut.
_PER_M3 = {"beam_steel": ("80", "250"), "slab_steel": ("130", "220"), "strand": ("50", "180")}
_PER_M2 = {
    "beam_concrete": ("0.06", "0.30"),
    "slab_concrete": ("0.18", "0.35"),
    "beam_steel": ("8", "45"),
    "slab_steel": ("25", "70"),
    "strand": ("4", "30"),
}
CONCRETE_OF = {"beam_steel": "beam_concrete", "slab_steel": "slab_concrete", "strand": "beam_concrete"}


@dataclass(frozen=True)
class Ratio:
    """The quantity of a kind of work per m² of deck, or per m³ of the concrete that holds it."""

    kind: str
    per: Literal["m2", "m3"]
    as_built: Decimal
    design: Decimal
    usual: tuple[Decimal, Decimal]

    @property
    def unit(self) -> str:
        """The unit as the documents print it, such as kg/m³."""
        return ("kg/" if self.kind in CONCRETE_OF else "m³/") + {"m2": "m²", "m3": "m³"}[self.per]

    @property
    def decimals(self) -> int:
        """The number of decimals with which the ratio is shown and judged."""
        return 0 if self.per == "m3" else 1 if self.kind in CONCRETE_OF else 3

    def implausible(self, value: Decimal) -> bool:
        """Return whether a value is above the usual range, or below half of it, as optima are lean."""
        return not self.usual[0] / 2 <= rounded(value, self.decimals) <= self.usual[1]


def ratios_of(quantities: Mapping[str, tuple[Decimal, Decimal]], deck_area: Decimal) -> tuple[Ratio, ...]:
    """Return the ratios from each kind's as-built and designed quantity, and the deck's area in m²."""
    ratios = []
    for kind, (low, high) in _PER_M2.items():
        if kind not in quantities:
            continue
        built, designed = quantities[kind]
        ratios.append(
            Ratio(kind, "m2", built / deck_area, designed / deck_area, (Decimal(low), Decimal(high)))
        )
        concrete = quantities.get(CONCRETE_OF.get(kind, ""))
        if concrete and all(concrete):
            low, high = _PER_M3[kind]
            usual = (Decimal(low), Decimal(high))
            ratios.append(Ratio(kind, "m3", built / concrete[0], designed / concrete[1], usual))
    return tuple(ratios)


def telling(ratios: tuple[Ratio, ...]) -> tuple[Ratio, ...]:
    """Return one ratio for each kind, which is that per m³ where its concrete is known."""
    return tuple({ratio.kind: ratio for ratio in ratios}.values())
