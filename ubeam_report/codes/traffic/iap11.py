"""IAP-11: load model 1 with the Spanish values."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant
from ubeam_report.codes.traffic.lanes import LaneTraffic
from ubeam_report.codes.traffic.supports import Iap11Supports


@dataclass(frozen=True, kw_only=True)
class IAP11(Iap11Supports, LaneTraffic):
    """The traffic of IAP-11."""

    name = "IAP-11"
    clause = "IAP-11 4.1"
    combination_clause = "IAP-11 6"
    shared_clauses = (
        ("gamma", "6.2"),
        ("psi", "6.1"),
        (("services", "pavement", "concrete"), "3.1"),
        ("top", "4.3.2"),
        (("alpha", "local", "footway", "fatigue", "joint"), "4.1"),
    )

    gamma_construction: float = constant(1.35, "6.2", 1, 2)
    pavement_lower: float = constant(1.0, "3.1", 0.5, 1, unconfirmed=True)
    pavement_upper: float = constant(1.5, "3.1", 1, 2, unconfirmed=True)
    footway_kn_m2: float = constant(2.5, "4.1", 0, 30, "kN/m²")
    temperature_profile_factor: float = constant(0.0, "4.3.2", 0, 2)
    bounding_kerb_m: float = constant(0.15, "4.1", 0, 0.5, "m", unconfirmed=True)
    road_deflection_ratio: float = constant(1000, "7.1.1", 100, 5000, unconfirmed=True)
    footway_deflection_ratio: float = constant(1200, "7.1.1", 100, 5000, unconfirmed=True)

    def single_axle(self, left: float, right: float) -> None:
        """None, since IAP-11 has no load model 2."""

    def deflection_ratio(self, *, footways: bool) -> float:
        """The span over the largest deflection under frequent traffic, which is stricter with footways."""
        return self.footway_deflection_ratio if footways else self.road_deflection_ratio
