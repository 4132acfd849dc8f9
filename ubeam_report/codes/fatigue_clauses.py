"""What the checks of fatigue ask of a concrete code.

Units and conventions are those of `codes.concrete`, whose `ConcreteCode` extends this class.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Literal

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.terms import (
    Cement,
    SteelKind,
)


@dataclass(frozen=True, kw_only=True)
class FatigueClauses(ABC):
    """`concrete_fatigue_load` names the traffic under which `concrete_fatigue` takes its stresses."""

    concrete_fatigue_load: ClassVar[Literal["fatigue", "frequent"]]
    link_bends_neglected: ClassVar[bool] = False  # links are held to the straight bar's range at their bends

    @abstractmethod
    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        """Return the design stress range (MPa), from that under the traffic model's fatigue vehicle."""

    @abstractmethod
    def fatigue_limit(self, kind: SteelKind) -> Array:
        """Return the stress range (MPa) that a bar, a link's bend or a strand endures."""

    @abstractmethod
    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        """Return the demand and the limit (MPa) of a fibre whose compression cycles.

        The load is `concrete_fatigue_load`, and `age` is that of the concrete when traffic starts.
        """

    @abstractmethod
    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array] | None:
        """Return the demand and the limit (MPa) of a web's strut under the frequent combination.

        They are None where the code has no such rule.
        """

    @abstractmethod
    def concrete_damage(
        self,
        *,
        fck: Real,
        sigma_min: Real,
        delta_sigma: Real,
        age: float = 28,
        cement: Cement = "normal",
        span: float | None = None,
        strut: bool = False,
    ) -> tuple[Array, Array] | None:
        """Return a demand and a limit (MPa) that are equal when the damage sums to 1.

        `sigma_min` is the permanent compression and `delta_sigma` what the fatigue vehicle adds. Each axle of
        a life's lorries is a cycle, or on a beam of a given `span` each lorry. They are None where the code
        has no such method.
        """

    @abstractmethod
    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> tuple[Array, Array] | None:
        """Return the same for a fibre whose permanent compression `sigma_max` each lorry relieves."""

    @abstractmethod
    def web_cracking_stress(self, *, fck: Real, sigma_3: Real) -> Array:
        """Return the principal tension (MPa) that cracks a web under the principal compression `sigma_3`."""

    @abstractmethod
    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> Array | None:
        """Return the largest frequent shear (N/mm) of a slab without links.

        `v_min` is the least shear, negative where it reverses. It is None where the code has no such rule.
        """
