"""The choices and the small records in which the concrete codes are asked and answer."""

from dataclasses import dataclass, replace
from typing import Literal, get_args

from ubeam_report.arrays import Array

Cement = Literal["slow", "normal", "rapid"]
Member = Literal["beam", "strand", "slab"]
SteelKind = Literal["bar", "link", "strand"]
ServiceCombination = Literal["characteristic", "frequent", "quasi_permanent"]
Situation = Literal["persistent", "accidental"]
Frost = Literal["none", "XF1", "XF2", "XF3", "XF4"]
CementType = Literal[
    "CEM I",
    "CEM I with silica fume",
    "CEM II/A-D",
    "CEM II/B-S",
    "CEM II/B-P",
    "CEM II/B-V",
    "CEM III",
    "CEM IV",
    "other",
]
FROST_CLASSES: tuple[Frost, ...] = get_args(Frost)
CEMENT_TYPES: tuple[CementType, ...] = get_args(CementType)
LEVER_ARM = 0.9  # z / d in shear, 6.2.3(1)


@dataclass(frozen=True)
class Steel:
    """Bars and strand. `strand_yield` is the proof stress and `strand_strength` the tensile strength.

    `strand_loss` is the share of a strand's area that has corroded away, and `strand_area` is what is left.
    """

    bar_yield: float
    strand_strength: float
    strand_yield: float
    strand_diameter: float
    strand_area: float
    strand_kg_per_m: float
    strand_loss: float = 0.0

    def corroded(self, loss: float) -> "Steel":
        """Return the steel whose strands have lost that share of their area when new."""
        if loss == self.strand_loss:
            return self
        when_new = self.strand_area / (1 - self.strand_loss)
        return replace(self, strand_area=when_new * (1 - loss), strand_loss=loss)


@dataclass(frozen=True)
class Conditions:
    """The facts of the site and the works on which a code's covers and limits depend.

    A cement type of None is assumed: CEM I, with over 6 % of silica fume under chlorides. `quality_marks`
    says that both the strand and the precaster hold an official quality mark.
    """

    beam_frost: Frost = "none"
    slab_frost: Frost = "none"
    beam_cement_type: CementType | None = None
    slab_cement_type: CementType | None = None
    quality_marks: bool = True

    def frost(self, member: Member) -> Frost:
        """Return the frost class of the concrete around a member."""
        return self.slab_frost if member == "slab" else self.beam_frost

    def cement_type(self, member: Member) -> CementType | None:
        """Return the cement that the project gives for the concrete around a member, if it gives one."""
        return self.slab_cement_type if member == "slab" else self.beam_cement_type


@dataclass(frozen=True)
class BeamCrackRule:
    """What a beam's exposure asks against cracking. `width` (mm) holds under the frequent combination.

    Under `decompression` the concrete stays compressed within `margin` (mm) of a strand's centre, and
    infinity means as far as the beam's faces.
    """

    width: float | None
    decompression: ServiceCombination | None
    margin: float


@dataclass(frozen=True)
class Parabola:
    """The parabola-rectangle diagram."""

    peak_strain: Array
    ultimate_strain: Array
    exponent: Array
