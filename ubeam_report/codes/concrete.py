"""What the checks ask of a concrete code. A code is one package that implements this class.

Units are N, mm, MPa and days; compression is positive. Arguments broadcast against each other. A method
returns the untouched result of a `@formula`, so that the report can print its working. No finite,
positive input may give NaN or a warning.
"""

from abc import abstractmethod
from dataclasses import dataclass, field
from typing import ClassVar, Self

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.beam_clauses import BeamClauses
from ubeam_report.codes.detailing_clauses import DetailingClauses
from ubeam_report.codes.fatigue_clauses import FatigueClauses
from ubeam_report.codes.shear_clauses import ShearClauses
from ubeam_report.codes.terms import (
    CEMENT_TYPES,
    FROST_CLASSES,
    LEVER_ARM,
    BeamCrackRule,
    Cement,
    CementType,
    Conditions,
    Frost,
    Member,
    Parabola,
    ServiceCombination,
    Situation,
    Steel,
    SteelKind,
)

__all__ = [
    "CEMENT_TYPES",
    "FROST_CLASSES",
    "LEVER_ARM",
    "BeamCrackRule",
    "Cement",
    "CementType",
    "ConcreteCode",
    "Conditions",
    "Frost",
    "Member",
    "Parabola",
    "ServiceCombination",
    "Situation",
    "Steel",
    "SteelKind",
]


