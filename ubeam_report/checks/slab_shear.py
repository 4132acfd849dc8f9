"""The slab in shear and punching under wheels."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from math import pi

import numpy as np

from ubeam_report.arrays import Array, sqrt
from ubeam_report.checks.places import in_slab_zones
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.spec import CheckSpec
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import Mm, MPa, N, NPerMm, Ratio
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bridge import Bridge


@formula("v_Rd")
def _slab_resistance(*, tau_Rd: MPa, d: Mm) -> NPerMm:
    return tau_Rd * d


@formula("tau_Ed")
def _punching(*, F_Ed: N, c_1: Mm, c_2: Mm, k: Ratio, d: Mm) -> MPa:
    """On the perimeter at k d from the loaded area."""
    u: Mm = 2 * (c_1 + c_2) + 2 * pi * k * d
    return F_Ed / (u * d)


def slab(analysis: Analysis, strip: Strip, effect: LocalEffect, part: str) -> Check:
    stress = analysis.code.slab_shear_stress(fck=strip.fck, d=strip.depth, rho_l=strip.area / strip.depth)
    resistance = _slab_resistance(tau_Rd=stress, d=strip.depth)
    shear = analysis.combine_local.local_shear(effect)
    return in_slab_zones(analysis, "shear.slab", shear, resistance, "N/mm", part=part, **ULTIMATE)


def punching(analysis: Analysis, across: Strip, along_span: Strip) -> Iterator[Check]:
    """Each place is a wheel, or a cluster of wheels inside one perimeter."""
    code = analysis.code
    traffic = analysis.project.traffic
    load, c_1, c_2 = _wheel_clusters(analysis.project.bridge, traffic)
    d = (across.depth + along_span.depth) / 2
    ratio = sqrt(across.area / across.depth * along_span.area / along_span.depth)
    for check_id, k, limit in (
        ("shear.punching", 2.0, code.punching_stress(fck=across.fck, d=d, rho_l=ratio)),
        ("shear.punching_crushing", 0.0, code.punching_crushing(fck=across.fck)),
    ):
        stress = _punching(F_Ed=traffic.gamma_traffic * load, c_1=c_1, c_2=c_2, k=k, d=d)
        yield Check(check_id, stress, limit, "MPa", part="slab", **ULTIMATE)


@lru_cache(maxsize=16)
def _wheel_clusters(bridge: Bridge, traffic: TrafficModel) -> tuple[Array, ...]:
    """Load and sides of each loaded area, spread through the pavement. The heaviest of a size is kept."""
    heaviest: dict[tuple[float, float], float] = {}
    for kind in (traffic.local_vehicles(*bridge.carriageway), traffic.single_axle(*bridge.carriageway)):
        if kind is None:
            continue
        vehicle = kind.vehicle
        for placement in kind.placements:
            across = [(one.axle_load / 2, 0.0) for one in placement]
            across += [
                ((one.axle_load + other.axle_load) / 2, round(other.y - one.y - vehicle.gauge))
                for one, other in pairwise(placement)
                if other.y - one.y < 1.5 * vehicle.gauge + 1
            ]
            for load, width in across:
                for axles, length in ((1, 0.0), (len(vehicle.axles), vehicle.axles[-1])):
                    size = (vehicle.contact_along + length, vehicle.contact_across + width)
                    heaviest[size] = max(heaviest.get(size, 0.0), axles * load)
    sides = np.array(list(heaviest)) + 2 * bridge.pavement
    return np.array(list(heaviest.values())), sides[:, 0], sides[:, 1]


SPECS = (
    CheckSpec("shear.slab", cite(ehe="44.2.3.2.1.2", general="6.2.2"), section="slab_shear"),
    CheckSpec("shear.punching", cite(ehe="46.3", general="6.4.4"), section="slab_shear"),
    CheckSpec("shear.punching_crushing", cite(ehe="46.4.3", general="6.4.5"), section="slab_shear"),
)
