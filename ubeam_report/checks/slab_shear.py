"""The slab without links in shear, in fatigue of shear and in punching, away from its free end."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from ubeam_report.arrays import Array, maximum, sqrt
from ubeam_report.checks.record import ULTIMATE, Check
from ubeam_report.checks.slab_sections import (
    SlabSection,
    across,
    along_span,
    cantilever_section,
    effective_area,
    least_area,
)
from ubeam_report.checks.spec import CheckSpec, OfBars
from ubeam_report.codes.citations import cite
from ubeam_report.codes.formula import formula
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.codes.units import Mm, Mm2PerMm, MPa, N, NPerMm, Ratio
from ubeam_report.loads.local_effects import END_STRIP, LocalEffect
from ubeam_report.loads.surface import roadway
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.bridge import Bridge

FREQUENT: dict[str, Any] = {"stage": "service", "combination": "frequent"}
_IN_ONE_CLUSTER = 1000.0  # mm: wheels of neighbouring vehicles that are no further apart may punch together


@formula("v_Rd_c")
def _per_unit_width(*, tau_Rd: MPa, d: Mm) -> NPerMm:
    return tau_Rd * d


@formula("d_eff")
def _mean_depth(*, d_x: Mm, d_y: Mm) -> Mm:
    return (d_x + d_y) / 2


@formula("rho_l")
def _mean_ratio(*, a_x: Mm2PerMm, d_x: Mm, a_y: Mm2PerMm, d_y: Mm) -> Ratio:
    return sqrt(a_x / d_x * a_y / d_y)


@formula("u_0")
def _loaded_perimeter(*, c_1: Mm, c_2: Mm) -> Mm:
    return 2 * (c_1 + c_2)


@formula("tau_Ed")
def punching_stress(*, beta: Ratio, gamma_Q: Ratio, F_k: N, u: Mm, d: Mm) -> MPa:
    """The shear stress on a perimeter u: 6.4.3(3), expression 6.38."""
    return beta * gamma_Q * F_k / (u * d)


@dataclass(frozen=True)
class Clusters:
    """Wheels that may punch together: their load (N), and their sides (mm) under the pavement.

    Arrays are (clusters,). `one_axle` marks those that are no longer than a single wheel.
    """

    load: Array
    along: Array
    across: Array
    one_axle: Array


def concrete_shear(strip: Strip) -> Array:
    """The resistance (N/mm) of a strip without links."""
    stress = strip.code.slab_shear_stress(fck=strip.fck, d=strip.depth, rho_l=strip.area / strip.depth)
    return _per_unit_width(tau_Rd=stress, d=strip.depth)


def without_links(
    section: SlabSection,
    effect: LocalEffect,
    check_id: str = "shear.slab",
    reversal: LocalEffect | None = None,
) -> Iterator[Check]:
    """The records of a section's shear: its strength under `check_id`, then its fatigue if the code asks.

    Without a `reversal`, as on a cantilever, the least shear is the permanent one.
    """
    combine = section.analysis.combine_local
    strip = section.strip
    resistance = concrete_shear(strip)
    shear = combine.local_shear(effect)
    # The resistance grows at most as the cube root of the bars' area, and the limit in fatigue more slowly.
    needed = None if section.at_free_end else least_area(strip, shear / resistance, 3)
    yield section.record(check_id, shear, resistance, "N/mm", needed, **ULTIMATE)
    least = effect.permanent if reversal is None else combine.least_local_shear(reversal)
    limit = strip.code.slab_shear_fatigue(fck=strip.fck, v_min=least, v_Rd_c=resistance)
    if limit is not None:
        frequent = combine.frequent_local_shear(effect)
        # A reversal takes a fixed amount off the limit, so only the whole range goes with the resistance.
        lost = maximum(-least, 0.0)
        ratio = (frequent + lost) / (limit + lost)
        needed = None if section.at_free_end else least_area(strip, ratio, 3)
        yield section.record("fatigue.slab_shear", frequent, limit, "N/mm", needed, **FREQUENT)


def panel(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of shear at the seats of the widest panel."""
    section = across(analysis, "top", [bars["slab_top_transverse"]], "panel")
    yield from without_links(section, analysis.local.panel_shear, reversal=analysis.local.panel_reversal)