@dataclass(frozen=True, kw_only=True)
class ConcreteCode(BeamClauses, ShearClauses, FatigueClauses, DetailingClauses):
    """Subclasses give each field below as a `constant`, and add their own."""

    name: ClassVar[str]
    traffic_models: ClassVar[tuple[str, ...]]  # the names of those it may be paired with
    exposures: ClassVar[tuple[str, ...]]
    default_exposure: ClassVar[str]
    default_strand_yield_ratio: ClassVar[float]
    rewards_quality_marks: ClassVar[bool] = False  # with a higher stress in the strands
    bar_modulus: ClassVar[float] = 200_000.0

    steel: Steel
    conditions: Conditions = field(default_factory=Conditions)
    strand_modulus: float
    ageing_coefficient: float  # chi in the long-term loss
    relaxation_share: float  # the 0.8 on relaxation in the long-term loss
    heat_loss_factor: float  # K in the thermal loss of heat curing
    prestress_lower: float  # service factors on the prestress
    prestress_upper: float

    @abstractmethod
    def for_situation(self, situation: Situation) -> Self:
        """Return this code with the partial factors for concrete and steel of a design situation."""

    # Materials

    @abstractmethod
    def modulus(self, *, fck: Real) -> Array:
        """Return the secant modulus (MPa) at 28 days."""

    @abstractmethod
    def tensile_strength(self, *, fck: Real) -> Array:
        """Return the mean tensile strength (MPa)."""

    def young_tensile_strength(self, *, fck: Real, fck_t: Real) -> Array:
        """Return the mean tensile strength (MPa) while a concrete of grade `fck` has the strength `fck_t`."""
        return self.tensile_strength(fck=fck_t)

    @abstractmethod
    def strength_at(self, *, fck: Real, age: float, cement: Cement) -> Array:
        """Return the characteristic strength (MPa) at an age in days, at most fck."""

    @abstractmethod
    def design_strength(self, *, fck: Real) -> Array:
        """Return the design compressive strength (MPa)."""

    @abstractmethod
    def parabola(self, *, fck: Real) -> Parabola:
        """Return the strains and the exponent of the parabola-rectangle diagram."""

    @abstractmethod
    def bar_design_stress(self) -> Array:
        """Return the design yield stress (MPa) of bars."""

    @abstractmethod
    def link_design_stress(self) -> Array:
        """Return the design stress (MPa) of links, ties, torsion steel and steel across a joint."""

    @abstractmethod
    def strand_design_stress(self) -> Array:
        """Return the design proof stress (MPa) of the strand."""

    @abstractmethod
    def strand_diagram(self) -> tuple[Array, Array]:
        """Return the strains and stresses (MPa) of the strand's design diagram.

        It is a short polyline from (0, 0), and flat beyond its end.
        """

    @abstractmethod
    def steel_strain_limit(self) -> float:
        """Return the largest strain added to the tension steel at failure.

        It is infinite where the code sets none.
        """

    @abstractmethod
    def effective_outstand(self, *, b: Real, span: float) -> Array:
        """Return the part (mm) of a slab outstand `b` that works with the beam."""

    # Prestress and time

    @abstractmethod
    def jacking_limit(self) -> Array:
        """Return the highest stress (MPa) to which a strand may be jacked."""

    @abstractmethod
    def released_strand_limit(self) -> Array:
        """Return the highest stress (MPa) of a strand just after release."""

    @abstractmethod
    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        """Return the stress (MPa) lost by a strand held at `sigma`.

        Infinite `hours` give the code's final value.
        """

    @abstractmethod
    def creep(self, *, fck: Real, h0: Real, humidity: float, t: float, t0: float, cement: Cement) -> Array:
        """Return the creep coefficient at the age t >= t0, on the secant modulus at 28 days."""

    @abstractmethod
    def shrinkage(
        self, *, fck: Real, h0: Real, humidity: float, t: float, ts: float, cement: Cement
    ) -> Array:
        """Return the drying and autogenous strain at the age t >= ts, with shortening positive."""

    @abstractmethod
    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        """Return a strand's transfer length (mm) in good bond.

        It is the short value for service stresses, or the long one for the ultimate state.
        """

    @abstractmethod
    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        """Return the length (mm) that develops a strand's design stress.

        `transfer` is the long transfer length and `sigma` the final stress.
        """

    # Service

    @abstractmethod
    def release_compression_limit(self, *, fck: Real) -> Array:
        """Return the highest compression (MPa) at release, a share of the strength `fck` at that age."""

    @abstractmethod
    def compression_limit(self, *, fck: Real) -> Array:
        """Return the highest compression (MPa) at slab casting and under the characteristic combination."""

    @abstractmethod
    def sustained_compression_limit(self, *, fck: Real) -> Array | None:
        """Return the highest compression (MPa) under the quasi-permanent combination.

        It is None where the code has none.
        """

    @abstractmethod
    def service_tension_limit(self, *, fck: Real, h: Real) -> Array:
        """Return the tension (MPa) at which a section `h` deep cracks in bending."""

    @abstractmethod
    def bar_stress_limit(self) -> Array | None:
        """Return the highest stress (MPa) of bars under the characteristic combination.

        It is None where the code has none.
        """

    @abstractmethod
    def strand_stress_limit(self) -> Array | None:
        """Return the highest stress (MPa) of strands under the characteristic combination.

        It is None where the code has none.
        """

    @abstractmethod
    def beam_crack_rule(self, exposure: str) -> BeamCrackRule:
        """Return the crack width and the decompression that a beam's exposure and frost class call for."""

    @abstractmethod
    def slab_crack_limit(self, exposure: str) -> float:
        """Return the slab's widest crack (mm) under the quasi-permanent combination."""

    @abstractmethod
    def crack_width(
        self,
        *,
        fck: Real,
        sigma_s: Real,
        sigma_sr: Real,
        cover: Real,
        diameter: Real,
        spacing: Real,
        area: Real,
        h: Real,
        d: Real,
        x: Real,
        in_bending: bool,
    ) -> Array:
        """Return the crack width (mm) of a strip under lasting or repeated load.

        The strip is `h` thick, with `area` mm²/mm of bars. `sigma_s`, which may be zero, is their stress and
        `sigma_sr` its value at first cracking. A slab is `in_bending`, with the neutral axis at the depth
        `x`; a tie has x = 0.
        """
