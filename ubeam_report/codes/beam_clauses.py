"""What the checks of the beam's longitudinal section ask of a concrete code.

Units and conventions are those of `codes.concrete`, whose `ConcreteCode` extends this class.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from ubeam_report.arrays import Array, Real


@dataclass(frozen=True)
class CrackZone:
    """The concrete and the bonded steel that control a crack in the bottom flange.

    Lengths are in mm and areas in mm². Every array broadcasts to (n, places).
    """

    concrete_area: Real
    bar_area: Real
    bar_diameter: Real
    strand_area: Real
    cover: Real
    spacing: Real
    strain_ratio: Real  # the strain at the top of the zone over that at the soffit, from 0 to 1
    section_depth: Real
    neutral_axis: Real  # below the top of the section


@dataclass(frozen=True, kw_only=True)
class BeamClauses(ABC):
    """Subclasses give each field below as a `constant`."""

    # Whether `beam_crack_width` reads the steel's stress at first cracking, which costs another solution.
    reads_first_cracking: ClassVar[bool]

    strand_poor_bond_factor: float  # on the bond strength of strands near the top of the pour
    strand_bond_ratio: float  # the bond strength of strand over that of ribbed bar

    @abstractmethod
    def strand_strain_cap(self) -> float:
        """Return the largest total strain of a strand at failure, or infinity where the code sets none."""

    @abstractmethod
    def crack_zone_depth(self, *, steel_height: Real, diameter: Real, flange: Real) -> Array:
        """Return the depth (mm) of the effective tension zone in a bottom flange `flange` thick."""

    @abstractmethod
    def beam_crack_width(self, *, fck: Real, sigma_s: Real, sigma_sr: Real, zone: CrackZone) -> Array:
        """Return the characteristic crack width (mm) under repeated load.

        `sigma_s` is the bars' modulus times the strain beyond decompression at the lowest steel, and
        `sigma_sr` its value under the moment that first cracks the section.
        """

    @abstractmethod
    def flange_crack_steel(
        self, *, fck: Real, area: Real, width: Real, mean_share: Real, zone: CrackZone, reserve: Real
    ) -> tuple[Array, Array] | None:
        """Return the force (N) that a cracking flange sheds and the force that its steel can take up.

        `mean_share` is the flange's mean tension over the tensile strength just before it cracks, and
        `reserve` the stress that the strands can gain before they yield. None means no such rule.
        """

    @abstractmethod
    def web_crack_steel(self, *, fck: Real, area: Real, h: Real, sigma_c: Real) -> Array | None:
        """Return the least longitudinal bars (mm²) in `area` of tensioned web; None means no such rule.

        `sigma_c` is the mean compression of the whole web just before the section cracks.
        """

    @abstractmethod
    def fatigue_load_factor(self) -> float:
        """Return the factor on the fatigue vehicle under which the steel's stresses are worked out."""

    @abstractmethod
    def bar_bond_increase(self, *, bar_area: Real, bar_diameter: Real, strand_area: Real) -> Real:
        """Return the factor, at least 1, on the stress range of bars that lie beside strands."""
