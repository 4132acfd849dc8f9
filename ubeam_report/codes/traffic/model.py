"""What the analysis asks of a traffic code. Loads are in N and MPa (1 kN/m² = 0.001 MPa), lengths in mm."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

KN = 1000.0
KN_PER_M2 = 0.001


@dataclass(frozen=True)
class Vehicle:
    """Equal axles of two wheels. `axles` are their distances behind the first."""

    axles: tuple[float, ...]
    gauge: float
    contact_along: float
    contact_across: float


@dataclass(frozen=True)
class Placed:
    """A vehicle whose axis is `y` from the deck's centre line, with the load of each of its axles."""

    y: float
    axle_load: float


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


@dataclass(frozen=True, kw_only=True)
class TrafficModel(ABC):
    """Subclasses give each field below as a `constant`, and add their own.

    `left` and `right` are the edges of the carriageway, measured from the deck's centre line.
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
    pavement_lower: float
    pavement_upper: float
    services_lower: float
    services_upper: float
    pavement_weight_kn_m3: float
    concrete_weight_kn_m3: float
    top_warmer_k: float  # linear temperature difference over the depth
    top_colder_k: float
    joint_fatigue_factor: float  # on the fatigue vehicle in the slab's end zone

    @abstractmethod
    def uniform(self, left: float, right: float) -> UniformLoad: ...

    @abstractmethod
    def vehicles(self, left: float, right: float) -> VehicleLoad:
        """The heavy vehicles or tandems, for effects on the beams."""

    @abstractmethod
    def local_vehicles(self, left: float, right: float) -> VehicleLoad:
        """The same vehicles for effects on the slab: placed in finer steps, and closer where allowed."""

    @abstractmethod
    def single_axle(self, left: float, right: float) -> VehicleLoad | None:
        """An axle that loads the slab with no other traffic, where the code has one."""

    @abstractmethod
    def fatigue_vehicle(self, left: float, right: float) -> VehicleLoad:
        """One vehicle, impact included."""

    @abstractmethod
    def deflection_ratio(self, *, footways: bool) -> float | None:
        """Span over the largest deflection under frequent traffic alone; None where the code sets none."""