def cantilever(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of shear at the root of a cantilever."""
    yield from without_links(cantilever_section(analysis, bars), analysis.local.cantilever_shear)


def punched_section(transverse: Strip, longitudinal: Strip) -> dict[str, Array]:
    """The mean depth `d` (mm) and bar ratio `rho_l` of two layers: expressions 6.32 and 6.47."""
    depths = {"d_x": longitudinal.depth, "d_y": transverse.depth}
    return {
        "d": _mean_depth(**depths),
        "rho_l": _mean_ratio(a_x=longitudinal.area, a_y=transverse.area, **depths),
    }


def punching(analysis: Analysis, bars: Reinforcement) -> Iterator[Check]:
    """The records of punching, with the lighter zone's bottom bars. Each place is a cluster of wheels."""
    code = analysis.code
    traffic = analysis.project.traffic
    designs = analysis.designs
    layer = bars["slab_bottom_transverse"]
    lightest = Strip(
        code=code,
        fck=designs.slab_fck,
        thickness=designs.slab_thickness,
        cover=analysis.geometry.slab_bottom_cover,
        diameter=layer.diameter.max(axis=-1, keepdims=True),
        area=effective_area(analysis, layer.area.min(axis=-1, keepdims=True)),
    )
    section = punched_section(lightest, along_span(analysis, bars, "bottom").strip)
    wheels = wheel_clusters(analysis.project.bridge, traffic, END_STRIP)
    sides = {"c_1": wheels.along, "c_2": wheels.across}
    for check_id, perimeter, limit in (
        (
            "shear.punching",
            code.punching_perimeter(**sides, d=section["d"]),
            code.punching_stress(fck=designs.slab_fck, **section),
        ),
        ("shear.punching_crushing", _loaded_perimeter(**sides), code.punching_crushing(fck=designs.slab_fck)),
    ):
        stress = punching_stress(
            beta=1.0, gamma_Q=traffic.gamma_traffic, F_k=wheels.load, u=perimeter, d=section["d"]
        )
        yield Check(check_id, stress, limit, "MPa", part="slab", **ULTIMATE)


@lru_cache(maxsize=32)
def wheel_clusters(bridge: Bridge, traffic: TrafficModel, from_joint: float) -> Clusters:
    """The heaviest cluster of each size. The single axle has the factor of its distance from the joint."""
    road = roadway(bridge, traffic)
    kinds = (
        (traffic.local_vehicles(*road), 1.0),
        (traffic.single_axle(*road), float(traffic.joint_factor(from_joint))),
    )
    heaviest: dict[tuple[float, float, bool], float] = {}
    for kind, factor in kinds:
        if kind is None:
            continue
        vehicle = kind.vehicle
        for placement in kind.placements:
            abreast = [(one.axle_load / 2, 0.0) for one in placement]
            for one, other in pairwise(placement):
                if (gap := round(other.y - one.y - vehicle.gauge)) <= _IN_ONE_CLUSTER:
                    abreast.append(((one.axle_load + other.axle_load) / 2, gap))
            for load, width in abreast:
                for axles, length in enumerate(vehicle.axles, start=1):
                    size = (vehicle.contact_along + length, vehicle.contact_across + width, axles == 1)
                    heaviest[size] = max(heaviest.get(size, 0.0), factor * axles * load)
    along, abreast_of, one_axle = np.array(list(heaviest)).T
    spread = 2 * bridge.pavement
    return Clusters(np.array(list(heaviest.values())), along + spread, abreast_of + spread, one_axle > 0)


SPECS = (
    CheckSpec("shear.slab", cite(ehe="44.2.3.2.1.2", general="6.2.2"), section="slab_shear"),
    CheckSpec("shear.punching", cite(ehe="46.3", general="6.4.4"), section="slab_shear"),
    CheckSpec("shear.punching_crushing", cite(ehe="46.4.3", general="6.4.5"), section="slab_shear"),
    CheckSpec("fatigue.slab_shear", cite(general="6.8.7(4)")),
)
CALCULATIONS = (
    OfBars("slab_top_transverse", panel),
    OfBars("slab_cantilever_extra", cantilever),
    OfBars("slab_bottom_longitudinal", punching),
)
