"""What the analysis asks of a traffic code. Loads are in N and MPa (1 kN/m² = 0.001 MPa), lengths in mm."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Self

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.codes.constants import constant
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.placing import LOCAL_STEP, Placed, abreast, axis_range
from ubeam_report.codes.traffic.supports import SupportActions
from ubeam_report.codes.units import Mm, Ratio

KN = 1000.0
KN_PER_M2 = 0.001
_ACCIDENTS = "EN 1991-2 4.7.3"


@formula("Delta_phi_fat")
def joint_amplification(*, phi_0: Ratio, D: Mm, D_0: Mm) -> Ratio:
    """The factor falls from phi_0 at the joint to 1 at D_0 from it: EN 1991-2 4.6.1(6), expression 4.7."""
    return 1 + (phi_0 - 1) * maximum(1 - D / D_0, 0)


@dataclass(frozen=True)
class Vehicle:
    """Equal axles of two wheels. `axles` are their distances behind the first."""

    axles: tuple[float, ...]
    gauge: float
    contact_along: float
    contact_across: float


@dataclass(frozen=True)
class VehicleLoad:
    """A kind of vehicle, and every way to place it (alone or abreast) that may be the worst.

    For the beams, each vehicle of a placement takes its own worst distance along the span.
    """

    vehicle: Vehicle
    placements: tuple[tuple[Placed, ...], ...]


@dataclass(frozen=True)
class UniformLoad:
    """`base` on any adverse part of the carriageway, `lane_extra` more on one lane of `lane_width`,
    `footway` on the footways together with traffic, and `footway_alone` without it."""

    base: float
    lane_extra: float
    lane_width: float
    footway: float
    footway_alone: float


_STRAY_AXLE = Vehicle(axles=(0.0,), gauge=2000.0, contact_along=400.0, contact_across=400.0)


@dataclass(frozen=True, kw_only=True)
class TrafficModel(SupportActions, ABC):
    """Subclasses give each field below that has no value as a `constant`, and add their own.

    `left` and `right` are the limits of road traffic, measured from the deck's centre line. Every model
    takes its accidental actions on the deck from EN 1991-2.
    """

    name: ClassVar[str]
    clause: ClassVar[str]
    combination_clause: ClassVar[str]

    gamma_permanent: float
    gamma_traffic: float
    gamma_construction: float
    psi1_vehicle: float
    psi1_uniform: float
    psi2_vehicle: float
    psi2_uniform: float
    psi1_thermal: float
    psi2_thermal: float
    pavement_lower: float
    pavement_upper: float
    services_lower: float
    services_upper: float
    pavement_weight_kn_m3: float
    concrete_weight_kn_m3: float
    top_warmer_k: float  # linear temperature difference over the depth
    top_colder_k: float
    temperature_profile_factor: float  # on the non-linear profile; 0 where the code asks for none
    joint_fatigue_factor: float  # on the fatigue vehicle and the single axle, at an expansion joint
    bounding_kerb_m: float  # a lower kerb does not keep road traffic off the footway

    joint_reach_m: float = constant(6, "EN 1991-2 4.6.1", 1, 30, "m")
    accidental_axle_kn: float = constant(200, f"{_ACCIDENTS}.1", 1, 1000, "kN", unconfirmed=True)
    kerb_impact_kn: float = constant(100, f"{_ACCIDENTS}.2", 0, 1000, "kN", unconfirmed=True)
    kerb_impact_drop_m: float = constant(0.05, f"{_ACCIDENTS}.2", 0, 0.3, "m", unconfirmed=True)
    barrier_class_a_kn: float = constant(100, f"{_ACCIDENTS}.3", 1, 2000, "kN")
    barrier_class_b_kn: float = constant(200, f"{_ACCIDENTS}.3", 1, 2000, "kN", unconfirmed=True)
    barrier_class_c_kn: float = constant(400, f"{_ACCIDENTS}.3", 1, 2000, "kN", unconfirmed=True)
    barrier_class_d_kn: float = constant(600, f"{_ACCIDENTS}.3", 1, 2000, "kN", unconfirmed=True)
    barrier_impact_height_m: float = constant(1.0, f"{_ACCIDENTS}.3", 0.2, 3, "m", unconfirmed=True)
    impact_length_m: float = constant(0.5, f"{_ACCIDENTS}.3", 0.1, 5, "m", unconfirmed=True)
    impact_axle_kn: float = constant(225, f"{_ACCIDENTS}.3", 0, 1000, "kN", unconfirmed=True)

    def joint_factor(self, distance: Real) -> Array:
        """The factor on the fatigue vehicle and the single axle at `distance` (mm) from a joint."""
        return joint_amplification(phi_0=self.joint_fatigue_factor, D=distance, D_0=1000 * self.joint_reach_m)

    def lone_vehicle(self) -> Self:
        """This model without the second heavy vehicle that it may put on a wide carriageway."""
        return self

    def kerb_bounds(self, height: float) -> bool:
        """Whether a kerb `height` mm high keeps road traffic off the footway behind it."""
        return height > 1000 * self.bounding_kerb_m + 1e-6

    def accidental_axle(self, left: float, right: float) -> VehicleLoad:
        """The axle of a stray vehicle, anywhere up to a tyre against `left` or `right`."""
        first, last = axis_range(left, right, (_STRAY_AXLE.gauge + _STRAY_AXLE.contact_across) / 2)
        axle = self.accidental_axle_kn * KN
        return VehicleLoad(_STRAY_AXLE, abreast([axle], first, last, pitch=0.0, step=LOCAL_STEP))

    def barrier_force(self, impact_class: str) -> float:
        """The force (N) across the deck of an impact on a barrier of class A, B, C or D."""
        return KN * float(getattr(self, f"barrier_class_{impact_class.lower()}_kn"))

    @abstractmethod
    def uniform(self, left: float, right: float) -> UniformLoad:
        """The uniform load of traffic and of pedestrians."""

    @abstractmethod
    def vehicles(self, left: float, right: float) -> VehicleLoad:
        """The heavy vehicles or tandems, for effects on the beams."""

    @abstractmethod
    def local_vehicles(self, left: float, right: float) -> VehicleLoad:
        """The same vehicles for the slab: in finer steps, and nearer to each other and to the kerb."""

    @abstractmethod
    def single_axle(self, left: float, right: float) -> VehicleLoad | None:
        """An axle that loads the slab with no other traffic, where the code has one."""

    @abstractmethod
    def fatigue_vehicle(self, left: float, right: float) -> VehicleLoad:
        """The vehicle for fatigue, which stands alone. Impact is included."""

    @abstractmethod
    def deflection_ratio(self, *, footways: bool) -> float | None:
        """Span over the largest deflection under frequent traffic alone; None where the code sets none."""
