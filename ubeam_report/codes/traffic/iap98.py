"""IAP-98: one or two heavy vehicles and a uniform load, impact included."""

import math
from dataclasses import dataclass, replace
from typing import Self

from ubeam_report.codes.constants import constant
from ubeam_report.codes.traffic.model import (
    KN,
    KN_PER_M2,
    TrafficModel,
    UniformLoad,
    Vehicle,
    VehicleLoad,
)
from ubeam_report.codes.traffic.placing import GLOBAL_STEP, LOCAL_STEP, Placed, abreast, axis_range
from ubeam_report.codes.traffic.supports import Iap98Supports

_AXLES = 3


@dataclass(frozen=True, kw_only=True)
class IAP98(Iap98Supports, TrafficModel):
    """The traffic of IAP-98: one or two heavy vehicles and a uniform load."""

    name = "IAP-98"
    clause = "IAP-98 3.2.3.1"
    combination_clause = "IAP-98 4"

    gamma_permanent: float = constant(1.35, "4", 1, 2)
    gamma_traffic: float = constant(1.5, "4", 1, 2)
    gamma_construction: float = constant(1.5, "4", 1, 2)
    psi1_vehicle: float = constant(0.5, "3.3", 0, 1, unconfirmed=True)
    psi1_uniform: float = constant(0.5, "3.3", 0, 1, unconfirmed=True)
    psi2_vehicle: float = constant(0.2, "3.3", 0, 1, unconfirmed=True)
    psi2_uniform: float = constant(0.2, "3.3", 0, 1, unconfirmed=True)
    psi1_thermal: float = constant(0.5, "3.3", 0, 1, unconfirmed=True)
    psi2_thermal: float = constant(0.2, "3.3", 0, 1, unconfirmed=True)
    pavement_lower: float = constant(1.0, "3.2.1", 0.5, 1, unconfirmed=True)
    pavement_upper: float = constant(1.5, "3.2.1", 1, 2, unconfirmed=True)
    services_lower: float = constant(1.0, "3.2.1", 0, 1, unconfirmed=True)
    services_upper: float = constant(1.0, "3.2.1", 1, 2, unconfirmed=True)
    pavement_weight_kn_m3: float = constant(23, "3.2.1", 15, 30, "kN/m³", unconfirmed=True)
    concrete_weight_kn_m3: float = constant(25, "3.2.1", 22, 28, "kN/m³", unconfirmed=True)
    top_warmer_k: float = constant(15, "3.2.3.2", 0, 40, "K", unconfirmed=True)
    top_colder_k: float = constant(8, "3.2.3.2", 0, 40, "K", unconfirmed=True)
    temperature_profile_factor: float = constant(0.0, "3.2.3.2", 0, 2)
    bounding_kerb_m: float = constant(0.15, "3.2.3.1.1", 0, 0.5, "m", unconfirmed=True)
    joint_fatigue_factor: float = constant(1.0, "3.2.3.1.2", 1, 2, unconfirmed=True)
    uniform_kn_m2: float = constant(4, "3.2.3.1.1", 0, 30, "kN/m²", unconfirmed=True)
    footway_kn_m2: float = constant(4, "3.2.3.1.1", 0, 30, "kN/m²", unconfirmed=True)
    vehicle_kn: float = constant(600, "3.2.3.1.1", 1, 3000, "kN", unconfirmed=True)
    axle_spacing_m: float = constant(1.5, "3.2.3.1.1", 1, 3, "m", unconfirmed=True)
    wheel_gauge_m: float = constant(2.0, "3.2.3.1.1", 1.5, 2.5, "m", unconfirmed=True)
    contact_along_m: float = constant(0.2, "3.2.3.1.1", 0.1, 1, "m", unconfirmed=True)
    contact_across_m: float = constant(0.6, "3.2.3.1.1", 0.1, 1, "m", unconfirmed=True)
    kerb_clearance_m: float = constant(0.5, "3.2.3.1.1", 0.2, 1, "m", unconfirmed=True)
    vehicle_pitch_m: float = constant(3.0, "3.2.3.1.1", 2.5, 6, "m", unconfirmed=True)
    one_vehicle_width_m: float = constant(12, "3.2.3.1.1", 6, 24, "m", unconfirmed=True)
    fatigue_vehicle_kn: float = constant(390, "3.2.3.1.2", 1, 3000, "kN", unconfirmed=True)
    fatigue_impact: float = constant(1.2, "3.2.3.1.2", 1, 2, unconfirmed=True)

    def uniform(self, left: float, right: float) -> UniformLoad:
        """The same pressure on the carriageway, with no heavier lane, and that of the footways."""
        footway = self.footway_kn_m2 * KN_PER_M2
        return UniformLoad(self.uniform_kn_m2 * KN_PER_M2, 0.0, right - left, footway, footway)

    def vehicles(self, left: float, right: float) -> VehicleLoad:
        """One heavy vehicle, or two on a wide carriageway."""
        return self._heavy(left, right, GLOBAL_STEP)

    def lone_vehicle(self) -> Self:
        """This model with one heavy vehicle on a carriageway of any width."""
        return replace(self, one_vehicle_width_m=math.inf)

    def local_vehicles(self, left: float, right: float) -> VehicleLoad:
        """The same vehicles in finer steps."""
        return self._heavy(left, right, LOCAL_STEP)

    def single_axle(self, left: float, right: float) -> None:
        """None, since IAP-98 has no single axle."""

    def fatigue_vehicle(self, left: float, right: float) -> VehicleLoad:
        """The lighter vehicle of 3.2.3.1.2, with its impact factor."""
        axle = self.fatigue_vehicle_kn * self.fatigue_impact * KN / _AXLES
        return VehicleLoad(self._vehicle, self._row([axle], left, right, 0.0, GLOBAL_STEP))

    def deflection_ratio(self, *, footways: bool) -> None:
        """None, since IAP-98 sets no limit."""

    @property
    def _vehicle(self) -> Vehicle:
        return Vehicle(
            axles=tuple(1000 * self.axle_spacing_m * i for i in range(_AXLES)),
            gauge=1000 * self.wheel_gauge_m,
            contact_along=1000 * self.contact_along_m,
            contact_across=1000 * self.contact_across_m,
        )

    def _row(
        self, axles: list[float], left: float, right: float, pitch: float, step: float
    ) -> tuple[tuple[Placed, ...], ...]:
        first, last = axis_range(left, right, 1000 * (self.kerb_clearance_m + self.wheel_gauge_m / 2))
        return abreast(axles, first, last, pitch=pitch, step=step)

    def _heavy(self, left: float, right: float, step: float) -> VehicleLoad:
        axle = self.vehicle_kn * KN / _AXLES
        pitch = 1000 * self.vehicle_pitch_m
        placements = self._row([axle], left, right, pitch, step)
        if right - left > 1000 * self.one_vehicle_width_m + 1e-6:
            # Two vehicles that stand apart can twist a beam, or hog the slab, more than two that touch.
            for gap in range(int((right - left - pitch) // GLOBAL_STEP)):
                coarse = GLOBAL_STEP if gap else step
                placements += self._row([axle, axle], left, right, pitch + gap * GLOBAL_STEP, coarse)
        return VehicleLoad(self._vehicle, placements)
