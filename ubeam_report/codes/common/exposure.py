"""What an exposure class asks for, and the covers that the two Spanish codes share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.concrete import CementType, Member, ServiceCombination

SHORT_LIFE_YEARS = 50
STRONG_FCK = 40  # the Spanish tables have a column of smaller covers from this grade up


@dataclass(frozen=True)
class Exposure:
    """The least grades (MPa) and the slab's crack width (mm) of one exposure or frost class.

    `decompression` is the combination under which the strands must lie in compressed concrete.
    """

    slab_fck: float
    beam_fck: float
    slab_crack: float
    decompression: ServiceCombination | None

    @property
    def has_chlorides(self) -> bool:
        """Whether salt reaches the concrete: every code then asks for frequent decompression."""
        return self.decompression == "frequent"

    def together_with(self, other: "Exposure") -> "Exposure":
        """Return the stricter of each rule of two classes that act on one member."""
        return Exposure(
            slab_fck=max(self.slab_fck, other.slab_fck),
            beam_fck=max(self.beam_fck, other.beam_fck),
            slab_crack=min(self.slab_crack, other.slab_crack),
            decompression=max(
                self.decompression, other.decompression, key=(None, "quasi_permanent", "frequent").index
            ),
        )


# Código Estructural tables 27.2 and A19.E.1. EHE-08 asks the same of its classes H and F.
SPANISH_FROST: Mapping[str, Exposure] = {
    "XF1": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XF2": Exposure(30, 30, 0.2, "frequent"),
    "XF3": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XF4": Exposure(30, 30, 0.2, "frequent"),
}

ByLife = tuple[float | None, float | None]


@dataclass(frozen=True)
class CoverRow:
    """Least covers (mm) for 50 and for 100 years. None is a cell that the code leaves to a special study.

    `strong` replaces `usual` from 40 MPa up.
    """

    usual: ByLife
    strong: ByLife | None = None

    def cells(self, life_years: float) -> tuple[float | None, float | None]:
        """Return the cover below 40 MPa and the cover from 40 MPa up, for a design life."""
        column = int(life_years > SHORT_LIFE_YEARS)
        return self.usual[column], (self.strong or self.usual)[column]

    def least(self, fck: Real, life_years: float) -> Array:
        """Return the least cover (mm) in the shape of `fck`; NaN where the row gives none at any grade.

        Where only the stronger concretes have a cover, the others take it too and fail their least grade.
        """
        usual, strong = self.cells(life_years)
        if strong is None:
            return np.full(np.shape(fck), np.nan)
        return np.where(np.asarray(fck) >= STRONG_FCK, strong, usual or strong)


@dataclass(frozen=True)
class CoverTable:
    """The rows of one class: those of the cements that it names, and that of every other cement."""

    others: CoverRow
    named: Mapping[tuple[CementType, ...], CoverRow] = field(default_factory=dict)

    def row(self, cement: CementType) -> CoverRow:
        """Return the row that holds for a cement."""
        return next((row for cements, row in self.named.items() if cement in cements), self.others)


@dataclass(frozen=True)
class SpanishCover:
    """The covers of one class. Only under chlorides has prestressed concrete a table of its own."""

    reinforced: CoverTable
    prestressed: CoverTable | None = None

    def row(self, member: Member, cement: CementType) -> CoverRow:
        """Return the row that holds for a member made with a cement."""
        table = self.reinforced if member == "slab" else self.prestressed or self.reinforced
        return table.row(cement)


_RESIST_CHLORIDES: tuple[CementType, ...] = (
    "CEM I with silica fume",
    "CEM II/A-D",
    "CEM II/B-V",
    "CEM III",
    "CEM IV",
)
_SLAG_OR_POZZOLANA: tuple[CementType, ...] = ("CEM II/B-S", "CEM II/B-P")
_SUIT_STRANDS: tuple[CementType, ...] = ("CEM I with silica fume", "CEM II/A-D")
NONE: ByLife = (None, None)


def under_chlorides(
    *, best: ByLife, blended: ByLife, others: ByLife, prestressed: ByLife, prestressed_others: ByLife
) -> SpanishCover:
    """Return one column of the chloride table. `blended` is for CEM II/B-S and II/B-P."""
    return SpanishCover(
        CoverTable(
            CoverRow(others), {_RESIST_CHLORIDES: CoverRow(best), _SLAG_OR_POZZOLANA: CoverRow(blended)}
        ),
        CoverTable(CoverRow(prestressed_others), {_SUIT_STRANDS: CoverRow(prestressed)}),
    )


DRY = SpanishCover(CoverTable(CoverRow((15, 25))))
HUMID = SpanishCover(CoverTable(CoverRow((20, 30), (15, 25)), {("CEM I",): CoverRow((15, 25), (10, 20))}))
WET_AND_DRY = SpanishCover(
    CoverTable(CoverRow((25, 35), (20, 30)), {("CEM I",): CoverRow((20, 30), (15, 25))})
)

# Código Estructural table 44.3
_FROST = SpanishCover(CoverTable(CoverRow((20, 35), (10, 20)), {("CEM III",): CoverRow((25, 50), (15, 25))}))
_FROST_AND_SALT = SpanishCover(
    CoverTable(
        CoverRow((20, 40), (10, 20)),
        {("CEM II/A-D",): CoverRow((25, 50), (15, 35)), ("CEM III",): CoverRow((40, None), (20, 40))},
    )
)
FROST_COVERS: Mapping[str, SpanishCover] = {
    "XF1": _FROST,
    "XF2": _FROST_AND_SALT,
    "XF3": _FROST,
    "XF4": _FROST_AND_SALT,
}
