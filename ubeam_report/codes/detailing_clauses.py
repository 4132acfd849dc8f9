"""What the checks of durability and detailing ask of a concrete code.

Units and conventions are those of `codes.concrete`, whose `ConcreteCode` extends this class.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.terms import (
    CementType,
    Member,
)


@dataclass(frozen=True, kw_only=True)
class DetailingClauses(ABC):
    """Subclasses give each field below as a `constant`."""

    beam_steel_ratio: float  # least bars plus strands in the tension flange, of the beam's area
    skin_steel_ratio: float  # least longitudinal bars in a web, both faces, of the web's area
    secondary_steel_share: float  # least longitudinal steel in a slab face, of its transverse steel
    greatest_steel_ratio: float

    @abstractmethod
    def least_grade(self, exposure: str, member: Member, *, life_years: float = 100) -> float:
        """Return the least fck (MPa) for a member's exposure, frost class and cement."""

    @abstractmethod
    def cement_type(self, exposure: str, member: Member) -> CementType | None:
        """Return the cement, given or assumed, that sets the cover, or None where the cover ignores it."""

    @abstractmethod
    def require_cover(self, exposure: str, member: Member, *, life_years: float) -> None:
        """Raise a ValueError, worded for the user, if the code tabulates no cover for a member."""

    @abstractmethod
    def cover(self, exposure: str, member: Member, *, fck: Real, life_years: float) -> Array:
        """Return the least nominal cover (mm) in the shape of `fck`, margin included.

        Beam and strand are precast, and the slab is cast in place.
        """

    @abstractmethod
    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array:
        """Return the least clear distance (mm) between bars."""

    @abstractmethod
    def strand_clear_spacing(self, *, aggregate: float) -> Array:
        """Return the least clear distance (mm) between strands."""

    @abstractmethod
    def bar_spacing(self, *, thickness: Real) -> Array:
        """Return the widest spacing (mm) of the bars in a slab, web or flange."""

    @abstractmethod
    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        """Return the straight length (mm) that anchors a bar at a `stress`, or else at its design stress."""

    @abstractmethod
    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        """Return the lap (mm) of bars in tension.

        Laps are staggered so that at most half are in one section.
        """

    @abstractmethod
    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        """Return the force (N) that Ap fpd + As fyd must reach against brittle failure.

        `W` is the soffit's section modulus.
        """

    @abstractmethod
    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        """Return the least bars (mm²/mm) of one face of a slab.

        `main` selects the transverse bars, and otherwise the longitudinal ones.
        """

    @abstractmethod
    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> Array | None:
        """Return the bars (mm²/mm) that stay elastic when `A_ct` mm²/mm of a slab `h` thick cracks.

        `k_c` is 1 in pure tension and 0.4 in pure bending. It is None where the code has no such rule.
        """
