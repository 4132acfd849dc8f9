"""Notional lanes with tandems and uniform loads: load model 1, which EN 1991-2 and IAP-11 share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ubeam_report.codes.constants import constant
from ubeam_report.codes.traffic.model import (
    KN,
    KN_PER_M2,
    TrafficModel,
    UniformLoad,
    Vehicle,
    VehicleLoad,
)
from ubeam_report.codes.traffic.placing import GLOBAL_STEP, LOCAL_STEP, Placed, abreast, apart, axis_range

TANDEM = Vehicle(axles=(0.0, 1200.0), gauge=2000.0, contact_along=400.0, contact_across=400.0)
FATIGUE_LORRY = Vehicle(
    (0.0, 1200.0, 7200.0, 8400.0), gauge=2000.0, contact_along=400.0, contact_across=400.0
)
_LANE = 3000.0
_AXLES_KN = (300.0, 200.0, 100.0)
_FIRST_LANE_KN_M2, _OTHER_LANES_KN_M2 = 9.0, 2.5
# Lane numbers from left to right, without lanes whose tandem would relieve. Lane 2 is next to lane 1.
_NUMBERINGS = ((1,), (1, 2), (2, 1), (1, 2, 3), (3, 2, 1), (2, 1, 3), (3, 1, 2))
# Lane 3 between the two heavier ones can twist an inner beam more, but bends the slab less.
_LIGHT_BETWEEN = ((1, 3, 2), (2, 3, 1))

_Placements = tuple[tuple[Placed, ...], ...]
_Row = Callable[[Sequence[float], float, float], _Placements]


def notional_lanes(width: float) -> tuple[int, float]:
    """The number of lanes on a carriageway, and their width (mm): EN 1991-2 table 4.1."""
    if width < 5400 - 1e-6:
        return 1, min(_LANE, width)
    if width < 2 * _LANE - 1e-6:
        return 2, width / 2
    return int(width / _LANE + 1e-9), _LANE


@dataclass(frozen=True, kw_only=True)
class LaneTraffic(TrafficModel):
    """A constant without a clause gets one from the subclass's `shared_clauses`."""

    gamma_permanent: float = constant(1.35, "", 1, 2)
    gamma_traffic: float = constant(1.35, "", 1, 2)
    psi1_vehicle: float = constant(0.75, "", 0, 1)
    psi1_uniform: float = constant(0.4, "", 0, 1)
    psi2_vehicle: float = constant(0.0, "", 0, 1)
    psi2_uniform: float = constant(0.0, "", 0, 1)
    psi1_thermal: float = constant(0.6, "", 0, 1)
    psi2_thermal: float = constant(0.5, "", 0, 1)
    services_lower: float = constant(0.8, "", 0, 1, unconfirmed=True)
    services_upper: float = constant(1.2, "", 1, 2, unconfirmed=True)
    pavement_weight_kn_m3: float = constant(23, "", 15, 30, "kN/m³", unconfirmed=True)
    concrete_weight_kn_m3: float = constant(25, "", 22, 28, "kN/m³", unconfirmed=True)
    top_warmer_k: float = constant(15, "", 0, 40, "K", unconfirmed=True)
    top_colder_k: float = constant(8, "", 0, 40, "K", unconfirmed=True)
    joint_fatigue_factor: float = constant(1.3, "", 1, 2)
    alpha_tandem_1: float = constant(1.0, "", 0.1, 3)
    alpha_tandem_2: float = constant(1.0, "", 0, 3)
    alpha_tandem_3: float = constant(1.0, "", 0, 3)
    alpha_uniform_1: float = constant(1.0, "", 0.1, 3)
    alpha_uniform_other: float = constant(1.0, "", 0, 3)
    local_wheel_gap_m: float = constant(0.5, "", 0.4, 1, "m", unconfirmed=True)
    local_kerb_clearance_m: float = constant(0.2, "", 0.2, 0.5, "m", unconfirmed=True)
    fatigue_axle_kn: float = constant(120, "", 1, 500, "kN", unconfirmed=True)
    footway_alone_kn_m2: float = constant(5, "", 0, 30, "kN/m²", unconfirmed=True)
    footway_kn_m2: float

    def uniform(self, left: float, right: float) -> UniformLoad:
        """The uniform load of load model 1, and that of the footways."""
        base = self.alpha_uniform_other * _OTHER_LANES_KN_M2
        return UniformLoad(
            base=base * KN_PER_M2,
            lane_extra=max(self.alpha_uniform_1 * _FIRST_LANE_KN_M2 - base, 0.0) * KN_PER_M2,
            lane_width=notional_lanes(right - left)[1],
            footway=self.footway_kn_m2 * KN_PER_M2,
            footway_alone=self.footway_alone_kn_m2 * KN_PER_M2,
        )

    def vehicles(self, left: float, right: float) -> VehicleLoad:
        """Up to three tandems, each centred in its lane."""
        pitch = notional_lanes(right - left)[1]
        axes = axis_range(left, right, pitch / 2)
        rows = (partial(abreast, pitch=pitch, step=GLOBAL_STEP), partial(apart, pitch=pitch))
        orders = _NUMBERINGS + _LIGHT_BETWEEN
        return VehicleLoad(
            TANDEM, tuple(p for row in rows for p in self._tandems(right - left, axes, row, orders))
        )

    def local_vehicles(self, left: float, right: float) -> VehicleLoad:
        """The tandems anywhere up to the kerbs, a lane apart or with two of them closed up: 4.3.2(5)."""
        axes = axis_range(left, right, TANDEM.gauge / 2 + 1000 * self.local_kerb_clearance_m)
        in_lanes = partial(abreast, pitch=notional_lanes(right - left)[1], step=LOCAL_STEP)
        closest = partial(abreast, pitch=TANDEM.gauge + 1000 * self.local_wheel_gap_m, step=LOCAL_STEP)
        pairs = self._tandems(right - left, axes, closest, ((1, 2), (2, 1)))
        return VehicleLoad(TANDEM, self._tandems(right - left, axes, in_lanes, _NUMBERINGS) + pairs)

    def fatigue_vehicle(self, left: float, right: float) -> VehicleLoad:
        """Fatigue load model 3, centred in a lane that may lie anywhere."""
        first, last = axis_range(left, right, notional_lanes(right - left)[1] / 2)
        axle = self.fatigue_axle_kn * KN
        return VehicleLoad(FATIGUE_LORRY, abreast([axle], first, last, pitch=0.0, step=GLOBAL_STEP))

    def _tandems(
        self, width: float, axes: tuple[float, float], row: _Row, numberings: Sequence[tuple[int, ...]]
    ) -> _Placements:
        """Each numbering that has room, placed by `row` between the first and last of `axes`."""
        alphas = (self.alpha_tandem_1, self.alpha_tandem_2, self.alpha_tandem_3)
        axles = [alpha * load * KN for alpha, load in zip(alphas, _AXLES_KN, strict=True)]
        return tuple(
            placement
            for numbering in numberings
            if len(numbering) <= notional_lanes(width)[0]
            for placement in row([axles[lane - 1] for lane in numbering], *axes)
        )
