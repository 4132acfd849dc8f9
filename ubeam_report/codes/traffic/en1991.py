"""EN 1991-2 with EN 1990 Annex A2, recommended values."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant
from ubeam_report.codes.traffic.lanes import LaneTraffic
from ubeam_report.codes.traffic.model import KN, Vehicle, VehicleLoad
from ubeam_report.codes.traffic.placing import LOCAL_STEP, abreast, axis_range
from ubeam_report.codes.traffic.supports import En1991Supports

_SINGLE_AXLE = Vehicle(axles=(0.0,), gauge=2000.0, contact_along=350.0, contact_across=600.0)


@dataclass(frozen=True, kw_only=True)
class EN1991(En1991Supports, LaneTraffic):
    """The traffic of EN 1991-2, with load model 2 for the slab."""

    name = "EN 1991-2"
    clause = "EN 1991-2 4.3"
    combination_clause = "EN 1990 A2"
    shared_clauses = (
        ("gamma", "EN 1990 A2.4(B)"),
        ("psi", "EN 1990 A2.1"),
        ("services", "EN 1991-1-1 5.2.3"),
        (("pavement", "concrete"), "EN 1991-1-1"),
        ("top", "EN 1991-1-5 6.1.4.1"),
        (("alpha", "local"), "4.3.2"),
        ("footway", "5.3.2.1"),
        ("fatigue", "4.6.4"),
        ("joint", "4.6.1"),
    )

    gamma_construction: float = constant(1.5, "EN 1990 A2.4(B)", 1, 2)
    pavement_lower: float = constant(0.8, "EN 1991-1-1 5.2.3", 0.5, 1, unconfirmed=True)
    pavement_upper: float = constant(1.4, "EN 1991-1-1 5.2.3", 1, 2, unconfirmed=True)
    footway_kn_m2: float = constant(3.0, "4.5.1", 0, 30, "kN/m²", unconfirmed=True)
    footway_alone_kn_m2: float = constant(5, "5.3.2.1", 0, 30, "kN/m²")
    temperature_profile_factor: float = constant(1.0, "EN 1991-1-5 6.1.4.2", 0, 2, unconfirmed=True)
    bounding_kerb_m: float = constant(0.10, "4.2.3", 0, 0.5, "m")
    single_axle_kn: float = constant(400, "4.3.3", 1, 1000, "kN", unconfirmed=True)

    def kerb_bounds(self, height: float) -> bool:
        """Whether a kerb `height` mm high bounds the carriageway. The least height itself does: 4.2.3(1)."""
        return height > 1000 * self.bounding_kerb_m - 1e-6

    def single_axle(self, left: float, right: float) -> VehicleLoad:
        """Load model 2, anywhere on the carriageway up to a tyre against the kerb: 4.3.3."""
        axle = self.alpha_tandem_1 * self.single_axle_kn * KN
        first, last = axis_range(left, right, (_SINGLE_AXLE.gauge + _SINGLE_AXLE.contact_across) / 2)
        return VehicleLoad(_SINGLE_AXLE, abreast([axle], first, last, pitch=0.0, step=LOCAL_STEP))

    def deflection_ratio(self, *, footways: bool) -> None:
        """None, since the Eurocodes set no limit for road bridges."""
