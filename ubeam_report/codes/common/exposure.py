"""What an exposure class asks for, and the covers that the two Spanish codes share."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.concrete import Member, ServiceCombination

SHORT_LIFE_YEARS = 50


@dataclass(frozen=True)
class Exposure:
    """`decompression` is the combination under which the strands must lie in compressed concrete."""

    slab_fck: float
    beam_fck: float
    slab_crack: float
    decompression: ServiceCombination | None


@dataclass(frozen=True)
class SpanishCover:
    """Least covers for 50 and for 100 years, with CEM I or, under chlorides, a suitable cement."""

    reinforced: tuple[float, float]
    prestressed: tuple[float, float]
    saving_from_40_mpa: float = 0.0

    def least(self, member: Member, fck: Real, life_years: float) -> Array:
        short, long = self.reinforced if member == "slab" else self.prestressed
        cover = short if life_years <= SHORT_LIFE_YEARS else long
        return np.where(np.asarray(fck) >= 40, cover - self.saving_from_40_mpa, cover)


DRY = SpanishCover((15, 25), (15, 25))
HUMID = SpanishCover((15, 25), (15, 25), 5)
WET_AND_DRY = SpanishCover((20, 30), (20, 30), 5)
MARINE_AIR = SpanishCover((25, 30), (30, 35))
SUBMERGED = SpanishCover((30, 35), (35, 40))
CHLORIDES = SpanishCover((35, 40), (40, 45))
